//! Binding, freeing, sections and application.

use super::{objects, substitution};
use crate::cal::machine::{Body, Entry, Frame, Held, Object, State, Value};
use crate::cal::questions::{Arguments, BindOverName};
use crate::cal::statics::parameters;
use crate::cal::syntax::{Form, Id, Kind, Name, Operator, Side};
use crate::kernel::{Context, Handle, Step};
use crate::rule;

pub(super) fn bind(state: &mut State, context: &mut Context) -> Step {
    let (names, body) = parameters(&state.code, state.at);
    if let Some(name) = constant_among(state, state.scope, &names, context) {
        return substitution::constant(state, name);
    }
    match state.code[body] {
        Form::Name(name) if !names.contains(&name) => {
            match state.find(state.scope, name).map(|it| state.held(it)) {
                Some(Held::Value(Value::Object(it)))
                    if context.ask::<BindOverName>() == BindOverName::Opens =>
                {
                    add_parameters(state, it, &names, Some(name), context)
                }
                _ => function(state, names, body, context),
            }
        }
        Form::Free(..) => free_first(state, body),
        _ => function(state, names, body, context),
    }
}

fn constant_among(
    state: &State,
    scope: Handle,
    names: &[Name],
    context: &mut Context,
) -> Option<Name> {
    let inner = |name| state.find(scope, name).map(|entry| Entry { inherited: true, ..entry });
    names.iter().copied().find(|name| substitution::is_constant(inner(*name), context))
}

rule! {
    /// Binding makes an object of its body, whose brackets give its kind. A bare body counts as
    /// round.
    Transition FUNCTION = "cal/function", section "Bounding",
    "x -> y -> b ▷ K  ⟶  ⟨x y, b, σ restricted to names(b)⟩ ◁ K"
}
fn function(state: &mut State, mut names: Vec<Name>, body: Id, context: &mut Context) -> Step {
    let kind = if let Form::Bracket(kind, _) = state.code[body] { kind } else { Kind::Value };
    names.reverse();
    let function = objects::enclose(state, kind, names, body, context);
    state.give(Value::Object(function));
    FUNCTION.fired()
}

rule! {
    /// Binding over a name that holds an object, and is no parameter, gives a copy of that object
    /// with the new parameters first.
    Transition ADD_PARAMETERS = "cal/add-parameters", section "Bounding",
    "x -> f ▷ K  ⟶  ⟨x ps, b, τ⟩ ◁ K      if σ(f) = ⟨ps, b, τ⟩"
}
fn add_parameters(
    state: &mut State,
    object: Handle,
    names: &[Name],
    alias: Option<Name>,
    context: &mut Context,
) -> Step {
    if let Some(name) = constant_among(state, object, names, context) {
        return substitution::constant(state, name);
    }
    let copy = state.copy(object);
    if state.heap[object].order() == 0 {
        state.heap[copy].alias = alias;
    }
    state.heap[copy].parameters.extend(names.iter().rev());
    state.give(Value::Object(copy));
    ADD_PARAMETERS.fired()
}

rule! {
    /// Binding over a freeing does the freeing first, which lets a parameter change its place.
    Transition FREE_FIRST = "cal/free-first", section "Order of function",
    "x -> y >- e ▷ K  ⟶  y >- e ▷ (x -> □) · K"
}
fn free_first(state: &mut State, freeing: Id) -> Step {
    state.evaluate_in(freeing, Frame::Bind);
    FREE_FIRST.fired()
}

pub(super) fn bind_freed(state: &mut State, value: Value, context: &mut Context) -> Step {
    let (names, body) = parameters(&state.code, state.at);
    match value {
        Value::Object(object) => add_parameters(state, object, &names, None, context),
        _ => function(state, names, body, context),
    }
}

rule! {
    /// Freeing first evaluates its operand.
    Transition FREE_OPERAND = "cal/free-operand", section "Freeing",
    "x >- e ▷ K  ⟶  e ▷ (x >- □) · K"
}
pub(super) fn free_operand(state: &mut State, name: Name, operand: Id) -> Step {
    state.evaluate_in(operand, Frame::Free(name));
    FREE_OPERAND.fired()
}

rule! {
    /// Freeing gives a copy without that parameter, wherever it stands. A round body that is left
    /// with none runs.
    Transition FREE = "cal/free", section "Freeing",
    "⟨ps x qs, b, τ⟩ ◁ (x >- □) · K  ⟶  ⟨ps qs, b, τ⟩ ◁ K"
}
pub(super) fn free(state: &mut State, name: Name, value: Value) -> Step {
    let copy = match value {
        Value::Object(it) if state.heap[it].parameters.contains(&name) => state.copy(it),
        _ => return free_nothing(state, value),
    };
    state.heap[copy].parameters.retain(|parameter| *parameter != name);
    run_if_complete(state, copy);
    FREE.fired()
}

rule! {
    /// Freeing what is no parameter gives the operand.
    Transition FREE_NOTHING = "cal/free-nothing", section "Freeing",
    "v ◁ (x >- □) · K  ⟶  v ◁ K      if x is no parameter of v"
}
fn free_nothing(state: &mut State, value: Value) -> Step {
    state.give(value);
    FREE_NOTHING.fired()
}

