//! Options that several subcommands share.

use std::io::{BufWriter, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, bail, ensure};
use conform_reference::host::{Clock, Database, MemoryStore};
use conform_reference::{Outcome, Program, Settings, text};
use conform_semantics::kernel::{FileError, Limits, Stop, Store, Timestamp};

use super::{BUG, TROUBLE};
use crate::runner::{Adapter, EngineChoice, Implementation, InProcess};
use crate::terminal::complain;
use crate::{Entry, Registry, diagnostic};

/// A program file and its language.
#[derive(clap::Args)]
pub struct FileOptions {
    /// The program
    pub file: PathBuf,
    /// The language, if the file's extension does not tell it
    #[arg(long, value_name = "ID")]
    pub lang: Option<String>,
}

impl FileOptions {
    /// The language and the program, without input.
    pub fn read<'registry>(
        &self,
        registry: &'registry Registry,
    ) -> Result<(&'registry Entry, Program)> {
        let text = match text::read(&self.file) {
            // The run then ends with `limit`, as it does for any other source of this size.
            Err(FileError::TooLarge) => " ".repeat(Limits::SOURCE + 1),
            read => read.with_context(|| format!("cannot read {}", self.file.display()))?,
        };
        let name = self.file.file_name().unwrap_or_default().display().to_string();
        Ok((
            registry.for_file(&self.file, self.lang.as_deref())?,
            Program { name, text, input: None },
        ))
    }

    /// The program's folder.
    pub fn folder(&self) -> &Path {
        self.file.parent().unwrap_or(Path::new(""))
    }

    /// Shows why the program stopped, if it did, and gives the exit code.
    pub fn conclude(&self, outcome: &Outcome) -> ExitCode {
        if let Some(stop) = &outcome.stop {
            complain(diagnostic::render(stop, &outcome.sources, self.folder()));
        }
        ExitCode::from(match (outcome.status(), &outcome.stop) {
            (Some(status), _) => status.exit_code(),
            (None, Some(Stop::Stuck(_))) => BUG,
            (None, _) => TROUBLE,
        })
    }
}

/// What a single run is given.
#[derive(clap::Args)]
pub struct InputOptions {
    /// The program's input
    // The value is optional because `--input {input}` loses it when a case has no input.
    #[arg(long, value_name = "TEXT", allow_hyphen_values = true, num_args = 0..=1)]
    pub input: Option<String>,
    #[command(flatten)]
    clock: ClockOption,
}

impl InputOptions {
    /// The clock of the run.
    pub fn clock(&self) -> Clock {
        self.clock.clock()
    }
}

/// The time that programs see.
#[derive(clap::Args)]
pub struct ClockOption {
    /// Fix the clock at this many seconds after 1970, in UTC
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    clock: Option<i64>,
}

impl ClockOption {
    /// The fixed clock, or else the machine's.
    pub fn clock(&self) -> Clock {
        let fixed = |unix_seconds| Clock::Fixed(Timestamp { unix_seconds, utc_offset: 0 });
        self.clock.map_or(Clock::System, fixed)
    }
}

/// What outlives a single run.
#[derive(clap::Args)]
pub struct StoreOption {
    /// Keep stored variables in this file, or in a server's data folder [default: in memory]
    #[arg(long, value_name = "PATH")]
    pub store: Option<PathBuf>,
}

impl StoreOption {
    /// Does a run over the store, and returns when its writes are on disk.
    pub fn keeping(&self, run: impl FnOnce(&mut dyn Store) -> Outcome) -> Result<Outcome> {
        let Some(path) = &self.store else { return Ok(run(&mut MemoryStore::default())) };
        let database = open_store(path)?;
        let mut transaction = database.begin()?;
        let outcome = run(&mut transaction);
        transaction.settle(&outcome);
        let committed = database.commit(transaction);
        committed.with_context(|| format!("cannot write the store {}", path.display()))?;
        Ok(outcome)
    }
}

/// Opens a store, or makes it.
pub fn open_store(path: &Path) -> Result<Database> {
    Database::open(path).with_context(|| format!("cannot open the store {}", path.display()))
}

/// Readings and limits.
#[derive(clap::Args)]
pub struct SettingOptions {
    /// Take another reading of a question; `conform explain LANGUAGE` lists them
    #[arg(long = "reading", value_name = "QUESTION=READING")]
    readings: Vec<String>,
    /// End a run with status `limit` after N steps
    #[arg(long, value_name = "N")]
    steps: Option<u64>,
    /// End a run with status `limit` when it needs more memory than this [default: 768]
    #[arg(long, value_name = "MIB")]
    memory: Option<usize>,
}

