//! `conform trace`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use conform_reference::host::{Folder, SharedOutput, StandardHost};
use conform_reference::{Outcome, Program, TraceStep, Tracer, run};
use conform_semantics::kernel::{Limits, Stop};
use serde_json::{Map, Value, json};

use super::options::{FileOptions, InputOptions, SettingOptions, StoreOption, program_output};
use crate::files::{check_destination, replace};
use crate::terminal::{columns, escape, indent};
use crate::{Registry, pages};

/// Run a program and show each step
///
/// A step shows the rule that fired, the source position, the state that it started from and
/// what it printed. The exit code is that of `exec`.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform trace fib.sympl --steps 40
  conform trace objects.cal --tables
  conform trace walk.symbolprose --html walk.html
  conform trace fib.sympl --json | jq -r .rule")]
pub struct Arguments {
    #[command(flatten)]
    file: FileOptions,
    #[command(flatten)]
    input: InputOptions,
    #[command(flatten)]
    store: StoreOption,
    #[command(flatten)]
    settings: SettingOptions,
    /// Also show the machine's tables, such as its variables and objects
    #[arg(long)]
    tables: bool,
    /// Write one JSON object on each line; the last one has the status
    #[arg(long)]
    json: bool,
    /// Write a page that steps through the run, for 10,000 steps unless --steps says otherwise
    #[arg(long, value_name = "OUT", conflicts_with = "json")]
    html: Option<PathBuf>,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let (entry, program) = self.file.read(registry)?;
        let program = Program { input: self.input.input.clone(), ..program };
        let limits =
            self.html.as_ref().map_or(Limits::default(), |_| Limits::bounded(pages::trace::STEPS));
        let settings = self.settings.settings_for(registry, entry, limits)?;
        self.html.iter().try_for_each(|path| check_destination(path))?;
        let mut kept = Vec::new();
        let (printed, mut out) = (SharedOutput::default(), program_output());
        let (files, clock) = (&Folder(self.file.folder().into()), self.input.clock());
        let mut tracer = Tracer::new(self.tables, |step| {
            let printed = printed.take();
            if self.html.is_some() {
                kept.push((step, printed));
                return Ok(());
            }
            let shown = match self.json {
                true => writeln!(out, "{}", step_as_json(&step, &printed)),
                false => write!(out, "{}", step_as_text(&step, &printed)),
            };
            shown.map_err(|error| Stop::host(format!("cannot write the trace: {error}")))
        });
        let outcome = self.store.keeping(|store| {
            let host = &mut StandardHost { output: &mut &printed, files, clock, store };
            run(entry.language, &program, host, &settings, &mut tracer)
        })?;
        let diagrams = tracer.into_diagrams();
        if let Some(path) = &self.html {
            replace(
                path,
                pages::trace::render(&program.name, &kept, &diagrams, &outcome).as_bytes(),
            )?;
        } else if let Some(status) = outcome.status() {
            let ended = match self.json {
                true => writeln!(out, "{}", end_as_json(&outcome)),
                false => writeln!(out, "{status} after {} steps", outcome.steps),
            };
            ended.and_then(|()| out.flush()).context("cannot write the trace")?;
        }
        Ok(self.file.conclude(&outcome))
    }
}

fn step_as_text(step: &TraceStep, printed: &str) -> String {
    const MARGIN: &str = "       ";
    let place = step.location.as_ref().map(|it| escape(format!("  {it}"))).unwrap_or_default();
    let mut rows: Vec<_> =
        step.state.iter().map(|it| vec![it.name.into(), it.value.clone()]).collect();
    if !printed.is_empty() {
        rows.push(vec!["prints".into(), format!("{printed:?}")]);
    }
    let mut text =
        format!("{:5}  {}{place}\n{}", step.number, step.rule.id, indent(MARGIN, &columns(&rows)));
    for table in &step.tables {
        let heading = table.columns.iter().map(|column| column.to_string()).collect();
        let rows: Vec<_> = std::iter::once(heading).chain(table.rows.iter().cloned()).collect();
        text += &indent(MARGIN, &format!("{}:\n{}", table.title, indent("  ", &columns(&rows))));
    }
    text
}

fn step_as_json(step: &TraceStep, printed: &str) -> Value {
    let state: Map<_, _> = step.state.iter().map(|it| (it.name.into(), json!(it.value))).collect();
    let position = step.location.as_ref().zip(step.span).map(|(at, span)| {
        json!({"file": at.file, "line": at.line, "column": at.column, "start": span.start, "end": span.end})
    });
    let mut line =
        json!({"step": step.number, "rule": step.rule.id, "position": position, "state": state});
    if !printed.is_empty() {
        line["prints"] = json!(printed);
    }
    if !step.tables.is_empty() {
        let tables = step.tables.iter();
        line["tables"] = tables
            .map(|it| json!({"title": it.title, "columns": it.columns, "rows": it.rows}))
            .collect();
    }
    line
}

fn end_as_json(outcome: &Outcome) -> Value {
    let mut line = json!({"status": outcome.status().map(|it| it.name()), "steps": outcome.steps});
    if let Some(error) = outcome.stop.as_ref().and_then(Stop::diagnostic) {
        line["error"] =
            json!({"rule": error.rule.id, "class": error.class, "message": error.message});
    }
    line
}
