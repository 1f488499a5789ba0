//! What objects with the same code have in common.

use std::rc::Rc;

use conform_semantics::cal::statics::Summary;
use conform_semantics::cal::syntax::{Id, Kind, Name, Operator};
use rustc_hash::FxHashMap;

use super::code::{Address, Slot};

/// What an object runs.
#[derive(Clone, Copy)]
pub enum Role {
    Program,
    Body(Id),
    Argument(Id),
    /// An operator, whose left operand is in the object's only cell.
    Section(Operator),
}

/// The slots and the code of one piece of source.
pub struct Layout {
    pub role: Role,
    /// The name of each slot, sorted.
    pub names: Box<[Name]>,
    /// The members that the body defines.
    pub summary: Rc<Summary>,
    /// Whether running it can change its own table.
    pub writes: bool,
    /// Its first instruction, once it has been compiled.
    pub entry: Option<Address>,
    /// The code that runs this many of its definitions.
    pub definitions: FxHashMap<usize, Address>,
}

impl Layout {
    /// The offset of a name's cell from the header.
    #[inline(never)]
    pub fn slot(&self, name: Name) -> Option<Slot> {
        self.names.binary_search(&name).ok().map(|position| position as Slot + 1)
    }
}

/// A layout with the parameters that are still to be supplied.
#[derive(Clone, Copy)]
pub struct Shape {
    pub layout: u32,
    pub kind: Kind,
    /// Whether it takes an argument.
    pub is_function: bool,
    pub alias: Option<Name>,
    pub parameter: Option<Parameter>,
}

/// The next parameter of a shape.
#[derive(Clone, Copy)]
pub struct Parameter {
    pub name: Name,
    pub slot: Option<Slot>,
    /// The shape without it.
    pub rest: u32,
}

/// The slot that a name has been found to have in a shape.
type Found = std::cell::Cell<Option<(u32, Name, Slot)>>;

#[derive(Default)]
pub struct Shapes {
    /// The latest answers of [`Self::slot`].
    found: [Found; 32],
    pub layouts: Vec<Layout>,
    all: Vec<Shape>,
    /// The shape that a further parameter, or else another alias, makes of a shape.
    derived: FxHashMap<(u32, bool, Option<Name>), u32>,
}

impl std::ops::Index<u32> for Shapes {
    type Output = Shape;

    #[inline]
    fn index(&self, shape: u32) -> &Shape {
        &self.all[shape as usize]
    }
}

impl Shapes {
    /// The shape of a new layout, without parameters.
    pub fn add(
        &mut self,
        role: Role,
        kind: Kind,
        names: Box<[Name]>,
        summary: Rc<Summary>,
        writes: bool,
    ) -> u32 {
        let (layout, is_function) = (self.layouts.len() as u32, matches!(role, Role::Section(_)));
        self.layouts.push(Layout {
            role,
            names,
            summary,
            writes,
            entry: None,
            definitions: FxHashMap::default(),
        });
        self.all.push(Shape { layout, kind, is_function, alias: None, parameter: None });
        self.all.len() as u32 - 1
    }

    #[inline]
    pub fn layout(&self, shape: u32) -> &Layout {
        &self.layouts[self[shape].layout as usize]
    }

    /// The slot of a name. Members and undone writes ask for the same few over and over.
    #[inline(always)]
    pub fn slot(&self, shape: u32, name: Name) -> Option<Slot> {
        let found =
            &self.found[shape.wrapping_mul(5).wrapping_add(name.0) as usize % self.found.len()];
        match found.get() {
            Some((known, asked, slot)) if known == shape && asked == name => Some(slot),
            _ => {
                self.layout(shape).slot(name).inspect(|slot| found.set(Some((shape, name, *slot))))
            }
        }
    }

    pub fn layout_mut(&mut self, shape: u32) -> &mut Layout {
        &mut self.layouts[self.all[shape as usize].layout as usize]
    }

    fn derive(&mut self, key: (u32, bool, Option<Name>), shape: Shape) -> u32 {
        *self.derived.entry(key).or_insert_with(|| {
            self.all.push(shape);
            self.all.len() as u32 - 1
        })
    }

    /// The shape with these parameters in front.
    pub fn with_parameters(&mut self, shape: u32, names: &[Name]) -> u32 {
        names.iter().rev().fold(shape, |rest, &name| {
            let parameter = Some(Parameter { name, slot: self.layout(rest).slot(name), rest });
            self.derive(
                (rest, true, Some(name)),
                Shape { parameter, is_function: true, ..self[rest] },
            )
        })
    }

    /// A shape that has no parameters, with another alias.
    pub fn with_alias(&mut self, shape: u32, alias: Option<Name>) -> u32 {
        if self[shape].alias == alias {
            shape
        } else {
            self.derive((shape, false, alias), Shape { alias, ..self[shape] })
        }
    }

    /// The parameters of a shape, next first, and the shape without them.
    pub fn parameters(&self, mut shape: u32) -> (Vec<Name>, u32) {
        let mut names = Vec::new();
        while let Some(Parameter { name, rest, .. }) = self[shape].parameter {
            names.push(name);
            shape = rest;
        }
        (names, shape)
    }
}
