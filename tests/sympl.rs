//! Sympl at the limits, its collectors, its printer and its sessions.

use conform::Registry;
use conform_reference::drive;
use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_semantics::kernel::{Context, Language, Limits, Readings, Stop};
use conform_semantics::sympl::{Sympl, syntax};

use crate::support::{Ran, Scratch};

const ENGINES: [&str; 2] = ["reference", "optimized"];
const PRELUDE: &str = "(import system) (defun say (v) (system.console.writeline v))\n";

/// Runs a program that may use `say` on each engine.
fn on_each_engine(program: &str, flags: &[&str], check: impl Fn(Ran) -> Ran) {
    let scratch = Scratch::new().with("a.sympl", format!("{PRELUDE}{program}"));
    for engine in ENGINES {
        println!("on the {engine} engine");
        check(scratch.conform(&[&["exec", "a.sympl", "--engine", engine], flags].concat()));
    }
}

#[track_caller]
fn prints(program: &str, flags: &[&str], output: &str) {
    on_each_engine(program, flags, |ran| ran.exits(0).prints(output));
}

#[track_caller]
fn meets_limit(program: &str, flags: &[&str], message: &str) {
    on_each_engine(program, flags, |ran| ran.exits(4).complains(message));
}

/// A loop that runs `body` with `i` from 0 up to `count`.
fn times(count: u32, body: &str) -> String {
    format!("(for (i 0 (+ i 1)) ((< i {count})) {body})")
}

#[test]
fn a_million_elements_are_built_compared_printed_and_dropped() {
    let program = format!(
        "(set a nil) (set b nil) {}
         (say (foreach (x a true) (if (!= x b.First) (break false)) (set b b.Rest)))
         (say a) (set a nil) {}",
        times(1_000_000, "(set a (cons 7 a)) (set b (cons 7 b))"),
        times(300_000, "(list 1 2 3 4 5 6 7 8)"),
    );
    prints(&program, &[], &format!("True\n({})\n", vec!["7"; 1_000_000].join(" ")));
}

#[test]
fn deep_lists_and_chains_of_closures_are_printed_and_dropped() {
    let body = "(set a (list a)) (let* ((g f)) (set f (lambda () (+ 1 (g)))))";
    let program = format!("(set a 1) (defun f () 0) {} (say a) (say (f))", times(200_000, body));
    prints(&program, &[], &format!("{}1{}\n200000\n", "(".repeat(200_000), ")".repeat(200_000)));
}

const DESCENT: &str = "(defun down (n) (if (= n 0) (bottom) (+ 1 (down (- n 1)))))";

#[test]
fn calls_nest_until_memory_ends() {
    prints(&format!("{DESCENT} (defun bottom () 0) (say (down 100000))"), &[], "100000\n");
    meets_limit(&format!("{DESCENT} (down -1)"), &["--memory", "64"], "64 MiB");
}

#[test]
fn an_exception_leaves_a_hundred_thousand_calls() {
    let program = format!("{DESCENT} (say (try (down 100000) (catch (e system.exception) 'out)))");
    prints(&program, &[], "out\n");
}

#[test]
fn no_handler_sees_a_limit() {
    let program = format!(
        "{DESCENT} (try (down -1) (catch (e system.object) (say 'caught)) (finally (say 'last)))"
    );
    on_each_engine(&program, &["--memory", "32"], |ran| ran.exits(4).prints(""));
}

#[test]
fn endless_loops_meet_the_step_limit() {
    for program in ["(loop 1)", "(loop (continue))", "(for () (true))", "(defun f () (f)) (f)"] {
        meets_limit(program, &["--steps", "5000"], "5000 steps");
    }
    let circle = "(set c (list 1)) (set c.Rest c) (foreach (x c))";
    meets_limit(circle, &["--steps", "5000"], "5000 steps");
}

#[test]
fn runaway_allocation_is_a_limit() {
    for program in [
        "(set x nil) (loop (set x (list x x x x)))",
        "(set f nil) (loop (let* ((g f)) (set f (lambda () g))))",
        "(set s \"ab\") (loop (set s (system.string.Concat s s)))",
        "(set x nil) (loop (set x (cons (\"a\".PadLeft 100) x)))",
        "(set b (new system.text.stringbuilder \"ab\")) (loop (b.Append b))",
        "(system.array.CreateInstance system.int32 2147483647)",
        "(\"a\".PadLeft 2147483647)",
        "(set t system.int32) (loop (set t ((system.array.CreateInstance t 0).GetType)))",
        "(set x \"abcdefghijklmnopqrstuvwxyz\") (for (i 0 (+ i 1)) ((< i 60)) (set x (cons x x))) (say x)",
    ] {
        meets_limit(program, &["--memory", "32"], "32 MiB");
    }
}

