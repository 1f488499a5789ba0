//! Every outcome that a program may have, found by branching on the questions that its runs ask.

use std::collections::VecDeque;

use conform_semantics::kernel::{
    Context, Language, Limits, Location, Machine, Question, Readings, Rule, Span, Stop,
};

use crate::{Captured, Observer, Scenario, Settings};

/// One way through the questions.
#[derive(Clone, Debug)]
pub struct Branch {
    /// The reading taken for each question that was asked, defaults included. Any readings that
    /// agree with these give the same runs.
    pub readings: Readings,
    /// What the runs did.
    pub runs: Vec<Captured>,
}

/// The branches of a scenario.
#[derive(Clone, Debug)]
pub struct Exploration {
    /// Those with fewer departures from the defaults come first. No readings agree with two.
    pub branches: Vec<Branch>,
    /// Whether all readings agree with some branch. If not, the search stopped early.
    pub complete: bool,
}

impl Exploration {
    /// The branches grouped by what can be seen of them, in order of first appearance.
    pub fn outcomes(&self) -> Vec<Vec<&Branch>> {
        let mut groups: Vec<Vec<&Branch>> = Vec::new();
        for branch in &self.branches {
            let seen = || branch.runs.iter().map(Captured::observable);
            let same = |group: &&mut Vec<&Branch>| {
                group[0].runs.iter().map(Captured::observable).eq(seen())
            };
            match groups.iter_mut().find(same) {
                Some(group) => group.push(branch),
                None => groups.push(vec![branch]),
            }
        }
        groups
    }
}

/// The ways through the questions that are still to be followed, nearest the defaults first.
pub struct Ways(VecDeque<Readings>);

impl Ways {
    /// All ways that agree with `fixed`.
    pub fn new(fixed: Readings) -> Self {
        Self(VecDeque::from([fixed]))
    }

    /// Follows the next way, if there is one. `play` does the runs under the readings it is given.
    pub fn follow(&mut self, play: impl FnOnce(&Readings) -> Vec<Captured>) -> Option<Branch> {
        let mut decided = self.0.pop_front()?;
        let runs = play(&decided);
        let mut taken = Readings::default();
        for &question in runs.iter().flat_map(|run| &run.outcome.asked) {
            if decided.chosen(question).is_none() {
                let others = 1..question.readings.len();
                self.0.extend(others.map(|other| decided.clone().with(question, other)));
                decided = decided.with(question, 0);
            }
            taken = taken.with(question, decided.chosen(question).unwrap_or(0));
        }
        Some(Branch { readings: taken, runs })
    }

    /// Whether every way has been followed.
    pub fn is_exhausted(&self) -> bool {
        self.0.is_empty()
    }
}

/// Plays a scenario under all readings, at most `most_branches` times. The readings chosen in
/// `settings` stay fixed.
pub fn explore(
    language: &dyn Language,
    scenario: &Scenario,
    settings: &Settings,
    most_branches: usize,
) -> Exploration {
    let mut ways = Ways::new(settings.readings.clone());
    let play = |readings: &Readings| {
        scenario.play(language, &Settings { readings: readings.clone(), ..*settings }, &mut ())
    };
    let branches = std::iter::from_fn(|| ways.follow(play)).take(most_branches).collect();
    Exploration { branches, complete: ways.is_exhausted() }
}

/// The point at which two runs of one program part.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Parting {
    /// The first question that they answer differently.
    pub question: &'static Question,
    /// The step that asks it, or 0 when it is asked while the program is read and checked.
    pub step: u64,
    /// The source text that the step works on.
    pub location: Option<Location>,
    /// The rule that the step fires in the first run.
    pub rule: Option<&'static Rule>,
}

/// Finds where the runs of a scenario under two sets of readings part, if they do.
pub fn first_parting(
    language: &dyn Language,
    scenario: &Scenario,
    limits: Limits,
    [first, second]: [&Readings; 2],
) -> Option<Parting> {
    let mut watch = Watch { readings: [first, second], position: None, parting: None };
    let runs = scenario.play(language, &Settings { limits, readings: first.clone() }, &mut watch);
    // A question asked by a load that is rejected reaches no observer.
    let asked: Vec<_> = runs.iter().flat_map(|run| run.outcome.asked.clone()).collect();
    let at_load = watch.disputed(&asked).map(Parting::at_load);
    watch.parting.or(at_load)
}

impl Parting {
    fn at_load(question: &'static Question) -> Self {
        Self { question, step: 0, location: None, rule: None }
    }
}

struct Watch<'readings> {
    readings: [&'readings Readings; 2],
    position: Option<Span>,
    parting: Option<Parting>,
}

impl Watch<'_> {
    fn disputed(&self, asked: &[&'static Question]) -> Option<&'static Question> {
        asked.iter().copied().find(|question| {
            let [first, second] = self.readings.map(|it| it.chosen(question).unwrap_or(0));
            first != second
        })
    }

    fn stop_once_parted(&self) -> Result<(), Stop> {
        if self.parting.is_some() { Err(Stop::Interrupted) } else { Ok(()) }
    }
}

impl Observer for Watch<'_> {
    fn before(&mut self, machine: &dyn Machine, context: &Context) -> Result<(), Stop> {
        self.position = machine.position();
        if context.steps == 0 && self.parting.is_none() {
            self.parting = self.disputed(context.asked()).map(Parting::at_load);
        }
        self.stop_once_parted()
    }

    fn after(&mut self, rule: &'static Rule, context: &Context) -> Result<(), Stop> {
        self.parting = self.disputed(context.asked()).map(|question| Parting {
            question,
            step: context.steps,
            location: self.position.and_then(|span| context.sources().locate(span)),
            rule: Some(rule),
        });
        self.stop_once_parted()
    }
}
