//! `conform run` on foreign commands, for which the shell stands in.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::support::{CONFORM, Ran, Scratch, TWO_CASES};

/// A script that gets both of the two cases right. `$1` is the input.
const RIGHT: &str = r#"[ -n "$1" ] && echo "$1""#;

fn two_cases() -> Scratch {
    Scratch::new().with("a.yaml", TWO_CASES)
}

fn judge(scratch: &Scratch, flags: &[&str], script: &str) -> Ran {
    let command = ["--", "sh", "-c", script, "{file}", "{input}"];
    scratch.conform(&[&["run", "a.yaml", "--json", "report.json"], flags, &command].concat())
}

fn verdicts(scratch: &Scratch) -> Vec<Value> {
    let report = scratch.json("report.json");
    report["cases"].as_array().unwrap().iter().map(|case| case["verdict"].clone()).collect()
}

#[track_caller]
fn gives(flags: &[&str], script: &str, expected: [&str; 2]) -> Ran {
    let scratch = two_cases();
    let ran = judge(&scratch, flags, script);
    assert_eq!(verdicts(&scratch), expected, "{ran:?}");
    ran
}

#[test]
fn no_verdict_comes_from_stderr() {
    gives(&[], &format!("echo 'panic: error' >&2; {RIGHT}"), ["pass", "pass"]).exits(0);
}

#[test]
fn a_failure_shows_a_diff_its_rules_and_a_command_that_repeats_it() {
    let scratch = two_cases();
    let ran = judge(&scratch, &[], r#"[ -n "$1" ] && echo 7"#).exits(1);
    ran.says("-007").says("+7").says("symbolprose/lookup");
    let report = scratch.json("report.json");
    let words = shlex::split(report["cases"][0]["failure"]["repeat"].as_str().unwrap()).unwrap();
    let arguments: Vec<_> = words[1..].iter().map(String::as_str).collect();
    scratch.conform(&arguments).exits(1).says("1 case: 1 fail");
}

#[test]
fn a_crash_is_no_rejection() {
    gives(&[], &format!("{RIGHT} || kill -SEGV $$"), ["pass", "crash"]).exits(1);
}

#[test]
fn a_command_that_always_fails_earns_no_negative_case() {
    gives(&[], "exit 1", ["fail", "fail"]).says("no positive case passes");
}

#[test]
fn a_hang_is_a_timeout_and_the_run_goes_on() {
    gives(&["--timeout", "2"], &format!("{RIGHT} || sleep 600"), ["pass", "timeout"]).exits(1);
}

#[test]
fn descendants_neither_block_the_run_nor_outlive_it() {
    let scratch = two_cases();
    let script = format!("sleep 600 & echo $! >> '{}'; {RIGHT}", scratch.path("ids").display());
    judge(&scratch, &[], &script).exits(0);
    for id in scratch.read("ids").lines() {
        // An orphan stays a zombie until the first process of the machine collects it.
        let is_asleep = || {
            std::fs::read_to_string(format!("/proc/{id}/stat")).is_ok_and(|it| it.contains(") S"))
        };
        let pause = || std::thread::sleep(std::time::Duration::from_millis(100));
        assert!((0..100).any(|_| !is_asleep() || (pause(), false).1), "{id} is still there");
    }
}

#[test]
fn output_is_bytes_and_is_capped() {
    gives(&[], r#"[ -n "$1" ] && printf '\377\033[2J'"#, ["fail", "fail"]).says(r"\xff\u{1b}[2J");
    gives(&[], r#"[ -n "$1" ] && printf '007\r\n'"#, ["fail", "fail"]).says(r"+007\r");
    gives(&[], &format!("{RIGHT} || yes"), ["pass", "fail"]).says("more than 16 MiB");
}

#[test]
fn each_case_has_a_folder_of_its_own() {
    gives(&["-j1"], &format!("[ -e mark ] && echo seen; touch mark; {RIGHT}"), ["pass", "pass"]);
}

#[test]
fn a_command_that_cannot_start_is_one_error() {
    let ran = Scratch::new().conform(&["run", "--", "./absent", "{file}"]).exits(2).prints("");
    assert_eq!(ran.complains("absent").stderr.lines().count(), 1);
}

#[test]
fn a_limit_is_inconclusive() {
    let ran = two_cases().conform(&["run", "a.yaml", "--steps", "2"]);
    ran.exits(1).says("2 cases: 2 inconclusive");
}

#[test]
fn a_baseline_hides_known_failures_and_nothing_else() {
    let (scratch, faulty) = (two_cases(), format!("{RIGHT}; true"));
    judge(&scratch, &["--write-baseline", "known.yaml"], &faulty).exits(0);
    let with_baseline = |script| judge(&scratch, &["--baseline", "known.yaml"], script);
    with_baseline(&faulty).exits(0);
    assert_eq!(verdicts(&scratch), ["pass", "expected-failure"]);
    with_baseline(RIGHT).exits(1);
    assert_eq!(verdicts(&scratch), ["pass", "unexpected-pass"]);
    with_baseline("true").exits(1);
    assert_eq!(verdicts(&scratch), ["fail", "expected-failure"]);
    scratch.write("known.yaml", "failures: {symbolprose: {refuses: fail, gone: fail}}");
    with_baseline(&faulty).exits(1).says("symbolprose gone");
}

#[test]
fn filters_select_and_an_empty_selection_is_an_error() {
    let scratch = two_cases();
    let run = |flags: &[&str]| scratch.conform(&[&["run", "a.yaml", "-v"], flags].concat());
    run(&["--name", "echo"]).says("echoes").says("1 case:");
    run(&["--rule", "symbolprose/exhausted"]).says("refuses").says("1 case:");
    run(&["--name", "nothing"]).exits(2).complains("no case to run");
    run(&["--rule", "symbolprose/exausted"]).exits(2).complains("unknown rule");
    run(&["--shard", "0/2"]).exits(2);
}

#[test]
fn shards_are_disjoint_and_make_up_the_whole() {
    let names = |shard| -> Vec<String> {
        let words = ["run", "--lang=symbolprose", "--topic=reader", "--json=-", "--shard", shard];
        let report: Value = Scratch::new().conform(&words).exits(0).stdout.parse().unwrap();
        report["cases"].as_array().unwrap().iter().map(|it| it["name"].to_string()).collect()
    };
    let (whole, parts) = (names("1/1"), ["1/3", "2/3", "3/3"].map(names).concat());
    assert_eq!(parts.len(), whole.len());
    assert_eq!(BTreeSet::from_iter(parts), BTreeSet::from_iter(whole));
}

#[test]
fn junit_keeps_output_as_text() {
    let scratch = two_cases();
    judge(&scratch, &["--junit", "report.xml"], r"printf '<script>\001]]>'").exits(1);
    let xml = scratch.read("report.xml");
    assert!(xml.contains(r#"failures="2""#) && xml.contains("&lt;script&gt;"), "{xml}");
    assert!(!xml.contains(['\u{1}', '\u{1b}']), "{xml}");
}

#[test]
fn the_reference_passes_as_a_bare_command() {
    let command = [CONFORM, "exec", "{file}", "--input", "{input}"];
    let words = [&["run", "--lang=symbolprose", "--topic=input*", "--"][..], &command].concat();
    Scratch::new().conform(&words).exits(0);
}
