//! `conform fuzz`, `shrink` and `merge`.

use std::process::Stdio;

use conform::Registry;
use rustix::process::{Pid, Signal, kill_process};
use serde_json::Value;

use crate::support::{CONFORM, Ran, Scratch};

/// Runs conform against an implementation of CAL that takes every `*` for `+`.
fn against_a_fault(words: &[&str]) -> Vec<String> {
    let script = format!("tr '*' + < \"$0\" > wrong.cal; exec '{CONFORM}' exec wrong.cal");
    words.iter().chain(&["--", "sh", "-c", &script, "{file}"]).map(|it| it.to_string()).collect()
}

fn run(scratch: &Scratch, words: Vec<String>) -> Ran {
    scratch.conform(&words.iter().map(String::as_str).collect::<Vec<_>>())
}

#[test]
fn a_short_campaign_finds_nothing_and_reaches_the_rules() {
    for entry in Registry::built_in().entries() {
        let ran = Scratch::new().conform(&[
            "fuzz",
            "--lang",
            entry.id(),
            "--seed=1",
            "--count=2000",
            "--json=-",
        ]);
        let report: Value = ran.exits(0).stdout.parse().unwrap();
        let missed = report["never_fired"].as_array().unwrap().len() as u64;
        assert!(20 * missed <= report["rules"].as_u64().unwrap(), "{report}");
        assert!(report["statuses"]["ok"].as_u64().unwrap() >= 1200, "{report}");
        assert!(report["inconclusive"].as_u64().unwrap() < 100, "{report}");
    }
}

#[test]
fn a_fault_is_found_shrunk_and_written_as_a_case() {
    let scratch = Scratch::new();
    let words = [
        "fuzz",
        "--lang=cal",
        "--seed=3",
        "--count=40",
        "--findings=1",
        "--out=found",
        "--json=out.json",
    ];
    let first = run(&scratch, against_a_fault(&words)).exits(1).says("the output differs");
    let program = scratch.json("out.json")["findings"][0]["case"]["program"].to_string();
    assert!(program.contains('*') && program.len() < 20, "{program}");
    scratch.conform(&["run", "found"]).exits(0);
    run(&scratch, against_a_fault(&["run", "found"])).exits(1);
    run(&scratch, against_a_fault(&[&words[..], &["--jobs=1"]].concat())).prints(&first.stdout);
}

#[test]
fn differences_that_a_reading_explains_are_left_out() {
    let other = [CONFORM, "exec", "{file}", "--reading", "cal.string-printing=quoted"];
    let words = [&["fuzz", "--lang=cal", "--seed=1", "--count=80", "--"][..], &other].concat();
    Scratch::new().conform(&words).exits(0).says("by cal.string-printing=quoted");
}

#[test]
fn a_campaign_that_compares_nothing_is_no_success() {
    Scratch::new()
        .conform(&["fuzz", "--lang=allium", "--count=50", "--steps=1"])
        .exits(2)
        .complains("too few");
}

#[test]
fn an_interrupt_keeps_the_findings() {
    let scratch = Scratch::new();
    let words = against_a_fault(&[
        "fuzz",
        "--lang=cal",
        "--seed=3",
        "--duration=600",
        "--findings=999",
        "--out=found",
    ]);
    let mut command = scratch.command(&words.iter().map(String::as_str).collect::<Vec<_>>());
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let is_case = |file: std::fs::DirEntry| file.path().extension().is_some_and(|it| it == "yaml");
    while !std::fs::read_dir(scratch.path("found")).is_ok_and(|it| it.flatten().any(is_case)) {
        assert!(child.try_wait().unwrap().is_none());
        std::thread::sleep(std::time::Duration::from_millis(20));
    }
    kill_process(Pid::from_child(&child), Signal::INT).unwrap();
    Ran::from(child.wait_with_output().unwrap())
        .exits(1)
        .says("until interrupted")
        .says("found/cal-");
    scratch.conform(&["run", "found"]).exits(0);
}

#[test]
fn a_program_of_ones_own_is_shrunk() {
    let scratch =
        Scratch::new().with("a.cal", "x = 1\nx + 2\nf = n -> (n - 4)\n`(f 9, 5 * 7, x)\n");
    run(&scratch, against_a_fault(&["shrink", "a.cal", "--out=case.yaml"])).exits(0);
    assert!(scratch.read("case.yaml").contains('*') && !scratch.read("case.yaml").contains("->"));
    scratch.conform(&["shrink", "a.cal"]).exits(2).complains("the two agree");
}

#[test]
fn shards_are_disjoint_and_merge_into_the_whole() {
    for (whole, same, total) in [
        (&["fuzz", "--lang=cal", "--seed=5", "--count=301"][..], "statuses", "/programs"),
        (&["run", "--lang=cal"], "summary", "/summary/pass"),
    ] {
        let scratch = Scratch::new();
        for part in [
            &["--json=whole.json"][..],
            &["--shard=1/2", "--json=1.json"],
            &["--shard=2/2", "--json=2.json"],
        ] {
            scratch.conform(&[whole, part].concat()).exits(0);
        }
        let total = scratch.json("whole.json").pointer(total).unwrap().to_string();
        scratch.conform(&["merge", "1.json", "2.json", "--json=merged.json"]).exits(0).says(&total);
        assert_eq!(scratch.json("merged.json")[same], scratch.json("whole.json")[same]);
        scratch.conform(&["merge", "1.json", "1.json"]).exits(2).complains("twice");
    }
}
