//! A line is prepared, executed and settled.

use super::objects;
use crate::cal::machine::{Frame, State, Value, show, type_name};
use crate::cal::questions::LazyPrinting;
use crate::cal::syntax::{Form, Kind};
use crate::kernel::{Context, Handle, Step, Stop};
use crate::rule;

rule! {
    /// The next line starts, in the program's own scope.
    Transition PREPARE = "cal/prepare", section "Evaluation process",
    "e, lines  ⟶  e ▷ ε"
}
pub(super) fn prepare(state: &mut State) -> Step {
    state.line = state.lines.pop().ok_or_else(|| Stop::stuck("the run is over"))?;
    state.evaluate(state.line);
    PREPARE.fired()
}

pub(super) fn conclude(state: &mut State, value: Value, context: &mut Context) -> Step {
    let is_lazy = |it: Handle| state.heap[it].kind == Kind::Lazy && state.heap[it].order() == 0;
    match (&state.code[state.line], value) {
        (Form::Substitute { .. } | Form::Mark(..), _) => settle(state),
        (_, Value::Nil) => undefined_result(state),
        (_, Value::Object(it))
            if is_lazy(it) && context.ask::<LazyPrinting>() == LazyPrinting::Type =>
        {
            find_type(state, it)
        }
        _ => print(state, value, context),
    }
}

rule! {
    /// A substitution or a declaration prints nothing, and the evaluable flags of its names are
    /// set.
    Transition SETTLE = "cal/settle", section "Evaluation process",
    "v ◁ ε  ⟶  next line      if the line is a substitution or a declaration"
}
fn settle(state: &mut State) -> Step {
    state.end_line();
    SETTLE.fired()
}

rule! {
    /// Any other line prints its result.
    Transition PRINT = "cal/print", section "Evaluation strategy",
    "v ◁ ε  ⟶  next line      printing v, if v ≠ _"
}
fn print(state: &mut State, value: Value, context: &mut Context) -> Step {
    let line = show(state, value, Some(context))? + "\n";
    context.print(&line)?;
    state.end_line();
    PRINT.fired()
}

rule! {
    /// It is an error for `_` to be the result of a line.
    Transition UNDEFINED_RESULT = "cal/undefined-result", section "Special symbols",
    "_ ◁ ε  ⟶  error undefined"
}
fn undefined_result(state: &mut State) -> Step {
    state.at = state.line;
    state.raise("undefined");
    UNDEFINED_RESULT.fired()
}

rule! {
    /// An error abandons its line and is printed, and the program goes on.
    Transition REPORT = "cal/report", section "Context application",
    "error m  ⟶  next line      printing (E) m"
}
pub(super) fn report(state: &mut State, message: &str, context: &mut Context) -> Step {
    context.print(&format!("(E) {message}\n"))?;
    state.end_line();
    REPORT.fired()
}

rule! {
    /// Under one reading, a lazy object that is the result of a line is run to learn its type.
    Transition FIND_TYPE = "cal/find-type", section "Lazy object",
    "⟨ε, {b}, τ⟩ ◁ ε  ⟶  b ▷ type of □      if lazy-printing = type"
}
fn find_type(state: &mut State, object: Handle) -> Step {
    state.push(Frame::Type);
    let copy = state.copy(object);
    objects::run_in(state, copy);
    FIND_TYPE.fired()
}

rule! {
    /// The line then prints that type in curly brackets.
    Transition PRINT_TYPE = "cal/print-type", section "Lazy object",
    "v ◁ type of □  ⟶  next line      printing {type(v)}"
}
pub(super) fn print_type(state: &mut State, value: Value, context: &mut Context) -> Step {
    context.print(&format!("{{{}}}\n", type_name(state, value)))?;
    state.end_line();
    PRINT_TYPE.fired()
}
