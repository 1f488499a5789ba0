//! Graphs with fewer edges. Removing an edge alone would only cut the path to END.

use super::edge;
use crate::Node;

/// An S-expression of a program.
#[derive(Clone, Copy)]
struct Term<'tree> {
    program: &'tree str,
    node: &'tree Node,
}

impl<'tree> Term<'tree> {
    fn text(self) -> &'tree str {
        &self.program[self.node.range.clone()]
    }

    fn items(self) -> impl Iterator<Item = Self> {
        self.node.children.iter().map(move |node| Self { node, ..self })
    }

    fn is(self, keyword: &str) -> bool {
        self.items().next().is_some_and(|head| head.text() == keyword)
    }

    /// The items after the keyword of its first part that has this keyword.
    fn part(self, keyword: &str) -> Vec<Self> {
        self.items().find(|it| it.is(keyword)).into_iter().flat_map(Self::items).skip(1).collect()
    }

    fn part_text(self, keyword: &str) -> String {
        joined(self.part(keyword), " ")
    }
}

fn joined<'tree>(terms: impl IntoIterator<Item = Term<'tree>>, between: &str) -> String {
    terms.into_iter().map(Term::text).collect::<Vec<_>>().join(between)
}

/// Each call alone, each graph as one edge, and each graph with two of its edges made one.
pub fn simpler_graphs(program: &str) -> Vec<String> {
    let top = Node::by_brackets(program);
    let mut terms: Vec<_> = top.iter().map(|node| Term { program, node }).collect();
    let mut visited = 0;
    while let Some(&term) = terms.get(visited) {
        terms.extend(term.items());
        visited += 1;
    }
    let alone = |call: &Term| {
        format!("(GRAPH {})", edge("BEGIN", &format!("(ASGN RESULT {})", call.text()), "END"))
    };
    let calls = terms.iter().rev().filter(|it| it.is("RUN")).take(MOST_TRIED);
    let mut programs: Vec<_> = calls.map(alone).collect();
    for graph in terms.iter().filter(|it| it.is("GRAPH")).take(MOST_TRIED) {
        let (edges, others): (Vec<_>, Vec<_>) = graph.items().partition(|it| it.is("EDGE"));
        let (range, others) = (&graph.node.range, joined(others, "\n"));
        let (before, after) = (&program[..range.start], &program[range.end..]);
        let changed = std::iter::once(straight(&edges)).chain(merged(&edges).take(MOST_TRIED));
        programs.extend(changed.map(|edges| format!("{before}({others}\n{edges}){after}")));
    }
    programs
}

/// Each try may start a process, and a user's program may be long.
const MOST_TRIED: usize = 20;

/// One edge with all the assignments in the order of the text.
fn straight(edges: &[Term]) -> String {
    let assignments = edges.iter().flat_map(|it| it.part("INSTR")).filter(|it| it.is("ASGN"));
    edge("BEGIN", &joined(assignments, " "), "END")
}

/// The edges, with one of them joined to the next where that starts at its target.
fn merged<'tree>(edges: &'tree [Term]) -> impl Iterator<Item = String> + 'tree {
    let meet = |pair: &[Term]| pair[0].part_text("TARGET") == pair[1].part_text("SOURCE");
    edges.windows(2).enumerate().filter(move |(_, pair)| meet(pair)).map(|(position, pair)| {
        let instructions = joined(pair.iter().flat_map(|it| it.part("INSTR")), " ");
        let one = edge(&pair[0].part_text("SOURCE"), &instructions, &pair[1].part_text("TARGET"));
        let mut texts: Vec<_> = edges.iter().map(|it| it.text()).collect();
        texts.splice(position..position + 2, [one.as_str()]);
        texts.join("\n")
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn calls_stand_alone_and_edges_are_joined() {
        let edges = [
            edge("BEGIN", "(ASGN a (RUN f x))", "one"),
            edge("one", "(TEST a b)", "two"),
            edge("other", "(ASGN b a)", "END"),
        ];
        let graph = |edges: &[String]| format!("(GRAPH\n{})", edges.join("\n"));
        let expected = [
            format!("(GRAPH {})", edge("BEGIN", "(ASGN RESULT (RUN f x))", "END")),
            graph(&[edge("BEGIN", "(ASGN a (RUN f x)) (ASGN b a)", "END")]),
            graph(&[edge("BEGIN", "(ASGN a (RUN f x)) (TEST a b)", "two"), edges[2].clone()]),
        ];
        assert_eq!(simpler_graphs(&graph(&edges)), expected);
    }
}
