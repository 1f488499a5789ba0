//! Runs any semantics: the step loop, traces, coverage, the exploration of readings, and hosts.

mod conditions;
mod coverage;
mod explore;
pub mod host;
pub mod memory;
mod run;
mod scenario;
mod session;
pub mod svmp;
pub mod text;
mod trace;

pub use conditions::conditions;
pub use coverage::{Coverage, Exercised};
pub use explore::{Branch, Exploration, Parting, Ways, explore, first_parting};
pub use run::{Observer, Outcome, Program, Reference, Settings, drive, run, run_engine};
pub use scenario::{Captured, Scenario};
pub use session::{enter, play_session};
pub use trace::{TraceStep, Tracer};
