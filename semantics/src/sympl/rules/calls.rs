//! Making and calling functions.

use super::exceptions::raise;
use crate::kernel::Step;
use crate::rule;
use crate::sympl::library::Class;
use crate::sympl::machine::{Activation, Cell, Closure, Frame, NIL, Site, State, Value};
use crate::sympl::messages;
use crate::sympl::statics::{Function, Global, Id};

fn close(state: &mut State, function: Id<Function>) -> Value {
    let Function { arity, captures, .. } = &state.program.functions[function];
    let (arity, captures) = (*arity as u32, captures.clone());
    let captures = captures.into_iter().map(|variable| state.share(variable)).collect();
    state.store.add(Cell::Closure(Closure { function, arity, captures }))
}

rule! {
    /// A lambda makes a new function, which holds the variables that it uses and not their values.
    Transition LAMBDA = "sympl/lambda", section "21.6.3",
    "(lambda (xs) es) ▷ K  ⟶  ⟨xs, es, ρ⟩ ◁ K"
}
pub(super) fn lambda(state: &mut State, function: Id<Function>) -> Step {
    let closure = close(state, function);
    state.give(closure);
    LAMBDA.fired()
}

rule! {
    /// A defun sets a variable of the file to a new function, which is also its value.
    Transition DEFUN = "sympl/defun", section "21.5",
    "(defun f (xs) es) ▷ K  ⟶  ⟨xs, es, ρ⟩ ◁ K      with G(f) = ⟨xs, es, ρ⟩"
}
pub(super) fn defun(state: &mut State, global: Id<Global>, function: Id<Function>) -> Step {
    let closure = close(state, function);
    state.set_global(global, closure);
    state.give(closure);
    DEFUN.fired()
}

pub(super) fn apply(state: &mut State, site: Site, callee: Value, arguments: &[Value]) -> Step {
    match state.store.closure(callee).map(|it| (it.function, it.arity as usize)) {
        Some((function, arity)) if arity == arguments.len() => {
            call(state, callee, function, arguments)
        }
        Some((_, arity)) => argument_count(state, site, arity, arguments.len()),
        None if callee == NIL => super::members::nil_object(state, site),
        None => not_a_function(state, site, callee),
    }
}

rule! {
    /// A call runs the function's body with a new variable for each parameter.
    Transition CALL = "sympl/call", section "21.4.1",
    "(⟨xs, es, ρ′⟩ vs) ▷ K  ⟶  es ▷ call □ · K      with ρ = ρ′[xs ↦ vs]"
}
fn call(state: &mut State, callee: Value, function: Id<Function>, arguments: &[Value]) -> Step {
    state.frames.push(Frame::Call(state.activation));
    state.enter(function, callee.handle(), arguments);
    CALL.fired()
}

rule! {
    /// The value of a function's last expression goes to its caller.
    Transition CALL_END = "sympl/call-end", section "21.1",
    "v ◁ call □ · K  ⟶  v ◁ K      with the caller's ρ"
}
pub(super) fn end(state: &mut State, caller: Activation, value: Value) -> Step {
    state.resume(caller);
    state.give(value);
    CALL_END.fired()
}

rule! {
    /// It is an error to give a function more or fewer arguments than it has parameters.
    Transition ARGUMENT_COUNT = "sympl/argument-count", section "21.4.1",
    "(⟨xs, es, ρ′⟩ vs) ▷ K  ⟶  raise InvalidOperationException      if |xs| ≠ |vs|"
}
fn argument_count(state: &mut State, site: Site, wanted: usize, given: usize) -> Step {
    let message = messages::argument_count(wanted, given);
    raise(state, &ARGUMENT_COUNT, site, Class::InvalidOperation, message)
}

rule! {
    /// It is an error to call anything but a function.
    Transition NOT_A_FUNCTION = "sympl/not-a-function", section "21.4.1",
    "(v vs) ▷ K  ⟶  raise InvalidOperationException      if v is neither a function nor nil"
}
fn not_a_function(state: &mut State, site: Site, callee: Value) -> Step {
    let message = messages::unfit(&state.store, messages::FUNCTION, &[callee]);
    raise(state, &NOT_A_FUNCTION, site, Class::InvalidOperation, message)
}
