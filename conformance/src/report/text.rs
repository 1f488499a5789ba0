//! A report for a terminal.

use std::collections::{BTreeMap, BTreeSet};
use std::io::{self, Write};

use conform_semantics::kernel::abbreviate;

use super::{CaseReport, Failure, FailureKind, FingerprintReport, Report, tally};
use crate::runner::Verdict;
use crate::terminal::{BAD, DOUBTFUL, FAINT, GOOD, STRONG, count, escape, paint};

/// Findings that are shown in full unless all are asked for.
const MOST_DETAILED: usize = 20;
/// Lines of a program, and of standard error, that are shown.
const MOST_LINES: usize = 25;

/// Writes the findings, the fingerprints and the totals. `verbose` shows every case.
pub fn write(report: &Report, verbose: bool, out: &mut impl Write) -> io::Result<()> {
    let mut detailed = 0;
    for case in report.cases.iter().filter(|case| verbose || case.verdict.is_finding()) {
        writeln!(out, "{}", heading(case))?;
        detailed += usize::from(case.failure.is_some());
        if let Some(failure) =
            case.failure.as_ref().filter(|_| verbose || detailed <= MOST_DETAILED)
        {
            writeln!(out, "{}", details(case, failure))?;
        }
    }
    if detailed > MOST_DETAILED && !verbose {
        writeln!(out, "\nThe first {MOST_DETAILED} are shown in full; --verbose shows all.\n")?;
    }
    for entry in &report.unknown_in_baseline {
        writeln!(out, "{} {}", paint(BAD, "unknown case in the baseline:"), escape(entry))?;
    }
    for fingerprint in &report.fingerprints {
        write_fingerprint(report, fingerprint, out)?;
    }
    let languages: BTreeSet<_> = report.cases.iter().map(|case| &case.language).collect();
    for language in languages.iter().filter(|_| languages.len() > 1) {
        let cases = report.cases.iter().filter(|case| case.language == **language);
        writeln!(out, "{language:12} {}", totals(&tally(cases)))?;
    }
    writeln!(out, "{}: {}", paint(STRONG, escape(&report.implementation)), totals(&report.summary))
}

fn heading(case: &CaseReport) -> String {
    let verdict = paint(style(case.verdict), case.verdict.name().to_uppercase());
    let reason = if case.reason.is_empty() { String::new() } else { format!(": {}", case.reason) };
    format!("{verdict} {} {}{}", case.language, paint(STRONG, escape(&case.name)), escape(reason))
}

fn style(verdict: Verdict) -> anstyle::Style {
    match verdict {
        Verdict::Pass => GOOD,
        Verdict::Fail | Verdict::Crash | Verdict::Timeout => BAD,
        _ => DOUBTFUL,
    }
}

/// The evidence of a failure, as labelled lines with styles.
pub fn details(case: &CaseReport, failure: &Failure) -> String {
    let kind = match failure.kind {
        Some(FailureKind::Core) => "core failure: no reading allows this".to_owned(),
        Some(FailureKind::AnotherReading) => {
            format!("another reading: {}", failure.readings.join(", "))
        }
        Some(FailureKind::Coincidence) => {
            format!(
                "{} would allow this, but other cases rule that out",
                failure.readings.join(", ")
            )
        }
        Some(FailureKind::Undecided) => "no reading that was tried allows this".to_owned(),
        None => String::new(),
    };
    let run = if failure.run > 1 { format!(", run {}", failure.run) } else { String::new() };
    let rules: Vec<_> = failure.rules.chunks(3).map(|line| line.join(" ")).collect();
    let parts = [
        ("case", escape(format!("{}:{}{run}", case.file, case.line))),
        ("kind", kind),
        ("program", first_lines(&failure.program)),
        ("input", first_lines(failure.input.as_deref().unwrap_or_default())),
        ("diff", colour_diff(&failure.diff)),
        ("stderr", first_lines(&failure.stderr)),
        ("rules", rules.join("\n")),
        ("repeat", escape(&failure.repeat)),
    ];
    parts.iter().map(|(label, text)| labelled(label, text)).collect()
}

