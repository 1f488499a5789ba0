//! `exec`, `trace`, `explain`, `coverage` and `export`.

use serde_json::Value;

use crate::support::{Scratch, TWO_CASES, computing};

const ENDLESS: &str = "(GRAPH (EDGE (SOURCE BEGIN) (TARGET BEGIN)))";

fn holding(program: &str) -> Scratch {
    Scratch::new().with("a.symbolprose", program)
}

#[test]
fn output_goes_to_stdout_and_nothing_else_does() {
    let ran = holding(&computing("PARAMS")).conform(&["exec", "a.symbolprose", "--input", "-1"]);
    assert_eq!(ran.exits(0).prints("-1\n").stderr, "");
}

#[test]
fn an_error_shows_its_file_line_excerpt_and_rule() {
    let program = format!("\n\n{}", computing("(RUN nowhere ())"));
    let ran = holding(&program).conform(&["exec", "a.symbolprose"]).exits(1).prints("");
    ran.complains("a.symbolprose:3:49")
        .complains("(ASGN RESULT (RUN nowhere ()))")
        .complains("symbolprose/unknown-graph");
}

#[test]
fn each_status_has_its_exit_code() {
    holding("(GRAPH").conform(&["exec", "a.symbolprose"]).exits(3).complains("never closed");
    let ran = holding(ENDLESS).conform(&["exec", "a.symbolprose", "--steps", "50"]);
    ran.exits(4).complains("50 steps");
}

#[test]
fn a_wrong_call_names_its_cause() {
    let scratch = holding(ENDLESS).with("a.txt", ENDLESS);
    let calls: [(&[&str], &str); 6] = [
        (&["b.symbolprose"], "no such file"),
        (&["a.txt"], "--lang"),
        (&["a.txt", "--lang", "cobol"], "unknown language"),
        (&["a.symbolprose", "--reading", "exhausted-node=fail"], "symbolprose.exhausted-node"),
        (&["a.symbolprose", "--reading", "symbolprose.dead-end=no"], "fail, end"),
        (
            &["a.symbolprose", "--engine", "optimized", "--reading", "symbolprose.dead-end=end"],
            "default readings only",
        ),
    ];
    for (arguments, cause) in calls {
        scratch.conform(&[&["exec"], arguments].concat()).exits(2).prints("").complains(cause);
    }
}

#[test]
fn a_trace_has_a_rule_a_position_and_a_state_for_each_step() {
    let scratch = holding(&computing("\"x\""));
    let ran = scratch.conform(&["trace", "a.symbolprose", "--json"]).exits(0);
    let lines: Vec<Value> = ran.stdout.lines().map(|it| it.parse().unwrap()).collect();
    let (end, steps) = lines.split_last().unwrap();
    let rules: Vec<_> = steps.iter().map(|step| step["rule"].as_str().unwrap()).collect();
    let names = "node try-edge assign-start constant assign follow-edge print-result";
    assert_eq!(rules.join(" ").replace("symbolprose/", ""), names);
    assert_eq!(steps[3]["position"]["column"], 49);
    assert_eq!(steps[4]["state"]["frames"], "(ASGN RESULT □)");
    assert_eq!(steps[6]["prints"], "x\n");
    assert_eq!((&end["status"], &end["steps"]), (&"ok".into(), &7.into()));
    let text = scratch.conform(&["trace", "a.symbolprose"]).exits(0);
    text.says("4  symbolprose/constant  a.symbolprose:1:49").says("ok after 7 steps");
}

#[test]
fn rules_and_questions_are_explained() {
    let explain = |id| Scratch::new().conform(&["explain", id]);
    explain("symbolprose/test-unequal").exits(0).says("section 2.2").says("(TEST v₁ □)");
    let question = explain("symbolprose.exhausted-node").exits(0).says("section 2.2");
    question.says("default  fail").says("backtrack").says("reason").says("witness");
    explain("symbolprose/test-unequl").exits(2).complains("`symbolprose/test-unequal`");
}

#[test]
fn a_rule_that_no_case_fires_is_a_finding() {
    let ran = Scratch::new().with("a.yaml", TWO_CASES).conform(&["coverage", "a.yaml", "--gaps"]);
    assert!(!ran.exits(1).says("symbolprose/add").stdout.contains("symbolprose/lookup"));
}

#[test]
fn cases_are_exported_as_json() {
    let ran = Scratch::new().with("a.yaml", TWO_CASES).conform(&["export", "a.yaml"]).exits(0);
    let cases = &ran.stdout.parse::<Value>().unwrap()["cases"];
    assert_eq!(cases[0]["input"], "007");
    assert_eq!(cases[1]["expect"]["status"], "failed");
}

#[test]
fn the_code_of_a_long_program_does_not_count_as_its_data() {
    let programs = [
        ("a.am", "Int n;", "n = n + 1;\n", "print(n);", "40000\n"),
        ("a.cal", "n = 0\n", "n = n + 1\n", "n", "40000\n"),
        ("a.symlah", "", "n<add n '1'>\n", "<output n>", "n=40000\n"),
        ("a.sympl", "(set n (list", " 1", "))", ""),
        (
            "a.symbolprose",
            "(GRAPH (EDGE (SOURCE BEGIN) (INSTR",
            " (TEST a a)",
            ") (TARGET END)))",
            "NIL\n",
        ),
    ];
    for (name, start, repeated, end, output) in programs {
        let scratch = Scratch::new().with(name, [start, &repeated.repeat(40_000), end].concat());
        for engine in ["reference", "optimized"] {
            scratch.conform(&["exec", name, "--memory=4", "--engine", engine]).prints(output);
        }
    }
}
