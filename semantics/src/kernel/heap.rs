//! A collected heap for machines whose objects are shared or can form cycles.
//!
//! Objects refer to each other by [`Handle`], so marking and dropping never recurse.

/// The address of an object in a [`Heap`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Handle(u32);

impl Handle {
    /// The address as a number. Addresses are reused after a collection.
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// An object that can live in a [`Heap`].
pub trait Trace {
    /// Appends every handle that the object holds.
    fn trace(&self, found: &mut Vec<Handle>);

    /// Roughly the bytes that the object owns outside itself, so that large garbage goes sooner.
    fn owned_bytes(&self) -> usize {
        0
    }
}

/// Objects of one type, reclaimed by mark and sweep when the machine asks between two steps.
#[derive(Clone, Debug)]
pub struct Heap<T> {
    slots: Vec<Option<T>>,
    free: Vec<Handle>,
    allocated: usize,
    allowance: usize,
}

/// Collecting more often than this many bytes apart costs more than it saves.
const LEAST_ALLOWANCE: usize = 1 << 20;
/// Garbage counts against the memory limit, so it may not grow with the live data for ever.
const MOST_ALLOWANCE: usize = 128 << 20;

impl<T> Default for Heap<T> {
    fn default() -> Self {
        Self { slots: Vec::new(), free: Vec::new(), allocated: 0, allowance: LEAST_ALLOWANCE }
    }
}

impl<T: Trace> Heap<T> {
    /// Stores an object. This never collects, so a rule's local handles stay valid.
    #[inline]
    pub fn allocate(&mut self, object: T) -> Handle {
        self.allocated += size_of::<T>() + object.owned_bytes();
        if let Some(handle) = self.free.pop() {
            self.slots[handle.index()] = Some(object);
            return handle;
        }
        self.slots.push(Some(object));
        Handle(self.slots.len() as u32 - 1)
    }

    /// Records that an object grew by `bytes` after it was allocated.
    pub fn grew(&mut self, bytes: usize) {
        self.allocated += bytes;
    }

    /// Whether enough was allocated since the last collection to pay for another.
    #[inline]
    pub fn wants_collection(&self) -> bool {
        self.allocated > self.allowance
    }

    /// Frees every object that `roots` do not reach. `root_bytes` is the size of what was
    /// searched for roots: counting it keeps the cost of a step independent of the call depth.
    pub fn collect(&mut self, roots: Vec<Handle>, root_bytes: usize) {
        let reached = self.reachable(roots);
        let mut live = root_bytes;
        self.slots.truncate(reached.iter().rposition(|it| *it).map_or(0, |last| last + 1));
        self.free.clear();
        for (index, slot) in self.slots.iter_mut().enumerate().rev() {
            match slot {
                Some(object) if reached[index] => live += size_of::<T>() + object.owned_bytes(),
                _ => {
                    *slot = None;
                    self.free.push(Handle(index as u32));
                }
            }
        }
        // A session goes on after a runaway, whose room must not count against later pieces.
        if self.slots.capacity() > 4 * (self.slots.len() + LEAST_ALLOWANCE / size_of::<T>().max(1))
        {
            self.slots.shrink_to_fit();
            self.free.shrink_to_fit();
        }
        // The sweep visits free slots too, so they must be paid for.
        let sweep = self.slots.len() * size_of::<T>() / 2;
        self.allocated = 0;
        self.allowance = live.max(sweep).clamp(LEAST_ALLOWANCE, MOST_ALLOWANCE);
    }

    /// For each address, whether `roots` reach it.
    pub fn reachable(&self, mut roots: Vec<Handle>) -> Vec<bool> {
        let mut reached = vec![false; self.slots.len()];
        while let Some(handle) = roots.pop() {
            if !std::mem::replace(&mut reached[handle.index()], true) {
                self[handle].trace(&mut roots);
            }
        }
        reached
    }

    /// Every object that has not been freed, by address.
    pub fn iter(&self) -> impl Iterator<Item = (Handle, &T)> {
        (0..).zip(&self.slots).filter_map(|(index, slot)| Some((Handle(index), slot.as_ref()?)))
    }
}

const DANGLING: &str = "the machine left a live handle out of its roots";

impl<T> std::ops::Index<Handle> for Heap<T> {
    type Output = T;

    #[inline]
    fn index(&self, handle: Handle) -> &T {
        self.slots[handle.index()].as_ref().expect(DANGLING)
    }
}

impl<T> std::ops::IndexMut<Handle> for Heap<T> {
    #[inline]
    fn index_mut(&mut self, handle: Handle) -> &mut T {
        self.slots[handle.index()].as_mut().expect(DANGLING)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    struct Link(Option<Handle>);

    impl Trace for Link {
        fn trace(&self, found: &mut Vec<Handle>) {
            found.extend(self.0);
        }
    }

    #[test]
    fn a_cycle_is_freed_and_its_address_reused() {
        let mut heap = Heap::default();
        let kept = heap.allocate(Link(None));
        let cycle = heap.allocate(Link(None));
        heap[cycle].0 = Some(cycle);
        heap.collect(vec![kept], 0);
        assert_eq!(heap.iter().map(|(handle, _)| handle).collect::<Vec<_>>(), [kept]);
        assert_eq!(heap.allocate(Link(None)), cycle);
    }

    #[test]
    fn a_long_chain_survives_without_recursion() {
        let mut heap = Heap::default();
        let head = (0..1_000_000).fold(None, |next, _| Some(heap.allocate(Link(next))));
        assert!(heap.wants_collection());
        heap.collect(head.into_iter().collect(), 0);
        assert_eq!(heap.iter().count(), 1_000_000);
        assert!(!heap.wants_collection());
    }
}
