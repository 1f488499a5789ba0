//! Which rules a run exercises, and how often a set of runs exercises each.

use conform_semantics::kernel::{Context, Language, Rule, RuleKind, Stop};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Captured, Observer, Scenario, Settings};

/// The rules that one scenario exercises.
#[derive(Clone, Debug, Default)]
pub struct Exercised {
    /// Transition rules that fired and static rules that were met.
    pub applied: FxHashSet<&'static Rule>,
    /// Syntax and static rules that were violated.
    pub violated: FxHashSet<&'static Rule>,
}

impl Observer for Exercised {
    fn after(&mut self, rule: &'static Rule, _context: &Context) -> Result<(), Stop> {
        if rule.kind == RuleKind::Transition {
            self.applied.insert(rule);
        }
        Ok(())
    }
}

impl Exercised {
    /// Plays a scenario and adds the rules that it exercises.
    pub fn play(
        &mut self,
        language: &dyn Language,
        scenario: &Scenario,
        settings: &Settings,
    ) -> Vec<Captured> {
        let runs = scenario.play(language, settings, self);
        self.add_static_rules(&runs);
        runs
    }

    /// Adds the rules that are met or violated before a run starts, which no observer sees.
    pub fn add_static_rules(&mut self, runs: &[Captured]) {
        for outcome in runs.iter().map(|run| &run.outcome) {
            self.applied.extend(&outcome.met);
            let error = outcome.stop.as_ref().and_then(Stop::diagnostic);
            self.violated
                .extend(error.map(|it| it.rule).filter(|it| it.kind != RuleKind::Transition));
        }
    }

    /// The id of every rule applied or violated, sorted.
    pub fn ids(&self) -> Vec<&'static str> {
        let mut ids: Vec<_> = self.applied.union(&self.violated).map(|rule| rule.id).collect();
        ids.sort_unstable();
        ids
    }
}

/// For each rule, the number of scenarios that exercise it.
#[derive(Clone, Debug, Default)]
pub struct Coverage {
    applied: FxHashMap<&'static Rule, usize>,
    violated: FxHashMap<&'static Rule, usize>,
}

impl Coverage {
    /// Counts one scenario.
    pub fn add(&mut self, exercised: &Exercised) {
        exercised.applied.iter().for_each(|rule| *self.applied.entry(rule).or_default() += 1);
        exercised.violated.iter().for_each(|rule| *self.violated.entry(rule).or_default() += 1);
    }

    /// How many scenarios fire or meet the rule.
    pub fn applied(&self, rule: &'static Rule) -> usize {
        self.applied.get(rule).copied().unwrap_or(0)
    }

    /// How many scenarios violate the rule.
    pub fn violated(&self, rule: &'static Rule) -> usize {
        self.violated.get(rule).copied().unwrap_or(0)
    }

    /// What no scenario does to the rule, if anything: a transition must fire, a syntax rule must
    /// be violated, and a static rule must be both met and violated.
    pub fn gap(&self, rule: &'static Rule) -> Option<&'static str> {
        match (rule.kind, self.applied(rule), self.violated(rule)) {
            (RuleKind::Transition, 0, _) => Some("never fired"),
            (RuleKind::Static, 0, _) => Some("never met"),
            (RuleKind::Static | RuleKind::Syntax, _, 0) => Some("never violated"),
            _ => None,
        }
    }
}
