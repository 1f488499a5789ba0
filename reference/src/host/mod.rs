//! Hosts, put together from an output, files, a clock and a store.

mod database;
mod files;
mod memory_store;
mod shared_output;

pub use database::{Database, StoreError, Transaction};
pub use files::{ConfinedFolder, Files, Folder, MemoryFiles};
pub use memory_store::MemoryStore;
pub use shared_output::SharedOutput;

use conform_semantics::kernel::{FileError, Host, Stop, Store, Timestamp};

/// Where the time comes from.
#[derive(Clone, Copy, Debug)]
pub enum Clock {
    /// The machine's clock and time zone.
    System,
    /// Always this moment.
    Fixed(Timestamp),
}

impl Clock {
    /// The present time.
    pub fn now(self) -> Timestamp {
        match self {
            Self::Fixed(moment) => moment,
            Self::System => {
                let now = chrono::Local::now();
                Timestamp {
                    unix_seconds: now.timestamp(),
                    utc_offset: now.offset().local_minus_utc(),
                }
            }
        }
    }
}

/// A host made of its four parts.
pub struct StandardHost<'parts> {
    /// Receives the program's standard output.
    pub output: &'parts mut dyn std::io::Write,
    /// The files that the program can load.
    pub files: &'parts dyn Files,
    /// The time.
    pub clock: Clock,
    /// What outlives the run.
    pub store: &'parts mut dyn Store,
}

impl Host for StandardHost<'_> {
    fn write(&mut self, text: &str) -> Result<(), Stop> {
        let written = self.output.write_all(text.as_bytes());
        written.map_err(|error| Stop::host(format!("cannot write the output: {error}")))
    }

    fn read_file(&mut self, path: &str) -> Result<String, FileError> {
        self.files.read(path)
    }

    fn list_folder(&mut self, path: &str) -> Vec<String> {
        self.files.list(path)
    }

    fn now(&mut self) -> Timestamp {
        self.clock.now()
    }

    fn store(&mut self) -> &mut dyn Store {
        self.store
    }

    fn memory_in_use(&self) -> usize {
        crate::memory::in_use()
    }
}
