//! From Symbolprose's checked expressions to terms and back.

use conform_semantics::kernel::Span;
use conform_semantics::symbolprose::number;
use conform_semantics::symbolprose::statics::{Expression, Form, Instruction, Program};
use conform_semantics::symbolprose::text::{Kind as LeafKind, Leaf};

use super::table::ALGEBRA;
use crate::rewrite::tree::{Tree, View};
use crate::rewrite::{Algebra, Facts, Operator, Term, Value};

pub const FUNCTIONS: [(&str, Operator); 5] = [
    ("add", Operator::Add),
    ("sub", Operator::Subtract),
    ("mul", Operator::Multiply),
    ("div", Operator::Divide),
    ("mod", Operator::Remainder),
];

pub struct Graphs<'program> {
    program: &'program mut Program,
    /// For each expression, the variable of its graph that can only mean the library.
    libraries: Vec<Option<usize>>,
}

impl<'program> Graphs<'program> {
    pub fn new(program: &'program mut Program) -> Self {
        let mut libraries = vec![None; program.expressions.len()];
        for (position, graph) in program.graphs.iter().enumerate() {
            let library = crate::symbolprose::library_variable(program, position);
            let instructions =
                graph.nodes.iter().flat_map(|it| &it.edges).flat_map(|it| &it.instructions);
            let mut waiting: Vec<_> = instructions
                .flat_map(|(_, instruction)| match *instruction {
                    Instruction::Assign { value, .. } => vec![value],
                    Instruction::Test(left, right) => vec![left, right],
                })
                .collect();
            while let Some(expression) = waiting.pop() {
                libraries[expression] = library;
                waiting.extend(program.expressions[expression].form.items());
            }
        }
        Self { program, libraries }
    }

    fn form(&self, expression: usize) -> &Form {
        &self.program.expressions[expression].form
    }

    fn arithmetic(&self, call: usize) -> Option<View<usize>> {
        let &Form::Run([_, callee, request]) = self.form(call) else { return None };
        let (&Form::Atom(callee), Form::List(items)) = (self.form(callee), self.form(request))
        else {
            return None;
        };
        let (&[name, left, right], true) = (&**items, self.libraries[call] == Some(callee)) else {
            return None;
        };
        let Form::Constant(name) = self.form(name) else { return None };
        let (_, operator) = FUNCTIONS.iter().find(|it| name.is(LeafKind::String, it.0))?;
        Some(View::Apply(*operator, vec![View::Operand(left), View::Operand(right)]))
    }

    /// `model` is a call of the library in the same graph.
    fn build(&mut self, term: &Term, parts: &[usize], model: usize) -> Option<usize> {
        let (span, &Form::Run([run, library, _])) = (self.span(model), self.form(model)) else {
            return None;
        };
        let add = |graphs: &mut Self, form| {
            graphs.program.expressions.push(Expression { span, form });
            Some(graphs.program.expressions.len() - 1)
        };
        let string = |text: &str| Form::Constant(Leaf::string(text));
        match term {
            Term::Variable(position) => Some(parts[*position]),
            Term::Constant(Value::Float(bits)) => {
                add(self, string(&number::print(f64::from_bits(*bits))))
            }
            Term::Constant(_) => None,
            Term::Apply(operator, operands) => {
                let name = add(self, string(FUNCTIONS.iter().find(|it| it.1 == *operator)?.0));
                let operands = operands.iter().map(|operand| self.build(operand, parts, model));
                let items = std::iter::once(name).chain(operands).collect::<Option<_>>()?;
                let request = add(self, Form::List(items))?;
                add(self, Form::Run([run, library, request]))
            }
        }
    }
}

impl Tree for Graphs<'_> {
    type Id = usize;

    const ALGEBRA: &'static Algebra = &ALGEBRA;

    fn expressions(&self) -> Vec<usize> {
        (0..self.libraries.len()).rev().collect()
    }

    /// Only the edges from the outermost graph's first node are likely to run just once.
    fn repeated(&self) -> Vec<Span> {
        let graphs = self.program.graphs.iter();
        let nodes =
            graphs.flat_map(|graph| graph.nodes.iter().skip(usize::from(graph.parent.is_none())));
        nodes.flat_map(|node| &node.edges).map(|edge| edge.span).collect()
    }

    fn span(&self, expression: usize) -> Span {
        self.program.expressions[expression].span
    }

    /// Nothing in the language has an effect, so whatever is not arithmetic is a part.
    fn view(&self, expression: usize) -> View<usize> {
        let any = Facts::any(&ALGEBRA, ALGEBRA.kinds);
        match self.form(expression) {
            Form::Atom(variable) => View::Part(any, Some((0, *variable))),
            Form::Constant(leaf) => match number::read(&leaf.text) {
                Some(number) if leaf.is(LeafKind::String, &number::print(number)) => {
                    View::Constant(Value::float(number))
                }
                _ => View::Part(any, None),
            },
            _ => self
                .arithmetic(expression)
                .unwrap_or(View::Part(Facts { can_fail: true, ..any }, None)),
        }
    }

    fn replace(&mut self, expression: usize, term: &Term, parts: &[usize]) {
        if let Some(built) = self.build(term, parts, expression) {
            self.program.expressions[expression].form = self.form(built).clone();
        }
    }
}
