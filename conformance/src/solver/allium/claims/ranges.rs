//! Bounds, stores, negation and division.

use conform_semantics::allium::rules::arithmetic::OVERFLOW;
use conform_semantics::allium::rules::stores::OUT_OF_RANGE;
use conform_semantics::allium::statics::Bounds;
use conform_semantics::allium::syntax::Operator;
use conform_semantics::kernel::{Readings, Rule};

use super::{Problem, Topic, replay};
use crate::solver::allium::encoding::whole::{INT, Whole};
use crate::solver::query::{all, any, not};
use crate::solver::{Claim, Claimant::Document, Claimant::Project};

pub fn claims() -> Vec<Claim> {
    let mut topic = Topic("ranges", Vec::new());
    topic.add(Document, "doubling", "Twice a Num of -9999 to 9999 is a Num (1.5).", doubling);
    topic.add(Document, "negation", "The negation of a T is a T.", || negation(false));
    topic.add(
        Document,
        "total-division",
        "Division by anything but zero has a result.",
        total_division,
    );
    topic.add(
        Document,
        "options-exist",
        "Every range that the grammar allows has an option.",
        options_exist,
    );
    topic.add(
        Document,
        "zero-default",
        "A variable without a value can start at zero.",
        zero_default,
    );
    topic
        .add(Project, "negation", "The negation of a T is a T if T is -n to n.", || negation(true));
    topic.add(
        Project,
        "division",
        "Unless a / b fails, a = a / b * b + a % b, and a % b is below b in size and has a's sign.",
        division,
    );
    topic.add(
        Project,
        "bounds",
        "Two ranges within -3 to 3 merge into the same options, which hold the default.",
        merging,
    );
    topic.1
}

fn fails_by(program: &str, rule: &'static Rule, description: String) -> Option<String> {
    (replay(program, Readings::default()).1 == Some(rule)).then_some(description)
}

fn doubling() -> Problem {
    let ([value], mut given) = Whole::unknowns((-9999, 9999));
    given.push(not(&value.times(&2.into()).within(&[(-9999, 9999)])));
    let confirm = |[value]: [i128; 1]| {
        let program = format!("tydef Num Int -9999 to 9999; Num a = {value}; Num b = a * 2;");
        fails_by(&program, &OUT_OF_RANGE, format!("{value} * 2 = {}", value * 2))
    };
    Problem::new(given, [&value], confirm).preferring(&[(&value, 5000)])
}

fn negation(is_symmetric: bool) -> Problem {
    let ([low, high, value], mut given) = Whole::unknowns(INT);
    let (negated, fails) = Whole::from(0).operate(Operator::Subtract, &value, INT);
    given.extend(is_symmetric.then(|| low.plus(&high).equals(&0.into())));
    given.extend([value.between(&low, &high), any([fails, not(&negated.between(&low, &high))])]);
    let confirm = |[low, high, value]: [i128; 3]| {
        let program = format!("tydef T Int {low} to {high}; T a = {value}; a = -a;");
        fails_by(&program, &OUT_OF_RANGE, format!("T = {low} to {high}: -({value}) = {}", -value))
    };
    Problem::new(given, [&low, &high, &value], confirm).preferring(&[(&low, 1), (&high, 12)])
}

fn total_division() -> Problem {
    let ([left, right], mut given) = Whole::unknowns(INT);
    given.extend([not(&right.equals(&0.into())), left.operate(Operator::Divide, &right, INT).1]);
    Problem::new(given, [&left, &right], |[left, right]| {
        fails_by(
            &format!("print({left} / {right});"),
            &OVERFLOW,
            format!("{left} / {right} needs 65 bits"),
        )
    })
}

fn division() -> Problem {
    let ([left, right], mut given) = Whole::unknowns(INT);
    let [(quotient, fails), (rest, _)] =
        [Operator::Divide, Operator::Remainder].map(|it| left.operate(it, &right, INT));
    let (quotient, rest, zero) = (quotient.unlimited(), rest.unlimited(), Whole::from(0));
    let size = |it: &Whole| Whole::choose(&it.less(&zero), &zero.minus(it), it);
    let has_sign = any([rest.between(&zero, &left), rest.between(&left, &zero)]);
    let recombines = quotient.times(&right).plus(&rest).equals(&left);
    given.extend([not(&fails), not(&all([recombines, size(&rest).less(&size(&right)), has_sign]))]);
    Problem::plain(given, &[("a", &left), ("b", &right)])
}

fn options_exist() -> Problem {
    let ([low, high], mut given) = Whole::unknowns(INT);
    given.push(high.less(&low));
    let confirm = |[low, high]: [i128; 2]| {
        Bounds::new(vec![(low as i64, high as i64)])
            .is_none()
            .then(|| format!("{low} to {high} has none"))
    };
    Problem::new(given, [&low, &high], confirm).preferring(&[(&low, 12), (&high, 1)])
}

fn zero_default() -> Problem {
    let ([low, high], mut given) = Whole::unknowns(INT);
    given.extend([low.at_most(&high), not(&Whole::from(0).between(&low, &high))]);
    let confirm = |[low, high]: [i128; 2]| {
        let program = format!("tydef T Int {low} to {high}; T a = 0 + 0;");
        fails_by(&program, &OUT_OF_RANGE, format!("0 is outside {low} to {high}"))
    };
    Problem::new(given, [&low, &high], confirm).preferring(&[(&low, 1), (&high, 12)])
}

/// The checker's own `Bounds` are held against the ranges that they were made from.
fn merging() -> Problem {
    let ranges: Vec<(i64, i64)> =
        (-3..=3).flat_map(|low| (low..=3).map(move |high| (low, high))).collect();
    let ([value], mut given) = Whole::unknowns(INT);
    let pairs = ranges.iter().flat_map(|one| ranges.iter().map(move |two| [*one, *two]));
    let is_wrong = |written: [(i64, i64); 2]| {
        let Some(bounds) = Bounds::new(written.into()) else { return all([]) };
        let differs = value.within(&written).xor(value.within(bounds.runs()));
        let lacks_default = not(&Whole::from(bounds.default_value()).within(&written));
        let is_inside = |&(low, high): &(i64, i64)| {
            (low..=high).all(|it| written.iter().any(|run| (run.0..=run.1).contains(&it)))
        };
        let misjudges =
            ranges.iter().any(|it| bounds.includes(&Bounds::between(it.0, it.1)) != is_inside(it));
        any([differs, lacks_default, z3::ast::Bool::from_bool(misjudges)])
    };
    given.push(any(pairs.map(is_wrong)));
    Problem::plain(given, &[("value", &value)])
}
