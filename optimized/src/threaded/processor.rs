//! The state between two threads, and the count of steps.

use conform_semantics::kernel::{Context, Limit};

use super::thread::{self, Cell, WINDOW};

/// The most steps between two looks at the limits.
const BATCH: u64 = 256;

pub struct Processor<Value> {
    /// The frames of all calls.
    pub words: Vec<u64>,
    /// Whatever does not fit in a word.
    pub values: Vec<Value>,
    /// Where the current call's words and values start.
    pub base: usize,
    pub value_base: usize,
    /// The position of the next instruction.
    pub next: usize,
    /// The steps until the limits are next looked at.
    fuel: u64,
}

impl<Value> Processor<Value> {
    pub fn new(next: usize) -> Self {
        let words = vec![0; WINDOW + 1024];
        Self { words, values: Vec::new(), base: 0, value_base: 0, next, fuel: 0 }
    }

    /// Runs up to an instruction that the threaded code gives up. Gives its position, and moves past it.
    #[inline]
    pub fn run(&mut self, cells: &[Cell<Value>], context: &mut Context) -> Result<usize, Limit> {
        loop {
            self.fuel = thread::run(self, cells, self.fuel);
            if self.fuel > 0 {
                self.next += 1;
                return Ok(self.next - 1);
            }
            self.refuel(context)?;
        }
    }

    /// Counts a step that the machine takes by itself.
    #[inline]
    pub fn step(&mut self, context: &mut Context) -> Result<(), Limit> {
        if self.fuel == 0 {
            self.refuel(context)?;
        }
        self.fuel -= 1;
        Ok(())
    }

    fn refuel(&mut self, context: &mut Context) -> Result<(), Limit> {
        let most = context.limits.steps.unwrap_or(u64::MAX);
        self.fuel = (if cfg!(debug_assertions) { 32 } else { BATCH }).min(most - context.steps);
        context.steps += self.fuel;
        if self.fuel == 0 { Err(Limit::Steps(most)) } else { context.reserve(0) }
    }

    /// Makes room for a frame that starts this far above the current one.
    fn make_room(&mut self, distance: usize, context: &Context) -> Result<(), Limit> {
        while self.words.len() < self.base + distance + WINDOW {
            context.reserve(size_of_val(&self.words[..]))?;
            self.words.resize(2 * self.words.len(), 0);
        }
        Ok(())
    }

    /// Starts a frame this far above the current one. It will return to the next instruction.
    #[inline]
    pub fn call(
        &mut self,
        entry: usize,
        distance: usize,
        context: &mut Context,
    ) -> Result<(), Limit> {
        self.step(context)?;
        self.make_room(distance, context)?;
        self.base += distance;
        self.words[self.base + usize::from(thread::LINK)] = thread::link(self.next, distance);
        self.next = entry;
        Ok(())
    }

    /// Goes back to the caller.
    #[inline]
    pub fn leave(&mut self) {
        let (resume, distance) = thread::unlink(self.words[self.base + usize::from(thread::LINK)]);
        (self.next, self.base) = (resume, self.base - distance);
    }
}
