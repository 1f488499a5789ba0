//! `Γ ⊢ e : T`.

use super::checker::{Checker, Typed};
use super::operators::{Signature, Yields, signature};
use super::stores::{Usage, Wanted};
use super::{Constant, ExpressionId, Form, Kind, TypeId};
use crate::allium::questions::{
    ComparedConversion, Conditions, LessOrEqual, LetterShift, OperandConversion,
};
use crate::allium::syntax::{self, Expression, Literal, Operator, Untyped};
use crate::kernel::{Span, Stop};
use crate::rule;

type Operands = [ExpressionId; 2];

impl Checker<'_, '_> {
    /// Types an expression. What is `wanted` only guides its literals and lists.
    pub(super) fn expression(&mut self, written: &Expression, wanted: Option<Wanted>) -> Typed {
        use syntax::Form as Written;
        let span = written.span;
        let may_be_list = matches!(written.form, Written::List(_) | Written::Conditional(_))
            && wanted.is_some_and(|it| self.kind(it.of).is_composite());
        let wanted = match written.untyped() {
            Some(untyped) if !may_be_list => self.adapt(untyped, wanted),
            _ => wanted,
        };
        match &written.form {
            Written::Literal(literal) => {
                self.literal(literal, wanted.unwrap_or(Wanted::stored(TypeId::INT)), span)
            }
            Written::Name(path) => self.variable(path),
            Written::List(items) if items.len() == 1 => self.group(&items[0], wanted, span),
            Written::List(items) => self.list(items, wanted, span),
            Written::Field(whole, name) => self.field(whole, name, span),
            Written::Index(array, index) => self.element(array, index, span),
            Written::Negate(operand) => self.negate(operand, wanted, span),
            Written::Not(operand) => self.not(operand, wanted, span),
            Written::Binary(operator, left, right) => {
                let truth = wanted.filter(|_| written.untyped().is_some());
                let truth = truth.map_or(TypeId::BOOL, |it| it.of);
                let operands = self.operands(*operator, [left, right], wanted)?;
                self.operation(*operator, operands, truth, span)
            }
            Written::Conditional(parts) => self.conditional(parts, wanted, span),
            Written::Assign(None, target, value) => self.assign(target, value, span),
            Written::Assign(Some(operator), target, value) => {
                self.update(*operator, [target, value], false, span)
            }
            Written::Increment { operator, is_postfix, target } => {
                let one = Expression::new(Written::Literal(Literal::Integer(1)), span);
                self.update(*operator, [target, &one], *is_postfix, span)
            }
            Written::Write(reference, value) => self.write([reference, value], span),
        }
    }

    fn operands(
        &mut self,
        operator: Operator,
        sides: [&Expression; 2],
        wanted: Option<Wanted>,
    ) -> Result<Operands, Stop> {
        let is_closed = signature(operator, LessOrEqual::Boolean).result == Yields::Operand;
        self.alike(sides, wanted.filter(|_| is_closed), Usage::Compared)
    }

    /// Types two expressions that should agree. One made of literals follows the other.
    fn alike(
        &mut self,
        [left, right]: [&Expression; 2],
        wanted: Option<Wanted>,
        usage: Usage,
    ) -> Result<Operands, Stop> {
        match (left.untyped(), right.untyped()) {
            (Some(one), Some(other)) => {
                let wanted = wanted.or_else(|| self.adapt(one.max(other), None));
                Ok([self.expression(left, wanted)?, self.expression(right, wanted)?])
            }
            (Some(untyped), None) => {
                let right = self.expression(right, wanted)?;
                let of = self.type_of(right);
                let is_shifted = untyped == Untyped::Character && self.kind(of) == Kind::Int;
                let wanted = if is_shifted { wanted } else { Some(Wanted { of, usage }) };
                Ok([self.expression(left, wanted)?, right])
            }
            (None, _) => {
                let left = self.expression(left, wanted)?;
                Ok([left, self.expression(right, Some(Wanted { of: self.type_of(left), usage }))?])
            }
        }
    }

    /// Applies the rule that the table has for an operator. A comparison gets the type `truth`.
    pub(super) fn operation(
        &mut self,
        operator: Operator,
        [left, right]: Operands,
        truth: TypeId,
        span: Span,
    ) -> Typed {
        let (of, kind) = (self.type_of(left), self.kind(self.type_of(left)));
        if kind == Kind::Char
            && operator.is_arithmetic()
            && self.kind(self.type_of(right)) == Kind::Int
        {
            return self.shift(operator, [left, right], span);
        }
        let is_open = operator == Operator::LessOrEqual && kind != Kind::Bool;
        let reading = if is_open { self.context.ask() } else { LessOrEqual::Boolean };
        let signature @ Signature { rule, operands, result, .. } = signature(operator, reading);
        if !operands.contains(&kind) {
            let message = format!("{} does not apply to {}", operator.symbol(), self.name(of));
            return Err(rule.reject(span, message));
        }
        let form = Form::Binary(operator, left, self.right_operand(signature, of, right, span)?);
        match result {
            Yields::Boolean => self.conclude(rule, form, truth, span),
            Yields::Operand if !is_open => self.conclude(rule, form, of, span),
            Yields::Operand => {
                let test = self.implied(form, TypeId::BOOL, span);
                let [one, zero] = [1, 0].map(|number| self.small_constant(number, of, span));
                self.conclude(rule, Form::Conditional(test, one, zero), of, span)
            }
        }
    }

