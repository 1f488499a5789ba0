//! Conversions. `⇒T` stands for the `tycon` that the checker chose.

use super::arithmetic::to_int;
use super::characters::character;
use super::stores::OUT_OF_RANGE;
use crate::allium::machine::{Control, Converting, Frame, State, Value};
use crate::allium::questions::Rounding;
use crate::allium::statics::{ExpressionId, Kind, Method, TypeId};
use crate::kernel::{Context, Span, Step, Stop};
use crate::rule;

pub(super) fn convert(state: &mut State, converting: Converting, value: Value) -> Step {
    match state.program[converting.conversion].method {
        Method::Same => same(state, converting, value),
        Method::Formula(it) => formula(state, converting, it, value),
        Method::Parts(_) => parts(state, converting, Box::new((value, Vec::new()))),
    }
}

rule! {
    /// A truth value or a reference converts to itself.
    Transition CONVERT_SAME = "allium/convert-same", section "3.4.2",
    "v ◁ (□ ⇒T) · K  ⟶  v ◁ K"
}
fn same(state: &mut State, converting: Converting, value: Value) -> Step {
    state.control = Control::Return(value, state.program[converting.conversion].target);
    CONVERT_SAME.fired()
}

rule! {
    /// A number or character converts by the formula, which is computed in Dec if either type or
    /// any literal is decimal, and else in Int.
    Transition CONVERT_FORMULA = "allium/convert-formula", section "1.5",
    "v ◁ (□ ⇒T) · K  ⟶  formula ▷ narrow(□, T) · K      with the source as v, or its code"
}
fn formula(state: &mut State, converting: Converting, formula: ExpressionId, value: Value) -> Step {
    state.source = Some(match (state.program[formula].of, value) {
        (_, decimal @ Value::Dec(_)) => decimal,
        (TypeId::DEC, whole) => Value::Dec(whole.integer()? as f64),
        (_, whole) => Value::Int(whole.integer()?),
    });
    state.evaluate(formula, Frame::Narrow(converting));
    CONVERT_FORMULA.fired()
}

rule! {
    /// In a formula, the name of the source type stands for the value that is converted.
    Transition SOURCE = "allium/source", section "1.5",
    "U ▷ K  ⟶  the source ◁ K"
}
pub(super) fn source(state: &mut State, at: ExpressionId) -> Step {
    state.give(state.source.clone().ok_or_else(|| Stop::stuck("no formula is running"))?, at);
    SOURCE.fired()
}

rule! {
    /// The value of a formula is truncated for an Int or Char kind, and checked if it is stored.
    Transition NARROW = "allium/narrow", section "1.5",
    "x ◁ narrow(□, T) · K  ⟶  trunc(x) ◁ check(□, T) · K"
}
pub(super) fn narrow(
    state: &mut State,
    converting: Converting,
    value: &Value,
    context: &mut Context,
) -> Step {
    let (of, span) =
        (state.program[converting.conversion].target, state.program[converting.at].span);
    let result = match state.program[of].kind() {
        Kind::Int => Value::Int(to_int(whole(value, span, context)?, span, context)?),
        Kind::Char => character(whole(value, span, context)?, span)?,
        _ => value.clone(),
    };
    if converting.is_checked && state.program[of].is_bounded() {
        state.frames.push(Frame::Check(converting.at, of));
    }
    state.control = Control::Return(result, of);
    NARROW.fired()
}

fn whole(value: &Value, span: Span, context: &mut Context) -> Result<i128, Stop> {
    let &Value::Dec(value) = value else { return value.integer().map(i128::from) };
    match if value.fract() == 0.0 { Rounding::Truncate } else { context.ask() } {
        Rounding::Truncate => Ok(value as i128),
        Rounding::Nearest => Ok(value.round() as i128),
        Rounding::Fail => Err(OUT_OF_RANGE.fail(span, format!("{value} is not a whole number"))),
    }
}

rule! {
    /// The parts of a tuple or array convert one after another; one of the right type is copied.
    Transition CONVERT_PART = "allium/convert-part", section "3.4.2",
    "⟨ws, v, vs⟩ ⇒T ▷ K  ⟶  v ◁ (□ ⇒Tᵢ) · ⟨ws, □, vs⟩ · K"
}
pub(super) fn parts(
    state: &mut State,
    converting: Converting,
    parts: Box<(Value, Vec<Value>)>,
) -> Step {
    let (conversion, position) = (&state.program.clone()[converting.conversion], parts.1.len());
    let (Method::Parts(each), Some(next)) = (&conversion.method, parts.0.items().get(position))
    else {
        return converted(state, conversion.target, parts.1);
    };
    let of = state.program[conversion.source].part(position).unwrap_or_default();
    state.control = Control::Return(next.clone(), of);
    state.frames.push(Frame::Parts(converting, parts));
    if let Some(conversion) = each[position.min(each.len() - 1)] {
        state.frames.push(Frame::Convert(Converting { conversion, ..converting }));
    }
    CONVERT_PART.fired()
}

rule! {
    /// The converted parts make up the result.
    Transition CONVERTED = "allium/converted", section "3.4.2",
    "⟨ws⟩ ⇒T ▷ K  ⟶  ⟨ws⟩ ◁ K      when every part is converted"
}
fn converted(state: &mut State, of: TypeId, parts: Vec<Value>) -> Step {
    state.control = Control::Return(state.build(parts, of), of);
    CONVERTED.fired()
}
