//! The state of a run.

mod describe;
mod store;
mod variables;

use std::collections::BTreeMap;

pub use store::{Cell, Closure, FALSE, NIL, Store, Value};
pub use variables::Local;

use super::library::{Runtime, Scope};
use super::statics::{
    self, Body, Expression, For, Foreach, Function, Handler, Id, Import, Operation, Place, Program,
    Run, Slot, Unit,
};
use super::{rules, syntax};
use crate::kernel::{Context, Field, FileId, Handle, Machine, Sources, Span, Step, Stop, Table};

/// The expression that a frame or an error belongs to.
pub type Site = Id<Expression>;

/// The whole state.
#[derive(Default)]
pub struct State {
    pub program: Program,
    pub control: Control,
    /// `K`, innermost last.
    pub frames: Vec<Frame>,
    /// The values that the [`Frame::Operands`] of `K` have gathered.
    pub operands: Vec<Value>,
    /// The number of [`Frame::Catch`] and [`Frame::Finally`] in `K`.
    pub tries: usize,
    /// The running function.
    pub activation: Activation,
    /// The slots of every activation. Those of the running one are `ρ`.
    pub locals: Vec<Local>,
    /// `G`.
    pub globals: Vec<Option<Value>>,
    /// The value of each constant that has been evaluated.
    pub constants: Vec<Option<Value>>,
    /// The files that have started to run, by name.
    pub files: BTreeMap<String, File>,
    pub store: Store,
}

/// What the next step works on.
#[derive(Clone, Copy)]
pub enum Control {
    /// `e ▷ K`.
    Evaluate(Site),
    /// `v ◁ K`.
    Return(Value),
    /// `x ↑ K`.
    Leave(Exit),
}

impl Default for Control {
    fn default() -> Self {
        Self::Return(NIL)
    }
}

/// A way to leave a form before its end.
#[derive(Clone, Copy)]
pub enum Exit {
    Break(Value),
    Continue,
    Return(Value),
    Throw(Thrown),
}

/// An exception, and where it was thrown.
#[derive(Clone, Copy)]
pub struct Thrown {
    pub exception: Handle,
    pub site: Site,
}

/// One run of a function or a file.
#[derive(Clone, Copy, Default)]
pub struct Activation {
    pub function: Option<Id<Function>>,
    pub closure: Option<Handle>,
    /// Where its slots start among the locals.
    pub base: usize,
}

#[derive(Clone, Copy)]
pub struct File {
    pub scope: Scope,
    pub is_running: bool,
}

/// A computation with a hole.
#[derive(Clone, Copy)]
pub enum Frame {
    /// `(op vs □ es)`. The values `vs` are the operands from `base` on.
    Operands { site: Site, operation: Operation, base: u32, rest: Run<Expression> },
    /// `□; es`.
    Sequence(Body),
    /// `(set x □)`.
    Assign(Site, Place),
    /// `(x □)` in a let*.
    Bind(Site, Slot),
    /// `(if □ a [b])`.
    If(Site, Option<Site>),
    /// `(and □ b)`.
    And(Site),
    /// `(or □ b)`.
    Or(Site),
    /// `(or false □)`.
    OrLast,
    /// `call □`, with the caller.
    Call(Activation),
    /// `(loop □)`.
    Loop(Body),
    /// `(for … □ …)`.
    For(Id<For>, Phase),
    /// `(foreach (x □) …)`.
    ForeachSequence(Id<Foreach>),
    /// `(foreach … □)`, at the element `index` of a sequence or at the First of a cell.
    Foreach { foreach: Id<Foreach>, over: Handle, index: usize },
    /// `(try □ (catch …)…)`.
    Catch(Run<Handler>),
    /// `(catch (x □) …)`, with the clauses after it.
    CatchType { handler: Id<Handler>, rest: Run<Handler>, thrown: Thrown },
    /// `(try □ (finally …))`.
    Finally(Body),
    /// `(finally □)`, with the value to give afterwards.
    ThenGive(Value),
    /// `(finally □)`, with the exit to go on with afterwards.
    ThenLeave(Exit),
    /// `(import □ …)`.
    Import(Site, Id<Import>),
    /// `file □`, with the importer.
    File(Scope, Activation),
}

/// The part of a `for` that is running.
#[derive(Clone, Copy)]
pub enum Phase {
    Test,
    Body,
    Steps,
}

