//! From judged cases to a report.

use super::{Behaviour, CaseReport, Failure, FailureKind, FingerprintReport, Report, diff, tally};
use crate::files::Format;
use crate::runner::{Explanation, Fingerprint, Judged, Verdict, suspects};
use crate::terminal::escape;

/// Bytes of an output that a report keeps.
const MOST_BYTES: usize = 16 << 10;

/// How the run was called, so that one case of it can be repeated.
pub struct Invocation {
    /// Whether the cases came from files, not from the built-in suite.
    pub from_files: bool,
    /// The arguments that chose the implementation and its limits.
    pub implementation: Vec<String>,
}

impl Invocation {
    fn repeat(&self, judged: &Judged) -> String {
        let case = judged.case;
        let command = std::env::args_os().next().unwrap_or_default().display().to_string();
        let source =
            if self.from_files { &[&*case.file][..] } else { &["--lang", case.entry.id()] };
        let words = [&[&command, "run"], source, &["--case", case.name()]].concat();
        let words = words.into_iter().chain(self.implementation.iter().map(String::as_str));
        shlex::Quoter::new().allow_nul(true).join(words).unwrap_or_default()
    }
}

impl Report {
    /// A report on cases, each with its explanation if it has one.
    pub fn new(
        implementation: String,
        cases: &[Judged],
        explanations: &[Option<Explanation>],
        invocation: &Invocation,
    ) -> Self {
        let explained = cases.iter().zip(explanations);
        let cases: Vec<_> = explained.map(|(it, why)| case(it, why.as_ref(), invocation)).collect();
        Self {
            format: Format,
            implementation,
            summary: tally(&cases),
            fingerprints: Vec::new(),
            unknown_in_baseline: Vec::new(),
            cases,
        }
    }
}

impl FingerprintReport {
    /// The report of a fingerprint, from the cases that it was taken from.
    pub fn new(language: &str, fingerprint: &Fingerprint, judged: &[&Judged]) -> Self {
        let those = |wanted: bool| -> Vec<&Judged> {
            let cases = judged.iter().zip(&fingerprint.holds);
            cases.filter(|(_, holds)| **holds == wanted).map(|(it, _)| *it).collect()
        };
        Self {
            language: language.to_owned(),
            readings: fingerprint.readings.names(),
            cases: judged.len(),
            hold_by_default: judged.iter().filter(|it| it.verdict == Verdict::Pass).count(),
            hold: those(true).len(),
            suspects: suspects(&those(false), &those(true)),
        }
    }
}

fn case(judged: &Judged, explanation: Option<&Explanation>, invocation: &Invocation) -> CaseReport {
    CaseReport {
        language: judged.case.entry.id().to_owned(),
        name: judged.case.name().to_owned(),
        topic: judged.case.topic().to_owned(),
        file: judged.case.file.clone(),
        line: judged.case.line,
        verdict: judged.verdict,
        reason: judged.reason.clone(),
        failure: failure(judged, explanation, invocation),
    }
}

fn failure(
    judged: &Judged,
    explanation: Option<&Explanation>,
    invocation: &Invocation,
) -> Option<Failure> {
    let (position, observed, expected) = judged.first_miss()?;
    let program = &judged.case.scenario.runs[position];
    let (kind, readings) = match explanation {
        Some(Explanation::Reading(it)) => (Some(FailureKind::AnotherReading), it.names()),
        Some(Explanation::Coincidence(it)) => (Some(FailureKind::Coincidence), it.names()),
        Some(Explanation::Core) => (Some(FailureKind::Core), Vec::new()),
        Some(Explanation::Undecided) => (Some(FailureKind::Undecided), Vec::new()),
        None => (None, Vec::new()),
    };
    Some(Failure {
        kind,
        readings,
        run: position + 1,
        program: program.text.clone(),
        input: program.input.clone(),
        expected: Behaviour { stdout: kept(&expected.stdout), status: expected.status.to_string() },
        actual: Behaviour { stdout: kept(&observed.stdout), status: observed.ending.to_string() },
        diff: diff(expected.stdout.as_bytes(), &observed.stdout),
        stderr: kept(&observed.stderr),
        rules: judged.case.exercised().ids().into_iter().map(str::to_owned).collect(),
        repeat: invocation.repeat(judged),
    })
}

fn kept(bytes: impl AsRef<[u8]>) -> String {
    match bytes.as_ref().split_at_checked(MOST_BYTES) {
        Some((start, rest)) if !rest.is_empty() => {
            format!("{}\n… {} more bytes\n", escape(start), rest.len())
        }
        _ => escape(bytes),
    }
}
