//! The transition rules, and the choice of the one that applies.

pub mod arithmetic;
pub mod calls;
pub mod characters;
pub mod comparisons;
pub mod conversions;
pub mod expressions;
pub mod loops;
pub mod places;
pub mod statements;
pub mod stores;

use super::machine::{Control, Converting, Frame, Phase, State, Value};
use super::statics::{ExpressionId, Form, PlaceForm, PlaceId, Program, StatementForm, StatementId};
use super::syntax::Operator;
use crate::kernel::{Context, Step, Stop};

pub(super) fn step(state: &mut State, context: &mut Context) -> Step {
    let program = &*state.program.clone();
    match std::mem::take(&mut state.control) {
        Control::Execute(statement) => execute(state, program, statement),
        Control::Evaluate(expression) => evaluate(state, program, expression),
        Control::Locate(place) => locate(state, program, place, context),
        Control::Return(value, _) => resume(state, program, value, context),
        Control::Done => match state.frames.pop() {
            Some(Frame::Rest(block, position)) => statements::next(state, block, position),
            Some(Frame::Body(statement)) => loops::body_done(state, statement),
            Some(Frame::Update(statement)) => loops::test(state, statement),
            Some(Frame::Call(_, call)) => calls::body_done(state, call),
            _ => Err(Stop::stuck("a statement has ended where none was running")),
        },
        jump @ (Control::Break | Control::Continue) => loops::unwind(state, jump),
    }
}

fn execute(state: &mut State, program: &Program, statement: StatementId) -> Step {
    match &program[statement].form {
        StatementForm::Block(_, variables) => statements::block(state, statement, variables),
        StatementForm::Declare(_, value)
        | StatementForm::Evaluate(value)
        | StatementForm::Print(value)
        | StatementForm::If(value, ..) => statements::operand(state, statement, *value),
        StatementForm::Switch(switch) => statements::operand(state, statement, switch.subject),
        StatementForm::Call(function, _) => calls::call(state, statement, *function),
        StatementForm::Loop(it) if it.is_tested_first => loops::test(state, statement),
        StatementForm::Loop(it) => loops::do_first(state, statement, it.body),
        StatementForm::Break => loops::jump(state, Control::Break),
        StatementForm::Continue => loops::jump(state, Control::Continue),
    }
}

fn evaluate(state: &mut State, program: &Program, at: ExpressionId) -> Step {
    match program[at].form {
        Form::Constant(ref constant) => expressions::constant(state, at, constant),
        Form::List(ref items) => expressions::items(state, at, Vec::with_capacity(items.len())),
        Form::Source => conversions::source(state, at),
        Form::Read(place) => match program[place].form {
            PlaceForm::Variable(variable) if state.cell(variable).is_some() => {
                places::variable(state, at, variable)
            }
            _ => places::place_first(state, at, place),
        },
        Form::Size(place) | Form::Address(place) | Form::Assign { target: place, .. } => {
            places::place_first(state, at, place)
        }
        Form::Check(value) => expressions::operand(state, value, Frame::Check(at, program[at].of)),
        Form::Convert { value, conversion, is_checked } => {
            let frame = Frame::Convert(Converting { at, conversion, is_checked });
            expressions::operand(state, value, frame)
        }
        Form::Repeat(first, _)
        | Form::Negate(first)
        | Form::Not(first)
        | Form::Binary(_, first, _)
        | Form::Shift(_, first, _)
        | Form::Conditional(first, ..)
        | Form::Write(first, _) => expressions::operand(state, first, Frame::First(at)),
    }
}

fn locate(state: &mut State, program: &Program, place: PlaceId, context: &mut Context) -> Step {
    match program[place].form {
        PlaceForm::Variable(variable) => match *state.cell(variable) {
            Some(cell) => places::locate_variable(state, place, cell),
            None => places::early_use(state, place, variable, context),
        },
        PlaceForm::Target(_) => places::target(state),
        PlaceForm::Field(whole, _)
        | PlaceForm::Element(whole, _)
        | PlaceForm::ElementOrEnd(whole, _) => places::whole_first(state, place, whole),
        PlaceForm::Referent(value) | PlaceForm::Temporary(value) => {
            expressions::operand(state, value, Frame::Place(place))
        }
    }
}

/// Gives a value to the first frame.
fn resume(state: &mut State, program: &Program, value: Value, context: &mut Context) -> Step {
    match state.frames.pop() {
        Some(Frame::Statement(statement)) => {
            in_statement(state, program, statement, value, context)
        }
        Some(Frame::First(at)) => after_first(state, program, at, value, context),
        Some(Frame::Second(at, first)) => after_second(state, program, at, [first, value], context),
        Some(Frame::Items(at, mut values)) => {
            values.push(value);
            expressions::items(state, at, values)
        }
        Some(Frame::Place(place)) => in_place(state, program, place, value, context),
        Some(Frame::Index(place, array)) => places::element(state, place, array, &value, context),
        Some(Frame::Default(variable, place)) => places::early_cell(state, variable, place, value),
        Some(Frame::Check(at, of)) => stores::check(state, at, of, value, context),
        Some(Frame::Convert(converting)) => conversions::convert(state, converting, value),
        Some(Frame::Narrow(converting)) => conversions::narrow(state, converting, &value, context),
        Some(Frame::Parts(converting, mut parts)) => {
            parts.1.push(value);
            conversions::parts(state, converting, parts)
        }
        Some(Frame::Call(Phase::Locating, call)) => calls::located(state, call, value),
        Some(Frame::Call(Phase::Passing, call)) => calls::passed(state, call, value, context),
        Some(Frame::Call(Phase::CopyingBack, call)) => calls::copy_back(state, call, value),
        _ => Err(Stop::stuck("a value has no frame to go to")),
    }
}

