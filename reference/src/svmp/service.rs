//! Running the programs of one folder over one store.

use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::time::Duration;

use conform_semantics::kernel::{Engine, FileError, Limits, Stop, abbreviate};
use conform_semantics::symlah::program_name;

use super::allowance::{Allowance, Refusal, Watched};
use super::status;
use crate::host::{Clock, ConfinedFolder, Database, Files, StandardHost};
use crate::{Outcome, Program, Settings, run_engine};

/// The bounds on clients, besides those that any run has.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct ServiceLimits {
    /// Bytes in a request, without its line end.
    pub line: usize,
    /// Clients at once.
    pub connections: usize,
    /// How long a client may neither send nor take a byte.
    pub idle: Duration,
    /// How long a run may take. Steps do not bound that, since one can search a long text.
    pub time: Duration,
    /// Bytes of memory that all runs and their unsent replies may hold together.
    pub total_memory: usize,
}

impl ServiceLimits {
    /// The limits of each run, unless the server is given others.
    pub fn of_a_run() -> Limits {
        let mut limits = Limits::bounded(10_000_000);
        limits.memory = 256 << 20;
        limits
    }
}

impl Default for ServiceLimits {
    fn default() -> Self {
        let (idle, time) = (Duration::from_secs(600), Duration::from_secs(60));
        Self { line: 1 << 20, connections: 512, idle, time, total_memory: 1 << 30 }
    }
}

/// All that the clients of a server share.
pub struct Service {
    /// The readings and the limits of each run.
    pub settings: Settings,
    /// The bounds on clients.
    pub limits: ServiceLimits,
    /// The time that programs see.
    pub clock: Clock,
    engine: &'static dyn Engine,
    programs: ConfinedFolder,
    store: Database,
    pub(super) memory_held: AtomicUsize,
    pub(super) is_stopping: AtomicBool,
}

impl Service {
    /// A service with the default readings and limits.
    pub fn new(engine: &'static dyn Engine, programs: ConfinedFolder, store: Database) -> Self {
        let settings = Settings { limits: ServiceLimits::of_a_run(), ..Settings::default() };
        let (limits, memory_held, is_stopping) = Default::default();
        let clock = Clock::System;
        Self { settings, limits, clock, engine, programs, store, memory_held, is_stopping }
    }

    /// Runs a program, and hands `send` the line that answers it once its writes are on disk.
    pub fn run<T>(&self, name: &str, input: Option<&str>, send: impl FnOnce(Vec<u8>) -> T) -> T {
        let allowance = Allowance::new(self);
        let line = match self.read(name) {
            Ok(program) => {
                self.answer(&Program { input: input.map(From::from), ..program }, &allowance)
            }
            Err(cause) => status(format!("error: cannot run '{}': {cause}", abbreviate(name, 80))),
        };
        // A slow client holds the memory of its reply, and no longer that of the run.
        allowance.enter_memory();
        send(line)
    }

    fn read(&self, name: &str) -> Result<Program, FileError> {
        let read =
            |name: String| Ok(Program { text: self.programs.read(&name)?, name, input: None });
        let path = program_name::resolve("", name)?;
        match read(path.clone()) {
            Err(FileError::Missing) => read(program_name::with_extension(&path)),
            found => found,
        }
    }

    fn answer(&self, program: &Program, allowance: &Allowance) -> Vec<u8> {
        let answered = self.store.transact(|store| {
            let (mut line, files, clock) = (Vec::new(), &self.programs, self.clock);
            let host = StandardHost { output: &mut line, files, clock, store };
            let host = &mut Watched::new(host, allowance);
            let outcome = run_engine(self.engine, program, host, &self.settings);
            store.settle(&outcome);
            self.complaint(&outcome, allowance.refusal()).map_or(line, status)
        });
        answered.unwrap_or_else(|error| status(format!("error: {}", Stop::from(error))))
    }

    /// Why a run has no output, if it has none.
    fn complaint(&self, outcome: &Outcome, refusal: Option<Refusal>) -> Option<String> {
        let stop = outcome.stop.as_ref()?;
        let location = stop.diagnostic().and_then(|error| outcome.sources.locate(error.span));
        Some(match (refusal, location) {
            (_, Some(location)) => format!("{stop} at {location}"),
            (Some(Refusal::Time), _) => {
                format!("limit: the run did not end within {:?}", self.limits.time)
            }
            (Some(Refusal::Memory), _) => "limit: the server has no memory to spare".into(),
            (Some(Refusal::Stopping), _) => "error: the server is stopping".into(),
            (None, _) if stop.status().is_some() => stop.to_string(),
            (None, _) => format!("error: {stop}"),
        })
    }
}
