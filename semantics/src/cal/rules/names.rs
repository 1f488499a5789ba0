//! Reading a name, a parameter or a member: this is where the evaluable flag acts.

use super::objects;
use crate::cal::machine::{Body, Control, Entry, Frame, Held, Object, State, Use, Value};
use crate::cal::questions::{TransientRuns, UnboundMessage, UnboundName};
use crate::cal::syntax::{Id, Level, Name};
use crate::kernel::{Context, Handle, Step};
use crate::rule;

pub(super) fn name(state: &mut State, name: Name, usage: Use, context: &mut Context) -> Step {
    let is_operand = matches!(state.frames.last(), Some((_, Frame::Left(..) | Frame::Operate(..))));
    match state.find(state.scope, name) {
        Some(entry) => read(state, entry, usage, context),
        None if name == Name::NIL => unbound(state),
        None if context.ask::<UnboundName>() == UnboundName::Inert => inert(state, name),
        None if is_operand && context.ask::<UnboundMessage>() == UnboundMessage::Named => {
            missing_operand(state, name)
        }
        None => unbound(state),
    }
}

pub(super) fn read(state: &mut State, entry: Entry, usage: Use, context: &mut Context) -> Step {
    match state.held(entry) {
        Held::Argument(expression, scope) => argument(state, expression, scope, usage),
        Held::Value(value) => held_value(state, value, usage, context),
    }
}

pub(super) fn held_value(
    state: &mut State,
    value: Value,
    usage: Use,
    context: &mut Context,
) -> Step {
    match value {
        Value::Object(it) if usage == Use::Run && state.heap[it].is_evaluable() => {
            run_transient(state, it, context)
        }
        _ => lookup(state, value),
    }
}

rule! {
    /// A name gives what it holds, unless that is a transient object to be run.
    Transition LOOKUP = "cal/lookup", section "Evaluable flag",
    "x ▷ K  ⟶  σ(x) ◁ K"
}
fn lookup(state: &mut State, value: Value) -> Step {
    state.give(value);
    LOOKUP.fired()
}

rule! {
    /// `_`, and a name that was never given a value, give `_`.
    Transition UNBOUND = "cal/unbound", section "Special symbols",
    "x ▷ K  ⟶  _ ◁ K      if x ∉ σ"
}
fn unbound(state: &mut State) -> Step {
    state.give(Value::Nil);
    UNBOUND.fired()
}

rule! {
    /// Under one reading, such a name stands for itself.
    Transition INERT = "cal/inert", section "Context application",
    "x ▷ K  ⟶  x ◁ K      if x ∉ σ and unbound-name = inert"
}
fn inert(state: &mut State, name: Name) -> Step {
    let body = Body::Formula(state.code.spelling(name).into(), Level::Atom);
    let formula = state.heap.allocate(Object::of(body));
    state.give(Value::Formula(formula));
    INERT.fired()
}

rule! {
    /// Under another, such a name is an error of its own when it is an operand.
    Transition MISSING_OPERAND = "cal/missing-operand", section "Context application",
    "x ▷ (□ + e) · K  ⟶  error      if x ∉ σ and unbound-message = named"
}
fn missing_operand(state: &mut State, name: Name) -> Step {
    state.raise(format!("`{}` symbol does not exist in this context.", state.code.spelling(name)));
    MISSING_OPERAND.fired()
}

rule! {
    /// Each use of a parameter evaluates its argument anew, with the caller's names. The parameter
    /// holds what that gives, or what the name or member in the argument holds.
    Transition ARGUMENT = "cal/argument", section "Evaluation strategy",
    "x ▷ K  ⟶  e ▹ leave σ · parameter · K      in τ, if σ(x) is the argument e with τ"
}
fn argument(state: &mut State, expression: Id, scope: Handle, usage: Use) -> Step {
    if usage == Use::Run {
        state.push(Frame::Parameter);
    }
    state.go_into(scope);
    state.control = Control::Evaluate(expression, Use::Hold);
    ARGUMENT.fired()
}

rule! {
    /// Naming a transient object that has no parameters runs it.
    Transition RUN_TRANSIENT = "cal/run-transient", section "Transient object",
    "x ▷ K  ⟶  b ▷ leave σ · named · K      in a copy of τ, if σ(x) = ⟨ε, [b], τ⟩"
}
fn run_transient(state: &mut State, object: Handle, context: &mut Context) -> Step {
    state.push(Frame::Named);
    objects::run(state, object, context);
    RUN_TRANSIENT.fired()
}

rule! {
    /// What that run gives is the value of the name, and is not run again.
    Transition TRANSIENT_RESULT = "cal/transient-result", section "Transient object",
    "v ◁ named · K  ⟶  v ◁ K"
}
pub(super) fn transient_result(state: &mut State, value: Value, context: &mut Context) -> Step {
    if let Value::Object(object) = value
        && state.heap[object].is_evaluable()
        && context.ask::<TransientRuns>() == TransientRuns::Repeatedly
    {
        return run_transient(state, object, context);
    }
    state.give(value);
    TRANSIENT_RESULT.fired()
}
