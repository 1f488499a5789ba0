//! From Sympl's checked forms to terms and back.

use conform_semantics::kernel::{FileId, Span};
use conform_semantics::sympl::library::Scalar;
use conform_semantics::sympl::statics::{
    Expression, Form, Id, Lexical, Operation, Operator as Written, Place, Program,
};

use super::table::ALGEBRA;
use crate::rewrite::tree::{Tree, View};
use crate::rewrite::{Algebra, Facts, Operator, Term, Value};

const OPERATIONS: [(Operation, Operator); 9] = [
    (Operation::Arithmetic(Written::Add), Operator::Add),
    (Operation::Arithmetic(Written::Subtract), Operator::Subtract),
    (Operation::Arithmetic(Written::Multiply), Operator::Multiply),
    (Operation::Arithmetic(Written::Divide), Operator::Divide),
    (Operation::Less, Operator::Less),
    (Operation::Greater, Operator::Greater),
    (Operation::Equal, Operator::Equal),
    (Operation::NotEqual, Operator::Unequal),
    (Operation::Not, Operator::Not),
];

pub struct Checked<'program> {
    pub program: &'program mut Program,
    pub file: FileId,
}

fn is_same(one: Operation, other: Operation) -> bool {
    match (one, other) {
        (Operation::Arithmetic(one), Operation::Arithmetic(other)) => one == other,
        _ => std::mem::discriminant(&one) == std::mem::discriminant(&other),
    }
}

impl Checked<'_> {
    fn build(&mut self, term: &Term, parts: &[Id<Expression>], span: Span) -> Option<Expression> {
        let form = match term {
            Term::Variable(position) => return Some(self.program.expressions[parts[*position]]),
            Term::Constant(value) => Form::Literal(match *value {
                Value::Integer(value) => Scalar::Integer(value.try_into().ok()?),
                Value::Float(bits) => Scalar::Double(f64::from_bits(bits)),
                Value::Boolean(value) => Scalar::Boolean(value),
            }),
            Term::Apply(operator, operands) => {
                let (operation, _) = OPERATIONS.iter().find(|it| it.1 == *operator)?;
                let operands = operands.iter().map(|operand| self.build(operand, parts, span));
                let operands: Vec<_> = operands.collect::<Option<_>>()?;
                Form::Strict(*operation, self.program.expressions.add_all(operands))
            }
        };
        Some(Expression { span, form })
    }
}

impl Tree for Checked<'_> {
    type Id = Id<Expression>;

    const ALGEBRA: &'static Algebra = &ALGEBRA;

    /// The file's expressions are the last ones.
    fn expressions(&self) -> Vec<Self::Id> {
        let all = self.program.expressions.ids().rev();
        all.take_while(|it| self.span(*it).file == self.file).collect()
    }

    fn repeated(&self) -> Vec<Span> {
        let repeats = |it: &&Expression| {
            use Form::{Defun, For, Foreach, Lambda, Loop};
            matches!(it.form, Loop(_) | For(_) | Foreach(_) | Lambda(_) | Defun(..))
        };
        let own = self.expressions().into_iter().map(|it| &self.program.expressions[it]);
        own.filter(repeats).map(|expression| expression.span).collect()
    }

    fn span(&self, expression: Self::Id) -> Span {
        self.program.expressions[expression].span
    }

    fn view(&self, expression: Self::Id) -> View<Self::Id> {
        let any = Facts::any(&ALGEBRA, ALGEBRA.kinds);
        match self.program.expressions[expression].form {
            Form::Literal(Scalar::Integer(value)) => View::Constant(Value::Integer(value.into())),
            Form::Literal(Scalar::Double(value)) => View::Constant(Value::float(value)),
            Form::Literal(Scalar::Boolean(value)) => View::Constant(Value::Boolean(value)),
            Form::Variable(Place::Lexical(Lexical::Local(slot))) => {
                View::Part(any, Some((0, slot as usize)))
            }
            Form::Variable(Place::Lexical(Lexical::Captured(slot))) => {
                View::Part(any, Some((1, slot as usize)))
            }
            Form::Variable(Place::Global(global)) => {
                View::Part(Facts { can_fail: true, ..any }, Some((2, global.index())))
            }
            Form::Strict(operation, operands) => {
                match OPERATIONS.iter().find(|it| is_same(it.0, operation)) {
                    Some((_, operator)) => {
                        View::Apply(*operator, operands.map(View::Operand).collect())
                    }
                    None => View::Opaque,
                }
            }
            _ => View::Opaque,
        }
    }

    fn replace(&mut self, expression: Self::Id, term: &Term, parts: &[Self::Id]) {
        if let Some(built) = self.build(term, parts, self.span(expression)) {
            self.program.expressions[expression] = built;
        }
    }
}
