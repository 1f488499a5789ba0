//! Immutable lists that are cheap to extend at either end and to drop however deep they nest.

use std::cell::RefCell;
use std::rc::Rc;

use imbl::Vector;

use super::Value;

/// A list of values.
#[derive(Clone)]
pub struct List(Rc<Items>);

/// A persistent vector takes a kilobyte at least, which is too much for the many short lists.
enum Items {
    Short(Vec<Value>),
    Long(Vector<Value>),
}

const MOST_SHORT: usize = 16;

impl List {
    pub fn len(&self) -> usize {
        match &*self.0 {
            Items::Short(items) => items.len(),
            Items::Long(items) => items.len(),
        }
    }

    pub fn get(&self, position: usize) -> Option<&Value> {
        match &*self.0 {
            Items::Short(items) => items.get(position),
            Items::Long(items) => items.get(position),
        }
    }

    pub fn iter(&self) -> impl Iterator<Item = &Value> {
        let (short, long) = match &*self.0 {
            Items::Short(items) => (items.as_slice(), None),
            Items::Long(items) => (&[][..], Some(items)),
        };
        short.iter().chain(long.into_iter().flatten())
    }

    /// The same for two lists only if they share all their items.
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }

    /// A copy of the list after `change`.
    pub fn changed(&self, change: impl FnOnce(&mut Vector<Value>)) -> Self {
        let mut items = self.vector();
        change(&mut items);
        match items.len() {
            ..=MOST_SHORT => Self::from(items.into_iter().collect::<Vec<_>>()),
            _ => Self(Rc::new(Items::Long(items))),
        }
    }

    pub fn vector(&self) -> Vector<Value> {
        match &*self.0 {
            Items::Short(items) => items.iter().cloned().collect(),
            Items::Long(items) => items.clone(),
        }
    }
}

impl From<Vec<Value>> for List {
    fn from(items: Vec<Value>) -> Self {
        let is_short = items.len() <= MOST_SHORT;
        Self(Rc::new(if is_short { Items::Short(items) } else { Items::Long(items.into()) }))
    }
}

thread_local! {
    /// While a list is being dropped, the lists inside it that wait for their turn.
    static WAITING: RefCell<Option<Vec<Items>>> = const { RefCell::new(None) };
}

impl Drop for List {
    fn drop(&mut self) {
        let Some(items) = Rc::get_mut(&mut self.0) else { return };
        let mut next = Some(std::mem::replace(items, Items::Short(Vec::new())));
        WAITING.with_borrow_mut(|waiting| match waiting {
            Some(waiting) => waiting.extend(next.take()),
            None => *waiting = Some(Vec::new()),
        });
        while let Some(items) = next {
            drop(items);
            next = WAITING.with_borrow_mut(|waiting| {
                let next = waiting.as_mut()?.pop();
                waiting.take_if(|_| next.is_none());
                next
            });
        }
    }
}
