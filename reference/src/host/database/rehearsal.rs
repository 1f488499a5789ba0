//! A file whose changes stay in memory, so that its recovery can be tried without touching it.

use std::fs::File;
use std::io::{self, ErrorKind, Read, Seek, SeekFrom};
use std::sync::Mutex;

use redb::{BackendError, StorageBackend};

use super::lock;

#[derive(Debug)]
pub struct Rehearsal(Mutex<Contents>);

#[derive(Debug)]
struct Contents {
    file: File,
    /// The bytes of the file that no shortening has cut off.
    kept: u64,
    length: u64,
    /// Each write with its offset, oldest first. A recovery makes few.
    writes: Vec<(u64, Vec<u8>)>,
}

impl Rehearsal {
    pub fn new(file: File) -> io::Result<Self> {
        let length = file.metadata()?.len();
        Ok(Self(Mutex::new(Contents { file, kept: length, length, writes: Vec::new() })))
    }
}

impl StorageBackend for Rehearsal {
    fn len(&self) -> Result<u64, BackendError> {
        Ok(lock(&self.0).length)
    }

    fn read(&self, offset: u64, out: &mut [u8]) -> Result<(), BackendError> {
        let Contents { file, kept, length, writes } = &mut *lock(&self.0);
        let end = offset.saturating_add(out.len() as u64);
        if end > *length {
            return Err(io::Error::from(ErrorKind::UnexpectedEof).into());
        }
        out.fill(0);
        file.seek(SeekFrom::Start(offset))?;
        file.read_exact(&mut out[..end.min(*kept).saturating_sub(offset) as usize])?;
        for (start, bytes) in writes {
            let (from, to) = (offset.max(*start), end.min(*start + bytes.len() as u64));
            let within = |base| (from - base) as usize..(to - base) as usize;
            if from < to {
                out[within(offset)].copy_from_slice(&bytes[within(*start)]);
            }
        }
        Ok(())
    }

    fn set_len(&self, length: u64) -> Result<(), BackendError> {
        let contents = &mut *lock(&self.0);
        (contents.kept, contents.length) = (contents.kept.min(length), length);
        for (start, bytes) in &mut contents.writes {
            bytes.truncate(length.saturating_sub(*start) as usize);
        }
        Ok(())
    }

    fn sync_data(&self) -> Result<(), BackendError> {
        Ok(())
    }

    fn write(&self, offset: u64, data: &[u8]) -> Result<(), BackendError> {
        lock(&self.0).writes.push((offset, data.to_vec()));
        Ok(())
    }
}
