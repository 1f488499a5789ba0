//! Raising exceptions and finding their handlers. Entering and leaving a `try` costs nothing.

use conform_semantics::kernel::{Limit, Rule, Stop};
use conform_semantics::sympl::library::{Class, Object, Runtime, View, utf16};
use conform_semantics::sympl::messages;
use conform_semantics::sympl::rules::{exceptions, members};

use super::Machine;
use crate::sympl::code::{Address, Handler, LINK, Register};
use crate::sympl::value::{Link, Value, tag};

/// Why an instruction did not complete. It is boxed to keep the results of all that do small.
pub struct Trap(Box<Cause>);

enum Cause {
    /// A rule of the language raises a new exception.
    Raise(&'static Rule, Class, String),
    /// An exception that exists is thrown, or was at this address.
    Throw(Value, Address),
    Stop(Stop),
}

impl Trap {
    #[cold]
    pub fn raise(rule: &'static Rule, class: Class, message: impl Into<String>) -> Self {
        Self(Box::new(Cause::Raise(rule, class, message.into())))
    }
}

impl From<Stop> for Trap {
    #[cold]
    fn from(stop: Stop) -> Self {
        Self(Box::new(Cause::Stop(stop)))
    }
}

impl From<Limit> for Trap {
    fn from(limit: Limit) -> Self {
        Stop::from(limit).into()
    }
}

pub fn nil_object() -> Trap {
    Trap::raise(&members::NIL_OBJECT, Class::NullReference, messages::NIL_OBJECT)
}

impl Machine {
    /// The InvalidOperationException for values that are not what a form needs.
    #[cold]
    pub(super) fn unfit(&self, rule: &'static Rule, need: &str, values: &[Value]) -> Trap {
        Trap::raise(rule, Class::InvalidOperation, messages::unfit(&self.heap, need, values))
    }

    fn exception(&self, value: Value) -> Option<(Class, &[u16])> {
        match self.heap.view(value) {
            View::Object(Object::Exception(class, message)) => Some((*class, message)),
            _ => None,
        }
    }

    pub(super) fn throw(&self, value: Value) -> Trap {
        if self.exception(value).is_some() {
            return Trap(Box::new(Cause::Throw(value, self.address)));
        }
        let message = messages::unfit(&self.heap, messages::EXCEPTION, &[value]);
        Trap::raise(&exceptions::NOT_AN_EXCEPTION, Class::InvalidCast, message)
    }

    pub(super) fn rethrow(&self, thrown: Register) -> Trap {
        Trap(Box::new(Cause::Throw(self.register(thrown), self.register(thrown + 1).payload())))
    }

    pub(super) fn catches(&self, class: Value, exception: Value) -> Result<bool, Trap> {
        let Some(wanted) = class.as_type() else {
            return Err(self.unfit(&members::NOT_A_TYPE, messages::TYPE, &[class]));
        };
        let (own, _) = self.exception(exception).ok_or_else(|| self.stuck())?;
        Ok(self.heap.interned().types.is_a(own.into(), wanted))
    }

    /// Goes on at the innermost handler, or else ends the run.
    #[cold]
    pub(super) fn unwind(&mut self, trap: Trap) -> Result<(), Stop> {
        // After a limit, the frame and the address may be half made.
        let found = if let Cause::Stop(_) = *trap.0 { None } else { self.handler() };
        let (exception, origin, (base, handler)) = match (*trap.0, found) {
            (Cause::Stop(stop), _) => return Err(stop),
            (Cause::Raise(rule, class, message), None) => {
                return Err(self.failure(rule, self.address, class, &message));
            }
            (Cause::Throw(exception, origin), None) => {
                let (class, message) = self.exception(exception).unwrap_or((Class::Exception, &[]));
                let message = String::from_utf16_lossy(message);
                return Err(self.failure(&exceptions::UNCAUGHT, origin, class, &message));
            }
            (Cause::Raise(_, class, message), Some(found)) => {
                (self.heap.allocate(Object::Exception(class, utf16(&message))), self.address, found)
            }
            (Cause::Throw(exception, origin), Some(found)) => (exception, origin, found),
        };
        (self.base, self.address) = (base, handler.target);
        self.set_register(handler.thrown, exception);
        self.set_register(handler.thrown + 1, Value::new(tag::INTEGER, origin));
        self.forget_left_files();
        Ok(())
    }

    /// The innermost handler, with the base of its frame.
    fn handler(&self) -> Option<(usize, Handler)> {
        let (mut base, mut address) = (self.base, self.address);
        loop {
            if let Some(handler) = self.code.notes[address as usize].handler {
                return Some((base, handler));
            }
            let link = Some(Link::of(self.stack[base + LINK as usize])).filter(|_| base > 0)?;
            (base, address) = (base - link.window as usize, link.resume - 1);
        }
    }

    fn failure(&self, rule: &'static Rule, origin: Address, class: Class, message: &str) -> Stop {
        let form = self.code.notes[origin as usize].form;
        let span = form.map(|form| self.program.expressions[form].span).unwrap_or_default();
        messages::failure(rule, span, class, message)
    }
}
