//! The common cases of the instructions. `None` gives an instruction up to the machine.
//!
//! Every argument but the thread is a constant where a routine is specialized, so the matches on
//! them cost nothing. Each comment lists the fields.

use conform_semantics::sympl::statics::Operator;

use super::thread::{Flow, Thread};
use crate::sympl::code::{CALLEE, LINK, Operand, Test};
use crate::sympl::heap::{Property, Walked};
use crate::sympl::operators;
use crate::sympl::value::{Link, Value, tag};

/// The kinds of [`Operand`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Source {
    Register,
    Integer,
    Static,
    Captured,
}

/// The kinds of [`Destination`](crate::sympl::code::Destination).
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sink {
    Register,
    Static,
    Caller,
}

#[inline(always)]
fn read(thread: &mut Thread, source: Source, field: usize) -> Option<Value> {
    let field = thread.field(field);
    match source {
        Source::Register => Some(thread.register(field)),
        Source::Integer => Some(Value::new(tag::INTEGER, field)),
        Source::Static => thread.statics().get(field as usize).copied(),
        Source::Captured => captured(thread, field),
    }
}

#[inline(always)]
fn captured(thread: &mut Thread, index: u32) -> Option<Value> {
    let closure = thread.register(CALLEE);
    thread.heap().field(closure, 1 + index as usize)
}

/// A destination is always the first field.
#[inline(always)]
fn give(thread: &mut Thread, sink: Sink, value: Value) -> Option<Flow> {
    let field = thread.field(0);
    match sink {
        Sink::Register => thread.set_register(field, value),
        Sink::Static => *thread.statics().get_mut(field as usize)? = value,
        Sink::Caller => return Some(Flow::Return(value)),
    }
    Some(Flow::Next)
}

/// So is the distance of a jump.
#[inline(always)]
pub fn jump_if(thread: &mut Thread, is_taken: bool) -> Option<Flow> {
    Some(if is_taken { Flow::Jump(thread.field(0)) } else { Flow::Next })
}

/// to, from.
#[inline(always)]
pub fn copy(thread: &mut Thread, to: Sink, from: Source) -> Option<Flow> {
    let value = read(thread, from, 1)?;
    give(thread, to, value)
}

/// to, slot.
#[inline(always)]
pub fn global(thread: &mut Thread) -> Option<Flow> {
    let value = read(thread, Source::Static, 1).filter(|value| *value != Value::UNBOUND)?;
    give(thread, Sink::Register, value)
}

/// to, left, right.
#[inline(always)]
pub fn arithmetic(
    thread: &mut Thread,
    operator: Operator,
    to: Sink,
    left: Source,
    right: Source,
) -> Option<Flow> {
    let value = operators::arithmetic(operator, read(thread, left, 1)?, read(thread, right, 2)?)?;
    give(thread, to, value)
}

/// to, first, rest.
#[inline(always)]
pub fn cons(thread: &mut Thread, to: Sink, first: Source, rest: Source) -> Option<Flow> {
    let (first, rest) = (read(thread, first, 1)?, read(thread, rest, 2)?);
    let cell = thread.heap().try_cons(first, rest)?;
    give(thread, to, cell)
}

/// to, template.
#[inline(always)]
pub fn closure(thread: &mut Thread, to: Sink) -> Option<Flow> {
    let number = thread.field(1) as usize;
    let template = thread.code().templates.get(number)?;
    let (header, count) = (template.header, template.captures.len());
    let closure = thread.heap().try_closure(header, count)?;
    for index in 0..count {
        let value = match *thread.code().templates.get(number)?.captures.get(index)? {
            Operand::Register(register) => thread.register(register),
            Operand::Captured(index) => captured(thread, index)?,
            Operand::Integer(_) | Operand::Static(_) => return None,
        };
        thread.heap().set_field(closure, 1 + index, value)?;
    }
    give(thread, to, closure)
}

/// distance, value.
#[inline(always)]
pub fn branch(thread: &mut Thread, when: bool, value: Source) -> Option<Flow> {
    let truth = read(thread, value, 1)?.is_true();
    jump_if(thread, truth == when)
}

/// distance, left, right.
#[inline(always)]
pub fn compare(
    thread: &mut Thread,
    test: Test,
    when: bool,
    left: Source,
    right: Source,
) -> Option<Flow> {
    let holds = operators::compare(test, read(thread, left, 1)?, read(thread, right, 2)?)?;
    jump_if(thread, holds == when)
}

/// distance, state.
#[inline(always)]
pub fn walk(thread: &mut Thread) -> Option<Flow> {
    let state = thread.field(1);
    let (over, rounds) = (thread.register(state), thread.register(state + 1));
    match thread.heap().walk(over, rounds)? {
        Walked::Element(words) => {
            (state..).zip(words).for_each(|(register, word)| thread.set_register(register, word));
            jump_if(thread, true)
        }
        Walked::End => Some(Flow::Next),
        Walked::Unfit(_) => None,
    }
}

/// window, callee, count, the address to return to.
#[inline(always)]
pub fn call(thread: &mut Thread, callee: Source) -> Option<Flow> {
    let callee = read(thread, callee, 1)?;
    enter(thread, callee)
}

/// window, site, count, the address to return to. It calls a function of a file.
#[inline(always)]
pub fn invoke(thread: &mut Thread) -> Option<Flow> {
    let receiver = thread.register(thread.field(0) + LINK);
    let callee = variable(thread, receiver, 1)?;
    enter(thread, callee)
}

#[inline(always)]
fn enter(thread: &mut Thread, callee: Value) -> Option<Flow> {
    let header = thread.heap().header(callee)?;
    let link = Link { window: thread.field(0), resume: thread.field(3) };
    (header.arity == thread.field(2)).then_some(Flow::Call { callee, entry: header.entry, link })
}

/// The variable of a file or namespace, if the site in `field` has found it there before.
#[inline(always)]
fn variable(thread: &mut Thread, owner: Value, field: usize) -> Option<Value> {
    let site = thread.code().sites.get(thread.field(field) as usize)?;
    let slot = (site.scope == owner).then_some(site.slot)?;
    thread.statics().get(slot as usize).copied()
}

/// to, owner, site.
#[inline(always)]
pub fn get(thread: &mut Thread, property: Property, to: Sink, owner: Source) -> Option<Flow> {
    let owner = read(thread, owner, 1)?;
    let value = match property {
        Property::Other => variable(thread, owner, 2)?,
        _ => thread.heap().property(property, owner)?,
    };
    give(thread, to, value)
}

/// owner, value.
#[inline(always)]
pub fn set(thread: &mut Thread, property: Property, owner: Source, value: Source) -> Option<Flow> {
    let (owner, value) = (read(thread, owner, 0)?, read(thread, value, 1)?);
    thread.heap().set_property(property, owner, value).map(|()| Flow::Next)
}

/// to, owner, index.
#[inline(always)]
pub fn index(thread: &mut Thread, to: Sink, owner: Source, index: Source) -> Option<Flow> {
    let (owner, index) = (read(thread, owner, 1)?, read(thread, index, 2)?);
    let value = thread.heap().element(owner, index)?;
    give(thread, to, value)
}

/// owner, index, value.
#[inline(always)]
pub fn set_index(thread: &mut Thread, owner: Source, index: Source, value: Source) -> Option<Flow> {
    let (owner, index) = (read(thread, owner, 0)?, read(thread, index, 1)?);
    let value = read(thread, value, 2)?;
    thread.heap().set_element(owner, index, value).map(|()| Flow::Next)
}
