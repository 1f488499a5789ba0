//! Reading the kit's own file formats, and writing files without ever leaving half of one.

use std::io::Write;
use std::os::unix::fs::PermissionsExt;
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Deserializer, Serialize};

/// The text of a file, however it is encoded.
pub fn read_text(path: &Path) -> Result<String> {
    conform_reference::text::read(path).with_context(|| format!("cannot read {}", path.display()))
}

/// Reads a YAML file.
pub fn read_yaml<T: DeserializeOwned>(path: &Path) -> Result<T> {
    parse_yaml(&path.display().to_string(), &read_text(path)?)
}

/// Reads a report that `--json` has written.
pub fn read_json<T: DeserializeOwned>(path: &Path) -> Result<T> {
    let bytes = std::fs::read(path).with_context(|| format!("cannot read {}", path.display()))?;
    let report = serde_json::from_slice(&bytes);
    report.with_context(|| format!("{} is not the kind of report that is needed", path.display()))
}

/// Parses YAML in which scalars are text and duplicate keys are errors.
pub fn parse_yaml<T: DeserializeOwned>(file: &str, text: &str) -> Result<T> {
    // The budget grows with the file, so a large suite loads and an alias bomb does not.
    let items = text.len() + 100_000;
    let options = serde_saphyr::options! {
        null_as_string: true,
        strict_booleans: true,
        with_snippet: false,
        budget: serde_saphyr::budget! {
            max_events: 2 * items,
            max_nodes: items,
            max_total_scalar_bytes: 64 << 20,
            enforce_alias_anchor_ratio: false,
        },
    };
    // A block of text at the very end keeps its last line break, however the file was saved.
    let text = if text.ends_with('\n') { text.to_owned() } else { format!("{text}\n") };
    serde_saphyr::from_str_with_options(&text, options).map_err(|error| match error.location() {
        Some(location) => anyhow!("{file}:{}: {error}", location.line()),
        None => anyhow!("{file}: {error}"),
    })
}

/// Reads an optional field whose value is text even when it spells `null`.
pub fn text_if_present<'de, D: Deserializer<'de>>(field: D) -> Result<Option<String>, D::Error> {
    String::deserialize(field).map(Some)
}

/// The `format` field of a file. This release knows format 1 only.
#[derive(Clone, Copy, Debug, Default, Deserialize, Serialize)]
#[serde(try_from = "u32", into = "u32")]
pub struct Format;

impl TryFrom<u32> for Format {
    type Error = anyhow::Error;

    fn try_from(version: u32) -> Result<Self> {
        if version != 1 {
            bail!("the file has format {version}, and this release of conform reads format 1");
        }
        Ok(Self)
    }
}

impl From<Format> for u32 {
    fn from(_: Format) -> Self {
        1
    }
}

/// Replaces a file in one step, so that a reader or a crash sees the old content or the new.
pub fn replace(path: &Path, content: &[u8]) -> Result<()> {
    let write = || -> std::io::Result<()> {
        if path == Path::new("-") {
            return std::io::stdout().write_all(content);
        }
        let existing = std::fs::metadata(path).ok();
        if existing.as_ref().is_some_and(|metadata| !metadata.is_file()) {
            // Renaming over a device or a pipe would destroy it.
            return std::fs::OpenOptions::new().write(true).open(path)?.write_all(content);
        }
        let target = path.canonicalize().or_else(|_| std::path::absolute(path))?;
        let mut draft = tempfile::Builder::new()
            .permissions(PermissionsExt::from_mode(0o666))
            .tempfile_in(target.parent().unwrap_or(&target))?;
        if let Some(existing) = existing {
            draft.as_file().set_permissions(existing.permissions())?;
        }
        draft.write_all(content)?;
        draft.as_file().sync_all()?;
        draft.persist(&target).map(drop).map_err(|failure| failure.error)
    };
    write().with_context(|| format!("cannot write {}", path.display()))
}

/// Fails now if `path` is in a folder that does not exist, before work is done that would be lost.
pub fn check_destination(path: &Path) -> Result<()> {
    let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty());
    match folder {
        _ if path.is_dir() => bail!("cannot write {}: it is a folder", path.display()),
        Some(folder) if !folder.is_dir() => {
            bail!("cannot write {}: there is no folder {}", path.display(), folder.display())
        }
        _ => Ok(()),
    }
}

/// Replaces a file with a value as JSON.
pub fn write_json(path: &Path, value: &impl Serialize) -> Result<()> {
    replace(path, (serde_json::to_string_pretty(value)? + "\n").as_bytes())
}
