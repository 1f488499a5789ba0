//! `=`, `:=` and the access marks. The target is checked, then the right side is evaluated.

use super::{members, objects};
use crate::cal::machine::{Entry, Frame, Place, State, Substitution, Value};
use crate::cal::questions::{
    ConstantScope, HiddenWrite, OpenSum, Sharing, SubstitutionValue, UnmarkedAccess,
};
use crate::cal::statics::{marked_name, operand_names};
use crate::cal::syntax::{Access, Form, Id, Kind, Name};
use crate::kernel::{Context, Handle, Step};
use crate::rule;

pub(super) fn start(
    state: &mut State,
    target: Id,
    substitution: Substitution,
    context: &mut Context,
) -> Step {
    match (marked_name(&state.code, target), &state.code[target]) {
        (Some((name, mark)), _) => {
            right_side(state, Place::Name(name, mark), substitution, context)
        }
        (_, &Form::Member(owner, name)) => {
            members::owner(state, owner, Frame::Owner(name, substitution))
        }
        (_, &Form::Force(operand)) => target_symbol(state, operand, substitution),
        (_, &Form::Mark(_, operand)) => not_a_symbol(state, operand),
        (_, Form::Symbol(_)) => invalid_target(state, " for a symbol object"),
        _ => invalid_target(state, ""),
    }
}

rule! {
    /// A forced target is evaluated to find the symbol object that names the place.
    Transition TARGET_SYMBOL = "cal/target-symbol", section "Symbol object",
    "$t = e ▷ K  ⟶  t ▷ ($□ = e) · K"
}
fn target_symbol(state: &mut State, operand: Id, substitution: Substitution) -> Step {
    state.evaluate_in(operand, Frame::Target(substitution));
    TARGET_SYMBOL.fired()
}

pub(super) fn forced_target(
    state: &mut State,
    target: Value,
    substitution: Substitution,
    context: &mut Context,
) -> Step {
    match target {
        Value::Symbol(name) => right_side(state, Place::Name(name, None), substitution, context),
        _ => invalid_target(state, ""),
    }
}

pub(super) fn member_target(
    state: &mut State,
    owner: Value,
    name: Name,
    substitution: Substitution,
    context: &mut Context,
) -> Step {
    let Value::Object(object) = owner else {
        return right_side(state, Place::Nowhere, substitution, context);
    };
    let is_hidden = members::find(state, object, name, context).0.access != Access::Public;
    if is_hidden && context.ask::<HiddenWrite>() == HiddenWrite::Denied {
        return members::access_denied(state);
    }
    right_side(state, Place::Member(object, name), substitution, context)
}

rule! {
    /// It is an error to substitute for anything but a name, a member or a forced symbol object.
    Transition INVALID_TARGET = "cal/invalid-target", section "Substitution",
    "t = e ▷ K  ⟶  error invalid substitution      for any other t"
}
fn invalid_target(state: &mut State, detail: &str) -> Step {
    state.raise(format!("invalid substitution{detail}"));
    INVALID_TARGET.fired()
}

rule! {
    /// It is an error to substitute for a constant, or to make it a parameter, wherever it is seen.
    Transition CONSTANT = "cal/constant", section "Substitution",
    "x = e ▷ K,  x -> b ▷ K  ⟶  error x is a constant symbol      if σ(x) is constant"
}
pub(super) fn constant(state: &mut State, name: Name) -> Step {
    state.raise(format!("{} is a constant symbol", state.code.spelling(name)));
    CONSTANT.fired()
}

pub(super) fn is_constant(entry: Option<Entry>, context: &mut Context) -> bool {
    entry.is_some_and(|entry| {
        entry.constant
            && (!entry.inherited || context.ask::<ConstantScope>() == ConstantScope::Inherited)
    })
}

/// The name of the place, if it is a constant.
fn frozen(state: &State, place: Place, context: &mut Context) -> Option<Name> {
    let (name, entry) = match place {
        Place::Name(name, _) => (name, state.find(state.scope, name)),
        Place::Member(object, name) => (name, Some(members::find(state, object, name, context).0)),
        Place::Nowhere => return None,
    };
    is_constant(entry, context).then_some(name)
}

rule! {
    /// Once the place is known to be writable, the right side is evaluated.
    Transition RIGHT_SIDE = "cal/right-side", section "Substitution",
    "p = e ▷ K  ⟶  e ▷ (p = □) · K"
}
fn right_side(
    state: &mut State,
    place: Place,
    substitution: Substitution,
    context: &mut Context,
) -> Step {
    if let Some(name) = frozen(state, place, context) {
        return constant(state, name);
    }
    state.push(Frame::Store(place, substitution.constant));
    let operands = operand_names(&state.code, substitution.value);
    let is_open = operands.into_iter().any(|name| state.find(state.scope, name).is_none());
    if is_open && context.ask::<OpenSum>() == OpenSum::Kept {
        return keep_open_sum(state, substitution.value, context);
    }
    state.evaluate(substitution.value);
    RIGHT_SIDE.fired()
}

