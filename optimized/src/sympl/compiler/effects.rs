//! Which variables a form may change, so that an earlier operand need not be copied before it.

use conform_semantics::sympl::statics::{
    Expression, For, Foreach, Form, Id, Operation, Place, Program,
};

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

/// The effects that have been worked out, by expression.
#[derive(Default)]
pub struct Effects(Vec<Option<Effect>>);

impl Effects {
    pub fn of(
        &mut self,
        forms: impl IntoIterator<Item = Id<Expression>>,
        program: &Program,
    ) -> Effect {
        self.0.resize(program.expressions.items().len(), None);
        forms.into_iter().fold(Effect::default(), |others, id| {
            let known = self.0[id.index()];
            let effect =
                known.unwrap_or_else(|| self.of_form(program.expressions[id].form, program));
            self.0[id.index()] = Some(effect);
            others | effect
        })
    }

    fn of_form(&mut self, form: Form, program: &Program) -> Effect {
        match form {
            Form::Literal(_) | Form::Constant(_) | Form::Variable(_) | Form::Lambda(_) => {
                Effect::default()
            }
            Form::Assign(Place::Lexical(_), value) => LOCALS | self.of([value], program),
            Form::Assign(Place::Global(_), value) => GLOBALS | self.of([value], program),
            Form::Defun(..) | Form::Import(_) => GLOBALS,
            Form::Strict(Operation::Call | Operation::Invoke(_) | Operation::Set(_), operands) => {
                GLOBALS | self.of(operands, program)
            }
            Form::Bind(_, value) => self.of([value], program),
            Form::Let(body) | Form::Block(body) | Form::Loop(body) | Form::Strict(_, body) => {
                self.of(body, program)
            }
            Form::If(test, then, otherwise) => {
                self.of([test, then, otherwise.unwrap_or(then)], program)
            }
            Form::And(left, right) | Form::Or(left, right) => self.of([left, right], program),
            Form::For(id) => {
                let For { test, result, body, steps, .. } = program.for_loops[id];
                self.of(result.chain(body).chain(steps).chain([test]), program)
            }
            Form::Foreach(id) => {
                let Foreach { sequence, result, body, .. } = program.foreach_loops[id];
                self.of(result.chain(body).chain([sequence]), program)
            }
            Form::Try(protected, clauses) => {
                let clauses = clauses.map(|id| program.handlers[id]);
                self.of(
                    clauses.flat_map(|it| it.body.chain([it.class])).chain([protected]),
                    program,
                )
            }
            Form::Finally(protected, cleanup) => self.of(cleanup.chain([protected]), program),
        }
    }
}
