//! What an instruction does when threaded code has given it up.

use conform_semantics::kernel::{Context, Stop};
use conform_semantics::sympl::library::Class;
use conform_semantics::sympl::messages;
use conform_semantics::sympl::rules::{arithmetic, calls, loops, variables};
use conform_semantics::sympl::statics::{Form, Operator, Place};

use super::Machine;
use super::exceptions::{Trap, nil_object};
use crate::sympl::code::{Address, CALLEE, Destination, Instruction, Operand, Register, Test};
use crate::sympl::heap::Walked;
use crate::sympl::value::Value;
use crate::sympl::{compiler, operators};

impl Machine {
    /// Runs the instruction at `address`, which stays there if it raises an exception.
    #[inline(always)]
    pub(super) fn execute(&mut self, context: &mut Context) -> Result<(), Trap> {
        self.collect_if_due(context)?;
        match self.code.instructions[self.address as usize] {
            Instruction::Move { to, from } => self.give(to, self.read(from)),
            Instruction::Global { to, slot } => {
                self.give(Destination::Register(to), self.global(slot)?)
            }
            Instruction::Arithmetic { operator, to, left, right } => {
                self.give(to, self.arithmetic(operator, self.read(left), self.read(right))?);
            }
            Instruction::Cons { to, first, rest } => {
                let cell = self.heap.cons(self.read(first), self.read(rest))?;
                self.give(to, cell);
            }
            Instruction::List { to, items } => {
                let mut list = Value::NIL;
                for item in self.code.lists[items as usize].iter().rev() {
                    list = self.heap.cons(self.read(*item), list)?;
                }
                self.give(to, list);
            }
            Instruction::Closure { to, template } => self.closure(to, template)?,

            Instruction::Compare { test, left, right, when, target } => {
                self.branch(self.compare(test, self.read(left), self.read(right))? == when, target);
            }
            Instruction::Walk { state, .. } => return Err(self.cannot_walk(state)),
            Instruction::Call { callee, window, count } => {
                self.call(self.read(callee), window, count, context)?;
            }

            Instruction::Get { to, owner, site, .. } => {
                self.access(site, [owner], Some(to), context)?
            }
            Instruction::Set { owner, value, site, .. } => {
                self.access(site, [owner, value], None, context)?
            }
            Instruction::Index { to, owner, index, site } => {
                self.access(site, [owner, index], Some(to), context)?;
            }
            Instruction::SetIndex { owner, index, value, site } => {
                self.access(site, [owner, index, value], None, context)?;
            }
            Instruction::Member { window, count, site } => {
                self.member(site, window, count, context)?
            }

            Instruction::Throw { exception } => return Err(self.throw(self.read(exception))),
            Instruction::Rethrow { thrown } => return Err(self.rethrow(thrown)),
            Instruction::Catch { thrown, class, target } => {
                self.branch(!self.catches(self.read(class), self.register(thrown))?, target);
            }
            Instruction::Import { window, import } => self.import(window, import, context)?,
            Instruction::Bind { source, import } => {
                self.bind(self.register(source), import, context)?
            }

            Instruction::Compile { template } => self.enter_new(template, context)?,
            Instruction::NextForm { rest } => self.next_form(rest, context)?,
            // Threaded code covers every case of the first four.
            Instruction::Jump { .. }
            | Instruction::Load { .. }
            | Instruction::Store { .. }
            | Instruction::Branch { .. }
            | Instruction::Halt
            | Instruction::Guard => return Err(self.stuck()),
        }
        Ok(())
    }

    #[cold]
    pub(super) fn stuck(&self) -> Trap {
        let instruction = self.code.instructions[self.address as usize];
        Stop::stuck(format!("the optimized engine cannot run {instruction:?}")).into()
    }

    fn branch(&mut self, is_taken: bool, target: Address) {
        self.address = if is_taken { target } else { self.address + 1 };
    }

    fn global(&self, slot: u32) -> Result<Value, Trap> {
        if self.statics.is_bound(slot) {
            return Ok(self.read(Operand::Static(slot)));
        }
        let form = self.code.notes[self.address as usize].form;
        let Some(Form::Variable(Place::Global(global))) =
            form.map(|it| self.program.expressions[it].form)
        else {
            return Err(self.stuck());
        };
        let message = messages::unbound(&self.program.globals[global].name);
        Err(Trap::raise(&variables::UNBOUND, Class::MissingMember, message))
    }

    fn arithmetic(&self, operator: Operator, left: Value, right: Value) -> Result<Value, Trap> {
        operators::arithmetic(operator, left, right).ok_or_else(|| match left.integers(right) {
            Some((_, 0)) => Trap::raise(
                &arithmetic::DIVIDE_BY_ZERO,
                Class::DivideByZero,
                messages::DIVIDE_BY_ZERO,
            ),
            Some(_) => {
                Trap::raise(&arithmetic::OVERFLOW, Class::Overflow, messages::overflow(1 << 31))
            }
            None => self.unfit(&arithmetic::OPERAND_TYPES, messages::ARITHMETIC, &[left, right]),
        })
    }

    fn compare(&self, test: Test, left: Value, right: Value) -> Result<bool, Trap> {
        let (holds, need) = match operators::compare(test, left, right) {
            None if test == Test::Equal => {
                (operators::equal(&self.heap, left, right), messages::EQUALITY)
            }
            holds => (holds, messages::ORDER),
        };
        holds.ok_or_else(|| self.unfit(&arithmetic::OPERAND_TYPES, need, &[left, right]))
    }

    fn closure(&mut self, to: Destination, template: u32) -> Result<(), Trap> {
        let template = &self.code.templates[template as usize];
        let closure = self.heap.closure(template.header, template.captures.len())?;
        for (index, capture) in (1..).zip(&template.captures) {
            self.heap.set_field(closure, index, self.read(*capture));
        }
        self.give(to, closure);
        Ok(())
    }

    /// Threaded code walks whatever can be walked.
    fn cannot_walk(&self, state: Register) -> Trap {
        match self.heap.walk(self.register(state), self.register(state + 1)) {
            Some(Walked::Unfit(found)) => {
                self.unfit(&loops::NOT_A_SEQUENCE, messages::SEQUENCE, &[found])
            }
            _ => self.stuck(),
        }
    }

    pub(super) fn call(
        &mut self,
        callee: Value,
        window: Register,
        count: u32,
        context: &Context,
    ) -> Result<(), Trap> {
        match self.heap.header(callee) {
            Some(header) if header.arity == count => {
                self.open_frame(window, callee, context)?;
                self.address = header.entry;
                Ok(())
            }
            Some(header) => {
                let message = messages::argument_count(header.arity as usize, count as usize);
                Err(Trap::raise(&calls::ARGUMENT_COUNT, Class::InvalidOperation, message))
            }
            None if callee == Value::NIL => Err(nil_object()),
            None => Err(self.unfit(&calls::NOT_A_FUNCTION, messages::FUNCTION, &[callee])),
        }
    }

    /// Gives the running closure its code, compiling that if it is the first of its template to run.
    fn enter_new(&mut self, template: u32, context: &mut Context) -> Result<(), Trap> {
        let mut header = self.code.templates[template as usize].header;
        if header.entry == self.address {
            self.compile(context, |around| compiler::function(around, template))?;
            header.entry = self.address;
            self.code.templates[template as usize].header = header;
        }
        self.heap.set_field(self.register(CALLEE), 0, header.word());
        self.address = header.entry;
        Ok(())
    }
}
