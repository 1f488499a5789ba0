//! The instructions of the machine. Each leaves its result in the accumulator.

use conform_semantics::cal::syntax::{Access, Id, Name, Operator};

use super::cell::Cell;

/// The offset of a cell from its object's header.
pub type Slot = u32;
/// The position of an instruction.
pub type Address = u32;

/// What becomes of a transient object that a name or a member holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Run,
    Hold,
}

/// How a row is written.
#[derive(Clone, Copy)]
pub struct Write {
    pub access: Access,
    pub is_constant: bool,
    /// Whether it stands in round brackets, at whose end it is undone.
    pub is_temporary: bool,
}

#[derive(Clone, Copy)]
pub enum Instruction {
    Constant(Cell),
    /// A text or a list of constants, with its position among those.
    Literal(u32, Id),
    Load(Slot, Use),
    Push,
    /// The left operand is popped.
    Operate(Operator),
    /// The right operand is this integer.
    OperateWith(Operator, i64),
    /// The left operand is in a section, which is popped.
    OperateSection,
    /// Pops this many elements.
    List(u32),
    /// Starts round brackets that write.
    Open,
    /// Ends them.
    Close,
    /// Makes an object from the template at this position.
    Create(u32),
    /// Makes a section of this shape.
    Section(u32),
    /// Applies the accumulator to the argument at this position.
    Apply(u32),
    Force,
    Member(Name, Use),
    /// Ends the definitions of a member, whose object is popped.
    Remember(Name),
    Mark(Name, Write),
    /// Fails if the name in this slot is a constant.
    Guard(Name, Slot),
    Store(Name, Slot, Write),
    /// Checks a symbol object as a target, and pushes it.
    GuardSymbol,
    StoreSymbol(Write),
    /// Checks a member of the accumulator as a target, and pushes its owner.
    GuardMember(Name),
    StoreMember(Name, bool),
    /// Gives the object in a slot, or else in the accumulator, the parameters of a template.
    /// If it is no object, the template makes a function.
    Widen(u32, Option<(Name, Slot)>),
    Free(Name),
    /// Fails with the message at this position.
    Raise(u32),
    Return,
}

/// How an object is made from the scope in force.
pub struct Template {
    pub shape: u32,
    /// For each of its slots, the slot that it is captured from, or 0.
    pub sources: Box<[Slot]>,
    pub parameters: Vec<Name>,
}

/// The argument of one application.
pub struct Argument {
    pub expression: Id,
    /// Its snapshot.
    pub template: Template,
    /// Its slot, if it is just a name.
    pub name: Option<Slot>,
    /// Its instructions in postfix order, if it is a little arithmetic on names and numbers.
    pub arithmetic: Option<Box<[Instruction]>>,
    /// Whether it stands in round brackets that write.
    pub is_temporary: bool,
    /// The code that evaluates it at once for a section, if a section has been applied here.
    pub at_once: Option<Address>,
}

#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub templates: Vec<Template>,
    pub arguments: Vec<Argument>,
    pub messages: Vec<String>,
    /// The number of texts and lists of constants.
    pub literals: u32,
}
