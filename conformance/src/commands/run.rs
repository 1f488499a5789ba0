//! `conform run`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, bail};
use conform_semantics::kernel::Limits;

use super::options::{ImplementationOptions, SettingOptions};
use crate::files::{check_destination, read_json, replace, write_json};
use crate::report::{FingerprintReport, Invocation, Report, junit, text};
use crate::runner::{Baseline, EngineChoice, Explanation, Fingerprint, Judged, Verdict, judge_all};
use crate::suite::{Case, Selection, load};
use crate::{Registry, pages, terminal};

/// Judge an implementation by a suite of cases
///
/// The exit code is 0 if every case passes or fails as the baseline expects, 1 on a finding,
/// and 2 if the cases could not be run.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform run
  conform run my-cases/ --engine optimized
  conform run --lang sympl --rule 'sympl/*catch*' -- ./my-sympl {file}
  conform run --impl adapter.yaml --baseline known.yaml --junit report.xml")]
pub struct Arguments {
    /// Case files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Only cases of this language
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// How many cases run at once [default: one per core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Judge by the one set of readings that fits the implementation best, not by the defaults
    #[arg(long)]
    any_readings: bool,
    #[command(flatten)]
    settings: SettingOptions,
    #[command(flatten)]
    selection: Selection,
    #[command(flatten)]
    reports: ReportOptions,
    #[command(flatten)]
    implementation: ImplementationOptions,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Reports")]
struct ReportOptions {
    /// Expect the failures that this file lists
    #[arg(long, value_name = "FILE")]
    baseline: Option<PathBuf>,
    /// Record this run's failures in a baseline file, and expect them
    #[arg(long, value_name = "FILE", conflicts_with = "baseline")]
    write_baseline: Option<PathBuf>,
    /// Write the report as JSON; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
    /// Write the report as JUnit XML; - is standard output
    #[arg(long, value_name = "OUT")]
    junit: Option<PathBuf>,
    /// Write the report as a page
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// On that page, show this JSON report of another run as well
    #[arg(long, value_name = "REPORT", requires = "html")]
    beside: Vec<PathBuf>,
    /// Show every case, and every failure in full
    #[arg(long, short)]
    verbose: bool,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        super::start_workers(self.jobs)?;
        let settings = self.settings.settings(registry, Limits::bounded(Case::STEPS))?;
        let (implementation, language) =
            self.implementation.open(EngineChoice::Reference, settings, self.lang.as_deref())?;
        let cases = load(registry, &self.paths, language.as_deref())?;
        let selected = self.selection.apply(registry, &cases)?;
        let mut baseline = self.reports.prepare()?;
        let others: Vec<Report> =
            self.reports.beside.iter().map(|path| read_json(path)).collect::<Result<_>>()?;

        let mut judged = judge_all(implementation.as_ref(), &selected)?;
        if judged.iter().all(|it| it.verdict == Verdict::Unsupported) {
            bail!("no case to run: all are unsupported; the first {}", judged[0].reason);
        }
        let (explanations, fingerprints) = self.take_fingerprints(registry, &mut judged);
        let mut unknown_in_baseline = baseline.unknown(registry, &cases)?;
        if let Some(path) = &self.reports.write_baseline {
            baseline.forget(&std::mem::take(&mut unknown_in_baseline));
            baseline.record(&judged);
            baseline.write(path)?;
        }
        baseline.apply(&mut judged);

        let words = [self.settings.words(), self.implementation.words()].concat();
        let invocation = Invocation { from_files: !self.paths.is_empty(), implementation: words };
        let report = Report::new(implementation.name(), &judged, &explanations, &invocation);
        let report = Report { fingerprints, unknown_in_baseline, ..report };
        if let Some(path) = &self.reports.html {
            let reports: Vec<_> = std::iter::once(&report).chain(&others).collect();
            replace(path, pages::run::render(registry, &reports, &judged).as_bytes())?;
        }
        self.reports.write(&report)?;
        Ok(super::verdict(report.has_findings()))
    }

    /// An explanation for each case, and a fingerprint for each language that has a failure.
    fn take_fingerprints(
        &self,
        registry: &Registry,
        judged: &mut [Judged],
    ) -> (Vec<Option<Explanation>>, Vec<FingerprintReport>) {
        let (mut explanations, mut reports) = (vec![None; judged.len()], Vec::new());
        for entry in registry.entries() {
            let ran = |it: &Judged| it.case.entry.id() == entry.id() && !it.observed.is_empty();
            let (positions, cases): (Vec<_>, Vec<_>) =
                judged.iter().enumerate().filter(|(_, it)| ran(it)).unzip();
            if cases.iter().all(|it: &&Judged| it.verdict == Verdict::Pass) {
                continue;
            }
            let fingerprint = Fingerprint::of(&cases);
            reports.push(FingerprintReport::new(entry.id(), &fingerprint, &cases));
            for (position, explanation) in positions.into_iter().zip(&fingerprint.explanations) {
                explanations[position] = explanation.clone();
            }
            if self.any_readings {
                fingerprint.accept(judged.iter_mut().filter(|it| ran(it)));
            }
        }
        (explanations, reports)
    }
}

impl ReportOptions {
    /// Checks that the reports can be written, and reads the baseline.
    fn prepare(&self) -> Result<Baseline> {
        let destinations = [&self.write_baseline, &self.json, &self.junit, &self.html];
        destinations.into_iter().flatten().try_for_each(|path| check_destination(path))?;
        let has_content = |path: &&PathBuf| path.metadata().is_ok_and(|it| it.len() > 0);
        let earlier = self.baseline.as_ref().or(self.write_baseline.as_ref().filter(has_content));
        earlier.map_or(Ok(Baseline::default()), |path| Baseline::read(path))
    }

    fn write(&self, report: &Report) -> Result<()> {
        if let Some(path) = &self.json {
            write_json(path, report)?;
        }
        if let Some(path) = &self.junit {
            replace(path, junit::render(report)?.as_bytes())?;
        }
        if ![&self.json, &self.junit, &self.html]
            .into_iter()
            .flatten()
            .any(|path| path.as_os_str() == "-")
        {
            text::write(report, self.verbose, &mut terminal::stdout())?;
        }
        Ok(())
    }
}
