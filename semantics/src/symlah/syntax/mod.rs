//! The syntax of programs and of input data.

mod input;
mod keyword;
mod parser;
mod printer;
mod scanner;

use std::rc::Rc;

pub use input::{Item, parse_input};
pub use keyword::Keyword;
pub use parser::{parse, parse_reference};
pub use printer::print;

use super::Text;
use super::questions::NameCase;
use crate::kernel::{Context, Span};

/// One line of a program, which the document calls a function.
#[derive(Clone, Debug)]
pub struct Statement {
    /// The line without the blanks around it.
    pub span: Span,
    /// The label, which also says where a result goes.
    pub name: Option<Part>,
    /// What the statement does.
    pub keyword: Keyword,
    /// What it does that to. The range of a `for` is the selector of its first argument.
    pub arguments: Box<[Argument]>,
}

/// What a statement is given.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Argument {
    /// The text between two quotes.
    Literal(Text),
    /// A variable, some of its slots, or a path.
    Reference(Reference),
}

impl Argument {
    /// The reference, unless this is a literal.
    pub fn reference(&self) -> Option<&Reference> {
        match self {
            Self::Literal(_) => None,
            Self::Reference(reference) => Some(reference),
        }
    }

    /// The name, if there is nothing else to the argument.
    pub fn plain_name(&self) -> Option<&Name> {
        let Reference { first, path } = self.reference()?;
        (first.selector.is_none() && path.is_empty()).then_some(&first.name)
    }
}

/// `p[i].c[j]`: a variable, and the children to which links lead from it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reference {
    /// The variable at the start.
    pub first: Part,
    /// What follows each dot.
    pub path: Box<[Part]>,
}

impl Reference {
    /// The part whose slots are meant.
    pub fn last(&self) -> &Part {
        self.path.last().unwrap_or(&self.first)
    }
}

/// A name with an optional selector.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Part {
    /// The variable.
    pub name: Name,
    /// Its slots, unless all are meant.
    pub selector: Option<Box<Selector>>,
}

/// What stands between square brackets.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Selector {
    /// `[i, j]`.
    List(Vec<Index>),
    /// `[first to last step step]`.
    Range {
        /// Where it starts.
        first: Index,
        /// What it does not pass.
        last: Index,
        /// 1 if not given.
        step: Option<Index>,
    },
}

/// An item, bound or step of a selector.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Index {
    /// A number as written. Whether it is a valid index shows when the statement runs.
    Number(Text),
    /// A variable.
    Variable(Name),
}

/// The name of a variable or label.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Name(Rc<(Text, Text)>);

impl Name {
    /// The most characters in a name.
    pub const LONGEST: usize = 30;

    /// A name as a program or its input spells it.
    pub fn new(spelling: &str, context: &mut Context) -> Self {
        let has_capital = spelling.bytes().any(|byte| byte.is_ascii_uppercase());
        match has_capital && context.ask::<NameCase>() == NameCase::Ignored {
            true => Self::with_key(spelling, &spelling.to_ascii_lowercase()),
            false => Self::with_key(spelling, spelling),
        }
    }

    /// A name whose key is known.
    pub fn with_key(spelling: &str, key: &str) -> Self {
        Self(Rc::new((spelling.into(), key.into())))
    }

    /// The name as it was written.
    pub fn spelling(&self) -> &Text {
        &self.0.0
    }

    /// What all spellings of the name have in common.
    pub fn key(&self) -> &Text {
        &self.0.1
    }
}
