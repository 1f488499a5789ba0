//! `conform exec --all-readings`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use conform_reference::host::{Clock, Folder};
use conform_reference::{Parting, Program, Scenario, Settings, conditions, explore, first_parting};
use conform_semantics::kernel::{Readings, Status};

use crate::Entry;
use crate::report::text::{alternatives, first_lines, labelled};
use crate::terminal::{DOUBTFUL, STRONG, count, escape, paint, stdout};

/// The steps of one branch unless `--steps` says otherwise: another reading may never end.
pub const STEPS: u64 = 10_000_000;
/// Sets of readings that are listed for one outcome.
const MOST_LISTED: usize = 8;

/// A program on disk.
pub struct Subject<'registry> {
    pub entry: &'registry Entry,
    pub program: Program,
    pub files: Folder,
    pub clock: Clock,
}

impl Subject<'_> {
    /// Prints each outcome with the readings that lead to it. The exit code is that of `limit`
    /// if the list may be incomplete.
    pub fn list_outcomes(self, settings: &Settings, most_branches: usize) -> Result<ExitCode> {
        let language = self.entry.language;
        let (folder, clock) = (Some(self.files), self.clock.now());
        let scenario = Scenario { folder, clock, ..self.program.into() };
        let found = explore(language, &scenario, settings, most_branches);
        let outcomes = found.outcomes();
        let out = &mut stdout();
        for (position, branches) in outcomes.iter().enumerate() {
            let run = &branches[0].runs[0];
            let stop = run.outcome.stop.as_ref();
            let status = stop.map_or("ok".to_owned(), |stop| escape(stop.to_string()));
            writeln!(out, "{}: {status}", paint(STRONG, format!("Outcome {}", position + 1)))?;
            write!(out, "{}", labelled("output", &first_lines(&run.stdout)))?;
            let ways: Vec<_> = branches.iter().map(|branch| &branch.readings).collect();
            let under: Vec<_> = conditions(&ways).iter().map(Readings::names).collect();
            write!(out, "{}", labelled("under", &alternatives(&under, MOST_LISTED)))?;
            let pair = [&outcomes[0][0].readings, &branches[0].readings];
            if let Some(parting) = first_parting(language, &scenario, settings.limits, pair) {
                write!(out, "{}", labelled("parts", &describe(&parting)))?;
            }
            writeln!(out)?;
        }
        let (ways, ends) = (found.branches.len(), outcomes.len());
        writeln!(
            out,
            "{} in {} through the questions",
            count(ends, "outcome"),
            count(ways, "way")
        )?;
        let mut runs = found.branches.iter().flat_map(|branch| &branch.runs);
        let warning = if !found.complete {
            "Stopped early, so there may be more outcomes; --branches sets this limit."
        } else if runs.any(|run| run.outcome.status().is_none_or(|it| it == Status::Limit)) {
            "A run was stopped early, so there may be more outcomes; --steps gives it longer."
        } else {
            return Ok(ExitCode::SUCCESS);
        };
        writeln!(out, "{}", paint(DOUBTFUL, warning))?;
        Ok(ExitCode::from(Status::Limit.exit_code()))
    }
}

fn describe(parting: &Parting) -> String {
    let question = parting.question.id;
    match (&parting.location, parting.rule) {
        (_, None) => {
            format!("from outcome 1 before step 1, where reading the program asks {question}")
        }
        (location, Some(rule)) => {
            let place = location.as_ref().map(|it| format!(" ({it})")).unwrap_or_default();
            format!(
                "from outcome 1 at step {}{place}, where {} asks {question}",
                parting.step, rule.id
            )
        }
    }
}
