//! Cells, closures and the library's objects, reclaimed by marking. Nothing ever moves.
//!
//! Addresses are indexes, so a fault in the collector gives a wrong value and never touches foreign
//! memory. Allocation never collects: the machine does, before an instruction that allocates.

mod elements;
mod objects;
mod words;

use conform_semantics::kernel::Limit;
use conform_semantics::sympl::library::{Interned, Object, Runtime, Scalar, View};

pub use elements::{Property, Walked};
use objects::Objects;
use words::Words;

use super::value::{Header, Value, tag};

/// The least allocation between two collections. It fits in a second-level cache.
const LEAST_ALLOWANCE: usize = 256 << 10;
/// The most words to hand out at once, so that the count of bytes keeps up.
const LONGEST_RUN: usize = 2048;
/// With debug assertions, a run's first allocations each bring a collection. So every small case
/// and generated program tests the roots.
const EAGER_COLLECTIONS: u32 = if cfg!(debug_assertions) { 200 } else { 0 };

pub struct Heap {
    words: Words,
    objects: Objects,
    interned: Interned,
    /// The bytes handed out since the last collection, and how many may be.
    allocated: usize,
    allowance: usize,
    /// Garbage counts against the memory limit, so it gets only a share.
    most_allowance: usize,
    eager_collections: u32,
}

impl Heap {
    pub fn new(memory_limit: usize) -> Self {
        Self {
            words: Words::default(),
            objects: Objects::default(),
            interned: Interned::default(),
            allocated: 0,
            allowance: if EAGER_COLLECTIONS > 0 { 0 } else { LEAST_ALLOWANCE },
            eager_collections: EAGER_COLLECTIONS,
            most_allowance: (memory_limit / 8).max(LEAST_ALLOWANCE),
        }
    }

    /// Makes sure that the next allocation of this many words succeeds.
    pub fn make_room(&mut self, words: usize) -> Result<(), Limit> {
        self.allocated +=
            self.words.make_room(words, self.allowance.min(LONGEST_RUN))? * size_of::<Value>();
        Ok(())
    }

    /// A new cell, if there is room.
    #[inline(always)]
    pub fn try_cons(&mut self, first: Value, rest: Value) -> Option<Value> {
        let (address, cell) = self.words.take(2)?;
        cell.copy_from_slice(&[first, rest]);
        Some(Value::new(tag::CONS, address))
    }

    pub fn cons(&mut self, first: Value, rest: Value) -> Result<Value, Limit> {
        self.make_room(2)?;
        self.try_cons(first, rest).ok_or(words::FULL)
    }

    /// A new closure, if there is room. Its captures are still to be set.
    #[inline(always)]
    pub fn try_closure(&mut self, header: Header, captures: usize) -> Option<Value> {
        let (address, words) = self.words.take(1 + captures)?;
        *words.first_mut()? = header.word();
        Some(Value::new(tag::CLOSURE, address))
    }

    pub fn closure(&mut self, header: Header, captures: usize) -> Result<Value, Limit> {
        self.make_room(1 + captures)?;
        self.try_closure(header, captures).ok_or(words::FULL)
    }

    /// A word of a cell or closure.
    #[inline(always)]
    pub fn field(&self, owner: Value, index: usize) -> Option<Value> {
        self.words.all.get(owner.payload() as usize + index).copied()
    }

    #[inline(always)]
    pub fn set_field(&mut self, owner: Value, index: usize, value: Value) -> Option<()> {
        *self.words.all.get_mut(owner.payload() as usize + index)? = value;
        Some(())
    }

    /// The header of a value, if it is a closure.
    #[inline(always)]
    pub fn header(&self, value: Value) -> Option<Header> {
        self.words.all.get(value.tagged(tag::CLOSURE)?).map(|word| Header::of(*word))
    }

    /// A word that two values share exactly if their types are the same.
    #[inline(always)]
    pub fn shape(&self, value: Value) -> Value {
        let detail = match value.tag() {
            tag::CLOSURE => self.header(value).map_or(0, |header| header.arity),
            tag::OBJECT => self.objects.entries[value.payload() as usize].packed_type,
            _ => 0,
        };
        Value::new(value.tag().min(tag::DOUBLE), detail)
    }

