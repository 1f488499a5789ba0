//! Functions on lists.

use super::{Applied, Call, numeral, truth};
use crate::kernel::Stop;
use crate::rule;
use crate::symbolprose::machine::{List, Value};
use crate::symbolprose::number;
use crate::symbolprose::questions::MissingItem;

rule! {
    /// `isatom` tells a leaf of either kind from a list.
    Transition ISATOM = "symbolprose/isatom", section "3",
    "isatom(v)  ⟶  \"true\" if v is a leaf, else \"false\""
}
pub(super) fn is_leaf(call: &mut Call) -> Applied {
    Ok((&ISATOM, truth(matches!(call.arguments[0], Value::Leaf(_)))))
}

rule! {
    /// It is an error to take `nth`, `first` or `rest` of the empty list.
    Transition EMPTY_LIST = "symbolprose/empty-list", section "3",
    "nth(i ()), first(()), rest(())  ⟶  error"
}
fn inhabited<'run>(
    call: &Call<'run, '_>,
    position: usize,
) -> Result<(&'run Value, &'run List), Stop> {
    let list = call.list(position)?;
    let first = list.get(0).map(|first| (first, list));
    first
        .ok_or_else(|| EMPTY_LIST.fail(call.span, format!("{} is given the empty list", call.name)))
}

rule! {
    /// `nth` gives the item at a position written in plain digits, or else the empty list.
    Transition NTH = "symbolprose/nth", section "3",
    "nth(i (v₀ … vₙ))  ⟶  vᵢ if i is one of the numerals 0 … n, else ()"
}
pub(super) fn nth(call: &mut Call) -> Applied {
    let (position, (_, list)) = (number::read_position(call.text(0)?), inhabited(call, 1)?);
    match position.and_then(|position| list.get(position)) {
        Some(item) => Ok((&NTH, item.clone())),
        None if call.context.ask::<MissingItem>() == MissingItem::EmptyList => {
            Ok((&NTH, Value::list(Vec::new())))
        }
        None => Err(NTH.fail(call.span, format!("the list has no item {}", call.arguments[0]))),
    }
}

rule! {
    /// `first` gives the first item.
    Transition FIRST = "symbolprose/first", section "3", "first((v vs))  ⟶  v"
}
pub(super) fn first(call: &mut Call) -> Applied {
    Ok((&FIRST, inhabited(call, 0)?.0.clone()))
}

rule! {
    /// `rest` gives the list without its first item.
    Transition REST = "symbolprose/rest", section "3", "rest((v vs))  ⟶  (vs)"
}
pub(super) fn rest(call: &mut Call) -> Applied {
    Ok((&REST, Value::List(inhabited(call, 0)?.1.changed(|items| drop(items.pop_front())))))
}

rule! {
    /// `prepend` puts one item in front of a list.
    Transition PREPEND = "symbolprose/prepend", section "3", "prepend(v (vs))  ⟶  (v vs)"
}
pub(super) fn prepend(call: &mut Call) -> Applied {
    let item = call.arguments[0].clone();
    Ok((&PREPEND, Value::List(call.list(1)?.changed(|items| items.push_front(item)))))
}

rule! {
    /// `append` puts one item behind a list.
    Transition APPEND = "symbolprose/append", section "3", "append((vs) v)  ⟶  (vs v)"
}
pub(super) fn append(call: &mut Call) -> Applied {
    let item = call.arguments[1].clone();
    Ok((&APPEND, Value::List(call.list(0)?.changed(|items| items.push_back(item)))))
}

rule! {
    /// `concat` joins two lists.
    Transition CONCAT = "symbolprose/concat", section "3", "concat((vs) (ws))  ⟶  (vs ws)"
}
pub(super) fn concatenate(call: &mut Call) -> Applied {
    let (left, right) = (call.list(0)?, call.list(1)?);
    // The halves are shared, so only this keeps repeated doubling from overflowing the length.
    call.context.reserve_items::<Value>([left.len(), right.len()])?;
    Ok((&CONCAT, Value::List(left.changed(|items| items.append(right.vector())))))
}

rule! {
    /// `lstlen` counts the items of a list.
    Transition LSTLEN = "symbolprose/lstlen", section "3", "lstlen((v₁ … vₙ))  ⟶  n"
}
pub(super) fn length(call: &mut Call) -> Applied {
    Ok((&LSTLEN, numeral(call.list(0)?.len() as f64)))
}
