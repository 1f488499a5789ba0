//! `conform merge`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use serde::de::DeserializeOwned;

use crate::files::{read_json, write_json};
use crate::terminal::stdout;
use crate::{campaign, report};

/// Join the JSON reports of the shards of a suite run or of a fuzzing campaign
///
/// The exit code is the one that the whole run would have had.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform merge shard-*.json
  conform merge shard-*.json --json whole.json")]
pub struct Arguments {
    /// Reports of `run --json`, or of `fuzz --json`
    #[arg(value_name = "REPORT", required = true)]
    reports: Vec<PathBuf>,
    /// Write the joined report as JSON; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
}

impl Arguments {
    pub fn perform(self) -> Result<ExitCode> {
        let is_shown = self.json.as_ref().is_none_or(|path| path.as_os_str() != "-");
        if read_json::<serde_json::Value>(&self.reports[0])?.get("campaigns").is_some() {
            let whole = self.join(campaign::Report::merge)?;
            is_shown.then(|| whole.show(&mut stdout())).transpose()?;
            Ok(super::verdict(!whole.findings.is_empty()))
        } else {
            let whole = self.join(report::Report::merge)?;
            is_shown.then(|| report::text::write(&whole, false, &mut stdout())).transpose()?;
            Ok(super::verdict(whole.has_findings()))
        }
    }

    fn join<R: DeserializeOwned + serde::Serialize>(
        &self,
        merge: fn(R, R) -> Result<R>,
    ) -> Result<R> {
        let whole =
            self.reports[1..].iter().try_fold(read_json(&self.reports[0])?, |whole, path| {
                merge(whole, read_json(path)?)
                    .with_context(|| format!("cannot add {}", path.display()))
            })?;
        self.json.iter().try_for_each(|path| write_json(path, &whole))?;
        Ok(whole)
    }
}
