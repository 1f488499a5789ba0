//! Symbolprose at the limits.

use crate::support::{Ran, Scratch, computing, on_both_engines};

fn run(program: &str, flags: &[&str]) -> Ran {
    on_both_engines("a.symbolprose", program, flags)
}

/// A program that applies `step` to `x`, which starts as `()`, `times` times, and gives `result`.
fn repeating(times: u32, step: &str, result: &str) -> String {
    format!(
        r#"(GRAPH
          (EDGE (SOURCE BEGIN) (INSTR (ASGN n "0") (ASGN x ()) (ASGN y ())) (TARGET loop))
          (EDGE (SOURCE loop) (INSTR (TEST n "{times}") (TEST x y) (ASGN RESULT {result})) (TARGET END))
          (EDGE (SOURCE loop)
            (INSTR (ASGN x {step}) (ASGN y {}) (ASGN n (RUN stdlib ("add" n "1"))))
            (TARGET loop)))"#,
        step.replace('x', "y")
    )
}

#[test]
fn a_million_items_are_built_compared_and_printed() {
    let ran = run(&repeating(1_000_000, r#"(RUN stdlib ("prepend" "a" x))"#, "x"), &[]);
    ran.exits(0).prints(&format!("({})\n", vec!["a"; 1_000_000].join(" ")));
}

#[test]
fn a_deeply_nested_value_is_compared_printed_and_dropped() {
    let ran = run(&repeating(300_000, "(x)", "x"), &[]);
    ran.exits(0).prints(&format!("{}{}\n", "(".repeat(300_001), ")".repeat(300_001)));
}

#[test]
fn a_queue_does_not_keep_what_has_passed_through_it() {
    let turn = r#"(RUN stdlib ("rest" (RUN stdlib ("append" (RUN stdlib ("append" x (n))) n))))"#;
    let turn = format!(r#"(RUN stdlib ("rest" {turn}))"#);
    run(&repeating(60_000, &turn, "x"), &["--memory", "4"]).exits(0).prints("()\n");
}

const DESCENT: &str = r#"(GRAPH
  (COMPUTE (NAME down) (GRAPH
    (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "0") (ASGN RESULT "0")) (TARGET END))
    (EDGE (SOURCE BEGIN)
      (INSTR (ASGN RESULT (RUN stdlib ("add" "1" (RUN down (RUN stdlib ("sub" PARAMS "1")))))))
      (TARGET END))))
  (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN down PARAMS))) (TARGET END)))"#;

#[test]
fn calls_nest_until_memory_ends() {
    run(DESCENT, &["--input", "100000"]).exits(0).prints("100000\n");
    run(DESCENT, &["--input", "-1", "--memory", "64"]).exits(4).complains("64 MiB");
}

#[test]
fn a_graph_may_have_more_variables_than_threaded_code_has_registers() {
    let assignments: String = (1..70_000)
        .map(|n| format!(r#"(ASGN v{n} (RUN stdlib ("add" v{} "1")))"#, n - 1))
        .collect();
    let program = format!(
        r#"(GRAPH
          (COMPUTE (NAME wide) (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "3") (ASGN RESULT late)) (TARGET END))
            (EDGE (SOURCE BEGIN) (INSTR (ASGN v0 PARAMS) {assignments} (ASGN late ())) (TARGET on))
            (EDGE (SOURCE on)
              (INSTR (ASGN RESULT ((RUN wide (RUN stdlib ("add" v0 "1"))) v69999 late)))
              (TARGET END))))
          (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN wide "1"))) (TARGET END)))"#
    );
    run(&program, &[]).exits(0).prints("((late 70001 ()) 70000 ())\n");
}

#[test]
fn thousands_of_edges_may_fail_in_a_row() {
    let edge = |n| {
        format!(
            r#"(EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "{n}") (ASGN RESULT "is-{n}")) (TARGET END))"#
        )
    };
    let program = format!("(GRAPH {})", (0..5000).map(edge).collect::<String>());
    run(&program, &["--input", "4999"]).exits(0).prints("is-4999\n");
    run(&program, &["--input", "5000"]).exits(1);
}

