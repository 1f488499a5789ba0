//! Expressions, kept side by side so that no chain of operators is too long to walk or to drop.

mod lexer;
mod parser;
mod printer;

pub use lexer::ends_inside_comment;
pub use parser::parse;
pub use printer::{Level, Piece};

use std::collections::HashMap;
use std::rc::Rc;

use crate::kernel::Span;

/// A name, by its position among those of the [`Code`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Name(pub u32);

impl Name {
    /// `_`, which is never given a value.
    pub const NIL: Self = Self(0);
}

/// An expression, by its position in the [`Code`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Id(pub u32);

/// The three kinds of object, and of bracket.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Kind {
    /// `( )`: evaluated where it stands.
    #[default]
    Value,
    /// `[ ]`: evaluated when it is named.
    Transient,
    /// `{ }`: evaluated when it is forced.
    Lazy,
}

/// Who may use a name.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Access {
    /// `@+`: anyone.
    #[default]
    Public,
    /// `@#`: its own scope, and the objects made there.
    Protected,
    /// `@-`: its own scope.
    Private,
}

/// An arithmetic operator.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`.
    Add,
    /// `-`.
    Subtract,
    /// `*`.
    Multiply,
    /// `/`.
    Divide,
    /// `%`.
    Remainder,
}

/// The operand that a section has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    /// `(1 +)`.
    Left,
    /// `(+ 1)`.
    Right,
}

/// The expressions between two brackets.
#[derive(Clone, Debug, PartialEq)]
pub struct Items {
    /// In order.
    pub all: Box<[Id]>,
    /// Whether a substitution or a declaration stands here, outside any inner bracket.
    pub writes: bool,
}

/// The forms of expression.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// `42`.
    Integer(i64),
    /// `2.5`.
    Float(f64),
    /// `"a"` is a character, and any other length a list of them.
    Text(Box<str>),
    /// `x`.
    Name(Name),
    /// `:x`.
    Symbol(Name),
    /// `` `(a, b) ``.
    List(Items),
    /// `(a, b)`, `[a, b]` or `{a, b}`.
    Bracket(Kind, Items),
    /// `(a +)`.
    Section(Side, Operator, Id),
    /// `a + b`.
    Operation(Operator, Id, Id),
    /// `f a`.
    Apply(Id, Id),
    /// `$a`.
    Force(Id),
    /// `a.x`.
    Member(Id, Name),
    /// `@+a`.
    Mark(Access, Id),
    /// `a = b` or `a := b`.
    Substitute {
        /// The left side.
        target: Id,
        /// The right side.
        value: Id,
        /// Whether it is `:=`.
        constant: bool,
    },
    /// `x -> a` or `a <- x`.
    Bind(Name, Id),
    /// `x >- a` or `a -< x`.
    Free(Name, Id),
}

#[derive(Debug)]
struct Expression {
    span: Span,
    /// The first of its parts, all of which lie between that one and itself.
    first: u32,
    form: Form,
}

/// Every expression and name that has been read.
#[derive(Debug)]
pub struct Code {
    expressions: Vec<Expression>,
    spellings: Vec<Rc<str>>,
    names: HashMap<Rc<str>, Name>,
}

impl Default for Code {
    fn default() -> Self {
        let mut code =
            Self { expressions: Vec::new(), spellings: Vec::new(), names: HashMap::new() };
        code.name("_");
        code
    }
}

impl std::ops::Index<Id> for Code {
    type Output = Form;

    fn index(&self, id: Id) -> &Form {
        &self.expressions[id.0 as usize].form
    }
}

impl Code {
    /// The source text of an expression.
    pub fn span(&self, id: Id) -> Span {
        self.expressions[id.0 as usize].span
    }

    /// How a name is written.
    pub fn spelling(&self, name: Name) -> &str {
        &self.spellings[name.0 as usize]
    }

    /// Every name that has been read, but `_`.
    pub fn names(&self) -> impl Iterator<Item = Name> + use<> {
        (1..self.spellings.len() as u32).map(Name)
    }

    /// An expression and everything in it, inner parts first.
    pub fn parts(&self, id: Id) -> impl Iterator<Item = Id> + use<> {
        (self.expressions[id.0 as usize].first..=id.0).map(Id)
    }

    /// An item of an object's body. A body without brackets is its own only item.
    pub fn item(&self, body: Id, position: usize) -> Option<Id> {
        match &self[body] {
            Form::Bracket(_, items) => items.all.get(position).copied(),
            _ => (position == 0).then_some(body),
        }
    }

    /// The expression inside any round brackets that only group it.
    pub fn ungrouped(&self, mut id: Id) -> Id {
        while let Form::Bracket(Kind::Value, Items { all, writes: false }) = &self[id]
            && let [only] = **all
        {
            id = only;
        }
        id
    }

    fn name(&mut self, spelling: &str) -> Name {
        if let Some(name) = self.names.get(spelling) {
            return *name;
        }
        let (name, spelling) = (Name(self.spellings.len() as u32), Rc::from(spelling));
        self.spellings.push(Rc::clone(&spelling));
        self.names.insert(spelling, name);
        name
    }
}
