//! Globals and constants, in one table so that instructions read both alike.

use conform_semantics::kernel::{Context, Limit};
use conform_semantics::sympl::library::{Object, Runtime, Scalar, utf16};
use conform_semantics::sympl::statics::{Constant, Datum, Global, Id, Program};
use foldhash::HashMap;

use super::heap::Heap;
use super::value::Value;

#[derive(Default)]
pub struct Statics {
    pub values: Vec<Value>,
    /// The slot of each global.
    globals: Vec<u32>,
    /// The slot of each scalar and string that the code holds.
    scalars: HashMap<Value, u32>,
    strings: HashMap<Box<str>, u32>,
}

impl Statics {
    fn add(&mut self, value: Value) -> u32 {
        self.values.push(value);
        self.values.len() as u32 - 1
    }

    /// The slot of a global. Once bound, it stays so.
    pub fn global(&mut self, global: Id<Global>, program: &Program) -> u32 {
        for new in &program.globals.items()[self.globals.len()..] {
            let slot = self.add(new.initial.map_or(Value::UNBOUND, Value::from));
            self.globals.push(slot);
        }
        self.globals[global.index()]
    }

    pub fn is_bound(&self, slot: u32) -> bool {
        self.values[slot as usize] != Value::UNBOUND
    }

    pub fn scalar(&mut self, value: Value) -> u32 {
        let new = self.values.len() as u32;
        let slot = *self.scalars.entry(value).or_insert(new);
        if slot == new { self.add(value) } else { slot }
    }

    fn string(&mut self, text: &str, heap: &mut Heap) -> u32 {
        if let Some(slot) = self.strings.get(text) {
            return *slot;
        }
        let slot = self.add(heap.allocate(Object::String(utf16(text))));
        self.strings.insert(text.into(), slot);
        slot
    }

    /// Builds a string, a symbol or a quoted list, and gives it a slot.
    pub fn constant(
        &mut self,
        constant: Id<Constant>,
        program: &Program,
        heap: &mut Heap,
        context: &mut Context,
    ) -> Result<u32, Limit> {
        let mut stack = Vec::new();
        for datum in &program.constants[constant].0 {
            let value = match datum {
                Datum::Scalar(scalar) => Value::from(*scalar),
                Datum::String(text) => {
                    let slot = self.string(text, heap);
                    self.values[slot as usize]
                }
                Datum::Symbol(name) => {
                    Scalar::Symbol(heap.interned_mut().symbols.intern(name, context)).into()
                }
                Datum::List(count) => {
                    let mut items = stack.drain(stack.len() - count..);
                    items.try_rfold(Value::NIL, |rest, first| heap.cons(first, rest))?
                }
            };
            stack.push(value);
        }
        Ok(self.add(stack.pop().unwrap_or(Value::NIL)))
    }
}
