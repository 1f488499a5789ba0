//! The typed program to instructions. The checker has bounded the depth of all that recurses here.

mod calls;
mod conditions;
mod expressions;
mod places;
mod statements;

use conform_semantics::allium::statics::{
    ConversionId, ExpressionId, FunctionId, Program, TypeId, VariableId,
};
use conform_semantics::kernel::{Limit, Span};
use foldhash::{HashMap, HashSet};

use super::code::{Code, Home, Instruction, Label, Location, Note, Operation, Register, Slot};
use super::layout::{Extent, Layout};
use super::value::is_word;
use crate::threaded::LONGEST_STRETCH;

/// The constants of a loop that get registers of their own, which are set before it starts.
const HOISTED: Register = 32;

pub fn compile(program: &Program, trusted: &HashSet<ExpressionId>) -> Result<Code, Limit> {
    let layout = Layout::of(program);
    let mut compiler = Compiler {
        program,
        trusted,
        layout: &layout,
        code: Code::default(),
        labels: Vec::new(),
        is_in_main: true,
        free: Extent::default(),
        most_slots: 0,
        stretch: 0,
        is_out_of_registers: false,
        span: Span::default(),
        unchecked: None,
        is_eager: false,
        target: None,
        source: 0,
        returned: Vec::new(),
        hoisted: None,
        exits: Vec::new(),
        conversions: Vec::new(),
        traits: HashMap::default(),
    };
    let main = compiler.routine(layout.main, |it| {
        it.statement(program.main);
        it.emit(Instruction::Halt);
    });
    compiler.is_in_main = false;
    let mut entries: Vec<_> =
        (0..program.functions.len() as u32).map(|it| compiler.function(FunctionId(it))).collect();
    entries.push(main);
    while let Some(&(conversion, is_checked, span)) =
        compiler.conversions.get(entries.len() - program.functions.len() - 1)
    {
        compiler.span = span;
        entries.push(compiler.conversion_of_parts(conversion, is_checked));
    }
    if compiler.is_out_of_registers {
        return Err(Limit::Other("one statement needs more than the engine's 65,535 registers"));
    }
    Ok(compiler.finish(entries))
}

struct Compiler<'run> {
    program: &'run Program,
    trusted: &'run HashSet<ExpressionId>,
    layout: &'run Layout,
    code: Code,
    /// Until the end, instructions hold positions in this list in place of labels.
    labels: Vec<Label>,
    is_in_main: bool,
    /// The first free register and slot.
    free: Extent,
    most_slots: u32,
    /// The instructions since the last that never goes on to the next within a thread.
    stretch: usize,
    is_out_of_registers: bool,
    /// The text that instructions are being made for.
    span: Span,
    unchecked: Option<u32>,
    /// Whether an effect may come between locating a place and using it.
    is_eager: bool,
    /// What the target of the assignment or the argument at hand has been located as.
    target: Option<Location>,
    /// The operand of the formula at hand.
    source: Register,
    /// Where the call that has just ended has left its parameters.
    returned: Vec<(VariableId, Home)>,
    /// Inside a loop: the first register for constants, and the constants that have one.
    hoisted: Option<(Register, Vec<u64>)>,
    /// The labels for `break` and `continue`, innermost last.
    exits: Vec<(Label, Option<Label>)>,
    /// The conversions that have been given routines.
    conversions: Vec<(ConversionId, bool, Span)>,
    traits: HashMap<ExpressionId, places::Traits>,
}

