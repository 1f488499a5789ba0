//! The machine's values, as the printer sees them.

use super::{Body, Held, State, Value};
use crate::cal::show::{self, Look, Plain, Values, string};
use crate::cal::syntax::{Code, Kind, Name};
use crate::kernel::Handle;

impl Values for State {
    type Value = Value;
    type Scope = Handle;

    fn code(&self) -> &Code {
        &self.code
    }

    fn look(&self, value: Value) -> Look<Value, Handle> {
        let scope = match value {
            Value::Nil => return Look::Plain(Plain::Nil),
            Value::Integer(number) => return Look::Plain(Plain::Integer(number)),
            Value::Float(number) => return Look::Plain(Plain::Float(number)),
            Value::Character(character) => return Look::Plain(Plain::Character(character)),
            Value::Symbol(name) => return Look::Plain(Plain::Symbol(name)),
            Value::List(_) => return Look::List,
            Value::Object(handle) | Value::Formula(handle) => handle,
        };
        let object = &self.heap[scope];
        let body = match object.body {
            Body::Code(body) | Body::Argument(body) => show::Body::Code(body),
            Body::Section(side, operator, operand) => show::Body::Section(side, operator, operand),
            Body::Formula(ref text, _) => return Look::Formula(text.to_string()),
            _ => return Look::Plain(Plain::Nil),
        };
        let parameters = object.parameters.iter().rev().copied().collect();
        Look::Object { scope, kind: object.kind, parameters, alias: object.alias, body }
    }

    fn elements(&self, list: Value, most: usize) -> Vec<Value> {
        let (mut found, mut waiting) = (Vec::new(), vec![list]);
        while let Some(value) = waiting.pop().filter(|_| found.len() < most) {
            match value.handle().map(|handle| &self.heap[handle].body) {
                Some(Body::Elements(values)) => found.extend(values.iter().take(most)),
                Some(Body::Joined(halves, _)) => waiting.extend([halves[1], halves[0]]),
                _ => found.push(value),
            }
        }
        found
    }

    fn named(&self, scope: Handle, name: Name) -> Option<Held> {
        self.find(scope, name).map(|entry| self.held(entry))
    }
}

/// The name of a value's type.
pub fn type_name(state: &State, value: Value) -> &'static str {
    match value {
        Value::Nil => "_",
        Value::Integer(_) => "int",
        Value::Float(_) => "float",
        Value::Character(_) => "char",
        Value::Symbol(_) => "symbol",
        Value::Formula(_) => "formula",
        Value::List(_) if string(state, &state.elements(value, usize::MAX)).is_some() => "string",
        Value::List(_) => "list",
        Value::Object(object) if state.heap[object].order() > 0 => "function",
        Value::Object(object) => match state.heap[object].kind {
            Kind::Value => "value",
            Kind::Transient => "transient",
            Kind::Lazy => "lazy",
        },
    }
}
