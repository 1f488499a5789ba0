//! What the inner loop leaves to the machine.

use std::rc::Rc;

use conform_semantics::allium::statics::{Constant, Shape, TypeId};
use conform_semantics::kernel::Stop;

use super::code::{Home, Location, Operation, Register, Slot};
use super::machine::Machine;
use super::value::{Address, Part, Value, cells_of};

impl Machine<'_, '_> {
    #[inline]
    pub fn word(&self, register: Register) -> u64 {
        self.processor.words[self.processor.base + usize::from(register)]
    }

    #[inline]
    fn set_word(&mut self, register: Register, word: u64) {
        self.processor.words[self.processor.base + usize::from(register)] = word;
    }

    #[inline]
    pub fn value(&self, slot: Slot) -> &Value {
        &self.processor.values[slot.position(self.processor.value_base)]
    }

    #[inline]
    fn value_mut(&mut self, slot: Slot) -> &mut Value {
        &mut self.processor.values[slot.position(self.processor.value_base)]
    }

    #[inline]
    fn take(&mut self, from: Home) -> Value {
        match from {
            Home::Word(register) => Value::Word(self.word(register)),
            Home::Global(register) => Value::Word(self.processor.words[usize::from(register)]),
            Home::Value(slot) | Home::Behind(slot) => std::mem::take(self.value_mut(slot)),
        }
    }

