//! The objects that the library makes, over an engine's values `V`.

use std::collections::HashMap;

use super::{Class, Runtime, Scalar, Scope, Symbol, Type, View};

/// An instance of a modelled class.
#[derive(Clone, Debug)]
pub enum Object<V> {
    /// A bare Object.
    Plain,
    /// A String.
    String(Vec<u16>),
    /// A StringBuilder.
    Builder(Vec<u16>),
    /// A DateTime.
    Date(Date),
    /// An exception with its message.
    Exception(Class, Vec<u16>),
    /// An array.
    Array {
        /// Its type.
        own: Type,
        /// The length of each dimension.
        lengths: Box<[usize]>,
        /// Its elements, with the last index running fastest.
        items: Vec<V>,
    },
    /// A List.
    List {
        /// Its type.
        own: Type,
        /// Its elements.
        items: Vec<V>,
    },
    /// A Dictionary. Nothing enumerates one, so its order never shows.
    Dictionary {
        /// Its type.
        own: Type,
        /// Each key, kept alive for the sake of its identity, and its value.
        entries: HashMap<Key, [V; 2]>,
    },
}

impl<V: Copy> Object<V> {
    /// Shows a collector each value that the object holds.
    pub fn for_each_value(&self, visit: impl FnMut(V)) {
        match self {
            Self::Array { items, .. } | Self::List { items, .. } => {
                items.iter().copied().for_each(visit);
            }
            Self::Dictionary { entries, .. } => entries.values().flatten().copied().for_each(visit),
            _ => {}
        }
    }

    /// Roughly the bytes that the object owns outside itself.
    pub fn owned_bytes(&self) -> usize {
        match self {
            Self::Plain | Self::Date(_) => 0,
            Self::String(text) | Self::Builder(text) | Self::Exception(_, text) => 2 * text.len(),
            Self::Array { items, .. } | Self::List { items, .. } => size_of_val(&items[..]),
            Self::Dictionary { entries, .. } => entries.len() * size_of::<(Key, [V; 2])>(),
        }
    }
}

/// Midnight of a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Date {
    pub(super) year: i32,
    pub(super) month: i32,
    pub(super) day: i32,
}

impl Date {
    pub(super) const FIRST: Self = Self { year: 1, month: 1, day: 1 };

    pub(super) fn exists(self) -> bool {
        let is_leap = self.year % 4 == 0 && (self.year % 100 != 0 || self.year % 400 == 0);
        let days = match self.month {
            2 => 28 + i32::from(is_leap),
            4 | 6 | 9 | 11 => 30,
            1..=12 => 31,
            _ => 0,
        };
        (1..=9999).contains(&self.year) && (1..=days).contains(&self.day)
    }
}

/// A value as collections compare it: equal keys stand for values that .NET's Equals finds equal.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Key(Content);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Content {
    Nil,
    Boolean(bool),
    Integer(i32),
    Double(u64),
    Char(u16),
    Symbol(Symbol),
    Scope(Scope),
    TypeName(Type),
    Type(Type),
    String(Box<[u16]>),
    Date(Date),
    Identity(usize),
}

impl Key {
    pub(super) const NIL: Self = Self(Content::Nil);

    pub(super) fn of<R: Runtime>(runtime: &R, value: R::Value) -> Self {
        Self(match runtime.view(value) {
            View::Scalar(Scalar::Nil) => Content::Nil,
            View::Scalar(Scalar::Boolean(boolean)) => Content::Boolean(boolean),
            View::Scalar(Scalar::Integer(integer)) => Content::Integer(integer),
            View::Scalar(Scalar::Double(double)) if double.is_nan() => Content::Double(u64::MAX),
            // Adding zero makes the two zeros one.
            View::Scalar(Scalar::Double(double)) => Content::Double((double + 0.0).to_bits()),
            View::Scalar(Scalar::Char(unit)) => Content::Char(unit),
            View::Scalar(Scalar::Symbol(symbol)) => Content::Symbol(symbol),
            View::Scalar(Scalar::Scope(scope)) => Content::Scope(scope),
            View::Scalar(Scalar::TypeName(named)) => Content::TypeName(named),
            View::Scalar(Scalar::Type(named)) => Content::Type(named),
            View::Object(Object::String(text)) => Content::String(text[..].into()),
            View::Object(Object::Date(date)) => Content::Date(*date),
            _ => Content::Identity(runtime.identity(value)),
        })
    }
}
