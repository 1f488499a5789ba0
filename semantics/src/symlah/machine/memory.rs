//! Where a variable is read from and written to: unique, in the flow, or stored.
//!
//! Names here are taken as they are. Following aliases is the business of the rules.

use std::rc::Rc;

use super::Run;
use crate::kernel::{Stop, Store};
use crate::symlah::Text;
use crate::symlah::store::Place;
use crate::symlah::store::variables::{self, Header};
use crate::symlah::syntax::Name;

/// What a name stands for.
#[derive(Clone, Debug)]
pub enum Binding {
    Slots(Vec<Text>),
    Alias(Place),
}

impl Default for Binding {
    fn default() -> Self {
        Self::Slots(Vec::new())
    }
}

/// A write to one variable.
pub enum Change {
    /// Values for slots, with empty slots to fill any gap.
    Set(Vec<(usize, Text)>),
    /// Slots to take out, in ascending order and none past the end.
    Remove(Vec<usize>),
    /// Something else altogether.
    Rebind(Rc<Binding>),
}

impl Change {
    /// The values for the slots from `first` on.
    pub fn from_slot(first: usize, values: Vec<Text>) -> Self {
        Self::Set((first..).zip(values).collect())
    }

    /// These values and no others.
    pub fn replace(values: Vec<Text>) -> Self {
        Self::Rebind(Binding::Slots(values).into())
    }

    fn apply(self, binding: &mut Rc<Binding>) {
        let edit = |binding: &mut Rc<Binding>, edit: &mut dyn FnMut(&mut Vec<Text>)| {
            if let Binding::Slots(values) = Rc::make_mut(binding) {
                edit(values);
            }
        };
        match self {
            Self::Rebind(new) => *binding = new,
            Self::Remove(slots) => edit(binding, &mut |values| remove(values, 1, &slots)),
            Self::Set(mut changes) => edit(binding, &mut |values| {
                for (slot, value) in changes.drain(..) {
                    if slot > values.len() {
                        values.resize(slot, Text::default());
                    }
                    values[slot - 1] = value;
                }
            }),
        }
    }

    fn apply_stored(self, store: &mut dyn Store, key: &str) -> Result<(), Stop> {
        match self {
            Self::Set(changes) => variables::set(store, key, &changes),
            Self::Remove(slots) => {
                let Some(&first) = slots.first() else { return Ok(()) };
                let tail: Vec<_> = (first..=variables::length(store, key)?).collect();
                let mut tail = variables::select(store, key, &tail)?;
                remove(&mut tail, first, &slots);
                variables::replace_after(store, key, first - 1, &tail)
            }
            Self::Rebind(binding) => match &*binding {
                Binding::Slots(values) => variables::replace_after(store, key, 0, values),
                Binding::Alias(target) => variables::set_alias(store, key, target),
            },
        }
    }

    /// The bytes of text that the store would gain. In memory, values are shared.
    fn bytes(&self) -> usize {
        match self {
            Self::Set(changes) => changes.iter().map(|(_, value)| value.len()).sum(),
            Self::Rebind(binding) => binding.values().iter().map(|value| value.len()).sum(),
            Self::Remove(_) => 0,
        }
    }
}

/// Takes `slots` out of `values`, of which the first is in slot `first`.
fn remove(values: &mut Vec<Text>, first: usize, slots: &[usize]) {
    let mut numbers = first..;
    values.retain(|_| numbers.next().is_some_and(|slot| slots.binary_search(&slot).is_err()));
}

impl Binding {
    pub fn values(&self) -> &[Text] {
        if let Self::Slots(values) = self { values } else { &[] }
    }
}

impl Run<'_, '_> {
    pub fn store(&mut self) -> &mut dyn Store {
        self.context.host.store()
    }

    /// What the name stands for, unless only the store can tell.
    fn held(&self, name: &Name) -> Option<&Rc<Binding>> {
        let (call, key) = (&self.state.current, name.key());
        call.private.get(key).or_else(|| call.flow.get(key)).or_else(|| self.stand_in(name))
    }

    fn stand_in(&self, name: &Name) -> Option<&Rc<Binding>> {
        self.state.stand_ins.get(name.key())?.last()
    }

    /// The number of the variable's slots, or what it is an alias of.
    pub fn header(&mut self, name: &Name) -> Result<Header, Stop> {
        match self.held(name).map(Rc::as_ref) {
            Some(Binding::Slots(values)) => Ok(Header::Slots(values.len())),
            Some(Binding::Alias(target)) => Ok(Header::Alias(target.clone())),
            None => variables::header(self.store(), name.key()),
        }
    }

    pub fn length(&mut self, name: &Name) -> Result<usize, Stop> {
        Ok(if let Header::Slots(length) = self.header(name)? { length } else { 0 })
    }

