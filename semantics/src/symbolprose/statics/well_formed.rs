//! The grammar of graphs, as rules over S-expressions.

use foldhash::HashMap;

use super::{Edge, Expression, Form, Graph, Instruction, Node, Program};
use crate::kernel::{Context, Rule, Stop};
use crate::rule;
use crate::symbolprose::questions::{DuplicateGraph, MalformedRun, ParamsAssignment};
use crate::symbolprose::syntax::{Shape, Term};
use crate::symbolprose::text::{Kind, Leaf};

/// Checks that a term is a program.
pub fn check(term: &Term, context: &mut Context) -> Result<Program, Stop> {
    let mut program = Program::default();
    graph(term, None, &mut program, context)?;
    Ok(program)
}

/// One graph, while it is checked.
struct Checker<'run, 'host> {
    program: &'run mut Program,
    context: &'run mut Context<'host>,
    graph: usize,
    nodes: HashMap<Leaf, usize>,
    variables: HashMap<Leaf, usize>,
}

rule! {
    /// A graph has at least one element, and each is an edge or the definition of a graph.
    Static GRAPH = "symbolprose/graph", section "2.1",
    "graph ::= (GRAPH element+)      element ::= edge | compute"
}
fn graph(
    term: &Term,
    parent: Option<usize>,
    program: &mut Program,
    context: &mut Context,
) -> Result<usize, Stop> {
    let Some(elements @ [_, ..]) = term.operands("GRAPH") else {
        return Err(expected(&GRAPH, term, "(GRAPH …) with at least one element"));
    };
    let mut checker =
        Checker::new(Graph { span: term.span, parent, ..Graph::default() }, program, context);
    for element in elements {
        match (element.operands("EDGE"), element.operands("COMPUTE")) {
            (Some(parts), _) => edge(&mut checker, element, parts)?,
            (_, Some(parts)) => compute(&mut checker, element, parts)?,
            _ => return Err(expected(&GRAPH, element, "(EDGE …) or (COMPUTE …)")),
        }
    }
    checker.context.meet(&GRAPH);
    Ok(checker.graph)
}

rule! {
    /// An edge names its source, may list instructions, and names its target, in that order.
    Static EDGE = "symbolprose/edge", section "2.1",
    "edge ::= (EDGE (SOURCE leaf) [(INSTR instruction+)] (TARGET leaf))"
}
fn edge(checker: &mut Checker, term: &Term, parts: &[Term]) -> Result<(), Stop> {
    let [source, body @ .., target] = parts else {
        return Err(expected(&EDGE, term, "an edge with (SOURCE name) and (TARGET name)"));
    };
    let from = checker.node(named(&EDGE, source, "SOURCE")?);
    let instructions = match (body, body.first().and_then(|body| body.operands("INSTR"))) {
        ([], _) => &[],
        ([_], Some(listed @ [_, ..])) => listed,
        _ => return Err(expected(&EDGE, &body[0], "one (INSTR …) with at least one instruction")),
    };
    let instructions = instructions.iter().map(|it| Ok((it.span, instruction(checker, it)?)));
    let instructions = instructions.collect::<Result<_, Stop>>()?;
    let (target_span, target) = (target.span, checker.node(named(&EDGE, target, "TARGET")?));
    checker.graph().nodes[from].edges.push(Edge {
        span: term.span,
        instructions,
        target,
        target_span,
    });
    checker.context.meet(&EDGE);
    Ok(())
}

rule! {
    /// A COMPUTE section gives a name to a graph.
    Static COMPUTE = "symbolprose/compute", section "2.1",
    "compute ::= (COMPUTE (NAME leaf) graph)"
}
fn compute(checker: &mut Checker, term: &Term, parts: &[Term]) -> Result<(), Stop> {
    let [heading, body] = parts else {
        return Err(expected(&COMPUTE, term, "(COMPUTE (NAME name) (GRAPH …))"));
    };
    let name = named(&COMPUTE, heading, "NAME")?;
    let child = graph(body, Some(checker.graph), checker.program, checker.context)?;
    checker.program.graphs[child].name = Some(name.clone());
    match checker.graph().children.contains_key(name).then(|| checker.context.ask()) {
        None | Some(DuplicateGraph::Last) => {
            _ = checker.graph().children.insert(name.clone(), child)
        }
        Some(DuplicateGraph::First) => {}
        Some(DuplicateGraph::Reject) => {
            return Err(COMPUTE.reject(heading.span, format!("{name} is defined twice")));
        }
    }
    checker.context.meet(&COMPUTE);
    Ok(())
}

