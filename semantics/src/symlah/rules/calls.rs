//! `linkif`, `foreach` and `for`, which call other programs.

use std::rc::Rc;

use super::{operands, places, results, selectors};
use crate::kernel::{FileError, FileId, Step, Stop, abbreviate};
use crate::rule;
use crate::symlah::machine::{Binding, Call, Change, Flow, Loop, Run};
use crate::symlah::questions::{LoopFlow, MissingProgram, ProgramFolder};
use crate::symlah::statics::{self, Program};
use crate::symlah::store::Place;
use crate::symlah::syntax::{Argument, Name, Part};
use crate::symlah::{Text, program_name};

pub(super) fn link_if(run: &mut Run, condition: &Argument, programs: &[Argument]) -> Step {
    match programs.get(usize::from(!operands::holds(run, condition)?)) {
        Some(program) => link(run, program),
        None => no_link(),
    }
}

rule! {
    /// `linkif` calls its first program if the condition is true, or else its second, with the
    /// flow apart from unique variables.
    Transition LINK = "symlah/link", section "Conditional calls to functions and other programs",
    "<linkif c p q>, K  ⟶  program ⟦p⟧₁ if ⟦c⟧₁ ≠ ε, else ⟦q⟧₁, with φ;  caller · K"
}
fn link(run: &mut Run, program: &Argument) -> Step {
    let name = operands::first(run, program)?;
    call(run, &name, run.state.current.flow.clone())?;
    LINK.fired()
}

rule! {
    /// With a false condition and no second program, `linkif` does nothing.
    Transition NO_LINK = "symlah/no-link",
    section "Conditional calls to functions and other programs",
    "<linkif c p>  ⟶  nothing      if ⟦c⟧₁ = ε"
}
fn no_link() -> Step {
    NO_LINK.fired()
}

rule! {
    /// When a called program ends, what it wrote replaces the caller's version, apart from names
    /// that are unique on either side.
    Transition HAND_BACK = "symlah/hand-back", section "How Symlah handles calls to programs",
    "at the end with φ′, caller · K  ⟶  caller with φ[x ↦ φ′(x) for each x written], K"
}
pub(super) fn hand_back(run: &mut Run) -> Step {
    let callee = run.state.leave().ok_or_else(|| Stop::stuck("a call has no caller"))?;
    run.handle(callee.written.len())?;
    let Call { flow, written, private, .. } = &mut run.state.current;
    let is_shared = |key: &Text| !callee.private.contains_key(key) && !private.contains_key(key);
    for key in callee.written.into_iter().filter(is_shared) {
        match callee.flow.get(&key) {
            Some(binding) => flow.insert(key.clone(), binding.clone()),
            None => flow.remove(&key),
        };
        written.insert(key);
    }
    HAND_BACK.fired()
}

rule! {
    /// `foreach` fixes its list of values, empty ones included.
    Transition FOREACH = "symlah/foreach", section "Cycling through a list of values with 'foreach'",
    "<foreach x a p>  ⟶  loop x over ⟦a⟧ calling ⟦p⟧₁"
}
pub(super) fn for_each(run: &mut Run, variable: &Name, list: &Argument, body: &Argument) -> Step {
    let values = Box::new(operands::read(run, list)?.values.into_iter());
    let body = operands::first(run, body)?;
    run.state.current.cycles = Some(Box::new(Loop { variable: variable.clone(), values, body }));
    FOREACH.fired()
}

rule! {
    /// `for` fixes the numbers of its selector, which may be zero or negative.
    Transition FOR = "symlah/for", section "Cycling through a numerical range with 'for'",
    "<for x [I] p>  ⟶  loop x over I calling ⟦p⟧₁"
}
pub(super) fn for_range(run: &mut Run, head: &Part, body: &Argument) -> Step {
    let range = head.selector.as_ref().ok_or_else(|| Stop::stuck("a `for` has no range"))?;
    let values = Box::new(selectors::numbers(run, range)?.0.map(|it| it.to_string().into()));
    let body = operands::first(run, body)?;
    run.state.current.cycles = Some(Box::new(Loop { variable: head.name.clone(), values, body }));
    FOR.fired()
}