    /// What a location holds, unless an array on the way is too short.
    #[inline]
    pub fn fetch(&self, location: &Location) -> Option<Part<'_>> {
        let whole = match location.home {
            Home::Word(register) => Part::Word(self.word(register)),
            Home::Global(register) => Part::Word(self.processor.words[usize::from(register)]),
            Home::Value(slot) => Part::Value(self.value(slot)),
            Home::Behind(slot) => {
                let Value::Reference(address) = self.value(slot) else { return None };
                address
                    .path
                    .iter()
                    .try_fold(Part::Value(&self.cells[address.cell]), |whole, at| whole.get(*at))?
            }
        };
        location.path.iter().try_fold(whole, |whole, index| whole.get(self.word(*index) as usize))
    }

    #[inline]
    fn store(&mut self, location: &Location, value: Value, may_grow: bool) -> Option<()> {
        let address;
        let (mut whole, first) = match location.home {
            Home::Word(register) | Home::Global(register) => {
                let base =
                    if location.home == Home::Word(register) { self.processor.base } else { 0 };
                self.processor.words[base + usize::from(register)] = Part::Value(&value).word();
                return Some(());
            }
            Home::Value(slot) => {
                (&mut self.processor.values[slot.position(self.processor.value_base)], &[][..])
            }
            Home::Behind(slot) => {
                let Value::Reference(held) = self.value(slot) else { return None };
                address = held.clone();
                (&mut self.cells[address.cell], &address.path[..])
            }
        };
        let indices = location
            .path
            .iter()
            .map(|index| self.processor.words[self.processor.base + usize::from(*index)] as usize);
        let mut path = first.iter().copied().chain(indices);
        let Some(last) = path.next_back() else {
            *whole = value;
            return Some(());
        };
        for position in path {
            whole = whole.part_mut(position)?;
        }
        whole.set(last, value, may_grow)
    }

    /// Does an operation. Where it fails, `faults` works out why.
    pub fn perform(&mut self, operation: u32) -> Result<(), Stop> {
        let done = match self.code.operations[operation as usize] {
            Operation::Load(Home::Word(to), ref from) => {
                self.fetch(from).map(Part::word).map(|it| self.set_word(to, it))
            }
            Operation::Load(to, ref from) => self
                .fetch(from)
                .map(Part::to_value)
                .and_then(|it| self.store(&to.into(), it, false)),
            Operation::Store(ref to, from, may_grow) => {
                let value = self.take(from);
                self.store(to, value, may_grow)
            }
            Operation::Size(to, ref array) => {
                self.fetch(array).map(Part::length).map(|it| self.set_word(to, it as u64))
            }
            Operation::Index(index) => return self.check_index(index),
            Operation::Address(to, ref location, of) => {
                self.address(location, of).map(|it| *self.value_mut(to) = it)
            }
            Operation::Follow(slot, of) => {
                matches!(self.value(slot), Value::Reference(it) if Some(it.of) == of).then_some(())
            }
            Operation::PointsTo(to, slot, of) => {
                let fits = if let Value::Reference(it) = self.value(slot) {
                    Some(it.of == of)
                } else {
                    None
                };
                fits.map(|fits| self.set_word(to, fits.into()))
            }
            Operation::Check(register, of) => self.is_option(self.word(register), of).then_some(()),
            Operation::Truncate(to, from, _) => {
                i64::try_from(f64::from_bits(self.word(from)) as i128)
                    .ok()
                    .map(|it| self.set_word(to, it as u64))
            }
            ref other => return self.perform_total(other),
        };
        done.ok_or_else(|| self.failure())?;
        Ok(self.context.reserve(0)?)
    }

    /// The operations that only a limit can stop.
    fn perform_total(&mut self, operation: &Operation) -> Result<(), Stop> {
        match *operation {
            Operation::Enclose(slot, of) => self.enclose(slot, of),
            Operation::Constant(to, at) => {
                *self.value_mut(to) =
                    Value::constant(at, self.program, &mut Default::default(), self.context)?;
            }
            Operation::Empty(to, is_flat) => *self.value_mut(to) = Value::empty(is_flat),
            Operation::Append(to, from) => {
                let (value, whole) = (self.take(from), self.value_mut(to));
                whole.set(Part::Value(whole).length(), value, true);
            }
            Operation::Equal(to, left, right, of) => {
                let [left, right] = [left, right].map(|slot| self.take(Home::Value(slot)));
                self.set_word(
                    to,
                    Part::Value(&left).equals(Part::Value(&right), of, self.program).into(),
                );
            }
            Operation::Shift(to, letter, distance, is_backward, of) => {
                let (code, distance) = (self.word(letter) as i64, self.word(distance) as i64);
                let run = if let Shape::Char(bounds) = &self.program[of].shape {
                    bounds.run_of(code)
                } else {
                    None
                };
                let (low, length) = run.map_or((0, 128), |(low, high)| (low, high - low + 1));
                let distance = if is_backward { -(distance % length) } else { distance % length };
                self.set_word(to, (low + (code - low + distance).rem_euclid(length)) as u64);
            }
            Operation::Print(from, of) => {
                let mut text = String::new();
                Part::Value(&self.take(from)).write(of, self.program, &mut text, self.context)?;
                self.context.print(&(text + "\n"))?;
            }
            Operation::Switch(subject, ref cases, otherwise) => {
                self.processor.next =
                    *cases.get(&(self.word(subject) as i64)).unwrap_or(&otherwise) as usize;
            }
            Operation::Swap(one, other) => self.processor.values.swap(
                one.position(self.processor.value_base),
                other.position(self.processor.value_base),
            ),
            Operation::Clear(first, count) => self.processor.values
                [first.position(self.processor.value_base)..][..count as usize]
                .fill(Value::Null),
            _ => {}
        }
        Ok(self.context.reserve(0)?)
    }

    fn is_option(&self, word: u64, of: TypeId) -> bool {
        self.program[of].admits(&match self.program[of].shape {
            Shape::Dec(_) => Constant::Dec(f64::from_bits(word)),
            Shape::Char(_) => Constant::Char(word as u8),
            _ => Constant::Int(word as i64),
        })
    }

    fn address(&self, location: &Location, of: TypeId) -> Option<Value> {
        let Home::Behind(slot) = location.home else { return None };
        let Value::Reference(whole) = self.value(slot) else { return None };
        if location.path.is_empty() {
            return Some(Value::Reference(whole.clone()));
        }
        let indices = location.path.iter().map(|index| self.word(*index) as usize);
        let path = whole.path.iter().copied().chain(indices).collect();
        Some(Value::Reference(Rc::new(Address { cell: whole.cell, path, of })))
    }

    fn enclose(&mut self, slot: Slot, of: TypeId) {
        // Arrays are copied and grow out of the cells' sight, so all new memory counts.
        self.cells.grew(self.context.host.memory_in_use().saturating_sub(self.memory_at_last_cell));
        if self.cells.wants_collection() {
            let mut roots = Vec::new();
            let searched = cells_of(&self.processor.values, &mut roots);
            self.cells.collect(roots, searched * size_of::<Value>());
        }
        let value = self.take(Home::Value(slot));
        let cell = self.cells.allocate(value);
        self.memory_at_last_cell = self.context.host.memory_in_use();
        *self.value_mut(slot) = Value::Reference(Rc::new(Address { cell, path: Vec::new(), of }));
    }
}
