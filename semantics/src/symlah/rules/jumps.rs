//! `callif`, `return` and `exit`.

use super::operands;
use crate::kernel::{Step, Stop};
use crate::rule;
use crate::symlah::machine::Run;
use crate::symlah::questions::{FalseExit, IdleReturn, ReturnDepth};
use crate::symlah::statics::Target;
use crate::symlah::syntax::{Argument, Name};

pub(super) fn call_if(run: &mut Run, condition: &Argument, targets: &[Argument]) -> Step {
    let chosen = targets.get(usize::from(!operands::holds(run, condition)?));
    match chosen.map(|label| target(run, label)).transpose()? {
        Some(Target::Statement(position)) => jump(run, position),
        _ => no_jump(),
    }
}

fn target(run: &mut Run, label: &Argument) -> Result<Target, Stop> {
    match run.state.current.program.target(label, run.context) {
        Target::Computed => {
            let label = Name::new(&operands::first(run, label)?, run.context);
            Ok(run.state.current.program.labelled(&label))
        }
        fixed => Ok(fixed),
    }
}

rule! {
    /// `callif` goes to its first target if the condition is true, or else to its second, and
    /// remembers where it came from in place of any earlier jump.
    Transition JUMP = "symlah/jump", section "Conditional calls to functions and other programs",
    "<callif c l m>  ⟶  at l if ⟦c⟧₁ ≠ ε, else at m      with the next statement as the comeback"
}
fn jump(run: &mut Run, position: usize) -> Step {
    let call = &mut run.state.current;
    call.overwritten.extend(call.comeback.replace(call.next));
    if run.context.peek::<ReturnDepth>() == ReturnDepth::One {
        call.overwritten.truncate(1);
    }
    call.next = position;
    JUMP.fired()
}

rule! {
    /// With a false condition and no second target, `callif` does nothing.
    Transition NO_JUMP = "symlah/no-jump",
    section "Conditional calls to functions and other programs",
    "<callif c l>  ⟶  nothing      if ⟦c⟧₁ = ε"
}
fn no_jump() -> Step {
    NO_JUMP.fired()
}

rule! {
    /// `return` goes to the statement after the latest jump, and forgets it.
    Transition RETURN = "symlah/return", section "Conditional calls to functions and other programs",
    "<return>  ⟶  at the comeback      with no comeback"
}
pub(super) fn come_back(run: &mut Run) -> Step {
    let call = &mut run.state.current;
    let earlier = || {
        call.overwritten.last()?;
        call.overwritten.pop_if(|_| run.context.ask::<ReturnDepth>() == ReturnDepth::Stack)
    };
    let Some(position) = call.comeback.take().or_else(earlier) else { return idle_return(run) };
    call.next = position;
    RETURN.fired()
}

rule! {
    /// With nowhere to go back to, `return` does nothing.
    Transition IDLE_RETURN = "symlah/idle-return",
    section "Conditional calls to functions and other programs",
    "<return>  ⟶  nothing      if there is no comeback"
}
fn idle_return(run: &mut Run) -> Step {
    match run.context.ask() {
        IdleReturn::Nothing => {}
        IdleReturn::SecondStatement => run.state.current.next = 1,
        IdleReturn::Fail => {
            return Err(IDLE_RETURN.fail(run.span, "there is no jump to return from"));
        }
    }
    IDLE_RETURN.fired()
}

pub(super) fn exit_if(run: &mut Run, condition: Option<&Argument>) -> Step {
    let holds = condition.map_or(Ok(true), |condition| operands::holds(run, condition))?;
    if holds || run.context.ask::<FalseExit>() == FalseExit::Exit { exit(run) } else { no_exit() }
}

rule! {
    /// With a true condition or none, `exit` goes to the end of the current program.
    Transition EXIT = "symlah/exit", section "Conditional exit",
    "<exit c>  ⟶  at the end      if ⟦c⟧₁ ≠ ε"
}
fn exit(run: &mut Run) -> Step {
    run.state.current.next = run.state.current.program.statements.len();
    EXIT.fired()
}

rule! {
    /// With a false condition, `exit` does nothing.
    Transition NO_EXIT = "symlah/no-exit", section "Conditional exit",
    "<exit c>  ⟶  nothing      if ⟦c⟧₁ = ε"
}
fn no_exit() -> Step {
    NO_EXIT.fired()
}
