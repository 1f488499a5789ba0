//! Sympl on a register machine with threaded code.
//!
//! | Part | Job |
//! |---|---|
//! | `value`, `operators` | one word for any value, and the arithmetic on such words |
//! | `heap` | bump allocation between the marks of the last collection |
//! | `compiler` | checked forms to the instructions of `code`, one function at its first call |
//! | `machine` | the state of a run, and all that is rare or long: errors, imports, the library |
//! | `threaded` | runs the common cases of instructions; the only `unsafe` is in its `thread` |
//!
//! A step is a call, a return, a jump that is taken, or an instruction that `machine` runs.

mod code;
mod compiler;
mod heap;
mod machine;
mod operators;
mod statics;
mod threaded;
mod value;

use conform_semantics::kernel::{Context, Engine, FileId, Stop};

/// The optimized engine for Sympl.
pub struct Sympl {
    /// Whether the expressions of each file are rewritten before it runs.
    pub rewrites: bool,
}

impl Engine for Sympl {
    fn run(&self, main: FileId, _input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        machine::Machine::load(main, self.rewrites, context)?.run(context)
    }
}
