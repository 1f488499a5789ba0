//! Statements other than loops.

use conform_semantics::allium::statics::{
    Argument, FunctionId, StatementForm, StatementId, Switch,
};

use super::Encoder;
use super::paths::Point;
use crate::solver::query::any;

impl Encoder<'_> {
    pub(super) fn statement(&mut self, at: StatementId) {
        match self.program[at].form {
            StatementForm::Declare(variable, value) => {
                let value = self.expression(value);
                let value = self.named(value);
                self.here.variables.insert(variable, value);
            }
            StatementForm::Evaluate(value) | StatementForm::Print(value) => {
                drop(self.expression(value))
            }
            StatementForm::Call(function, ref arguments) => self.call(function, arguments),
            StatementForm::Block(ref statements, ref variables) => {
                statements.iter().for_each(|statement| self.statement(*statement));
                variables.iter().for_each(|variable| drop(self.here.variables.remove(variable)));
            }
            StatementForm::If(test, then, otherwise) => {
                let test = self.expression(test).truth();
                self.branch(&test, |it, holds| {
                    if holds { Some(then) } else { otherwise }.map(|side| it.statement(side))
                });
            }
            StatementForm::Loop(repeated) => self.repeat(at, repeated),
            StatementForm::Switch(ref switch) => self.switch(switch),
            StatementForm::Break => {
                self.broken.push(std::mem::replace(&mut self.here, Point::dead()))
            }
            StatementForm::Continue => {
                self.continued.push(std::mem::replace(&mut self.here, Point::dead()))
            }
        }
    }

    /// A callee is known only by the types of its results and the variables that it may change.
    fn call(&mut self, function: FunctionId, arguments: &[Argument]) {
        let mut results = Vec::new();
        for (argument, (_, parameter)) in arguments.iter().zip(&self.program[function].parameters) {
            if let Some((place, result)) = argument.copy_back {
                let location = self.locate(place);
                self.target = Some(location.clone());
                results.push((location, result, *parameter));
            }
            self.expression(argument.value);
        }
        self.forget(self.effects.of_call(function));
        for (location, result, parameter) in results {
            // In a recursive call the parameter is also a variable of the caller.
            let own = self.here.variables.remove(&parameter);
            let value = self.expression(result);
            self.here.variables.remove(&parameter);
            self.here.variables.extend(own.map(|own| (parameter, own)));
            self.store(&location, value);
        }
    }

    fn switch(&mut self, switch: &Switch) {
        let subject = self.expression(switch.subject).whole();
        let StatementForm::Block(statements, variables) = &self.program[switch.body].form else {
            return;
        };
        variables.iter().for_each(|variable| drop(self.here.variables.remove(variable)));
        let mut labels = vec![Vec::new(); statements.len() + 1];
        switch.labels.iter().for_each(|(key, at)| labels[*at].push(subject.equals(&(*key).into())));
        let mut entries = Vec::new();
        for tests in labels {
            let unmatched = self.fork(&any(tests));
            entries.push(vec![std::mem::replace(&mut self.here, unmatched)]);
        }
        let unmatched = std::mem::replace(&mut self.here, Point::dead());
        entries[switch.default.unwrap_or(statements.len())].push(unmatched);
        let outer = std::mem::take(&mut self.broken);
        for (position, entering) in entries.into_iter().enumerate() {
            self.join(entering);
            statements.get(position).inspect(|statement| self.statement(**statement));
        }
        let broken = std::mem::replace(&mut self.broken, outer);
        self.join(broken);
    }
}
