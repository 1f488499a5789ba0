//! The findings about a document, for a terminal.

use std::io::{self, Write};

use conform_semantics::kernel::abbreviate;

use super::judge::Verdict;
use super::report::{ExampleReport, OutcomeReport, Report, Whole};
use crate::report::text::{alternatives, colour_diff, first_lines, labelled};
use crate::terminal::{BAD, DOUBTFUL, FAINT, GOOD, STRONG, count, escape, paint};

/// Outcomes of one example that are shown unless all are asked for.
const MOST_OUTCOMES: usize = 4;

/// Writes a line for each example, the evidence, and what the examples say together. `verbose`
/// adds every outcome, and an example to paste for each open question.
pub fn write(report: &Report, verbose: bool, out: &mut impl Write) -> io::Result<()> {
    for example in &report.examples {
        let verdict = paint(style(example.verdict), format!("{:10}", example.verdict.name()));
        let place = escape(format!("{}:{}", report.document, example.line));
        writeln!(out, "{place}: {verdict} {}", title(example))?;
        write!(out, "{}", evidence(example, verbose))?;
    }
    writeln!(out)?;
    match &report.whole {
        Some(whole) => write!(out, "{}", together(report, whole, verbose))?,
        None => writeln!(out, "This build has no z3, so it cannot look for contradictions.\n")?,
    }
    for note in &report.notes {
        writeln!(out, "{}: {}", paint(DOUBTFUL, "note"), escape(note))?;
    }
    writeln!(out, "{}: {}", paint(STRONG, escape(&report.document)), totals(report))
}

fn style(verdict: Verdict) -> anstyle::Style {
    match verdict {
        Verdict::Holds => GOOD,
        Verdict::Depends | Verdict::Inconclusive => DOUBTFUL,
        Verdict::Wrong | Verdict::IllFormed => BAD,
        Verdict::Fragment | Verdict::NoClaim => FAINT,
    }
}

fn title(example: &ExampleReport) -> String {
    let first_line = || example.code.lines().find(|line| !line.trim().is_empty()).unwrap_or("");
    let mut title = abbreviate(example.name.as_deref().unwrap_or_else(first_line).trim(), 60);
    if let Some(input) = &example.input {
        title += &format!(", on {}", abbreviate(input, 30));
    }
    escape(if title.is_empty() { "(empty)" } else { &title })
}

fn evidence(example: &ExampleReport, verbose: bool) -> String {
    let Some(first) = example.outcomes.first() else { return String::new() };
    let mut text = match example.verdict {
        Verdict::Holds => return String::new(),
        Verdict::Fragment if !verbose => return String::new(),
        Verdict::NoClaim if !verbose && first.status == "ok" => return String::new(),
        Verdict::Fragment | Verdict::NoClaim => return labelled("gives", &outcome(first)),
        Verdict::IllFormed | Verdict::Inconclusive => labelled("error", &ending(first)),
        Verdict::Wrong => refutation(example, first),
        Verdict::Depends => {
            possibilities(example, if verbose { usize::MAX } else { MOST_OUTCOMES })
        }
    };
    if !example.complete {
        text += &labelled("note", "not all readings were tried; --branches and --steps allow more");
    }
    if verbose || first.holds != Some(true) {
        text.insert_str(0, &labelled("after", &first_lines(&example.after.concat())));
    }
    text
}

fn refutation(example: &ExampleReport, first: &OutcomeReport) -> String {
    let mut text = String::new();
    if let Some(claim) = &example.claim {
        let pattern = claim.matches.as_ref().map(|it| format!(", output matching {}", escape(it)));
        let said = format!("line {}: {}{}", claim.line, claim.status, pattern.unwrap_or_default());
        text += &labelled("claim", &said);
        if example.diff.is_empty() {
            text += &labelled("output", &first_lines(&first.stdout));
        }
    }
    text + &labelled("diff", &colour_diff(&example.diff)) + &labelled("error", &ending(first))
}

