//! The instructions of the machine.

use conform_semantics::kernel::Span;
use conform_semantics::symbolprose::statics::Graph;

use super::library::Function;
use super::value::Value;
use crate::threaded::LINK;

/// A slot of the current call: first its link, then its variables, then its intermediate results.
pub type Register = u32;
/// The position of an instruction.
pub type Address = u32;

pub const PARAMS: Register = register_of(Graph::PARAMS);
pub const RESULT: Register = register_of(Graph::RESULT);

pub const fn register_of(variable: usize) -> Register {
    LINK as Register + 1 + variable as Register
}

/// A register, or a constant if [`Self::CONSTANT`] is set.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Operand(pub u32);

impl Operand {
    pub const CONSTANT: u32 = 1 << 31;
    /// The register is not read again before it is written, so its value is moved out.
    pub const LAST: u32 = 1 << 30;

    #[inline]
    pub fn position(self) -> u32 {
        self.0 & (Self::LAST - 1)
    }

    #[inline]
    pub fn has(self, flag: u32) -> bool {
        self.0 & flag != 0
    }
}

#[derive(Clone, Copy)]
pub enum Instruction {
    Move(Register, Operand),
    /// A function of the library, with as many of the operands as it takes.
    Apply(Register, Function, [Operand; 3]),
    /// The list of this many operands from a position in [`Code::operands`].
    List(Register, u32, u32),
    /// A call of a graph, by its position. Its frame starts at the register, so the caller reaches
    /// its `PARAMS` before the call, and its `RESULT` after it.
    Call(Register, u32),
    /// The same by a name that is computed, made in the graph at the last position.
    CallNamed(Register, Operand, u32),
    /// The variables end before this register.
    Return(Register),
    /// Follows an edge.
    Jump(Address),
    /// Goes to a graph's first node.
    Begin(Address),
    /// Goes to the address unless the operands are equal.
    Test(Operand, Operand, Address),
    /// Goes to the address unless `leq` gives this for the operands.
    TestOrder(bool, Operand, Operand, Address),
    /// No edge is left at this node of this graph.
    Stuck(u32, u32),
    Halt,
}

/// The first instruction is `Halt`. The main graph returns to it, as its link is zero.
#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    /// The source text of each instruction.
    pub spans: Vec<Span>,
    pub operands: Vec<Operand>,
    pub constants: Vec<Value>,
    /// Where each graph starts.
    pub entries: Vec<Address>,
}
