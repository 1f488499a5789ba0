//! `add`, `subtract`, `multiply`, `divide`, `mod` and `squareroot`.

use super::operands::{self, Operand};
use super::{Outlet, results};
use crate::kernel::{Step, Stop, abbreviate};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::number::Number::{self, Integer, Real};
use crate::symlah::questions::{ModulusSign, ShortOperand, ZeroDivisor};
use crate::symlah::syntax::Argument;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulus,
}

rule! {
    /// `add` of one argument sums those of its values that are numbers.
    Transition SUM = "symlah/sum", section "Arithmetic functions",
    "r<add a>  ⟶  r ⇐ 0 + Σ (v for v in ⟦a⟧ if v is a number)"
}
pub(super) fn sum(run: &mut Run, result: Outlet, operand: &Argument) -> Step {
    let values = operands::read(run, operand)?.values;
    let mut numbers = values.iter().filter_map(|value| Number::read(value));
    let total = numbers.try_fold(Integer(0), |total, it| apply(run, Operator::Add, total, it))?;
    results::overwrite(run, result, vec![total.to_string().into()])?;
    SUM.fired()
}

rule! {
    /// `add` of several arguments goes position by position and from the left: it skips empty
    /// values, adds two numbers, and joins any other pair.
    Transition ADD = "symlah/add", section "Arithmetic functions",
    "r<add a₁ … aₙ>  ⟶  r ⇐ ((⟦a₁⟧ᵢ ⊕ ⟦a₂⟧ᵢ) ⊕ … for i up to the longest, at least 1)"
}
pub(super) fn add(run: &mut Run, result: Outlet, arguments: &[Argument]) -> Step {
    let values = by_position(run, arguments, |run, mut values| {
        values.retain(|value| !value.is_empty());
        add_or_join(run, &values)
    })?;
    results::overwrite(run, result, values)?;
    ADD.fired()
}

fn add_or_join(run: &mut Run, values: &[Text]) -> Result<Text, Stop> {
    // Each byte is copied twice.
    run.context.reserve_items::<[u8; 2]>(values.iter().map(|value| value.len()))?;
    // What has been gathered is `text`, unless the latest pair gave a `sum`.
    let (mut text, mut sum) = (String::new(), None::<Number>);
    for value in values {
        let numbers =
            Number::read(value).and_then(|it| Some((sum.or_else(|| Number::read(&text))?, it)));
        if let Some((left, right)) = numbers {
            sum = Some(apply(run, Operator::Add, left, right)?);
        } else {
            text = sum.take().map_or(text, |sum| sum.to_string()) + value;
        }
    }
    Ok(sum.map_or(text, |sum| sum.to_string()).into())
}

pub(super) fn calculate(
    run: &mut Run,
    result: Outlet,
    operator: Operator,
    arguments: &[Argument],
) -> Step {
    match arguments {
        [operand] => fold(run, result, operator, operand),
        _ => combine(run, result, operator, arguments),
    }
}

rule! {
    /// `subtract`, `multiply` or `divide` of one argument folds its values that are not empty,
    /// from the left.
    Transition FOLD = "symlah/fold", section "Arithmetic functions",
    "r<subtract a>  ⟶  r ⇐ (v₁ − v₂) − …      or r ⇐ ε if ⟦a⟧ has no value but ε"
}
fn fold(run: &mut Run, result: Outlet, operator: Operator, operand: &Argument) -> Step {
    let mut values = operands::read(run, operand)?.values;
    values.retain(|value| !value.is_empty());
    let value = from_the_left(run, operator, &values)?;
    results::overwrite(run, result, vec![value])?;
    FOLD.fired()
}

rule! {
    /// `subtract`, `multiply`, `divide` or `mod` of several arguments goes position by position
    /// and from the left; an empty or missing value makes that result empty.
    Transition COMBINE = "symlah/combine", section "Arithmetic functions",
    "r<subtract a₁ … aₙ>  ⟶  r ⇐ ((⟦a₁⟧ᵢ − ⟦a₂⟧ᵢ) − … for i up to the longest, at least 1)"
}
fn combine(run: &mut Run, result: Outlet, operator: Operator, arguments: &[Argument]) -> Step {
    let values = by_position(run, arguments, |run, values| {
        let has_gap = values.iter().any(|value| value.is_empty());
        if has_gap { Ok(Text::default()) } else { from_the_left(run, operator, &values) }
    })?;
    results::overwrite(run, result, values)?;
    COMBINE.fired()
}

fn by_position(
    run: &mut Run,
    arguments: &[Argument],
    combine: impl Fn(&mut Run, Vec<Text>) -> Result<Text, Stop>,
) -> Result<Vec<Text>, Stop> {
    let (operands, length) = operands::side_by_side(run, arguments)?;
    let is_single = |operand: &Operand| operand.origin.is_some() && operand.values.len() == 1;
    let repeats = length > 1
        && operands.iter().any(is_single)
        && run.context.ask::<ShortOperand>() == ShortOperand::Repeat;
    let at = |position| {
        run.handle(operands.len())?;
        let value = |it: &Operand| it.at(if repeats && is_single(it) { 0 } else { position });
        combine(run, operands.iter().map(value).collect())
    };
    (0..length).map(at).collect()
}

