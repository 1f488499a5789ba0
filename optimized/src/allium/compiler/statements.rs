//! Statements.

use std::collections::{BTreeMap, HashSet};

use conform_semantics::allium::statics::{
    ExpressionId, Form, Loop, StatementForm, StatementId, Switch, VariableId,
};

use super::{Compiler, HOISTED};
use crate::allium::code::{Home, Instruction, Operation};

impl Compiler<'_> {
    pub fn statement(&mut self, statement: StatementId) {
        let program = self.program;
        self.scoped(program[statement].span, |it| match program[statement].form {
            StatementForm::Declare(variable, value) => it.declare(variable, value),
            StatementForm::Evaluate(expression) => match program[expression].form {
                Form::Assign { target, value, .. } => it.assignment(None, target, value, false),
                _ => _ = it.operand(expression, false),
            },
            StatementForm::Print(expression) => {
                let value = it.operand(expression, false);
                it.perform(Operation::Print(value, program[expression].of));
            }
            StatementForm::Call(function, ref arguments) => it.call(function, arguments),
            StatementForm::Block(ref statements, ref variables) => {
                it.declare_early(statements, variables);
                statements.iter().for_each(|statement| it.statement(*statement));
            }
            StatementForm::If(test, then, Some(otherwise)) => {
                it.choose(test, |it| it.statement(then), |it| it.statement(otherwise))
            }
            StatementForm::If(test, then, None) => {
                let done = it.label();
                it.jump_if(test, false, done);
                it.statement(then);
                it.place_label(done);
            }
            StatementForm::Loop(ref repeated) if it.hoisted.is_some() => it.repeat(repeated),
            StatementForm::Loop(ref repeated) => it.outermost_loop(repeated),
            StatementForm::Switch(ref switch) => it.switch(switch),
            StatementForm::Break => it
                .exits
                .last()
                .map(|exit| Instruction::Jump(exit.0))
                .into_iter()
                .for_each(|jump| it.emit(jump)),
            StatementForm::Continue => it
                .exits
                .iter()
                .rev()
                .find_map(|exit| exit.1)
                .into_iter()
                .for_each(|label| it.emit(Instruction::Jump(label))),
        });
    }

    fn declare(&mut self, variable: VariableId, value: ExpressionId) {
        match self.layout.home(variable, self.is_in_main) {
            Home::Behind(slot) => {
                self.assign(&Home::Value(slot).into(), value, false);
                self.perform(Operation::Enclose(slot, self.program[variable].of));
            }
            home => self.assign(&home.into(), value, false),
        }
    }

    fn declare_default(&mut self, variable: VariableId) {
        let default = self.program[self.program[variable].of].default;
        self.scoped(self.span, |it| it.declare(variable, default));
    }

    /// Gives their defaults to the variables that a function may use before their declarations run.
    fn declare_early(&mut self, statements: &[StatementId], variables: &[VariableId]) {
        let captured: Vec<_> =
            variables.iter().copied().filter(|it| self.program[*it].is_captured).collect();
        let before_any_call =
            statements.iter().take_while(|it| !captured.is_empty() && !self.calls(**it));
        let declared =
            before_any_call.filter_map(|statement| match self.program[*statement].form {
                StatementForm::Declare(variable, _) => Some(variable),
                _ => None,
            });
        let in_time: HashSet<_> = declared.collect();
        captured
            .into_iter()
            .filter(|it| !in_time.contains(it))
            .for_each(|it| self.declare_default(it));
    }

    fn calls(&self, statement: StatementId) -> bool {
        match &self.program[statement].form {
            StatementForm::Call(..) => true,
            StatementForm::Block(statements, _) => statements.iter().any(|it| self.calls(*it)),
            StatementForm::If(_, one, other)
            | StatementForm::Loop(Loop { body: one, update: other, .. }) => {
                self.calls(*one) || other.is_some_and(|other| self.calls(other))
            }
            StatementForm::Switch(switch) => self.calls(switch.body),
            _ => false,
        }
    }

    /// The constants of a loop are known only after it, so the code that sets them stands there.
    fn outermost_loop(&mut self, repeated: &Loop) {
        let (prepare, start, done) = (self.label(), self.label(), self.label());
        self.hoisted = Some((self.registers(HOISTED), Vec::new()));
        self.emit(Instruction::Jump(prepare));
        self.place_label(start);
        self.repeat(repeated);
        self.emit(Instruction::Jump(done));
        self.place_label(prepare);
        let (first, words) = self.hoisted.take().unwrap_or_default();
        (0..).zip(words).for_each(|(at, word)| {
            self.emit(Instruction::Constant(first.saturating_add(at), word))
        });
        self.emit(Instruction::Jump(start));
        self.place_label(done);
    }

    /// The test stands before the loop and again at its end, so that a turn takes one jump.
    fn repeat(&mut self, repeated: &Loop) {
        let (body, next, done) = (self.label(), self.label(), self.label());
        if let Some(test) = repeated.test.filter(|_| repeated.is_tested_first) {
            self.jump_if(test, false, done);
        }
        self.place_label(body);
        self.exits.push((done, Some(next)));
        self.statement(repeated.body);
        self.exits.pop();
        self.place_label(next);
        let (tail, labels) = (self.code.instructions.len(), self.labels.len());
        repeated.update.into_iter().for_each(|update| self.statement(update));
        match repeated.test {
            Some(test) => self.jump_if(test, true, body),
            None => self.emit(Instruction::Jump(body)),
        }
        if self.labels.len() == labels {
            self.fuse(tail);
        }
        self.place_label(done);
    }

    /// Makes one instruction of the step and the test of a counted loop.
    fn fuse(&mut self, tail: usize) {
        use Instruction::{Add, AddConstant, AddTrusted, Advance, IfBelow, IfLess};
        let has_room =
            self.hoisted.as_ref().is_some_and(|(_, words)| words.len() + 2 <= HOISTED.into());
        let (&[step, test], true) = (&self.code.instructions[tail..], has_room) else { return };
        let (counter, step) = match step {
            Add(to, from, step) | AddTrusted(to, from, step) if to == from => (to, step),
            AddConstant(to, from, step) if to == from => (to, self.constant(step as u64)),
            _ => return,
        };
        self.code.instructions[tail] = match test {
            IfLess(body, tested, limit) if tested == counter => Advance(body, counter, step, limit),
            IfBelow(body, tested, limit) if tested == counter => {
                Advance(body, counter, step, self.constant(limit as u64))
            }
            _ => return,
        };
        self.code.instructions.pop();
        self.code.notes.pop();
    }

    /// A jump to a case may pass declarations, so every variable starts with its default.
    fn switch(&mut self, switch: &Switch) {
        let StatementForm::Block(statements, variables) = &self.program[switch.body].form else {
            return;
        };
        let subject = self.word(switch.subject, false);
        variables.iter().for_each(|variable| self.declare_default(*variable));
        let starts: Vec<_> = (0..=statements.len()).map(|_| self.label()).collect();
        let cases: BTreeMap<_, _> =
            switch.labels.iter().map(|(value, at)| (*value, starts[*at])).collect();
        let done = starts[statements.len()];
        self.perform(Operation::Switch(
            subject,
            cases,
            switch.default.map_or(done, |at| starts[at]),
        ));
        self.exits.push((done, None));
        for (start, statement) in starts.iter().zip(statements) {
            self.place_label(*start);
            self.statement(*statement);
        }
        self.exits.pop();
        self.place_label(done);
    }
}