fn in_statement(
    state: &mut State,
    program: &Program,
    statement: StatementId,
    value: Value,
    context: &mut Context,
) -> Step {
    match program[statement].form {
        StatementForm::Declare(variable, _) => statements::declare(state, variable, value),
        StatementForm::Evaluate(_) => statements::discard(),
        StatementForm::Print(printed) => statements::print(program, printed, &value, context),
        StatementForm::If(_, then, _) if value.is_true() => statements::if_true(state, then),
        StatementForm::If(_, _, otherwise) => statements::if_false(state, otherwise),
        StatementForm::Loop(it) if value.is_true() => loops::again(state, statement, it.body),
        StatementForm::Loop(_) => loops::finish(),
        StatementForm::Switch(ref switch) => loops::switch(state, statement, switch, &value),
        _ => Err(Stop::stuck("a statement got a value that it has no use for")),
    }
}

fn after_first(
    state: &mut State,
    program: &Program,
    at: ExpressionId,
    value: Value,
    context: &mut Context,
) -> Step {
    match program[at].form {
        Form::Read(_) => places::read(state, at, &*value.into_address()?),
        Form::Size(_) => places::size(state, at, &*value.into_address()?),
        Form::Address(_) => places::address(state, at, value),
        Form::Assign { value: right, .. } => stores::assign_value(state, at, value, right),
        Form::Write(_, ref values) => stores::write_value(state, at, value, values, context),
        Form::Repeat(_, count) => expressions::repeat(state, at, value, count, context),
        Form::Negate(_) => arithmetic::negate(state, at, &value, context),
        Form::Not(_) => comparisons::not(state, at, &value),
        Form::Conditional(_, then, _) if value.is_true() => expressions::choose_true(state, then),
        Form::Conditional(_, _, otherwise) => expressions::choose_false(state, otherwise),
        Form::Binary(operator @ (Operator::And | Operator::Or), _, right) => {
            comparisons::logic(state, at, operator, value, right)
        }
        Form::Binary(_, _, right) | Form::Shift(_, _, right) => {
            expressions::second_operand(state, at, value, right)
        }
        _ => Err(Stop::stuck("an expression got an operand that it has no use for")),
    }
}

fn after_second(
    state: &mut State,
    program: &Program,
    at: ExpressionId,
    [first, second]: [Value; 2],
    context: &mut Context,
) -> Step {
    match program[at].form {
        Form::Assign { target, gives_old, .. } => {
            let address = first.into_address()?;
            match program[target].form {
                PlaceForm::ElementOrEnd(..) if state.fetch(&address).is_none() => {
                    stores::append(state, at, &address, second, context)
                }
                _ => stores::assign(state, at, &address, second, gives_old, context),
            }
        }
        Form::Write(..) => stores::write(state, at, first, second),
        Form::Shift(operator, ..) => {
            characters::shift(state, at, operator, [first, second], context)
        }
        Form::Binary(operator, ..) if operator.is_arithmetic() => match (first, second) {
            (Value::Int(a), Value::Int(b)) => {
                arithmetic::integers(state, at, operator, [a, b], context)
            }
            (Value::Dec(a), Value::Dec(b)) => {
                arithmetic::decimals(state, at, operator, [a, b], context)
            }
            (a, b) => characters::codes(state, at, operator, [a.integer()?, b.integer()?], context),
        },
        Form::Binary(operator @ (Operator::Equal | Operator::NotEqual), ..) => {
            comparisons::equality(state, at, operator, [first, second])
        }
        Form::Binary(operator, ..) => comparisons::ordering(state, at, operator, [first, second]),
        _ => Err(Stop::stuck("an expression got a second operand that it has no use for")),
    }
}

fn in_place(
    state: &mut State,
    program: &Program,
    place: PlaceId,
    value: Value,
    context: &mut Context,
) -> Step {
    match program[place].form {
        PlaceForm::Field(_, position) => {
            places::field(state, place, value.into_address()?, position)
        }
        PlaceForm::Element(_, index) | PlaceForm::ElementOrEnd(_, index) => {
            places::index_next(state, place, value.into_address()?, index)
        }
        PlaceForm::Referent(_) => places::referent(state, place, value, context),
        PlaceForm::Temporary(_) => places::temporary(state, place, value),
        _ => Err(Stop::stuck("a place got a value that it has no use for")),
    }
}
