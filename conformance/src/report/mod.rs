//! The report of a suite run: one model, written as text, JSON or JUnit.

mod build;
mod diff;
pub mod junit;
pub mod text;

pub use build::Invocation;
pub use diff::diff;

use std::collections::BTreeMap;

use anyhow::{Result, bail, ensure};
use serde::{Deserialize, Serialize};

use crate::files::Format;
use crate::runner::{Suspect, Verdict};

/// All that a run found. As JSON, it is the report of `--json`.
#[derive(Debug, Deserialize, Serialize)]
pub struct Report {
    /// The version of this format.
    pub format: Format,
    /// The name of what was judged.
    pub implementation: String,
    /// The number of cases with each verdict.
    pub summary: BTreeMap<Verdict, usize>,
    /// For each language with a failure, what explains it.
    pub fingerprints: Vec<FingerprintReport>,
    /// Baseline entries that name no case.
    pub unknown_in_baseline: Vec<String>,
    /// Every case that was selected.
    pub cases: Vec<CaseReport>,
}

/// The readings and faults of an implementation of one language.
#[derive(Debug, Deserialize, Serialize)]
pub struct FingerprintReport {
    /// The language's id.
    pub language: String,
    /// The departures from the defaults that explain the most cases, as `QUESTION=READING`.
    pub readings: Vec<String>,
    /// The cases that were run.
    pub cases: usize,
    /// Those that hold under the default readings.
    pub hold_by_default: usize,
    /// Those that hold under `readings`.
    pub hold: usize,
    /// The rules that the other cases have in common.
    pub suspects: Vec<Suspect>,
}

/// One case in a report.
#[derive(Debug, Deserialize, Serialize)]
pub struct CaseReport {
    /// The language's id.
    pub language: String,
    /// The case's name.
    pub name: String,
    /// The stem of its file.
    pub topic: String,
    /// Its file.
    pub file: String,
    /// Its line there.
    pub line: u64,
    /// The verdict.
    pub verdict: Verdict,
    /// Why that is not a plain pass.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub reason: String,
    /// The evidence of a failure.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub failure: Option<Failure>,
}

/// The run in which a case went wrong. Output is escaped, and cut if it is long.
#[derive(Debug, Deserialize, Serialize)]
pub struct Failure {
    /// Whether any readings allow what happened. Absent if the run did not end.
    pub kind: Option<FailureKind>,
    /// The readings that allow it, as `QUESTION=READING`.
    pub readings: Vec<String>,
    /// Which of the case's runs it was, from 1.
    pub run: usize,
    /// The program of that run.
    pub program: String,
    /// Its input.
    pub input: Option<String>,
    /// What it had to do.
    pub expected: Behaviour,
    /// What it did.
    pub actual: Behaviour,
    /// A unified diff from the expected output to the actual one.
    pub diff: String,
    /// The implementation's standard error.
    pub stderr: String,
    /// The rules that the case exercises on the reference.
    pub rules: Vec<String>,
    /// A command that runs this case alone.
    pub repeat: String,
}

/// Whether any readings allow a failure.
#[derive(Clone, Copy, Debug, Deserialize, Serialize, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
pub enum FailureKind {
    /// None do.
    Core,
    /// The readings of the fingerprint do.
    AnotherReading,
    /// Some do, but other cases speak against them, so it is probably a fault.
    Coincidence,
    /// None of those tried do, and there were too many to try all.
    Undecided,
}

/// An output and a status.
#[derive(Debug, Deserialize, Serialize)]
pub struct Behaviour {
    /// The standard output.
    pub stdout: String,
    /// The status, or how else the run ended.
    pub status: String,
}

impl Report {
    /// Whether anything in the report makes the run exit with 1.
    pub fn has_findings(&self) -> bool {
        self.summary.keys().any(|it| it.is_finding()) || !self.unknown_in_baseline.is_empty()
    }

    /// Adds the report of another shard. Fingerprints are dropped: each fits one shard only.
    pub fn merge(mut self, other: Self) -> Result<Self> {
        let (own, theirs) = (&self.implementation, &other.implementation);
        ensure!(own == theirs, "it is about {theirs}, not {own}");
        self.cases.extend(other.cases);
        self.cases
            .sort_by_key(|it| (it.language.clone(), it.file.clone(), it.line, it.name.clone()));
        let is_twice = |pair: &&[CaseReport]| {
            (&pair[0].language, &pair[0].name) == (&pair[1].language, &pair[1].name)
        };
        if let Some(pair) = self.cases.windows(2).find(is_twice) {
            bail!("the case `{}` is there twice", pair[0].name);
        }
        self.unknown_in_baseline.extend(other.unknown_in_baseline);
        self.unknown_in_baseline.sort();
        self.unknown_in_baseline.dedup();
        Ok(Self { summary: tally(&self.cases), fingerprints: Vec::new(), ..self })
    }
}

/// The number of cases with each verdict.
fn tally<'cases>(cases: impl IntoIterator<Item = &'cases CaseReport>) -> BTreeMap<Verdict, usize> {
    let mut counts = BTreeMap::new();
    cases.into_iter().for_each(|case| *counts.entry(case.verdict).or_default() += 1);
    counts
}
