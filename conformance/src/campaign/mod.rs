//! Differential fuzzing: generated programs on the reference and on another implementation.

mod finding;
mod report;
mod trial;

pub use finding::Finding;
pub use report::Report;
pub use trial::{Result as TrialResult, Tester};

use std::path::Path;
use std::time::{Duration, Instant};

use anyhow::Result;
use conform_fuzz::{Choices, seeded_bytes};
use conform_reference::Scenario;
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::interrupt;
use crate::suite::{Shard, USUAL_TIME};
use trial::Trial;

/// Programs that run in parallel before their findings are taken in order. They are more for one
/// of our engines than for a process.
const BATCHES: [usize; 2] = [512, 8];

/// Which programs to try. The same plan gives the same findings, unless time cuts it short.
pub struct Plan<'paths> {
    pub seed: u64,
    /// The programs of all shards together.
    pub count: Option<u64>,
    pub duration: Option<Duration>,
    pub shard: Option<Shard>,
    /// The campaign ends when it has this many.
    pub most_findings: usize,
    /// The folder for their case files.
    pub out: Option<&'paths Path>,
}

impl Plan<'_> {
    /// Runs the campaign. After Ctrl-C it still gives what was found.
    pub fn carry_out(&self, tester: &Tester) -> Result<Report> {
        interrupt::watch();
        let started = Instant::now();
        let (first, stride) = self.shard.map_or((0, 1), |shard| (shard.first(), shard.count()));
        let mut numbers = (first as u64..self.count.unwrap_or(u64::MAX)).step_by(stride);
        let progress = self.progress(stride)?;
        let mut report = Report::new(tester, self.seed, self.shard)?;
        let size = BATCHES[usize::from(tester.engine.is_none())] * rayon::current_num_threads();
        while self.has_time(started) && report.findings.len() < self.most_findings {
            let batch: Vec<_> = numbers.by_ref().take(size).collect();
            if batch.is_empty() {
                break;
            }
            let trials = batch.into_par_iter().map(|it| self.attempt(tester, it, started));
            for (number, scenario, trial) in
                trials.collect::<Result<Vec<_>>>()?.into_iter().flatten()
            {
                if report.findings.len() < self.most_findings {
                    report.count(&trial);
                    self.take(tester, &mut report, number, scenario, trial)?;
                }
            }
            progress.set_position(report.programs);
            progress.set_message(crate::terminal::count(report.findings.len(), "finding"));
        }
        progress.finish_and_clear();
        (report.seconds, report.interrupted) =
            (started.elapsed().as_secs_f64(), interrupt::requested());
        Ok(report)
    }

    fn has_time(&self, started: Instant) -> bool {
        !interrupt::requested() && self.duration.is_none_or(|most| started.elapsed() < most)
    }

    fn attempt(
        &self,
        tester: &Tester,
        number: u64,
        started: Instant,
    ) -> Result<Option<(u64, Scenario, Trial)>> {
        if !self.has_time(started) {
            return Ok(None);
        }
        let bytes = seeded_bytes(self.seed, number);
        let generated = tester.entry.generator()?.generate(&mut Choices::new(&bytes));
        let scenario = Scenario { clock: USUAL_TIME, ..generated };
        let trial = tester.test(&scenario)?;
        // Ctrl-C ends a process too, which would look like a fault.
        Ok((!interrupt::requested()).then_some((number, scenario, trial)))
    }

    /// Counts a disagreement with an earlier finding, or else shrinks it to a new one.
    fn take(
        &self,
        tester: &Tester,
        report: &mut Report,
        number: u64,
        scenario: Scenario,
        trial: Trial,
    ) -> Result<()> {
        let TrialResult::Differs(difference) = trial.result else { return Ok(()) };
        let (symptom, rules) = (difference.symptom.clone(), trial.exercised.ids());
        if let Some(known) = report.findings.iter_mut().find(|it| it.accounts_for(&symptom, &rules))
        {
            known.occurrences += 1;
            return Ok(());
        }
        let name = format!("generated-{}-{number}", self.seed);
        let mut finding = Finding::shrunk(tester, name, scenario, difference)?;
        if let Some(known) = report.findings.iter_mut().find(|it| it.is_like(&finding)) {
            known.occurrences += 1;
            return Ok(());
        }
        if let Some(folder) = self.out {
            finding.write(
                tester.entry,
                &folder.join(format!("{}-{}.yaml", report.language, finding.case.name)),
            )?;
        }
        report.findings.push(finding);
        Ok(())
    }

    fn progress(&self, stride: usize) -> Result<ProgressBar> {
        let (bar, template) = match self.count {
            Some(count) => (
                ProgressBar::new(count / stride as u64),
                "{bar:40} {pos}/{len} programs, {msg}, {elapsed}",
            ),
            None => (ProgressBar::no_length(), "{spinner} {pos} programs, {msg}, {elapsed}"),
        };
        Ok(bar.with_style(ProgressStyle::with_template(template)?))
    }
}
