//! CAL at the limits, on both engines, and its traces.

use crate::support::{Ran, Scratch};

fn on_both_engines(program: &str, flags: &[&str], check: impl Fn(Ran) -> Ran) {
    let scratch = Scratch::new().with("a.cal", program);
    for engine in ["reference", "optimized"] {
        check(scratch.conform(&[&["exec", "a.cal", "--engine", engine], flags].concat()));
    }
}

#[test]
fn a_million_items_are_built_and_printed() {
    let program = format!("a = `(1)\n{}a\n", "a = a + a\n".repeat(20));
    on_both_engines(&program, &[], |ran| {
        ran.prints(&format!("`({})\n", vec!["1"; 1 << 20].join(", ")))
    });
}

#[test]
fn calls_nest_a_hundred_thousand_deep() {
    let program = format!("f = x -> (0)\n{}f 0\n", "f = x -> (1 + f x)\n".repeat(100_000));
    on_both_engines(&program, &[], |ran| ran.exits(0).prints("100000\n"));
}

#[test]
fn a_runaway_is_a_limit() {
    let recursion = "f = x -> (1 + x x)\nf f\n";
    on_both_engines(recursion, &["--memory", "32"], |ran| ran.exits(4).complains("32 MiB"));
    on_both_engines(recursion, &["--steps", "1000"], |ran| ran.exits(4).complains("1000 steps"));
    on_both_engines(&format!("a = \"ab\"\n{}", "a = a + a\n".repeat(80)), &[], |ran| ran.exits(4));
}

#[test]
fn cyclic_garbage_is_reclaimed_and_live_objects_stay() {
    let program = format!(
        "kept = {{}}\nkept.count = 0\na = {{o = {{}}, o.self = o, kept.count = kept.count + 1}}\n{}$a\nkept.count\n",
        "a = {$a, $a}\n".repeat(17)
    );
    on_both_engines(&program, &["--memory", "12"], |ran| {
        ran.exits(0).prints("(E) undefined\n131072\n")
    });
}

#[test]
fn syntax_nests_a_thousand_deep_and_chains_have_no_bound() {
    let nested = |depth| format!("{}1{}", "{".repeat(depth), "}".repeat(depth));
    on_both_engines(&nested(1000), &[], |ran| ran.exits(0).prints(&(nested(1000) + "\n")));
    on_both_engines(&nested(100_000), &[], |ran| ran.exits(4).complains("nests"));
    on_both_engines(&format!("0{}", " + 1".repeat(200_000)), &[], |ran| ran.prints("200000\n"));
}

#[test]
fn a_trace_shows_the_phases_and_the_tables() {
    let ran = Scratch::new()
        .with("a.cal", "x := [1]\n@#y = {x}\ny\n")
        .conform(&["trace", "a.cal", "--tables"]);
    ["preparing", "executing", "settling", "eval", "access", "const", "protected"]
        .into_iter()
        .fold(ran.exits(0), Ran::says);
}
