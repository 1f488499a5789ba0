//! The two raw pointers of threaded code: to the running instruction, and to the running frame.
//!
//! This is all the `unsafe` of the engine. It saves the bounds checks on instructions and registers,
//! and rests on four facts, each of which a build with debug assertions checks at every use:
//!
//! 1. The cursor is at an instruction. [`Threaded::catch_up`] checks that jumps stay in the code
//!    and that the last instruction does not go on. Calls and returns take their addresses from
//!    headers and links, which the machine and [`Flow::Call`] make from addresses of the code.
//! 2. A register is less than [`Code::widest`]. The compiler raises that with each instruction, and
//!    routines take as registers only the fields where `select` has put registers.
//! 3. The stack has that many words after the frame. [`run`] and each call check it, and a return
//!    goes to a frame further down, by a link that no instruction can name.
//! 4. Neither the code nor the stack moves, or is borrowed, while a thread runs: routines reach
//!    only the other parts of the machine.

#![allow(unsafe_code)]

use conform_semantics::kernel::Limit;

use super::select::select;
use crate::sympl::code::{Address, CALLEE, Code, LINK, Register};
use crate::sympl::heap::Heap;
use crate::sympl::machine::Machine;
use crate::sympl::value::{Link, Value};

/// The steps between two returns to [`run`]. Times the longest straight run of instructions, this is
/// the most Rust frames that a build without tail calls stacks up.
const MOST_FUEL: u64 = if cfg!(debug_assertions) { 32 } else { 2048 };

/// Where to go after an instruction.
pub enum Flow {
    Next,
    /// This many bytes from the present instruction.
    Jump(u32),
    Call {
        callee: Value,
        entry: Address,
        link: Link,
    },
    Return(Value),
}

/// It gives the fuel that is left when the thread stops.
pub type Routine = fn(Cursor, Frame, &mut Machine, u64) -> u64;

/// An instruction. Its routine knows what the fields mean.
pub struct Cell {
    pub routine: Routine,
    pub fields: [u32; 4],
}

#[derive(Default)]
pub struct Threaded {
    cells: Vec<Cell>,
    /// The address of the last word of the stack where a frame may start.
    last_frame: usize,
}

#[derive(Clone, Copy)]
pub struct Cursor(*const Cell);

#[derive(Clone, Copy)]
pub struct Frame(*mut Value);

impl Threaded {
    /// Drops the last piece of code that was added. No header, link or other piece may refer to it.
    pub fn truncate(&mut self, end: Address) {
        self.cells.truncate(end as usize);
    }

    /// Adds the instructions that are new.
    pub fn catch_up(&mut self, code: &Code) -> Result<(), Limit> {
        let (start, end) = (self.cells.len(), code.instructions.len());
        // The distance of any jump must fit in a field.
        i32::try_from(end * size_of::<Cell>())
            .map_err(|_| Limit::Other("the code needs more than 2 GiB"))?;
        assert!(code.instructions.last().is_none_or(|last| !last.goes_on()));
        self.cells.extend((start..end).map(|address| {
            select(&code.instructions[address..], address as Address, |from, target| {
                assert!((target as usize) < end);
                target.wrapping_sub(from).wrapping_mul(size_of::<Cell>() as u32)
            })
        }));
        Ok(())
    }
}

/// Runs the machine from its address for at most `steps`, which is not 0. Tells how many it took, and
/// whether it has stopped at an instruction that it leaves to the machine.
#[inline]
pub fn run(machine: &mut Machine, steps: u64) -> (u64, bool) {
    let (fuel, widest) = (steps.min(MOST_FUEL), machine.code.widest as usize);
    assert!((machine.address as usize) < machine.threaded.cells.len());
    assert!(machine.base + widest <= machine.stack.len());
    let stack = machine.stack.as_mut_ptr();
    machine.threaded.last_frame = stack.wrapping_add(machine.stack.len() - widest).addr();
    let cursor = Cursor(machine.threaded.cells.as_ptr().wrapping_add(machine.address as usize));
    let frame = Frame(stack.wrapping_add(machine.base));
    let left = Thread { cursor, frame, machine, fuel }.dispatch();
    (fuel - left, left > 0)
}

/// What a routine works on.
pub struct Thread<'machine> {
    cursor: Cursor,
    frame: Frame,
    machine: &'machine mut Machine,
    fuel: u64,
}

