//! Symlah at the limits, in a session, and where its document contradicts itself.

use conform_reference::drive;
use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_semantics::kernel::{Context, Language, Limits, Readings};
use conform_semantics::symlah::Symlah;

use crate::support::{Ran, Scratch};

const ENGINES: [&str; 2] = ["reference", "optimized"];

/// Runs a program named `main`, which can call itself, on each engine.
fn on_each_engine(program: &str, flags: &[&str], check: impl Fn(Ran) -> Ran) {
    let scratch = Scratch::new().with("main", program);
    for engine in ENGINES {
        check(scratch.conform(&[&["exec", "main", "--engine", engine], flags].concat()));
    }
}

#[test]
fn a_million_slots_are_built_compared_printed_and_dropped() {
    let program = "<unique x>\nagain<assign x 'a'>\nn<count x>\nmore<less n '1000000'>\n\
                   <callif more again>\n<assign y x>\n<discard x>\nsame<equal 'a' y>\n\
                   n<count same>\n<output n x y>";
    let expected = format!("n=1000000{}\n", "|y=a".repeat(1_000_000));
    on_each_engine(program, &[], |ran| ran.exits(0).prints(&expected));
}

#[test]
fn calls_nest_until_memory_ends() {
    let program = "<output depth>\ndone<equal n '0'>\n<exit done>\nn<subtract n '1'>\n\
                   <linkif '1' 'main'>\ndepth<add depth '1'>";
    on_each_engine(program, &["--input=n=100000"], |ran| ran.exits(0).prints("depth=100000\n"));
    on_each_engine(program, &["--input=n=-1", "--memory=64"], |ran| {
        ran.exits(4).complains("64 MiB")
    });
}

#[test]
fn runaway_growth_is_a_limit() {
    for growth in [
        "<assign x x>",
        "x<add x x>",
        "<substitute x 's/./$&$&/g'>",
        "<assign x[4000000000000] 'far'>",
        "y<not x[1 to 9000000000000000000]>",
        "<associate x[1 to 4000000000] y>",
    ] {
        let program = format!("again<count x>\n{growth}\n<callif '1' again>");
        on_each_engine(&program, &["--input=x=a", "--memory=16"], |ran| ran.exits(4).prints(""));
    }
}

#[test]
fn copies_made_without_a_loop_are_a_limit_too() {
    let each = |statement: &str| {
        (0..2000).map(|it| statement.replace('#', &it.to_string())).collect::<String>()
    };
    let program =
        format!("<assign x[200000] 'a'>\n{}{}", each("<assign y# x>\n"), each("<assign y# 'b'>\n"));
    on_each_engine(&program, &["--memory=32"], |ran| ran.exits(4).complains("32 MiB"));
}

#[test]
fn an_endless_run_ends_at_its_limit_of_steps() {
    for program in ["again<callif '1' again>", "<for i [1 to 9000000000000000000] 'main'>"] {
        on_each_engine(program, &["--steps=1000"], |ran| ran.exits(4).complains("1000 steps"));
    }
}

#[test]
fn a_pattern_that_backtracks_without_end_is_a_limit() {
    let input = format!("--input=x={}", "a".repeat(60));
    on_each_engine(r"r<match x '/^(a+)+\1(?=b)/'>", &[&input], |ran| {
        ran.exits(4).complains("backtracks")
    });
}

#[test]
fn input_nests_without_bound() {
    let input = format!("--input={}x=1{}", "g(".repeat(20_000), ")".repeat(20_000));
    on_each_engine("r<relations g>\n<output x r>", &[&input], |ran| {
        ran.prints("x=1|r=g.g|r=g.x\n")
    });
}

#[test]
fn a_source_may_have_sixteen_mebibytes() {
    let line = format!("n<add n '1'>{}\n", " ".repeat(51));
    let program = line.repeat((1 << 18) - 1) + "<output n>";
    on_each_engine(&program, &[], |ran| ran.exits(0).prints("n=262143\n"));
    on_each_engine(&(program + &line), &[], |ran| ran.exits(4).complains("16 MiB"));
}

#[test]
fn curly_quotes_and_old_line_ends_are_named_as_the_cause() {
    on_each_engine("<exit>\r<exit>", &[], |ran| ran.exits(3).complains("a lone CR"));
    on_each_engine("<assign x ‘a’>", &[], |ran| {
        ran.exits(3).complains("straight single quotes")
    });
}

#[test]
fn a_session_keeps_its_variables_through_errors_and_endless_calls() {
    let files = MemoryFiles([("spin".into(), "<unique x>\nit<callif '1' it>".into())].into());
    let (mut output, store) = (Vec::new(), &mut MemoryStore::default());
    let host =
        &mut StandardHost { output: &mut output, files: &files, clock: Clock::System, store };
    let context = &mut Context::new(host, Limits::bounded(100), Readings::default());
    let mut session = Symlah.session().unwrap();
    let pieces = [
        ("<assign x '4' '5'>", true),
        ("sum<add x>", true),
        ("<nonsense>", false),
        ("<divide sum '0'>", false),
        ("<linkif '1' 'spin'>", false),
        ("<associate x sum>", true),
        ("", true),
        ("<output x sum>", true),
    ];
    for (piece, succeeds) in pieces {
        context.steps = 0;
        let file = context.add_source("<piece>", piece).unwrap();
        let ran =
            session.enter(file, context).and_then(|()| drive(&mut *session, context, &mut ()));
        assert_eq!(ran.is_ok(), succeeds, "{piece}: {ran:?}");
    }
    assert_eq!(String::from_utf8(output).unwrap(), "x=4|x=5\nsum=9\nx=4|x=5|sum=9\n");
}

/// The document's listings that cannot all hold, each in words of our own.
#[test]
fn each_claim_of_the_document_has_a_reading_and_two_pairs_have_none_in_common() {
    let holds_under = |question: &str, readings: &[&'static str], program: &str, claim: &str| {
        let scratch = Scratch::new().with("main", program);
        let holds = |reading: &&str| {
            let choice = format!("--reading=symlah.{question}={reading}");
            scratch.conform(&["exec", "main", &choice]).stdout.starts_with(claim)
        };
        readings.iter().copied().filter(holds).collect::<Vec<_>>()
    };
    let result = |program, claim| {
        holds_under("named-result", &["overwrite", "append", "replace"], program, claim)
    };
    assert_eq!(result("r<add '1' r>\nr<add '1' r[1]>\n<output r>", "r=1|r=2"), ["append"]);
    let summed = "r[1]<add '1' '1'>\nr[2]<add '2' '2'>\nr<add r>\n<output r>";
    assert_eq!(result(summed, "r=6"), ["overwrite", "replace"]);
    let selector =
        |program, claim| holds_under("pattern-selector", &["limits", "ignored"], program, claim);
    let elsewhere = "<assign x 'a' 'a'>\nr<match x[3] '/a/'>\n<output r>";
    assert_eq!(selector(elsewhere, "r=x[1]|r=x[2]"), ["ignored"]);
    let one_slot = "<assign x 'a' 'a'>\n<substitute x[1] 's/a/b/'>\n<output x>";
    assert_eq!(selector(one_slot, "x=b|x=a"), ["limits"]);
    let stray = "<assign x 'a' b'>\n<output x>";
    assert_eq!(holds_under("stray-quote", &["reject", "literal"], stray, "x=a|x=b"), ["literal"]);
}
