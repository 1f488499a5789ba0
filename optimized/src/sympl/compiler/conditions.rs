//! Forms for their truth.

use conform_semantics::sympl::statics::{Expression, Form, Id, Operation};

use super::assembler::Label;
use super::{Compiler, Target};
use crate::sympl::code::{Instruction, Test};
use crate::sympl::value::Value;

const FALSE: Value = Value::boolean(false);

impl Compiler<'_, '_> {
    /// Jumps to `target` if the truth of a form is `when`, and otherwise goes on.
    pub(super) fn branch(&mut self, id: Id<Expression>, when: bool, target: Label) {
        self.scoped(|this| {
            this.form = Some(id);
            let (test, when, forms) = match this.around.program.expressions[id].form {
                Form::Literal(scalar) if Value::from(scalar).is_true() == when => {
                    return this.jump(target);
                }
                Form::Literal(_) => return,
                Form::And(left, right) => return this.connect([left, right], false, when, target),
                Form::Or(left, right) => return this.connect([left, right], true, when, target),
                Form::Strict(Operation::Not, forms) => {
                    return forms.for_each(|inner| this.branch(inner, !when, target));
                }
                Form::Strict(Operation::Less, forms) => (Test::Less, when, forms),
                Form::Strict(Operation::Greater, forms) => (Test::Greater, when, forms),
                Form::Strict(Operation::Equal, forms) => (Test::Equal, when, forms),
                Form::Strict(Operation::NotEqual, forms) => (Test::Equal, !when, forms),
                Form::Strict(Operation::Eq, forms) => (Test::Same, when, forms),
                _ => {
                    let value = this.operand(id);
                    return this.emit(Instruction::Branch { value, when, target });
                }
            };
            let [left, right] = this.operands(forms);
            this.emit(Instruction::Compare { test, left, right, when, target });
        });
    }

    /// A branch on two forms, of which the first settles the whole if its truth is `settling`.
    fn connect(&mut self, forms: [Id<Expression>; 2], settling: bool, when: bool, target: Label) {
        let past = self.assembler.label();
        self.branch(forms[0], settling, if settling == when { target } else { past });
        self.branch(forms[1], when, target);
        self.assembler.place(past);
    }

    /// `if` and `and`.
    pub(super) fn choose(
        &mut self,
        test: Id<Expression>,
        then: Id<Expression>,
        otherwise: Option<Id<Expression>>,
        target: Target,
    ) {
        let second = |this: &mut Self| match otherwise {
            Some(otherwise) => this.expression(otherwise, target),
            None => this.deliver_scalar(FALSE, target),
        };
        if self.leaves(then) {
            let exit = self.assembler.label();
            self.branch(test, true, exit);
            self.aside(exit, |this| this.expression(then, None));
            second(self);
        } else if otherwise.is_none() && target.is_none() {
            let past = self.assembler.label();
            self.branch(test, false, past);
            self.expression(then, None);
            self.assembler.place(past);
        } else {
            self.alternatives(test, |this| this.expression(then, target), second);
        }
    }

    /// Whether a form is a way out of a loop or an error, which runs less often than what follows.
    fn leaves(&self, id: Id<Expression>) -> bool {
        let form = self.around.program.expressions[id].form;
        matches!(form, Form::Strict(Operation::Break | Operation::Return | Operation::Throw, _))
    }

    fn alternatives(
        &mut self,
        test: Id<Expression>,
        first: impl FnOnce(&mut Self),
        second: impl FnOnce(&mut Self),
    ) {
        let (otherwise, past) = (self.assembler.label(), self.assembler.label());
        self.branch(test, false, otherwise);
        first(self);
        self.jump(past);
        self.assembler.place(otherwise);
        second(self);
        self.assembler.place(past);
    }

    /// A comparison or a `not`, as a boolean.
    pub(super) fn truth(&mut self, id: Id<Expression>, target: Target) {
        let give =
            |truth| move |this: &mut Self| this.deliver_scalar(Value::boolean(truth), target);
        self.alternatives(id, give(true), give(false));
    }

    /// `or`.
    pub(super) fn either(&mut self, left: Id<Expression>, right: Id<Expression>, target: Target) {
        let past = self.assembler.label();
        for id in [left, right] {
            self.scoped(|this| {
                let (value, next) = (this.operand(id), this.assembler.label());
                this.emit(Instruction::Branch { value, when: false, target: next });
                this.deliver(value, target);
                this.jump(past);
                this.assembler.place(next);
            });
        }
        self.deliver_scalar(FALSE, target);
        self.assembler.place(past);
    }
}
