//! Stored associations: one entry for each parent slot and child, and one for a MANY-MANY.
//!
//! Variables are named by their [keys](crate::symlah::syntax::Name::key).

use super::Place;
use super::bytes::{self, Reader, Writer};
use crate::kernel::{Stop, Store};

/// The association of one parent slot, or of the whole parent, with one child.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Link {
    /// Younger links of the same parent have greater numbers.
    pub birth: usize,
    /// The parent with one slot, or whole for a MANY-MANY.
    pub parent: Place,
    /// The child, whole or with slots in ascending order.
    pub child: Place,
    /// The path that gave the child's slots, until the link is changed.
    pub path: Option<String>,
}

impl Link {
    /// The parent's slot, unless the link is a MANY-MANY.
    pub fn slot(&self) -> Option<usize> {
        self.parent.slots.as_ref()?.first().copied()
    }

    fn key(&self) -> Vec<u8> {
        key(self.parent.name.key(), self.slot(), self.child.name.key())
    }

    fn decode(entry: &[u8]) -> Result<Self, Stop> {
        let mut reader = Reader(entry);
        let (birth, parent, child) = (reader.number()?, reader.place()?, reader.place()?);
        let path = Some(reader.text()?.to_owned()).filter(|path| !path.is_empty());
        Ok(Self { birth, parent, child, path })
    }
}

fn key(parent: &str, slot: Option<usize>, child: &str) -> Vec<u8> {
    bytes::key(b'l', &[parent, child], Some(slot.unwrap_or(0)))
}

/// The link from one slot of a parent to a child, or the MANY-MANY if no slot is given.
pub fn get(
    store: &mut dyn Store,
    parent: &str,
    slot: Option<usize>,
    child: &str,
) -> Result<Option<Link>, Stop> {
    store.get(&key(parent, slot, child))?.map(|entry| Link::decode(&entry)).transpose()
}

/// The links from a parent to one child, or to any, oldest first.
pub fn list(store: &mut dyn Store, parent: &str, child: Option<&str>) -> Result<Vec<Link>, Stop> {
    let names: Vec<_> = std::iter::once(parent).chain(child).collect();
    let entries = store.scan(&bytes::key(b'l', &names, None))?;
    let links = entries.iter().map(|(_, entry)| Link::decode(entry));
    let mut links = links.collect::<Result<Vec<_>, _>>()?;
    links.sort_by_key(|link| link.birth);
    Ok(links)
}

/// The links that a parent has ever had, which is the [`Link::birth`] of its next one.
pub fn births(store: &mut dyn Store, parent: &str) -> Result<usize, Stop> {
    store.get(&bytes::key(b'n', &[parent], None))?.map_or(Ok(0), |entry| Reader(&entry).number())
}

/// Sets what [`births`] gives.
pub fn set_births(store: &mut dyn Store, parent: &str, births: usize) -> Result<(), Stop> {
    store.put(&bytes::key(b'n', &[parent], None), &Writer::default().number(births).0)
}

/// Writes a link, in place of any from the same slot to the same child.
pub fn put(store: &mut dyn Store, link: &Link) -> Result<(), Stop> {
    let mut writer = Writer::default();
    writer.number(link.birth).place(&link.parent).place(&link.child);
    writer.bytes(link.path.as_deref().unwrap_or_default().as_bytes());
    store.put(&link.key(), &writer.0)
}

/// Removes the link that [`get`] would give, if there is one.
pub fn remove(
    store: &mut dyn Store,
    parent: &str,
    slot: Option<usize>,
    child: &str,
) -> Result<(), Stop> {
    store.remove(&key(parent, slot, child))
}
