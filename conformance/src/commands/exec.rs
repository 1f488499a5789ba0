//! `conform exec`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Context, Result};
use clap::Parser;
use conform_reference::host::{Folder, StandardHost};
use conform_reference::{Program, run, run_engine};
use conform_semantics::kernel::{Limits, Stop};

use super::all_readings;
use super::options::{FileOptions, InputOptions, SettingOptions, StoreOption, program_output};
use crate::Registry;
use crate::runner::EngineChoice;

/// Run a program
///
/// Standard output gets the program's output and nothing else. The exit code is 0 for ok,
/// 1 for a run-time error, 2 for a wrong call, 3 for a rejected program and 4 for a limit.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform exec fib.sympl
  conform exec reverse.symbolprose --input '(a b c)'
  conform exec visits.symlah --store visits.store
  conform exec walk.symbolprose --reading symbolprose.exhausted-node=backtrack
  conform exec walk.symbolprose --all-readings")]
pub struct Arguments {
    #[command(flatten)]
    file: FileOptions,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    store: StoreOption,
    /// The engine that runs the program
    #[arg(long, value_enum, default_value_t)]
    engine: EngineChoice,
    /// Keep the optimized engine from rewriting expressions
    #[arg(long)]
    no_rewrites: bool,
    #[command(flatten)]
    settings: SettingOptions,
    /// List each outcome that the program has under some readings, in place of its output
    #[arg(long, conflicts_with_all = ["engine", "store"])]
    all_readings: bool,
    /// With --all-readings, stop after this many ways through the questions
    #[arg(long, value_name = "N", default_value = "1024", requires = "all_readings")]
    branches: std::num::NonZeroUsize,
}

/// The command line as if there were no other subcommand.
#[derive(Parser)]
#[command(name = "conform")]
enum Alone {
    Exec(Arguments),
}

impl Arguments {
    /// The process's arguments, if they are for `exec`. Describing the other subcommands to the
    /// parser would take a good part of a short run.
    pub fn parse_alone() -> Option<Self> {
        std::env::args_os().nth(1).filter(|word| word == "exec")?;
        let Alone::Exec(arguments) = Alone::parse();
        Some(arguments)
    }

    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let (entry, program) = self.file.read(registry)?;
        let program = Program { input: self.input.input.clone(), ..program };
        let (files, clock) = (Folder(self.file.folder().into()), self.input.clock());
        if self.all_readings {
            let limits = Limits::bounded(all_readings::STEPS);
            let settings = self.settings.settings_for(registry, entry, limits)?;
            let subject = all_readings::Subject { entry, program, files, clock };
            return subject.list_outcomes(&settings, self.branches.get());
        }
        let settings = self.settings.settings_for(registry, entry, Limits::default())?;
        let optimized =
            self.engine.without_rewrites(self.no_rewrites).open(entry, &settings.readings)?;
        // Output tells the reader that the run's writes are safe, so it waits until they are.
        let (mut stdout, mut held) = (program_output(), Vec::new());
        let output: &mut dyn Write =
            if self.store.store.is_some() { &mut held } else { &mut stdout };
        let outcome = self.store.keeping(|store| {
            let host = &mut StandardHost { output, files: &files, clock, store };
            match optimized {
                None => run(entry.language, &program, host, &settings, &mut ()),
                Some(engine) => run_engine(engine, &program, host, &settings),
            }
        })?;
        if !matches!(outcome.stop, Some(Stop::Host(_))) {
            stdout
                .write_all(&held)
                .and_then(|()| stdout.flush())
                .context("cannot write the output")?;
        }
        Ok(self.file.conclude(&outcome))
    }
}
