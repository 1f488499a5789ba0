//! Blocks, declarations, `print` and `if`.

use crate::allium::machine::{Control, Frame, State, Value, show};
use crate::allium::statics::{ExpressionId, Program, StatementForm, StatementId, VariableId};
use crate::kernel::{Context, Step};
use crate::rule;

rule! {
    /// A block starts with its first statement, and none of its variables has a cell.
    Transition BLOCK = "allium/block", section "2.2.2",
    "{ s ss } ▷ K  ⟶  s ▷ ss · K      { } ▷ K  ⟶  done ◁ K"
}
pub(super) fn block(state: &mut State, block: StatementId, variables: &[VariableId]) -> Step {
    variables.iter().for_each(|variable| *state.cell(*variable) = None);
    proceed(state, block, 0);
    BLOCK.fired()
}

rule! {
    /// When a statement has ended, the next one of its block begins.
    Transition NEXT = "allium/next", section "2.2.2",
    "done ◁ (s ss) · K  ⟶  s ▷ ss · K"
}
pub(super) fn next(state: &mut State, block: StatementId, position: usize) -> Step {
    proceed(state, block, position);
    NEXT.fired()
}

/// Goes on with the statements of a block from a position.
pub(super) fn proceed(state: &mut State, block: StatementId, position: usize) {
    let StatementForm::Block(statements, _) = &state.program[block].form else { return };
    match statements[position..] {
        [] => state.control = Control::Done,
        [last] => state.control = Control::Execute(last),
        [next, ..] => state.execute(next, Frame::Rest(block, position + 1)),
    }
}

rule! {
    /// A statement that is about one expression first evaluates it.
    Transition STATEMENT_OPERAND = "allium/statement-operand", section "2.2.2",
    "s[e] ▷ K  ⟶  e ▷ s[□] · K"
}
pub(super) fn operand(state: &mut State, statement: StatementId, value: ExpressionId) -> Step {
    state.evaluate(value, Frame::Statement(statement));
    STATEMENT_OPERAND.fired()
}

rule! {
    /// Each run of a declaration makes a fresh cell, which lives while it is reachable.
    Transition DECLARE = "allium/declare", section "3.4.2",
    "v ◁ (T x = □;) · K  ⟶  done ◁ K      with ρ(x) = a fresh @a and σ(@a) = v"
}
pub(super) fn declare(state: &mut State, variable: VariableId, value: Value) -> Step {
    state.bind(variable, value);
    DECLARE.fired()
}

rule! {
    /// The value of an expression statement is dropped.
    Transition DISCARD = "allium/discard", section "2.2.2",
    "v ◁ (□;) · K  ⟶  done ◁ K"
}
pub(super) fn discard() -> Step {
    DISCARD.fired()
}

rule! {
    /// `print` writes the text of a value and a newline.
    Transition PRINT = "allium/print", section "2.4.1",
    "v ◁ print(□) · K  ⟶  done ◁ K      writing text(v) and a newline"
}
pub(super) fn print(
    program: &Program,
    at: ExpressionId,
    value: &Value,
    context: &mut Context,
) -> Step {
    let mut text = String::new();
    for piece in show::pieces(value, program[at].of, program) {
        text += &piece;
        context.print_if_long(&mut text)?;
    }
    context.print(&(text + "\n"))?;
    PRINT.fired()
}

rule! {
    /// A true test selects the first branch.
    Transition IF_TRUE = "allium/if-true", section "1.3",
    "true ◁ (if (□) s else t) · K  ⟶  s ▷ K"
}
pub(super) fn if_true(state: &mut State, then: StatementId) -> Step {
    state.control = Control::Execute(then);
    IF_TRUE.fired()
}

rule! {
    /// A false test selects the `else` branch, if there is one.
    Transition IF_FALSE = "allium/if-false", section "4.5",
    "false ◁ (if (□) s else t) · K  ⟶  t ▷ K      false ◁ (if (□) s) · K  ⟶  done ◁ K"
}
pub(super) fn if_false(state: &mut State, otherwise: Option<StatementId>) -> Step {
    state.control = otherwise.map_or(Control::Done, Control::Execute);
    IF_FALSE.fired()
}
