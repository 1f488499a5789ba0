//! Round brackets, and the items of any body.

use crate::cal::machine::{Frame, Object, State, Value};
use crate::cal::questions::RoundScope;
use crate::cal::syntax::Id;
use crate::kernel::{Context, Handle, Step};
use crate::rule;

rule! {
    /// A round bracket is evaluated at once. It sees every name in force, and its substitutions
    /// stay inside it.
    Transition ROUND = "cal/round", section "Value object",
    "(es) ▷ K  ⟶  es ▷ leave σ · K      in a new scope inside σ"
}
pub(super) fn round(state: &mut State, writes: bool, context: &mut Context) -> Step {
    open_scope(state, writes, context);
    go_on(state, state.at, 0);
    ROUND.fired()
}

/// A bracket that writes no name cannot tell a scope of its own from the one around it.
pub(super) fn open_scope(state: &mut State, writes: bool, context: &mut Context) {
    if writes && context.ask::<RoundScope>() == RoundScope::Own {
        let scope = state.heap.allocate(Object { outer: Some(state.scope), ..Object::default() });
        state.go_into(scope);
    }
}

/// Evaluates the items of a body from `position` on. A body without any gives `_`.
pub(super) fn go_on(state: &mut State, body: Id, position: usize) {
    match (state.code.item(body, position), state.code.item(body, position + 1)) {
        (Some(item), Some(_)) => state.evaluate_in(item, Frame::Sequence(body, position + 1)),
        (Some(last), None) => state.evaluate(last),
        (None, _) => state.give(Value::Nil),
    }
}

rule! {
    /// Items are evaluated in order, and only the value of the last is kept.
    Transition NEXT_ITEM = "cal/next-item", section "Value object",
    "v ◁ (□, es) · K  ⟶  es ▷ K"
}
pub(super) fn next_item(state: &mut State, body: Id, position: usize) -> Step {
    go_on(state, body, position);
    NEXT_ITEM.fired()
}

rule! {
    /// When a body has its value, the scope from before it is in force again.
    Transition LEAVE = "cal/leave", section "Object control",
    "v ◁ leave σ · K  ⟶  v ◁ K      in σ"
}
pub(super) fn leave(state: &mut State, scope: Handle, value: Value) -> Step {
    state.scope = scope;
    state.give(value);
    LEAVE.fired()
}
