//! `conform spec`.

use std::path::PathBuf;
use std::process::ExitCode;

use anyhow::{Context, Result};
use conform_semantics::kernel::{Question, Rule};

use crate::document::paste::{example, fence};
use crate::files::replace;
use crate::suite::{Case, built_in, witness};
use crate::terminal::complain;
use crate::{Entry, Registry};

/// Write the pages of rules and questions for each language's specification
///
/// They go to FOLDER/ID/rules.md and FOLDER/ID/questions.md.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform spec specs
  conform spec specs --lang cal --check")]
pub struct Arguments {
    /// The folder that holds a folder for each language
    folder: PathBuf,
    /// Only this language
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// Write nothing, and exit with 1 if a page is missing or stale
    #[arg(long)]
    check: bool,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let mut is_stale = false;
        for entry in registry.one_or_all(self.lang.as_deref())? {
            let folder = self.folder.join(entry.id());
            let questions = questions_page(entry, &built_in(registry, entry)?);
            for (name, page) in [("rules.md", rules_page(entry)), ("questions.md", questions)] {
                let path = folder.join(name);
                if !self.check {
                    let made = std::fs::create_dir_all(&folder);
                    made.with_context(|| format!("cannot make {}", folder.display()))?;
                    replace(&path, page.as_bytes())?;
                } else if conform_reference::text::read(&path) != Ok(page) {
                    complain(format!("{} is stale; without --check it is written", path.display()));
                    is_stale = true;
                }
            }
        }
        Ok(super::verdict(is_stale))
    }
}

fn heading(entry: &Entry, subject: &str) -> String {
    let description = entry.language.description();
    format!(
        "# {subject} of {}\n\n`conform spec` writes this page from the code. \
         The [specification](README.md) explains its terms.\nSections are those of *{}*.\n",
        description.name, description.document
    )
}

fn rules_page(entry: &Entry) -> String {
    let mut page = heading(entry, "Rules");
    for rules in
        entry.rules().chunk_by(|one, next| (one.kind, one.topic()) == (next.kind, next.topic()))
    {
        let topic = rules[0].topic().replace('_', " ");
        page += &format!("\n## {:?} rules: {topic}\n", rules[0].kind);
        page.extend(rules.iter().map(|it| rule(it)));
    }
    page
}

fn rule(rule: &Rule) -> String {
    let notation = fence("text", rule.notation);
    format!("\n### `{}`\n\n{} (Section: {})\n\n{notation}", rule.id, rule.sentence(), rule.section)
}

fn questions_page(entry: &Entry, cases: &[Case]) -> String {
    let sections = entry.questions().into_iter().map(|it| question(it, cases));
    heading(entry, "Questions") + &sections.collect::<String>()
}

fn question(question: &Question, cases: &[Case]) -> String {
    let witness = witness(cases, question);
    let (id, asks, section) = (question.id, question.text(), question.section);
    let mut text = format!("\n## `{id}`\n\n{asks} (Section: {section})\n\n");
    text += "| Reading | Meaning | The example gives |\n|---|---|---|\n";
    for (position, reading) in question.readings.iter().enumerate() {
        let default = if position == 0 { " (default)" } else { "" };
        let outcome = witness.as_ref().map(|(_, outcomes)| outcomes[position]);
        let gives = outcome.map(|it| format!("{}, `` {:?} ``", it.status, it.stdout));
        let cells =
            [reading.meaning(), &gives.unwrap_or_default()].map(|it| it.replace('|', "\\|"));
        text += &format!("| `{}`{default} | {} | {} |\n", reading.name, cells[0], cells[1]);
    }
    text += &format!("\nReason for the default: {}\n", question.reason);
    text + &witness.map(|(case, it)| format!("\n{}", example(case, it[0]))).unwrap_or_default()
}
