//! The five operators. `⊕` stands for any of them.

use crate::cal::machine::{Body, Frame, Object, State, Value, show};
use crate::cal::questions::{BadOperand, IntegerDivision, NilOperand, Overflow};
use crate::cal::syntax::{Id, Level, Operator, Side};
use crate::kernel::{Context, Step, Stop};
use crate::rule;

rule! {
    /// The left operand is evaluated first.
    Transition LEFT_OPERAND = "cal/left-operand", section "Evaluation strategy",
    "e₁ ⊕ e₂ ▷ K  ⟶  e₁ ▷ (□ ⊕ e₂) · K"
}
pub(super) fn left(state: &mut State, operator: Operator, left: Id, right: Id) -> Step {
    state.evaluate_in(left, Frame::Left(operator, right));
    LEFT_OPERAND.fired()
}

rule! {
    /// The right operand is evaluated second.
    Transition RIGHT_OPERAND = "cal/right-operand", section "Evaluation strategy",
    "v ◁ (□ ⊕ e) · K  ⟶  e ▷ (v ⊕ □) · K"
}
pub(super) fn right(state: &mut State, operator: Operator, left: Value, right: Id) -> Step {
    state.evaluate_in(right, Frame::Operate(Side::Left, operator, left));
    RIGHT_OPERAND.fired()
}

pub(super) fn operate(
    state: &mut State,
    operator: Operator,
    left: Value,
    right: Value,
    context: &mut Context,
) -> Step {
    use Value::{Character, Formula, Integer, List, Nil};
    let divides = matches!(operator, Operator::Divide | Operator::Remainder);
    match (left, right, as_float(left).zip(as_float(right))) {
        (Nil, other, _) | (other, Nil, _) => nil_operand(state, other, context),
        (_, _, Some((_, 0.0))) if divides => division_by_zero(state),
        (Integer(left), Integer(right), _) => {
            integers(state, operator, left.into(), right.into(), context)
        }
        (_, _, Some((left, right))) => floats(state, operator, left, right),
        (List(_), _, _) | (_, List(_), _) | (Character(_), Character(_), _)
            if operator == Operator::Add =>
        {
            join(state, [left, right], context)
        }
        (Formula(_), _, _) | (_, Formula(_), _) => formula(state, operator, left, right, context),
        _ => invalid_operand(state, context),
    }
}

fn as_float(value: Value) -> Option<f64> {
    match value {
        Value::Integer(number) => Some(number as f64),
        Value::Float(number) => Some(number),
        _ => None,
    }
}

rule! {
    /// Two integers give the exact integer. A quotient is rounded towards zero, and a remainder has
    /// the sign of the dividend.
    Transition INTEGERS = "cal/integers", section "Literal values",
    "n ◁ (m ⊕ □) · K  ⟶  m ⊕ n ◁ K"
}
fn integers(
    state: &mut State,
    operator: Operator,
    left: i128,
    right: i128,
    context: &mut Context,
) -> Step {
    let exact = match (operator, rounding(operator, left, right, context)) {
        (Operator::Add, _) => left + right,
        (Operator::Subtract, _) => left - right,
        (Operator::Multiply, _) => left * right,
        (Operator::Divide, IntegerDivision::Real) => {
            return floats(state, operator, left as f64, right as f64);
        }
        (Operator::Divide, IntegerDivision::Floor) => left / right - 1,
        (Operator::Remainder, IntegerDivision::Floor) => left % right + right,
        (Operator::Divide, _) => left / right,
        (Operator::Remainder, _) => left % right,
    };
    if i64::try_from(exact).is_err() && context.ask::<Overflow>() == Overflow::Error {
        return overflow(state);
    }
    state.give(Value::Integer(exact as i64));
    INTEGERS.fired()
}

/// The reading that decides an inexact division. Rounding down matters only below zero.
fn rounding(operator: Operator, left: i128, right: i128, context: &mut Context) -> IntegerDivision {
    let is_negative = left.signum() != right.signum();
    let matters = operator == Operator::Divide || operator == Operator::Remainder && is_negative;
    match (matters && left % right != 0).then(|| context.ask()) {
        Some(IntegerDivision::Floor) if is_negative => IntegerDivision::Floor,
        Some(IntegerDivision::Real) => IntegerDivision::Real,
        _ => IntegerDivision::Truncate,
    }
}

