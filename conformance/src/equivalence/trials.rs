//! Runs of both sides of an equation on the reference.

use conform_optimized::rewrite::{Algebra, Facts, Floats, Kind, Sample, Term, Value};
use conform_reference::{Program, Scenario, Settings};
use conform_semantics::kernel::{Limits, Status};

use super::{Equation, Prover};
use crate::suite::Expectation;

/// The most combinations of samples that are looked at for one equation, and the most that are run.
const MOST_COMBINATIONS: usize = 40_000;
const MOST_RUNS: usize = 600;

/// The values at which arithmetic is likeliest to go wrong, the plainest first.
pub fn boundaries(algebra: &Algebra, kind: Kind) -> Vec<Sample> {
    let (least, most) = algebra.integers.range();
    let floats =
        [1.0, 0.0, -0.0, -1.0, 0.1, 3.0, 1e16, f64::MAX, f64::MIN, 5e-324, f64::INFINITY, f64::NAN];
    let exists = |number: &f64| match algebra.floats {
        Floats::Finite => number.is_finite(),
        Floats::Printed => number.to_bits() != (-0.0_f64).to_bits(),
        Floats::Ieee => true,
    };
    match kind {
        Kind::Integer => {
            [0, 1, -1, 2, -3, 7, most, least, most - 1, least + 1, most / 2 + 1, most.isqrt() + 1]
                .map(|value| Sample::Value(Value::Integer(value)))
                .into()
        }
        Kind::Float => {
            floats.into_iter().filter(exists).map(|it| Sample::Value(Value::float(it))).collect()
        }
        Kind::Boolean => [false, true].map(|value| Sample::Value(Value::Boolean(value))).into(),
        Kind::Text => [1.0, -0.0, f64::NAN].map(Sample::Text).into(),
        Kind::Other => [0, 1, 2].map(Sample::Other).into(),
    }
}

fn samples(algebra: &Algebra, facts: &Facts) -> Vec<Sample> {
    let ends = [facts.range.0, facts.range.1].map(|end| Sample::Value(Value::Integer(end)));
    let failing =
        facts.kinds.iter().flat_map(|kind| [false, true].map(|way| Sample::Failing(kind, way)));
    let mut all = Vec::new();
    for sample in
        facts.kinds.iter().flat_map(|it| boundaries(algebra, it)).chain(ends).chain(failing)
    {
        if facts.allows(algebra, sample) && !all.contains(&sample) {
            all.push(sample);
        }
    }
    all
}

impl Prover {
    /// What the reference does for a term, unless that is no program.
    pub(super) fn run(self, term: &Term, samples: &[Sample]) -> Option<Expectation> {
        let scenario =
            Scenario::from(Program::main(self.language, self.dialect.trial(term, samples)));
        let settings = Settings { limits: Limits::bounded(1_000_000), ..Settings::default() };
        let run = Expectation::of(scenario.play(self.language, &settings, &mut ()).first()?);
        run.filter(|it| matches!(it.status, Status::Ok | Status::Failed))
    }

    /// Whether both sides could be run on some samples, and if they then differ, how.
    pub(super) fn replay(self, equation: &Equation, samples: &[Sample]) -> Option<Option<String>> {
        let (left, right) =
            (self.run(&equation.sides[0], samples)?, self.run(&equation.sides[1], samples)?);
        let gives = |run: &Expectation| {
            let printed = run.stdout.lines().collect::<Vec<_>>().join(", ");
            run.error.as_ref().map_or(printed.clone(), |class| {
                format!("the error {class} {printed}").trim_end().into()
            })
        };
        let given = equation
            .names
            .iter()
            .zip(samples)
            .map(|(name, it)| format!("{name} = {}", self.dialect.spell(*it)));
        let given = given.collect::<Vec<_>>().join(", ");
        let lead = if given.is_empty() { String::new() } else { format!("with {given}, ") };
        Some((left != right).then(|| {
            format!("{lead}the first gives {} and the second {}", gives(&left), gives(&right))
        }))
    }

    /// The number of combinations of boundary values that were run, and the first that refutes.
    /// Where there are too many, those taken are spread evenly.
    pub(super) fn try_boundaries(self, equation: &Equation) -> (usize, Option<String>) {
        let algebra = self.dialect.algebra();
        let choices: Vec<_> =
            equation.variables.iter().map(|facts| samples(algebra, facts)).collect();
        let total = choices.iter().fold(1_usize, |total, it| total.saturating_mul(it.len()));
        let combination = |mut number: usize| -> Vec<Sample> {
            let mut next = |among: &Vec<Sample>| {
                let sample = among[number % among.len()];
                number /= among.len();
                sample
            };
            choices.iter().map(&mut next).collect()
        };
        let is_admitted = |samples: &Vec<Sample>| {
            let facts: Vec<_> = samples.iter().map(|it| Facts::of_sample(algebra, *it)).collect();
            let is_typed =
                Facts::of_term(algebra, &equation.sides[0], &facts).kinds.iter().next().is_some();
            (is_typed || !algebra.is_typed)
                && equation.guards.iter().all(|it| it.is_met(algebra, &facts))
        };
        let admitted: Vec<_> =
            spread(total, MOST_COMBINATIONS).map(combination).filter(is_admitted).collect();
        let runs =
            spread(admitted.len(), MOST_RUNS).filter_map(|it| self.replay(equation, &admitted[it]));
        let mut count = 0;
        let counterexample = runs.inspect(|_| count += 1).flatten().next();
        (count, counterexample)
    }
}

/// At most `most` of the numbers below `total`. A prime stride keeps in step with no variable.
fn spread(total: usize, most: usize) -> impl Iterator<Item = usize> {
    let stride: u128 = if total <= most { 1 } else { 2_147_483_647 };
    (0..total.min(most)).map(move |number| (number as u128 * stride % total as u128) as usize)
}
