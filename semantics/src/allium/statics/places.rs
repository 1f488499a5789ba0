//! Variables, fields and elements.

use super::checker::{Checker, Typed};
use super::{ExpressionId, Form, Kind, Place, PlaceForm, PlaceId, Program, Shape, TypeId};
use crate::allium::syntax::{Expression, Name, Path};
use crate::kernel::{Rule, Span, Stop};
use crate::rule;

impl Program {
    /// The variable, referent or temporary that a place is, or is a part of.
    pub fn root_of(&self, mut place: PlaceId) -> PlaceForm {
        loop {
            place = match self[place].form {
                PlaceForm::Field(whole, _)
                | PlaceForm::Target(whole)
                | PlaceForm::Element(whole, _)
                | PlaceForm::ElementOrEnd(whole, _) => whole,
                root => return root,
            };
        }
    }
}

impl Checker<'_, '_> {
    pub(super) fn variable(&mut self, path: &Path) -> Typed {
        let id = self.variable_named(path)?;
        let variable = &mut self.program[id];
        variable.is_captured |= variable.owner != self.around.function;
        let of = variable.of;
        self.read(&super::scopes::VISIBLE_NAME, PlaceForm::Variable(id), of, path.span())
    }

    fn read(&mut self, rule: &'static Rule, form: PlaceForm, of: TypeId, span: Span) -> Typed {
        let place = self.add_place(Some(rule), form, of, span);
        Ok(self.implied(Form::Read(place), of, span))
    }

    /// What a target holds once it has been located.
    pub(super) fn held(&mut self, target: PlaceId) -> ExpressionId {
        let Place { of, span, .. } = self.program[target];
        let located = self.add_place(None, PlaceForm::Target(target), of, span);
        self.implied(Form::Read(located), of, span)
    }

    /// The place that an expression reads, if it is a variable or a part of a variable or referent.
    pub(super) fn place_of(&self, value: ExpressionId) -> Option<PlaceId> {
        let Form::Read(place) = self.program[value].form else { return None };
        (!matches!(self.program.root_of(place), PlaceForm::Temporary(_))).then_some(place)
    }

    /// What stands before `.` or `[`, as a place. A typed reference is followed.
    fn whole(&mut self, written: &Expression) -> Result<PlaceId, Stop> {
        let value = self.expression(written, None)?;
        let (form, of) = match (&self.program[value].form, self.type_of(value)) {
            (_, of) if self.kind(of) == Kind::Ref => match self.program[of].shape {
                Shape::Ref(Some(target)) => (PlaceForm::Referent(value), target),
                _ => (PlaceForm::Temporary(value), of),
            },
            (Form::Read(place), _) => return Ok(*place),
            (_, of) => (PlaceForm::Temporary(value), of),
        };
        Ok(self.add_place(None, form, of, written.span))
    }

    fn lacks(&self, whole: PlaceId, what: &str) -> String {
        let Place { of, .. } = self.program[whole];
        let advice = match self.program[of].shape {
            Shape::Ref(None) => "; store what it points to in a variable, or give it a target type",
            _ => "",
        };
        format!("{} has no {what}{advice}", self.name(of))
    }
}

rule! {
    /// Only a variable, an element or a field can be assigned to or passed for a result.
    Static TYPE_PLACE = "allium/type-place", section "2.2.2",
    "place ::= x | place.f | place[e] | r.f | r[e]      with r a typed reference"
}
impl Checker<'_, '_> {
    pub(super) fn target(&mut self, written: &Expression) -> Result<PlaceId, Stop> {
        let value = self.expression(written, None)?;
        let message = match self.program[value].form {
            Form::Size(_) => "the size of an array can only be read",
            _ => "expected a variable, an element or a field",
        };
        let place = self.place_of(value).ok_or_else(|| TYPE_PLACE.reject(written.span, message))?;
        self.context.meet(&TYPE_PLACE);
        Ok(place)
    }
}

rule! {
    /// A tuple has its named fields, and an array has a size.
    Static TYPE_FIELD = "allium/type-field", section "3.4.2",
    "Γ ⊢ e : (…, T f, …)  ⟹  Γ ⊢ e.f : T      Γ ⊢ e : T[n]  ⟹  Γ ⊢ e.size : Int"
}
impl Checker<'_, '_> {
    pub(super) fn field(&mut self, whole: &Expression, name: &Name, span: Span) -> Typed {
        let whole = self.whole(whole)?;
        let found = match &self.program[self.program[whole].of].shape {
            Shape::Array(..) if name.text == "size" => {
                return self.conclude(&TYPE_FIELD, Form::Size(whole), TypeId::INT, span);
            }
            Shape::Tuple(fields) => {
                fields.iter().zip(0..).find(|it| it.0.1.as_ref() == Some(&name.text))
            }
            _ => None,
        };
        let Some((&(of, _), position)) = found else {
            return Err(
                TYPE_FIELD.reject(name.span, self.lacks(whole, &format!("field {}", name.text)))
            );
        };
        self.read(&TYPE_FIELD, PlaceForm::Field(whole, position), of, span)
    }
}

rule! {
    /// An array is indexed by any Int kind.
    Static TYPE_INDEX = "allium/type-index", section "4.1",
    "Γ ⊢ e : T[n]      Γ ⊢ i : U, an Int kind  ⟹  Γ ⊢ e[i] : T"
}
impl Checker<'_, '_> {
    pub(super) fn element(&mut self, array: &Expression, index: &Expression, span: Span) -> Typed {
        let whole = self.whole(array)?;
        let Shape::Array(of, _) = self.program[self.program[whole].of].shape else {
            return Err(TYPE_INDEX.reject(array.span, self.lacks(whole, "elements")));
        };
        let index = self.expression(index, None)?;
        if self.kind(self.type_of(index)) != Kind::Int {
            return Err(self.unexpected(&TYPE_INDEX, index, "an index of an Int kind"));
        }
        self.read(&TYPE_INDEX, PlaceForm::Element(whole, index), of, span)
    }
}
