//! The transition rules, and the choice of the one that applies.

pub mod arithmetic;
pub mod calls;
pub mod comparison;
pub mod conditionals;
pub mod data;
pub mod exceptions;
pub mod exits;
pub mod imports;
pub mod loops;
pub mod members;
pub mod sequencing;
pub mod variables;

use std::cmp::Ordering;

use super::machine::{Control, Exit, Frame, Phase, Site, State, Value};
use super::statics::{Expression, Form, Operation, Place, Run};
use crate::kernel::{Context, Step, Stop};

pub(super) fn step(state: &mut State, context: &mut Context) -> Step {
    match state.control {
        Control::Evaluate(site) => evaluate(state, site, context),
        Control::Leave(Exit::Throw(thrown)) if state.tries == 0 => {
            exceptions::uncaught(state, thrown)
        }
        Control::Return(value) => match state.frames.pop() {
            Some(frame) => fill(state, frame, value, context),
            None => Err(Stop::stuck("the run is over")),
        },
        Control::Leave(exit) => match state.frames.pop() {
            Some(frame) => leave(state, frame, exit),
            None => Err(Stop::stuck("a jump has no target")),
        },
    }
}

fn evaluate(state: &mut State, site: Site, context: &mut Context) -> Step {
    match state.program.expressions[site].form {
        Form::Literal(scalar) => data::literal(state, scalar),
        Form::Constant(constant) => data::constant(state, constant, context),
        Form::Variable(Place::Lexical(variable)) => variables::lexical(state, variable),
        Form::Variable(Place::Global(global)) => match state.globals[global.index()] {
            Some(value) => variables::global(state, value),
            None => variables::unbound(state, site, global),
        },
        Form::Assign(place, value) => variables::set(state, site, place, value),
        Form::Bind(slot, value) => variables::binding(state, site, slot, value),
        Form::Let(body) => variables::let_star(state, body),
        Form::Block(body) => sequencing::block(state, body),
        Form::Lambda(function) => calls::lambda(state, function),
        Form::Defun(global, function) => calls::defun(state, global, function),
        Form::If(test, then, otherwise) => {
            conditionals::test(state, test, Frame::If(then, otherwise))
        }
        Form::And(left, right) => conditionals::test(state, left, Frame::And(right)),
        Form::Or(left, right) => conditionals::test(state, left, Frame::Or(right)),
        Form::Strict(operation, rest) => {
            proceed(state, site, operation, state.operands.len() as u32, rest, context)
        }
        Form::Loop(body) => loops::round(state, body),
        Form::For(id) => loops::for_test(state, id),
        Form::Foreach(id) => loops::foreach(state, id),
        Form::Try(body, handlers) => exceptions::protect(state, body, Frame::Catch(handlers)),
        Form::Finally(body, cleanup) => exceptions::protect(state, body, Frame::Finally(cleanup)),
        Form::Import(import) => imports::import(state, site, import, context),
    }
}

fn fill(state: &mut State, frame: Frame, value: Value, context: &mut Context) -> Step {
    match frame {
        Frame::Operands { site, operation, base, rest } => {
            state.operands.push(value);
            proceed(state, site, operation, base, rest, context)
        }
        Frame::Sequence(rest) => sequencing::next(state, rest),
        Frame::Assign(_, Place::Lexical(variable)) => {
            variables::set_lexical(state, variable, value)
        }
        Frame::Assign(_, Place::Global(global)) => variables::set_global(state, global, value),
        Frame::Bind(_, slot) => variables::bind(state, slot, value),
        Frame::If(then, _) if value.is_true() => conditionals::if_true(state, then),
        Frame::If(_, Some(otherwise)) => conditionals::if_false(state, otherwise),
        Frame::If(_, None) => conditionals::if_without_else(state),
        Frame::And(right) if value.is_true() => conditionals::and_true(state, right),
        Frame::And(_) => conditionals::and_false(state),
        Frame::Or(_) | Frame::OrLast if value.is_true() => conditionals::or_true(state, value),
        Frame::Or(right) => conditionals::or_next(state, right),
        Frame::OrLast => conditionals::or_false(state),
        Frame::Call(caller) => calls::end(state, caller, value),
        Frame::Loop(body) => loops::round(state, body),
        Frame::For(id, Phase::Test) if loops::goes_on(value, context) => loops::for_body(state, id),
        Frame::For(id, Phase::Test) => loops::for_end(state, id),
        Frame::For(id, Phase::Body) => loops::for_steps(state, id, context),
        Frame::For(id, Phase::Steps) => loops::for_test(state, id),
        Frame::ForeachSequence(foreach) => loops::start_walk(state, foreach, value),
        Frame::Foreach { foreach, over, index } => loops::walk_on(state, foreach, over, index),
        Frame::Catch(_) => exceptions::try_end(state, value),
        Frame::CatchType { handler, rest, thrown } => {
            exceptions::select(state, handler, rest, thrown, value)
        }
        Frame::Finally(cleanup) => exceptions::finally(state, cleanup, Frame::ThenGive(value)),
        Frame::ThenGive(pending) => exceptions::finally_end(state, Control::Return(pending)),
        Frame::ThenLeave(pending) => exceptions::finally_end(state, Control::Leave(pending)),
        Frame::Import(site, import) => imports::bind(state, site, import, value, context),
        Frame::File(scope, importer) => imports::file_end(state, scope, importer),
    }
}

