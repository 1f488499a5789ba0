//! Arithmetic on numbers.

use super::stores::{is_option, out_of_range};
use crate::allium::machine::{State, Value};
use crate::allium::questions::{Closure, Division, Overflow};
use crate::allium::statics::ExpressionId;
use crate::allium::syntax::Operator;
use crate::kernel::{Context, Span, Step, Stop};
use crate::rule;

rule! {
    /// Integers compute exactly. A quotient is truncated, and a remainder has the dividend's sign.
    Transition INTEGER_ARITHMETIC = "allium/integer-arithmetic", section "3.1",
    "b ◁ (a ⊕ □) · K  ⟶  a ⊕ b ◁ K      if −2⁶³ ≤ a ⊕ b < 2⁶³"
}
pub(super) fn integers(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    sides: [i64; 2],
    context: &mut Context,
) -> Step {
    let span = state.program[at].span;
    let result = to_int(exact(operator, sides, span, context)?, span, context)?;
    give_result(state, at, Value::Int(result), context)?;
    INTEGER_ARITHMETIC.fired()
}

pub(super) fn exact(
    operator: Operator,
    sides: [i64; 2],
    span: Span,
    context: &mut Context,
) -> Result<i128, Stop> {
    let [left, right] = sides.map(i128::from);
    Ok(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        _ if right == 0 => return Err(zero_divisor(span)),
        _ => {
            // The readings differ only where the remainder and the divisor have opposite signs.
            let is_open = (left % right) * right < 0;
            let quotient = left / right - i128::from(is_open && Division::Floor == context.ask());
            if operator == Operator::Divide { quotient } else { left - quotient * right }
        }
    })
}

rule! {
    /// Decimals compute in IEEE 754 binary64. A remainder has the dividend's sign.
    Transition DECIMAL_ARITHMETIC = "allium/decimal-arithmetic", section "3.1",
    "y ◁ (x ⊕ □) · K  ⟶  round(x ⊕ y) ◁ K      if that is finite"
}
pub(super) fn decimals(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    [left, right]: [f64; 2],
    context: &mut Context,
) -> Step {
    let span = state.program[at].span;
    let result = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        _ if right == 0.0 => return Err(zero_divisor(span)),
        Operator::Divide => left / right,
        _ => left % right,
    };
    give_result(state, at, Value::Dec(finite(result, span)?), context)?;
    DECIMAL_ARITHMETIC.fired()
}

rule! {
    /// `-` changes the sign of a number.
    Transition NEGATE = "allium/negate", section "4.1",
    "a ◁ (-□) · K  ⟶  −a ◁ K"
}
pub(super) fn negate(
    state: &mut State,
    at: ExpressionId,
    value: &Value,
    context: &mut Context,
) -> Step {
    let result = match value {
        Value::Dec(value) => Value::Dec(-value),
        _ => Value::Int(to_int(-i128::from(value.integer()?), state.program[at].span, context)?),
    };
    give_result(state, at, result, context)?;
    NEGATE.fired()
}

/// `v ◁ K` for the result of an operator, which need not lie within the bounds of its type.
pub(super) fn give_result(
    state: &mut State,
    at: ExpressionId,
    result: Value,
    context: &mut Context,
) -> Result<(), Stop> {
    let of = state.program[at].of;
    if !is_option(&state.program[of], &result) && Closure::Results == context.ask() {
        return Err(out_of_range(state, at, of, &result));
    }
    state.give(result, at);
    Ok(())
}

rule! {
    /// It is an error to divide by zero, in Dec too.
    Transition ZERO_DIVISOR = "allium/zero-divisor", section "3.1",
    "0 ◁ (a / □) · K  ⟶  error      and likewise %"
}
fn zero_divisor(span: Span) -> Stop {
    ZERO_DIVISOR.fail(span, "the divisor is zero")
}

rule! {
    /// It is an error for an integer result not to fit in 64 signed bits.
    Transition OVERFLOW = "allium/overflow", section "3.2",
    "b ◁ (a ⊕ □) · K  ⟶  error      unless −2⁶³ ≤ a ⊕ b < 2⁶³"
}
pub(super) fn to_int(exact: i128, span: Span, context: &mut Context) -> Result<i64, Stop> {
    match i64::try_from(exact) {
        Ok(result) => Ok(result),
        Err(_) if Overflow::Wrap == context.ask() => Ok(exact as i64),
        Err(_) => Err(OVERFLOW.fail(span, "the result does not fit in the 64 bits of an Int")),
    }
}

rule! {
    /// It is an error for a decimal result to be infinite.
    Transition NOT_FINITE = "allium/not-finite", section "3.2",
    "y ◁ (x ⊕ □) · K  ⟶  error      if round(x ⊕ y) is infinite"
}
fn finite(result: f64, span: Span) -> Result<f64, Stop> {
    let too_large = || NOT_FINITE.fail(span, "the result is too large for a Dec");
    result.is_finite().then_some(result).ok_or_else(too_large)
}
