//! Reading and writing variables, whether they are in memory or still in the host's store.

use std::rc::Rc;

use conform_semantics::kernel::Stop;
use conform_semantics::symlah::Text;
use conform_semantics::symlah::store::variables::{self, Header};

use super::list::{List, slot_of};
use super::machine::Machine;
use super::memory::{Binding, Memory, Stored};
use super::names::Variable;
use super::places::{Place, Slots};
use super::value::Value;

/// Using a variable where it is stored costs about as much as fetching this many of its slots.
/// So a run that touches a long one a few times does not fetch it, and one that works on it does.
const SLOTS_PER_USE: usize = 64;

/// A write to one variable.
pub enum Change {
    Append(List),
    /// Values for slots. Any surplus is dropped, and slots left over become empty.
    Set(Slots, List),
    /// Values for the first slots.
    Overwrite(List),
    /// Slots to take out: ascending, distinct and not past the end.
    Remove(Slots),
    Replace(List),
}

impl Change {
    fn apply(self, binding: &mut Binding) {
        match (self, binding) {
            (Self::Replace(values), binding) => *binding = Binding::Slots(values),
            (Self::Append(values), Binding::Slots(list)) => list.append(values),
            (Self::Overwrite(values), Binding::Slots(list)) => list.overwrite(values),
            (Self::Remove(slots), Binding::Slots(list)) => list.remove(&slots),
            (Self::Set(slots, values), Binding::Slots(list)) => {
                for (position, slot) in (1..).zip(slots) {
                    list.set(slot, slot_of(&values, position).clone());
                }
            }
            // Callers have followed aliases and fetched the slots.
            (_, Binding::Alias(_) | Binding::Unread | Binding::InStore { .. }) => {}
        }
    }

    /// How many of `length` slots come before the first that changes.
    fn kept(&self, length: usize) -> usize {
        match self {
            Self::Append(_) => length,
            Self::Set(slots, _) | Self::Remove(slots) => {
                slots.iter().fold(length, |kept, slot| kept.min(slot - 1))
            }
            Self::Overwrite(_) | Self::Replace(_) => 0,
        }
    }
}

impl Machine<'_, '_> {
    /// Asks the store what it has under a name, unless that is known.
    pub fn read_header(&mut self, variable: Variable) -> Result<(), Stop> {
        if !matches!(self.memory.stored(variable).binding, Binding::Unread) {
            return Ok(());
        }
        let header = variables::header(self.context.host.store(), self.names.key(variable))?;
        self.memory.stored(variable).binding = match header {
            Header::Slots(0) => Binding::default(),
            Header::Slots(length) => {
                Binding::InStore { length, uses: (length / SLOTS_PER_USE) as u32 }
            }
            Header::Alias(target) => Binding::Alias(Rc::new(self.import(target)?)),
        };
        Ok(())
    }

    /// What a name stands for. It is never [`Binding::Unread`].
    #[inline]
    pub fn binding(&mut self, variable: Variable) -> Result<&Binding, Stop> {
        if let Binding::Unread = self.memory.binding(variable) {
            self.read_header(variable)?;
        }
        Ok(self.memory.binding(variable))
    }

    pub fn length(&mut self, variable: Variable) -> Result<usize, Stop> {
        Ok(match self.binding(variable)? {
            Binding::Slots(list) => list.len(),
            Binding::InStore { length, .. } => *length,
            Binding::Alias(_) | Binding::Unread => 0,
        })
    }

    /// The slots of a variable, which are in memory from now on.
    pub fn fetch(&mut self, variable: Variable) -> Result<&List, Stop> {
        if let Binding::InStore { length, .. } = *self.binding(variable)? {
            self.handle(length)?;
            let texts = variables::read(self.context.host.store(), self.names.key(variable))?;
            let list = texts.into_iter().map(|text| Value::new(&*text)).collect();
            self.memory.stored(variable).binding = Binding::Slots(list);
        }
        Ok(if let Binding::Slots(list) = self.memory.binding(variable) {
            list
        } else {
            &List::Nothing
        })
    }

    /// Whether this use of a variable is to go to the store itself.
    fn stays_in_store(&mut self, variable: Variable) -> Result<bool, Stop> {
        let Binding::InStore { length, uses: uses @ 1.. } = *self.binding(variable)? else {
            return Ok(false);
        };
        self.memory.stored(variable).binding = Binding::InStore { length, uses: uses - 1 };
        Ok(true)
    }

