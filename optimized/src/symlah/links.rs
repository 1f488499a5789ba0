//! The links that a run has read or changed, in front of those in the host's store.

use std::collections::BTreeMap;

use conform_semantics::kernel::{Stop, Store};
use conform_semantics::symlah::store::links as stored;
use smallvec::smallvec;

use super::names::{Names, Variable, Word};
use super::places::{Place, Slots};

/// The parent's slot in a MANY-MANY.
pub const EVERY_SLOT: usize = 0;

/// What one slot of a parent, or the whole parent, has of one child.
#[derive(Clone)]
pub struct Link {
    pub birth: usize,
    pub parent: Word,
    /// Its slots are ascending.
    pub child: Place,
    /// The path that gave the child, until the link changes.
    pub path: Option<String>,
}

/// A link, or the knowledge that there is none.
struct Entry {
    link: Option<Link>,
    is_changed: bool,
}

/// The links from one parent to one child, by the parent's slot.
#[derive(Default)]
struct Pair {
    entries: BTreeMap<usize, Entry>,
    /// Whether the store has no link besides these.
    is_complete: bool,
}

#[derive(Default)]
struct Parent {
    children: BTreeMap<Variable, Pair>,
    is_complete: bool,
    /// The birth of the next link, once the run has made one.
    births: Option<usize>,
}

#[derive(Default)]
pub struct Links(BTreeMap<Variable, Parent>);

/// The links, with what is needed to fetch more.
pub struct Linker<'run> {
    pub links: &'run mut Links,
    pub store: &'run mut dyn Store,
    pub names: &'run mut Names,
}

fn import(link: stored::Link, names: &mut Names) -> Result<Entry, Stop> {
    let (parent, child) = (names.intern(&link.parent.name), Place::import(link.child, names)?);
    Ok(Entry {
        link: Some(Link { birth: link.birth, parent, child, path: link.path }),
        is_changed: false,
    })
}

fn in_store(slot: usize) -> Option<usize> {
    (slot != EVERY_SLOT).then_some(slot)
}

impl Link {
    /// The parent with its slot, if it has one.
    pub fn origin(&self, slot: usize) -> Place {
        Place { word: self.parent, slots: in_store(slot).map(|slot| smallvec![slot]) }
    }
}

