//! Syntax as text that parses back to it.

use std::fmt::{Display, Formatter, Result};

use super::{Argument, Index, Keyword, Name, Part, Reference, Selector, Statement};

/// A program, one statement on each line.
pub fn print(statements: &[Statement]) -> String {
    statements.iter().map(|statement| format!("{statement}\n")).collect()
}

impl Display for Statement {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        self.name.iter().try_for_each(|name| name.fmt(formatter))?;
        write!(formatter, "<{}", self.keyword.word())?;
        for (position, argument) in self.arguments.iter().enumerate() {
            match (self.keyword, position, argument.reference()) {
                (Keyword::For, 0, Some(Reference { first, path })) if path.is_empty() => {
                    write!(formatter, " {}", first.name)?;
                    first.selector.iter().try_for_each(|range| write!(formatter, " {range}"))?;
                }
                _ => write!(formatter, " {argument}")?,
            }
        }
        formatter.write_str(">")
    }
}

impl Display for Argument {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        match self {
            Self::Literal(text) => write!(formatter, "'{text}'"),
            Self::Reference(reference) => reference.fmt(formatter),
        }
    }
}

impl Display for Reference {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        self.first.fmt(formatter)?;
        self.path.iter().try_for_each(|part| write!(formatter, ".{part}"))
    }
}

impl Display for Part {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        self.name.fmt(formatter)?;
        self.selector.iter().try_for_each(|selector| selector.fmt(formatter))
    }
}

impl Display for Selector {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        match self {
            Self::List(items) => {
                let items: Vec<_> = items.iter().map(Index::to_string).collect();
                write!(formatter, "[{}]", items.join(", "))
            }
            Self::Range { first, last, step: None } => write!(formatter, "[{first} to {last}]"),
            Self::Range { first, last, step: Some(step) } => {
                write!(formatter, "[{first} to {last} step {step}]")
            }
        }
    }
}

impl Display for Index {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        match self {
            Self::Number(number) => formatter.write_str(number),
            Self::Variable(name) => name.fmt(formatter),
        }
    }
}

impl Display for Name {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        formatter.write_str(self.spelling())
    }
}
