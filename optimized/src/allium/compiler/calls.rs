//! Functions and calls. The caller puts the arguments where the callee's frame starts, and copies
//! the results back from there.

use conform_semantics::allium::statics::{
    Argument, ExpressionId, Form, FunctionId, PlaceForm, VariableId,
};

use super::Compiler;
use crate::allium::code::{Home, Instruction, Label, Location, Operation, Slot};

impl Compiler<'_> {
    pub fn function(&mut self, id: FunctionId) -> Label {
        let (function, [parameters, variables]) =
            (&self.program[id], self.layout.functions[id.0 as usize]);
        self.routine(variables, |it| {
            for &(_, parameter) in &function.parameters {
                if let Home::Behind(slot) = it.layout.own[parameter.0 as usize] {
                    it.perform(Operation::Enclose(slot, it.program[parameter].of));
                }
            }
            it.swap_captured(&function.variables);
            it.statement(function.body);
            it.swap_captured(&function.variables);
            it.leave(parameters.slots);
        })
    }

    fn swap_captured(&mut self, variables: &[VariableId]) {
        for variable in variables.iter().map(|variable| variable.0 as usize) {
            match (self.layout.shared[variable], self.layout.own[variable]) {
                (Some(Home::Word(shared)), Home::Word(own)) => {
                    self.emit(Instruction::SwapGlobal(shared, own))
                }
                (
                    Some(Home::Value(shared) | Home::Behind(shared)),
                    Home::Value(own) | Home::Behind(own),
                ) => {
                    self.perform(Operation::Swap(shared, own));
                }
                _ => {}
            }
        }
    }

    pub fn call(&mut self, id: FunctionId, arguments: &[Argument]) {
        let function = &self.program[id];
        let [extent, _] = self.layout.functions[id.0 as usize];
        // What locates a result must outlast the call, so it lies below the callee's frame.
        let is_direct = arguments
            .iter()
            .flat_map(|it| it.copy_back)
            .all(|it| matches!(self.program[it.0].form, PlaceForm::Variable(_)));
        let mut frame = is_direct.then(|| (self.registers(extent.words), self.slots(extent.slots)));
        let (mut results, mut passed) = (Vec::new(), Vec::new());
        for (argument, &(_, parameter)) in arguments.iter().zip(&function.parameters) {
            if let Some((place, result)) = argument.copy_back {
                let location = self.locate(place, true);
                self.target = Some(location.clone());
                results.push((place, location, result));
            }
            match frame {
                Some(frame) => {
                    self.compute(carrier(self.in_frame(parameter, frame)), argument.value)
                }
                None => passed.push((parameter, self.operand(argument.value, true))),
            }
        }
        let frame =
            *frame.get_or_insert_with(|| (self.registers(extent.words), self.slots(extent.slots)));
        for (parameter, value) in passed {
            self.store(&carrier(self.in_frame(parameter, frame)).into(), value, false);
        }
        // An array that the callee cannot see and will overwrite need not stay shared with it.
        for (place, location, ..) in &results {
            let is_alone =
                || results.iter().filter(|other| other.1.home == location.home).count() == 1;
            if let (PlaceForm::Variable(variable), Home::Value(slot)) =
                (self.program[*place].form, location.home)
                && !self.program[variable].is_captured
                && is_alone()
            {
                self.clear(slot, 1);
            }
        }
        self.enter(id.0, frame.0, frame.1);
        self.returned =
            function.parameters.iter().map(|it| (it.1, self.in_frame(it.1, frame))).collect();
        self.returned.sort_by_key(|(parameter, _)| *parameter);
        for (_, location, result) in results {
            self.copy_back(&location, result);
        }
        self.returned.clear();
        self.clear(frame.1, extent.slots);
    }

    fn copy_back(&mut self, location: &Location, result: ExpressionId) {
        let span = self.program[result].span;
        self.scoped(span, |it| match it.program[result].form {
            Form::Read(place) if matches!(it.program[place].form, PlaceForm::Variable(_)) => {
                match it.locate(place, false).home {
                    home @ (Home::Word(_) | Home::Value(_)) => it.store(location, home, false),
                    _ => it.assign(location, result, false),
                }
            }
            _ => it.assign(location, result, false),
        });
    }

    /// A parameter's home, as the caller sees it.
    fn in_frame(&self, parameter: VariableId, (words, slots): (u16, Slot)) -> Home {
        match self.layout.own[parameter.0 as usize] {
            Home::Word(register) | Home::Global(register) => {
                Home::Word(words.saturating_add(register))
            }
            Home::Value(slot) => Home::Value(Slot(slots.0 + slot.0)),
            Home::Behind(slot) => Home::Behind(Slot(slots.0 + slot.0)),
        }
    }
}

/// Where an argument is put. The callee makes the cell of a parameter that needs one.
fn carrier(home: Home) -> Home {
    if let Home::Behind(slot) = home { Home::Value(slot) } else { home }
}
