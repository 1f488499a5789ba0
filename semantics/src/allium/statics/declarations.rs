//! Blocks and what they declare.

use super::checker::Checker;
use super::scopes::{ScopeId, Sort};
use super::stores::Wanted;
use super::{StatementForm, StatementId, TypeId, Variable, VariableId};
use crate::allium::questions::Uninitialized;
use crate::allium::syntax::{self, Definition, Expression, Name, Parameter, Path};
use crate::kernel::{Span, Stop};
use crate::rule;

/// What holds in the whole of a block, each with the scope that it is written in.
#[derive(Default)]
struct Hoisted<'tree> {
    types: Vec<(ScopeId, &'tree Name, &'tree Definition)>,
    conversions: Vec<(ScopeId, &'tree Path, &'tree Expression, Span)>,
    functions: Vec<(ScopeId, &'tree Name, &'tree [Parameter])>,
}

impl Checker<'_, '_> {
    /// Checks statements as a block with a scope of its own.
    pub(super) fn block(
        &mut self,
        statements: &[syntax::Statement],
        span: Span,
    ) -> Result<StatementId, Stop> {
        let scope = self.add_scope();
        self.in_scope(scope, |checker| checker.block_here(statements, span))
    }

    /// Checks statements as the block of the current scope.
    pub(super) fn block_here(
        &mut self,
        statements: &[syntax::Statement],
        span: Span,
    ) -> Result<StatementId, Stop> {
        self.hoist(statements)?;
        self.gather(span, |checker, checked| checker.statements(statements, checked))
    }

    /// A block of the statements that `fill` lists, and the variables that it declares.
    pub(super) fn gather(
        &mut self,
        span: Span,
        fill: impl FnOnce(&mut Self, &mut Vec<StatementId>) -> Result<(), Stop>,
    ) -> Result<StatementId, Stop> {
        let (outer, mut checked) = (std::mem::take(&mut self.declared), Vec::new());
        fill(self, &mut checked)?;
        let declared = std::mem::replace(&mut self.declared, outer);
        Ok(self.add_statement(None, StatementForm::Block(checked, declared), span))
    }

    /// Declares the types, conversions and functions of a block.
    pub(super) fn hoist<'tree>(
        &mut self,
        statements: impl IntoIterator<Item = &'tree syntax::Statement>,
    ) -> Result<(), Stop> {
        let mut hoisted = Hoisted::default();
        statements.into_iter().try_for_each(|it| self.collect(it, &mut hoisted))?;
        self.define_types(&hoisted.types)?;
        self.declare_conversions(&hoisted.conversions)?;
        hoisted.functions.into_iter().try_for_each(|(scope, name, parameters)| {
            self.in_scope(scope, |checker| checker.declare_function(name, parameters))
        })
    }

    fn collect<'tree>(
        &mut self,
        statement: &'tree syntax::Statement,
        hoisted: &mut Hoisted<'tree>,
    ) -> Result<(), Stop> {
        use syntax::StatementForm as Written;
        let scope = self.scope;
        match &statement.form {
            Written::Type(name, definition) => hoisted.types.push((scope, name, definition)),
            Written::Function(name, parameters, _) => {
                hoisted.functions.push((scope, name, parameters));
            }
            Written::Conversion(target, formula) => {
                hoisted.conversions.push((scope, target, formula, statement.span));
            }
            Written::Import(_, body) => body.iter().try_for_each(|it| self.collect(it, hoisted))?,
            Written::Namespace(name, body) => {
                let inner = self.namespace(name)?;
                self.in_scope(inner, |this| {
                    body.iter().try_for_each(|it| this.collect(it, hoisted))
                })?;
            }
            _ => {}
        }
        Ok(())
    }

    /// A variable of the current function that is in no scope yet.
    pub(super) fn add_variable(&mut self, name: &Name, of: TypeId) -> VariableId {
        let (owner, span, name) = (self.around.function, name.span, self.qualified(name));
        let variable = Variable { name, of, span, owner, is_captured: false, is_referenced: false };
        let id = variable.add_to(&mut self.program);
        if let Some(owner) = owner {
            self.program[owner].variables.push(id);
        }
        id
    }
}

rule! {
    /// A variable starts with a value that can be stored in its type, or else with the default.
    Static TYPE_DECLARE = "allium/type-declare", section "2.2.2",
    "Γ ⊢ e ⇝ T  ⟹  Γ ⊢ T x = e; ⊣ Γ, x : T"
}
impl Checker<'_, '_> {
    pub(super) fn declare(
        &mut self,
        of: TypeId,
        (name, value): &(Name, Option<Expression>),
        span: Span,
    ) -> Result<StatementId, Stop> {
        let value = match value {
            Some(value) => self.store(&TYPE_DECLARE, value, Wanted::stored(of))?,
            None if Uninitialized::Default == self.context.ask() => self.program[of].default,
            None => return Err(TYPE_DECLARE.reject(name.span, "this variable needs a value")),
        };
        let variable = self.add_variable(name, of);
        self.bind(name, Sort::Variable, variable.0)?;
        self.declared.push(variable);
        Ok(self.add_statement(Some(&TYPE_DECLARE), StatementForm::Declare(variable, value), span))
    }
}
