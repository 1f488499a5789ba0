//! Operations on single values.

use std::cmp::Ordering;

use conform_semantics::kernel::{Span, Stop, abbreviate};
use conform_semantics::symlah::number::Number::{self, Integer, Real};
use conform_semantics::symlah::rules::arithmetic as rules;
use conform_semantics::symlah::syntax::Keyword;

use super::names::Names;
use super::value::Value;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulus,
}

/// Why an operation has no result.
pub enum Fault {
    NotANumber(Value),
    ZeroDivisor,
    Overflow,
    NegativeRoot(Number),
}

impl Fault {
    #[cold]
    pub fn at(self, span: Span, names: &Names) -> Stop {
        match self {
            Self::NotANumber(value) => {
                let message = format!("'{}' is not a number", abbreviate(&value.text(names), 40));
                rules::NOT_A_NUMBER.fail(span, message)
            }
            Self::ZeroDivisor => rules::ZERO_DIVISOR.fail(span, "the divisor is zero"),
            Self::Overflow => rules::OVERFLOW.fail(span, "a number is too large"),
            Self::NegativeRoot(number) => {
                rules::NEGATIVE_ROOT.fail(span, format!("{number} has no square root"))
            }
        }
    }
}

fn double(number: Number) -> f64 {
    match number {
        Integer(integer) => integer as f64,
        Real(real) => real,
    }
}

/// The number without its fraction, if that fits in 64 bits.
pub fn whole_part(number: Number) -> Option<i64> {
    const BOUND: f64 = 9_223_372_036_854_775_808.0;
    match number {
        Integer(integer) => Some(integer),
        Real(real) => (-BOUND < real && real < BOUND).then_some(real as i64),
    }
}

impl Operator {
    pub fn of(keyword: Keyword) -> Option<Self> {
        Some(match keyword {
            Keyword::Add => Self::Add,
            Keyword::Subtract => Self::Subtract,
            Keyword::Multiply => Self::Multiply,
            Keyword::Divide => Self::Divide,
            Keyword::Mod | Keyword::Modulus => Self::Modulus,
            _ => return None,
        })
    }

    /// The result, if it is an integer of 64 bits.
    #[inline]
    pub fn exactly(self, left: i64, right: i64) -> Option<i64> {
        match self {
            Self::Add => left.checked_add(right),
            Self::Subtract => left.checked_sub(right),
            Self::Multiply => left.checked_mul(right),
            Self::Divide => left.checked_div(right).filter(|quotient| quotient * right == left),
            Self::Modulus if right == -1 => Some(0),
            Self::Modulus => {
                let rest = left.checked_rem_euclid(right)?;
                Some(if right < 0 && rest > 0 { rest + right } else { rest })
            }
        }
    }

    pub fn apply(self, left: Number, right: Number) -> Result<Number, Fault> {
        let integers = match (self, left, right) {
            (Self::Modulus, ..) => whole_part(left).zip(whole_part(right)),
            (_, Integer(left), Integer(right)) => Some((left, right)),
            _ => None,
        };
        if let Some(exact) = integers.and_then(|(left, right)| self.exactly(left, right)) {
            return Ok(Integer(exact));
        }
        let (left, right) = (double(left), double(right));
        let result = match self {
            Self::Add => left + right,
            Self::Subtract => left - right,
            Self::Multiply => left * right,
            Self::Divide if right == 0.0 => return Err(Fault::ZeroDivisor),
            Self::Divide => left / right,
            Self::Modulus if right.abs() < 1.0 => return Err(Fault::ZeroDivisor),
            Self::Modulus => match left.trunc() % right.trunc() {
                rest if rest != 0.0 && (rest < 0.0) != (right < 0.0) => rest + right.trunc(),
                rest => rest,
            },
        };
        if result.is_finite() { Ok(Real(result)) } else { Err(Fault::Overflow) }
    }

    /// Folds values from the left. Of none it is empty.
    pub fn fold<'it>(self, mut values: impl Iterator<Item = &'it Value>) -> Result<Value, Fault> {
        let Some(first) = values.next() else { return Ok(Value::Empty) };
        let total = values.try_fold(operand(first)?, |total, it| self.apply(total, operand(it)?));
        total.map(Value::from)
    }
}

