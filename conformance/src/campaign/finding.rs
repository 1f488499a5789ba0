//! A disagreement, shrunk to a case.

use std::io::Write;
use std::path::Path;

use anyhow::Result;
use conform_reference::{Captured, Scenario};
use conform_semantics::kernel::Status;
use serde::{Deserialize, Serialize};

use super::trial::{self, Difference, Tester};
use crate::files::replace;
use crate::report::diff;
use crate::report::text::{colour_diff, first_lines, labelled};
use crate::runner::Ending;
use crate::suite::{CaseFile, WrittenCase};
use crate::terminal::{BAD, count, escape, paint};
use crate::{Entry, interrupt};

/// The runs of a process that shrinking one finding may take.
const MOST_RUNS: usize = 600;
/// What a run that waits for its deadline counts as.
const TIMEOUT_WEIGHT: usize = 25;

/// One cause of disagreement, as far as that can be told from outside.
#[derive(Deserialize, Serialize)]
pub struct Finding {
    /// What kind of difference it is.
    pub symptom: String,
    /// The generated programs that show it.
    pub occurrences: u64,
    /// The smallest program found that does, with what the reference does.
    pub case: WrittenCase,
    /// From the reference's output to the implementation's.
    pub diff: String,
    /// The implementation's standard error.
    pub stderr: String,
    /// The rules that the case exercises.
    pub rules: Vec<String>,
    /// Where the case was written.
    pub file: Option<String>,
}

impl Finding {
    /// Shrinks a scenario for as long as it has the same symptom. After Ctrl-C it keeps what it has.
    pub fn shrunk(
        tester: &Tester,
        name: String,
        scenario: Scenario,
        difference: Box<Difference>,
    ) -> Result<Self> {
        let (mut last, mut runs_left) = (difference, MOST_RUNS);
        // A program that shrinking has only broken is not worth a run of the implementation.
        let was_rejected = last.expected.iter().any(|it| it.status == Status::Rejected);
        let is_of_interest = |runs: &[Captured]| {
            was_rejected || runs.iter().all(|run| run.outcome.status() != Some(Status::Rejected))
        };
        let still_holds = |candidate: &Scenario| {
            if runs_left == 0 || interrupt::requested() {
                return false;
            }
            let result = tester.test_if(candidate, is_of_interest).map(|trial| trial.result);
            let weight = match &result {
                _ if tester.engine.is_some() => 0,
                Ok(trial::Result::Inconclusive | trial::Result::Unsupported) => 0,
                Ok(trial::Result::Differs(it)) if it.observed.ending == Ending::Timeout => {
                    TIMEOUT_WEIGHT
                }
                _ => 1,
            };
            runs_left = runs_left.saturating_sub(weight);
            let Ok(trial::Result::Differs(now)) = result else { return false };
            let is_same = now.symptom == last.symptom && !interrupt::requested();
            if is_same {
                last = now;
            }
            is_same
        };
        let smallest = conform_fuzz::shrink(tester.entry.generator()?, scenario, still_holds);
        let rules = tester.test_if(&smallest, |_| false)?.exercised.ids();
        let Difference { symptom, expected, run, observed } = *last;
        let mut case = WrittenCase::of(name, &smallest, &expected);
        case.note =
            Some(format!("Generated and shrunk. {}: {symptom}.", tester.implementation.name()));
        Ok(Self {
            symptom,
            occurrences: 1,
            case,
            diff: diff(expected[run].stdout.as_bytes(), &observed.stdout),
            stderr: first_lines(&String::from_utf8_lossy(&observed.stderr)),
            rules: rules.into_iter().map(str::to_owned).collect(),
            file: None,
        })
    }

    /// Whether a program with this symptom that exercises these rules is taken to have this cause.
    /// It is if it does all that the shrunk case needs.
    pub fn accounts_for(&self, symptom: &str, rules: &[impl AsRef<str>]) -> bool {
        self.symptom == symptom
            && self.rules.iter().all(|own| rules.iter().any(|it| it.as_ref() == own))
    }

    /// Whether two findings are taken to have one cause.
    pub fn is_like(&self, other: &Self) -> bool {
        self.accounts_for(&other.symptom, &other.rules)
            || other.accounts_for(&self.symptom, &self.rules)
    }

    /// Writes the case as a case file.
    pub fn write(&mut self, entry: &Entry, path: &Path) -> Result<()> {
        replace(path, CaseFile::new(entry.id(), vec![self.case.clone()]).to_yaml()?.as_bytes())?;
        self.file = Some(path.display().to_string());
        Ok(())
    }

    /// Shows the finding.
    pub fn show(&self, out: &mut impl Write) -> std::io::Result<()> {
        let (symptom, times) =
            (paint(BAD, escape(&self.symptom)), count(self.occurrences as usize, "program"));
        writeln!(out, "{symptom}: {}, in {times}", escape(&self.case.name))?;
        let files = self
            .case
            .files
            .iter()
            .map(|(name, text)| ("file", first_lines(&format!("{name}:\n{text}"))));
        let later = (!self.case.then.is_empty()).then(|| count(self.case.then.len(), "more run"));
        let program = [
            ("program", first_lines(&self.case.program)),
            ("input", first_lines(self.case.input.as_deref().unwrap_or_default())),
            ("then", later.unwrap_or_default()),
        ];
        let evidence = [
            ("expected", self.case.expect.error.clone().unwrap_or_default()),
            ("diff", colour_diff(&self.diff)),
            ("stderr", self.stderr.clone()),
            ("case", escape(self.file.as_deref().unwrap_or_default())),
        ];
        let parts = program.into_iter().chain(files).chain(evidence);
        writeln!(out, "{}", parts.map(|(label, text)| labelled(label, &text)).collect::<String>())
    }
}
