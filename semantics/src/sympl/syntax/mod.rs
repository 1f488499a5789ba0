//! Source text as S-expressions with quotes and dots. [`statics`](super::statics) gives them forms.

mod keyword;
mod lexer;
mod printer;
mod reader;

pub use keyword::Keyword;
pub use lexer::has_open_list;
pub use printer::print;
pub use reader::read;

use std::borrow::Cow;

use crate::kernel::Span;

/// An S-expression. Two are equal if their shapes are, wherever they stand.
#[derive(Clone, Debug)]
pub struct Term {
    /// Its text.
    pub span: Span,
    /// What it is.
    pub shape: Shape,
}

/// The kinds of S-expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// `-12`.
    Integer(i32),
    /// `1.5e3`, always finite.
    Double(f64),
    /// `"text"`, with its escapes replaced.
    String(Box<str>),
    /// A name or a keyword, as spelled.
    Word(Box<str>),
    /// `\word`, which is a name whatever it looks like.
    Escaped(Box<str>),
    /// `(term…)`.
    List(Box<[Term]>),
    /// `'term`, where the term is not dotted.
    Quote(Box<Term>),
    /// `term.member.member…`: a term that is not dotted, then at least one word or list.
    Dotted(Box<[Term]>),
}

impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

impl Term {
    /// The spelling of a name or keyword.
    pub fn word(&self) -> Option<&str> {
        match &self.shape {
            Shape::Word(word) | Shape::Escaped(word) => Some(word),
            _ => None,
        }
    }

    /// Whether this is `word` in any case, without a backslash.
    pub fn is_word(&self, word: &str) -> bool {
        matches!(&self.shape, Shape::Word(own) if own.eq_ignore_ascii_case(word))
    }

    /// The items of a list.
    pub fn items(&self) -> Option<&[Term]> {
        match &self.shape {
            Shape::List(items) => Some(items),
            _ => None,
        }
    }

    /// The other items of a list that starts with `word`.
    pub fn operands(&self, word: &str) -> Option<&[Term]> {
        let (head, operands) = self.items()?.split_first()?;
        head.is_word(word).then_some(operands)
    }
}

/// The form in which names that differ only in case are the same.
pub fn fold_case(name: &str) -> Cow<'_, str> {
    if !name.is_ascii() {
        name.chars().flat_map(char::to_lowercase).collect()
    } else if name.bytes().any(|it| it.is_ascii_uppercase()) {
        name.to_ascii_lowercase().into()
    } else {
        name.into()
    }
}
