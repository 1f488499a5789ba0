//! Statements.

use std::slice::from_ref;

use super::checker::{Around, Checker};
use super::definitions::{code, integer};
use super::expressions::TYPE_TEST;
use super::{Kind, Loop, StatementForm, StatementId, Switch};
use crate::allium::syntax::{Arm, Expression, Statement, StatementForm as Written};
use crate::kernel::{Span, Stop};
use crate::rule;

type Checked = Result<StatementId, Stop>;

impl Checker<'_, '_> {
    /// Checks statements of the current block, and lists those that do something when run.
    pub(super) fn statements(
        &mut self,
        written: &[Statement],
        checked: &mut Vec<StatementId>,
    ) -> Result<(), Stop> {
        written.iter().try_for_each(|statement| self.statement(statement, checked))
    }

    fn statement(&mut self, written: &Statement, into: &mut Vec<StatementId>) -> Result<(), Stop> {
        let span = written.span;
        self.context.reserve(0)?;
        let checked = match &written.form {
            Written::Empty | Written::Type(..) | Written::Conversion(..) => return Ok(()),
            Written::Function(name, list, body) => {
                return self.function_body(name, list, body, span);
            }
            Written::Import(_, body) => return self.statements(body, into),
            Written::Namespace(name, body) => {
                let scope = self.namespace(name)?;
                return self.in_scope(scope, |checker| checker.statements(body, into));
            }
            Written::Variables(type_name, declared) => {
                let of = self.type_named(type_name)?;
                for variable in declared {
                    into.push(self.declare(of, variable, span)?);
                }
                return Ok(());
            }
            Written::Expression(value) => self.with_value(StatementForm::Evaluate, value, span),
            Written::Print(value) => self.with_value(StatementForm::Print, value, span),
            Written::Call(function, arguments) => self.call(function, arguments, span),
            Written::Block(body) => self.block(body, span),
            Written::If(test, then, otherwise) => {
                self.if_else(test, then, otherwise.as_deref(), span)
            }
            Written::While(test, body) => self.repeat(Some(test), body, &[], true, span),
            Written::DoWhile(body, test) => self.repeat(Some(test), body, &[], false, span),
            Written::For { start, test, update, body } => {
                self.for_loop(start, span, |it| it.repeat(test.as_ref(), body, update, true, span))
            }
            Written::Switch(subject, arms) => self.switch(subject, arms, span),
            Written::Break => self.jump(StatementForm::Break, span),
            Written::Continue => self.jump(StatementForm::Continue, span),
        };
        into.push(checked?);
        Ok(())
    }

    fn with_value(
        &mut self,
        form: fn(super::ExpressionId) -> StatementForm,
        value: &Expression,
        span: Span,
    ) -> Checked {
        let form = form(self.expression(value, None)?);
        Ok(self.add_statement(None, form, span))
    }

    /// Statements as a block, which is left out if it has one statement and no variable.
    fn body(&mut self, written: &[Statement], span: Span) -> Checked {
        let block = self.block(written, span)?;
        Ok(match &self.program[block].form {
            StatementForm::Block(inner, variables) if inner.len() == 1 && variables.is_empty() => {
                inner[0]
            }
            _ => block,
        })
    }

    fn if_else(
        &mut self,
        test: &Expression,
        then: &Statement,
        otherwise: Option<&Statement>,
        span: Span,
    ) -> Checked {
        let (test, then) = (self.test(test)?, self.body(from_ref(then), then.span)?);
        let otherwise = otherwise.map(|it| self.body(from_ref(it), it.span)).transpose()?;
        Ok(self.add_statement(Some(&TYPE_TEST), StatementForm::If(test, then, otherwise), span))
    }

