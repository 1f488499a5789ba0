//! Arrays, tuples and references. A copy shares its parts until one of the two is changed.

use std::collections::HashSet;
use std::rc::Rc;

use conform_semantics::allium::statics::{
    Constant, ExpressionId, Form, Kind, Program, Shape, TypeId,
};
use conform_semantics::allium::syntax::decimal;
use conform_semantics::kernel::{Context, Handle, Limit, Stop, Trace};
use rustc_hash::FxHashMap;

use crate::threaded::Word;

#[derive(Clone, Default)]
pub enum Value {
    #[default]
    Null,
    /// An Int, Dec, Char or Bool.
    Word(u64),
    /// An array or a tuple whose parts are all words. They may be set only while it is not shared.
    Words(Rc<Vec<Word>>),
    Parts(Rc<Vec<Value>>),
    Reference(Rc<Address>),
}

/// A cell, and the positions that lead to a part of its value.
#[derive(PartialEq, Eq)]
pub struct Address {
    pub cell: Handle,
    pub path: Vec<usize>,
    pub of: TypeId,
}

/// A part of a value.
#[derive(Clone, Copy)]
pub enum Part<'value> {
    Word(u64),
    Value(&'value Value),
}

pub fn is_word(program: &Program, of: TypeId) -> bool {
    matches!(program[of].kind(), Kind::Int | Kind::Dec | Kind::Char | Kind::Bool)
}

/// Whether the parts of an array or a tuple are all words.
pub fn is_flat(program: &Program, of: TypeId) -> bool {
    match &program[of].shape {
        Shape::Array(element, _) => is_word(program, *element),
        Shape::Tuple(fields) => fields.iter().all(|field| is_word(program, field.0)),
        _ => false,
    }
}

pub fn word_of(constant: &Constant) -> Option<u64> {
    match *constant {
        Constant::Int(value) => Some(value as u64),
        Constant::Dec(value) => Some(value.to_bits()),
        Constant::Char(code) => Some(code.into()),
        Constant::Bool(value) => Some(value.into()),
        Constant::Null | Constant::Text(_) => None,
    }
}

impl<'value> Part<'value> {
    #[inline(always)]
    pub fn length(self) -> usize {
        match self {
            Self::Value(Value::Words(words)) => words.len(),
            Self::Value(Value::Parts(parts)) => parts.len(),
            _ => 0,
        }
    }

