//! Evaluating operands: once, and from left to right.

use super::calls;
use crate::kernel::{Context, Span, Step, Stop};
use crate::rule;
use crate::symbolprose::machine::{Frame, State, Value};
use crate::symbolprose::questions::{InitialResult, UnboundAtom};
use crate::symbolprose::text::Leaf;

rule! {
    /// A string is its own value.
    Transition CONSTANT = "symbolprose/constant", section "3",
    "\"t\" ▷ K  ⟶  \"t\" ◁ K"
}
pub(super) fn constant(state: &mut State, leaf: Leaf) -> Step {
    state.give(Value::Leaf(leaf));
    CONSTANT.fired()
}

rule! {
    /// An assigned atom gives its value, which is not evaluated again.
    Transition LOOKUP = "symbolprose/lookup", section "2.2",
    "x ▷ K  ⟶  σ(x) ◁ K      if x ∈ σ"
}
pub(super) fn lookup(state: &mut State, value: Value) -> Step {
    state.give(value);
    LOOKUP.fired()
}

rule! {
    /// An atom that has not been assigned stands for itself.
    Transition UNBOUND = "symbolprose/unbound", section "2.2",
    "x ▷ K  ⟶  x ◁ K      if x ∉ σ and x ≠ RESULT"
}
pub(super) fn unbound(
    state: &mut State,
    expression: usize,
    variable: usize,
    context: &mut Context,
) -> Step {
    let (atom, span) =
        (state.graph().variables[variable].clone(), state.program.expressions[expression].span);
    let reading = if calls::is_naming(state) { UnboundAtom::Itself } else { context.ask() };
    state.give(Value::Leaf(match reading {
        UnboundAtom::Itself => atom,
        UnboundAtom::Nil => Leaf::atom("NIL"),
        UnboundAtom::Error => return Err(UNBOUND.fail(span, format!("{atom} has no value"))),
    }));
    UNBOUND.fired()
}

rule! {
    /// Until it is assigned, RESULT holds the atom NIL.
    Transition UNSET_RESULT = "symbolprose/unset-result", section "2.2",
    "RESULT ▷ K  ⟶  NIL ◁ K      if RESULT ∉ σ"
}
pub(super) fn unset_result(state: &mut State, expression: usize, context: &mut Context) -> Step {
    state.give(initial_result(state.program.expressions[expression].span, context)?);
    UNSET_RESULT.fired()
}

pub(super) fn initial_result(span: Span, context: &mut Context) -> Result<Value, Stop> {
    match context.ask() {
        InitialResult::Nil => Ok(Value::Leaf(Leaf::atom("NIL"))),
        InitialResult::EmptyList => Ok(Value::list(Vec::new())),
        InitialResult::Error => Err(UNSET_RESULT.fail(span, "RESULT has not been assigned")),
    }
}

/// Goes on with a list or a call whose first items have given `values`.
pub(super) fn items(
    state: &mut State,
    expression: usize,
    values: Vec<Value>,
    context: &mut Context,
) -> Step {
    match state.program.expressions[expression].form.items().get(values.len()) {
        Some(&item) => next_item(state, expression, values, item),
        None if calls::is_call(state, expression, &values, context) => {
            calls::call(state, expression, values, context)
        }
        None => list(state, values),
    }
}

rule! {
    /// The items of a list, and of a call, are evaluated from left to right.
    Transition NEXT_ITEM = "symbolprose/next-item", section "2.2",
    "(vs e es) ▷ K  ⟶  e ▷ (vs □ es) · K"
}
fn next_item(state: &mut State, expression: usize, values: Vec<Value>, item: usize) -> Step {
    state.evaluate(item, Frame::Items { expression, values });
    NEXT_ITEM.fired()
}

rule! {
    /// A list that is no call gives the list of its items' values.
    Transition LIST = "symbolprose/list", section "2.2",
    "(vs) ▷ K  ⟶  (vs) ◁ K      if it is not written as a call"
}
fn list(state: &mut State, values: Vec<Value>) -> Step {
    state.give(Value::list(values));
    LIST.fired()
}
