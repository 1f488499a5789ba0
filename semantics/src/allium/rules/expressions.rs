//! Constants, lists, `?:`, and the order of operands.

use crate::allium::machine::{Control, Frame, State, Value};
use crate::allium::statics::{Constant, ExpressionId, Form};
use crate::kernel::{Context, Step};
use crate::rule;

rule! {
    /// A literal is its value.
    Transition CONSTANT = "allium/constant", section "2.4",
    "l ▷ K  ⟶  value(l) ◁ K"
}
pub(super) fn constant(state: &mut State, at: ExpressionId, constant: &Constant) -> Step {
    state.give(constant.into(), at);
    CONSTANT.fired()
}

rule! {
    /// The leftmost operand is evaluated first.
    Transition FIRST_OPERAND = "allium/first-operand", section "2.2",
    "op(e, …) ▷ K  ⟶  e ▷ op(□, …) · K"
}
pub(super) fn operand(state: &mut State, operand: ExpressionId, frame: Frame) -> Step {
    state.evaluate(operand, frame);
    FIRST_OPERAND.fired()
}

rule! {
    /// The right operand is evaluated after the left.
    Transition SECOND_OPERAND = "allium/second-operand", section "2.2",
    "v ◁ (□ ⊕ e) · K  ⟶  e ▷ (v ⊕ □) · K"
}
pub(super) fn second_operand(
    state: &mut State,
    at: ExpressionId,
    left: Value,
    right: ExpressionId,
) -> Step {
    state.evaluate(right, Frame::Second(at, left));
    SECOND_OPERAND.fired()
}

rule! {
    /// The items of a list are evaluated from left to right.
    Transition LIST_ITEM = "allium/list-item", section "1.5",
    "(vs, e, es) ▷ K  ⟶  e ▷ (vs, □, es) · K"
}
pub(super) fn items(state: &mut State, at: ExpressionId, values: Vec<Value>) -> Step {
    match &state.program[at].form {
        Form::List(items) if values.len() < items.len() => {
            state.evaluate(items[values.len()], Frame::Items(at, values));
            LIST_ITEM.fired()
        }
        _ => list(state, at, values),
    }
}

rule! {
    /// A list of values is a tuple or an array.
    Transition LIST = "allium/list", section "1.5",
    "(v₁, …, vₙ) ▷ K  ⟶  ⟨v₁, …, vₙ⟩ ◁ K"
}
fn list(state: &mut State, at: ExpressionId, values: Vec<Value>) -> Step {
    let whole = state.build(values, state.program[at].of);
    state.give(whole, at);
    LIST.fired()
}

rule! {
    /// The default of a static array has the default of its element type at every index.
    Transition REPEAT = "allium/repeat", section "3.4.2",
    "v ◁ default(□[n]) · K  ⟶  ⟨v, …, v⟩ ◁ K"
}
pub(super) fn repeat(
    state: &mut State,
    at: ExpressionId,
    item: Value,
    count: u64,
    context: &Context,
) -> Step {
    let count = usize::try_from(count).unwrap_or(usize::MAX);
    context.reserve_items::<Value>([count])?;
    let whole = state.build(vec![item; count], state.program[at].of);
    state.give(whole, at);
    REPEAT.fired()
}

rule! {
    /// A true test selects the first branch of `?:`.
    Transition CHOOSE_TRUE = "allium/choose-true", section "2.2",
    "true ◁ (□ ? a : b) · K  ⟶  a ▷ K"
}
pub(super) fn choose_true(state: &mut State, then: ExpressionId) -> Step {
    state.control = Control::Evaluate(then);
    CHOOSE_TRUE.fired()
}

rule! {
    /// A false test selects the second branch of `?:`.
    Transition CHOOSE_FALSE = "allium/choose-false", section "2.2",
    "false ◁ (□ ? a : b) · K  ⟶  b ▷ K"
}
pub(super) fn choose_false(state: &mut State, otherwise: ExpressionId) -> Step {
    state.control = Control::Evaluate(otherwise);
    CHOOSE_FALSE.fired()
}
