//! The typing rules of the binary operators, as one table for the checker and for proofs.

use super::Kind;
use crate::allium::questions::LessOrEqual;
use crate::allium::syntax::Operator;
use crate::kernel::Rule;
use crate::rule;

/// The rule `Γ ⊢ a : T, Γ ⊢ b : T ⟹ Γ ⊢ a ⊕ b : result` of one operator.
#[derive(Clone, Copy, Debug)]
pub struct Signature {
    /// `⊕`.
    pub operator: Operator,
    /// The rule's name and text.
    pub rule: &'static Rule,
    /// The kinds that `T` may have.
    pub operands: &'static [Kind],
    /// The type of the result.
    pub result: Yields,
}

/// The type of an operator's result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Yields {
    /// The type of its operands.
    Operand,
    /// Bool.
    Boolean,
}

const NUMERIC: &[Kind] = &[Kind::Int, Kind::Dec, Kind::Char];
const ORDERED: &[Kind] = &[Kind::Int, Kind::Dec, Kind::Char, Kind::Bool];
const ANY: &[Kind] =
    &[Kind::Int, Kind::Dec, Kind::Char, Kind::Bool, Kind::Ref, Kind::Array, Kind::Tuple];

/// The rule of an operator under a reading of `<=`.
pub fn signature(operator: Operator, reading: LessOrEqual) -> Signature {
    let (rule, operands, result) = match (operator, reading) {
        (Operator::Add, _) => (&TYPE_ADD, NUMERIC, Yields::Operand),
        (Operator::Subtract, _) => (&TYPE_SUBTRACT, NUMERIC, Yields::Operand),
        (Operator::Multiply, _) => (&TYPE_MULTIPLY, NUMERIC, Yields::Operand),
        (Operator::Divide, _) => (&TYPE_DIVIDE, NUMERIC, Yields::Operand),
        (Operator::Remainder, _) => (&TYPE_REMAINDER, NUMERIC, Yields::Operand),
        (Operator::Less, _) => (&TYPE_LESS, ORDERED, Yields::Boolean),
        (Operator::LessOrEqual, LessOrEqual::Boolean) => (&TYPE_AT_MOST, ORDERED, Yields::Boolean),
        (Operator::LessOrEqual, LessOrEqual::Operand) => (&TYPE_AT_MOST, ORDERED, Yields::Operand),
        (Operator::Greater, _) => (&TYPE_GREATER, ORDERED, Yields::Boolean),
        (Operator::GreaterOrEqual, _) => (&TYPE_AT_LEAST, ORDERED, Yields::Boolean),
        (Operator::Equal, _) => (&TYPE_EQUAL, ANY, Yields::Boolean),
        (Operator::NotEqual, _) => (&TYPE_NOT_EQUAL, ANY, Yields::Boolean),
        (Operator::And | Operator::Or, _) => (&TYPE_LOGIC, &[Kind::Bool][..], Yields::Operand),
    };
    Signature { operator, rule, operands, result }
}

rule! {
    /// A sum has the one type of its operands, an Int, Dec or Char kind.
    Static TYPE_ADD = "allium/type-add", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a + b : T"
}
rule! {
    /// A difference has the one type of its operands, an Int, Dec or Char kind.
    Static TYPE_SUBTRACT = "allium/type-subtract", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a - b : T"
}
rule! {
    /// A product has the one type of its operands, an Int, Dec or Char kind.
    Static TYPE_MULTIPLY = "allium/type-multiply", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a * b : T"
}
rule! {
    /// A quotient has the one type of its operands, an Int, Dec or Char kind.
    Static TYPE_DIVIDE = "allium/type-divide", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a / b : T"
}
rule! {
    /// A remainder has the one type of its operands, an Int, Dec or Char kind.
    Static TYPE_REMAINDER = "allium/type-remainder", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a % b : T"
}
rule! {
    /// `<` compares two operands of one Int, Dec, Char or Bool kind.
    Static TYPE_LESS = "allium/type-less", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a < b : Bool"
}
rule! {
    /// `<=` compares two operands of one Int, Dec, Char or Bool kind.
    Static TYPE_AT_MOST = "allium/type-at-most", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a <= b : Bool"
}
rule! {
    /// `>` compares two operands of one Int, Dec, Char or Bool kind.
    Static TYPE_GREATER = "allium/type-greater", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a > b : Bool"
}
rule! {
    /// `>=` compares two operands of one Int, Dec, Char or Bool kind.
    Static TYPE_AT_LEAST = "allium/type-at-least", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a >= b : Bool"
}
rule! {
    /// `==` compares any value with one of its type, or of a type that converts to it.
    Static TYPE_EQUAL = "allium/type-equal", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : U      U = T or U converts to T  ⟹  Γ ⊢ a == b : Bool"
}
rule! {
    /// `!=` compares any value with one of its type, or of a type that converts to it.
    Static TYPE_NOT_EQUAL = "allium/type-not-equal", section "3.1",
    "Γ ⊢ a : T      Γ ⊢ b : U      U = T or U converts to T  ⟹  Γ ⊢ a != b : Bool"
}
rule! {
    /// `&&` and `||` join two operands of one Bool kind.
    Static TYPE_LOGIC = "allium/type-logic", section "2.4",
    "Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ a && b : T      and likewise ||"
}
