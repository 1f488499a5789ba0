//! Reading and writing `ρ` and `G`.

use super::{Cell, NIL, State, Value};
use crate::kernel::Handle;
use crate::sympl::library::Scope;
use crate::sympl::statics::{Global, Id, Lexical, Slot};

/// A parameter or binding. It moves to the heap when a closure first captures it.
#[derive(Clone, Copy)]
pub enum Local {
    Own(Value),
    Shared(Handle),
}

impl State {
    #[inline]
    pub fn local(&self, variable: Lexical) -> Local {
        match variable {
            Lexical::Local(slot) => self.locals[self.activation.base + slot as usize],
            Lexical::Captured(index) => {
                let closure =
                    self.activation.closure.and_then(|it| self.store.closure(Value::Reference(it)));
                closure.map_or(Local::Own(NIL), |it| Local::Shared(it.captures[index as usize]))
            }
        }
    }

    #[inline]
    pub fn read(&self, variable: Lexical) -> Value {
        match self.local(variable) {
            Local::Own(value) => value,
            Local::Shared(cell) => match self.store.heap[cell] {
                Cell::Variable(value) => value,
                _ => NIL,
            },
        }
    }

    pub fn write(&mut self, variable: Lexical, value: Value) {
        match (self.local(variable), variable) {
            (Local::Shared(cell), _) => self.store.heap[cell] = Cell::Variable(value),
            (Local::Own(_), Lexical::Local(slot)) => self.bind(slot, value),
            (Local::Own(_), Lexical::Captured(_)) => {}
        }
    }

    /// Puts a new variable in a slot. Closures keep the one that was there.
    pub fn bind(&mut self, slot: Slot, value: Value) {
        self.locals[self.activation.base + slot as usize] = Local::Own(value);
    }

    /// The cell of a variable, for a closure to hold.
    pub fn share(&mut self, variable: Lexical) -> Handle {
        let cell = match self.local(variable) {
            Local::Shared(cell) => cell,
            Local::Own(value) => self.store.heap.allocate(Cell::Variable(value)),
        };
        if let Lexical::Local(slot) = variable {
            self.locals[self.activation.base + slot as usize] = Local::Shared(cell);
        }
        cell
    }

    pub fn set_global(&mut self, global: Id<Global>, value: Value) {
        self.add_globals();
        self.globals[global.index()] = Some(value);
    }

    /// The value of a file's or namespace's member with this folded name.
    pub fn member_of(&self, scope: Scope, key: &str) -> Option<Value> {
        *self.globals.get(self.program.find_global(scope, key)?.index())?
    }

    /// Gives the program's new globals their places in `G`.
    pub fn add_globals(&mut self) {
        let new = &self.program.globals.items()[self.globals.len()..];
        self.globals.extend(new.iter().map(|global| global.initial.map(Value::Plain)));
    }
}
