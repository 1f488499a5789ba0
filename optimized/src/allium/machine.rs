//! The loop over the common instructions.

use std::rc::Rc;

use conform_semantics::allium::statics::Program;
use conform_semantics::kernel::{Context, Heap, Limit, Stop};

use super::code::{Code, Instruction, Label, Register};
use super::value::{Part, Value};

/// The words that a call can name.
const WINDOW: usize = 1 << Register::BITS;
/// The most steps between two looks at the limits.
const BATCH: u64 = 4096;

/// Where a call goes back to, and how far below the callee's its frame starts.
struct Caller {
    label: Label,
    words: Register,
    slots: u32,
}

pub struct Machine<'run, 'host> {
    pub program: &'run Program,
    pub code: &'run Code,
    pub context: &'run mut Context<'host>,
    pub words: Vec<u64>,
    pub values: Vec<Value>,
    /// Where the current call's words and values start.
    pub base: usize,
    pub value_base: usize,
    /// The variables that references point to.
    pub cells: Heap<Value>,
    /// The memory that was in use when the last of them was made.
    pub memory_at_last_cell: usize,
    pub next: usize,
    callers: Vec<Caller>,
    /// The steps until the limits are next looked at.
    fuel: u64,
}

/// Why the inner loop has stopped. `next` is then past the instruction at hand.
enum Pause {
    Perform(u32),
    Fail,
    Refuel,
    /// A call needs longer stacks.
    Grow(u32),
    Halt,
}

fn divide(left: u64, right: u64) -> (u64, u64) {
    // Most processors divide 32 bits much faster.
    match (u32::try_from(left), u32::try_from(right)) {
        (Ok(left), Ok(right @ 1..)) => ((left / right).into(), (left % right).into()),
        _ => (left.checked_div(right).unwrap_or(0), left.checked_rem(right).unwrap_or(0)),
    }
}

impl<'run, 'host> Machine<'run, 'host> {
    pub fn new(
        program: &'run Program,
        code: &'run Code,
        context: &'run mut Context<'host>,
    ) -> Self {
        let main = code.routines[program.functions.len()];
        Self {
            program,
            code,
            memory_at_last_cell: context.host.memory_in_use(),
            context,
            words: vec![0; WINDOW + 1024],
            values: vec![Value::Null; main.slots as usize],
            base: 0,
            value_base: 0,
            cells: Heap::default(),
            next: main.entry as usize,
            callers: Vec::new(),
            fuel: 0,
        }
    }

    pub fn run(&mut self) -> Result<(), Stop> {
        self.refuel()?;
        loop {
            match self.race() {
                Pause::Perform(operation) => self.perform(operation)?,
                Pause::Fail => return Err(self.failure()),
                Pause::Refuel => self.refuel()?,
                Pause::Grow(slots) => {
                    if self.words.len() < self.base + WINDOW {
                        self.context.reserve(size_of_val(&self.words[..]))?;
                        self.words.resize(2 * self.words.len(), 0);
                    }
                    self.values.resize(
                        self.values.len().max(self.value_base + slots as usize),
                        Value::Null,
                    );
                    self.context.reserve(0)?;
                }
                Pause::Halt => return Ok(()),
            }
        }
    }

    fn refuel(&mut self) -> Result<(), Limit> {
        let most = self.context.limits.steps.unwrap_or(u64::MAX);
        self.fuel = BATCH.min(most - self.context.steps);
        self.context.steps += self.fuel;
        if self.fuel == 0 { Err(Limit::Steps(most)) } else { self.context.reserve(0) }
    }

