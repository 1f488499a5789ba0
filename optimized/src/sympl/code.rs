//! The instructions of the register machine, and the tables that they refer to.
//!
//! A frame is a window on one stack. It starts with the callee, where the result goes too, and the
//! [`Link`](super::value::Link); then come the arguments, the variables and the temporaries. A
//! variable that is both captured and assigned lives in the First of a cell, and a closure holds
//! copies of the others.

use conform_semantics::sympl::library::{Access, Member};
use conform_semantics::sympl::statics::{Body, Expression, Function, Id, Import, Name, Operator};

use super::heap::{Heap, Property};
use super::value::{Header, Value};

/// A word of the running frame.
pub type Register = u32;
/// The position of an instruction. Until a function is assembled, it is the number of a label.
pub type Address = u32;

pub const CALLEE: Register = 0;
pub const LINK: Register = 1;
pub const FIRST_ARGUMENT: Register = 2;

/// Where an instruction finds a value. Reading one cannot fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    Register(Register),
    Integer(i32),
    /// A constant, or a global that is known to be bound.
    Static(u32),
    /// A capture of the running closure.
    Captured(u32),
}

/// Where an instruction puts its result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Destination {
    Register(Register),
    Static(u32),
    /// The function returns it.
    Caller,
}

/// `<`, `>`, `=` and `eq`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Test {
    Less,
    Greater,
    Equal,
    Same,
}

/// `site` is a position in [`Code::sites`]. A branch jumps if its condition has the truth `when`.
#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    Move {
        to: Destination,
        from: Operand,
    },
    /// Reads a global that may be unbound.
    Global {
        to: Register,
        slot: u32,
    },
    Arithmetic {
        operator: Operator,
        to: Destination,
        left: Operand,
        right: Operand,
    },
    Cons {
        to: Destination,
        first: Operand,
        rest: Operand,
    },
    /// The list of the operands at this position in [`Code::lists`].
    List {
        to: Destination,
        items: u32,
    },
    Closure {
        to: Destination,
        template: u32,
    },
    /// Reads a variable that lives in a cell.
    Load {
        to: Destination,
        cell: Operand,
    },
    Store {
        cell: Operand,
        value: Operand,
    },

    Jump {
        target: Address,
    },
    Branch {
        value: Operand,
        when: bool,
        target: Address,
    },
    Compare {
        test: Test,
        left: Operand,
        right: Operand,
        when: bool,
        target: Address,
    },
    /// Jumps if a `foreach` has another element. `state` starts the three words of
    /// [`Walked::Element`](super::heap::Walked::Element).
    Walk {
        state: Register,
        target: Address,
    },
    /// Calls with the frame that starts at `window`, which holds the arguments already.
    Call {
        callee: Operand,
        window: Register,
        count: u32,
    },

    Get {
        property: Property,
        to: Destination,
        owner: Operand,
        site: u32,
    },
    Set {
        property: Property,
        owner: Operand,
        value: Operand,
        site: u32,
    },
    Index {
        to: Destination,
        owner: Operand,
        index: Operand,
        site: u32,
    },
    SetIndex {
        owner: Operand,
        index: Operand,
        value: Operand,
        site: u32,
    },
    /// Any other use of a member. It is laid out as a call, with the receiver in place of the link.
    Member {
        window: Register,
        count: u32,
        site: u32,
    },

    Throw {
        exception: Operand,
    },
    /// Goes on with the exception that a [`Handler`] has put in `thrown`.
    Rethrow {
        thrown: Register,
    },
    /// Jumps unless the exception in `thrown` belongs to `class`.
    Catch {
        thrown: Register,
        class: Operand,
        target: Address,
    },
    /// Puts the source of an import in `window`, running its file in a frame there if need be.
    Import {
        window: Register,
        import: Id<Import>,
    },
    /// Sets the variables of an import.
    Bind {
        source: Register,
        import: Id<Import>,
    },

    /// The entry of a function that had no code when its closure was made.
    Compile {
        template: u32,
    },
    /// Compiles and runs the next form of a file, or ends the file.
    NextForm {
        rest: Body,
    },
    Halt,
    /// Stands after the last instruction of a function, where no run arrives.
    Guard,
}

impl Instruction {
    /// The address that it may jump to.
    pub fn target(&mut self) -> Option<&mut Address> {
        match self {
            Self::Jump { target }
            | Self::Branch { target, .. }
            | Self::Compare { target, .. }
            | Self::Walk { target, .. }
            | Self::Catch { target, .. } => Some(target),
            _ => None,
        }
    }

    pub fn returns(self) -> bool {
        matches!(
            self,
            Self::Move { to, .. }
            | Self::Arithmetic { to, .. }
            | Self::Cons { to, .. }
            | Self::List { to, .. }
            | Self::Closure { to, .. }
            | Self::Load { to, .. }
            | Self::Get { to, .. }
            | Self::Index { to, .. } if to == Destination::Caller
        )
    }

    /// Whether the instruction after it can run next.
    pub fn goes_on(self) -> bool {
        use Instruction::{Compile, Guard, Halt, Jump, NextForm, Rethrow, Throw};
        let leaves = matches!(self, Jump { .. } | Throw { .. } | Rethrow { .. });
        let ends = matches!(self, Compile { .. } | NextForm { .. } | Halt | Guard);
        !(leaves || ends || self.returns())
    }
}

/// What errors and the collector need to know of an instruction, so that it costs nothing else.
#[derive(Clone, Copy, Debug)]
pub struct Note {
    pub function: Id<Function>,
    /// The form that it belongs to, if it can fail.
    pub form: Option<Id<Expression>>,
    /// The registers in use before it runs.
    pub live: Register,
    pub handler: Option<Handler>,
}

/// Where an exception goes.
#[derive(Clone, Copy, Debug)]
pub struct Handler {
    pub target: Address,
    /// It gets the exception, and the next register the address that threw it.
    pub thrown: Register,
}

/// What a `lambda` makes.
pub struct Template {
    pub function: Id<Function>,
    pub header: Header,
    pub captures: Box<[Operand]>,
    /// For each capture, whether it is a cell that holds the variable.
    pub shared: Box<[bool]>,
}

/// One use of a member in the text, with what it has found before.
pub struct Site {
    pub access: Access,
    pub name: Option<Id<Name>>,
    /// The folded name, or nothing.
    pub key: Box<str>,
    /// The last file or namespace that had the name, and the slot of that variable.
    pub scope: Value,
    pub slot: u32,
    /// The members of the library for the last few combinations of operand types.
    pub members: Vec<(Box<[Value]>, &'static Member<Heap>)>,
}

/// All that has been compiled.
#[derive(Default)]
pub struct Code {
    pub instructions: Vec<Instruction>,
    pub notes: Vec<Note>,
    pub templates: Vec<Template>,
    pub sites: Vec<Site>,
    pub lists: Vec<Box<[Operand]>>,
    /// The most registers that any frame has.
    pub widest: Register,
}

impl Code {
    pub fn add(&mut self, instruction: Instruction, note: Note) -> Address {
        self.instructions.push(instruction);
        self.notes.push(note);
        self.instructions.len() as Address - 1
    }

    pub fn truncate(&mut self, end: Address) {
        self.instructions.truncate(end as usize);
        self.notes.truncate(end as usize);
    }
}
