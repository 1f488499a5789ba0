//! A well-formed program, with its nodes and variables numbered.

use foldhash::HashMap;

use crate::kernel::Span;
use crate::symbolprose::text::Leaf;

/// A program.
#[derive(Debug, Default)]
pub struct Program {
    /// Every graph. The outermost is [`Self::MAIN`].
    pub graphs: Vec<Graph>,
    /// Every expression. Other parts of the program refer to them by position.
    pub expressions: Vec<Expression>,
}

impl Program {
    /// The position of the outermost graph.
    pub const MAIN: usize = 0;

    /// The innermost graph with this name that `scope` or a graph around it defines.
    pub fn visible(&self, scope: Option<usize>, name: &Leaf) -> Option<usize> {
        let mut scopes = std::iter::successors(scope, |graph| self.graphs[*graph].parent);
        scopes.find_map(|graph| self.graphs[graph].children.get(name).copied())
    }
}

/// One GRAPH form.
#[derive(Debug, Default)]
pub struct Graph {
    /// Its source text.
    pub span: Span,
    /// The name that its COMPUTE section gives it.
    pub name: Option<Leaf>,
    /// The graph that holds that section.
    pub parent: Option<usize>,
    /// The graphs that it defines.
    pub children: HashMap<Leaf, usize>,
    /// Its nodes, starting with [`Self::BEGIN`] and [`Self::END`].
    pub nodes: Vec<Node>,
    /// The atoms that it may read or assign, starting with [`Self::PARAMS`] and [`Self::RESULT`].
    pub variables: Vec<Leaf>,
}

impl Graph {
    /// The position of the node where a run starts.
    pub const BEGIN: usize = 0;
    /// The position of the node where it ends.
    pub const END: usize = 1;
    /// The position of the variable that holds the argument.
    pub const PARAMS: usize = 0;
    /// The position of the variable that holds the result.
    pub const RESULT: usize = 1;
}

/// A node of a graph.
#[derive(Debug)]
pub struct Node {
    /// Its name.
    pub name: Leaf,
    /// The edges that leave it, in the order of the text.
    pub edges: Vec<Edge>,
}

/// One EDGE form.
#[derive(Debug)]
pub struct Edge {
    /// Its source text.
    pub span: Span,
    /// Its instructions, each with its source text.
    pub instructions: Vec<(Span, Instruction)>,
    /// The node that it leads to.
    pub target: usize,
    /// The source text of its TARGET.
    pub target_span: Span,
}

/// An instruction, whose operands are positions of expressions.
#[derive(Clone, Copy, Debug)]
pub enum Instruction {
    /// ASGN.
    Assign {
        /// The position of the variable.
        variable: usize,
        /// The expression that gives its value.
        value: usize,
    },
    /// TEST.
    Test(usize, usize),
}

/// An operand of an instruction, or a part of one.
#[derive(Debug)]
pub struct Expression {
    /// Its source text.
    pub span: Span,
    /// What it is.
    pub form: Form,
}

/// The forms of expression.
#[derive(Clone, Debug)]
pub enum Form {
    /// A string.
    Constant(Leaf),
    /// An atom, by its position among its graph's variables.
    Atom(usize),
    /// A list that is no call.
    List(Box<[usize]>),
    /// A call: the atom RUN, the graph's name and the argument.
    Run([usize; 3]),
}

impl Form {
    /// The expressions that it is made of.
    pub fn items(&self) -> &[usize] {
        match self {
            Self::Constant(_) | Self::Atom(_) => &[],
            Self::List(items) => items,
            Self::Run(items) => items,
        }
    }
}
