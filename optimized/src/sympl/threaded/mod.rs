//! Threaded code: each instruction is the address of a routine that ends by calling the next.
//!
//! An optimizing build turns those calls into jumps, with the state in machine registers. Nothing
//! depends on that: a routine returns when its fuel is used up, which bounds the Rust stack.
//!
//! A routine is one of `routines`, specialized by `select` for the kinds of its operands.

mod routines;
mod select;
mod thread;

pub use thread::{Threaded, run};
