//! `assign`, `discard`, `count` and `deref`.

use std::collections::BTreeMap;

use super::{Outlet, operands, places, results};
use crate::kernel::{Step, Stop, abbreviate};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::{Binding, Change, Run};
use crate::symlah::questions::{AssignCount, Count, DerefTarget, Discard};
use crate::symlah::store::Place;
use crate::symlah::syntax::{Argument, Name, Reference, parse_reference};

pub(super) fn assign(run: &mut Run, target: &Reference, sources: &[Argument]) -> Step {
    match places::locate(run, target)? {
        Place { name, slots: None } => append(run, &name, sources),
        Place { name, slots: Some(slots) } => assign_slots(run, &name, slots, sources),
    }
}

rule! {
    /// Assigning to a plain variable reads all the sources, appends their values and stores it.
    Transition ASSIGN_APPEND = "symlah/assign-append", section "Data assignment",
    "<assign x a₁ … aₙ>  ⟶  σ[x ↦ ⟦x⟧ ⟦a₁⟧ … ⟦aₙ⟧]"
}
fn append(run: &mut Run, name: &Name, sources: &[Argument]) -> Step {
    let mut values = Vec::new();
    for source in sources {
        values.extend(operands::read(run, source)?.values);
    }
    let length = run.length(name)?;
    run.change_stored(name, Change::from_slot(length + 1, values))?;
    ASSIGN_APPEND.fired()
}

rule! {
    /// Assigning to selected slots gives them the values in order, where a plain source gives
    /// only its first, and stores the variable.
    Transition ASSIGN_SLOTS = "symlah/assign-slots", section "Data assignment",
    "<assign x[i₁ … iₖ] a₁ … aₙ>  ⟶  σ[x[iⱼ] ↦ vⱼ]      if the sources give v₁ … vₖ"
}
fn assign_slots(run: &mut Run, name: &Name, slots: Vec<usize>, sources: &[Argument]) -> Step {
    let mut values = Vec::new();
    for source in sources {
        values.extend(one_per_slot(run, source)?);
    }
    check_count(run, slots.len(), values.len())?;
    run.change_stored(name, results::fitted(slots, values))?;
    ASSIGN_SLOTS.fired()
}

fn one_per_slot(run: &mut Run, source: &Argument) -> Result<Vec<Text>, Stop> {
    match source.reference().map(|reference| places::locate(run, reference)).transpose()? {
        Some(place) if place.slots.is_some() => places::read(run, &place),
        _ => Ok(vec![operands::first(run, source)?]),
    }
}

rule! {
    /// More or fewer values than selected slots are an error.
    Transition ASSIGN_COUNT = "symlah/assign-count", section "Data assignment",
    "<assign x[i₁ … iₖ] a₁ … aₙ>  ⟶  failed      if the sources do not give k values"
}
fn check_count(run: &mut Run, slots: usize, values: usize) -> Result<(), Stop> {
    if slots != values && run.context.ask::<AssignCount>() == AssignCount::Fail {
        let message = format!("the numbers of indices and of values differ: {slots} and {values}");
        return Err(ASSIGN_COUNT.fail(run.span, message));
    }
    Ok(())
}

rule! {
    /// `discard` removes whole variables or the slots that had these indices before it, closes
    /// the gaps, and stores what is left.
    Transition DISCARD = "symlah/discard", section "Data assignment",
    "<discard x[I] y …>  ⟶  σ[x ↦ (x[i] for i ∉ I), y ↦ nothing, …]"
}
pub(super) fn discard(run: &mut Run, arguments: &[Argument]) -> Step {
    for Place { name, slots } in by_variable(run, arguments)?.into_values() {
        let change = match slots {
            None => Change::replace(Vec::new()),
            Some(slots) => removal(run, &name, slots)?,
        };
        run.change_stored(&name, change)?;
    }
    DISCARD.fired()
}

/// For each variable, all that the arguments select of it.
fn by_variable(run: &mut Run, arguments: &[Argument]) -> Result<BTreeMap<Text, Place>, Stop> {
    let mut merged = BTreeMap::new();
    for reference in arguments.iter().filter_map(Argument::reference) {
        let Place { name, slots } = places::locate(run, reference)?;
        let place = merged.entry(name.key().clone()).or_insert(Place { name, slots: Some(vec![]) });
        match (&mut place.slots, slots) {
            (Some(earlier), Some(slots)) => earlier.extend(slots),
            (earlier, _) => *earlier = None,
        }
    }
    Ok(merged)
}

fn removal(run: &mut Run, name: &Name, mut slots: Vec<usize>) -> Result<Change, Stop> {
    let length = run.length(name)?;
    slots.retain(|slot| *slot <= length);
    slots.sort_unstable();
    let blanks = slots.is_empty() || run.context.ask::<Discard>() == Discard::Blank;
    Ok(if blanks { results::fitted(slots, Vec::new()) } else { Change::Remove(slots) })
}

rule! {
    /// `count` gives the number of slots that its argument has or selects, empty ones included.
    Transition COUNT = "symlah/count", section "Variables (and arrays)",
    "r<count a>  ⟶  r ⇐ |⟦a⟧|"
}
pub(super) fn count(run: &mut Run, result: Outlet, counted: &Argument) -> Step {
    let count = match counted.reference() {
        // Looking for an empty slot first would make every count cost as much as a read.
        Some(reference) if run.context.ask::<Count>() == Count::Slots => {
            let Place { name, slots } = places::locate(run, reference)?;
            slots.map_or_else(|| run.length(&name), |slots| Ok(slots.len()))?
        }
        Some(_) => operands::read(run, counted)?.values.iter().filter(|it| !it.is_empty()).count(),
        None => 1,
    };
    results::overwrite(run, result, vec![count.to_string().into()])?;
    COUNT.fired()
}

rule! {
    /// `deref` makes the statement's name an alias of the slots that its argument's first value
    /// spells.
    Transition DEREF = "symlah/deref", section "Dereferencing a variable",
    "r<deref a>  ⟶  φ[r ↦ alias of the place that ⟦a⟧₁ spells]"
}
pub(super) fn deref(run: &mut Run, result: Outlet, holder: &Argument) -> Step {
    let reference = match holder.reference() {
        Some(holder) if run.context.ask::<DerefTarget>() == DerefTarget::Holder => holder.clone(),
        _ => spelled_reference(run, holder)?,
    };
    let target = places::locate(run, &reference)?;
    if let Some(alias) = result.map(|part| &part.name) {
        if [&target.name, &reference.last().name].iter().any(|it| it.key() == alias.key()) {
            return Err(places::cycle(run, alias));
        }
        run.change_flow(alias, Change::Rebind(Binding::Alias(target).into()))?;
    }
    DEREF.fired()
}

rule! {
    /// A value that spells no name, selection or path cannot be dereferenced.
    Transition NOT_A_REFERENCE = "symlah/not-a-reference", section "Dereferencing a variable",
    "r<deref a>  ⟶  failed      if ⟦a⟧₁ spells no reference"
}
fn spelled_reference(run: &mut Run, holder: &Argument) -> Result<Reference, Stop> {
    let text = operands::first(run, holder)?;
    parse_reference(&text, run.context).ok_or_else(|| {
        let message = format!("'{}' is no name, selection or path", abbreviate(&text, 40));
        NOT_A_REFERENCE.fail(run.span, message)
    })
}
