//! Running cases on an implementation and judging what it does.

mod adapter;
mod baseline;
mod command;
mod fingerprint;
mod implementation;
mod in_process;
mod process;
mod server;
mod suspects;
mod template;
mod verdict;

pub(crate) use adapter::Adapter;
pub(crate) use baseline::Baseline;
pub(crate) use fingerprint::{Explanation, Fingerprint};
pub use implementation::{Ending, Implementation, Observed};
pub use in_process::{EngineChoice, InProcess};
pub(crate) use suspects::{Suspect, suspects};
pub use verdict::{Judged, Verdict};

use anyhow::{Result, ensure};
use indicatif::{ProgressBar, ProgressStyle};
use rayon::prelude::*;

use crate::suite::Case;

/// Runs and judges the cases in parallel, with a progress bar if standard error is a terminal.
/// An implementation that cannot be started ends the whole run with one error.
pub fn judge_all<'cases>(
    implementation: &dyn Implementation,
    cases: &[&'cases Case<'cases>],
) -> Result<Vec<Judged<'cases>>> {
    let style = ProgressStyle::with_template("{bar:40} {pos}/{len} cases, {elapsed}")?;
    let progress = ProgressBar::new(cases.len() as u64).with_style(style);
    let judge = |case: &&'cases Case| {
        let judged = Judged::run(implementation, case)?;
        ensure!(!crate::interrupt::requested(), "interrupted");
        progress.inc(1);
        Ok(judged)
    };
    let judged: Result<Vec<_>> = cases.par_iter().with_max_len(1).map(judge).collect();
    progress.finish_and_clear();
    let mut judged = judged?;
    verdict::withdraw_unearned_passes(&mut judged);
    Ok(judged)
}
