//! Comparisons and logic.

use std::cmp::Ordering;

use crate::allium::machine::{Control, State, Value};
use crate::allium::statics::ExpressionId;
use crate::allium::syntax::Operator;
use crate::kernel::Step;
use crate::rule;

rule! {
    /// Values are equal if all their parts are; references are equal if their addresses are.
    Transition EQUALITY = "allium/equality", section "3.1",
    "b ◁ (a == □) · K  ⟶  (a = b) ◁ K      and the opposite for !="
}
pub(super) fn equality(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    sides: [Value; 2],
) -> Step {
    state.give(Value::Bool(sides[0].equals(&sides[1]) == (operator == Operator::Equal)), at);
    EQUALITY.fired()
}

rule! {
    /// Numbers are ordered by value and characters by code, and `false` is less than `true`.
    Transition ORDERING = "allium/ordering", section "3.1",
    "b ◁ (a < □) · K  ⟶  (a < b) ◁ K      and likewise <=, > and >="
}
pub(super) fn ordering(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    sides: [Value; 2],
) -> Step {
    let order = match &sides {
        [Value::Dec(left), Value::Dec(right)] => left.partial_cmp(right).unwrap_or(Ordering::Equal),
        [Value::Bool(left), Value::Bool(right)] => left.cmp(right),
        [left, right] => left.integer()?.cmp(&right.integer()?),
    };
    let holds = match operator {
        Operator::Less => order.is_lt(),
        Operator::LessOrEqual => order.is_le(),
        Operator::Greater => order.is_gt(),
        _ => order.is_ge(),
    };
    state.give(Value::Bool(holds), at);
    ORDERING.fired()
}

rule! {
    /// `!` turns a truth value round.
    Transition NOT = "allium/not", section "4.5",
    "b ◁ (!□) · K  ⟶  ¬b ◁ K"
}
pub(super) fn not(state: &mut State, at: ExpressionId, value: &Value) -> Step {
    state.give(Value::Bool(!value.is_true()), at);
    NOT.fired()
}

rule! {
    /// The right operand of `&&` or `||` is the result if the left one does not settle it.
    Transition LOGIC_RIGHT = "allium/logic-right", section "1.3",
    "true ◁ (□ && e) · K  ⟶  e ▷ K      false ◁ (□ || e) · K  ⟶  e ▷ K"
}
pub(super) fn logic(
    state: &mut State,
    at: ExpressionId,
    operator: Operator,
    left: Value,
    right: ExpressionId,
) -> Step {
    if left.is_true() == (operator == Operator::Or) {
        return short_circuit(state, at, left);
    }
    state.control = Control::Evaluate(right);
    LOGIC_RIGHT.fired()
}

rule! {
    /// A left operand that settles `&&` or `||` is the result, and the right one is skipped.
    Transition SHORT_CIRCUIT = "allium/short-circuit", section "1.3",
    "false ◁ (□ && e) · K  ⟶  false ◁ K      true ◁ (□ || e) · K  ⟶  true ◁ K"
}
fn short_circuit(state: &mut State, at: ExpressionId, left: Value) -> Step {
    state.give(left, at);
    SHORT_CIRCUIT.fired()
}
