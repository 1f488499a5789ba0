//! Machine states as traces show them.

use super::Span;

/// One named part of a state, such as the control or the top of the continuation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Field {
    /// What the part is.
    pub name: &'static str,
    /// Its content, on one short line.
    pub value: String,
}

impl Field {
    /// The most characters that a field shows.
    pub const WIDTH: usize = 72;

    /// A field whose value is cut to [`Self::WIDTH`].
    pub fn new(name: &'static str, value: impl AsRef<str>) -> Self {
        Self { name, value: abbreviate(value.as_ref(), Self::WIDTH) }
    }
}

/// A part of a state that has rows, such as a symbol table.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Table {
    /// What the table is.
    pub title: String,
    /// The heading of each column.
    pub columns: &'static [&'static str],
    /// One cell per column in each row.
    pub rows: Vec<Vec<String>>,
}

/// A program as boxes and arrows.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagram {
    /// What it shows.
    pub title: String,
    /// The label of each box.
    pub nodes: Vec<String>,
    /// The arrows.
    pub arrows: Vec<Arrow>,
}

/// One arrow of a [`Diagram`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arrow {
    /// The positions of the nodes that it leads from and to.
    pub ends: [usize; 2],
    /// A step whose position lies in this text works on the arrow.
    pub span: Span,
    /// A step whose position is this text follows the arrow.
    pub followed_at: Span,
}

/// `text` on one line of at most `width` characters, with runs of white space folded.
pub fn abbreviate(text: &str, width: usize) -> String {
    let spaced = text.split_whitespace().flat_map(|word| std::iter::once(' ').chain(word.chars()));
    let mut shown: Vec<char> = spaced.skip(1).take(width + 1).collect();
    if shown.len() > width {
        shown.truncate(width.saturating_sub(1));
        shown.push('…');
    }
    shown.into_iter().collect()
}

#[cfg(test)]
mod tests {
    use super::abbreviate;

    #[test]
    fn text_is_folded_and_cut() {
        assert_eq!(abbreviate(" (a\n   b) ", 5), "(a b)");
        assert_eq!(abbreviate("äöü äöü", 5), "äöü …");
    }
}
