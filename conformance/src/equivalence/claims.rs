//! What `conform prove` proves of a dialect: its rewrites, and that its arithmetic is the reference's.

use std::sync::Arc;
use std::time::Instant;

use conform_optimized::rewrite::{Facts, Guard, Kind, Operator, Rewrite, Sample, Term, Value};

use super::trials::boundaries;
use super::{Equation, Prover};
use crate::Entry;
use crate::solver::{Answer, Claim, Claimant};

/// The claims about a language's dialect, if it has one.
pub fn claims(entry: &Entry) -> Vec<Claim> {
    let Ok(prover) = Prover::of(entry) else { return Vec::new() };
    let algebra = prover.dialect.algebra();
    let rewrites = algebra.rewrites.iter().filter_map(|rewrite| claim(entry, *rewrite));
    let operators = algebra.operators.iter().map(|&operator| Claim {
        topic: "the arithmetic of rewrites",
        name: format!("{operator:?}").to_lowercase(),
        claimant: Claimant::Project,
        statement: format!(
            "on boundary values, `{}` is folded and modelled as the reference runs it",
            operator.sign()
        ),
        rule: None,
        attempt: Arc::new(move |deadline| arithmetic(prover, operator, deadline)),
    });
    rewrites.chain(operators).collect()
}

/// The claim that a rewrite is sound in a language's dialect, whatever its variables stand for.
/// z3 must prove it, and the reference must then bear it out on boundary values.
pub fn claim(entry: &Entry, rewrite: Rewrite) -> Option<Claim> {
    let prover = Prover::of(entry).ok()?;
    let algebra = prover.dialect.algebra();
    let equation = rewrite.read().map(|(sides, guards)| {
        let count = sides.iter().map(Term::variable_count).max().unwrap_or(0);
        let variables = vec![Facts { can_fail: true, ..Facts::any(algebra, algebra.kinds) }; count];
        Equation { sides, variables, names: Term::VARIABLES.map(str::to_owned).into(), guards }
    });
    let statement = equation.as_ref().map_or(rewrite.from.to_owned(), |it| statement(prover, it));
    let attempt = move |deadline| {
        let equation = match &equation {
            Ok(equation) => equation,
            Err(unreadable) => return Answer::Unknown(unreadable.clone()),
        };
        match (prover.solve(equation, deadline), prover.try_boundaries(equation)) {
            (refuted @ Answer::Refuted(_), _) => refuted,
            (_, (_, Some(counterexample))) => Answer::Refuted(counterexample),
            (Answer::Proved, (0, _)) => Answer::Unknown("no boundary value meets its guard".into()),
            (answer, _) => answer,
        }
    };
    let (name, attempt) = (rewrite.name.to_owned(), Arc::new(attempt));
    Some(Claim {
        topic: "rewrites",
        name,
        claimant: Claimant::Project,
        statement,
        rule: None,
        attempt,
    })
}

fn statement(prover: Prover, equation: &Equation) -> String {
    let write = |term| prover.dialect.write(term, &equation.names);
    let guards = equation.guards.iter().map(|guard| match guard {
        Guard::Total(term) => format!("{} cannot fail", write(term)),
        Guard::Safe(term) => format!("{} adds no failure", write(term)),
        Guard::Holds(term) => write(term),
        Guard::Is(term, kind) => {
            format!("{} is {}", write(term), format!("{kind:?}").to_lowercase())
        }
    });
    let guards = guards.collect::<Vec<_>>().join(", ");
    let word = if guards.is_empty() { "" } else { "  if " };
    format!("{} ⟶ {}{word}{guards}", write(&equation.sides[0]), write(&equation.sides[1]))
}

fn arithmetic(prover: Prover, operator: Operator, deadline: Instant) -> Answer {
    let algebra = prover.dialect.algebra();
    let samples = algebra.kinds.iter().flat_map(|kind| boundaries(algebra, kind));
    let values: Vec<Value> =
        samples.filter_map(|it| if let Sample::Value(it) = it { Some(it) } else { None }).collect();
    let operands: Vec<Vec<Value>> = match operator {
        Operator::Negate | Operator::Not => values.iter().map(|value| vec![*value]).collect(),
        _ => values.iter().flat_map(|one| values.iter().map(|other| vec![*one, *other])).collect(),
    };
    let mut known = Vec::new();
    for operands in operands {
        let kinds: Vec<_> = operands.iter().map(|value| value.kind()).collect();
        if algebra.is_typed && algebra.result(operator, &kinds).is_none() {
            continue;
        }
        let folded = algebra.evaluate(operator, &operands);
        let term = Term::Apply(operator, operands.into_iter().map(Term::Constant).collect());
        let agrees = prover.run(&term, &[]).is_some_and(|run| match folded {
            Some(value) => prover.run(&Term::Constant(value), &[]) == Some(run),
            None => run.error.is_some(),
        });
        if !agrees {
            return Answer::Refuted(format!(
                "{} is folded to {folded:?}",
                prover.dialect.write(&term, &[])
            ));
        }
        // The model leaves the remainder of two floats open.
        if operator != Operator::Remainder || kinds[0] != Kind::Float {
            known.push((term, folded));
        }
    }
    prover.confirm_model(&known, deadline)
}
