//! The transition rules, and the choice of the one that applies.

pub mod arithmetic;
pub mod associations;
pub mod calls;
pub mod comparisons;
pub mod input_and_output;
pub mod jumps;
pub mod logic;
mod operands;
pub mod patterns;
pub mod places;
mod results;
pub mod selectors;
pub mod storage;
pub mod time;
pub mod variables;

use std::cmp::Ordering;

use super::machine::{Control, Run};
use super::syntax::{Argument, Keyword, Part, Statement};
use crate::kernel::{Step, Stop};
use arithmetic::Operator;

/// The name of a statement, which says where its result goes.
type Outlet<'statement> = Option<&'statement Part>;

pub(super) fn step(run: &mut Run) -> Step {
    match std::mem::replace(&mut run.state.control, Control::Proceed) {
        Control::Input(items) => input_and_output::take_input(run, &items),
        Control::Proceed => proceed(run),
        Control::Done => Err(Stop::stuck("the run is over")),
    }
}

fn proceed(run: &mut Run) -> Step {
    if let Some(mut cycles) = run.state.current.cycles.take() {
        return match cycles.values.next() {
            Some(value) => calls::cycle(run, cycles, value),
            None => calls::loop_end(),
        };
    }
    let program = run.state.current.program.clone();
    match program.statements.get(run.state.current.next) {
        Some(statement) => {
            run.state.current.next += 1;
            execute(run, statement)
        }
        None if run.state.callers.is_empty() => input_and_output::finish(run),
        None => calls::hand_back(run),
    }
}

fn execute(run: &mut Run, statement: &Statement) -> Step {
    use {Argument::Reference, Keyword::*};
    let (result, all) = (statement.name.as_ref(), &*statement.arguments);
    match (statement.keyword, all) {
        (Output, _) => input_and_output::output(run, all),
        (Assign, [Reference(target), sources @ ..]) => variables::assign(run, target, sources),
        (Discard, _) => variables::discard(run, all),
        (Count, [counted]) => variables::count(run, result, counted),
        (Deref, [holder]) => variables::deref(run, result, holder),
        (Persist, _) => storage::persist(run, all),
        (Unique, _) => storage::unique(run, all),

        (Associate, [Reference(parent), rest @ ..]) => associations::associate(run, parent, rest),
        (Dissociate, [Reference(parent), rest @ ..]) => associations::dissociate(run, parent, rest),
        (Relations, [Reference(parent)]) => associations::relations(run, result, parent),

        (Not, [operand]) => logic::not(run, result, operand),
        (And, [operand]) => logic::all(run, result, operand),
        (Or, [operand]) => logic::any(run, result, operand),
        (And, _) => logic::and(run, result, all),
        (Or, _) => logic::or(run, result, all),

        (Equal, [left, right]) => comparisons::equal(run, result, left, right),
        (Greater, [left, right]) => comparisons::order(run, result, left, Ordering::is_gt, right),
        (Less, [left, right]) => comparisons::order(run, result, left, Ordering::is_lt, right),
        (GreaterOrEqual, [left, right]) => {
            comparisons::order(run, result, left, Ordering::is_ge, right)
        }
        (LessOrEqual, [left, right]) => {
            comparisons::order(run, result, left, Ordering::is_le, right)
        }

        (Add, [operand]) => arithmetic::sum(run, result, operand),
        (Add, _) => arithmetic::add(run, result, all),
        (Subtract, _) => arithmetic::calculate(run, result, Operator::Subtract, all),
        (Multiply, _) => arithmetic::calculate(run, result, Operator::Multiply, all),
        (Divide, _) => arithmetic::calculate(run, result, Operator::Divide, all),
        (Mod | Modulus, _) => arithmetic::calculate(run, result, Operator::Modulus, all),
        (SquareRoot, [operand]) => arithmetic::square_root(run, result, operand),

        (Match, [subject, pattern]) => patterns::find(run, result, subject, pattern),
        (Substitute, [subject, pattern]) => patterns::substitute(run, result, subject, pattern),
        (Split, [subject, pattern]) => patterns::split(run, result, subject, pattern),
        (Last, []) => patterns::last(run, result),

        (CallIf, [condition, targets @ ..]) => jumps::call_if(run, condition, targets),
        (Return, []) => jumps::come_back(run),
        (Exit, _) => jumps::exit_if(run, all.first()),
        (LinkIf, [condition, programs @ ..]) => calls::link_if(run, condition, programs),
        (ForEach, [Reference(variable), list, body]) => {
            calls::for_each(run, &variable.first.name, list, body)
        }
        (For, [Reference(head), body]) => calls::for_range(run, &head.first, body),

        (Now, []) => time::now(run, result),
        (Whence, []) => time::whence(run, result),
        _ => Err(Stop::stuck("a statement has arguments that the static rules forbid")),
    }
}
