//! `conform prove`.

use crate::support::Scratch;

#[cfg(not(feature = "z3"))]
#[test]
fn without_z3_it_says_what_is_missing() {
    Scratch::new().conform(&["prove"]).exits(2).complains("no z3");
}

#[cfg(feature = "z3")]
mod with_z3 {
    use std::time::Duration;

    use conform::solver::Answer;
    use conform::solver::allium::claims::soundness;
    use conform_semantics::allium::questions::{Closure, LessOrEqual};
    use conform_semantics::allium::statics::Kind;
    use conform_semantics::allium::statics::operators::{Signature, Yields, signature};
    use conform_semantics::allium::syntax::Operator;

    use super::Scratch;

    #[test]
    fn the_defaults_are_proved_and_the_document_is_refuted_where_it_is_wrong() {
        let scratch = Scratch::new();
        scratch
            .conform(&["prove", "--lang", "allium", "--timeout", "100", "--json", "out.json"])
            .exits(0);
        let report = scratch.json("out.json");
        let claims = report["claims"].as_array().unwrap().iter();
        let open: Vec<_> = claims.filter(|it| it["verdict"] != "proved").collect();
        assert!(open.iter().all(|it| it["claimant"] == "document" && it["verdict"] == "refuted"));
        let names: Vec<_> = open.iter().map(|it| it["name"].as_str().unwrap()).collect();
        let expected = "type-add type-subtract type-multiply type-divide type-remainder type-at-most \
            doubling negation total-division options-exist zero-default \
            cipher-alphabet cipher-ascii cipher-decrypts width-table width-count width-holds-value \
            round-trip equality-symmetric";
        assert_eq!(names.join(" "), expected);
    }

    #[test]
    fn a_refutation_shows_its_counterexample() {
        let prove = |name| Scratch::new().conform(&["prove", "--name", name]).exits(0);
        prove("width-table").says("1 option gets 0 bits").says("with z3 ");
        prove("cipher").says(r#""v" + 5 has the code 123"#);
        prove("type-at-most").says("T = 1 to 12: ").says(" = 0");
    }

    #[test]
    fn a_wrong_rule_is_refuted() {
        let rule = |operator| signature(operator, LessOrEqual::Boolean);
        let decide = |rule| soundness(rule, Closure::Stores).decide(Duration::from_secs(100));
        assert_eq!(decide(rule(Operator::Add)), Answer::Proved);
        let wrong = [
            Signature { operands: &[Kind::Int, Kind::Bool], ..rule(Operator::Add) },
            Signature { result: Yields::Boolean, ..rule(Operator::Subtract) },
            Signature { result: Yields::Operand, ..rule(Operator::Less) },
            Signature { operands: &[Kind::Tuple], ..rule(Operator::Greater) },
            Signature { operands: &[Kind::Int], ..rule(Operator::And) },
        ];
        for rule in wrong {
            assert!(matches!(decide(rule), Answer::Refuted(_)), "{rule:?}");
        }
    }

    #[test]
    fn unknown_is_a_failure_and_so_is_nothing_to_prove() {
        let late = ["prove", "--name", "width-least", "--timeout", "0.000000001"];
        Scratch::new().conform(&late).exits(1).says("unknown").says("deadline");
        Scratch::new().conform(&["prove", "--name", "no such claim"]).exits(2);
    }
}
