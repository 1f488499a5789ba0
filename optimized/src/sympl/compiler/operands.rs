//! Variables and constants as operands, and temporaries for all else.

use conform_semantics::sympl::statics::{Expression, Form, Id, Lexical, Place, Run, Slot};

use super::effects::Effect;
use super::{Compiler, Target};
use crate::sympl::code::{Destination, Instruction, Operand, Register};
use crate::sympl::value::{Value, tag};

impl Compiler<'_, '_> {
    /// Whether a variable lives in a cell.
    pub(super) fn is_shared(&self, variable: Lexical) -> bool {
        match variable {
            Lexical::Captured(index) => self.shared[index as usize],
            Lexical::Local(slot) => {
                let variable =
                    &self.around.program.functions[self.function].variables[slot as usize];
                variable.is_captured && variable.is_assigned
            }
        }
    }

    pub(super) fn is_assigned(&self, slot: Slot) -> bool {
        self.around.program.functions[self.function].variables[slot as usize].is_assigned
    }

    /// Where a variable, or its cell, is.
    pub(super) fn home(&self, variable: Lexical) -> Operand {
        match variable {
            Lexical::Local(slot) => Operand::Register(self.registers[&slot]),
            Lexical::Captured(index) => Operand::Captured(index),
        }
    }

    /// Makes a new variable of the value in a register that is in use.
    pub(super) fn bind(&mut self, slot: Slot, register: Register) {
        self.registers.insert(slot, register);
        if self.is_shared(Lexical::Local(slot)) {
            let (first, rest) = (Operand::Register(register), Operand::Integer(0));
            self.emit(Instruction::Cons { to: Destination::Register(register), first, rest });
        }
    }

    pub(super) fn scalar(&mut self, value: Value) -> Operand {
        match value.tag() {
            tag::INTEGER => Operand::Integer(value.payload() as i32),
            _ => Operand::Static(self.around.statics.scalar(value)),
        }
    }

    /// A form as an operand that needs no code and that `later` cannot change, if it is one.
    pub(super) fn atom(&mut self, id: Id<Expression>, later: Effect) -> Option<Operand> {
        let around = &mut self.around;
        match around.program.expressions[id].form {
            Form::Literal(scalar) => Some(self.scalar(scalar.into())),
            Form::Constant(constant) => {
                match around.statics.constant(constant, around.program, around.heap, around.context)
                {
                    Ok(slot) => return Some(Operand::Static(slot)),
                    Err(limit) => self.limit = Some(limit),
                }
                Some(Operand::Integer(0))
            }
            Form::Variable(Place::Global(global)) if !later.globals => {
                let slot = around.statics.global(global, around.program);
                around.statics.is_bound(slot).then_some(Operand::Static(slot))
            }
            Form::Variable(Place::Lexical(variable)) if !self.is_shared(variable) => {
                let may_change = matches!(variable, Lexical::Local(slot) if self.is_assigned(slot));
                (!(may_change && later.locals)).then(|| self.home(variable))
            }
            _ => None,
        }
    }

    pub(super) fn effect(&mut self, forms: Run<Expression>) -> Effect {
        self.around.effects.of(forms, self.around.program)
    }

    /// Evaluates a form into a new register.
    pub(super) fn push(&mut self, id: Id<Expression>) -> Register {
        self.expression(id, Some(Destination::Register(self.next)));
        self.take(1)
    }

    pub(super) fn push_all(&mut self, forms: Run<Expression>) -> u32 {
        forms.for_each(|id| _ = self.push(id));
        forms.len() as u32
    }

    /// Evaluates a form for use by the next instruction.
    pub(super) fn operand(&mut self, id: Id<Expression>) -> Operand {
        self.operand_before(id, Effect::default())
    }

    fn operand_before(&mut self, id: Id<Expression>, later: Effect) -> Operand {
        self.atom(id, later).unwrap_or_else(|| Operand::Register(self.push(id)))
    }

    /// Evaluates `N` forms in order, for use by the next instruction.
    pub(super) fn operands<const N: usize>(&mut self, mut forms: Run<Expression>) -> [Operand; N] {
        debug_assert_eq!(forms.len(), N);
        std::array::from_fn(|_| match forms.next() {
            Some(id) => {
                let later = self.effect(forms);
                self.operand_before(id, later)
            }
            None => Operand::Integer(0),
        })
    }

    /// The same for any number of forms.
    pub(super) fn all_operands(&mut self, forms: Run<Expression>) -> Vec<Operand> {
        let (mut later, mut effects) = (Effect::default(), Vec::with_capacity(forms.len()));
        for id in forms.rev() {
            effects.push(later);
            later = later | self.around.effects.of([id], self.around.program);
        }
        forms
            .zip(effects.into_iter().rev())
            .map(|(id, later)| self.operand_before(id, later))
            .collect()
    }

    /// The destination of an instruction that must run even if its result is not wanted.
    pub(super) fn destination(&self, target: Target) -> Destination {
        target.unwrap_or(Destination::Register(self.next))
    }

    pub(super) fn deliver(&mut self, from: Operand, target: Target) {
        match (from, target) {
            (_, None) => {}
            (Operand::Register(from), Some(Destination::Register(to))) if from == to => {}
            (_, Some(to)) => self.emit(Instruction::Move { to, from }),
        }
    }

    pub(super) fn deliver_scalar(&mut self, value: Value, target: Target) {
        let from = self.scalar(value);
        self.deliver(from, target);
    }
}
