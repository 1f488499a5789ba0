//! Source text to trees and back.

mod expressions;
mod lexer;
mod parser;
mod printer;
mod statements;
mod tree;

pub use lexer::{BASE_TYPES, KEYWORDS};
pub use printer::{decimal, print};
pub use tree::*;

use crate::kernel::{FileId, Stop};
use parser::Parser;

/// Parses a file. Its imports are left unread.
pub fn parse(text: &str, file: FileId) -> Result<Vec<Statement>, Stop> {
    Parser::new(text, file, false)?.program()
}

/// Parses a piece of an interactive session, whose last `;` may be left out.
pub fn parse_piece(text: &str, file: FileId) -> Result<Vec<Statement>, Stop> {
    Parser::new(text, file, true)?.program()
}

/// Whether the only fault of a piece is that it ends too soon.
pub fn is_unfinished(text: &str) -> bool {
    let stop = parse_piece(text, FileId::default()).err();
    let error = stop.as_ref().and_then(Stop::diagnostic);
    error.is_some_and(|it| it.rule == &lexer::COMMENT || it.span.start == it.span.end)
}
