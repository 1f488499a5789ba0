//! The state of running code, and the ways from one instruction to the next.

use super::Processor;

/// A word of the current call.
pub type Register = u16;
/// The word of a call that says where it goes back to. Read as a float, it is never a NaN.
pub const LINK: Register = 0;
/// The words that a call can name. A frame has them all, so no register needs a check.
pub const WINDOW: usize = 1 << Register::BITS;
/// The most returns and skips between two stops.
const LEEWAY: u32 = if cfg!(debug_assertions) { 32 } else { 1024 };

pub type Word = std::cell::Cell<u64>;

/// It runs the code from the first cell on, and gives the fuel that is left when the thread stops.
pub type Routine<Value> =
    for<'run> fn(&'run [Cell<Value>], &'run [Word; WINDOW], &mut Shared<'run, Value>, u64) -> u64;

/// An instruction. The code must end with one that is never run.
pub struct Cell<Value> {
    pub routine: Routine<Value>,
    pub fields: Fields,
}

/// The operands of an instruction. Its work knows what they mean.
#[derive(Clone, Copy, Default)]
pub struct Fields {
    pub registers: [Register; 4],
    /// For a jump or a call, where it goes.
    pub position: u32,
    pub bound: i32,
    pub constant: i64,
}

impl Fields {
    pub fn new(named: &[Register], position: u32, constant: i64) -> Self {
        let registers = std::array::from_fn(|at| named.get(at).copied().unwrap_or(0));
        Self { registers, position, bound: 0, constant }
    }
}

/// Where to go after an instruction.
#[derive(Clone, Copy)]
pub enum Flow {
    Next,
    Jump,
    /// A jump that is no step. Such jumps must form no loop.
    Skip,
    /// The callee's frame starts at the first register.
    Call,
    Return,
}

/// The common case of an instruction.
pub trait Work<Value> {
    /// What is tried before the instruction is given up to the machine.
    const FALLBACK: Option<Routine<Value>> = None;

    /// `None` gives the instruction up. Nothing may have changed then.
    fn perform(thread: &mut Thread<Value>, fields: &Fields) -> Option<Flow>;
}

/// The words of a value, found once. No value is moved, copied or dropped while a thread runs.
#[derive(Clone, Copy)]
pub struct View<'run> {
    /// The value's position.
    pub position: usize,
    pub words: &'run [Word],
    pub is_writable: bool,
}

/// The state that does not fit in the processor's registers.
pub struct Shared<'run, Value> {
    cells: &'run [Cell<Value>],
    stack: &'run [Word],
    base: usize,
    pub values: &'run [Value],
    pub views: [View<'run>; 4],
    pub value_base: usize,
    leeway: u32,
    stopped_at: usize,
}

pub struct Thread<'step, 'run, Value> {
    /// The code from the present instruction on.
    cursor: &'run [Cell<Value>],
    frame: &'run [Word; WINDOW],
    pub shared: &'step mut Shared<'run, Value>,
    fuel: u64,
}

/// Runs from the next instruction for at most `fuel` steps, and gives those that are left. If there
/// are some, it has stopped at an instruction that it gives up.
#[inline]
pub fn run<Value>(processor: &mut Processor<Value>, cells: &[Cell<Value>], fuel: u64) -> u64 {
    let stack = std::cell::Cell::from_mut(&mut processor.words[..]).as_slice_of_cells();
    let Some(frame) = window(stack, processor.base).filter(|_| fuel > 0) else { return fuel };
    let mut shared = Shared {
        cells,
        stack,
        base: processor.base,
        values: &processor.values,
        views: [View { position: usize::MAX, words: &[], is_writable: false }; _],
        value_base: processor.value_base,
        leeway: LEEWAY,
        stopped_at: processor.next,
    };
    let cursor = &cells[processor.next..];
    let left = (cursor[0].routine)(cursor, frame, &mut shared, fuel);
    (processor.next, processor.base) = (shared.stopped_at, shared.base);
    processor.value_base = shared.value_base;
    left
}

#[inline(always)]
fn window(stack: &[Word], base: usize) -> Option<&[Word; WINDOW]> {
    stack.get(base..)?.first_chunk()
}

/// A link has the position to go back to, and how far below the caller's frame starts.
#[inline(always)]
pub fn link(resume: usize, distance: usize) -> u64 {
    (resume as u64) << 32 | distance as u64
}

#[inline(always)]
pub fn unlink(link: u64) -> (usize, usize) {
    ((link >> 32) as usize, link as u32 as usize)
}

