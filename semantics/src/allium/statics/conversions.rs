//! `tycon`.

use super::checker::{Checker, Typed};
use super::definitions::{code, integer, number};
use super::scopes::ScopeId;
use super::{Constant, Conversion, ConversionId, Form, Kind, Method, Shape, TypeId};
use crate::allium::syntax::{self, Expression, Literal, Path};
use crate::kernel::{Span, Stop};
use crate::rule;

impl Checker<'_, '_> {
    /// Declares all conversions of a block first, as one of composites may use a later one.
    pub(super) fn declare_conversions(
        &mut self,
        written: &[(ScopeId, &Path, &Expression, Span)],
    ) -> Result<(), Stop> {
        let mut ids = Vec::new();
        for &(scope, target, formula, span) in written {
            ids.push(self.in_scope(scope, |checker| checker.pair(target, formula, span))?);
        }
        for (id, (_, _, formula, _)) in ids.into_iter().zip(written) {
            self.program[id].method = self.method(id, formula)?;
        }
        Ok(())
    }
}

rule! {
    /// A block has at most one conversion from one type to another.
    Static CONVERSION_PAIR = "allium/conversion-pair", section "1.5",
    "tycon T : formula(U);      U ≠ T, and no other from U to T in this block"
}
impl Checker<'_, '_> {
    fn pair(&mut self, to: &Path, formula: &Expression, span: Span) -> Result<ConversionId, Stop> {
        let (target, source) = (self.type_named(to)?, self.source(formula)?);
        let id =
            Conversion { source, target, method: Method::Same, span }.add_to(&mut self.program);
        if source == target {
            return Err(CONVERSION_PAIR.reject(span, format!("this converts {to} to itself")));
        }
        if !self.bind_conversion(id) {
            let message = format!("this block already converts {} to {to}", self.name(source));
            return Err(CONVERSION_PAIR.reject(span, message));
        }
        self.context.meet(&CONVERSION_PAIR);
        Ok(id)
    }
}

rule! {
    /// A formula is arithmetic over literals and the name of one source type.
    Static CONVERSION_FORMULA = "allium/conversion-formula", section "2.2.2",
    "formula ::= U | literal | - formula | formula (+ | - | * | / | %) formula | ( formula )"
}
impl Checker<'_, '_> {
    fn source(&mut self, formula: &Expression) -> Result<TypeId, Stop> {
        let mut named = Vec::new();
        for leaf in leaves(formula) {
            if let syntax::Form::Name(path) = &leaf.form {
                named.push(self.type_named(path)?);
            }
        }
        named.dedup();
        let [source] = named[..] else {
            return Err(CONVERSION_FORMULA.reject(formula.span, "a formula names one source type"));
        };
        Ok(source)
    }

    /// The formula with all its parts in `of`, which is Int or Dec.
    fn formula(&mut self, formula: &Expression, of: TypeId) -> Typed {
        let fault = || CONVERSION_FORMULA.reject(formula.span, "a formula has arithmetic only");
        let form = match &formula.ungrouped().form {
            syntax::Form::Name(_) => Form::Source,
            syntax::Form::Literal(it) => Form::Constant(coefficient(it, of).ok_or_else(fault)?),
            syntax::Form::Negate(operand) => Form::Negate(self.formula(operand, of)?),
            syntax::Form::Binary(operator, left, right) if operator.is_arithmetic() => {
                Form::Binary(*operator, self.formula(left, of)?, self.formula(right, of)?)
            }
            _ => return Err(fault()),
        };
        self.conclude(&CONVERSION_FORMULA, form, of, formula.span)
    }
}

rule! {
    /// Numbers and characters convert by a formula; other types by a bare name, if their shapes
    /// agree and each part has the same type or a conversion.
    Static CONVERSION_SHAPE = "allium/conversion-shape", section "3.4.2",
    "tycon T : U;      T and U have n parts, and Uᵢ = Tᵢ or Uᵢ converts to Tᵢ"
}
impl Checker<'_, '_> {
    fn method(&mut self, id: ConversionId, formula: &Expression) -> Result<Method, Stop> {
        let Conversion { source, target, span, .. } = self.program[id];
        let kinds = [self.kind(source), self.kind(target)];
        if kinds.iter().all(|kind| matches!(kind, Kind::Int | Kind::Dec | Kind::Char)) {
            let is_decimal = kinds.contains(&Kind::Dec) || leaves(formula).any(has_point);
            let of = if is_decimal { TypeId::DEC } else { TypeId::INT };
            return self.formula(formula, of).map(Method::Formula);
        }
        let is_bare = matches!(formula.ungrouped().form, syntax::Form::Name(_));
        let method =
            if is_bare { self.by_shape(source, target) } else { Err(NO_ARITHMETIC.into()) };
        self.context.meet(&CONVERSION_SHAPE);
        method.map_err(|fault| CONVERSION_SHAPE.reject(span, fault))
    }

    fn by_shape(&mut self, source: TypeId, target: TypeId) -> Result<Method, String> {
        let pairs = match (&self.program[source].shape, &self.program[target].shape) {
            (Shape::Bool, Shape::Bool) => return Ok(Method::Same),
            (Shape::Ref(from), Shape::Ref(to)) if from == to => return Ok(Method::Same),
            (Shape::Array(from, had), Shape::Array(to, has)) if had == has => vec![(*from, *to)],
            (Shape::Tuple(from), Shape::Tuple(to)) if from.len() == to.len() => {
                from.iter().zip(to).map(|(from, to)| (from.0, to.0)).collect()
            }
            _ => {
                return Err(format!(
                    "{} is not shaped like {}",
                    self.name(source),
                    self.name(target)
                ));
            }
        };
        let part = |(from, to)| match self.conversion(from, to) {
            None if !self.is_same(from, to) => {
                Err(format!("no tycon converts the part {} to {}", self.name(from), self.name(to)))
            }
            found => Ok(found),
        };
        pairs.into_iter().map(part).collect::<Result<_, _>>().map(Method::Parts)
    }
}

const NO_ARITHMETIC: &str = "only numbers and characters convert by arithmetic";

fn leaves(formula: &Expression) -> impl Iterator<Item = &Expression> {
    let mut pending = vec![formula];
    std::iter::from_fn(move || {
        let next = pending.pop()?;
        pending.extend(next.form.children().into_iter().rev());
        Some(next)
    })
    .filter(|part| part.height() == 1)
}

pub(super) fn has_names(expression: &Expression) -> bool {
    leaves(expression).any(|leaf| matches!(leaf.form, syntax::Form::Name(_)))
}

fn has_point(leaf: &Expression) -> bool {
    matches!(leaf.form, syntax::Form::Literal(Literal::Decimal(_)))
}

fn coefficient(literal: &Literal, of: TypeId) -> Option<Constant> {
    match of {
        TypeId::DEC => number(literal).or(code(literal).map(|it| it as f64)).map(Constant::Dec),
        _ => integer(literal).or(code(literal)).map(Constant::Int),
    }
}
