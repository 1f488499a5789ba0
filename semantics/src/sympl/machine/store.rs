//! Values, and the heap that they refer to.

use foldhash::HashMap;

use crate::kernel::{Context, Handle, Heap, Trace};
use crate::sympl::library::{Interned, Object, Runtime, Scalar, View, utf16};
use crate::sympl::statics::{Constant, Datum, Function, Id};

/// A value. Two are equal if they are the same scalar or the same reference.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Plain(Scalar),
    Reference(Handle),
}

pub const NIL: Value = Value::Plain(Scalar::Nil);
pub const FALSE: Value = Value::Plain(Scalar::Boolean(false));

impl Value {
    pub fn is_true(self) -> bool {
        !matches!(self, Self::Plain(Scalar::Nil | Scalar::Boolean(false)))
    }

    pub fn handle(self) -> Option<Handle> {
        if let Self::Reference(handle) = self { Some(handle) } else { None }
    }
}

impl From<Scalar> for Value {
    fn from(scalar: Scalar) -> Self {
        Self::Plain(scalar)
    }
}

impl From<bool> for Value {
    fn from(truth: bool) -> Self {
        Self::Plain(Scalar::Boolean(truth))
    }
}

/// What a handle refers to.
pub enum Cell {
    Cons(Value, Value),
    Closure(Closure),
    /// A variable that a closure has captured. No value refers to one.
    Variable(Value),
    Object(Box<Object<Value>>),
}

pub struct Closure {
    pub function: Id<Function>,
    pub arity: u32,
    /// A [`Cell::Variable`] for each capture of the function.
    pub captures: Box<[Handle]>,
}

impl Trace for Cell {
    fn trace(&self, found: &mut Vec<Handle>) {
        match self {
            Self::Cons(first, rest) => {
                found.extend(rest.handle().into_iter().chain(first.handle()))
            }
            Self::Closure(closure) => found.extend(&closure.captures),
            Self::Variable(value) => found.extend(value.handle()),
            Self::Object(object) => object.for_each_value(|value| found.extend(value.handle())),
        }
    }

    fn owned_bytes(&self) -> usize {
        match self {
            Self::Closure(closure) => size_of_val(&*closure.captures),
            Self::Object(object) => size_of::<Object<Value>>() + object.owned_bytes(),
            Self::Cons(..) | Self::Variable(_) => 0,
        }
    }
}

#[derive(Default)]
pub struct Store {
    pub heap: Heap<Cell>,
    /// The one string for each content that literals have.
    pub literals: HashMap<Box<str>, Value>,
    interned: Interned,
}

impl Store {
    pub fn add(&mut self, cell: Cell) -> Value {
        Value::Reference(self.heap.allocate(cell))
    }

    pub fn list(&mut self, items: &[Value]) -> Value {
        items.iter().rfold(NIL, |rest, first| self.add(Cell::Cons(*first, rest)))
    }

    pub fn string(&self, value: Value) -> Option<&[u16]> {
        if let View::Object(Object::String(text)) = self.view(value) { Some(text) } else { None }
    }

    pub fn closure(&self, value: Value) -> Option<&Closure> {
        if let Cell::Closure(closure) = &self.heap[value.handle()?] { Some(closure) } else { None }
    }

    /// The value of a string, symbol or quoted list, with new cells.
    pub fn build(&mut self, constant: &Constant, context: &mut Context) -> Value {
        let mut built = Vec::new();
        for datum in &constant.0 {
            let value = match datum {
                Datum::Scalar(scalar) => Value::Plain(*scalar),
                Datum::String(text) => self.literal(text),
                Datum::Symbol(name) => {
                    Scalar::Symbol(self.interned.symbols.intern(name, context)).into()
                }
                Datum::List(length) => self.list(built.drain(built.len() - length..).as_slice()),
            };
            built.push(value);
        }
        built.pop().unwrap_or(NIL)
    }

    fn literal(&mut self, text: &str) -> Value {
        let string = || Cell::Object(Box::new(Object::String(utf16(text))));
        let entry = self.literals.entry(text.into());
        *entry.or_insert_with(|| Value::Reference(self.heap.allocate(string())))
    }
}

impl Runtime for Store {
    type Value = Value;

    #[inline]
    fn view(&self, value: Value) -> View<'_, Value> {
        match value {
            Value::Plain(scalar) => View::Scalar(scalar),
            Value::Reference(handle) => match &self.heap[handle] {
                Cell::Cons(first, rest) => View::Cons(*first, *rest),
                Cell::Closure(closure) => View::Function(closure.arity as usize),
                Cell::Object(object) => View::Object(object),
                Cell::Variable(_) => View::Scalar(Scalar::Nil),
            },
        }
    }

    fn identity(&self, value: Value) -> usize {
        value.handle().map_or(usize::MAX, Handle::index)
    }

    fn scalar(&mut self, scalar: Scalar) -> Value {
        Value::Plain(scalar)
    }

    fn allocate(&mut self, object: Object<Value>) -> Value {
        self.add(Cell::Object(Box::new(object)))
    }

    fn object_mut(&mut self, value: Value) -> Option<&mut Object<Value>> {
        if let Cell::Object(object) = &mut self.heap[value.handle()?] { Some(object) } else { None }
    }

    fn cons_mut(&mut self, value: Value) -> Option<(&mut Value, &mut Value)> {
        match &mut self.heap[value.handle()?] {
            Cell::Cons(first, rest) => Some((first, rest)),
            _ => None,
        }
    }

    fn grew(&mut self, bytes: usize) {
        self.heap.grew(bytes);
    }

    fn interned(&self) -> &Interned {
        &self.interned
    }

    fn interned_mut(&mut self) -> &mut Interned {
        &mut self.interned
    }
}
