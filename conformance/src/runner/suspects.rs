//! The rules that failures have in common.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Judged;

/// A rule that failing cases exercise and passing ones mostly do not.
#[derive(Clone, Debug, Deserialize, Serialize)]
pub struct Suspect {
    /// The rule's id.
    pub rule: String,
    /// The failures that exercise it.
    pub failures: usize,
    /// The passes that exercise it.
    pub passes: usize,
}

/// The most suspects that a report names.
const MOST: usize = 12;

/// Rules that account for the failures, the likeliest first. Each is the one with the highest
/// Ochiai coefficient among the failures that no earlier suspect accounts for.
pub fn suspects(failures: &[&Judged], passes: &[&Judged]) -> Vec<Suspect> {
    let rules = |cases: &[&Judged]| -> Vec<_> {
        cases.iter().map(|it| it.case.exercised().ids()).collect()
    };
    let mut left = rules(failures);
    let (in_failures, in_passes) = (tally(&left), tally(&rules(passes)));
    let passes_of = |rule| in_passes.get(rule).copied().unwrap_or(0);
    let mut suspects = Vec::new();
    while suspects.len() < MOST {
        let score = |(rule, failures): &(&'static str, usize)| {
            *failures as f64 / ((failures + passes_of(*rule)) as f64).sqrt()
        };
        // A rule whose cases mostly pass is common ground, not a cause.
        let candidates =
            tally(&left).into_iter().filter(|(rule, failures)| *failures >= passes_of(rule));
        let Some((rule, _)) = candidates.max_by(|one, other| score(one).total_cmp(&score(other)))
        else {
            break;
        };
        left.retain(|rules| !rules.contains(&rule));
        suspects.push(Suspect {
            rule: rule.into(),
            failures: in_failures[rule],
            passes: passes_of(rule),
        });
    }
    suspects
}

fn tally(cases: &[Vec<&'static str>]) -> BTreeMap<&'static str, usize> {
    let mut counts = BTreeMap::new();
    cases.iter().flatten().for_each(|rule| *counts.entry(*rule).or_default() += 1);
    counts
}
