//! Calls, which copy their arguments in and their results out.

use foldhash::HashSet;

use super::stores::replace;
use crate::allium::machine::{Call, Frame, Phase, State, Value};
use crate::allium::questions::CopyBack;
use crate::allium::statics::{Argument, FunctionId, StatementForm, StatementId};
use crate::kernel::{Context, Step, Stop};
use crate::rule;

pub(super) fn call(state: &mut State, statement: StatementId, function: FunctionId) -> Step {
    let (values, results, saved) = Default::default();
    next_argument(state, Box::new(Call { statement, function, values, results, saved }))
}

fn upcoming(state: &State, call: &Call) -> Option<Argument> {
    match &state.program[call.statement].form {
        StatementForm::Call(_, arguments) => arguments.get(call.values.len()).copied(),
        _ => None,
    }
}

rule! {
    /// Arguments are taken from left to right: an `in` one is evaluated, any other is located.
    Transition ARGUMENT = "allium/argument", section "1.5",
    "f(vs, e, …) ▷ K  ⟶  e ▷ f(vs, □, …) · K      or &e ▷ … for out and inout"
}
fn next_argument(state: &mut State, call: Box<Call>) -> Step {
    match upcoming(state, &call) {
        Some(Argument { copy_back: Some((place, _)), .. }) => {
            state.locate(place, Frame::Call(Phase::Locating, call));
        }
        Some(Argument { value, .. }) => state.evaluate(value, Frame::Call(Phase::Passing, call)),
        None => return enter(state, call),
    }
    ARGUMENT.fired()
}

rule! {
    /// The address of a result is kept. An `inout` parameter starts with what is there, and an
    /// `out` one with its default.
    Transition RESULT_ARGUMENT = "allium/result-argument", section "1.5",
    "@a ◁ f(vs, &□, …) · K  ⟶  (σ(@a) or default(T)) ▷ f(vs, @a: □, …) · K"
}
pub(super) fn located(state: &mut State, mut call: Box<Call>, address: Value) -> Step {
    let Some(Argument { copy_back: Some((_, result)), value }) = upcoming(state, &call) else {
        return Err(Stop::stuck("an in argument was located"));
    };
    let address = address.into_address()?;
    call.results.push((address.clone(), result));
    state.target = Some(address);
    state.evaluate(value, Frame::Call(Phase::Passing, call));
    RESULT_ARGUMENT.fired()
}

pub(super) fn passed(
    state: &mut State,
    mut call: Box<Call>,
    value: Value,
    context: &mut Context,
) -> Step {
    call.values.push(value);
    if upcoming(state, &call).is_none() {
        let mut cells = HashSet::default();
        let may_overlap = !call.results.iter().all(|(address, _)| cells.insert(address.cell));
        if !may_overlap || CopyBack::LeftToRight == context.ask() {
            call.results.reverse();
        }
    }
    next_argument(state, call)
}

rule! {
    /// The body runs with a fresh cell for each parameter.
    Transition ENTER = "allium/enter", section "1.5",
    "f(vs) ▷ K  ⟶  body(f) ▷ results(f, ρ) · K      with ρ(xᵢ) = a fresh @aᵢ and σ(@aᵢ) = vᵢ"
}
fn enter(state: &mut State, mut call: Box<Call>) -> Step {
    let function = &state.program.clone()[call.function];
    call.saved = function.variables.iter().map(|it| state.cell(*it).take()).collect();
    for ((_, parameter), value) in function.parameters.iter().zip(std::mem::take(&mut call.values))
    {
        state.bind(*parameter, value);
    }
    state.running.push(call.function);
    state.execute(function.body, Frame::Call(Phase::Running, call));
    ENTER.fired()
}

rule! {
    /// When the body has ended, each result is taken from its parameter, from left to right.
    Transition RESULT = "allium/result", section "1.5",
    "done ◁ results(@a: x, …) · K  ⟶  x ▷ results(@a: □, …) · K      converted and checked"
}
pub(super) fn body_done(state: &mut State, call: Box<Call>) -> Step {
    let Some(&(_, result)) = call.results.last() else { return leave(state, &call) };
    state.evaluate(result, Frame::Call(Phase::CopyingBack, call));
    RESULT.fired()
}

rule! {
    /// A result is stored at the address that its argument had at the call.
    Transition COPY_BACK = "allium/copy-back", section "1.5",
    "v ◁ results(@a: □, rs) · K  ⟶  done ◁ results(rs) · K      with σ(@a) = v"
}
pub(super) fn copy_back(state: &mut State, mut call: Box<Call>, value: Value) -> Step {
    let (address, at) = call.results.pop().ok_or_else(|| Stop::stuck("a result has no address"))?;
    replace(state, at, &address, value)?;
    state.frames.push(Frame::Call(Phase::Running, call));
    COPY_BACK.fired()
}

rule! {
    /// With no result left, the call ends and the caller's variables are in force again.
    Transition LEAVE = "allium/leave", section "1.5",
    "done ◁ results(ρ′) · K  ⟶  done ◁ K      with ρ = ρ′"
}
fn leave(state: &mut State, call: &Call) -> Step {
    for (variable, cell) in state.program.clone()[call.function].variables.iter().zip(&call.saved) {
        *state.cell(*variable) = *cell;
    }
    state.running.pop();
    LEAVE.fired()
}