    /// The values in a place that is no alias.
    pub fn read(&mut self, Place { word, slots }: &Place) -> Result<List, Stop> {
        let Some(slots) = slots else {
            let list = self.fetch(word.variable)?.clone();
            self.handle(list.len())?;
            return Ok(list);
        };
        if self.stays_in_store(word.variable)? {
            let texts =
                variables::select(self.context.host.store(), self.names.key(word.variable), slots)?;
            self.context.reserve(texts.iter().map(|text| text.len()).sum())?;
            return Ok(texts.iter().map(|text| Value::new(&**text)).collect());
        }
        let list = self.fetch(word.variable)?;
        Ok(slots.iter().map(|slot| slot_of(list, *slot).clone()).collect())
    }

    /// Checks that the slots which a change adds fit in memory, and gives the length before it.
    fn prepare(&mut self, variable: Variable, change: &Change) -> Result<usize, Stop> {
        let length = self.length(variable)?;
        self.handle(match change {
            Change::Set(slots, _) => slots.iter().max().map_or(0, |it| it.saturating_sub(length)),
            Change::Append(values) => values.len(),
            Change::Remove(_) => length - change.kept(length),
            Change::Overwrite(_) | Change::Replace(_) => 0,
        })?;
        Ok(length)
    }

    /// Changes a variable without storing it.
    pub fn change_flow(&mut self, variable: Variable, change: Change) -> Result<(), Stop> {
        if !matches!(change, Change::Replace(_)) {
            self.prepare(variable, &change)?;
            self.fetch(variable)?;
        }
        change.apply(self.memory.write_flow(variable));
        Ok(())
    }

    /// Changes a variable and stores it, unless it is unique.
    pub fn change_stored(&mut self, variable: Variable, change: Change) -> Result<(), Stop> {
        let length = self.prepare(variable, &change)?;
        match &change {
            Change::Append(values) if self.stays_in_store(variable)? => {
                return self.set_in_store(variable, length + 1..=length + values.len(), values);
            }
            Change::Set(slots, values) if self.stays_in_store(variable)? => {
                return self.set_in_store(variable, slots.iter().copied(), values);
            }
            Change::Replace(_) => {}
            _ => _ = self.fetch(variable)?,
        }
        let kept = change.kept(length);
        change.apply(self.memory.write_stored(variable, kept));
        Ok(())
    }

    fn set_in_store(
        &mut self,
        variable: Variable,
        slots: impl Iterator<Item = usize>,
        values: &[Value],
    ) -> Result<(), Stop> {
        self.context.reserve(2 * values.iter().map(Value::bytes).sum::<usize>())?;
        let text = |position| Text::from(slot_of(values, position).text(&self.names));
        let changes: Vec<_> = slots.zip((1..).map(text)).collect();
        variables::set(self.context.host.store(), self.names.key(variable), &changes)?;
        if let Binding::InStore { length, .. } =
            self.memory.write_stored(variable, Stored::UNCHANGED)
        {
            *length = changes.iter().fold(*length, |length, (slot, _)| length.max(*slot));
        }
        Ok(())
    }

    /// Gives the host's store all that the run has changed.
    pub fn write_back(&mut self) -> Result<(), Stop> {
        self.memory.leave(Memory::START);
        for variable in self.names.variables() {
            let Stored { binding, kept } = self.memory.stored(variable);
            match (std::mem::take(binding), *kept) {
                (_, Stored::UNCHANGED) => {}
                (Binding::Slots(list), kept) => self.write_after(variable, kept, &list[kept..])?,
                (Binding::Alias(target), _) => {
                    let (key, target) = (self.names.key(variable), target.export(&self.names));
                    variables::set_alias(self.context.host.store(), key, &target)?;
                }
                (Binding::Unread | Binding::InStore { .. }, _) => {}
            }
        }
        self.links.write_back(self.context.host.store(), &self.names)
    }

    /// Stores `values` in place of all but the first `kept` slots. They are spelled out a batch at
    /// a time, so that a long variable is not held twice.
    fn write_after(
        &mut self,
        variable: Variable,
        kept: usize,
        values: &[Value],
    ) -> Result<(), Stop> {
        const BATCH: usize = 1024;
        let (mut all, mut ends) = (String::new(), vec![0]);
        for start in (0..values.len().max(1)).step_by(BATCH) {
            let batch = &values[start..values.len().min(start + BATCH)];
            self.context.reserve(2 * batch.iter().map(Value::bytes).sum::<usize>())?;
            all.clear();
            ends.truncate(1);
            for value in batch {
                value.write(&mut all, &self.names);
                ends.push(all.len());
            }
            let texts: Vec<_> = ends.windows(2).map(|it| &all[it[0]..it[1]]).collect();
            variables::replace_after(
                self.context.host.store(),
                self.names.key(variable),
                kept + start,
                &texts,
            )?;
        }
        Ok(())
    }
}
