//! `associate`, `dissociate` and `relations`.

use std::collections::BTreeSet;

use super::{Outlet, places, results};
use crate::kernel::{Step, Stop};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::questions::PathChild;
use crate::symlah::store::Place;
use crate::symlah::store::links::{self, Link};
use crate::symlah::syntax::{Argument, Name, Reference};

/// One parent slot, or the whole parent, and what it has of one child.
pub(super) struct Pair {
    pub parent: Name,
    pub slot: Option<usize>,
    pub child: Place,
    /// The path that gave the child.
    pub path: Option<String>,
}

impl Pair {
    fn existing(&self, run: &mut Run, slot: Option<usize>) -> Result<Option<Link>, Stop> {
        links::get(run.store(), self.parent.key(), slot, self.child.name.key())
    }
}

rule! {
    /// `associate` links the parent, or each of its selected slots, with each child; a further
    /// link from one slot to one child merges into the first.
    Transition ASSOCIATE = "symlah/associate", section "Data associations",
    "<associate p c₁ … cₙ>  ⟶  λ ∪ pairs(p, c₁) ∪ … ∪ pairs(p, cₙ)"
}
pub(super) fn associate(run: &mut Run, parent: &Reference, children: &[Argument]) -> Step {
    let pairs = pairs(run, parent, children)?;
    pairs.iter().try_for_each(|pair| check_overlap(run, pair))?;
    pairs.into_iter().try_for_each(|pair| link(run, pair))?;
    ASSOCIATE.fired()
}

fn pairs(run: &mut Run, parent: &Reference, children: &[Argument]) -> Result<Vec<Pair>, Stop> {
    let (parent, mut pairs) = (places::locate(run, parent)?, Vec::new());
    for reference in children.iter().filter_map(Argument::reference) {
        let (Place { name, slots }, path) =
            (places::locate(run, reference)?, path(run, reference)?);
        let shape = shape(run, parent.slots.as_deref(), slots)?;
        run.handle(shape.len())?;
        // A path names the link only if the link has all that the path leads to.
        let path = path.filter(|_| shape.len() == 1);
        pairs.extend(shape.into_iter().map(|(slot, slots)| Pair {
            parent: parent.name.clone(),
            slot,
            child: Place { name: name.clone(), slots },
            path: path.clone(),
        }));
    }
    Ok(pairs)
}

/// A path as written, with numbers for the variables in its selectors.
fn path(run: &mut Run, Reference { first, path }: &Reference) -> Result<Option<String>, Stop> {
    if path.is_empty() {
        return Ok(None);
    }
    let parts = std::iter::once(first).chain(path);
    let parts = parts.map(|part| Ok(places::as_written(run, part)?.to_string()));
    Ok(Some(parts.collect::<Result<Vec<_>, Stop>>()?.join(".")))
}

type Shape = Vec<(Option<usize>, Option<Vec<usize>>)>;

rule! {
    /// Selected slots of a child need one slot of the parent, or just as many; any other shape
    /// is an error.
    Transition LINK_SHAPE = "symlah/link-shape", section "ONE-ONE association",
    "pairs(p[I], c[J])  ⟶  failed      unless |I| = 1 or |I| = |J|;  pairs(p, c[J])  ⟶  failed"
}
fn shape(run: &Run, parent: Option<&[usize]>, child: Option<Vec<usize>>) -> Result<Shape, Stop> {
    match (parent, child) {
        (None, None) => Ok(vec![(None, None)]),
        (Some(slots), None) => Ok(slots.iter().map(|slot| (Some(*slot), None)).collect()),
        (Some([_]), Some(child)) if child.is_empty() => Ok(Vec::new()),
        (Some([slot]), child) => Ok(vec![(Some(*slot), child)]),
        (Some(slots), Some(child)) if slots.len() == child.len() => {
            Ok(slots.iter().zip(child).map(|(slot, it)| (Some(*slot), Some(vec![it]))).collect())
        }
        _ => Err(LINK_SHAPE.fail(run.span, "slots of a child need one parent slot, or as many")),
    }
}

