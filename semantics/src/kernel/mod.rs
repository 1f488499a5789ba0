//! The vocabulary that every language is written in.
//!
//! A [`Language`] loads a program into a [`Machine`]. Each step of the machine fires one [`Rule`]
//! or gives a [`Stop`]. All that a rule needs from outside the machine comes from the [`Context`]:
//! the [`Host`], the [`Limits`], and the reading chosen for each open [`Question`].

mod context;
mod heap;
mod host;
mod language;
mod limit;
mod outcome;
mod question;
mod rule;
mod source;
mod state;

pub use context::Context;
pub use heap::{Handle, Heap, Trace};
pub use host::{FileError, Host, Store, StoreEntry, Timestamp};
pub use language::{Description, Engine, Language, Machine, PromptLine, PromptResult, Session};
pub use limit::{Limit, Limits};
pub use outcome::{Diagnostic, Status, Step, Stop};
pub use question::{Choice, Question, Reading, Readings};
pub use rule::{Rule, RuleKind};
pub use source::{FileId, Location, Source, Sources, Span};
pub use state::{Arrow, Diagram, Field, Table, abbreviate};

#[doc(hidden)]
pub use inventory;
#[doc(hidden)]
pub use {question::Registered as RegisteredQuestion, rule::Registered as RegisteredRule};