    fn right_operand(
        &mut self,
        by: Signature,
        of: TypeId,
        right: ExpressionId,
        span: Span,
    ) -> Typed {
        let found = self.type_of(right);
        if self.is_same(of, found) {
            return Ok(right);
        }
        let is_equality = matches!(by.operator, Operator::Equal | Operator::NotEqual);
        if self.conversion(found, of).is_some()
            && (is_equality || OperandConversion::Right == self.context.ask())
        {
            let is_checked = ComparedConversion::Checked == self.context.ask();
            let usage = if is_checked { Usage::Computed } else { Usage::Compared };
            return self.convert(by.rule, right, Wanted { of, usage });
        }
        let (symbol, left, right) = (by.operator.symbol(), self.name(of), self.name(found));
        Err(by
            .rule
            .reject(span, format!("{symbol} needs operands of one type, not {left} and {right}")))
    }

    fn small_constant(&mut self, number: u8, of: TypeId, span: Span) -> ExpressionId {
        let constant = match self.kind(of) {
            Kind::Dec => Constant::Dec(number.into()),
            Kind::Char => Constant::Char(number),
            _ => Constant::Int(number.into()),
        };
        self.implied(Form::Constant(constant), of, span)
    }
}

rule! {
    /// A character plus or minus an integer is a character of the same type.
    Static TYPE_SHIFT = "allium/type-shift", section "4.1",
    "Γ ⊢ c : T, a Char kind      Γ ⊢ n : U, an Int kind  ⟹  Γ ⊢ c ± n : T"
}
impl Checker<'_, '_> {
    fn shift(&mut self, operator: Operator, [letter, distance]: Operands, span: Span) -> Typed {
        let (symbol, of) = (operator.symbol(), self.type_of(letter));
        let is_shift = matches!(operator, Operator::Add | Operator::Subtract);
        if !is_shift || LetterShift::Reject == self.context.ask() {
            let (left, right) = (self.name(of), self.name(self.type_of(distance)));
            return Err(
                TYPE_SHIFT.reject(span, format!("{symbol} does not join {left} and {right}"))
            );
        }
        self.conclude(&TYPE_SHIFT, Form::Shift(operator, letter, distance), of, span)
    }
}

rule! {
    /// A negated number keeps its type.
    Static TYPE_NEGATE = "allium/type-negate", section "4.1",
    "Γ ⊢ e : T, an Int or Dec kind  ⟹  Γ ⊢ -e : T"
}
impl Checker<'_, '_> {
    fn negate(&mut self, operand: &Expression, wanted: Option<Wanted>, span: Span) -> Typed {
        let operand = self.expression(operand, wanted)?;
        if !matches!(self.kind(self.type_of(operand)), Kind::Int | Kind::Dec) {
            return Err(self.unexpected(&TYPE_NEGATE, operand, "a number"));
        }
        self.conclude(&TYPE_NEGATE, Form::Negate(operand), self.type_of(operand), span)
    }
}

rule! {
    /// A negated truth value keeps its type.
    Static TYPE_NOT = "allium/type-not", section "4.5",
    "Γ ⊢ e : T, a Bool kind  ⟹  Γ ⊢ !e : T"
}
impl Checker<'_, '_> {
    fn not(&mut self, operand: &Expression, wanted: Option<Wanted>, span: Span) -> Typed {
        let operand = self.expression(operand, wanted)?;
        if self.kind(self.type_of(operand)) != Kind::Bool {
            return Err(self.unexpected(&TYPE_NOT, operand, "Bool"));
        }
        self.conclude(&TYPE_NOT, Form::Not(operand), self.type_of(operand), span)
    }
}

rule! {
    /// The branches of `?:` have one type, which is that of the whole.
    Static TYPE_CONDITIONAL = "allium/type-conditional", section "2.2",
    "Γ ⊢ test c      Γ ⊢ a : T      Γ ⊢ b : T  ⟹  Γ ⊢ c ? a : b : T"
}
impl Checker<'_, '_> {
    fn conditional(
        &mut self,
        parts: &[Expression; 3],
        wanted: Option<Wanted>,
        span: Span,
    ) -> Typed {
        let (test, wanted) = (self.test(&parts[0])?, wanted.map(Wanted::computed));
        let usage = wanted.map_or(Usage::Computed, |it| it.usage);
        let [then, otherwise] = self.alike([&parts[1], &parts[2]], wanted, usage)?;
        let of = self.type_of(then);
        if !self.is_same(of, self.type_of(otherwise)) {
            return Err(self.unexpected(&TYPE_CONDITIONAL, otherwise, self.name(of)));
        }
        self.conclude(&TYPE_CONDITIONAL, Form::Conditional(test, then, otherwise), of, span)
    }
}

rule! {
    /// The test of an `if`, a loop or `?:` is a truth value.
    Static TYPE_TEST = "allium/type-test", section "1.5",
    "Γ ⊢ e : T, a Bool kind  ⟹  Γ ⊢ test e"
}
impl Checker<'_, '_> {
    pub(super) fn test(&mut self, written: &Expression) -> Typed {
        let (value, span) = (self.expression(written, None)?, written.span);
        self.context.meet(&TYPE_TEST);
        match self.kind(self.type_of(value)) {
            Kind::Bool => Ok(value),
            Kind::Int if Conditions::NonZero == self.context.ask() => {
                let zero = self.small_constant(0, self.type_of(value), span);
                Ok(self.implied(Form::Binary(Operator::NotEqual, value, zero), TypeId::BOOL, span))
            }
            _ => Err(self.unexpected(&TYPE_TEST, value, "a test of type Bool")),
        }
    }
}
