//! One cell for each variable, which all calls share.
//!
//! A callee gets its caller's flow and hands back what it wrote, which comes to the same as sharing
//! the flow, with two exceptions. The body of a loop does not see the caller's flow: each write is
//! stamped with a clock, and a body sees only stamps from its own start on. And unique variables
//! are neither passed nor handed back: their earlier contents wait on a trail.

use std::rc::Rc;

use super::list::List;
use super::names::Variable;
use super::places::Place;
use super::value::Value;

/// What a name stands for.
#[derive(Clone, Debug)]
pub enum Binding {
    Slots(List),
    Alias(Rc<Place>),
    /// The store has not been asked yet.
    Unread,
    /// A long variable that is still used where it is, in the store, this many more times.
    InStore {
        length: usize,
        uses: u32,
    },
}

impl Default for Binding {
    fn default() -> Self {
        Self::Slots(List::Nothing)
    }
}

/// The stamp of a variable that is not in the flow.
const ABSENT: u64 = 0;
/// The stamp of a variable that is unique in the current call.
const UNIQUE: u64 = u64::MAX;

/// A variable in the flow, or a unique one.
#[derive(Clone, Default)]
struct Local {
    binding: Binding,
    stamp: u64,
}

/// A variable as the store is to have it.
pub struct Stored {
    pub binding: Binding,
    /// How many of the first slots the store has right, or [`Self::UNCHANGED`].
    pub kept: usize,
}

impl Stored {
    pub const UNCHANGED: usize = usize::MAX;

    pub fn changed(binding: Binding) -> Self {
        Self { binding, kept: 0 }
    }
}

struct Cell {
    local: Local,
    stored: Stored,
}

/// When the end of a call brings back what a variable was before it.
#[derive(Clone, Copy)]
enum Restore {
    Always,
    /// If the variable has this stamp then.
    At(u64),
}

/// What a call must undo when it ends.
#[derive(Clone, Copy)]
pub struct Mark {
    trail: usize,
    asides: usize,
    floor: u64,
}

pub struct Memory {
    cells: Vec<Cell>,
    /// The stamp of a write.
    clock: u64,
    /// The least stamp that the current call sees.
    floor: u64,
    trail: Vec<(Variable, Local, Restore)>,
    /// The stored variables that `unique` has set aside. Their cells hold stand-ins.
    asides: Vec<(Variable, Stored)>,
}

impl Memory {
    /// The mark of the top call.
    pub const START: Mark = Mark { trail: 0, asides: 0, floor: 1 };

    pub fn new() -> Self {
        let (cells, trail, asides) = Default::default();
        Self { cells, clock: 1, floor: 1, trail, asides }
    }

    /// Makes cells for the variables that have none yet.
    pub fn grow(&mut self, variables: usize) {
        let stored = || Stored { binding: Binding::Unread, kept: Stored::UNCHANGED };
        self.cells.resize_with(variables, || Cell { local: Local::default(), stored: stored() });
    }

    /// What the current call finds under a name.
    #[inline]
    pub fn binding(&self, variable: Variable) -> &Binding {
        let cell = &self.cells[variable.index()];
        if cell.local.stamp >= self.floor { &cell.local.binding } else { &cell.stored.binding }
    }

    /// The slots, unless the variable is an alias or is still in the store.
    #[inline]
    pub fn values(&self, variable: Variable) -> Option<&[Value]> {
        if let Binding::Slots(list) = self.binding(variable) { Some(list) } else { None }
    }

    /// The number of slots, if a write would not have to copy them.
    #[inline(always)]
    pub fn length_in_place(&self, variable: Variable) -> Option<usize> {
        let Binding::Slots(list) = self.binding(variable) else { return None };
        list.is_unshared().then(|| list.len())
    }

    pub fn stored(&mut self, variable: Variable) -> &mut Stored {
        &mut self.cells[variable.index()].stored
    }

    pub fn is_unique(&self, variable: Variable) -> bool {
        self.cells[variable.index()].local.stamp == UNIQUE
    }

