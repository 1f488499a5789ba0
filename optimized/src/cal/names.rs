//! The rows of tables: names, members and substitution.

use conform_semantics::cal::syntax::{Access, Name};

use super::cell::{Cell, Tag};
use super::code::{Instruction, Slot, Use, Write};
use super::compiler::Task;
use super::heap::Heap;
use super::machine::{Done, Frame, Machine, raise};
use super::shapes::Shapes;

/// An object's row for a name. A name without one is like a public one that holds `_`.
#[inline(always)]
pub fn row(shapes: &Shapes, heap: &Heap, object: usize, name: Name) -> Cell {
    match shapes.slot(heap.shape(object), name) {
        Some(slot) => heap.cells[object + slot as usize],
        None => heap.extras(object).and_then(|it| it.rows.get(&name).copied()).unwrap_or(Cell::NIL),
    }
}

impl Machine<'_, '_> {
    #[inline(always)]
    pub fn row(&self, object: usize, name: Name) -> Cell {
        row(&self.shapes, &self.heap, object, name)
    }

    #[inline(always)]
    fn set(&mut self, object: usize, name: Name, row: Cell) {
        match self.shapes.slot(self.heap.shape(object), name) {
            Some(slot) => self.heap.cells[object + slot as usize] = row,
            None if name == Name::NIL => {}
            None => _ = self.heap.extras_mut(object).rows.insert(name, row),
        }
    }

    /// Puts back the rows that were overwritten since the trail had this length.
    pub fn undo(&mut self, length: usize) {
        while let Some((scope, name, row)) =
            (self.trail.len() > length).then(|| self.trail.pop()).flatten()
        {
            self.set(scope, name, row);
        }
    }

    /// Gives an object an argument. What it remembered may have depended on that.
    pub fn supply(&mut self, object: usize, name: Name, argument: Cell) {
        self.set(object, name, argument.with_written(self.row(object, name).is_written()));
        if self.heap.extras(object).is_some_and(|extras| !extras.remembered.is_empty()) {
            self.heap.extras_mut(object).remembered.clear();
        }
    }

    #[inline]
    pub fn guard(&self, name: Name, row: Cell) -> Done {
        if row.is_constant() {
            raise(format!("{} is a constant symbol", self.source.spelling(name)))
        } else {
            Ok(())
        }
    }

    /// The accumulator as a row. It then holds `_`, the value of every substitution.
    #[inline]
    fn take_row(&mut self, access: Access, is_constant: bool) -> Cell {
        let value = std::mem::replace(&mut self.value, Cell::NIL);
        value.with_access(access).with_constant(is_constant).with_written(false)
    }

    #[inline]
    pub fn store(&mut self, name: Name, slot: Slot, write: Write) -> Done {
        let old = self.heap.cells[self.scope + slot as usize];
        self.guard(name, old)?;
        if write.is_temporary {
            self.trail.push((self.scope, name, old));
        }
        self.heap.cells[self.scope + slot as usize] =
            self.take_row(write.access, write.is_constant);
        Ok(())
    }

    fn overwrite(&mut self, name: Name, row: Cell, write: Write) {
        if write.is_temporary {
            self.trail.push((self.scope, name, self.row(self.scope, name)));
        }
        self.set(self.scope, name, row);
    }

    pub fn mark(&mut self, name: Name, write: Write) {
        self.overwrite(name, self.row(self.scope, name).with_access(write.access), write);
        self.value = Cell::NIL;
    }

    pub fn guard_symbol(&mut self) -> Done {
        if self.value.tag() != Tag::SYMBOL {
            return raise("invalid substitution");
        }
        self.stack.push(self.value);
        self.guard(self.value.name(), self.row(self.scope, self.value.name()))
    }

    pub fn store_symbol(&mut self, write: Write) -> Done {
        let name = self.pop().name();
        self.guard(name, self.row(self.scope, name))?;
        let row = self.take_row(write.access, write.is_constant);
        self.overwrite(name, row, write);
        Ok(())
    }

    /// An object's row for a member, and how many of its definitions must run to give the value.
    #[inline(always)]
    fn find_member(&self, object: usize, name: Name) -> (Cell, usize) {
        let own = self.row(object, name);
        if own.is_written() { (own, 0) } else { self.find_unwritten(object, name, own) }
    }

    fn find_unwritten(&self, object: usize, name: Name, own: Cell) -> (Cell, usize) {
        if let Some(row) = self.heap.extras(object).and_then(|it| it.remembered.get(&name)) {
            return (*row, 0);
        }
        let members = &self.shapes.layout(self.heap.shape(object)).summary.members;
        members.get(&name).map_or((own, 0), |defined| {
            let is_constant = own.is_constant() || defined.constant;
            (own.with_access(defined.access).with_constant(is_constant), defined.needs)
        })
    }

    pub fn member(&mut self, name: Name, usage: Use) -> Done {
        if self.value.tag() != Tag::OBJECT {
            self.value = Cell::NIL;
            return Ok(());
        }
        match self.find_member(self.value.position(), name) {
            (row, _) if !row.is_public() => raise("access denied"),
            (row, 0) => self.read(row, usage),
            (_, needs) => self.define(name, needs, usage),
        }
    }

    /// Runs the first definitions of the accumulator on a copy of its table. The last of them is
    /// the member's, so their number tells the member.
    fn define(&mut self, name: Name, needs: usize, usage: Use) -> Done {
        let shape = self.heap.shape(self.value.position());
        self.stack.push(self.value);
        self.frames.push(Frame { address: self.next, scope: self.scope, usage });
        self.scope = self.heap.copy(self.value.position(), shape);
        self.next = match self.shapes.layout(shape).definitions.get(&needs) {
            Some(entry) => *entry,
            None => {
                let definitions = self.shapes.layout(shape).summary.definitions[..needs].iter();
                let tasks =
                    definitions.map(|definition| Task::Evaluate(*definition, Use::Run)).collect();
                let entry = self.compile(tasks, Instruction::Remember(name), false);
                *self.shapes.layout_mut(shape).definitions.entry(needs).or_insert(entry)
            }
        };
        self.step()
    }

    pub fn remember(&mut self, name: Name) -> Done {
        let (object, row) =
            (self.pop().position(), self.row(self.scope, name).with_access(Access::Public));
        self.heap.extras_mut(object).remembered.insert(name, row);
        let usage = self.leave().unwrap_or(Use::Hold);
        self.read(row, usage)
    }

    pub fn guard_member(&mut self, name: Name) -> Done {
        self.stack.push(self.value);
        if self.value.tag() != Tag::OBJECT {
            return Ok(());
        }
        match self.find_member(self.value.position(), name) {
            (row, _) if !row.is_public() => raise("access denied"),
            (row, _) => self.guard(name, row),
        }
    }

    pub fn store_member(&mut self, name: Name, is_constant: bool) -> Done {
        let owner = self.pop();
        let row = self.take_row(Access::Public, is_constant);
        if owner.tag() == Tag::OBJECT {
            let (old, _) = self.find_member(owner.position(), name);
            self.guard(name, old)?;
            self.set(owner.position(), name, row.with_written(true));
        }
        Ok(())
    }
}