rule! {
    /// Under one reading, arithmetic on an unbound name is stored as an object.
    Transition KEEP_OPEN_SUM = "cal/keep-open-sum", section "Function application",
    "p = e ▷ K  ⟶  ⟨ε, (e), σ⟩ ◁ (p = □) · K      if an operand in e is unbound and open-sum = kept"
}
fn keep_open_sum(state: &mut State, sum: Id, context: &mut Context) -> Step {
    let object = objects::enclose(state, Kind::Value, Vec::new(), sum, context);
    state.give(Value::Object(object));
    KEEP_OPEN_SUM.fired()
}

pub(super) fn store(
    state: &mut State,
    place: Place,
    value: Value,
    constant: bool,
    context: &mut Context,
) -> Step {
    // The right side may have made the place a constant.
    if let Some(name) = frozen(state, place, context) {
        return self::constant(state, name);
    }
    let is_used = !matches!(
        state.frames.last(),
        None | Some((_, Frame::Sequence(..) | Frame::Define { .. }))
    );
    let gives_value = is_used && context.ask::<SubstitutionValue>() == SubstitutionValue::Stored;
    state.give(if gives_value { value } else { Value::Nil });
    let stored = shared_or_copied(state, value, context);
    let entry = Entry { constant, ..state.entry_for(stored) };
    match place {
        Place::Name(Name::NIL, _) | Place::Member(_, Name::NIL) | Place::Nowhere => discard(),
        Place::Name(name, mark) => substitute(state, name, mark, entry, context),
        Place::Member(object, name) => write_member(state, object, name, entry, context),
    }
}

fn shared_or_copied(state: &mut State, value: Value, context: &mut Context) -> Value {
    let is_new = matches!(state.code[state.at], Form::Substitute { value, .. }
        if matches!(state.code[value], Form::Bind(..) | Form::Bracket(Kind::Lazy | Kind::Transient, _)));
    match value {
        Value::Object(it) if !is_new && context.ask::<Sharing>() == Sharing::Copied => {
            Value::Object(state.copy(it))
        }
        _ => value,
    }
}

rule! {
    /// The name refers to the value from now on. It is public unless it is marked, and constant
    /// after `:=`.
    Transition SUBSTITUTE = "cal/substitute", section "Substitution",
    "v ◁ (x = □) · K  ⟶  _ ◁ K      with σ[x ↦ v]"
}
fn substitute(
    state: &mut State,
    name: Name,
    mark: Option<Access>,
    entry: Entry,
    context: &mut Context,
) -> Step {
    let earlier =
        state.find(state.scope, name).map(|it| it.access).filter(|it| *it != Access::Public);
    let kept = || earlier.filter(|_| context.ask::<UnmarkedAccess>() == UnmarkedAccess::Kept);
    state.set(state.scope, name, Entry { access: mark.or_else(kept).unwrap_or_default(), ..entry });
    if state.scope == state.program {
        state.unsettled.push(name);
    }
    SUBSTITUTE.fired()
}

rule! {
    /// A member goes into the object's table, where later runs see it and every name for the object
    /// shares it.
    Transition WRITE_MEMBER = "cal/write-member", section "Tips",
    "v ◁ (⟨ps, b, τ⟩.x = □) · K  ⟶  _ ◁ K      with τ[x ↦ v]"
}
fn write_member(
    state: &mut State,
    object: Handle,
    name: Name,
    entry: Entry,
    context: &mut Context,
) -> Step {
    let access = members::find(state, object, name, context).0.access;
    state.set(object, name, Entry { access, ..entry });
    state.heap[object].members.get_or_insert_default().written.insert(name);
    WRITE_MEMBER.fired()
}

rule! {
    /// What is stored in `_`, or in a member of what is no object, is lost.
    Transition DISCARD = "cal/discard", section "Special symbols",
    "v ◁ (_ = □) · K  ⟶  _ ◁ K"
}
fn discard() -> Step {
    DISCARD.fired()
}

rule! {
    /// A mark alone changes the access of a name. Objects that were made before keep theirs.
    Transition DECLARE = "cal/declare", section "Access control",
    "@m x ▷ K  ⟶  _ ◁ K      with the access of σ(x) set to m"
}
pub(super) fn mark(state: &mut State, access: Access, operand: Id) -> Step {
    let Form::Name(name) = state.code[operand] else { return not_a_symbol(state, operand) };
    let entry = state.find(state.scope, name).unwrap_or_default();
    state.set(state.scope, name, Entry { access, ..entry });
    state.give(Value::Nil);
    DECLARE.fired()
}

rule! {
    /// It is an error to mark anything but a name.
    Transition NOT_A_SYMBOL = "cal/not-a-symbol", section "Access control",
    "@m e ▷ K  ⟶  error e is not a symbol"
}
fn not_a_symbol(state: &mut State, operand: Id) -> Step {
    state.raise(format!("{} is not a symbol", state.code.print(operand)));
    NOT_A_SYMBOL.fired()
}
