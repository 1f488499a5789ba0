//! What one run sees of the store.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::Bound::{Included, Unbounded};
use std::sync::Arc;

use conform_semantics::kernel::{Stop, Store, StoreEntry};
use redb::ReadableTable;

use super::{StoreError, fault};
use crate::Outcome;

pub type Snapshot = redb::ReadOnlyTable<&'static [u8], &'static [u8]>;

/// The new value of each key, or none if it is removed.
pub type Writes = BTreeMap<Vec<u8>, Option<Vec<u8>>>;

/// The store at one moment.
#[derive(Clone)]
pub struct View {
    pub disk: Arc<Snapshot>,
    /// The writes that are not on disk yet, oldest first.
    pub pending: Vec<Arc<Writes>>,
    /// The number of transactions that have written since the store was opened.
    pub version: u64,
}

impl View {
    fn get(&self, key: &[u8]) -> Result<Option<Vec<u8>>, StoreError> {
        match self.pending.iter().rev().find_map(|writes| writes.get(key)) {
            Some(value) => Ok(value.clone()),
            None => Ok(self.disk.get(key).map_err(fault)?.map(|value| value.value().to_vec())),
        }
    }

    fn scan(&self, prefix: &[u8]) -> Result<Writes, StoreError> {
        let mut found = Writes::new();
        for entry in self.disk.range(prefix..).map_err(fault)? {
            let (key, value) = entry.map_err(fault)?;
            if !key.value().starts_with(prefix) {
                break;
            }
            found.insert(key.value().to_vec(), Some(value.value().to_vec()));
        }
        self.pending.iter().for_each(|writes| overlay(&mut found, writes, prefix));
        Ok(found)
    }
}

fn overlay(entries: &mut Writes, writes: &Writes, prefix: &[u8]) {
    let later = writes.range::<[u8], _>((Included(prefix), Unbounded));
    for (key, value) in later.take_while(|(key, _)| key.starts_with(prefix)) {
        match value {
            Some(_) => entries.insert(key.clone(), value.clone()),
            None => entries.remove(key),
        };
    }
}

/// The store as it was when a run began, with the run's own writes.
pub struct Transaction {
    view: View,
    writes: Writes,
    keys_read: BTreeSet<Vec<u8>>,
    prefixes_read: BTreeSet<Vec<u8>>,
}

impl Transaction {
    pub(super) fn new(view: View) -> Self {
        let (writes, keys_read, prefixes_read) = Default::default();
        Self { view, writes, keys_read, prefixes_read }
    }

    /// Undoes the writes unless the program itself ended the run. Where a limit strikes is no part
    /// of a program's meaning, so it must not show in the store.
    pub fn settle(&mut self, outcome: &Outcome) {
        if outcome.stop.as_ref().is_some_and(|stop| stop.diagnostic().is_none()) {
            self.writes.clear();
        }
    }

    pub(super) fn has_writes(&self) -> bool {
        !self.writes.is_empty()
    }

    pub(super) fn version(&self) -> u64 {
        self.view.version
    }

    /// The writes, if the run would have read the same from `current`.
    pub(super) fn into_writes(self, current: &View) -> Result<Writes, StoreError> {
        if current.version == self.view.version {
            return Ok(self.writes);
        }
        for key in &self.keys_read {
            if self.view.get(key)? != current.get(key)? {
                return Err(StoreError::Conflict);
            }
        }
        for prefix in &self.prefixes_read {
            if self.view.scan(prefix)? != current.scan(prefix)? {
                return Err(StoreError::Conflict);
            }
        }
        Ok(self.writes)
    }
}

fn note(read: &mut BTreeSet<Vec<u8>>, key: &[u8]) {
    if !read.contains(key) {
        read.insert(key.to_vec());
    }
}

impl Store for Transaction {
    fn get(&mut self, key: &[u8]) -> Result<Option<Vec<u8>>, Stop> {
        if let Some(value) = self.writes.get(key) {
            return Ok(value.clone());
        }
        note(&mut self.keys_read, key);
        Ok(self.view.get(key)?)
    }

    fn put(&mut self, key: &[u8], value: &[u8]) -> Result<(), Stop> {
        self.writes.insert(key.to_vec(), Some(value.to_vec()));
        Ok(())
    }

    fn remove(&mut self, key: &[u8]) -> Result<(), Stop> {
        self.writes.insert(key.to_vec(), None);
        Ok(())
    }

    fn scan(&mut self, prefix: &[u8]) -> Result<Vec<StoreEntry>, Stop> {
        note(&mut self.prefixes_read, prefix);
        let mut found = self.view.scan(prefix)?;
        overlay(&mut found, &self.writes, prefix);
        Ok(found.into_iter().filter_map(|(key, value)| Some((key, value?))).collect())
    }
}
