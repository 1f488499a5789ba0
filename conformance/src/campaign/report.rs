//! The figures and findings of a campaign, which are also the JSON report.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use anyhow::{Result, ensure};
use conform_semantics::kernel::{RuleKind, Status};
use serde::{Deserialize, Serialize};

use super::Finding;
use super::trial::{self, Tester, Trial};
use crate::files::Format;
use crate::report::text::labelled;
use crate::suite::{Shard, built_in};
use crate::terminal::{STRONG, count, escape, paint};

/// Rules and readings that are listed by name.
const MOST_NAMED: usize = 10;

/// What a campaign did and found.
#[derive(Deserialize, Serialize)]
pub struct Report {
    format: Format,
    pub language: String,
    pub implementation: String,
    /// `SEED` or `SEED I/N`, for each campaign in this report.
    pub campaigns: Vec<String>,
    pub programs: u64,
    /// How many of them end with each status on the reference.
    pub statuses: BTreeMap<String, u64>,
    /// Those in which either side met a limit.
    pub inconclusive: u64,
    /// Those that the adapter declines.
    pub unsupported: u64,
    /// Those that differ as other readings would, by those readings.
    pub explained: BTreeMap<String, u64>,
    /// The number of transition rules, without those that only another reading fires.
    pub rules: usize,
    /// Those of them that never fired.
    pub never_fired: BTreeSet<String>,
    pub findings: Vec<Finding>,
    pub seconds: f64,
    pub interrupted: bool,
}

impl Report {
    pub(super) fn new(tester: &Tester, seed: u64, shard: Option<Shard>) -> Result<Self> {
        let rules = tester.entry.rules().into_iter().filter(|it| it.kind == RuleKind::Transition);
        let mut never_fired: BTreeSet<_> = rules.map(|rule| rule.id.to_owned()).collect();
        for rule in rules_of_other_readings(tester)? {
            never_fired.remove(rule);
        }
        let shard = shard.map(|it| format!(" {}/{}", it.first() + 1, it.count()));
        Ok(Self {
            format: Format,
            language: tester.entry.id().to_owned(),
            implementation: tester.implementation.name(),
            campaigns: vec![format!("{seed}{}", shard.unwrap_or_default())],
            programs: 0,
            statuses: BTreeMap::new(),
            inconclusive: 0,
            unsupported: 0,
            explained: BTreeMap::new(),
            rules: never_fired.len(),
            never_fired,
            findings: Vec::new(),
            seconds: 0.0,
            interrupted: false,
        })
    }

    pub(super) fn count(&mut self, trial: &Trial) {
        self.programs += 1;
        *self.statuses.entry(trial.status.map_or("stuck", Status::name).into()).or_default() += 1;
        self.never_fired.retain(|id| !trial.exercised.applied.iter().any(|rule| rule.id == id));
        match &trial.result {
            trial::Result::Inconclusive => self.inconclusive += 1,
            trial::Result::Unsupported => self.unsupported += 1,
            trial::Result::Explained(it) => {
                *self.explained.entry(it.names().join(" and ")).or_default() += 1
            }
            trial::Result::Agrees | trial::Result::Differs(_) => {}
        }
    }

    /// Whether so few programs were compared that finding nothing means nothing.
    pub fn is_empty_handed(&self) -> bool {
        self.findings.is_empty() && 2 * self.inconclusive >= self.programs - self.unsupported
    }

    /// Adds the report of another shard or seed.
    pub fn merge(mut self, other: Self) -> Result<Self> {
        ensure!(
            (&self.language, &self.implementation) == (&other.language, &other.implementation),
            "it is about {} in {}, not {} in {}",
            other.implementation,
            other.language,
            self.implementation,
            self.language
        );
        for campaign in other.campaigns {
            ensure!(
                !self.campaigns.contains(&campaign),
                "the campaign `{campaign}` is there twice"
            );
            self.campaigns.push(campaign);
        }
        for (totals, more) in
            [(&mut self.statuses, other.statuses), (&mut self.explained, other.explained)]
        {
            more.into_iter().for_each(|(key, number)| *totals.entry(key).or_default() += number);
        }
        self.never_fired.retain(|rule| other.never_fired.contains(rule));
        for finding in other.findings {
            match self.findings.iter_mut().find(|known| known.is_like(&finding)) {
                Some(known) => known.occurrences += finding.occurrences,
                None => self.findings.push(finding),
            }
        }
        Ok(Self {
            programs: self.programs + other.programs,
            inconclusive: self.inconclusive + other.inconclusive,
            unsupported: self.unsupported + other.unsupported,
            seconds: self.seconds + other.seconds,
            interrupted: self.interrupted || other.interrupted,
            ..self
        })
    }

    /// Shows the findings and the figures. They are the same in every run of one plan.
    pub fn show(&self, out: &mut impl Write) -> io::Result<()> {
        self.findings.iter().try_for_each(|finding| finding.show(out))?;
        let share =
            |number: u64, of: u64| format!("{:.1}%", 100.0 * number as f64 / of.max(1) as f64);
        let part = |name: &str, number| format!("{} {name}", share(number, self.programs));
        let ends =
            ["ok", "failed", "rejected"].map(|it| part(it, *self.statuses.get(it).unwrap_or(&0)));
        let mut ends = format!("{}, {}", ends.join(", "), part("inconclusive", self.inconclusive));
        if self.unsupported > 0 {
            ends += &format!("; {}", part("unsupported", self.unsupported));
        }
        let fired = self.rules.saturating_sub(self.never_fired.len());
        let coverage = share(fired as u64, self.rules as u64);
        let mut explained: Vec<_> = self.explained.iter().collect();
        explained.sort_by_key(|(_, number)| std::cmp::Reverse(**number));
        let explained =
            explained.iter().map(|(readings, number)| format!("{number} by {readings}"));
        let lines = [
            ("seed", self.campaigns.join(", ")),
            ("programs", format!("{}: {ends}", self.programs)),
            (
                "rules",
                format!(
                    "{coverage}: {fired} of the {} transition rules of the defaults fired",
                    self.rules
                ),
            ),
            ("missed", some_of(self.never_fired.iter().cloned())),
            ("left out", some_of(explained)),
        ];
        let (name, findings) =
            (paint(STRONG, escape(&self.implementation)), count(self.findings.len(), "finding"));
        let cut = if self.interrupted { ", until interrupted" } else { "" };
        writeln!(out, "{name} against the {} reference: {findings}{cut}", escape(&self.language))?;
        lines.iter().try_for_each(|(label, text)| write!(out, "{}", labelled(label, &escape(text))))
    }
}

fn some_of(items: impl ExactSizeIterator<Item = String>) -> String {
    let more = items.len().checked_sub(MOST_NAMED).filter(|more| *more > 0);
    let lines = items.take(MOST_NAMED).chain(more.map(|more| format!("and {more} more")));
    lines.collect::<Vec<_>>().join("\n")
}

/// The rules that the suite fires under some reading, but never under the defaults.
fn rules_of_other_readings(tester: &Tester) -> Result<BTreeSet<&'static str>> {
    let cases = built_in(tester.registry, tester.entry)?;
    let witnesses = cases.iter().filter(|case| !case.otherwise.is_empty());
    let mut rules: BTreeSet<_> =
        witnesses.flat_map(|it| it.exercised_under_listed_readings().ids()).collect();
    for case in &cases {
        case.exercised().applied.iter().for_each(|rule| _ = rules.remove(rule.id));
    }
    Ok(rules)
}
