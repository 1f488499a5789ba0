//! From a selector to its numbers.

use crate::kernel::{Limit, Stop, abbreviate};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::number::Number;
use crate::symlah::syntax::{Index, Selector};

use super::places;

/// The numbers of a selector, and how many they are. A range is not spelled out.
pub(super) fn numbers(
    run: &mut Run,
    selector: &Selector,
) -> Result<(Box<dyn Iterator<Item = i64>>, usize), Stop> {
    match selector {
        Selector::List(items) => {
            let mut numbers = Vec::new();
            for item in items {
                for value in values(run, item)? {
                    numbers.push(integer(run, &value)?);
                }
            }
            let count = numbers.len();
            Ok((Box::new(numbers.into_iter()), count))
        }
        Selector::Range { first, last, step } => {
            let (first, last) = (bound(run, first)?, bound(run, last)?);
            let step = step.as_ref().map_or(Ok(1), |step| bound(run, step))?;
            let count = range_length(run, first, last, step)?;
            let numbers = std::iter::successors(Some(first), move |it| it.checked_add(step));
            Ok((Box::new(numbers.take(count)), count))
        }
    }
}

fn values(run: &mut Run, index: &Index) -> Result<Vec<Text>, Stop> {
    match index {
        Index::Number(number) => Ok(vec![number.clone()]),
        Index::Variable(name) => places::named(run, name).and_then(|place| run.read(&place)),
    }
}

fn bound(run: &mut Run, index: &Index) -> Result<i64, Stop> {
    let value = match index {
        Index::Number(number) => number.clone(),
        Index::Variable(name) => places::named(run, name).and_then(|it| places::first(run, it))?,
    };
    integer(run, &value)
}

rule! {
    /// An index, bound or step that is not a whole number is an error.
    Transition NOT_AN_INTEGER = "symlah/not-an-integer", section "Variables (and arrays)",
    "x[… v …]  ⟶  failed      if v ∉ ℤ"
}
fn integer(run: &Run, value: &str) -> Result<i64, Stop> {
    match Number::read(value).filter(|it| it.real().trunc() == it.real()) {
        Some(whole) => Ok(whole.truncated().ok_or(Limit::Other("an index needs over 64 bits"))?),
        None => {
            let message =
                format!("a selector needs a whole number, not '{}'", abbreviate(value, 40));
            Err(NOT_AN_INTEGER.fail(run.span, message))
        }
    }
}

rule! {
    /// A range whose step is 0 is an error.
    Transition ZERO_STEP = "symlah/zero-step", section "Variables (and arrays)",
    "x[a to b step 0]  ⟶  failed"
}
fn range_length(run: &Run, first: i64, last: i64, step: i64) -> Result<usize, Stop> {
    let distance = (i128::from(last) - i128::from(first)) * i128::from(step.signum());
    match distance.checked_div(step.unsigned_abs().into()) {
        None => Err(ZERO_STEP.fail(run.span, "the step of a range is 0")),
        Some(_) if distance < 0 => Ok(0),
        Some(steps) => Ok(usize::try_from(steps + 1).unwrap_or(usize::MAX)),
    }
}

rule! {
    /// An index below 1 is an error.
    Transition INDEX_BELOW_ONE = "symlah/index-below-one", section "Variables (and arrays)",
    "x[… i …]  ⟶  failed      if i < 1"
}
pub(super) fn slots(run: &mut Run, selector: &Selector) -> Result<Vec<usize>, Stop> {
    let (numbers, count) = numbers(run, selector)?;
    run.handle(count)?;
    let slot = |number| {
        let slot = usize::try_from(number).ok().filter(|slot| *slot >= 1);
        slot.ok_or_else(|| {
            INDEX_BELOW_ONE.fail(run.span, format!("there is no slot {number}; the first is 1"))
        })
    };
    numbers.map(slot).collect()
}
