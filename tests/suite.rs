//! What holds of the built-in suite of every language.

use conform::Registry;
use conform::suite::{Case, built_in, witness};
use conform_semantics::kernel::{Readings, Status};

use crate::support::Scratch;

fn for_each_language(check: impl Fn(&conform::Entry, &[Case])) {
    let registry = Registry::built_in();
    for entry in registry.entries() {
        check(entry, &built_in(&registry, entry).unwrap());
    }
}

#[test]
fn the_reference_passes_every_case() {
    Scratch::new().conform(&["run"]).exits(0);
}

#[test]
fn every_rule_is_covered() {
    Scratch::new().conform(&["coverage", "--gaps"]).exits(0);
}

#[test]
fn ids_are_unique_and_rules_are_described() {
    for_each_language(|entry, _| {
        let rules = entry.rules();
        let mut ids: Vec<_> = rules.iter().map(|rule| rule.id).collect();
        ids.extend(entry.questions().iter().map(|question| question.id));
        ids.sort_unstable();
        assert_eq!(ids.windows(2).find(|pair| pair[0] == pair[1]), None);
        for rule in rules {
            assert!(rule.sentence().ends_with('.') && !rule.notation.is_empty(), "{}", rule.id);
        }
    });
}

#[test]
fn every_negative_case_names_its_error() {
    for_each_language(|entry, cases| {
        let is_vague = |case: &&Case| {
            case.expected.iter().any(|it| it.status != Status::Ok && it.error.is_none())
        };
        let vague: Vec<_> = cases.iter().filter(is_vague).map(Case::name).collect();
        assert!(vague.is_empty(), "{}: {vague:?}", entry.id());
    });
}

#[test]
fn every_question_has_a_witness() {
    for_each_language(|entry, cases| {
        let questions = entry.questions();
        let bare: Vec<_> =
            questions.iter().filter(|it| witness(cases, it).is_none()).map(|it| it.id).collect();
        assert!(bare.is_empty(), "no case tells all the readings of {bare:?} apart");
    });
}

#[test]
fn each_reading_gives_the_outcomes_listed_for_it() {
    for_each_language(|entry, cases| {
        for case in cases {
            for (question, reading, expected) in &case.otherwise {
                let readings = Readings::default().with(question, *reading);
                let runs = case.scenario.play(
                    entry.language(),
                    &Case::settings(readings.clone()),
                    &mut (),
                );
                let last = runs.last().unwrap();
                assert!(
                    conform::runner::Observed::from(last).meets(expected),
                    "{} under {:?}: expected {expected:?}, got {:?} and {:?}",
                    case.name(),
                    readings.names(),
                    last.stdout,
                    last.outcome.stop.as_ref().map(ToString::to_string),
                );
            }
        }
    });
}
