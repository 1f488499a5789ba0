//! What `conform check` and `conform prove` ask of a language, and the z3 work behind them.
//!
//! An [`Analysis`] judges one program, and a [`Claim`] is about all programs. A language brings
//! either through its [`Entry`](crate::Entry).

pub mod allium;
#[cfg(feature = "z3")]
pub mod query;

use std::sync::Arc;
use std::sync::mpsc::{Sender, channel};
use std::time::{Duration, Instant};

use conform_semantics::kernel::{Context, FileId, Limits, Rule, Span, Stop};

/// What is said where z3 is needed and was left out of the build.
pub const MISSING: &str =
    "this build has no z3; build it with the default features, after scripts/setup";

/// The version of z3, if it is in the build.
pub fn version() -> Option<String> {
    #[cfg(feature = "z3")]
    return Some(z3::full_version().trim_start_matches("Z3 ").to_owned());
    #[cfg(not(feature = "z3"))]
    None
}

/// How an attempt at a proof ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Answer {
    /// There is no counterexample.
    Proved,
    /// There is this one.
    Refuted(String),
    /// Neither was shown, for this reason.
    Unknown(String),
}

impl Answer {
    /// The answer when time has run out.
    pub fn late() -> Self {
        Self::Unknown("the deadline passed; --timeout sets it".into())
    }

    /// The counterexample or the reason.
    pub fn detail(&self) -> Option<&str> {
        match self {
            Self::Proved => None,
            Self::Refuted(detail) | Self::Unknown(detail) => Some(detail),
        }
    }
}

/// What a language can say of a program beyond accepting it.
pub trait Analysis: Sync {
    /// Checks a program as [`Language::load`](conform_semantics::kernel::Language::load) would.
    fn read(&self, main: FileId, context: &mut Context) -> Result<Box<dyn Checked>, Stop>;
}

/// A program that meets its static rules.
pub trait Checked: Send + Sync {
    /// The typing derivation, each conclusion before its premises.
    fn derivation(&self) -> Vec<Judgment>;

    /// The types that the program declares.
    fn types(&self) -> Vec<TypeSummary>;

    /// The operations that could fail, in the order of the text, judged under the default readings.
    fn operations(&self, deadline: Instant) -> Vec<Operation>;
}

/// One step of a derivation.
#[derive(Clone, Debug)]
pub struct Judgment {
    /// How many conclusions it is a premise of.
    pub depth: usize,
    /// The rule.
    pub rule: &'static Rule,
    /// The text that it is about.
    pub span: Span,
    /// The type, unless the text is a statement.
    pub type_name: Option<String>,
}

/// A declared type.
#[derive(Clone, Debug)]
pub struct TypeSummary {
    /// Its name.
    pub name: String,
    /// Its values, in a few words.
    pub values: String,
    /// The bits of a value, if their number is fixed.
    pub bits: Option<u128>,
}

/// A place in a program where a run could fail.
#[derive(Clone, Debug)]
pub struct Operation {
    /// What it is, in one word.
    pub kind: &'static str,
    /// Its text.
    pub span: Span,
    /// Whether it is safe. It is refuted only by a run of the reference that fails there.
    pub answer: Answer,
    /// The rule by which that run failed.
    pub failed_by: Option<&'static Rule>,
}

/// Whose word a claim is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Claimant {
    /// The language's document, as it is written. A refutation is a finding about the document.
    Document,
    /// This project. It has to be proved.
    Project,
}

/// Something that `conform prove` tries to prove.
pub struct Claim {
    /// The heading that it is listed under.
    pub topic: &'static str,
    /// A name that is unique among its language's claims of the same claimant.
    pub name: String,
    /// Whose word it is.
    pub claimant: Claimant,
    /// What it says.
    pub statement: String,
    /// The rule that it is about, if it is about one.
    pub rule: Option<&'static Rule>,
    /// The attempt, which is given a deadline and a thread of its own.
    pub attempt: Arc<dyn Fn(Instant) -> Answer + Send + Sync>,
}

impl Claim {
    /// Makes the attempt, and waits for it no longer than `time`.
    pub fn decide(&self, time: Duration) -> Answer {
        let attempt = self.attempt.clone();
        within(time, move |deadline| attempt(deadline))
    }
}

/// Makes an attempt, which is given its deadline, and waits for it no longer than `time`.
pub fn within(time: Duration, attempt: impl FnOnce(Instant) -> Answer + Send + 'static) -> Answer {
    let deadline = after(time);
    let answers = until(deadline, move |answers| drop(answers.send(attempt(deadline))));
    answers.into_iter().next().unwrap_or_else(Answer::late)
}

/// The deadline after some time, or after a year if the clock cannot count that far.
pub fn after(time: Duration) -> Instant {
    Instant::now() + time.min(Duration::from_secs(365 * 24 * 60 * 60))
}

/// What `work` sends before the deadline. z3 has been known to ignore its own limits, so the work
/// runs on another thread, which is left behind if it does not end.
fn until<T: Send + 'static>(
    deadline: Instant,
    work: impl FnOnce(Sender<T>) + Send + 'static,
) -> Vec<T> {
    const GRACE: Duration = Duration::from_millis(250);
    let (sender, receiver) = channel();
    let worker = std::thread::Builder::new().stack_size(Limits::STACK).spawn(move || work(sender));
    let left = || (deadline + GRACE).saturating_duration_since(Instant::now());
    let sent = std::iter::from_fn(|| receiver.recv_timeout(left()).ok()).collect();
    if let Some(Err(panic)) = worker.ok().filter(|_| !left().is_zero()).map(|it| it.join()) {
        std::panic::resume_unwind(panic);
    }
    sent
}
