//! Runs with their output, store and clock in memory, which repeat exactly.

use conform_semantics::kernel::{Engine, Host, Language, Status, Timestamp};

use crate::host::{Clock, Files, Folder, MemoryFiles, MemoryStore, StandardHost};
use crate::{Observer, Outcome, Program, Settings, run, run_engine};

/// One or more programs, run in order over one store that starts empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Scenario {
    /// The programs. Each can also be read as a file while it runs.
    pub runs: Vec<Program>,
    /// The files beside them.
    pub files: MemoryFiles,
    /// A folder on disk to read files from, in place of `files`.
    pub folder: Option<Folder>,
    /// The time, which stands still.
    pub clock: Timestamp,
}

/// A run and what it printed.
#[derive(Clone, Debug)]
pub struct Captured {
    /// The standard output.
    pub stdout: String,
    /// How the run ended.
    pub outcome: Outcome,
}

impl Captured {
    /// All that can be seen of the run from outside.
    pub fn observable(&self) -> (&str, Option<Status>) {
        (&self.stdout, self.outcome.status())
    }
}

impl From<Program> for Scenario {
    fn from(program: Program) -> Self {
        Self { runs: vec![program], ..Self::default() }
    }
}

impl Scenario {
    /// Plays the scenario by a language's rules.
    pub fn play(
        &self,
        language: &dyn Language,
        settings: &Settings,
        observer: &mut impl Observer,
    ) -> Vec<Captured> {
        self.play_with(&mut MemoryStore::default(), |program, host| {
            run(language, program, host, settings, observer)
        })
    }

    /// Plays the scenario on any engine.
    pub fn play_engine(&self, engine: &dyn Engine, settings: &Settings) -> Vec<Captured> {
        self.play_with(&mut MemoryStore::default(), |program, host| {
            run_engine(engine, program, host, settings)
        })
    }

    /// Plays the scenario over `store`, with `runner` doing each run.
    pub fn play_with(
        &self,
        store: &mut MemoryStore,
        mut runner: impl FnMut(&Program, &mut dyn Host) -> Outcome,
    ) -> Vec<Captured> {
        let mut files = self.files.clone();
        let capture = |program: &Program| {
            files.0.insert(program.name.clone(), program.text.clone());
            let mut output = Vec::new();
            let clock = Clock::Fixed(self.clock);
            let files = self.folder.as_ref().map_or(&files as &dyn Files, |folder| folder);
            let mut host = StandardHost { output: &mut output, files, clock, store };
            let outcome = runner(program, &mut host);
            Captured { stdout: String::from_utf8_lossy(&output).into_owned(), outcome }
        };
        self.runs.iter().map(capture).collect()
    }
}
