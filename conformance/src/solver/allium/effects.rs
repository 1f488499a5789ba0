//! Which variables a piece of code may use or change, through any calls.

use std::collections::{BTreeMap, BTreeSet};

use conform_semantics::allium::statics::{
    Constant, Form, FunctionId, Node, PlaceForm, PlaceId, Program, StatementForm, VariableId,
};

#[derive(Clone, Default, PartialEq)]
pub struct Effect {
    pub used: BTreeSet<VariableId>,
    pub changed: BTreeSet<VariableId>,
    /// Whether it may write through a reference, and so change any variable that has one to it.
    pub changes_referents: bool,
}

impl Effect {
    fn include(&mut self, other: &Self) {
        self.used.extend(&other.used);
        self.changed.extend(&other.changed);
        self.changes_referents |= other.changes_referents;
    }

    fn change(&mut self, program: &Program, place: PlaceId) {
        match program.root_of(place) {
            PlaceForm::Variable(variable) => drop(self.changed.insert(variable)),
            _ => self.changes_referents = true,
        }
    }

    pub fn may_change(&self, program: &Program, variable: VariableId) -> bool {
        self.changed.contains(&variable)
            || self.changes_referents && program[variable].is_referenced
    }
}

pub struct Effects<'program> {
    program: &'program Program,
    /// What a call of each function does to variables that it does not own.
    calls: Vec<Effect>,
}

impl<'program> Effects<'program> {
    pub fn new(program: &'program Program) -> Self {
        let mut effects = Self { program, calls: vec![Effect::default(); program.functions.len()] };
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (function, id) in program.functions.iter().zip(0..) {
                let mut effect = effects.of(Node::Statement(function.body));
                let is_outer = |it: &VariableId| program[*it].owner != Some(FunctionId(id));
                effect.used.retain(is_outer);
                effect.changed.retain(is_outer);
                has_grown |= effect != effects.calls[id as usize];
                effects.calls[id as usize] = effect;
            }
        }
        effects
    }

    pub fn of_call(&self, function: FunctionId) -> &Effect {
        &self.calls[function.0 as usize]
    }

    pub fn of(&self, root: Node) -> Effect {
        let (program, mut effect) = (self.program, Effect::default());
        for node in program.walk(root) {
            match node {
                Node::Statement(it) => {
                    if let StatementForm::Call(function, arguments) = &program[it].form {
                        effect.include(self.of_call(*function));
                        let results = arguments.iter().filter_map(|it| it.copy_back);
                        results.for_each(|(place, _)| effect.change(program, place));
                    }
                }
                Node::Expression(it) => match program[it].form {
                    Form::Assign { target, .. } => effect.change(program, target),
                    Form::Write(..) => effect.changes_referents = true,
                    _ => {}
                },
                // A place without a rule is a callee's parameter on its way back.
                Node::Place(it) => {
                    if let (PlaceForm::Variable(used), Some(_)) =
                        (program[it].form, program[it].rule)
                    {
                        effect.used.insert(used);
                    }
                }
            }
        }
        effect
    }

    /// The outermost variables that hold one literal whenever a function looks at them.
    pub fn constants(&self) -> BTreeMap<VariableId, &'program Constant> {
        let (program, main) = (self.program, Node::Statement(self.program.main));
        let (mut ever, mut so_far, mut constants) =
            (self.of(main), Effect::default(), BTreeMap::new());
        self.calls.iter().for_each(|call| ever.include(call));
        for node in program.children(main) {
            so_far.include(&self.of(node));
            if let Node::Statement(statement) = node
                && let StatementForm::Declare(variable, value) = program[statement].form
                && let Form::Constant(constant) = &program[value].form
                && !ever.may_change(program, variable)
                && !so_far.used.contains(&variable)
            {
                constants.insert(variable, constant);
            }
        }
        constants
    }
}
