//! Forms for their values.

use conform_semantics::sympl::library::Access;
use conform_semantics::sympl::statics::{
    Body, Expression, Form, Function, Id, Name, Operation, Place, Run,
};

use super::effects::Effect;
use super::exits::Exit;
use super::{Compiler, Target};
use crate::sympl::code::{Destination, FIRST_ARGUMENT, Instruction, Note, Operand, Site, Template};
use crate::sympl::heap::Property;
use crate::sympl::value::{Header, Value};

/// Up to this length, a `list` is made by single instructions for its cells.
const SHORT_LIST: usize = 4;

impl Compiler<'_, '_> {
    pub(super) fn body(&mut self, mut body: Body, target: Target) {
        if body.is_empty() {
            self.deliver_scalar(Value::NIL, target);
        }
        self.scoped(|this| {
            while let Some(id) = body.next() {
                if let Form::Bind(slot, value) = this.around.program.expressions[id].form {
                    let register = this.push(value);
                    this.bind(slot, register);
                } else {
                    this.expression(id, target.filter(|_| body.is_empty()));
                }
            }
        });
    }

    pub(super) fn expression(&mut self, id: Id<Expression>, target: Target) {
        match self.atom(id, Effect::default()) {
            Some(atom) => self.deliver(atom, target),
            None => self.scoped(|this| this.compound(id, target)),
        }
    }

    fn compound(&mut self, id: Id<Expression>, target: Target) {
        self.form = Some(id);
        let program = self.around.program;
        match program.expressions[id].form {
            Form::Variable(Place::Global(global)) => {
                let slot = self.around.statics.global(global, program);
                let to = if let Some(Destination::Register(to)) = target { to } else { self.next };
                self.emit(Instruction::Global { to, slot });
                self.deliver(Operand::Register(to), target);
            }
            Form::Variable(Place::Lexical(variable)) => {
                self.emit(Instruction::Load {
                    to: self.destination(target),
                    cell: self.home(variable),
                });
            }
            Form::Assign(place, value) => self.assign(place, value, target),
            Form::Let(body) | Form::Block(body) => self.body(body, target),
            Form::Lambda(function) => self.closure(function, self.destination(target)),
            Form::Defun(global, function) => {
                let slot = self.around.statics.global(global, program);
                self.closure(function, Destination::Static(slot));
                self.deliver(Operand::Static(slot), target);
            }
            Form::If(test, then, otherwise) => self.choose(test, then, otherwise, target),
            Form::And(left, right) => self.choose(left, right, None, target),
            Form::Or(left, right) => self.either(left, right, target),
            Form::Strict(operation, operands) => self.strict(id, operation, operands, target),
            Form::Loop(body) => self.endless_loop(body, target),
            Form::For(parts) => self.for_loop(program.for_loops[parts], target),
            Form::Foreach(parts) => self.foreach_loop(program.foreach_loops[parts], target),
            Form::Try(protected, handlers) => self.catches(protected, handlers, target),
            Form::Finally(protected, cleanup) => self.finally(protected, cleanup, target),
            Form::Import(import) => {
                let window = self.take(FIRST_ARGUMENT);
                self.emit(Instruction::Import { window, import });
                self.emit(Instruction::Bind { source: window, import });
                self.deliver_scalar(Value::NIL, target);
            }
            // Constants are atoms, and a binding stands only in a body, before its last form.
            Form::Literal(_) | Form::Constant(_) | Form::Bind(..) => self.emit(Instruction::Guard),
        }
    }

    fn assign(&mut self, place: Place, value: Id<Expression>, target: Target) {
        let (to, stored) = match place {
            Place::Global(global) => {
                let slot = self.around.statics.global(global, self.around.program);
                (Destination::Static(slot), Operand::Static(slot))
            }
            Place::Lexical(variable) => match self.home(variable) {
                home @ Operand::Register(register) if !self.is_shared(variable) => {
                    (Destination::Register(register), home)
                }
                cell => {
                    let value = self.operand(value);
                    self.emit(Instruction::Store { cell, value });
                    return self.deliver(value, target);
                }
            },
        };
        self.expression(value, Some(to));
        self.deliver(stored, target);
    }

    fn closure(&mut self, function: Id<Function>, to: Destination) {
        let Function { arity, captures, .. } = &self.around.program.functions[function];
        let template = self.around.code.templates.len() as u32;
        let note =
            Note { function, form: None, live: FIRST_ARGUMENT + *arity as u32, handler: None };
        let entry = self.around.code.add(Instruction::Compile { template }, note);
        let made = Template {
            function,
            header: Header { arity: *arity as u32, entry },
            captures: captures.iter().map(|variable| self.home(*variable)).collect(),
            shared: captures.iter().map(|variable| self.is_shared(*variable)).collect(),
        };
        self.around.code.templates.push(made);
        self.emit(Instruction::Closure { to, template });
    }

