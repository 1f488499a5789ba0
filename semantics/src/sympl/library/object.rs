//! The objects that the library makes, over an engine's values `V`.

use super::{Class, Entries, Type};

/// An instance of a modelled class.
#[derive(Clone, Debug)]
// A tag of its own is quicker to test than one hidden in a field.
#[repr(u8)]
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
        /// Its keys and values.
        entries: Entries<V>,
    },
}

impl<V: Copy> Object<V> {
    /// Shows a collector each value that the object holds.
    pub fn for_each_value(&self, visit: impl FnMut(V)) {
        match self {
            Self::Array { items, .. } | Self::List { items, .. } => {
                items.iter().copied().for_each(visit);
            }
            Self::Dictionary { entries, .. } => entries.pairs().flatten().for_each(visit),
            _ => {}
        }
    }

    /// Roughly the bytes that the object owns outside itself.
    pub fn owned_bytes(&self) -> usize {
        match self {
            Self::Plain | Self::Date(_) => 0,
            Self::String(text) | Self::Builder(text) | Self::Exception(_, text) => 2 * text.len(),
            Self::Array { items, .. } | Self::List { items, .. } => size_of_val(&items[..]),
            Self::Dictionary { entries, .. } => entries.count() * Entries::<V>::BYTES_EACH,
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
