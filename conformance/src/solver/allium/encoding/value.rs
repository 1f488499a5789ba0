//! Values of every type as terms.

use std::cell::RefCell;
use std::rc::Rc;

use conform_semantics::allium::statics::{Constant, Form, Program, Shape, TypeId};
use z3::Model;
use z3::ast::Bool;

use super::decimal::Decimal;
use super::whole::Whole;
use crate::solver::allium::replay::Concrete;
use crate::solver::query::holds;

/// Stores, reads and items that are told apart in one array or tuple. Beyond it, a part is unknown.
const REMEMBERED: usize = 64;
/// No array is longer, since each element takes memory.
const MOST_ELEMENTS: i64 = 1 << 48;
/// The longest array that a replay is given.
const REPLAYED_ELEMENTS: usize = 10_000;

#[derive(Clone)]
pub enum Symbolic {
    Whole(Whole),
    Decimal(Decimal),
    Truth(Bool),
    /// Nothing is known of where a reference points.
    Reference,
    Composite(Rc<Composite>),
}

/// An array or tuple. Its parts are made when they are read, so its size costs nothing.
pub struct Composite {
    of: TypeId,
    pub size: Whole,
    parts: Parts,
    depth: usize,
    read: RefCell<Vec<(Whole, Symbolic)>>,
}

enum Parts {
    Unknown,
    Defaults,
    Listed(Vec<Symbolic>),
    Stored(Rc<Composite>, Whole, Symbolic),
    Chosen(Bool, Rc<Composite>, Rc<Composite>),
}

/// Makes values, and keeps what their types say of the unknown ones.
pub struct Values<'program> {
    program: &'program Program,
    pub axioms: Vec<Bool>,
    /// The sizes of the unknown dynamic arrays.
    pub sizes: Vec<Whole>,
}

fn composite(of: TypeId, size: Whole, parts: Parts) -> Symbolic {
    let depth = match &parts {
        Parts::Stored(before, ..) => before.depth + 1,
        Parts::Chosen(_, then, otherwise) => then.depth.max(otherwise.depth) + 1,
        _ => 0,
    };
    let (parts, depth) = if depth > REMEMBERED { (Parts::Unknown, 0) } else { (parts, depth) };
    Symbolic::Composite(Rc::new(Composite { of, size, parts, depth, read: RefCell::default() }))
}

impl Symbolic {
    pub fn constant(constant: &Constant, of: TypeId) -> Self {
        match constant {
            Constant::Int(value) => Self::Whole((*value).into()),
            Constant::Char(code) => Self::Whole((*code).into()),
            Constant::Dec(value) => Self::Decimal((*value).into()),
            Constant::Bool(value) => Self::Truth(Bool::from_bool(*value)),
            Constant::Null => Self::Reference,
            Constant::Text(text) if text.len() > REMEMBERED => {
                Self::sized(of, (text.len() as u64).into())
            }
            Constant::Text(text) => {
                Self::listed(of, text.bytes().map(|it| Self::Whole(it.into())).collect())
            }
        }
    }

    pub fn listed(of: TypeId, items: Vec<Self>) -> Self {
        composite(of, (items.len() as u64).into(), Parts::Listed(items))
    }

    /// An array or tuple of which only the size is known.
    pub fn sized(of: TypeId, size: Whole) -> Self {
        composite(of, size, Parts::Unknown)
    }

    /// An integer or code, a truth value as 0 or 1, or the size of an array.
    pub fn whole(&self) -> Whole {
        match self {
            Self::Whole(whole) => whole.clone(),
            Self::Truth(truth) => Whole::from_truth(truth),
            Self::Composite(composite) => composite.size.clone(),
            Self::Decimal(_) | Self::Reference => unreachable!("the program is well typed"),
        }
    }

    pub fn truth(&self) -> Bool {
        let Self::Truth(truth) = self else { unreachable!("the program is well typed") };
        truth.clone()
    }

    pub fn choose(test: &Bool, then: &Self, otherwise: &Self) -> Self {
        match (test.as_bool(), then, otherwise) {
            (Some(false), ..) => otherwise.clone(),
            (None, Self::Whole(one), Self::Whole(two)) => {
                Self::Whole(Whole::choose(test, one, two))
            }
            (None, Self::Truth(one), Self::Truth(two)) if one != two => {
                Self::Truth(test.ite(one, two))
            }
            (None, Self::Decimal(one), Self::Decimal(two)) if one != two => {
                Self::Decimal(Decimal::choose(test, one, two))
            }
            (None, Self::Composite(one), Self::Composite(two)) if !Rc::ptr_eq(one, two) => {
                let size = Whole::choose(test, &one.size, &two.size);
                composite(one.of, size, Parts::Chosen(test.clone(), one.clone(), two.clone()))
            }
            _ => then.clone(),
        }
    }

    /// This array or tuple with one part replaced, and with the given size.
    pub fn with_part(&self, position: &Whole, part: Self, size: Whole) -> Self {
        let Self::Composite(before) = self else { unreachable!("the program is well typed") };
        composite(before.of, size, Parts::Stored(before.clone(), position.clone(), part))
    }

