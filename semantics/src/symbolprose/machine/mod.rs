//! The state of a run.

mod describe;
mod list;
mod value;

pub use list::List;
pub use value::{Token, Value};

use super::rules;
use super::statics::{Edge, Graph, Program};
use super::syntax::Term;
use crate::kernel::{Context, Diagram, Field, Machine, Sources, Span, Step, Table};

/// The whole state.
pub struct State {
    pub program: Program,
    pub control: Control,
    /// The graph that is running.
    pub current: Activation,
    /// The activations that wait for a call, innermost last.
    pub callers: Vec<Activation>,
}

/// What the next step works on.
pub enum Control {
    /// `at n`: the node of the current place.
    Arrive,
    /// `try es`: the edges from the current place on.
    Try,
    /// `is → n`: the instructions from the current place on.
    Proceed,
    /// `e ▷ K`.
    Evaluate(usize),
    /// `v ◁ K`.
    Return(Value),
    /// The outermost graph has printed its result.
    Done,
}

/// One run of one graph.
pub struct Activation {
    pub graph: usize,
    /// `σ`.
    pub variables: Vec<Option<Value>>,
    pub place: Place,
    /// `K`, innermost last.
    pub frames: Vec<Frame>,
    /// The edges that were passed over for an earlier one that succeeded, latest last. Only going
    /// back needs them all; under the other reading it is enough to know that there is one.
    pub untried: Vec<Place>,
    /// The text that led to the current node.
    pub arrived_by: Span,
}

/// An instruction of an edge of a node.
#[derive(Clone, Copy, Default)]
pub struct Place {
    pub node: usize,
    pub edge: usize,
    pub instruction: usize,
}

/// A computation with a hole.
pub enum Frame {
    /// `(ASGN x □)`.
    Assign(usize),
    /// `(TEST □ e)`.
    TestLeft(usize),
    /// `(TEST v □)`.
    TestRight(Value),
    /// `(vs □ es)`, which may be a call.
    Items { expression: usize, values: Vec<Value> },
}

impl Activation {
    pub fn new(program: &Program, graph: usize, argument: Value) -> Self {
        let Graph { span, variables, .. } = &program.graphs[graph];
        let mut variables = vec![None; variables.len()];
        variables[Graph::PARAMS] = Some(argument);
        let place = Place { node: Graph::BEGIN, ..Place::default() };
        Self { graph, variables, place, frames: Vec::new(), untried: Vec::new(), arrived_by: *span }
    }
}

impl State {
    pub fn new(program: Program, input: &Term) -> Self {
        let current = Activation::new(&program, Program::MAIN, input.into());
        Self { program, control: Control::Arrive, current, callers: Vec::new() }
    }

    pub fn graph(&self) -> &Graph {
        &self.program.graphs[self.current.graph]
    }

    /// The edges of the current node.
    pub fn edges(&self) -> &[Edge] {
        &self.graph().nodes[self.current.place.node].edges
    }

    /// The edge that is being tried, unless none is left.
    pub fn edge(&self) -> Option<&Edge> {
        self.edges().get(self.current.place.edge)
    }

    /// Notes the edges after the one that is being tried, if there are any, as untried.
    pub fn pass_over_later_edges(&mut self, may_go_back: bool) {
        let next = Place { edge: self.current.place.edge + 1, ..self.current.place };
        if next.edge < self.edges().len() && (may_go_back || self.current.untried.is_empty()) {
            self.current.untried.push(next);
        }
    }

    /// `e ▷ frame · K`.
    pub fn evaluate(&mut self, expression: usize, frame: Frame) {
        self.current.frames.push(frame);
        self.control = Control::Evaluate(expression);
    }

    /// `v ◁ K`.
    pub fn give(&mut self, value: Value) {
        self.control = Control::Return(value);
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        matches!(self.control, Control::Done)
    }

    fn step(&mut self, context: &mut Context) -> Step {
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

    fn diagrams(&self) -> Vec<Diagram> {
        self.program.graphs.iter().map(describe::diagram).collect()
    }
}