rule! {
    /// If either number is a float, both are taken as binary64 floats.
    Transition FLOATS = "cal/floats", section "Literal values",
    "b ◁ (a ⊕ □) · K  ⟶  float(a) ⊕ float(b) ◁ K"
}
fn floats(state: &mut State, operator: Operator, left: f64, right: f64) -> Step {
    let result = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
        Operator::Remainder => left % right,
    };
    if !result.is_finite() {
        return overflow(state);
    }
    state.give(Value::Float(result));
    FLOATS.fired()
}

rule! {
    /// It is an error for a result not to fit in 64 bits.
    Transition OVERFLOW = "cal/overflow", section "Literal values",
    "b ◁ (a ⊕ □) · K  ⟶  error overflow      if a ⊕ b is out of range"
}
fn overflow(state: &mut State) -> Step {
    state.raise("overflow");
    OVERFLOW.fired()
}

rule! {
    /// It is an error to divide a number by zero, or to take that remainder.
    Transition DIVISION_BY_ZERO = "cal/division-by-zero", section "Literal values",
    "0 ◁ (a / □) · K  ⟶  error division by zero"
}
fn division_by_zero(state: &mut State) -> Step {
    state.raise("division by zero");
    DIVISION_BY_ZERO.fired()
}

rule! {
    /// `+` joins two characters, or a list and anything. What is no list counts as one element.
    Transition JOIN = "cal/join", section "Value object",
    "`(ws) ◁ (`(vs) + □) · K  ⟶  `(vs, ws) ◁ K"
}
fn join(state: &mut State, halves: [Value; 2], context: &Context) -> Step {
    let lengths = halves.map(|half| match half.handle().map(|it| &state.heap[it].body) {
        Some(Body::Elements(values)) => values.len(),
        Some(Body::Joined(_, length)) => *length,
        _ => 1,
    });
    // The halves are shared, so only this makes repeated doubling meet the limit.
    context.reserve_items::<Value>(lengths)?;
    let joined = match (lengths, halves) {
        ([0, _], [_, list @ Value::List(_)]) | ([_, 0], [list @ Value::List(_), _]) => list,
        ([left, right], _) => {
            Value::List(state.heap.allocate(Object::of(Body::Joined(halves.into(), left + right))))
        }
    };
    state.give(joined);
    JOIN.fired()
}

rule! {
    /// It is an error for an operand to be `_`.
    Transition NIL_OPERAND = "cal/nil-operand", section "Special symbols",
    "_ ◁ (v ⊕ □) · K,  v ◁ (_ ⊕ □) · K  ⟶  error undefined"
}
fn nil_operand(state: &mut State, other: Value, context: &mut Context) -> Step {
    match context.ask() {
        NilOperand::Error => state.raise("undefined"),
        NilOperand::Ignored => state.give(other),
    }
    NIL_OPERAND.fired()
}

rule! {
    /// Any other operands are an error, lazy and bracketed transient objects among them.
    Transition INVALID_OPERAND = "cal/invalid-operand", section "Literal values",
    "w ◁ (v ⊕ □) · K  ⟶  error invalid operand"
}
fn invalid_operand(state: &mut State, context: &mut Context) -> Step {
    match context.ask() {
        BadOperand::Error => state.raise("invalid operand"),
        BadOperand::Nil => state.give(Value::Nil),
    }
    INVALID_OPERAND.fired()
}

rule! {
    /// Where unbound names are inert, arithmetic on one gives the formula.
    Transition FORMULA = "cal/formula", section "Context application",
    "w ◁ (v ⊕ □) · K  ⟶  v ⊕ w ◁ K      if v or w is a formula"
}
fn formula(
    state: &mut State,
    operator: Operator,
    left: Value,
    right: Value,
    context: &mut Context,
) -> Step {
    let mut operand = |value: Value, level: Level| -> Result<String, Stop> {
        let text = show(state, value, Some(context))?;
        let body = value.handle().map(|it| &state.heap[it].body);
        Ok(if matches!(body, Some(Body::Formula(_, own)) if *own < level) {
            format!("({text})")
        } else {
            text
        })
    };
    let (left, right) = (operand(left, operator.level())?, operand(right, operator.right_level())?);
    let text = format!("{left} {} {right}", operator.sign());
    let formula = state.heap.allocate(Object::of(Body::Formula(text.into(), operator.level())));
    state.give(Value::Formula(formula));
    FORMULA.fired()
}
