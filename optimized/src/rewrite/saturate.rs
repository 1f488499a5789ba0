//! Equality saturation with egg. It is bounded by nodes and rounds, so its results repeat.

use std::cell::RefCell;

use egg::{
    Analysis, ConditionalApplier, CostFunction, DidMerge, EGraph, ENodeOrVar, Extractor, FlatTerm,
    Id, Language, Pattern, RecExpr, Subst, Var,
};
use foldhash::HashMap;

use super::{Algebra, Facts, Operator, Rewrite, Term, Value};

/// The bounds on the work for an expression of a program that is about to run.
const QUICK: Bounds = Bounds { rounds: 5, nodes: 120 };
/// The bounds when a person waits for a chain. They admit all that the quick ones do.
const THOROUGH: Bounds = Bounds { rounds: 12, nodes: 5_000 };

const MOST_REMEMBERED: usize = 8192;

struct Bounds {
    rounds: usize,
    nodes: usize,
}

pub(super) type Rules = Vec<egg::Rewrite<Node, Knowledge>>;
type Graph = EGraph<Node, Knowledge>;

/// One step of a chain.
#[derive(Clone, Debug)]
pub struct Link {
    /// The name of the rewrite, or [`Link::FOLD`].
    pub rewrite: &'static str,
    /// Whether the rewrite is used from right to left.
    pub is_backward: bool,
    /// The whole term after the step.
    pub term: Term,
}

impl Link {
    /// The step between a term and the one value that its facts leave it.
    pub const FOLD: &str = "fold";
}

/// The cheapest term found that equals `term`, if any is cheaper.
pub fn cheapest(algebra: &'static Algebra, term: &Term, variables: &[Facts]) -> Option<Term> {
    type Task = (*const Algebra, Term, Vec<Facts>);
    thread_local! {
        // A suite or a campaign meets the same small terms over and over.
        static ANSWERS: RefCell<HashMap<Task, Option<Term>>> = RefCell::default();
    }
    ANSWERS.with_borrow_mut(|answers| {
        if answers.len() == MOST_REMEMBERED {
            answers.clear();
        }
        let answer = answers.entry((algebra, term.clone(), variables.to_vec()));
        answer.or_insert_with(|| search(algebra, term, variables)).clone()
    })
}

fn search(algebra: &'static Algebra, term: &Term, variables: &[Facts]) -> Option<Term> {
    let mut graph = Graph::new(Knowledge { algebra, variables: variables.to_vec() });
    let root = graph.add_expr(&expression(term));
    saturate(&mut graph, &QUICK, |_| false);
    let (cost, best) = Extractor::new(&graph, Cost).find_best(root);
    (cost < term.cost()).then(|| term_at(&best, best.root()))
}

/// The steps that lead from one term to another, if rewriting finds any.
pub fn chain(
    algebra: &'static Algebra,
    ends: [&Term; 2],
    variables: &[Facts],
) -> Option<Vec<Link>> {
    let knowledge = Knowledge { algebra, variables: variables.to_vec() };
    let mut graph = Graph::new(knowledge).with_explanations_enabled();
    let [from, to] = ends.map(expression);
    let roots = [graph.add_expr(&from), graph.add_expr(&to)];
    let are_joined = |graph: &Graph| graph.find(roots[0]) == graph.find(roots[1]);
    saturate(&mut graph, &THOROUGH, are_joined);
    let mut explanation = are_joined(&graph).then(|| graph.explain_equivalence(&from, &to))?;
    explanation.make_flat_explanation().iter().skip(1).map(link).collect()
}

/// egg times its work for its log. Calibrating the real clock takes from 1 to 200 ms, which would
/// delay the start of a program, so it gets one that stands still.
fn saturate(graph: &mut Graph, bounds: &Bounds, is_done: impl Fn(&Graph) -> bool) {
    quanta::with_clock(&quanta::Clock::mock().0, || apply_rules(graph, bounds, is_done));
}

fn apply_rules(graph: &mut Graph, bounds: &Bounds, is_done: impl Fn(&Graph) -> bool) {
    let algebra = graph.analysis.algebra;
    let rules = algebra.compiled.get_or_init(|| algebra.rewrites.iter().flat_map(rule).collect());
    graph.rebuild();
    for _ in 0..bounds.rounds {
        if is_done(graph) {
            return;
        }
        let found: Vec<_> = rules.iter().map(|it| it.search(graph)).collect();
        let mut changes = 0;
        for (rule, matches) in rules.iter().zip(found) {
            if graph.total_size() <= bounds.nodes {
                changes += rule.apply(graph, &matches).len();
            }
        }
        graph.rebuild();
        if changes == 0 {
            return;
        }
    }
}

