//! Binary64 numbers as reals with bounded rounding errors.
//!
//! z3's own floating point needs seconds for one product. What is said here of a rounded result is
//! true of binary64, so a proof holds there; a model may not, and is always replayed.

use conform_semantics::allium::syntax::Operator;
use z3::Model;
use z3::ast::{Bool, Real};

use super::whole::Whole;
use crate::solver::query::{all, any, not};

/// A finite number, with limits that hold on the path that it is used on.
#[derive(Clone, PartialEq)]
pub struct Decimal {
    pub term: Real,
    pub low: f64,
    pub high: f64,
    /// The real number that it is the rounding of.
    unrounded: Option<Real>,
}

/// A result, when the run fails in place of giving it, and what is known of it otherwise.
pub struct Computed {
    pub value: Decimal,
    pub fails: Bool,
    pub fact: Bool,
}

/// The exact value of a finite number.
fn real(value: f64) -> Real {
    let digits = format!("{value:.*}", if value.fract() == 0.0 { 1 } else { 1074 });
    let (whole, fraction) = digits.trim_end_matches('0').split_once('.').unwrap_or((&digits, ""));
    let denominator = format!("1{}", "0".repeat(fraction.len()));
    Real::from_rational_str(&format!("{whole}{fraction}"), &denominator)
        .unwrap_or_else(|| unreachable!("both are numerals"))
}

fn magnitude(value: &Real) -> Real {
    value.ge(real(0.0)).ite(value, &value.unary_minus())
}

/// True where no rounding changes a value. z3 is asked for such models when its first one does
/// not replay.
pub fn is_exact() -> Bool {
    Bool::new_const("exact")
}

impl From<f64> for Decimal {
    fn from(value: f64) -> Self {
        Self { term: real(value), low: value, high: value, unrounded: None }
    }
}

impl Decimal {
    fn new(term: Real, low: f64, high: f64) -> Self {
        let [low, high] = [low, high].map(|end| end.clamp(f64::MIN, f64::MAX));
        if low >= high { low.into() } else { Self { term, low, high, unrounded: None } }
    }

    /// A new unknown, and the fact that it lies in one of some ascending ranges.
    pub fn unknown(runs: &[(f64, f64)]) -> (Self, Bool) {
        let term = Real::fresh_const("x");
        let fact = any(runs.iter().map(|run| all([term.ge(real(run.0)), term.le(real(run.1))])));
        (Self::new(term, runs[0].0, runs[runs.len() - 1].1), fact)
    }

    pub fn value_in(&self, model: &Model) -> Option<f64> {
        model.eval(&self.term, true)?.approx(340).trim_end_matches('?').parse().ok()
    }

    /// That the term lies among the finite numbers, whatever its limits say.
    pub fn is_finite(&self) -> Bool {
        magnitude(&self.term).le(real(f64::MAX))
    }

    pub fn narrowed(&self, (low, high): (f64, f64)) -> Self {
        Self::new(self.term.clone(), self.low.clamp(low, high), self.high.clamp(low, high))
    }

    pub fn at_most(&self, other: &Self) -> Bool {
        if self.high <= other.low || self.low > other.high {
            return Bool::from_bool(self.high <= other.low);
        }
        self.term.le(&other.term)
    }

    pub fn within(&self, runs: &[(f64, f64)]) -> Bool {
        any(runs
            .iter()
            .map(|run| all([Self::from(run.0).at_most(self), self.at_most(&run.1.into())])))
    }

    /// The fact that rounding does not carry a result past another binary64 number.
    pub fn stays_beside(&self, other: &Self) -> Bool {
        let (rounded, other) = (&self.term, &other.term);
        all(self.unrounded.iter().flat_map(|exact| {
            [exact.le(other).implies(rounded.le(other)), exact.ge(other).implies(rounded.ge(other))]
        }))
    }

    pub fn choose(test: &Bool, then: &Self, otherwise: &Self) -> Self {
        let (low, high) = (then.low.min(otherwise.low), then.high.max(otherwise.high));
        Self::new(test.ite(&then.term, &otherwise.term), low, high)
    }

    pub fn negated(&self) -> Self {
        Self::new(self.term.unary_minus(), -self.high, -self.low)
    }

