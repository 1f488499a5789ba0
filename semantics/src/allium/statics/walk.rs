//! The typed program as a tree.

use super::{ExpressionId, Form, Loop, PlaceForm, PlaceId, Program, StatementForm, StatementId};
use crate::kernel::{Rule, Span};

/// A statement, an expression or a place.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
#[allow(missing_docs)]
pub enum Node {
    Statement(StatementId),
    Expression(ExpressionId),
    Place(PlaceId),
}

impl Program {
    /// Where a node stands, and the typing rule that it has of its own.
    pub fn origin(&self, node: Node) -> (Span, Option<&'static Rule>) {
        match node {
            Node::Statement(it) => (self[it].span, self[it].rule),
            Node::Expression(it) => (self[it].span, self[it].rule),
            Node::Place(it) => (self[it].span, self[it].rule),
        }
    }

    /// Whether an expression is the default of its type, which all its uses share.
    pub fn is_default(&self, expression: ExpressionId) -> bool {
        self[self[expression].of].default == expression
    }

    /// A node and all that is inside it, each before its parts.
    pub fn walk(&self, root: Node) -> impl Iterator<Item = Node> {
        let mut pending = vec![root];
        std::iter::from_fn(move || {
            let next = pending.pop()?;
            pending.extend(self.children(next).into_iter().rev());
            Some(next)
        })
    }

    /// The nodes directly inside one. Functions, formulas and defaults are not entered.
    pub fn children(&self, node: Node) -> Vec<Node> {
        match node {
            Node::Statement(it) => in_statement(&self[it].form),
            Node::Expression(it) if self.is_default(it) => Vec::new(),
            Node::Expression(it) => in_expression(&self[it].form),
            Node::Place(it) => match self[it].form {
                PlaceForm::Variable(_) | PlaceForm::Target(_) => Vec::new(),
                PlaceForm::Field(whole, _) => vec![Node::Place(whole)],
                PlaceForm::Element(array, index) | PlaceForm::ElementOrEnd(array, index) => {
                    vec![Node::Place(array), Node::Expression(index)]
                }
                PlaceForm::Referent(it) | PlaceForm::Temporary(it) => vec![Node::Expression(it)],
            },
        }
    }
}

fn in_statement(form: &StatementForm) -> Vec<Node> {
    use Node::{Expression, Place, Statement};
    match *form {
        StatementForm::Declare(_, it) | StatementForm::Evaluate(it) | StatementForm::Print(it) => {
            vec![Expression(it)]
        }
        StatementForm::Call(_, ref arguments) => {
            let parts = arguments.iter().flat_map(|it| match it.copy_back {
                Some((place, back)) => vec![Place(place), Expression(it.value), Expression(back)],
                None => vec![Expression(it.value)],
            });
            parts.collect()
        }
        StatementForm::Block(ref inner, _) => inner.iter().copied().map(Statement).collect(),
        StatementForm::If(test, then, otherwise) => [Expression(test), Statement(then)]
            .into_iter()
            .chain(otherwise.map(Statement))
            .collect(),
        StatementForm::Loop(Loop { test, body, update, .. }) => {
            let parts = [test.map(Expression), Some(Statement(body)), update.map(Statement)];
            parts.into_iter().flatten().collect()
        }
        StatementForm::Switch(ref it) => vec![Expression(it.subject), Statement(it.body)],
        StatementForm::Break | StatementForm::Continue => Vec::new(),
    }
}

fn in_expression(form: &Form) -> Vec<Node> {
    use Node::{Expression, Place};
    match *form {
        Form::Constant(_) | Form::Source => Vec::new(),
        Form::List(ref items) => items.iter().copied().map(Expression).collect(),
        Form::Read(place) | Form::Size(place) | Form::Address(place) => vec![Place(place)],
        Form::Repeat(only, _)
        | Form::Negate(only)
        | Form::Not(only)
        | Form::Check(only)
        | Form::Convert { value: only, .. } => vec![Expression(only)],
        Form::Binary(_, left, right) | Form::Shift(_, left, right) => {
            vec![Expression(left), Expression(right)]
        }
        Form::Conditional(test, then, otherwise) => [test, then, otherwise].map(Expression).into(),
        Form::Assign { target, value, .. } => vec![Place(target), Expression(value)],
        Form::Write(reference, ref values) => {
            std::iter::once(reference).chain(values.iter().map(|it| it.1)).map(Expression).collect()
        }
    }
}
