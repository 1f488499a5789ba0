//! From Allium's typed program to terms and back.

use conform_semantics::allium::statics::{
    Constant, Expression, ExpressionId, Form, PlaceForm, PlaceId, Program, Shape, StatementForm,
    TypeId,
};
use conform_semantics::allium::syntax::Operator as Written;
use conform_semantics::kernel::Span;
use foldhash::{HashMap, HashSet};

use super::table::ALGEBRA;
use crate::rewrite::tree::{Tree, View};
use crate::rewrite::{Algebra, Facts, Kind, Kinds, Operator, Term, Value};

const BINARY: [(Written, Operator); 13] = [
    (Written::Add, Operator::Add),
    (Written::Subtract, Operator::Subtract),
    (Written::Multiply, Operator::Multiply),
    (Written::Divide, Operator::Divide),
    (Written::Remainder, Operator::Remainder),
    (Written::Less, Operator::Less),
    (Written::LessOrEqual, Operator::AtMost),
    (Written::Greater, Operator::Greater),
    (Written::GreaterOrEqual, Operator::AtLeast),
    (Written::Equal, Operator::Equal),
    (Written::NotEqual, Operator::Unequal),
    (Written::And, Operator::And),
    (Written::Or, Operator::Or),
];

/// How deep a place is searched for effects before it is taken to have one.
const MOST_DEPTH: usize = 6;

pub struct Typed<'program> {
    program: &'program mut Program,
    pub unchecked: HashSet<ExpressionId>,
    /// A type for each range that is checked.
    ranges: HashMap<(i64, i64), TypeId>,
}

impl<'program> Typed<'program> {
    pub fn new(program: &'program mut Program) -> Self {
        let types = (0..program.types.len() as u32).map(TypeId);
        let ranges = types.filter_map(|of| Some((one_range(&program[of].shape)?, of))).collect();
        Self { program, unchecked: HashSet::default(), ranges }
    }

    /// Any value of a type's kind. What has been stored also lies within the type's bounds.
    fn facts(&self, of: TypeId, is_stored: bool) -> Option<Facts> {
        let any = |kind| Facts::any(&ALGEBRA, Kinds::of(&[kind]));
        match &self.program[of].shape {
            Shape::Int(bounds) if is_stored => {
                Some(Facts { range: bounds.hull(), ..any(Kind::Integer) })
            }
            Shape::Int(_) => Some(any(Kind::Integer)),
            Shape::Dec(_) => Some(any(Kind::Float)),
            Shape::Bool => Some(any(Kind::Boolean)),
            _ => None,
        }
    }

    fn is_plain_place(&self, place: PlaceId, depth: usize) -> bool {
        depth < MOST_DEPTH
            && match self.program[place].form {
                PlaceForm::Variable(_) => true,
                PlaceForm::Field(whole, _) => self.is_plain_place(whole, depth + 1),
                PlaceForm::Element(whole, index) => {
                    self.is_plain_place(whole, depth + 1) && self.is_plain(index, depth + 1)
                }
                PlaceForm::Referent(reference) => self.is_plain(reference, depth + 1),
                _ => false,
            }
    }

    fn is_plain(&self, expression: ExpressionId, depth: usize) -> bool {
        depth < MOST_DEPTH
            && match self.program[expression].form {
                Form::Constant(_) => true,
                Form::Read(place) | Form::Size(place) => self.is_plain_place(place, depth),
                Form::Binary(_, left, right) => {
                    self.is_plain(left, depth + 1) && self.is_plain(right, depth + 1)
                }
                _ => false,
            }
    }

    fn read(&self, place: PlaceId, facts: Facts) -> View<ExpressionId> {
        match self.program[place].form {
            PlaceForm::Variable(variable) => View::Part(facts, Some((0, variable.0 as usize))),
            _ if self.is_plain_place(place, 0) => {
                View::Part(Facts { can_fail: true, ..facts }, None)
            }
            _ => View::Opaque,
        }
    }

    fn build(&mut self, term: &Term, parts: &[ExpressionId], span: Span) -> ExpressionId {
        let (form, of) = match term {
            Term::Variable(position) => return parts[*position],
            Term::Constant(Value::Integer(it)) => (Form::Constant(Constant::Int(*it)), TypeId::INT),
            Term::Constant(Value::Boolean(it)) => {
                (Form::Constant(Constant::Bool(*it)), TypeId::BOOL)
            }
            Term::Constant(Value::Float(bits)) => {
                (Form::Constant(Constant::Dec(f64::from_bits(*bits))), TypeId::DEC)
            }
            Term::Apply(operator, operands) => {
                let built: Vec<_> = operands.iter().map(|it| self.build(it, parts, span)).collect();
                self.application(*operator, operands, &built)
            }
        };
        self.program.expressions.push(Expression { form, of, span, rule: None });
        let built = ExpressionId(self.program.expressions.len() as u32 - 1);
        if matches!(term, Term::Apply(operator, _) if *operator != operator.checked()) {
            self.unchecked.insert(built);
        }
        built
    }

