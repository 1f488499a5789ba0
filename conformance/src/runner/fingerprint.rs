//! Tells an implementation's faults from its other readings, and finds the readings that it takes.

use std::collections::BTreeSet;

use conform_reference::{Branch, Captured, Settings, explore};
use conform_semantics::kernel::{Limits, Question, Readings};
use rayon::prelude::*;

use super::{Judged, Observed, Verdict};
use crate::suite::Expectation;

/// The most ways through one case's questions that are tried.
const MOST_BRANCHES: usize = 256;

/// Why a case failed.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Explanation {
    /// No readings allow what the implementation did.
    Core,
    /// These readings allow it.
    Reading(Readings),
    /// These readings allow it, but the implementation's other cases speak against them.
    Coincidence(Readings),
    /// None of the readings tried allow it, and there were too many to try all.
    Undecided,
}

/// What the cases of one language say about an implementation's readings.
pub struct Fingerprint {
    /// The departures from the defaults under which the most cases hold.
    pub readings: Readings,
    /// For each case, why it failed, if it did.
    pub explanations: Vec<Option<Explanation>>,
    /// For each case, what it must do under `readings`.
    expected: Vec<Option<Vec<Expectation>>>,
    /// For each case, whether it does that.
    pub holds: Vec<bool>,
}

impl Fingerprint {
    /// The fingerprint from the judged cases of one language, each of which was run.
    pub fn of(judged: &[&Judged]) -> Self {
        let mut explanations: Vec<_> = judged.par_iter().map(|it| explain(it)).collect();
        let mut evidence: Vec<_> = judged.iter().map(|it| Evidence::new(it)).collect();
        let hints = explanations.iter().filter_map(|explanation| match explanation {
            Some(Explanation::Reading(readings)) => Some(readings.clone()),
            _ => None,
        });
        let readings = search(&mut evidence, &hints.collect());
        let holds: Vec<_> = evidence.iter_mut().map(|it| it.holds_under(&readings)).collect();
        for (explanation, (it, holds)) in explanations.iter_mut().zip(evidence.iter().zip(&holds)) {
            match explanation {
                Some(_) if *holds => *explanation = Some(Explanation::Reading(it.used(&readings))),
                Some(Explanation::Reading(other)) => {
                    *explanation = Some(Explanation::Coincidence(other.clone()));
                }
                _ => {}
            }
        }
        let expected = evidence.iter_mut().map(|it| it.expected_under(&readings)).collect();
        Self { readings, explanations, expected, holds }
    }

    /// Judges the same cases again, by the fingerprint's readings in place of the defaults.
    pub fn accept<'run, 'case: 'run>(&self, judged: impl Iterator<Item = &'run mut Judged<'case>>) {
        for (judged, expected) in judged.zip(&self.expected) {
            if let Some(expected) = expected {
                judged.hold_against(expected.clone());
            }
        }
    }
}

fn explain(judged: &Judged) -> Option<Explanation> {
    match judged.verdict {
        Verdict::Fail => {}
        Verdict::Crash => return Some(Explanation::Core),
        // A run that did not end has no outcome to explain.
        _ => return None,
    }
    let (case, settings) = (judged.case, settings(judged, Readings::default()));
    let found = explore(case.entry.language, &case.scenario, &settings, MOST_BRANCHES);
    let allows = |branch: &&Branch| {
        changed(judged, &branch.runs).is_some_and(|expected| meets(&judged.observed, &expected))
    };
    Some(match found.branches.iter().find(allows) {
        Some(branch) => Explanation::Reading(branch.readings.departures()),
        None if found.complete => Explanation::Core,
        None => Explanation::Undecided,
    })
}

/// Another reading can turn a short run into an endless one, so its steps are bounded tightly.
fn settings(judged: &Judged, readings: Readings) -> Settings {
    let steps: u64 = judged.case.reference_runs().iter().map(|run| run.outcome.steps).sum();
    Settings { limits: Limits::bounded(4 * steps + 100_000), readings }
}

/// The expectations that `runs` set, unless they are what the defaults give.
fn changed(judged: &Judged, runs: &[Captured]) -> Option<Vec<Expectation>> {
    let expectations =
        |runs: &[Captured]| runs.iter().map(Expectation::of).collect::<Option<Vec<_>>>();
    expectations(runs).filter(|it| Some(it) != expectations(judged.case.reference_runs()).as_ref())
}

fn meets(observed: &[Observed], expected: &[Expectation]) -> bool {
    observed.len() == expected.len() && observed.iter().zip(expected).all(|(run, it)| run.meets(it))
}

/// One case, with the ways through its questions that have been run so far.
struct Evidence<'run> {
    judged: &'run Judged<'run>,
    known: Vec<(Readings, Option<Vec<Expectation>>)>,
}

impl<'run> Evidence<'run> {
    fn new(judged: &'run Judged<'run>) -> Self {
        Self { judged, known: Vec::new() }
    }

    /// The way that `readings` take, if it has been run.
    fn way(&self, readings: &Readings) -> Option<&(Readings, Option<Vec<Expectation>>)> {
        self.known.iter().find(|(taken, _)| readings.agrees_with(taken))
    }

    /// The departures among `readings` that the case asks for.
    fn used(&self, readings: &Readings) -> Readings {
        self.way(readings).map(|(taken, _)| taken.departures()).unwrap_or_default()
    }

    /// What the case must do under `readings`, where that differs from the defaults.
    fn expected_under(&mut self, readings: &Readings) -> Option<Vec<Expectation>> {
        if let Some((_, expected)) = self.way(readings) {
            return expected.clone();
        }
        let answer = |question: &Question| readings.chosen(question).unwrap_or(0);
        let case = self.judged.case;
        let settings = settings(self.judged, readings.clone());
        let runs = case.scenario.play(case.entry.language, &settings, &mut ());
        let asked = runs.iter().flat_map(|run| &run.outcome.asked);
        let expected = changed(self.judged, &runs);
        self.known.push((asked.map(|it| (*it, answer(it))).collect(), expected.clone()));
        expected
    }

    fn holds_under(&mut self, readings: &Readings) -> bool {
        match self.expected_under(readings) {
            Some(expected) => meets(&self.judged.observed, &expected),
            None => self.judged.verdict == Verdict::Pass,
        }
    }
}

/// Climbs from the defaults while a move makes more cases hold, or as many with fewer departures.
/// A move changes one answer, or takes all the readings that explain one failure.
fn search(evidence: &mut [Evidence], hints: &BTreeSet<Readings>) -> Readings {
    let Some(first) = evidence.first().filter(|_| !hints.is_empty()) else {
        return Readings::default();
    };
    let questions = first.judged.case.entry.questions();
    let answers =
        questions.iter().flat_map(|it| (0..it.readings.len()).map(|reading| (*it, reading)));
    let moves: Vec<Readings> =
        answers.map(|answer| [answer].into_iter().collect()).chain(hints.iter().cloned()).collect();
    let mut merit = |readings: &Readings| {
        let holding = evidence.par_iter_mut().map(|it| usize::from(it.holds_under(readings)));
        (holding.sum::<usize>(), std::cmp::Reverse(readings.iter().count()))
    };
    let mut best = (merit(&Readings::default()), Readings::default());
    loop {
        let moved =
            |it: &Readings| best.1.iter().chain(it.iter()).collect::<Readings>().departures();
        match moves.iter().map(moved).map(|readings| (merit(&readings), readings)).max() {
            Some(next) if next.0 > best.0 => best = next,
            _ => return best.1,
        }
    }
}
