//! Literals and lists.

use crate::cal::machine::{Body, Frame, Object, State, Value};
use crate::cal::syntax::{Form, Id, Name};
use crate::kernel::{Step, Stop};
use crate::rule;

rule! {
    /// A number or a character is its own value.
    Transition LITERAL = "cal/literal", section "Literal values",
    "c ▷ K  ⟶  c ◁ K"
}
pub(super) fn literal(state: &mut State, value: Value) -> Step {
    state.give(value);
    LITERAL.fired()
}

rule! {
    /// Quoted text of any length but one is the list of its characters.
    Transition STRING = "cal/string", section "Literal values",
    "\"c₁…cₙ\" ▷ K  ⟶  `(\"c₁\", …, \"cₙ\") ◁ K      if n ≠ 1"
}
pub(super) fn text(state: &mut State, characters: Vec<Value>) -> Step {
    if let [only] = characters[..] {
        return literal(state, only);
    }
    give_list(state, characters);
    STRING.fired()
}

rule! {
    /// A symbol object is a value, and its name is not read.
    Transition SYMBOL = "cal/symbol", section "Symbol object",
    ":x ▷ K  ⟶  :x ◁ K"
}
pub(super) fn symbol(state: &mut State, name: Name) -> Step {
    state.give(Value::Symbol(name));
    SYMBOL.fired()
}

/// Goes on with the list at hand, whose first elements have given `values`.
pub(super) fn elements(state: &mut State, values: Vec<Value>) -> Step {
    let Form::List(items) = &state.code[state.at] else {
        return Err(Stop::stuck("elements belong to no list"));
    };
    match items.all.get(values.len()) {
        Some(&element) => next_element(state, values, element),
        None => list(state, values),
    }
}

rule! {
    /// The elements of a list are evaluated with it, from left to right.
    Transition NEXT_ELEMENT = "cal/next-element", section "Literal values",
    "`(vs, e, es) ▷ K  ⟶  e ▷ `(vs, □, es) · K"
}
fn next_element(state: &mut State, values: Vec<Value>, element: Id) -> Step {
    state.evaluate_in(element, Frame::Elements(values));
    NEXT_ELEMENT.fired()
}

rule! {
    /// A list of values, `_` among them, is a value.
    Transition LIST = "cal/list", section "Literal values",
    "`(vs) ▷ K  ⟶  `(vs) ◁ K"
}
fn list(state: &mut State, values: Vec<Value>) -> Step {
    give_list(state, values);
    LIST.fired()
}

fn give_list(state: &mut State, values: Vec<Value>) {
    let list = state.heap.allocate(Object::of(Body::Elements(values.into())));
    state.give(Value::List(list));
}
