//! `conform check`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::sync::OnceLock;
use std::time::Duration;

use anyhow::{Result, ensure};
use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Outcome, run_engine};
use conform_semantics::kernel::{Context, Engine, FileId, Limits, Sources, Span, Stop, abbreviate};
use serde_json::json;

use super::options::{FileOptions, SettingOptions, seconds};
use crate::diagnostic::Remark;
use crate::files::write_json;
use crate::solver::{self, Answer, Checked, Operation};
use crate::terminal::{
    BAD, DOUBTFUL, FAINT, GOOD, columns, complain, count, escape, paint, stdout,
};
use crate::{Entry, Registry};

/// Check a program without running it
///
/// In Allium, z3 also judges each store into a bounded type, conversion, index and division.
/// The exit code is 0 if the program is accepted, 3 if it is rejected and 4 for a limit.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform check fib.sympl
  conform check gears.am --strict
  conform check gears.am --derivation --widths")]
pub struct Arguments {
    #[command(flatten)]
    file: FileOptions,
    /// Exit with 1 unless every operation is proved safe
    #[arg(long)]
    strict: bool,
    /// Print the typing derivation
    #[arg(long)]
    derivation: bool,
    /// Print each declared type with its width in bits
    #[arg(long)]
    widths: bool,
    /// Leave as unknown what is not judged by then
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "10")]
    timeout: Duration,
    /// Write the report as JSON in place of the text; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
    #[command(flatten)]
    settings: SettingOptions,
}

/// Loads a program and stops there.
struct Loader<'entry>(&'entry Entry, OnceLock<Box<dyn Checked>>);

impl Engine for Loader<'_> {
    fn run(&self, main: FileId, input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        match self.0.analysis {
            Some(analysis) => drop(self.1.set(analysis.read(main, context)?)),
            None => drop(self.0.language.load(main, input, context)?),
        }
        Ok(())
    }
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let (entry, program) = self.file.read(registry)?;
        let is_typed = entry.analysis.is_some();
        ensure!(
            is_typed || !(self.derivation || self.widths),
            "{} has no types to show",
            entry.id()
        );
        let settings = self.settings.settings_for(registry, entry, Limits::default())?;
        let (files, output) = (&Folder(self.file.folder().into()), &mut std::io::sink());
        let store = &mut MemoryStore::default();
        let host = &mut StandardHost { output, files, clock: Clock::System, store };
        let loader = Loader(entry, OnceLock::new());
        let outcome = run_engine(&loader, &program, host, &settings);
        let checked = loader.1.into_inner();
        let is_default = settings.readings.departures().is_empty();
        // The operations are listed all the same, so no time is spent on them.
        let time = if is_default { self.timeout } else { Duration::ZERO };
        let mut operations =
            checked.iter().flat_map(|it| it.operations(solver::after(time))).collect::<Vec<_>>();
        if !is_default {
            let reason = Answer::Unknown("proofs are for the default readings only".into());
            operations.iter_mut().for_each(|it| (it.answer, it.failed_by) = (reason.clone(), None));
        }
        if solver::version().is_none() && !operations.is_empty() {
            complain(format!("warning: nothing can be proved safe: {}", solver::MISSING));
        }
        match &self.json {
            Some(path) => {
                write_json(path, &self.as_json(&outcome, checked.as_deref(), &operations))?
            }
            None if outcome.stop.is_some() => {}
            None => {
                write!(stdout(), "{}", self.as_text(&outcome, checked.as_deref(), &operations))?
            }
        }
        Ok(match outcome.stop {
            Some(_) => self.file.conclude(&outcome),
            None => super::verdict(
                self.strict && operations.iter().any(|it| it.answer != Answer::Proved),
            ),
        })
    }

    fn as_text(
        &self,
        outcome: &Outcome,
        checked: Option<&dyn Checked>,
        operations: &[Operation],
    ) -> String {
        let (sources, mut sections) = (&outcome.sources, Vec::new());
        sections.extend(checked.filter(|_| self.derivation).map(|it| derivation(it, sources)));
        sections.extend(checked.filter(|_| self.widths).map(widths));
        let row = |it: &Operation| {
            let reason = it.answer.detail().filter(|_| it.failed_by.is_none());
            let (style, word) = verdict(&it.answer);
            let verdict =
                paint(style, word) + &reason.map(|it| format!(": {it}")).unwrap_or_default();
            vec![
                self.place(it.span, sources),
                it.kind.into(),
                excerpt(it.span, sources, 32),
                verdict,
            ]
        };
        sections.push(columns(&operations.iter().map(row).collect::<Vec<_>>()));
        sections.extend(operations.iter().filter_map(|it| {
            let remark =
                Remark { rule: it.failed_by?, span: it.span, message: it.answer.detail()? };
            Some(remark.render("can fail", sources, self.file.folder()) + "\n")
        }));
        sections.retain(|section| !section.is_empty());
        let name = escape(self.file.file.display().to_string());
        sections.push(format!("{name}: accepted{}\n", totals(operations)));
        sections.join("\n")
    }

    fn place(&self, span: Span, sources: &Sources) -> String {
        let Some(it) = sources.locate(span) else { return String::new() };
        escape(format!("{}:{}:{}", self.file.folder().join(it.file).display(), it.line, it.column))
    }

    fn as_json(
        &self,
        outcome: &Outcome,
        checked: Option<&dyn Checked>,
        operations: &[Operation],
    ) -> serde_json::Value {
        let located = |span: Span, mut value: serde_json::Value| {
            if let Some(it) = outcome.sources.locate(span) {
                (value["file"], value["line"], value["column"]) =
                    (json!(it.file), json!(it.line), json!(it.column));
            }
            value
        };
        let operation = |it: &Operation| {
            let (verdict, rule) =
                (verdict(&it.answer).1.replace(' ', "-"), it.failed_by.map(|it| it.id));
            let text = excerpt(it.span, &outcome.sources, 200);
            let fields = json!({
                "kind": it.kind,
                "text": text,
                "verdict": verdict,
                "detail": it.answer.detail(),
                "rule": rule,
            });
            located(it.span, fields)
        };
        let error = outcome.stop.as_ref().and_then(Stop::diagnostic);
        let types = checked.into_iter().flat_map(Checked::types);
        let types = types.map(|it| {
            let bits = it.bits.and_then(|bits| u64::try_from(bits).ok());
            json!({"name": it.name, "values": it.values, "bits": bits})
        });
        let error =
            error.map(|it| located(it.span, json!({"rule": it.rule.id, "message": it.message})));
        let judgments =
            checked.filter(|_| self.derivation).into_iter().flat_map(Checked::derivation);
        let judgments = judgments.map(|it| {
            located(it.span, json!({"depth": it.depth, "rule": it.rule.id, "type": it.type_name}))
        });
        json!({
            "format": 1,
            "z3": solver::version(),
            "status": outcome.status().map(|status| status.name()),
            "error": error,
            "operations": operations.iter().map(operation).collect::<Vec<_>>(),
            "types": types.collect::<Vec<_>>(),
            "derivation": judgments.collect::<Vec<_>>(),
        })
    }
}

