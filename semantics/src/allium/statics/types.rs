//! Types.

use super::{Bounds, Constant, ExpressionId, Program, TypeId};
use crate::allium::questions::Alias;
use crate::allium::syntax::{Literal, decimal};
use crate::kernel::{Context, Span, abbreviate};

/// A base type or a `tydef`. Two types are the same only if their ids are.
#[derive(Clone, Debug)]
pub struct Type {
    /// Its name, with the namespaces around it.
    pub name: String,
    /// The name in its `tydef`, unless it is built in.
    pub span: Option<Span>,
    /// Its values.
    pub shape: Shape,
    /// The type at the end of its chain of aliases.
    pub root: TypeId,
    /// What a variable starts with if it is given nothing.
    pub default: ExpressionId,
    /// Whether a value can hold a reference.
    pub has_references: bool,
    /// The levels of arrays and tuples, which the limit on nesting bounds.
    pub depth: usize,
}

impl TypeId {
    /// `Int`.
    pub const INT: Self = Self(0);
    /// `Dec`.
    pub const DEC: Self = Self(1);
    /// `Char`.
    pub const CHAR: Self = Self(2);
    /// `Bool`.
    pub const BOOL: Self = Self(3);
    /// The bare `Ref`.
    pub const REF: Self = Self(4);
    /// The nameless dynamic array of `Char` that a text has where nothing gives it a type.
    pub const TEXT: Self = Self(5);
}

/// The values of a type.
#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// Integers.
    Int(Bounds<i64>),
    /// Finite binary64 numbers.
    Dec(Bounds<f64>),
    /// Characters, by their codes.
    Char(Bounds<i64>),
    /// Truth values.
    Bool,
    /// References to one type, or to any that is not of the Ref kind.
    Ref(Option<TypeId>),
    /// Arrays of an element type, with a length if they are static.
    Array(TypeId, Option<u64>),
    /// Tuples, with the type and any name of each field.
    Tuple(Vec<(TypeId, Option<String>)>),
}

/// A shape without its details.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Kind {
    Int,
    Dec,
    Char,
    Bool,
    Ref,
    Array,
    Tuple,
}

impl Kind {
    /// Whether values have parts.
    pub fn is_composite(self) -> bool {
        matches!(self, Self::Array | Self::Tuple)
    }
}

impl Type {
    /// The kind of its shape.
    pub fn kind(&self) -> Kind {
        match self.shape {
            Shape::Int(_) => Kind::Int,
            Shape::Dec(_) => Kind::Dec,
            Shape::Char(_) => Kind::Char,
            Shape::Bool => Kind::Bool,
            Shape::Ref(_) => Kind::Ref,
            Shape::Array(..) => Kind::Array,
            Shape::Tuple(_) => Kind::Tuple,
        }
    }

    /// Whether it has fewer options than its base type.
    pub fn is_bounded(&self) -> bool {
        match &self.shape {
            Shape::Int(bounds) => bounds.runs() != [(i64::MIN, i64::MAX)],
            Shape::Dec(bounds) => bounds.runs() != [(f64::MIN, f64::MAX)],
            Shape::Char(bounds) => bounds.runs() != [(0, 127)],
            _ => false,
        }
    }

    /// Whether a constant of its kind lies within its bounds.
    pub fn admits(&self, constant: &Constant) -> bool {
        match (&self.shape, constant) {
            (Shape::Int(bounds), Constant::Int(value)) => bounds.contains(*value),
            (Shape::Dec(bounds), Constant::Dec(value)) => bounds.contains(*value),
            (Shape::Char(bounds), Constant::Char(code)) => bounds.contains((*code).into()),
            _ => true,
        }
    }

    /// The type of the field or element at a position.
    pub fn part(&self, position: usize) -> Option<TypeId> {
        match &self.shape {
            Shape::Array(element, _) => Some(*element),
            Shape::Tuple(fields) => fields.get(position).map(|field| field.0),
            _ => None,
        }
    }

    /// The number of parts of every value, if that is fixed.
    pub fn length(&self) -> Option<u64> {
        match &self.shape {
            Shape::Array(_, length) => *length,
            Shape::Tuple(fields) => Some(fields.len() as u64),
            _ => None,
        }
    }

    /// Its options as a definition would write them, if it is bounded.
    pub fn options(&self) -> Option<String> {
        let character = |code| Literal::Text(char::from(code as u8).into()).to_string();
        match &self.shape {
            _ if !self.is_bounded() => None,
            Shape::Int(bounds) => Some(bounds.describe(|value| value.to_string())),
            Shape::Dec(bounds) => Some(bounds.describe(decimal)),
            Shape::Char(bounds) => Some(bounds.describe(character)),
            _ => None,
        }
    }

    /// Its name and any bounds, for a message.
    pub fn with_options(&self) -> String {
        let show = |options: String| format!("{} ({})", self.name, abbreviate(&options, 60));
        self.options().map_or_else(|| self.name.clone(), show)
    }
}

impl Program {
    /// Whether two types are the same.
    #[inline]
    pub fn is_same(&self, one: TypeId, other: TypeId, context: &mut Context) -> bool {
        one == other
            || self[one].root == self[other].root && context.ask::<Alias>() == Alias::Synonym
    }

    /// The element type, if `of` is an array of a Char kind.
    pub fn letter_of(&self, of: TypeId) -> Option<TypeId> {
        match self[of].shape {
            Shape::Array(element, _) if self[element].kind() == Kind::Char => Some(element),
            _ => None,
        }
    }
}
