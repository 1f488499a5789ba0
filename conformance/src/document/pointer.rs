//! Places in a document, named by position and fingerprint, so that no text is copied.

use std::ops::RangeInclusive;

use anyhow::{Result, bail};
use serde::Deserialize;

/// `FIRST-LAST@FINGERPRINT`, or `LINE@FINGERPRINT`.
#[derive(Clone, Debug, Deserialize)]
#[serde(try_from = "String")]
pub struct Pointer {
    first: usize,
    last: usize,
    /// Absent while a side file is being written.
    fingerprint: Option<u32>,
}

impl TryFrom<String> for Pointer {
    type Error = anyhow::Error;

    fn try_from(text: String) -> Result<Self> {
        let read = || {
            let (lines, fingerprint) = match text.split_once('@') {
                Some((lines, digits)) => (lines, Some(u32::from_str_radix(digits, 16).ok()?)),
                None => (text.as_str(), None),
            };
            let (first, last) = lines.split_once('-').unwrap_or((lines, lines));
            Some(Self { first: first.parse().ok()?, last: last.parse().ok()?, fingerprint })
        };
        match read() {
            Some(pointer) if (1..=pointer.last).contains(&pointer.first) => Ok(pointer),
            _ => bail!("`{text}` is not a place such as 12-15@0a1b2c3d"),
        }
    }
}

impl std::fmt::Display for Pointer {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}", self.first)?;
        if self.last > self.first {
            write!(formatter, "-{}", self.last)?;
        }
        self.fingerprint.map_or(Ok(()), |fingerprint| write!(formatter, "@{fingerprint:08x}"))
    }
}

/// What has become of the text that a pointer names.
pub enum Found {
    /// It stands where it did.
    Here(RangeInclusive<usize>),
    /// It stands unchanged at these other lines.
    Moved(RangeInclusive<usize>),
    /// It is nowhere. The pointer names what now stands in its place, if the document is that long.
    Lost(Option<Pointer>),
}

impl Pointer {
    /// Looks for the text at its place, and then as near to it as can be.
    pub fn find(&self, lines: &[&str]) -> Found {
        let present = lines.get(self.first - 1..self.last).and_then(|it| fingerprints(it).last());
        if present.is_some() && present == self.fingerprint {
            return Found::Here(self.first..=self.last);
        }
        // Blank lines may have been added within the text as well.
        let longest = (self.last - self.first).saturating_mul(2).saturating_add(8);
        let starts = (0..lines.len()).filter(|start| !lines[*start].trim().is_empty());
        let matches = starts.filter_map(|start| {
            let mut lengths = fingerprints(&lines[start..]).take(longest);
            let more = lengths.position(|it| Some(it) == self.fingerprint)?;
            Some(start + 1..=start + 1 + more)
        });
        match matches.min_by_key(|range| range.start().abs_diff(self.first)) {
            Some(range) => Found::Moved(range),
            None => Found::Lost(present.map(|it| Self { fingerprint: Some(it), ..*self })),
        }
    }
}

/// The fingerprint of the first line, of the first two, and so on: the CRC-32 of the lines that
/// are not blank, each trimmed and followed by a line feed.
fn fingerprints<'text>(lines: &'text [&str]) -> impl Iterator<Item = u32> + 'text {
    lines.iter().scan(crc32fast::Hasher::new(), |hasher, line| {
        if !line.trim().is_empty() {
            hasher.update(line.trim().as_bytes());
            hasher.update(b"\n");
        }
        Some(hasher.clone().finalize())
    })
}
