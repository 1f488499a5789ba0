//! The start and the end of a run, and `output`.

use std::collections::{BTreeMap, HashMap};

use super::associations::{self, Pair};
use super::{operands, places, results};
use crate::kernel::{Step, Stop};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::machine::{Change, Control, Run};
use crate::symlah::questions::{CalleeOutput, InputOverStore, SeveralOutputs};
use crate::symlah::store::Place;
use crate::symlah::syntax::{Argument, Item, Name};

rule! {
    /// The input's values become the flow, and its groups replace the stored links of the pairs
    /// of variables that they name.
    Transition TAKE_INPUT = "symlah/take-input", section "The format of <input_data>",
    "input  ⟶  at the start      with φ = its values, and λ updated by its groups"
}
pub(super) fn take_input(run: &mut Run, items: &[Item]) -> Step {
    let slots = take_values(run, items)?;
    let pairs = grouped(items, &slots);
    let names = pairs.iter().map(|it| ((it.parent.key(), it.child.name.key()), it));
    for pair in names.collect::<BTreeMap<_, _>>().into_values() {
        associations::unlink_all(run, &pair.parent, &pair.child.name)?;
    }
    for pair in pairs {
        associations::check_overlap(run, &pair)?;
        associations::link(run, pair)?;
    }
    TAKE_INPUT.fired()
}

/// Puts the values in the flow, and gives the slot that each item made, if it made one.
fn take_values(run: &mut Run, items: &[Item]) -> Result<Vec<Option<usize>>, Stop> {
    let (mut variables, mut slots) = (BTreeMap::new(), Vec::new());
    for Item { name, value, .. } in items {
        if value.is_some() && !variables.contains_key(name.key()) {
            variables.insert(name.key(), (name, values_before_input(run, name)?));
        }
        slots.push(value.clone().zip(variables.get_mut(name.key())).map(|(value, (_, values))| {
            values.push(value);
            values.len()
        }));
    }
    for (name, values) in variables.into_values() {
        results::keep(run, name, Change::replace(values))?;
    }
    Ok(slots)
}

fn values_before_input(run: &mut Run, name: &Name) -> Result<Vec<Text>, Stop> {
    let is_kept =
        run.length(name)? > 0 && run.context.ask::<InputOverStore>() == InputOverStore::Append;
    if is_kept { run.read(&Place::whole(name)) } else { Ok(Vec::new()) }
}

/// For each group, one pair for each variable that is named directly inside it.
fn grouped(items: &[Item], slots: &[Option<usize>]) -> Vec<Pair> {
    let (mut pairs, mut positions) = (Vec::new(), HashMap::new());
    for (item, own_slot) in items.iter().zip(slots) {
        let Some(group) = item.group else { continue };
        let (parent, slot) = (items[group].name.clone(), slots[group]);
        let position = *positions.entry((group, item.name.key())).or_insert_with(|| {
            let child = Place { name: item.name.clone(), slots: Some(Vec::new()) };
            pairs.push(Pair { parent, slot, child, path: None });
            pairs.len() - 1
        });
        match (&mut pairs[position].child.slots, slot.and(*own_slot)) {
            (Some(linked), Some(own_slot)) => linked.push(own_slot),
            (linked, _) => *linked = None,
        }
    }
    pairs
}

rule! {
    /// In the top program, `output` sets the names to print at the end; in a callee it does
    /// nothing.
    Transition OUTPUT = "symlah/output", section "Determining output scope",
    "<output x₁ … xₙ>, K  ⟶  scope = x₁ … xₙ      if K is empty"
}
pub(super) fn output(run: &mut Run, names: &[Argument]) -> Step {
    let Run { state, context, .. } = run;
    if state.callers.is_empty() || context.ask::<CalleeOutput>() == CalleeOutput::Counts {
        if !state.scope.is_empty() && context.ask::<SeveralOutputs>() == SeveralOutputs::Last {
            state.scope.clear();
        }
        let is_new = |name: &&Name| state.scope.iter().all(|old| old.key() != name.key());
        let new: Vec<_> = operands::names(names).filter(is_new).cloned().collect();
        state.scope.extend(new);
    }
    OUTPUT.fired()
}

rule! {
    /// When the top program ends, each slot of each name in the scope is printed, all on one
    /// line.
    Transition FINISH = "symlah/finish", section "Determining output scope",
    "at the end, no callers  ⟶  done      printing \"x=v\" for x in scope and v in ⟦x⟧, joined by \"|\""
}
pub(super) fn finish(run: &mut Run) -> Step {
    let mut line = String::new();
    for name in std::mem::take(&mut run.state.scope) {
        for value in places::named(run, &name).and_then(|place| run.read(&place))? {
            run.context.reserve(value.len())?;
            let bar = if line.is_empty() { "" } else { "|" };
            line.extend([bar, name.spelling(), "=", &value.replace(['\r', '\n'], " ")]);
        }
    }
    if !(run.state.is_interactive && line.is_empty()) {
        run.context.print(&(line + "\n"))?;
    }
    run.state.control = Control::Done;
    FINISH.fired()
}
