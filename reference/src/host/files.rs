//! The files that a program can load, in memory or on disk.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use conform_semantics::kernel::FileError;

/// Text files, by paths that start at the main program's folder.
pub trait Files {
    /// The decoded text of a file.
    fn read(&self, path: &str) -> Result<String, FileError>;

    /// The names of the files in a folder, sorted.
    fn list(&self, folder: &str) -> Vec<String>;
}

/// Texts by path. A path has `/` between its parts, and no part is `.` or `..`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct MemoryFiles(pub BTreeMap<String, String>);

/// The path without `.` and `..`, unless it leaves the folder that it starts from.
fn normalise(path: &str) -> Option<String> {
    let mut parts = Vec::new();
    for part in path.split('/') {
        match part {
            "" | "." => {}
            ".." => drop(parts.pop()?),
            _ => parts.push(part),
        }
    }
    (!path.starts_with('/')).then(|| parts.join("/"))
}

impl Files for MemoryFiles {
    fn read(&self, path: &str) -> Result<String, FileError> {
        normalise(path).and_then(|path| self.0.get(&path).cloned()).ok_or(FileError::Missing)
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let folder = normalise(folder);
        let split = self.0.keys().map(|path| path.rsplit_once('/').unwrap_or(("", path)));
        let inside = split.filter(|(parent, _)| Some(*parent) == folder.as_deref());
        inside.map(|(_, name)| name.to_owned()).collect()
    }
}

/// The files on disk, seen from one folder.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Folder(pub PathBuf);

fn read_file(path: &Path) -> Result<String, FileError> {
    // A folder is no program, and reading a pipe or a device could block for ever.
    if path.is_file() { crate::text::read(path) } else { Err(FileError::Missing) }
}

impl Files for Folder {
    fn read(&self, path: &str) -> Result<String, FileError> {
        read_file(&self.0.join(path))
    }

    fn list(&self, folder: &str) -> Vec<String> {
        let entries = std::fs::read_dir(self.0.join(".").join(folder)).into_iter().flatten();
        let files = entries.flatten().filter(|entry| entry.path().is_file());
        let mut names: Vec<_> = files.filter_map(|it| it.file_name().into_string().ok()).collect();
        names.sort();
        names
    }
}

/// The files on disk inside one folder. No path leads out of it, be it by `..` or by a link.
#[derive(Clone, Debug)]
pub struct ConfinedFolder(Folder);

impl ConfinedFolder {
    /// The folder at `path`.
    pub fn new(path: &Path) -> std::io::Result<Self> {
        path.read_dir()?;
        Ok(Self(Folder(path.canonicalize()?)))
    }

    /// Where `path` really leads.
    fn follow(&self, path: &str) -> Result<PathBuf, FileError> {
        let Self(Folder(root)) = self;
        let target = root.join(path).canonicalize().map_err(|_| FileError::Missing)?;
        let outside = || FileError::Unreadable("it is outside the service folder".into());
        Some(target).filter(|target| target.starts_with(root)).ok_or_else(outside)
    }
}

impl Files for ConfinedFolder {
    fn read(&self, path: &str) -> Result<String, FileError> {
        read_file(&self.follow(path)?)
    }

    fn list(&self, folder: &str) -> Vec<String> {
        self.follow(folder).map(|folder| Folder(folder).list("")).unwrap_or_default()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn memory_and_disk_agree() {
        let root = tempfile::tempdir().unwrap();
        std::fs::create_dir(root.path().join("lib")).unwrap();
        let texts = [("a", "1"), ("lib/b", "2")].map(|(path, text)| (path.into(), text.into()));
        let memory = MemoryFiles(texts.into());
        memory
            .0
            .iter()
            .for_each(|(path, text)| std::fs::write(root.path().join(path), text).unwrap());
        for files in [&memory as &dyn Files, &Folder(root.path().into())] {
            assert_eq!(files.read("./lib/../lib/b").unwrap(), "2");
            assert_eq!(files.read("lib"), Err(FileError::Missing));
            assert_eq!((files.list(""), files.list("lib")), (vec!["a".into()], vec!["b".into()]));
        }
    }
}
