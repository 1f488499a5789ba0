//! Making objects, and applying, forcing, binding and freeing them.

use conform_semantics::cal::syntax::{Kind, Name};

use super::cell::{Cell, Tag};
use super::code::{Instruction, Use};
use super::compiler::{MOST_ARITHMETIC, Task};
use super::machine::{Done, Frame, Machine, raise};
use super::shapes::Role;
use super::values::compute;

impl Machine<'_, '_> {
    /// Makes an object.
    #[inline]
    pub fn create(&mut self, template: u32) {
        let template = &self.code.templates[template as usize];
        let object = self.heap.start(template.shape, template.sources.len());
        for &source in &template.sources {
            let row =
                if source == 0 { Cell::NIL } else { self.heap.cells[self.scope + source as usize] };
            self.heap.cells.push(row.captured());
        }
        self.value = Cell::new(Tag::OBJECT, object as u64);
    }

    #[inline(always)]
    pub fn apply(&mut self, argument: usize) -> Done {
        let function = self.value.position();
        let shape = match self.value.tag() {
            Tag::OBJECT => &self.shapes[self.heap.shape(function)],
            Tag::NIL => return Ok(()),
            _ => return raise("too many arguments"),
        };
        let Some(parameter) = shape.parameter else {
            return if shape.is_function {
                self.apply_section(argument)
            } else {
                raise("too many arguments")
            };
        };
        let row = Cell::new(Tag::ARGUMENT, self.suspend(argument) as u64);
        let copy = self.heap.copy(function, parameter.rest);
        match parameter.slot {
            Some(slot) if self.heap.extras(copy).is_none() => {
                let own = &mut self.heap.cells[copy + slot as usize];
                *own = row.with_written(own.is_written());
            }
            _ => self.supply(copy, parameter.name, row),
        }
        self.complete(copy)
    }

    /// Runs a new object if it has a round body and lacks no argument.
    #[inline(always)]
    fn complete(&mut self, object: usize) -> Done {
        self.value = Cell::new(Tag::OBJECT, object as u64);
        let shape = &self.shapes[self.heap.shape(object)];
        if shape.kind == Kind::Value && !shape.is_function {
            self.enter(object, Use::Hold)
        } else {
            Ok(())
        }
    }

    /// An argument with a snapshot of its names. Where it is a name or a little arithmetic that
    /// cannot fail, every use would give the same value, so that is worked out now.
    #[inline(always)]
    fn suspend(&mut self, argument: usize) -> usize {
        let argument = &self.code.arguments[argument];
        let named = argument.name.map(|slot| self.heap.cells[self.scope + slot as usize]);
        if let Some(same) = named.filter(|row| row.tag() == Tag::ARGUMENT) {
            return same.position();
        }
        let known = named.or_else(|| self.speculate(argument.arithmetic.as_deref()?));
        let object = self.heap.start(argument.template.shape, argument.template.sources.len() + 1);
        for &source in &argument.template.sources {
            self.heap.cells.push(self.heap.cells[self.scope + source as usize]);
        }
        self.heap.cells.push(known.unwrap_or(Cell::new(Tag::ARGUMENT, object as u64)));
        object
    }

    #[inline]
    fn speculate(&self, instructions: &[Instruction]) -> Option<Cell> {
        let (mut stack, mut height) = ([Cell::NIL; MOST_ARITHMETIC], 0);
        for instruction in instructions {
            let value = match *instruction {
                Instruction::Constant(value) => value,
                Instruction::Load(slot, _) => {
                    self.known(self.heap.cells[self.scope + slot as usize])
                }
                Instruction::Operate(operator) => {
                    height -= 2;
                    compute(operator, stack[height], stack[height + 1])?
                }
                _ => return None,
            };
            stack[height] = value;
            height += 1;
        }
        Some(stack[0])
    }

    /// A section's argument is evaluated at once, in the scope in force.
    fn apply_section(&mut self, position: usize) -> Done {
        let argument = &self.code.arguments[position];
        let (tasks, is_temporary) =
            ([Task::Evaluate(argument.expression, Use::Run)], argument.is_temporary);
        let entry = argument.at_once.unwrap_or_else(|| {
            self.compile(tasks.into(), Instruction::OperateSection, is_temporary)
        });
        self.code.arguments[position].at_once = Some(entry);
        self.stack.push(self.value);
        self.frames.push(Frame { address: self.next, scope: self.scope, usage: Use::Hold });
        self.next = entry;
        Ok(())
    }

    pub fn force(&mut self) -> Done {
        match self.value.tag() {
            Tag::SYMBOL => self.read(self.row(self.scope, self.value.name()), Use::Run),
            Tag::OBJECT => match self.shapes.layout(self.heap.shape(self.value.position())).role {
                Role::Section(_) => raise("undefined"),
                _ => self.start(self.value.position()),
            },
            _ => Ok(()),
        }
    }

    pub fn widen(&mut self, template: u32, named: Option<(Name, u32)>) -> Done {
        let held =
            named.map_or(self.value, |(_, slot)| self.heap.cells[self.scope + slot as usize]);
        if held.tag() != Tag::OBJECT {
            self.create(template);
            return Ok(());
        }
        let names = &self.code.templates[template as usize].parameters;
        names.iter().try_for_each(|name| self.guard(*name, self.row(held.position(), *name)))?;
        let mut shape = self.heap.shape(held.position());
        if !self.shapes[shape].is_function {
            shape = self.shapes.with_alias(shape, named.map(|(name, _)| name));
        }
        let shape = self.shapes.with_parameters(shape, names);
        self.value = Cell::new(Tag::OBJECT, self.heap.copy(held.position(), shape) as u64);
        Ok(())
    }

    pub fn free(&mut self, name: Name) -> Done {
        if self.value.tag() != Tag::OBJECT {
            return Ok(());
        }
        let (mut names, bare) = self.shapes.parameters(self.heap.shape(self.value.position()));
        if !names.contains(&name) {
            return Ok(());
        }
        names.retain(|parameter| *parameter != name);
        let copy = self.heap.copy(self.value.position(), self.shapes.with_parameters(bare, &names));
        self.complete(copy)
    }
}