    fn application(
        &self,
        operator: Operator,
        terms: &[Term],
        built: &[ExpressionId],
    ) -> (Form, TypeId) {
        let of = if operator.is_comparison() { TypeId::BOOL } else { self.program[built[0]].of };
        match (BINARY.iter().find(|it| it.1 == operator.checked()), terms) {
            (Some((written, _)), _) => (Form::Binary(*written, built[0], built[1]), of),
            // No rewrite makes a check, and nothing is cheaper than the constants of its bounds.
            (_, [_, Term::Constant(Value::Integer(low)), Term::Constant(Value::Integer(high))]) => {
                (Form::Check(built[0]), self.ranges[&(*low, *high)])
            }
            _ if operator == Operator::Not => (Form::Not(built[0]), of),
            _ => (Form::Negate(built[0]), of),
        }
    }
}

fn one_range(shape: &Shape) -> Option<(i64, i64)> {
    match shape {
        Shape::Int(bounds) if bounds.runs().len() == 1 => Some(bounds.hull()),
        _ => None,
    }
}

impl Tree for Typed<'_> {
    type Id = ExpressionId;

    const ALGEBRA: &'static Algebra = &ALGEBRA;

    fn expressions(&self) -> Vec<ExpressionId> {
        (0..self.program.expressions.len() as u32).rev().map(ExpressionId).collect()
    }

    fn repeated(&self) -> Vec<Span> {
        let statements = self.program.statements.iter();
        let loops = statements.filter(|it| matches!(it.form, StatementForm::Loop(_)));
        let bodies = self.program.functions.iter().map(|function| &self.program[function.body]);
        loops.chain(bodies).map(|statement| statement.span).collect()
    }

    fn span(&self, expression: ExpressionId) -> Span {
        self.program[expression].span
    }

    fn view(&self, expression: ExpressionId) -> View<ExpressionId> {
        let Expression { form, of, .. } = &self.program[expression];
        let Some(stored) = self.facts(*of, true) else { return View::Opaque };
        let apply = |operator, operands: &[ExpressionId]| {
            View::Apply(operator, operands.iter().copied().map(View::Operand).collect())
        };
        match *form {
            Form::Constant(Constant::Int(value)) => View::Constant(Value::Integer(value)),
            Form::Constant(Constant::Dec(value)) => View::Constant(Value::float(value)),
            Form::Constant(Constant::Bool(value)) => View::Constant(Value::Boolean(value)),
            Form::Read(place) => self.read(place, stored),
            Form::Size(place) => match self.read(place, Facts { range: (0, i64::MAX), ..stored }) {
                View::Part(facts, _) => View::Part(facts, None),
                other => other,
            },
            Form::Source => self.facts(*of, false).map_or(View::Opaque, |it| View::Part(it, None)),
            Form::Negate(operand) => apply(Operator::Negate, &[operand]),
            Form::Not(operand) => apply(Operator::Not, &[operand]),
            Form::Binary(written, left, right) => {
                let operator = BINARY.iter().find(|it| it.0 == written).map(|it| it.1);
                let kind =
                    self.facts(self.program[left].of, false).and_then(|it| it.kinds.iter().next());
                match operator
                    .zip(kind)
                    .filter(|(it, kind)| ALGEBRA.result(*it, &[*kind; 2]).is_some())
                {
                    Some((operator, _)) => apply(operator, &[left, right]),
                    None => View::Opaque,
                }
            }
            Form::Check(value) => {
                one_range(&self.program[*of].shape).map_or(View::Opaque, |range| {
                    let [low, high] =
                        [range.0, range.1].map(|it| View::Constant(Value::Integer(it)));
                    View::Apply(Operator::Check, vec![View::Operand(value), low, high])
                })
            }
            _ => View::Opaque,
        }
    }

    fn replace(&mut self, expression: ExpressionId, term: &Term, parts: &[ExpressionId]) {
        let built = self.build(term, parts, self.program[expression].span);
        self.program[expression] = self.program[built].clone();
        if self.unchecked.contains(&built) {
            self.unchecked.insert(expression);
        }
    }
}
