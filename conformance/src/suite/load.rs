//! Finding case files, on disk or in the binary.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};

use super::{Case, file::parse};
use crate::files::read_text;
use crate::{Entry, Registry};

/// The cases in the given files and folders, or the built-in suite if none is given. With a
/// language's id, only the cases of that language.
pub fn load<'registry>(
    registry: &'registry Registry,
    paths: &[PathBuf],
    language: Option<&str>,
) -> Result<Vec<Case<'registry>>> {
    let entries = registry.one_or_all(language)?;
    let mut cases = Vec::new();
    if paths.is_empty() {
        for entry in entries {
            cases.extend(built_in(registry, entry)?);
        }
        return Ok(cases);
    }
    let (mut files, mut seen) = (Vec::new(), HashSet::new());
    for path in paths {
        find_files(path, &mut files, &mut seen)?;
    }
    ensure!(!files.is_empty(), "found no case file: their names end in .yaml or .yml");
    for file in files {
        cases.extend(parse(registry, &file.display().to_string(), &read_text(&file)?)?);
    }
    check_names(&cases)?;
    cases.retain(|case| entries.iter().any(|entry| entry.id() == case.entry.id()));
    Ok(cases)
}

/// The built-in suite of one language.
pub fn built_in<'registry>(
    registry: &'registry Registry,
    entry: &Entry,
) -> Result<Vec<Case<'registry>>> {
    let mut cases = Vec::new();
    for (path, contents) in &entry.case_files {
        let decoded = conform_reference::text::decode(contents).context(*path)?;
        cases.extend(parse(registry, path, &decoded.text)?);
    }
    check_names(&cases)?;
    Ok(cases)
}

/// `seen` makes a file that is named twice count once, and ends a cycle of links.
fn find_files(path: &Path, files: &mut Vec<PathBuf>, seen: &mut HashSet<PathBuf>) -> Result<()> {
    let unreadable = || format!("cannot read {}", path.display());
    ensure!(path.exists(), "{}: there is no such file or folder", unreadable());
    if !seen.insert(path.canonicalize().unwrap_or_else(|_| path.to_owned())) {
        return Ok(());
    }
    if !path.is_dir() {
        files.push(path.to_owned());
        return Ok(());
    }
    let entries = std::fs::read_dir(path).and_then(Iterator::collect::<Result<Vec<_>, _>>);
    let mut children: Vec<_> =
        entries.with_context(unreadable)?.iter().map(|it| it.path()).collect();
    children.sort();
    for child in children {
        let is_hidden = child.file_name().is_some_and(|it| it.as_encoded_bytes().starts_with(b"."));
        let extension = child.extension().unwrap_or_default().to_ascii_lowercase();
        if !is_hidden && (child.is_dir() || extension == "yaml" || extension == "yml") {
            find_files(&child, files, seen)?;
        }
    }
    Ok(())
}

fn check_names(cases: &[Case]) -> Result<()> {
    let mut named = HashMap::new();
    for case in cases {
        if let Some(first) = named.insert((case.entry.id(), case.name()), case) {
            let (name, file, line) = (case.name(), &case.file, case.line);
            bail!(
                "{file}:{line}: duplicate case name `{name}`, first at {}:{}",
                first.file,
                first.line
            );
        }
    }
    Ok(())
}
