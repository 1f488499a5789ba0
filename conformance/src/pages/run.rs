//! The page of a suite run, with other runs beside it.

use std::collections::{BTreeMap, BTreeSet};

use maud::{Markup, html};

use super::{diff, field, page, text};
use crate::Registry;
use crate::report::{CaseReport, Report};
use crate::runner::{Judged, Verdict};

/// The page of `reports`. The first is that of the cases in `judged`.
pub fn render(registry: &Registry, reports: &[&Report], judged: &[Judged]) -> String {
    let failures =
        reports.iter().flat_map(|report| report.cases.iter().map(move |case| (*report, case)));
    let failures: Vec<_> = failures
        .filter(|(_, case)| case.verdict.is_failure() || case.verdict.is_finding())
        .collect();
    let body = html! {
        h2 { "By topic" }
        (topics(reports))
        @if reports.iter().any(|report| !report.fingerprints.is_empty()) {
            h2 { "Fingerprints" }
            @for report in reports { (fingerprints(report)) }
        }
        h2 { "Rule coverage" }
        (coverage(registry, judged))
        h2 { "Failures" }
        .controls {
            input #filter type="search" placeholder="Filter by name, topic, rule or text" aria-label="Filter";
            output #shown { (failures.len()) " shown" }
        }
        @for (report, case) in failures { (failure(report, case)) }
    };
    let names: Vec<_> = reports.iter().map(|report| report.implementation.as_str()).collect();
    page(&format!("conform run: {}", names.join(", ")), body, include_str!("run.js"))
}

fn score<'report>(cases: impl Iterator<Item = &'report CaseReport>) -> Markup {
    let passes =
        |case: &CaseReport| matches!(case.verdict, Verdict::Pass | Verdict::UnexpectedPass);
    let (passed, all) =
        cases.fold((0, 0), |(passed, all), it| (passed + usize::from(passes(it)), all + 1));
    html! {
        td .bad[passed < all] { @if all > 0 { meter value=(passed) max=(all) {} (passed) " of " (all) } }
    }
}

fn topics(reports: &[&Report]) -> Markup {
    let cases = reports.iter().flat_map(|report| &report.cases);
    let topics: BTreeSet<_> = cases.map(|case| (&case.language, &case.topic)).collect();
    html! {
        table #topics {
            tr { th { "Language" } th { "Topic" } @for report in reports { th { (text(&report.implementation)) } } }
            @for (language, topic) in topics {
                tr {
                    td { (text(language)) }
                    td { (text(topic)) }
                    @for report in reports {
                        (score(report.cases.iter().filter(|it| (&it.language, &it.topic) == (language, topic))))
                    }
                }
            }
            tr { td colspan="2" { strong { "All" } } @for report in reports { (score(report.cases.iter())) } }
        }
    }
}

fn fingerprints(report: &Report) -> Markup {
    html! {
        @for it in &report.fingerprints {
            @let suspects = it.suspects.iter().map(|it| format!("{} fails in {} of {}\n", it.rule, it.failures, it.failures + it.passes));
            .card {
                strong { (text(&report.implementation)) ", " (text(&it.language)) }
                dl {
                    (field("readings", &if it.readings.is_empty() { "the defaults".into() } else { it.readings.join("\n") }))
                    (field("cases", &format!("{} of {} hold under these, {} under the defaults", it.hold, it.cases, it.hold_by_default)))
                    (field("suspects", &suspects.collect::<String>()))
                }
            }
        }
    }
}

fn coverage(registry: &Registry, judged: &[Judged]) -> Markup {
    let mut counts: BTreeMap<&str, (usize, usize)> = BTreeMap::new();
    for it in judged.iter().filter(|it| !it.observed.is_empty()) {
        for rule in it.case.exercised().ids() {
            let (cases, failures) = counts.entry(rule).or_default();
            (*cases, *failures) = (*cases + 1, *failures + usize::from(it.verdict.is_failure()));
        }
    }
    let entries = registry
        .entries()
        .iter()
        .filter(|entry| judged.iter().any(|it| it.case.entry.id() == entry.id()));
    html! {
        @for entry in entries {
            @let rules = entry.rules();
            details {
                summary {
                    (entry.id()) ": under the default readings, the cases exercise "
                    (rules.iter().filter(|rule| counts.contains_key(rule.id)).count()) " of " (rules.len()) " rules"
                }
                table {
                    tr { th { "Rule" } th { "Cases" } th { "Failing" } th { "Says" } }
                    @for rule in rules {
                        @let (cases, failures) = counts.get(rule.id).copied().unwrap_or_default();
                        tr { td .code { (rule.id) } td .doubtful[cases == 0] { (cases) } td .bad[failures > 0] { (failures) } td { (rule.sentence()) } }
                    }
                }
            }
        }
    }
}

fn failure(report: &Report, case: &CaseReport) -> Markup {
    html! {
        details .card .failure {
            summary {
                strong class=(if case.verdict.is_finding() { "bad" } else { "doubtful" }) { (case.verdict.name()) }
                " " strong { (text(&case.name)) } " " (text(&case.reason)) " "
                span .faint { (text(format!("{}, {} {}", report.implementation, case.language, case.topic))) }
            }
            @if let Some(it) = &case.failure {
                dl {
                    (field("program", &it.program))
                    (field("input", it.input.as_deref().unwrap_or_default()))
                    (field("status", &format!("expected {}, got {}", it.expected.status, it.actual.status)))
                    (diff(&it.diff))
                    (field("stderr", &it.stderr))
                    (field("allowed by", &it.readings.join("\n")))
                    (field("rules", &it.rules.join(" ")))
                    (field("repeat", &it.repeat))
                }
            }
        }
    }
}
