//! Known failures, which still run but do not hide new ones.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;

use anyhow::Result;
use serde::{Deserialize, Serialize};

use super::{Judged, Verdict};
use crate::Registry;
use crate::files::{Format, read_yaml, replace};
use crate::suite::{Case, built_in};

/// A baseline file.
#[derive(Debug, Default, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct Baseline {
    #[serde(default)]
    format: Format,
    /// By language and case name, the verdict when the baseline was written.
    failures: BTreeMap<String, BTreeMap<String, Verdict>>,
}

impl Baseline {
    /// Reads a baseline file.
    pub fn read(path: &Path) -> Result<Self> {
        read_yaml(path)
    }

    /// Replaces a baseline file.
    pub fn write(&self, path: &Path) -> Result<()> {
        replace(path, serde_saphyr::to_string(self)?.as_bytes())
    }

    /// Takes in the verdicts of a run. Entries for cases that did not run stay.
    pub fn record(&mut self, judged: &[Judged]) {
        for it in judged {
            let failures = self.failures.entry(it.case.entry.id().to_owned()).or_default();
            if it.verdict.is_failure() {
                failures.insert(it.case.name().to_owned(), it.verdict);
            } else {
                failures.remove(it.case.name());
            }
        }
        self.failures.retain(|_, failures| !failures.is_empty());
    }

    /// Drops entries, named as [`Self::unknown`] names them.
    pub fn forget(&mut self, entries: &[String]) {
        for (language, failures) in &mut self.failures {
            failures.retain(|name, _| !entries.contains(&format!("{language} {name}")));
        }
    }

    /// Turns the listed failures into expected ones, and the listed passes into unexpected ones.
    pub fn apply(&self, judged: &mut [Judged]) {
        for it in judged {
            let failures = self.failures.get(it.case.entry.id());
            if !failures.is_some_and(|failures| failures.contains_key(it.case.name())) {
                continue;
            }
            if it.verdict == Verdict::Pass {
                it.verdict = Verdict::UnexpectedPass;
                it.reason = "the baseline lists it as a failure".to_owned();
            } else if it.verdict.is_failure() {
                it.verdict = Verdict::ExpectedFailure;
            }
        }
    }

    /// The entries, as `LANGUAGE NAME`, that name neither a loaded case nor a built-in one.
    pub fn unknown(&self, registry: &Registry, loaded: &[Case]) -> Result<Vec<String>> {
        let mut unknown = Vec::new();
        for (language, failures) in &self.failures {
            let suite =
                registry.find(language).map_or(Ok(Vec::new()), |it| built_in(registry, it))?;
            let cases = loaded.iter().chain(&suite).filter(|case| case.entry.id() == language);
            let known: HashSet<_> = cases.map(Case::name).collect();
            let strays = failures.keys().filter(|name| !known.contains(name.as_str()));
            unknown.extend(strays.map(|name| format!("{language} {name}")));
        }
        Ok(unknown)
    }
}
