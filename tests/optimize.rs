//! Rewrites: their proofs, `conform optimize`, and the optimized engines with and without them.

use crate::support::{Ran, Scratch};

fn compare(language: &str, from: &str, to: &str, variables: &[&str]) -> Ran {
    let mut words = vec!["optimize", "--lang", language, "--from", from, "--to", to];
    words.extend(variables.iter().flat_map(|variable| ["--variable", variable]));
    Scratch::new().conform(&words)
}

#[test]
fn the_optimized_engines_pass_the_suite_with_and_without_rewrites() {
    Scratch::new().conform(&["run", "--engine", "optimized"]).exits(0);
    Scratch::new().conform(&["run", "--engine", "optimized", "--no-rewrites"]).exits(0);
}

#[test]
fn a_difference_comes_with_values_that_the_reference_bears_out() {
    compare("sympl", "(* x 0)", "0", &[]).exits(1).says("different").says("with x = 1.0");
    compare("allium", "x * 2 / 2", "x", &[]).exits(1).says("allium/overflow");
    compare("allium", "x + 0.0", "x", &["x=float"]).exits(1).says("with x = -0.0");
    compare("symbolprose", "(RUN stdlib (\"mul\" x \"1\"))", "x", &[]).exits(1).says("different");
}

#[test]
fn what_cannot_be_compared_is_unknown_and_what_cannot_be_read_is_an_error() {
    compare("sympl", "(f x)", "(f x)", &[]).exits(1).says("unknown");
    compare("allium", "x +", "x", &[]).exits(2).complains("rejected");
    compare("allium", "x", "x", &["y=integer"]).exits(2).complains("`y`");
    compare("cal", "x", "x", &[]).exits(2).complains("cal has no rewrites");
}

#[cfg(feature = "z3")]
mod with_z3 {
    use std::time::Duration;

    use conform::Registry;
    use conform::solver::Answer;
    use conform_optimized::rewrite::Guard::{Holds, Is, Safe, Total};
    use conform_optimized::rewrite::Kind::{Float, Integer};
    use conform_optimized::rewrite::Rewrite;

    use super::{Scratch, compare};

    #[test]
    fn plausible_wrong_rewrites_are_refuted() {
        const WRONG: &[(&str, Rewrite)] = &[
            ("allium", Rewrite::new("drops a failure", "(* x 0)", "0", &[])),
            ("allium", Rewrite::new("swaps failures", "(+ x y)", "(+ y x)", &[Is("x", Integer)])),
            (
                "allium",
                Rewrite::new(
                    "hides an overflow",
                    "(- (+ x y) y)",
                    "x",
                    &[Total("y"), Is("x", Integer)],
                ),
            ),
            ("allium", Rewrite::new("hides the least integer", "(negate (negate x))", "x", &[])),
            ("allium", Rewrite::new("loses a sign", "(+ x 0.0)", "x", &[])),
            (
                "allium",
                Rewrite::new(
                    "forgets rounding",
                    "(- (+ x y) y)",
                    "x",
                    &[Safe("(+ x y)"), Total("y"), Is("x", Float)],
                ),
            ),
            (
                "allium",
                Rewrite::new(
                    "forgets negatives",
                    "(% x y)",
                    "x",
                    &[Holds("(< x y)"), Holds("(> y 0)"), Total("y")],
                ),
            ),
            (
                "allium",
                Rewrite::new("runs what is skipped", "(and x y)", "(and y x)", &[Total("x")]),
            ),
            ("sympl", Rewrite::new("forgets types", "(+ x 0)", "x", &[])),
            ("sympl", Rewrite::new("forgets wrapping", "(/ (* x 2) 2)", "x", &[Is("x", Integer)])),
            (
                "sympl",
                Rewrite::new("forgets NaN", "(== x x)", "true", &[Total("x"), Is("x", Float)]),
            ),
            ("sympl", Rewrite::new("forgets truthiness", "(not (not x))", "x", &[])),
            ("symbolprose", Rewrite::new("forgets spelling", "(* x 1.0)", "x", &[])),
            (
                "symbolprose",
                Rewrite::new("forgets infinity", "(- x x)", "0.0", &[Total("x"), Is("x", Float)]),
            ),
        ];
        let registry = Registry::built_in();
        for (language, rewrite) in WRONG {
            let claim =
                conform::equivalence::claim(registry.find(language).unwrap(), *rewrite).unwrap();
            let answer = claim.decide(Duration::from_secs(120));
            assert!(
                matches!(&answer, Answer::Refuted(it) if it.contains("x = ")),
                "{}: {answer:?}",
                rewrite.name
            );
        }
    }

    #[test]
    fn z3_finds_a_difference_that_no_boundary_value_shows() {
        compare("allium", "x == 123456", "false", &[]).exits(1).says("with x = 123456");
        compare("sympl", "(= (* x 3) 1)", "false", &["x=integer"]).exits(1).says("x = -1431655765");
    }

    #[test]
    fn an_equivalence_comes_with_its_chain_or_its_proof() {
        compare("sympl", "(+ (+ x 1) 2)", "(+ x 3)", &[])
            .exits(0)
            .says("equivalent")
            .says("regroup-sum");
        compare("allium", "x * 2 / 2", "x", &["x=0..100"]).exits(0).says("as a whole");
    }

    #[test]
    fn the_variables_of_a_file_of_rewrites_stand_for_expressions() {
        let file = "language: allium\nrewrites:
  - {name: careless, from: x * 0, to: 0}
  - {name: careful, from: x * 0, to: 0, variables: {x: total}}\n";
        let ran = Scratch::new().with("mine.yaml", file).conform(&[
            "optimize",
            "--rewrites",
            "mine.yaml",
        ]);
        ran.exits(1).says("different: careless").says("equivalent: careful");
    }

    #[test]
    fn a_check_that_cannot_fail_is_dropped_and_one_that_can_is_kept() {
        let program = "tydef Digit Int 0 to 9;
func f(Digit d) {\nDigit a = (d + 3) % 10;\nDigit b = d + 1;\n}\n";
        let ran = Scratch::new().with("a.am", program).conform(&["optimize", "a.am"]).exits(0);
        ran.says("after    ((d +! 3) %! 10)")
            .says("after    check((d +! 1), 0, 9)")
            .says("drop-range-check");
    }
}
