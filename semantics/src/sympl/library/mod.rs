//! The part of .NET that programs can use, for any engine that implements [`Runtime`].
//!
//! Every constructor, method, property and indexer is one [`Member`] row in a table. An engine
//! gives [`find`] the receiver and the arguments, and then calls [`Member::apply`]. The members of
//! a [`Scope`] are the engine's own business.

mod call;
mod collections;
mod entries;
mod member;
mod object;
mod show;
mod symbols;
mod system;
mod text;
mod types;

pub use collections::{element, is_sequence};
pub use entries::Entries;
pub use member::{Access, Member, Parameter, find};
pub use object::{Date, Object};
pub use show::{show, show_atom};
pub use symbols::{Symbol, Symbols};
pub use types::{Class, EMPTY_NAMESPACES, Type, Types, type_name, type_of};

use crate::kernel::{Limit, Stop};

/// A value that holds no other.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    /// The null reference and the empty list.
    Nil,
    /// `true` or `false`.
    Boolean(bool),
    /// An Int32.
    Integer(i32),
    /// A Double.
    Double(f64),
    /// One UTF-16 code unit.
    Char(u16),
    /// An interned name.
    Symbol(Symbol),
    /// A file or a namespace.
    Scope(Scope),
    /// A type as a namespace holds it. Its members are the static members of the type.
    TypeName(Type),
    /// A System.Type, as GetType gives it.
    Type(Type),
}

/// The number of a file or a namespace in its [`Program`](super::statics::Program).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Scope(pub u32);

/// What the library sees of an engine's value.
#[derive(Clone, Copy, Debug)]
pub enum View<'a, V> {
    /// A value that holds no other.
    Scalar(Scalar),
    /// A cell with its First and Rest.
    Cons(V, V),
    /// A function with this many parameters.
    Function(usize),
    /// An object of the library.
    Object(&'a Object<V>),
}

/// The symbols and types that one run has made. They are never reclaimed.
#[derive(Debug, Default)]
pub struct Interned {
    /// The symbols.
    pub symbols: Symbols,
    /// The array and generic types.
    pub types: Types,
}

/// An engine's values and heap. It must not collect garbage while a member runs.
pub trait Runtime: Sized + 'static {
    /// A value, which may refer to the heap. Values that are equal are `eq`.
    type Value: Copy + PartialEq + 'static;

    /// What a value is.
    fn view(&self, value: Self::Value) -> View<'_, Self::Value>;

    /// For a value that is no [`Scalar`], a number that it keeps for life and no live value shares.
    fn identity(&self, value: Self::Value) -> usize;

    /// The value of a scalar.
    fn scalar(&mut self, scalar: Scalar) -> Self::Value;

    /// A reference to a new object.
    fn allocate(&mut self, object: Object<Self::Value>) -> Self::Value;

    /// The object that a value refers to, if it refers to one.
    fn object_mut(&mut self, value: Self::Value) -> Option<&mut Object<Self::Value>>;

    /// The First and Rest of a value, if it is a cell.
    fn cons_mut(&mut self, value: Self::Value) -> Option<(&mut Self::Value, &mut Self::Value)>;

    /// Learns that an object has grown by about this many bytes.
    fn grew(&mut self, bytes: usize);

    /// The symbols and types.
    fn interned(&self) -> &Interned;

    /// The symbols and types, to add to.
    fn interned_mut(&mut self) -> &mut Interned;
}

/// Why a member gave no value.
#[derive(Debug)]
pub enum Fault {
    /// It raises an exception of this class, with this message.
    Raise(Class, String),
    /// The run cannot go on.
    Stop(Stop),
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Self {
        Self::Stop(stop)
    }
}

impl From<Limit> for Fault {
    fn from(limit: Limit) -> Self {
        Self::Stop(limit.into())
    }
}

/// The code units of a text.
pub fn utf16(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}
