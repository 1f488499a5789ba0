//! Walking a graph.

use super::expressions::initial_result;
use crate::kernel::{Context, Step};
use crate::rule;
use crate::symbolprose::machine::{Activation, Control, Place, State, Token, Value};
use crate::symbolprose::questions::{DeadEnd, ExhaustedNode, FailedCall};
use crate::symbolprose::statics::Graph;
use crate::symbolprose::text;

rule! {
    /// At a node, its edges are lined up in the order of the text.
    Transition NODE = "symbolprose/node", section "2.2",
    "at n  ⟶  try edges(n)      if n ≠ END and edges(n) is not empty"
}
pub(super) fn node(state: &mut State) -> Step {
    state.control = Control::Try;
    NODE.fired()
}

rule! {
    /// The first edge that is left starts on its instructions.
    Transition TRY_EDGE = "symbolprose/try-edge", section "2.2",
    "try (EDGE is n) es  ⟶  is → n"
}
pub(super) fn try_edge(state: &mut State) -> Step {
    state.current.place.instruction = 0;
    state.control = Control::Proceed;
    TRY_EDGE.fired()
}

rule! {
    /// An edge whose instructions have all succeeded leads to its target.
    Transition FOLLOW_EDGE = "symbolprose/follow-edge", section "2.2",
    "ε → n  ⟶  at n"
}
pub(super) fn follow_edge(state: &mut State, context: &Context) -> Step {
    let place = state.current.place;
    state.pass_over_later_edges(context.peek::<ExhaustedNode>() == ExhaustedNode::Backtrack);
    let edge = &state.edges()[place.edge];
    (state.current.place, state.current.arrived_by) =
        (Place { node: edge.target, ..Place::default() }, edge.target_span);
    state.control = Control::Arrive;
    FOLLOW_EDGE.fired()
}

pub(super) fn out_of_edges(state: &mut State, context: &mut Context) -> Step {
    if let Some(place) = state.current.untried.pop()
        && context.ask::<ExhaustedNode>() == ExhaustedNode::Backtrack
    {
        return backtrack(state, place);
    }
    match state.callers.pop() {
        Some(caller) if context.ask::<FailedCall>() == FailedCall::FailEdge => {
            fail_caller(state, caller)
        }
        _ => exhausted(state),
    }
}

rule! {
    /// It is an error when no edge of a node succeeds.
    Transition EXHAUSTED = "symbolprose/exhausted", section "2.2",
    "try ε  ⟶  error"
}
fn exhausted(state: &State) -> Step {
    let node = &state.graph().nodes[state.current.place.node];
    let span = node.edges.last().map_or(state.current.arrived_by, |edge| edge.span);
    Err(EXHAUSTED.fail(span, format!("every edge from {} has failed", node.name)))
}

rule! {
    /// Under one reading, a node without a way on sends the run back to the edges last passed over.
    Transition BACKTRACK = "symbolprose/backtrack", section "2.2",
    "try ε  ⟶  try es      if exhausted-node = backtrack and es were the last edges passed over"
}
fn backtrack(state: &mut State, place: Place) -> Step {
    state.current.place = place;
    state.control = Control::Try;
    BACKTRACK.fired()
}

rule! {
    /// Under one reading, a called graph without a way on fails the edge that called it.
    Transition FAIL_CALLER = "symbolprose/fail-caller", section "2.2",
    "try ε  ⟶  try es      if failed-call = fail-edge and es follow the calling edge"
}
fn fail_caller(state: &mut State, caller: Activation) -> Step {
    state.current = caller;
    state.current.frames.clear();
    state.current.place.edge += 1;
    state.control = Control::Try;
    FAIL_CALLER.fired()
}

rule! {
    /// It is an error to arrive at a node that no edge leaves.
    Transition DEAD_END = "symbolprose/dead-end", section "2.2",
    "at n  ⟶  error      if n ≠ END and edges(n) is empty"
}
pub(super) fn dead_end(state: &mut State, context: &mut Context) -> Step {
    let node = &state.graph().nodes[state.current.place.node].name;
    match context.ask() {
        DeadEnd::Fail => {
            Err(DEAD_END.fail(state.current.arrived_by, format!("no edge leaves {node}")))
        }
        DeadEnd::End => end(state, context),
    }
}

pub(super) fn end(state: &mut State, context: &mut Context) -> Step {
    let result = match state.current.variables[Graph::RESULT].take() {
        Some(result) => result,
        None => initial_result(state.current.arrived_by, context)?,
    };
    match state.callers.pop() {
        Some(caller) => return_result(state, caller, result),
        None => print_result(&result, context),
    }
}

rule! {
    /// At END, a called graph gives its RESULT to the place of the call.
    Transition RETURN = "symbolprose/return", section "2.2",
    "at END, called from K  ⟶  σ(RESULT) ◁ K"
}
fn return_result(state: &mut State, caller: Activation, result: Value) -> Step {
    state.current = caller;
    state.give(result);
    RETURN.fired()
}

rule! {
    /// At END, the outermost graph prints its RESULT on one line, and the run is over.
    Transition PRINT_RESULT = "symbolprose/print-result", section "2.2",
    "at END, not called  ⟶  done      printing σ(RESULT)"
}
fn print_result(result: &Value, context: &mut Context) -> Step {
    let mut line = String::new();
    for token in result.tokens() {
        match token {
            Token::Leaf(leaf) => text::print(&leaf.text, &mut line),
            Token::Mark(mark) => line.push(mark),
        }
        context.reserve(line.len())?;
    }
    context.print(&(line + "\n"))?;
    PRINT_RESULT.fired()
}
