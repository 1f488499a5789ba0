//! Allium: an imperative language whose types have bounds and declared conversions.
//!
//! In the notation of the transition rules, a state is a control and a continuation `K`. `ρ` gives
//! each variable its cell, and `σ` gives each address its value. An address `@a` is a cell and a
//! path of positions inside it.
//!
//! | Control | Meaning |
//! |---|---|
//! | `s ▷ K`, `e ▷ K` | the statement `s` is to be executed, or the expression `e` evaluated |
//! | `&p ▷ K` | the place `p` is to be located |
//! | `v ◁ K` | the value or address `v` goes to the hole `□` of the first frame of `K` |
//! | `done ◁ K` | a statement has ended |
//! | `break ↑ K`, `continue ↑ K` | a jump is leaving `K` |
//!
//! Another engine can share [`syntax`] and [`statics`].

mod machine;
pub mod questions;
pub mod rules;
mod session;
pub mod statics;
pub mod syntax;

use crate::kernel::{Context, Description, FileId, Language, Machine, Session, Stop};

/// The Allium language.
pub struct Allium;

impl Language for Allium {
    fn description(&self) -> Description {
        Description {
            id: "allium",
            name: "Allium",
            extensions: &["am"],
            document: "Allium: Language Summary and Example Programs",
        }
    }

    fn load(
        &self,
        main: FileId,
        _input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        Ok(start(statics::check(main, context)?))
    }

    fn session(&self) -> Option<Box<dyn Session>> {
        Some(Box::new(session::Interactive::default()))
    }
}

/// The first state of a checked program.
pub fn start(program: statics::Program) -> Box<dyn Machine> {
    let mut state = machine::State::default();
    state.start(program);
    Box::new(state)
}
