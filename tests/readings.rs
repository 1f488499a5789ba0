//! Listing a program's outcomes, and fingerprints.

use conform::Registry;
use conform::suite::{Case, CaseFile, load};
use serde_json::{Value, json};

use crate::support::{CONFORM, Scratch, computing};

#[test]
fn each_outcome_is_listed_with_its_readings_and_where_it_parts() {
    let scratch = Scratch::new().with("a.symbolprose", computing("word"));
    let ran = scratch.conform(&["exec", "a.symbolprose", "--all-readings"]).exits(0);
    ran.says("3 outcomes in 3 ways")
        .says("symbolprose.unbound-atom=nil")
        .says("at step 4 (a.symbolprose:1:49), where symbolprose/unbound asks");
    let cut = scratch.conform(&["exec", "a.symbolprose", "--all-readings", "--branches", "2"]);
    cut.exits(4).says("Stopped early");
}

#[test]
fn a_program_that_asks_nothing_runs_once() {
    let scratch = Scratch::new().with("a.symbolprose", computing("\"word\""));
    let ran = scratch.conform(&["exec", "a.symbolprose", "--all-readings"]).exits(0);
    ran.says("1 outcome in 1 way").says("all readings");
}

#[test]
fn the_reference_under_any_one_reading_is_identified_as_that() {
    each_reading_is_identified(|case| !case.otherwise.is_empty());
}

#[test]
#[ignore = "takes five minutes"]
fn the_whole_suite_identifies_each_reading_too() {
    each_reading_is_identified(|_| true);
}

fn each_reading_is_identified(is_chosen: fn(&Case) -> bool) {
    let (registry, mut mistaken) = (Registry::built_in(), Vec::new());
    for entry in registry.entries() {
        let cases = load(&registry, &[], Some(entry.id())).unwrap();
        let chosen = cases.into_iter().filter(is_chosen).map(|case| case.written).collect();
        let file = CaseFile::new(entry.id(), chosen).to_yaml().unwrap();
        let scratch = Scratch::new().with("chosen.yaml", file);
        for question in entry.questions() {
            for reading in &question.readings[1..] {
                let choice = format!("{}={}", question.id, reading.name);
                // A reading can make a case endless, and the usual limit would take seconds.
                let words =
                    ["run", "chosen.yaml", "--reading", &choice, "--steps=50000", "--json=-"];
                let report: Value = scratch.conform(&words).exits(1).stdout.parse().unwrap();
                let found = &report["fingerprints"][0];
                let is_core = |case: &Value| case["failure"]["kind"] == "core";
                if found["readings"] != json!([choice])
                    || report["cases"].as_array().unwrap().iter().any(is_core)
                {
                    mistaken.push(format!("{choice}: {found}"));
                }
            }
        }
    }
    assert!(mistaken.is_empty(), "{mistaken:#?}");
}

#[test]
fn a_flag_accepts_any_consistent_set_of_readings() {
    let two = ["symbolprose.exhausted-node=backtrack", "symbolprose.initial-result=empty-list"];
    let command =
        [CONFORM, "exec", "{file}", "--reading", two[0], "--reading", two[1], "--input", "{input}"];
    let run = |flags: &[&str]| {
        let selection = ["run", "--lang=symbolprose", "--topic=questions", "--topic=edges"];
        Scratch::new().conform(&[&selection, flags, &["--"], &command].concat())
    };
    run(&[]).exits(1).says("0 core").says(two[0]).says(two[1]);
    run(&["--any-readings"]).exits(0);
}

#[test]
fn readings_that_change_from_case_to_case_are_not_accepted() {
    let case = |name| {
        let program = computing(name);
        format!("  - name: {name}\n    program: {program}    expect: {{stdout: \"{name}\\n\"}}\n")
    };
    let cases =
        format!("language: symbolprose\ncases:\n{}", ["one", "two", "odd"].map(case).concat());
    let script = "grep -o -e one -e two \"$0\" || echo NIL";
    let words = ["run", "a.yaml", "--any-readings", "--", "sh", "-c", script, "{file}"];
    let ran = Scratch::new().with("a.yaml", cases).conform(&words).exits(1);
    ran.says("symbolprose.unbound-atom=nil would allow this, but other cases rule that out");
}

#[test]
fn core_failures_point_at_the_rule_that_they_share() {
    let script =
        format!("sed -i 's/\"mul\"/\"add\"/' \"$0\"; exec '{CONFORM}' exec \"$0\" --input \"$1\"");
    let selection = ["run", "--lang=symbolprose", "--topic=arithmetic", "--json=-"];
    let words = [&selection[..], &["--", "sh", "-c", &script, "{file}", "{input}"]].concat();
    let report: Value = Scratch::new().conform(&words).exits(1).stdout.parse().unwrap();
    assert_eq!(report["fingerprints"][0]["readings"], json!([]));
    assert_eq!(report["fingerprints"][0]["suspects"][0]["rule"], "symbolprose/mul");
}
