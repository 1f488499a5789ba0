//! The space of the library's objects, which own memory and so must be swept.

use conform_semantics::sympl::library::Object;

use crate::sympl::value::{Value, tag};

pub struct Entry {
    pub object: Object<Value>,
    /// Its type, unless it is a string.
    pub packed_type: u32,
    /// For an array or List, the least and the greatest tag that it stores without the library.
    pub accepted: (u32, u32),
    is_marked: bool,
}

impl Entry {
    fn new(object: Object<Value>) -> Self {
        Self { object, packed_type: 0, accepted: (tag::UNBOUND, tag::UNBOUND), is_marked: false }
    }
}

#[derive(Default)]
pub struct Objects {
    pub entries: Vec<Entry>,
    /// Unused addresses, the lowest last.
    free: Vec<u32>,
}

/// Roughly the bytes that an object takes.
#[inline]
pub fn size(object: &Object<Value>) -> usize {
    size_of::<Entry>() + object.owned_bytes()
}

impl Objects {
    #[inline]
    pub fn add(&mut self, object: Object<Value>) -> u32 {
        if let Some(address) = self.free.pop() {
            self.entries[address as usize] = Entry::new(object);
            return address;
        }
        if self.entries.len() == self.entries.capacity() {
            self.entries.reserve_exact(self.entries.len() / 4 + 16);
        }
        self.entries.push(Entry::new(object));
        self.entries.len() as u32 - 1
    }

    /// Marks an object, and shows what it holds if it was not marked yet.
    #[inline]
    pub fn mark(&mut self, address: usize, visit: impl FnMut(Value)) {
        let entry = &mut self.entries[address];
        if !std::mem::replace(&mut entry.is_marked, true) {
            entry.object.for_each_value(visit);
        }
    }

    /// Drops the unmarked objects, and gives the bytes that the next sweep has to be paid for with.
    pub fn sweep(&mut self) -> usize {
        let used = self.entries.iter().rposition(|it| it.is_marked).map_or(0, |last| last + 1);
        self.entries.truncate(used);
        self.entries.shrink_to(4 * used + 8192);
        self.free.clear();
        let mut live = 0;
        for (address, entry) in self.entries.iter_mut().enumerate().rev() {
            if std::mem::take(&mut entry.is_marked) {
                live += size(&entry.object);
            } else {
                entry.object = Object::Plain;
                self.free.push(address as u32);
            }
        }
        live + self.free.len() * size_of::<Entry>() / 2
    }
}
