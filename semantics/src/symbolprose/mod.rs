//! Symbolprose: programs are graphs whose edges assign and compare S-expressions.
//!
//! In the notation of the rules, a state is a control and a continuation `K`, inside the current
//! activation, whose variables are `σ`:
//!
//! | Control | Meaning |
//! |---|---|
//! | `at n` | the run has arrived at node `n` |
//! | `try es` | the edges `es` of the current node are still to be tried |
//! | `is → n` | the instructions `is` remain before the edge leads to `n` |
//! | `e ▷ K` | the expression `e` is to be evaluated |
//! | `v ◁ K` | the value `v` goes to the hole `□` of the first frame of `K` |

mod machine;
pub mod number;
pub mod questions;
pub mod rules;
pub mod statics;
pub mod syntax;
pub mod text;

use crate::kernel::{Context, Description, FileId, Language, Machine, Stop};

/// The Symbolprose language.
pub struct Symbolprose;

impl Language for Symbolprose {
    fn description(&self) -> Description {
        Description {
            id: "symbolprose",
            name: "Symbolprose",
            extensions: &["symbolprose"],
            document: "Introduction to Symbolprose",
        }
    }

    fn load(
        &self,
        main: FileId,
        input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        let program = statics::check(&syntax::read(main, context)?, context)?;
        let input = syntax::read_input(input, context)?;
        Ok(Box::new(machine::State::new(program, &input)))
    }
}
