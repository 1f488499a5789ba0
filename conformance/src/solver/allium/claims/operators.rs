//! That each row of the checker's table of operators promises no more than the operator gives.

use std::sync::Arc;
use std::time::Instant;

use conform_semantics::allium::questions::{Closure, LessOrEqual};
use conform_semantics::allium::rules::stores::OUT_OF_RANGE;
use conform_semantics::allium::statics::Kind;
use conform_semantics::allium::statics::operators::{Signature, Yields, signature};
use conform_semantics::allium::syntax::Operator;
use conform_semantics::kernel::Readings;
use z3::ast::Bool;

use super::{Problem, reading, replay};
use crate::solver::allium::encoding::decimal::Decimal;
use crate::solver::allium::encoding::whole::{CHAR, INT, Whole, compare};
use crate::solver::query::{all, any, not};
use crate::solver::{Answer, Claim, Claimant};

pub fn claims() -> Vec<Claim> {
    // The document has no rule for `&&` or `||`.
    let written =
        Operator::ALL.into_iter().filter(|it| !matches!(it, Operator::And | Operator::Or));
    let written =
        written.map(|it| soundness(signature(it, LessOrEqual::Operand), Closure::Results));
    let ours =
        Operator::ALL.map(|it| soundness(signature(it, LessOrEqual::Boolean), Closure::Stores));
    written.chain(ours).collect()
}

/// The claim that, for operands of any type that a rule admits, its operator fails or gives a value
/// of the result type: one of its kind, and under [`Closure::Results`] one within its bounds.
pub fn soundness(rule: Signature, closure: Closure) -> Claim {
    let symbol = rule.operator.symbol();
    let result = match (rule.result, closure) {
        (Yields::Boolean, _) => "is a Bool",
        (Yields::Operand, Closure::Results) => "is in T",
        (Yields::Operand, Closure::Stores) if rule.operator.is_arithmetic() => {
            "is of T's kind, or fails"
        }
        (Yields::Operand, Closure::Stores) => "is of T's kind",
    };
    // These two share a rule.
    let suffix = match rule.operator {
        Operator::And => "-and",
        Operator::Or => "-or",
        _ => "",
    };
    let attempt = move |deadline| {
        let mut answers = rule.operands.iter().map(|kind| for_kind(rule, *kind, closure, deadline));
        answers.find(|answer| *answer != Answer::Proved).unwrap_or(Answer::Proved)
    };
    Claim {
        topic: "type rules",
        name: format!("{}{suffix}", rule.rule.id.trim_start_matches("allium/")),
        claimant: if closure == Closure::Results { Claimant::Document } else { Claimant::Project },
        statement: format!("For a and b in T, a {symbol} b {result}."),
        rule: Some(rule.rule),
        attempt: Arc::new(attempt),
    }
}

fn for_kind(rule: Signature, kind: Kind, closure: Closure, deadline: Instant) -> Answer {
    let is_defined = match rule.operator {
        Operator::Equal | Operator::NotEqual => true,
        Operator::And | Operator::Or => kind == Kind::Bool,
        _ => matches!(kind, Kind::Int | Kind::Dec | Kind::Char | Kind::Bool),
    };
    match kind {
        _ if !is_defined => {
            Answer::Refuted(format!("the operator has no meaning on the {kind:?} kind"))
        }
        Kind::Dec if rule.operator.is_arithmetic() => on_decimals(rule, closure).solve(deadline),
        _ => on_codes(rule, kind, closure).solve(deadline),
    }
}

/// Values are integers here: codes, 0 and 1 for truth values, and for any other kind their rank.
fn on_codes(rule: Signature, kind: Kind, closure: Closure) -> Problem {
    let values = match kind {
        Kind::Char => CHAR,
        Kind::Bool => (0, 1),
        _ => INT,
    };
    let ([low, high, left, right], mut given) = Whole::unknowns(values);
    given.extend([left.between(&low, &high), right.between(&low, &high)]);
    let operator = rule.operator;
    let (result, fails, gives) = match operator {
        Operator::And => (left.times(&right), Bool::from_bool(false), Kind::Bool),
        Operator::Or => (
            Whole::from_truth(&Whole::from(0).less(&left.plus(&right))),
            Bool::from_bool(false),
            Kind::Bool,
        ),
        _ if operator.is_arithmetic() => {
            // Only the rules for numbers and characters stop a result that leaves the kind.
            let fails =
                left.operate(operator, &right, if kind == Kind::Char { CHAR } else { INT }).1;
            (left.exact(operator, &right).0, fails, kind)
        }
        _ => (
            Whole::from_truth(&compare(operator, &left, &right, Whole::at_most)),
            Bool::from_bool(false),
            Kind::Bool,
        ),
    };
    // Its limits are dropped, so that z3 has to show what they would only assert.
    let result = result.unlimited();
    let is_member = match (rule.result, closure) {
        (Yields::Boolean, _) => {
            all([Bool::from_bool(gives == Kind::Bool), result.within(&[(0, 1)])])
        }
        (Yields::Operand, Closure::Stores) => {
            all([Bool::from_bool(gives == kind), result.within(&[values])])
        }
        (Yields::Operand, Closure::Results) => result.between(&low, &high),
    };
    given.push(not(&any([fails, is_member])));
    let confirm = move |[low, high, left, right, result]: [i128; 5]| {
        let symbol = operator.symbol();
        let program = format!(
            "tydef T Int {low} to {high}; T a = {left}; T b = {right}; T c = a {symbol} b;"
        );
        let readings = reading(Readings::default(), LessOrEqual::Operand);
        match (closure, kind) {
            (Closure::Results, Kind::Int) => (replay(&program, readings).1 == Some(&OUT_OF_RANGE))
                .then(|| format!("T = {low} to {high}: {left} {symbol} {right} = {result}")),
            _ => Some(format!(
                "on the {kind:?} kind, {left} {symbol} {right} gives the {gives:?} {result}"
            )),
        }
    };
    Problem::new(given, [&low, &high, &left, &right, &result], confirm)
        .preferring(&[(&low, 1), (&high, 12)])
}

fn on_decimals(rule: Signature, closure: Closure) -> Problem {
    // Whole ends are enough for a counterexample, and the claim for the kind does not look at them.
    let ([low, high], mut given) = Whole::unknowns((-1000, 1000));
    let [(left, one), (right, two)] = [(); 2].map(|()| Decimal::unknown(&[(f64::MIN, f64::MAX)]));
    let computed = left.operate(rule.operator, &right);
    let is_option =
        |it: &Decimal| all([it.term.ge(low.term.to_real()), it.term.le(high.term.to_real())]);
    let is_member = match (rule.result, closure) {
        (Yields::Boolean, _) => Bool::from_bool(false),
        (Yields::Operand, Closure::Stores) => computed.value.is_finite(),
        (Yields::Operand, Closure::Results) => {
            given.extend([is_option(&left), is_option(&right)]);
            is_option(&computed.value)
        }
    };
    given.extend([one, two, computed.fact, not(&any([computed.fails, is_member]))]);
    let symbol = rule.operator.symbol();
    Problem::new(given, [], move |[]| {
        Some(format!("on the Dec kind, {symbol} gives a number of another type"))
    })
}
