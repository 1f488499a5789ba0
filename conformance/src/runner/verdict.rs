//! From what an implementation did to what that says about it.

use std::collections::HashMap;

use anyhow::Result;
use conform_semantics::kernel::Status;
use serde::{Deserialize, Serialize};

use super::process::MOST_STDOUT;
use super::{Ending, Implementation, Observed};
use crate::suite::{Case, Expectation};

/// What one case says about an implementation.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// It did what is expected.
    Pass,
    /// It ended in an orderly way, with another output or status.
    Fail,
    /// It was killed by a signal, or ended in a way that its adapter does not know.
    Crash,
    /// It did not end before the deadline.
    Timeout,
    /// It met a limit.
    Inconclusive,
    /// It did not pass, as the baseline says.
    ExpectedFailure,
    /// It passed although the baseline says otherwise.
    UnexpectedPass,
    /// It was not given the case, which needs something that it lacks.
    Unsupported,
}

impl Verdict {
    /// The verdict in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Pass => "pass",
            Self::Fail => "fail",
            Self::Crash => "crash",
            Self::Timeout => "timeout",
            Self::Inconclusive => "inconclusive",
            Self::ExpectedFailure => "expected failure",
            Self::UnexpectedPass => "unexpected pass",
            Self::Unsupported => "unsupported",
        }
    }

    /// Whether the verdict makes `conform run` exit with 1.
    pub fn is_finding(self) -> bool {
        !matches!(self, Self::Pass | Self::ExpectedFailure | Self::Unsupported)
    }

    /// Whether the implementation ran the case and did not do what is expected.
    pub fn is_failure(self) -> bool {
        !matches!(self, Self::Pass | Self::UnexpectedPass | Self::Unsupported)
    }
}

/// A case with its verdict.
#[non_exhaustive]
pub struct Judged<'case> {
    /// The case.
    pub case: &'case Case<'case>,
    /// What the implementation did in each run.
    pub observed: Vec<Observed>,
    /// What each run was held against.
    pub expected: Vec<Expectation>,
    /// The verdict.
    pub verdict: Verdict,
    /// Why the verdict is not a pass.
    pub reason: String,
}

impl<'case> Judged<'case> {
    /// Runs one case and judges it.
    pub fn run(implementation: &dyn Implementation, case: &'case Case<'case>) -> Result<Self> {
        let lack = implementation.lacks(case);
        let observed = match lack {
            Some(_) => Vec::new(),
            None => implementation.play(case.entry, &case.scenario)?,
        };
        let (verdict, reason) = (Verdict::Unsupported, lack.clone().unwrap_or_default());
        let mut judged = Self { case, observed, expected: Vec::new(), verdict, reason };
        if lack.is_none() {
            judged.hold_against(case.expected.clone());
        }
        Ok(judged)
    }

    /// Judges the same runs by other expectations.
    pub(super) fn hold_against(&mut self, expected: Vec<Expectation>) {
        self.expected = expected;
        (self.verdict, self.reason) = match self.first_miss() {
            Some((_, observed, expected)) => classify(observed, expected),
            None if self.observed.len() < self.expected.len() => {
                (Verdict::Crash, "it did not get to the last run".to_owned())
            }
            None => (Verdict::Pass, String::new()),
        };
    }

    /// The first run that did not do what is expected, with its position.
    pub fn first_miss(&self) -> Option<(usize, &Observed, &Expectation)> {
        let runs = self.observed.iter().zip(&self.expected).enumerate();
        runs.map(|(position, (observed, expected))| (position, observed, expected))
            .find(|(_, observed, expected)| !observed.meets(expected))
    }
}

fn classify(observed: &Observed, expected: &Expectation) -> (Verdict, String) {
    let fail = |reason| (Verdict::Fail, reason);
    match &observed.ending {
        Ending::Crash(cause) => (Verdict::Crash, cause.clone()),
        Ending::Timeout => (Verdict::Timeout, "it did not end before the deadline".into()),
        Ending::Status(Status::Limit) => (Verdict::Inconclusive, "it met a limit".into()),
        Ending::Flood => fail(format!("it printed more than {} MiB", MOST_STDOUT >> 20)),
        ending if !observed.has_status(expected.status) => {
            fail(format!("expected status {}, got {ending}", expected.status))
        }
        _ if observed.stdout != expected.stdout.as_bytes() => fail("the output differs".into()),
        _ => {
            let [rule, _] = observed.error.unwrap_or_default();
            let wanted = expected.error.as_deref().unwrap_or_default();
            fail(format!("expected the error {wanted}, got {rule}"))
        }
    }
}

/// An implementation that dies on every program "rejects" the faulty ones too, so one that passes
/// none of a language's positive cases earns none of its negative ones.
pub(super) fn withdraw_unearned_passes(judged: &mut [Judged]) {
    let mut passes_a_positive: HashMap<&str, bool> = HashMap::new();
    for it in judged.iter().filter(|it| it.case.is_positive() && !it.observed.is_empty()) {
        *passes_a_positive.entry(it.case.entry.id()).or_default() |= it.verdict == Verdict::Pass;
    }
    for it in judged.iter_mut().filter(|it| it.verdict == Verdict::Pass) {
        // Our own engines name the rule behind each error, so theirs are no accident.
        let is_named = it.observed.iter().any(|run| run.error.is_some());
        if !is_named && passes_a_positive.get(it.case.entry.id()) == Some(&false) {
            it.verdict = Verdict::Fail;
            it.reason = "the error proves nothing, because no positive case passes".to_owned();
        }
    }
}
