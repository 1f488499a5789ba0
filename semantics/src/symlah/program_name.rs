//! From the name of a program to its file.

use crate::kernel::{Context, FileError, FileId, Limit};

/// The path from the service folder that `name` means to a caller in `folder`. No name may leave
/// the service folder.
pub fn resolve(folder: &str, name: &str) -> Result<String, FileError> {
    let outside = || FileError::Unreadable("it is outside the service folder".into());
    let start = if name.starts_with('/') { "" } else { folder };
    let mut parts = Vec::new();
    for part in start.split('/').chain(name.split('/')) {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop().ok_or_else(outside)?),
            _ => parts.push(part),
        }
    }
    Ok(parts.join("/"))
}

/// The file that is tried when there is none at `path`.
pub fn with_extension(path: &str) -> String {
    format!("{path}.symlah")
}

/// Reads the file at `path`, or else the one that has `.symlah` added.
pub fn read(path: &str, context: &mut Context) -> Result<Result<FileId, FileError>, Limit> {
    match context.load_source(path)? {
        Err(FileError::Missing) => context.load_source(&with_extension(path)),
        found => Ok(found),
    }
}
