//! What a rule may use besides the machine, and the record of what it used.

use std::sync::Arc;

use foldhash::HashSet;

use super::{
    Choice, FileError, FileId, Host, Limit, Limits, Question, Readings, Rule, Sources, Stop,
};

/// The memory that the trees and the code of a byte of source may take, on top of the limit.
const CODE_PER_BYTE: usize = 128;

/// The surroundings of one run.
pub struct Context<'host> {
    /// Output, files, the clock and the store. Print with [`Self::print`], which keeps the limit.
    pub host: &'host mut dyn Host,
    /// The bounds of the run.
    pub limits: Limits,
    /// The steps taken so far, counted by whoever drives the machine.
    pub steps: u64,
    readings: Readings,
    asked: Vec<&'static Question>,
    met: HashSet<&'static Rule>,
    sources: Sources,
    printed: usize,
    memory_before: usize,
    /// The bytes of all sources so far, up to those of the largest that there may be.
    source_bytes: usize,
}

impl<'host> Context<'host> {
    /// A context for a run that has not started.
    pub fn new(host: &'host mut dyn Host, limits: Limits, readings: Readings) -> Self {
        Self {
            memory_before: host.memory_in_use(),
            source_bytes: 0,
            host,
            limits,
            steps: 0,
            readings,
            asked: Vec::new(),
            met: HashSet::default(),
            sources: Sources::default(),
            printed: 0,
        }
    }

    /// The reading in force for a question, which the run now depends on.
    ///
    /// Ask only where the readings part ways: each question asked multiplies the runs needed to
    /// list a program's outcomes.
    #[inline]
    pub fn ask<C: Choice>(&mut self) -> C {
        let question = C::question();
        if !self.asked.contains(&question) {
            self.asked.push(question);
        }
        self.peek()
    }

    /// The reading in force, without the run depending on it. It is only for bookkeeping that
    /// cannot change the outcome before the question is asked.
    #[inline]
    pub fn peek<C: Choice>(&self) -> C {
        C::ALL[self.readings.chosen(C::question()).unwrap_or(0)]
    }

    /// The questions asked so far, in the order of their first asking.
    pub fn asked(&self) -> &[&'static Question] {
        &self.asked
    }

    /// The readings that were chosen for this run.
    pub fn readings(&self) -> &Readings {
        &self.readings
    }

    /// Records that the program meets a static rule.
    pub fn meet(&mut self, rule: &'static Rule) {
        self.met.insert(rule);
    }

    /// The static rules met so far, in no order.
    pub fn met(&self) -> impl Iterator<Item = &'static Rule> + '_ {
        self.met.iter().copied()
    }

    /// Writes to the program's standard output.
    pub fn print(&mut self, text: &str) -> Result<(), Stop> {
        self.printed += text.len();
        match self.limits.output {
            Some(limit) if self.printed > limit => Err(Limit::Output(limit).into()),
            _ => self.host.write(text),
        }
    }

    /// Prints and empties a text that is being built, once it is long. Shared parts can make the
    /// text of a value far larger than the memory limit.
    #[inline]
    pub fn print_if_long(&mut self, text: &mut String) -> Result<(), Stop> {
        if text.len() > 1 << 16 { self.print(&std::mem::take(text)) } else { Ok(()) }
    }

    /// Checks that `bytes` more fit in memory. Memory is also checked between steps, so only a
    /// rule that can allocate far more than it was given needs this.
    #[inline]
    pub fn reserve(&self, bytes: usize) -> Result<(), Limit> {
        let uncounted = self.memory_before.saturating_add(self.source_bytes * CODE_PER_BYTE);
        let in_use = self.host.memory_in_use().saturating_sub(uncounted);
        if in_use.saturating_add(bytes) > self.limits.memory {
            return Err(Limit::Memory(self.limits.memory));
        }
        Ok(())
    }

    /// The same, for some runs of items of type `T`.
    #[inline]
    pub fn reserve_items<T>(&self, lengths: impl IntoIterator<Item = usize>) -> Result<(), Limit> {
        let items = lengths.into_iter().fold(0, usize::saturating_add);
        self.reserve(items.saturating_mul(size_of::<T>()))
    }

    /// Adds a text to the run's sources, with CRLF read as LF.
    pub fn add_source(&mut self, name: &str, text: &str) -> Result<FileId, Limit> {
        if text.len() > Limits::SOURCE {
            return Err(Limit::Source);
        }
        self.source_bytes = Limits::SOURCE.min(self.source_bytes + text.len());
        Ok(self.sources.add(name, text))
    }

    /// Reads a file from the host into the run's sources. The inner error is the program's to
    /// report; the outer one ends the run.
    pub fn load_source(&mut self, path: &str) -> Result<Result<FileId, FileError>, Limit> {
        match self.host.read_file(path) {
            Ok(text) => self.add_source(path, &text).map(Ok),
            Err(FileError::TooLarge) => Err(Limit::Source),
            Err(error) => Ok(Err(error)),
        }
    }

    /// The text of a source.
    pub fn text(&self, file: FileId) -> Arc<str> {
        self.sources.get(file).map(|source| source.text.clone()).unwrap_or_default()
    }

    /// Every text read so far.
    pub fn sources(&self) -> &Sources {
        &self.sources
    }

    /// Ends the run, keeping its texts so that its error can be shown.
    pub fn into_sources(self) -> Sources {
        self.sources
    }
}