impl Linker<'_> {
    fn entry(
        &mut self,
        parent: Variable,
        slot: usize,
        child: Variable,
    ) -> Result<&mut Entry, Stop> {
        use std::collections::btree_map::Entry::{Occupied, Vacant};
        let family = self.links.0.entry(parent).or_default();
        let pair = family.children.entry(child).or_default();
        let vacant = match pair.entries.entry(slot) {
            Occupied(known) => return Ok(known.into_mut()),
            Vacant(vacant) => vacant,
        };
        let (parent, child) = (self.names.key(parent), self.names.key(child));
        let found = match family.is_complete || pair.is_complete {
            true => None,
            false => stored::get(self.store, parent, in_store(slot), child)?,
        };
        let found = found.map(|link| import(link, self.names)).transpose()?;
        Ok(vacant.insert(found.unwrap_or(Entry { link: None, is_changed: false })))
    }

    pub fn get(
        &mut self,
        parent: Variable,
        slot: usize,
        child: Variable,
    ) -> Result<Option<&Link>, Stop> {
        Ok(self.entry(parent, slot, child)?.link.as_ref())
    }

    pub fn change(
        &mut self,
        parent: Variable,
        slot: usize,
        child: Variable,
    ) -> Result<&mut Option<Link>, Stop> {
        let entry = self.entry(parent, slot, child)?;
        entry.is_changed = true;
        Ok(&mut entry.link)
    }

    /// Counts a new link of a parent, and gives its birth.
    pub fn next_birth(&mut self, parent: Variable) -> Result<usize, Stop> {
        let family = self.links.0.entry(parent).or_default();
        let birth =
            family.births.map_or_else(|| stored::births(self.store, self.names.key(parent)), Ok)?;
        family.births = Some(birth.saturating_add(1));
        Ok(birth)
    }

    /// A parent, with all its links to one child or to any.
    fn complete(&mut self, parent: Variable, child: Option<Variable>) -> Result<&mut Parent, Stop> {
        let family = self.links.0.entry(parent).or_default();
        let is_complete = match child {
            Some(child) if !family.is_complete => {
                &mut family.children.entry(child).or_default().is_complete
            }
            _ => &mut family.is_complete,
        };
        if !std::mem::replace(is_complete, true) {
            let child = child.map(|child| self.names.key(child));
            for link in stored::list(self.store, self.names.key(parent), child)? {
                let (slot, child) = (link.slot(), self.names.intern(&link.child.name).variable);
                let entries = &mut family.children.entry(child).or_default().entries;
                entries.entry(slot.unwrap_or(EVERY_SLOT)).or_insert(import(link, self.names)?);
            }
        }
        Ok(family)
    }

    fn pair(&mut self, parent: Variable, child: Variable) -> Result<&mut Pair, Stop> {
        Ok(self.complete(parent, Some(child))?.children.entry(child).or_default())
    }

    pub fn remove_all(&mut self, parent: Variable, child: Variable) -> Result<(), Stop> {
        for entry in self.pair(parent, child)?.entries.values_mut() {
            entry.is_changed |= entry.link.take().is_some();
        }
        Ok(())
    }

    /// Each link of a parent with the parent's slot, oldest first.
    pub fn all(&mut self, parent: Variable) -> Result<Vec<(usize, Link)>, Stop> {
        let entries = self.complete(parent, None)?.children.values().flat_map(|it| &it.entries);
        let mut all: Vec<_> =
            entries.filter_map(|(slot, it)| Some((*slot, it.link.clone()?))).collect();
        all.sort_by_key(|(_, link)| link.birth);
        Ok(all)
    }

    /// Whether a link from `parent` leads to all of a child, and the ascending slots to which the
    /// others lead. A slot without a link of its own takes the MANY-MANY.
    pub fn reach(&mut self, parent: &Place, child: Variable) -> Result<(bool, Slots), Stop> {
        let (mut is_whole, mut reached) = (false, Slots::new());
        let mut take = |link: &Link| match &link.child.slots {
            Some(slots) => reached.extend_from_slice(slots),
            None => is_whole = true,
        };
        let variable = parent.word.variable;
        match parent.slots.clone().map(ascending) {
            None => {
                self.pair(variable, child)?.entries.values().flat_map(|it| &it.link).for_each(take)
            }
            Some(slots) => {
                for slot in slots {
                    if self.get(variable, slot, child)?.map(&mut take).is_none() {
                        self.get(variable, EVERY_SLOT, child)?.map(&mut take);
                    }
                }
            }
        }
        Ok((is_whole, ascending(reached)))
    }
}

pub fn ascending(mut slots: Slots) -> Slots {
    // The stable sort merges runs that are in order, as these mostly are.
    slots.sort();
    slots.dedup();
    slots
}

impl Links {
    pub fn write_back(&mut self, store: &mut dyn Store, names: &Names) -> Result<(), Stop> {
        for (parent, family) in std::mem::take(&mut self.0) {
            let key = names.key(parent);
            family.births.map_or(Ok(()), |births| stored::set_births(store, key, births))?;
            for (child, pair) in family.children {
                for (slot, entry) in pair.entries.into_iter().filter(|(_, it)| it.is_changed) {
                    let Some(link) = entry.link else {
                        stored::remove(store, key, in_store(slot), names.key(child))?;
                        continue;
                    };
                    let (parent, child) =
                        (link.origin(slot).export(names), link.child.export(names));
                    stored::put(
                        store,
                        &stored::Link { birth: link.birth, parent, child, path: link.path },
                    )?;
                }
            }
        }
        Ok(())
    }
}
