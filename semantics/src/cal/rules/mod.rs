//! The transition rules, and the choice of the one that applies.

pub mod arithmetic;
pub mod brackets;
pub mod functions;
pub mod lines;
pub mod literals;
pub mod members;
pub mod names;
pub mod objects;
pub mod substitution;

use super::machine::{Control, Frame, State, Substitution, Use, Value};
use super::syntax::{Form, Id, Kind, Side};
use crate::kernel::{Context, Step};

pub(super) fn step(state: &mut State, context: &mut Context) -> Step {
    match std::mem::replace(&mut state.control, Control::Prepare) {
        Control::Prepare => lines::prepare(state),
        Control::Evaluate(expression, usage) => {
            state.at = expression;
            evaluate(state, expression, usage, context)
        }
        Control::Read(name) => names::name(state, name, Use::Run, context),
        Control::Row(entry, usage) => names::read(state, entry, usage, context),
        Control::Return(value) => match state.frames.pop() {
            Some((origin, frame)) => {
                state.at = origin;
                resume(state, frame, value, context)
            }
            None => lines::conclude(state, value, context),
        },
        Control::Error(message) => lines::report(state, &message, context),
    }
}

fn evaluate(state: &mut State, expression: Id, usage: Use, context: &mut Context) -> Step {
    match state.code[expression] {
        Form::Integer(number) => literals::literal(state, Value::Integer(number)),
        Form::Float(number) => literals::literal(state, Value::Float(number)),
        Form::Text(ref text) => literals::text(state, text.chars().map(Value::Character).collect()),
        Form::Symbol(name) => literals::symbol(state, name),
        Form::Name(name) => names::name(state, name, usage, context),
        Form::List(ref items) => {
            brackets::open_scope(state, items.writes, context);
            literals::elements(state, Vec::new())
        }
        Form::Bracket(Kind::Value, ref items) => brackets::round(state, items.writes, context),
        Form::Bracket(kind, _) => objects::create(state, kind, context),
        Form::Section(side, operator, operand) => {
            functions::section_operand(state, side, operator, operand)
        }
        Form::Operation(operator, left, right) => arithmetic::left(state, operator, left, right),
        Form::Apply(function, argument) => functions::callee(state, function, argument),
        Form::Force(operand) => objects::force_operand(state, operand),
        Form::Member(owner, name) => members::owner(state, owner, Frame::Member(name, usage)),
        Form::Mark(access, operand) => substitution::mark(state, access, operand),
        Form::Substitute { target, value, constant } => {
            substitution::start(state, target, Substitution { value, constant }, context)
        }
        Form::Bind(..) => functions::bind(state, context),
        Form::Free(name, operand) => functions::free_operand(state, name, operand),
    }
}

fn resume(state: &mut State, frame: Frame, value: Value, context: &mut Context) -> Step {
    match frame {
        Frame::Sequence(body, position) => brackets::next_item(state, body, position),
        Frame::Leave(scope) => brackets::leave(state, scope, value),
        Frame::Elements(mut values) => {
            values.push(value);
            literals::elements(state, values)
        }
        Frame::Left(operator, right) => arithmetic::right(state, operator, value, right),
        Frame::Operate(Side::Left, it, left) => {
            arithmetic::operate(state, it, left, value, context)
        }
        Frame::Operate(Side::Right, it, right) => {
            arithmetic::operate(state, it, value, right, context)
        }
        Frame::Section(side, operator) => functions::section(state, side, operator, value),
        Frame::Call(argument) => functions::apply(state, value, argument, context),
        Frame::Supply(function) => {
            let entry = state.entry_for(value);
            functions::supply(state, function, entry)
        }
        Frame::Force => objects::force(state, value, context),
        Frame::Parameter => names::held_value(state, value, Use::Run, context),
        Frame::Named => names::transient_result(state, value, context),
        Frame::Member(name, usage) => members::read(state, value, name, usage, context),
        Frame::Define { object, name, usage, started } => {
            members::define(state, object, name, usage, started)
        }
        Frame::Owner(name, it) => substitution::member_target(state, value, name, it, context),
        Frame::Target(it) => substitution::forced_target(state, value, it, context),
        Frame::Store(place, constant) => {
            substitution::store(state, place, value, constant, context)
        }
        Frame::Bind => functions::bind_freed(state, value, context),
        Frame::Free(name) => functions::free(state, name, value),
        Frame::Type => lines::print_type(state, value, context),
    }
}
