//! Which variables a form may change, so that an earlier operand need not be copied before it.

use conform_semantics::sympl::statics::{Body, Expression, Form, Id, Operation, Place, Program};

/// What running a form may change, besides objects.
#[derive(Clone, Copy, Default)]
pub struct Effect {
    /// A variable in a register of the running function.
    pub locals: bool,
    pub globals: bool,
}

impl std::ops::BitOr for Effect {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self { locals: self.locals | other.locals, globals: self.globals | other.globals }
    }
}

const LOCALS: Effect = Effect { locals: true, globals: false };
const GLOBALS: Effect = Effect { locals: false, globals: true };

/// The effect of each expression of a program.
#[derive(Default)]
pub struct Effects(Vec<Effect>);

impl Effects {
    /// Takes in the expressions that are new. The parts of a form come before it in the arena.
    pub fn update(&mut self, program: &Program) {
        for expression in &program.expressions.items()[self.0.len()..] {
            self.0.push(self.of_form(expression.form, program));
        }
    }

    pub fn of(&self, expression: Id<Expression>) -> Effect {
        self.0[expression.index()]
    }

    pub fn of_all(&self, body: Body) -> Effect {
        body.fold(Effect::default(), |effect, it| effect | self.of(it))
    }

    fn of_form(&self, form: Form, program: &Program) -> Effect {
        let (one, all) = (|it| self.of(it), |it| self.of_all(it));
        match form {
            Form::Literal(_) | Form::Constant(_) | Form::Variable(_) | Form::Lambda(_) => {
                Effect::default()
            }
            Form::Assign(Place::Lexical(_), value) => LOCALS | one(value),
            Form::Assign(Place::Global(_), value) => GLOBALS | one(value),
            Form::Defun(..) | Form::Import(_) => GLOBALS,
            Form::Strict(Operation::Call | Operation::Invoke(_) | Operation::Set(_), operands) => {
                GLOBALS | all(operands)
            }
            Form::Bind(_, value) => one(value),
            Form::Let(body) | Form::Block(body) | Form::Loop(body) | Form::Strict(_, body) => {
                all(body)
            }
            Form::If(test, then, otherwise) => {
                one(test) | one(then) | one(otherwise.unwrap_or(then))
            }
            Form::And(left, right) | Form::Or(left, right) => one(left) | one(right),
            Form::For(id) => {
                let parts = &program.for_loops[id];
                one(parts.test) | all(parts.result) | all(parts.body) | all(parts.steps)
            }
            Form::Foreach(id) => {
                let parts = &program.foreach_loops[id];
                one(parts.sequence) | all(parts.result) | all(parts.body)
            }
            Form::Try(protected, handlers) => handlers.fold(one(protected), |effect, id| {
                effect | one(program.handlers[id].class) | all(program.handlers[id].body)
            }),
            Form::Finally(protected, cleanup) => one(protected) | all(cleanup),
        }
    }
}