    #[inline(always)]
    pub fn get(self, position: usize) -> Option<Self> {
        match self {
            Self::Value(Value::Words(words)) => {
                words.get(position).map(|word| Self::Word(word.get()))
            }
            Self::Value(Value::Parts(parts)) => parts.get(position).map(Self::Value),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn word(self) -> u64 {
        match self {
            Self::Word(word) | Self::Value(&Value::Word(word)) => word,
            Self::Value(_) => 0,
        }
    }

    #[inline]
    pub fn to_value(self) -> Value {
        match self {
            Self::Word(word) => Value::Word(word),
            Self::Value(value) => value.clone(),
        }
    }

    /// Whether two values of one type are equal in every part. Rows that are still shared are
    /// compared once.
    pub fn equals(self, other: Self, of: TypeId, program: &Program) -> bool {
        let (mut next, mut waiting, mut seen) =
            (Some((self, other, of)), Vec::new(), HashSet::new());
        while let Some((one, other, of)) = next {
            let is_equal = match (one, other) {
                _ if program[of].kind() == Kind::Dec => {
                    f64::from_bits(one.word()) == f64::from_bits(other.word())
                }
                (Self::Value(Value::Reference(one)), Self::Value(Value::Reference(other))) => {
                    one == other
                }
                (Self::Value(Value::Reference(_)), _) | (_, Self::Value(Value::Reference(_))) => {
                    false
                }
                (Self::Value(left), Self::Value(right)) if program[of].kind().is_composite() => {
                    let identities = [left, right].map(Value::identity);
                    let is_new = waiting.is_empty() || seen.insert(identities);
                    let count =
                        if is_new && identities[0] != identities[1] { one.length() } else { 0 };
                    waiting.extend((0..count).filter_map(|at| {
                        Some((one.get(at)?, other.get(at)?, program[of].part(at)?))
                    }));
                    one.length() == other.length()
                }
                _ => one.word() == other.word(),
            };
            if !is_equal {
                return false;
            }
            next = waiting.pop();
        }
        true
    }

    /// Writes the value as `print` does, handing long text on as it goes. Types bound the depth.
    pub fn write(
        self,
        of: TypeId,
        program: &Program,
        text: &mut String,
        context: &mut Context,
    ) -> Result<(), Stop> {
        let [open, between, close] = match program[of].kind() {
            Kind::Tuple => ["(", ", ", ")"],
            Kind::Array if program.letter_of(of).is_some() => ["", "", ""],
            Kind::Array => ["[", ", ", "]"],
            kind => {
                self.write_plain(kind, text);
                return Ok(());
            }
        };
        *text += open;
        for position in 0..self.length() {
            *text += if position == 0 { "" } else { between };
            if let Some((part, of)) = self.get(position).zip(program[of].part(position)) {
                part.write(of, program, text, context)?;
            }
            context.print_if_long(text)?;
        }
        *text += close;
        Ok(())
    }

    pub fn write_plain(self, kind: Kind, text: &mut String) {
        match kind {
            Kind::Int => *text += itoa::Buffer::new().format(self.word() as i64),
            Kind::Dec => *text += &decimal(f64::from_bits(self.word())),
            Kind::Char => text.push(char::from(self.word() as u8)),
            Kind::Bool => *text += if self.word() == 0 { "false" } else { "true" },
            _ => *text += if matches!(self, Self::Value(Value::Null)) { "null" } else { "ref" },
        }
    }
}

impl Value {
    pub fn empty(is_flat: bool) -> Self {
        if is_flat { Self::Words(Rc::default()) } else { Self::Parts(Rc::default()) }
    }

    /// An array of copies of a value.
    fn repeated(self, count: u64, context: &Context) -> Result<Self, Limit> {
        let count = usize::try_from(count).unwrap_or(usize::MAX);
        let size = if matches!(self, Self::Word(_)) { size_of::<u64>() } else { size_of::<Self>() };
        context.reserve(count.saturating_mul(size))?;
        Ok(match self {
            Self::Word(word) => Self::Words(Rc::new(vec![Word::new(word); count])),
            _ => Self::Parts(Rc::new(vec![self; count])),
        })
    }

    /// The value of an expression of constants. A default can use another many times over, so
    /// `built` keeps those that are done.
    pub fn constant(
        at: ExpressionId,
        program: &Program,
        built: &mut FxHashMap<ExpressionId, Value>,
        context: &Context,
    ) -> Result<Self, Limit> {
        let value = match (&program[at].form, built.get(&at)) {
            (_, Some(value)) => return Ok(value.clone()),
            (Form::Constant(Constant::Text(text)), _) => {
                return Ok(Self::Words(Rc::new(
                    text.bytes().map(|byte| Word::new(byte.into())).collect(),
                )));
            }
            (Form::Constant(constant), _) => {
                return Ok(word_of(constant).map_or(Self::Null, Self::Word));
            }
            (&Form::Repeat(item, count), _) => {
                Self::constant(item, program, built, context)?.repeated(count, context)?
            }
            (Form::List(items), _) => {
                let mut whole = Self::empty(is_flat(program, program[at].of));
                for (position, item) in items.iter().enumerate() {
                    whole.set(position, Self::constant(*item, program, built, context)?, true);
                }
                whole
            }
            _ => Self::Null,
        };
        built.insert(at, value.clone());
        Ok(value)
    }

    fn identity(&self) -> usize {
        match self {
            Self::Words(words) => Rc::as_ptr(words).addr(),
            Self::Parts(parts) => Rc::as_ptr(parts).addr(),
            _ => 0,
        }
    }

    /// A part that is no word, to be changed.
    #[inline]
    pub fn part_mut(&mut self, position: usize) -> Option<&mut Self> {
        if let Self::Parts(parts) = self { Rc::make_mut(parts).get_mut(position) } else { None }
    }

    /// Sets a part, or adds one just past the end, unless there is no such position.
    #[inline]
    pub fn set(&mut self, position: usize, value: Self, may_grow: bool) -> Option<()> {
        fn set<T>(items: &mut Vec<T>, position: usize, item: T, may_grow: bool) -> Option<()> {
            if may_grow && position == items.len() {
                items.push(item);
            } else {
                *items.get_mut(position)? = item;
            }
            Some(())
        }
        match self {
            Self::Words(words) => {
                set(Rc::make_mut(words), position, Word::new(Part::Value(&value).word()), may_grow)
            }
            Self::Parts(parts) => set(Rc::make_mut(parts), position, value, may_grow),
            _ => None,
        }
    }
}

/// Finds the cells that some values refer to, and gives the number of values that it looked at.
pub fn cells_of(values: &[Value], found: &mut Vec<Handle>) -> usize {
    let (mut next, mut waiting, mut seen, mut count) =
        (Some(values), Vec::new(), HashSet::new(), 0);
    while let Some(values) = next {
        for value in values {
            match value {
                Value::Reference(address) => found.push(address.cell),
                Value::Parts(parts)
                    if Rc::strong_count(parts) == 1 || seen.insert(value.identity()) =>
                {
                    waiting.push(&parts[..])
                }
                _ => {}
            }
        }
        (count, next) = (count + values.len(), waiting.pop());
    }
    count
}

impl Trace for Value {
    fn trace(&self, found: &mut Vec<Handle>) {
        match self {
            Self::Reference(address) => found.push(address.cell),
            Self::Parts(parts) => _ = cells_of(parts, found),
            _ => {}
        }
    }

    fn owned_bytes(&self) -> usize {
        match self {
            Self::Words(words) => 64 + size_of_val(&words[..]),
            Self::Parts(parts) => 64 + size_of_val(&parts[..]),
            _ => 0,
        }
    }
}
