//! The benchmark programs. Each prints a checksum, and a `.lua` twin does the same work.

use std::path::{Path, PathBuf};

/// The programs of one language, by name.
pub fn of(entry: &conform::Entry) -> Vec<PathBuf> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs").join(entry.id());
    let extension = entry.language().description().extensions[0];
    let files = std::fs::read_dir(folder).unwrap().map(|file| file.unwrap().path());
    let mut programs: Vec<_> =
        files.filter(|it| it.extension().is_some_and(|it| it == extension)).collect();
    programs.sort();
    programs
}
