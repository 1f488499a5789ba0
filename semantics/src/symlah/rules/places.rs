//! From a reference to the slots that it means: selectors, aliases and paths.

use std::collections::{BTreeSet, HashSet};

use super::selectors;
use crate::kernel::Stop;
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::questions::{AliasSelector, PastTheEnd};
use crate::symlah::store::variables::Header;
use crate::symlah::store::{Place, links};
use crate::symlah::syntax::{Name, Part, Reference};

/// The slots that a reference means, in a variable that is no alias.
pub(super) fn locate(run: &mut Run, reference: &Reference) -> Result<Place, Stop> {
    let mut place = part(run, &reference.first)?;
    for (position, child) in reference.path.iter().enumerate() {
        place = follow(run, &place, child, position + 1 < reference.path.len())?;
    }
    Ok(place)
}

/// A name and its selector as a place, before aliases are followed.
pub(super) fn as_written(run: &mut Run, Part { name, selector }: &Part) -> Result<Place, Stop> {
    let slots = selector.as_ref().map(|selector| selectors::slots(run, selector)).transpose()?;
    Ok(Place { name: name.clone(), slots })
}

pub(super) fn part(run: &mut Run, part: &Part) -> Result<Place, Stop> {
    as_written(run, part).and_then(|place| through_aliases(run, place))
}

pub(super) fn named(run: &mut Run, name: &Name) -> Result<Place, Stop> {
    through_aliases(run, Place::whole(name))
}

rule! {
    /// Using an alias that leads back to itself is an error, and so is making one.
    Transition ALIAS_CYCLE = "symlah/alias-cycle", section "Dereferencing a variable",
    "… x …  ⟶  failed      if x stands for … for x"
}
pub(super) fn cycle(run: &Run, name: &Name) -> Stop {
    ALIAS_CYCLE.fail(run.span, format!("`{name}` would stand for itself"))
}

fn through_aliases(run: &mut Run, mut place: Place) -> Result<Place, Stop> {
    let mut seen = HashSet::new();
    while let Header::Alias(target) = run.header(&place.name)? {
        if !seen.insert(place.name.key().clone()) {
            return Err(cycle(run, &place.name));
        }
        run.handle(target.slots.as_ref().map_or(1, Vec::len))?;
        let slots = match (target.slots, place.slots) {
            (Some(shown), Some(selected)) => Some(match run.context.ask() {
                AliasSelector::Position => at_positions(&shown, &selected),
                AliasSelector::Index => among(selected, &shown),
            }),
            (shown, selected) => shown.or(selected),
        };
        place = Place { name: target.name, slots };
    }
    Ok(place)
}

fn at_positions(slots: &[usize], positions: &[usize]) -> Vec<usize> {
    positions.iter().filter_map(|position| slots.get(position.wrapping_sub(1)).copied()).collect()
}

fn among(mut slots: Vec<usize>, allowed: &[usize]) -> Vec<usize> {
    let allowed: HashSet<_> = allowed.iter().collect();
    slots.retain(|slot| allowed.contains(slot));
    slots
}

/// The slots of `child` to which links lead from `parent`, in ascending order.
fn follow(run: &mut Run, parent: &Place, child: &Part, goes_on: bool) -> Result<Place, Stop> {
    let Place { name, slots: wanted } = part(run, child)?;
    let (mut is_whole, mut slots) = (false, BTreeSet::new());
    for link in links_from(run, parent, &name)? {
        run.handle(link.child.slots.as_ref().map_or(1, Vec::len))?;
        is_whole |= link.child.slots.is_none();
        slots.extend(link.child.slots.into_iter().flatten());
    }
    let length = if is_whole { run.length(&name)? } else { 0 };
    if is_whole && length == 0 && goes_on && wanted.is_none() {
        // Input such as `a(b(c=1))` makes a variable that has links but no slots to hold them.
        return Ok(Place::whole(&name));
    }
    run.handle(length)?;
    let slots = (1..=length).chain(slots.split_off(&(length + 1))).collect();
    Ok(Place {
        name,
        slots: Some(if let Some(wanted) = wanted { among(slots, &wanted) } else { slots }),
    })
}

/// Each slot's own link to the child, or else the MANY-MANY. A whole parent has all the links.
fn links_from(run: &mut Run, parent: &Place, child: &Name) -> Result<Vec<links::Link>, Stop> {
    let (key, child, store) = (parent.name.key(), child.key(), run.store());
    let Some(slots) = &parent.slots else { return links::list(store, key, Some(child)) };
    let slots: BTreeSet<_> = slots.iter().collect();
    let mut found = Vec::new();
    for slot in &slots {
        found.extend(links::get(store, key, Some(**slot), child)?);
    }
    if found.len() < slots.len() {
        found.extend(links::get(store, key, None, child)?);
    }
    Ok(found)
}

rule! {
    /// Under one reading, reading a slot past the end of a variable is an error.
    Transition PAST_THE_END = "symlah/past-the-end", section "Variables (and arrays)",
    "⟦x[i]⟧  ⟶  failed      if i > |x|"
}
pub(super) fn read(run: &mut Run, place: &Place) -> Result<Vec<Text>, Stop> {
    if let Some(last) = place.slots.iter().flatten().max()
        && *last > run.length(&place.name)?
        && run.context.ask::<PastTheEnd>() == PastTheEnd::Fail
    {
        return Err(PAST_THE_END.fail(run.span, format!("`{}` has no slot {last}", place.name)));
    }
    run.read(place)
}

/// The first value in a place, or the empty one.
pub(super) fn first(run: &mut Run, mut place: Place) -> Result<Text, Stop> {
    let values = match &mut place.slots {
        Some(slots) => {
            slots.truncate(1);
            read(run, &place)?
        }
        None => run.read(&Place { slots: Some(vec![1]), ..place })?,
    };
    Ok(values.into_iter().next().unwrap_or_default())
}
