//! Lists that are not empty, as windows onto shared buffers.
//!
//! Taking the rest narrows the window. Adding at an end extends the buffer in place if no other
//! list has done so there, so building a list costs the same for each item, even while older
//! versions of it are still held. Only a second extension of the same list copies it.

use std::cell::RefCell;
use std::collections::VecDeque;
use std::rc::Rc;

use super::value::Value;

#[derive(Clone)]
pub struct List(Rc<Window>);

#[derive(Clone)]
struct Window {
    buffer: Rc<RefCell<Buffer>>,
    /// Positions count from the buffer's first item ever, so they stay as it grows at the front.
    start: isize,
    length: usize,
}

struct Buffer {
    items: VecDeque<Value>,
    /// The position of the first item.
    first: isize,
    /// More than the level of any buffer that an item refers to, so that buffers form no cycle.
    level: u64,
}

/// Where an item is added.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum End {
    Front,
    Back,
}

fn level(item: &Value) -> u64 {
    match item {
        Value::List(list) => list.0.buffer.borrow().level + 1,
        _ => 0,
    }
}

impl List {
    pub fn of(items: impl Iterator<Item = Value>) -> Value {
        let items: VecDeque<_> = items.collect();
        let Some(level) = items.iter().map(level).max() else { return Value::Empty };
        let length = items.len();
        let buffer = Rc::new(RefCell::new(Buffer { items, first: 0, level }));
        Value::List(Self(Rc::new(Window { buffer, start: 0, length })))
    }

    pub fn len(&self) -> usize {
        self.0.length
    }

    /// The same for two lists only if they share all their items.
    pub fn identity(&self) -> (usize, isize, usize) {
        (Rc::as_ptr(&self.0.buffer).addr(), self.0.start, self.0.length)
    }

    #[inline]
    pub fn get(&self, position: usize) -> Option<Value> {
        let buffer = self.0.buffer.borrow();
        let offset = (self.0.start - buffer.first) as usize;
        (position < self.0.length).then(|| buffer.items[offset + position].clone())
    }

    pub fn items(&self) -> impl DoubleEndedIterator<Item = Value> {
        (0..self.len()).filter_map(|position| self.get(position))
    }

    #[inline]
    pub fn rest(mut self) -> Value {
        if self.len() == 1 {
            return Value::Empty;
        }
        let window = Rc::make_mut(&mut self.0);
        (window.start, window.length) = (window.start + 1, window.length - 1);
        window.trim();
        Value::List(self)
    }

    #[inline]
    pub fn add(mut self, end: End, item: Value) -> Self {
        let window = Rc::make_mut(&mut self.0);
        window.trim();
        let needed = level(&item);
        if !window.can_extend(end, needed) {
            window.copy(needed);
        }
        let mut buffer = window.buffer.borrow_mut();
        buffer.level = buffer.level.max(needed);
        match end {
            End::Back => buffer.items.push_back(item),
            End::Front => {
                buffer.items.push_front(item);
                (buffer.first, window.start) = (buffer.first - 1, window.start - 1);
            }
        }
        window.length += 1;
        drop(buffer);
        self
    }
}

impl Window {
    /// Lets go of the items that no list can see.
    #[inline]
    fn trim(&mut self) {
        if let Some(buffer) = Rc::get_mut(&mut self.buffer).map(RefCell::get_mut) {
            while buffer.first < self.start {
                buffer.items.pop_front();
                buffer.first += 1;
            }
            buffer.items.truncate(self.length);
        }
    }

    /// A buffer that others share must keep its level, and must not be mostly unseen: a queue
    /// would otherwise keep all that ever passed through it.
    #[inline]
    fn can_extend(&self, end: End, level: u64) -> bool {
        let buffer = self.buffer.borrow();
        let before = (self.start - buffer.first) as usize;
        let unseen = buffer.items.len() - self.length;
        let is_at_end = if end == End::Front { before == 0 } else { before == unseen };
        let is_high_enough = level <= buffer.level || Rc::strong_count(&self.buffer) == 1;
        is_at_end && is_high_enough && unseen <= self.length
    }

    #[cold]
    fn copy(&mut self, level: u64) {
        let old = self.buffer.borrow();
        let offset = (self.start - old.first) as usize;
        let items = old.items.range(offset..offset + self.length).cloned().collect();
        // With room above, a run of ever deeper items does not copy the list for each.
        let level = if level > old.level { level + self.length as u64 } else { old.level };
        drop(old);
        self.buffer = Rc::new(RefCell::new(Buffer { items, first: self.start, level }));
    }
}

/// Lists nest deeper than the stack could follow.
impl Drop for Buffer {
    fn drop(&mut self) {
        while let Some(item) = self.items.pop_back().filter(|_| self.level > 0) {
            if let Value::List(List(window)) = item
                && let Some(inner) = Rc::into_inner(window).and_then(|it| Rc::into_inner(it.buffer))
            {
                self.items.append(&mut inner.borrow_mut().items);
            }
        }
    }
}
