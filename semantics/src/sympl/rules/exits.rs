//! break, continue and return, and how any exit leaves a frame.

use crate::kernel::Step;
use crate::rule;
use crate::sympl::machine::{Activation, Control, Exit, Frame, NIL, Phase, State, Value};

rule! {
    /// A break starts to leave with its value, or with nil.
    Transition BREAK = "sympl/break", section "21.4.3",
    "(break v) ▷ K  ⟶  break v ↑ K"
}
pub(super) fn start_break(state: &mut State, value: Value) -> Step {
    state.control = Control::Leave(Exit::Break(value));
    BREAK.fired()
}

rule! {
    /// A break ends the innermost loop and gives it its value. No result form runs.
    Transition BREAK_LOOP = "sympl/break-loop", section "21.4.3",
    "break v ↑ L · K  ⟶  v ◁ K      if L is a frame of a loop, for or foreach"
}
pub(super) fn break_loop(state: &mut State, value: Value) -> Step {
    state.give(value);
    BREAK_LOOP.fired()
}

rule! {
    /// A continue starts to leave.
    Transition CONTINUE = "sympl/continue", section "21.4.3",
    "(continue) ▷ K  ⟶  continue ↑ K"
}
pub(super) fn start_continue(state: &mut State) -> Step {
    state.control = Control::Leave(Exit::Continue);
    CONTINUE.fired()
}

rule! {
    /// A continue ends the body of the innermost loop, so a for still runs its steps.
    Transition CONTINUE_LOOP = "sympl/continue-loop", section "21.4.3",
    "continue ↑ L · K  ⟶  nil ◁ L at the end of its body · K"
}
pub(super) fn continue_loop(state: &mut State, frame: Frame) -> Step {
    state.frames.push(if let Frame::For(id, _) = frame {
        Frame::For(id, Phase::Body)
    } else {
        frame
    });
    state.give(NIL);
    CONTINUE_LOOP.fired()
}

rule! {
    /// A return starts to leave with its value, or with nil.
    Transition RETURN = "sympl/return", section "21.5",
    "(return v) ▷ K  ⟶  return v ↑ K"
}
pub(super) fn start_return(state: &mut State, value: Value) -> Step {
    state.control = Control::Leave(Exit::Return(value));
    RETURN.fired()
}

rule! {
    /// A return ends the innermost call and gives it its value.
    Transition RETURN_FROM_CALL = "sympl/return-from-call", section "21.5",
    "return v ↑ call □ · K  ⟶  v ◁ K      with the caller's ρ"
}
pub(super) fn return_from(state: &mut State, caller: Activation, value: Value) -> Step {
    state.resume(caller);
    state.give(value);
    RETURN_FROM_CALL.fired()
}

rule! {
    /// An exit drops a frame that is not its target. A file left so does not count as imported.
    Transition UNWIND = "sympl/unwind", section "21.4",
    "x ↑ F · K  ⟶  x ↑ K      if no other rule applies"
}
pub(super) fn unwind(state: &mut State, frame: Frame) -> Step {
    match frame {
        Frame::Operands { base, .. } => state.operands.truncate(base as usize),
        Frame::Catch(_) => state.tries -= 1,
        Frame::Call(caller) => state.resume(caller),
        Frame::File(scope, importer) => {
            state.files.retain(|_, file| file.scope != scope);
            state.resume(importer);
        }
        _ => {}
    }
    UNWIND.fired()
}
