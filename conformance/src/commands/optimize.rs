//! `conform optimize`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::ExitCode;
use std::time::Duration;

use anyhow::{Context, Result, ensure};
use conform_optimized::rewrite::{Link, Site, chain, cheapest};
use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Settings, run_engine};
use conform_semantics::kernel::{Sources, abbreviate};

use super::options::{FileOptions, seconds};
use crate::Registry;
use crate::equivalence::{Equation, Proposal, Prover, RewriteFile, SiteReader};
use crate::files::read_yaml;
use crate::report::text::labelled;
use crate::solver::{self, Answer};
use crate::terminal::{BAD, DOUBTFUL, FAINT, GOOD, STRONG, columns, count, escape, paint, stdout};

/// Show how a program's expressions are rewritten, or check rewrites of your own
///
/// Each step of a chain of rewrites is checked by itself. The exit code is 0 if all is proved, and
/// 1 if anything is different or unknown.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform optimize sort.am
  conform optimize --lang sympl --from '(* x 0)' --to 0
  conform optimize --lang allium --from 'x * 2 / 2' --to x --variable x=0..100
  conform optimize --rewrites mine.yaml")]
#[command(group = clap::ArgGroup::new("subject").required(true))]
pub struct Arguments {
    /// A program
    #[arg(group = "subject")]
    file: Option<PathBuf>,
    /// The language, if nothing else tells it
    #[arg(long, value_name = "ID")]
    lang: Option<String>,
    /// An expression to compare with another
    #[arg(long, value_name = "EXPRESSION", group = "subject", requires_all = ["to", "lang"], allow_hyphen_values = true)]
    from: Option<String>,
    /// The other expression
    #[arg(long, value_name = "EXPRESSION", requires = "from", allow_hyphen_values = true)]
    to: Option<String>,
    /// What is known of a variable of theirs: integer, float, boolean, LOW..HIGH, may-fail
    #[arg(long, value_name = "NAME=WORDS", requires = "from")]
    variable: Vec<String>,
    /// A YAML file of rewrites to check
    #[arg(long, value_name = "FILE", group = "subject")]
    rewrites: Option<PathBuf>,
    /// The deadline of one proof
    #[arg(long, value_name = "SECONDS", value_parser = seconds, default_value = "20")]
    timeout: Duration,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let (language, proposals) = match (&self.file, &self.rewrites) {
            (Some(file), _) => return self.program(registry, file),
            (_, Some(path)) => read_yaml(path).map(|it: RewriteFile| (it.language, it.rewrites))?,
            _ => (self.lang.clone().unwrap_or_default(), vec![self.proposal()?]),
        };
        ensure!(!proposals.is_empty(), "there is no rewrite to check");
        let (prover, mut has_findings) = (Prover::of(registry.find(&language)?)?, false);
        for proposal in proposals {
            let name = if proposal.name.is_empty() {
                format!("{} ⟶ {}", proposal.from, proposal.to)
            } else {
                proposal.name.clone()
            };
            let equation =
                proposal.equation(prover, self.rewrites.is_some()).context(name.clone())?;
            let beyond = || {
                (
                    Answer::Unknown("only operators, constants and names can be compared".into()),
                    String::new(),
                )
            };
            let (answer, steps) =
                equation.map_or_else(beyond, |equation| self.judge(prover, &equation));
            let (style, word) = match answer {
                Answer::Proved => (GOOD, "equivalent"),
                Answer::Refuted(_) => (BAD, "different"),
                Answer::Unknown(_) => (DOUBTFUL, "unknown"),
            };
            let why = answer.detail().map_or(steps, |detail| labelled("because", &escape(detail)));
            write!(stdout(), "{}: {}\n{why}", paint(style, word), escape(name))?;
            has_findings |= answer != Answer::Proved;
        }
        Ok(super::verdict(has_findings))
    }

    fn proposal(&self) -> Result<Proposal> {
        let pair = |text: &String| {
            let (name, words) =
                text.split_once('=').with_context(|| format!("`{text}` is not NAME=WORDS"))?;
            Ok((name.trim().to_owned(), words.to_owned()))
        };
        let variables = self.variable.iter().map(pair).collect::<Result<_>>()?;
        let [from, to] = [&self.from, &self.to].map(|side| side.clone().unwrap_or_default());
        Ok(Proposal { name: String::new(), from, to, variables })
    }

    fn program(&self, registry: &Registry, file: &Path) -> Result<ExitCode> {
        let file = FileOptions { file: file.to_owned(), lang: self.lang.clone() };
        let (entry, program) = file.read(registry)?;
        let prover = Prover::of(entry)?;
        let (reader, files) = (SiteReader::new(prover), &Folder(file.folder().into()));
        let (output, store) = (&mut std::io::sink(), &mut MemoryStore::default());
        let host = &mut StandardHost { output, files, clock: Clock::System, store };
        let outcome = run_engine(&reader, &program, host, &Settings::default());
        if outcome.stop.is_some() {
            return Ok(file.conclude(&outcome));
        }
        let (mut improved, mut unproved) = (0, 0);
        for site in reader.sites() {
            let Some(equation) = improvement(prover, &site, &outcome.sources) else { continue };
            let (answer, steps) = self.judge(prover, &equation);
            let place =
                outcome.sources.locate(site.span).map(|it| it.to_string()).unwrap_or_default();
            let [before, after] = equation
                .sides
                .each_ref()
                .map(|it| escape(prover.dialect.write(it, &equation.names)));
            let [was, is] = equation.sides.each_ref().map(|side| side.cost());
            let cold = if site.is_hot { "" } else { "; the engine leaves it, as it is not hot" };
            writeln!(stdout(), "{}: cost {was} to {is}{cold}", paint(STRONG, escape(place)))?;
            let trouble = labelled("unproved", &escape(answer.detail().unwrap_or_default()));
            writeln!(
                stdout(),
                "{}{}{steps}{trouble}",
                labelled("before", &before),
                labelled("after", &after)
            )?;
            (improved, unproved) = (improved + 1, unproved + usize::from(answer != Answer::Proved));
        }
        writeln!(stdout(), "{} rewritten, {unproved} not proved", count(improved, "expression"))?;
        Ok(super::verdict(unproved > 0))
    }

    /// The answer for an equation, and the lines that show how it was reached.
    fn judge(&self, prover: Prover, equation: &Equation) -> (Answer, String) {
        let [from, to] = &equation.sides;
        let Some(links) = chain(prover.dialect.algebra(), [from, to], &equation.variables) else {
            return (
                self.decide(prover, equation.clone()),
                labelled("proof", "no chain of rewrites was found, so it was checked as a whole"),
            );
        };
        let (mut answer, mut rows, mut last) = (Answer::Proved, Vec::new(), from);
        for Link { rewrite, is_backward, term } in &links {
            // A step can rest on its surroundings, as when it drops an operand that they ignore.
            let step = match self.decide(prover, equation.step([last, term])) {
                Answer::Proved => Answer::Proved,
                _ => self.decide(
                    prover,
                    Equation { sides: [last.clone(), term.clone()], ..equation.clone() },
                ),
            };
            let mark = if step == Answer::Proved { "proved" } else { "NOT PROVED" };
            let by = format!("{rewrite}{}", if *is_backward { ", backwards" } else { "" });
            let written = escape(prover.dialect.write(term, &equation.names));
            rows.push(vec![format!("= {written}"), paint(FAINT, format!("by {by}: {mark}"))]);
            (answer, last) = (if answer == Answer::Proved { step } else { answer }, term);
        }
        (answer, labelled("chain", &columns(&rows)))
    }

    fn decide(&self, prover: Prover, equation: Equation) -> Answer {
        solver::within(self.timeout, move |deadline| prover.decide(&equation, deadline))
    }
}

/// A site with the cheaper term that it is rewritten to, if it has one.
fn improvement(prover: Prover, site: &Site, sources: &Sources) -> Option<Equation> {
    let variables: Vec<_> = site.variables.iter().map(|variable| variable.facts).collect();
    let better = cheapest(prover.dialect.algebra(), &site.term, &variables)?;
    let names = site.variables.iter().map(|it| abbreviate(sources.excerpt(it.span), 40)).collect();
    Some(Equation { sides: [site.term.clone(), better], variables, names, guards: Vec::new() })
}
