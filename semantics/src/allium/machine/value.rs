//! Values and addresses.

use std::collections::HashSet;
use std::rc::Rc;

use crate::allium::statics::{Constant, Type, TypeId};
use crate::kernel::{Handle, Stop, Trace};

/// A value. Copying one copies all of its parts, though not before one of them is changed.
#[derive(Clone)]
pub enum Value {
    Int(i64),
    Dec(f64),
    Char(u8),
    Bool(bool),
    Null,
    Reference(Rc<Address>),
    Parts(Rc<Parts>),
}

/// The fields of a tuple or the elements of an array.
#[derive(Clone)]
pub struct Parts {
    pub items: Vec<Value>,
    /// False if the collector need not look inside.
    has_references: bool,
}

/// A cell, and the positions that lead to a part of its value.
#[derive(Clone, PartialEq, Eq)]
pub struct Address {
    pub cell: Handle,
    pub path: Vec<usize>,
    /// The type of what it holds.
    pub of: TypeId,
}

impl From<&Constant> for Value {
    fn from(constant: &Constant) -> Self {
        match constant {
            Constant::Int(value) => Self::Int(*value),
            Constant::Dec(value) => Self::Dec(*value),
            Constant::Char(code) => Self::Char(*code),
            Constant::Bool(value) => Self::Bool(*value),
            Constant::Null => Self::Null,
            Constant::Text(text) => {
                let items = text.bytes().map(Self::Char).collect();
                Self::Parts(Rc::new(Parts { items, has_references: false }))
            }
        }
    }
}

impl Value {
    pub fn parts(items: Vec<Value>, of: &Type) -> Self {
        Self::Parts(Rc::new(Parts { items, has_references: of.has_references }))
    }

    /// The fields or elements. Any other value has none.
    pub fn items(&self) -> &[Value] {
        if let Self::Parts(parts) = self { &parts.items } else { &[] }
    }

    /// An integer, or the code of a character.
    pub fn integer(&self) -> Result<i64, Stop> {
        match self {
            Self::Int(value) => Ok(*value),
            Self::Char(code) => Ok((*code).into()),
            _ => Err(Stop::stuck("a value is not an integer or a character")),
        }
    }

    pub fn is_true(&self) -> bool {
        matches!(self, Self::Bool(true))
    }

    pub fn into_address(self) -> Result<Rc<Address>, Stop> {
        match self {
            Self::Reference(address) => Ok(address),
            _ => Err(Stop::stuck("a place has no address")),
        }
    }

    /// Whether two values of one type are equal in every part.
    pub fn equals(&self, other: &Self) -> bool {
        let (mut next, mut pending, mut seen) = (Some((self, other)), Vec::new(), HashSet::new());
        while let Some(pair) = next {
            let is_equal = match pair {
                (Self::Int(left), Self::Int(right)) => left == right,
                (Self::Dec(left), Self::Dec(right)) => left == right,
                (Self::Char(left), Self::Char(right)) => left == right,
                (Self::Bool(left), Self::Bool(right)) => left == right,
                (Self::Null, Self::Null) => true,
                (Self::Reference(left), Self::Reference(right)) => left == right,
                (Self::Parts(left), Self::Parts(right)) => {
                    // Rows that are still shared would otherwise be compared once for each copy.
                    if !is_shared(left) || seen.insert((Rc::as_ptr(left), Rc::as_ptr(right))) {
                        pending.extend(left.items.iter().zip(&right.items));
                    }
                    left.items.len() == right.items.len()
                }
                _ => false,
            };
            if !is_equal {
                return false;
            }
            next = pending.pop();
        }
        true
    }
}

pub fn is_shared(parts: &Rc<Parts>) -> bool {
    Rc::strong_count(parts) > 1
}

impl Trace for Value {
    fn trace(&self, found: &mut Vec<Handle>) {
        let (mut next, mut pending, mut seen) = (Some(self), Vec::new(), HashSet::new());
        while let Some(value) = next {
            match value {
                Self::Reference(address) => found.push(address.cell),
                Self::Parts(parts)
                    if parts.has_references
                        && (!is_shared(parts) || seen.insert(Rc::as_ptr(parts))) =>
                {
                    pending.extend(&parts.items);
                }
                _ => {}
            }
            next = pending.pop();
        }
    }

    fn owned_bytes(&self) -> usize {
        match self {
            Self::Parts(parts) => size_of_val(&parts.items[..]) / Rc::strong_count(parts),
            _ => 0,
        }
    }
}
