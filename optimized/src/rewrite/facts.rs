//! What is known of a term without running it: its kinds, its range, and whether it can fail.

use super::{Algebra, Floats, Integers, Kind, Operator, Sample, Term, Value};

/// A set of kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Kinds(u8);

impl Kinds {
    /// These kinds.
    pub const fn of(kinds: &[Kind]) -> Self {
        match kinds {
            [] => Self(0),
            [first, rest @ ..] => Self(1 << *first as u8 | Self::of(rest).0),
        }
    }

    /// Each kind in the set.
    pub fn iter(self) -> impl Iterator<Item = Kind> + Clone {
        let all = [Kind::Integer, Kind::Float, Kind::Boolean, Kind::Text, Kind::Other];
        all.into_iter().filter(move |kind| self.0 & 1 << *kind as u8 != 0)
    }
}

/// What holds of a term in every run.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Facts {
    /// The kinds that its value may have.
    pub kinds: Kinds,
    /// Whether it may fail.
    pub can_fail: bool,
    /// The least and the greatest integer that it may be. False counts as 0, and true as 1.
    pub range: (i64, i64),
    /// The bits of the one binary64 number that it may be, if that is known.
    pub float: Option<u64>,
}

impl Facts {
    /// Any value of these kinds.
    pub fn any(algebra: &Algebra, kinds: Kinds) -> Self {
        let is_boolean = kinds == Kinds::of(&[Kind::Boolean]);
        let range = if is_boolean { (0, 1) } else { algebra.integers.range() };
        Self { kinds, can_fail: false, range, float: None }
    }

    /// Exactly this value.
    pub fn of_value(value: Value) -> Self {
        let (range, float) = match value {
            Value::Integer(value) => ((value, value), None),
            Value::Boolean(value) => ((value.into(), value.into()), None),
            Value::Float(bits) => ((i64::MIN, i64::MAX), Some(bits)),
        };
        Self { kinds: Kinds::of(&[value.kind()]), can_fail: false, range, float }
    }

    /// All that can be said of a sample.
    pub fn of_sample(algebra: &Algebra, sample: Sample) -> Self {
        let any = |kind| Self::any(algebra, Kinds::of(&[kind]));
        match sample {
            Sample::Value(value) => Self::of_value(value),
            Sample::Text(_) => any(Kind::Text),
            Sample::Other(_) => any(Kind::Other),
            Sample::Failing(kind, _) => Self { can_fail: true, ..any(kind) },
        }
    }

    /// What follows for a term from what is known of its variables.
    pub fn of_term(algebra: &Algebra, term: &Term, variables: &[Self]) -> Self {
        match term {
            Term::Constant(value) => Self::of_value(*value),
            Term::Variable(position) => variables[*position],
            Term::Apply(operator, operands) => {
                let operands = operands.iter().map(|it| Self::of_term(algebra, it, variables));
                Self::of_result(algebra, *operator, &operands.collect::<Vec<_>>())
            }
        }
    }

    /// What follows for an operator's result from what is known of its operands.
    pub(super) fn of_result(algebra: &Algebra, operator: Operator, operands: &[Self]) -> Self {
        let constants: Option<Vec<_>> = operands.iter().map(Self::constant).collect();
        if let Some(value) = constants.and_then(|it| algebra.evaluate(operator, &it)) {
            return Self::of_value(value);
        }
        let (mut kinds, mut can_fail) = (0, operands.iter().any(|it| it.can_fail));
        let mut range = None;
        for given in combinations(operands) {
            let Some(kind) = algebra.result(operator, &given[..operands.len()]) else {
                can_fail = true;
                continue;
            };
            let ((low, high), may_fail) = result(algebra, operator, given[0], operands);
            let (least, greatest) = range.unwrap_or((low, high));
            (kinds, can_fail) = (kinds | Kinds::of(&[kind]).0, can_fail || may_fail);
            range = Some((least.min(low), greatest.max(high)));
        }
        Self { kinds: Kinds(kinds), can_fail, range: range.unwrap_or((0, 0)), float: None }
    }

    /// The value, if it always has the same one.
    pub fn constant(&self) -> Option<Value> {
        let (mut kinds, (low, high)) = (self.kinds.iter(), self.range);
        match (kinds.next()?, kinds.next()) {
            _ if self.can_fail => None,
            (Kind::Integer, None) if low == high => Some(Value::Integer(low)),
            (Kind::Boolean, None) if low == high => Some(Value::Boolean(low == 1)),
            (Kind::Float, None) => self.float.map(Value::Float),
            _ => None,
        }
    }

    /// Whether a sample is among what these facts allow.
    pub fn allows(&self, algebra: &Algebra, sample: Sample) -> bool {
        let exact = Self::of_sample(algebra, sample);
        let is_within = !matches!(sample, Sample::Value(Value::Integer(_) | Value::Boolean(_)))
            || (self.range.0..=self.range.1).contains(&exact.range.0);
        self.kinds.0 & exact.kinds.0 != 0 && (self.can_fail || !exact.can_fail) && is_within
    }

    /// What is known of a term of which both are known.
    pub(super) fn and(self, other: Self) -> Self {
        let (low, high) = (self.range.0.max(other.range.0), self.range.1.min(other.range.1));
        Self {
            kinds: Kinds(self.kinds.0 & other.kinds.0),
            can_fail: self.can_fail && other.can_fail,
            // Ranges can exclude each other only if the term always fails.
            range: if low <= high { (low, high) } else { self.range },
            float: self.float.or(other.float),
        }
    }
}

