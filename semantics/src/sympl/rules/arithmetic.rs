//! `+`, `-`, `*` and `/`.

use super::exceptions::raise;
use crate::kernel::{Context, Step};
use crate::rule;
use crate::sympl::library::Scalar::{Double, Integer};
use crate::sympl::library::{Class, Object, Runtime};
use crate::sympl::machine::Value::{self, Plain};
use crate::sympl::machine::{Site, State};
use crate::sympl::messages;
use crate::sympl::questions::{Division, MixedNumbers, Overflow, StringAddition};
use crate::sympl::statics::Operator;

pub(super) fn apply(
    state: &mut State,
    site: Site,
    operator: Operator,
    operands: [Value; 2],
    context: &mut Context,
) -> Step {
    match promoted(operands, context) {
        [Plain(Integer(_)), Plain(Integer(0))] if operator == Operator::Divide => {
            by_zero(state, site)
        }
        [Plain(Integer(left)), Plain(Integer(right))] => {
            match exact(operator, left.into(), right.into(), context) {
                result if is_kept(operator, result, context) => integer(state, result),
                result => overflow(state, site, result),
            }
        }
        [Plain(Double(left)), Plain(Double(right))] => double(state, operator, left, right),
        _ if operator == Operator::Add && are_joined(state, operands, context) => {
            join(state, operands, context)
        }
        _ => operand_types(state, site, operands, messages::ARITHMETIC),
    }
}

/// The operands, with an integer beside a double converted if the reading says so.
#[inline]
pub(super) fn promoted(operands: [Value; 2], context: &mut Context) -> [Value; 2] {
    let doubles = match operands {
        [Plain(Integer(left)), Plain(Double(right))] => [left.into(), right],
        [Plain(Double(left)), Plain(Integer(right))] => [left, right.into()],
        _ => return operands,
    };
    match context.ask() {
        MixedNumbers::Fail => operands,
        MixedNumbers::Promote => doubles.map(|it| Plain(Double(it))),
    }
}

fn exact(operator: Operator, left: i64, right: i64, context: &mut Context) -> i64 {
    match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => {
            let is_rounded_up = (left % right).signum() == -right.signum();
            left / right - i64::from(is_rounded_up && context.ask::<Division>() == Division::Floor)
        }
    }
}

fn is_kept(operator: Operator, result: i64, context: &mut Context) -> bool {
    i32::try_from(result).is_ok()
        || operator != Operator::Divide && context.ask::<Overflow>() == Overflow::Wrap
}

rule! {
    /// Arithmetic on two integers keeps the low 32 bits, and division rounds towards zero.
    Transition INTEGER_ARITHMETIC = "sympl/integer-arithmetic", section "21.5",
    "(⊕ m n) ▷ K  ⟶  the low 32 bits of m ⊕ n ◁ K"
}
fn integer(state: &mut State, exact: i64) -> Step {
    state.give(Integer(exact as i32));
    INTEGER_ARITHMETIC.fired()
}

rule! {
    /// It is an error to divide an integer by zero.
    Transition DIVIDE_BY_ZERO = "sympl/divide-by-zero", section "21.5",
    "(/ m 0) ▷ K  ⟶  raise DivideByZeroException"
}
fn by_zero(state: &mut State, site: Site) -> Step {
    raise(state, &DIVIDE_BY_ZERO, site, Class::DivideByZero, messages::DIVIDE_BY_ZERO.into())
}

rule! {
    /// It is an error if a quotient does not fit in 32 bits.
    Transition OVERFLOW = "sympl/overflow", section "21.3",
    "(/ -2147483648 -1) ▷ K  ⟶  raise OverflowException"
}
fn overflow(state: &mut State, site: Site, exact: i64) -> Step {
    raise(state, &OVERFLOW, site, Class::Overflow, messages::overflow(exact))
}

rule! {
    /// Arithmetic on two doubles follows IEEE 754 and never fails.
    Transition DOUBLE_ARITHMETIC = "sympl/double-arithmetic", section "21.3",
    "(⊕ x y) ▷ K  ⟶  x ⊕ y ◁ K"
}
fn double(state: &mut State, operator: Operator, left: f64, right: f64) -> Step {
    state.give(Double(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
    }));
    DOUBLE_ARITHMETIC.fired()
}

fn are_joined(state: &State, operands: [Value; 2], context: &mut Context) -> bool {
    operands.iter().all(|it| state.store.string(*it).is_some())
        && context.ask::<StringAddition>() == StringAddition::Concatenate
}

rule! {
    /// Under one reading, the sum of two strings is a new string that joins them.
    Transition JOIN_STRINGS = "sympl/join-strings", section "21.5",
    "(+ s t) ▷ K  ⟶  st ◁ K      if sympl.string-addition = concatenate"
}
fn join(state: &mut State, operands: [Value; 2], context: &mut Context) -> Step {
    let parts = operands.map(|it| state.store.string(it).unwrap_or_default());
    context.reserve(parts.iter().map(|part| size_of_val(*part)).sum())?;
    let joined = state.store.allocate(Object::String(parts.concat()));
    state.give(joined);
    JOIN_STRINGS.fired()
}

rule! {
    /// It is an error to give an operator values that it has no meaning for.
    Transition OPERAND_TYPES = "sympl/operand-types", section "21.5",
    "(⊕ v w) ▷ K  ⟶  raise InvalidOperationException      if no other rule applies"
}
pub(super) fn operand_types(
    state: &mut State,
    site: Site,
    operands: [Value; 2],
    need: &str,
) -> Step {
    let message = messages::unfit(&state.store, need, &operands);
    raise(state, &OPERAND_TYPES, site, Class::InvalidOperation, message)
}
