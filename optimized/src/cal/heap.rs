//! One vector of cells. An object is a header and the cells after it.

use std::rc::Rc;

use conform_semantics::cal::syntax::Name;
use rustc_hash::FxHashMap;

use super::cell::{Cell, Tag};

/// Collecting more often than this many cells apart costs more than it saves.
const LEAST_ALLOWANCE: usize = 1 << 14;
/// Garbage counts against the memory limit, so it may not grow with the live data for ever.
const MOST_ALLOWANCE: usize = 1 << 22;

/// The rows of an object that have no slot.
#[derive(Clone, Default)]
pub struct Extras {
    /// Those of names that its body does not mention.
    pub rows: FxHashMap<Name, Cell>,
    /// What its own definitions gave when they were asked for.
    pub remembered: FxHashMap<Name, Cell>,
}

pub struct Heap {
    pub cells: Vec<Cell>,
    /// The space that the next collection copies to.
    spare: Vec<Cell>,
    /// Headers count these from 1.
    extras: Vec<Rc<Extras>>,
    /// The length at which the next collection is due.
    due: usize,
    /// It doubles up to [`LEAST_ALLOWANCE`], so that small programs try the collector too.
    least_allowance: usize,
}

impl Default for Heap {
    fn default() -> Self {
        let (cells, spare, extras) = Default::default();
        Self { cells, spare, extras, due: 16, least_allowance: 16 }
    }
}

impl Heap {
    /// Starts an object of `size` cells, which the caller then pushes.
    #[inline]
    pub fn start(&mut self, shape: u32, size: usize) -> usize {
        self.cells.push(Cell::numbered(Tag::HEADER, shape, size as u64));
        self.cells.len() - 1
    }

    #[inline]
    pub fn size(&self, object: usize) -> usize {
        self.cells[object].bits as u32 as usize
    }

    #[inline]
    pub fn shape(&self, object: usize) -> u32 {
        self.cells[object].number()
    }

    pub fn body(&self, object: usize) -> &[Cell] {
        &self.cells[object + 1..][..self.size(object)]
    }

    /// An object like this one, with a table of its own and this shape.
    #[inline]
    pub fn copy(&mut self, object: usize, shape: u32) -> usize {
        let (size, extras) = (self.size(object), self.extras_position(object));
        let copy = self.start(shape, size);
        // Most objects are too small to be worth a call of `memcpy`.
        for slot in 1..=size {
            self.cells.push(self.cells[object + slot]);
        }
        if let Some(extras) = extras {
            self.attach(copy, self.extras[extras].clone());
        }
        copy
    }

    #[inline]
    fn extras_position(&self, object: usize) -> Option<usize> {
        ((self.cells[object].bits >> 32) as usize).checked_sub(1)
    }

    #[inline(never)]
    fn attach(&mut self, object: usize, extras: Rc<Extras>) -> usize {
        self.extras.push(extras);
        self.cells[object].bits = self.size(object) as u64 | (self.extras.len() as u64) << 32;
        self.extras.len() - 1
    }

    #[inline]
    pub fn extras(&self, object: usize) -> Option<&Extras> {
        self.extras_position(object).map(|position| &*self.extras[position])
    }

    pub fn extras_mut(&mut self, object: usize) -> &mut Extras {
        let position =
            self.extras_position(object).unwrap_or_else(|| self.attach(object, Rc::default()));
        // Maps are far larger than the cells that lead to them.
        self.due = self.due.saturating_sub(16);
        Rc::make_mut(&mut self.extras[position])
    }

    #[inline]
    pub fn is_full(&self) -> bool {
        self.cells.len() > self.due
    }

    /// Keeps what the roots reach. `visit` must pass each root through [`Mover`], and give their number.
    pub fn collect(&mut self, visit: impl FnOnce(&mut Mover) -> usize) {
        let mut mover = Mover { from: &mut self.cells, to: std::mem::take(&mut self.spare) };
        let roots = visit(&mut mover);
        let (mut extras, mut scanned) = (Vec::new(), 0);
        while let Some(mut cell) = mover.to.get(scanned).copied() {
            if cell.tag() == Tag::HEADER && cell.bits >> 32 != 0 {
                let mut own = std::mem::take(&mut self.extras[(cell.bits >> 32) as usize - 1]);
                let Extras { rows, remembered } = Rc::make_mut(&mut own);
                rows.values_mut().chain(remembered.values_mut()).for_each(|row| mover.cell(row));
                extras.push(own);
                cell.bits = u64::from(cell.bits as u32) | (extras.len() as u64) << 32;
            }
            mover.cell(&mut cell);
            mover.to[scanned].bits = cell.bits;
            scanned += 1;
        }
        let kept = mover.to;
        let old = std::mem::replace(&mut self.cells, kept);
        // Fresh pages cost as much as the copying, so only a huge heap gives the idle space back.
        if old.capacity() <= MOST_ALLOWANCE {
            self.spare = old;
            self.spare.clear();
        }
        self.extras = extras;
        self.least_allowance = LEAST_ALLOWANCE.min(2 * self.least_allowance);
        self.due = scanned + (scanned + roots).clamp(self.least_allowance, MOST_ALLOWANCE);
    }
}

/// Copies objects to the new space.
pub struct Mover<'heap> {
    from: &'heap mut [Cell],
    to: Vec<Cell>,
}

impl Mover<'_> {
    #[inline]
    pub fn object(&mut self, object: &mut usize) {
        let header = self.from[*object];
        if header.tag() == Tag::MOVED {
            *object = header.position();
            return;
        }
        let moved = self.to.len();
        let cells = &mut self.from[*object..][..=header.bits as u32 as usize];
        cells.iter().for_each(|cell| self.to.push(*cell));
        cells[0] = Cell::new(Tag::MOVED, moved as u64);
        *object = moved;
    }

    #[inline]
    pub fn cell(&mut self, cell: &mut Cell) {
        if cell.tag() >= Tag::LIST {
            let mut position = cell.position();
            self.object(&mut position);
            cell.bits = position as u64;
        }
    }
}
