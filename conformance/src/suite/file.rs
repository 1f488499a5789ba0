//! The case file format, and the checks that turn what it says into cases.

use std::collections::BTreeMap;

use anyhow::{Context, Result, bail, ensure};
use conform_reference::{Program, Scenario, host::MemoryFiles};
use conform_semantics::kernel::{Status, Timestamp};
use serde::{Deserialize, Serialize};
use serde_saphyr::Spanned;

use super::{Case, Expectation};
use crate::files::{Format, parse_yaml, text_if_present};
use crate::{Entry, Registry};

/// The time in a case that fixes none: the start of 2026. It is recent so that a case which only
/// needs a plausible time holds both here and on an implementation that reads the real clock.
pub const USUAL_TIME: Timestamp = Timestamp { unix_seconds: 1_767_225_600, utc_offset: 0 };

/// A case file whose cases are of type `C`.
#[derive(Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct CaseFile<C = WrittenCase, L = String> {
    #[serde(default)]
    format: Format,
    language: L,
    cases: Vec<C>,
}

impl CaseFile {
    /// A file of cases in one language.
    pub fn new(language: &str, cases: Vec<WrittenCase>) -> Self {
        Self { format: Format, language: language.to_owned(), cases }
    }

    /// The file's text. YAML that would not read back exactly gives way to JSON, which is YAML too.
    pub fn to_yaml(&self) -> Result<String> {
        let (yaml, json) = (serde_saphyr::to_string(self)?, serde_json::to_string_pretty(self)?);
        let reread =
            parse_yaml::<Self>("", &yaml).and_then(|it| Ok(serde_json::to_string_pretty(&it)?));
        let is_exact = reread.is_ok_and(|it| it == json) && !yaml.contains('\r');
        Ok(if is_exact { yaml } else { json + "\n" })
    }
}

/// A case as its file has it.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
#[non_exhaustive]
pub struct WrittenCase {
    /// Unique within the language.
    pub name: String,
    /// The section of the document that the case rests on.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub section: Option<String>,
    /// A remark for readers.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub note: Option<String>,
    /// The main program.
    pub program: String,
    /// Its input.
    #[serde(
        default,
        deserialize_with = "text_if_present",
        skip_serializing_if = "Option::is_none"
    )]
    pub input: Option<String>,
    /// Texts to lay beside the program, by relative path.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub files: BTreeMap<String, String>,
    /// The time in Unix seconds, for a case that reads the clock.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub clock: Option<i64>,
    /// What the run must do.
    pub expect: Expectation,
    /// Further runs over the same store.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub then: Vec<LaterRun>,
    /// What the last run must do under each `QUESTION=READING`.
    #[serde(default, skip_serializing_if = "BTreeMap::is_empty")]
    pub otherwise: BTreeMap<String, Expectation>,
}

/// A further run of a case.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[serde(deny_unknown_fields)]
pub struct LaterRun {
    #[serde(
        default,
        deserialize_with = "text_if_present",
        skip_serializing_if = "Option::is_none"
    )]
    program: Option<String>,
    #[serde(
        default,
        deserialize_with = "text_if_present",
        skip_serializing_if = "Option::is_none"
    )]
    input: Option<String>,
    expect: Expectation,
}

/// The cases in the text of one file.
pub fn parse<'registry>(
    registry: &'registry Registry,
    file: &str,
    text: &str,
) -> Result<Vec<Case<'registry>>> {
    let parsed: CaseFile<Spanned<WrittenCase>, Spanned<String>> = parse_yaml(file, text)?;
    let entry = registry.find(&parsed.language.value);
    let entry = entry.with_context(|| format!("{file}:{}", parsed.language.referenced.line()))?;
    let checked = parsed.cases.into_iter().map(|case| {
        let (line, name) = (case.referenced.line(), case.value.name.clone());
        let checked = case.value.check(registry, entry, file, line);
        checked.with_context(|| format!("{file}:{line}: case `{name}`"))
    });
    checked.collect()
}

impl WrittenCase {
    /// The case that a scenario does what is expected of each run. It needs at least one.
    pub(crate) fn of(name: String, scenario: &Scenario, expected: &[Expectation]) -> Self {
        let first = &scenario.runs[0];
        let later = scenario.runs.iter().zip(expected).skip(1).map(|(run, expect)| LaterRun {
            program: Some(run.text.clone()).filter(|text| *text != first.text),
            input: run.input.clone(),
            expect: expect.clone(),
        });
        Self {
            name,
            section: None,
            note: None,
            program: first.text.clone(),
            input: first.input.clone(),
            files: scenario.files.0.clone(),
            clock: None,
            expect: expected[0].clone(),
            then: later.collect(),
            otherwise: BTreeMap::new(),
        }
    }

    pub(crate) fn check<'registry>(
        self,
        registry: &Registry,
        entry: &'registry Entry,
        file: &str,
        line: u64,
    ) -> Result<Case<'registry>> {
        ensure!(!self.name.trim().is_empty(), "the name is empty");
        let scenario = self.scenario(entry);
        for path in self.files.keys() {
            self.check_path(path, &scenario.runs[0].name)?;
        }
        let later = self.then.iter().map(|run| run.expect.clone());
        let expected: Vec<_> = std::iter::once(self.expect.clone()).chain(later).collect();
        for expectation in expected.iter().chain(self.otherwise.values()) {
            let is_contradictory = expectation.status == Status::Ok && expectation.error.is_some();
            ensure!(!is_contradictory, "a run with status ok has no `error`");
        }
        let mut otherwise = Vec::new();
        for (choice, expectation) in &self.otherwise {
            let (question, reading) = registry.choice(choice)?;
            ensure!(question.language() == entry.id(), "{choice} belongs to another language");
            otherwise.push((question, reading, expectation.clone()));
        }
        let (file, on_reference) = (file.to_owned(), Default::default());
        Ok(Case { entry, written: self, file, line, scenario, expected, otherwise, on_reference })
    }

    fn scenario(&self, entry: &Entry) -> Scenario {
        let program = |text: &String, input: &Option<String>| Program {
            input: input.clone(),
            ..Program::main(entry.language, text)
        };
        let first = program(&self.program, &self.input);
        let later = self.then.iter();
        let later =
            later.map(|run| program(run.program.as_ref().unwrap_or(&self.program), &run.input));
        Scenario {
            runs: std::iter::once(first).chain(later).collect(),
            files: MemoryFiles(self.files.clone()),
            folder: None,
            clock: self
                .clock
                .map_or(USUAL_TIME, |unix_seconds| Timestamp { unix_seconds, utc_offset: 0 }),
        }
    }

    fn check_path(&self, path: &str, main: &str) -> Result<()> {
        let is_plain =
            |part: &str| !matches!(part, "" | "." | "..") && !part.contains(['\\', '\0']);
        if !path.split('/').all(is_plain) {
            bail!(
                "the file `{path}` is not a plain path inside the case's folder; \
                 use names joined by `/`, without `.` or `..`"
            );
        }
        ensure!(path.split('/').next() != Some(main), "the file `{path}` has the program's name");
        let mut folders = path.match_indices('/').map(|(end, _)| &path[..end]);
        match folders.find(|folder| self.files.contains_key(*folder)) {
            Some(folder) => bail!("`{folder}` is both a file and a folder"),
            None => Ok(()),
        }
    }
}
