//! The rules that statements must meet to be a program.

mod arguments;
mod labels;

use std::collections::HashMap;

pub use labels::Target;

use super::Text;
use super::syntax::{self, Statement};
use crate::kernel::{Context, FileId, Stop};

/// Statements that have the arguments their keywords need, and whose jumps lead somewhere.
#[derive(Clone, Debug, Default)]
pub struct Program {
    /// The statements, in order.
    pub statements: Vec<Statement>,
    /// By the key of a label, the position to which a jump goes.
    pub labels: HashMap<Text, usize>,
    /// The path of the program's folder from the service folder.
    pub folder: String,
}

/// Parses and checks the program in a file.
pub fn load(file: FileId, context: &mut Context) -> Result<Program, Stop> {
    let program = check(syntax::parse(file, context)?, context)?;
    let folder = context.sources().get(file).and_then(|source| source.name.rsplit_once('/'));
    Ok(Program { folder: folder.unwrap_or_default().0.to_owned(), ..program })
}

/// Checks statements, as a program in the service folder.
pub fn check(statements: Vec<Statement>, context: &mut Context) -> Result<Program, Stop> {
    let labels = labels::collect(&statements, context)?;
    let program = Program { statements, labels, folder: String::new() };
    for statement in &program.statements {
        arguments::count(statement, context)?;
        arguments::forms(statement, context)?;
        arguments::logic_operands(statement, context)?;
        labels::targets(statement, &program, context)?;
    }
    Ok(program)
}
