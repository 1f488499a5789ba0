//! The machine's state, and the loop around its threaded code.

use conform_semantics::allium::statics::Program;
use conform_semantics::kernel::{Context, Heap, Stop};

use super::code::{Code, Instruction};
use super::select;
use super::value::Value;
use crate::threaded::Processor;

pub struct Machine<'run, 'host> {
    pub program: &'run Program,
    pub code: &'run Code,
    pub context: &'run mut Context<'host>,
    pub processor: Processor<Value>,
    /// The variables that references point to.
    pub cells: Heap<Value>,
    /// The memory that was in use when the last of them was made.
    pub memory_at_last_cell: usize,
}

impl<'run, 'host> Machine<'run, 'host> {
    pub fn new(
        program: &'run Program,
        code: &'run Code,
        context: &'run mut Context<'host>,
    ) -> Self {
        Self {
            program,
            code,
            memory_at_last_cell: context.host.memory_in_use(),
            context,
            processor: Processor::new(code.entries[program.functions.len()] as usize),
            cells: Heap::default(),
        }
    }

    /// Runs the threaded code, and does each instruction that it gives up.
    pub fn run(&mut self) -> Result<(), Stop> {
        use Instruction::*;
        let cells = select::cells(self.code);
        loop {
            match self.code.instructions[self.processor.run(&cells, self.context)?] {
                Perform(operation) | SetElement(.., operation) | SetNested(.., operation) => {
                    self.perform(operation)?;
                }
                Call(routine, frame) => {
                    let entry = self.code.entries[routine as usize] as usize;
                    self.processor.call(entry, frame.into(), self.context)?;
                }
                Return => self.processor.leave(),
                Claim(slots) => {
                    let Processor { values, value_base, .. } = &mut self.processor;
                    values.resize(*value_base + slots as usize, Value::Null);
                    self.context.reserve(0)?;
                }
                Rest => {}
                Halt => return Ok(()),
                _ => return Err(self.failure()),
            }
        }
    }
}
