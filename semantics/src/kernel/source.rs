//! Source texts and positions in them.

use std::sync::{Arc, OnceLock};

/// One text that a run has read.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct FileId(pub(super) u32);

impl FileId {
    /// Its position among the texts of its run.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A range of bytes in one source text.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Span {
    /// The text.
    pub file: FileId,
    /// The first byte.
    pub start: u32,
    /// One past the last byte.
    pub end: u32,
}

impl Span {
    /// The bytes `start..end` of `file`.
    pub fn new(file: FileId, start: usize, end: usize) -> Self {
        let narrow = |offset| u32::try_from(offset).unwrap_or(u32::MAX);
        Self { file, start: narrow(start), end: narrow(end) }
    }

    /// From the start of this span to the end of `last`.
    #[must_use]
    pub fn to(self, last: Span) -> Self {
        Self { end: last.end.max(self.end), ..self }
    }
}

/// A position as people count it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Location {
    /// The name of the text.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// From 1, in characters.
    pub column: usize,
}

impl std::fmt::Display for Location {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{}:{}:{}", self.file, self.line, self.column)
    }
}

/// A named text. Its lines end in LF alone.
#[derive(Clone, Debug)]
pub struct Source {
    /// A path from the main program's folder with `/` between its parts, or a name in angle
    /// brackets, such as `<input>`, for a text that is no file.
    pub name: String,
    /// The text.
    pub text: Arc<str>,
    line_starts: OnceLock<Vec<usize>>,
}

impl Source {
    /// The line, counted from 0, that holds the byte at `offset`, and the offset where it starts.
    pub fn line_at(&self, offset: usize) -> (usize, usize) {
        let starts = self.line_starts.get_or_init(|| {
            let after_breaks = self.text.match_indices('\n').map(|(offset, _)| offset + 1);
            std::iter::once(0).chain(after_breaks).collect()
        });
        let line = starts.partition_point(|start| *start <= offset) - 1;
        (line, starts[line])
    }
}

/// Every text that a run has read, so that a [`Span`] can be shown afterwards.
#[derive(Clone, Debug, Default)]
pub struct Sources(Vec<Source>);

impl Sources {
    pub(super) fn add(&mut self, name: &str, text: &str) -> FileId {
        let text =
            if text.contains('\r') { text.replace("\r\n", "\n").into() } else { text.into() };
        self.0.push(Source { name: name.to_owned(), text, line_starts: OnceLock::new() });
        FileId(self.0.len() as u32 - 1)
    }

    /// The text with this id, if it belongs to this run.
    pub fn get(&self, file: FileId) -> Option<&Source> {
        self.0.get(file.0 as usize)
    }

    /// Every text, in the order in which they were read.
    pub fn iter(&self) -> impl Iterator<Item = &Source> {
        self.0.iter()
    }

    /// The text that `span` covers.
    pub fn excerpt(&self, span: Span) -> &str {
        let range = span.start as usize..span.end as usize;
        self.get(span.file).and_then(|source| source.text.get(range)).unwrap_or_default()
    }

    /// Where `span` starts.
    pub fn locate(&self, span: Span) -> Option<Location> {
        let source = self.get(span.file)?;
        let offset = (span.start as usize).min(source.text.len());
        let (line, start) = source.line_at(offset);
        let column = source.text.get(start..offset)?.chars().count() + 1;
        Some(Location { file: source.name.clone(), line: line + 1, column })
    }
}
