//! Symbolprose on a register machine.
//!
//! | Part | Job |
//! |---|---|
//! | `value`, `list` | numerals kept as numbers; lists and texts that grow in place |
//! | `compiler` | graphs to the instructions of `code`, with calls of the library resolved |
//! | `variables` | which variables need a first value |
//! | `works`, `select` | threaded code for the instructions where they meet only numbers |
//! | `machine` | every instruction in full |
//! | `library` | the 21 functions |
//!
//! A step is a call or an edge that is followed.

mod code;
mod compiler;
mod library;
mod list;
mod machine;
mod select;
mod value;
mod variables;
mod works;

pub(crate) use variables::library_variable;

use conform_semantics::kernel::{Context, Engine, FileId, Stop};
use conform_semantics::symbolprose::{statics, syntax};

/// The optimized engine for Symbolprose.
pub struct Symbolprose {
    /// Whether expressions are rewritten first.
    pub rewrites: bool,
}

impl Engine for Symbolprose {
    fn run(&self, main: FileId, input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        let mut program = statics::check(&syntax::read(main, context)?, context)?;
        let input = value::Value::of_term(&syntax::read_input(input, context)?);
        if self.rewrites {
            crate::rewrite::symbolprose::improve(&mut program);
        }
        let result = machine::run(&compiler::compile(&program), &program, input, context)?;
        context.print(&result.line(context)?)
    }
}