fn from_the_left(run: &mut Run, operator: Operator, values: &[Text]) -> Result<Text, Stop> {
    let Some((first, rest)) = values.split_first() else { return Ok(Text::default()) };
    let mut total = number(run, first)?;
    for value in rest {
        let operand = number(run, value)?;
        if !is_defined(run, operator, operand)? {
            return Ok(Text::default());
        }
        total = apply(run, operator, total, operand)?;
    }
    Ok(total.to_string().into())
}

/// Exact if both are integers and the result is one of 64 bits, or else in doubles.
fn apply(run: &mut Run, operator: Operator, left: Number, right: Number) -> Result<Number, Stop> {
    let exact = |operation: fn(i64, i64) -> Option<i64>, inexact: f64| match (left, right) {
        (Integer(left), Integer(right)) => operation(left, right).map_or(Real(inexact), Integer),
        _ => Real(inexact),
    };
    let quotient = |left: i64, right| (left.checked_rem(right)? == 0).then(|| left / right);
    let result = match operator {
        Operator::Add => exact(i64::checked_add, left.real() + right.real()),
        Operator::Subtract => exact(i64::checked_sub, left.real() - right.real()),
        Operator::Multiply => exact(i64::checked_mul, left.real() * right.real()),
        Operator::Divide => exact(quotient, left.real() / right.real()),
        Operator::Modulus => remainder(run, left, right),
    };
    finite(run, result)
}

/// Of the operands without their fractions, with the divisor's sign.
fn remainder(run: &mut Run, dividend: Number, divisor: Number) -> Number {
    let mut wraps = |rest: f64| {
        rest * divisor.real() < 0.0 && run.context.ask::<ModulusSign>() == ModulusSign::Divisor
    };
    if let (Some(dividend), Some(divisor)) = (dividend.truncated(), divisor.truncated()) {
        let rest = dividend.wrapping_rem(divisor);
        return Integer(if wraps(rest as f64) { rest + divisor } else { rest });
    }
    let rest = dividend.real().trunc() % divisor.real().trunc();
    Real(if wraps(rest) { rest + divisor.real().trunc() } else { rest })
}

rule! {
    /// `squareroot` gives the root of each value, and leaves empty ones empty.
    Transition SQUARE_ROOT = "symlah/squareroot", section "Arithmetic functions",
    "r<squareroot a>  ⟶  r ⇐ (√v for v in ⟦a⟧)"
}
pub(super) fn square_root(run: &mut Run, result: Outlet, operand: &Argument) -> Step {
    let values = operands::read(run, operand)?.values.into_iter();
    let roots = values.map(|it| if it.is_empty() { Ok(it) } else { root(run, &it) });
    let roots = roots.collect::<Result<_, _>>()?;
    results::overwrite(run, result, roots)?;
    SQUARE_ROOT.fired()
}

rule! {
    /// The root of a negative number is an error.
    Transition NEGATIVE_ROOT = "symlah/negative-root", section "Arithmetic functions",
    "√v  ⟶  failed      if v < 0"
}
fn root(run: &Run, value: &str) -> Result<Text, Stop> {
    let radicand = number(run, value)?;
    if radicand.real() < 0.0 {
        return Err(NEGATIVE_ROOT.fail(run.span, format!("{radicand} has no square root")));
    }
    Ok(Real(radicand.real().sqrt()).to_string().into())
}

rule! {
    /// Outside `add`, an operand that is not a number is an error.
    Transition NOT_A_NUMBER = "symlah/not-a-number", section "Arithmetic functions",
    "u − v  ⟶  failed      if u or v is no number"
}
fn number(run: &Run, value: &str) -> Result<Number, Stop> {
    let fault = || format!("'{}' is not a number", abbreviate(value, 40));
    finite(run, Number::read(value).ok_or_else(|| NOT_A_NUMBER.fail(run.span, fault()))?)
}

rule! {
    /// A divisor of zero is an error; for `mod`, so is one that is zero without its fraction.
    Transition ZERO_DIVISOR = "symlah/zero-divisor", section "Arithmetic functions",
    "u ÷ 0  ⟶  failed"
}
fn is_defined(run: &mut Run, operator: Operator, operand: Number) -> Result<bool, Stop> {
    let is_zero = operator == Operator::Divide && operand.real() == 0.0
        || operator == Operator::Modulus && operand.truncated() == Some(0);
    if is_zero && run.context.ask::<ZeroDivisor>() == ZeroDivisor::Fail {
        return Err(ZERO_DIVISOR.fail(run.span, "the divisor is zero"));
    }
    Ok(!is_zero)
}

rule! {
    /// An operand or result that is too large for a double is an error.
    Transition OVERFLOW = "symlah/overflow", section "Arithmetic functions",
    "u × v  ⟶  failed      if u, v or the result is infinite"
}
fn finite(run: &Run, number: Number) -> Result<Number, Stop> {
    match number.real().is_finite() {
        true => Ok(number),
        false => Err(OVERFLOW.fail(run.span, "a number is too large")),
    }
}
