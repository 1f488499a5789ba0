//! The ways in which a step or a run can end.

use super::{Limit, Rule, Span};

/// The rule that a step fired, or why the run cannot go on.
pub type Step = Result<&'static Rule, Stop>;

/// An error in a program.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Diagnostic {
    /// The rule that raised it.
    pub rule: &'static Rule,
    /// The text at fault.
    pub span: Span,
    /// The cause, for people. Cases never compare it.
    pub message: String,
    /// The class of the error, which engines must agree on. It is the rule's id unless the
    /// language has error classes of its own.
    pub class: &'static str,
}

impl Diagnostic {
    /// An error whose class is the id of its rule.
    pub fn new(rule: &'static Rule, span: Span, message: impl Into<String>) -> Self {
        Self { rule, span, message: message.into(), class: rule.id }
    }
}

/// Why a run ended before its program did.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Stop {
    /// A run-time error of the program.
    Failed(Box<Diagnostic>),
    /// A syntax or static error: nothing ran.
    Rejected(Box<Diagnostic>),
    /// A resource ran out, which says nothing about the program's meaning.
    Limit(Limit),
    /// No rule applies. This is a bug in the semantics, never in the program.
    Stuck(Box<str>),
    /// The surroundings broke or cannot serve the request: a closed pipe, a full disk.
    Host(Box<str>),
    /// The user or a tool asked the run to stop.
    Interrupted,
}

impl Stop {
    /// A state to which no rule applies.
    #[cold]
    pub fn stuck(description: impl Into<Box<str>>) -> Self {
        Self::Stuck(description.into())
    }

    /// A fault of the surroundings.
    #[cold]
    pub fn host(description: impl std::fmt::Display) -> Self {
        Self::Host(description.to_string().into())
    }

    /// The same error, in one of the language's own error classes.
    #[must_use]
    pub fn with_class(mut self, class: &'static str) -> Self {
        if let Self::Failed(diagnostic) | Self::Rejected(diagnostic) = &mut self {
            diagnostic.class = class;
        }
        self
    }

    /// The program's error, if that is why the run stopped.
    pub fn diagnostic(&self) -> Option<&Diagnostic> {
        match self {
            Self::Failed(diagnostic) | Self::Rejected(diagnostic) => Some(diagnostic),
            _ => None,
        }
    }

    /// The status of a run that stops so. There is none when the cause lies outside the program.
    pub fn status(&self) -> Option<Status> {
        match self {
            Self::Failed(_) => Some(Status::Failed),
            Self::Rejected(_) => Some(Status::Rejected),
            Self::Limit(_) => Some(Status::Limit),
            Self::Stuck(_) | Self::Host(_) | Self::Interrupted => None,
        }
    }
}

impl From<Limit> for Stop {
    fn from(limit: Limit) -> Self {
        Self::Limit(limit)
    }
}

impl std::fmt::Display for Stop {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Failed(error) => {
                write!(formatter, "failed: {} [{}]", error.message, error.rule.id)
            }
            Self::Rejected(error) => {
                write!(formatter, "rejected: {} [{}]", error.message, error.rule.id)
            }
            Self::Limit(limit) => write!(formatter, "limit: {limit}"),
            Self::Stuck(state) => write!(formatter, "stuck, which is a bug in conform: {state}"),
            Self::Host(cause) => formatter.write_str(cause),
            Self::Interrupted => formatter.write_str("interrupted"),
        }
    }
}

impl std::error::Error for Stop {}

/// How a program's run ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Status {
    /// It ran to its end.
    Ok,
    /// A run-time error. What was printed before stays.
    Failed,
    /// A syntax or static error. Nothing ran.
    Rejected,
    /// A resource ran out: inconclusive, never a pass.
    Limit,
}

impl Status {
    /// Every status.
    pub const ALL: [Self; 4] = [Self::Ok, Self::Failed, Self::Rejected, Self::Limit];

    /// The status as case files spell it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ok => "ok",
            Self::Failed => "failed",
            Self::Rejected => "rejected",
            Self::Limit => "limit",
        }
    }

    /// The exit code of `conform exec`.
    pub fn exit_code(self) -> u8 {
        match self {
            Self::Ok => 0,
            Self::Failed => 1,
            Self::Rejected => 3,
            Self::Limit => 4,
        }
    }
}

impl std::fmt::Display for Status {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.pad(self.name())
    }
}