/// The routine of one instruction.
#[inline(never)]
pub fn single<'run, Value, Only: Work<Value>>(
    cursor: &'run [Cell<Value>],
    frame: &'run [Word; WINDOW],
    shared: &mut Shared<'run, Value>,
    fuel: u64,
) -> u64 {
    let mut thread = Thread { cursor, frame, shared, fuel };
    let [cell, _, ..] = cursor else { return thread.stop() };
    let flow = Only::perform(&mut thread, &cell.fields);
    thread.follow::<Only>(flow, &cell.fields)
}

/// The routine of two instructions, without a dispatch between them. The second keeps its cell, so
/// the machine can take over at either, and a jump can land on it.
pub fn pair<'run, Value, First: Work<Value>, Second: Work<Value>>(
    cursor: &'run [Cell<Value>],
    frame: &'run [Word; WINDOW],
    shared: &mut Shared<'run, Value>,
    fuel: u64,
) -> u64 {
    let mut thread = Thread { cursor, frame, shared, fuel };
    let [first, second, _, ..] = cursor else { return thread.stop() };
    match First::perform(&mut thread, &first.fields) {
        Some(Flow::Next) => thread.cursor = &cursor[1..],
        flow => return thread.follow::<First>(flow, &first.fields),
    }
    let flow = Second::perform(&mut thread, &second.fields);
    thread.follow::<Second>(flow, &second.fields)
}

impl<Value> Thread<'_, '_, Value> {
    #[inline(always)]
    pub fn word(&self, register: Register) -> u64 {
        self.frame[usize::from(register)].get()
    }

    #[inline(always)]
    pub fn set_word(&self, register: Register, word: u64) {
        self.frame[usize::from(register)].set(word);
    }

    /// A word of the first frame.
    #[inline(always)]
    pub fn global(&self, register: Register) -> Option<&Word> {
        self.shared.stack.get(usize::from(register))
    }

    #[inline(always)]
    fn follow<Done: Work<Value>>(mut self, flow: Option<Flow>, fields: &Fields) -> u64 {
        let target = fields.position as usize;
        match flow {
            Some(Flow::Next) => Thread { cursor: &self.cursor[1..], ..self }.dispatch(),
            Some(Flow::Jump) => self.step_to(target),
            Some(Flow::Skip) if self.has_leeway() => self.go_to(target),
            Some(Flow::Call) => {
                let distance = usize::from(fields.registers[0]);
                let Some(()) = self.move_to(self.shared.base + distance) else {
                    return self.stop();
                };
                self.set_word(LINK, link(self.address() + 1, distance));
                self.step_to(target)
            }
            Some(Flow::Return) if self.has_leeway() => {
                let (resume, distance) = unlink(self.word(LINK));
                let Some(()) = self.move_to(self.shared.base - distance) else {
                    return self.stop();
                };
                self.go_to(resume)
            }
            _ => match Done::FALLBACK {
                Some(routine) => routine(self.cursor, self.frame, self.shared, self.fuel),
                None => self.stop(),
            },
        }
    }

    #[inline(always)]
    fn has_leeway(&mut self) -> bool {
        self.shared.leeway -= 1;
        self.shared.leeway > 0
    }

    #[inline(always)]
    fn move_to(&mut self, base: usize) -> Option<()> {
        (self.frame, self.shared.base) = (window(self.shared.stack, base)?, base);
        Some(())
    }

    #[inline(always)]
    fn step_to(mut self, target: usize) -> u64 {
        self.fuel -= 1;
        if self.fuel == 0 { self.stop_at(target) } else { self.go_to(target) }
    }

    #[inline(always)]
    fn go_to(self, target: usize) -> u64 {
        if target >= self.shared.cells.len() {
            return self.stop_at(target);
        }
        Thread { cursor: &self.shared.cells[target..], ..self }.dispatch()
    }

    #[inline(always)]
    fn dispatch(self) -> u64 {
        (self.cursor[0].routine)(self.cursor, self.frame, self.shared, self.fuel)
    }

    #[inline(always)]
    fn address(&self) -> usize {
        self.shared.cells.len() - self.cursor.len()
    }

    /// Ends the thread before its present instruction.
    #[inline(always)]
    fn stop(self) -> u64 {
        let address = self.address();
        self.stop_at(address)
    }

    #[inline(always)]
    fn stop_at(self, address: usize) -> u64 {
        rarely();
        self.shared.stopped_at = address;
        self.fuel
    }
}

/// Tells the compiler to move the path that calls it out of the way.
#[cold]
#[inline]
fn rarely() {}
