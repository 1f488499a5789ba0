//! The reference passes the cases that `conform export` has written to the file in `CASES`.

use std::collections::BTreeMap;

use conform_reference::host::MemoryFiles;
use conform_reference::memory::Metered;
use conform_reference::{Captured, Program, Scenario, Settings};
use conform_semantics::kernel::{Language, Limits, Question, Readings, Stop, Timestamp};
use conform_semantics::{allium, cal, symbolprose, symlah, sympl};
use serde::Deserialize;

#[global_allocator]
static ALLOCATOR: Metered = Metered;

const LANGUAGES: [&dyn Language; 5] =
    [&allium::Allium, &cal::Cal, &symbolprose::Symbolprose, &symlah::Symlah, &sympl::Sympl];
/// The time in a case that fixes none.
const USUAL_TIME: i64 = 1_767_225_600;

#[derive(Deserialize)]
struct Export {
    cases: Vec<Case>,
}

#[derive(Deserialize)]
struct Case {
    language: String,
    name: String,
    #[serde(flatten)]
    first: Run,
    #[serde(default)]
    then: Vec<Run>,
    #[serde(default)]
    files: BTreeMap<String, String>,
    clock: Option<i64>,
    #[serde(default)]
    otherwise: BTreeMap<String, Expectation>,
}

#[derive(Deserialize)]
struct Run {
    program: Option<String>,
    input: Option<String>,
    expect: Expectation,
}

#[derive(Deserialize)]
struct Expectation {
    stdout: String,
    status: String,
    error: Option<String>,
}

impl Case {
    fn runs(&self) -> impl Iterator<Item = &Run> {
        std::iter::once(&self.first).chain(&self.then)
    }

    fn play(&self, readings: Readings) -> Vec<Captured> {
        let language = *LANGUAGES.iter().find(|it| it.description().id == self.language).unwrap();
        let program = |run: &Run| Program {
            input: run.input.clone(),
            ..Program::main(language, run.program.as_ref().or(self.first.program.as_ref()).unwrap())
        };
        let scenario = Scenario {
            runs: self.runs().map(program).collect(),
            files: MemoryFiles(self.files.clone()),
            folder: None,
            clock: Timestamp { unix_seconds: self.clock.unwrap_or(USUAL_TIME), utc_offset: 0 },
        };
        scenario.play(
            language,
            &Settings { limits: Limits::bounded(10_000_000), readings },
            &mut (),
        )
    }

    fn hold(&self, run: &Captured, expected: &Expectation) {
        let (stdout, status) = run.observable();
        let status = status.map(|status| status.name());
        assert_eq!((stdout, status), (&*expected.stdout, Some(&*expected.status)), "{}", self.name);
        if let Some(error) = expected.error.as_deref() {
            let raised = run.outcome.stop.as_ref().and_then(Stop::diagnostic).unwrap();
            assert!([raised.rule.id, raised.class].contains(&error), "{}", self.name);
        }
    }

    fn check(&self) {
        let played = self.play(Readings::default());
        played.iter().zip(self.runs()).for_each(|(run, it)| self.hold(run, &it.expect));
        for (choice, expected) in &self.otherwise {
            let (id, reading) = choice.split_once('=').unwrap();
            let question = Question::of(&self.language).into_iter().find(|it| it.id == id).unwrap();
            let readings = Readings::default().with(question, question.reading(reading).unwrap());
            self.hold(self.play(readings).last().unwrap(), expected);
        }
    }
}

#[test]
fn every_case_passes() {
    let text = std::fs::read_to_string(std::env::var("CASES").unwrap()).unwrap();
    let export: Export = serde_json::from_str(&text).unwrap();
    assert!(!export.cases.is_empty());
    export.cases.iter().for_each(Case::check);
}
