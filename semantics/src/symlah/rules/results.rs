//! Where the result of a named statement goes.

use super::{Outlet, places, storage};
use crate::kernel::Stop;
use crate::symlah::Text;
use crate::symlah::machine::{Change, Run};
use crate::symlah::questions::{ListResult, NamedResult, Persistence};
use crate::symlah::store::Place;
use crate::symlah::syntax::Name;

/// `r ⇐ vs`.
pub fn overwrite(run: &mut Run, result: Outlet, values: Vec<Text>) -> Result<(), Stop> {
    deliver(run, result, values, |run, length, values| match run.context.ask() {
        NamedResult::Overwrite => Change::from_slot(1, values),
        NamedResult::Append => Change::from_slot(length + 1, values),
        NamedResult::Replace => Change::replace(values),
    })
}

/// `r ≔ vs`.
pub fn replace(run: &mut Run, result: Outlet, values: Vec<Text>) -> Result<(), Stop> {
    deliver(run, result, values, |run, length, values| match run.context.ask() {
        ListResult::Replace => Change::replace(values),
        ListResult::Append => Change::from_slot(length + 1, values),
    })
}

/// `over` decides for a plain name whose variable has slots already.
fn deliver(
    run: &mut Run,
    result: Outlet,
    values: Vec<Text>,
    over: impl FnOnce(&mut Run, usize, Vec<Text>) -> Change,
) -> Result<(), Stop> {
    let Some(result) = result else { return Ok(()) };
    let Place { name, slots } = places::part(run, result)?;
    let change = match (slots, run.length(&name)?) {
        (Some(slots), _) => fitted(slots, values),
        (None, 0) => Change::replace(values),
        (None, length) => over(run, length, values),
    };
    keep(run, &name, change)
}

/// The values in the listed slots: any surplus is dropped, and slots left over become empty.
pub fn fitted(slots: Vec<usize>, values: Vec<Text>) -> Change {
    let values = values.into_iter().chain(std::iter::repeat(Text::default()));
    Change::Set(slots.into_iter().zip(values).collect())
}

/// Writes input or a result to the flow.
pub fn keep(run: &mut Run, name: &Name, change: Change) -> Result<(), Stop> {
    run.change_flow(name, change)?;
    if !run.is_unique(name) && run.context.ask::<Persistence>() == Persistence::Everything {
        storage::store(run, name)?;
    }
    Ok(())
}
