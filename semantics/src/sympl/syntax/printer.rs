//! S-expressions to text that reads back as the same S-expressions.

use std::fmt::{Display, Formatter, Result, Write};

use super::{Shape, Term};

/// The text of a file with these terms, one on each line.
pub fn print(terms: &[Term]) -> String {
    terms.iter().map(|term| format!("{term}\n")).collect()
}

impl Display for Term {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        match &self.shape {
            Shape::Integer(integer) => write!(formatter, "{integer}"),
            Shape::Double(double) => match format!("{double:?}") {
                text if text.contains('.') => formatter.write_str(&text),
                text => formatter.write_str(&text.replace('e', ".0e")),
            },
            Shape::String(text) => string(text, formatter),
            Shape::Word(word) => formatter.write_str(word),
            Shape::Escaped(word) => write!(formatter, "\\{word}"),
            Shape::List(items) => {
                formatter.write_char('(')?;
                joined(items, |_| " ", formatter)?;
                formatter.write_char(')')
            }
            Shape::Quote(term) => write!(formatter, "'{term}"),
            Shape::Dotted(parts) => joined(parts, dot_before, formatter),
        }
    }
}

/// Without blanks, the member `5e3` of `1` would read as a double.
fn dot_before(member: &Term) -> &'static str {
    let is_numeric = member.word().is_some_and(|it| it.starts_with(|it: char| it.is_ascii_digit()));
    if is_numeric { " . " } else { "." }
}

fn joined(terms: &[Term], before: fn(&Term) -> &'static str, formatter: &mut Formatter) -> Result {
    for (index, term) in terms.iter().enumerate() {
        write!(formatter, "{}{term}", if index == 0 { "" } else { before(term) })?;
    }
    Ok(())
}

fn string(text: &str, formatter: &mut Formatter) -> Result {
    formatter.write_char('"')?;
    for character in text.chars() {
        match character {
            '\n' | '\t' | '\r' | '"' | '\\' => write!(formatter, "{}", character.escape_default())?,
            _ => formatter.write_char(character)?,
        }
    }
    formatter.write_char('"')
}
