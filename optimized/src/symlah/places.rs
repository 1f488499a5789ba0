//! From operands to slots and values: selectors, aliases and paths.

use conform_semantics::kernel::{Limit, Stop, abbreviate};
use conform_semantics::symlah::number::Number;
use conform_semantics::symlah::rules::{places, selectors};
use conform_semantics::symlah::store;
use smallvec::{SmallVec, smallvec};

use super::arithmetic::whole_part;
use super::code::{Index, Operand, Part, Reference, Selector};
use super::list::{List, slot_of};
use super::machine::Machine;
use super::memory::Binding;
use super::names::{Names, Word};
use super::value::Value;

/// Indices, none of them 0.
pub type Slots = SmallVec<[usize; 2]>;

/// A variable, or some of its slots.
#[derive(Clone, Debug)]
pub struct Place {
    pub word: Word,
    pub slots: Option<Slots>,
}

impl Place {
    pub fn whole(word: Word) -> Self {
        Self { word, slots: None }
    }

    /// The place as the store has it.
    pub fn export(&self, names: &Names) -> store::Place {
        let slots = self.slots.as_ref().map(|slots| slots.to_vec());
        store::Place { name: names.name(self.word.spelling).clone(), slots }
    }

    /// The place that the store means.
    pub fn import(place: store::Place, names: &mut Names) -> Result<Self, Stop> {
        if place.slots.iter().flatten().any(|slot| *slot == 0) {
            return Err(Stop::host("the store is damaged: an entry names slot 0"));
        }
        Ok(Self { word: names.intern(&place.name), slots: place.slots.map(Slots::from_vec) })
    }
}

/// An operand that has been read.
pub struct Read {
    pub values: List,
    /// The name as it was written and the slots that were read, unless it is a literal.
    pub origin: Option<(Word, Place)>,
}

impl Read {
    /// The value at a position from 1. A literal has its value at every position.
    pub fn at(&self, position: usize) -> &Value {
        slot_of(&self.values, if self.origin.is_some() { position } else { 1 })
    }

    /// The slot that gave the value at a position from 1.
    pub fn slot(&self, position: usize) -> usize {
        match &self.origin {
            Some((_, Place { slots: Some(slots), .. })) => slots[position - 1],
            _ => position,
        }
    }

    pub fn hit(&self, position: usize, names: &Names) -> Value {
        let hit = |(word, _): &(Word, _)| Value::hit(word.spelling, self.slot(position), names);
        self.origin.as_ref().map_or(Value::TRUE, hit)
    }
}

/// The numbers of a selector that are left.
pub enum Numbers {
    List(smallvec::IntoIter<[i64; 2]>),
    Range { next: i64, step: i64, count: usize },
}

impl Iterator for Numbers {
    type Item = i64;

    #[inline]
    fn next(&mut self) -> Option<i64> {
        match self {
            Self::List(numbers) => numbers.next(),
            Self::Range { next, step, count } => {
                *count = count.checked_sub(1)?;
                Some(std::mem::replace(next, next.wrapping_add(*step)))
            }
        }
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        match self {
            Self::List(numbers) => numbers.size_hint(),
            Self::Range { count, .. } => (*count, Some(*count)),
        }
    }
}

impl Machine<'_, '_> {
    pub fn import(&mut self, place: store::Place) -> Result<Place, Stop> {
        let place = Place::import(place, &mut self.names);
        self.make_cells();
        place
    }

    pub fn operand(&mut self, operand: &Operand) -> Result<Read, Stop> {
        Ok(match operand {
            Operand::Literal(value) => Read { values: List::One(value.clone()), origin: None },
            Operand::Reference(reference) => {
                let place = self.locate(reference)?;
                Read { values: self.read(&place)?, origin: Some((reference.last(), place)) }
            }
        })
    }

    /// The first value of an operand, or the empty one.
    pub fn first(&mut self, operand: &Operand) -> Result<Value, Stop> {
        match operand {
            Operand::Literal(value) => Ok(value.clone()),
            Operand::Reference(it) => self.locate(it).and_then(|place| self.first_in(place)),
        }
    }

    pub fn first_in(&mut self, Place { word, slots }: Place) -> Result<Value, Stop> {
        let Some(slot) = slots.map_or(Some(1), |slots| slots.first().copied()) else {
            return Ok(Value::Empty);
        };
        match self.memory.values(word.variable) {
            Some(values) => Ok(slot_of(values, slot).clone()),
            None => {
                Ok(slot_of(&self.read(&Place { word, slots: Some(smallvec![slot]) })?, 1).clone())
            }
        }
    }

    /// The slots that a reference means, in a variable that is no alias.
    #[inline(always)]
    pub fn locate(&mut self, reference: &Reference) -> Result<Place, Stop> {
        let Reference { first, path } = reference;
        if path.is_empty() { self.part(first) } else { self.along_path(reference) }
    }

    fn along_path(&mut self, reference: &Reference) -> Result<Place, Stop> {
        let mut place = self.part(&reference.first)?;
        for (position, child) in (1..).zip(&reference.path) {
            let child = self.part(child)?;
            place = self.follow(&place, child, position < reference.path.len())?;
        }
        Ok(place)
    }

    #[inline(always)]
    pub fn part(&mut self, part: &Part) -> Result<Place, Stop> {
        match (&part.selector, self.memory.values(part.word.variable)) {
            (None, Some(_)) => Ok(Place::whole(part.word)),
            _ => self.resolve(part),
        }
    }