impl Compiler<'_> {
    fn routine(&mut self, variables: Extent, body: impl FnOnce(&mut Self)) -> Label {
        (self.free, self.most_slots) = (variables, variables.slots);
        self.emit(Instruction::Claim(0));
        let claim = self.code.instructions.len() - 1;
        body(self);
        self.code.instructions[claim] = Instruction::Claim(self.most_slots);
        claim as Label + Label::from(self.most_slots == 0)
    }

    /// Calls a routine whose words and values start here.
    fn enter(&mut self, routine: u32, words: Register, slots: Slot) {
        let distance = i64::from(slots.0);
        if distance == 0 {
            return self.emit(Instruction::Call(routine, words));
        }
        self.emit(Instruction::MoveSlots(distance));
        self.emit(Instruction::Call(routine, words));
        self.emit(Instruction::MoveSlots(-distance));
    }

    /// Ends a routine, whose caller takes this many slots.
    fn leave(&mut self, kept: u32) {
        self.clear(Slot(kept), self.most_slots - kept);
        self.emit(Instruction::Return);
    }

    fn clear(&mut self, first: Slot, count: u32) {
        if count > 0 {
            self.perform(Operation::Clear(first, count));
        }
    }

    fn finish(mut self, entries: Vec<Label>) -> Code {
        let jumps = self.code.instructions.iter_mut().filter_map(Instruction::label_mut);
        let switches = self.code.operations.iter_mut().filter_map(|operation| match operation {
            Operation::Switch(_, cases, otherwise) => Some(cases.values_mut().chain([otherwise])),
            _ => None,
        });
        jumps.chain(switches.flatten()).for_each(|label| *label = self.labels[*label as usize]);
        // A jump to a return may as well return.
        for position in 0..self.code.instructions.len() {
            if let Instruction::Jump(label) = self.code.instructions[position]
                && let Instruction::Return = self.code.instructions[label as usize]
            {
                self.code.instructions[position] = Instruction::Return;
            }
        }
        Code { entries, ..self.code }
    }

    fn emit(&mut self, instruction: Instruction) {
        use Instruction::{Call, Jump, Perform, Rest, Return};
        let ends = matches!(instruction, Call(..) | Jump(_) | Perform(_) | Rest | Return);
        if self.stretch == LONGEST_STRETCH && !ends {
            self.emit(Rest);
        }
        self.stretch = if ends { 0 } else { self.stretch + 1 };
        self.code.instructions.push(instruction);
        self.code.notes.push(Note { span: self.span, unchecked: self.unchecked });
    }

    fn operation(&mut self, operation: Operation) -> u32 {
        self.code.operations.push(operation);
        self.code.operations.len() as u32 - 1
    }

    fn perform(&mut self, operation: Operation) {
        let operation = self.operation(operation);
        self.emit(Instruction::Perform(operation));
    }

    fn label(&mut self) -> Label {
        self.labels.push(0);
        self.labels.len() as Label - 1
    }

    fn place_label(&mut self, label: Label) {
        self.labels[label as usize] = self.code.instructions.len() as Label;
    }

    /// The first of some new registers.
    fn registers(&mut self, count: Register) -> Register {
        let first = self.free.words;
        self.free.words = first.saturating_add(count);
        self.is_out_of_registers |= self.free.words == Register::MAX;
        first
    }

    fn slots(&mut self, count: u32) -> Slot {
        self.free.slots += count;
        self.most_slots = self.most_slots.max(self.free.slots);
        Slot(self.free.slots - count)
    }

    fn temporary(&mut self, of: TypeId) -> Home {
        if is_word(self.program, of) {
            Home::Word(self.registers(1))
        } else {
            Home::Value(self.slots(1))
        }
    }

    /// Does `work` for a text, and then frees the registers that it took.
    fn scoped(&mut self, span: Span, work: impl FnOnce(&mut Self)) {
        let before =
            (self.free, self.unchecked, self.is_eager, std::mem::replace(&mut self.span, span));
        work(self);
        (self.free, self.unchecked, self.is_eager, self.span) = before;
    }

    /// A register that holds a constant.
    fn constant(&mut self, word: u64) -> Register {
        if let Some((first, words)) = &mut self.hoisted {
            let position = words.iter().position(|it| *it == word).unwrap_or(words.len());
            if position < HOISTED.into() {
                words.extend((position == words.len()).then_some(word));
                return first.saturating_add(position as Register);
            }
        }
        let register = self.registers(1);
        self.emit(Instruction::Constant(register, word));
        register
    }
}
