//! The routine and the fields for each instruction.

use super::code::{Code, Instruction, Register, Slot};
use super::value::Value;
use super::works;
use crate::threaded::{self, Cell, Fields, Work, pair, single, with_work};

type Routine = threaded::Routine<Value>;

pub fn cells(code: &Code) -> Vec<Cell<Value>> {
    threaded::cells(code.instructions.iter().map(|it| (*it, fields(*it, code))), fused, alone)
}

fn alone(instruction: Instruction) -> Option<Routine> {
    with_work!(Only for Instruction = instruction => Some::<Routine>(single::<_, Only>);
        Constant Move GetGlobal SetGlobal SwapGlobal
        Add AddConstant Subtract Multiply Divide Remainder
        AddTrusted SubtractTrusted MultiplyTrusted DivideTrusted RemainderTrusted
        AddDecimal SubtractDecimal MultiplyDecimal DivideDecimal RemainderDecimal
        NegateDecimal ToDecimal Within Ascii GetElement GetNested SetElement SetNested Size
        Jump IfLess IfAtMost IfEqual IfUnequal IfBelow IfAbove IfIs IfIsNot
        IfLessDecimal IfAtMostDecimal IfEqualDecimal IfUnequalDecimal Advance
        Call Return MoveSlots Claim
    )
}

/// The superinstructions: any two of the most common instructions on whole numbers, or on Decs.
fn fused(first: Instruction, second: Instruction) -> Option<Routine> {
    let whole = with_work!(First for Instruction = first => before_whole::<First>(second);
        Constant Move Add AddConstant Subtract Multiply Remainder AddTrusted MultiplyTrusted
        GetElement SetElement IfLess IfAtMost IfBelow IfAbove IfIs IfIsNot
    );
    whole.or_else(|| {
        with_work!(First for Instruction = first => before_decimal::<First>(second);
            AddDecimal SubtractDecimal MultiplyDecimal DivideDecimal ToDecimal GetElement
        )
    })
}

fn before_whole<First: Work<Value>>(second: Instruction) -> Option<Routine> {
    with_work!(Second for Instruction = second => Some::<Routine>(pair::<_, First, Second>);
        Constant Move Add AddConstant Subtract Multiply Remainder AddTrusted RemainderTrusted
        Within GetElement SetElement Jump IfLess IfAtMost IfBelow IfAbove IfIs IfIsNot
        Advance Call Return
    )
}

fn before_decimal<First: Work<Value>>(second: Instruction) -> Option<Routine> {
    with_work!(Second for Instruction = second => Some::<Routine>(pair::<_, First, Second>);
        AddDecimal SubtractDecimal MultiplyDecimal DivideDecimal IfLessDecimal IfAtMostDecimal
        Advance
    )
}

fn fields(instruction: Instruction, code: &Code) -> Fields {
    use Instruction::*;
    let of = Fields::new;
    let in_slot = |named: &[Register], slot: Slot| {
        of(named, slot.position(0) as u32, if slot.is_global() { 0 } else { !0 })
    };
    match instruction {
        Constant(to, word) => of(&[to], 0, word as i64),
        Move(to, from)
        | GetGlobal(to, from)
        | SetGlobal(to, from)
        | SwapGlobal(to, from)
        | NegateDecimal(to, from)
        | ToDecimal(to, from) => of(&[to, from], 0, 0),
        AddConstant(to, from, addend) => of(&[to, from], 0, addend),
        Add(to, x, y)
        | Subtract(to, x, y)
        | Multiply(to, x, y)
        | Divide(to, x, y)
        | Remainder(to, x, y)
        | AddTrusted(to, x, y)
        | SubtractTrusted(to, x, y)
        | MultiplyTrusted(to, x, y)
        | DivideTrusted(to, x, y)
        | RemainderTrusted(to, x, y)
        | AddDecimal(to, x, y)
        | SubtractDecimal(to, x, y)
        | MultiplyDecimal(to, x, y)
        | DivideDecimal(to, x, y)
        | RemainderDecimal(to, x, y) => of(&[to, x, y], 0, 0),
        Within(x, low, high, _) => Fields { bound: low, ..of(&[x], 0, high.into()) },
        Ascii(x) => of(&[x], 0, 0),
        GetElement(to, array, index) => in_slot(&[to, index], array),
        GetNested(to, array, row, column) => in_slot(&[to, row, column], array),
        SetElement(array, index, from, _) => in_slot(&[index, from], array),
        SetNested(array, row, column, from, _) => in_slot(&[row, column, from], array),
        Size(to, array) => in_slot(&[to], array),
        Jump(position) | Claim(position) => of(&[], position, 0),
        IfLess(label, x, y)
        | IfAtMost(label, x, y)
        | IfEqual(label, x, y)
        | IfUnequal(label, x, y)
        | IfLessDecimal(label, x, y)
        | IfAtMostDecimal(label, x, y)
        | IfEqualDecimal(label, x, y)
        | IfUnequalDecimal(label, x, y) => of(&[x, y], label, 0),
        IfBelow(label, x, y) | IfAbove(label, x, y) | IfIs(label, x, y) | IfIsNot(label, x, y) => {
            of(&[x], label, y)
        }
        Advance(label, counter, step, limit) => of(&[counter, step, limit], label, 0),
        Call(routine, frame) => of(&[frame], code.entries[routine as usize], 0),
        MoveSlots(distance) => of(&[], 0, distance),
        Return | Perform(_) | Rest | Halt => Fields::default(),
    }
}
