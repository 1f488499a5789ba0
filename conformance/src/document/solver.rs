//! The consistency of a document as a problem for z3: a Boolean for each reading and each side.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context, Result, bail};
use conform_semantics::kernel::{Question, Readings};
use z3::ast::Bool;
use z3::{Model, Optimize, Params, SatResult, Solver};

use super::consistency::{Consistency, Side};

/// Sets of sides that are tried in the search for contradictions, whose number can be exponential.
const MOST_SEEDS: usize = 2_000;
/// z3's resource limit for one query. It makes the answer the same on every machine.
const RESOURCES: u32 = 50_000_000;

pub fn solve(sides: &[Side], fixed: &Readings) -> Result<Consistency> {
    let problem = Problem::new(sides, fixed);
    let (contradictions, complete) = problem.contradictions()?;
    let (kept, readings) = problem.largest_set(sides)?;
    let left_out = (0..sides.len()).filter(|side| !kept.contains(side)).collect();
    let mut possible = BTreeMap::new();
    for &question in &problem.questions {
        let mut readings = Vec::new();
        for position in 0..question.readings.len() {
            if problem.can_hold(&kept, Some(reading(question, position)))? {
                readings.push(position);
            }
        }
        possible.insert(question, readings);
    }
    Ok(Consistency { contradictions, complete, left_out, readings, possible })
}

fn reading(question: &Question, position: usize) -> Bool {
    Bool::new_const(format!("{}={}", question.id, question.readings[position].name))
}

fn is_true(model: &Model, term: &Bool) -> bool {
    model.eval(term, true).and_then(|value| value.as_bool()) == Some(true)
}

fn decided(result: SatResult) -> Result<bool> {
    match result {
        SatResult::Sat => Ok(true),
        SatResult::Unsat => Ok(false),
        SatResult::Unknown => bail!("z3 could not decide whether the examples can all hold"),
    }
}

fn bounded() -> Params {
    let mut parameters = Params::new();
    parameters.set_u32("rlimit", RESOURCES);
    parameters
}

struct Problem {
    questions: BTreeSet<&'static Question>,
    /// Whether each side holds.
    holds: Vec<Bool>,
    solver: Solver,
}

impl Problem {
    fn new(sides: &[Side], fixed: &Readings) -> Self {
        let solver = Solver::new();
        solver.set_params(&bounded());
        let conditions = sides.iter().flat_map(|side| &side.failing);
        let questions: BTreeSet<_> = conditions.flat_map(Readings::iter).map(|it| it.0).collect();
        for question in &questions {
            let readings: Vec<_> =
                (0..question.readings.len()).map(|it| reading(question, it)).collect();
            solver.assert(Bool::pb_eq(&readings.iter().map(|it| (it, 1)).collect::<Vec<_>>(), 1));
        }
        let all_of = |readings: &Readings| {
            Bool::and(&readings.iter().map(|it| reading(it.0, it.1)).collect::<Vec<_>>())
        };
        solver.assert(all_of(fixed));
        let holds: Vec<_> = (0..sides.len()).map(|it| Bool::new_const(it as u32)).collect();
        for (side, holds) in sides.iter().zip(&holds) {
            let fails = Bool::or(&side.failing.iter().map(all_of).collect::<Vec<_>>());
            solver.assert(holds.iff(fails.not()));
        }
        Self { questions, holds, solver }
    }

    fn can_hold(&self, sides: &[usize], also: Option<Bool>) -> Result<bool> {
        let assumed: Vec<_> = sides.iter().map(|it| self.holds[*it].clone()).chain(also).collect();
        decided(self.solver.check_assumptions(&assumed))
    }

    /// The minimal sets that cannot hold, by the MARCO algorithm: a second solver proposes a set
    /// that no earlier finding covers, which is then grown or shrunk to a new finding.
    fn contradictions(&self) -> Result<(Vec<Vec<usize>>, bool)> {
        let (map, mut found, mut complete) = (Solver::new(), Vec::new(), false);
        let all = || 0..self.holds.len();
        for _ in 0..MOST_SEEDS {
            complete = !decided(map.check())?;
            let Some(model) = map.get_model().filter(|_| !complete) else { break };
            let is_out = |side: &usize| {
                model.eval(&self.holds[*side], false).and_then(|it| it.as_bool()) == Some(false)
            };
            let seed: Vec<_> = all().filter(|side| !is_out(side)).collect();
            let blocking: Vec<_> = if self.can_hold(&seed, None)? {
                let grown = self.grow(seed)?;
                all().filter(|it| !grown.contains(it)).map(|it| self.holds[it].clone()).collect()
            } else {
                let minimal = self.shrink()?;
                found.push(minimal.clone());
                minimal.iter().map(|side| self.holds[*side].not()).collect()
            };
            map.assert(Bool::or(&blocking));
        }
        found.sort_by_key(|sides| (sides.len(), sides.clone()));
        Ok((found, complete))
    }

    fn grow(&self, mut sides: Vec<usize>) -> Result<Vec<usize>> {
        for side in 0..self.holds.len() {
            if !sides.contains(&side) && self.can_hold(&sides, Some(self.holds[side].clone()))? {
                sides.push(side);
            }
        }
        Ok(sides)
    }

    /// A minimal part of the set that the last query refuted.
    fn shrink(&self) -> Result<Vec<usize>> {
        let core = self.solver.get_unsat_core();
        let in_core = (0..self.holds.len()).filter(|side| core.contains(&self.holds[*side]));
        let mut sides: Vec<_> = in_core.collect();
        for side in sides.clone() {
            let others: Vec<_> = sides.iter().copied().filter(|other| *other != side).collect();
            if !self.can_hold(&others, None)? {
                sides = others;
            }
        }
        Ok(sides)
    }

    /// The sides that hold the most examples, and the readings nearest the defaults that do so.
    fn largest_set(&self, sides: &[Side]) -> Result<(Vec<usize>, Readings)> {
        let optimizer = Optimize::new();
        optimizer.set_params(&bounded());
        self.solver.get_assertions().iter().for_each(|it| optimizer.assert(it));
        // One more example outweighs all the defaults together.
        let scale = self.questions.len() + 1;
        for (side, holds) in sides.iter().zip(&self.holds) {
            optimizer.assert_soft(holds, side.examples.len() * scale, None);
        }
        self.questions.iter().for_each(|it| optimizer.assert_soft(&reading(it, 0), 1, None));
        decided(optimizer.check(&[]))?;
        let model = optimizer.get_model().context("z3 gave no readings")?;
        let kept = (0..sides.len()).filter(|side| is_true(&model, &self.holds[*side])).collect();
        let answers =
            self.questions.iter().flat_map(|it| (1..it.readings.len()).map(|at| (*it, at)));
        Ok((kept, answers.filter(|it| is_true(&model, &reading(it.0, it.1))).collect()))
    }
}
