//! What `conform check` proves safe in an Allium function never fails when the function is run.

use std::cell::Cell;
use std::time::Duration;

use conform::solver::{self, Analysis, Answer, Operation};
use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Program, Settings, run};
use conform_semantics::allium::Allium;
use conform_semantics::kernel::{Context, Diagnostic, Host, Limits, Readings, Stop};
use proptest::prelude::*;
use proptest::sample::select;
use proptest::test_runner::{Config, RngSeed, TestRunner};

const PRELUDE: &str = r#"
tydef S Int -2 to 5 or 7; tydef Row S[4]; tydef List S[+]; tydef P (S x, S y);
tydef R Ref S; tydef U Dec -1 to 2.5; tydef L Char "a" to "e" or "x"; tydef N Int 0 to 120;
tycon S : Int; tycon Int : S; tycon U : S * 0.3; tycon S : U * 2.9; tycon N : L;
S g;
func poke(inout S v) { if (v > 3) v = -2; else { g = 7; v = 5; } }
func f(S a, S b, Row row, List list, P p, U u, L c) {
Int n; N code; R r = a;
"#;

/// One of some templates, with `parts` in place of `hole`.
fn filled(
    templates: &'static [&str],
    parts: BoxedStrategy<String>,
    hole: &'static str,
) -> BoxedStrategy<String> {
    fill(select(templates).prop_map(String::from).boxed(), parts, hole)
}

fn fill(
    texts: BoxedStrategy<String>,
    parts: BoxedStrategy<String>,
    hole: &'static str,
) -> BoxedStrategy<String> {
    let fill = move |(text, parts): (String, Vec<String>)| {
        parts.iter().fold(text, |text, part| text.replacen(hole, part, 1))
    };
    (texts, prop::collection::vec(parts, 3)).prop_map(fill).boxed()
}

fn words(words: &'static [&str]) -> BoxedStrategy<String> {
    select(words).prop_map(String::from).boxed()
}

fn expression() -> BoxedStrategy<String> {
    const FORMS: &[&str] = &[
        "(# + #)",
        "(# - #)",
        "(# * #)",
        "(# / #)",
        "(# % #)",
        "(# + 1)",
        "(# - 1)",
        "(# / 2)",
        "(# % 3)",
        "(- #)",
        "row[#]",
        "list[#]",
        "(# < # ? # : a)",
    ];
    let leaves = words(&["a", "b", "a", "b", "g", "p.x", "p.y", "row[1]", "a++", "(b = 2)"]);
    leaves.prop_recursive(2, 6, 2, |inner| filled(FORMS, inner, "#")).boxed()
}

fn statement() -> BoxedStrategy<String> {
    const SIMPLE: &[&str] = &[
        "a = #;",
        "b = #;",
        "g = #;",
        "a++;",
        "b--;",
        "p.x = #;",
        "p = (#, #);",
        "row[#] = #;",
        "row[n] = #;",
        "print(#);",
        "list[list.size] = #;",
        "list[n] = #;",
        "print(list[n]);",
        "list = (#, 1);",
        "n = #;",
        "n++;",
        "n--;",
        "a = n;",
        "print(7 / n);",
        "poke(a);",
        "poke(row[#]);",
        "r = b;",
        "r = p.y;",
        "r => #;",
        "a = r;",
        "u = #;",
        "a = u;",
        "u = u * 1.5;",
        "u += 0.7;",
        "u = 1 / (u + 0.3);",
        "c += #;",
        "code = c;",
    ];
    const COMPOUND: &[&str] = &[
        "{ @ @ }",
        "{ @ @ @ }",
        "if (~) @",
        "if (~) { @ } else @",
        "if (~ && ~) @",
        "if (~ || ~) @",
        "while (~) { @ @ }",
        "do { @ if (~) break; @ } while (~);",
        "for (n = 0; n < 4; n++) { @ @ }",
        "for (n = 3; n >= 0; n--) { if (~) continue; @ }",
        "for (n = 0; n != list.size; n++) { @ }",
        "switch (a) { case 0: @ case 7: @ break; default: @ }",
    ];
    const TESTS: &[&str] = &[
        "# < #",
        "# != 0",
        "# <= 3",
        "# > 0",
        "# == #",
        "n < list.size",
        "u < 1",
        "a < 5",
        "c < \"c\"",
    ];
    let compound = |inner| filled(COMPOUND, inner, "@");
    let tested = move |inner| fill(fill(compound(inner), words(TESTS), "~"), expression(), "#");
    filled(SIMPLE, expression(), "#")
        .prop_recursive(3, 8, 2, move |inner| fill(tested(inner), expression(), "#"))
        .boxed()
}

fn with_host<T>(work: impl FnOnce(&mut dyn Host) -> T) -> T {
    let (output, store) = (&mut std::io::sink(), &mut MemoryStore::default());
    work(&mut StandardHost { output, files: &Folder("".into()), clock: Clock::System, store })
}

fn judged(program: &str) -> Vec<Operation> {
    with_host(|host| {
        let context = &mut Context::new(host, Limits::default(), Readings::default());
        let main = context.add_source("main.am", program).unwrap();
        let checked = solver::allium::Allium
            .read(main, context)
            .unwrap_or_else(|stop| panic!("{stop}\n{program}"));
        checked.operations(solver::after(Duration::from_secs(60)))
    })
}

fn failure(program: &str) -> Option<Box<Diagnostic>> {
    let settings = Settings { limits: Limits::bounded(3_000), ..Settings::default() };
    match with_host(|host| run(&Allium, &Program::main(&Allium, program), host, &settings, &mut ()))
        .stop?
    {
        Stop::Failed(error) if error.rule.id != "allium/element-gone" => Some(error),
        Stop::Failed(_) | Stop::Limit(_) => None,
        other => panic!("{other}\n{program}"),
    }
}

fn call() -> impl Strategy<Value = String> {
    let small = || select(&[-2, -1, 0, 1, 2, 3, 4, 5, 7][..]);
    let list = |sizes| {
        prop::collection::vec(small().prop_map(|it| it.to_string()), sizes)
            .prop_map(|it| it.join(", "))
    };
    let rest = (select(&[-1.0, -0.3, 0.0, 0.9, 2.5][..]), select(&['a', 'e', 'x'][..]));
    (small(), list(2..3), list(4..5), list(0..5), list(2..3), rest).prop_map(
        |(g, both, row, list, p, (u, c))| {
            format!("g = {g}; f({both}, ({row}), ({list}), ({p}), {u:?}, \"{c}\");")
        },
    )
}

#[test]
fn what_is_proved_safe_never_fails() {
    let cases = std::env::var("PROPTEST_CASES").ok().and_then(|it| it.parse().ok()).unwrap_or(120);
    let config = Config {
        cases,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::default()
    };
    let (proved, failed) = (Cell::new(0), Cell::new(0));
    let inputs = (prop::collection::vec(statement(), 1..5), prop::collection::vec(call(), 40));
    let tested = TestRunner::new(config).run(&inputs, |(body, calls)| {
        let function = format!("{PRELUDE}{}\n}}\n", body.join("\n"));
        let operations = judged(&format!("{function}g = 0;"));
        proved
            .set(proved.get() + operations.iter().filter(|it| it.answer == Answer::Proved).count());
        for call in calls {
            let Some(error) = failure(&format!("{function}{call}")) else { continue };
            let kinds = match error.rule.id {
                "allium/out-of-range" => &["store", "conversion"][..],
                "allium/out-of-bounds" => &["index"],
                "allium/zero-divisor" => &["division"],
                _ => continue,
            };
            failed.set(failed.get() + 1);
            let mut blamed =
                operations.iter().filter(|it| it.span == error.span && kinds.contains(&it.kind));
            prop_assert!(
                blamed.any(|it| it.answer != Answer::Proved),
                "{function}{call}\n{error:?}"
            );
        }
        Ok(())
    });
    tested.unwrap();
    assert!(
        proved.get() > cases as usize && failed.get() > cases,
        "{proved:?} proofs, {failed:?} failures"
    );
}
