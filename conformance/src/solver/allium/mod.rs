//! Allium's derivations, widths, proofs of safety and claims.

#[cfg(feature = "z3")]
pub mod claims;
#[cfg(feature = "z3")]
mod effects;
#[cfg(feature = "z3")]
mod encoding;
#[cfg(feature = "z3")]
mod prover;
#[cfg(feature = "z3")]
mod replay;
#[cfg(feature = "z3")]
mod safety;

use std::collections::HashMap;
use std::time::Instant;

use conform_semantics::allium::questions::Width;
use conform_semantics::allium::statics::{
    self, Form, Node, PlaceForm, Program, Shape, StatementId, Type, TypeId, width,
};
use conform_semantics::allium::syntax::Operator;
use conform_semantics::kernel::{Context, FileId, Rule, Stop};

use super::{Analysis, Answer, Checked, Claim, Judgment, Operation, TypeSummary};

/// The analysis of Allium programs.
pub struct Allium;

impl Analysis for Allium {
    fn read(&self, main: FileId, context: &mut Context) -> Result<Box<dyn Checked>, Stop> {
        Ok(Box::new(Typed { program: statics::check(main, context)?, width: context.peek() }))
    }
}

/// The claims about Allium's type rules, bounds and widths.
pub fn claims() -> Vec<Claim> {
    #[cfg(feature = "z3")]
    return claims::all();
    #[cfg(not(feature = "z3"))]
    Vec::new()
}

struct Typed {
    program: Program,
    width: Width,
}

/// The answer for an operation, and the rule by which it failed.
type Verdict = (Answer, Option<&'static Rule>);

impl Typed {
    fn bodies(&self) -> impl Iterator<Item = StatementId> {
        self.program.functions.iter().map(|function| function.body).chain([self.program.main])
    }

    fn values(&self, of: &Type) -> String {
        let name = |id: TypeId| self.program[id].name.as_str();
        match of.shape {
            Shape::Ref(Some(target)) => format!("Ref {}", name(target)),
            Shape::Array(element, Some(length)) => format!("{}[{length}]", name(element)),
            Shape::Array(element, None) => format!("{}[+]", name(element)),
            Shape::Tuple(ref fields) => {
                format!("({})", fields.iter().map(|it| name(it.0)).collect::<Vec<_>>().join(", "))
            }
            _ => format!("{:?} {}", of.kind(), of.options().unwrap_or_default()).trim().to_owned(),
        }
    }

    #[cfg(feature = "z3")]
    fn judge(&self, deadline: Instant) -> (HashMap<Node, Verdict>, Answer) {
        let program = self.program.clone();
        let sent =
            super::until(deadline, move |verdicts| safety::judge(&program, deadline, &verdicts));
        (sent.into_iter().collect(), Answer::late())
    }

    #[cfg(not(feature = "z3"))]
    fn judge(&self, _deadline: Instant) -> (HashMap<Node, Verdict>, Answer) {
        (HashMap::new(), Answer::Unknown("z3 is missing".into()))
    }
}

impl Checked for Typed {
    fn derivation(&self) -> Vec<Judgment> {
        let program = &self.program;
        let outermost = self.bodies().flat_map(|body| program.children(Node::Statement(body)));
        let mut pending: Vec<_> = outermost.map(|statement| (statement, 0)).collect();
        pending.sort_by_key(|(statement, _)| program.origin(*statement).0);
        pending.reverse();
        let mut judgments = Vec::new();
        while let Some((node, depth)) = pending.pop() {
            let (span, rule) = program.origin(node);
            let of = match node {
                Node::Statement(_) => None,
                Node::Expression(it) => Some(program[it].of),
                Node::Place(it) => Some(program[it].of),
            };
            let type_name = of.map(|of| program[of].name.clone());
            judgments.extend(rule.map(|rule| Judgment { depth, rule, span, type_name }));
            let depth = depth + usize::from(rule.is_some());
            pending.extend(program.children(node).into_iter().rev().map(|child| (child, depth)));
        }
        judgments
    }

    fn types(&self) -> Vec<TypeSummary> {
        let widths = self.program.types.iter().zip(width::of_types(&self.program, self.width));
        let summary = |(it, bits): (&Type, _)| TypeSummary {
            name: it.name.clone(),
            values: self.values(it),
            bits,
        };
        widths.filter(|(it, _)| it.span.is_some()).map(summary).collect()
    }

    fn operations(&self, deadline: Instant) -> Vec<Operation> {
        let program = &self.program;
        let found: Vec<_> = self.bodies().flat_map(|body| sites(program, body)).collect();
        if found.is_empty() {
            return Vec::new();
        }
        let (mut verdicts, otherwise) = self.judge(deadline);
        let judged = found.into_iter().map(|(node, kind)| {
            let (answer, failed_by) = verdicts.remove(&node).unwrap_or((otherwise.clone(), None));
            Operation { kind, span: program.origin(node).0, answer, failed_by }
        });
        let mut operations: Vec<_> = judged.collect();
        operations.sort_by_key(|operation| operation.span);
        operations
    }
}

/// The operations of a body that are judged, each with its kind.
fn sites(program: &Program, body: StatementId) -> impl Iterator<Item = (Node, &'static str)> {
    program.walk(Node::Statement(body)).filter_map(|node| Some((node, site_kind(program, node)?)))
}

fn site_kind(program: &Program, node: Node) -> Option<&'static str> {
    match node {
        Node::Expression(it) => match program[it].form {
            Form::Check(_) => Some("store"),
            Form::Convert { .. } => Some("conversion"),
            Form::Binary(Operator::Divide | Operator::Remainder, ..) => Some("division"),
            _ => None,
        },
        Node::Place(it) => {
            matches!(program[it].form, PlaceForm::Element(..) | PlaceForm::ElementOrEnd(..))
                .then_some("index")
        }
        Node::Statement(_) => None,
    }
}
