//! A store in an embedded database, shared by any number of runs at once.
//!
//! A run reads a snapshot and keeps its writes to itself, so it waits for no other. Its writes are
//! taken in together, and only if all that it read is still the same. Those of several runs reach
//! the disk in one commit.

mod file;
mod rehearsal;
mod transaction;

use std::path::Path;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use conform_semantics::kernel::Stop;
use redb::{ReadableDatabase, TableDefinition};

pub use transaction::Transaction;
use transaction::{View, Writes};

/// The keys and values that runs see.
const ENTRIES: TableDefinition<&[u8], &[u8]> = TableDefinition::new("entries");

/// Why a store cannot be used.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum StoreError {
    /// Another process has it open.
    Locked,
    /// It has this format, which is later than [`Database::FORMAT`].
    Newer(u64),
    /// It is not as it was written, or was never a store.
    Damaged(String),
    /// The system refused, for this reason.
    System(String),
    /// Another transaction has changed what this one read.
    Conflict,
}

impl std::fmt::Display for StoreError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Locked => formatter.write_str("it is locked by another process"),
            Self::Newer(format) => write!(
                formatter,
                "it has the newer format version {format}, and this release of conform reads \
                 version {}",
                Database::FORMAT
            ),
            Self::Damaged(cause) => write!(formatter, "it is damaged or is no store ({cause})"),
            Self::System(cause) => formatter.write_str(cause),
            Self::Conflict => formatter.write_str("another run has changed what this one read"),
        }
    }
}

impl std::error::Error for StoreError {}

impl From<StoreError> for Stop {
    fn from(error: StoreError) -> Self {
        Stop::host(format!("cannot use the store: {error}"))
    }
}

/// What an error of the database means to a user.
fn fault(error: impl Into<redb::Error>) -> StoreError {
    use std::io::ErrorKind::{InvalidData, UnexpectedEof};
    match error.into() {
        redb::Error::DatabaseAlreadyOpen | redb::Error::LockProtocolMismatch => StoreError::Locked,
        redb::Error::Io(error) if !matches!(error.kind(), InvalidData | UnexpectedEof) => {
            StoreError::System(error.to_string())
        }
        other => StoreError::Damaged(other.to_string()),
    }
}

/// A store that is open. No other process can open it meanwhile.
pub struct Database {
    /// What a new transaction sees, or the failed write after which that is not known.
    latest: Mutex<Result<View, StoreError>>,
    /// Held by whoever may change what `latest` shows.
    turn: Mutex<()>,
    /// The version that is on disk. It is held while the disk is written.
    durable: Mutex<u64>,
    // Declared last, so that no snapshot is open when it closes.
    disk: redb::Database,
}

impl Database {
    /// The version of the format, which covers the tables and what languages put in them.
    pub const FORMAT: u64 = 1;
    /// The name of the store in a folder.
    pub const FILE: &str = "store.redb";

    /// Opens the store in a file, or the one in a folder, and makes it if there is none.
    /// A store that is refused is not written to.
    pub fn open(path: &Path) -> Result<Self, StoreError> {
        Self::new(file::open(&if path.is_dir() { path.join(Self::FILE) } else { path.into() })?)
    }

    /// An empty store that ends with the process.
    pub fn in_memory() -> Result<Self, StoreError> {
        Self::new(file::initialise(redb::backends::InMemoryBackend::new())?)
    }

    fn new(disk: redb::Database) -> Result<Self, StoreError> {
        let view = View { disk: snapshot(&disk)?, pending: Vec::new(), version: 0 };
        let (turn, durable) = Default::default();
        Ok(Self { latest: Mutex::new(Ok(view)), turn, durable, disk })
    }

    /// Starts a transaction. Dropping it undoes its writes.
    pub fn begin(&self) -> Result<Transaction, StoreError> {
        lock(&self.latest).clone().map(Transaction::new)
    }

    /// Returns once all that the transaction read and wrote is on disk.
    pub fn commit(&self, transaction: Transaction) -> Result<(), StoreError> {
        let turn = transaction.has_writes().then(|| lock(&self.turn));
        let version = self.admit(transaction)?;
        drop(turn);
        self.flush(version)
    }