#[test]
fn printing_a_list_that_contains_itself_is_a_limit() {
    meets_limit("(set c (list 1 2)) (set c.Rest.Rest c) (say c)", &[], "contains itself");
    meets_limit("(set c (list 1 2)) (set c.First c) (say c)", &[], "contains itself");
}

/// Each loop makes several times the memory that it is allowed.
#[test]
fn cyclic_garbage_is_reclaimed() {
    for (count, garbage) in [
        (400_000, "(let* ((c (list 1 2 3 4 5 6))) (set c.First c))"),
        (600_000, "(let* ((f nil)) (set f (lambda () (f i))))"),
        (2_000, "(let* ((a (system.array.CreateInstance system.object 5000))) (set (elt a 0) a))"),
        (2_000, "(let* ((b (new system.text.stringbuilder))) (set b.Length 20000))"),
        (300_000, "(try (/ 1 0) (catch (e system.exception) e.Message))"),
    ] {
        prints(&format!("{} (say 'done)", times(count, garbage)), &["--memory", "8"], "done\n");
    }
}

#[test]
fn the_passed_part_of_a_stream_is_reclaimed() {
    let program = format!(
        "(defun from (n) (cons n (lambda () (from (+ n 1)))))
         (defun skip (s) {} s.First)
         (say (skip (from 0)))",
        times(500_000, "(set s (set s.Rest (s.Rest)))")
    );
    prints(&program, &["--memory", "4"], "500000\n");
}

#[test]
fn syntax_nests_a_thousand_deep_and_not_without_end() {
    let nested = |open: &str, close: &str, depth| {
        format!("(say {}0{})", open.repeat(depth), close.repeat(depth))
    };
    prints(&nested("(+ 1 ", ")", 1000), &[], "1000\n");
    prints(&nested("((lambda () ", "))", 1000), &[], "0\n");
    prints(&nested("(try ", " (finally 1))", 1000), &[], "0\n");
    prints(&nested("(try 0 (finally ", "))", 1000), &[], "0\n");
    prints(&nested("(loop (if (not ", ") (break 1)) (break 0))", 1000), &[], "0\n");
    prints(&nested("(for () (", ") (break 0))", 1000), &[], "0\n");
    prints(&nested("(not ", ")", 3990), &[], "True\n");
    meets_limit(&nested("(+ 1 ", ")", 1_000_000), &[], "nests");
    meets_limit(&format!("{}a", "'".repeat(1_000_000)), &[], "nests");
    meets_limit(&format!("a{}", ".b".repeat(1_000_000)), &[], "nests");
}

#[test]
fn forms_may_be_very_wide() {
    let spaced = |item: fn(u32) -> String| (0..70_000).map(item).collect::<Vec<_>>().join(" ");
    let (names, numbers) = (spaced(|it| format!("x{it}")), spaced(|it| it.to_string()));
    let program = format!(
        "(say (elt (((lambda ({names}) (lambda () (list {names}))) {numbers})) 69999))
         (say (let* ({}) (+ x1 x69999)))
         (let* ((n 0)) {} (say n))",
        spaced(|it| format!("(x{it} {it})")),
        spaced(|_| "(set n (+ n 1))".to_owned()),
    );
    prints(&program, &[], "69999\n70000\n70000\n");
}

#[test]
fn a_source_may_have_sixteen_mebibytes() {
    let padded = |size: usize| " ".repeat(size - PRELUDE.len() - 7) + "(say 1)";
    prints(&padded(16 << 20), &[], "1\n");
    meets_limit(&padded((16 << 20) + 1), &[], "16 MiB");
}

#[test]
fn an_error_shows_its_class_and_its_place() {
    on_each_engine("(defun f (x)\n  (/ 1 x))\n(try (f 0) (finally (say 1)))", &[], |ran| {
        let ran = ran.exits(1).prints("1\n").complains("a.sympl:3:3");
        assert_eq!(ran.stderr.matches("DivideByZeroException").count(), 1, "{}", ran.stderr);
        ran
    });
}

