//! `conform doc`.

use serde_json::Value;
#[cfg(feature = "z3")]
use serde_json::json;

use crate::support::{Ran, Scratch, computing, repository};

fn fenced(tag: &str, text: &str) -> String {
    format!("```{tag}\n{text}```\n\n")
}

/// A Symbolprose example that prints `value`, with a claim that it prints `claimed`.
fn claiming(value: &str, claimed: &str) -> String {
    fenced("symbolprose", &computing(&format!("\"{value}\""))) + &fenced("output", claimed)
}

fn check(document: &str, flags: &[&str]) -> (Ran, Value) {
    let scratch = Scratch::new().with("guide.md", document);
    let ran = scratch.conform(&[&["doc", "guide.md", "--json", "out.json"], flags].concat());
    let report = scratch.path("out.json").exists().then(|| scratch.json("out.json"));
    (ran, report.unwrap_or_default())
}

fn verdicts(report: &Value) -> Vec<String> {
    let verdict = |it: &Value| format!("{} {}", it["line"], it["verdict"].as_str().unwrap());
    report["examples"].as_array().unwrap().iter().map(verdict).collect()
}

#[test]
fn each_example_gets_its_verdict_at_its_line() {
    let document = [
        claiming("a", "a\n"),
        claiming("a", "b\n"),
        fenced("cal", "7 / 2\n") + &fenced("output", "3\n"),
        fenced("sympl", "(if\n"),
        fenced("sympl", "(if ...\n"),
        fenced("sympl", "(+ 1 2)\n"),
        fenced("sympl", "(if\n") + &fenced("output rejected", ""),
        fenced("python", "print(1)\n") + &fenced("output", "2\n"),
    ];
    let (ran, report) = check(&document.concat(), &[]);
    let expected = [
        "2 holds",
        "10 wrong",
        "18 depends",
        "26 ill-formed",
        "30 fragment",
        "34 no-claim",
        "38 holds",
    ];
    assert_eq!(verdicts(&report), expected);
    ran.exits(1).says("guide.md:10: wrong").says("-b").says("+a").says("cal.integer-division=real");
}

#[test]
fn a_claim_is_also_about_the_status() {
    let program = fenced("sympl", "(import system)\n(system.console.writeline 1)\n(unbound)\n");
    check(&(program.clone() + &fenced("output", "1\n")), &[]).0.exits(1).says("at line 4");
    check(&(program.clone() + &fenced("output failed", "1\n")), &[]).0.exits(0);
    check(&(program + &fenced("output fialed", "")), &[]).0.exits(2).complains("`fialed`");
}

#[test]
fn an_endless_example_never_holds() {
    let document = fenced("sympl", "(loop 1)\n") + &fenced("output", "");
    let (ran, report) = check(&document, &["--steps", "1000"]);
    assert_eq!(verdicts(&report), ["2 inconclusive"]);
    ran.exits(1);
}

#[test]
fn readings_that_were_not_tried_are_not_counted_as_holding() {
    let document = fenced("cal", "7 / 2\n") + &fenced("output", "3\n");
    let (ran, report) = check(&document, &["--branches", "1"]);
    assert_eq!(verdicts(&report), ["2 inconclusive"]);
    ran.exits(0).says("not all readings were tried");
}

#[test]
fn a_document_without_examples_cannot_be_checked() {
    check("Only prose.\n\n```\n(+ 1 2)\n```\n", &[]).0.exits(2).complains("found no example");
}

#[test]
fn blocks_without_a_tag_are_tried_in_the_language_named() {
    let document = fenced("", "<a> ::= b\n") + &fenced("", &computing("\"a\""));
    let (ran, report) = check(&document, &["--lang", "symbolprose"]);
    assert_eq!(verdicts(&report), ["2 fragment", "6 no-claim"]);
    ran.exits(0);
}