rule! {
    /// Each cycle gives the loop variable the next value, and calls the body with that variable
    /// as its whole flow.
    Transition CYCLE = "symlah/cycle", section "Loops",
    "loop x over v vs calling p, K  ⟶  program p with [x ↦ v];  (x ≔ v, loop x over vs) · K"
}
pub(super) fn cycle(run: &mut Run, cycles: Box<Loop>, value: Text) -> Step {
    let (variable, body) = (cycles.variable.clone(), cycles.body.clone());
    run.state.current.cycles = Some(cycles);
    let Place { name, slots } = places::named(run, &variable)?;
    let values = || vec![value.clone()];
    let change =
        slots.map_or_else(|| Change::replace(values()), |it| results::fitted(it, values()));
    run.change_flow(&name, change)?;
    let mut flow = flow_of_a_body(run, &variable);
    flow.insert(variable.key().clone(), Binding::Slots(values()).into());
    call(run, &body, flow)?;
    CYCLE.fired()
}

fn flow_of_a_body(run: &mut Run, variable: &Name) -> Flow {
    let flow = &run.state.current.flow;
    let has_more = flow.keys().any(|key| key != variable.key());
    let is_whole = has_more && run.context.ask::<LoopFlow>() == LoopFlow::Whole;
    if is_whole { flow.clone() } else { Flow::new() }
}

rule! {
    /// A loop ends when no value is left, and its variable keeps the last one.
    Transition LOOP_END = "symlah/loop-end", section "Loops",
    "loop x over nothing calling p  ⟶  nothing"
}
pub(super) fn loop_end() -> Step {
    LOOP_END.fired()
}

fn call(run: &mut Run, name: &str, flow: Flow) -> Result<(), Stop> {
    if let Some(program) = find(run, name)? {
        let caller = std::mem::replace(&mut run.state.current, Call::new(program, flow));
        run.state.callers.push(caller);
    }
    Ok(())
}

/// The program of that name, which is read when a run first calls it.
fn find(run: &mut Run, name: &str) -> Result<Option<Rc<Program>>, Stop> {
    let folder = &run.state.current.program.folder;
    let is_beside = folder.is_empty()
        || name.starts_with('/')
        || run.context.ask::<ProgramFolder>() == ProgramFolder::Caller;
    let path = match program_name::resolve(if is_beside { folder } else { "" }, name) {
        Ok(path) => path,
        Err(error) => return missing(run, name, &error),
    };
    if !run.state.programs.contains_key(&path) {
        let program = match program_name::read(&path, run.context)? {
            Ok(file) => load(run, name, file)?,
            Err(error) => return missing(run, name, &error),
        };
        run.state.programs.insert(path.clone(), program.into());
    }
    Ok(run.state.programs.get(&path).cloned())
}

rule! {
    /// Calling a program that is not in the service folder, or cannot be read, is an error.
    Transition MISSING_PROGRAM = "symlah/missing-program",
    section "Conditional calls to functions and other programs",
    "program p  ⟶  failed      if there is no file p or p.symlah"
}
fn missing(run: &mut Run, name: &str, error: &FileError) -> Result<Option<Rc<Program>>, Stop> {
    if *error == FileError::Missing && run.context.ask::<MissingProgram>() == MissingProgram::Skip {
        return Ok(None);
    }
    let message = format!("cannot call '{}': {error}", abbreviate(name, 80));
    Err(MISSING_PROGRAM.fail(run.span, message))
}

rule! {
    /// Calling a program that would be rejected is an error of the run that has got so far.
    Transition MALFORMED_PROGRAM = "symlah/malformed-program",
    section "Conditional calls to functions and other programs",
    "program p  ⟶  failed      if p breaks a syntax or static rule"
}
fn load(run: &mut Run, name: &str, file: FileId) -> Result<Program, Stop> {
    statics::load(file, run.context).map_err(|stop| match stop.diagnostic() {
        Some(error) => {
            let message = format!("cannot call '{}': {}", abbreviate(name, 80), error.message);
            MALFORMED_PROGRAM.fail(error.span, message)
        }
        None => stop,
    })
}
