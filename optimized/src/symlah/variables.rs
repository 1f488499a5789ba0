//! `assign`, `discard`, `count`, `deref`, `persist` and `unique`.

use std::rc::Rc;

use conform_semantics::kernel::{Stop, abbreviate};
use conform_semantics::symlah::rules::variables as rules;
use conform_semantics::symlah::syntax::parse_reference;
use smallvec::{SmallVec, smallvec};

use super::code::{Operand, Part, Reference};
use super::links::ascending;
use super::list::List;
use super::machine::Machine;
use super::memory::{Binding, Stored};
use super::names::{Variable, Word};
use super::places::Place;
use super::storage::Change;
use super::value::Value;

impl Machine<'_, '_> {
    pub fn assign(&mut self, target: &Reference, sources: &[Operand]) -> Result<(), Stop> {
        let (Place { word, slots }, mut values) = (self.locate(target)?, List::Nothing);
        for source in sources {
            let place = source.reference().map(|it| self.locate(it)).transpose()?;
            match place {
                Some(place) if place.slots.is_some() || slots.is_none() => {
                    values.append(self.read(&place)?)
                }
                Some(place) => values.push(self.first_in(place)?),
                None => values.push(self.first(source)?),
            }
        }
        let change = match slots {
            None => Change::Append(values),
            Some(slots) if slots.len() == values.len() => Change::Set(slots, values),
            Some(slots) => {
                let (slots, values) = (slots.len(), values.len());
                let message =
                    format!("the numbers of indices and of values differ: {slots} and {values}");
                return Err(rules::ASSIGN_COUNT.fail(self.span, message));
            }
        };
        self.change_stored(word.variable, change)
    }

    pub fn discard(&mut self, operands: &[Operand]) -> Result<(), Stop> {
        let places = operands.iter().filter_map(Operand::reference).map(|it| self.locate(it));
        let mut places = places.collect::<Result<SmallVec<[_; 2]>, _>>()?;
        places.sort_by_key(|place| place.word.variable);
        for same in places.chunk_by(|one, other| one.word.variable == other.word.variable) {
            let variable = same[0].word.variable;
            let change = if same.iter().any(|place| place.slots.is_none()) {
                Change::Replace(List::Nothing)
            } else {
                let length = self.length(variable)?;
                let slots = same.iter().flat_map(|place| place.slots.iter().flatten().copied());
                Change::Remove(ascending(slots.filter(|slot| *slot <= length).collect()))
            };
            self.change_stored(variable, change)?;
        }
        Ok(())
    }

    pub fn count(&mut self, counted: &Operand) -> Result<Value, Stop> {
        Ok(Value::count(match counted.reference().map(|it| self.locate(it)).transpose()? {
            Some(Place { slots: Some(slots), .. }) => slots.len(),
            Some(Place { word, slots: None }) => self.length(word.variable)?,
            None => 1,
        }))
    }

    pub fn deref(&mut self, result: Option<&Part>, holder: &Operand) -> Result<(), Stop> {
        let (named, target) = self.first(holder).and_then(|value| self.spelled_place(&value))?;
        let Some(alias) = result.map(|part| part.word) else { return Ok(()) };
        if named.variable == alias.variable || target.word.variable == alias.variable {
            return Err(self.alias_cycle(alias));
        }
        *self.memory.write_flow(alias.variable) = Binding::Alias(Rc::new(target));
        Ok(())
    }

    /// The last name in a value that spells a reference, and the place that it means.
    fn spelled_place(&mut self, value: &Value) -> Result<(Word, Place), Stop> {
        let known = match value {
            Value::Hit(hit) => Some(Place {
                word: self.names.word(hit.name()),
                slots: Some(smallvec![hit.slot()]),
            }),
            _ => self.names.known(&value.text(&self.names)).map(Place::whole),
        };
        if let Some(place) = known {
            return Ok((place.word, self.through_aliases(place)?));
        }
        let text = value.text(&self.names);
        let Some(reference) = parse_reference(&text, self.context) else {
            let message = format!("'{}' is no name, selection or path", abbreviate(&text, 40));
            return Err(rules::NOT_A_REFERENCE.fail(self.span, message));
        };
        let reference = Reference::new(&reference, &mut self.names);
        self.make_cells();
        Ok((reference.last(), self.locate(&reference)?))
    }

    pub fn persist(&mut self, variable: Variable) {
        if !self.memory.is_unique(variable) {
            self.memory.write_stored(variable, Stored::UNCHANGED);
            return;
        }
        let binding = self.memory.binding(variable).clone();
        self.memory.put_back(variable, self.frame.mark);
        *self.memory.stored(variable) = Stored::changed(binding.clone());
        self.memory.set_aside(variable, binding);
    }

    pub fn unique(&mut self, variable: Variable) -> Result<(), Stop> {
        if !self.memory.is_unique(variable) {
            self.read_header(variable)?;
            self.fetch(variable)?;
            self.memory.make_unique(variable);
            self.memory.set_aside(variable, Binding::default());
        }
        Ok(())
    }
}
