//! The table of a Dictionary, and the equality that it shares with List.

use std::hash::BuildHasher;

use foldhash::fast::FixedState;
use hashbrown::HashTable;

use super::{Date, Object, Runtime, Scalar, Scope, Symbol, Type, View};

/// A value as collections compare it: equal keys stand for values that .NET's Equals finds equal.
#[derive(PartialEq, Eq, Hash)]
pub(super) enum Key<'heap> {
    Nil,
    Boolean(bool),
    Integer(i32),
    Double(u64),
    Char(u16),
    Symbol(Symbol),
    Scope(Scope),
    TypeName(Type),
    Type(Type),
    String(&'heap [u16]),
    Date(Date),
    Identity(usize),
}

impl<'heap> Key<'heap> {
    #[inline(always)]
    pub fn of<R: Runtime>(runtime: &'heap R, value: R::Value) -> Self {
        match runtime.view(value) {
            View::Scalar(Scalar::Nil) => Self::Nil,
            View::Scalar(Scalar::Boolean(boolean)) => Self::Boolean(boolean),
            View::Scalar(Scalar::Integer(integer)) => Self::Integer(integer),
            View::Scalar(Scalar::Double(double)) if double.is_nan() => Self::Double(u64::MAX),
            // Adding zero makes the two zeros one.
            View::Scalar(Scalar::Double(double)) => Self::Double((double + 0.0).to_bits()),
            View::Scalar(Scalar::Char(unit)) => Self::Char(unit),
            View::Scalar(Scalar::Symbol(symbol)) => Self::Symbol(symbol),
            View::Scalar(Scalar::Scope(scope)) => Self::Scope(scope),
            View::Scalar(Scalar::TypeName(named)) => Self::TypeName(named),
            View::Scalar(Scalar::Type(named)) => Self::Type(named),
            View::Object(Object::String(text)) => Self::String(text),
            View::Object(Object::Date(date)) => Self::Date(*date),
            _ => Self::Identity(runtime.identity(value)),
        }
    }
}

/// The pairs of a Dictionary. A key is an engine's value, so looking one up copies nothing.
#[derive(Clone, Debug)]
pub struct Entries<V>(HashTable<(u64, [V; 2])>);

/// Where a key is, or is to go. It holds until the table changes.
#[derive(Clone, Copy)]
pub(super) struct Place<V> {
    key: V,
    hash: u64,
    bucket: Option<usize>,
}

impl<V> Default for Entries<V> {
    fn default() -> Self {
        Self(HashTable::new())
    }
}

impl<V: Copy + PartialEq> Entries<V> {
    #[inline(always)]
    pub(super) fn place<R: Runtime<Value = V>>(&self, runtime: &R, key: V) -> Place<V> {
        let hash = FixedState::default().hash_one(Key::of(runtime, key));
        let bucket = self.0.find_bucket_index(hash, |&(other_hash, [other, _])| {
            other == key || other_hash == hash && are_equal(runtime, key, other)
        });
        Place { key, hash, bucket }
    }
}

#[inline(never)]
fn are_equal<R: Runtime>(runtime: &R, one: R::Value, other: R::Value) -> bool {
    Key::of(runtime, one) == Key::of(runtime, other)
}

impl<V: Copy> Entries<V> {
    pub(super) const BYTES_EACH: usize = 2 * size_of::<(u64, [V; 2])>();

    pub(super) fn count(&self) -> usize {
        self.0.len()
    }

    pub(super) fn pairs(&self) -> impl Iterator<Item = [V; 2]> {
        self.0.iter().map(|(_, pair)| *pair)
    }

    #[inline]
    pub(super) fn get(&self, place: Place<V>) -> Option<V> {
        self.0.get_bucket(place.bucket?).map(|(_, [_, value])| *value)
    }

    #[inline]
    pub(super) fn set(&mut self, place: Place<V>, value: V) {
        match place.bucket.and_then(|bucket| self.0.get_bucket_mut(bucket)) {
            Some((_, [_, old])) => *old = value,
            None => {
                self.0.insert_unique(place.hash, (place.hash, [place.key, value]), |it| it.0);
            }
        }
    }

    /// Tells whether the key was there.
    #[inline]
    pub(super) fn remove(&mut self, place: Place<V>) -> bool {
        let entry = place.bucket.and_then(|bucket| self.0.get_bucket_entry(bucket).ok());
        entry.map(|entry| entry.remove()).is_some()
    }
}
