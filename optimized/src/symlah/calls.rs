//! `linkif`, `foreach` and `for`.

use std::rc::Rc;

use conform_semantics::kernel::{FileError, Stop, abbreviate};
use conform_semantics::symlah::rules::calls as rules;
use conform_semantics::symlah::{program_name, statics};

use super::code::{Code, Operand, Statement};
use super::list::List;
use super::machine::{Frame, Machine};
use super::memory::Binding;
use super::names::Word;
use super::places::{Numbers, Place};
use super::storage::Change;
use super::value::Value;

/// A `foreach` or `for` that has started.
pub struct Loop {
    variable: Word,
    items: Items,
    name: Value,
    /// The program of that name, from the first cycle on.
    body: Option<u32>,
}

pub enum Items {
    /// A list, and how many of its values have had their cycle.
    Values(List, usize),
    Numbers(Numbers),
}

impl Items {
    #[inline]
    fn next(&mut self) -> Option<Value> {
        match self {
            Self::Values(values, done) => values.get(*done).inspect(|_| *done += 1).cloned(),
            Self::Numbers(numbers) => numbers.next().map(Value::Integer),
        }
    }
}

impl Machine<'_, '_> {
    /// Calls the first or the second program of a `linkif`, and tells whether it has that one.
    pub fn link(&mut self, statement: &Statement, holds: bool) -> Result<bool, Stop> {
        let branch = usize::from(!holds);
        let Some(name) = statement.operands.get(1 + branch) else { return Ok(false) };
        let known = statement.callees[branch].get().copied();
        let callee = known.map_or_else(|| self.first(name).and_then(|it| self.program(&it)), Ok)?;
        if let Operand::Literal(_) = name {
            statement.callees[branch].get_or_init(|| callee);
        }
        self.call(callee)?;
        Ok(true)
    }

    pub fn start_loop(&mut self, variable: Word, items: Items, body: &Operand) -> Result<(), Stop> {
        let name = self.first(body)?;
        self.frame.cycles = Some(Box::new(Loop { variable, items, name, body: None }));
        self.next_cycle()
    }

    /// Ends the current call, and tells whether there is a caller to go on with.
    #[inline]
    pub fn come_back(&mut self) -> Result<bool, Stop> {
        let Some(caller) = self.callers.pop() else { return Ok(false) };
        self.memory.leave(std::mem::replace(&mut self.frame, caller).mark);
        self.next_cycle()?;
        Ok(true)
    }

    /// If the current call is in a loop, calls the body for the next value or ends the loop.
    #[inline]
    fn next_cycle(&mut self) -> Result<(), Stop> {
        let Some(mut cycles) = self.frame.cycles.take() else { return Ok(()) };
        let Some(value) = cycles.items.next() else { return Ok(()) };
        self.span = self.frame.code.statements[self.frame.next - 1].span;
        let variable = cycles.variable.variable;
        let is_alias = self.set_loop_variable(cycles.variable, &value)?;
        let body = cycles.body.map_or_else(|| self.program(&cycles.name), Ok)?;
        cycles.body = Some(body);
        self.frame.cycles = Some(cycles);
        self.call(body)?;
        self.memory.isolate(variable, value, is_alias);
        Ok(())
    }

    /// Gives the caller's variable its value, and tells whether it is an alias.
    #[inline]
    fn set_loop_variable(&mut self, variable: Word, value: &Value) -> Result<bool, Stop> {
        let value = List::One(value.clone());
        if self.memory.values(variable.variable).is_some() {
            *self.memory.write_flow(variable.variable) = Binding::Slots(value);
            return Ok(false);
        }
        let Place { word, slots } = self.through_aliases(Place::whole(variable))?;
        let change = match slots {
            Some(slots) => Change::Set(slots, value),
            None => Change::Replace(value),
        };
        self.change_flow(word.variable, change)?;
        Ok(word.variable != variable.variable)
    }

    #[inline]
    fn call(&mut self, callee: u32) -> Result<(), Stop> {
        self.tick()?;
        let code = self.programs[callee as usize].clone();
        let mark = self.memory.enter(&self.frame.code.uniques, &code.uniques);
        self.callers.push(std::mem::replace(&mut self.frame, Frame::new(code, mark)));
        Ok(())
    }

    /// The number of the program with this name, which is read when a run first calls it.
    fn program(&mut self, name: &Value) -> Result<u32, Stop> {
        let (name, span) = (name.text(&self.names), self.span);
        let cannot = |cause: &dyn std::fmt::Display| {
            format!("cannot call '{}': {cause}", abbreviate(&name, 80))
        };
        let missing = |error: FileError| rules::MISSING_PROGRAM.fail(span, cannot(&error));
        let path = program_name::resolve(&self.frame.code.folder, &name).map_err(missing)?;
        if let Some(known) = self.paths.get(&path) {
            return Ok(*known);
        }
        let file = program_name::read(&path, self.context)?.map_err(missing)?;
        let program =
            statics::load(file, self.context).map_err(|stop| match stop.diagnostic() {
                Some(error) => rules::MALFORMED_PROGRAM.fail(error.span, cannot(&error.message)),
                None => stop,
            })?;
        self.programs.push(Rc::new(Code::new(program, &mut self.names, self.context)?));
        self.make_cells();
        Ok(*self.paths.entry(path).or_insert(self.programs.len() as u32 - 1))
    }
}
