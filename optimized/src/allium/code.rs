//! The instructions of the machine. A result comes first.

use std::collections::BTreeMap;

use conform_semantics::allium::statics::{ExpressionId, TypeId};
use conform_semantics::kernel::Span;

pub use crate::threaded::{LINK, Register};

/// The position of an instruction.
pub type Label = u32;

/// A value of the current call, or of the main block if [`Self::GLOBAL`] is set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Slot(pub u32);

impl Slot {
    pub const GLOBAL: u32 = 1 << 31;

    #[inline(always)]
    pub fn is_global(self) -> bool {
        self.0 & Self::GLOBAL != 0
    }

    #[inline(always)]
    pub fn position(self, base: usize) -> usize {
        (self.0 & !Self::GLOBAL) as usize + if self.is_global() { 0 } else { base }
    }
}

/// Where a variable or an intermediate result is kept.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Home {
    Word(Register),
    /// A word of the main block, seen from a function.
    Global(Register),
    Value(Slot),
    /// Wherever the reference in this slot points.
    Behind(Slot),
}

/// A home, and the registers with the positions that lead to a part of its value.
#[derive(Clone)]
pub struct Location {
    pub home: Home,
    pub path: Vec<Register>,
}

impl From<Home> for Location {
    fn from(home: Home) -> Self {
        Self { home, path: Vec::new() }
    }
}

#[derive(Clone, Copy)]
pub enum Instruction {
    Constant(Register, u64),
    Move(Register, Register),
    GetGlobal(Register, Register),
    SetGlobal(Register, Register),
    SwapGlobal(Register, Register),
    Add(Register, Register, Register),
    AddConstant(Register, Register, i64),
    Subtract(Register, Register, Register),
    Multiply(Register, Register, Register),
    Divide(Register, Register, Register),
    Remainder(Register, Register, Register),
    /// Range analysis has shown that these five cannot fail, and that the last two have no sign.
    AddTrusted(Register, Register, Register),
    SubtractTrusted(Register, Register, Register),
    MultiplyTrusted(Register, Register, Register),
    DivideTrusted(Register, Register, Register),
    RemainderTrusted(Register, Register, Register),
    AddDecimal(Register, Register, Register),
    SubtractDecimal(Register, Register, Register),
    MultiplyDecimal(Register, Register, Register),
    DivideDecimal(Register, Register, Register),
    RemainderDecimal(Register, Register, Register),
    NegateDecimal(Register, Register),
    ToDecimal(Register, Register),
    /// Fails unless the word lies between these, which are the bounds of the type.
    Within(Register, i32, i32, TypeId),
    /// Fails unless the word is the code of a character.
    Ascii(Register),
    GetElement(Register, Slot, Register),
    /// With the [`Operation::Store`] that serves when the array is shared or too short.
    SetElement(Slot, Register, Register, u32),
    /// The same two with two indices.
    GetNested(Register, Slot, Register, Register),
    SetNested(Slot, Register, Register, Register, u32),
    Size(Register, Slot),
    Jump(Label),
    IfLess(Label, Register, Register),
    IfAtMost(Label, Register, Register),
    IfEqual(Label, Register, Register),
    IfUnequal(Label, Register, Register),
    IfBelow(Label, Register, i64),
    IfAbove(Label, Register, i64),
    IfIs(Label, Register, i64),
    IfIsNot(Label, Register, i64),
    IfLessDecimal(Label, Register, Register),
    IfAtMostDecimal(Label, Register, Register),
    IfEqualDecimal(Label, Register, Register),
    IfUnequalDecimal(Label, Register, Register),
    /// Adds the second register to the first, and jumps if that is then less than the third.
    Advance(Label, Register, Register, Register),
    /// A routine, and the register at which its frame starts.
    Call(u32, Register),
    Return,
    /// Moves the start of the slots, before a call and after it.
    MoveSlots(i64),
    /// Makes sure that this many slots exist.
    Claim(u32),
    Perform(u32),
    /// Stops the thread in a long stretch of code, which would deepen the Rust stack in a build
    /// without tail calls.
    Rest,
    Halt,
}

impl Instruction {
    pub fn label_mut(&mut self) -> Option<&mut Label> {
        use Instruction::*;
        match self {
            Jump(label)
            | IfLess(label, ..)
            | IfAtMost(label, ..)
            | IfEqual(label, ..)
            | IfUnequal(label, ..)
            | IfBelow(label, ..)
            | IfAbove(label, ..)
            | IfIs(label, ..)
            | IfIsNot(label, ..)
            | IfLessDecimal(label, ..)
            | IfAtMostDecimal(label, ..)
            | IfEqualDecimal(label, ..)
            | IfUnequalDecimal(label, ..)
            | Advance(label, ..) => Some(label),
            _ => None,
        }
    }
}

/// What is too rare or too large to be an instruction. A value that is an operand is taken out of
/// its slot.
pub enum Operation {
    Load(Home, Location),
    /// The flag tells whether the last position may be just past the end.
    Store(Location, Home, bool),
    Size(Register, Location),
    /// Checks the [`Index`] at this position.
    Index(u32),
    Address(Slot, Location, TypeId),
    /// Fails unless the reference in the slot points to this type. Without one, it always fails.
    Follow(Slot, Option<TypeId>),
    /// Whether the reference points to this type. It fails on null.
    PointsTo(Register, Slot, TypeId),
    /// Replaces a value with a reference to a new cell that holds it.
    Enclose(Slot, TypeId),
    Constant(Slot, ExpressionId),
    /// An array or a tuple without parts, of words or not.
    Empty(Slot, bool),
    Append(Slot, Home),
    Equal(Register, Slot, Slot, TypeId),
    /// A character of this type plus an integer, or minus it if the flag is set.
    Shift(Register, Register, Register, bool, TypeId),
    Check(Register, TypeId),
    /// A Dec as a whole number. If it does not fit, the flag tells whether a Char was wanted.
    Truncate(Register, Register, bool),
    Print(Home, TypeId),
    /// The label for each value, and for any other.
    Switch(Register, BTreeMap<i64, Label>, Label),
    Swap(Slot, Slot),
    /// Empties this many slots, so that they no longer share what they hold.
    Clear(Slot, u32),
}

/// An index that must lie within its array.
///
/// While nothing has an effect, it is not checked until it is used. If something fails before that,
/// the index is checked first, so the error is still that of the first fault.
pub struct Index {
    pub array: Location,
    pub index: Register,
    pub may_grow: bool,
    pub span: Span,
    /// The index before it that is also still unchecked.
    pub earlier: Option<u32>,
}

/// What the error of an instruction needs.
#[derive(Clone, Copy)]
pub struct Note {
    pub span: Span,
    /// The last [`Index`] that is still unchecked.
    pub unchecked: Option<u32>,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub notes: Vec<Note>,
    pub operations: Vec<Operation>,
    pub indices: Vec<Index>,
    /// Where the routines start: the functions, the main block, and the conversions of arrays and
    /// tuples.
    pub entries: Vec<Label>,
}
