//! Where the statements and expressions of a program stand, for the shrinker.

use conform_semantics::allium::syntax::{Expression, Statement, StatementForm};
use conform_semantics::kernel::Span;

pub fn of(mut program: Vec<Statement>) -> Vec<Span> {
    let (mut spans, mut statements) = (Vec::new(), Vec::from_iter(&mut program));
    while let Some(statement) = statements.pop() {
        spans.push(statement.span);
        let mut waiting = expressions(&statement.form);
        while let Some(expression) = waiting.pop() {
            spans.push(expression.span);
            waiting.extend(expression.form.children());
        }
        statements.extend(statement.form.children_mut());
    }
    spans
}

fn expressions(statement: &StatementForm) -> Vec<&Expression> {
    match statement {
        StatementForm::Conversion(_, only)
        | StatementForm::Expression(only)
        | StatementForm::Print(only)
        | StatementForm::If(only, ..)
        | StatementForm::While(only, _)
        | StatementForm::DoWhile(_, only)
        | StatementForm::Switch(only, _) => vec![only],
        StatementForm::Variables(_, variables) => variables.iter().flat_map(|it| &it.1).collect(),
        StatementForm::Call(_, arguments) => arguments.iter().collect(),
        StatementForm::For { test, .. } => test.iter().collect(),
        _ => Vec::new(),
    }
}
