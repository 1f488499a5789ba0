//! `conform doc`.

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result, anyhow};
use conform_reference::text::read_exactly;
use conform_semantics::kernel::Limits;

use super::options::SettingOptions;
use crate::document::{Budget, Document, Report, SideFile, refresh, text};
use crate::files::{check_destination, replace, write_json};
use crate::terminal::{complain, count, stdout};
use crate::{Registry, pages};

/// Check the examples in a document
///
/// Each example is run under all readings. The exit code is 0 if all can hold together, 1 for a
/// contradiction or an example that is wrong, ill-formed or endless, and 2 if there is no example.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform doc guide.md
  conform doc design.txt --lang cal
  conform doc manual.md --side manual.side.yaml --json report.json
  conform doc guide.md --update")]
pub struct Arguments {
    /// The document: Markdown or plain text
    file: PathBuf,
    /// Only this language, which is also that of the blocks if none is tagged
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// Claims made in prose, set-up and repairs [default: NAME.side.yaml beside the document]
    #[arg(long, value_name = "FILE")]
    side: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingOptions,
    /// Follow at most this many ways through the questions of one example
    #[arg(long, value_name = "N", default_value = "4096")]
    branches: NonZeroUsize,
    /// Rewrite the `output` blocks that no reading bears out, and nothing else
    #[arg(long)]
    update: bool,
    /// Write the report as JSON; - is standard output
    #[arg(long, value_name = "OUT", num_args = 0..=1, default_missing_value = "-")]
    json: Option<PathBuf>,
    /// Write the document with its verdicts as a page
    #[arg(long, value_name = "OUT")]
    html: Option<PathBuf>,
    /// Show every outcome, and an example to paste for each open question
    #[arg(long, short)]
    verbose: bool,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        super::start_workers(None)?;
        self.json.iter().chain(&self.html).try_for_each(|path| check_destination(path))?;
        let name = self.file.display().to_string();
        let stored = read_exactly(&self.file).with_context(|| format!("cannot read {name}"))?;
        let side = self.side.clone().or_else(|| SideFile::beside(&self.file));
        let side = side.map(|path| SideFile::read(&path)).transpose()?;
        let language = self.lang.as_ref().or(side.as_ref().map(|side| &side.language));
        let language = language.map(|id| registry.find(id)).transpose()?;
        let settings = self.settings.settings(registry, Limits::bounded(Budget::STEPS))?;
        let budget = Budget { settings, branches: self.branches.get() };

        let document =
            Document { path: &self.file, text: &stored.text, language, side: side.as_ref() };
        let mut checked = document.check(registry, &budget)?;
        let (fresh, stale) =
            if self.update { refresh(&stored.text, &checked) } else { Default::default() };
        if stale > 0 {
            let bytes = stored.encode(&fresh).map_err(|encoding| {
                anyhow!(
                    "{name} is unchanged: the new output does not fit {encoding}; save it as UTF-8"
                )
            })?;
            checked = Document { text: &fresh, ..document }.check(registry, &budget)?;
            replace(&self.file, &bytes)?;
            complain(format!("rewrote {} in {name}", count(stale, "output block")));
        }

        let report = Report::new(registry, name, &checked, &budget.settings.readings)?;
        self.json.iter().try_for_each(|path| write_json(path, &report))?;
        if let Some(path) = &self.html {
            let text = if stale > 0 { &fresh } else { &stored.text };
            replace(path, pages::document::render(&report, text).as_bytes())?;
        }
        if self.json.iter().chain(&self.html).all(|path| path.as_os_str() != "-") {
            text::write(&report, self.verbose, &mut stdout())?;
        }
        Ok(super::verdict(report.has_findings()))
    }
}
