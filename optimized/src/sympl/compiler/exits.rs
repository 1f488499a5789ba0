//! Loops and `try`, and the ways to leave them.

use conform_semantics::sympl::statics::{self, Body, Expression, For, Foreach, Id, Run};

use super::assembler::Label;
use super::{Compiler, Target};
use crate::sympl::code::{Destination, Handler, Instruction, Operand, Register, Test};

/// How a form is left. A `finally` keeps this in a register while it runs, with 0 for a value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Exit {
    Break = 1,
    Continue,
    Return,
    Throw,
}

pub enum Enclosure {
    Loop {
        target: Target,
        again: Label,
        past: Label,
    },
    /// `way` holds the exit and the next register its value. `exits` are those that come here.
    Finally {
        way: Register,
        cleanup: Label,
        exits: Vec<Exit>,
    },
}

/// The first stage of an exit: where its value goes, what it sets, and where it jumps.
struct Stage {
    target: Target,
    way: Option<Register>,
    label: Option<Label>,
}

impl Compiler<'_, '_> {
    /// Compiles the inside of a loop, and gives the label that must follow all of the loop.
    fn in_loop(&mut self, target: Target, compile: impl FnOnce(&mut Self, Label)) -> Label {
        let (again, past) = (self.assembler.label(), self.assembler.label());
        self.enclosures.push(Enclosure::Loop { target, again, past });
        self.scoped(|this| compile(this, again));
        self.enclosures.pop();
        past
    }

    pub(super) fn endless_loop(&mut self, body: Body, target: Target) {
        let past = self.in_loop(target, |this, again| {
            this.assembler.place(again);
            this.body(body, None);
            this.jump(again);
        });
        self.assembler.place(past);
    }

    pub(super) fn for_loop(&mut self, parts: For, target: Target) {
        let (test, end) = (self.assembler.label(), self.assembler.label());
        let past = self.in_loop(target, |this, again| {
            this.assembler.place(test);
            this.branch(parts.test, false, end);
            this.body(parts.body, None);
            this.assembler.place(again);
            this.body(parts.steps, None);
            this.jump(test);
        });
        self.assembler.place(end);
        self.body(parts.result, target);
        self.assembler.place(past);
    }

    pub(super) fn foreach_loop(&mut self, parts: Foreach, target: Target) {
        let (state, round) = (self.push(parts.sequence), self.assembler.label());
        let rounds = Destination::Register(self.take(1));
        self.emit(Instruction::Move { to: rounds, from: Operand::Integer(0) });
        let past = self.in_loop(target, |this, again| {
            this.jump(again);
            this.assembler.place(round);
            let element = this.take(1);
            this.bind(parts.variable, element);
            this.body(parts.body, None);
            this.assembler.place(again);
            this.form = Some(parts.sequence);
            this.emit(Instruction::Walk { state, target: round });
        });
        self.next = state;
        self.body(parts.result, target);
        self.assembler.place(past);
    }

    /// `break`, `continue` and `return`.
    pub(super) fn leave(&mut self, exit: Exit, value: Option<Id<Expression>>) {
        let stage = self.first_stage(exit);
        value.into_iter().for_each(|value| self.expression(value, stage.target));
        self.end_stage(exit, stage);
    }

    fn first_stage(&mut self, exit: Exit) -> Stage {
        for enclosure in self.enclosures.iter_mut().rev() {
            match (enclosure, exit) {
                (Enclosure::Loop { target, past, .. }, Exit::Break) => {
                    return Stage { target: *target, way: None, label: Some(*past) };
                }
                (Enclosure::Loop { again, .. }, Exit::Continue) => {
                    return Stage { target: None, way: None, label: Some(*again) };
                }
                (Enclosure::Loop { .. }, _) => {}
                (Enclosure::Finally { way, cleanup, exits }, _) => {
                    exits.extend((!exits.contains(&exit)).then_some(exit));
                    let target = Some(Destination::Register(*way + 1));
                    return Stage { target, way: Some(*way), label: Some(*cleanup) };
                }
            }
        }
        Stage { target: Some(Destination::Caller), way: None, label: None }
    }

    fn end_stage(&mut self, exit: Exit, stage: Stage) {
        self.deliver(Operand::Integer(exit as i32), stage.way.map(Destination::Register));
        stage.label.into_iter().for_each(|label| self.jump(label));
    }

    /// Compiles a form whose exceptions go to `thrown`, and gives the label of their handler.
    fn protect(&mut self, form: Id<Expression>, target: Target, thrown: Register) -> Label {
        let landing = self.assembler.label();
        let outer = self.handler.replace(Handler { target: landing, thrown });
        self.expression(form, target);
        self.handler = outer;
        landing
    }

    pub(super) fn catches(
        &mut self,
        protected: Id<Expression>,
        clauses: Run<statics::Handler>,
        target: Target,
    ) {
        let (landing, past) = (self.protect(protected, target, self.next), self.assembler.label());
        self.aside(landing, |this| {
            let thrown = this.take(2);
            for clause in clauses {
                let missed = this.assembler.label();
                this.catch(this.around.program.handlers[clause], thrown, missed, target);
                this.jump(past);
                this.assembler.place(missed);
            }
            this.emit(Instruction::Rethrow { thrown });
        });
        self.assembler.place(past);
    }

    fn catch(&mut self, clause: statics::Handler, thrown: Register, missed: Label, target: Target) {
        self.scoped(|this| {
            this.form = Some(clause.class);
            let class = this.operand(clause.class);
            this.emit(Instruction::Catch { thrown, class, target: missed });
            this.deliver(Operand::Register(thrown), Some(Destination::Register(this.next)));
            let variable = this.take(1);
            this.bind(clause.caught, thrown);
            this.bind(clause.variable, variable);
            this.body(clause.body, target);
        });
    }

    /// The clause is compiled once. Each way into it says what is to follow it.
    pub(super) fn finally(&mut self, protected: Id<Expression>, clause: Body, target: Target) {
        let (way, cleanup) = (self.take(3), self.assembler.label());
        let (set_way, pending) = (Some(Destination::Register(way)), way + 1);
        self.enclosures.push(Enclosure::Finally { way, cleanup, exits: vec![Exit::Throw] });
        let landing = self.protect(protected, Some(Destination::Register(pending)), pending);
        let Some(Enclosure::Finally { exits, .. }) = self.enclosures.pop() else { return };
        self.aside(landing, |this| {
            this.deliver(Operand::Integer(Exit::Throw as i32), set_way);
            this.jump(cleanup);
        });
        self.deliver(Operand::Integer(0), set_way);
        self.assembler.place(cleanup);
        self.body(clause, None);
        for exit in exits {
            let (left, right) = (Operand::Register(way), Operand::Integer(exit as i32));
            let target = self.assembler.label();
            self.emit(Instruction::Compare { test: Test::Equal, left, right, when: true, target });
            self.aside(target, |this| this.go_on_leaving(exit, pending));
        }
        self.deliver(Operand::Register(pending), target);
    }

    fn go_on_leaving(&mut self, exit: Exit, pending: Register) {
        if exit == Exit::Throw {
            return self.emit(Instruction::Rethrow { thrown: pending });
        }
        let stage = self.first_stage(exit);
        self.deliver(Operand::Register(pending), stage.target);
        self.end_stage(exit, stage);
    }
}
