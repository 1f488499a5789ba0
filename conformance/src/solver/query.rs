//! Questions to z3, bounded by its resource limit, which is the same on every machine, and by time.

use std::time::Instant;

use z3::ast::Bool;
use z3::{Model, Params, SatResult, Solver};

use super::Answer;

/// The resources of one question about a claim.
const CLAIM_RESOURCES: u32 = 20_000_000;

/// What a search for a counterexample found.
pub enum Search {
    /// There is none.
    Impossible,
    /// This one.
    Found(Model),
    /// z3 gave up. This is always [`Answer::Unknown`].
    Undecided(Answer),
}

/// A solver with limits.
pub struct Bounded {
    /// The solver, for assertions.
    pub solver: Solver,
    deadline: Instant,
}

impl Bounded {
    /// A solver that spends at most `resources` on a question.
    pub fn new(resources: u32, deadline: Instant) -> Self {
        let left = deadline.saturating_duration_since(Instant::now()).as_millis();
        let (solver, mut parameters) = (Solver::new(), Params::new());
        parameters.set_u32("rlimit", resources);
        parameters.set_u32("timeout", u32::try_from(left).unwrap_or(u32::MAX).max(1));
        solver.set_params(&parameters);
        Self { solver, deadline }
    }

    /// Whether the deadline has passed.
    pub fn is_late(&self) -> bool {
        Instant::now() >= self.deadline
    }

    /// Looks for a model of the assertions.
    pub fn search(&self) -> Search {
        match if self.is_late() { SatResult::Unknown } else { self.solver.check() } {
            SatResult::Unsat => return Search::Impossible,
            SatResult::Sat => {
                if let Some(model) = self.solver.get_model() {
                    return Search::Found(model);
                }
            }
            SatResult::Unknown => {}
        }
        let gave_up = Answer::Unknown("z3 gave up within its resource limit".into());
        Search::Undecided(if self.is_late() { Answer::late() } else { gave_up })
    }

    /// Looks for a model of the assertions and of `also`, which is then forgotten.
    pub fn search_with(&self, also: &[Bool]) -> Search {
        self.solver.push();
        also.iter().for_each(|it| self.solver.assert(it));
        let found = self.search();
        self.solver.pop(1);
        found
    }
}

/// Tries to prove that `violation` cannot hold.
///
/// A counterexample that meets `preferred` is taken before any other. `confirm` describes it, or
/// gives nothing if it does not stand up, as when the reference does not do what it predicts.
pub fn prove_impossible(
    violation: &Bool,
    preferred: &[Bool],
    deadline: Instant,
    confirm: impl Fn(&Model) -> Option<String>,
) -> Answer {
    let search = |also: &[Bool]| {
        let bounded = Bounded::new(CLAIM_RESOURCES, deadline);
        also.iter().chain([violation]).for_each(|it| bounded.solver.assert(it));
        bounded.search()
    };
    if !preferred.is_empty()
        && let Search::Found(model) = search(preferred)
        && let Some(counterexample) = confirm(&model)
    {
        return Answer::Refuted(counterexample);
    }
    let unconfirmed = || Answer::Unknown("z3's counterexample was not confirmed".into());
    match search(&[]) {
        Search::Impossible => Answer::Proved,
        Search::Found(model) => confirm(&model).map_or_else(unconfirmed, Answer::Refuted),
        Search::Undecided(answer) => answer,
    }
}

/// The conjunction, without parts that are plainly true.
pub fn all(parts: impl IntoIterator<Item = Bool>) -> Bool {
    joined(parts, true, Bool::and)
}

/// The disjunction, without parts that are plainly false.
pub fn any(parts: impl IntoIterator<Item = Bool>) -> Bool {
    joined(parts, false, Bool::or)
}

fn joined(parts: impl IntoIterator<Item = Bool>, unit: bool, join: fn(&[Bool]) -> Bool) -> Bool {
    let mut open: Vec<_> = parts.into_iter().filter(|it| it.as_bool() != Some(unit)).collect();
    match open.len() {
        0 => Bool::from_bool(unit),
        1 => open.remove(0),
        _ if open.iter().any(|it| it.as_bool().is_some()) => Bool::from_bool(!unit),
        _ => join(&open),
    }
}

/// The negation, which is a constant if `formula` is.
pub fn not(formula: &Bool) -> Bool {
    formula.as_bool().map_or_else(|| formula.not(), |it| Bool::from_bool(!it))
}

/// Whether a formula is true in a model.
pub fn holds(model: &Model, formula: &Bool) -> bool {
    model.eval(formula, true).and_then(|it| it.as_bool()) == Some(true)
}
