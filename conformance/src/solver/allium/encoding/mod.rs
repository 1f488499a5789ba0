//! One body as formulas: for each operation, when a run reaches it and fails there.
//!
//! The formulas allow every run that the rules allow, and more. So "cannot fail" carries over to
//! the rules, and "can fail" has to be replayed.

pub mod decimal;
mod expressions;
mod loops;
mod paths;
mod places;
mod statements;
mod value;
pub mod whole;

use std::collections::BTreeMap;

use conform_semantics::allium::statics::{Constant, FunctionId, Node, Program, Shape, VariableId};
use conform_semantics::allium::syntax::Mode;
use z3::Model;
use z3::ast::{Ast, Bool};

use super::effects::{Effect, Effects};
use super::replay::Concrete;
use super::sites;
use crate::solver::query::{all, any, not};
pub use paths::Path;
use paths::{Paths, Point};
use places::Location;
use value::{Symbolic, Values};
use whole::Whole;

pub struct Encoded {
    pub paths: Paths,
    /// What their types say of the unknowns.
    pub axioms: Vec<Bool>,
    /// For each operation, in the order of evaluation, each way of failing: a path and a condition.
    pub obligations: Vec<(Node, Vec<(Path, Bool)>)>,
    pub inductions: Vec<Induction>,
    /// Short arrays and no rounding, which make a model likely to replay.
    pub modest: Bool,
    /// The parameters and outer variables that a call starts with.
    inputs: Vec<(VariableId, Symbolic)>,
}

/// Guessed invariants of one loop. Each holds on entry, and is assumed wherever its guard is true.
pub struct Induction {
    /// The way through one round.
    pub path: Path,
    /// The guard of each guess, and whether the guess holds after that round.
    pub guesses: Vec<(Bool, Bool)>,
}

struct Encoder<'program> {
    program: &'program Program,
    effects: &'program Effects<'program>,
    values: Values<'program>,
    paths: Paths,
    here: Point,
    failures: BTreeMap<Node, Vec<(Path, Bool)>>,
    inductions: Vec<Induction>,
    /// The points that have jumped to the end of the innermost loop or `switch`, or of a round.
    broken: Vec<Point>,
    continued: Vec<Point>,
    target: Option<Location>,
}

/// Encodes the body of a function for any arguments, or else the outermost block.
pub fn encode(
    program: &Program,
    effects: &Effects,
    constants: &BTreeMap<VariableId, &Constant>,
    function: Option<FunctionId>,
) -> Encoded {
    let (paths, here, failures, inductions, broken, continued) = Default::default();
    let values = Values::new(program);
    let mut encoder = Encoder {
        program,
        effects,
        values,
        paths,
        here,
        failures,
        inductions,
        broken,
        continued,
        target: None,
    };
    let inputs = function.map(|function| encoder.enter(function, constants)).unwrap_or_default();
    let body = function.map_or(program.main, |function| program[function].body);
    encoder.statement(body);
    let Encoder { values, paths, mut failures, inductions, .. } = encoder;
    let ways = |(site, _)| (site, failures.remove(&site).unwrap_or_default());
    let mut obligations: Vec<_> = sites(program, body).map(ways).collect();
    obligations.sort_by_key(|(_, ways)| ways.first().map(|way| way.0));
    let are_short = values.sizes.iter().map(|size| size.at_most(&100.into()));
    let modest = all(are_short.chain([decimal::is_exact()]));
    Encoded { paths, axioms: values.axioms, obligations, inductions, modest, inputs }
}

