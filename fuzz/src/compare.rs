//! One scenario on the reference and on another of our engines.

use conform_reference::host::MemoryStore;
use conform_reference::{Captured, Observer, Scenario, Settings, run, run_engine};
use conform_semantics::kernel::{Engine, Language, Limits, Status, Stop};

/// The steps that a generated program may take on the reference.
pub const STEPS: u64 = 200_000;

/// The limits of a generated program.
pub fn limits() -> Limits {
    let mut limits = Limits::bounded(STEPS);
    (limits.memory, limits.output) = (64 << 20, Some(1 << 20));
    limits
}

/// The runs of a scenario, and the store that they leave.
pub struct Played {
    /// The runs.
    pub runs: Vec<Captured>,
    /// The store.
    pub store: MemoryStore,
}

impl Played {
    /// Plays a scenario by a language's rules.
    pub fn by_rules(
        language: &dyn Language,
        scenario: &Scenario,
        settings: &Settings,
        observer: &mut impl Observer,
    ) -> Self {
        let mut store = MemoryStore::default();
        let runs =
            scenario.play_with(&mut store, |it, host| run(language, it, host, settings, observer));
        Self { runs, store }
    }

    /// Plays a scenario that the reference ends within `settings` on another engine. That gets
    /// more of everything, so that it meets a limit only by a fault of its own.
    pub fn by_engine(engine: &dyn Engine, scenario: &Scenario, settings: &Settings) -> Self {
        let (mut store, mut settings) = (MemoryStore::default(), settings.clone());
        settings.limits.steps = settings.limits.steps.map(|steps| steps.saturating_mul(16));
        settings.limits.memory = settings.limits.memory.saturating_mul(4);
        let runs =
            scenario.play_with(&mut store, |it, host| run_engine(engine, it, host, &settings));
        Self { runs, store }
    }

    /// Whether a run met a limit, so that nothing can be concluded.
    pub fn is_inconclusive(&self) -> bool {
        self.runs.iter().any(|run| run.outcome.status() == Some(Status::Limit))
    }

    fn observable(&self) -> impl PartialEq + std::fmt::Debug {
        let class = |run: &Captured| Some(run.outcome.stop.as_ref()?.diagnostic()?.class);
        let runs: Vec<_> = self.runs.iter().map(|run| (run.observable(), class(run))).collect();
        (runs, &self.store)
    }
}

/// What is wrong with a scenario's runs, if anything: the reference is stuck, or the engine differs
/// from it in output, status, error class or store.
pub fn fault(language: &dyn Language, engine: &dyn Engine, scenario: &Scenario) -> Option<String> {
    let settings = Settings { limits: limits(), ..Settings::default() };
    let expected = Played::by_rules(language, scenario, &settings, &mut ());
    let mut stops = expected.runs.iter().filter_map(|run| run.outcome.stop.as_ref());
    if let Some(stuck) = stops.find(|stop| matches!(stop, Stop::Stuck(_))) {
        return Some(format!("{stuck}\n{scenario:#?}"));
    }
    let actual =
        (!expected.is_inconclusive()).then(|| Played::by_engine(engine, scenario, &settings))?;
    let (expected, actual) = (expected.observable(), actual.observable());
    (expected != actual).then(|| format!("expected {expected:?}\ngot {actual:?}\n{scenario:#?}"))
}