    fn strict(
        &mut self,
        id: Id<Expression>,
        operation: Operation,
        mut forms: Run<Expression>,
        target: Target,
    ) {
        match operation {
            Operation::Call => self.call(forms, target),
            Operation::Arithmetic(operator) => {
                let [left, right] = self.operands(forms);
                let to = self.destination(target);
                self.emit(Instruction::Arithmetic { operator, to, left, right });
            }
            Operation::Not
            | Operation::Eq
            | Operation::Equal
            | Operation::NotEqual
            | Operation::Less
            | Operation::Greater => self.truth(id, target),
            Operation::Cons => {
                let [first, rest] = self.operands(forms);
                self.emit(Instruction::Cons { to: self.destination(target), first, rest });
            }
            Operation::List => self.list(forms, target),
            Operation::Break => self.leave(Exit::Break, forms.next()),
            Operation::Continue => self.leave(Exit::Continue, None),
            Operation::Return => self.leave(Exit::Return, forms.next()),
            Operation::Throw => {
                let [exception] = self.operands(forms);
                self.emit(Instruction::Throw { exception });
            }
            Operation::Invoke(name) => self.member(Access::Invoke, Some(name), forms, target),
            Operation::Get(name) => self.member(Access::Get, Some(name), forms, target),
            Operation::Set(name) => self.member(Access::Set, Some(name), forms, target),
            Operation::Index => self.member(Access::Index, None, forms, target),
            Operation::SetIndex => self.member(Access::SetIndex, None, forms, target),
            Operation::New => self.member(Access::New, None, forms, target),
        }
    }

    fn call(&mut self, mut forms: Run<Expression>, target: Target) {
        let (Some(head), window) = (forms.next(), self.next) else { return };
        let later = self.effect(forms);
        let callee = self.atom(head, later);
        let callee = callee.unwrap_or_else(|| Operand::Register(self.push(head)));
        self.next = window + FIRST_ARGUMENT;
        let count = self.push_all(forms);
        self.emit(Instruction::Call { callee, window, count });
        self.deliver(Operand::Register(window), target);
    }

    fn list(&mut self, forms: Run<Expression>, target: Target) {
        let (items, to) = (self.all_operands(forms), self.destination(target));
        if !(1..=SHORT_LIST).contains(&items.len()) {
            self.emit(Instruction::List { to, items: self.around.code.lists.len() as u32 });
            return self.around.code.lists.push(items.into());
        }
        let (tail, mut rest) = (self.next, self.scalar(Value::NIL));
        for &first in items[1..].iter().rev() {
            self.emit(Instruction::Cons { to: Destination::Register(tail), first, rest });
            (self.next, rest) = (tail + 1, Operand::Register(tail));
        }
        self.emit(Instruction::Cons { to, first: items[0], rest });
    }

    fn member(
        &mut self,
        access: Access,
        name: Option<Id<Name>>,
        forms: Run<Expression>,
        target: Target,
    ) {
        let key = name.map(|it| self.around.program.names[it].key.clone()).unwrap_or_default();
        let (property, sites) = (Property::named(&key), &mut self.around.code.sites);
        let site = sites.len() as u32;
        sites.push(Site { access, name, key, scope: Value::UNBOUND, slot: 0, members: Vec::new() });
        match (access, forms.len()) {
            (Access::Get, _) => {
                let [owner] = self.operands(forms);
                self.emit(Instruction::Get { property, to: self.destination(target), owner, site });
            }
            (Access::Set, _) => {
                let [owner, value] = self.operands(forms);
                self.emit(Instruction::Set { property, owner, value, site });
                self.deliver(value, target);
            }
            (Access::Index, 2) => {
                let [owner, index] = self.operands(forms);
                self.emit(Instruction::Index { to: self.destination(target), owner, index, site });
            }
            (Access::SetIndex, 3) => {
                let [owner, index, value] = self.operands(forms);
                self.emit(Instruction::SetIndex { owner, index, value, site });
                self.deliver(value, target);
            }
            _ => {
                let (window, count) = (self.take(1), self.push_all(forms) - 1);
                self.emit(Instruction::Member { window, count, site });
                self.deliver(Operand::Register(window), target);
            }
        }
    }
}
