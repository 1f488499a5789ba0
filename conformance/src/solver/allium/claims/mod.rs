//! What can be claimed of Allium's rules. The claims use the terms that `conform check` uses.
//!
//! The document's claims are refuted by programs, which are run on the reference under the readings
//! that take the document at its word.

mod cipher;
mod conversions;
mod operators;
mod ranges;
mod widths;

use std::sync::Arc;

use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Program, Settings, run};
use conform_semantics::allium::Allium;
use conform_semantics::kernel::{Choice, Limits, Readings, Rule};
use z3::Model;
use z3::ast::Bool;

use super::encoding::whole::Whole;
use crate::solver::query::{all as every, prove_impossible};
use crate::solver::{Claim, Claimant};
pub use operators::soundness;

pub(super) fn all() -> Vec<Claim> {
    [operators::claims, ranges::claims, cipher::claims, widths::claims, conversions::claims]
        .into_iter()
        .flat_map(|claims| claims())
        .collect()
}

/// A claim as a search for its counterexample.
struct Problem {
    /// What is given, and that the claim fails.
    violation: Vec<Bool>,
    /// What makes a counterexample easy to read.
    preferred: Vec<Bool>,
    /// The numbers that make up a counterexample.
    shown: Vec<Whole>,
    /// Describes the counterexample with these numbers, unless it does not stand up.
    confirm: Confirm,
}

type Confirm = Box<dyn Fn(&[i128]) -> Option<String>>;

impl Problem {
    /// A problem whose counterexample is described by its named numbers.
    fn plain(violation: impl IntoIterator<Item = Bool>, shown: &[(&'static str, &Whole)]) -> Self {
        let names: Vec<_> = shown.iter().map(|it| it.0).collect();
        let confirm = move |values: &[i128]| {
            let bindings =
                names.iter().zip(values).map(|(name, value)| format!("{name} = {value}"));
            Some(bindings.collect::<Vec<_>>().join(", "))
        };
        let (violation, shown) =
            (violation.into_iter().collect(), shown.iter().map(|it| it.1.clone()).collect());
        Self { violation, preferred: Vec::new(), shown, confirm: Box::new(confirm) }
    }

    fn new<const N: usize>(
        violation: impl IntoIterator<Item = Bool>,
        shown: [&Whole; N],
        confirm: impl Fn([i128; N]) -> Option<String> + 'static,
    ) -> Self {
        let (violation, shown) = (violation.into_iter().collect(), shown.map(Whole::clone).into());
        let confirm = Box::new(move |values: &[i128]| confirm(values.try_into().ok()?));
        Self { violation, preferred: Vec::new(), shown, confirm }
    }

    fn preferring(self, values: &[(&Whole, i64)]) -> Self {
        Self {
            preferred: values.iter().map(|(it, value)| it.equals(&(*value).into())).collect(),
            ..self
        }
    }

    fn solve(&self, deadline: std::time::Instant) -> crate::solver::Answer {
        let confirm = |model: &Model| {
            (self.confirm)(
                &self.shown.iter().map(|it| it.value_in(model)).collect::<Option<Vec<_>>>()?,
            )
        };
        prove_impossible(&every(self.violation.iter().cloned()), &self.preferred, deadline, confirm)
    }
}

/// The claims of one topic.
struct Topic(&'static str, Vec<Claim>);

impl Topic {
    fn add(
        &mut self,
        claimant: Claimant,
        name: &str,
        statement: &str,
        problem: impl Fn() -> Problem + Send + Sync + 'static,
    ) {
        let attempt = Arc::new(move |deadline| problem().solve(deadline));
        self.1.push(Claim {
            topic: self.0,
            name: name.into(),
            claimant,
            statement: statement.into(),
            rule: None,
            attempt,
        });
    }
}

/// What a program prints, and the rule by which it stops early, if it does.
fn replay(program: &str, readings: Readings) -> (String, Option<&'static Rule>) {
    let (mut output, store) = (Vec::new(), &mut MemoryStore::default());
    let host = &mut StandardHost {
        output: &mut output,
        files: &Folder("".into()),
        clock: Clock::System,
        store,
    };
    let settings = Settings { limits: Limits::bounded(100_000), readings };
    let outcome = run(&Allium, &Program::main(&Allium, program), host, &settings, &mut ());
    let rule = outcome.stop.as_ref().and_then(|stop| stop.diagnostic()).map(|error| error.rule);
    (String::from_utf8_lossy(&output).trim_end_matches('\n').to_owned(), rule)
}

/// These readings, and one more.
fn reading<C: Choice + PartialEq>(readings: Readings, choice: C) -> Readings {
    readings.with(C::question(), C::ALL.iter().position(|it| *it == choice).unwrap_or(0))
}