fn leave(state: &mut State, frame: Frame, exit: Exit) -> Step {
    let is_loop = matches!(frame, Frame::Loop(_) | Frame::For(..) | Frame::Foreach { .. });
    match (exit, frame) {
        (Exit::Break(value), _) if is_loop => exits::break_loop(state, value),
        (Exit::Continue, _) if is_loop => exits::continue_loop(state, frame),
        (Exit::Return(value), Frame::Call(caller)) => exits::return_from(state, caller, value),
        (Exit::Throw(thrown), Frame::Catch(handlers)) => {
            exceptions::catch_type(state, handlers, thrown)
        }
        (_, Frame::Finally(cleanup)) => exceptions::finally(state, cleanup, Frame::ThenLeave(exit)),
        _ => exits::unwind(state, frame),
    }
}

/// Evaluates the next operand of a strict form, or applies the form if there is none.
#[inline]
fn proceed(
    state: &mut State,
    site: Site,
    operation: Operation,
    base: u32,
    mut rest: Run<Expression>,
    context: &mut Context,
) -> Step {
    if let Some(next) = rest.next() {
        return sequencing::operand(state, next, Frame::Operands { site, operation, base, rest });
    }
    // The stack is lent out, so that a rule sees its operands as a plain slice.
    let mut operands = std::mem::take(&mut state.operands);
    let step = apply(state, site, operation, &operands[base as usize..], context);
    operands.truncate(base as usize);
    state.operands = operands;
    step
}

fn apply(
    state: &mut State,
    site: Site,
    operation: Operation,
    values: &[Value],
    context: &mut Context,
) -> Step {
    match (operation, values) {
        (Operation::Call, [callee, arguments @ ..]) => {
            calls::apply(state, site, *callee, arguments)
        }
        (Operation::Arithmetic(operator), &[left, right]) => {
            arithmetic::apply(state, site, operator, [left, right], context)
        }
        (Operation::Less, &[left, right]) => {
            comparison::order(state, site, [left, right], Ordering::Less, context)
        }
        (Operation::Greater, &[left, right]) => {
            comparison::order(state, site, [left, right], Ordering::Greater, context)
        }
        (Operation::Equal, &[left, right]) => {
            comparison::equal(state, site, [left, right], true, context)
        }
        (Operation::NotEqual, &[left, right]) => {
            comparison::equal(state, site, [left, right], false, context)
        }
        (Operation::Eq, &[left, right]) => comparison::eq(state, left, right, context),
        (Operation::Not, &[value]) => conditionals::not(state, value),
        (Operation::Cons, &[first, rest]) => data::cons(state, first, rest),
        (Operation::List, items) => data::list(state, items),
        (Operation::Break, &[value]) => exits::start_break(state, value),
        (Operation::Continue, []) => exits::start_continue(state),
        (Operation::Return, &[value]) => exits::start_return(state, value),
        (Operation::Throw, &[value]) => exceptions::throw(state, site, value),
        _ => members::apply(state, site, operation, values, context),
    }
}
