//! `conform export`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::Result;
use serde::Serialize;

use crate::Registry;
use crate::files::{Format, write_json};
use crate::suite::{Selection, WrittenCase, load};

/// Write cases as JSON, for a harness that has no YAML parser
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform export --lang sympl > sympl.json
  conform export my-cases/ --out cases.json")]
pub struct Arguments {
    /// Case files, or folders of them [default: the built-in suite]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Only cases of this language
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// The file to write; - is standard output
    #[arg(long, value_name = "OUT", default_value = "-")]
    out: PathBuf,
    #[command(flatten)]
    selection: Selection,
}

#[derive(Serialize)]
struct Export<'cases> {
    format: Format,
    cases: Vec<ExportedCase<'cases>>,
}

#[derive(Serialize)]
struct ExportedCase<'case> {
    language: &'static str,
    topic: &'case str,
    #[serde(flatten)]
    written: &'case WrittenCase,
    rules: Vec<&'static str>,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let cases = load(registry, &self.paths, self.lang.as_deref())?;
        let exported =
            self.selection.apply(registry, &cases)?.into_iter().map(|case| ExportedCase {
                language: case.entry.id(),
                topic: case.topic(),
                written: &case.written,
                rules: case.exercised().ids(),
            });
        write_json(&self.out, &Export { format: Format, cases: exported.collect() })?;
        Ok(ExitCode::SUCCESS)
    }
}
