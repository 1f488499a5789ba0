//! Our own engines as implementations.

use std::time::{Duration, Instant};

use anyhow::Result;
use conform_reference::{Observer, Scenario, Settings};
use conform_semantics::kernel::{Context, Engine, Readings, Rule, Stop};

use super::{Implementation, Observed};
use crate::Entry;

/// Which of our engines runs a program.
#[derive(clap::ValueEnum, Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum EngineChoice {
    /// The rules of the semantics, one step at a time
    #[default]
    Reference,
    /// A fast interpreter of the default readings
    Optimized,
    /// The same, without rewriting expressions first
    #[value(skip)]
    WithoutRewrites,
}

impl EngineChoice {
    /// The choice with rewriting turned off, if `is_off`.
    #[must_use]
    pub fn without_rewrites(self, is_off: bool) -> Self {
        if is_off && self == Self::Optimized { Self::WithoutRewrites } else { self }
    }

    /// The optimized engine that is chosen, or none for the reference.
    pub fn open(self, entry: &Entry, readings: &Readings) -> Result<Option<&'static dyn Engine>> {
        match self {
            Self::Reference => Ok(None),
            Self::Optimized => entry.optimized(readings).map(Some),
            Self::WithoutRewrites => entry.optimized_without_rewrites(readings).map(Some),
        }
    }
}

/// One of our engines, run inside this process.
pub struct InProcess {
    engine: EngineChoice,
    settings: Settings,
    timeout: Option<Duration>,
}

impl InProcess {
    /// An engine that its step limit bounds, so that verdicts do not depend on the machine.
    pub fn new(engine: EngineChoice, settings: Settings) -> Self {
        Self { engine, settings, timeout: None }
    }

    /// Also gives the reference a deadline for each scenario.
    #[must_use]
    pub fn with_timeout(self, timeout: Option<Duration>) -> Self {
        Self { timeout, ..self }
    }
}

impl Implementation for InProcess {
    fn name(&self) -> String {
        match (self.engine, self.settings.readings.departures().names().as_slice()) {
            (EngineChoice::Optimized, _) => "optimized".to_owned(),
            (EngineChoice::WithoutRewrites, _) => "optimized without rewrites".to_owned(),
            (EngineChoice::Reference, []) => "reference".to_owned(),
            (EngineChoice::Reference, choices) => format!("reference with {}", choices.join(", ")),
        }
    }

    fn engine(&self, entry: &Entry) -> Result<Option<&'static dyn Engine>> {
        self.engine.open(entry, &self.settings.readings)
    }

    fn play(&self, entry: &Entry, scenario: &Scenario) -> Result<Vec<Observed>> {
        let runs = match self.engine(entry)? {
            Some(engine) => scenario.play_engine(engine, &self.settings),
            None => {
                let deadline = self.timeout.and_then(|timeout| Instant::now().checked_add(timeout));
                scenario.play(entry.language, &self.settings, &mut Deadline(deadline))
            }
        };
        Ok(runs.iter().map(Observed::from).collect())
    }
}

struct Deadline(Option<Instant>);

impl Observer for Deadline {
    #[inline]
    fn after(&mut self, _rule: &'static Rule, context: &Context) -> Result<(), Stop> {
        // Reading the clock costs more than a step.
        let is_due = context.steps.is_multiple_of(1024)
            && (crate::interrupt::requested() || self.0.is_some_and(|end| Instant::now() > end));
        if is_due { Err(Stop::Interrupted) } else { Ok(()) }
    }
}