/// The lines of `text` in a column, the first behind its label.
pub fn labelled(label: &str, text: &str) -> String {
    let labels = std::iter::once(label).chain(std::iter::repeat(""));
    let line = |(label, line)| format!("  {} {line}\n", paint(FAINT, format!("{label:8}")));
    labels.zip(text.lines()).map(line).collect()
}

/// Sets of readings, one alternative on each line, for the first `most` of them.
pub fn alternatives(sets: &[Vec<String>], most: usize) -> String {
    let line = |names: &Vec<String>| match names.as_slice() {
        [] => "all readings".to_owned(),
        _ => names.join(" and "),
    };
    let mut lines: Vec<_> = sets.iter().take(most).map(line).collect();
    if sets.len() > most {
        lines.push(format!("{} more", sets.len() - most));
    }
    lines.join("\nor ")
}

/// A diff with its removed and added lines in colour.
pub fn colour_diff(diff: &str) -> String {
    let colour = |line: &str| match line.chars().next() {
        Some('-') => paint(BAD, line) + "\n",
        Some('+') => paint(GOOD, line) + "\n",
        _ => format!("{line}\n"),
    };
    diff.lines().map(colour).collect()
}

/// The start of a foreign text, escaped.
pub fn first_lines(text: &str) -> String {
    let shorten = |line: &str| if line.len() > 240 { abbreviate(line, 200) } else { line.into() };
    let mut lines: Vec<_> = text.lines().take(MOST_LINES).map(|it| escape(shorten(it))).collect();
    if let more @ 1.. = text.lines().count() - lines.len() {
        lines.push(format!("… {}", count(more, "more line")));
    }
    lines.join("\n")
}

fn write_fingerprint(
    report: &Report,
    fingerprint: &FingerprintReport,
    out: &mut impl Write,
) -> io::Result<()> {
    let FingerprintReport { language, readings, cases, hold_by_default, hold, suspects } =
        fingerprint;
    let failures = report.cases.iter().filter(|case| case.language == *language);
    let kinds: Vec<_> = failures.filter_map(|case| case.failure.as_ref()?.kind).collect();
    let of_kind = |kind| kinds.iter().filter(|other| **other == kind).count();
    writeln!(out, "{}", paint(STRONG, format!("Fingerprint for {language}")))?;
    let (core, other) = (of_kind(FailureKind::Core), of_kind(FailureKind::AnotherReading));
    let mut split = format!("{core} core, {other} by another reading");
    if let doubtful @ 1.. = of_kind(FailureKind::Coincidence) {
        split += &format!(", {doubtful} by a reading that other cases rule out");
    }
    write!(out, "{}", labelled("failures", &split))?;
    let best = match readings.as_slice() {
        [] => format!("the defaults, under which {hold} of {cases} cases hold"),
        _ => format!(
            "{}\n{hold} of {cases} cases hold under these, {hold_by_default} under the defaults",
            readings.join("\n")
        ),
    };
    write!(out, "{}", labelled("readings", &best))?;
    let suspects = suspects.iter().map(|it| {
        format!(
            "{} fails in {} of {}\n",
            it.rule,
            it.failures,
            count(it.failures + it.passes, "case")
        )
    });
    writeln!(out, "{}", labelled("suspects", &suspects.collect::<String>()))
}

fn totals(counts: &BTreeMap<Verdict, usize>) -> String {
    let part = |(verdict, number): (&Verdict, _)| {
        paint(style(*verdict), format!("{number} {}", verdict.name()))
    };
    let parts: Vec<_> = counts.iter().map(part).collect();
    format!("{}: {}", count(counts.values().sum(), "case"), parts.join(", "))
}
