//! Equations that a user gives as source text.

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Context as _, Result, anyhow, bail, ensure};
use conform_optimized::rewrite::{Algebra, Facts, Kind, Kinds, Operator, Site, Term};
use conform_reference::{Program, Scenario, Settings, run_engine};
use conform_semantics::kernel::{Context, Engine, FileId, Stop};
use serde::Deserialize;

use super::{Equation, Prover};
use crate::files::Format;

/// A file of rewrites to check.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct RewriteFile {
    #[serde(default, rename = "format")]
    _format: Format,
    pub language: String,
    pub rewrites: Vec<Proposal>,
}

/// Two expressions that are said to mean the same.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Proposal {
    #[serde(default)]
    pub name: String,
    pub from: String,
    pub to: String,
    /// What is known of each variable, as words such as `integer 0..10 total`.
    #[serde(default)]
    pub variables: BTreeMap<String, String>,
}

impl Proposal {
    /// The equation, unless an expression holds more than operators, constants and names.
    /// `may_fail` tells whether a name stands for any expression, or only for a value.
    pub fn equation(&self, prover: Prover, may_fail: bool) -> Result<Option<Equation>> {
        let algebra = prover.dialect.algebra();
        let words = [&self.from, &self.to]
            .map(|it| it.split(|it: char| !it.is_alphanumeric() && it != '_'));
        let names: BTreeSet<_> =
            words.into_iter().flatten().filter(|it| it.starts_with(char::is_alphabetic)).collect();
        let facts = |name: &str| {
            let words = self.variables.get(name).map_or("", String::as_str);
            described(algebra, words, may_fail).with_context(|| format!("the variable `{name}`"))
        };
        let kind = |name| Ok((name, facts(name)?.kinds.iter().next().unwrap_or(Kind::Integer)));
        let declared: Vec<_> = names.iter().copied().map(kind).collect::<Result<_>>()?;
        // As operands of one operator, the two share their variables and their type.
        let joint = if algebra.operators.contains(&Operator::Equal) {
            Operator::Equal
        } else {
            Operator::Add
        };
        let sides = [&self.from, &self.to].map(|side| prover.dialect.grouped(side));
        let both = prover.dialect.apply(joint, &sides);
        let text = prover.dialect.program(&both, &declared);
        let start = text.find(&both).unwrap_or(0);
        let is_whole = |site: &Site| {
            let (first, end) = (site.span.start as usize, site.span.end as usize);
            let around = text.get(start..first).zip(text.get(end..start + both.len()));
            around.is_some_and(|(before, after)| {
                [before, after].concat().chars().all(|it| "() ".contains(it))
            })
        };
        let site = prover.sites(&Program::main(prover.language, &text))?.into_iter().find(is_whole);
        let Some(Site { term: Term::Apply(_, sides), variables, .. }) = site else {
            return Ok(None);
        };
        if !variables.iter().all(|variable| variable.is_name) {
            return Ok(None);
        }
        let names: Vec<_> = variables
            .iter()
            .map(|it| text[it.span.start as usize..it.span.end as usize].to_owned())
            .collect();
        let names: Vec<_> =
            names.iter().map(|name| name.trim_matches(['(', ')', ' ']).to_owned()).collect();
        if let Some(unused) = self.variables.keys().find(|name| !names.contains(name)) {
            bail!("neither expression has the variable `{unused}`");
        }
        let variables = names.iter().map(|name| facts(name)).collect::<Result<_>>()?;
        Ok(sides.try_into().ok().map(|sides| Equation {
            sides,
            variables,
            names,
            guards: Vec::new(),
        }))
    }
}

fn described(algebra: &Algebra, words: &str, mut can_fail: bool) -> Result<Facts> {
    let (mut kinds, mut range) = (Vec::new(), None);
    for word in words.split([' ', ',']).filter(|word| !word.is_empty()) {
        match (word.to_lowercase().as_str(), word.split_once("..")) {
            ("integer" | "int", _) => kinds.push(Kind::Integer),
            ("float" | "dec" | "double" | "number", _) => kinds.push(Kind::Float),
            ("boolean" | "bool", _) => kinds.push(Kind::Boolean),
            ("total", _) => can_fail = false,
            ("may-fail", _) => can_fail = true,
            (_, Some((low, high))) => range = Some((low.parse()?, high.parse()?)),
            _ => {
                bail!("`{word}` is none of integer, float, boolean, LOW..HIGH, total and may-fail")
            }
        }
    }
    if kinds.is_empty() && (algebra.is_typed || range.is_some()) {
        kinds.push(Kind::Integer);
    }
    ensure!(
        kinds.iter().all(|kind| algebra.kinds.iter().any(|it| it == *kind)),
        "the language has no such values"
    );
    ensure!(kinds.len() < 2 || !algebra.is_typed, "it can have only one type");
    let any = Facts::any(algebra, if kinds.is_empty() { algebra.kinds } else { Kinds::of(&kinds) });
    let (low, high) = range.unwrap_or(any.range);
    ensure!(range.is_none() || kinds == [Kind::Integer], "only an integer has a range");
    ensure!(
        any.range.0 <= low && low <= high && high <= any.range.1,
        "{low}..{high} is no range of its integers"
    );
    Ok(Facts { can_fail, range: (low, high), ..any })
}

impl Prover {
    fn sites(self, program: &Program) -> Result<Vec<Site>> {
        let reader = SiteReader::new(self);
        let scenario = Scenario::from(program.clone());
        let runs = scenario.play_with(&mut Default::default(), |it, host| {
            run_engine(&reader, it, host, &Settings::default())
        });
        runs[0].outcome.stop.as_ref().map_or(Ok(reader.sites()), |stop| Err(anyhow!("{stop}")))
    }
}

/// An engine that only reads a program, and keeps its terms.
pub struct SiteReader(Prover, std::sync::OnceLock<Vec<Site>>);

impl SiteReader {
    pub fn new(prover: Prover) -> Self {
        Self(prover, std::sync::OnceLock::new())
    }

    pub fn sites(self) -> Vec<Site> {
        self.1.into_inner().unwrap_or_default()
    }
}

impl Engine for SiteReader {
    fn run(&self, main: FileId, _input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        let sites = self.0.dialect.sites(main, context)?;
        self.1.get_or_init(|| sites);
        Ok(())
    }
}