    fn repeat(
        &mut self,
        test: Option<&Expression>,
        body: &Statement,
        update: &[Statement],
        is_tested_first: bool,
        span: Span,
    ) -> Checked {
        let test = test.map(|test| self.test(test)).transpose()?;
        let update = update.first().map(|first| self.body(update, first.span)).transpose()?;
        let around = Around { can_break: true, can_continue: true, ..self.around };
        let body = self.within(around, |checker| checker.body(from_ref(body), body.span))?;
        let form = StatementForm::Loop(Loop { test, body, update, is_tested_first });
        Ok(self.add_statement(Some(&TYPE_TEST), form, span))
    }

    fn for_loop(
        &mut self,
        start: &[Statement],
        span: Span,
        rest: impl FnOnce(&mut Self) -> Checked,
    ) -> Checked {
        let scope = self.add_scope();
        self.in_scope(scope, |checker| {
            checker.gather(span, |checker, checked| {
                checker.statements(start, checked)?;
                rest(checker).map(|repeated| checked.push(repeated))
            })
        })
    }
}

rule! {
    /// A `switch` is over an Int or Char kind, and its labels are different literals of that kind.
    Static TYPE_SWITCH = "allium/type-switch", section "2.2",
    "Γ ⊢ e : T, an Int or Char kind      lᵢ ≠ lⱼ, of the kind of T  ⟹  Γ ⊢ switch (e) { case lᵢ: … }"
}
impl Checker<'_, '_> {
    fn switch(&mut self, subject: &Expression, arms: &[Arm], span: Span) -> Checked {
        let subject = self.expression(subject, None)?;
        if !matches!(self.kind(self.type_of(subject)), Kind::Int | Kind::Char) {
            return Err(self.unexpected(&TYPE_SWITCH, subject, "an Int or Char kind"));
        }
        let (labels, body) = Default::default();
        let mut switch = Switch { subject, labels, default: None, body };
        let (scope, around) = (self.add_scope(), Around { can_break: true, ..self.around });
        self.in_scope(scope, |it| it.within(around, |it| it.arms(&mut switch, arms, span)))?;
        Ok(self.add_statement(Some(&TYPE_SWITCH), StatementForm::Switch(switch), span))
    }

    fn arms(&mut self, switch: &mut Switch, arms: &[Arm], span: Span) -> Result<(), Stop> {
        self.hoist(arms.iter().flat_map(|arm| &arm.body))?;
        switch.body = self.gather(span, |checker, checked| {
            arms.iter().try_for_each(|arm| {
                checker.label(switch, arm, checked.len())?;
                checker.statements(&arm.body, checked)
            })
        })?;
        Ok(())
    }

    fn label(&self, switch: &mut Switch, arm: &Arm, position: usize) -> Result<(), Stop> {
        let of = self.type_of(switch.subject);
        let read = if self.kind(of) == Kind::Int { integer } else { code };
        let fault = match arm.label.as_ref().map(read) {
            None if switch.default.replace(position).is_none() => return Ok(()),
            Some(Some(key)) if switch.labels.insert(key, position).is_none() => return Ok(()),
            Some(None) => format!("this label is not of the kind of {}", self.name(of)),
            _ => "the switch has this label already".to_owned(),
        };
        Err(TYPE_SWITCH.reject(arm.span, fault))
    }
}

rule! {
    /// `continue` stands in a loop of the same function, and `break` in such a loop or `switch`.
    Static JUMP = "allium/jump", section "2.2",
    "loop ∈ Γ  ⟹  Γ ⊢ continue;      loop ∈ Γ or switch ∈ Γ  ⟹  Γ ⊢ break;"
}
impl Checker<'_, '_> {
    fn jump(&mut self, form: StatementForm, span: Span) -> Checked {
        let (is_enclosed, fault) = match form {
            StatementForm::Break => (self.around.can_break, "break is outside any loop or switch"),
            _ => (self.around.can_continue, "continue is outside any loop"),
        };
        if !is_enclosed {
            return Err(JUMP.reject(span, fault));
        }
        Ok(self.add_statement(Some(&JUMP), form, span))
    }
}
