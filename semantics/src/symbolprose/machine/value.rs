//! Values, compared and printed without recursion.

use std::collections::HashSet;

use super::List;
use crate::kernel::Field;
use crate::symbolprose::syntax::{Shape, Term};
use crate::symbolprose::text::Leaf;

/// A leaf or a list.
#[derive(Clone)]
pub enum Value {
    Leaf(Leaf),
    List(List),
}

/// A piece of a value's text.
pub enum Token<'value> {
    Leaf(&'value Leaf),
    Mark(char),
}

impl Value {
    pub fn string(text: &str) -> Self {
        Self::Leaf(Leaf::string(text))
    }

    pub fn list(items: Vec<Value>) -> Self {
        Self::List(items.into())
    }

    /// Whether two values have one shape, with `same` holding of the leaves at each place.
    pub fn equals(&self, other: &Self, mut same: impl FnMut(&Leaf, &Leaf) -> bool) -> bool {
        // Sharing can make a value exponentially larger than its memory, so no pair is taken twice.
        let (mut waiting, mut taken) = (Vec::new(), HashSet::new());
        let mut pair = Some((self, other));
        while let Some(next) = pair {
            match next {
                (Self::Leaf(left), Self::Leaf(right)) if same(left, right) => {}
                (Self::List(left), Self::List(right)) if left.len() == right.len() => {
                    if left.address() != right.address()
                        && taken.insert((left.address(), right.address()))
                    {
                        waiting.extend(left.iter().zip(right.iter()));
                    }
                }
                _ => return false,
            }
            pair = waiting.pop();
        }
        true
    }

    /// The pieces of the value's text, in order.
    pub fn tokens(&self) -> impl Iterator<Item = Token<'_>> {
        let (mut next, mut open) = (Some(self), Vec::new());
        std::iter::from_fn(move || match next.take() {
            Some(Self::Leaf(leaf)) => Some(Token::Leaf(leaf)),
            Some(Self::List(list)) => {
                next = list.get(0);
                open.push((list, 0));
                Some(Token::Mark('('))
            }
            None => {
                let (list, position) = open.pop()?;
                next = list.get(position + 1);
                open.extend(next.map(|_| (list, position + 1)));
                Some(Token::Mark(if next.is_some() { ' ' } else { ')' }))
            }
        })
    }
}

impl From<&Term> for Value {
    fn from(term: &Term) -> Self {
        match &term.shape {
            Shape::Leaf(leaf) => Self::Leaf(leaf.clone()),
            Shape::List(items) => Self::list(items.iter().map(Self::from).collect()),
        }
    }
}

/// The start of the value as a program would write it, for traces and messages.
impl std::fmt::Display for Value {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let pieces = self.tokens().take(Field::WIDTH + 1).map(|token| match token {
            Token::Mark(mark) => mark.to_string(),
            Token::Leaf(Leaf { kind, text, .. }) => {
                Leaf::new(*kind, text[..text.len().min(Field::WIDTH)].into()).to_string()
            }
        });
        formatter.write_str(&crate::kernel::abbreviate(&pieces.collect::<String>(), Field::WIDTH))
    }
}
