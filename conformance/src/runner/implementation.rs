//! What the runner needs from anything that runs programs.

use anyhow::Result;
use conform_reference::{Captured, Scenario};
use conform_semantics::kernel::{Engine, Status, Stop};

use crate::Entry;
use crate::suite::{Case, Expectation};

/// Something that runs programs: one of our engines, a command, or a server.
pub trait Implementation: Sync {
    /// What to call it in reports.
    fn name(&self) -> String;

    /// Why it cannot be given this case, if it cannot.
    fn lacks(&self, _case: &Case) -> Option<String> {
        None
    }

    /// The optimized engine that it is, if it is one. Then its store and its limits can be seen.
    fn engine(&self, _entry: &Entry) -> Result<Option<&'static dyn Engine>> {
        Ok(None)
    }

    /// What it does in each run of a scenario. It may stop after a run that was not orderly.
    /// An error means that no scenario can be run.
    fn play(&self, entry: &Entry, scenario: &Scenario) -> Result<Vec<Observed>>;
}

/// How a run of an implementation ended.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Ending {
    /// With a known status.
    Status(Status),
    /// With an orderly error that may be `failed` or `rejected`.
    Error,
    /// Not in an orderly way, for this reason.
    Crash(String),
    /// Not before its deadline.
    Timeout,
    /// It was ended because it printed more than is kept.
    Flood,
}

impl std::fmt::Display for Ending {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.write_str(match self {
            Self::Status(status) => status.name(),
            Self::Error => "error",
            Self::Crash(_) => "crash",
            Self::Timeout => "timeout",
            Self::Flood => "flood",
        })
    }
}

/// One run, as seen from outside.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Observed {
    /// The standard output, which need not be text.
    pub stdout: Vec<u8>,
    /// Evidence for the reader. No verdict depends on it.
    pub stderr: Vec<u8>,
    /// How the run ended.
    pub ending: Ending,
    /// The id of the error's rule and the error's class. Only our own engines tell them.
    pub error: Option<[&'static str; 2]>,
}

impl Observed {
    /// A run of a foreign implementation.
    pub fn new(stdout: Vec<u8>, stderr: Vec<u8>, ending: Ending) -> Self {
        Self { stdout, stderr, ending, error: None }
    }

    /// Whether the run did what is expected. A run that met a limit never does.
    pub fn meets(&self, expected: &Expectation) -> bool {
        self.has_status(expected.status)
            && self.stdout == expected.stdout.as_bytes()
            && self
                .error
                .zip(expected.error.as_deref())
                .is_none_or(|(names, it)| names.contains(&it))
    }

    /// Whether the run may have ended with this status, other than `limit`.
    pub fn has_status(&self, expected: Status) -> bool {
        match self.ending {
            Ending::Status(status) => status == expected && status != Status::Limit,
            Ending::Error => matches!(expected, Status::Failed | Status::Rejected),
            _ => false,
        }
    }
}

impl From<&Captured> for Observed {
    fn from(run: &Captured) -> Self {
        let stop = run.outcome.stop.as_ref();
        let message = stop.map(Stop::to_string).unwrap_or_default();
        let ending = match (run.outcome.status(), stop) {
            (Some(status), _) => Ending::Status(status),
            (None, Some(Stop::Interrupted)) => Ending::Timeout,
            (None, _) => Ending::Crash(message.clone()),
        };
        let error = stop.and_then(Stop::diagnostic).map(|error| [error.rule.id, error.class]);
        Self { stdout: run.stdout.clone().into(), stderr: message.into(), ending, error }
    }
}
