//! Locating, reading and writing.

use conform_semantics::allium::statics::{Node, PlaceForm, PlaceId, TypeId, VariableId};

use super::Encoder;
use super::value::Symbolic;
use super::whole::Whole;
use crate::solver::allium::effects::Effect;
use crate::solver::query::{all, not};

#[derive(Clone)]
pub struct Location {
    root: Root,
    positions: Vec<Whole>,
    /// Whether a store here may lengthen an array.
    may_append: bool,
}

#[derive(Clone)]
enum Root {
    Variable(VariableId),
    /// Anything may have changed it between two reads.
    Referent(TypeId),
    Temporary(Symbolic),
}

impl Encoder<'_> {
    pub(super) fn locate(&mut self, place: PlaceId) -> Location {
        let root = match self.program[place].form {
            PlaceForm::Variable(variable) => Root::Variable(variable),
            PlaceForm::Temporary(value) => Root::Temporary(self.expression(value)),
            PlaceForm::Referent(reference) => {
                self.expression(reference);
                Root::Referent(self.program[place].of)
            }
            PlaceForm::Target(_) => {
                return self.target.take().unwrap_or_else(|| unreachable!("it was just located"));
            }
            PlaceForm::Field(tuple, position) => {
                let mut location = self.locate(tuple);
                location.positions.push((position as u64).into());
                return location;
            }
            PlaceForm::Element(array, index) | PlaceForm::ElementOrEnd(array, index) => {
                let (array, index) = (self.locate(array), self.expression(index).whole());
                return self.element(place, array, index);
            }
        };
        Location { root, positions: Vec::new(), may_append: false }
    }

    fn element(&mut self, place: PlaceId, mut array: Location, index: Whole) -> Location {
        let size = self.load(&array).whole();
        array.may_append = matches!(self.program[place].form, PlaceForm::ElementOrEnd(..));
        let is_below = if array.may_append { index.at_most(&size) } else { index.less(&size) };
        self.fail_if(Node::Place(place), not(&all([Whole::from(0).at_most(&index), is_below])));
        array.positions.push(index);
        array
    }

    pub(super) fn variable(&mut self, variable: VariableId) -> Symbolic {
        let unknown = || self.values.unknown(self.program[variable].of);
        self.here.variables.entry(variable).or_insert_with(unknown).clone()
    }

    pub(super) fn load(&mut self, location: &Location) -> Symbolic {
        let root = match &location.root {
            Root::Variable(variable) => self.variable(*variable),
            Root::Referent(of) => self.values.unknown(*of),
            Root::Temporary(value) => value.clone(),
        };
        location.positions.iter().fold(root, |whole, position| self.values.part(&whole, position))
    }

    pub(super) fn store(&mut self, location: &Location, value: Symbolic) {
        let Root::Variable(variable) = location.root else { return self.forget_referents() };
        let (before, value) = (self.variable(variable), self.named(value));
        let after = self.replaced(&before, &location.positions, location.may_append, value);
        self.here.variables.insert(variable, after);
    }

    fn replaced(
        &mut self,
        whole: &Symbolic,
        positions: &[Whole],
        may_append: bool,
        value: Symbolic,
    ) -> Symbolic {
        let [position, inner @ ..] = positions else { return value };
        let size = whole.whole();
        if inner.is_empty() {
            let grown =
                if may_append { Whole::from_truth(&position.equals(&size)) } else { 0.into() };
            let size = if grown.known() == Some(0) { size } else { size.plus(&grown) };
            return whole.with_part(position, value, size);
        }
        let part = self.values.part(whole, position);
        whole.with_part(position, self.replaced(&part, inner, may_append, value), size)
    }

    pub(super) fn forget_referents(&mut self) {
        self.forget(&Effect { changes_referents: true, ..Effect::default() });
    }
}
