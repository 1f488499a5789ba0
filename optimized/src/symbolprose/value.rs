//! Values, in two words. A string that spells a number as arithmetic would is kept as the number.

use std::borrow::Cow;
use std::collections::HashSet;
use std::rc::Rc;

use conform_semantics::kernel::{Context, Limit, abbreviate};
use conform_semantics::symbolprose::number;
use conform_semantics::symbolprose::syntax::{Shape, Term};
use conform_semantics::symbolprose::text::{self, Kind, Leaf};

use super::list::List;

/// The longest text that arithmetic gives.
const LONGEST_NUMERAL: usize = 25;

/// A float that is never negative zero, which is printed as zero. It is kept as bits: only if all
/// payloads are alike does the compiler pass a [`Value`] in two registers, and not through memory.
#[derive(Clone, Copy)]
pub struct Number(u64);

impl Number {
    #[inline]
    pub fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

/// Each value has one form only, so that two are equal just if their forms are.
#[derive(Clone)]
pub enum Value {
    Number(Number),
    /// The string `true`.
    True,
    /// The string `false`.
    False,
    Empty,
    String(Rc<Vec<u16>>),
    Atom(Rc<Vec<u16>>),
    List(List),
}

impl Value {
    #[inline]
    pub fn number(number: f64) -> Self {
        Self::Number(Number((number + 0.0).to_bits()))
    }

    #[inline]
    pub fn truth(holds: bool) -> Self {
        if holds { Self::True } else { Self::False }
    }

    pub fn string(units: Vec<u16>) -> Self {
        Self::special(&units).unwrap_or_else(|| Self::String(Rc::new(units)))
    }

    /// The number or truth value that a string is kept as.
    pub fn special(units: &[u16]) -> Option<Self> {
        let is = |text: &str| units.iter().copied().eq(text.bytes().map(u16::from));
        match u8::try_from(*units.first()?).ok().filter(|_| units.len() <= LONGEST_NUMERAL)? {
            b't' if is("true") => Some(Self::True),
            b'f' if is("false") => Some(Self::False),
            b'N' if is("NaN") => Some(Self::number(f64::NAN)),
            digit @ b'0'..=b'9' if units.len() == 1 => Some(Self::number((digit - b'0').into())),
            b'0'..=b'9' | b'-' | b'I' => {
                number::read(units).filter(|it| is(&number::print(*it))).map(Self::number)
            }
            _ => None,
        }
    }

    pub fn of_leaf(leaf: &Leaf) -> Self {
        match leaf.kind {
            Kind::Atom => Self::Atom(Rc::new(leaf.text.to_vec())),
            Kind::String => Self::string(leaf.text.to_vec()),
        }
    }

    pub fn of_term(term: &Term) -> Self {
        match &term.shape {
            Shape::Leaf(leaf) => Self::of_leaf(leaf),
            Shape::List(items) => List::of(items.iter().map(Self::of_term)),
        }
    }

    /// The text, unless it is a list.
    pub fn text(&self) -> Option<Cow<'_, [u16]>> {
        match self {
            Self::String(units) | Self::Atom(units) => Some(Cow::Borrowed(units)),
            Self::Number(value) => Some(number::print(value.get()).encode_utf16().collect()),
            Self::True => Some("true".encode_utf16().collect()),
            Self::False => Some("false".encode_utf16().collect()),
            Self::Empty | Self::List(_) => None,
        }
    }

    pub fn leaf(&self) -> Option<Leaf> {
        let kind = if matches!(self, Self::Atom(_)) { Kind::Atom } else { Kind::String };
        Some(Leaf::new(kind, self.text()?.into()))
    }

    #[inline]
    pub fn equals(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Number(one), Self::Number(other)) => {
                one.0 == other.0 || one.get().is_nan() && other.get().is_nan()
            }
            (Self::True, Self::True) | (Self::False, Self::False) | (Self::Empty, Self::Empty) => {
                true
            }
            (Self::String(one), Self::String(other)) | (Self::Atom(one), Self::Atom(other)) => {
                one == other
            }
            (Self::List(one), Self::List(other)) => lists_are_equal(one, other),
            _ => false,
        }
    }

    /// Gives each piece of the value's text to `take`, until it fails.
    fn write<E>(
        &self,
        mut take: impl FnMut(Result<&Value, char>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut open = Vec::new();
        let mut next = Some(self.clone());
        loop {
            match next.take() {
                Some(Self::List(list)) => {
                    take(Err('('))?;
                    next = list.get(0);
                    open.push((list, 1));
                    continue;
                }
                Some(Self::Empty) => take(Err('(')).and_then(|()| take(Err(')')))?,
                Some(leaf) => take(Ok(&leaf))?,
                None => {}
            }
            let Some((list, position)) = open.pop() else { return Ok(()) };
            next = list.get(position);
            take(Err(if next.is_some() { ' ' } else { ')' }))?;
            open.extend(next.is_some().then_some((list, position + 1)));
        }
    }

    /// The line that a run prints.
    pub fn line(&self, context: &Context) -> Result<String, Limit> {
        let mut line = String::new();
        self.write(|piece| {
            match piece {
                Ok(Self::Number(value)) => line += &number::print(value.get()),
                Ok(leaf) => text::print(&leaf.text().unwrap_or_default(), &mut line),
                Err(mark) => line.push(mark),
            }
            context.reserve(line.len())
        })?;
        Ok(line + "\n")
    }
}

/// Sharing can make a list exponentially larger than its memory, so no pair is taken twice.
#[inline(never)]
fn lists_are_equal(one: &List, other: &List) -> bool {
    let (mut waiting, mut taken) = (Vec::new(), HashSet::new());
    let mut next = Some((one.clone(), other.clone()));
    while let Some((one, other)) = next {
        if one.len() != other.len() {
            return false;
        }
        let unshared = if one.identity() == other.identity() { 0 } else { one.len() };
        for pair in (0..unshared).filter_map(|at| one.get(at).zip(other.get(at))) {
            match pair {
                (Value::List(one), Value::List(other)) => {
                    let is_new = taken.insert((one.identity(), other.identity()));
                    waiting.extend(is_new.then_some((one, other)));
                }
                (one, other) if one.equals(&other) => {}
                _ => return false,
            }
        }
        next = waiting.pop();
    }
    true
}

/// The start of the value as a program would write it, for messages.
impl std::fmt::Display for Value {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        const WIDTH: usize = 60;
        let mut shown = String::new();
        let _ = self.write(|piece| {
            match piece {
                Ok(leaf) => shown.extend(leaf.leaf().map(|leaf| leaf.to_string())),
                Err(mark) => shown.push(mark),
            }
            if shown.len() > WIDTH { Err(()) } else { Ok(()) }
        });
        formatter.write_str(&abbreviate(&shown, WIDTH))
    }
}
