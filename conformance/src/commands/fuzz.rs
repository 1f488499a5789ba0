//! `conform fuzz` and `conform shrink`.

use std::num::{NonZeroU64, NonZeroUsize};
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::{Duration, SystemTime};

use anyhow::{Context, Result, bail, ensure};
use conform_reference::host::Folder;
use conform_reference::{Program, Scenario, Settings};
use conform_semantics::kernel::Limits;

use super::options::{FileOptions, ImplementationOptions, SettingOptions, seconds};
use crate::campaign::{Finding, Plan, Tester, TrialResult};
use crate::files::{check_destination, write_json};
use crate::runner::{EngineChoice, Implementation};
use crate::suite::{Case, Shard, USUAL_TIME};
use crate::terminal::{complain, stdout};
use crate::{Entry, Registry, interrupt};

/// The programs of a campaign that is given neither a count nor a duration.
const USUAL_COUNT: u64 = 20_000;

/// Compare an implementation with the reference on generated programs
///
/// The implementation is the optimized engine unless another is named. Each disagreement is shrunk.
/// The exit code is 0 if none is found, 1 on a finding, and 2 if most programs were inconclusive.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform fuzz --lang sympl
  conform fuzz --lang cal --seed 7 --duration 60 --out findings
  conform fuzz --lang sympl --count 500 --out findings -- ./my-sympl {file}")]
pub struct Arguments {
    /// The language [default: the adapter's]
    #[arg(long, value_name = "ID", required_unless_present = "adapter")]
    lang: Option<String>,
    /// The same seed gives the same programs [default: from the clock]
    #[arg(long, value_name = "N")]
    seed: Option<u64>,
    /// Try this many programs, over all shards [default: 20000, unless there is a duration]
    #[arg(long, value_name = "N")]
    count: Option<NonZeroU64>,
    /// Start no program after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    duration: Option<Duration>,
    /// Only the I-th of N disjoint parts of the programs, counted from 1
    #[arg(long, value_name = "I/N", requires = "seed")]
    shard: Option<Shard>,
    /// End with this many findings
    #[arg(long, value_name = "N", default_value = "20")]
    findings: NonZeroUsize,
    /// How many programs run at once [default: one per core]
    #[arg(long, short, value_name = "N")]
    jobs: Option<NonZeroUsize>,
    /// Write each finding to this folder, as a case file
    #[arg(long, value_name = "DIR")]
    out: Option<PathBuf>,
    /// Write the report as JSON; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingOptions,
    #[command(flatten)]
    implementation: ImplementationOptions,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        super::start_workers(self.jobs)?;
        let settings = self.settings.settings(registry, conform_fuzz::limits())?;
        let (implementation, language) = self.implementation.open(
            EngineChoice::Optimized,
            settings.clone(),
            self.lang.as_deref(),
        )?;
        let entry =
            registry.find(&language.context("the adapter names no language; give --lang")?)?;
        self.json.iter().try_for_each(|path| check_destination(path))?;
        if let Some(folder) = &self.out {
            std::fs::create_dir_all(folder)
                .with_context(|| format!("cannot make {}", folder.display()))?;
        }
        let from_clock =
            || SystemTime::UNIX_EPOCH.elapsed().map_or(0, |time| time.as_millis() as u64);
        let plan = Plan {
            seed: self.seed.unwrap_or_else(from_clock),
            count: self.count.map(u64::from).or(self.duration.is_none().then_some(USUAL_COUNT)),
            duration: self.duration,
            shard: self.shard,
            most_findings: self.findings.get(),
            out: self.out.as_deref(),
        };
        let report =
            plan.carry_out(&tester(registry, entry, implementation.as_ref(), settings.limits)?)?;
        self.json.iter().try_for_each(|path| write_json(path, &report))?;
        if self.json.as_ref().is_none_or(|path| path.as_os_str() != "-") {
            report.show(&mut stdout())?;
        }
        let rate = report.programs as f64 / report.seconds;
        let decimals = if rate < 10.0 { 2 } else { 0 };
        complain(format!("{:.1} s, {rate:.decimals$} programs a second", report.seconds));
        ensure!(!report.is_empty_handed(), "too few programs were compared to conclude anything");
        Ok(super::verdict(!report.findings.is_empty()))
    }
}

