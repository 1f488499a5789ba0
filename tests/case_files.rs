//! What is refused in a case file, and where the error points.

use crate::support::{Scratch, TWO_CASES};

#[track_caller]
fn refused(text: &str, place: &str, cause: &str) {
    let ran = Scratch::new().with("a.yaml", text).conform(&["run", "a.yaml"]);
    ran.exits(2).complains(place).complains(cause);
}

fn with_field(field: &str) -> String {
    TWO_CASES.replace("    input: 007\n", &format!("    input: 007\n    {field}\n"))
}

#[test]
fn scalars_are_text() {
    for scalar in ["007", "NO", "null", "~", "1e3", "0x10", "true", "1.10"] {
        let cases = TWO_CASES.replace("007", scalar);
        Scratch::new().with("a.yaml", cases).conform(&["run", "a.yaml"]).exits(0);
    }
}

#[test]
fn unknown_and_repeated_fields_are_errors() {
    refused(&with_field("inptu: 1"), "a.yaml:6", "inptu");
    refused(&with_field("input: 8"), "a.yaml:6", "duplicate");
    refused(&TWO_CASES.replace("status: ok", "status: fine"), "a.yaml:6", "fine");
    refused(&TWO_CASES.replace("refuses", "echoes"), "a.yaml:7", "first at a.yaml:3");
    refused(&TWO_CASES.replace("symbolprose", "cobol"), "a.yaml:1", "cobol");
    refused(&format!("format: 2\n{TWO_CASES}"), "a.yaml", "format 2");
}

#[test]
fn files_cannot_leave_the_folder() {
    for path in ["../out", "/tmp/out", "a/../../out", "a\\\\b", ""] {
        refused(&with_field(&format!("files: {{\"{path}\": x}}")), "a.yaml:3", "plain path");
    }
}

#[test]
fn an_alias_bomb_is_refused() {
    let level = |depth: usize| {
        format!("  - &a{} [{}]\n", depth + 1, vec![format!("*a{depth}"); 9].join(","))
    };
    let nested: String = (0..12).map(level).collect();
    refused(&format!("language: symbolprose\ncases:\n  - &a0 [x]\n{nested}"), "a.yaml", "");
    let large = format!("program: &large {}", "x".repeat(1 << 20));
    let case = |number| format!("  - {{name: c{number}, program: *large, expect: {{}}}}\n");
    let copies: String = (0..10_000).map(case).collect();
    let first = format!("language: symbolprose\ncases:\n  - {{name: c, {large}, expect: {{}}}}\n");
    refused(&(first + &copies), "a.yaml", "budget");
}

#[test]
fn folders_are_searched_and_an_empty_one_is_an_error() {
    let scratch = Scratch::new().with("cases/deep/A.YML", TWO_CASES).with("none/a.txt", "");
    scratch.conform(&["run", "cases"]).exits(0).says("2 cases: 2 pass");
    scratch.conform(&["run", "none"]).exits(2).complains("no case file");
}