rule! {
    /// The operand of a section is evaluated at once.
    Transition SECTION_OPERAND = "cal/section-operand", section "Function application",
    "(e +) ▷ K  ⟶  e ▷ (□ +) · K"
}
pub(super) fn section_operand(
    state: &mut State,
    side: Side,
    operator: Operator,
    operand: Id,
) -> Step {
    state.evaluate_in(operand, Frame::Section(side, operator));
    SECTION_OPERAND.fired()
}

rule! {
    /// An operator with one operand is a function of the other.
    Transition SECTION = "cal/section", section "Function application",
    "v ◁ (□ +) · K  ⟶  (v +) ◁ K"
}
pub(super) fn section(state: &mut State, side: Side, operator: Operator, operand: Value) -> Step {
    let section = state.heap.allocate(Object::of(Body::Section(side, operator, operand)));
    state.give(Value::Object(section));
    SECTION.fired()
}

rule! {
    /// An application evaluates its function, and leaves its argument alone.
    Transition CALLEE = "cal/callee", section "Function application",
    "f e ▷ K  ⟶  f ▷ (□ e) · K"
}
pub(super) fn callee(state: &mut State, function: Id, argument: Id) -> Step {
    state.evaluate_in(function, Frame::Call(argument));
    CALLEE.fired()
}

pub(super) fn apply(state: &mut State, callee: Value, argument: Id, context: &mut Context) -> Step {
    let function = match callee {
        Value::Object(object) if state.heap[object].order() > 0 => object,
        Value::Nil => return apply_nil(state),
        _ => return too_many_arguments(state),
    };
    let is_number = matches!(state.code[argument], Form::Integer(_) | Form::Float(_));
    match state.heap[function].body {
        Body::Section(side, operator, operand) if state.heap[function].parameters.is_empty() => {
            apply_section(state, Frame::Operate(side, operator, operand), argument)
        }
        _ if !is_number && context.ask::<Arguments>() == Arguments::ByValue => {
            argument_first(state, function, argument)
        }
        _ => {
            let id = Some(suspend(state, state.code.ungrouped(argument)));
            supply(state, function, Entry { id, ..Entry::default() })
        }
    }
}

/// An argument with a snapshot of the caller's names, private ones too.
fn suspend(state: &mut State, argument: Id) -> Handle {
    // Wrapping a parameter that is only passed on would make each use slower than the last.
    if let Form::Name(name) = state.code[argument]
        && let Some(Held::Argument(_, same)) =
            state.find(state.scope, name).map(|it| state.held(it))
    {
        return same;
    }
    let row = |name: &Name| Some((*name, state.find(state.scope, *name)?));
    let table = state.summary(argument).mentions.iter().filter_map(row).collect();
    state.heap.allocate(Object { table, ..Object::of(Body::Argument(argument)) })
}

rule! {
    /// Application gives a copy in which the first parameter holds the unevaluated argument. After
    /// the last, a round body runs, and a square or curly one is the result.
    Transition SUPPLY = "cal/supply", section "Function application",
    "⟨x ps, b, τ⟩ ◁ (□ e) · K  ⟶  ⟨ps, b, τ[x ↦ e with σ]⟩ ◁ K"
}
pub(super) fn supply(state: &mut State, function: Handle, argument: Entry) -> Step {
    let copy = state.copy(function);
    let parameter = state.heap[copy].parameters.pop().unwrap_or(Name::NIL);
    state.set(copy, parameter, argument);
    if let Some(members) = &mut state.heap[copy].members {
        // They may depend on the argument.
        members.remembered.clear();
    }
    run_if_complete(state, copy);
    SUPPLY.fired()
}

fn run_if_complete(state: &mut State, copy: Handle) {
    match (state.heap[copy].kind, state.heap[copy].order()) {
        (Kind::Value, 0) => objects::run_in(state, copy),
        _ => state.give(Value::Object(copy)),
    }
}

rule! {
    /// Under one reading, the argument is evaluated before it is supplied.
    Transition ARGUMENT_FIRST = "cal/argument-first", section "Evaluation strategy",
    "f ◁ (□ e) · K  ⟶  e ▷ (f □) · K      if arguments = by-value"
}
fn argument_first(state: &mut State, function: Handle, argument: Id) -> Step {
    state.evaluate_in(argument, Frame::Supply(function));
    ARGUMENT_FIRST.fired()
}

rule! {
    /// The argument of a section is its other operand.
    Transition APPLY_SECTION = "cal/apply-section", section "Function application",
    "(v +) ◁ (□ e) · K  ⟶  e ▷ (v + □) · K"
}
fn apply_section(state: &mut State, operation: Frame, argument: Id) -> Step {
    state.evaluate_in(argument, operation);
    APPLY_SECTION.fired()
}

rule! {
    /// Applying `_` gives `_`.
    Transition APPLY_NIL = "cal/apply-nil", section "Special symbols",
    "_ ◁ (□ e) · K  ⟶  _ ◁ K"
}
fn apply_nil(state: &mut State) -> Step {
    state.give(Value::Nil);
    APPLY_NIL.fired()
}

rule! {
    /// It is an error to apply anything else that has no parameter.
    Transition TOO_MANY_ARGUMENTS = "cal/too-many-arguments", section "Order of function",
    "v ◁ (□ e) · K  ⟶  error too many arguments"
}
fn too_many_arguments(state: &mut State) -> Step {
    state.raise("too many arguments");
    TOO_MANY_ARGUMENTS.fired()
}