    /// Runs instructions for as long as they need nothing but the registers. Inlined among the slow
    /// paths, it would keep its state in memory.
    #[inline(never)]
    fn race(&mut self) -> Pause {
        let (instructions, mut next, mut fuel) =
            (&self.code.instructions[..], self.next, self.fuel);
        let pause = 'frame: loop {
            let (globals, frame) = self.words.split_at_mut(self.base);
            let Some(words) = frame.first_chunk_mut::<WINDOW>() else { break Pause::Grow(0) };
            macro_rules! word {
                ($register:expr) => {
                    words[usize::from($register)]
                };
            }
            macro_rules! whole {
                ($register:expr) => {
                    word!($register) as i64
                };
            }
            macro_rules! decimal {
                ($register:expr) => {
                    f64::from_bits(word!($register))
                };
            }
            macro_rules! give {
                ($to:expr, $result:expr) => {
                    match $result {
                        Some(result) => word!($to) = result as u64,
                        None => break 'frame Pause::Fail,
                    }
                };
            }
            macro_rules! finite {
                ($to:expr, $result:expr) => {
                    give!($to, Some($result).filter(|it: &f64| it.is_finite()).map(f64::to_bits))
                };
            }
            macro_rules! jump {
                ($label:expr, $test:expr) => {
                    if $test {
                        (next, fuel) = ($label as usize, fuel - 1);
                        if fuel == 0 {
                            break 'frame Pause::Refuel;
                        }
                    }
                };
            }
            loop {
                next += 1;
                match instructions[next - 1] {
                    Instruction::Constant(to, word) => word!(to) = word,
                    Instruction::Move(to, from) => word!(to) = word!(from),
                    Instruction::GetGlobal(to, from) => word!(to) = globals[usize::from(from)],
                    Instruction::SetGlobal(to, from) => globals[usize::from(to)] = word!(from),
                    Instruction::SwapGlobal(global, own) => {
                        std::mem::swap(&mut globals[usize::from(global)], &mut word!(own))
                    }
                    Instruction::Add(to, x, y) => give!(to, whole!(x).checked_add(whole!(y))),
                    Instruction::AddConstant(to, x, y) => give!(to, whole!(x).checked_add(y)),
                    Instruction::Subtract(to, x, y) => give!(to, whole!(x).checked_sub(whole!(y))),
                    Instruction::Multiply(to, x, y) => give!(to, whole!(x).checked_mul(whole!(y))),
                    Instruction::Divide(to, x, y) => give!(to, whole!(x).checked_div(whole!(y))),
                    Instruction::Remainder(to, x, y) => {
                        give!(to, (word!(y) != 0).then(|| whole!(x).wrapping_rem(whole!(y))))
                    }
                    Instruction::AddTrusted(to, x, y) => {
                        word!(to) = word!(x).wrapping_add(word!(y))
                    }
                    Instruction::SubtractTrusted(to, x, y) => {
                        word!(to) = word!(x).wrapping_sub(word!(y))
                    }
                    Instruction::MultiplyTrusted(to, x, y) => {
                        word!(to) = word!(x).wrapping_mul(word!(y))
                    }
                    Instruction::DivideTrusted(to, x, y) => {
                        word!(to) = divide(word!(x), word!(y)).0
                    }
                    Instruction::RemainderTrusted(to, x, y) => {
                        word!(to) = divide(word!(x), word!(y)).1
                    }
                    Instruction::AddDecimal(to, x, y) => finite!(to, decimal!(x) + decimal!(y)),
                    Instruction::SubtractDecimal(to, x, y) => {
                        finite!(to, decimal!(x) - decimal!(y))
                    }
                    Instruction::MultiplyDecimal(to, x, y) => {
                        finite!(to, decimal!(x) * decimal!(y))
                    }
                    Instruction::DivideDecimal(to, x, y) => finite!(to, decimal!(x) / decimal!(y)),
                    Instruction::RemainderDecimal(to, x, y) => {
                        finite!(to, decimal!(x) % decimal!(y))
                    }
                    Instruction::NegateDecimal(to, x) => word!(to) = (-decimal!(x)).to_bits(),
                    Instruction::ToDecimal(to, x) => word!(to) = (whole!(x) as f64).to_bits(),
                    Instruction::Within(x, low, high, _)
                        if (low.into()..=high.into()).contains(&whole!(x)) => {}
                    Instruction::Ascii(x) if word!(x) < 128 => {}
                    Instruction::Within(..) | Instruction::Ascii(_) => break 'frame Pause::Fail,
                    Instruction::GetElement(to, array, index) => match &self.values
                        [array.position(self.value_base)]
                    {
                        Value::Words(array) => give!(to, array.get(word!(index) as usize).copied()),
                        tuple => {
                            give!(to, Part::Value(tuple).get(word!(index) as usize).map(Part::word))
                        }
                    },
                    Instruction::SetElement(array, index, from, otherwise) => {
                        if let Value::Words(array) =
                            &mut self.values[array.position(self.value_base)]
                            && let Some(element) =
                                Rc::get_mut(array).and_then(|it| it.get_mut(word!(index) as usize))
                        {
                            *element = word!(from);
                        } else {
                            break 'frame Pause::Perform(otherwise);
                        }
                    }
                    Instruction::Size(to, array) => {
                        word!(to) = Part::Value(&self.values[array.position(self.value_base)])
                            .length() as u64
                    }
                    Instruction::Jump(label) => jump!(label, true),
                    Instruction::IfLess(label, x, y) => jump!(label, whole!(x) < whole!(y)),
                    Instruction::IfAtMost(label, x, y) => jump!(label, whole!(x) <= whole!(y)),
                    Instruction::IfEqual(label, x, y) => jump!(label, word!(x) == word!(y)),
                    Instruction::IfUnequal(label, x, y) => jump!(label, word!(x) != word!(y)),
                    Instruction::IfBelow(label, x, y) => jump!(label, whole!(x) < y),
                    Instruction::IfAbove(label, x, y) => jump!(label, whole!(x) > y),
                    Instruction::IfIs(label, x, y) => jump!(label, whole!(x) == y),
                    Instruction::IfIsNot(label, x, y) => jump!(label, whole!(x) != y),
                    Instruction::IfLessDecimal(label, x, y) => {
                        jump!(label, decimal!(x) < decimal!(y))
                    }
                    Instruction::IfAtMostDecimal(label, x, y) => {
                        jump!(label, decimal!(x) <= decimal!(y))
                    }
                    Instruction::IfEqualDecimal(label, x, y) => {
                        jump!(label, decimal!(x) == decimal!(y))
                    }
                    Instruction::IfUnequalDecimal(label, x, y) => {
                        jump!(label, decimal!(x) != decimal!(y))
                    }
                    Instruction::Advance(label, counter, step, limit) => {
                        give!(counter, whole!(counter).checked_add(whole!(step)));
                        jump!(label, whole!(counter) < whole!(limit));
                    }
                    Instruction::Call(routine, words, slots) => {
                        let routine = self.code.routines[routine as usize];
                        self.callers.push(Caller { label: next as Label, words, slots });
                        self.base += usize::from(words);
                        self.value_base += slots as usize;
                        next = routine.entry as usize;
                        if self.values.len() < self.value_base + routine.slots as usize {
                            break 'frame Pause::Grow(routine.slots);
                        }
                        jump!(next, true);
                        continue 'frame;
                    }
                    Instruction::Return(first, end) => {
                        if first < end {
                            self.values[self.value_base..][first as usize..end as usize]
                                .fill(Value::Null);
                        }
                        let Some(caller) = self.callers.pop() else { break 'frame Pause::Halt };
                        self.base -= usize::from(caller.words);
                        self.value_base -= caller.slots as usize;
                        next = caller.label as usize;
                        continue 'frame;
                    }
                    Instruction::Perform(operation) => break 'frame Pause::Perform(operation),
                    Instruction::Halt => break 'frame Pause::Halt,
                }
            }
        };
        (self.next, self.fuel) = (next, fuel);
        pause
    }
}
