//! The order of evaluation.

use crate::kernel::Step;
use crate::rule;
use crate::sympl::machine::{Frame, Site, State};
use crate::sympl::statics::Body;

rule! {
    /// The operands of a call, an operator or a member access are evaluated from left to right.
    Transition OPERAND = "sympl/operand", section "21.4.1",
    "(op vs e es) ▷ K  ⟶  e ▷ (op vs □ es) · K"
}
#[inline]
pub(super) fn operand(state: &mut State, next: Site, rest: Frame) -> Step {
    state.evaluate(next, rest);
    OPERAND.fired()
}

rule! {
    /// A block runs its body, whose value is that of its last expression.
    Transition BLOCK = "sympl/block", section "21.1",
    "(block e es) ▷ K  ⟶  e ▷ (□; es) · K"
}
pub(super) fn block(state: &mut State, body: Body) -> Step {
    state.run(body);
    BLOCK.fired()
}

rule! {
    /// The value of an expression that is not the last of its body is dropped.
    Transition SEQUENCE = "sympl/sequence", section "21.1",
    "v ◁ (□; es) · K  ⟶  es ▷ K"
}
pub(super) fn next(state: &mut State, rest: Body) -> Step {
    state.run(rest);
    SEQUENCE.fired()
}
