//! Symlah: a program is a sequence of statements over lists of text, which outlive the run.
//!
//! In the notation of the rules:
//!
//! | Symbol | Meaning |
//! |---|---|
//! | `⟦a⟧` | the values of the argument `a`; `⟦a⟧₁` is the first, or `ε` if there is none |
//! | `ε` | the empty value, which is false |
//! | `φ`, `σ`, `λ` | the flow of the current call, the stored variables, the stored links |
//! | `r ⇐ vs` | the result `vs` overwrites the first slots of `r` in the flow |
//! | `r ≔ vs` | the result `vs` replaces `r` in the flow |
//! | `K` | the calls that wait for the current one |
//!
//! Unless a rule says otherwise, the run goes on with the next statement.

pub mod clock;
pub mod effort;
mod machine;
pub mod number;
pub mod pattern;
pub mod program_name;
pub mod questions;
pub mod rules;
pub mod statics;
pub mod store;
pub mod syntax;

use crate::kernel::{Context, Description, FileId, Language, Machine, Session, Stop};

/// The value in one slot of a variable.
pub type Text = std::rc::Rc<str>;

/// The Symlah language.
pub struct Symlah;

impl Language for Symlah {
    fn description(&self) -> Description {
        Description {
            id: "symlah",
            name: "Symlah",
            extensions: &["symlah", ""],
            document: "The Sym Lah language",
        }
    }

    fn load(
        &self,
        main: FileId,
        input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        let program = statics::load(main, context)?;
        let input = input.map(|input| syntax::parse_input(input, context)).transpose()?;
        Ok(Box::new(machine::State::new(program, input.unwrap_or_default())))
    }

    fn session(&self) -> Option<Box<dyn Session>> {
        Some(Box::new(machine::State::interactive()))
    }
}
