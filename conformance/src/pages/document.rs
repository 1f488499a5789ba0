//! The page of a document, with each verdict beside its example.

use maud::{Markup, html};

use super::{diff, field, page, text};
use crate::document::Verdict;
use crate::document::report::{ExampleReport, Report, Whole};
use crate::document::text::totals;
use crate::report::text::alternatives;

/// The page of a report on the document with this text.
pub fn render(report: &Report, document: &str) -> String {
    let lines: Vec<_> = document.lines().collect();
    let numbered = |first: usize, last: usize| {
        html! {
            @for number in first..=last.min(lines.len()) { span data-line=(number) { (text(lines[number - 1])) } }
        }
    };
    // Examples that share lines stand together.
    let mut groups: Vec<(usize, usize, Vec<usize>)> = Vec::new();
    for (position, example) in report.examples.iter().enumerate() {
        match groups.last_mut().filter(|group| example.line <= group.1) {
            Some((_, last, members)) => {
                *last = example.last_line.max(*last);
                members.push(position);
            }
            None => groups.push((example.line, example.last_line, vec![position])),
        }
    }
    let starts = std::iter::once(1).chain(groups.iter().map(|group| group.1 + 1));
    let body = html! {
        p { (anstream::adapter::strip_str(&totals(report))) }
        @for note in &report.notes { p .doubtful { (text(note)) } }
        @if let Some(whole) = &report.whole { (together(report, whole)) }
        h2 { "The document" }
        .beside {
            @for (start, (first, last, members)) in starts.zip(&groups) {
                pre .numbered { (numbered(start, first - 1)) } div {}
                pre .numbered .example { (numbered(*first, *last)) }
                div { @for position in members { (verdict(report, *position)) } }
            }
            pre .numbered { (numbered(groups.last().map_or(1, |group| group.1 + 1), lines.len())) }
        }
    };
    page(&format!("conform doc: {}", report.document), body, "")
}

fn link(report: &Report, position: usize) -> Markup {
    let example = &report.examples[position];
    html! { a href={ "#example-" (position) } { "line " (example.line) @if let Some(name) = &example.name { " (" (text(name)) ")" } } }
}

fn links(report: &Report, positions: &[usize], between: &str) -> Markup {
    html! { @for (at, position) in positions.iter().enumerate() { @if at > 0 { (between) } (link(report, *position)) } }
}

fn together(report: &Report, whole: &Whole) -> Markup {
    html! {
        @for (position, contradiction) in whole.contradictions.iter().enumerate() {
            .card id={ "contradiction-" (position) } {
                strong .bad { "Contradiction " (position + 1) } " about " code { (contradiction.questions.join(", ")) } ": "
                @for (at, side) in contradiction.sides.iter().enumerate() { @if at > 0 { ", against " } (links(report, side, " or ")) }
            }
        }
        details {
            summary { "The largest set that can hold has " (whole.largest.len()) " examples, and forces " (whole.forced.len()) " readings" }
            dl {
                @if !whole.left_out.is_empty() { dt { "without" } dd { (links(report, &whole.left_out, ", ")) } }
                (field("under", &whole.readings.join("\n")))
                (field("forces", &whole.forced.join("\n")))
            }
        }
        details {
            summary { "No example settles " (whole.open.len()) " questions" }
            @for open in &whole.open {
                details .card {
                    summary { code { (open.question) } " " (open.text) }
                    dl { (field("possible", &open.possible.join(", "))) (field("to paste", open.example.as_deref().unwrap_or_default())) }
                }
            }
        }
    }
}

fn verdict(report: &Report, position: usize) -> Markup {
    let example = &report.examples[position];
    let class = match example.verdict {
        Verdict::Holds => "good",
        Verdict::Depends | Verdict::Inconclusive => "doubtful",
        Verdict::Wrong | Verdict::IllFormed => "bad",
        Verdict::Fragment | Verdict::NoClaim => "faint",
    };
    let contradictions =
        report.whole.iter().flat_map(|whole| whole.contradictions.iter().enumerate());
    let own: Vec<_> = contradictions
        .filter(|(_, it)| it.sides.iter().any(|side| side.contains(&position)))
        .collect();
    html! {
        details .card id={ "example-" (position) } open[class == "bad" || !own.is_empty()] {
            summary {
                strong class=(class) { (example.verdict.name()) } " " (text(example.name.as_deref().unwrap_or_default()))
                @for (number, _) in &own { " " a .bad href={ "#contradiction-" (number) } { "contradiction " (number + 1) } }
            }
            (evidence(example))
        }
    }
}

fn evidence(example: &ExampleReport) -> Markup {
    const MOST_SHOWN: usize = 4;
    let mut outcomes: Vec<_> = example.outcomes.iter().collect();
    outcomes.sort_by_key(|outcome| outcome.holds != Some(true));
    html! {
        dl {
            (field("input", example.input.as_deref().unwrap_or_default()))
            @if example.verdict == Verdict::Wrong { (diff(&example.diff)) }
            @for it in outcomes.iter().take(MOST_SHOWN) {
                dt { (it.holds.map_or("gives", |holds| if holds { "holds" } else { "fails" })) }
                dd {
                    pre { (text(&it.stdout)) (text(it.error.as_deref().unwrap_or_default())) }
                    @if example.verdict == Verdict::Depends { pre .faint { "under " (alternatives(&it.under, 2)) } }
                }
            }
            @if outcomes.len() > MOST_SHOWN { (field("and", &format!("{} more", outcomes.len() - MOST_SHOWN))) }
        }
    }
}
