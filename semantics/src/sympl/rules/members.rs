//! Dots, elt and new.

use super::calls;
use super::exceptions::raise;
use crate::kernel::{Context, Step, Stop};
use crate::rule;
use crate::sympl::library::{self, Access, Class, Fault, Member, Scalar, Scope};
use crate::sympl::machine::{NIL, Site, State, Store, Value};
use crate::sympl::messages;
use crate::sympl::statics::{Id, Name, Operation};

/// One use of a member.
#[derive(Clone, Copy)]
struct Use<'values> {
    site: Site,
    access: Access,
    name: Option<Id<Name>>,
    /// The receiver, and then the arguments.
    operands: &'values [Value],
}

pub(super) fn apply(
    state: &mut State,
    site: Site,
    operation: Operation,
    operands: &[Value],
    context: &mut Context,
) -> Step {
    let (access, name) = match operation {
        Operation::Invoke(name) => (Access::Invoke, Some(name)),
        Operation::Get(name) => (Access::Get, Some(name)),
        Operation::Set(name) => (Access::Set, Some(name)),
        Operation::Index => (Access::Index, None),
        Operation::SetIndex => (Access::SetIndex, None),
        Operation::New => (Access::New, None),
        _ => return Err(Stop::stuck("an operator has the wrong number of operands")),
    };
    choose(state, Use { site, access, name, operands }, context)
}

fn choose(state: &mut State, used: Use, context: &mut Context) -> Step {
    let Use { site, access, name, operands } = used;
    let [receiver, arguments @ ..] = operands else { return Err(Stop::stuck("no receiver")) };
    let is_type = matches!(receiver, Value::Plain(Scalar::TypeName(_) | Scalar::Type(_)));
    match (access, *receiver, name, name.and_then(|name| scope_member(state, *receiver, name))) {
        (Access::New, ..) if !is_type => not_a_type(state, site, *receiver),
        (_, NIL, ..) => nil_object(state, site),
        (Access::Get, .., Some(value)) => get_scope(state, value),
        (Access::Invoke, .., Some(callee)) => calls::apply(state, site, callee, arguments),
        (Access::Set, Value::Plain(Scalar::Scope(scope)), Some(name), _) => {
            set_scope(state, scope, name, operands[operands.len() - 1])
        }
        _ => match find(state, access, name, operands, context) {
            Some(member) => use_member(state, used, member, context),
            None => call_property(state, used, context),
        },
    }
}

fn scope_member(state: &State, receiver: Value, name: Id<Name>) -> Option<Value> {
    let Value::Plain(Scalar::Scope(scope)) = receiver else { return None };
    state.member_of(scope, &state.program.names[name].key)
}

fn find(
    state: &State,
    access: Access,
    name: Option<Id<Name>>,
    operands: &[Value],
    context: &mut Context,
) -> Option<&'static Member<Store>> {
    let name = name.map_or("", |name| &state.program.names[name].key);
    library::find(&state.store, access, name, operands, context)
}

/// The value of a member of a scope or of a property, neither of which can raise an exception.
pub(super) fn read(
    state: &mut State,
    receiver: Value,
    name: Id<Name>,
    context: &mut Context,
) -> Option<Value> {
    scope_member(state, receiver, name).or_else(|| {
        let property = find(state, Access::Get, Some(name), &[receiver], context)?;
        property.apply(&mut state.store, &[receiver], context).ok()
    })
}

/// When no method fits, the value of a property of that name is called, without the receiver.
fn call_property(state: &mut State, used: Use, context: &mut Context) -> Step {
    let name = used.name.filter(|_| used.access == Access::Invoke);
    match name.and_then(|name| read(state, used.operands[0], name, context)) {
        Some(callee) => calls::apply(state, used.site, callee, &used.operands[1..]),
        None => missing_member(state, used),
    }
}

fn use_member(state: &mut State, used: Use, member: &Member<Store>, context: &mut Context) -> Step {
    match member.apply(&mut state.store, used.operands, context) {
        Ok(value) => state.give(value),
        Err(Fault::Raise(class, message)) => {
            return library_error(state, used.site, class, message);
        }
        Err(Fault::Stop(stop)) => return Err(stop),
    }
    match used.access {
        Access::Invoke => INVOKE.fired(),
        Access::Get => GET_PROPERTY.fired(),
        Access::Set => SET_PROPERTY.fired(),
        Access::Index => GET_ELEMENT.fired(),
        Access::SetIndex => SET_ELEMENT.fired(),
        Access::New => NEW.fired(),
    }
}

