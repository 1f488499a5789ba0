//! Symlah, with names resolved to cells and numbers kept as numbers.
//!
//! - A call copies no flow. Each variable has one cell, and a stamp tells which calls see it.
//! - The store is read on demand and written once, when the run ends.
//! - The usual shapes of statements have shortcuts that allocate nothing. Where one does not apply,
//!   the statement takes this engine's general path.

mod arithmetic;
mod associations;
mod calls;
mod code;
mod input_and_output;
mod links;
mod list;
mod machine;
mod memory;
mod names;
mod operators;
mod patterns;
mod places;
mod shortcuts;
mod storage;
mod value;
mod variables;

use conform_semantics::kernel::{Context, Engine, FileId, Stop};
use conform_semantics::symlah::{statics, syntax};

use machine::Machine;

/// The optimized engine for Symlah.
pub struct Symlah;

impl Engine for Symlah {
    fn run(&self, main: FileId, input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        let program = statics::load(main, context)?;
        let input = input.map(|input| syntax::parse_input(input, context)).transpose()?;
        let mut machine = Machine::new(program, context)?;
        let line = machine
            .take_input(&input.unwrap_or_default())
            .and_then(|()| machine.run())
            .and_then(|()| machine.output());
        // What was stored before a failure stays. After a limit the store has no meaning.
        if matches!(line, Ok(_) | Err(Stop::Failed(_))) {
            machine.write_back()?;
        }
        machine.context.print(&line?)
    }
}