impl State {
    /// Checks a text and makes it the only thing to run. If it is rejected, nothing changes.
    pub fn start(&mut self, file: FileId, scope: Scope, context: &mut Context) -> Result<(), Stop> {
        let unit =
            statics::check(&syntax::read(file, context)?, scope, &mut self.program, context)?;
        // A runaway recursion leaves these huge, so they are replaced and not just emptied.
        (self.frames, self.operands, self.locals, self.tries) = Default::default();
        self.enter_file(&unit, context);
        self.collect_garbage();
        Ok(())
    }

    pub fn enter_file(&mut self, unit: &Unit, context: &mut Context) {
        for symbol in &unit.symbols {
            self.store.interned_mut().symbols.intern(symbol, context);
        }
        self.add_globals();
        self.constants.resize(self.program.constants.items().len(), None);
        self.enter(unit.function, None, &[]);
    }

    /// Runs a function's body with new slots.
    #[inline]
    pub fn enter(&mut self, function: Id<Function>, closure: Option<Handle>, arguments: &[Value]) {
        let (Function { variables, body, .. }, base) =
            (&self.program.functions[function], self.locals.len());
        self.locals.extend(arguments.iter().map(|argument| Local::Own(*argument)));
        self.locals.resize(base + variables.len(), Local::Own(NIL));
        self.activation = Activation { function: Some(function), closure, base };
        self.run(*body);
    }

    /// Drops the running activation for the one that started it.
    pub fn resume(&mut self, caller: Activation) {
        self.locals.truncate(self.activation.base);
        self.activation = caller;
    }

    /// `e ▷ frame · K`.
    #[inline]
    pub fn evaluate(&mut self, expression: Site, frame: Frame) {
        self.frames.push(frame);
        self.control = Control::Evaluate(expression);
    }

    /// `es ▷ K`.
    #[inline]
    pub fn run(&mut self, mut body: Body) {
        match body.next() {
            None => self.give(NIL),
            Some(last) if body.is_empty() => self.control = Control::Evaluate(last),
            Some(first) => self.evaluate(first, Frame::Sequence(body)),
        }
    }

    /// `es ▷ frame · K`.
    pub fn run_in(&mut self, body: Body, frame: Frame) {
        self.frames.push(frame);
        self.run(body);
    }

    /// `v ◁ K`.
    #[inline]
    pub fn give(&mut self, value: impl Into<Value>) {
        self.control = Control::Return(value.into());
    }

    pub fn span(&self, site: Site) -> Span {
        self.program.expressions[site].span
    }

    #[cold]
    fn collect_garbage(&mut self) {
        let mut roots: Vec<_> = self.frames.iter().filter_map(|frame| frame.handle()).collect();
        roots.extend(self.activation.closure);
        roots.extend(match self.control {
            Control::Evaluate(_) => None,
            Control::Return(value) => value.handle(),
            Control::Leave(exit) => exit.handle(),
        });
        roots.extend(self.locals.iter().filter_map(|local| match *local {
            Local::Own(value) => value.handle(),
            Local::Shared(cell) => Some(cell),
        }));
        let lasting = self.globals.iter().chain(&self.constants).flatten();
        let values = lasting.chain(&self.operands).chain(self.store.literals.values());
        roots.extend(values.filter_map(|value| value.handle()));
        let values =
            self.locals.len() + self.operands.len() + self.globals.len() + self.constants.len();
        self.store.heap.collect(roots, size_of_val(&self.frames[..]) + values * size_of::<Value>());
    }
}

impl Exit {
    fn handle(self) -> Option<Handle> {
        match self {
            Self::Break(value) | Self::Return(value) => value.handle(),
            Self::Throw(thrown) => Some(thrown.exception),
            Self::Continue => None,
        }
    }
}

impl Frame {
    fn handle(self) -> Option<Handle> {
        match self {
            Self::Call(caller) | Self::File(_, caller) => caller.closure,
            Self::Foreach { over, .. } => Some(over),
            Self::CatchType { thrown, .. } => Some(thrown.exception),
            Self::ThenGive(value) => value.handle(),
            Self::ThenLeave(exit) => exit.handle(),
            _ => None,
        }
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        self.frames.is_empty() && matches!(self.control, Control::Return(_))
    }

    fn step(&mut self, context: &mut Context) -> Step {
        if self.store.heap.wants_collection() {
            self.collect_garbage();
        }
        rules::step(self, context)
    }

    fn position(&self) -> Option<Span> {
        describe::position(self)
    }

    fn describe(&self, sources: &Sources) -> Vec<Field> {
        describe::fields(self, sources)
    }

    fn tables(&self, _sources: &Sources) -> Vec<Table> {
        describe::tables(self)
    }
}