rule! {
    /// A dotted call runs the first method of that name whose parameters fit the arguments.
    Transition INVOKE = "sympl/invoke", section "21.4.1",
    "(v.m vs) ▷ K  ⟶  m(v, vs) ◁ K      and without such a method it is (w vs), where w is v.m"
}

rule! {
    /// A dot reads a property.
    Transition GET_PROPERTY = "sympl/get-property", section "21.5",
    "v.p ▷ K  ⟶  p(v) ◁ K"
}

rule! {
    /// A set writes a property, and has the stored value.
    Transition SET_PROPERTY = "sympl/set-property", section "21.5",
    "(set v.p w) ▷ K  ⟶  w ◁ K      with p(v) = w"
}

rule! {
    /// elt reads an element of a list, a string, an array or a collection, counting from zero.
    Transition GET_ELEMENT = "sympl/get-element", section "21.5",
    "(elt v is) ▷ K  ⟶  v[is] ◁ K"
}

rule! {
    /// A set writes an element whose type the value fits, and has the stored value.
    Transition SET_ELEMENT = "sympl/set-element", section "21.5",
    "(set (elt v is) w) ▷ K  ⟶  w ◁ K      with v[is] = w"
}

rule! {
    /// new runs the first constructor of a type whose parameters fit the arguments.
    Transition NEW = "sympl/new", section "21.5",
    "(new T vs) ▷ K  ⟶  a new T ◁ K"
}

rule! {
    /// The members of a file or a namespace are its variables.
    Transition GET_SCOPE = "sympl/get-scope", section "21.6.1",
    "S.x ▷ K  ⟶  G(x of S) ◁ K      and (S.x vs) is (G(x of S) vs)"
}
fn get_scope(state: &mut State, value: Value) -> Step {
    state.give(value);
    GET_SCOPE.fired()
}

rule! {
    /// A set changes or adds a variable of a file or a namespace.
    Transition SET_SCOPE = "sympl/set-scope", section "21.6.1",
    "(set S.x v) ▷ K  ⟶  v ◁ K      with G(x of S) = v"
}
fn set_scope(state: &mut State, scope: Scope, name: Id<Name>, value: Value) -> Step {
    let spelling = state.program.names[name].spelling.clone();
    let global = state.program.global(scope, &spelling);
    state.set_global(global, value);
    state.give(value);
    SET_SCOPE.fired()
}

rule! {
    /// A member of the library raises an exception for arguments that it cannot serve.
    Transition LIBRARY_ERROR = "sympl/library-error", section "21.5",
    "(v.m vs) ▷ K  ⟶  raise C      if m(v, vs) raises C, and likewise for set, elt and new"
}
fn library_error(state: &mut State, site: Site, class: Class, message: String) -> Step {
    raise(state, &LIBRARY_ERROR, site, class, message)
}

rule! {
    /// It is an error to use a member that the object lacks, or lacks for these arguments.
    Transition MISSING_MEMBER = "sympl/missing-member", section "21.4.1",
    "(v.m vs) ▷ K  ⟶  raise MissingMemberException      if nothing fits, and likewise for the others"
}
fn missing_member(state: &mut State, used: Use) -> Step {
    let name = used.name.map_or("", |name| &state.program.names[name].spelling);
    let message = messages::missing_member(&state.store, used.access, name, used.operands);
    raise(state, &MISSING_MEMBER, used.site, Class::MissingMember, message)
}

rule! {
    /// It is an error to call nil, to index it or to use a member of it.
    Transition NIL_OBJECT = "sympl/nil-object", section "21.4.1",
    "(nil vs) ▷ K  ⟶  raise NullReferenceException      and likewise for nil.m, set and elt"
}
pub(super) fn nil_object(state: &mut State, site: Site) -> Step {
    raise(state, &NIL_OBJECT, site, Class::NullReference, messages::NIL_OBJECT.into())
}

rule! {
    /// It is an error to give new or catch anything but a type.
    Transition NOT_A_TYPE = "sympl/not-a-type", section "21.5",
    "(new v vs) ▷ K  ⟶  raise InvalidOperationException      if v is no type, and likewise for catch"
}
pub(super) fn not_a_type(state: &mut State, site: Site, value: Value) -> Step {
    let message = messages::unfit(&state.store, messages::TYPE, &[value]);
    raise(state, &NOT_A_TYPE, site, Class::InvalidOperation, message)
}
