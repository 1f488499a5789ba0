//! CAL at the limits, on both engines, and its traces.

use crate::support::{Ran, Scratch, on_both_engines};

fn run(program: &str, flags: &[&str]) -> Ran {
    on_both_engines("a.cal", program, flags)
}

#[test]
fn a_million_items_are_built_and_printed() {
    let program = format!("a = `(1)\n{}a\n", "a = a + a\n".repeat(20));
    run(&program, &[]).prints(&format!("`({})\n", vec!["1"; 1 << 20].join(", ")));
}

#[test]
fn calls_nest_a_hundred_thousand_deep() {
    let program = format!("f = x -> (0)\n{}f 0\n", "f = x -> (1 + f x)\n".repeat(100_000));
    run(&program, &[]).exits(0).prints("100000\n");
}

#[test]
fn a_runaway_is_a_limit() {
    let recursion = "f = x -> (1 + x x)\nf f\n";
    run(recursion, &["--memory", "32"]).exits(4).complains("32 MiB");
    run(recursion, &["--steps", "1000"]).exits(4).complains("1000 steps");
    run(&format!("a = \"ab\"\n{}", "a = a + a\n".repeat(80)), &[]).exits(4);
}

#[test]
fn cyclic_garbage_is_reclaimed_and_live_objects_stay() {
    let program = format!(
        "kept = {{}}\nkept.count = 0\na = {{o = {{}}, o.self = o, kept.count = kept.count + 1}}\n{}$a\nkept.count\n",
        "a = {$a, $a}\n".repeat(17)
    );
    run(&program, &["--memory", "12"]).exits(0).prints("(E) undefined\n131072\n");
}

#[test]
fn a_list_of_constants_is_the_same_after_many_collections() {
    let program = format!(
        "pair = [`(1, :a) + \"xy\"]\npair\na = {{pair + pair}}\n{}$a\n",
        "a = {$a, $a}\n".repeat(14)
    );
    let items = "1, :a, \"x\", \"y\"";
    run(&program, &[]).exits(0).prints(&format!("`({items})\n`({items}, {items})\n"));
}

#[test]
fn syntax_nests_a_thousand_deep_and_chains_have_no_bound() {
    let nested = |depth| format!("{}1{}", "{".repeat(depth), "}".repeat(depth));
    run(&nested(1000), &[]).exits(0).prints(&(nested(1000) + "\n"));
    run(&nested(100_000), &[]).exits(4).complains("nests");
    run(&format!("0{}", " + 1".repeat(200_000)), &[]).prints("200000\n");
}

#[test]
fn a_trace_shows_the_phases_and_the_tables() {
    let ran = Scratch::new()
        .with("a.cal", "x := [1]\n@#y = {x}\ny\n")
        .conform(&["trace", "a.cal", "--tables"]);
    [
        "preparing",
        "executing",
        "settling",
        "eval",
        "access",
        "const",
        "y       2   -     #       -",
        "2   lazy       2     {1}",
    ]
    .into_iter()
    .fold(ran.exits(0), Ran::says);
}
