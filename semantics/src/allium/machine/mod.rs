//! The state of a run.

mod describe;
pub mod show;
mod value;

use std::rc::Rc;

pub use value::{Address, Value};

use super::rules;
use super::statics::{
    ConversionId, ExpressionId, FunctionId, PlaceId, Program, StatementId, TypeId, VariableId,
};
use crate::kernel::{Context, Field, Handle, Heap, Machine, Sources, Span, Step, Table, Trace};

/// The whole state.
#[derive(Default)]
pub struct State {
    pub program: Rc<Program>,
    pub control: Control,
    /// `K`, innermost last.
    pub frames: Vec<Frame>,
    /// `ρ`, by variable. A call saves and restores the entries that its function owns.
    pub cells: Vec<Option<Handle>>,
    /// `σ`.
    pub heap: Heap<Value>,
    /// The functions whose bodies are running, innermost last.
    pub running: Vec<FunctionId>,
    /// The target of an assignment or argument that was located last.
    pub target: Option<Rc<Address>>,
    /// The number that the running formula converts.
    pub source: Option<Value>,
}

/// What the next step works on.
#[derive(Default)]
pub enum Control {
    /// `s ▷ K`.
    Execute(StatementId),
    /// `e ▷ K`.
    Evaluate(ExpressionId),
    /// `&p ▷ K`.
    Locate(PlaceId),
    /// `v ◁ K`, with the type of `v` for traces.
    Return(Value, TypeId),
    /// `done ◁ K`.
    #[default]
    Done,
    /// `break ↑ K`.
    Break,
    /// `continue ↑ K`.
    Continue,
}

/// A computation with a hole.
pub enum Frame {
    /// The statements of a block from a position on.
    Rest(StatementId, usize),
    /// A statement that waits for the value of its expression.
    Statement(StatementId),
    /// A loop or `switch` whose body is running.
    Body(StatementId),
    /// A loop whose update is running.
    Update(StatementId),
    /// A call that waits for the place or the value of an argument, its body, or a result.
    Call(Phase, Box<Call>),
    /// An expression that waits for its first operand or its place.
    First(ExpressionId),
    /// An expression that has its first operand and waits for the second.
    Second(ExpressionId, Value),
    /// A list that has these items.
    Items(ExpressionId, Vec<Value>),
    /// A place that waits for its whole, its reference or its value.
    Place(PlaceId),
    /// An element that has the address of its array and waits for its index.
    Index(PlaceId, Rc<Address>),
    /// A variable that waits for its default, and then for this place to be located again.
    Default(VariableId, PlaceId),
    /// A conversion that waits for its operand.
    Convert(Converting),
    /// A conversion that waits for the value of its formula.
    Narrow(Converting),
    /// A conversion of a whole that has these parts of its result.
    Parts(Converting, Box<(Value, Vec<Value>)>),
    /// A check against the bounds of a type, for an expression.
    Check(ExpressionId, TypeId),
}

/// A conversion at work for an expression.
#[derive(Clone, Copy)]
pub struct Converting {
    pub at: ExpressionId,
    pub conversion: ConversionId,
    pub is_checked: bool,
}

#[derive(Clone, Copy)]
pub enum Phase {
    Locating,
    Passing,
    Running,
    CopyingBack,
}

/// One call, from its first argument to its last result.
pub struct Call {
    pub statement: StatementId,
    pub function: FunctionId,
    /// The values of the arguments so far.
    pub values: Vec<Value>,
    /// Each result that is still to be copied back, and where to. The next one is last.
    pub results: Vec<(Rc<Address>, ExpressionId)>,
    /// The cells that the function's variables had before the call.
    pub saved: Vec<Option<Handle>>,
}

impl State {
    /// Begins the main block of a program, which may extend the one that ran before.
    pub fn start(&mut self, program: Program) {
        self.cells.resize(program.variables.len(), None);
        (self.frames, self.running) = Default::default();
        self.control = Control::Execute(program.main);
        self.program = Rc::new(program);
        // What a failed piece left behind must not count against this one's memory.
        self.collect();
    }