impl<'machine> Thread<'machine> {
    #[inline(always)]
    pub fn new(cursor: Cursor, frame: Frame, machine: &'machine mut Machine, fuel: u64) -> Self {
        Self { cursor, frame, machine, fuel }
    }

    #[inline(always)]
    fn cell(&self) -> &Cell {
        debug_assert!(self.address() < self.machine.threaded.cells.len());
        // SAFETY: facts 1 and 4.
        unsafe { &*self.cursor.0 }
    }

    #[inline(always)]
    fn word(&self, register: Register) -> *mut Value {
        debug_assert!(register < self.machine.code.widest);
        debug_assert!(self.base() + (register as usize) < self.machine.stack.len());
        self.frame.0.wrapping_add(register as usize)
    }

    #[inline(always)]
    pub fn register(&self, register: Register) -> Value {
        // SAFETY: facts 2, 3 and 4.
        unsafe { *self.word(register) }
    }

    #[inline(always)]
    pub fn set_register(&mut self, register: Register, value: Value) {
        // SAFETY: facts 2, 3 and 4.
        unsafe { *self.word(register) = value }
    }

    #[inline(always)]
    pub fn field(&self, index: usize) -> u32 {
        self.cell().fields[index]
    }

    #[inline(always)]
    pub fn code(&self) -> &Code {
        &self.machine.code
    }

    #[inline(always)]
    pub fn heap(&mut self) -> &mut Heap {
        &mut self.machine.heap
    }

    #[inline(always)]
    pub fn statics(&mut self) -> &mut [Value] {
        &mut self.machine.statics.values
    }

    /// Runs a routine's work and goes on. If that gives up, it must have changed nothing that shows.
    #[inline(always)]
    pub fn perform(mut self, work: impl FnOnce(&mut Self) -> Option<Flow>) -> u64 {
        match work(&mut self) {
            None => return self.give_up(),
            Some(Flow::Next) => {
                self.advance();
                return self.dispatch();
            }
            Some(Flow::Jump(bytes)) => {
                self.cursor.0 = self.cursor.0.wrapping_byte_offset(bytes as i32 as isize);
            }
            Some(Flow::Call { callee, entry, link }) => {
                let frame = self.frame.0.wrapping_add(link.window as usize);
                if frame.addr() > self.machine.threaded.last_frame {
                    return self.give_up();
                }
                self.frame.0 = frame;
                self.set_register(CALLEE, callee);
                self.set_register(LINK, link.word());
                self.go_to(entry);
            }
            Some(Flow::Return(value)) => {
                let link = Link::of(self.register(LINK));
                self.set_register(CALLEE, value);
                self.frame.0 = self.frame.0.wrapping_sub(link.window as usize);
                self.go_to(link.resume);
            }
        }
        self.fuel -= 1;
        if self.fuel == 0 {
            return stop(self.cursor, self.frame, self.machine, 0);
        }
        self.dispatch()
    }

    /// Moves to the next instruction, after one that goes on.
    #[inline(always)]
    pub fn advance(&mut self) -> &mut Self {
        self.cursor.0 = self.cursor.0.wrapping_add(1);
        self
    }

    #[inline(always)]
    fn go_to(&mut self, address: Address) {
        self.cursor.0 = self.machine.threaded.cells.as_ptr().wrapping_add(address as usize);
    }

    #[inline(always)]
    fn dispatch(self) -> u64 {
        (self.cell().routine)(self.cursor, self.frame, self.machine, self.fuel)
    }

    #[inline(always)]
    fn give_up(self) -> u64 {
        stop(self.cursor, self.frame, self.machine, self.fuel)
    }

    fn address(&self) -> usize {
        self.cursor.0.addr().wrapping_sub(self.machine.threaded.cells.as_ptr().addr())
            / size_of::<Cell>()
    }

    fn base(&self) -> usize {
        self.frame.0.addr().wrapping_sub(self.machine.stack.as_ptr().addr()) / size_of::<Value>()
    }
}

/// Ends a thread before its present instruction.
#[cold]
#[inline(never)]
fn stop(cursor: Cursor, frame: Frame, machine: &mut Machine, fuel: u64) -> u64 {
    let thread = Thread { cursor, frame, machine, fuel };
    (machine.address, machine.base) = (thread.address() as Address, thread.base());
    // If it knew the result, the compiler would keep it across a call instead of jumping here.
    std::hint::black_box(fuel)
}
