//! Trees kept in flat tables, so that a machine can point into them and nothing drops recursively.

use std::marker::PhantomData;

/// The position of an item in an [`Arena`].
pub struct Id<T>(u32, PhantomData<fn() -> T>);

/// Items that lie next to each other in an [`Arena`]. Iterating gives their ids.
pub struct Run<T> {
    start: Id<T>,
    end: u32,
}

/// A table that only grows.
#[derive(Debug)]
pub struct Arena<T>(Vec<T>);

impl<T> Id<T> {
    /// The position as a number, for tables that run parallel to the arena.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl<T> Run<T> {
    /// Whether no item is left.
    pub fn is_empty(self) -> bool {
        self.start.0 == self.end
    }

    /// From the start of this run to the end of `last`.
    #[must_use]
    pub fn through(self, last: Self) -> Self {
        Self { end: last.end, ..self }
    }
}

impl<T> Iterator for Run<T> {
    type Item = Id<T>;

    #[inline]
    fn next(&mut self) -> Option<Id<T>> {
        let first = Some(self.start).filter(|first| first.0 < self.end)?;
        self.start.0 += 1;
        Some(first)
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        let length = (self.end - self.start.0) as usize;
        (length, Some(length))
    }
}

impl<T> DoubleEndedIterator for Run<T> {
    fn next_back(&mut self) -> Option<Id<T>> {
        self.end = self.end.checked_sub(1).filter(|last| *last >= self.start.0)?;
        Some(Id(self.end, PhantomData))
    }
}

impl<T> ExactSizeIterator for Run<T> {}

impl<T> Arena<T> {
    /// Adds one item.
    pub fn add(&mut self, item: T) -> Id<T> {
        self.add_all([item]).start
    }

    /// Adds items next to each other.
    pub fn add_all(&mut self, items: impl IntoIterator<Item = T>) -> Run<T> {
        let start = Id(self.0.len() as u32, PhantomData);
        self.0.extend(items);
        Run { start, end: self.0.len() as u32 }
    }

    /// The id of every item.
    pub fn ids(&self) -> Run<T> {
        Run { start: Id(0, PhantomData), end: self.0.len() as u32 }
    }

    /// Every item, in the order of their ids.
    pub fn items(&self) -> &[T] {
        &self.0
    }
}

impl<T> Default for Arena<T> {
    fn default() -> Self {
        Self(Vec::new())
    }
}

impl<T> std::ops::Index<Id<T>> for Arena<T> {
    type Output = T;

    #[inline]
    fn index(&self, id: Id<T>) -> &T {
        &self.0[id.index()]
    }
}

impl<T> std::ops::IndexMut<Id<T>> for Arena<T> {
    fn index_mut(&mut self, id: Id<T>) -> &mut T {
        &mut self.0[id.index()]
    }
}

// Deriving these would ask the same of `T`.

impl<T> Copy for Id<T> {}

impl<T> Clone for Id<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Run<T> {}

impl<T> Clone for Run<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> std::fmt::Debug for Id<T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "#{}", self.0)
    }
}

impl<T> std::fmt::Debug for Run<T> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(formatter, "{:?}..#{}", self.start, self.end)
    }
}

impl<T> Eq for Id<T> {}

impl<T> PartialEq for Id<T> {
    fn eq(&self, other: &Self) -> bool {
        self.0 == other.0
    }
}

impl<T> std::hash::Hash for Id<T> {
    fn hash<H: std::hash::Hasher>(&self, state: &mut H) {
        self.0.hash(state);
    }
}
