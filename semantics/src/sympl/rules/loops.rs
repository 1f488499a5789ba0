//! loop, for and foreach.

use super::exceptions::raise;
use crate::kernel::{Context, Handle, Step};
use crate::rule;
use crate::sympl::library::{Class, Runtime, View, element, is_sequence};
use crate::sympl::machine::{Frame, Local, NIL, Phase, State, Value};
use crate::sympl::messages;
use crate::sympl::questions::{ForTest, ForVariable};
use crate::sympl::statics::{Body, For, Foreach, Form, Id, Lexical};

rule! {
    /// A loop runs its body again and again.
    Transition LOOP = "sympl/loop", section "21.4.3",
    "(loop es) ▷ K  ⟶  es ▷ (loop □) · K      and the same from v ◁ (loop □) · K"
}
pub(super) fn round(state: &mut State, body: Body) -> Step {
    state.run_in(body, Frame::Loop(body));
    LOOP.fired()
}

rule! {
    /// A for evaluates its test once its variables are bound, and again after its steps.
    Transition FOR_TEST = "sympl/for-test", section "21.4.3",
    "(for … (t r) es) ▷ K  ⟶  t ▷ (for test □) · K      and the same from v ◁ (for steps □) · K"
}
pub(super) fn for_test(state: &mut State, id: Id<For>) -> Step {
    state.evaluate(state.program.for_loops[id].test, Frame::For(id, Phase::Test));
    FOR_TEST.fired()
}

pub(super) fn goes_on(test: Value, context: &mut Context) -> bool {
    test.is_true() == (context.ask::<ForTest>() == ForTest::While)
}

rule! {
    /// While its test is true, a for runs its body.
    Transition FOR_BODY = "sympl/for-body", section "21.4.3",
    "v ◁ (for test □) · K  ⟶  es ▷ (for body □) · K      if v is true"
}
pub(super) fn for_body(state: &mut State, id: Id<For>) -> Step {
    state.run_in(state.program.for_loops[id].body, Frame::For(id, Phase::Body));
    FOR_BODY.fired()
}

rule! {
    /// After the body, each step in turn sets its variable.
    Transition FOR_STEPS = "sympl/for-steps", section "21.4.3",
    "v ◁ (for body □) · K  ⟶  (set x₁ s₁); …; (set xₙ sₙ) ▷ (for steps □) · K"
}
pub(super) fn for_steps(state: &mut State, id: Id<For>, context: &mut Context) -> Step {
    let For { bindings, steps, .. } = state.program.for_loops[id];
    for binding in bindings {
        if let Form::Bind(slot, _) = state.program.expressions[binding].form
            && let Local::Shared(_) = state.local(Lexical::Local(slot))
            && context.ask::<ForVariable>() == ForVariable::Fresh
        {
            state.bind(slot, state.read(Lexical::Local(slot)));
        }
    }
    state.run_in(steps, Frame::For(id, Phase::Steps));
    FOR_STEPS.fired()
}

rule! {
    /// When its test is nil or false, a for has the value of its result form, or nil.
    Transition FOR_END = "sympl/for-end", section "21.4.3",
    "v ◁ (for test □) · K  ⟶  r ▷ K      if v is nil or false"
}
pub(super) fn for_end(state: &mut State, id: Id<For>) -> Step {
    state.run(state.program.for_loops[id].result);
    FOR_END.fired()
}

rule! {
    /// A foreach evaluates its sequence once.
    Transition FOREACH = "sympl/foreach", section "21.4.3",
    "(foreach (x e r) es) ▷ K  ⟶  e ▷ (foreach (x □ r) es) · K"
}
pub(super) fn foreach(state: &mut State, id: Id<Foreach>) -> Step {
    state.evaluate(state.program.foreach_loops[id].sequence, Frame::ForeachSequence(id));
    FOREACH.fired()
}

pub(super) fn start_walk(state: &mut State, id: Id<Foreach>, sequence: Value) -> Step {
    match sequence.handle().filter(|_| is_sequence(&state.store, sequence)) {
        Some(over) => walk_sequence(state, id, over, 0),
        None => walk_list(state, id, sequence),
    }
}

/// The next element is looked for only now, so the walk sees what the body has changed.
pub(super) fn walk_on(state: &mut State, id: Id<Foreach>, over: Handle, index: usize) -> Step {
    match state.store.view(Value::Reference(over)) {
        View::Cons(_, rest) => walk_list(state, id, rest),
        _ => walk_sequence(state, id, over, index + 1),
    }
}

fn walk_list(state: &mut State, id: Id<Foreach>, list: Value) -> Step {
    match (list, state.store.view(list)) {
        (Value::Reference(cell), View::Cons(first, _)) => {
            foreach_element(state, id, first, cell, 0)
        }
        _ if list == NIL => foreach_end(state, id),
        _ => not_a_sequence(state, id, list),
    }
}

fn walk_sequence(state: &mut State, id: Id<Foreach>, over: Handle, index: usize) -> Step {
    match element(&mut state.store, Value::Reference(over), index) {
        Some(value) => foreach_element(state, id, value, over, index),
        None => foreach_end(state, id),
    }
}

rule! {
    /// The body runs with a new variable for each element of a list, string, array or List.
    Transition FOREACH_ELEMENT = "sympl/foreach-element", section "21.4.3",
    "v ◁ (foreach …) · K  ⟶  es ▷ (foreach … □) · K      with x new, holding the next element"
}
fn foreach_element(
    state: &mut State,
    foreach: Id<Foreach>,
    value: Value,
    over: Handle,
    index: usize,
) -> Step {
    let Foreach { variable, body, .. } = state.program.foreach_loops[foreach];
    state.bind(variable, value);
    state.run_in(body, Frame::Foreach { foreach, over, index });
    FOREACH_ELEMENT.fired()
}

rule! {
    /// When no element is left, a foreach has the value of its result form, or nil.
    Transition FOREACH_END = "sympl/foreach-end", section "21.4.3",
    "v ◁ (foreach …) · K  ⟶  r ▷ K      if no element is left"
}
fn foreach_end(state: &mut State, id: Id<Foreach>) -> Step {
    state.run(state.program.foreach_loops[id].result);
    FOREACH_END.fired()
}

rule! {
    /// It is an error to walk anything else, or to reach the dotted tail of a list.
    Transition NOT_A_SEQUENCE = "sympl/not-a-sequence", section "21.4.3",
    "v ◁ (foreach …) · K  ⟶  raise InvalidOperationException      if no other rule applies"
}
fn not_a_sequence(state: &mut State, id: Id<Foreach>, found: Value) -> Step {
    let message = messages::unfit(&state.store, messages::SEQUENCE, &[found]);
    let site = state.program.foreach_loops[id].sequence;
    raise(state, &NOT_A_SEQUENCE, site, Class::InvalidOperation, message)
}
