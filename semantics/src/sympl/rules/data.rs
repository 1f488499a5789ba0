//! Literals, quotations and lists.

use crate::kernel::{Context, Step};
use crate::rule;
use crate::sympl::library::{Runtime, Scalar, View};
use crate::sympl::machine::{Cell, State, Value};
use crate::sympl::questions::QuotedList;
use crate::sympl::statics::{Constant, Id};

rule! {
    /// A number, nil, true and false stand for themselves.
    Transition LITERAL = "sympl/literal", section "21.3",
    "v ▷ K  ⟶  v ◁ K"
}
pub(super) fn literal(state: &mut State, scalar: Scalar) -> Step {
    state.give(scalar);
    LITERAL.fired()
}

rule! {
    /// A string, a symbol or a quoted list is one object, however often it is evaluated.
    Transition CONSTANT = "sympl/constant", section "21.2",
    "'d ▷ K  ⟶  the object of d ◁ K"
}
pub(super) fn constant(state: &mut State, constant: Id<Constant>, context: &mut Context) -> Step {
    let known = state.constants[constant.index()].filter(|value| {
        !matches!(state.store.view(*value), View::Cons(..))
            || context.ask::<QuotedList>() == QuotedList::Shared
    });
    let value =
        known.unwrap_or_else(|| state.store.build(&state.program.constants[constant], context));
    state.constants[constant.index()] = Some(value);
    state.give(value);
    CONSTANT.fired()
}

rule! {
    /// cons makes a new cell.
    Transition CONS = "sympl/cons", section "21.3",
    "(cons v w) ▷ K  ⟶  a new cell with First v and Rest w ◁ K"
}
pub(super) fn cons(state: &mut State, first: Value, rest: Value) -> Step {
    let cell = state.store.add(Cell::Cons(first, rest));
    state.give(cell);
    CONS.fired()
}

rule! {
    /// list makes a new cell for each value, and is nil without any.
    Transition LIST = "sympl/list", section "21.3",
    "(list v₁ … vₙ) ▷ K  ⟶  (cons v₁ … (cons vₙ nil)) ◁ K"
}
pub(super) fn list(state: &mut State, items: &[Value]) -> Step {
    let list = state.store.list(items);
    state.give(list);
    LIST.fired()
}