/// Each way to give kinds to up to three operands.
fn combinations(operands: &[Facts]) -> impl Iterator<Item = [Kind; 3]> {
    let [first, second, third] = [0, 1, 2]
        .map(|position| operands.get(position).map_or(Kinds::of(&[Kind::Other]), |it| it.kinds));
    let pairs = first.iter().flat_map(move |one| second.iter().map(move |two| (one, two)));
    pairs.flat_map(move |(one, two)| third.iter().map(move |three| [one, two, three]))
}

/// The range of a result, and whether the operator may fail, for operands that fit it.
fn result(
    algebra: &Algebra,
    operator: Operator,
    kind: Kind,
    operands: &[Facts],
) -> ((i64, i64), bool) {
    let range = |position: usize| operands[position].range;
    match (operator, kind) {
        (Operator::Not, Kind::Boolean) => ((1 - range(0).1.min(1), 1 - range(0).0.max(0)), false),
        (Operator::Not, _) => ((0, 1), false),
        (Operator::And, _) => ((range(0).0.min(range(1).0), range(0).1.min(range(1).1)), false),
        (Operator::Or, _) => ((range(0).0.max(range(1).0), range(0).1.max(range(1).1)), false),
        (Operator::Check, _) => {
            let (low, high) = (range(0).0.max(range(1).0), range(0).1.min(range(2).1));
            ((low.min(high), high), range(0).0 < range(1).1 || range(0).1 > range(2).0)
        }
        (_, Kind::Integer) if operator.is_comparison() => {
            (compared(operator, range(0), range(1)), false)
        }
        _ if operator.is_comparison() => ((0, 1), kind == Kind::Other),
        (Operator::Negate, Kind::Integer) => {
            computed(algebra, Operator::Subtract, (0, 0), range(0))
        }
        (_, Kind::Integer) => computed(algebra, operator.checked(), range(0), range(1)),
        _ => {
            let is_checked = algebra.floats == Floats::Finite && operator != Operator::Negate;
            (algebra.integers.range(), is_checked)
        }
    }
}

fn compared(operator: Operator, left: (i64, i64), right: (i64, i64)) -> (i64, i64) {
    let (is_apart, is_same) =
        (left.1 < right.0 || right.1 < left.0, left.0 == right.1 && left.1 == right.0);
    let (always, never) = match operator {
        Operator::Less => (left.1 < right.0, left.0 >= right.1),
        Operator::AtMost => (left.1 <= right.0, left.0 > right.1),
        Operator::Greater => (left.0 > right.1, left.1 <= right.0),
        Operator::AtLeast => (left.0 >= right.1, left.1 < right.0),
        Operator::Equal => (is_same, is_apart),
        _ => (is_apart, is_same),
    };
    (always.into(), (!never).into())
}

fn computed(
    algebra: &Algebra,
    operator: Operator,
    left: (i64, i64),
    right: (i64, i64),
) -> ((i64, i64), bool) {
    let [left, right] = [left, right].map(|(low, high)| [i128::from(low), i128::from(high)]);
    let may_be_zero = (right[0]..=right[1]).contains(&0);
    let corners = |compute: fn(i128, i128) -> i128| {
        let all = left.map(|one| right.map(|other| compute(one, other))).concat();
        all.iter().fold((i128::MAX, i128::MIN), |(low, high), it| (low.min(*it), high.max(*it)))
    };
    let size = |range: [i128; 2]| range[0].abs().max(range[1].abs());
    let (low, high) = match operator {
        Operator::Add => corners(|one, other| one + other),
        Operator::Subtract => corners(|one, other| one - other),
        Operator::Multiply => corners(|one, other| one * other),
        Operator::Divide if may_be_zero => (-size(left), size(left)),
        Operator::Divide => corners(|one, other| one / other),
        _ => {
            let most = (size(right) - 1).max(0);
            (left[0].clamp(-most, 0), left[1].clamp(0, most))
        }
    };
    let (least, greatest) = algebra.integers.range();
    let clamp = |end: i128| end.clamp(least.into(), greatest.into()) as i64;
    let fits = low >= least.into() && high <= greatest.into();
    let divides = matches!(operator, Operator::Divide | Operator::Remainder);
    if fits || divides || algebra.integers == Integers::Trapping {
        ((clamp(low), clamp(high)), !fits || divides && may_be_zero)
    } else {
        ((least, greatest), false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::rewrite::{Dialect, allium::Allium, sympl::Sympl};

    #[test]
    fn what_is_inferred_from_ranges_holds_of_the_values_in_them() {
        for algebra in [Allium.algebra(), Sympl.algebra()] {
            let (least, most) = algebra.integers.range();
            let points = [least, least + 1, -7, -1, 0, 1, 2, 9, most / 2 + 1, most];
            let ranges: Vec<_> =
                (0..10).flat_map(|low| (low..10).map(move |high| low..=high)).collect();
            let facts = |range: &std::ops::RangeInclusive<usize>| Facts {
                range: (points[*range.start()], points[*range.end()]),
                ..Facts::any(algebra, Kinds::of(&[Kind::Integer]))
            };
            let binary =
                algebra.operators.iter().filter(|it| it.is_arithmetic() || it.is_comparison());
            let pairs =
                || ranges.iter().flat_map(|left| ranges.iter().map(move |right| (left, right)));
            for (&operator, (left, right)) in
                binary.flat_map(|it| pairs().map(move |pair| (it, pair)))
            {
                let inferred = Facts::of_result(algebra, operator, &[facts(left), facts(right)]);
                for values in left
                    .clone()
                    .flat_map(|one| right.clone().map(move |two| [points[one], points[two]]))
                {
                    let holds = match algebra.evaluate(operator, &values.map(Value::Integer)) {
                        Some(value) => inferred.allows(algebra, Sample::Value(value)),
                        None => inferred.can_fail,
                    };
                    assert!(holds, "{operator:?} of {values:?}: {inferred:?}");
                }
            }
        }
    }
}
