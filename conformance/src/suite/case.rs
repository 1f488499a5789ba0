//! One case, ready to run.

use std::sync::OnceLock;

use conform_reference::{Captured, Exercised, Scenario, Settings};
use conform_semantics::kernel::{Limits, Question, Readings, Status, Stop};
use serde::{Deserialize, Serialize};

use super::WrittenCase;
use crate::Entry;

/// What a run must do.
#[derive(Clone, Debug, PartialEq, Eq, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct Expectation {
    /// The exact standard output.
    #[serde(default)]
    pub stdout: String,
    /// How the run ends.
    #[serde(default = "status::ok", with = "status")]
    pub status: Status,
    /// The id of the rule that raises the error, or the error's class.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub error: Option<String>,
}

impl Expectation {
    /// Exactly what a run did, unless it had no status.
    pub fn of(run: &Captured) -> Option<Self> {
        let error = run.outcome.stop.as_ref().and_then(Stop::diagnostic);
        let error = error.map(|error| error.class.to_owned());
        Some(Self { stdout: run.stdout.clone(), status: run.outcome.status()?, error })
    }
}

pub(crate) mod status {
    use conform_semantics::kernel::Status;
    use serde::{Deserialize, Deserializer, Serializer, de::Error};

    pub fn ok() -> Status {
        Status::Ok
    }

    pub fn serialize<S: Serializer>(status: &Status, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(status.name())
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<Status, D::Error> {
        let name = String::deserialize(deserializer)?;
        let status = Status::ALL.into_iter().find(|status| status.name() == name);
        status.ok_or_else(|| Error::unknown_variant(&name, &["ok", "failed", "rejected"]))
    }
}

/// A scenario and what it must do.
#[non_exhaustive]
pub struct Case<'registry> {
    /// The language.
    pub entry: &'registry Entry,
    /// The case as its file has it.
    pub written: WrittenCase,
    /// The file that holds it.
    pub file: String,
    /// The line of its name.
    pub line: u64,
    /// What to run.
    pub scenario: Scenario,
    /// What each run must do under the default readings.
    pub expected: Vec<Expectation>,
    /// What the last run must do when one reading is changed.
    pub otherwise: Vec<(&'static Question, usize, Expectation)>,
    pub(super) on_reference: OnceLock<(Exercised, Vec<Captured>)>,
}

impl Case<'_> {
    /// The steps that a case may take on the reference, unless `--steps` says otherwise.
    pub const STEPS: u64 = 100_000_000;

    /// The name, which is unique within the language.
    pub fn name(&self) -> &str {
        &self.written.name
    }

    /// The stem of the case's file.
    pub fn topic(&self) -> &str {
        let stem = std::path::Path::new(&self.file).file_stem();
        stem.and_then(|stem| stem.to_str()).unwrap_or_default()
    }

    /// Whether every run must end `ok`.
    pub fn is_positive(&self) -> bool {
        self.expected.iter().all(|expectation| expectation.status == Status::Ok)
    }

    /// The rules that the case exercises under the default readings.
    pub fn exercised(&self) -> &Exercised {
        &self.played().0
    }

    /// What the reference does under the default readings.
    pub fn reference_runs(&self) -> &[Captured] {
        &self.played().1
    }

    /// The rules that it exercises under the default readings and under those of `otherwise`.
    pub fn exercised_under_listed_readings(&self) -> Exercised {
        let mut exercised = self.exercised().clone();
        for (question, reading, _) in &self.otherwise {
            let settings = Self::settings(Readings::default().with(question, *reading));
            exercised.play(self.entry.language, &self.scenario, &settings);
        }
        exercised
    }

    /// The settings for running a case on the reference under some readings.
    pub fn settings(readings: Readings) -> Settings {
        Settings { limits: Limits::bounded(Self::STEPS), readings }
    }

    fn played(&self) -> &(Exercised, Vec<Captured>) {
        self.on_reference.get_or_init(|| {
            let mut exercised = Exercised::default();
            let settings = Self::settings(Readings::default());
            let runs = exercised.play(self.entry.language, &self.scenario, &settings);
            (exercised, runs)
        })
    }
}
