//! `conform prove`.

use std::io::Write;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use rayon::prelude::*;
use serde_json::json;

use super::options::seconds;
use crate::Registry;
use crate::files::write_json;
use crate::solver::{self, Answer, Claim, Claimant};
use crate::terminal::{BAD, DOUBTFUL, FAINT, GOOD, STRONG, count, escape, paint, stdout};

/// Prove claims about the rules themselves, with z3
///
/// A refuted claim of a language's document is a finding about that document, and no failure.
/// The exit code is 1 if a claim of ours is refuted, or if any claim stays unknown.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform prove
  conform prove --lang allium --name width")]
pub struct Arguments {
    /// Only this language
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// Only the claims whose name or topic contains this text
    #[arg(long, value_name = "TEXT")]
    name: Option<String>,
    /// The deadline of one claim
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "10")]
    timeout: Duration,
    /// Write the report as JSON in place of the text; - is standard output
    #[arg(long, value_name = "OUT")]
    json: Option<PathBuf>,
}

struct Decided {
    language: &'static str,
    claim: Claim,
    answer: Answer,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let entries = registry.one_or_all(self.lang.as_deref())?;
        let version = solver::version().context(solver::MISSING)?;
        let is_named = |claim: &Claim| {
            self.name
                .as_ref()
                .is_none_or(|text| claim.name.contains(text) || claim.topic.contains(text))
        };
        let claims =
            entries.iter().flat_map(|entry| entry.claims().into_iter().map(|it| (entry.id(), it)));
        let claims: Vec<_> = claims.filter(|(_, claim)| is_named(claim)).collect();
        ensure!(!claims.is_empty(), "there is no such claim to prove");
        super::start_workers(None)?;
        let decide = |(language, claim): (_, Claim)| Decided {
            language,
            answer: claim.decide(self.timeout),
            claim,
        };
        let decided: Vec<_> = claims.into_par_iter().map(decide).collect();
        match &self.json {
            Some(path) => write_json(path, &as_json(&decided, &version))?,
            None => write!(stdout(), "{}", as_text(&decided, &version))?,
        }
        Ok(super::verdict(decided.iter().any(Decided::is_failure)))
    }
}

impl Decided {
    fn is_failure(&self) -> bool {
        !matches!(
            (&self.answer, self.claim.claimant),
            (Answer::Proved, _) | (Answer::Refuted(_), Claimant::Document)
        )
    }

    fn word(&self) -> &'static str {
        match self.answer {
            Answer::Proved => "proved",
            Answer::Refuted(_) => "refuted",
            Answer::Unknown(_) => "unknown",
        }
    }
}

fn as_text(decided: &[Decided], version: &str) -> String {
    let (mut text, mut totals) = (String::new(), Vec::new());
    for (claimant, label) in
        [(Claimant::Document, "as the document has it"), (Claimant::Project, "under the defaults")]
    {
        let own: Vec<_> = decided.iter().filter(|it| it.claim.claimant == claimant).collect();
        for group in own
            .chunk_by(|one, two| (one.language, one.claim.topic) == (two.language, two.claim.topic))
        {
            let heading = format!("{}: {}, {label}", group[0].language, group[0].claim.topic);
            text += &format!(
                "{}\n{}\n",
                paint(STRONG, heading),
                group.iter().map(|it| line(it)).collect::<String>()
            );
        }
        let total = |word| {
            let number = own.iter().filter(|it| it.word() == word).count();
            (number > 0).then(|| format!("{number} {word}"))
        };
        let numbers: Vec<_> =
            ["proved", "refuted", "unknown"].into_iter().filter_map(total).collect();
        totals.extend((!own.is_empty()).then(|| format!("{label}: {}\n", numbers.join(", "))));
    }
    format!("{text}{}, with z3 {version}\n{}", count(decided.len(), "claim"), totals.concat())
}

fn line(it: &Decided) -> String {
    let style = match it.answer {
        Answer::Proved => GOOD,
        _ if it.is_failure() => BAD,
        _ => DOUBTFUL,
    };
    let detail = it.answer.detail().map(|detail| format!("           {}\n", escape(detail)));
    let (word, name) =
        (paint(style, format!("{:7}", it.word())), paint(FAINT, format!("[{}]", it.claim.name)));
    format!("  {word}  {} {name}\n{}", it.claim.statement, detail.unwrap_or_default())
}

fn as_json(decided: &[Decided], version: &str) -> serde_json::Value {
    let claim = |it: &Decided| {
        let claimant = if it.claim.claimant == Claimant::Document { "document" } else { "project" };
        json!({
            "language": it.language,
            "topic": it.claim.topic,
            "name": it.claim.name,
            "claimant": claimant,
            "statement": it.claim.statement,
            "rule": it.claim.rule.map(|rule| rule.id),
            "verdict": it.word(),
            "detail": it.answer.detail(),
        })
    };
    json!({"format": 1, "z3": version, "claims": decided.iter().map(claim).collect::<Vec<_>>()})
}