    /// The value of an unknown or a constant in a model. It is always one of its type.
    pub fn value_in(&self, model: &Model, of: TypeId, program: &Program) -> Concrete {
        let constant = match (self, &program[of].shape) {
            (Self::Whole(it), Shape::Char(_)) => {
                it.value_in(model).map(|it| Constant::Char(it as u8))
            }
            (Self::Whole(it), _) => it.value_in(model).map(|it| Constant::Int(it as i64)),
            (Self::Decimal(it), _) => {
                it.value_in(model).filter(|it| it.is_finite()).map(Constant::Dec)
            }
            (Self::Truth(it), _) => Some(Constant::Bool(holds(model, it))),
            (Self::Reference, Shape::Ref(Some(_))) => return Concrete::Reference,
            (Self::Reference, _) => None,
            (Self::Composite(it), _) => return it.value_in(model, program),
        };
        constant.filter(|it| program[of].admits(it)).map_or(Concrete::Default, Concrete::Constant)
    }
}

impl Composite {
    fn value_in(&self, model: &Model, program: &Program) -> Concrete {
        let number = |whole: &Whole| usize::try_from(whole.value_in(model)?).ok();
        let Some(size) = number(&self.size).filter(|size| *size <= REPLAYED_ELEMENTS) else {
            return Concrete::Default;
        };
        let read = self.read.borrow();
        let parts = read.iter().filter_map(|(position, part)| {
            let position = number(position).filter(|position| *position < size)?;
            Some((position, part.value_in(model, program[self.of].part(position)?, program)))
        });
        Concrete::Parts(size, parts.collect())
    }
}

impl<'program> Values<'program> {
    pub fn new(program: &'program Program) -> Self {
        Self { program, axioms: Vec::new(), sizes: Vec::new() }
    }

    /// Any value of a type.
    pub fn unknown(&mut self, of: TypeId) -> Symbolic {
        match (&self.program[of].shape, self.program[of].length()) {
            (Shape::Int(it) | Shape::Char(it), _) => {
                Symbolic::Whole(self.keep(Whole::unknown(it.runs())))
            }
            (Shape::Dec(it), _) => Symbolic::Decimal(self.keep(Decimal::unknown(it.runs()))),
            (Shape::Bool, _) => Symbolic::Truth(Bool::fresh_const("b")),
            (Shape::Ref(_), _) => Symbolic::Reference,
            (_, Some(length)) => Symbolic::sized(of, length.into()),
            (_, None) => {
                let size = self.keep(Whole::unknown(&[(0, MOST_ELEMENTS)]));
                self.sizes.push(size.clone());
                Symbolic::sized(of, size)
            }
        }
    }

    pub fn keep<T>(&mut self, (unknown, axiom): (T, Bool)) -> T {
        self.axioms.push(axiom);
        unknown
    }

    pub fn default(&self, of: TypeId) -> Symbolic {
        match &self.program[self.program[of].default].form {
            Form::Constant(constant) => Symbolic::constant(constant, of),
            _ => composite(of, self.program[of].length().unwrap_or(0).into(), Parts::Defaults),
        }
    }

    /// The part at a position, which is a constant for a tuple.
    pub fn part(&mut self, whole: &Symbolic, position: &Whole) -> Symbolic {
        let Symbolic::Composite(whole) = whole else { unreachable!("the program is well typed") };
        self.part_of(whole, position)
    }

    fn part_of(&mut self, whole: &Composite, position: &Whole) -> Symbolic {
        if let Some((_, part)) = whole.read.borrow().iter().find(|read| read.0 == *position) {
            return part.clone();
        }
        let known = position.known().and_then(|it| usize::try_from(it).ok());
        let of = self.program[whole.of].part(known.unwrap_or(0)).unwrap_or_default();
        // Limits hold on one path only, and what is remembered here serves all of them.
        let is_at = |other: &Whole| match position.known().zip(other.known()) {
            Some((one, two)) => Bool::from_bool(one == two),
            None if position.term == other.term => Bool::from_bool(true),
            None => position.term.eq(&other.term),
        };
        let part = match &whole.parts {
            Parts::Defaults => self.default(of),
            Parts::Listed(items) if known.is_some_and(|it| it < items.len()) => {
                items[known.unwrap_or(0)].clone()
            }
            Parts::Listed(items) if (1..=REMEMBERED).contains(&items.len()) => {
                let choose =
                    |rest, (at, item): (u64, _)| Symbolic::choose(&is_at(&at.into()), item, &rest);
                (1..).zip(&items[1..]).fold(items[0].clone(), choose)
            }
            Parts::Stored(before, at, stored) => {
                Symbolic::choose(&is_at(at), stored, &self.part_of(before, position))
            }
            Parts::Chosen(test, then, otherwise) => Symbolic::choose(
                test,
                &self.part_of(then, position),
                &self.part_of(otherwise, position),
            ),
            Parts::Unknown | Parts::Listed(_) => {
                let choose =
                    |rest, (at, part): &(Whole, _)| Symbolic::choose(&is_at(at), part, &rest);
                whole.read.borrow().iter().take(REMEMBERED).fold(self.unknown(of), choose)
            }
        };
        whole.read.borrow_mut().push((position.clone(), part.clone()));
        part
    }
}
