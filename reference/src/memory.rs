//! Measures memory per thread, so that one limit serves every language and engine, and runs on
//! different threads do not disturb each other.
//!
//! A program enforces the memory limit by installing the allocator:
//!
//! ```
//! use conform_reference::memory::{Metered, in_use};
//!
//! #[global_allocator]
//! static ALLOCATOR: Metered = Metered;
//!
//! let before = in_use();
//! let block = std::hint::black_box(vec![0_u8; 1 << 20]);
//! assert!(in_use() - before >= block.len());
//! drop(block);
//! assert_eq!(in_use(), before);
//! ```

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

thread_local! {
    // It starts high because a thread may free blocks that another allocated.
    static BALANCE: Cell<usize> = const { Cell::new(usize::MAX / 2) };
}

/// A gauge of this thread's memory. Only the difference between two readings has a meaning, and
/// it is always zero unless [`Metered`] is the global allocator.
#[inline]
pub fn in_use() -> usize {
    BALANCE.get()
}

/// What a block costs the system allocator, header and rounding included.
#[inline]
fn footprint(size: usize) -> usize {
    ((size + 23) & !15).max(32)
}

#[inline]
fn record(allocated: usize, freed: usize) {
    BALANCE.set(BALANCE.get().wrapping_add(allocated).wrapping_sub(freed));
}

/// The system allocator, with a count of the bytes that each thread holds.
pub struct Metered;

// SAFETY: every call goes to `System` with its arguments unchanged, and the counter is a plain
// thread-local cell that neither allocates nor has a destructor.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Metered {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        record(footprint(layout.size()), 0);
        unsafe { System.alloc(layout) }
    }

    #[inline]
    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        record(footprint(layout.size()), 0);
        unsafe { System.alloc_zeroed(layout) }
    }

    #[inline]
    unsafe fn dealloc(&self, block: *mut u8, layout: Layout) {
        record(0, footprint(layout.size()));
        unsafe { System.dealloc(block, layout) }
    }

    #[inline]
    unsafe fn realloc(&self, block: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        record(footprint(new_size), footprint(layout.size()));
        unsafe { System.realloc(block, layout, new_size) }
    }
}
