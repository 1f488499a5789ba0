//! A language's arithmetic and its rewrites, as data.

use std::sync::OnceLock;

use super::saturate::Rules;
use super::{Facts, Kind, Kinds, Operator, Term, Value};

/// How integers compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Integers {
    /// 64 bits, and it is an error to leave them.
    Trapping,
    /// The low 32 bits are kept. Only a quotient that does not fit is an error.
    Wrapping,
}

impl Integers {
    /// The least and the greatest integer.
    pub fn range(self) -> (i64, i64) {
        match self {
            Self::Trapping => (i64::MIN, i64::MAX),
            Self::Wrapping => (i32::MIN.into(), i32::MAX.into()),
        }
    }
}

/// How binary64 numbers compute.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Floats {
    /// As IEEE 754 says.
    Ieee,
    /// A zero divisor and a result that is not finite are errors.
    Finite,
    /// A result is kept as text, in which zero has no sign.
    Printed,
}

/// What terms mean in one language, and how they may be rewritten.
pub struct Algebra {
    /// The kinds of value that there are.
    pub kinds: Kinds,
    /// The operators that source text has.
    pub operators: &'static [Operator],
    /// Whether kinds are checked before a run. If not, operands that do not fit are an error.
    pub is_typed: bool,
    /// Whether a program can learn from that error which operands did not fit.
    pub describes_misfits: bool,
    /// How integers compute.
    pub integers: Integers,
    /// How other numbers compute.
    pub floats: Floats,
    /// The rewrites.
    pub rewrites: &'static [Rewrite],
    pub(super) compiled: OnceLock<Rules>,
}

/// A term that may stand for another, with variables that stand for any terms.
#[derive(Clone, Copy, Debug)]
pub struct Rewrite {
    /// Its name, unique within the language.
    pub name: &'static str,
    /// The term that is matched.
    pub from: &'static str,
    /// The term that it equals.
    pub to: &'static str,
    /// What must be known for it to apply.
    pub guards: &'static [Guard<&'static str>],
}

/// Something known about a term.
#[derive(Clone, Copy, Debug)]
pub enum Guard<T> {
    /// It does not fail.
    Total(T),
    /// It fails only if an operand does.
    Safe(T),
    /// It is true, unless it fails.
    Holds(T),
    /// It is of this kind, unless it fails.
    Is(T, Kind),
}

impl Rewrite {
    /// A row of a table.
    pub const fn new(
        name: &'static str,
        from: &'static str,
        to: &'static str,
        guards: &'static [Guard<&'static str>],
    ) -> Self {
        Self { name, from, to, guards }
    }

    /// Its two sides and its guards as terms.
    pub fn read(&self) -> Result<([Term; 2], Vec<Guard<Term>>), String> {
        let guards = self.guards.iter().map(|guard| {
            Ok(match *guard {
                Guard::Total(text) => Guard::Total(text.parse()?),
                Guard::Safe(text) => Guard::Safe(text.parse()?),
                Guard::Holds(text) => Guard::Holds(text.parse()?),
                Guard::Is(text, kind) => Guard::Is(text.parse()?, kind),
            })
        });
        Ok(([self.from.parse()?, self.to.parse()?], guards.collect::<Result<_, String>>()?))
    }
}

impl Guard<Term> {
    /// Whether it follows from what is known of the variables.
    pub fn is_met(&self, algebra: &Algebra, variables: &[Facts]) -> bool {
        let facts = |term| Facts::of_term(algebra, term, variables);
        match self {
            Self::Safe(Term::Apply(operator, operands)) => {
                let operands = operands.iter().map(|it| Facts { can_fail: false, ..facts(it) });
                !Facts::of_result(algebra, *operator, &operands.collect::<Vec<_>>()).can_fail
            }
            Self::Safe(term) | Self::Total(term) => !facts(term).can_fail,
            Self::Holds(term) => {
                Facts { can_fail: false, ..facts(term) }.constant() == Some(Value::Boolean(true))
            }
            Self::Is(term, kind) => facts(term).kinds == Kinds::of(&[*kind]),
        }
    }
}

