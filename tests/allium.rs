//! Allium at the limits, its collector, its printer and its sessions.

use conform::Registry;
use conform::suite::built_in;
use conform_semantics::allium::syntax;
use conform_semantics::kernel::FileId;

use crate::support::{Ran, Scratch, on_both_engines};

fn run(program: &str, flags: &[&str]) -> Ran {
    on_both_engines("a.am", program, flags)
}

#[test]
fn a_million_elements_are_built_compared_and_printed() {
    let program = "tydef A Int[+]; A a; for (Int i = 0; i < 1000000; i++) a[i] = 7;
        A b = a; b[0] = 7; print(a == b); b[999999] = 8; print(a == b); print(a);";
    run(program, &[]).exits(0).prints(&format!("true\nfalse\n[{}]\n", ["7"; 1_000_000].join(", ")));
}

#[test]
fn a_long_chain_survives_collection_and_is_dropped() {
    let program = "tydef Node (Int load, Link next); tydef Link Ref Node; Link head;
        for (Int i = 1; i <= 300000; i++) { Node node = (i, head); head = node; }
        Int sum; for (; head != null; head = head.next) sum += head.load; print(sum);";
    run(program, &[]).exits(0).prints("45000150000\n");
}

#[test]
fn calls_nest_until_memory_ends() {
    let descent = |from: i32| {
        format!(
            "func down(Int n, out Int depth) {{
                Int kept = n; if (n != 0) {{ down(n - 1, depth); depth += kept - n + 1; }}
            }}
            Int depth; down({from}, depth); print(depth);"
        )
    };
    run(&descent(100_000), &[]).exits(0).prints("100000\n");
    run(&descent(-1), &["--memory", "64"]).exits(4).complains("64 MiB");
}

#[test]
fn endless_loops_and_calls_meet_the_step_limit() {
    for program in ["while (true) {}", "func f() { f(); } f();"] {
        run(program, &["--steps", "5000"]).exits(4).complains("5000 steps");
    }
}

#[test]
fn cyclic_and_large_garbage_is_reclaimed() {
    let program = "tydef Load Int[2000]; tydef Node (Load load, Ref next);
        for (Int i = 0; i < 20000; i++) { Node node; node.next = node; node.load[0] = i; }";
    run(program, &["--memory", "16"]).exits(0);
}

#[test]
fn runaway_allocation_is_a_limit() {
    run("tydef A Int[9223372036854775807]; A a;", &[]).exits(4).complains("memory");
    let program = "tydef Row Int[100000]; tydef Rows Row[+]; Rows rows; Row row;
        while (true) { row[0]++; rows[rows.size] = row; }";
    run(program, &["--memory", "64"]).exits(4).complains("64 MiB");
}

#[test]
fn rows_that_are_still_shared_are_compared_once() {
    let program = "tydef Row Int[200000]; tydef Grid Row[200000]; Grid a; Grid b;
        print(a == b); b[7][7] = 1; print(a == b);";
    run(program, &[]).exits(0).prints("true\nfalse\n");
}

#[test]
fn syntax_nests_a_thousand_deep_and_not_without_end() {
    let shapes: [fn(usize) -> String; 6] = [
        |depth| format!("print({}1{});", "(1 * ".repeat(depth), ")".repeat(depth)),
        |depth| format!("print(1{});", " * 1".repeat(depth)),
        |depth| format!("{}print(1);{}", "if (true) {".repeat(depth), "}".repeat(depth)),
        |depth| format!("{}print(1);{}", "func f() {".repeat(depth), "} f();".repeat(depth)),
        |depth| format!("{}print(1);{}", "nspace n {".repeat(depth), "}".repeat(depth)),
        |depth| {
            let types: String = (0..depth).map(|n| format!("tydef T{} T{n}[1];", n + 1)).collect();
            format!("tydef T0 Int; {types} T{depth} t; if (t == t) print(1);")
        },
    ];
    for shape in shapes {
        run(&shape(1000), &[]).exits(0).prints("1\n");
        run(&shape(50_000), &[]).exits(4).complains("nests");
    }
}

#[test]
fn a_source_may_have_sixteen_mebibytes() {
    let line = format!("n += 1; //{}\n", "-".repeat(53));
    let program = format!("Int n;\n{}print(n);", line.repeat((1 << 18) - 1));
    run(&program, &[]).exits(0).prints("262143\n");
    run(&(program + &line), &[]).exits(4).complains("16 MiB");
}

