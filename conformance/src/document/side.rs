//! Side files: what a document claims in prose, and what its listings need in order to run.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail, ensure};
use conform_reference::{Program, Scenario, host::MemoryFiles};
use conform_semantics::kernel::Status;
use regex::Regex;
use serde::Deserialize;

use super::example::{Body, Claim, Example, Output, Standing};
use super::pointer::{Found, Pointer};
use crate::files::{Format, read_yaml, text_if_present};
use crate::suite::{USUAL_TIME, status};
use crate::{Entry, Registry};

/// A side file.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct SideFile {
    #[serde(default, rename = "format")]
    _format: Format,
    /// The language of the document's examples.
    pub language: String,
    /// Listings that are not meant to run.
    #[serde(default)]
    fragments: Vec<Pointer>,
    #[serde(default)]
    examples: Vec<Described>,
    #[serde(skip)]
    path: PathBuf,
}

/// A program made of listings and of text of the side file's own.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Described {
    name: String,
    #[serde(default)]
    before: String,
    #[serde(default)]
    listings: Vec<Pointer>,
    #[serde(default)]
    repairs: Vec<Repair>,
    #[serde(default)]
    after: String,
    #[serde(default)]
    files: BTreeMap<String, String>,
    #[serde(default)]
    claims: Vec<Stated>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Repair {
    /// The line to repair, counted from 1 over the listings' lines that are not blank. Without it, all are.
    line: Option<usize>,
    replace: String,
    with: String,
}

/// A claim made in prose.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Stated {
    at: Pointer,
    #[serde(default, deserialize_with = "text_if_present")]
    input: Option<String>,
    #[serde(default, deserialize_with = "text_if_present")]
    output: Option<String>,
    matches: Option<String>,
    #[serde(default = "status::ok", with = "status")]
    status: Status,
}

impl SideFile {
    pub fn read(path: &Path) -> Result<Self> {
        Ok(Self { path: path.to_owned(), ..read_yaml(path)? })
    }

    /// The side file that lies beside a document: `guide.side.yaml` for `guide.md`.
    pub fn beside(document: &Path) -> Option<PathBuf> {
        Some(document.with_extension("side.yaml")).filter(|path| path.is_file())
    }

    /// Puts the described examples in place of those found at their listings, and gives remarks
    /// for the user. It is an error if the document has lost a text that is pointed at.
    pub(super) fn apply<'registry>(
        &self,
        registry: &'registry Registry,
        lines: &[&str],
        examples: &mut Vec<Example<'registry>>,
    ) -> Result<Vec<String>> {
        let file = self.path.display().to_string();
        let entry = registry.find(&self.language).context(file.clone())?;
        let places = &mut Places { lines, moved: 0, lost: Vec::new() };
        let fragments: Vec<_> = self.fragments.iter().map(|it| places.find(it)).collect();
        let described = self.examples.iter().map(|it| (it, it.locate(places))).collect::<Vec<_>>();
        ensure!(
            places.lost.is_empty(),
            "{file} does not fit the document; check each of these places and correct it:\n{}",
            places.lost.join("\n")
        );
        let overlaps = |example: &Example, range: &RangeInclusive<usize>| {
            example.lines.start() <= range.end() && range.start() <= example.lines.end()
        };
        let listings: Vec<_> = described.iter().flat_map(|(_, it)| &it.listings).collect();
        examples.retain(|example| !listings.iter().any(|range| overlaps(example, range)));
        for example in examples.iter_mut() {
            if fragments.iter().any(|range| overlaps(example, range)) {
                example.standing = Standing::Fragment;
            }
        }
        for (it, located) in &described {
            let built = it.build(entry, lines, located);
            examples.extend(built.with_context(|| format!("{file}: example `{}`", it.name))?);
        }
        let moved =
            format!("the document has changed: {} of the places in {file} moved", places.moved);
        Ok(Vec::from_iter((places.moved > 0).then_some(moved)))
    }
}

