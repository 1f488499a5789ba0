//! Allium on a register machine. Types are static, so numbers are bare words.
//!
//! | Part | Job |
//! |---|---|
//! | `value` | arrays, tuples and references, which have a stack of their own |
//! | `layout` | which register each variable has |
//! | `compiler` | the typed program to the instructions of `code` |
//! | `works`, `select` | the common case of each instruction, as threaded code |
//! | `machine` | the state, and the loop that takes over where a thread stops |
//! | `operations`, `faults` | all that is rare or long, and the errors |
//!
//! A step is a call or a jump that is taken.

mod code;
mod compiler;
mod faults;
mod layout;
mod machine;
mod operations;
mod select;
mod value;
mod works;

use conform_semantics::allium::statics;
use conform_semantics::kernel::{Context, Engine, FileId, Stop};

/// The optimized engine for Allium.
pub struct Allium {
    /// Whether expressions are rewritten first.
    pub rewrites: bool,
}

impl Engine for Allium {
    fn run(&self, main: FileId, _input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        let mut program = statics::check(main, context)?;
        let trusted = self.rewrites.then(|| crate::rewrite::allium::improve(&mut program));
        let code = compiler::compile(&program, &trusted.unwrap_or_default())?;
        machine::Machine::new(&program, &code, context).run()
    }
}