#[test]
fn pasted_curly_quotes_are_named() {
    on_each_engine("(say “hello”)", &[], |ran| ran.exits(1).complains("curly quotes"));
    on_each_engine("(say ‘a)", &[], |ran| ran.exits(1).complains("curly apostrophe"));
}

#[test]
fn an_error_names_the_operands_in_their_order() {
    on_each_engine("(> \"a\" 1)", &[], |ran| ran.exits(1).complains("not String and Int32"));
}

/// What `work` prints, with `files` beside it.
fn printed_by(files: &[(&str, &str)], work: impl FnOnce(&mut Context)) -> String {
    let files = files.iter().map(|(name, text)| (name.to_string(), text.to_string()));
    let mut output = Vec::new();
    let host = &mut StandardHost {
        output: &mut output,
        files: &MemoryFiles(files.collect()),
        clock: Clock::System,
        store: &mut MemoryStore::default(),
    };
    work(&mut Context::new(host, Limits::default(), Readings::default()));
    String::from_utf8(output).unwrap()
}

#[test]
fn every_case_reads_back_as_it_is_printed() {
    let registry = Registry::built_in();
    let cases = conform::suite::built_in(&registry, registry.find("sympl").unwrap()).unwrap();
    let mut readable = 0;
    printed_by(&[], |context| {
        let mut read = |text: &str| syntax::read(context.add_source("a", text)?, context);
        for case in &cases {
            if let Ok(terms) = read(&case.scenario.runs[0].text) {
                assert_eq!(read(&syntax::print(&terms)), Ok(terms), "{}", case.name());
                readable += 1;
            }
        }
    });
    assert!(readable > 500, "{readable}");
}

/// What a session prints for some pieces, with the status of each that goes wrong in brackets.
fn converse(files: &[(&str, &str)], pieces: &[&str]) -> String {
    let mut session = Sympl.session().unwrap();
    printed_by(files, |context| {
        for piece in pieces {
            context.limits.steps = Some(context.steps + 1000);
            let piece = context.add_source("<piece>", piece).unwrap();
            let ran = session.enter(piece, context);
            let stop = ran.and_then(|()| drive(session.as_mut(), context, &mut ())).err();
            if let Some(status) = stop.as_ref().map(Stop::status) {
                context.print(&format!("[{}]\n", status.unwrap())).unwrap();
            }
        }
    })
}

#[test]
fn a_session_prints_values_and_keeps_definitions() {
    let pieces = [
        "(set next (let* ((n 0)) (lambda () (set n (+ n 1))))) nil",
        "",
        "(next)",
        "(import system) (system.console.write \"a \")",
        "(list (next) 'Word \"text\" 1.5)",
        "'WORD",
        "(defun Twice (x) (* 2 x))",
        "(twice 4)",
    ];
    assert_eq!(converse(&[], &pieces), "1\na (2 Word text 1.5)\nWord\nTwice\n8\n");
}

#[test]
fn a_session_outlives_errors_and_limits() {
    let pieces = [
        "(set x 1)",
        "(set x 2) (if)",
        "x",
        "(set x 3) (+ 1 (try (list (/ 1 0)) (finally (loop 1))))",
        "(/ x 0)",
        "x",
    ];
    assert_eq!(converse(&[], &pieces), "1\n[rejected]\n1\n[limit]\n[failed]\n3\n");
}

#[test]
fn a_session_imports_a_failed_file_again() {
    let files = [("lib.sympl", "(import system) (set value system.given)")];
    let pieces = ["(import lib)", "(import system) (set system.given 5)", "(import lib) lib.value"];
    assert_eq!(converse(&files, &pieces), "[failed]\n5\n5\n");
}

#[test]
fn a_piece_is_complete_once_its_lists_are_closed() {
    let session = Sympl.session().unwrap();
    for open in ["(a", "(a \")\"", "(a ; )\n", "(a \"\\\")\" (b)"] {
        assert!(!session.is_complete(open), "{open}");
    }
    for whole in ["", "a", "(a\n b)", "\"(\"", "; (", ") (", "(a \"never closed"] {
        assert!(session.is_complete(whole), "{whole}");
    }
}
