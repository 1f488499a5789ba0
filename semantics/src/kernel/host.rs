//! The world outside a machine. With a host in memory, a run is deterministic and needs no disk.

use super::Stop;

/// Output, files, the clock and the store.
///
/// Paths start at the main program's folder and have `/` between their parts.
pub trait Host {
    /// Appends to the program's standard output.
    fn write(&mut self, text: &str) -> Result<(), Stop>;

    /// The decoded text of a file.
    fn read_file(&mut self, path: &str) -> Result<String, FileError>;

    /// The names of the files in a folder, sorted. `""` is the main program's folder.
    fn list_folder(&mut self, path: &str) -> Vec<String>;

    /// The present time.
    fn now(&mut self) -> Timestamp;

    /// What outlives the run.
    fn store(&mut self) -> &mut dyn Store;

    /// The bytes of memory that the run holds, as far as the host can tell.
    fn memory_in_use(&self) -> usize;
}

/// Why a file could not be read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FileError {
    /// There is no such file.
    Missing,
    /// It is larger than [`Limits::SOURCE`](super::Limits::SOURCE).
    TooLarge,
    /// It cannot or may not be read as text, for this reason.
    Unreadable(String),
}

impl std::fmt::Display for FileError {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Missing => formatter.write_str("there is no such file"),
            Self::TooLarge => super::Limit::Source.fmt(formatter),
            Self::Unreadable(reason) => formatter.write_str(reason),
        }
    }
}

impl std::error::Error for FileError {}

/// A moment, and the local time zone at that moment.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Timestamp {
    /// Seconds since 1970-01-01 00:00:00 UTC.
    pub unix_seconds: i64,
    /// Seconds by which local time is ahead of UTC.
    pub utc_offset: i32,
}

/// A key and its value.
pub type StoreEntry = (Vec<u8>, Vec<u8>);

/// An ordered map of bytes that outlives a run. The language chooses what the bytes mean.
pub trait Store {
    /// The value of a key.
    fn get(&mut self, key: &[u8]) -> Result<Option<Vec<u8>>, Stop>;

    /// Sets the value of a key.
    fn put(&mut self, key: &[u8], value: &[u8]) -> Result<(), Stop>;

    /// Removes a key, if it is there.
    fn remove(&mut self, key: &[u8]) -> Result<(), Stop>;

    /// The entries whose keys start with `prefix`, in the order of their keys.
    fn scan(&mut self, prefix: &[u8]) -> Result<Vec<StoreEntry>, Stop>;
}
