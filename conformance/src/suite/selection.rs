//! Choosing some of the cases.

use anyhow::{Result, bail, ensure};
use wildmatch::WildMatch;

use super::Case;
use crate::registry::{Registry, suggest};

/// Filters on cases. A case must meet one value of each filter that is given.
#[derive(clap::Args, Clone, Debug, Default)]
#[command(next_help_heading = "Selection")]
#[non_exhaustive]
pub struct Selection {
    /// Only cases whose name contains TEXT, or matches it if it has * or ?
    #[arg(long = "name", visible_alias = "filter", value_name = "TEXT")]
    pub names: Vec<String>,
    /// Only the case with exactly this name
    #[arg(long = "case", value_name = "NAME")]
    pub cases: Vec<String>,
    /// Only cases from files with this stem; * and ? are wildcards
    #[arg(long = "topic", value_name = "TOPIC")]
    pub topics: Vec<String>,
    /// Only cases that exercise this rule; * and ? are wildcards
    #[arg(long = "rule", value_name = "ID")]
    pub rules: Vec<String>,
    /// Only the I-th of N disjoint parts, counted from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<Shard>,
    /// Only the shortest case of each status: a quick check of an adapter
    #[arg(long)]
    pub smoke: bool,
}

impl Selection {
    /// The cases that the filters keep. Keeping none is an error.
    pub fn apply<'cases, 'registry>(
        &self,
        registry: &Registry,
        cases: &'cases [Case<'registry>],
    ) -> Result<Vec<&'cases Case<'registry>>> {
        self.check_rules(registry)?;
        let mut kept: Vec<_> = cases.iter().filter(|case| self.keeps(case)).collect();
        if self.smoke {
            let kind = |case: &Case| (case.entry.id(), case.expected[0].status);
            kept.sort_by_key(|case| {
                let is_silent = case.expected[0].stdout.trim().is_empty();
                (kind(case), is_silent, case.written.program.len())
            });
            kept.dedup_by_key(|case| kind(case));
        }
        if let Some(shard) = self.shard {
            kept = kept.into_iter().skip(shard.first()).step_by(shard.count).collect();
        }
        ensure!(!cases.is_empty(), "no case to run: the files hold none for this language");
        ensure!(!kept.is_empty(), "no case to run: the selection keeps none of {}", cases.len());
        Ok(kept)
    }

    fn keeps(&self, case: &Case) -> bool {
        let passes = |values: &[String], test: &dyn Fn(&str) -> bool| {
            values.is_empty() || values.iter().any(|value| test(value))
        };
        let name = case.name();
        passes(&self.cases, &|exact| name == exact)
            && passes(&self.names, &|text| name.contains(text) || matches(text, name))
            && passes(&self.topics, &|topic| matches(topic, case.topic()))
            && passes(&self.rules, &|rule| {
                case.exercised().ids().iter().any(|id| matches(rule, id))
            })
    }

    fn check_rules(&self, registry: &Registry) -> Result<()> {
        let ids = || registry.entries().iter().flat_map(|entry| entry.rules()).map(|rule| rule.id);
        match self.rules.iter().find(|pattern| !ids().any(|id| matches(pattern, id))) {
            Some(pattern) => bail!("unknown rule `{pattern}`{}", suggest(pattern, ids())),
            None => Ok(()),
        }
    }
}

fn matches(pattern: &str, text: &str) -> bool {
    WildMatch::new(pattern).matches(text)
}

/// One of several disjoint parts of a numbered set of jobs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shard {
    index: usize,
    count: usize,
}

impl Shard {
    /// The number of this shard's first job, counted from 0.
    pub fn first(self) -> usize {
        self.index - 1
    }

    /// The number of shards, which is also the distance between this shard's jobs.
    pub fn count(self) -> usize {
        self.count
    }
}

impl std::str::FromStr for Shard {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let parts = text.split_once('/');
        match parts.and_then(|(index, count)| index.parse().ok().zip(count.parse().ok())) {
            Some((index, count)) if (1..=count).contains(&index) => Ok(Self { index, count }),
            _ => Err("a shard is I/N with I from 1 to N, such as 2/4"),
        }
    }
}