    /// The binding for a write to the flow. It starts as what the call found before.
    #[inline]
    pub fn write_flow(&mut self, variable: Variable) -> &mut Binding {
        let Cell { local, stored } = &mut self.cells[variable.index()];
        if local.stamp < self.floor {
            local.binding = stored.binding.clone();
        }
        local.stamp = local.stamp.max(self.clock);
        &mut local.binding
    }

    /// The slots for a write to the flow, if the variable is there and they need no copying.
    #[inline(always)]
    pub fn flow_in_place(&mut self, variable: Variable) -> Option<&mut List> {
        let Local { binding, stamp } = &mut self.cells[variable.index()].local;
        let Binding::Slots(list) = binding else { return None };
        (*stamp >= self.floor && list.is_unshared()).then(|| {
            *stamp = self.clock.max(*stamp);
            list
        })
    }

    /// The binding for a write that stores the variable and leaves its first `kept` slots alone.
    #[inline(always)]
    pub fn write_stored(&mut self, variable: Variable, kept: usize) -> &mut Binding {
        let Cell { local, stored } = &mut self.cells[variable.index()];
        match local.stamp {
            UNIQUE => return &mut local.binding,
            ABSENT => {}
            stamp if stamp < self.floor => *local = Local::default(),
            _ => *stored = Stored::changed(std::mem::take(local).binding),
        }
        stored.kept = stored.kept.min(kept);
        &mut stored.binding
    }

    pub fn make_unique(&mut self, variable: Variable) {
        self.write_flow(variable);
        self.cells[variable.index()].local.stamp = UNIQUE;
    }

    /// Hides the stored copy, if there is one, behind `stand_in` until the current call ends.
    pub fn set_aside(&mut self, variable: Variable, stand_in: Binding) {
        let stored = &mut self.cells[variable.index()].stored;
        if !matches!(&stored.binding, Binding::Slots(list) if list.is_empty()) {
            self.asides.push((variable, std::mem::replace(stored, Stored::changed(stand_in))));
        }
    }

    /// Undoes a [`Self::set_aside`] of the call that has this mark.
    pub fn put_back(&mut self, variable: Variable, mark: Mark) {
        if let Some(position) = self.asides[mark.asides..].iter().position(|it| it.0 == variable) {
            *self.stored(variable) = self.asides.swap_remove(mark.asides + position).1;
        }
    }

    /// Starts a call, given the variables that the caller and the callee can make unique.
    #[inline]
    pub fn enter(&mut self, of_caller: &[Variable], of_callee: &[Variable]) -> Mark {
        let mark = Mark { trail: self.trail.len(), asides: self.asides.len(), floor: self.floor };
        for variable in of_caller {
            let local = &mut self.cells[variable.index()].local;
            if local.stamp == UNIQUE {
                self.trail.push((*variable, std::mem::take(local), Restore::Always));
            }
        }
        for variable in of_callee {
            let local = self.cells[variable.index()].local.clone();
            self.trail.push((*variable, local, Restore::At(UNIQUE)));
        }
        mark
    }

    /// Makes one variable the whole flow of the call that has just started. If the caller's own
    /// has another meaning, it comes back unless the call writes to the variable.
    #[inline]
    pub fn isolate(&mut self, variable: Variable, value: Value, differs: bool) {
        (self.floor, self.clock) = (self.clock + 1, self.clock + 2);
        let own = Local { binding: Binding::Slots(List::One(value)), stamp: self.floor };
        let callers = std::mem::replace(&mut self.cells[variable.index()].local, own);
        if differs {
            self.trail.push((variable, callers, Restore::At(self.floor)));
        }
    }

    /// Ends the call that has this mark, and any inside it.
    #[inline]
    pub fn leave(&mut self, mark: Mark) {
        while self.trail.len() > mark.trail
            && let Some((variable, earlier, restore)) = self.trail.pop()
        {
            let local = &mut self.cells[variable.index()].local;
            if !matches!(restore, Restore::At(stamp) if stamp != local.stamp) {
                *local = earlier;
            }
        }
        while self.asides.len() > mark.asides
            && let Some((variable, stored)) = self.asides.pop()
        {
            *self.stored(variable) = stored;
        }
        self.floor = mark.floor;
    }
}