fn tester<'parts>(
    registry: &'parts Registry,
    entry: &'parts Entry,
    implementation: &'parts dyn Implementation,
    limits: Limits,
) -> Result<Tester<'parts>> {
    entry.generator()?;
    let settings = Settings { limits, ..Settings::default() };
    Ok(Tester { registry, entry, implementation, engine: implementation.engine(entry)?, settings })
}

/// Shrink a program on which an implementation differs from the reference
///
/// The implementation is the optimized engine unless another is named. The exit code is 0 if the
/// program was shrunk, and 2 if there is no difference to keep.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform shrink big.sympl -- ./my-sympl {file}
  conform shrink big.symbolprose --input '(a b)' --impl adapter.yaml --out case.yaml")]
pub struct ShrinkArguments {
    #[command(flatten)]
    file: FileOptions,
    /// The program's input
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true)]
    input: Option<String>,
    /// Write the result as a case file
    #[arg(long, value_name = "FILE")]
    out: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingOptions,
    #[command(flatten)]
    implementation: ImplementationOptions,
}

impl ShrinkArguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let (entry, program) = self.file.read(registry)?;
        let mut settings =
            self.settings.settings_for(registry, entry, Limits::bounded(Case::STEPS))?;
        let (implementation, _) = self.implementation.open(
            EngineChoice::Optimized,
            settings.clone(),
            Some(entry.id()),
        )?;
        self.out.iter().try_for_each(|path| check_destination(path))?;
        let (scenario, steps) = self.scenario(entry, program.text, settings.limits);
        // Removing code often makes a loop endless.
        settings.limits.steps = settings.limits.steps.min(Some(2 * steps + conform_fuzz::STEPS));
        let tester = tester(registry, entry, implementation.as_ref(), settings.limits)?;
        interrupt::watch();
        let difference = match tester.test(&scenario)?.result {
            TrialResult::Differs(difference) => difference,
            TrialResult::Agrees => {
                bail!("there is nothing to shrink: the two agree on this program")
            }
            TrialResult::Inconclusive => bail!("there is nothing to shrink: a run meets a limit"),
            TrialResult::Unsupported => bail!("the adapter declines this program"),
            TrialResult::Explained(readings) => {
                bail!("there is no fault to shrink: {} explains it", readings.names().join(" and "))
            }
        };
        let mut finding = Finding::shrunk(&tester, "shrunk".into(), scenario, difference)?;
        self.out.iter().try_for_each(|path| finding.write(entry, path))?;
        finding.show(&mut stdout())?;
        Ok(ExitCode::SUCCESS)
    }

    /// The program with the files that the reference reads for it, and the steps that it takes.
    fn scenario(&self, entry: &Entry, text: String, limits: Limits) -> (Scenario, u64) {
        let program = Program { input: self.input.clone(), ..Program::main(entry.language, text) };
        let mut scenario = Scenario { clock: USUAL_TIME, ..program.into() };
        let on_disk =
            Scenario { folder: Some(Folder(self.file.folder().into())), ..scenario.clone() };
        let runs =
            on_disk.play(entry.language, &Settings { limits, ..Settings::default() }, &mut ());
        let read = runs.iter().flat_map(|run| run.outcome.sources.iter().skip(1));
        let files = read.filter(|source| !source.name.starts_with('<'));
        scenario.files.0.extend(files.map(|source| (source.name.clone(), source.text.to_string())));
        (scenario, runs.iter().map(|run| run.outcome.steps).sum())
    }
}
