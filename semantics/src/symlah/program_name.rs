//! From the name of a program to its file.

use crate::kernel::{Context, FileError, FileId, Limit};

/// The path from the service folder that `name` means to a caller in `folder`. There is none if
/// the name leaves the service folder.
pub fn resolve(folder: &str, name: &str) -> Option<String> {
    let start = if name.starts_with('/') { "" } else { folder };
    let mut parts = Vec::new();
    for part in start.split('/').chain(name.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    Some(parts.join("/"))
}

/// Reads the file at `path`, or else the one that has `.symlah` added.
pub fn read(path: &str, context: &mut Context) -> Result<Result<FileId, FileError>, Limit> {
    match context.load_source(path)? {
        Err(FileError::Missing) => context.load_source(&format!("{path}.symlah")),
        found => Ok(found),
    }
}
