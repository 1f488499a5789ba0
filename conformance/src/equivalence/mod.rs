//! Whether two terms mean the same: by runs of the reference on boundary values, and by z3.

mod claims;
mod given;
#[cfg(feature = "z3")]
mod model;
#[cfg(feature = "z3")]
mod search;
mod trials;

pub use claims::{claim, claims};
pub(crate) use given::{Proposal, RewriteFile, SiteReader};

use std::time::Instant;

use conform_optimized::rewrite::{Dialect, Facts, Guard, Term, Value};
use conform_semantics::kernel::Language;

use crate::Entry;
use crate::solver::Answer;

/// Two terms over the same variables.
#[derive(Clone)]
pub(crate) struct Equation {
    pub sides: [Term; 2],
    /// What is known of each variable.
    pub variables: Vec<Facts>,
    /// The source text of each.
    pub names: Vec<String>,
    /// What else is assumed.
    pub guards: Vec<Guard<Term>>,
}

impl Equation {
    /// The equation between the smallest parts in which two terms over these variables differ.
    /// Equal parts make equal wholes, and z3 has less to think about.
    pub fn step(&self, [mut one, mut other]: [&Term; 2]) -> Self {
        while let (Term::Apply(first, left), Term::Apply(second, right)) = (one, other)
            && let [only] = left.iter().zip(right).filter(|it| it.0 != it.1).collect::<Vec<_>>()[..]
            && first == second
        {
            (one, other) = only;
        }
        let mut step = Self { sides: [one.clone(), other.clone()], ..self.clone() };
        // A variable that neither part has would only multiply the cases.
        for (position, facts) in step.variables.iter_mut().enumerate() {
            if !one.has_variable(position) && !other.has_variable(position) {
                *facts = Facts::of_value(Value::Boolean(false));
            }
        }
        step
    }
}

/// A language with its dialect.
#[derive(Clone, Copy)]
pub(crate) struct Prover {
    language: &'static dyn Language,
    pub dialect: &'static dyn Dialect,
}

impl Prover {
    pub fn of(entry: &Entry) -> anyhow::Result<Self> {
        let dialect = entry.dialect();
        let dialect = dialect.ok_or_else(|| anyhow::anyhow!("{} has no rewrites", entry.id()))?;
        Ok(Self { language: entry.language, dialect })
    }

    /// Proves an equation, or refutes it with values that the reference bears out.
    pub fn decide(self, equation: &Equation, deadline: Instant) -> Answer {
        match self.try_boundaries(equation) {
            (_, Some(counterexample)) => Answer::Refuted(counterexample),
            // Without variables, one run says all.
            (1.., None) if equation.sides.iter().all(|side| side.variable_count() == 0) => {
                Answer::Proved
            }
            _ => self.solve(equation, deadline),
        }
    }

    #[cfg(not(feature = "z3"))]
    fn solve(self, _equation: &Equation, _deadline: Instant) -> Answer {
        Answer::Unknown(crate::solver::MISSING.into())
    }

    #[cfg(not(feature = "z3"))]
    fn confirm_model(self, _: &[(Term, Option<Value>)], _: Instant) -> Answer {
        Answer::Unknown(crate::solver::MISSING.into())
    }
}
