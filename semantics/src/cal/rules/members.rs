//! Reading members.

use crate::cal::machine::{Body, Control, Entry, Frame, State, Use, Value};
use crate::cal::questions::BodyMembers;
use crate::cal::statics::{Definition, Summary};
use crate::cal::syntax::{Access, Form, Id, Name};
use crate::kernel::{Context, Handle, Step};
use crate::rule;

rule! {
    /// The left of a dot is evaluated first, but a name or a member there is not run.
    Transition OWNER = "cal/owner", section "Tips",
    "e.x ▷ K  ⟶  e ▹ □.x · K"
}
pub(super) fn owner(state: &mut State, owner: Id, frame: Frame) -> Step {
    if let Form::Integer(_) | Form::Float(_) | Form::Text(_) | Form::List(_) = state.code[owner] {
        return literal_owner(state, owner);
    }
    state.hold_in(owner, frame);
    OWNER.fired()
}

rule! {
    /// It is an error to put a dot directly after a literal.
    Transition LITERAL_OWNER = "cal/literal-owner", section "Literal values",
    "c.x ▷ K  ⟶  error c is a literal value"
}
fn literal_owner(state: &mut State, literal: Id) -> Step {
    state.raise(format!("{} is a literal value", state.code.print(literal)));
    LITERAL_OWNER.fired()
}

/// An object's row for a member, and whether its definitions must run to give its value.
/// A row written from outside comes first, then the body's definition, then the captured row.
pub(super) fn find(
    state: &State,
    object: Handle,
    name: Name,
    context: &mut Context,
) -> (Entry, bool) {
    let (own, summary) = (&state.heap[object], summary(state, object));
    let is_known = own.table.contains_key(&name) || summary.mentions.binary_search(&name).is_ok();
    let captured = state.find(object, name).filter(|_| is_known).unwrap_or_default();
    match (own.members.as_deref(), summary.members.get(&name)) {
        (Some(members), _) if members.written.contains(&name) => (captured, false),
        (Some(members), _) if members.remembered.contains_key(&name) => {
            (members.remembered[&name], false)
        }
        (_, Some(&Definition { needs, access, constant }))
            if context.ask::<BodyMembers>() == BodyMembers::OnDemand =>
        {
            let own = if constant { Entry { constant, ..Entry::default() } } else { captured };
            (Entry { access, ..own }, needs > 0)
        }
        _ => (captured, false),
    }
}

fn summary(state: &State, object: Handle) -> std::rc::Rc<Summary> {
    match state.heap[object].body {
        Body::Code(body) => state.summary(body),
        _ => Default::default(),
    }
}

pub(super) fn read(
    state: &mut State,
    owner: Value,
    name: Name,
    usage: Use,
    context: &mut Context,
) -> Step {
    let Value::Object(object) = owner else { return plain_member(state) };
    match find(state, object, name, context) {
        (entry, _) if entry.access != Access::Public => access_denied(state),
        (_, true) => open_definitions(state, object, name, usage),
        (entry, false) => member(state, entry, usage),
    }
}

rule! {
    /// A member is read as a name is. It is what was written from outside, or else what the body
    /// defines, or else what was captured, or else `_`.
    Transition MEMBER = "cal/member", section "Tips",
    "⟨ps, b, τ⟩ ◁ □.x · K  ⟶  x ▷ K      with the object's row for x"
}
fn member(state: &mut State, entry: Entry, usage: Use) -> Step {
    state.control = Control::Row(entry, usage);
    MEMBER.fired()
}

rule! {
    /// Every member of what is no object is `_`.
    Transition PLAIN_MEMBER = "cal/plain-member", section "Tips",
    "v ◁ □.x · K  ⟶  _ ◁ K      if v is no object"
}
fn plain_member(state: &mut State) -> Step {
    state.give(Value::Nil);
    PLAIN_MEMBER.fired()
}

rule! {
    /// It is an error to read or write a protected or private member through a dot.
    Transition ACCESS_DENIED = "cal/access-denied", section "Access control",
    "o ◁ □.x · K  ⟶  error access denied      if the row for x is not public"
}
pub(super) fn access_denied(state: &mut State) -> Step {
    state.raise("access denied");
    ACCESS_DENIED.fired()
}

rule! {
    /// The first read of a member that the body defines opens a scratch scope.
    Transition OPEN_DEFINITIONS = "cal/open-definitions", section "Tips",
    "⟨ps, b, τ⟩ ◁ □.x · K  ⟶  _ ◁ define x · leave σ · K      in a copy of τ, if b defines x"
}
fn open_definitions(state: &mut State, object: Handle, name: Name, usage: Use) -> Step {
    let scratch = state.copy(object);
    state.go_into(scratch);
    state.push(Frame::Define { object, name, usage, started: 0 });
    state.give(Value::Nil);
    OPEN_DEFINITIONS.fired()
}

rule! {
    /// The body's substitutions for names, and its declarations, run there in order, up to the last
    /// substitution for that member.
    Transition DEFINE = "cal/define", section "Tips",
    "v ◁ define x · K  ⟶  d ▷ define x · K      if d is the next of them"
}
pub(super) fn define(
    state: &mut State,
    object: Handle,
    name: Name,
    usage: Use,
    started: usize,
) -> Step {
    let summary = summary(state, object);
    if summary.members.get(&name).is_none_or(|member| started == member.needs) {
        return remember(state, object, name, usage);
    }
    let frame = Frame::Define { object, name, usage, started: started + 1 };
    state.evaluate_in(summary.definitions[started], frame);
    DEFINE.fired()
}

rule! {
    /// The object then remembers the member, which is read as a name is.
    Transition REMEMBER = "cal/remember", section "Tips",
    "v ◁ define x · K  ⟶  x ▷ K      if none of them is left"
}
fn remember(state: &mut State, object: Handle, name: Name, usage: Use) -> Step {
    let entry =
        Entry { access: Access::Public, ..state.find(state.scope, name).unwrap_or_default() };
    state.heap[object].members.get_or_insert_default().remembered.insert(name, entry);
    state.control = Control::Row(entry, usage);
    REMEMBER.fired()
}
