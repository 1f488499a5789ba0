//! Integers and character codes as terms, with the meaning that the transition rules give them.

use conform_semantics::allium::statics::Bounds;
use conform_semantics::allium::syntax::Operator;
use z3::Model;
use z3::ast::{Bool, Int};

use crate::solver::query::{all, any, not};

/// The values of the Int kind and of the Char kind.
pub const INT: (i64, i64) = (i64::MIN, i64::MAX);
pub const CHAR: (i64, i64) = (0, 127);

/// A mathematical integer, with limits that hold on the path that it is used on. They settle most
/// questions before z3 is asked.
#[derive(Clone, PartialEq)]
pub struct Whole {
    pub term: Int,
    pub low: i128,
    pub high: i128,
}

impl<T: Into<i128>> From<T> for Whole {
    fn from(value: T) -> Self {
        let value = value.into();
        let term = match i64::try_from(value) {
            Ok(small) => Int::from_i64(small),
            Err(_) => value.to_string().parse().unwrap_or_else(|_| unreachable!("it is a numeral")),
        };
        Self { term, low: value, high: value }
    }
}

impl Whole {
    pub fn new(term: Int, low: i128, high: i128) -> Self {
        if low >= high { low.into() } else { Self { term, low, high } }
    }

    /// A new unknown, and the fact that it lies in one of some ascending ranges.
    pub fn unknown<T: Into<i128> + Copy>(runs: &[(T, T)]) -> (Self, Bool) {
        let free = Self { term: Int::fresh_const("n"), low: i128::MIN, high: i128::MAX };
        let (low, high) = (runs[0].0.into(), runs[runs.len() - 1].1.into());
        (Self::new(free.term.clone(), low, high), free.within(runs))
    }

    /// New unknowns in one range, and the facts that say so.
    pub fn unknowns<const N: usize>(range: (i64, i64)) -> ([Self; N], Vec<Bool>) {
        let made = [(); N].map(|()| Self::unknown(&[range]));
        let facts = made.iter().map(|(_, fact)| fact.clone()).collect();
        (made.map(|(unknown, _)| unknown), facts)
    }

    /// The term alone.
    pub fn unlimited(&self) -> Self {
        Self { term: self.term.clone(), low: i128::MIN, high: i128::MAX }
    }

    pub fn known(&self) -> Option<i128> {
        (self.low == self.high).then_some(self.low)
    }

    pub fn value_in(&self, model: &Model) -> Option<i128> {
        let numeral = model.eval(&self.term, true)?.to_string();
        numeral.replace(['(', ')', ' '], "").parse().ok()
    }

    /// The limits as a fact, for z3, which cannot work them out for a product or quotient.
    pub fn limits(&self) -> Bool {
        if self.known().is_some() {
            Bool::from_bool(true)
        } else {
            self.unlimited().within(&[(self.low, self.high)])
        }
    }

    /// The same number where it is known to lie in a range.
    pub fn narrowed(&self, (low, high): (i64, i64)) -> Self {
        let clamp = |end: i128| end.clamp(low.into(), high.into());
        Self::new(self.term.clone(), clamp(self.low), clamp(self.high))
    }

    pub fn at_most(&self, other: &Self) -> Bool {
        if self.high <= other.low || self.term == other.term {
            Bool::from_bool(true)
        } else if self.low > other.high {
            Bool::from_bool(false)
        } else {
            self.term.le(&other.term)
        }
    }

    pub fn less(&self, other: &Self) -> Bool {
        not(&other.at_most(self))
    }

    pub fn equals(&self, other: &Self) -> Bool {
        match [self.at_most(other), other.at_most(self)] {
            [one, two] if one.as_bool().is_none() && two.as_bool().is_none() => {
                self.term.eq(&other.term)
            }
            both => all(both),
        }
    }

    pub fn between(&self, low: &Self, high: &Self) -> Bool {
        all([low.at_most(self), self.at_most(high)])
    }

    pub fn within<T: Into<i128> + Copy>(&self, runs: &[(T, T)]) -> Bool {
        any(runs.iter().map(|&(low, high)| self.between(&Self::from(low), &Self::from(high))))
    }

    pub fn choose(test: &Bool, then: &Self, otherwise: &Self) -> Self {
        let (low, high) = (then.low.min(otherwise.low), then.high.max(otherwise.high));
        match test.as_bool() {
            Some(true) => then.clone(),
            Some(false) => otherwise.clone(),
            None if then.term == otherwise.term => Self::new(then.term.clone(), low, high),
            None => Self::new(test.ite(&then.term, &otherwise.term), low, high),
        }
    }

    pub fn from_truth(truth: &Bool) -> Self {
        Self::choose(truth, &1.into(), &0.into())
    }