/// The outcome that holds and the default one come first: the others only add variety.
fn possibilities(example: &ExampleReport, most: usize) -> String {
    let mut outcomes: Vec<_> = example.outcomes.iter().enumerate().collect();
    outcomes.sort_by_key(|(position, it)| (it.holds != Some(true), *position));
    let mut text = String::new();
    for (position, it) in outcomes.iter().take(most) {
        let label = match it.holds {
            Some(true) => "holds",
            Some(false) => "fails",
            None => "unknown",
        };
        let by_default = if *position == 0 { "by default, and " } else { "" };
        let under = format!("{by_default}under {}", alternatives(&it.under, most / 2));
        let under: String =
            under.lines().map(|line| format!("\n  {}", paint(FAINT, line))).collect();
        text += &labelled(label, &(outcome(it) + &under));
    }
    match outcomes.len().saturating_sub(most) {
        0 => text,
        more => {
            text + &labelled(
                "and",
                &format!("{}; --verbose shows all", count(more, "more outcome")),
            )
        }
    }
}

fn outcome(outcome: &OutcomeReport) -> String {
    let parts = [first_lines(outcome.stdout.trim_end()), ending(outcome)];
    let parts: Vec<_> = parts.into_iter().filter(|part| !part.is_empty()).collect();
    if parts.is_empty() { "(no output)".to_owned() } else { parts.join("\n") }
}

fn ending(outcome: &OutcomeReport) -> String {
    let line = outcome.error_line.map(|line| format!(" at line {line}")).unwrap_or_default();
    outcome.error.as_ref().map(|error| first_lines(error) + &line).unwrap_or_default()
}

fn together(report: &Report, whole: &Whole, verbose: bool) -> String {
    let mut text = String::new();
    for contradiction in &whole.contradictions {
        let about = contradiction.questions.join(", ");
        text += &format!("{} about {about}\n", paint(BAD, "Contradiction"));
        for (position, side) in contradiction.sides.iter().enumerate() {
            let label = if position == 0 { "between" } else { "and" };
            text += &labelled(label, &places(report, side, " or "));
        }
    }
    if !whole.contradictions_complete {
        text += "The search stopped early, so there may be more contradictions.\n";
    }
    let largest = count(whole.largest.len(), "example");
    text += &format!("{}: {largest}\n", paint(STRONG, "Largest set that can hold"));
    text += &labelled("without", &places(report, &whole.left_out, ", "));
    let readings = whole.readings.join("\n");
    text += &labelled("under", if readings.is_empty() { "the defaults" } else { &readings });
    text += &labelled("forces", &whole.forced.join("\n"));
    if !whole.open.is_empty() {
        let hint = if verbose { "" } else { "; --verbose gives an example to paste for each" };
        text += &format!("{}{hint}\n", paint(STRONG, "Questions that no example settles"));
    }
    for open in &whole.open {
        text += &format!("  {}: {}\n", open.question, open.possible.join(" or "));
        if let Some(example) = open.example.as_ref().filter(|_| verbose) {
            text += &format!("  {}\n  To settle it as {}:\n\n", open.text, open.possible[0]);
            text += &format!("{}\n", escape(example));
        }
    }
    text + "\n"
}

fn places(report: &Report, examples: &[usize], separator: &str) -> String {
    let place = |position: &usize| {
        let example = &report.examples[*position];
        let name = example.name.as_ref().map(|name| format!(" ({})", escape(name)));
        format!("line {}{}", example.line, name.unwrap_or_default())
    };
    let mut places: Vec<_> = examples.iter().map(place).collect();
    places.dedup();
    places.join(separator)
}

/// The count of each verdict, and of the contradictions.
pub fn totals(report: &Report) -> String {
    let part = |(verdict, number): (&Verdict, &usize)| {
        paint(style(*verdict), format!("{number} {}", verdict.name()))
    };
    let parts: Vec<_> = report.summary.iter().map(part).collect();
    let contradictions = report.whole.as_ref().map(|it| it.contradictions.len());
    let contradictions = contradictions.map(|it| format!("; {}", count(it, "contradiction")));
    let examples = count(report.examples.len(), "example");
    format!("{examples}: {}{}", parts.join(", "), contradictions.unwrap_or_default())
}