#[test]
fn one_program_can_have_files_several_inputs_and_a_sequel() {
    let document = [
        fenced("symlah", "<linkif '1' 'keep'>\n<output kept>\n"),
        fenced("file keep", "<assign kept word>\n"),
        fenced("input", "word=a\n") + &fenced("output", "kept=a\n"),
        fenced("input", "word=b\n") + &fenced("output", "kept=b\n"),
        fenced("symlah then", "<output kept>\n") + &fenced("output", "kept=b\n"),
    ];
    let (ran, report) = check(&document.concat(), &[]);
    let holds = report["examples"].as_array().unwrap().iter().map(|it| &it["outcomes"][0]["holds"]);
    assert_eq!(holds.collect::<Vec<_>>(), [true; 3]);
    ran.exits(0);
}

#[test]
fn a_block_of_prompts_continues_earlier_ones_only_where_that_helps() {
    let blocks = [">> k := 4\n", ">> k + 1 => 5\n", ">> k = 1\n>> k => 1\n>> k => 9\n"];
    let (ran, report) = check(&blocks.map(|it| fenced("", it)).concat(), &[]);
    assert_eq!(verdicts(&report), ["6 holds", "11 holds", "12 wrong"]);
    ran.exits(1);
    let (_, report) = check("Plain text.\n\n    >> k = 2\n\nThen:\n\n    >> k * 4  => 8\n", &[]);
    assert_eq!(verdicts(&report), ["7 holds"]);
}

#[cfg(feature = "z3")]
#[test]
fn examples_that_cannot_all_hold_are_a_contradiction() {
    let prompts = ">> 7 / 2 => 3\n>> 9 / 2 => 4\n>> 5 / 2 => 2.5\n>> 1 => 1\n>> {2} => {int}\n";
    let (ran, report) = check(&fenced("cal", prompts), &[]);
    let whole = &report["whole"];
    let contradiction = json!({"sides": [[0, 1], [2]], "questions": ["cal.integer-division"]});
    assert_eq!(whole["contradictions"], json!([contradiction]));
    assert_eq!(whole["largest"], json!([0, 1, 3, 4]));
    assert_eq!(whole["forced"], json!(["cal.lazy-printing=type"]));
    let mut open = whole["open"].as_array().unwrap().iter();
    let division = open.find(|it| it["question"] == "cal.integer-division").unwrap();
    assert_eq!(division["possible"], json!(["truncate", "floor"]));
    ran.exits(1).says("line 2 or line 3").says("line 4");
}

#[cfg(feature = "z3")]
#[test]
fn a_contradiction_may_need_three_examples() {
    // Each line rules out one of the three ways to divide.
    let side = |pattern: &str| {
        format!(
            "- {{name: '{pattern}', listings: [2@c90880c6], claims: [{{at: 2@c90880c6, matches: '{pattern}'}}]}}\n"
        )
    };
    let sides = ["^-(3|4)$", "^-(3|3.5)$", "^-(4|3.5)$"].map(side).concat();
    let scratch = Scratch::new()
        .with("guide.md", fenced("cal", "(0 - 7) / 2\n"))
        .with("guide.side.yaml", format!("language: cal\nexamples:\n{sides}"));
    scratch.conform(&["doc", "guide.md", "--json", "out.json"]).exits(1);
    let contradictions = &scratch.json("out.json")["whole"]["contradictions"];
    assert_eq!(contradictions.as_array().unwrap().len(), 1);
    assert_eq!(contradictions[0]["sides"], json!([[0], [1], [2]]));
}

#[cfg(feature = "z3")]
#[test]
fn the_examples_offered_settle_the_open_questions() {
    for entry in conform::Registry::built_in().entries() {
        let (_, report) = check(&fenced(&format!("{} fragment", entry.id()), "\n"), &[]);
        let open = report["whole"]["open"].as_array().unwrap();
        assert_eq!(open.len(), entry.questions().len());
        let pasted: Vec<_> = open.iter().map(|it| it["example"].as_str().unwrap()).collect();
        let (ran, report) = check(&pasted.join("\n"), &[]);
        ran.exits(0);
        let left = report["whole"]["open"].as_array().unwrap().iter().map(|it| &it["question"]);
        assert_eq!(left.collect::<Vec<_>>(), Vec::<&Value>::new());
    }
}

