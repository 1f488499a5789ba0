//! RUN.

use super::library;
use crate::kernel::{Context, Span, Step, Stop};
use crate::rule;
use crate::symbolprose::machine::{Activation, Control, Frame, State, Value};
use crate::symbolprose::questions::{LibraryName, RunHead, RunName, Visibility};
use crate::symbolprose::statics::Form;
use crate::symbolprose::text::Leaf;

/// Whether the word RUN or the name of a call is being evaluated.
pub(super) fn is_naming(state: &State) -> bool {
    matches!(state.current.frames.last(), Some(Frame::Items { expression, values })
        if values.len() < 2 && matches!(state.program.expressions[*expression].form, Form::Run(_)))
}

/// Whether a list whose items have these values is a call.
pub(super) fn is_call(
    state: &State,
    expression: usize,
    values: &[Value],
    context: &mut Context,
) -> bool {
    let as_written = matches!(state.program.expressions[expression].form, Form::Run(_));
    let by_value = matches!(values, [Value::Leaf(head), _, _] if head.is_atom("RUN"));
    if as_written != by_value && context.ask::<RunHead>() == RunHead::Evaluated {
        by_value
    } else {
        as_written
    }
}

pub(super) fn call(
    state: &mut State,
    expression: usize,
    values: Vec<Value>,
    context: &mut Context,
) -> Step {
    let Ok([_, name, argument]) = <[Value; 3]>::try_from(values) else {
        return Err(Stop::stuck("a call does not have three items"));
    };
    let span = state.program.expressions[expression].span;
    let name = match callee_name(state, expression, name, context) {
        Value::Leaf(name) => name,
        list => return unknown_graph(span, &list),
    };
    match visible_graph(state, &name, context) {
        Some(graph) => run_graph(state, graph, argument),
        None if name.is_atom("stdlib") => library::run(state, &argument, span, context),
        None => unknown_graph(span, &Value::Leaf(name)),
    }
}

fn callee_name(state: &State, call: usize, value: Value, context: &mut Context) -> Value {
    let expressions = &state.program.expressions;
    let written = match &expressions[expressions[call].form.items()[1]].form {
        Form::Atom(variable) => Value::Leaf(state.graph().variables[*variable].clone()),
        Form::Constant(_) => return value,
        Form::List(_) | Form::Run(_) => Value::list(Vec::new()),
    };
    let differs = !written.equals(&value, Leaf::eq);
    if differs && context.ask::<RunName>() == RunName::Literal { written } else { value }
}

fn visible_graph(state: &State, name: &Leaf, context: &mut Context) -> Option<usize> {
    let skips_own = state.graph().children.contains_key(name)
        && context.ask::<Visibility>() == Visibility::Outer;
    let scope = if skips_own { state.graph().parent } else { Some(state.current.graph) };
    let graph = state.program.visible(scope, name);
    graph.filter(|_| !name.is_atom("stdlib") || context.ask::<LibraryName>() == LibraryName::Hidden)
}

rule! {
    /// A call runs the innermost visible graph of that name, with only PARAMS assigned.
    Transition RUN_GRAPH = "symbolprose/run-graph", section "2.2",
    "(RUN f v) ▷ K  ⟶  at BEGIN of f, called from K      with σ = {PARAMS ↦ v}"
}
fn run_graph(state: &mut State, graph: usize, argument: Value) -> Step {
    let callee = Activation::new(&state.program, graph, argument);
    state.callers.push(std::mem::replace(&mut state.current, callee));
    state.control = Control::Arrive;
    RUN_GRAPH.fired()
}

rule! {
    /// It is an error to call anything but a visible graph or the library.
    Transition UNKNOWN_GRAPH = "symbolprose/unknown-graph", section "2.2",
    "(RUN f v) ▷ K  ⟶  error      if no graph f is visible and f ≠ stdlib"
}
fn unknown_graph(span: Span, name: &Value) -> Step {
    Err(UNKNOWN_GRAPH.fail(span, format!("no graph named {name} is visible here")))
}
