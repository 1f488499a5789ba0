//! S-expressions: the form of programs and of inputs.

mod literal;
mod printer;
mod reader;

pub use reader::{is_bare, read};

use super::questions::InputLeaves;
use super::text::{Kind, Leaf};
use crate::kernel::{Context, FileId, Span, Stop};

/// An S-expression and where it stands.
#[derive(Clone, Debug)]
pub struct Term {
    /// Its source text.
    pub span: Span,
    /// What it is.
    pub shape: Shape,
}

/// The two shapes of S-expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// An atom or a string.
    Leaf(Leaf),
    /// Terms between parentheses.
    List(Vec<Term>),
}

/// Terms are equal wherever they stand.
impl PartialEq for Term {
    fn eq(&self, other: &Self) -> bool {
        self.shape == other.shape
    }
}

impl Term {
    /// The leaf that it is, if it is one.
    pub fn leaf(&self) -> Option<&Leaf> {
        match &self.shape {
            Shape::Leaf(leaf) => Some(leaf),
            Shape::List(_) => None,
        }
    }

    /// The items after the first, if it is a list that starts with the atom `keyword`.
    pub fn operands(&self, keyword: &str) -> Option<&[Term]> {
        let Shape::List(items) = &self.shape else { return None };
        let (head, operands) = items.split_first()?;
        head.leaf()?.is_atom(keyword).then_some(operands)
    }
}

/// The value of a program's input, which is never evaluated. No input is the empty list.
pub fn read_input(input: Option<FileId>, context: &mut Context) -> Result<Term, Stop> {
    let Some(input) = input.filter(|input| !context.text(*input).is_empty()) else {
        return Ok(Term { span: Span::default(), shape: Shape::List(Vec::new()) });
    };
    let mut term = read(input, context)?;
    let mut waiting = vec![&mut term];
    while let Some(term) = waiting.pop() {
        match &mut term.shape {
            Shape::List(items) => waiting.extend(items),
            Shape::Leaf(leaf) if context.ask::<InputLeaves>() == InputLeaves::Strings => {
                let mark: &[u16] = if leaf.kind == Kind::String { &[b'"' as u16] } else { &[] };
                *leaf = Leaf::new(Kind::String, [mark, &leaf.text, mark].concat().into());
            }
            Shape::Leaf(_) => {}
        }
    }
    Ok(term)
}