#[test]
fn updating_rewrites_stale_output_and_nothing_else() {
    let document = |first: &str, second: &str| {
        let quoted = claiming("two", second).replace("```", "~~~");
        let quoted: String = quoted.trim_end().lines().map(|line| format!("> {line}\n")).collect();
        let kept = fenced("cal", "5 / 2\n") + &fenced("output", "2.5\n");
        let failing = fenced("sympl", "(unbound)\n") + &fenced("output", "1\n");
        let text = format!("\u{feff}é  \n\n{}{quoted}\n{kept}{failing}end", claiming("one", first));
        text.replace('\n', "\r\n")
    };
    let scratch = Scratch::new().with("guide.md", document("old\nlines\n", ""));
    scratch.conform(&["doc", "guide.md", "--update"]).exits(1).complains("rewrote 2 output blocks");
    assert_eq!(scratch.read("guide.md"), document("one\n", "two\n"));
}

#[test]
fn new_output_cannot_close_its_own_block() {
    let scratch = Scratch::new().with("guide.md", claiming("```", "old\n"));
    scratch.conform(&["doc", "guide.md", "--update"]).exits(0);
    assert!(scratch.read("guide.md").ends_with("````output\n```\n````\n\n"));
}

const DAMAGED: &str =
    "This prints twice the width.\n\n```\n(system.console.writeline (x 2 width))\n```\n";
const SIDE: &str = "\
language: sympl
examples:
  - name: doubling
    before: (import system) (set width 4)
    listings: [4@00000000]
    repairs: [{replace: (x, with: (*}]
    claims: [{at: 1@11111111, output: 8}]
";

#[test]
fn a_side_file_follows_text_that_moves_and_notices_text_that_changes() {
    let scratch = Scratch::new().with("guide.md", DAMAGED).with("guide.side.yaml", SIDE);
    let refused = scratch.conform(&["doc", "guide.md"]).exits(2).complains("does not fit");
    let corrections = refused.stderr.lines().filter_map(|line| line.trim().split_once(" is now "));
    let side = corrections.fold(SIDE.to_owned(), |side, (old, new)| side.replace(old, new));
    scratch.write("guide.side.yaml", side);
    scratch.conform(&["doc", "guide.md"]).exits(0).says("guide.md:4: holds");

    scratch.write("guide.md", format!("# Title\n\n{DAMAGED}"));
    scratch.conform(&["doc", "guide.md"]).exits(0).says("guide.md:6: holds").says("has changed");
    scratch.write("guide.md", DAMAGED.replace("twice", "thrice"));
    scratch.conform(&["doc", "guide.md"]).exits(2).complains("  1@");
}

#[test]
fn the_specifications_are_current_and_their_examples_hold() {
    let (scratch, specs) = (Scratch::new(), repository().join("specs"));
    scratch.conform(&["spec", "--check", specs.to_str().unwrap()]).exits(0);
    scratch.conform(&["spec", "--check", "."]).exits(1).complains("rules.md is stale");
    for entry in conform::Registry::built_in().entries() {
        for page in ["README.md", "questions.md"] {
            let page = specs.join(entry.id()).join(page);
            scratch.conform(&["doc", page.to_str().unwrap(), "--json", "out.json"]).exits(0);
            for example in scratch.json("out.json")["examples"].as_array().unwrap() {
                let (place, outcome) = (&example["line"], &example["outcomes"][0]);
                assert_ne!(outcome["holds"], false, "{}:{place} {outcome}", page.display());
            }
        }
    }
}