fn verdict(answer: &Answer) -> (anstyle::Style, &'static str) {
    match answer {
        Answer::Proved => (GOOD, "proved safe"),
        Answer::Refuted(_) => (BAD, "can fail"),
        Answer::Unknown(_) => (DOUBTFUL, "unknown"),
    }
}

fn totals(operations: &[Operation]) -> String {
    let total = |word| {
        let number = operations.iter().filter(|it| verdict(&it.answer).1 == word).count();
        (number > 0).then(|| format!("{number} {word}"))
    };
    let totals: Vec<_> =
        ["proved safe", "can fail", "unknown"].into_iter().filter_map(total).collect();
    if totals.is_empty() {
        String::new()
    } else {
        format!("; {}: {}", count(operations.len(), "operation"), totals.join(", "))
    }
}

fn excerpt(span: Span, sources: &Sources, width: usize) -> String {
    escape(abbreviate(sources.excerpt(span), width))
}

fn derivation(checked: &dyn Checked, sources: &Sources) -> String {
    let row = |it: solver::Judgment| {
        let (margin, text) = ("  ".repeat(it.depth.min(40)), excerpt(it.span, sources, 48));
        let typed = it.type_name.map(|name| format!(" : {name}")).unwrap_or_default();
        vec![format!("{margin}⊢ {text}{typed}"), paint(FAINT, it.rule.id)]
    };
    columns(&checked.derivation().into_iter().map(row).collect::<Vec<_>>())
}

fn widths(checked: &dyn Checked) -> String {
    let row = |it: solver::TypeSummary| {
        let bits = it.bits.map_or("no fixed width".into(), |bits| {
            format!("{bits} bit{}", if bits == 1 { "" } else { "s" })
        });
        vec![it.name, escape(abbreviate(&it.values, 60)), bits]
    };
    columns(&checked.types().into_iter().map(row).collect::<Vec<_>>())
}
