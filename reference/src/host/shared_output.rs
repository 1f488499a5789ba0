//! Output that can be read while the run that writes it goes on.

use std::cell::RefCell;
use std::io::{Result, Write};

/// A buffer that is written through a shared reference.
#[derive(Debug, Default)]
pub struct SharedOutput(RefCell<Vec<u8>>);

impl SharedOutput {
    /// What was written since the last call.
    pub fn take(&self) -> String {
        String::from_utf8_lossy(&self.0.take()).into_owned()
    }
}

impl Write for &SharedOutput {
    fn write(&mut self, bytes: &[u8]) -> Result<usize> {
        self.0.borrow_mut().write(bytes)
    }

    fn flush(&mut self) -> Result<()> {
        Ok(())
    }
}