    /// Whether the store has anything under this name that the current call could read.
    pub fn is_stored(&mut self, name: &Name) -> Result<bool, Stop> {
        match self.stand_in(name).map(Rc::as_ref) {
            Some(Binding::Slots(values)) => Ok(!values.is_empty()),
            Some(Binding::Alias(_)) => Ok(true),
            None => Ok(variables::header(self.store(), name.key())? != Header::Slots(0)),
        }
    }

    /// All that the name stands for.
    pub fn binding(&mut self, name: &Name) -> Result<Rc<Binding>, Stop> {
        if let Some(binding) = self.held(name) {
            return Ok(binding.clone());
        }
        Ok(Rc::new(match self.header(name)? {
            Header::Alias(target) => Binding::Alias(target),
            Header::Slots(length) => {
                self.handle(length)?;
                Binding::Slots(variables::read(self.store(), name.key())?)
            }
        }))
    }

    /// The values in a place. A slot past the end is empty.
    pub fn read(&mut self, Place { name, slots }: &Place) -> Result<Vec<Text>, Stop> {
        let Some(slots) = slots else {
            let binding = self.binding(name)?;
            self.handle(binding.values().len())?;
            return Ok(binding.values().to_vec());
        };
        let Some(values) = self.held(name).map(|binding| binding.values()) else {
            return variables::select(self.store(), name.key(), slots);
        };
        let value = |slot: &usize| values.get(slot.wrapping_sub(1)).cloned().unwrap_or_default();
        Ok(slots.iter().map(value).collect())
    }

    /// Accounts for the slots that a change adds or moves.
    fn prepare(&mut self, name: &Name, change: &Change) -> Result<(), Stop> {
        let slots = match change {
            Change::Rebind(_) => 0,
            Change::Remove(slots) => self.length(name)? - slots.first().map_or(0, |it| it - 1),
            Change::Set(changes) => {
                let last = changes.iter().map(|(slot, _)| *slot).max().unwrap_or(0);
                last.saturating_sub(self.length(name)?)
            }
        };
        Ok(self.handle(slots)?)
    }

    /// Changes a variable without storing it.
    pub fn change_flow(&mut self, name: &Name, change: Change) -> Result<(), Stop> {
        self.prepare(name, &change)?;
        if let Some(binding) = self.state.current.private.get_mut(name.key()) {
            change.apply(binding);
            return Ok(());
        }
        self.state.current.written.insert(name.key().clone());
        if let Some(binding) = self.state.current.flow.get_mut(name.key()) {
            change.apply(binding);
            return Ok(());
        }
        let is_new = matches!(change, Change::Rebind(_));
        let mut binding = if is_new { Rc::default() } else { self.binding(name)? };
        change.apply(&mut binding);
        self.state.current.flow.insert(name.key().clone(), binding);
        Ok(())
    }

    /// Changes a variable, stores it whole and drops it from the flow, unless it is unique.
    pub fn change_stored(&mut self, name: &Name, mut change: Change) -> Result<(), Stop> {
        if self.is_unique(name) {
            return self.change_flow(name, change);
        }
        self.prepare(name, &change)?;
        self.state.current.written.insert(name.key().clone());
        if let Some(mut binding) = self.state.current.flow.remove(name.key()) {
            change.apply(&mut binding);
            change = Change::Rebind(binding);
        }
        self.save(name, change)
    }

    /// Changes the stored copy of a variable, or what stands in for it.
    pub fn save(&mut self, name: &Name, change: Change) -> Result<(), Stop> {
        if let Some(stand_in) =
            self.state.stand_ins.get_mut(name.key()).and_then(|it| it.last_mut())
        {
            change.apply(stand_in);
            return Ok(());
        }
        self.context.reserve(change.bytes())?;
        change.apply_stored(self.store(), name.key())
    }

    pub fn is_unique(&self, name: &Name) -> bool {
        self.state.current.private.contains_key(name.key())
    }

    /// Until the current call ends, callees find `stand_in` in place of the stored copy, if
    /// there is one.
    pub fn set_aside(&mut self, name: &Name, stand_in: Rc<Binding>) -> Result<(), Stop> {
        if self.is_stored(name)? {
            self.state.current.set_aside.insert(name.key().clone());
            self.state.stand_ins.entry(name.key().clone()).or_default().push(stand_in);
        }
        Ok(())
    }

    /// Undoes [`Self::set_aside`].
    pub fn put_back(&mut self, name: &Name) {
        if self.state.current.set_aside.remove(name.key()) {
            self.state.stand_ins.get_mut(name.key()).and_then(Vec::pop);
        }
    }
}