    fn resolve(&mut self, part: &Part) -> Result<Place, Stop> {
        self.as_written(part).and_then(|place| self.through_aliases(place))
    }

    pub fn as_written(&mut self, part: &Part) -> Result<Place, Stop> {
        let slots = part.selector.as_deref().map(|selector| self.slots(selector)).transpose()?;
        Ok(Place { word: part.word, slots })
    }

    pub fn through_aliases(&mut self, mut place: Place) -> Result<Place, Stop> {
        let mut hops = 0;
        while let Binding::Alias(target) = self.binding(place.word.variable)? {
            let Place { word, slots: shown } = (**target).clone();
            // A chain that is longer than there are variables has come back to one.
            hops += 1;
            if hops > self.names.variables().len() {
                return Err(self.alias_cycle(place.word));
            }
            self.handle(shown.as_ref().map_or(0, Slots::len))?;
            let slots = match (shown, place.slots) {
                (Some(shown), Some(positions)) => {
                    Some(positions.iter().filter_map(|it| shown.get(it - 1).copied()).collect())
                }
                (shown, selected) => shown.or(selected),
            };
            place = Place { word, slots };
        }
        Ok(place)
    }

    #[cold]
    pub fn alias_cycle(&self, word: Word) -> Stop {
        let message = format!("`{}` would stand for itself", self.names.name(word.spelling));
        places::ALIAS_CYCLE.fail(self.span, message)
    }

    /// The slots of `child` to which links lead from `parent`.
    fn follow(&mut self, parent: &Place, child: Place, goes_on: bool) -> Result<Place, Stop> {
        let Place { word, slots: wanted } = child;
        let (is_whole, mut slots) = self.with_links(|links| links.reach(parent, word.variable))?;
        self.handle(slots.len())?;
        if is_whole {
            let length = self.length(word.variable)?;
            // A group of the input can make a variable that has links but no slots.
            if length == 0 && goes_on && wanted.is_none() {
                return Ok(Place::whole(word));
            }
            self.handle(length)?;
            slots = (1..=length).chain(slots.into_iter().filter(|slot| *slot > length)).collect();
        }
        if let Some(mut wanted) = wanted {
            wanted.sort_unstable();
            slots.retain(|slot| wanted.binary_search(slot).is_ok());
        }
        Ok(Place { word, slots: Some(slots) })
    }

    fn slots(&mut self, selector: &Selector) -> Result<Slots, Stop> {
        if let Selector::List(items) = selector
            && let Some(slots) = items.iter().map(|item| self.plain_index(item)).collect()
        {
            return Ok(slots);
        }
        let numbers = self.numbers(selector)?;
        self.handle(numbers.size_hint().0)?;
        let mut slots = Slots::with_capacity(numbers.size_hint().0);
        for number in numbers {
            if number < 1 {
                let message = format!("there is no slot {number}; the first is 1");
                return Err(selectors::INDEX_BELOW_ONE.fail(self.span, message));
            }
            slots.push(number as usize);
        }
        Ok(slots)
    }

    /// The slot that an item means, if it is one valid integer.
    #[inline]
    fn plain_index(&self, item: &Index) -> Option<usize> {
        let values = match item {
            Index::Literal(value) => std::slice::from_ref(value),
            Index::Variable(word) => self.memory.values(word.variable)?,
        };
        if let [Value::Integer(slot @ 1..)] = values { Some(*slot as usize) } else { None }
    }

    pub fn numbers(&mut self, selector: &Selector) -> Result<Numbers, Stop> {
        let [first, last, step] = match selector {
            Selector::List(items) => return self.listed(items),
            Selector::Range([first, last, step]) => {
                [self.bound(first)?, self.bound(last)?, self.bound(step)?]
            }
        };
        if step == 0 {
            return Err(selectors::ZERO_STEP.fail(self.span, "the step of a range is 0"));
        }
        let is_empty = if step > 0 { last < first } else { last > first };
        let steps = (last.abs_diff(first) / step.unsigned_abs()) as usize;
        Ok(Numbers::Range {
            next: first,
            step,
            count: if is_empty { 0 } else { steps.saturating_add(1) },
        })
    }

    fn listed(&mut self, items: &[Index]) -> Result<Numbers, Stop> {
        let mut numbers = SmallVec::<[i64; 2]>::new();
        for item in items {
            let values = match item {
                Index::Literal(value) => List::One(value.clone()),
                Index::Variable(word) => {
                    self.through_aliases(Place::whole(*word)).and_then(|it| self.read(&it))?
                }
            };
            for value in values.iter() {
                numbers.push(self.integer(value)?);
            }
        }
        Ok(Numbers::List(numbers.into_iter()))
    }

    fn bound(&mut self, index: &Index) -> Result<i64, Stop> {
        let value = match index {
            Index::Literal(value) => value.clone(),
            Index::Variable(word) => {
                self.through_aliases(Place::whole(*word)).and_then(|it| self.first_in(it))?
            }
        };
        self.integer(&value)
    }

    fn integer(&self, value: &Value) -> Result<i64, Stop> {
        match value.number() {
            Some(Number::Integer(integer)) => Ok(integer),
            Some(number @ Number::Real(real)) if real.floor() == real => {
                Ok(whole_part(number).ok_or(Limit::Other("an index needs over 64 bits"))?)
            }
            _ => {
                let shown = abbreviate(&value.text(&self.names), 40);
                let message = format!("a selector needs a whole number, not '{shown}'");
                Err(selectors::NOT_AN_INTEGER.fail(self.span, message))
            }
        }
    }
}