impl SettingOptions {
    /// The settings, with `limits` wherever the options say nothing.
    pub fn settings(&self, registry: &Registry, mut limits: Limits) -> Result<Settings> {
        limits.steps = self.steps.or(limits.steps);
        limits.memory = self.memory.map_or(limits.memory, |size| size.saturating_mul(1 << 20));
        Ok(Settings { limits, readings: registry.readings(&self.readings)? })
    }

    /// The same, for runs in one language.
    pub fn settings_for(
        &self,
        registry: &Registry,
        entry: &Entry,
        limits: Limits,
    ) -> Result<Settings> {
        let settings = self.settings(registry, limits)?;
        if let Some((it, _)) = settings.readings.iter().find(|it| it.0.language() != entry.id()) {
            bail!("{} is not a question of {}", it.id, entry.id());
        }
        Ok(settings)
    }

    /// The options as they were given.
    pub fn words(&self) -> Vec<String> {
        let mut words: Vec<_> = self.readings.iter().map(|it| option("--reading", it)).collect();
        words.extend(self.steps.map(|steps| option("--steps", steps)));
        words.extend(self.memory.map(|memory| option("--memory", memory)));
        words.concat()
    }
}

fn option(flag: &str, value: impl std::fmt::Display) -> [String; 2] {
    [flag.to_owned(), value.to_string()]
}

/// What is to be judged.
#[derive(clap::Args)]
#[command(next_help_heading = "Implementation")]
pub struct ImplementationOptions {
    /// One of our own engines
    #[arg(long, value_name = "ENGINE", conflicts_with_all = ["adapter", "command"])]
    engine: Option<EngineChoice>,
    /// Keep the optimized engine from rewriting expressions
    #[arg(long)]
    no_rewrites: bool,
    /// The implementation that this adapter file describes
    #[arg(long = "impl", value_name = "ADAPTER", conflicts_with = "command")]
    adapter: Option<PathBuf>,
    /// Where that implementation is, for an adapter with {location}
    #[arg(long, value_name = "PATH", requires = "adapter")]
    location: Option<PathBuf>,
    /// The deadline of one run [default: 10 for a command; steps bound our own engines]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// A command; {file} and {input} are replaced inside its arguments, and no shell is involved
    #[arg(last = true, value_name = "COMMAND")]
    command: Vec<String>,
}

impl ImplementationOptions {
    /// The implementation, and the id of the language to run: `language`, or else the adapter's.
    /// `engine` is judged if the options name nothing.
    pub fn open(
        &self,
        engine: EngineChoice,
        settings: Settings,
        language: Option<&str>,
    ) -> Result<(Box<dyn Implementation>, Option<String>)> {
        let language = language.map(str::to_owned);
        let adapter = match (&self.adapter, self.command.as_slice()) {
            (Some(path), _) => Adapter::read(path, self.location.as_deref())?,
            (None, [_, ..]) => Adapter::bare(&self.command)?,
            (None, []) => {
                let engine = self.engine.unwrap_or(engine).without_rewrites(self.no_rewrites);
                let own = InProcess::new(engine, settings);
                return Ok((Box::new(own.with_timeout(self.timeout)), language));
            }
        };
        ensure!(settings.readings.is_empty(), "--reading applies to the reference only");
        if self.adapter.is_none() && !adapter.mentions("{file}") {
            complain("warning: the command has no {file}, so it is not told where the program is");
        }
        if let (Some(asked), Some(own)) = (&language, &adapter.language) {
            ensure!(asked.eq_ignore_ascii_case(own), "the adapter is for {own}, not for {asked}");
        }
        let language = language.or(adapter.language.clone());
        Ok((adapter.implementation(self.timeout), language))
    }

    /// The options as they were given. They must come last, because a command does.
    pub fn words(&self) -> Vec<String> {
        let engine = self.engine.as_ref().and_then(clap::ValueEnum::to_possible_value);
        let options = [
            engine.map(|engine| option("--engine", engine.get_name())),
            self.adapter.as_ref().map(|path| option("--impl", path.display())),
            self.location.as_ref().map(|path| option("--location", path.display())),
            self.timeout.map(|timeout| option("--timeout", timeout.as_secs_f64())),
        ];
        let separator = (!self.command.is_empty()).then(|| "--".to_owned());
        options
            .into_iter()
            .flatten()
            .flatten()
            .chain(self.no_rewrites.then(|| "--no-rewrites".to_owned()))
            .chain(separator)
            .chain(self.command.clone())
            .collect()
    }
}

/// Reads a positive number of seconds.
pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let duration = text.parse().ok().and_then(|seconds| Duration::try_from_secs_f64(seconds).ok());
    duration.filter(|duration| !duration.is_zero()).ok_or("expected a number of seconds above 0")
}

/// Standard output for a program: by lines on a terminal, else in blocks.
pub fn program_output() -> Box<dyn Write> {
    let stdout = std::io::stdout().lock();
    if stdout.is_terminal() { Box::new(stdout) } else { Box::new(BufWriter::new(stdout)) }
}
