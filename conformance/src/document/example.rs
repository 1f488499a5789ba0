//! An example, and what is claimed of it.

use std::ops::RangeInclusive;

use conform_reference::{Captured, Scenario, Settings, play_session};
use conform_semantics::kernel::Status;
use regex::Regex;

use crate::Entry;

/// Something in a document that can be run.
#[derive(Clone)]
pub struct Example<'registry> {
    pub entry: &'registry Entry,
    /// Where it stands, counted from 1.
    pub lines: RangeInclusive<usize>,
    /// What a side file calls it.
    pub name: Option<String>,
    /// Its code.
    pub body: Body,
    /// The line of the document that holds each line of the last program, or 0 if none does.
    pub origins: Vec<usize>,
    pub standing: Standing,
    pub claim: Option<Claim>,
}

/// What is run. Only the last run or piece is judged; the others set it up.
#[derive(Clone)]
pub enum Body {
    Programs(Scenario),
    Pieces(Vec<String>),
}

/// How far an example is meant as a whole program.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Standing {
    /// It is, so it is a finding if it is rejected.
    Whole,
    /// Nothing says: it counts as a fragment if it is rejected.
    Unsure,
    /// It is not.
    Fragment,
}

/// What a document says that a run does.
#[derive(Clone)]
pub struct Claim {
    /// Where it says so.
    pub line: usize,
    pub status: Status,
    pub output: Output,
    /// The lines inside the `output` block that makes the claim, if one does.
    pub block: Option<RangeInclusive<usize>>,
}

/// What a claim says about the output.
#[derive(Clone)]
pub enum Output {
    Any,
    Text(String),
    Matching(Regex),
}

impl Body {
    /// Runs the code. The last run is the one to judge.
    pub fn play(&self, entry: &Entry, settings: &Settings) -> Vec<Captured> {
        match self {
            Self::Programs(scenario) => scenario.play(entry.language, settings, &mut ()),
            Self::Pieces(pieces) => vec![play_session(entry.language, pieces, settings)],
        }
    }

    /// The text that is judged.
    pub fn code(&self) -> &str {
        let last = match self {
            Self::Programs(scenario) => scenario.runs.last().map(|program| &program.text),
            Self::Pieces(pieces) => pieces.last(),
        };
        last.map_or("", String::as_str)
    }
}

impl Claim {
    /// Whether a run does what is claimed. A run that was cut short may leave that open.
    pub fn holds_of(&self, run: &Captured) -> Option<bool> {
        let printed = visible(&run.stdout);
        match (run.outcome.status(), &self.output) {
            (None | Some(Status::Limit), Output::Text(text)) => {
                (!visible(text).starts_with(printed.trim_end())).then_some(false)
            }
            (None | Some(Status::Limit), _) => None,
            (Some(status), _) if status != self.status => Some(false),
            (_, Output::Any) => Some(true),
            (_, Output::Text(text)) => Some(printed == visible(text)),
            (_, Output::Matching(pattern)) => Some(pattern.is_match(printed.trim_end())),
        }
    }
}

/// A text without the blanks that a reader cannot see and an editor may add or drop: those at the
/// end of a line, and empty lines at the end.
pub fn visible(text: &str) -> String {
    text.trim_end().lines().flat_map(|line| [line.trim_end(), "\n"]).collect()
}
