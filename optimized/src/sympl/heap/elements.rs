//! The commonest members, without the library's tables. `None` leaves a use to the library.

use conform_semantics::sympl::library::{Class, Object, Runtime, Type, type_of};

use super::Heap;
use crate::sympl::value::{Value, pack, tag};

/// The names that have a short cut.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Property {
    First,
    Rest,
    Length,
    Count,
    Other,
}

impl Property {
    /// The property with this folded name.
    pub fn named(key: &str) -> Self {
        match key {
            "first" => Self::First,
            "rest" => Self::Rest,
            "length" => Self::Length,
            "count" => Self::Count,
            _ => Self::Other,
        }
    }
}

/// What a `foreach` finds next.
pub enum Walked {
    /// The sequence or cell to go on from, the position in it, and the element.
    Element([Value; 3]),
    End,
    Unfit(Value),
}

impl Heap {
    /// Notes the type of a new object, and what it can hold.
    pub(super) fn describe(&mut self, value: Value) {
        let Some(own) = type_of(self, value) else { return };
        let accepted = match self.interned().types.element(own) {
            Some(Type::Class(Class::Object)) => (0, u32::MAX),
            Some(Type::Class(Class::Double)) => (tag::DOUBLE, u32::MAX),
            Some(Type::Class(Class::Int32)) => (tag::INTEGER, tag::INTEGER),
            Some(Type::Class(Class::Boolean)) => (tag::BOOLEAN, tag::BOOLEAN),
            Some(Type::Class(Class::Char)) => (tag::CHAR, tag::CHAR),
            Some(Type::Class(Class::String)) => (tag::STRING, tag::STRING),
            _ => (tag::UNBOUND, tag::UNBOUND),
        };
        let entry = &mut self.objects.entries[value.payload() as usize];
        (entry.packed_type, entry.accepted) = (pack(own), accepted);
    }

    #[inline(always)]
    fn object(&self, value: Value) -> Option<&Object<Value>> {
        let is_object = matches!(value.tag(), tag::STRING | tag::OBJECT);
        Some(&self.objects.entries.get(value.payload() as usize).filter(|_| is_object)?.object)
    }

    #[inline(always)]
    pub fn property(&self, property: Property, owner: Value) -> Option<Value> {
        let length = match property {
            Property::First | Property::Rest => {
                owner.tagged(tag::CONS)?;
                return self.field(owner, usize::from(property == Property::Rest));
            }
            Property::Length => match self.object(owner)? {
                Object::String(text) | Object::Builder(text) => text.len(),
                Object::Array { items, .. } => items.len(),
                _ => return None,
            },
            Property::Count => match self.object(owner)? {
                Object::List { items, .. } => items.len(),
                _ => return None,
            },
            Property::Other => return None,
        };
        Some(Value::integer(length as i32))
    }

    #[inline(always)]
    pub fn set_property(&mut self, property: Property, owner: Value, value: Value) -> Option<()> {
        owner.tagged(tag::CONS)?;
        match property {
            Property::First => self.set_field(owner, 0, value),
            Property::Rest => self.set_field(owner, 1, value),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn element(&self, owner: Value, index: Value) -> Option<Value> {
        let index = position(index)?;
        match self.object(owner)? {
            Object::Array { lengths, items, .. } if lengths.len() == 1 => items.get(index).copied(),
            Object::List { items, .. } => items.get(index).copied(),
            Object::String(text) | Object::Builder(text) => character(text, index),
            _ => None,
        }
    }

    #[inline(always)]
    pub fn set_element(&mut self, owner: Value, index: Value, value: Value) -> Option<()> {
        let entry = self.objects.entries.get_mut(owner.tagged(tag::OBJECT)?)?;
        if value.tag() < entry.accepted.0 || value.tag() > entry.accepted.1 {
            return None;
        }
        let items = match &mut entry.object {
            Object::Array { lengths, items, .. } if lengths.len() == 1 => items,
            Object::List { items, .. } => items,
            _ => return None,
        };
        *items.get_mut(position(index)?)? = value;
        Some(())
    }

    /// The next round of a `foreach` that has had `rounds` of them. For a list, `over` is the cell
    /// of the last round, and `rounds` stays at one.
    #[inline(always)]
    pub fn walk(&self, over: Value, rounds: Value) -> Option<Walked> {
        let index = rounds.payload() as usize;
        let element = match self.object(over) {
            Some(Object::Array { items, .. } | Object::List { items, .. }) => {
                items.get(index).copied()
            }
            Some(Object::String(text)) => character(text, index),
            _ => {
                let list = if index == 0 { over } else { self.field(over, 1)? };
                return Some(match list.tag() {
                    tag::CONS => Walked::Element([list, Value::integer(1), self.field(list, 0)?]),
                    tag::NIL => Walked::End,
                    _ => Walked::Unfit(list),
                });
            }
        };
        let rounds = Value::new(tag::INTEGER, rounds.payload().wrapping_add(1));
        Some(element.map_or(Walked::End, |element| Walked::Element([over, rounds, element])))
    }
}

/// An integer as an index, where a negative one lies past the end of anything.
#[inline(always)]
fn position(index: Value) -> Option<usize> {
    index.tagged(tag::INTEGER).map(|index| index as i32 as usize)
}

#[inline(always)]
fn character(text: &[u16], index: usize) -> Option<Value> {
    text.get(index).map(|unit| Value::new(tag::CHAR, (*unit).into()))
}
