//! Loops. One round stands for all: what the loop assigns is unknown within its type, apart from
//! guessed invariants, which count only if they are then proved by induction.

use conform_semantics::allium::statics::{
    Constant, ExpressionId, Form, Kind, Loop, Node, PlaceForm, StatementId, VariableId,
};
use conform_semantics::allium::syntax::Operator;
use z3::ast::Bool;

use super::paths::{Path, Point};
use super::whole::Whole;
use super::{Encoder, Induction};
use crate::solver::query::any;

/// That an integer variable, or the size of an array, stays on one side of where it started.
struct Guess {
    variable: VariableId,
    start: Whole,
    /// Whether it is an upper limit.
    is_ceiling: bool,
    /// If given, the variable may also go as far as this operand of the test, plus an offset.
    up_to: Option<(Operand, i64)>,
}

#[derive(Clone, Copy)]
enum Operand {
    Constant(i64),
    /// An integer variable, or the size of an array variable.
    Variable(VariableId),
}

impl Encoder<'_> {
    pub(super) fn repeat(&mut self, at: StatementId, repeated: Loop) {
        let effect = self.effects.of(Node::Statement(at));
        let changed =
            self.here.variables.keys().copied().filter(|it| effect.may_change(self.program, *it));
        let guesses = self.guesses(&changed.collect::<Vec<_>>(), repeated);
        self.forget(&effect);
        let guards: Vec<_> = guesses.iter().map(|_| Bool::fresh_const("guard")).collect();
        for (guess, guard) in guesses.iter().zip(&guards) {
            let holds = self.holds(guess);
            self.assume(guard.implies(holds));
        }
        let exits = self.round(repeated);
        let kept: Vec<_> = guesses.iter().map(|guess| self.holds(guess)).collect();
        let path = std::mem::replace(&mut self.here, Point::dead()).path;
        // If no round reaches its end, nothing can break a guess.
        let (path, kept) = match path {
            Path::DEAD => (Path::default(), vec![Bool::from_bool(true); kept.len()]),
            _ => (path, kept),
        };
        self.inductions.push(Induction { path, guesses: guards.into_iter().zip(kept).collect() });
        self.join(exits);
    }

    /// Encodes one round, and gives the points that leave the loop.
    fn round(&mut self, Loop { test, body, update, is_tested_first }: Loop) -> Vec<Point> {
        let outer = (std::mem::take(&mut self.broken), std::mem::take(&mut self.continued));
        self.leave_unless(test.filter(|_| is_tested_first));
        self.statement(body);
        let continued = std::mem::replace(&mut self.continued, outer.1);
        self.join(continued);
        update.inspect(|update| self.statement(*update));
        self.leave_unless(test.filter(|_| !is_tested_first));
        std::mem::replace(&mut self.broken, outer.0)
    }

    fn leave_unless(&mut self, test: Option<ExpressionId>) {
        if let Some(test) = test {
            let test = self.expression(test).truth();
            let leaving = self.fork(&test);
            self.broken.push(leaving);
        }
    }

    fn guesses(&mut self, changed: &[VariableId], repeated: Loop) -> Vec<Guess> {
        let mut shapes = Vec::new();
        for &variable in changed {
            let of = &self.program[self.program[variable].of];
            if of.kind() == Kind::Int || of.kind() == Kind::Array && of.length().is_none() {
                shapes.extend([true, false].map(|is_ceiling| (variable, is_ceiling, None)));
            }
        }
        for (operator, left, right) in self.comparisons(repeated.test) {
            // A counter ends one step past the last value that its test lets through.
            let is_inclusive = matches!(operator, Operator::LessOrEqual | Operator::GreaterOrEqual);
            let slack = i64::from(is_inclusive) - i64::from(!repeated.is_tested_first);
            let rises = match operator {
                Operator::Less | Operator::LessOrEqual => &[true][..],
                Operator::Greater | Operator::GreaterOrEqual => &[false],
                _ => &[true, false],
            };
            for (counter, limit, is_left) in [(left, right, true), (right, left, false)] {
                if let Operand::Variable(it) = counter
                    && changed.contains(&it)
                {
                    shapes.extend(
                        rises.iter().map(|rises| (it, *rises == is_left, Some((limit, slack)))),
                    );
                }
            }
        }
        let guess = |(variable, is_ceiling, up_to)| Guess {
            variable,
            start: self.variable(variable).whole(),
            is_ceiling,
            up_to,
        };
        shapes.into_iter().map(guess).collect()
    }

    fn comparisons(&self, test: Option<ExpressionId>) -> Vec<(Operator, Operand, Operand)> {
        let nodes = test.into_iter().flat_map(|test| self.program.walk(Node::Expression(test)));
        let comparison = |node| {
            let Node::Expression(it) = node else { return None };
            let Form::Binary(operator, left, right) = self.program[it].form else { return None };
            (!operator.is_arithmetic()).then_some((
                operator,
                self.operand(left)?,
                self.operand(right)?,
            ))
        };
        nodes.filter_map(comparison).collect()
    }

    fn operand(&self, at: ExpressionId) -> Option<Operand> {
        match (&self.program[at].form, self.program[self.program[at].of].kind()) {
            (Form::Constant(Constant::Int(value)), _) => Some(Operand::Constant(*value)),
            (Form::Read(place) | Form::Size(place), Kind::Int) => match self.program[*place].form {
                PlaceForm::Variable(variable) => Some(Operand::Variable(variable)),
                _ => None,
            },
            _ => None,
        }
    }

    /// Whether a guess holds at the current point.
    fn holds(&mut self, guess: &Guess) -> Bool {
        let now = self.variable(guess.variable).whole();
        let limit = guess.up_to.map(|(operand, slack)| {
            let limit = match operand {
                Operand::Constant(value) => Whole::from(value),
                Operand::Variable(variable) => self.variable(variable).whole(),
            };
            limit.plus(&if guess.is_ceiling { slack } else { -slack }.into())
        });
        let is_inside =
            |limit: &Whole| if guess.is_ceiling { now.at_most(limit) } else { limit.at_most(&now) };
        any(limit.iter().chain([&guess.start]).map(is_inside))
    }
}