rule! {
    /// Linking one slot with a whole child is an error while the two have a MANY-MANY.
    Transition LINK_OVERLAP = "symlah/link-overlap", section "Overlapping relationships",
    "<associate p[i] c>  ⟶  failed      if p.c ∈ λ"
}
pub(super) fn check_overlap(run: &mut Run, pair: &Pair) -> Result<(), Stop> {
    if pair.slot.is_some() && pair.child.slots.is_none() && pair.existing(run, None)?.is_some() {
        let Pair { parent, child, .. } = pair;
        let message = format!("every slot of `{parent}` is linked with all of `{child}` already");
        return Err(LINK_OVERLAP.fail(run.span, message));
    }
    Ok(())
}

pub(super) fn link(run: &mut Run, pair: Pair) -> Result<(), Stop> {
    let Some(old) = pair.existing(run, pair.slot)? else {
        let birth = links::births(run.store(), pair.parent.key())?;
        links::set_births(run.store(), pair.parent.key(), birth.saturating_add(1))?;
        let parent = Place { name: pair.parent, slots: pair.slot.map(|slot| vec![slot]) };
        let child = Place { slots: pair.child.slots.map(ascending), ..pair.child };
        return links::put(run.store(), &Link { birth, parent, child, path: pair.path });
    };
    let both = old.child.slots.clone().zip(pair.child.slots);
    revise(run, old, both.map(|(old, new)| ascending([old, new].concat())))
}

fn ascending(slots: Vec<usize>) -> Vec<usize> {
    BTreeSet::from_iter(slots).into_iter().collect()
}

/// Gives a link other slots of its child. With none it is gone.
fn revise(run: &mut Run, mut link: Link, slots: Option<Vec<usize>>) -> Result<(), Stop> {
    run.handle(link.child.slots.as_ref().map_or(0, Vec::len))?;
    if slots.as_ref().is_some_and(Vec::is_empty) {
        return remove(run, &link);
    }
    if slots != link.child.slots {
        (link.child.slots, link.path) = (slots, None);
    }
    links::put(run.store(), &link)
}

rule! {
    /// `dissociate` removes every link, and every part of a list of slots, that its pairs cover.
    Transition DISSOCIATE = "symlah/dissociate", section "Dissociating relationships",
    "<dissociate p c₁ … cₙ>  ⟶  λ without all that pairs(p, cᵢ) cover"
}
pub(super) fn dissociate(run: &mut Run, parent: &Reference, children: &[Argument]) -> Step {
    for pair in pairs(run, parent, children)? {
        match pair.slot {
            None => unlink_all(run, &pair.parent, &pair.child.name)?,
            Some(_) => unlink(run, pair)?,
        }
    }
    DISSOCIATE.fired()
}

pub(super) fn unlink_all(run: &mut Run, parent: &Name, child: &Name) -> Result<(), Stop> {
    let all = links::list(run.store(), parent.key(), Some(child.key()))?;
    all.iter().try_for_each(|link| remove(run, link))
}

fn remove(run: &mut Run, link: &Link) -> Result<(), Stop> {
    links::remove(run.store(), link.parent.name.key(), link.slot(), link.child.name.key())
}

fn unlink(run: &mut Run, pair: Pair) -> Result<(), Stop> {
    let Some(link) = pair.existing(run, pair.slot)? else { return Ok(()) };
    let kept = match pair.child.slots.map(ascending) {
        None => Some(Vec::new()),
        Some(gone) => link.child.slots.clone().map(|mut slots| {
            slots.retain(|slot| gone.binary_search(slot).is_err());
            slots
        }),
    };
    revise(run, link, kept)
}

rule! {
    /// `relations` spells each link of a parent, oldest first.
    Transition RELATIONS = "symlah/relations", section "Listing associations",
    "r<relations p>  ⟶  r ≔ (\"p.c\", \"p[i].c\" or \"p[i].c[j,k]\" for each link from p in λ)"
}
pub(super) fn relations(run: &mut Run, result: Outlet, parent: &Reference) -> Step {
    let parent = places::locate(run, parent)?.name;
    let all = links::list(run.store(), parent.key(), None)?;
    run.handle(all.len())?;
    let spell = |Link { parent, child, path, .. }| match path {
        Some(path) if run.context.ask::<PathChild>() == PathChild::Long => {
            format!("{parent}.{path}")
        }
        _ => format!("{parent}.{child}"),
    };
    let values = all.into_iter().map(spell).map(Text::from).collect();
    results::replace(run, result, values)?;
    RELATIONS.fired()
}
