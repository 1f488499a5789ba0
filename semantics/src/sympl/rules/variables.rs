//! Reading, setting and binding variables.

use super::exceptions::raise;
use crate::kernel::Step;
use crate::rule;
use crate::sympl::library::Class;
use crate::sympl::machine::{Frame, Site, State, Value};
use crate::sympl::messages;
use crate::sympl::statics::{Body, Global, Id, Lexical, Place, Slot};

rule! {
    /// A name stands for the innermost parameter or binding that has it.
    Transition LEXICAL = "sympl/lexical", section "21.6.2",
    "x ▷ K  ⟶  ρ(x) ◁ K"
}
pub(super) fn lexical(state: &mut State, variable: Lexical) -> Step {
    state.give(state.read(variable));
    LEXICAL.fired()
}

rule! {
    /// A free name is looked up in the scope of its file at each use.
    Transition GLOBAL = "sympl/global", section "21.6.1",
    "x ▷ K  ⟶  G(x) ◁ K      if x is free"
}
pub(super) fn global(state: &mut State, value: Value) -> Step {
    state.give(value);
    GLOBAL.fired()
}

rule! {
    /// It is an error to read a free name that nothing has set.
    Transition UNBOUND = "sympl/unbound", section "21.6.1",
    "x ▷ K  ⟶  raise MissingMemberException      if x is free and not in G"
}
pub(super) fn unbound(state: &mut State, site: Site, global: Id<Global>) -> Step {
    let message = messages::unbound(&state.program.globals[global].name);
    raise(state, &UNBOUND, site, Class::MissingMember, message)
}

rule! {
    /// A set of a variable first evaluates the new value.
    Transition SET = "sympl/set", section "21.5",
    "(set x e) ▷ K  ⟶  e ▷ (set x □) · K"
}
pub(super) fn set(state: &mut State, site: Site, place: Place, value: Site) -> Step {
    state.evaluate(value, Frame::Assign(site, place));
    SET.fired()
}

rule! {
    /// Setting a parameter or binding changes it for every closure that holds it.
    Transition SET_LEXICAL = "sympl/set-lexical", section "21.6.3",
    "v ◁ (set x □) · K  ⟶  v ◁ K      with ρ(x) = v"
}
pub(super) fn set_lexical(state: &mut State, variable: Lexical, value: Value) -> Step {
    state.write(variable, value);
    state.give(value);
    SET_LEXICAL.fired()
}

rule! {
    /// Setting a free name makes or changes a variable of the file.
    Transition SET_GLOBAL = "sympl/set-global", section "21.6.1",
    "v ◁ (set x □) · K  ⟶  v ◁ K      with G(x) = v, if x is free"
}
pub(super) fn set_global(state: &mut State, global: Id<Global>, value: Value) -> Step {
    state.set_global(global, value);
    state.give(value);
    SET_GLOBAL.fired()
}

rule! {
    /// A let* makes its bindings in order and then runs its body.
    Transition LET = "sympl/let", section "21.6.2",
    "(let* (bs) es) ▷ K  ⟶  bs; es ▷ K"
}
pub(super) fn let_star(state: &mut State, bindings_and_body: Body) -> Step {
    state.run(bindings_and_body);
    LET.fired()
}

rule! {
    /// A binding first evaluates its value, which does not see the new name.
    Transition BINDING = "sympl/binding", section "21.6.2",
    "(x e) ▷ K  ⟶  e ▷ (x □) · K"
}
pub(super) fn binding(state: &mut State, site: Site, slot: Slot, value: Site) -> Step {
    state.evaluate(value, Frame::Bind(site, slot));
    BINDING.fired()
}

rule! {
    /// Each time that a binding runs, it makes a new variable.
    Transition BIND = "sympl/bind", section "21.6.2",
    "v ◁ (x □) · K  ⟶  v ◁ K      with x a new variable of ρ that holds v"
}
pub(super) fn bind(state: &mut State, slot: Slot, value: Value) -> Step {
    state.bind(slot, value);
    state.give(value);
    BIND.fired()
}
