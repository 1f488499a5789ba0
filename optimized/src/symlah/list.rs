//! The slots of a variable.

use std::rc::Rc;

use super::value::Value;

/// Values. A single one needs no allocation, and several are shared until one holder writes.
#[derive(Clone, Debug, Default)]
pub enum List {
    #[default]
    Nothing,
    One(Value),
    Many(Rc<Vec<Value>>),
}

impl std::ops::Deref for List {
    type Target = [Value];

    #[inline]
    fn deref(&self) -> &[Value] {
        match self {
            Self::Nothing => &[],
            Self::One(value) => std::slice::from_ref(value),
            Self::Many(values) => values,
        }
    }
}

impl From<Vec<Value>> for List {
    fn from(mut values: Vec<Value>) -> Self {
        match values.len() {
            0 | 1 => values.pop().map_or(Self::Nothing, Self::One),
            _ => Self::Many(values.into()),
        }
    }
}

impl FromIterator<Value> for List {
    #[inline]
    fn from_iter<Values: IntoIterator<Item = Value>>(values: Values) -> Self {
        let mut values = values.into_iter();
        let Some(first) = values.next() else { return Self::Nothing };
        let Some(second) = values.next() else { return Self::One(first) };
        Self::Many(Rc::new([first, second].into_iter().chain(values).collect()))
    }
}

/// The value in a slot, counted from 1. Past the end it is empty.
#[inline]
pub fn slot_of(values: &[Value], slot: usize) -> &Value {
    values.get(slot.wrapping_sub(1)).unwrap_or(&Value::Empty)
}

impl List {
    /// Changes the values in a vector of their own.
    fn edit(&mut self, edit: impl FnOnce(&mut Vec<Value>)) {
        if let Self::Many(values) = self {
            return edit(Rc::make_mut(values));
        }
        let mut values = self.to_vec();
        edit(&mut values);
        *self = values.into();
    }

    /// Whether a write would copy nothing.
    #[inline(always)]
    pub fn is_unshared(&self) -> bool {
        !matches!(self, Self::Many(values) if Rc::strong_count(values) > 1)
    }

    #[inline(always)]
    pub fn push(&mut self, value: Value) {
        match self {
            Self::Many(values) => Rc::make_mut(values).push(value),
            Self::Nothing => *self = Self::One(value),
            Self::One(_) => self.set_among_many(2, value),
        }
    }

    pub fn append(&mut self, more: Self) {
        match more {
            Self::Nothing => {}
            Self::One(value) => self.push(value),
            Self::Many(_) if self.is_empty() => *self = more,
            Self::Many(more) => self.edit(|values| values.extend_from_slice(&more)),
        }
    }

    /// Writes a slot, after empty ones that fill any gap.
    #[inline]
    pub fn set(&mut self, slot: usize, value: Value) {
        match (&mut *self, slot) {
            (Self::One(only), 1) => *only = value,
            (Self::Nothing, 1) => *self = Self::One(value),
            _ => self.set_among_many(slot, value),
        }
    }

    /// A counter's next value goes where its last one is.
    #[inline(always)]
    pub fn set_first_integer(&mut self, integer: i64) {
        match self {
            Self::One(Value::Integer(only)) => *only = integer,
            _ => self.set(1, Value::Integer(integer)),
        }
    }

    fn set_among_many(&mut self, slot: usize, value: Value) {
        self.edit(|values| {
            if slot > values.len() {
                values.resize(slot, Value::Empty);
            }
            values[slot - 1] = value;
        });
    }

    /// Writes the first slots and keeps the later ones.
    pub fn overwrite(&mut self, first: Self) {
        if first.len() >= self.len() {
            *self = first;
        } else if !first.is_empty() {
            self.edit(|values| values[..first.len()].clone_from_slice(&first));
        }
    }

    /// Takes out slots, which are ascending, distinct and not past the end.
    pub fn remove(&mut self, slots: &[usize]) {
        let (Some(&first), Some(&last)) = (slots.first(), slots.last()) else { return };
        if last - first + 1 == slots.len() {
            return self.edit(|values| drop(values.drain(first - 1..last)));
        }
        let (mut doomed, mut slot) = (slots.iter().peekable(), 0);
        self.edit(|values| {
            values.retain(|_| {
                slot += 1;
                doomed.next_if_eq(&&slot).is_none()
            });
        });
    }
}
