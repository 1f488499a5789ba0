//! Functions and calls.

use super::checker::{Around, Checker};
use super::scopes::Sort;
use super::stores::Wanted;
use super::{
    Argument, Form, Function, FunctionId, PlaceForm, StatementForm, StatementId, VariableId,
};
use crate::allium::syntax::{self, Expression, Mode, Name, Parameter, Path};
use crate::kernel::{Span, Stop};
use crate::rule;

impl Checker<'_, '_> {
    pub(super) fn declare_function(&mut self, name: &Name, list: &[Parameter]) -> Result<(), Stop> {
        let function = Function {
            name: self.qualified(name),
            span: name.span,
            parameters: Vec::new(),
            variables: Vec::new(),
            body: StatementId::default(),
        };
        let id = function.add_to(&mut self.program);
        for Parameter { mode, type_name, name } in list {
            let of = self.type_named(type_name)?;
            let variable = self.within(inside(id), |checker| checker.add_variable(name, of));
            self.program[variable].name.clone_from(&name.text);
            self.program[id].parameters.push((*mode, variable));
        }
        self.bind(name, Sort::Function, id.0)
    }

    /// Checks a body where it stands, so that it sees the variables declared above it.
    pub(super) fn function_body(
        &mut self,
        name: &Name,
        parameters: &[Parameter],
        body: &[syntax::Statement],
        span: Span,
    ) -> Result<(), Stop> {
        let (id, scope) = (FunctionId(self.declared_here(name, Sort::Function)?), self.add_scope());
        self.program[id].body = self.in_scope(scope, |checker| {
            for (written, (_, it)) in parameters.iter().zip(checker.program[id].parameters.clone())
            {
                checker.bind(&written.name, Sort::Variable, it.0)?;
            }
            checker.within(inside(id), |checker| checker.block_here(body, span))
        })?;
        Ok(())
    }
}

fn inside(function: FunctionId) -> Around {
    Around { function: Some(function), ..Around::default() }
}

rule! {
    /// A call has one argument for each parameter, and an `in` argument can be stored in it.
    Static TYPE_CALL = "allium/type-call", section "1.5",
    "f(m₁ T₁, …, mₙ Tₙ) ∈ Γ      Γ ⊢ eᵢ ⇝ Tᵢ where mᵢ = in  ⟹  Γ ⊢ f(e₁, …, eₙ);"
}
impl Checker<'_, '_> {
    pub(super) fn call(
        &mut self,
        path: &Path,
        written: &[Expression],
        span: Span,
    ) -> Result<StatementId, Stop> {
        let function = self.function_named(path)?;
        let parameters = self.program[function].parameters.clone();
        let (wanted, given) = (parameters.len(), written.len());
        if wanted != given {
            let noun = if wanted == 1 { "argument" } else { "arguments" };
            return Err(
                TYPE_CALL.reject(span, format!("{path} takes {wanted} {noun}, not {given}"))
            );
        }
        let arguments = written.iter().zip(parameters).map(|(it, to)| self.argument(it, to));
        let form = StatementForm::Call(function, arguments.collect::<Result<_, _>>()?);
        Ok(self.add_statement(Some(&TYPE_CALL), form, span))
    }

    fn argument(&mut self, written: &Expression, to: (Mode, VariableId)) -> Result<Argument, Stop> {
        if to.0 != Mode::In {
            return self.result_argument(written, to);
        }
        let value = self.store(&TYPE_CALL, written, Wanted::stored(self.program[to.1].of))?;
        Ok(Argument { copy_back: None, value })
    }
}

rule! {
    /// An `out` or `inout` argument is a place that the parameter can be stored in, and an `inout`
    /// one can be stored in the parameter too.
    Static TYPE_COPY_BACK = "allium/type-copy-back", section "1.5",
    "Γ ⊢ place p : U      x : T ⇝ U      p ⇝ T if inout  ⟹  p suits out T x and inout T x"
}
impl Checker<'_, '_> {
    fn result_argument(
        &mut self,
        written: &Expression,
        (mode, parameter): (Mode, VariableId),
    ) -> Result<Argument, Stop> {
        let (place, span) = (self.target(written)?, written.span);
        let (outer, inner) = (self.program[place].of, self.program[parameter].of);
        let mut value = self.program[inner].default;
        if mode == Mode::InOut {
            let held = self.held(place);
            value = self.coerce(&TYPE_COPY_BACK, held, Wanted::stored(inner))?;
        }
        let result = self.add_place(None, PlaceForm::Variable(parameter), inner, span);
        let result = self.conclude(&TYPE_COPY_BACK, Form::Read(result), inner, span)?;
        let result = self.coerce(&TYPE_COPY_BACK, result, Wanted::stored(outer))?;
        Ok(Argument { copy_back: Some((place, result)), value })
    }
}
