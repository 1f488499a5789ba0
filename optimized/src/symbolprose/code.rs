//! The instructions of the machine.

use conform_semantics::kernel::Span;

use super::library::Function;
use super::value::Value;

/// A slot of the current call: first its variables, then its intermediate results.
pub type Register = u32;
/// The position of an instruction.
pub type Address = u32;

/// A register, or a constant if [`Self::CONSTANT`] is set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Operand(pub u32);

impl Operand {
    pub const CONSTANT: u32 = 1 << 31;
    /// The register is not read again before it is written, so its value may be moved out.
    pub const LAST: u32 = 1 << 30;

    #[inline]
    pub fn position(self) -> usize {
        (self.0 & (Self::LAST - 1)) as usize
    }

    #[inline]
    pub fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }
}

#[derive(Clone, Copy)]
pub enum Instruction {
    Move(Register, Operand),
    Add(Register, Operand, Operand),
    Subtract(Register, Operand, Operand),
    Multiply(Register, Operand, Operand),
    Divide(Register, Operand, Operand),
    Remainder(Register, Operand, Operand),
    First(Register, Operand),
    /// Any function of the library, whose operands start at this position in [`Code::operands`].
    Apply(Register, Function, u32),
    /// The list of this many operands from a position in [`Code::operands`].
    List(Register, u32, u32),
    /// A call of a graph, by its position.
    Call(Register, u32, Operand),
    /// A call by a name that is computed, made in the graph at the last position.
    CallNamed(Register, Operand, Operand, u32),
    Return(Operand),
    /// Follows an edge.
    Jump(Address),
    /// Goes to the address unless the operands are equal.
    Test(Operand, Operand, Address),
    /// Goes to the address unless `leq` gives this for the operands.
    TestOrder(bool, Operand, Operand, Address),
    /// No edge is left at this node of this graph.
    Stuck(u32, u32),
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// The source text of each instruction.
    pub spans: Vec<Span>,
    pub operands: Vec<Operand>,
    pub constants: Vec<Value>,
    pub graphs: Vec<Routine>,
}

/// One graph.
pub struct Routine {
    pub entry: Address,
    pub registers: usize,
    /// The variables that may be read before they are assigned, with the value that they then have.
    pub initial: Vec<(Register, Value)>,
}