impl Algebra {
    /// The kind of an operator's result, unless it has no meaning for operands of these kinds.
    /// A comparison of two values of [`Kind::Other`] may still fail.
    pub fn result(&self, operator: Operator, operands: &[Kind]) -> Option<Kind> {
        use Kind::{Boolean, Float, Integer, Other, Text};
        let is_equality = matches!(operator, Operator::Equal | Operator::Unequal);
        match (operator, operands) {
            (Operator::Not, [kind]) => (*kind == Boolean || !self.is_typed).then_some(Boolean),
            (Operator::Negate, [kind @ (Integer | Float)]) => Some(*kind),
            (Operator::And | Operator::Or, [Boolean, Boolean]) => Some(Boolean),
            (Operator::Check, [Integer, Integer, Integer]) => Some(Integer),
            (_, [Integer, Integer]) if operator.is_arithmetic() => Some(Integer),
            (_, [Float | Text, Float | Text]) if operator.is_arithmetic() => {
                (operator == operator.checked()).then_some(Float)
            }
            (_, [Integer, Integer] | [Float, Float] | [Other, Other]) => {
                operator.is_comparison().then_some(Boolean)
            }
            (_, [Boolean, Boolean]) => is_equality.then_some(Boolean),
            _ => None,
        }
    }

    /// The value of an operator on constants, unless it fails.
    pub fn evaluate(&self, operator: Operator, operands: &[Value]) -> Option<Value> {
        use Value::{Boolean, Float, Integer};
        self.result(operator, &operands.iter().map(|it| it.kind()).collect::<Vec<_>>())?;
        match (operator, operands) {
            (Operator::Not, [value]) => Some(Boolean(*value == Boolean(false))),
            (Operator::Negate, &[Integer(value)]) => self.integer(Operator::Subtract, 0, value),
            (Operator::Negate, &[Float(bits)]) => Some(Value::float(-f64::from_bits(bits))),
            (Operator::And, &[Boolean(left), Boolean(right)]) => Some(Boolean(left && right)),
            (Operator::Or, &[Boolean(left), Boolean(right)]) => Some(Boolean(left || right)),
            (Operator::Check, &[value, low, high]) => {
                (low..=high).contains(&value).then_some(value)
            }
            (_, &[Float(left), Float(right)]) => {
                let [left, right] = [left, right].map(f64::from_bits);
                compare(operator, left, right).or_else(|| self.float(operator, left, right))
            }
            (_, &[Integer(left), Integer(right)]) if operator.is_arithmetic() => {
                self.integer(operator.checked(), left, right)
            }
            (_, [left, right]) => compare(operator, left, right),
            _ => None,
        }
    }

    fn integer(&self, operator: Operator, left: i64, right: i64) -> Option<Value> {
        let (left, right) = (i128::from(left), i128::from(right));
        let exact = match operator {
            Operator::Add => left + right,
            Operator::Subtract => left - right,
            Operator::Multiply => left * right,
            Operator::Divide => left.checked_div(right)?,
            _ => left.checked_rem(right)?,
        };
        Some(Value::Integer(match (self.integers, operator) {
            (Integers::Trapping, _) => exact.try_into().ok()?,
            (Integers::Wrapping, Operator::Divide) => i32::try_from(exact).ok()?.into(),
            (Integers::Wrapping, _) => (exact as i32).into(),
        }))
    }

    fn float(&self, operator: Operator, left: f64, right: f64) -> Option<Value> {
        let result = match operator {
            Operator::Add => left + right,
            Operator::Subtract => left - right,
            Operator::Multiply => left * right,
            Operator::Divide => left / right,
            _ => left % right,
        };
        match self.floats {
            Floats::Finite if !result.is_finite() => None,
            Floats::Printed if result == 0.0 => Some(Value::float(0.0)),
            _ => Some(Value::float(result)),
        }
    }
}

fn compare<T: PartialOrd>(operator: Operator, left: T, right: T) -> Option<Value> {
    Some(Value::Boolean(match operator {
        Operator::Less => left < right,
        Operator::AtMost => left <= right,
        Operator::Greater => left > right,
        Operator::AtLeast => left >= right,
        Operator::Equal => left == right,
        Operator::Unequal => left != right,
        _ => return None,
    }))
}
