//! The routine and the fields for each instruction.

use conform_semantics::sympl::statics::Operator;

use super::routines::{self, Sink, Source};
use super::thread::{Cell, Routine, Thread};
use crate::sympl::code::{Address, Destination, Instruction, Operand, Test};
use crate::sympl::heap::Property;

/// A [`Routine`] for each combination of some values, which its work sees as constants.
///
/// `routine!([KIND: Source = kind] |thread| work)` matches on `kind` and has one arm for each source.
/// A list of variants in place of the type's name covers only those, and gives `None` for others.
macro_rules! routine {
    (|$thread:pat_param| $work:expr) => {
        Some::<Routine>(|cursor, frame, machine, fuel| {
            Thread::new(cursor, frame, machine, fuel).perform(#[inline(always)] |$thread| $work)
        })
    };
    ([$name:ident: bool = $value:expr] $($rest:tt)*) => {
        if $value {
            const $name: bool = true;
            routine!($($rest)*)
        } else {
            const $name: bool = false;
            routine!($($rest)*)
        }
    };
    ([$name:ident: $kind:ident = $value:expr] $($rest:tt)*) => {
        variants!($kind, $name, $value, $($rest)*)
    };
    ([$name:ident: $kind:ident $variants:tt = $value:expr] $($rest:tt)*) => {
        routine!(@match $name $kind $variants $value, ($($rest)*))
    };
    (@match $name:ident $kind:ident ($($variant:ident)|+) $value:expr, $rest:tt) => {
        match $value {
            $($kind::$variant => {
                const $name: $kind = $kind::$variant;
                routine! $rest
            })+
            #[allow(unreachable_patterns)]
            _ => None,
        }
    };
}

macro_rules! variants {
    (Source, $name:ident, $value:expr, $($rest:tt)*) => {
        routine!([$name: Source (Register | Integer | Static | Captured) = $value] $($rest)*)
    };
    (Sink, $name:ident, $value:expr, $($rest:tt)*) => {
        routine!([$name: Sink (Register | Static | Caller) = $value] $($rest)*)
    };
    (Operator, $name:ident, $value:expr, $($rest:tt)*) => {
        routine!([$name: Operator (Add | Subtract | Multiply | Divide) = $value] $($rest)*)
    };
    (Test, $name:ident, $value:expr, $($rest:tt)*) => {
        routine!([$name: Test (Less | Greater | Equal | Same) = $value] $($rest)*)
    };
}

fn source(operand: Operand) -> Source {
    match operand {
        Operand::Register(_) => Source::Register,
        Operand::Integer(_) => Source::Integer,
        Operand::Static(_) => Source::Static,
        Operand::Captured(_) => Source::Captured,
    }
}

fn sink(destination: Destination) -> Sink {
    match destination {
        Destination::Register(_) => Sink::Register,
        Destination::Static(_) => Sink::Static,
        Destination::Caller => Sink::Caller,
    }
}

/// The cell for the first of `instructions`, which stands at `address`. `distance` gives the field
/// for a jump from one address to another.
pub fn select(
    instructions: &[Instruction],
    address: Address,
    distance: impl Fn(Address, Address) -> u32,
) -> Cell {
    let fused = instructions.get(1).and_then(|second| pair(instructions[0], *second));
    let given_up: Routine =
        |cursor, frame, machine, fuel| Thread::new(cursor, frame, machine, fuel).perform(|_| None);
    Cell {
        routine: fused.or_else(|| single(instructions[0])).unwrap_or(given_up),
        fields: fields(instructions[0], address + 1, |target| distance(address, target)),
    }
}

fn fields(instruction: Instruction, next: Address, distance: impl Fn(Address) -> u32) -> [u32; 4] {
    let read = |operand| match operand {
        Operand::Register(number) | Operand::Static(number) | Operand::Captured(number) => number,
        Operand::Integer(integer) => integer as u32,
    };
    let write = |destination| match destination {
        Destination::Register(number) | Destination::Static(number) => number,
        Destination::Caller => 0,
    };
    let [first, second, third] = match instruction {
        Instruction::Move { to, from } | Instruction::Load { to, cell: from } => {
            [write(to), read(from), 0]
        }
        Instruction::Global { to, slot } => [to, slot, 0],
        Instruction::Arithmetic { to, left, right, .. }
        | Instruction::Cons { to, first: left, rest: right }
        | Instruction::Index { to, owner: left, index: right, .. } => {
            [write(to), read(left), read(right)]
        }
        Instruction::Closure { to, template } => [write(to), template, 0],
        Instruction::Jump { target } => [distance(target), 0, 0],
        Instruction::Branch { value, target, .. } => [distance(target), read(value), 0],
        Instruction::Compare { left, right, target, .. } => {
            [distance(target), read(left), read(right)]
        }
        Instruction::Walk { state, target } => [distance(target), state, 0],
        Instruction::Call { callee, window, count } => [window, read(callee), count],
        Instruction::Member { window, count, site } => [window, site, count],
        Instruction::Get { to, owner, site, .. } => [write(to), read(owner), site],
        Instruction::Set { owner, value, .. } | Instruction::Store { cell: owner, value } => {
            [read(owner), read(value), 0]
        }
        Instruction::SetIndex { owner, index, value, .. } => {
            [read(owner), read(index), read(value)]
        }
        _ => [0; 3],
    };
    [first, second, third, next]
}

fn single(instruction: Instruction) -> Option<Routine> {
    match instruction {
        Instruction::Move { to, from } => routine!(
            [TO: Sink = sink(to)] [FROM: Source = source(from)]
            |thread| routines::copy(thread, TO, FROM)
        ),
        Instruction::Global { .. } => routine!(|thread| routines::global(thread)),
        Instruction::Arithmetic { operator, to, left, right } => routine!(
            [OPERATOR: Operator = operator] [TO: Sink = sink(to)]
            [LEFT: Source = source(left)] [RIGHT: Source = source(right)]
            |thread| routines::arithmetic(thread, OPERATOR, TO, LEFT, RIGHT)
        ),
        Instruction::Cons { to, first, rest } => routine!(
            [TO: Sink = sink(to)] [FIRST: Source = source(first)] [REST: Source = source(rest)]
            |thread| routines::cons(thread, TO, FIRST, REST)
        ),
        Instruction::Closure { to, .. } => routine!(
            [TO: Sink = sink(to)]
            |thread| routines::closure(thread, TO)
        ),
        Instruction::Load { to, cell } => get(Property::First, to, cell),
        Instruction::Store { cell, value } => set(Property::First, cell, value),

        Instruction::Jump { .. } => routine!(|thread| routines::jump_if(thread, true)),
        Instruction::Branch { value, when, .. } => routine!(
            [WHEN: bool = when] [VALUE: Source = source(value)]
            |thread| routines::branch(thread, WHEN, VALUE)
        ),
        Instruction::Compare { test, left, right, when, .. } => routine!(
            [TEST: Test = test] [WHEN: bool = when]
            [LEFT: Source = source(left)] [RIGHT: Source = source(right)]
            |thread| routines::compare(thread, TEST, WHEN, LEFT, RIGHT)
        ),
        Instruction::Walk { .. } => routine!(|thread| routines::walk(thread)),
        Instruction::Call { callee, .. } => routine!(
            [CALLEE: Source (Register | Static | Captured) = source(callee)]
            |thread| routines::call(thread, CALLEE)
        ),

        Instruction::Get { property, to, owner, .. } => get(property, to, owner),
        Instruction::Set { property, owner, value, .. } => set(property, owner, value),
        Instruction::Index { to, owner, index, .. } => routine!(
            [TO: Sink = sink(to)] [OWNER: Source (Register | Static | Captured) = source(owner)]
            [INDEX: Source = source(index)]
            |thread| routines::index(thread, TO, OWNER, INDEX)
        ),
        Instruction::SetIndex { owner, index, value, .. } => routine!(
            [OWNER: Source (Register | Static | Captured) = source(owner)]
            [INDEX: Source = source(index)] [VALUE: Source = source(value)]
            |thread| routines::set_index(thread, OWNER, INDEX, VALUE)
        ),
        Instruction::Member { .. } => routine!(|thread| routines::invoke(thread)),
        _ => None,
    }
}

fn get(property: Property, to: Destination, owner: Operand) -> Option<Routine> {
    routine!(
        [PROPERTY: Property (First | Rest | Length | Count | Other) = property]
        [TO: Sink = sink(to)] [OWNER: Source (Register | Static | Captured) = source(owner)]
        |thread| routines::get(thread, PROPERTY, TO, OWNER)
    )
}

fn set(property: Property, owner: Operand, value: Operand) -> Option<Routine> {
    routine!(
        [PROPERTY: Property (First | Rest) = property]
        [OWNER: Source (Register | Static | Captured) = source(owner)] [VALUE: Source = source(value)]
        |thread| routines::set(thread, PROPERTY, OWNER, VALUE)
    )
}

/// The superinstructions: the ends of loops, and the last argument of a call with the call.
///
/// Each runs two instructions without a dispatch between them. The second keeps its cell, so the
/// machine can take over at either, and a jump can land on it.
fn pair(first: Instruction, second: Instruction) -> Option<Routine> {
    use Instruction::{Arithmetic, Branch, Call, Compare, Get, Move};
    use Operand::Register as In;
    const REGISTER: Source = Source::Register;
    const TO: Sink = Sink::Register;
    match (first, second) {
        (
            Arithmetic { operator, to: Destination::Register(_), left: In(_), right: step },
            Compare { test, left: In(_), right, when, .. },
        ) => routine!(
            [OPERATOR: Operator (Add | Subtract) = operator]
            [STEP: Source (Register | Integer) = source(step)]
            [TEST: Test (Less | Greater | Equal) = test] [WHEN: bool = when]
            [RIGHT: Source (Register | Integer) = source(right)]
            |thread| {
                routines::arithmetic(thread, OPERATOR, TO, REGISTER, STEP)?;
                routines::compare(thread.advance(), TEST, WHEN, REGISTER, RIGHT)
            }
        ),
        (
            Get { property: Property::Rest, to: Destination::Register(_), owner: In(_), .. },
            Branch { value: In(_), when, .. },
        ) => routine!(
            [WHEN: bool = when]
            |thread| {
                routines::get(thread, Property::Rest, TO, REGISTER)?;
                routines::branch(thread.advance(), WHEN, REGISTER)
            }
        ),
        (
            Arithmetic {
                operator,
                to: Destination::Register(_),
                left: In(_),
                right: Operand::Integer(_),
            },
            Call { callee, .. },
        ) => routine!(
            [OPERATOR: Operator (Add | Subtract) = operator]
            [CALLEE: Source (Register | Static | Captured) = source(callee)]
            |thread| {
                routines::arithmetic(thread, OPERATOR, TO, REGISTER, Source::Integer)?;
                routines::call(thread.advance(), CALLEE)
            }
        ),
        (Move { to: Destination::Register(_), from }, Call { callee, .. }) => routine!(
            [FROM: Source = source(from)]
            [CALLEE: Source (Register | Static | Captured) = source(callee)]
            |thread| {
                routines::copy(thread, TO, FROM)?;
                routines::call(thread.advance(), CALLEE)
            }
        ),
        _ => None,
    }
}