/// A row of a table as egg takes it. `conform prove` reports a row that cannot be read.
fn rule(rewrite: &Rewrite) -> Option<egg::Rewrite<Node, Knowledge>> {
    let ([from, to], guards) = rewrite.read().ok()?;
    let variables: Vec<_> = (0..from.variable_count()).map(variable).collect();
    let condition = move |graph: &mut Graph, _: Id, matched: &Subst| {
        let facts: Vec<_> = variables.iter().map(|it| graph[matched[*it]].data).collect();
        guards.iter().all(|guard| guard.is_met(graph.analysis.algebra, &facts))
    };
    let applier = ConditionalApplier { condition, applier: pattern(&to) };
    egg::Rewrite::new(rewrite.name, pattern(&from), applier).ok()
}

fn variable(position: usize) -> Var {
    Var::from_u32(position as u32)
}

fn pattern(term: &Term) -> Pattern<Node> {
    let node = |node: &Node| match node.head {
        Head::Variable(position) => ENodeOrVar::Var(variable(position)),
        _ => ENodeOrVar::ENode(node.clone()),
    };
    Pattern::new(expression(term).iter().map(node).collect())
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) enum Head {
    Constant(Value),
    Variable(usize),
    Apply(Operator),
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Node {
    head: Head,
    operands: Vec<Id>,
}

impl Language for Node {
    type Discriminant = Head;

    fn discriminant(&self) -> Head {
        self.head
    }

    fn matches(&self, other: &Self) -> bool {
        self.head == other.head
    }

    fn children(&self) -> &[Id] {
        &self.operands
    }

    fn children_mut(&mut self) -> &mut [Id] {
        &mut self.operands
    }
}

impl Head {
    fn over(self, operands: impl Iterator<Item = Term>) -> Term {
        match self {
            Self::Constant(value) => Term::Constant(value),
            Self::Variable(position) => Term::Variable(position),
            Self::Apply(operator) => Term::Apply(operator, operands.collect()),
        }
    }
}

fn expression(term: &Term) -> RecExpr<Node> {
    fn add(term: &Term, all: &mut RecExpr<Node>) -> Id {
        let (head, operands) = match term {
            Term::Constant(value) => (Head::Constant(*value), Vec::new()),
            Term::Variable(position) => (Head::Variable(*position), Vec::new()),
            Term::Apply(operator, operands) => {
                (Head::Apply(*operator), operands.iter().map(|it| add(it, all)).collect())
            }
        };
        all.add(Node { head, operands })
    }
    let mut all = RecExpr::default();
    add(term, &mut all);
    all
}

fn term_at(all: &RecExpr<Node>, id: Id) -> Term {
    all[id].head.over(all[id].operands.iter().map(|operand| term_at(all, *operand)))
}

fn link(step: &FlatTerm<Node>) -> Option<Link> {
    fn term(step: &FlatTerm<Node>) -> Term {
        step.node.head.over(step.children.iter().map(term))
    }
    let here = step.forward_rule.or(step.backward_rule);
    let here = here.map(|rule| (rule.as_str(), step.forward_rule.is_none()));
    let inside = || step.children.iter().find_map(link).map(|it| (it.rewrite, it.is_backward));
    let (rewrite, is_backward) = here.or_else(inside)?;
    Some(Link { rewrite, is_backward, term: term(step) })
}

/// The analysis of e-classes: constants, ranges, kinds and failure.
pub(super) struct Knowledge {
    algebra: &'static Algebra,
    variables: Vec<Facts>,
}

impl Analysis<Node> for Knowledge {
    type Data = Facts;

    fn make(graph: &mut Graph, node: &Node, _id: Id) -> Facts {
        match node.head {
            Head::Constant(value) => Facts::of_value(value),
            Head::Variable(position) => graph.analysis.variables[position],
            Head::Apply(operator) => {
                let operands: Vec<_> = node.operands.iter().map(|it| graph[*it].data).collect();
                Facts::of_result(graph.analysis.algebra, operator, &operands)
            }
        }
    }

    fn merge(&mut self, kept: &mut Facts, other: Facts) -> DidMerge {
        let both = kept.and(other);
        DidMerge(std::mem::replace(kept, both) != both, other != both)
    }

    fn modify(graph: &mut Graph, class: Id) {
        if let Some(value) = graph[class].data.constant() {
            let constant = Node { head: Head::Constant(value), operands: Vec::new() };
            let constant = graph.add_uncanonical(constant);
            graph.union_trusted(class, constant, Link::FOLD);
        }
    }
}

struct Cost;

impl CostFunction<Node> for Cost {
    type Cost = usize;

    fn cost<C: FnMut(Id) -> usize>(&mut self, node: &Node, mut costs: C) -> usize {
        let own = node.head.over(std::iter::empty()).cost();
        node.fold(own, |sum, operand| sum.saturating_add(costs(operand)))
    }
}
