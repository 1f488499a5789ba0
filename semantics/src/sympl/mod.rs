//! Sympl: a small Lisp whose objects and library are those of .NET.
//!
//! In the notation of the rules, a state is a control and a continuation `K`. The variables of the
//! running function are `ρ`, and those of the files and namespaces are `G`.
//!
//! | Control | Meaning |
//! |---|---|
//! | `e ▷ K` | the expression `e` is to be evaluated |
//! | `v ◁ K` | the value `v` goes to the hole `□` of the first frame of `K` |
//! | `x ↑ K` | the exit `x` (`break v`, `continue`, `return v` or `throw v`) is leaving `K` |
//!
//! `raise C` stands for `throw v ↑ K` with a new exception `v` of the class `C`. If `K` has no
//! `try`, the run fails at once.
//!
//! Another engine can share [`syntax`], [`statics`], [`files`], [`library`] and [`messages`].

pub mod files;
pub mod library;
mod machine;
pub mod messages;
pub mod questions;
pub mod rules;
mod session;
pub mod statics;
pub mod syntax;

use crate::kernel::{Context, Description, FileId, Language, Machine, Session, Stop};

/// The Sympl language.
pub struct Sympl;

impl Language for Sympl {
    fn description(&self) -> Description {
        Description {
            id: "sympl",
            name: "Sympl",
            extensions: &["sympl"],
            document: "SymPL Implementation on the Dynamic Language Runtime",
        }
    }

    fn load(
        &self,
        main: FileId,
        _input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        let mut state = machine::State::default();
        let scope = state.program.add_scope();
        let name = context.sources().get(main).map(|source| source.name.clone());
        state.files.extend(name.map(|name| (name, machine::File { scope, is_running: true })));
        state.start(main, scope, context)?;
        Ok(Box::new(state))
    }

    fn session(&self) -> Option<Box<dyn Session>> {
        Some(Box::new(session::Interactive::default()))
    }
}
