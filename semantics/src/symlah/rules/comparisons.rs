//! `equal`, `greater`, `less`, `greaterorequal` and `lessorequal`.

use std::cmp::Ordering;

use super::{Outlet, operands, results};
use crate::kernel::{Context, Step, Stop};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::number::Number;
use crate::symlah::questions::{ComparedValues, Direction, NumberOrder};
use crate::symlah::syntax::Argument;

rule! {
    /// `equal` lists the slots of its second argument that equal the first value of its first.
    Transition EQUAL = "symlah/equal", section "Comparative operators",
    "r<equal a b>  ⟶  r ≔ (\"b[i]\" for each slot i of b with ⟦a⟧₁ = b[i])"
}
pub(super) fn equal(run: &mut Run, result: Outlet, left: &Argument, right: &Argument) -> Step {
    let hits = hits(run, left, right, |order, _| order.is_eq())?;
    results::replace(run, result, hits)?;
    EQUAL.fired()
}

rule! {
    /// The other comparisons list the slots of the second argument to which the first value of
    /// the first stands in their relation.
    Transition ORDER = "symlah/order", section "Comparative operators",
    "r<less a b>  ⟶  r ≔ (\"b[i]\" for each slot i of b with ⟦a⟧₁ < b[i])      and so for >, ≤, ≥"
}
pub(super) fn order(
    run: &mut Run,
    result: Outlet,
    left: &Argument,
    holds: fn(Ordering) -> bool,
    right: &Argument,
) -> Step {
    let hits = hits(run, left, right, |order, context| {
        let is_reversed = order.is_ne() && context.ask::<Direction>() == Direction::SecondFirst;
        holds(if is_reversed { order.reverse() } else { order })
    })?;
    results::replace(run, result, hits)?;
    ORDER.fired()
}

fn hits(
    run: &mut Run,
    left: &Argument,
    right: &Argument,
    holds: impl Fn(Ordering, &mut Context) -> bool,
) -> Result<Vec<Text>, Stop> {
    let (left, right) = (operands::first(run, left)?, operands::read(run, right)?);
    let is_hit = |position: &usize| {
        holds(compare(&left, &right.values[*position], run.context), run.context)
            && (*position == 0 || run.context.ask::<ComparedValues>() == ComparedValues::Each)
    };
    Ok((0..right.values.len()).filter(is_hit).map(|position| right.hit(position)).collect())
}

/// By size if both are numbers, or else by code point.
fn compare(left: &str, right: &str, context: &mut Context) -> Ordering {
    let by_text = left.cmp(right);
    let by_size = match (Number::read(left), Number::read(right)) {
        (Some(Number::Integer(left)), Some(Number::Integer(right))) => left.cmp(&right),
        (Some(left), Some(right)) => left.real().partial_cmp(&right.real()).unwrap_or(by_text),
        _ => by_text,
    };
    let counts_size = by_size != by_text && context.ask::<NumberOrder>() == NumberOrder::Size;
    if counts_size { by_size } else { by_text }
}
