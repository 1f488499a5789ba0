//! CAL on an accumulator machine whose objects are flat rows of slots.
//!
//! | Part | Job |
//! |---|---|
//! | `cell`, `heap` | values; bump allocation and a copying collector |
//! | `shapes` | which name has which slot, and an object's parameters |
//! | `compiler` | expressions to the instructions of `code`, each body when it first runs |
//! | `machine`, `functions` | the loop; objects, their arguments and their parameters |
//! | `names` | rows, members and substitution |
//! | `values` | arithmetic, lists, and the view that the printer takes |
//!
//! A step is a line, or the start of a body or an argument.

mod cell;
mod code;
mod compiler;
mod functions;
mod heap;
mod machine;
mod names;
mod shapes;
mod values;

use conform_semantics::cal::syntax::{self, Code};
use conform_semantics::kernel::{Context, Engine, FileId, Stop};

/// The optimized engine for CAL.
pub struct Cal;

impl Engine for Cal {
    fn run(&self, main: FileId, _input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        let mut source = Code::default();
        let lines = syntax::parse(main, &mut source, context)?;
        let mut machine = machine::Machine::new(&source, &lines, context);
        lines.into_iter().try_for_each(|line| machine.line(line))
    }
}
