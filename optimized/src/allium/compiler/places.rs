//! Locating, reading and writing places.

use conform_semantics::allium::statics::{ExpressionId, Form, PlaceForm, PlaceId};

use super::Compiler;
use crate::allium::code::{Home, Index, Instruction, Location, Operation, Register};

/// What is known of an expression as a whole.
#[derive(Clone, Copy)]
pub struct Traits {
    /// Whether it assigns or writes.
    pub has_effect: bool,
    /// Whether it is built of constants alone.
    pub is_constant: bool,
}

impl Compiler<'_> {
    pub fn traits(&mut self, expression: ExpressionId) -> Traits {
        let traits = |has_effect, is_constant| Traits { has_effect, is_constant };
        let form = &self.program[expression].form;
        let found = match *form {
            Form::Constant(_) | Form::Source => {
                return traits(false, !matches!(form, Form::Source));
            }
            Form::Assign { .. } | Form::Write(..) => return traits(true, false),
            Form::Read(place) | Form::Size(place) | Form::Address(place) => {
                return traits(self.place_has_effect(place), false);
            }
            _ if self.traits.contains_key(&expression) => return self.traits[&expression],
            Form::List(ref items) => {
                items.iter().map(|it| self.traits(*it)).fold(traits(false, true), |all, it| {
                    traits(all.has_effect || it.has_effect, all.is_constant && it.is_constant)
                })
            }
            Form::Repeat(item, _) => self.traits(item),
            Form::Negate(value)
            | Form::Not(value)
            | Form::Check(value)
            | Form::Convert { value, .. } => traits(self.has_effect(&[value]), false),
            Form::Binary(_, left, right) | Form::Shift(_, left, right) => {
                traits(self.has_effect(&[left, right]), false)
            }
            Form::Conditional(test, then, otherwise) => {
                traits(self.has_effect(&[test, then, otherwise]), false)
            }
        };
        *self.traits.entry(expression).or_insert(found)
    }

    pub fn has_effect(&mut self, expressions: &[ExpressionId]) -> bool {
        expressions.iter().any(|expression| self.traits(*expression).has_effect)
    }

    pub fn place_has_effect(&mut self, place: PlaceId) -> bool {
        match self.program[place].form {
            PlaceForm::Variable(_) | PlaceForm::Target(_) => false,
            PlaceForm::Field(whole, _) => self.place_has_effect(whole),
            PlaceForm::Element(whole, index) | PlaceForm::ElementOrEnd(whole, index) => {
                self.place_has_effect(whole) || self.has_effect(&[index])
            }
            PlaceForm::Referent(value) | PlaceForm::Temporary(value) => self.has_effect(&[value]),
        }
    }

    /// Locates a place. `is_eager` tells that an effect may come before it is used, or that it
    /// may never be used: its indices are then copied and checked at once.
    pub fn locate(&mut self, place: PlaceId, is_eager: bool) -> Location {
        self.is_eager = is_eager || self.place_has_effect(place);
        self.follow(place)
    }

    fn follow(&mut self, place: PlaceId) -> Location {
        let (span, of) = (self.program[place].span, self.program[place].of);
        match self.program[place].form {
            PlaceForm::Variable(variable) => {
                let returned = self.returned.binary_search_by_key(&variable, |it| it.0);
                returned
                    .map_or_else(
                        |_| self.layout.home(variable, self.is_in_main),
                        |at| self.returned[at].1,
                    )
                    .into()
            }
            PlaceForm::Target(_) => self.target.clone().unwrap_or(Home::Word(0).into()),
            PlaceForm::Field(whole, position) => {
                let mut location = self.follow(whole);
                location.path.push(self.constant(position as u64));
                location
            }
            PlaceForm::Element(whole, index) | PlaceForm::ElementOrEnd(whole, index) => {
                let (mut location, is_eager) = (self.follow(whole), self.is_eager);
                let index = self.word(index, is_eager);
                let may_grow = matches!(self.program[place].form, PlaceForm::ElementOrEnd(..));
                let (array, earlier) = (location.clone(), self.unchecked);
                self.code.indices.push(Index { array, index, may_grow, span, earlier });
                let position = self.code.indices.len() as u32 - 1;
                if is_eager {
                    self.perform(Operation::Index(position));
                } else {
                    self.unchecked = Some(position);
                }
                self.is_eager = is_eager;
                location.path.push(index);
                location
            }
            PlaceForm::Referent(value) | PlaceForm::Temporary(value) => {
                let slot = self.slots(1);
                self.compute(Home::Value(slot), value);
                let is_referent = matches!(self.program[place].form, PlaceForm::Referent(_));
                let operation = if is_referent {
                    Operation::Follow(slot, Some(of))
                } else {
                    Operation::Enclose(slot, of)
                };
                self.scoped(span, |it| it.perform(operation));
                Home::Behind(slot).into()
            }
        }
    }

    pub fn load(&mut self, to: Home, from: &Location) {
        match (to, from.home, from.path.as_slice()) {
            (Home::Word(to), Home::Word(from), []) if to == from => {}
            (Home::Word(to), Home::Word(from), []) => self.emit(Instruction::Move(to, from)),
            (Home::Word(to), Home::Global(from), []) => self.emit(Instruction::GetGlobal(to, from)),
            (Home::Word(to), Home::Value(array), &[index]) => {
                self.emit(Instruction::GetElement(to, array, index))
            }
            (Home::Word(to), Home::Value(array), &[row, column]) => {
                self.emit(Instruction::GetNested(to, array, row, column))
            }
            _ => self.perform(Operation::Load(to, from.clone())),
        }
    }

    pub fn store(&mut self, to: &Location, from: Home, may_grow: bool) {
        let general = Operation::Store(to.clone(), from, may_grow);
        match (to.home, to.path.as_slice(), from) {
            (Home::Word(_), [], Home::Word(_)) => self.load(to.home, &from.into()),
            (Home::Global(to), [], Home::Word(from)) => self.emit(Instruction::SetGlobal(to, from)),
            (Home::Value(array), &[index], Home::Word(from)) => {
                let general = self.operation(general);
                self.emit(Instruction::SetElement(array, index, from, general));
            }
            (Home::Value(array), &[row, column], Home::Word(from)) => {
                let general = self.operation(general);
                self.emit(Instruction::SetNested(array, row, column, from, general));
            }
            _ => self.perform(general),
        }
    }

    pub fn size(&mut self, to: Register, array: Location) {
        match array.home {
            Home::Value(slot) if array.path.is_empty() => self.emit(Instruction::Size(to, slot)),
            _ => self.perform(Operation::Size(to, array)),
        }
    }

    /// Computes a value into a location.
    pub fn assign(&mut self, to: &Location, value: ExpressionId, may_grow: bool) {
        match to.home {
            Home::Word(_) => self.compute(to.home, value),
            _ => {
                let value = self.operand(value, false);
                self.store(to, value, may_grow);
            }
        }
    }

    /// `=` and its like. `result` gets the value of the whole, if that is wanted.
    pub fn assignment(
        &mut self,
        result: Option<Home>,
        target: PlaceId,
        value: ExpressionId,
        gives_old: bool,
    ) {
        let has_effect = self.has_effect(&[value]);
        let location = self.locate(target, has_effect);
        let may_grow = matches!(self.program[target].form, PlaceForm::ElementOrEnd(..));
        self.target = Some(location.clone());
        let Some(result) = result else { return self.assign(&location, value, may_grow) };
        let (new, kept) = (self.operand(value, true), self.temporary(self.program[target].of));
        self.load(kept, &if gives_old { location.clone() } else { new.into() });
        self.store(&location, new, may_grow);
        self.store(&result.into(), kept, false);
    }
}
