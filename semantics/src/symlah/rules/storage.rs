//! `persist` and `unique`.

use std::rc::Rc;

use super::operands;
use crate::kernel::{Step, Stop};
use crate::rule;
use crate::symlah::machine::{Change, Run};
use crate::symlah::questions::UniqueValues;
use crate::symlah::syntax::{Argument, Name};

rule! {
    /// `persist` stores what each name stands for now, be it values or an alias.
    Transition PERSIST = "symlah/persist", section "Exclusive persistence",
    "<persist x …>  ⟶  σ[x ↦ φ(x), …]"
}
pub(super) fn persist(run: &mut Run, names: &[Argument]) -> Step {
    for name in operands::names(names) {
        if run.is_unique(name) { publish(run, name) } else { store(run, name) }?;
    }
    PERSIST.fired()
}

/// Moves a variable from the flow to the store.
pub(super) fn store(run: &mut Run, name: &Name) -> Result<(), Stop> {
    run.change_stored(name, Change::Set(Vec::new()))
}

/// Replaces the stored copy of a unique variable. Callees can read that copy, but it is still set
/// aside, so their writes do not outlast this call.
fn publish(run: &mut Run, name: &Name) -> Result<(), Stop> {
    let binding = run.binding(name)?;
    run.put_back(name);
    run.save(name, Change::Rebind(binding.clone()))?;
    run.set_aside(name, binding)
}

rule! {
    /// `unique` makes each variable, with its values, private to this call, and sets any stored
    /// copy aside until the call ends.
    Transition UNIQUE = "symlah/unique", section "Unique variables",
    "<unique x …>  ⟶  private[x ↦ ⟦x⟧, …], φ without x, σ(x) set aside"
}
pub(super) fn unique(run: &mut Run, names: &[Argument]) -> Step {
    for name in operands::names(names) {
        if !run.is_unique(name) {
            make_private(run, name)?;
        }
    }
    UNIQUE.fired()
}

fn make_private(run: &mut Run, name: &Name) -> Result<(), Stop> {
    let mut binding = run.binding(name)?;
    if !binding.values().is_empty() && run.context.ask::<UniqueValues>() == UniqueValues::Clear {
        binding = Rc::default();
    }
    run.state.current.flow.remove(name.key());
    run.state.current.private.insert(name.key().clone(), binding);
    run.set_aside(name, Rc::default())
}
