//! What is known at a point of a body.

use std::collections::BTreeMap;

use conform_semantics::allium::statics::VariableId;
use z3::ast::Bool;

use super::value::Symbolic;
use crate::solver::query::{all, any};

/// The facts that hold on the way to a point, named by the last of them.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Path(usize);

impl Path {
    /// The way to a point that no run reaches.
    pub const DEAD: Self = Self(usize::MAX);
}

/// A tree of facts, in which paths share their beginnings.
#[derive(Default)]
pub struct Paths(Vec<(Path, Bool)>);

/// A path and the variables at its end. One that is not listed may hold any value of its type.
#[derive(Clone, Default)]
pub struct Point {
    pub path: Path,
    pub variables: BTreeMap<VariableId, Symbolic>,
}

impl Point {
    pub fn dead() -> Self {
        Self { path: Path::DEAD, ..Self::default() }
    }
}

impl Paths {
    pub fn extended(&mut self, path: Path, fact: Bool) -> Path {
        match fact.as_bool() {
            Some(true) => path,
            None if path != Path::DEAD => {
                self.0.push((path, fact));
                Path(self.0.len())
            }
            _ => Path::DEAD,
        }
    }

    /// The last fact of a path that has one.
    pub fn fact(&self, path: Path) -> &Bool {
        &self.0[path.0 - 1].1
    }

    /// Each beginning of a live path that ends in a fact, shortest first.
    pub fn steps(&self, mut path: Path) -> Vec<Path> {
        let mut steps = Vec::new();
        while path != Path::default() {
            steps.push(path);
            path = self.0[path.0 - 1].0;
        }
        steps.reverse();
        steps
    }

    /// Where two ways meet. They must have parted at some test, so that at most one is taken.
    pub fn joined(&mut self, one: Point, two: Point) -> Point {
        if one.path == Path::DEAD || two.path == Path::DEAD {
            return if one.path == Path::DEAD { two } else { one };
        }
        let (mut ends, mut facts) = ([one.path, two.path], [Vec::new(), Vec::new()]);
        while ends[0] != ends[1] {
            let later = usize::from(ends[1] > ends[0]);
            facts[later].push(self.fact(ends[later]).clone());
            ends[later] = self.0[ends[later].0 - 1].0;
        }
        let [first, second] = facts.map(all);
        let variables = one.variables.iter().filter_map(|(variable, value)| {
            Some((*variable, Symbolic::choose(&first, value, two.variables.get(variable)?)))
        });
        Point { variables: variables.collect(), path: self.extended(ends[0], any([first, second])) }
    }
}
