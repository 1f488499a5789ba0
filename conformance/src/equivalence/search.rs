//! Asks z3 for values on which the sides of an equation differ.

use std::time::Instant;

use conform_optimized::rewrite::{Integers, Kind, Sample, Term, Value};
use z3::Model;
use z3::ast::{BV, Bool, Int};

use super::model::{Meaning, NONE, Script, differ};
use super::{Equation, Prover};
use crate::solver::Answer;
use crate::solver::query::{Bounded, Search, holds};

/// z3's resource limit for one question.
const RESOURCES: u32 = 100_000_000;
/// The most ways to give kinds to the variables of one equation.
const MOST_WAYS: usize = 4096;

impl Script {
    /// Asks whether the assumptions can hold. A script that z3 cannot read leaves it with no
    /// assertion at all, so a fault here shows as a model, and never as a proof.
    fn search(&self, deadline: Instant) -> Search {
        let bounded = Bounded::new(RESOURCES, deadline);
        bounded.solver.from_string(self.text.as_str());
        bounded.search()
    }

    fn sample(&self, position: usize, model: &Model, way: bool) -> Option<Sample> {
        let (Meaning { kind, fault, .. }, name) =
            (&self.variables[position], format!("v{position}"));
        let bits = |name: &str, width| model.eval(&BV::new_const(name, width), true)?.as_u64();
        Some(match (kind, self.algebra.integers) {
            _ if fault != NONE && bits(fault, 32)? != 0 => {
                Sample::Failing(*kind, way ^ (position % 2 == 1))
            }
            (Kind::Integer, Integers::Wrapping) => {
                Sample::Value(Value::Integer((bits(&name, 32)? as i32).into()))
            }
            (Kind::Integer, _) => {
                Sample::Value(Value::Integer(model.eval(&Int::new_const(name), true)?.as_i64()?))
            }
            (Kind::Float, _) => Sample::Value(Value::float(f64::from_bits(bits(&name, 64)?))),
            (Kind::Text, _) => Sample::Text(f64::from_bits(bits(&name, 64)?)),
            (Kind::Boolean, _) => {
                Sample::Value(Value::Boolean(holds(model, &Bool::new_const(name))))
            }
            (Kind::Other, _) => Sample::Other(bits(&name, 8)?.min(2) as u8),
        })
    }
}

impl Prover {
    pub(super) fn solve(self, equation: &Equation, deadline: Instant) -> Answer {
        let mut ways = vec![Vec::new()];
        for facts in &equation.variables {
            ways = ways
                .iter()
                .flat_map(|way| facts.kinds.iter().map(|it| [way, &[it][..]].concat()))
                .collect();
            if ways.len() > MOST_WAYS {
                return Answer::Unknown("there are too many variables of unknown kinds".into());
            }
        }
        let mut answer = Answer::Unknown("its sides have no types that meet its guard".into());
        let scripts = ways.iter().filter_map(|kinds| self.violation(equation, kinds));
        for (position, script) in scripts.enumerate() {
            match script.search(deadline) {
                Search::Impossible if position == 0 => answer = Answer::Proved,
                Search::Impossible => {}
                Search::Undecided(undecided) => answer = undecided,
                Search::Found(model) => match self.confirm(equation, &script, &model) {
                    Some(counterexample) => return Answer::Refuted(counterexample),
                    None => {
                        answer = Answer::Unknown(
                            "the reference does not bear out z3's counterexample".into(),
                        )
                    }
                },
            }
        }
        answer
    }

    /// The assumptions that variables of these kinds meet the guards, yet the sides differ.
    fn violation(self, equation: &Equation, kinds: &[Kind]) -> Option<Script> {
        let mut script = Script::new(self.dialect.algebra());
        kinds
            .iter()
            .zip(&equation.variables)
            .for_each(|(kind, facts)| script.declare(*kind, facts));
        let first = script.meaning(&equation.sides[0])?;
        for guard in &equation.guards {
            let formula = script.guard(guard)?;
            script.assume(&formula);
        }
        let second = script.meaning(&equation.sides[1]);
        script.assume(&second.map_or("true".into(), |second| differ(&first, &second)));
        Some(script)
    }

    fn confirm(self, equation: &Equation, script: &Script, model: &Model) -> Option<String> {
        [false, true].into_iter().find_map(|way| {
            let samples =
                (0..script.variables.len()).map(|position| script.sample(position, model, way));
            self.replay(equation, &samples.collect::<Option<Vec<_>>>()?)?
        })
    }

    /// Proves that each of some terms without variables has a given value, or else fails.
    pub(super) fn confirm_model(
        self,
        known: &[(Term, Option<Value>)],
        deadline: Instant,
    ) -> Answer {
        let (mut script, mut violations) = (Script::new(self.dialect.algebra()), String::new());
        for (term, value) in known {
            let expected = value.and_then(|value| script.meaning(&Term::Constant(value)));
            violations += &match (script.meaning(term), expected) {
                (Some(found), Some(expected)) => differ(&found, &expected),
                (Some(found), None) => format!("(= {} {NONE})", found.fault),
                (None, _) => " true ".into(),
            };
        }
        script.assume(&format!("(or false {violations})"));
        match script.search(deadline) {
            Search::Impossible => Answer::Proved,
            Search::Found(_) => Answer::Refuted("the model differs from the reference".into()),
            Search::Undecided(answer) => answer,
        }
    }
}
