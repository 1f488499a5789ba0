//! The document checker: finds a document's examples, runs each under all readings, and works out
//! what they say together.

mod blocks;
mod consistency;
mod example;
mod extract;
mod judge;
pub mod paste;
mod pointer;
pub mod report;
mod side;
#[cfg(feature = "z3")]
mod solver;
pub mod text;
mod transcript;
mod update;

pub use judge::{Budget, Verdict};
pub use report::Report;
pub use side::SideFile;
pub use update::refresh;

use std::path::Path;

use anyhow::{Result, ensure};
use conform_reference::Settings;
use rayon::prelude::*;

use crate::{Entry, Registry};
use judge::Judgement;

/// A document, and what is known about it from outside.
pub struct Document<'parts> {
    /// Where it is.
    pub path: &'parts Path,
    /// Its text, with line ends as they are stored.
    pub text: &'parts str,
    /// The only language to look for, which is also that of blocks without a tag.
    pub language: Option<&'parts Entry>,
    /// What its prose claims, and what its listings need.
    pub side: Option<&'parts SideFile>,
}

/// The examples of a document with their verdicts.
pub struct Checked<'registry> {
    judgements: Vec<Judgement<'registry>>,
    /// Remarks on the side file.
    notes: Vec<String>,
}

impl<'registry> Document<'registry> {
    /// Runs every example. Finding none is an error.
    pub fn check(
        &self,
        registry: &'registry Registry,
        budget: &Budget,
    ) -> Result<Checked<'registry>> {
        let lines: Vec<&str> = self.text.lines().collect();
        let blocks = blocks::fenced(self.text);
        let mut examples = extract::programs(self, registry, &blocks)?;
        for entry in self.language.map_or(registry.entries(), std::slice::from_ref) {
            let is_named = self.language.is_some();
            examples.extend(transcript::examples(entry, is_named, &lines, &blocks, budget));
        }
        let notes = match self.side {
            Some(side) => side.apply(registry, &lines, &mut examples)?,
            None => Vec::new(),
        };
        ensure!(
            !examples.is_empty(),
            "found no example in {}: tag a fenced block with one of {}, \
             or give --lang to try the blocks that have no such tag",
            self.path.display(),
            registry.ids()
        );
        examples.sort_by_key(|example| *example.lines.start());
        let judged = examples.into_par_iter().map(|example| Judgement::of(example, budget));
        Ok(Checked { judgements: judged.collect(), notes })
    }
}

/// Checks the examples in a Markdown or plain text, and gives the report of `conform doc --json`.
/// `branches` bounds the ways through the questions of one example.
pub fn check_document(
    registry: &Registry,
    text: &str,
    settings: Settings,
    branches: usize,
) -> Result<serde_json::Value> {
    let budget = Budget { settings, branches: branches.max(1) };
    let checked = Document { path: Path::new("the text"), text, language: None, side: None }
        .check(registry, &budget)?;
    Ok(serde_json::to_value(Report::new(
        registry,
        String::new(),
        &checked,
        &budget.settings.readings,
    )?)?)
}
