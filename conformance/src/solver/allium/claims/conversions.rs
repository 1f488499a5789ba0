//! Conversions and equality, on temperatures.

use conform_semantics::allium::syntax::Operator;
use conform_semantics::kernel::Readings;

use super::{Problem, Topic, replay};
use crate::solver::allium::encoding::decimal::Decimal;
use crate::solver::allium::encoding::whole::{INT, Whole, compare};
use crate::solver::query::{all, not};
use crate::solver::{Claim, Claimant::Document, Claimant::Project};

const WHOLE_DEGREES: &str =
    "tydef C Int; tydef F Int; tycon F : C * 9 / 5 + 32; tycon C : (F - 32) * 5 / 9;";

pub fn claims() -> Vec<Claim> {
    let mut topic = Topic("conversions", Vec::new());
    topic.add(Document, "round-trip", "Two opposite conversions undo each other.", round_trip);
    topic.add(
        Document,
        "equality-symmetric",
        "With conversions both ways, a == b is b == a.",
        across_types,
    );
    topic.add(
        Project,
        "linear-conversion",
        "In binary64, C * 1.8 + 32 takes 0 to 100 into 32 to 212.",
        linear,
    );
    topic.add(Project, "equality-symmetric", "Within one type, a == b is b == a.", within_a_type);
    topic.1
}

fn to_fahrenheit(celsius: &Whole) -> Whole {
    celsius.times(&9.into()).quotient(&5.into()).plus(&32.into())
}

fn to_celsius(fahrenheit: &Whole) -> Whole {
    fahrenheit.minus(&32.into()).times(&5.into()).quotient(&9.into())
}

fn round_trip() -> Problem {
    let ([celsius], mut given) = Whole::unknowns((0, 100));
    let back = to_celsius(&to_fahrenheit(&celsius));
    given.push(not(&back.equals(&celsius)));
    let confirm = |[celsius, back]: [i128; 2]| {
        let program = format!("{WHOLE_DEGREES} C c = {celsius}; F f = c; c = f; print(c);");
        (replay(&program, Readings::default()).0 == back.to_string()).then(|| {
            format!("in whole degrees, {celsius} Celsius comes back from Fahrenheit as {back}")
        })
    };
    Problem::new(given, [&celsius, &back], confirm).preferring(&[(&celsius, 1)])
}

fn across_types() -> Problem {
    let ([celsius, fahrenheit], mut given) = Whole::unknowns((0, 212));
    given.extend([
        fahrenheit.equals(&to_fahrenheit(&celsius)),
        not(&celsius.equals(&to_celsius(&fahrenheit))),
    ]);
    let confirm = |[celsius, fahrenheit]: [i128; 2]| {
        let program = format!(
            "{WHOLE_DEGREES} C c = {celsius}; F f = {fahrenheit}; print(f == c); print(c == f);"
        );
        (replay(&program, Readings::default()).0 == "true\nfalse").then(|| {
            format!("with c = {celsius} Celsius and f = {fahrenheit} Fahrenheit, f == c but c != f")
        })
    };
    Problem::new(given, [&celsius, &fahrenheit], confirm).preferring(&[(&celsius, 1)])
}

fn linear() -> Problem {
    let (celsius, given) = Decimal::unknown(&[(0.0, 100.0)]);
    let scaled = celsius.operate(Operator::Multiply, &1.8.into());
    let result = scaled.value.operate(Operator::Add, &32.0.into());
    let is_safe =
        all([not(&scaled.fails), not(&result.fails), result.value.within(&[(32.0, 212.0)])]);
    Problem::new([given, scaled.fact, result.fact, not(&is_safe)], [], |[]| None)
}

fn within_a_type() -> Problem {
    let ([left, right], mut given) = Whole::unknowns(INT);
    let equal = |one, two| compare(Operator::Equal, one, two, Whole::at_most);
    given.push(equal(&left, &right).xor(equal(&right, &left)));
    Problem::plain(given, &[("a", &left), ("b", &right)])
}
