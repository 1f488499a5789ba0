//! if, and, or and not. Every value but nil and false is true.

use crate::kernel::Step;
use crate::rule;
use crate::sympl::machine::{Control, FALSE, Frame, Site, State, Value};

rule! {
    /// if, and and or first evaluate only their first operand.
    Transition TEST = "sympl/test", section "21.4.2",
    "(op e es) ▷ K  ⟶  e ▷ (op □ es) · K      for op in if, and, or"
}
pub(super) fn test(state: &mut State, test: Site, choice: Frame) -> Step {
    state.evaluate(test, choice);
    TEST.fired()
}

rule! {
    /// A true test selects the first branch.
    Transition IF_TRUE = "sympl/if-true", section "21.4.2",
    "v ◁ (if □ a [b]) · K  ⟶  a ▷ K      if v is true"
}
pub(super) fn if_true(state: &mut State, then: Site) -> Step {
    state.control = Control::Evaluate(then);
    IF_TRUE.fired()
}

rule! {
    /// nil or false selects the second branch.
    Transition IF_FALSE = "sympl/if-false", section "21.4.2",
    "v ◁ (if □ a b) · K  ⟶  b ▷ K      if v is nil or false"
}
pub(super) fn if_false(state: &mut State, otherwise: Site) -> Step {
    state.control = Control::Evaluate(otherwise);
    IF_FALSE.fired()
}

rule! {
    /// Without a second branch, nil or false gives false.
    Transition IF_WITHOUT_ELSE = "sympl/if-without-else", section "21.4.2",
    "v ◁ (if □ a) · K  ⟶  false ◁ K      if v is nil or false"
}
pub(super) fn if_without_else(state: &mut State) -> Step {
    state.give(FALSE);
    IF_WITHOUT_ELSE.fired()
}

rule! {
    /// After a true operand, and has the value of the other, even if that is nil.
    Transition AND_TRUE = "sympl/and-true", section "21.5",
    "v ◁ (and □ b) · K  ⟶  b ▷ K      if v is true"
}
pub(super) fn and_true(state: &mut State, right: Site) -> Step {
    state.control = Control::Evaluate(right);
    AND_TRUE.fired()
}

rule! {
    /// After nil or false, and is false and skips its second operand.
    Transition AND_FALSE = "sympl/and-false", section "21.5",
    "v ◁ (and □ b) · K  ⟶  false ◁ K      if v is nil or false"
}
pub(super) fn and_false(state: &mut State) -> Step {
    state.give(FALSE);
    AND_FALSE.fired()
}

rule! {
    /// or has the value of its first true operand.
    Transition OR_TRUE = "sympl/or-true", section "21.5",
    "v ◁ (or … □ …) · K  ⟶  v ◁ K      if v is true"
}
pub(super) fn or_true(state: &mut State, value: Value) -> Step {
    state.give(value);
    OR_TRUE.fired()
}

rule! {
    /// After nil or false, or evaluates its second operand.
    Transition OR_NEXT = "sympl/or-next", section "21.5",
    "v ◁ (or □ b) · K  ⟶  b ▷ (or false □) · K      if v is nil or false"
}
pub(super) fn or_next(state: &mut State, right: Site) -> Step {
    state.evaluate(right, Frame::OrLast);
    OR_NEXT.fired()
}

rule! {
    /// With no true operand, or is false and never nil.
    Transition OR_FALSE = "sympl/or-false", section "21.5",
    "v ◁ (or false □) · K  ⟶  false ◁ K      if v is nil or false"
}
pub(super) fn or_false(state: &mut State) -> Step {
    state.give(FALSE);
    OR_FALSE.fired()
}

rule! {
    /// not is true of nil and false, and false of everything else.
    Transition NOT = "sympl/not", section "21.5",
    "(not v) ▷ K  ⟶  (v is nil or false) ◁ K"
}
pub(super) fn not(state: &mut State, value: Value) -> Step {
    state.give(!value.is_true());
    NOT.fired()
}
