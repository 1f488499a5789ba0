//! Runs one example under all readings, and gives it a verdict.

use std::collections::HashMap;

use conform_reference::{Branch, Captured, Settings, Ways, conditions};
use conform_semantics::kernel::{Question, Readings, Status};
use serde::Serialize;

use super::example::{Example, Output, Standing, visible};

/// How much work one example may take.
pub struct Budget {
    /// The limits of its first run, and the readings that stay fixed.
    pub settings: Settings,
    /// The ways through its questions that are followed.
    pub branches: usize,
}

impl Budget {
    /// The steps of one run, unless `--steps` says otherwise.
    pub const STEPS: u64 = 20_000_000;
    /// All ways through an example may take this many times the steps of one run.
    const RUNS: u64 = 8;

    /// The ways through an example's questions, and whether the budget left none out.
    fn follow(&self, example: &Example, mut wants_more: impl FnMut(Branch) -> bool) -> bool {
        let mut ways = Ways::new(self.settings.readings.clone());
        let mut limits = self.settings.limits;
        let most = limits.steps.unwrap_or(Self::STEPS);
        let mut steps_left = most.saturating_mul(Self::RUNS);
        for number in 0..self.branches {
            let play = |readings: &Readings| {
                example.body.play(example.entry, &Settings { limits, readings: readings.clone() })
            };
            let Some(branch) = ways.follow(play) else { break };
            let steps: u64 = branch.runs.iter().map(|run| run.outcome.steps).sum();
            if number == 0 {
                // Another reading can turn a short run into an endless one.
                limits.steps = Some(most.min(steps.saturating_mul(4).saturating_add(100_000)));
            }
            steps_left = steps_left.saturating_sub(steps);
            if !wants_more(branch) || steps_left == 0 {
                break;
            }
        }
        ways.is_exhausted()
    }
}

/// What an example comes to.
#[derive(Clone, Copy, Debug, Serialize, PartialEq, Eq, PartialOrd, Ord)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    /// Its claim holds under every reading.
    Holds,
    /// It holds under some readings only.
    Depends,
    /// It holds under none.
    Wrong,
    /// It is rejected under every reading.
    IllFormed,
    /// A limit kept it from being judged.
    Inconclusive,
    /// It is not a whole program.
    Fragment,
    /// Nothing is claimed of it.
    NoClaim,
}

impl Verdict {
    /// The verdict in words.
    pub fn name(self) -> &'static str {
        match self {
            Self::Holds => "holds",
            Self::Depends => "depends",
            Self::Wrong => "wrong",
            Self::IllFormed => "ill-formed",
            Self::Inconclusive => "inconclusive",
            Self::Fragment => "fragment",
            Self::NoClaim => "no claim",
        }
    }
}

/// One thing that an example can do.
pub struct Possibility {
    /// The first run that did it.
    pub run: Captured,
    /// Whether the document is right about it, if that is known and anything is claimed.
    pub holds: Option<bool>,
    /// The ways through the questions that lead to it.
    pub ways: Vec<Readings>,
}

/// An example with its verdict.
pub struct Judgement<'registry> {
    pub example: Example<'registry>,
    pub verdict: Verdict,
    /// The first is what it does under the defaults.
    pub possibilities: Vec<Possibility>,
    /// Whether every way that matters was followed.
    pub complete: bool,
}

impl<'registry> Judgement<'registry> {
    pub fn of(example: Example<'registry>, budget: &Budget) -> Self {
        let (mut possibilities, mut positions) = (Vec::<Possibility>::new(), HashMap::new());
        let mut is_settled = false;
        let is_exhausted = budget.follow(&example, |mut branch| {
            let Some(run) = branch.runs.pop() else { return false };
            let is_first = possibilities.is_empty();
            is_settled = is_first && !needs_other_readings(&example, &run);
            let holds = if is_settled { None } else { holds_of(&example, &run) };
            // Outputs of which nothing is claimed are not told apart.
            let claim = example.claim.as_ref().filter(|it| !matches!(it.output, Output::Any));
            let output = claim.map(|_| visible(&run.stdout));
            let key = (output, run.outcome.status());
            let position = *positions.entry(key).or_insert(possibilities.len());
            if position == possibilities.len() {
                possibilities.push(Possibility { run, holds, ways: Vec::new() });
            }
            possibilities[position].ways.push(branch.readings);
            !is_settled
        });
        let complete = is_exhausted || is_settled;
        let verdict = verdict(&example, &possibilities, complete);
        Self { example, verdict, possibilities, complete }
    }

    /// Whether the example may hold under one reading, given the right others.
    pub fn allows(&self, question: &Question, reading: usize) -> bool {
        let holding = self.possibilities.iter().filter(|it| it.holds != Some(false));
        holding
            .flat_map(|it| &it.ways)
            .any(|way| way.chosen(question).is_none_or(|it| it == reading))
    }

    /// The readings under which the document is known to be wrong about the example.
    pub fn failing(&self) -> Vec<Readings> {
        let failures = self.possibilities.iter().filter(|it| it.holds == Some(false));
        conditions(&failures.flat_map(|it| &it.ways).collect::<Vec<_>>())
    }
}

fn is_rejected(run: &Captured) -> bool {
    run.outcome.status() == Some(Status::Rejected)
}

fn needs_other_readings(example: &Example, by_default: &Captured) -> bool {
    match example.standing {
        Standing::Fragment => false,
        Standing::Unsure => example.claim.is_some(),
        Standing::Whole => example.claim.is_some() || is_rejected(by_default),
    }
}

/// To show a program without a claim is still to say that it is one.
fn holds_of(example: &Example, run: &Captured) -> Option<bool> {
    example.claim.as_ref().map_or(Some(!is_rejected(run)), |claim| claim.holds_of(run))
}

fn verdict(example: &Example, possibilities: &[Possibility], complete: bool) -> Verdict {
    let all = |test: &dyn Fn(&Possibility) -> bool| possibilities.iter().all(test);
    let by_default = possibilities.first().map(|it| &it.run);
    match by_default.filter(|run| !needs_other_readings(example, run)) {
        Some(run) if example.standing == Standing::Fragment || is_rejected(run) => {
            Verdict::Fragment
        }
        Some(_) => Verdict::NoClaim,
        None if all(&|it| it.holds == Some(true)) && complete => Verdict::Holds,
        None if all(&|it| it.holds == Some(true)) => Verdict::Inconclusive,
        None if !all(&|it| it.holds != Some(true)) => Verdict::Depends,
        None if all(&|it| is_rejected(&it.run)) => Verdict::IllFormed,
        None if possibilities[0].holds == Some(false) => Verdict::Wrong,
        None => Verdict::Inconclusive,
    }
}

/// The fewest departures from the defaults under which a claim holds, by a short search.
pub fn nearest_holding(example: &Example, budget: &Budget) -> Option<usize> {
    const MOST_BRANCHES: usize = 256;
    let budget = Budget { settings: budget.settings.clone(), branches: MOST_BRANCHES };
    let mut departures = None;
    budget.follow(example, |branch| {
        let holds = branch.runs.last().and_then(|run| holds_of(example, run)) == Some(true);
        departures = holds.then(|| branch.readings.departures().iter().count());
        !holds
    });
    departures
}
