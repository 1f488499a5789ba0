//! The limits of a run that depend on the server around it: time, and the memory of all runs.

use std::cell::Cell;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Instant;

use conform_semantics::kernel::{FileError, Host, Stop, Store, Timestamp};

use super::Service;
use crate::host::StandardHost;

/// Memory is entered in the server's account in steps of this size. A run that stays below it is
/// never refused for what others hold.
const STEP: usize = 1 << 20;

/// What one request has taken from the server. Dropping it gives the memory back.
pub struct Allowance<'service> {
    service: &'service Service,
    started: Instant,
    memory_before: usize,
    entered: Cell<usize>,
    refusal: Cell<Option<Refusal>>,
}

/// Why the server ended a run.
#[derive(Clone, Copy)]
pub enum Refusal {
    Time,
    Memory,
    Stopping,
}

impl<'service> Allowance<'service> {
    pub fn new(service: &'service Service) -> Self {
        let (entered, refusal) = Default::default();
        let (started, memory_before) = (Instant::now(), crate::memory::in_use());
        Self { service, started, memory_before, entered, refusal }
    }

    pub fn refusal(&self) -> Option<Refusal> {
        self.refusal.get()
    }

    /// Brings the server's account up to date, and tells whether it is overdrawn by that.
    pub fn enter_memory(&self) -> bool {
        let held = crate::memory::in_use().saturating_sub(self.memory_before) / STEP * STEP;
        let entered = self.entered.replace(held);
        if held == entered {
            return false;
        }
        let change = held.wrapping_sub(entered);
        let total = self.service.memory_held.fetch_add(change, Relaxed).wrapping_add(change);
        held > entered && total > self.service.limits.total_memory
    }

    /// Whether the run must end. Reading the clock costs more than a step, so it is optional.
    fn refuses(&self, reads_clock: bool) -> bool {
        if self.enter_memory() {
            self.refusal.set(Some(Refusal::Memory));
        } else if reads_clock && self.started.elapsed() > self.service.limits.time {
            self.refusal.set(Some(Refusal::Time));
        } else if self.service.is_stopping.load(Relaxed) {
            self.refusal.set(Some(Refusal::Stopping));
        }
        self.refusal.get().is_some()
    }
}

impl Drop for Allowance<'_> {
    fn drop(&mut self) {
        self.service.memory_held.fetch_sub(self.entered.get(), Relaxed);
    }
}

/// A host that holds one run to its allowance.
pub struct Watched<'parts> {
    host: StandardHost<'parts>,
    allowance: &'parts Allowance<'parts>,
    /// How often the memory has been read.
    readings: Cell<u64>,
}

impl<'parts> Watched<'parts> {
    pub fn new(host: StandardHost<'parts>, allowance: &'parts Allowance<'parts>) -> Self {
        Self { host, allowance, readings: Cell::new(0) }
    }
}

impl Host for Watched<'_> {
    fn write(&mut self, text: &str) -> Result<(), Stop> {
        self.host.write(text)
    }

    fn read_file(&mut self, path: &str) -> Result<String, FileError> {
        self.host.read_file(path)
    }

    fn list_folder(&mut self, path: &str) -> Vec<String> {
        self.host.list_folder(path)
    }

    fn now(&mut self) -> Timestamp {
        self.host.now()
    }

    fn store(&mut self) -> &mut dyn Store {
        self.host.store()
    }

    /// Every engine asks this often, so a run is ended by leaving it no memory.
    fn memory_in_use(&self) -> usize {
        let earlier = self.readings.replace(self.readings.get() + 1);
        // The first reading is the one that the others are measured from, so it must be true.
        let is_refused = earlier > 0 && self.allowance.refuses(earlier.is_multiple_of(16));
        if is_refused { usize::MAX } else { self.host.memory_in_use() }
    }
}
