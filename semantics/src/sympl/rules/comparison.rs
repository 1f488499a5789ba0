//! `<`, `>`, `=`, `!=` and `eq`.

use std::cmp::Ordering;

use super::arithmetic::{operand_types, promoted};
use crate::kernel::{Context, Step};
use crate::rule;
use crate::sympl::library::Scalar::{Char, Double, Integer};
use crate::sympl::library::{Object, Runtime, View, type_of};
use crate::sympl::machine::Value::{self, Plain};
use crate::sympl::machine::{Site, State, Store};
use crate::sympl::messages;
use crate::sympl::questions::{StringIdentity, UnlikeEquality};

rule! {
    /// Two integers, two characters or two doubles have an order.
    Transition ORDER = "sympl/order", section "21.5",
    "(< v w) ▷ K  ⟶  v < w ◁ K      (> v w) ▷ K  ⟶  v > w ◁ K"
}
pub(super) fn order(
    state: &mut State,
    site: Site,
    operands: [Value; 2],
    wanted: Ordering,
    context: &mut Context,
) -> Step {
    state.give(match promoted(operands, context) {
        [Plain(Integer(left)), Plain(Integer(right))] => left.cmp(&right) == wanted,
        [Plain(Char(left)), Plain(Char(right))] => left.cmp(&right) == wanted,
        [Plain(Double(left)), Plain(Double(right))] => left.partial_cmp(&right) == Some(wanted),
        _ => return operand_types(state, site, operands, messages::ORDER),
    });
    ORDER.fired()
}

rule! {
    /// Values of like types are equal by content if they are numbers, booleans, characters, strings
    /// or dates, and otherwise by identity. nil is like every reference.
    Transition EQUAL = "sympl/equal", section "21.5",
    "(= v w) ▷ K  ⟶  v = w ◁ K      (!= v w) ▷ K  ⟶  v ≠ w ◁ K      if v and w are of like types"
}
pub(super) fn equal(
    state: &mut State,
    site: Site,
    operands: [Value; 2],
    if_equal: bool,
    context: &mut Context,
) -> Step {
    let [left, right] = promoted(operands, context);
    if !are_alike(&state.store, left, right) && matches!(context.ask(), UnlikeEquality::Fail) {
        return operand_types(state, site, operands, messages::EQUALITY);
    }
    let is_equal = match (state.store.view(left), state.store.view(right)) {
        (View::Object(Object::String(left)), View::Object(Object::String(right))) => left == right,
        (View::Object(Object::Date(left)), View::Object(Object::Date(right))) => left == right,
        _ => left == right,
    };
    state.give(is_equal == if_equal);
    EQUAL.fired()
}

/// Whether the types are the same, or are reference types of which one derives from the other.
fn are_alike(store: &Store, left: Value, right: Value) -> bool {
    let types = &store.interned().types;
    match [left, right].map(|it| type_of(store, it)) {
        [left, right] if left == right => true,
        both if !both.iter().flatten().all(|it| it.is_reference()) => false,
        [Some(left), Some(right)] => types.is_a(left, right) || types.is_a(right, left),
        _ => true,
    }
}

rule! {
    /// eq compares numbers, booleans and characters by value and all else by identity, and never
    /// fails.
    Transition EQ = "sympl/eq", section "21.5",
    "(eq v w) ▷ K  ⟶  v is w ◁ K"
}
pub(super) fn eq(state: &mut State, left: Value, right: Value, context: &mut Context) -> Step {
    let is_same = match ([left, right], [left, right].map(|it| state.store.string(it))) {
        _ if left == right => true,
        ([Plain(Double(left)), Plain(Double(right))], _) => left.is_nan() && right.is_nan(),
        (_, [Some(left), Some(right)]) => {
            left == right && context.ask::<StringIdentity>() == StringIdentity::Content
        }
        _ => false,
    };
    state.give(is_same);
    EQ.fired()
}
