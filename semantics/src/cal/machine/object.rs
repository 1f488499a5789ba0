//! Values, objects and symbol tables.

use std::collections::{BTreeMap, BTreeSet};

use crate::cal::syntax::{Access, Id, Kind, Level, Name, Operator, Side};
use crate::kernel::{Handle, Trace};

/// What an expression gives.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Nil,
    Integer(i64),
    Float(f64),
    Character(char),
    Symbol(Name),
    List(Handle),
    /// A transient or lazy object, or a function.
    Object(Handle),
    /// Arithmetic on inert names, which only one reading has.
    Formula(Handle),
}

/// A row of a symbol table.
#[derive(Clone, Copy, Debug, Default)]
pub struct Entry {
    /// The object that the name refers to; none for `_`.
    pub id: Option<Handle>,
    pub access: Access,
    pub constant: bool,
    /// Whether the row came from a scope further out.
    pub inherited: bool,
}

/// Anything with an id. A scope is an object too: the one that is running.
#[derive(Clone, Debug, Default)]
pub struct Object {
    pub kind: Kind,
    pub body: Body,
    /// The next to be supplied is last.
    pub parameters: Vec<Name>,
    pub table: BTreeMap<Name, Entry>,
    /// Where a name that the table lacks is sought.
    pub outer: Option<Handle>,
    /// The name that it prints as, when it was made by binding over that name.
    pub alias: Option<Name>,
    pub members: Option<Box<Members>>,
}

/// What an object stands for.
#[derive(Clone, Debug, Default)]
pub enum Body {
    /// Nothing: it is the program's scope, or that of a round bracket.
    #[default]
    Scope,
    /// A value that a name was given.
    Plain(Value),
    /// A bracket, or the bare body of a function.
    Code(Id),
    /// An operator with one operand.
    Section(Side, Operator, Value),
    /// An argument, unevaluated.
    Argument(Id),
    /// The elements of a list.
    Elements(Box<[Value]>),
    /// The elements of two lists, and their number. What is no list counts as one element.
    Joined(Box<[Value; 2]>, usize),
    /// The text of a formula.
    Formula(Box<str>, Level),
}

/// What dots have done to an object.
#[derive(Clone, Debug, Default)]
pub struct Members {
    /// The names in its table that were written from outside.
    pub written: BTreeSet<Name>,
    /// What its own definitions gave when they were asked for.
    pub remembered: BTreeMap<Name, Entry>,
}

impl Object {
    pub fn of(body: Body) -> Self {
        Self { body, ..Self::default() }
    }

    /// The number of arguments that it takes.
    pub fn order(&self) -> usize {
        self.parameters.len() + usize::from(matches!(self.body, Body::Section(..)))
    }

    /// The evaluable flag: whether naming it evaluates it.
    pub fn is_evaluable(&self) -> bool {
        self.kind != Kind::Lazy && self.order() == 0
    }
}

impl Value {
    pub fn handle(&self) -> Option<Handle> {
        match self {
            Self::List(handle) | Self::Object(handle) | Self::Formula(handle) => Some(*handle),
            _ => None,
        }
    }
}

impl Trace for Object {
    fn trace(&self, found: &mut Vec<Handle>) {
        let values = match &self.body {
            Body::Plain(value) | Body::Section(_, _, value) => std::slice::from_ref(value),
            Body::Elements(values) => values,
            Body::Joined(halves, _) => &halves[..],
            Body::Scope | Body::Code(_) | Body::Argument(_) | Body::Formula(..) => &[],
        };
        found.extend(values.iter().filter_map(Value::handle).chain(self.outer));
        let remembered = self.members.iter().flat_map(|members| members.remembered.values());
        found.extend(self.table.values().chain(remembered).filter_map(|entry| entry.id));
    }

    fn owned_bytes(&self) -> usize {
        let body = match &self.body {
            Body::Elements(values) => size_of_val(&**values),
            Body::Formula(text, _) => text.len(),
            _ => 0,
        };
        body + size_of_val(&*self.parameters) + 2 * self.table.len() * size_of::<(Name, Entry)>()
    }
}
