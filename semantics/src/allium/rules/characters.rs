//! Arithmetic on characters.

use super::arithmetic::{exact, give_result};
use crate::allium::machine::{State, Value};
use crate::allium::questions::ShiftPastEnd;
use crate::allium::statics::{Bounds, ExpressionId, Shape};
use crate::allium::syntax::Operator;
use crate::kernel::{Context, Span, Step, Stop};
use crate::rule;

rule! {
    /// Two characters compute on their codes.
    Transition CODE_ARITHMETIC = "allium/code-arithmetic", section "3.1",
    "d ◁ (c ⊕ □) · K  ⟶  char(code(c) ⊕ code(d)) ◁ K"
}
pub(super) fn codes(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    sides: [i64; 2],
    context: &mut Context,
) -> Step {
    let span = state.program[at].span;
    let result = character(exact(operator, sides, span, context)?, span)?;
    give_result(state, at, result, context)?;
    CODE_ARITHMETIC.fired()
}

rule! {
    /// A shifted character rotates within the run of consecutive options that holds it, or within
    /// ASCII if none does.
    Transition SHIFT = "allium/shift", section "4.1",
    "n ◁ (c ± □) · K  ⟶  char(lo + (code(c) ± n − lo) mod (hi − lo + 1)) ◁ K      c in lo … hi"
}
pub(super) fn shift(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    sides: [Value; 2],
    context: &mut Context,
) -> Step {
    let (code, expression) = (sides[0].integer()?, &state.program[at]);
    let sum = exact(operator, [code, sides[1].integer()?], expression.span, context)?;
    let Shape::Char(bounds) = &state.program[expression.of].shape else {
        return Err(Stop::stuck("a shift is not of a Char kind"));
    };
    let (low, high) = bounds.run_of(code).unwrap_or((0, 127));
    let is_past_end = !(low.into()..=high.into()).contains(&sum);
    let shifted = match if is_past_end { context.ask() } else { ShiftPastEnd::Sum } {
        ShiftPastEnd::Sum => sum,
        ShiftPastEnd::Options if bounds.contains(code) => through_options(bounds, code, sum),
        _ => rotate(sum, (low, high)),
    };
    give_result(state, at, character(shifted, expression.span)?, context)?;
    SHIFT.fired()
}

/// The number from `low` to `high` that is congruent to `value`.
pub fn rotate(value: i128, (low, high): (i64, i64)) -> i128 {
    let (low, high) = (i128::from(low), i128::from(high));
    low + (value - low).rem_euclid(high - low + 1)
}

fn through_options(bounds: &Bounds<i64>, code: i64, sum: i128) -> i128 {
    let options: Vec<_> = bounds.runs().iter().flat_map(|&(low, high)| low..=high).collect();
    let rank = options.partition_point(|option| *option < code) as i128;
    options[(rank + sum - i128::from(code)).rem_euclid(options.len() as i128) as usize].into()
}

rule! {
    /// It is an error for a character to get a code outside ASCII.
    Transition NOT_ASCII = "allium/not-ascii", section "3.2",
    "char(n)  ⟶  error      unless 0 ≤ n ≤ 127"
}
pub(super) fn character(code: i128, span: Span) -> Result<Value, Stop> {
    let outside = || NOT_ASCII.fail(span, format!("{code} is not the code of an ASCII character"));
    u8::try_from(code).ok().filter(u8::is_ascii).map(Value::Char).ok_or_else(outside)
}
