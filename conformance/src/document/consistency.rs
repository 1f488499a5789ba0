//! What the examples of a document say together.

use std::collections::BTreeMap;

use anyhow::Result;
use conform_semantics::kernel::{Question, Readings};

use super::judge::{Judgement, Verdict};

/// Examples that fail under exactly the same readings, and so stand or fall together.
pub struct Side {
    /// Their positions in the document's list.
    pub examples: Vec<usize>,
    /// They fail under all readings that agree with one of these.
    pub failing: Vec<Readings>,
}

/// The solver's findings. A number is the position of a [`Side`].
pub struct Consistency {
    /// The minimal sets of sides that cannot all hold, smallest first.
    pub contradictions: Vec<Vec<usize>>,
    /// Whether those are all.
    pub complete: bool,
    /// The sides that must go so that as many examples as possible hold.
    pub left_out: Vec<usize>,
    /// The fewest departures from the defaults under which the others hold.
    pub readings: Readings,
    /// For each question that an example depends on, the readings that the others leave possible.
    pub possible: BTreeMap<&'static Question, Vec<usize>>,
}

/// The examples that hold under some readings only, as sides in the order of the document.
pub fn sides(judgements: &[Judgement]) -> Vec<Side> {
    let mut groups: BTreeMap<Vec<Readings>, Vec<usize>> = BTreeMap::new();
    for (position, it) in
        judgements.iter().enumerate().filter(|it| it.1.verdict == Verdict::Depends)
    {
        let mut failing = it.failing();
        failing.sort();
        groups.entry(failing).or_default().push(position);
    }
    let sides = groups.into_iter().map(|(failing, examples)| Side { examples, failing });
    let mut sides: Vec<_> = sides.filter(|side| !side.failing.is_empty()).collect();
    sides.sort_by_key(|side| side.examples[0]);
    sides
}

/// Asks the solver, if this build has it.
#[cfg(feature = "z3")]
pub fn solve(sides: &[Side], fixed: &Readings) -> Result<Option<Consistency>> {
    super::solver::solve(sides, fixed).map(Some)
}

/// Asks the solver, if this build has it.
#[cfg(not(feature = "z3"))]
pub fn solve(_sides: &[Side], _fixed: &Readings) -> Result<Option<Consistency>> {
    Ok(None)
}
