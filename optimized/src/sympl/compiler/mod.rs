//! Checked forms to instructions.
//!
//! Registers are taken and released like a stack, so the collector knows which are in use. The code
//! for a form writes its [`Target`] as its very last act. So a target may be a variable that the
//! form reads, or a register that the form takes for itself.

mod assembler;
mod conditions;
mod effects;
mod exits;
mod expressions;
mod operands;

use conform_semantics::kernel::{Context, Limit};
use conform_semantics::sympl::statics::{Body, Expression, Function, Id, Program, Slot};
use foldhash::HashMap;

use assembler::{Assembler, Label};
pub use effects::Effects;
use exits::Enclosure;

use super::code::{
    Address, Code, Destination, FIRST_ARGUMENT, Handler, Instruction, Note, Register,
};
use super::heap::Heap;
use super::statics::Statics;

/// Where the value of a form goes, if it is wanted.
type Target = Option<Destination>;

/// What the compiler reads and adds to.
pub struct Surroundings<'run, 'host> {
    pub program: &'run Program,
    pub effects: &'run mut Effects,
    pub code: &'run mut Code,
    pub statics: &'run mut Statics,
    pub heap: &'run mut Heap,
    pub context: &'run mut Context<'host>,
}

/// Compiles the function that a template makes.
pub fn function(around: Surroundings, template: u32) -> Result<Address, Limit> {
    let template = &around.code.templates[template as usize];
    let (function, shared) = (template.function, template.shared.clone());
    let mut compiler = Compiler::new(around, function, shared);
    let Function { arity, body, .. } = compiler.around.program.functions[function];
    compiler.take(arity as u32);
    for parameter in 0..arity as Slot {
        compiler.bind(parameter, FIRST_ARGUMENT + parameter);
    }
    compiler.body(body, Some(Destination::Caller));
    compiler.finish()
}

/// Compiles one form of a file, to be followed by `rest`. Waiting until the earlier forms have run
/// lets it use their globals without a check.
pub fn form(
    around: Surroundings,
    file: Id<Function>,
    form: Id<Expression>,
    rest: Body,
) -> Result<Address, Limit> {
    let mut compiler = Compiler::new(around, file, Box::default());
    compiler.expression(form, None);
    compiler.emit(Instruction::NextForm { rest });
    compiler.finish()
}

struct Compiler<'run, 'host> {
    around: Surroundings<'run, 'host>,
    assembler: Assembler,
    function: Id<Function>,
    /// For each capture of the function, whether it is a cell that holds the variable.
    shared: Box<[bool]>,
    /// The register of each variable that has been bound.
    registers: HashMap<Slot, Register>,
    /// The first register that is not in use.
    next: Register,
    /// The innermost form that is being compiled.
    form: Option<Id<Expression>>,
    handler: Option<Handler>,
    /// The loops and `finally` clauses around it, innermost last.
    enclosures: Vec<Enclosure>,
    /// Why the code is of no use, if it or a constant did not fit in memory.
    limit: Option<Limit>,
}

impl<'run, 'host> Compiler<'run, 'host> {
    fn new(around: Surroundings<'run, 'host>, function: Id<Function>, shared: Box<[bool]>) -> Self {
        Self {
            around,
            assembler: Assembler::default(),
            function,
            shared,
            registers: HashMap::default(),
            next: FIRST_ARGUMENT,
            form: None,
            handler: None,
            enclosures: Vec::new(),
            limit: None,
        }
    }

    fn finish(self) -> Result<Address, Limit> {
        let plain = self.note();
        self.limit.map_or_else(|| Ok(self.assembler.finish(self.around.code, plain)), Err)
    }

    fn note(&self) -> Note {
        Note { function: self.function, form: self.form, live: self.next, handler: self.handler }
    }

    fn emit(&mut self, instruction: Instruction) {
        // The first register that is not in use can be a destination.
        self.around.code.widest = self.around.code.widest.max(self.next + 1);
        // Assembling copies the instructions.
        match self.around.context.reserve(self.assembler.bytes()) {
            Ok(()) => self.assembler.emit(instruction, self.note()),
            Err(limit) => self.limit = Some(limit),
        }
    }

    fn jump(&mut self, target: Label) {
        self.emit(Instruction::Jump { target });
    }

    /// Puts `count` more registers in use, and gives the first.
    fn take(&mut self, count: u32) -> Register {
        self.next += count;
        self.next - count
    }

    /// Compiles something, and releases the registers that it has taken.
    fn scoped(&mut self, compile: impl FnOnce(&mut Self)) {
        let (next, form) = (self.next, self.form);
        compile(self);
        (self.next, self.form) = (next, form);
    }

    /// Compiles code for `label` that ends in a jump, away from the code around it.
    fn aside(&mut self, label: Label, compile: impl FnOnce(&mut Self)) {
        let suspended = self.assembler.suspend();
        self.assembler.place(label);
        self.scoped(compile);
        self.assembler.resume(suspended);
    }
}