rule! {
    /// An instruction is a TEST or an ASGN, with two operands.
    Static INSTRUCTION = "symbolprose/instruction", section "2.1",
    "instruction ::= (TEST term term) | (ASGN variable term)"
}
fn instruction(checker: &mut Checker, term: &Term) -> Result<Instruction, Stop> {
    let instruction = match (term.operands("TEST"), term.operands("ASGN")) {
        (Some([left, right]), _) => {
            Instruction::Test(operand(checker, left)?, operand(checker, right)?)
        }
        (_, Some([target, value])) => Instruction::Assign {
            variable: variable(checker, target)?,
            value: operand(checker, value)?,
        },
        _ => return Err(expected(&INSTRUCTION, term, "(TEST left right) or (ASGN name value)")),
    };
    checker.context.meet(&INSTRUCTION);
    Ok(instruction)
}

rule! {
    /// Only an atom can be assigned to, since a string is a constant.
    Static VARIABLE = "symbolprose/variable", section "2.2",
    "variable ::= atom"
}
fn variable(checker: &mut Checker, term: &Term) -> Result<usize, Stop> {
    let Some(name) = term.leaf().filter(|leaf| leaf.kind == Kind::Atom) else {
        return Err(expected(&VARIABLE, term, "an atom to name the variable"));
    };
    if name.is_atom("PARAMS")
        && checker.context.ask::<ParamsAssignment>() == ParamsAssignment::Reject
    {
        return Err(VARIABLE.reject(term.span, "PARAMS cannot be assigned"));
    }
    checker.context.meet(&VARIABLE);
    Ok(checker.variable(name))
}

rule! {
    /// A list of the atom RUN and two more items is a call.
    Static CALL = "symbolprose/call", section "2.1",
    "call ::= (RUN term term)"
}
fn list(checker: &mut Checker, term: &Term, items: Box<[usize]>) -> Result<Form, Stop> {
    match (term.operands("RUN"), &*items) {
        (Some(_), &[head, name, argument]) => {
            checker.context.meet(&CALL);
            Ok(Form::Run([head, name, argument]))
        }
        (Some(_), _) if checker.context.ask::<MalformedRun>() == MalformedRun::Reject => {
            Err(expected(&CALL, term, "(RUN name argument)"))
        }
        _ => Ok(Form::List(items)),
    }
}

fn operand(checker: &mut Checker, term: &Term) -> Result<usize, Stop> {
    let form = match &term.shape {
        Shape::Leaf(leaf) if leaf.kind == Kind::String => Form::Constant(leaf.clone()),
        Shape::Leaf(atom) => Form::Atom(checker.variable(atom)),
        Shape::List(items) => {
            let items =
                items.iter().map(|item| operand(checker, item)).collect::<Result<_, _>>()?;
            list(checker, term, items)?
        }
    };
    checker.program.expressions.push(Expression { span: term.span, form });
    Ok(checker.program.expressions.len() - 1)
}

/// The leaf of `(KEYWORD leaf)`.
fn named<'term>(
    rule: &'static Rule,
    term: &'term Term,
    keyword: &str,
) -> Result<&'term Leaf, Stop> {
    let name = term.operands(keyword).filter(|it| it.len() == 1).and_then(|it| it[0].leaf());
    name.ok_or_else(|| expected(rule, term, &format!("({keyword} name)")))
}

fn expected(rule: &'static Rule, found: &Term, wanted: &str) -> Stop {
    let is_curly = |leaf: &Leaf| leaf.text.iter().any(|unit| (0x2018..=0x201f).contains(unit));
    let has_curly_quotes = matches!(&found.shape, Shape::List(items) if items.iter().filter_map(Term::leaf).any(is_curly));
    let hint = if has_curly_quotes { "; curly quotes do not quote, so write \" or '" } else { "" };
    rule.reject(found.span, format!("expected {wanted}{hint}"))
}

impl<'run, 'host> Checker<'run, 'host> {
    fn new(graph: Graph, program: &'run mut Program, context: &'run mut Context<'host>) -> Self {
        program.graphs.push(graph);
        let (graph, nodes, variables) =
            (program.graphs.len() - 1, HashMap::default(), HashMap::default());
        let mut checker = Self { program, context, graph, nodes, variables };
        for (node, variable) in [("BEGIN", "PARAMS"), ("END", "RESULT")] {
            checker.node(&Leaf::atom(node));
            checker.variable(&Leaf::atom(variable));
        }
        checker
    }

    fn graph(&mut self) -> &mut Graph {
        &mut self.program.graphs[self.graph]
    }

    fn node(&mut self, name: &Leaf) -> usize {
        let nodes = &mut self.program.graphs[self.graph].nodes;
        *self.nodes.entry(name.clone()).or_insert_with(|| {
            nodes.push(Node { name: name.clone(), edges: Vec::new() });
            nodes.len() - 1
        })
    }

    fn variable(&mut self, name: &Leaf) -> usize {
        let variables = &mut self.program.graphs[self.graph].variables;
        *self.variables.entry(name.clone()).or_insert_with(|| {
            variables.push(name.clone());
            variables.len() - 1
        })
    }
}