/// Resolves pointers, and keeps count of what has changed.
struct Places<'document> {
    lines: &'document [&'document str],
    moved: usize,
    lost: Vec<String>,
}

impl Places<'_> {
    fn find(&mut self, pointer: &Pointer) -> RangeInclusive<usize> {
        match pointer.find(self.lines) {
            Found::Here(range) => return range,
            Found::Moved(range) => {
                self.moved += 1;
                return range;
            }
            Found::Lost(Some(now)) => self.lost.push(format!("  {pointer} is now {now}")),
            Found::Lost(None) => self.lost.push(format!("  {pointer} is past the end")),
        }
        1..=1
    }
}

struct Located {
    listings: Vec<RangeInclusive<usize>>,
    claims: Vec<RangeInclusive<usize>>,
}

impl Described {
    fn locate(&self, places: &mut Places) -> Located {
        Located {
            listings: self.listings.iter().map(|it| places.find(it)).collect(),
            claims: self.claims.iter().map(|it| places.find(&it.at)).collect(),
        }
    }

    /// One example for each claim, or one without a claim.
    fn build<'registry>(
        &self,
        entry: &'registry Entry,
        lines: &[&str],
        located: &Located,
    ) -> Result<Vec<Example<'registry>>> {
        let numbered = self.program(lines, &located.listings)?;
        let text: String = numbered.iter().flat_map(|(_, line)| [line, "\n"]).collect();
        let place = located.listings.iter().max_by_key(|range| range.end() - range.start());
        let place = place.or(located.claims.first()).context("it has no listing and no claim")?;
        let example = |input: Option<String>, claim| Example {
            entry,
            lines: place.clone(),
            name: Some(self.name.clone()),
            body: Body::Programs(Scenario {
                runs: vec![Program { input, ..Program::main(entry.language, &text) }],
                files: MemoryFiles(self.files.clone()),
                folder: None,
                clock: USUAL_TIME,
            }),
            origins: numbered.iter().map(|(number, _)| *number).collect(),
            standing: Standing::Whole,
            claim,
        };
        if self.claims.is_empty() {
            return Ok(vec![example(None, None)]);
        }
        let claims = self.claims.iter().zip(&located.claims);
        claims.map(|(it, at)| Ok(example(it.input.clone(), Some(it.claim(*at.start())?)))).collect()
    }

    /// The lines of the program, each with its number in the document or 0.
    fn program(
        &self,
        lines: &[&str],
        listings: &[RangeInclusive<usize>],
    ) -> Result<Vec<(usize, String)>> {
        let numbers = listings.iter().cloned().flatten();
        let listed = numbers.map(|number| (number, lines[number - 1].to_owned()));
        let mut listed: Vec<_> = listed.filter(|(_, line)| !line.trim().is_empty()).collect();
        for Repair { line, replace, with } in &self.repairs {
            let chosen = (1..).zip(&mut listed).filter(|(at, _)| line.is_none_or(|it| it == *at));
            let damaged = chosen.map(|(_, (_, text))| text).filter(|text| text.contains(replace));
            let repaired = damaged.map(|text| *text = text.replace(replace, with)).count();
            ensure!(repaired > 0 && !replace.is_empty(), "there is no `{replace}` to repair");
        }
        let own = |text: &str| text.lines().map(|line| (0, line.to_owned())).collect::<Vec<_>>();
        Ok([own(&self.before), listed, own(&self.after)].concat())
    }
}

impl Stated {
    fn claim(&self, line: usize) -> Result<Claim> {
        let output = match (&self.output, &self.matches) {
            (None, None) => Output::Any,
            (Some(text), None) => Output::Text(text.clone()),
            (None, Some(pattern)) => Output::Matching(Regex::new(pattern)?),
            (Some(_), Some(_)) => bail!("a claim has `output` or `matches`, not both"),
        };
        ensure!(self.status != Status::Limit, "`limit` is no status that can be claimed");
        Ok(Claim { line, status: self.status, output, block: None })
    }
}
