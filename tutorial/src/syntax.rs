//! One statement on each line: `NAME = VALUE`, `print VALUE`, or `while VALUE` up to its `end`.
//! A value is a name or a number, or two of them around one of `+ - * /`. Blanks separate words.

use conform_semantics::kernel::{FileId, Span, Stop};
use conform_semantics::rule;

pub struct Statement {
    pub span: Span,
    pub action: Action,
    /// One word, or three.
    pub value: Vec<String>,
}

pub enum Action {
    Assign(String),
    Print,
    /// With the position of its `end`.
    While(usize),
    /// With the position of its `while`.
    End(usize),
}

rule! {
    /// A line is an assignment, a `print`, a `while` or an `end`.
    Syntax STATEMENT = "tally/statement", section "1",
    "statement ::= name = value | print value | while value | end"
}
rule! {
    /// Each `while` has its `end`.
    Syntax NESTING = "tally/nesting", section "1", "loop ::= while value statement* end"
}
pub fn parse(file: FileId, text: &str) -> Result<Vec<Statement>, Stop> {
    let (mut program, mut open, mut offset) = (Vec::<Statement>::new(), Vec::new(), 0);
    for line in text.split_inclusive('\n') {
        let span = Span::new(file, offset, offset + line.trim_end().len());
        offset += line.len();
        let words: Vec<_> = line.split_whitespace().collect();
        let (action, value) = match words.as_slice() {
            [] => continue,
            [name, "=", value @ ..] if is_value(value) => (Action::Assign(name.to_string()), value),
            ["print", value @ ..] if is_value(value) => (Action::Print, value),
            ["while", value @ ..] if is_value(value) => {
                open.push(program.len());
                (Action::While(0), value)
            }
            ["end"] => {
                let start = open.pop().ok_or_else(|| NESTING.reject(span, "this ends nothing"))?;
                program[start].action = Action::While(program.len());
                (Action::End(start), &[][..])
            }
            _ => return Err(STATEMENT.reject(span, "this is no statement")),
        };
        program.push(Statement {
            span,
            action,
            value: value.iter().map(|it| it.to_string()).collect(),
        });
    }
    match open.pop() {
        Some(start) => Err(NESTING.reject(program[start].span, "this has no end")),
        None => Ok(program),
    }
}

fn is_value(words: &[&str]) -> bool {
    matches!(words, [_] | [_, "+" | "-" | "*" | "/", _])
}
