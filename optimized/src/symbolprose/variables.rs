//! What is known of a graph's variables before it runs.

use conform_semantics::symbolprose::statics::{Edge, Graph, Instruction, Program};
use conform_semantics::symbolprose::text::Leaf;

/// The variable of a graph that stands for the library wherever it is called, if one does.
pub fn library_variable(program: &Program, graph: usize) -> Option<usize> {
    let (name, own) = (Leaf::atom("stdlib"), &program.graphs[graph]);
    let variable = own.variables.iter().position(|variable| *variable == name)?;
    (!assigned(own)[variable] && program.visible(Some(graph), &name).is_none()).then_some(variable)
}

/// For each variable, whether it can hold anything but its own name.
pub fn assigned(graph: &Graph) -> Vec<bool> {
    let mut is_assigned = vec![false; graph.variables.len()];
    (is_assigned[Graph::PARAMS], is_assigned[Graph::RESULT]) = (true, true);
    let edges = graph.nodes.iter().flat_map(|node| &node.edges);
    edges.flat_map(targets).for_each(|variable| is_assigned[variable] = true);
    is_assigned
}

fn targets(edge: &Edge) -> impl Iterator<Item = usize> {
    edge.instructions.iter().filter_map(|(_, instruction)| match *instruction {
        Instruction::Assign { variable, .. } => Some(variable),
        Instruction::Test(..) => None,
    })
}

/// A set that can hold only the first 64 variables.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Variables(u64);

impl Variables {
    pub const NONE: Self = Self(0);

    pub fn contains(self, variable: usize) -> bool {
        self.with(variable) == self && variable < 64
    }

    fn with(self, variable: usize) -> Self {
        Self(self.0 | 1_u64.unbounded_shl(variable as u32))
    }
}

/// For each node, variables that are assigned on every way to it.
pub fn settled(graph: &Graph) -> Vec<Variables> {
    let mut settled = vec![Variables(!0); graph.nodes.len()];
    settled[Graph::BEGIN] = Variables::NONE.with(Graph::PARAMS);
    let mut waiting = vec![Graph::BEGIN];
    while let Some(node) = waiting.pop() {
        for edge in &graph.nodes[node].edges {
            let after = targets(edge).fold(settled[node], Variables::with);
            let both = Variables(settled[edge.target].0 & after.0);
            if std::mem::replace(&mut settled[edge.target], both) != both {
                waiting.push(edge.target);
            }
        }
    }
    settled
}
