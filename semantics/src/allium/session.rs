//! A run that takes its statements a few at a time.

use super::machine::State;
use super::statics::Environment;
use super::syntax::{self, Form, Statement, StatementForm};
use crate::kernel::{Context, Field, FileId, Machine, Session, Sources, Span, Step, Stop, Table};

/// A machine whose pieces all stand in one outermost block.
#[derive(Default)]
pub struct Interactive {
    state: State,
    environment: Environment,
}

impl Machine for Interactive {
    fn is_final(&self) -> bool {
        self.state.is_final()
    }

    fn step(&mut self, context: &mut Context) -> Step {
        self.state.step(context)
    }

    fn position(&self) -> Option<Span> {
        self.state.position()
    }

    fn describe(&self, sources: &Sources) -> Vec<Field> {
        self.state.describe(sources)
    }

    fn tables(&self, sources: &Sources) -> Vec<Table> {
        self.state.tables(sources)
    }
}

impl Session for Interactive {
    fn prompt(&self) -> &'static str {
        "allium> "
    }

    fn is_complete(&self, text: &str) -> bool {
        !syntax::is_unfinished(text)
    }

    fn enter(&mut self, piece: FileId, context: &mut Context) -> Result<(), Stop> {
        let mut statements = syntax::parse_piece(&context.text(piece), piece)?;
        if let Some(last) = statements.last_mut() {
            print_value(last);
        }
        self.environment = self.environment.clone().extended(statements, piece, context)?;
        self.state.start(self.environment.program().clone());
        Ok(())
    }
}

/// Makes a statement print its value, if it is an expression that is not there for its effect.
fn print_value(statement: &mut Statement) {
    if let StatementForm::Expression(value) = &statement.form
        && !matches!(value.form, Form::Assign(..) | Form::Write(..) | Form::Increment { .. })
    {
        statement.form = StatementForm::Print(value.clone());
    }
}
