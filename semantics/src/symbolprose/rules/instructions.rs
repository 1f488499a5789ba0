//! ASGN and TEST.

use crate::kernel::{Context, Step};
use crate::rule;
use crate::symbolprose::machine::{Control, Frame, State, Value};
use crate::symbolprose::number;
use crate::symbolprose::questions::{AtomAndString, NumberEquality};
use crate::symbolprose::text::Leaf;

rule! {
    /// An assignment first evaluates its second operand.
    Transition ASSIGN_START = "symbolprose/assign-start", section "2.2",
    "(ASGN x e) is → n  ⟶  e ▷ (ASGN x □)"
}
pub(super) fn assign_start(state: &mut State, variable: usize, value: usize) -> Step {
    state.evaluate(value, Frame::Assign(variable));
    ASSIGN_START.fired()
}

rule! {
    /// The variable takes the value, and the edge goes on.
    Transition ASSIGN = "symbolprose/assign", section "2.2",
    "v ◁ (ASGN x □)  ⟶  is → n      with σ[x ↦ v]"
}
pub(super) fn assign(state: &mut State, variable: usize, value: Value) -> Step {
    state.current.variables[variable] = Some(value);
    state.current.place.instruction += 1;
    state.control = Control::Proceed;
    ASSIGN.fired()
}

rule! {
    /// A test evaluates its left operand first.
    Transition TEST_LEFT = "symbolprose/test-left", section "2.2",
    "(TEST e₁ e₂) is → n  ⟶  e₁ ▷ (TEST □ e₂)"
}
pub(super) fn test_left(state: &mut State, left: usize, right: usize) -> Step {
    state.evaluate(left, Frame::TestLeft(right));
    TEST_LEFT.fired()
}

rule! {
    /// A test evaluates its right operand second.
    Transition TEST_RIGHT = "symbolprose/test-right", section "2.2",
    "v₁ ◁ (TEST □ e₂)  ⟶  e₂ ▷ (TEST v₁ □)"
}
pub(super) fn test_right(state: &mut State, left: Value, right: usize) -> Step {
    state.evaluate(right, Frame::TestRight(left));
    TEST_RIGHT.fired()
}

pub(super) fn compare(
    state: &mut State,
    left: &Value,
    right: &Value,
    context: &mut Context,
) -> Step {
    match left.equals(right, |left, right| same_leaf(left, right, context)) {
        true => test_equal(state),
        false => test_unequal(state),
    }
}

fn same_leaf(left: &Leaf, right: &Leaf, context: &mut Context) -> bool {
    let same_number =
        || number::read(&left.text).is_some_and(|it| number::read(&right.text) == Some(it));
    let same_text = left.text == right.text
        || same_number() && context.ask::<NumberEquality>() == NumberEquality::Numeric;
    same_text && (left.kind == right.kind || context.ask::<AtomAndString>() == AtomAndString::Equal)
}

rule! {
    /// If the operands have the same shape and the same leaves, the edge goes on.
    Transition TEST_EQUAL = "symbolprose/test-equal", section "2.2",
    "v₂ ◁ (TEST v₁ □)  ⟶  is → n      if v₁ = v₂"
}
fn test_equal(state: &mut State) -> Step {
    state.current.place.instruction += 1;
    state.control = Control::Proceed;
    TEST_EQUAL.fired()
}

rule! {
    /// If they differ, the next edge is tried, and the assignments made so far stay.
    Transition TEST_UNEQUAL = "symbolprose/test-unequal", section "2.2",
    "v₂ ◁ (TEST v₁ □)  ⟶  try es      if v₁ ≠ v₂"
}
fn test_unequal(state: &mut State) -> Step {
    state.current.place.edge += 1;
    state.control = Control::Try;
    TEST_UNEQUAL.fired()
}
