//! Loops, `switch`, and the jumps out of them. `L` is a loop with the test `e`, the body `s` and
//! the update `u`.

use super::statements::proceed;
use crate::allium::machine::{Control, Frame, State, Value};
use crate::allium::statics::{Loop, StatementForm, StatementId, Switch};
use crate::kernel::{Step, Stop};
use crate::rule;

fn as_loop(state: &State, statement: StatementId) -> Option<Loop> {
    if let StatementForm::Loop(it) = state.program[statement].form { Some(it) } else { None }
}

rule! {
    /// Before each round a loop evaluates its test, which is true if it is absent.
    Transition LOOP_TEST = "allium/loop-test", section "4.5",
    "L ▷ K  ⟶  e ▷ test(L) · K      and the same when u, or s if there is no u, is done"
}
pub(super) fn test(state: &mut State, statement: StatementId) -> Step {
    match as_loop(state, statement).ok_or_else(|| Stop::stuck("a test has no loop"))? {
        Loop { test: Some(test), .. } => state.evaluate(test, Frame::Statement(statement)),
        Loop { body, .. } => state.execute(body, Frame::Body(statement)),
    }
    LOOP_TEST.fired()
}

rule! {
    /// A `do` loop runs its body once before any test.
    Transition DO_FIRST = "allium/do-first", section "2.2",
    "do s while (e); ▷ K  ⟶  s ▷ body(L) · K"
}
pub(super) fn do_first(state: &mut State, statement: StatementId, body: StatementId) -> Step {
    state.execute(body, Frame::Body(statement));
    DO_FIRST.fired()
}

rule! {
    /// A true test starts a round.
    Transition LOOP_TRUE = "allium/loop-true", section "4.5",
    "true ◁ test(L) · K  ⟶  s ▷ body(L) · K"
}
pub(super) fn again(state: &mut State, statement: StatementId, body: StatementId) -> Step {
    state.execute(body, Frame::Body(statement));
    LOOP_TRUE.fired()
}

rule! {
    /// A false test ends the loop.
    Transition LOOP_FALSE = "allium/loop-false", section "4.5",
    "false ◁ test(L) · K  ⟶  done ◁ K"
}
pub(super) fn finish() -> Step {
    LOOP_FALSE.fired()
}

pub(super) fn body_done(state: &mut State, statement: StatementId) -> Step {
    match as_loop(state, statement) {
        Some(Loop { update: Some(next), .. }) => update(state, statement, next),
        Some(_) => test(state, statement),
        None => switch_end(),
    }
}

rule! {
    /// After its body, a `for` loop runs its update.
    Transition LOOP_UPDATE = "allium/loop-update", section "4.1",
    "done ◁ body(L) · K  ⟶  u ▷ update(L) · K"
}
fn update(state: &mut State, statement: StatementId, update: StatementId) -> Step {
    state.execute(update, Frame::Update(statement));
    LOOP_UPDATE.fired()
}

rule! {
    /// A `switch` runs all its statements from the matching label on, or else from `default`.
    Transition SWITCH = "allium/switch", section "2.2",
    "v ◁ (switch (□) { … case v: ss }) · K  ⟶  ss ▷ switch · K      done ◁ K if no label fits"
}
pub(super) fn switch(state: &mut State, at: StatementId, switch: &Switch, value: &Value) -> Step {
    if let Some(&position) = switch.labels.get(&value.integer()?).or(switch.default.as_ref()) {
        if let StatementForm::Block(_, variables) = &state.program.clone()[switch.body].form {
            variables.iter().for_each(|variable| *state.cell(*variable) = None);
        }
        state.frames.push(Frame::Body(at));
        proceed(state, switch.body, position);
    }
    SWITCH.fired()
}

rule! {
    /// A `switch` ends after its last statement.
    Transition SWITCH_END = "allium/switch-end", section "2.2",
    "done ◁ switch · K  ⟶  done ◁ K"
}
fn switch_end() -> Step {
    SWITCH_END.fired()
}

rule! {
    /// `break` and `continue` start to leave what encloses them.
    Transition JUMP_START = "allium/jump-start", section "2.2",
    "break; ▷ K  ⟶  break ↑ K      continue; ▷ K  ⟶  continue ↑ K"
}
pub(super) fn jump(state: &mut State, jump: Control) -> Step {
    state.control = jump;
    JUMP_START.fired()
}

rule! {
    /// A jump drops the rest of a block, and `continue` also passes through a `switch`.
    Transition UNWIND = "allium/unwind", section "2.2",
    "jump ↑ ss · K  ⟶  jump ↑ K      continue ↑ switch · K  ⟶  continue ↑ K"
}
pub(super) fn unwind(state: &mut State, jump: Control) -> Step {
    match (state.frames.pop(), jump) {
        (Some(Frame::Body(_)), Control::Break) => break_out(),
        (Some(Frame::Body(it)), _) if as_loop(state, it).is_some() => continue_loop(state, it),
        (Some(Frame::Body(_) | Frame::Rest(..)), jump) => {
            state.control = jump;
            UNWIND.fired()
        }
        _ => Err(Stop::stuck("a jump has left its function")),
    }
}

rule! {
    /// `break` ends the innermost loop or `switch`.
    Transition BREAK = "allium/break", section "2.2",
    "break ↑ body(L) · K  ⟶  done ◁ K      break ↑ switch · K  ⟶  done ◁ K"
}
fn break_out() -> Step {
    BREAK.fired()
}

rule! {
    /// `continue` ends the body of the innermost loop.
    Transition CONTINUE = "allium/continue", section "2.2",
    "continue ↑ body(L) · K  ⟶  done ◁ body(L) · K"
}
fn continue_loop(state: &mut State, statement: StatementId) -> Step {
    state.frames.push(Frame::Body(statement));
    CONTINUE.fired()
}