#[test]
fn a_variable_holds_its_name_on_each_way_that_does_not_assign_it() {
    let program = r#"(GRAPH
      (COMPUTE (NAME pick) (GRAPH
        (EDGE (SOURCE BEGIN) (INSTR (TEST PARAMS "1") (ASGN x "7")) (TARGET join))
        (EDGE (SOURCE BEGIN) (TARGET detour))
        (EDGE (SOURCE detour) (TARGET join))
        (EDGE (SOURCE join) (TARGET last))
        (EDGE (SOURCE last) (INSTR (ASGN RESULT x)) (TARGET END))))
      (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT ((RUN pick "1") (RUN pick "2")))) (TARGET END)))"#;
    run(program, &[]).exits(0).prints("(7 x)\n");
}

#[test]
fn a_variable_holds_its_name_however_many_come_before_it() {
    let others: String = (0..100).map(|n| format!(r#"(ASGN v{n} "{n}")"#)).collect();
    let program = format!(
        r#"(GRAPH (EDGE (SOURCE BEGIN) (INSTR {others}) (TARGET on))
          (EDGE (SOURCE on) (INSTR (ASGN RESULT (v99 late)) (ASGN late "1")) (TARGET END)))"#
    );
    run(&program, &[]).exits(0).prints("(99 late)\n");
}

#[test]
fn an_endless_walk_meets_the_step_limit() {
    let program = "(GRAPH (EDGE (SOURCE BEGIN) (TARGET BEGIN)))";
    run(program, &["--steps", "5000"]).exits(4).complains("5000 steps");
}

#[test]
fn the_optimized_engine_may_take_all_the_steps_that_it_is_given() {
    // Entering the graph is one step, and the edge to `on` another.
    let program = "(GRAPH (EDGE (SOURCE BEGIN) (TARGET on)) (EDGE (SOURCE on) (TARGET END)))";
    let scratch = Scratch::new().with("a.symbolprose", program);
    let run = |steps| scratch.conform(&["exec", "a.symbolprose", "--engine=optimized", steps]);
    run("--steps=2").exits(0).prints("NIL\n");
    run("--steps=1").exits(4);
}

#[test]
fn a_variable_may_be_the_name_the_argument_and_the_target_of_one_call() {
    let program = r#"(GRAPH
      (COMPUTE (NAME wrap) (GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (PARAMS))) (TARGET END))))
      (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT wrap) (ASGN RESULT (RUN RESULT RESULT))) (TARGET END)))"#;
    run(program, &[]).exits(0).prints("(wrap)\n");
}

#[test]
fn a_call_that_ends_lets_go_of_its_variables() {
    // Each level has a helper build a long text before it descends.
    let doubling = r#"(ASGN text (RUN stdlib ("strcat" text text)))"#.repeat(15);
    let program = format!(
        r#"(GRAPH
          (COMPUTE (NAME waste) (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (ASGN text "ab") {doubling} (ASGN RESULT PARAMS)) (TARGET END))))
          (COMPUTE (NAME down) (GRAPH
            (EDGE (SOURCE BEGIN) (INSTR (TEST (RUN waste PARAMS) "0") (ASGN RESULT "0")) (TARGET END))
            (EDGE (SOURCE BEGIN)
              (INSTR (ASGN RESULT (RUN down (RUN stdlib ("sub" PARAMS "1")))))
              (TARGET END))))
          (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT (RUN down "300"))) (TARGET END)))"#
    );
    run(&program, &["--memory", "8"]).exits(0).prints("0\n");
}

#[test]
fn runaway_doubling_is_a_limit() {
    let lists = r#"(RUN stdlib ("concat" x (RUN stdlib ("prepend" "a" x))))"#;
    run(&repeating(200, lists, "x"), &["--memory", "64"]).exits(4);
}

#[test]
fn syntax_nests_a_thousand_deep_and_not_without_end() {
    let nested = |depth| format!("{}{}", "(".repeat(depth), ")".repeat(depth));
    run(&computing(&nested(1000)), &[]).exits(0).prints(&(nested(1000) + "\n"));
    run(&computing(&nested(1_000_000)), &[]).exits(4).complains("nests");
}

#[test]
fn a_source_may_have_sixteen_mebibytes() {
    let program = computing("\"x\"");
    run(&(" ".repeat((16 << 20) - program.len()) + &program), &[]).exits(0);
    run(&(" ".repeat(16 << 20) + &program), &[]).exits(4).complains("16 MiB");
}
