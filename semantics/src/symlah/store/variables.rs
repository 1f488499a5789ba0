//! Stored variables: a header, and the slots in pages, so that reading, writing or appending one
//! slot costs the same however long the variable is.
//!
//! A variable is named by its [key](crate::symlah::syntax::Name::key), and slots count from 1.

use super::Place;
use super::bytes::{self, Reader, Writer, damaged};
use crate::kernel::{Stop, Store};
use crate::symlah::Text;

/// The slots in each page but the last.
const PAGE: usize = 64;

/// What a name stands for in the store.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Header {
    /// This many slots. A variable without slots has no entry at all.
    Slots(usize),
    /// Another variable, or some of its slots.
    Alias(Place),
}

fn header_key(name: &str) -> Vec<u8> {
    bytes::key(b'v', &[name], None)
}

fn page_key(name: &str, page: usize) -> Vec<u8> {
    bytes::key(b'v', &[name], Some(page))
}

/// What a name stands for.
pub fn header(store: &mut dyn Store, name: &str) -> Result<Header, Stop> {
    let Some(entry) = store.get(&header_key(name))? else { return Ok(Header::Slots(0)) };
    let mut reader = Reader(&entry);
    match reader.number()? {
        0 => reader.place().map(Header::Alias),
        length => Ok(Header::Slots(length)),
    }
}

/// The number of slots. An alias has none of its own.
pub fn length(store: &mut dyn Store, name: &str) -> Result<usize, Stop> {
    Ok(if let Header::Slots(length) = header(store, name)? { length } else { 0 })
}

fn decode(page: &[u8]) -> Result<Vec<&[u8]>, Stop> {
    let (mut reader, mut values) = (Reader(page), Vec::with_capacity(PAGE));
    while !reader.0.is_empty() {
        values.push(reader.bytes()?);
    }
    Ok(values)
}

/// Gives a page, which may be new, this many slots, and changes some by their offsets in it.
fn edit_page<'new>(
    store: &mut dyn Store,
    key: &[u8],
    length: usize,
    changes: impl Iterator<Item = (usize, &'new str)>,
) -> Result<(), Stop> {
    let old = store.get(key)?.unwrap_or_default();
    let mut values = decode(&old)?;
    values.resize(length, &[]);
    for (offset, value) in changes {
        values[offset] = value.as_bytes();
    }
    let mut writer = Writer(Vec::with_capacity(old.len() + 16));
    values.iter().fold(&mut writer, |writer, value| writer.bytes(value));
    store.put(key, &writer.0)
}

fn page_of(slot: usize) -> usize {
    slot.wrapping_sub(1) / PAGE
}

fn offset_of(slot: usize) -> usize {
    slot.wrapping_sub(1) % PAGE
}

/// Every value of a variable.
pub fn read(store: &mut dyn Store, name: &str) -> Result<Vec<Text>, Stop> {
    let (length, empty) = (length(store, name)?, Text::default());
    let mut values = Vec::new();
    for page in 0..length.div_ceil(PAGE) {
        let page = store.get(&page_key(name, page))?.ok_or_else(damaged)?;
        for value in decode(&page)? {
            values.push(if value.is_empty() { empty.clone() } else { bytes::text(value)?.into() });
        }
    }
    if values.len() == length { Ok(values) } else { Err(damaged()) }
}

/// The values of some slots. One past the end is empty.
pub fn select(store: &mut dyn Store, name: &str, slots: &[usize]) -> Result<Vec<Text>, Stop> {
    // Each page is fetched once, and a slot that is selected again shares its value.
    let mut order: Vec<_> = slots.iter().copied().zip(0..).collect();
    order.sort_unstable();
    let mut selected = vec![Text::default(); slots.len()];
    for on_page in order.chunk_by(|left, right| page_of(left.0) == page_of(right.0)) {
        let page = store.get(&page_key(name, page_of(on_page[0].0)))?.unwrap_or_default();
        let values = decode(&page)?;
        for same in on_page.chunk_by(|left, right| left.0 == right.0) {
            let Some(value) = values.get(offset_of(same[0].0)) else { break };
            let value = Text::from(bytes::text(value)?);
            same.iter().for_each(|(_, position)| selected[*position] = value.clone());
        }
    }
    Ok(selected)
}

