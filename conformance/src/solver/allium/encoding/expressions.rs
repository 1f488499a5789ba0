//! Expressions and conversions.

use conform_semantics::allium::statics::{
    ConversionId, Expression, ExpressionId, Form, Kind, Method, Node, Shape, TypeId,
};
use conform_semantics::allium::syntax::Operator;
use z3::ast::Bool;

use super::Encoder;
use super::decimal::{Computed, Decimal};
use super::value::Symbolic;
use super::whole::{CHAR, INT, Whole, compare};
use crate::solver::query::{all, any, not};

/// The parts of one converted value that are looked at. Types can double in size at each level.
const MOST_PARTS: usize = 1_000;

/// A conversion at work.
struct Converting {
    site: Node,
    is_checked: bool,
    parts: usize,
}

impl Encoder<'_> {
    pub(super) fn expression(&mut self, at: ExpressionId) -> Symbolic {
        let (&Expression { ref form, of, .. }, site) = (&self.program[at], Node::Expression(at));
        match *form {
            _ if self.program.is_default(at) => self.values.default(of),
            Form::Constant(ref constant) => Symbolic::constant(constant, of),
            Form::List(ref items) => {
                Symbolic::listed(of, items.iter().map(|it| self.expression(*it)).collect())
            }
            Form::Repeat(..) | Form::Source => self.values.unknown(of),
            Form::Read(place) | Form::Size(place) | Form::Address(place) => {
                let location = self.locate(place);
                match form {
                    Form::Read(_) => self.load(&location),
                    Form::Size(_) => Symbolic::Whole(self.load(&location).whole()),
                    _ => Symbolic::Reference,
                }
            }
            Form::Negate(operand) => {
                let operand = self.expression(operand);
                self.negate(site, &operand)
            }
            Form::Not(operand) => Symbolic::Truth(not(&self.expression(operand).truth())),
            Form::Binary(operator @ (Operator::And | Operator::Or), left, right) => {
                self.logic(operator, left, right)
            }
            Form::Binary(operator, left, right) => {
                let sides = [self.expression(left), self.expression(right)];
                match operator.is_arithmetic() {
                    true => self.arithmetic(site, operator, &sides, of),
                    false => Symbolic::Truth(self.comparison(operator, &sides)),
                }
            }
            Form::Shift(operator, letter, distance) => {
                let (code, distance) =
                    (self.expression(letter).whole(), self.expression(distance).whole());
                let Shape::Char(bounds) = &self.program[of].shape else {
                    return self.values.unknown(of);
                };
                Symbolic::Whole(code.shifted(&Whole::from(0).exact(operator, &distance).0, bounds))
            }
            Form::Conditional(test, then, otherwise) => {
                let test = self.expression(test).truth();
                let sides = self
                    .branch(&test, |it, holds| it.expression(if holds { then } else { otherwise }));
                Symbolic::choose(&test, &sides[0], &sides[1])
            }
            Form::Check(value) => {
                let value = self.expression(value);
                self.check(site, value, of)
            }
            Form::Convert { value, conversion, is_checked } => {
                let value = self.expression(value);
                self.convert(&mut Converting { site, is_checked, parts: 0 }, conversion, value)
            }
            Form::Assign { target, value, gives_old } => {
                let location = self.locate(target);
                self.target = Some(location.clone());
                let value = self.expression(value);
                let result = if gives_old { self.load(&location) } else { value.clone() };
                self.store(&location, value);
                result
            }
            Form::Write(reference, ref values) => self.write(reference, values),
        }
    }

    fn logic(&mut self, operator: Operator, left: ExpressionId, right: ExpressionId) -> Symbolic {
        let (left, is_and) = (self.expression(left).truth(), operator == Operator::And);
        let goes_on = if is_and { left.clone() } else { not(&left) };
        let [right, _] =
            self.branch(&goes_on, |it, holds| holds.then(|| it.expression(right).truth()));
        let both = right.into_iter().chain([left]);
        Symbolic::Truth(if is_and { all(both) } else { any(both) })
    }

    fn write(&mut self, reference: ExpressionId, values: &[(TypeId, ExpressionId)]) -> Symbolic {
        self.expression(reference);
        let before = self.here.path;
        for (_, value) in values {
            self.expression(*value);
            // Several values are literals, of which the run evaluates one.
            if values.len() > 1 {
                self.here.path = before;
            }
        }
        self.forget_referents();
        Symbolic::Reference
    }

    fn negate(&mut self, site: Node, operand: &Symbolic) -> Symbolic {
        match operand {
            Symbolic::Decimal(it) => Symbolic::Decimal(it.negated()),
            _ => self.arithmetic(
                site,
                Operator::Subtract,
                &[Symbolic::Whole(0.into()), operand.clone()],
                TypeId::INT,
            ),
        }
    }

    fn arithmetic(
        &mut self,
        site: Node,
        operator: Operator,
        sides: &[Symbolic; 2],
        of: TypeId,
    ) -> Symbolic {
        if let [Symbolic::Decimal(left), Symbolic::Decimal(right)] = sides {
            return self.computed(site, left.operate(operator, right));
        }
        let (left, right) = (sides[0].whole(), sides[1].whole());
        let values = if self.program[of].kind() == Kind::Char { CHAR } else { INT };
        let (result, fails) = left.operate(operator, &right, values);
        self.fail_if(site, fails);
        if !matches!(operator, Operator::Add | Operator::Subtract) && right.known().is_none() {
            self.assume(result.limits());
        }
        Symbolic::Whole(result)
    }

    fn computed(&mut self, site: Node, Computed { value, fails, fact }: Computed) -> Symbolic {
        let before = self.here.path;
        self.fail_if(site, fails);
        // A result just above the greatest number still rounds to it, so this run may go on.
        self.here.path = before;
        self.assume(fact);
        Symbolic::Decimal(value)
    }

    fn comparison(&mut self, operator: Operator, sides: &[Symbolic; 2]) -> Bool {
        match sides {
            [Symbolic::Decimal(left), Symbolic::Decimal(right)] => {
                self.assume(all([left.stays_beside(right), right.stays_beside(left)]));
                compare(operator, left, right, Decimal::at_most)
            }
            [Symbolic::Reference, _] => Bool::fresh_const("same"),
            [left @ Symbolic::Composite(_), right] => {
                let are_equal =
                    all([Bool::fresh_const("same"), left.whole().equals(&right.whole())]);
                if operator == Operator::Equal { are_equal } else { not(&are_equal) }
            }
            [left, right] => compare(operator, &left.whole(), &right.whole(), Whole::at_most),
        }
    }

    fn check(&mut self, site: Node, value: Symbolic, of: TypeId) -> Symbolic {
        match (&self.program[of].shape, value) {
            (Shape::Int(bounds) | Shape::Char(bounds), Symbolic::Whole(value)) => {
                self.fail_if(site, not(&value.within(bounds.runs())));
                Symbolic::Whole(value.narrowed(bounds.hull()))
            }
            (Shape::Dec(bounds), Symbolic::Decimal(value)) => {
                let ends = bounds.runs().iter().flat_map(|run| [run.0, run.1]);
                self.assume(all(ends.map(|end| value.stays_beside(&end.into()))));
                self.fail_if(site, not(&value.within(bounds.runs())));
                Symbolic::Decimal(value.narrowed(bounds.hull()))
            }
            (_, value) => value,
        }
    }

    fn convert(&mut self, job: &mut Converting, id: ConversionId, value: Symbolic) -> Symbolic {
        let conversion = &self.program[id];
        let target = conversion.target;
        job.parts += 1;
        match &conversion.method {
            _ if job.parts > MOST_PARTS => {
                self.fail_if(job.site, Bool::fresh_const("fails"));
                self.values.unknown(target)
            }
            Method::Same => value,
            Method::Formula(formula) => {
                let source = match (&value, self.program[*formula].of) {
                    (Symbolic::Whole(it), TypeId::DEC) => {
                        self.computed(job.site, Decimal::from_whole(it))
                    }
                    _ => value,
                };
                let result = self.formula(job.site, *formula, &source);
                let result = self.narrow(job.site, result, target);
                let is_checked = job.is_checked && self.program[target].is_bounded();
                if is_checked { self.check(job.site, result, target) } else { result }
            }
            Method::Parts(each) if self.program[target].kind() == Kind::Tuple => {
                let fields = each.iter().zip(0_u64..).map(|(conversion, position)| {
                    let field = self.values.part(&value, &position.into());
                    conversion.map_or(field.clone(), |it| self.convert(job, it, field))
                });
                Symbolic::listed(target, fields.collect())
            }
            Method::Parts(each) => {
                let (before, size) = (self.here.path, value.whole());
                let position = self.values.keep(Whole::unknown(&[(0, i64::MAX)]));
                self.assume(position.less(&size));
                let element = self.values.part(&value, &position);
                each[0].map(|conversion| self.convert(job, conversion, element));
                self.here.path = before;
                Symbolic::sized(target, size)
            }
        }
    }

    fn formula(&mut self, site: Node, at: ExpressionId, source: &Symbolic) -> Symbolic {
        let &Expression { ref form, of, .. } = &self.program[at];
        match *form {
            Form::Constant(ref constant) => Symbolic::constant(constant, of),
            Form::Negate(operand) => {
                let operand = self.formula(site, operand, source);
                self.negate(site, &operand)
            }
            Form::Binary(operator, left, right) => {
                let sides = [left, right].map(|side| self.formula(site, side, source));
                self.arithmetic(site, operator, &sides, of)
            }
            _ => source.clone(),
        }
    }

    fn narrow(&mut self, site: Node, value: Symbolic, target: TypeId) -> Symbolic {
        let (whole, values) = match (self.program[target].kind(), &value) {
            (Kind::Dec, _) => return value,
            (kind, _) => {
                let whole =
                    if let Symbolic::Decimal(it) = &value { it.truncated() } else { value.whole() };
                (whole, if kind == Kind::Char { CHAR } else { INT })
            }
        };
        self.fail_if(site, not(&whole.within(&[values])));
        Symbolic::Whole(whole.narrowed(values))
    }
}
