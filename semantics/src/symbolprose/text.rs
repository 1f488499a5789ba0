//! Leaves, and how their text is printed.

use std::rc::Rc;

/// The two kinds of leaf, which are never equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    /// Written bare or between `'` marks. In a program, it may name a variable.
    Atom,
    /// Written between `"` marks: a constant.
    String,
}

/// An atom or a string.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Leaf {
    /// Which of the two it is.
    pub kind: Kind,
    /// UTF-16 units, because the library can take half of a surrogate pair and join it up again.
    pub text: Rc<[u16]>,
    has_pairs: bool,
}

impl Leaf {
    /// A leaf of either kind.
    pub fn new(kind: Kind, text: Rc<[u16]>) -> Self {
        let has_pairs = text.windows(2).any(is_pair);
        Self { kind, text, has_pairs }
    }

    /// An atom.
    pub fn atom(text: &str) -> Self {
        Self::spelled(Kind::Atom, text)
    }

    /// A string.
    pub fn string(text: &str) -> Self {
        Self::spelled(Kind::String, text)
    }

    fn spelled(kind: Kind, text: &str) -> Self {
        match text.is_ascii() {
            // The length is then known, which saves a copy.
            true => Self::new(kind, text.bytes().map(u16::from).collect()),
            false => Self::new(kind, text.encode_utf16().collect()),
        }
    }

    /// Whether some character of the text takes two units.
    pub fn has_pairs(&self) -> bool {
        self.has_pairs
    }

    /// Whether it has this kind and text.
    pub fn is(&self, kind: Kind, text: &str) -> bool {
        self.kind == kind && self.text.iter().copied().eq(text.encode_utf16())
    }

    /// Whether it is this atom.
    pub fn is_atom(&self, text: &str) -> bool {
        self.is(Kind::Atom, text)
    }
}

/// Whether two units are one character.
pub fn is_pair(units: &[u16]) -> bool {
    matches!(units, [0xd800..=0xdbff, 0xdc00..=0xdfff])
}

/// The leaf as a program would write it.
impl std::fmt::Display for Leaf {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let text = String::from_utf16_lossy(&self.text);
        match self.kind {
            Kind::Atom if super::syntax::is_bare(&text) => formatter.write_str(&text),
            Kind::Atom => write!(formatter, "'{text}'"),
            Kind::String => write!(formatter, "\"{text}\""),
        }
    }
}

/// Appends a leaf's text as the output line shows it, which is the same for both kinds.
pub fn print(text: &[u16], line: &mut String) {
    let text = String::from_utf16_lossy(text);
    let is_marked = text.starts_with('"') || text.ends_with('"');
    let is_spaced = text.contains([' ', '\t', '\n', '\r', '(', ')']);
    let mark = if text.is_empty() || is_spaced && !is_marked { "'" } else { "" };
    line.push_str(mark);
    for character in text.chars() {
        match character {
            '\n' => line.push_str("\\n"),
            '\r' => line.push_str("\\r"),
            _ => line.push(character),
        }
    }
    line.push_str(mark);
}

/// Whether a character separates tokens and may surround a number, as in JavaScript.
pub fn is_blank(character: char) -> bool {
    character == '\u{feff}' || character.is_whitespace() && character != '\u{85}'
}
