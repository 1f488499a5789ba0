//! Making objects, and running them with `$`.

use super::{arithmetic, brackets};
use crate::cal::machine::{Body, Control, Entry, Frame, Object, State, Value};
use crate::cal::questions::{Capture, PrivateCapture, RunTable};
use crate::cal::syntax::{Access, Form, Id, Kind, Name};
use crate::kernel::{Context, Handle, Step};
use crate::rule;

rule! {
    /// A square or curly bracket gives a new object, with a copy of the row of every name that it
    /// mentions. A private name leaves a row that holds `_`.
    Transition CREATE = "cal/create", section "Object initialization",
    "{b} ▷ K  ⟶  ⟨ε, {b}, σ restricted to names(b)⟩ ◁ K      and so for [b]"
}
pub(super) fn create(state: &mut State, kind: Kind, context: &mut Context) -> Step {
    let object = enclose(state, kind, Vec::new(), state.at, context);
    state.give(Value::Object(object));
    CREATE.fired()
}

/// Context application: an object with this body, which takes its names from the scope in force.
pub(super) fn enclose(
    state: &mut State,
    kind: Kind,
    parameters: Vec<Name>,
    body: Id,
    context: &mut Context,
) -> Handle {
    let mentions = &state.summary(body).mentions;
    let mut object = Object { kind, parameters, ..Object::of(Body::Code(body)) };
    let is_open = mentions.iter().any(|name| !object.parameters.contains(name));
    if is_open && context.ask::<Capture>() == Capture::Live {
        object.outer = Some(state.scope);
    } else {
        object
            .table
            .extend(mentions.iter().filter_map(|it| Some((*it, capture(state, *it, context)?))));
    }
    state.heap.allocate(object)
}

fn capture(state: &State, name: Name, context: &mut Context) -> Option<Entry> {
    let entry = Entry { inherited: true, ..state.find(state.scope, name)? };
    match (entry.access == Access::Private).then(|| context.ask()) {
        None => Some(entry),
        Some(PrivateCapture::Stub) => Some(Entry { id: None, ..entry }),
        Some(PrivateCapture::Nothing) => None,
    }
}

/// Runs an object on a copy of its table.
pub(super) fn run(state: &mut State, object: Handle, context: &mut Context) {
    let writes = matches!(state.heap[object].body, Body::Code(body)
        if matches!(&state.code[body], Form::Bracket(_, items) if items.writes));
    let is_kept = writes && context.ask::<RunTable>() == RunTable::Kept;
    let scope = if is_kept { object } else { state.copy(object) };
    run_in(state, scope);
}

/// Runs an object on its own table. A parameter that has no row there holds `_`.
pub(super) fn run_in(state: &mut State, object: Handle) {
    for name in state.heap[object].parameters.clone() {
        state.set(object, name, state.find(object, name).unwrap_or_default());
    }
    state.go_into(object);
    match state.heap[object].body {
        Body::Code(body) => brackets::go_on(state, body, 0),
        _ => state.give(Value::Nil),
    }
}

rule! {
    /// `$` first evaluates its operand in the ordinary way.
    Transition FORCE_OPERAND = "cal/force-operand", section "Forced evaluation",
    "$e ▷ K  ⟶  e ▷ $□ · K"
}
pub(super) fn force_operand(state: &mut State, operand: Id) -> Step {
    state.evaluate_in(operand, Frame::Force);
    FORCE_OPERAND.fired()
}

pub(super) fn force(state: &mut State, value: Value, context: &mut Context) -> Step {
    match value {
        Value::Object(object) => match state.heap[object].body {
            Body::Section(_, it, operand) => {
                arithmetic::operate(state, it, operand, Value::Nil, context)
            }
            _ => force_object(state, object, context),
        },
        Value::Symbol(name) => force_symbol(state, name),
        _ => force_plain(state, value),
    }
}

rule! {
    /// A forced object runs. Its missing arguments come from its table, or are `_`.
    Transition FORCE_OBJECT = "cal/force-object", section "Forced evaluation",
    "⟨ps, b, τ⟩ ◁ $□ · K  ⟶  b ▷ leave σ · K      in a copy of τ"
}
fn force_object(state: &mut State, object: Handle, context: &mut Context) -> Step {
    run(state, object, context);
    FORCE_OBJECT.fired()
}

rule! {
    /// A forced symbol object reads its name in the scope in force.
    Transition FORCE_SYMBOL = "cal/force-symbol", section "Symbol object",
    ":x ◁ $□ · K  ⟶  x ▷ K"
}
fn force_symbol(state: &mut State, name: Name) -> Step {
    state.control = Control::Read(name);
    FORCE_SYMBOL.fired()
}

rule! {
    /// Any other value is its own result.
    Transition FORCE_PLAIN = "cal/force-plain", section "Literal values",
    "v ◁ $□ · K  ⟶  v ◁ K"
}
fn force_plain(state: &mut State, value: Value) -> Step {
    state.give(value);
    FORCE_PLAIN.fired()
}