#[test]
fn a_block_may_have_more_variables_than_an_engine_has_registers() {
    let declarations: String =
        (1..70_000).map(|n| format!("Int v{n} = v{} + 1;\n", n - 1)).collect();
    let body = format!("Int v0 = 1;\n{declarations}func g() {{ v69999++; }} g(); print(v69999);");
    run(&body, &[]).exits(0).prints("70001\n");
    run(&format!("func f() {{ {body} }} f();"), &[]).exits(0).prints("70001\n");
}

#[test]
fn a_loop_may_have_a_long_body_without_a_jump() {
    let body = "sum += i; sum -= 1;\n".repeat(20_000);
    let program = format!("Int sum; for (Int i = 0; i < 10; i++) {{ {body} }} print(sum);");
    run(&program, &[]).exits(0).prints("700000\n");
}

#[test]
fn a_write_to_a_grid_reaches_no_other_row_and_no_copy() {
    let program = "tydef Row Int[2]; tydef Grid Row[2]; Grid grid; Grid copy;
        for (Int i = 0; i < 4; i++) { if (i == 3) copy = grid; grid[i / 2][i % 2] = i + 1; }
        print(grid); print(copy); Int at = 2; print(grid[1][at]);";
    run(program, &[]).exits(1).prints("[[1, 2], [3, 4]]\n[[1, 2], [3, 0]]\n");
}

#[test]
fn a_comment_ends_at_any_kind_of_line_end() {
    run("// a\rprint(1); // b\r\nprint(2);", &[]).exits(0).prints("1\n2\n");
}

#[test]
fn an_error_names_its_cause_its_rule_and_its_file() {
    run("print(“hi”);", &[]).exits(3).complains("curly quote");
    run("print(\"hi”);", &[]).exits(3).complains("curly quote");
    run("Int\u{a0}n;", &[]).exits(3).complains("no-break space");
    let ran = run("tydef Month Int 1 to 12;\nMonth m = 12;\nm++;", &[]).exits(1);
    ran.complains("13 is outside Month (1 to 12)").complains("a.am:3:1").complains("3 │ m++;");
    let files = Scratch::new().with("a.am", "import(\"lib/b.am\");");
    let ran = files.with("lib/b.am", "Int n;\nDec d = n;").conform(&["exec", "a.am"]).exits(3);
    ran.complains("lib/b.am:2:9").complains("allium/type-declare").complains("Dec d = n;");
}

#[test]
fn every_case_prints_as_a_program_that_means_the_same() {
    let registry = Registry::built_in();
    let entry = registry.find("allium").unwrap();
    let mut printed_cases = Vec::new();
    for case in built_in(&registry, entry).unwrap() {
        let parse = |text: &str| syntax::parse(text, FileId::default());
        let Ok(tree) = parse(&case.written.program) else { continue };
        let printed = syntax::print(&tree);
        assert_eq!(syntax::print(&parse(&printed).unwrap()), printed);
        let expected = &case.expected[0];
        if !printed.contains("import") {
            let expect =
                serde_json::json!({"stdout": expected.stdout, "status": expected.status.name()});
            printed_cases.push(
                serde_json::json!({"name": case.name(), "program": printed, "expect": expect}),
            );
        }
    }
    assert!(printed_cases.len() > 300);
    let file = serde_json::json!({"language": "allium", "cases": printed_cases});
    Scratch::new()
        .with("printed.yaml", file.to_string())
        .conform(&["run", "printed.yaml"])
        .exits(0);
}

fn session(typed: &str) -> Ran {
    let scratch = Scratch::new().with("typed", typed);
    let typed = std::fs::File::open(scratch.path("typed")).unwrap();
    scratch.command(&["repl", "--lang", "allium"]).stdin(typed).output().unwrap().into()
}

#[test]
fn a_session_keeps_declarations_and_shows_values() {
    let typed = "tydef Gear Int 1 to 3;\nGear g = 2\nfunc up() {\n  g++;\n}\nup()\ng * 10\n\
                 nspace n { Int x = 4; }\nnspace n { Int y = x + 1; }\nn::y\nDec g = 0.5;\ng\n";
    session(typed).prints("30\n5\n0.5\n");
}

#[test]
fn a_session_outlives_its_errors() {
    let typed =
        "Int n = 1;\nInt m = 2; n = true;\nm\nfunc f(Int k) { n++; n /= k; }\nf(0);\nf(1); n\n";
    session(typed).prints("3\n").complains("no variable named m").complains("divisor is zero");
}
