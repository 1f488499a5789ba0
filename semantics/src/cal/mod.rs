//! CAL, the Common Abstract Language: one expression a line, over value, transient and lazy objects.
//!
//! In the notation of the rules, `σ` is the symbol table in force and `K` the continuation. An
//! object `⟨ps, b, τ⟩` has parameters `ps`, a body `b` in its brackets, and a table `τ`.
//!
//! | Control | Meaning |
//! |---|---|
//! | `e ▷ K` | the expression `e` is to be evaluated |
//! | `e ▹ K` | the same, but a transient object that `e` names is not run |
//! | `v ◁ K` | the value `v` goes to the hole `□` of the first frame of `K` |
//! | `error m` | the line is abandoned with the message `m` |

mod machine;
pub mod number;
pub mod questions;
pub mod rules;
pub mod show;
pub mod statics;
pub mod syntax;
mod transcript;

use crate::kernel::{Context, Description, FileId, Language, Machine, PromptLine, Session, Stop};

/// The CAL language.
pub struct Cal;

impl Language for Cal {
    fn description(&self) -> Description {
        Description {
            id: "cal",
            name: "CAL",
            extensions: &["cal"],
            document: "Common Abstract Language",
        }
    }

    fn load(
        &self,
        main: FileId,
        _input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        let mut state = machine::State::new();
        state.enter(main, context)?;
        Ok(Box::new(state))
    }

    fn session(&self) -> Option<Box<dyn Session>> {
        Some(Box::new(machine::State::new()))
    }

    fn prompt_line(&self, line: &str) -> Option<PromptLine> {
        transcript::read(line)
    }
}