    #[inline]
    pub fn wants_collection(&self) -> bool {
        self.allocated > self.allowance
    }

    /// Frees what `roots` do not reach. `root_bytes` is the size of what was searched for them, and
    /// `captures` tells how many a closure has.
    pub fn collect(
        &mut self,
        roots: impl Iterator<Item = Value>,
        root_bytes: usize,
        captures: impl Fn(Header) -> usize,
    ) {
        self.words.clear_marks();
        let mut pending = Vec::new();
        for root in roots {
            self.mark(root, &mut pending, &captures);
            while let Some(value) = pending.pop() {
                self.mark(value, &mut pending, &captures);
            }
        }
        let live = root_bytes + self.words.restart() + self.objects.sweep();
        self.allocated = 0;
        self.eager_collections = self.eager_collections.saturating_sub(1);
        if self.eager_collections == 0 {
            self.allowance = live.clamp(LEAST_ALLOWANCE, self.most_allowance);
        }
    }

    #[inline]
    fn mark(
        &mut self,
        mut value: Value,
        pending: &mut Vec<Value>,
        captures: impl Fn(Header) -> usize,
    ) {
        let mut keep = |inner: Value| {
            if (tag::CONS..=tag::OBJECT).contains(&inner.tag()) {
                pending.push(inner);
            }
        };
        while let Some(cell) = value.tagged(tag::CONS).filter(|cell| self.words.mark(*cell)) {
            keep(self.words.all[cell]);
            value = self.words.all[cell + 1];
        }
        let address = value.payload() as usize;
        match value.tag() {
            tag::CLOSURE if self.words.mark(address) => {
                let last = address + captures(Header::of(self.words.all[address]));
                for word in address + 1..=last {
                    self.words.mark(word);
                    keep(self.words.all[word]);
                }
            }
            tag::STRING | tag::OBJECT => self.objects.mark(address, keep),
            _ => {}
        }
    }
}

impl Runtime for Heap {
    type Value = Value;

    #[inline(always)]
    fn view(&self, value: Value) -> View<'_, Value> {
        let address = value.payload() as usize;
        match value.tag() {
            tag::CONS => View::Cons(self.words.all[address], self.words.all[address + 1]),
            tag::CLOSURE => View::Function(Header::of(self.words.all[address]).arity as usize),
            tag::STRING | tag::OBJECT => View::Object(&self.objects.entries[address].object),
            _ => View::Scalar(value.as_scalar().unwrap_or(Scalar::Nil)),
        }
    }

    fn identity(&self, value: Value) -> usize {
        2 * value.payload() as usize + usize::from(value.tag() >= tag::STRING)
    }

    #[inline]
    fn scalar(&mut self, scalar: Scalar) -> Value {
        scalar.into()
    }

    #[inline]
    fn allocate(&mut self, object: Object<Value>) -> Value {
        self.allocated += objects::size(&object);
        let is_string = matches!(object, Object::String(_));
        let address = self.objects.add(object);
        if is_string {
            return Value::new(tag::STRING, address);
        }
        let value = Value::new(tag::OBJECT, address);
        self.describe(value);
        value
    }

    #[inline]
    fn object_mut(&mut self, value: Value) -> Option<&mut Object<Value>> {
        let is_object = matches!(value.tag(), tag::STRING | tag::OBJECT);
        is_object.then(|| &mut self.objects.entries[value.payload() as usize].object)
    }

    fn cons_mut(&mut self, value: Value) -> Option<(&mut Value, &mut Value)> {
        let [first, rest] = self.words.all[value.tagged(tag::CONS)?..].first_chunk_mut()?;
        Some((first, rest))
    }

    #[inline]
    fn grew(&mut self, bytes: usize) {
        self.allocated += bytes;
    }

    #[inline]
    fn interned(&self) -> &Interned {
        &self.interned
    }

    fn interned_mut(&mut self) -> &mut Interned {
        &mut self.interned
    }
}
