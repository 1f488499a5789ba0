//! One vector of cells. An object is a header and the cells after it.

use std::rc::Rc;

use conform_semantics::cal::syntax::{Access, Name};
use rustc_hash::FxHashMap;

/// Collecting more often than this many cells apart costs more than it saves.
const LEAST_ALLOWANCE: usize = 1 << 14;
/// Garbage counts against the memory limit, so it may not grow with the live data for ever.
const MOST_ALLOWANCE: usize = 1 << 22;

/// What a cell holds. From `List` on, its `bits` are the position of a header.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Tag {
    Nil,
    Integer,
    Float,
    Character,
    Symbol,
    /// Starts an object. `number` is its shape, and `bits` hold its size and its extras.
    Header,
    /// A header whose object has been copied to the position in `bits`.
    Moved,
    /// `number` is its length. Its object holds the elements.
    List,
    /// `number` is its length. Its object holds two lists, or a list and an element.
    Joined,
    Object,
    /// An expression with a snapshot of its names. Its last cell is its value if that is known.
    Argument,
}

/// A value, and in a table also the flags of its row.
#[derive(Clone, Copy)]
pub struct Cell {
    pub tag: Tag,
    pub access: Access,
    pub is_constant: bool,
    /// Whether the row was written through a dot.
    pub is_written: bool,
    pub number: u32,
    pub bits: u64,
}

impl Cell {
    pub const NIL: Self = Self::new(Tag::Nil, 0);

    #[inline]
    pub const fn new(tag: Tag, bits: u64) -> Self {
        Self { tag, access: Access::Public, is_constant: false, is_written: false, number: 0, bits }
    }

    #[inline]
    pub fn position(self) -> usize {
        self.bits as usize
    }

    pub fn name(self) -> Name {
        Name(self.bits as u32)
    }
}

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
        self.cells.push(Cell { number: shape, ..Cell::new(Tag::Header, size as u64) });
        self.cells.len() - 1
    }

    #[inline]
    pub fn size(&self, object: usize) -> usize {
        self.cells[object].bits as u32 as usize
    }

    #[inline]
    pub fn shape(&self, object: usize) -> u32 {
        self.cells[object].number
    }

    pub fn body(&self, object: usize) -> &[Cell] {
        &self.cells[object + 1..][..self.size(object)]
    }

    /// An object like this one, with a table of its own and this shape.
    #[inline]
    pub fn copy(&mut self, object: usize, shape: u32) -> usize {
        let copy = self.cells.len();
        self.cells.extend_from_within(object..=object + self.size(object));
        self.cells[copy].number = shape;
        if let Some(extras) = self.extras_position(object) {
            self.attach(copy, self.extras[extras].clone());
        }
        copy
    }

    #[inline]
    fn extras_position(&self, object: usize) -> Option<usize> {
        ((self.cells[object].bits >> 32) as usize).checked_sub(1)
    }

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
            if cell.tag == Tag::Header && cell.bits >> 32 != 0 {
                let mut own = std::mem::take(&mut self.extras[(cell.bits >> 32) as usize - 1]);
                let Extras { rows, remembered } = Rc::make_mut(&mut own);
                rows.values_mut().chain(remembered.values_mut()).for_each(|row| mover.cell(row));
                extras.push(own);
                cell.bits = u64::from(cell.bits as u32) | (extras.len() as u64) << 32;
            }
            mover.cell(&mut cell);
            mover.to[scanned] = cell;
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
    pub fn object(&mut self, object: &mut usize) {
        let header = self.from[*object];
        if header.tag != Tag::Moved {
            let moved = Cell::new(Tag::Moved, self.to.len() as u64);
            self.to.extend_from_slice(&self.from[*object..=*object + header.bits as u32 as usize]);
            self.from[*object] = moved;
        }
        *object = self.from[*object].position();
    }

    pub fn cell(&mut self, cell: &mut Cell) {
        if cell.tag >= Tag::List {
            let mut position = cell.position();
            self.object(&mut position);
            cell.bits = position as u64;
        }
    }
}
