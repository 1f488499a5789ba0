//! Expressions of a wanted sort, over the variables in scope.

use super::patterns::{self, FAULTS, INDEX, STORABLE, Sort};
use crate::Choices;

/// There are few names, so that bindings hide each other.
const NAMES: [&str; 8] = ["a", "b", "c", "d", "e", "rest", "1+", "\\if"];
const DEEPEST: usize = 6;

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub sort: Sort,
    pub is_settable: bool,
}

/// What surrounds an expression.
#[derive(Clone, Copy, Default)]
pub struct Position {
    pub depth: usize,
    /// The loops around it, in any function.
    pub loops: usize,
    /// The sort of the loop that a `break` would leave.
    pub to_loop: Option<Sort>,
    pub may_continue: bool,
    pub may_return: bool,
    pub may_rethrow: bool,
    /// Whether faults are frequent here, because a `catch` is near.
    pub is_risky: bool,
}

pub struct Writer<'choices, 'bytes> {
    pub choices: &'choices mut Choices<'bytes>,
    /// Innermost last.
    pub variables: Vec<Variable>,
    /// Whether to use the forms and the doubles that the authors' implementation lacks.
    pub is_extended: bool,
    /// Whether there may be faults outside a `try`.
    pub is_faulty: bool,
    /// How many more compound expressions the present top-level form may have.
    pub budget: usize,
}

impl<'choices, 'bytes> Writer<'choices, 'bytes> {
    pub fn new(choices: &'choices mut Choices<'bytes>) -> Self {
        let (is_extended, is_faulty) = (choices.below(4) > 0, choices.one_in(4));
        Self { choices, variables: Vec::new(), is_extended, is_faulty, budget: 0 }
    }

    pub fn sort(&mut self) -> Sort {
        self.choices.weighted(STORABLE)
    }

    pub fn name(&mut self) -> &'static str {
        self.choices.pick(&NAMES)
    }

    /// Brings a variable into scope. A function is never replaced, so none can come to call itself.
    pub fn declare(&mut self, name: &str, sort: Sort, is_settable: bool) {
        let is_settable = is_settable && !matches!(sort, Sort::Function(_));
        self.variables.push(Variable { name: name.to_owned(), sort, is_settable });
    }

    /// Writes something, and ends the scope of what it has declared.
    pub fn scoped(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let outer = self.variables.len();
        let text = write(self);
        self.variables.truncate(outer);
        text
    }

    /// One of the variables that are not hidden and that are as wanted.
    pub fn variable(&mut self, is_wanted: impl Fn(&Variable) -> bool) -> Option<Variable> {
        let all = &self.variables;
        let is_visible =
            |index: usize| all[index + 1..].iter().all(|it| it.name != all[index].name);
        let found: Vec<_> =
            (0..all.len()).rev().filter(|it| is_wanted(&all[*it]) && is_visible(*it)).collect();
        found.get(self.choices.below(found.len())).map(|index| all[*index].clone())
    }

    pub fn expression(&mut self, sort: Sort, at: Position) -> String {
        if self.budget == 0
            || self.choices.below(DEEPEST) + 1 < at.depth + usize::from(at.depth > 1)
        {
            return self.leaf(sort);
        }
        self.budget -= 1;
        let at = Position { depth: at.depth + 1, ..at };
        if (at.is_risky && self.choices.one_in(5)) || (self.is_faulty && self.choices.one_in(40)) {
            return self.fault(sort, at);
        }
        match (sort, self.choices.below(10), patterns::patterns(sort)) {
            (Sort::Any, 0..5, _) => {
                let sort = self.sort();
                self.expression(sort, Position { depth: at.depth - 1, ..at })
            }
            (Sort::Function(arity), 0..7, _) => self.function("lambda", arity, at),
            (Sort::Effect, 5.., _) | (_, 7.., _) => self.control(sort, at),
            (_, _, []) => self.leaf(sort),
            (_, _, patterns) => {
                let pattern = self.choices.weighted(patterns);
                self.fill(pattern, at)
            }
        }
    }

    fn leaf(&mut self, sort: Sort) -> String {
        let fits =
            |it: &Variable| it.sort == sort || sort == Sort::Any && it.sort != Sort::Exception;
        if sort != Sort::Effect
            && !self.choices.one_in(4)
            && let Some(variable) = self.variable(fits)
        {
            return variable.name;
        }
        match sort {
            Sort::Effect => format!("(say {})", self.leaf(Sort::Any)),
            Sort::Double if !self.is_extended => self.fill(
                "(system.convert.ToDouble %i)",
                Position { depth: DEEPEST, ..Position::default() },
            ),
            _ => {
                self.choices.pick(&Vec::from_iter(patterns::leaves(sort).split('|'))).trim().into()
            }
        }
    }

    /// A form that may well fail. If it does not, the sort is kept.
    pub fn fault(&mut self, sort: Sort, at: Position) -> String {
        let pattern = match self.choices.below(if self.is_extended { 12 } else { 8 }) {
            0..8 => self.choices.pick(FAULTS),
            8 => "(throw %a)",
            9 => "(foreach (a (cons %i %a)) (say a))",
            _ => "(throw %x)",
        };
        let fault = self.fill(pattern, at);
        match sort {
            Sort::Any | Sort::Effect => fault,
            _ => format!("(block {fault} {})", self.leaf(sort)),
        }
    }

    /// Fills the holes of a pattern.
    pub fn fill(&mut self, pattern: &str, at: Position) -> String {
        let mut pieces = pattern.split('%');
        let mut text = pieces.next().unwrap_or_default().to_owned();
        for piece in pieces {
            let (letter, rest) = piece.split_at(1);
            text += &match letter.chars().next().unwrap_or(INDEX) {
                INDEX if at.is_risky => self.choices.within(-1..=3).to_string(),
                INDEX => self.choices.below(2).to_string(),
                letter => self.expression(patterns::hole(letter), at),
            };
            text += rest;
        }
        text
    }

    /// A few forms for their effects, each followed by a blank.
    pub fn effects(&mut self, least: usize, at: Position) -> String {
        let count = least + self.choices.weighted(&[(3, 0), (3, 1), (1, 2)]);
        (0..count).map(|_| self.expression(Sort::Effect, at) + " ").collect()
    }

    pub fn body(&mut self, sort: Sort, at: Position) -> String {
        self.effects(0, at) + &self.expression(sort, at)
    }

    /// `(head (parameters) body)`, over integers.
    pub fn function(&mut self, head: &str, arity: usize, at: Position) -> String {
        self.scoped(|this| {
            let names: Vec<_> = (0..arity).map(|_| this.name()).collect();
            names.iter().for_each(|name| this.declare(name, Sort::Integer, true));
            let (depth, loops, may_return) = (at.depth, at.loops, this.is_extended);
            let inside = Position { depth, loops, may_return, ..Position::default() };
            format!("({head} ({}) {})", names.join(" "), this.body(Sort::Integer, inside))
        })
    }
}