impl Encoder<'_> {
    fn enter(
        &mut self,
        function: FunctionId,
        constants: &BTreeMap<VariableId, &Constant>,
    ) -> Vec<(VariableId, Symbolic)> {
        let outer = self.effects.of_call(function).used.iter().map(|it| (Mode::In, *it));
        let mut inputs = Vec::new();
        for (mode, variable) in self.program[function].parameters.iter().copied().chain(outer) {
            let of = self.program[variable].of;
            let value = match constants.get(&variable) {
                Some(constant) => Symbolic::constant(constant, of),
                None if mode == Mode::Out => self.values.default(of),
                None => self.values.unknown(of),
            };
            inputs.extend((mode != Mode::Out).then(|| (variable, value.clone())));
            self.here.variables.insert(variable, value);
        }
        inputs
    }

    fn assume(&mut self, fact: Bool) {
        self.here.path = self.paths.extended(self.here.path, fact);
    }

    /// Notes that the run ends here, by the fault of `site`, if `fails` holds.
    fn fail_if(&mut self, site: Node, fails: Bool) {
        if self.here.path != Path::DEAD && fails.as_bool() != Some(false) {
            self.failures.entry(site).or_default().push((self.here.path, fails.clone()));
        }
        self.assume(not(&fails));
    }

    /// Goes on where `test` holds, and gives the point where it does not.
    fn fork(&mut self, test: &Bool) -> Point {
        let path = self.paths.extended(self.here.path, not(test));
        self.assume(test.clone());
        Point { path, variables: self.here.variables.clone() }
    }

    fn join(&mut self, others: impl IntoIterator<Item = Point>) {
        for other in others {
            self.here = self.paths.joined(std::mem::take(&mut self.here), other);
        }
        let variables = std::mem::take(&mut self.here.variables).into_iter();
        self.here.variables = variables.map(|(it, value)| (it, self.named(value))).collect();
    }

    /// An integer as an unknown of its own, which a fact equates with it. Terms stay small so, and
    /// the last few facts of a path mean something without the rest.
    fn named(&mut self, value: Symbolic) -> Symbolic {
        match value {
            Symbolic::Whole(whole) if whole.term.num_children() > 0 => {
                let name = self.values.keep(Whole::unknown(&[(whole.low, whole.high)]));
                self.assume(name.term.eq(&whole.term));
                Symbolic::Whole(name)
            }
            _ => value,
        }
    }

    /// Encodes both sides of a test.
    fn branch<T>(&mut self, test: &Bool, mut side: impl FnMut(&mut Self, bool) -> T) -> [T; 2] {
        let otherwise = self.fork(test);
        let first = side(self, true);
        let after_first = std::mem::replace(&mut self.here, otherwise);
        let second = side(self, false);
        self.join([after_first]);
        [first, second]
    }

    fn forget(&mut self, effect: &Effect) {
        self.here.variables.retain(|variable, _| !effect.may_change(self.program, *variable));
    }
}

impl Encoded {
    pub fn inputs_in(&self, program: &Program, model: &Model) -> Vec<(VariableId, Concrete)> {
        let value = |(it, value): &(VariableId, Symbolic)| {
            (*it, value.value_in(model, program[*it].of, program))
        };
        self.inputs.iter().map(value).collect()
    }

    /// That some integer or size among the inputs differs from a model's.
    pub fn other_than(&self, model: &Model) -> Bool {
        let is_counted = |it: &&Symbolic| !matches!(it, Symbolic::Decimal(_) | Symbolic::Reference);
        let wholes =
            self.inputs.iter().map(|input| &input.1).filter(is_counted).map(Symbolic::whole);
        any(wholes.filter_map(|it| Some(not(&it.equals(&it.value_in(model)?.into())))))
    }

    /// The inputs all at their least, all at their greatest, and all at a middling value. A loop
    /// often needs more rounds to fail than z3's model gives it.
    pub fn extremes(&self, program: &Program) -> impl Iterator<Item = Vec<(VariableId, Concrete)>> {
        [f64::MIN, f64::MAX, 100.0].into_iter().map(move |aim| {
            let extreme = |(variable, value): &(VariableId, Symbolic)| {
                let of = &program[program[*variable].of];
                let near = |it: &Whole| (aim as i128).clamp(it.low, it.high);
                let constant = match (value, &of.shape) {
                    (Symbolic::Whole(it), Shape::Char(_)) => Some(Constant::Char(near(it) as u8)),
                    (Symbolic::Whole(it), _) => Some(Constant::Int(near(it) as i64)),
                    (Symbolic::Decimal(it), _) => Some(Constant::Dec(aim.clamp(it.low, it.high))),
                    (Symbolic::Truth(it), _) => {
                        Some(Constant::Bool(it.as_bool().unwrap_or(aim > 0.0)))
                    }
                    _ => None,
                };
                (
                    *variable,
                    constant
                        .filter(|it| of.admits(it))
                        .map_or(Concrete::Default, Concrete::Constant),
                )
            };
            self.inputs.iter().map(extreme).collect()
        })
    }
}
