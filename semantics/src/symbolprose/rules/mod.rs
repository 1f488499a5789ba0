//! The transition rules, and the choice of the one that applies.

pub mod calls;
pub mod expressions;
pub mod graphs;
pub mod instructions;
pub mod library;

use super::machine::{Control, Frame, State};
use super::statics::{Form, Graph, Instruction};
use crate::kernel::{Context, Step, Stop};

pub(super) fn step(state: &mut State, context: &mut Context) -> Step {
    match std::mem::replace(&mut state.control, Control::Done) {
        Control::Arrive if state.current.place.node == Graph::END => graphs::end(state, context),
        Control::Arrive if state.edges().is_empty() => graphs::dead_end(state, context),
        Control::Arrive => graphs::node(state),
        Control::Try if state.edge().is_some() => graphs::try_edge(state),
        Control::Try => graphs::out_of_edges(state, context),
        Control::Proceed => proceed(state, context),
        Control::Evaluate(expression) => evaluate(state, expression, context),
        Control::Return(value) => match state.current.frames.pop() {
            Some(Frame::Assign(variable)) => instructions::assign(state, variable, value),
            Some(Frame::TestLeft(right)) => instructions::test_right(state, value, right),
            Some(Frame::TestRight(left)) => instructions::compare(state, &left, &value, context),
            Some(Frame::Items { expression, mut values }) => {
                values.push(value);
                expressions::items(state, expression, values, context)
            }
            None => Err(Stop::stuck("a value has no frame to go to")),
        },
        Control::Done => Err(Stop::stuck("the run is over")),
    }
}

fn proceed(state: &mut State, context: &mut Context) -> Step {
    let edge = &state.edges()[state.current.place.edge];
    match edge.instructions.get(state.current.place.instruction).map(|it| it.1) {
        Some(Instruction::Assign { variable, value }) => {
            instructions::assign_start(state, variable, value)
        }
        Some(Instruction::Test(left, right)) => instructions::test_left(state, left, right),
        None => graphs::follow_edge(state, context),
    }
}

fn evaluate(state: &mut State, expression: usize, context: &mut Context) -> Step {
    match &state.program.expressions[expression].form {
        Form::Constant(leaf) => expressions::constant(state, leaf.clone()),
        &Form::Atom(variable) => match state.current.variables[variable].clone() {
            Some(value) => expressions::lookup(state, value),
            None if variable == Graph::RESULT => {
                expressions::unset_result(state, expression, context)
            }
            None => expressions::unbound(state, expression, variable, context),
        },
        form => {
            let values = Vec::with_capacity(form.items().len());
            expressions::items(state, expression, values, context)
        }
    }
}
