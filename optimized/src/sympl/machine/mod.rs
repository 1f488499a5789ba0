//! The state of a run, and the loop that lets threaded code run for as long as it can.

mod exceptions;
mod imports;
mod instructions;
mod members;

use std::collections::BTreeMap;
use std::ops::Range;

use conform_semantics::kernel::{Context, FileId, Limit, Stop};
use conform_semantics::sympl::library::Scope;
use conform_semantics::sympl::statics::{self, Program};
use conform_semantics::sympl::syntax;

use super::code::{Address, CALLEE, Code, Destination, Instruction, LINK, Note, Operand, Register};
use super::compiler::{Effects, Surroundings};
use super::heap::Heap;
use super::statics::Statics;
use super::threaded::{self, Threaded};
use super::value::{Link, Value};

/// The words of stack to keep, however shallow the calls are.
const LEAST_STACK: usize = 1024;

pub struct Machine {
    pub code: Code,
    /// The same instructions, as threaded code.
    pub threaded: Threaded,
    pub heap: Heap,
    pub statics: Statics,
    /// There is always room for the widest frame after `base`. Words that are not in use may be
    /// stale, but they never refer to freed objects: each collection clears them.
    pub stack: Vec<Value>,
    /// Where the running frame starts.
    pub base: usize,
    /// The instruction that runs, or is to run.
    pub address: Address,
    program: Program,
    rewrites: bool,
    effects: Effects,
    /// The scope of each file that has started and that no exception has left.
    files: BTreeMap<String, Scope>,
    /// The files that have not ended, each with the base of its frame, innermost last.
    running: Vec<(Scope, usize)>,
    /// The code of the top-level form that was compiled last.
    last_form: Range<Address>,
}

impl Machine {
    pub fn load(main: FileId, rewrites: bool, context: &mut Context) -> Result<Self, Stop> {
        let mut program = Program::default();
        let scope = program.add_scope();
        let unit = statics::check(&syntax::read(main, context)?, scope, &mut program, context)?;
        let name = context.sources().get(main).map(|source| source.name.clone());
        let mut machine = Self {
            code: Code::default(),
            threaded: Threaded::default(),
            heap: Heap::new(context.limits.memory),
            statics: Statics::default(),
            stack: vec![Value::NIL; LEAST_STACK],
            base: 0,
            address: 0,
            program,
            rewrites,
            effects: Effects::default(),
            files: BTreeMap::new(),
            running: Vec::new(),
            last_form: 0..0,
        };
        let note = Note { function: unit.function, form: None, live: 0, handler: None };
        let resume = machine.code.add(Instruction::Halt, note);
        machine.stack[LINK as usize] = Link { window: 0, resume }.word();
        machine.start_file(name.unwrap_or_default(), &unit, context)?;
        Ok(machine)
    }

    pub fn run(&mut self, context: &mut Context) -> Result<(), Stop> {
        let most_steps = context.limits.steps.unwrap_or(u64::MAX);
        loop {
            if context.steps >= most_steps {
                return Err(Limit::Steps(most_steps).into());
            }
            let (steps, is_given_up) = threaded::run(self, most_steps - context.steps);
            context.steps += steps;
            if is_given_up {
                context.steps += 1;
                if let Instruction::Halt = self.code.instructions[self.address as usize] {
                    return Ok(());
                }
                self.execute(context).or_else(|trap| self.unwind(trap))?;
            }
        }
    }

    #[inline]
    fn register(&self, register: Register) -> Value {
        self.stack[self.base + register as usize]
    }

    #[inline]
    fn set_register(&mut self, register: Register, value: Value) {
        self.stack[self.base + register as usize] = value;
    }

    #[inline(always)]
    fn read(&self, operand: Operand) -> Value {
        match operand {
            Operand::Register(register) => self.register(register),
            Operand::Integer(integer) => Value::integer(integer),
            Operand::Static(slot) => self.statics.values[slot as usize],
            Operand::Captured(index) => {
                self.heap.field(self.register(CALLEE), 1 + index as usize).unwrap_or(Value::NIL)
            }
        }
    }

    /// Ends an instruction that has a result.
    #[inline(always)]
    fn give(&mut self, to: Destination, value: Value) {
        self.address += 1;
        match to {
            Destination::Register(register) => self.set_register(register, value),
            Destination::Static(slot) => self.statics.values[slot as usize] = value,
            Destination::Caller => {
                let link = Link::of(self.register(LINK));
                self.set_register(CALLEE, value);
                (self.base, self.address) = (self.base - link.window as usize, link.resume);
            }
        }
    }

    /// Starts a frame at `window` that returns to the next instruction.
    fn open_frame(
        &mut self,
        window: Register,
        callee: Value,
        context: &Context,
    ) -> Result<(), Limit> {
        self.set_register(window + CALLEE, callee);
        self.set_register(window + LINK, Link { window, resume: self.address + 1 }.word());
        self.base += window as usize;
        self.grow_stack(context)
    }

    fn grow_stack(&mut self, context: &Context) -> Result<(), Limit> {
        let needed = self.base + self.code.widest as usize;
        if needed > self.stack.len() {
            let length = needed + needed / 2;
            context.reserve(length.saturating_sub(self.stack.capacity()) * size_of::<Value>())?;
            self.stack.reserve_exact(length - self.stack.len());
            self.stack.resize(length, Value::NIL);
        }
        Ok(())
    }

    /// Goes on in new code.
    fn compile(
        &mut self,
        context: &mut Context,
        compile: impl FnOnce(Surroundings) -> Result<Address, Limit>,
    ) -> Result<(), Limit> {
        let Self { program, effects, code, statics, heap, .. } = self;
        self.address = compile(Surroundings { program, effects, code, statics, heap, context })?;
        self.threaded.catch_up(&self.code)?;
        self.grow_stack(context)?;
        context.reserve(0)
    }

    /// Precedes an instruction, while its operands are still in their registers.
    #[inline]
    fn collect_if_due(&mut self, context: &Context) -> Result<(), Limit> {
        if self.heap.wants_collection() { self.collect(context) } else { Ok(()) }
    }

    #[cold]
    fn collect(&mut self, context: &Context) -> Result<(), Limit> {
        let top = self.base + self.code.notes[self.address as usize].live as usize;
        self.stack.truncate(2 * top + self.code.widest as usize + LEAST_STACK);
        self.stack.shrink_to(8 * self.stack.len());
        self.stack[top..].fill(Value::NIL);
        let roots = self.stack[..top].iter().chain(&self.statics.values).copied();
        let root_bytes = size_of_val(&self.stack[..]) + size_of_val(&self.statics.values[..]);
        self.heap.collect(roots, root_bytes, |header| {
            self.program.functions[self.code.notes[header.entry as usize].function].captures.len()
        });
        context.reserve(0)
    }
}
