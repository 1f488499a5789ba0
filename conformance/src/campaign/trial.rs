//! One scenario on the reference and on the implementation under test.

use conform_fuzz::Played;
use conform_reference::{Captured, Exercised, Scenario, Settings, explore};
use conform_semantics::kernel::{Engine, Readings, Status};

use crate::runner::{Ending, Implementation, Observed};
use crate::suite::{Expectation, WrittenCase};
use crate::{Entry, Registry};

/// The most ways through one program's questions that are tried.
const MOST_BRANCHES: usize = 256;

/// The two sides of a comparison.
pub struct Tester<'parts> {
    pub registry: &'parts Registry,
    pub entry: &'parts Entry,
    pub implementation: &'parts dyn Implementation,
    /// The same, if it is an optimized engine. Such a one has no readings to excuse it.
    pub engine: Option<&'static dyn Engine>,
    /// Those of the reference.
    pub settings: Settings,
}

/// What came of one scenario.
pub struct Trial {
    pub exercised: Exercised,
    /// How the last run ended on the reference.
    pub status: Option<Status>,
    pub result: Result,
}

/// What the comparison showed.
pub enum Result {
    Agrees,
    /// One side met a limit.
    Inconclusive,
    /// The implementation's adapter declines it.
    Unsupported,
    /// The implementation does what the reference does under these readings.
    Explained(Readings),
    Differs(Box<Difference>),
}

/// The first run in which the two sides differ.
pub struct Difference {
    /// What kind of difference it is. Shrinking keeps this.
    pub symptom: String,
    /// What each run must do.
    pub expected: Vec<Expectation>,
    /// The position of the run.
    pub run: usize,
    pub observed: Observed,
}

impl Tester<'_> {
    pub fn test(&self, scenario: &Scenario) -> anyhow::Result<Trial> {
        self.test_if(scenario, |_| true)
    }

    /// The same, but the implementation runs only if the reference's runs are of interest.
    pub fn test_if(
        &self,
        scenario: &Scenario,
        is_of_interest: impl Fn(&[Captured]) -> bool,
    ) -> anyhow::Result<Trial> {
        let mut exercised = Exercised::default();
        let played =
            Played::by_rules(self.entry.language, scenario, &self.settings, &mut exercised);
        exercised.add_static_rules(&played.runs);
        let status = played.runs.last().and_then(|run| run.outcome.status());
        let result = match played.runs.iter().map(Expectation::of).collect() {
            _ if played.is_inconclusive() || !is_of_interest(&played.runs) => Result::Inconclusive,
            Some(expected) => self.compare(scenario, &played, expected)?,
            None => stuck(&played.runs),
        };
        Ok(Trial { exercised, status, result })
    }

    fn compare(
        &self,
        scenario: &Scenario,
        reference: &Played,
        expected: Vec<Expectation>,
    ) -> anyhow::Result<Result> {
        let (mut observed, same_store): (Vec<_>, _) = match self.engine {
            Some(engine) => {
                let played = Played::by_engine(engine, scenario, &self.settings);
                (played.runs.iter().map(Observed::from).collect(), played.store == reference.store)
            }
            None if self.is_declined(scenario, &expected) => return Ok(Result::Unsupported),
            None => (self.implementation.play(self.entry, scenario)?, true),
        };
        let miss = observed.iter().zip(&expected).position(|(run, it)| !run.meets(it));
        let Some(run) = miss.or(observed.len().checked_sub(1).filter(|_| !same_store)) else {
            return Ok(Result::Agrees);
        };
        if self.engine.is_none() {
            if observed[run].ending == Ending::Status(Status::Limit) {
                return Ok(Result::Inconclusive);
            }
            if let Some(readings) = self.explanation(scenario, &observed) {
                return Ok(Result::Explained(readings));
            }
        }
        let observed = observed.swap_remove(run);
        let symptom = symptom(&expected[run], &observed);
        Ok(Result::Differs(Box::new(Difference { symptom, expected, run, observed })))
    }

    fn is_declined(&self, scenario: &Scenario, expected: &[Expectation]) -> bool {
        let case = WrittenCase::of("generated".into(), scenario, expected);
        let case = case.check(self.registry, self.entry, "generated.yaml", 0);
        case.is_ok_and(|case| self.implementation.lacks(&case).is_some())
    }

    fn explanation(&self, scenario: &Scenario, observed: &[Observed]) -> Option<Readings> {
        let is_orderly = |run: &Observed| matches!(run.ending, Ending::Status(_) | Ending::Error);
        let found = (observed.iter().all(is_orderly))
            .then(|| explore(self.entry.language, scenario, &self.settings, MOST_BRANCHES))?;
        let meets = |(run, seen): (&Captured, &Observed)| {
            Expectation::of(run).is_some_and(|it| seen.meets(&it))
        };
        let branch = found.branches.iter().find(|it| it.runs.iter().zip(observed).all(meets))?;
        Some(branch.readings.departures())
    }
}

/// The reference itself has a bug. The case that shows it expects any orderly end.
fn stuck(runs: &[Captured]) -> Result {
    let run = runs.iter().position(|run| run.outcome.status().is_none()).unwrap_or(0);
    let silent = || Expectation { stdout: String::new(), status: Status::Ok, error: None };
    let expected = runs.iter().map(|run| Expectation::of(run).unwrap_or_else(silent)).collect();
    let (symptom, observed) = ("the reference is stuck".into(), Observed::from(&runs[run]));
    Result::Differs(Box::new(Difference { symptom, expected, run, observed }))
}

/// A wrong output is the same fault however the run goes on to end.
fn symptom(expected: &Expectation, observed: &Observed) -> String {
    let (wanted, printed) = (expected.stdout.as_bytes(), &observed.stdout[..]);
    match &observed.ending {
        Ending::Crash(_) | Ending::Timeout | Ending::Flood => observed.ending.to_string(),
        _ if !wanted.starts_with(printed) && !printed.starts_with(wanted) => {
            "the output differs".into()
        }
        ending if !observed.has_status(expected.status) => {
            format!("{ending} in place of {}", expected.status)
        }
        _ if wanted != printed => "the output differs".into(),
        _ if observed.meets(expected) => "the store differs".into(),
        _ => "the error's class differs".into(),
    }
}
