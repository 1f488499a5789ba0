//! Questions about the points of one encoded body.

use std::time::Instant;

use z3::ast::Bool;

use super::encoding::{Encoded, Path};
use crate::solver::query::{Bounded, Search, any, holds, not};

/// z3's resources for one question.
const RESOURCES: u32 = 100_000;
/// The last facts of a path, which are tried alone first. They usually suffice, and a long body
/// would otherwise cost the square of its length.
const NEARBY: usize = 8;

/// A solver that holds the facts of one path, and keeps those that the next path shares.
pub struct Prover<'encoded> {
    pub encoded: &'encoded Encoded,
    bounded: Bounded,
    /// A second solver, which holds no path.
    nearby: Bounded,
    asserted: Vec<Path>,
    /// The guards of the loop invariants that are taken to hold.
    guards: Vec<Bool>,
}

impl<'encoded> Prover<'encoded> {
    pub fn new(encoded: &'encoded Encoded, deadline: Instant) -> Self {
        let [bounded, nearby] = [(); 2].map(|()| {
            let bounded = Bounded::new(RESOURCES, deadline);
            encoded.axioms.iter().for_each(|axiom| bounded.solver.assert(axiom));
            bounded
        });
        let guesses = encoded.inductions.iter().flat_map(|it| &it.guesses);
        let guards = guesses.map(|(guard, _)| guard.clone()).collect();
        let mut prover = Self { encoded, bounded, nearby, asserted: Vec::new(), guards };
        if encoded.obligations.iter().any(|(_, ways)| !ways.is_empty()) {
            while prover.drop_wrong_guesses() {}
        }
        prover
    }

    /// Drops each invariant that a round of its loop may break, given the others. Those that are
    /// left when none is dropped hold by induction.
    fn drop_wrong_guesses(&mut self) -> bool {
        let before = self.guards.len();
        for induction in &self.encoded.inductions {
            let guesses = induction.guesses.iter().filter(|(guard, _)| self.guards.contains(guard));
            let mut groups: Vec<Vec<_>> = vec![guesses.collect()];
            while let Some(group) = groups.pop().filter(|group| !group.is_empty()) {
                let broken = any(group.iter().map(|(_, is_kept)| not(is_kept)));
                let (kept, mut wrong): (Vec<_>, Vec<_>) =
                    match self.search(induction.path, &[broken]) {
                        Search::Impossible => continue,
                        Search::Found(model) => group.iter().partition(|it| holds(&model, &it.1)),
                        Search::Undecided(_) => (group.clone(), Vec::new()),
                    };
                match (wrong.is_empty(), kept.len()) {
                    (true, 1) => wrong = kept,
                    (true, _) => groups.extend(kept.into_iter().map(|guess| vec![guess])),
                    (false, 0) => {}
                    (false, _) => groups.push(kept),
                }
                self.guards.retain(|guard| wrong.iter().all(|it| it.0 != *guard));
            }
        }
        self.guards.len() < before
    }

    /// Looks for a run that takes a path and meets `also`.
    pub fn search(&mut self, path: Path, also: &[Bool]) -> Search {
        let (wanted, solver) = (self.encoded.paths.steps(path), &self.bounded.solver);
        if wanted.len() > 2 * NEARBY {
            let last = wanted.iter().rev().take(NEARBY).map(|step| self.encoded.paths.fact(*step));
            let facts: Vec<_> = last.chain(also).chain(&self.guards).cloned().collect();
            if let Search::Impossible = self.nearby.search_with(&facts) {
                return Search::Impossible;
            }
        }
        let shared = wanted.iter().zip(&self.asserted).take_while(|(new, old)| new == old).count();
        solver.pop((self.asserted.len() - shared) as u32);
        for step in &wanted[shared..] {
            solver.push();
            solver.assert(self.encoded.paths.fact(*step));
        }
        self.asserted = wanted;
        self.bounded.search_with(&[also, &self.guards].concat())
    }
}
