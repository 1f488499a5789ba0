//! The state of a run.

mod describe;
mod memory;
mod session;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

pub use memory::{Binding, Change};

use super::effort::Effort;
use super::pattern::{Pattern, Purpose};
use super::statics::Program;
use super::syntax::{Item, Name, Statement};
use super::{Text, rules};
use crate::kernel::{Context, Field, Limit, Machine, Sources, Span, Step, Table};

/// Variables by key. A call shares its caller's flow until it writes to it.
pub type Flow = imbl::HashMap<Text, Rc<Binding>>;

/// The whole state, apart from the store.
#[derive(Default)]
pub struct State {
    pub control: Control,
    /// The program call that is running.
    pub current: Call,
    /// `K`, innermost last.
    pub callers: Vec<Call>,
    /// The names to print at the end.
    pub scope: Vec<Name>,
    /// For each stored variable that a `unique` has set aside, what callees see in its place,
    /// innermost last. The store itself keeps the variable, so no failure can lose it.
    pub stand_ins: HashMap<Text, Vec<Rc<Binding>>>,
    /// The programs read so far, by path.
    pub programs: HashMap<String, Rc<Program>>,
    /// Patterns that were compiled lately.
    pub patterns: HashMap<(Text, Purpose, bool), Rc<Pattern>>,
    pub effort: Effort,
    /// Whether the program comes a piece at a time.
    pub is_interactive: bool,
}

/// What the next step works on.
#[derive(Default)]
pub enum Control {
    /// The input is still to be taken in.
    Input(Vec<Item>),
    /// The current call: its loop if it is in one, or else its next statement.
    Proceed,
    /// The output has been printed.
    #[default]
    Done,
}

/// One run of one program.
#[derive(Default)]
pub struct Call {
    pub program: Rc<Program>,
    /// The position of the next statement.
    pub next: usize,
    /// `φ`, without the unique variables.
    pub flow: Flow,
    /// The keys that the call or its callees have written, in the flow or in the store.
    pub written: HashSet<Text>,
    /// The unique variables.
    pub private: HashMap<Text, Rc<Binding>>,
    /// The keys for which this call has put up a stand-in.
    pub set_aside: HashSet<Text>,
    /// Where `return` goes.
    pub comeback: Option<usize>,
    /// The places that later jumps overwrote. Only a stack of callers needs them all; under the
    /// other reading it is enough to know that there was one.
    pub overwritten: Vec<usize>,
    /// The groups of the latest match.
    pub groups: Vec<Text>,
    pub cycles: Option<Box<Loop>>,
}

/// A `foreach` or `for` that has started.
pub struct Loop {
    pub variable: Name,
    /// The values that are left.
    pub values: Box<dyn Iterator<Item = Text>>,
    /// The name of the program that is the body.
    pub body: Text,
}

impl Call {
    pub fn new(program: Rc<Program>, flow: Flow) -> Self {
        Self { program, flow, ..Self::default() }
    }

    /// The statement that the next step works on.
    pub fn statement(&self) -> Option<&Statement> {
        self.program.statements.get(self.next - usize::from(self.cycles.is_some()))
    }
}

impl State {
    pub fn new(program: Program, input: Vec<Item>) -> Self {
        let control = if input.is_empty() { Control::Proceed } else { Control::Input(input) };
        Self { control, current: Call::new(program.into(), Flow::new()), ..Self::default() }
    }

    /// Ends the current call and puts back what it has set aside, unless it is the top one.
    pub fn leave(&mut self) -> Option<Call> {
        let ended = std::mem::replace(&mut self.current, self.callers.pop()?);
        for key in &ended.set_aside {
            self.stand_ins.get_mut(key).and_then(Vec::pop);
        }
        Some(ended)
    }
}

/// All that a rule works with.
pub struct Run<'step, 'host> {
    pub state: &'step mut State,
    pub context: &'step mut Context<'host>,
    /// The text that an error would be blamed on.
    pub span: Span,
}

impl Run<'_, '_> {
    /// Accounts for going through this many slots.
    pub fn handle(&mut self, slots: usize) -> Result<(), Limit> {
        self.state.effort.add(slots, self.context)
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        matches!(self.control, Control::Done)
    }

    fn step(&mut self, context: &mut Context) -> Step {
        let span = self.position().unwrap_or_default();
        rules::step(&mut Run { state: self, context, span })
    }

    fn position(&self) -> Option<Span> {
        match &self.control {
            Control::Input(items) => Some(items.first()?.span.to(items.last()?.span)),
            Control::Proceed => self.current.statement().map(|statement| statement.span),
            Control::Done => None,
        }
    }

    fn describe(&self, sources: &Sources) -> Vec<Field> {
        describe::fields(self, sources)
    }

    fn tables(&self, _sources: &Sources) -> Vec<Table> {
        vec![describe::flow(self)]
    }
}
