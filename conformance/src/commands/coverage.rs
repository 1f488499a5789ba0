//! `conform coverage`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Result, ensure};
use conform_reference::Coverage;
use conform_semantics::kernel::{Rule, RuleKind};
use rayon::prelude::*;
use serde_json::json;

use crate::Registry;
use crate::files::write_json;
use crate::suite::{Case, load};
use crate::terminal::{columns, count, stdout};

/// Count the cases that exercise each rule
///
/// A transition rule must fire, a syntax rule must be violated, and a static rule must be both
/// met and violated. The exit code is 1 if the cases leave such a gap.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform coverage
  conform coverage my-cases/ --gaps")]
pub struct Arguments {
    /// Case files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Only this language
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// List only the rules that are not covered
    #[arg(long)]
    gaps: bool,
    /// Write the counts as JSON in place of the table; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        super::start_workers(None)?;
        let cases = load(registry, &self.paths, self.lang.as_deref())?;
        ensure!(!cases.is_empty(), "there is no case to measure");
        let exercised: Vec<_> =
            cases.par_iter().map(Case::exercised_under_listed_readings).collect();
        let mut coverage = Coverage::default();
        exercised.iter().for_each(|it| coverage.add(it));

        let (mut rules, mut totals) = (Vec::new(), String::new());
        for entry in registry.entries() {
            if let number @ 1.. = cases.iter().filter(|case| case.entry.id() == entry.id()).count()
            {
                let own = entry.rules();
                let covered = own.iter().filter(|rule| coverage.gap(rule).is_none()).count();
                let (id, all, cases) = (entry.id(), own.len(), count(number, "case"));
                totals += &format!("{id}: {covered} of {all} rules covered by {cases}\n");
                rules.extend(own);
            }
        }
        let has_gaps = rules.iter().any(|rule| coverage.gap(rule).is_some());
        rules.retain(|rule| !self.gaps || coverage.gap(rule).is_some());
        match &self.json {
            Some(path) => write_json(path, &as_json(&rules, &coverage))?,
            None => write!(stdout(), "{}{totals}", as_table(&rules, &coverage))?,
        }
        Ok(super::verdict(has_gaps))
    }
}

fn as_table(rules: &[&'static Rule], coverage: &Coverage) -> String {
    let row = |rule: &&'static Rule| {
        let (applied, violated) = (coverage.applied(rule), coverage.violated(rule));
        let counts = match rule.kind {
            RuleKind::Transition => format!("fired in {applied}"),
            RuleKind::Static => format!("met in {applied}, violated in {violated}"),
            RuleKind::Syntax => format!("violated in {violated}"),
        };
        vec![rule.id.to_owned(), counts, coverage.gap(rule).unwrap_or_default().to_uppercase()]
    };
    columns(&rules.iter().map(row).collect::<Vec<_>>())
}

fn as_json(rules: &[&'static Rule], coverage: &Coverage) -> serde_json::Value {
    let entry = |rule: &&'static Rule| {
        json!({
            "id": rule.id,
            "kind": rule.kind.name(),
            "applied": coverage.applied(rule),
            "violated": coverage.violated(rule),
            "gap": coverage.gap(rule),
        })
    };
    json!({"format": 1, "rules": rules.iter().map(entry).collect::<Vec<_>>()})
}
