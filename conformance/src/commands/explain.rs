//! `conform explain`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::{Result, bail};
use conform_semantics::kernel::{Question, Rule, abbreviate};

use crate::registry::suggest;
use crate::report::text::{first_lines, labelled};
use crate::suite::{Case, Expectation, built_in, witness};
use crate::terminal::{STRONG, columns, paint, stdout};
use crate::{Entry, Registry};

/// Show a rule, a question, or the rules and questions of a language
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform explain                               the languages
  conform explain symbolprose                   its rules and questions
  conform explain symbolprose/test-unequal      a rule, with a case that exercises it
  conform explain symbolprose.exhausted-node    a question, with its readings and a witness")]
pub struct Arguments {
    /// The id of a rule, a question or a language
    id: Option<String>,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let text = match &self.id {
            Some(id) => explain(registry, id)?,
            None => languages(registry),
        };
        write!(stdout(), "{text}")?;
        Ok(ExitCode::SUCCESS)
    }
}

fn explain(registry: &Registry, id: &str) -> Result<String> {
    let mut known = Vec::new();
    for entry in registry.entries() {
        let (rules, questions) = (entry.rules(), entry.questions());
        if id == entry.id() {
            return Ok(language(entry));
        }
        if let Some(found) = rules.iter().find(|rule| rule.id == id) {
            return Ok(rule(entry, found, &built_in(registry, entry)?));
        }
        if let Some(found) = questions.iter().find(|question| question.id == id) {
            return Ok(question(entry, found, &built_in(registry, entry)?));
        }
        known.push(entry.id());
        known.extend(rules.iter().map(|it| it.id).chain(questions.iter().map(|it| it.id)));
    }
    bail!("`{id}` is no rule, question or language{}", suggest(id, known.into_iter()))
}

fn languages(registry: &Registry) -> String {
    let row = |entry: &Entry| {
        let extension = entry.language.description().extensions.first().unwrap_or(&"");
        let (rules, questions) = (entry.rules().len(), entry.questions().len());
        vec![
            entry.id().into(),
            format!(".{extension}"),
            format!("{rules} rules"),
            format!("{questions} questions"),
        ]
    };
    columns(&registry.entries().iter().map(row).collect::<Vec<_>>())
}

fn language(entry: &Entry) -> String {
    let row = |id: &str, text| vec![format!("  {id}"), abbreviate(text, 90)];
    let rules: Vec<_> = entry.rules().iter().map(|it| row(it.id, it.sentence())).collect();
    let questions: Vec<_> = entry.questions().iter().map(|it| row(it.id, it.text())).collect();
    let [first, second] = ["Rules", "Questions"].map(|heading| paint(STRONG, heading));
    format!("{first}\n{}\n{second}\n{}", columns(&rules), columns(&questions))
}

fn rule(entry: &Entry, rule: &'static Rule, cases: &[Case]) -> String {
    let mut text = format!("{} ({} rule)\n", paint(STRONG, rule.id), rule.kind.name());
    text += &labelled("says", rule.sentence());
    text += &labelled("notation", rule.notation);
    text += &citation(entry, rule.section);
    let exercising =
        cases.iter().filter(|it| it.exercised_under_listed_readings().ids().contains(&rule.id));
    if let Some(case) = exercising.min_by_key(|case| case.written.program.len()) {
        text += &example("example", case);
    }
    text
}

fn question(entry: &Entry, question: &'static Question, cases: &[Case]) -> String {
    let mut text = format!("{}\n{}", paint(STRONG, question.id), labelled("asks", question.text()));
    text += &citation(entry, question.section);
    for (position, reading) in question.readings.iter().enumerate() {
        let label = if position == 0 { "default" } else { "reading" };
        text +=
            &labelled(label, &format!("{}: {}", paint(STRONG, reading.name), reading.meaning()));
    }
    text += &labelled("reason", question.reason);
    if let Some((case, outcomes)) = witness(cases, question) {
        text += &example("witness", case);
        let row = |(reading, outcome): (&conform_semantics::kernel::Reading, &Expectation)| {
            vec![reading.name.into(), outcome.status.to_string(), format!("{:?}", outcome.stdout)]
        };
        let rows: Vec<_> = question.readings.iter().zip(outcomes).map(row).collect();
        text += &labelled("gives", &columns(&rows));
    }
    text
}

fn citation(entry: &Entry, section: &str) -> String {
    labelled("source", &format!("{}, section {section}", entry.language.description().document))
}

fn example(label: &str, case: &Case) -> String {
    let mut text = labelled(label, &format!("the case {}", case.name()));
    for run in &case.scenario.runs {
        text += &labelled("program", &first_lines(&run.text));
        text += &labelled("input", run.input.as_deref().unwrap_or_default());
    }
    for (path, content) in &case.written.files {
        text += &labelled("file", &format!("{path}:\n{}", first_lines(content)));
    }
    text
}