    /// Does `work` in a transaction, as if nothing else ran meanwhile. After a conflict it is done
    /// once more while other writers wait, so it cannot starve.
    pub fn transact<T>(
        &self,
        mut work: impl FnMut(&mut Transaction) -> T,
    ) -> Result<T, StoreError> {
        let mut transaction = self.begin()?;
        let result = work(&mut transaction);
        match self.commit(transaction) {
            Err(StoreError::Conflict) => drop(result),
            committed => return committed.map(|()| result),
        }
        let turn = lock(&self.turn);
        let mut transaction = self.begin()?;
        let result = work(&mut transaction);
        let version = self.admit(transaction)?;
        drop(turn);
        self.flush(version).map(|()| result)
    }

    /// Shows a transaction's writes to later ones, and gives the version that it depends on.
    /// If it has any, the caller has the turn.
    fn admit(&self, transaction: Transaction) -> Result<u64, StoreError> {
        if !transaction.has_writes() {
            return Ok(transaction.version());
        }
        let current = lock(&self.latest).clone()?;
        let writes = transaction.into_writes(&current)?;
        let mut latest = lock(&self.latest);
        let latest = latest.as_mut().map_err(|error| error.clone())?;
        latest.pending.push(writes.into());
        latest.version += 1;
        Ok(latest.version)
    }

    /// Waits until `version` is on disk. Whoever comes first writes all that is pending.
    fn flush(&self, version: u64) -> Result<(), StoreError> {
        let is_pending = |view: &View| view.version - (view.pending.len() as u64) < version;
        if !lock(&self.latest).as_ref().map_or(true, is_pending) {
            return Ok(());
        }
        let mut durable = lock(&self.durable);
        if *durable >= version {
            return Ok(());
        }
        let flushed = lock(&self.latest).clone()?;
        let disk = self.write(&flushed.pending).map_err(fault).and_then(|()| snapshot(&self.disk));
        let mut latest = lock(&self.latest);
        *latest = latest.clone().and_then(|view| {
            let pending = view.pending[flushed.pending.len()..].to_vec();
            Ok(View { disk: disk?, pending, ..view })
        });
        latest.as_ref().map(|_| *durable = flushed.version).map_err(StoreError::clone)
    }

    fn write(&self, batches: &[Arc<Writes>]) -> Result<(), redb::Error> {
        let mut commit = self.disk.begin_write()?;
        // Otherwise damage to the latest commit looks like a crash, and is silently rolled back.
        commit.set_two_phase_commit(true);
        let mut entries = commit.open_table(ENTRIES)?;
        for (key, value) in batches.iter().flat_map(|writes| writes.iter()) {
            match value {
                Some(value) => entries.insert(&key[..], &value[..])?,
                None => entries.remove(&key[..])?,
            };
        }
        drop(entries);
        Ok(commit.commit()?)
    }
}

fn snapshot(disk: &redb::Database) -> Result<Arc<transaction::Snapshot>, StoreError> {
    disk.begin_read().map_err(fault)?.open_table(ENTRIES).map(Arc::new).map_err(fault)
}

/// No lock here guards a state that a panic could leave half changed.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

#[cfg(test)]
mod tests {
    use conform_semantics::kernel::Store;

    use super::*;

    #[test]
    fn a_transaction_conflicts_only_if_what_it_read_has_changed() {
        let database = Database::in_memory().unwrap();
        let [mut getter, mut scanner, mut bystander] = [(); 3].map(|()| database.begin().unwrap());
        getter.get(b"ab").unwrap();
        scanner.scan(b"a").unwrap();
        bystander.scan(b"b").unwrap();
        database.transact(|it| it.put(b"ab", b"1").unwrap()).unwrap();
        assert_eq!(getter.get(b"ab"), Ok(None));
        let commit = |mut transaction: Transaction| {
            transaction.put(b"c", b"2").unwrap();
            database.commit(transaction)
        };
        let conflict = || Err(StoreError::Conflict);
        assert_eq!([getter, scanner, bystander].map(commit), [conflict(), conflict(), Ok(())]);
    }

    #[test]
    fn a_scan_shows_the_transactions_own_writes_over_the_stored_ones() {
        let database = Database::in_memory().unwrap();
        let fill = |it: &mut Transaction| [b"a1", b"a2", b"b1"].map(|key| it.put(key, b"old"));
        assert!(database.transact(fill).unwrap().iter().all(Result::is_ok));
        let mut transaction = database.begin().unwrap();
        transaction.remove(b"a1").unwrap();
        transaction.put(b"a0", b"new").unwrap();
        let entry = |key: &[u8], value: &[u8]| (key.to_vec(), value.to_vec());
        assert_eq!(transaction.scan(b"a").unwrap(), [entry(b"a0", b"new"), entry(b"a2", b"old")]);
    }
}