    pub fn plus(&self, other: &Self) -> Self {
        self.by_corners(other, &self.term + &other.term, i128::saturating_add)
    }

    pub fn minus(&self, other: &Self) -> Self {
        self.by_corners(other, &self.term - &other.term, i128::saturating_sub)
    }

    pub fn times(&self, other: &Self) -> Self {
        self.by_corners(other, &self.term * &other.term, i128::saturating_mul)
    }

    fn by_corners(&self, other: &Self, term: Int, apply: fn(i128, i128) -> i128) -> Self {
        let corners = [self.low, self.high].map(|it| [apply(it, other.low), apply(it, other.high)]);
        let corners = || corners.into_iter().flatten();
        Self::new(term, corners().fold(i128::MAX, i128::min), corners().fold(i128::MIN, i128::max))
    }

    /// z3 divides as Euclid does, which is truncation for a dividend that is not negative.
    fn truncating(&self, apply: impl Fn(&Int) -> Int) -> Int {
        let is_positive = Self::from(0).at_most(self);
        match is_positive.as_bool() {
            Some(true) => apply(&self.term),
            _ => is_positive.ite(&apply(&self.term), &-apply(&-&self.term)),
        }
    }

    /// The quotient, where the divisor is not zero.
    pub fn quotient(&self, divisor: &Self) -> Self {
        let term = self.truncating(|dividend| dividend.div(&divisor.term));
        if divisor.low > 0 || divisor.high < 0 {
            return self.by_corners(divisor, term, i128::saturating_div);
        }
        let most = self.low.saturating_abs().max(self.high.saturating_abs());
        Self::new(term, if self.low >= 0 && divisor.low == 0 { 0 } else { -most }, most)
    }

    /// The remainder, where the divisor is not zero.
    pub fn remainder(&self, divisor: &Self) -> Self {
        if let Some(known) = self.known().zip(divisor.known()).and_then(|(a, b)| a.checked_rem(b)) {
            return known.into();
        }
        let most = divisor.low.saturating_abs().max(divisor.high.saturating_abs()).max(1) - 1;
        let term = self.truncating(|dividend| dividend.modulo(&divisor.term));
        Self::new(term, self.low.clamp(-most, 0), self.high.clamp(0, most))
    }

    /// The exact result of an arithmetic operator, and when it has none.
    pub fn exact(&self, operator: Operator, right: &Self) -> (Self, Bool) {
        match operator {
            Operator::Add => (self.plus(right), Bool::from_bool(false)),
            Operator::Subtract => (self.minus(right), Bool::from_bool(false)),
            Operator::Multiply => (self.times(right), Bool::from_bool(false)),
            Operator::Divide => (self.quotient(right), right.equals(&0.into())),
            _ => (self.remainder(right), right.equals(&0.into())),
        }
    }

    /// The result of an arithmetic operator on a kind with these values, and when the run fails.
    pub fn operate(&self, operator: Operator, right: &Self, values: (i64, i64)) -> (Self, Bool) {
        let (exact, is_undefined) = self.exact(operator, right);
        // Naming the one quotient that overflows keeps the question linear.
        let overflows = match operator {
            Operator::Divide => all([self.equals(&i64::MIN.into()), right.equals(&(-1).into())]),
            Operator::Remainder => Bool::from_bool(false),
            _ => not(&exact.within(&[values])),
        };
        (exact.narrowed(values), any([is_undefined, overflows]))
    }

    /// This code, rotated by `distance` within the run of `bounds` that holds it.
    pub fn shifted(&self, distance: &Self, bounds: &Bounds<i64>) -> Self {
        let rotated = |(low, high): (i64, i64)| {
            let offset = self.plus(distance).minus(&low.into());
            Self::new(offset.term.modulo(high - low + 1) + low, low.into(), high.into())
        };
        let choose = |otherwise, run: &(i64, i64)| {
            Self::choose(&self.within(&[*run]), &rotated(*run), &otherwise)
        };
        bounds.runs().iter().fold(rotated(CHAR), choose)
    }
}

/// A comparison, given how to ask for `≤`.
pub fn compare<T>(operator: Operator, left: &T, right: &T, at_most: fn(&T, &T) -> Bool) -> Bool {
    match operator {
        Operator::LessOrEqual => at_most(left, right),
        Operator::GreaterOrEqual => at_most(right, left),
        Operator::Less => not(&at_most(right, left)),
        Operator::Greater => not(&at_most(left, right)),
        Operator::Equal => all([at_most(left, right), at_most(right, left)]),
        _ => not(&compare(Operator::Equal, left, right, at_most)),
    }
}