    /// The rounding of `exact`. Rounding is monotone, so limits worked out in binary64 hold.
    fn rounded(exact: Real, low: f64, high: f64) -> Computed {
        let overflows = match low.is_finite() && high.is_finite() {
            true => Bool::from_bool(false),
            false => magnitude(&exact).gt(real(f64::MAX)),
        };
        if low == high {
            let value = Self::new(exact, low, high);
            return Computed { value, fails: overflows, fact: Bool::from_bool(true) };
        }
        let (unknown, in_limits) = Self::unknown(&[(low.max(f64::MIN), high.min(f64::MAX))]);
        let error = magnitude(&exact) * real(f64::EPSILON) + real(f64::EPSILON.powi(2));
        let is_near = magnitude(&(&unknown.term - &exact)).le(error);
        let when_exact = is_exact().implies(unknown.term.eq(&exact));
        let value = Self { unrounded: Some(exact), ..unknown };
        let fact = all([in_limits, is_near, when_exact, value.stays_beside(&0.0.into())]);
        Computed { value, fails: overflows, fact }
    }

    pub fn from_whole(whole: &Whole) -> Computed {
        let (exact, low, high) = (whole.term.to_real(), whole.low as f64, whole.high as f64);
        let is_small = whole.within(&[(-1_i64 << 53, 1 << 53)]);
        if is_small.as_bool() == Some(true) {
            return Computed {
                value: Self::new(exact, low, high),
                fails: not(&is_small),
                fact: is_small,
            };
        }
        let Computed { value, fails, fact } = Self::rounded(exact.clone(), low, high);
        Computed { fact: all([fact, is_small.implies(value.term.eq(&exact))]), value, fails }
    }

    pub fn truncated(&self) -> Whole {
        let down =
            self.term.ge(real(0.0)).ite(&self.term.to_int(), &-self.term.unary_minus().to_int());
        // Saturated limits would be wrong, but they lie so far outside Int that the run has failed.
        Whole::new(down, self.low as i128, self.high as i128)
    }

    pub fn operate(&self, operator: Operator, right: &Self) -> Computed {
        let (exact, apply): (_, fn(f64, f64) -> f64) = match operator {
            Operator::Add => (&self.term + &right.term, |a, b| a + b),
            Operator::Subtract => (&self.term - &right.term, |a, b| a - b),
            Operator::Multiply => (&self.term * &right.term, |a, b| a * b),
            Operator::Divide => (&self.term / &right.term, |a, b| a / b),
            _ => return self.remainder(right),
        };
        let by_zero =
            all([Bool::from_bool(operator == Operator::Divide), right.within(&[(0.0, 0.0)])]);
        let corners = match by_zero.as_bool() {
            Some(false) => {
                [self.low, self.high].map(|it| [apply(it, right.low), apply(it, right.high)])
            }
            _ => [[f64::NEG_INFINITY, f64::INFINITY]; 2],
        };
        let corners = || corners.into_iter().flatten();
        let (low, high) =
            (corners().fold(f64::INFINITY, f64::min), corners().fold(f64::NEG_INFINITY, f64::max));
        let Computed { value, fails, fact } = Self::rounded(exact, low, high);
        let fact = all([fact, value.stays_beside(self), value.stays_beside(right)]);
        Computed { value, fails: any([by_zero, fails]), fact }
    }

    fn remainder(&self, divisor: &Self) -> Computed {
        let fails = divisor.within(&[(0.0, 0.0)]);
        if self.low == self.high && divisor.low == divisor.high && divisor.low != 0.0 {
            return Computed {
                value: (self.low % divisor.low).into(),
                fails,
                fact: Bool::from_bool(true),
            };
        }
        let most = divisor.low.abs().max(divisor.high.abs());
        let (value, in_limits) =
            Self::unknown(&[(self.low.clamp(-most, 0.0), self.high.clamp(0.0, most))]);
        let is_positive = self.term.ge(real(0.0));
        let has_sign = is_positive.ite(&value.term.ge(real(0.0)), &value.term.le(real(0.0)));
        let fact = all([in_limits, has_sign, magnitude(&value.term).lt(magnitude(&divisor.term))]);
        Computed { value, fails, fact }
    }
}
