//! Making a store's file, and checking one before anything is written to it.

use std::fs::{File, OpenOptions, TryLockError};
use std::io::ErrorKind;
use std::path::Path;
use std::time::{Duration, Instant};

use redb::backends::FileBackend;
use redb::{DatabaseError, ReadableDatabase, StorageBackend, TableDefinition};

use super::rehearsal::Rehearsal;
use super::{Database, ENTRIES, StoreError, fault};

/// Holds the format's version under [`FORMAT_KEY`]. Every later format must keep this table.
const ABOUT: TableDefinition<&str, u64> = TableDefinition::new("conform");
const FORMAT_KEY: &str = "format";
/// A process that is just ending, or a short run, lets go of the store within this time.
const PATIENCE: Duration = Duration::from_secs(1);
/// The cache counts towards the memory of the run that fills it.
const CACHE: usize = 16 << 20;

pub fn open(path: &Path) -> Result<redb::Database, StoreError> {
    let started = Instant::now();
    loop {
        match try_open(path) {
            Err(StoreError::Locked) if started.elapsed() < PATIENCE => {
                // Two processes that block each other must not try again in step.
                let jitter = u64::from(std::process::id() % 7);
                std::thread::sleep(Duration::from_millis(3 + jitter));
            }
            opened => return opened,
        }
    }
}

fn try_open(path: &Path) -> Result<redb::Database, StoreError> {
    match path.metadata() {
        Err(error) if error.kind() == ErrorKind::NotFound => create(path)?,
        Err(error) => return Err(fault(error)),
        Ok(it) if !it.is_file() => return Err(StoreError::System("it is not a file".into())),
        Ok(it) if it.len() == 0 => {
            let file = OpenOptions::new().read(true).write(true).open(path).map_err(fault)?;
            return initialise(FileBackend::new(file));
        }
        Ok(_) => inspect(path)?,
    }
    builder().open(path).map_err(fault)
}

fn builder() -> redb::Builder {
    let mut builder = redb::Builder::new();
    builder.set_cache_size(CACHE);
    builder
}

/// The file gets its name only when it is whole, so a kill cannot leave half of one.
fn create(path: &Path) -> Result<(), StoreError> {
    let path = std::path::absolute(path).map_err(fault)?;
    let folder = path.parent().filter(|folder| folder.is_dir());
    let folder = folder.ok_or_else(|| StoreError::System("its folder does not exist".into()))?;
    let draft = tempfile::NamedTempFile::new_in(folder).map_err(fault)?;
    initialise(FileBackend::new(draft.reopen().map_err(fault)?))?.close().map_err(fault)?;
    match draft.persist_noclobber(&path) {
        Ok(_) => File::open(folder).and_then(|folder| folder.sync_all()).map_err(fault),
        Err(_) if path.exists() => Err(StoreError::Locked),
        Err(failure) => Err(fault(failure.error)),
    }
}

/// Makes an empty store.
pub fn initialise(backend: impl StorageBackend) -> Result<redb::Database, StoreError> {
    let initialise = || {
        let database = builder().create_with_backend(backend)?;
        let commit = database.begin_write()?;
        commit.open_table(ABOUT)?.insert(FORMAT_KEY, Database::FORMAT)?;
        commit.open_table(ENTRIES)?;
        commit.commit()?;
        Ok::<_, redb::Error>(database)
    };
    initialise().map_err(fault)
}

/// Verifies every checksum and the format, with the file open for reading only.
fn inspect(path: &Path) -> Result<(), StoreError> {
    let file = File::open(path).map_err(fault)?;
    // While this is held no writer can start, and the open below finds one that has.
    if let Err(TryLockError::WouldBlock) = file.try_lock_shared() {
        return Err(StoreError::Locked);
    }
    let mut checking = builder();
    checking.set_check_integrity_on_open(true);
    match checking.open_read_only(path) {
        Ok(database) => check_format(&database),
        // It was not closed, so it must be recovered before it can be read.
        Err(DatabaseError::RepairAborted) => {
            let rehearsal = Rehearsal::new(file).map_err(fault)?;
            check_format(&checking.create_with_backend(rehearsal).map_err(fault)?)
        }
        Err(error) => Err(fault(error)),
    }
}

fn check_format(database: &impl ReadableDatabase) -> Result<(), StoreError> {
    let snapshot = database.begin_read().map_err(fault)?;
    let about = snapshot.open_table(ABOUT).map_err(fault)?;
    match redb::ReadableTable::get(&about, FORMAT_KEY).map_err(fault)?.map(|it| it.value()) {
        Some(Database::FORMAT) => snapshot.open_table(ENTRIES).map(drop).map_err(fault),
        Some(format) if format > Database::FORMAT => Err(StoreError::Newer(format)),
        _ => Err(StoreError::Damaged("it has no format version".into())),
    }
}
