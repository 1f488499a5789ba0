//! import.

use super::exceptions::raise;
use super::members::read;
use crate::kernel::{Context, Step};
use crate::rule;
use crate::sympl::files;
use crate::sympl::library::{Class, Object, Runtime, Scalar, Scope};
use crate::sympl::machine::{Activation, File, Frame, NIL, Site, State, Value};
use crate::sympl::messages;
use crate::sympl::questions::{AbsentMember, CyclicImport, RepeatedImport};
use crate::sympl::statics::{Id, Import, Name, Program};

pub(super) fn import(state: &mut State, site: Site, id: Id<Import>, context: &mut Context) -> Step {
    let Import { root, path, .. } = state.program.imports[id];
    let Name { spelling, key } = state.program.names[root].clone();
    state.frames.push(Frame::Import(site, id));
    if let Some(global) = state.member_of(Program::HOST, &key) {
        return import_global(state, site, id, global, context);
    }
    let file = path.is_empty().then(|| files::find(&spelling, state.files.keys(), context));
    let Some(name) = file.flatten() else {
        return not_found(state, site, messages::not_found(&spelling, !path.is_empty()));
    };
    match state.files.get(&name).copied() {
        Some(File { is_running: true, scope }) => match context.ask() {
            CyclicImport::Fail => cycle(state, site, &name),
            CyclicImport::Partial => import_again(state, scope),
        },
        Some(file) if matches!(context.ask(), RepeatedImport::Once) => {
            import_again(state, file.scope)
        }
        _ => import_file(state, site, name, context),
    }
}

rule! {
    /// The source of an import is a global of the host, and the members after it, if there is one.
    Transition IMPORT_GLOBAL = "sympl/import-global", section "21.6.1",
    "(import g.xs …) ▷ K  ⟶  g.xs ◁ (import □ …) · K      if the host has g"
}
fn import_global(
    state: &mut State,
    site: Site,
    id: Id<Import>,
    mut source: Value,
    context: &mut Context,
) -> Step {
    for name in state.program.imports[id].path {
        match read(state, source, name, context) {
            Some(member) => source = member,
            None => return absent(state, site, source, name),
        }
    }
    state.give(source);
    IMPORT_GLOBAL.fired()
}

rule! {
    /// Otherwise the file of that name, in any case, runs in a new scope.
    Transition IMPORT_FILE = "sympl/import-file", section "21.6.1",
    "(import f …) ▷ K  ⟶  the forms of f.sympl ▷ file □ · (import □ …) · K"
}
fn import_file(state: &mut State, site: Site, name: String, context: &mut Context) -> Step {
    let scope = state.program.add_scope();
    let unit = match files::load(&name, scope, &mut state.program, context)? {
        Ok(unit) => unit,
        Err(fault) => return malformed(state, site, fault),
    };
    state.files.insert(name, File { scope, is_running: true });
    state.frames.push(Frame::File(scope, state.activation));
    state.enter_file(&unit, context);
    IMPORT_FILE.fired()
}

rule! {
    /// When the file has run, its scope is the source.
    Transition FILE_END = "sympl/file-end", section "21.6.1",
    "v ◁ file □ · K  ⟶  the file's scope ◁ K"
}
pub(super) fn file_end(state: &mut State, scope: Scope, importer: Activation) -> Step {
    for file in state.files.values_mut().filter(|file| file.scope == scope) {
        file.is_running = false;
    }
    state.resume(importer);
    state.give(Scalar::Scope(scope));
    FILE_END.fired()
}

rule! {
    /// A file runs once, and every importer gets the same scope.
    Transition IMPORT_AGAIN = "sympl/import-again", section "21.6.1",
    "(import f …) ▷ K  ⟶  the scope of f ◁ (import □ …) · K      if f has run"
}
fn import_again(state: &mut State, scope: Scope) -> Step {
    state.give(Scalar::Scope(scope));
    IMPORT_AGAIN.fired()
}

rule! {
    /// An import sets variables of the file to its source, or else to the listed members, and is nil.
    Transition IMPORT_BIND = "sympl/import-bind", section "21.6.1",
    "v ◁ (import □ (ms) (xs)) · K  ⟶  nil ◁ K      with G(xᵢ) = v.mᵢ, or G(last name) = v"
}
pub(super) fn bind(
    state: &mut State,
    site: Site,
    id: Id<Import>,
    source: Value,
    context: &mut Context,
) -> Step {
    let mut copies = Vec::new();
    for (global, member) in state.program.imports[id].bindings.clone() {
        match member.map_or(Ok(source), |name| copy(state, source, name, context).ok_or(name)) {
            Ok(value) => copies.push((global, value)),
            Err(name) => return absent(state, site, source, name),
        }
    }
    copies.into_iter().for_each(|(global, value)| state.set_global(global, value));
    state.give(NIL);
    IMPORT_BIND.fired()
}

fn copy(state: &mut State, source: Value, name: Id<Name>, context: &mut Context) -> Option<Value> {
    read(state, source, name, context).or_else(|| match context.ask() {
        AbsentMember::Fail => None,
        AbsentMember::Placeholder => Some(state.store.allocate(Object::Plain)),
    })
}

rule! {
    /// It is an error to import a member that does not exist, and then nothing is set.
    Transition IMPORT_ABSENT = "sympl/import-absent", section "21.6.1",
    "v ◁ (import □ (ms) …) · K  ⟶  raise MissingMemberException      if v lacks one of ms"
}
fn absent(state: &mut State, site: Site, source: Value, name: Id<Name>) -> Step {
    let message = messages::absent(&state.store, source, &state.program.names[name].spelling);
    raise(state, &IMPORT_ABSENT, site, Class::MissingMember, message)
}

rule! {
    /// It is an error if the source is no global of the host and no undotted name of a file.
    Transition IMPORT_NOT_FOUND = "sympl/import-not-found", section "21.6.1",
    "(import f …) ▷ K  ⟶  raise ArgumentException      if no other rule applies"
}
fn not_found(state: &mut State, site: Site, message: String) -> Step {
    raise(state, &IMPORT_NOT_FOUND, site, Class::Argument, message)
}

rule! {
    /// A file that would be rejected is an error of the import, when that runs.
    Transition IMPORT_MALFORMED = "sympl/import-malformed", section "21.6.1",
    "(import f …) ▷ K  ⟶  raise ArgumentException      if f.sympl breaks a syntax or static rule"
}
fn malformed(state: &mut State, site: Site, fault: String) -> Step {
    raise(state, &IMPORT_MALFORMED, site, Class::Argument, fault)
}

rule! {
    /// It is an error to import a file that is still running.
    Transition IMPORT_CYCLE = "sympl/import-cycle", section "21.6.1",
    "(import f …) ▷ K  ⟶  raise ArgumentException      if f is the main file or K has its frame"
}
fn cycle(state: &mut State, site: Site, name: &str) -> Step {
    raise(state, &IMPORT_CYCLE, site, Class::Argument, messages::cycle(name))
}
