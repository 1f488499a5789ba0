//! The state as traces show it.

use super::{Control, Frame, State};
use crate::kernel::{Arrow, Diagram, Field, Sources, Span, Table, abbreviate};
use crate::symbolprose::statics::Graph;

pub fn position(state: &State) -> Option<Span> {
    let instruction = || {
        let edge = state.edge()?;
        Some(
            edge.instructions
                .get(state.current.place.instruction)
                .map_or(edge.target_span, |it| it.0),
        )
    };
    match (&state.control, state.current.frames.last()) {
        (Control::Arrive, _) => Some(state.current.arrived_by),
        (Control::Try, _) => state.edge().or(state.edges().last()).map(|edge| edge.span),
        (Control::Evaluate(expression), _)
        | (Control::Return(_), Some(Frame::Items { expression, .. })) => {
            Some(state.program.expressions[*expression].span)
        }
        (Control::Proceed | Control::Return(_), _) => instruction(),
        (Control::Done, _) => None,
    }
}

pub fn fields(state: &State, sources: &Sources) -> Vec<Field> {
    let (graph, place) = (state.graph(), state.current.place);
    let node = &graph.nodes[place.node].name;
    let source = || abbreviate(position(state).map_or("", |span| sources.excerpt(span)), 60);
    let control = match &state.control {
        Control::Arrive => format!("at {node}"),
        Control::Try if state.edge().is_none() => format!("no edge of {node} is left"),
        Control::Try => format!("try edge {} of {}", place.edge + 1, state.edges().len()),
        Control::Proceed => source(),
        Control::Evaluate(_) => format!("{} ▷", source()),
        Control::Return(value) => format!("{value} ◁"),
        Control::Done => "done".to_owned(),
    };
    let name = graph.name.as_ref().map_or("the outermost graph".into(), |it| it.to_string());
    let mut fields = vec![
        Field::new("control", control),
        Field::new("node", format!("{node} of {name}, call depth {}", state.callers.len())),
    ];
    let frames: Vec<_> =
        state.current.frames.iter().rev().take(4).map(|it| frame(state, it)).collect();
    fields.extend((!frames.is_empty()).then(|| Field::new("frames", frames.join(" · "))));
    let bindings: Vec<_> = bindings(state).take(8).map(|binding| binding.join("=")).collect();
    fields.push(Field::new("variables", bindings.join(" ")));
    fields
}

pub fn variables(state: &State) -> Table {
    let rows = bindings(state).map(Vec::from).collect();
    Table { title: "variables".into(), columns: &["name", "value"], rows }
}

fn bindings(state: &State) -> impl Iterator<Item = [String; 2]> {
    let variables = state.graph().variables.iter().zip(&state.current.variables);
    variables.filter_map(|(name, value)| Some([name.to_string(), value.as_ref()?.to_string()]))
}

fn frame(state: &State, frame: &Frame) -> String {
    match frame {
        Frame::Assign(variable) => format!("(ASGN {} □)", state.graph().variables[*variable]),
        Frame::TestLeft(_) => "(TEST □ …)".to_owned(),
        Frame::TestRight(left) => format!("(TEST {left} □)"),
        Frame::Items { expression, values } => {
            let shown = values.iter().take(3).map(|value| format!("{value} "));
            let before: String = shown.chain((values.len() > 3).then(|| "… ".into())).collect();
            let is_last =
                values.len() + 1 == state.program.expressions[*expression].form.items().len();
            format!("({before}□{})", if is_last { "" } else { " …" })
        }
    }
}

/// A graph with its nodes in the order of the text, but END last.
pub fn diagram(graph: &Graph) -> Diagram {
    let position = |node: usize| match node {
        Graph::BEGIN => 0,
        Graph::END => graph.nodes.len() - 1,
        _ => node - 1,
    };
    let arrows = graph.nodes.iter().enumerate().flat_map(|(from, node)| {
        let ends = move |to| [position(from), position(to)];
        node.edges.iter().map(move |it| Arrow {
            ends: ends(it.target),
            span: it.span,
            followed_at: it.target_span,
        })
    });
    let mut nodes: Vec<_> = graph.nodes.iter().map(|node| node.name.to_string()).collect();
    nodes[Graph::END..].rotate_left(1);
    let title = graph.name.as_ref().map_or("the outermost graph".to_owned(), ToString::to_string);
    Diagram { title, nodes, arrows: arrows.collect() }
}
