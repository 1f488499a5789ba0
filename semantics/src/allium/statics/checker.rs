//! The state of the type checker.

use foldhash::HashSet;

use super::scopes::{Scope, ScopeId};
use super::{
    Expression, ExpressionId, Form, FunctionId, Kind, Place, PlaceForm, PlaceId, Program,
    Statement, StatementForm, StatementId, TypeId, VariableId, imports,
};
use crate::allium::syntax;
use crate::kernel::{Context, FileId, Rule, Span, Stop};

/// Reads, parses and checks a file and all that it imports.
pub fn check(main: FileId, context: &mut Context) -> Result<Program, Stop> {
    let statements = syntax::parse(&context.text(main), main)?;
    Ok(Environment::default().extended(statements, main, context)?.program)
}

/// A program and the names that it has declared, to which more can be added.
#[derive(Clone, Default)]
pub struct Environment {
    pub(super) program: Program,
    pub(super) scopes: Vec<Scope>,
    pub(super) imported: HashSet<String>,
    /// How many pieces have been added.
    pub(super) piece: usize,
    /// The types that a bare `Ref` may point to.
    pub(super) tagged: Vec<TypeId>,
    /// Each `=>` of literals through a bare `Ref`, and how many of `tagged` it has been tried with.
    pub(super) open_writes: Vec<(ExpressionId, syntax::Expression, usize)>,
}

impl Environment {
    /// The program so far. Its main block is the latest piece.
    pub fn program(&self) -> &Program {
        &self.program
    }

    /// Checks the statements of `file` as the next piece of the outermost block. They may declare
    /// anew what an earlier piece declared.
    pub fn extended(
        mut self,
        mut statements: Vec<syntax::Statement>,
        file: FileId,
        context: &mut Context,
    ) -> Result<Self, Stop> {
        imports::splice(&mut statements, file, &mut self.imported, context)?;
        let span = Span::new(file, 0, context.text(file).len());
        self.piece += 1;
        let Self { program, scopes, .. } = &mut self;
        let mut checker = Checker {
            program: std::mem::take(program),
            scopes: std::mem::take(scopes),
            earlier: &mut self,
            context,
            scope: ScopeId::OUTERMOST,
            around: Around::default(),
            declared: Vec::new(),
        };
        checker.add_base_types();
        checker.program.main = checker.block_here(&statements, span)?;
        checker.complete_writes();
        (self.program, self.scopes) = (checker.program, checker.scopes);
        Ok(self)
    }
}

pub(super) struct Checker<'run, 'host> {
    pub program: Program,
    pub scopes: Vec<Scope>,
    /// The rest of what outlives this piece.
    pub earlier: &'run mut Environment,
    pub context: &'run mut Context<'host>,
    pub scope: ScopeId,
    pub around: Around,
    /// The variables of the current block so far.
    pub declared: Vec<VariableId>,
}

/// What encloses the statement that is being checked.
#[derive(Clone, Copy, Default)]
pub(super) struct Around {
    pub function: Option<FunctionId>,
    pub can_break: bool,
    pub can_continue: bool,
}

pub(super) type Typed = Result<ExpressionId, Stop>;

impl Checker<'_, '_> {
    /// Concludes by `rule` that an expression has the type `of`.
    pub fn conclude(&mut self, rule: &'static Rule, form: Form, of: TypeId, span: Span) -> Typed {
        self.context.meet(rule);
        Ok(Expression { form, of, span, rule: Some(rule) }.add_to(&mut self.program))
    }

    /// Adds an expression that stands for no text of its own.
    pub fn implied(&mut self, form: Form, of: TypeId, span: Span) -> ExpressionId {
        Expression { form, of, span, rule: None }.add_to(&mut self.program)
    }

    pub fn add_place(
        &mut self,
        rule: Option<&'static Rule>,
        form: PlaceForm,
        of: TypeId,
        span: Span,
    ) -> PlaceId {
        rule.inspect(|rule| self.context.meet(rule));
        Place { form, of, span, rule }.add_to(&mut self.program)
    }

    pub fn add_statement(
        &mut self,
        rule: Option<&'static Rule>,
        form: StatementForm,
        span: Span,
    ) -> StatementId {
        rule.inspect(|rule| self.context.meet(rule));
        Statement { form, span, rule }.add_to(&mut self.program)
    }

    pub fn type_of(&self, expression: ExpressionId) -> TypeId {
        self.program[expression].of
    }

    pub fn kind(&self, of: TypeId) -> Kind {
        self.program[of].kind()
    }

    pub fn name(&self, of: TypeId) -> &str {
        &self.program[of].name
    }

    pub fn is_same(&mut self, one: TypeId, other: TypeId) -> bool {
        self.program.is_same(one, other, self.context)
    }

    /// A violation of `rule` by an expression whose type is not what `wanted` describes.
    pub fn unexpected(&self, rule: &'static Rule, found: ExpressionId, wanted: &str) -> Stop {
        let Expression { of, span, .. } = self.program[found];
        rule.reject(span, format!("expected {wanted}, found {}", self.name(of)))
    }

    /// Runs `check` with other surroundings.
    pub fn within<T>(&mut self, around: Around, check: impl FnOnce(&mut Self) -> T) -> T {
        let outer = std::mem::replace(&mut self.around, around);
        let checked = check(self);
        self.around = outer;
        checked
    }
}