    /// `s ▷ frame · K`.
    pub fn execute(&mut self, statement: StatementId, frame: Frame) {
        self.frames.push(frame);
        self.control = Control::Execute(statement);
    }

    /// `e ▷ frame · K`.
    pub fn evaluate(&mut self, expression: ExpressionId, frame: Frame) {
        self.frames.push(frame);
        self.control = Control::Evaluate(expression);
    }

    /// `&p ▷ frame · K`.
    pub fn locate(&mut self, place: PlaceId, frame: Frame) {
        self.frames.push(frame);
        self.control = Control::Locate(place);
    }

    /// `v ◁ K`, where `v` is the value of `expression`.
    pub fn give(&mut self, value: Value, expression: ExpressionId) {
        self.control = Control::Return(value, self.program[expression].of);
    }

    /// `@a ◁ K`.
    pub fn give_address(&mut self, address: Rc<Address>) {
        self.control = Control::Return(Value::Reference(address), TypeId::REF);
    }

    /// `ρ(x)`.
    pub fn cell(&mut self, variable: VariableId) -> &mut Option<Handle> {
        &mut self.cells[variable.0 as usize]
    }

    /// Gives a variable a fresh cell.
    pub fn bind(&mut self, variable: VariableId, value: Value) {
        *self.cell(variable) = Some(self.heap.allocate(value));
    }

    /// `σ(@a)`, unless an array on the way has become too short.
    pub fn fetch(&self, address: &Address) -> Option<&Value> {
        let whole = &self.heap[address.cell];
        address.path.iter().try_fold(whole, |whole, position| whole.items().get(*position))
    }

    /// The value at a path, no longer shared with any copy of the values around it.
    pub fn fetch_mut(&mut self, cell: Handle, path: &[usize]) -> Option<&mut Value> {
        let (mut whole, mut copied) = (&self.heap[cell], 0);
        for position in path {
            if matches!(whole, Value::Parts(parts) if copied > 0 || value::is_shared(parts)) {
                copied += size_of_val(whole.items());
            }
            whole = whole.items().get(*position)?;
        }
        self.heap.grew(copied);
        path.iter().try_fold(&mut self.heap[cell], |whole, position| match whole {
            Value::Parts(parts) => Rc::make_mut(parts).items.get_mut(*position),
            _ => None,
        })
    }

    /// A tuple or array, which the collector is told of.
    pub fn build(&mut self, items: Vec<Value>, of: TypeId) -> Value {
        self.heap.grew(size_of_val(&items[..]));
        Value::parts(items, &self.program[of])
    }

    fn collect(&mut self) {
        let mut roots: Vec<_> = self.cells.iter().flatten().copied().collect();
        roots.extend(self.target.iter().map(|address| address.cell));
        if let Control::Return(value, _) = &self.control {
            value.trace(&mut roots);
        }
        self.frames.iter().for_each(|frame| frame.trace(&mut roots));
        self.heap.collect(roots, size_of_val(&self.frames[..]) + size_of_val(&self.cells[..]));
    }
}

impl Trace for Frame {
    fn trace(&self, found: &mut Vec<Handle>) {
        let mut trace = |values: &[Value]| values.iter().for_each(|value| value.trace(found));
        match self {
            Self::Second(_, value) => value.trace(found),
            Self::Items(_, values) => trace(values),
            Self::Index(_, address) => found.push(address.cell),
            Self::Parts(_, parts) => {
                trace(&parts.1);
                parts.0.trace(found);
            }
            Self::Call(_, call) => {
                trace(&call.values);
                found.extend(call.results.iter().map(|(address, _)| address.cell));
                found.extend(call.saved.iter().flatten());
            }
            _ => {}
        }
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        matches!(self.control, Control::Done) && self.frames.is_empty()
    }

    fn step(&mut self, context: &mut Context) -> Step {
        if self.heap.wants_collection() {
            self.collect();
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
        vec![describe::variables(self)]
    }
}