fn operand(value: &Value) -> Result<Number, Fault> {
    match value.number() {
        Some(Real(real)) if real.is_infinite() => Err(Fault::Overflow),
        Some(number) => Ok(number),
        None => Err(Fault::NotANumber(value.clone())),
    }
}

/// The sum of those values that are numbers.
pub fn sum(values: &[Value]) -> Result<Value, Fault> {
    let (mut exact, mut rest) = (0_i64, values);
    while let [Value::Integer(next), later @ ..] = rest
        && let Some(total) = exact.checked_add(*next)
    {
        (exact, rest) = (total, later);
    }
    let mut numbers = rest.iter().filter_map(Value::number);
    numbers.try_fold(Integer(exact), |total, it| Operator::Add.apply(total, it)).map(Value::from)
}

/// From the left, adds two numbers and joins any other pair. Empty values are skipped.
pub fn add_or_join<'it>(
    values: impl Iterator<Item = &'it Value> + Clone,
    names: &Names,
) -> Result<Value, Fault> {
    enum Gathered<'it> {
        One(&'it Value),
        Sum(Number),
        Joined(String),
    }
    let room = || String::with_capacity(values.clone().map(|it| it.bytes().max(8)).sum());
    let mut rest = values.clone().filter(|value| value.is_true());
    let mut gathered = Gathered::One(rest.next().unwrap_or(&Value::Empty));
    for value in rest {
        let left = value.number().and_then(|_| match &gathered {
            Gathered::One(first) => first.number(),
            Gathered::Sum(sum) => Some(*sum),
            Gathered::Joined(text) => Number::read(text),
        });
        if let Some((left, right)) = left.zip(value.number()) {
            gathered = Gathered::Sum(Operator::Add.apply(left, right)?);
            continue;
        }
        let mut text = match gathered {
            Gathered::Joined(text) => text,
            Gathered::Sum(sum) => sum.to_string(),
            Gathered::One(first) => {
                let mut text = room();
                first.write(&mut text, names);
                text
            }
        };
        value.write(&mut text, names);
        gathered = Gathered::Joined(text);
    }
    Ok(match gathered {
        Gathered::One(value) => value.clone(),
        Gathered::Sum(sum) => sum.into(),
        Gathered::Joined(text) => Value::new(text),
    })
}

pub fn square_root(value: &Value) -> Result<Value, Fault> {
    match value.is_true().then(|| operand(value)).transpose()? {
        None => Ok(Value::Empty),
        Some(radicand) if double(radicand) < 0.0 => Err(Fault::NegativeRoot(radicand)),
        Some(radicand) => Ok(Real(double(radicand).sqrt()).into()),
    }
}

/// The outcomes of a comparison that make a hit: less, equal and greater.
#[derive(Clone, Copy, Debug)]
pub struct Relation([bool; 3]);

impl Relation {
    pub fn of(keyword: Keyword) -> Option<Self> {
        Some(Self(match keyword {
            Keyword::Less => [true, false, false],
            Keyword::LessOrEqual => [true, true, false],
            Keyword::Equal => [false, true, false],
            Keyword::GreaterOrEqual => [false, true, true],
            Keyword::Greater => [false, false, true],
            _ => return None,
        }))
    }

    #[inline]
    pub fn holds(self, left: &Value, right: &Value, names: &Names) -> bool {
        let order = match (left, right) {
            (Value::Integer(left), Value::Integer(right)) => left.cmp(right),
            _ => compare(left, right, names),
        };
        self.0[(order as isize + 1) as usize]
    }
}

fn compare(left: &Value, right: &Value, names: &Names) -> Ordering {
    match (left.number(), right.number()) {
        (Some(Integer(left)), Some(Integer(right))) => left.cmp(&right),
        // Adding zero makes a negative zero equal to the other.
        (Some(left), Some(right)) => (double(left) + 0.0).total_cmp(&(double(right) + 0.0)),
        _ => left.text(names).cmp(&right.text(names)),
    }
}
