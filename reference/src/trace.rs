//! A run, step by step.

use conform_semantics::kernel::{
    Context, Diagram, Field, Location, Machine, Rule, Span, Stop, Table,
};

use crate::Observer;

/// One step: the state that it started from and the rule that fired.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct TraceStep {
    /// From 1.
    pub number: u64,
    /// The rule that fired.
    pub rule: &'static Rule,
    /// The source text that it worked on.
    pub span: Option<Span>,
    /// Where that text starts.
    pub location: Option<Location>,
    /// The state before the step.
    pub state: Vec<Field>,
    /// The tables before the step, if they were asked for.
    pub tables: Vec<Table>,
}

/// An observer that hands each step to a function.
pub struct Tracer<Sink> {
    with_tables: bool,
    sink: Sink,
    diagrams: Vec<Diagram>,
    pending: (Option<Span>, Vec<Field>, Vec<Table>),
}

impl<Sink: FnMut(TraceStep) -> Result<(), Stop>> Tracer<Sink> {
    /// A tracer. Tables cost time in proportion to the state, so they are optional.
    pub fn new(with_tables: bool, sink: Sink) -> Self {
        Self { with_tables, sink, diagrams: Vec::new(), pending: Default::default() }
    }

    /// The program as pictures, if its language draws any.
    pub fn into_diagrams(self) -> Vec<Diagram> {
        self.diagrams
    }
}

impl<Sink: FnMut(TraceStep) -> Result<(), Stop>> Observer for Tracer<Sink> {
    fn before(&mut self, machine: &dyn Machine, context: &Context) -> Result<(), Stop> {
        if context.steps == 0 {
            self.diagrams = machine.diagrams();
        }
        let sources = context.sources();
        let tables = if self.with_tables { machine.tables(sources) } else { Vec::new() };
        self.pending = (machine.position(), machine.describe(sources), tables);
        Ok(())
    }

    fn after(&mut self, rule: &'static Rule, context: &Context) -> Result<(), Stop> {
        let (span, state, tables) = std::mem::take(&mut self.pending);
        let location = span.and_then(|span| context.sources().locate(span));
        (self.sink)(TraceStep { number: context.steps, rule, span, location, state, tables })
    }
}