/// Writes values to slots, in order. Empty slots fill any gap after the old end.
pub fn set(store: &mut dyn Store, name: &str, changes: &[(usize, Text)]) -> Result<(), Stop> {
    let old = length(store, name)?;
    let new = changes.iter().map(|(slot, _)| *slot).fold(old, usize::max);
    let mut pending: Vec<_> = changes.iter().filter(|(slot, _)| *slot > 0).collect();
    pending.sort_by_key(|(slot, _)| *slot);
    let grown = if new > old { old / PAGE..new.div_ceil(PAGE) } else { 0..0 };
    let mut pages: Vec<_> = pending.iter().map(|(slot, _)| page_of(*slot)).chain(grown).collect();
    pages.sort_unstable();
    pages.dedup();
    let mut pending = pending.into_iter().peekable();
    for page in pages {
        let on_page = std::iter::from_fn(|| pending.next_if(|(slot, _)| page_of(*slot) == page));
        let on_page = on_page.map(|(slot, value)| (offset_of(*slot), &**value));
        edit_page(store, &page_key(name, page), PAGE.min(new - page * PAGE), on_page)?;
    }
    if new > old { store.put(&header_key(name), &Writer::default().number(new).0) } else { Ok(()) }
}

/// Keeps the first `kept` slots, and puts `values` in place of the rest. With `kept` at 0 it
/// replaces the whole variable, or an alias.
pub fn replace_after(
    store: &mut dyn Store,
    name: &str,
    kept: usize,
    values: &[impl AsRef<str>],
) -> Result<(), Stop> {
    let old = length(store, name)?;
    let kept = kept.min(old);
    let new = kept + values.len();
    for page in new.div_ceil(PAGE)..old.div_ceil(PAGE) {
        store.remove(&page_key(name, page))?;
    }
    let mut values = values.iter().map(AsRef::as_ref);
    for page in kept / PAGE..new.div_ceil(PAGE) {
        let offsets = kept.saturating_sub(page * PAGE)..PAGE.min(new - page * PAGE);
        edit_page(store, &page_key(name, page), offsets.end, offsets.zip(&mut values))?;
    }
    match new {
        0 => store.remove(&header_key(name)),
        _ => store.put(&header_key(name), &Writer::default().number(new).0),
    }
}

/// Makes a name stand for a place, instead of what it stood for.
pub fn set_alias(store: &mut dyn Store, name: &str, target: &Place) -> Result<(), Stop> {
    replace_after(store, name, 0, &[""; 0])?;
    store.put(&header_key(name), &Writer::default().number(0).place(target).0)
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;
    use crate::kernel::StoreEntry;

    #[derive(Debug, Default, PartialEq)]
    struct Map(BTreeMap<Vec<u8>, Vec<u8>>);

    impl Store for Map {
        fn get(&mut self, key: &[u8]) -> Result<Option<Vec<u8>>, Stop> {
            Ok(self.0.get(key).cloned())
        }

        fn put(&mut self, key: &[u8], value: &[u8]) -> Result<(), Stop> {
            self.0.insert(key.to_vec(), value.to_vec());
            Ok(())
        }

        fn remove(&mut self, key: &[u8]) -> Result<(), Stop> {
            self.0.remove(key);
            Ok(())
        }

        fn scan(&mut self, _prefix: &[u8]) -> Result<Vec<StoreEntry>, Stop> {
            Err(Stop::stuck("variables are never scanned"))
        }
    }

    #[test]
    fn edits_around_the_edges_of_pages_give_the_bytes_of_one_write() {
        let edges = [0, 1, 63, 64, 65, 128, 200];
        let texts = |tag: &str, count| (0..count).map(|it| format!("{tag}{it}").into()).collect();
        for (old, at, added) in (0..343).map(|n| (edges[n % 7], edges[n / 7 % 7], edges[n / 49])) {
            let (mut model, new): (Vec<Text>, Vec<Text>) = (texts("a", old), texts("b", added));
            let (mut edited, mut direct) = (Map::default(), Map::default());
            replace_after(&mut edited, "x", 0, &model).unwrap();
            replace_after(&mut edited, "x", at, &new).unwrap();
            model.truncate(at);
            model.extend(new);
            set(&mut edited, "x", &[(old + 1, "c".into()), (1, "d".into())]).unwrap();
            model.resize(model.len().max(old + 1), Text::default());
            (model[old], model[0]) = ("c".into(), "d".into());
            replace_after(&mut direct, "x", 0, &model).unwrap();
            assert_eq!(edited, direct, "{old} {at} {added}");
            assert_eq!(read(&mut edited, "x").unwrap(), model);
            let selected = select(&mut edited, "x", &[999, old + 1, 1]).unwrap();
            assert_eq!(selected, ["".into(), model[old].clone(), "d".into()]);
        }
    }
}
