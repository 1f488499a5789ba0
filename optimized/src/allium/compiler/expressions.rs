//! Expressions and conversions.

use conform_semantics::allium::statics::{
    Constant, ConversionId, ExpressionId, Form, Kind, Method, PlaceForm, Shape, TypeId,
};
use conform_semantics::allium::syntax::Operator;

use super::Compiler;
use crate::allium::code::{Home, Instruction, LINK, Label, Location, Operation, Register, Slot};
use crate::allium::layout::Extent;
use crate::allium::value::{is_flat, is_word, word_of};

impl Compiler<'_> {
    pub fn kind(&self, expression: ExpressionId) -> Kind {
        self.program[self.program[expression].of].kind()
    }

    /// The value of an Int, Char or Bool constant.
    pub fn integer(&self, expression: ExpressionId) -> Option<i64> {
        match &self.program[expression].form {
            Form::Constant(Constant::Dec(_)) => None,
            Form::Constant(constant) => word_of(constant).map(|word| word as i64),
            _ => None,
        }
    }

    /// A register with the value of an expression. Unless the value must outlast an effect, that
    /// may be the register of a variable.
    pub fn word(&mut self, expression: ExpressionId, must_last: bool) -> Register {
        let home = match self.program[expression].form {
            Form::Constant(ref constant) => return self.constant(word_of(constant).unwrap_or(0)),
            Form::Source => return self.source,
            Form::Read(place)
                if matches!(
                    self.program[place].form,
                    PlaceForm::Variable(_) | PlaceForm::Target(_)
                ) =>
            {
                let is_eager = self.is_eager;
                let home = self.locate(place, false).home;
                self.is_eager = is_eager;
                Some(home)
            }
            _ => None,
        };
        if let Some(Home::Word(register)) = home.filter(|_| !must_last) {
            return register;
        }
        let register = self.registers(1);
        self.compute(Home::Word(register), expression);
        register
    }

    pub fn operand(&mut self, expression: ExpressionId, must_last: bool) -> Home {
        if is_word(self.program, self.program[expression].of) {
            return Home::Word(self.word(expression, must_last));
        }
        Home::Value(self.slot(expression))
    }

    pub fn slot(&mut self, expression: ExpressionId) -> Slot {
        let slot = self.slots(1);
        self.compute(Home::Value(slot), expression);
        slot
    }

    pub fn pair(&mut self, left: ExpressionId, right: ExpressionId) -> (Register, Register) {
        let must_last = self.has_effect(&[right]);
        (self.word(left, must_last), self.word(right, false))
    }

    /// Computes an expression into a register, which is written only after all else is read, or
    /// into a slot that nothing in the expression can see.
    pub fn compute(&mut self, to: Home, expression: ExpressionId) {
        let (program, of) = (self.program, self.program[expression].of);
        self.scoped(program[expression].span, |it| match (to, &program[expression].form) {
            (_, &Form::Read(place)) => {
                let location = it.locate(place, false);
                it.load(to, &location);
            }
            (_, &Form::Assign { target, value, gives_old }) => {
                it.assignment(Some(to), target, value, gives_old)
            }
            (_, &Form::Conditional(test, then, otherwise)) => {
                it.choose(test, |it| it.compute(to, then), |it| it.compute(to, otherwise));
            }
            (_, &Form::Convert { value, conversion, is_checked }) => {
                let value = it.operand(value, false);
                it.convert(to, value, conversion, is_checked);
            }
            (Home::Word(to), _) => it.compute_word(to, expression),
            (Home::Value(slot), _) if !is_word(program, of) => it.compute_value(slot, expression),
            _ => it.assign(&to.into(), expression, false),
        });
    }

    fn compute_word(&mut self, to: Register, expression: ExpressionId) {
        let of = self.program[expression].of;
        match self.program[expression].form {
            Form::Constant(ref constant) => {
                self.emit(Instruction::Constant(to, word_of(constant).unwrap_or(0)))
            }
            Form::Source => self.emit(Instruction::Move(to, self.source)),
            Form::Size(place) => {
                let array = self.locate(place, false);
                self.size(to, array);
            }
            Form::Negate(operand) if self.kind(operand) == Kind::Dec => {
                let operand = self.word(operand, false);
                self.emit(Instruction::NegateDecimal(to, operand));
            }
            Form::Negate(operand) => {
                let (operand, zero) = (self.word(operand, false), self.constant(0));
                self.emit(Instruction::Subtract(to, zero, operand));
            }
            Form::Binary(operator, left, right) if operator.is_arithmetic() => {
                self.arithmetic(to, expression, operator, [left, right])
            }
            Form::Shift(operator, left, right) => {
                let (left, right) = self.pair(left, right);
                self.perform(Operation::Shift(to, left, right, operator == Operator::Subtract, of));
            }
            Form::Check(value) => {
                self.compute(Home::Word(to), value);
                self.check(to, of);
            }
            _ => self.choose(
                expression,
                |it| it.emit(Instruction::Constant(to, 1)),
                |it| it.emit(Instruction::Constant(to, 0)),
            ),
        }
    }

    fn arithmetic(
        &mut self,
        to: Register,
        whole: ExpressionId,
        operator: Operator,
        [left, right]: [ExpressionId; 2],
    ) {
        use Instruction::*;
        let addend = match operator {
            Operator::Add => self.integer(right),
            Operator::Subtract => self.integer(right).and_then(i64::checked_neg),
            _ => None,
        };
        let [checked, trusted, decimal]: [fn(_, _, _) -> _; 3] = match operator {
            Operator::Add => [Add, AddTrusted, AddDecimal],
            Operator::Subtract => [Subtract, SubtractTrusted, SubtractDecimal],
            Operator::Multiply => [Multiply, MultiplyTrusted, MultiplyDecimal],
            Operator::Divide => [Divide, DivideTrusted, DivideDecimal],
            _ => [Remainder, RemainderTrusted, RemainderDecimal],
        };
        let instruction = match addend {
            Some(addend) => AddConstant(to, self.word(left, false), addend),
            None => {
                let (kind, (left, right)) = (self.kind(left), self.pair(left, right));
                let whole = if self.trusted.contains(&whole) { trusted } else { checked };
                (if kind == Kind::Dec { decimal } else { whole })(to, left, right)
            }
        };
        self.emit(instruction);
        if self.kind(left) == Kind::Char {
            self.emit(Ascii(to));
        }
    }

    fn check(&mut self, register: Register, of: TypeId) {
        if let Shape::Int(bounds) | Shape::Char(bounds) = &self.program[of].shape
            && let [(low, high)] = *bounds.runs()
            && let (Ok(low), Ok(high)) = (low.try_into(), high.try_into())
        {
            self.emit(Instruction::Within(register, low, high, of));
        } else if self.program[of].is_bounded() {
            self.perform(Operation::Check(register, of));
        }
    }

    fn compute_value(&mut self, to: Slot, expression: ExpressionId) {
        match self.program[expression].form {
            _ if self.traits(expression).is_constant => {
                self.perform(Operation::Constant(to, expression))
            }
            Form::List(ref items) => {
                self.perform(Operation::Empty(
                    to,
                    is_flat(self.program, self.program[expression].of),
                ));
                for item in items {
                    self.scoped(self.span, |it| {
                        let item = it.operand(*item, false);
                        it.perform(Operation::Append(to, item));
                    });
                }
            }
            Form::Address(place) => {
                let location = self.locate(place, true);
                self.perform(Operation::Address(to, location, self.program[place].of));
            }
            Form::Write(reference, ref values) => self.write(to, reference, values),
            Form::Check(value) => self.compute(Home::Value(to), value),
            _ => {}
        }
    }

    /// `r => e`, with a value for each type that `r` may point to.
    fn write(&mut self, to: Slot, reference: ExpressionId, values: &[(TypeId, ExpressionId)]) {
        self.compute(Home::Value(to), reference);
        let (done, fits) = (self.label(), self.registers(1));
        for &(of, value) in values {
            let next = self.label();
            self.perform(Operation::PointsTo(fits, to, of));
            self.emit(Instruction::IfIs(next, fits, 0));
            self.scoped(self.span, |it| it.assign(&Home::Behind(to).into(), value, false));
            self.emit(Instruction::Jump(done));
            self.place_label(next);
        }
        self.perform(Operation::Follow(to, None));
        self.place_label(done);
    }

    fn convert(&mut self, to: Home, from: Home, conversion: ConversionId, is_checked: bool) {
        let declared = &self.program[conversion];
        let result = match (&declared.method, from) {
            (&Method::Formula(formula), Home::Word(source)) => {
                let (result, is_decimal) = (self.registers(1), self.kind(formula) == Kind::Dec);
                self.source = source;
                if is_decimal && self.program[declared.source].kind() != Kind::Dec {
                    self.source = self.registers(1);
                    self.emit(Instruction::ToDecimal(self.source, source));
                }
                self.compute(Home::Word(result), formula);
                let kind = self.program[declared.target].kind();
                if is_decimal && kind != Kind::Dec {
                    self.perform(Operation::Truncate(result, result, kind == Kind::Char));
                }
                if kind == Kind::Char {
                    self.emit(Instruction::Ascii(result));
                }
                if is_checked {
                    self.check(result, declared.target);
                }
                Home::Word(result)
            }
            (Method::Parts(_), _) => {
                let known =
                    self.conversions.iter().position(|it| (it.0, it.1) == (conversion, is_checked));
                let position = known.unwrap_or(self.conversions.len());
                self.conversions
                    .extend(known.is_none().then_some((conversion, is_checked, self.span)));
                let (routine, slot) = (self.program.functions.len() + 1 + position, self.slots(1));
                self.store(&Home::Value(slot).into(), from, false);
                self.enter(routine as u32, self.free.words, slot);
                Home::Value(slot)
            }
            _ => from,
        };
        self.store(&to.into(), result, false);
    }

    /// A routine that converts the array or the tuple in its first slot.
    pub fn conversion_of_parts(&mut self, conversion: ConversionId, is_checked: bool) -> Label {
        let (declared, [old, new]) = (&self.program[conversion], [Slot(0), Slot(1)]);
        let each = if let Method::Parts(each) = &declared.method { &each[..] } else { &[] };
        let (position, size) = (LINK + 1, LINK + 2);
        let part = |it: &mut Self, field: usize| {
            let [from, to] = [declared.source, declared.target]
                .map(|of| it.temporary(it.program[of].part(field).unwrap_or_default()));
            it.load(from, &Location { home: Home::Value(old), path: vec![position] });
            if let Some(conversion) = each[field] {
                it.convert(to, from, conversion, is_checked);
            }
            it.perform(Operation::Append(new, if each[field].is_some() { to } else { from }));
            it.emit(Instruction::AddConstant(position, position, 1));
        };
        self.routine(Extent { words: size + 1, slots: 2 }, |it| {
            it.perform(Operation::Empty(new, is_flat(it.program, declared.target)));
            it.emit(Instruction::Constant(position, 0));
            it.emit(Instruction::Size(size, old));
            let (again, done) = (it.label(), it.label());
            it.place_label(again);
            it.emit(Instruction::IfAtMost(done, size, position));
            (0..each.len()).for_each(|field| it.scoped(it.span, |it| part(it, field)));
            it.emit(Instruction::Jump(again));
            it.place_label(done);
            it.perform(Operation::Swap(old, new));
            it.leave(1);
        })
    }
}
