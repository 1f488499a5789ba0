//! Truth values as jumps.

use conform_semantics::allium::statics::{ExpressionId, Form, Kind};
use conform_semantics::allium::syntax::Operator;

use super::Compiler;
use crate::allium::code::{Instruction, Label, Operation};
use crate::allium::value::is_word;

/// The comparison that holds just when this one does not. No Dec is NaN.
fn opposite(operator: Operator) -> Operator {
    match operator {
        Operator::Less => Operator::GreaterOrEqual,
        Operator::LessOrEqual => Operator::Greater,
        Operator::Greater => Operator::LessOrEqual,
        Operator::GreaterOrEqual => Operator::Less,
        Operator::Equal => Operator::NotEqual,
        _ => Operator::Equal,
    }
}

impl Compiler<'_> {
    pub fn choose(
        &mut self,
        test: ExpressionId,
        then: impl FnOnce(&mut Self),
        otherwise: impl FnOnce(&mut Self),
    ) {
        let (other, done) = (self.label(), self.label());
        self.jump_if(test, false, other);
        then(self);
        self.emit(Instruction::Jump(done));
        self.place_label(other);
        otherwise(self);
        self.place_label(done);
    }

    /// Jumps if a test has the value `wanted`.
    pub fn jump_if(&mut self, test: ExpressionId, wanted: bool, label: Label) {
        self.scoped(self.program[test].span, |it| match it.program[test].form {
            Form::Not(operand) => it.jump_if(operand, !wanted, label),
            Form::Binary(operator @ (Operator::And | Operator::Or), left, right) => {
                let (decisive, after) = (operator == Operator::Or, it.label());
                it.jump_if(left, decisive, if decisive == wanted { label } else { after });
                it.jump_if(right, wanted, label);
                it.place_label(after);
            }
            Form::Binary(operator, left, right) => {
                let jump = it.comparison(
                    if wanted { operator } else { opposite(operator) },
                    left,
                    right,
                    label,
                );
                it.emit(jump);
            }
            _ => {
                let value = it.word(test, false);
                it.emit(Instruction::IfIs(label, value, wanted.into()));
            }
        });
    }

    fn comparison(
        &mut self,
        operator: Operator,
        left: ExpressionId,
        right: ExpressionId,
        label: Label,
    ) -> Instruction {
        use Instruction::*;
        let of = self.program[left].of;
        if !is_word(self.program, of) {
            let (left, right, result) = (self.slot(left), self.slot(right), self.registers(1));
            self.perform(Operation::Equal(result, left, right, of));
            return IfIs(label, result, (operator == Operator::Equal).into());
        }
        if let Some(constant) = self.integer(right).filter(|it| *it > i64::MIN && *it < i64::MAX) {
            let left = self.word(left, false);
            return match operator {
                Operator::Less => IfBelow(label, left, constant),
                Operator::LessOrEqual => IfBelow(label, left, constant + 1),
                Operator::Greater => IfAbove(label, left, constant),
                Operator::GreaterOrEqual => IfAbove(label, left, constant - 1),
                Operator::Equal => IfIs(label, left, constant),
                _ => IfIsNot(label, left, constant),
            };
        }
        let [less, at_most, equal, unequal]: [fn(_, _, _) -> _; 4] = match self.kind(left) {
            Kind::Dec => [IfLessDecimal, IfAtMostDecimal, IfEqualDecimal, IfUnequalDecimal],
            _ => [IfLess, IfAtMost, IfEqual, IfUnequal],
        };
        let (left, right) = self.pair(left, right);
        match operator {
            Operator::Less => less(label, left, right),
            Operator::LessOrEqual => at_most(label, left, right),
            Operator::Greater => less(label, right, left),
            Operator::GreaterOrEqual => at_most(label, right, left),
            Operator::Equal => equal(label, left, right),
            _ => unequal(label, left, right),
        }
    }
}
