//! A second, fast implementation of each language, as an
//! [`Engine`](conform_semantics::kernel::Engine).
//!
//! An engine shares syntax, static checks and host libraries with the reference. It shares no
//! evaluation and no arithmetic, so that a fault in either shows as a disagreement. It implements
//! the default readings only.
//!
//! An engine has no rule-sized steps. It counts at least one step for each call and each turn of a
//! loop, and checks memory as often, so that a runaway program still ends with a limit. Its errors
//! have the class that the reference gives them.

pub mod allium;
pub mod cal;
pub mod rewrite;
pub mod symbolprose;
pub mod symlah;
pub mod sympl;
mod threaded;
