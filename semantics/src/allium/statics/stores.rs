//! `Γ ⊢ e ⇝ T`: what may be stored where, and what is done to it on the way.

use super::checker::{Checker, Typed};
use super::literals::TYPE_LITERAL;
use super::{Expression, ExpressionId, Form, Kind, PlaceForm, PlaceId, Shape, TypeId};
use crate::allium::questions::LiteralRange;
use crate::allium::syntax;
use crate::kernel::{Rule, Span, Stop};
use crate::rule;

/// The type that a context wants, and what it does with the value.
#[derive(Clone, Copy)]
pub(super) struct Wanted {
    pub of: TypeId,
    pub usage: Usage,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Usage {
    /// A literal outside the bounds is rejected, and any other such value fails.
    Stored,
    /// Any value outside the bounds fails.
    Computed,
    /// The bounds do not matter.
    Compared,
}

impl Wanted {
    pub fn stored(of: TypeId) -> Self {
        Self { of, usage: Usage::Stored }
    }

    pub fn with(self, of: TypeId) -> Self {
        Self { of, ..self }
    }
}

impl Checker<'_, '_> {
    /// Checks a value that the construct with the rule `by` stores.
    pub(super) fn store(
        &mut self,
        by: &'static Rule,
        it: &syntax::Expression,
        to: Wanted,
    ) -> Typed {
        let value = self.expression(it, Some(to))?;
        self.coerce(by, value, to)
    }

    pub(super) fn coerce(&mut self, by: &'static Rule, value: ExpressionId, to: Wanted) -> Typed {
        let from = self.type_of(value);
        if self.is_same(from, to.of) {
            return self.within_bounds(value, to);
        }
        if self.conversion(from, to.of).is_some() {
            return self.convert(by, value, to);
        }
        match (self.kind(from), &self.program[to.of].shape) {
            (Kind::Ref, &Shape::Ref(Some(target))) if target == from => self.address(value, to.of),
            (Kind::Ref, _) => self.follow(value, to.of),
            (_, Shape::Ref(_)) => self.address(value, to.of),
            _ => self.convert(by, value, to),
        }
    }
}

rule! {
    /// A stored literal lies within the bounds of its type; any other value is checked in the run.
    Static TYPE_BOUNDS = "allium/type-bounds", section "3.4.1",
    "Γ ⊢ e : T      e ∈ options(T) if e is a literal  ⟹  Γ ⊢ e ⇝ T"
}
impl Checker<'_, '_> {
    pub(super) fn within_bounds(&mut self, value: ExpressionId, to: Wanted) -> Typed {
        let (of, &Expression { ref form, span, .. }) = (&self.program[to.of], &self.program[value]);
        let admitted = if let Form::Constant(it) = form { Some(of.admits(it)) } else { None };
        if !of.is_bounded() || to.usage == Usage::Compared || admitted == Some(true) {
            return Ok(value);
        }
        let is_static = admitted.is_some() && to.usage == Usage::Stored;
        if is_static && LiteralRange::Static == self.context.ask() {
            return Err(TYPE_BOUNDS.reject(span, format!("this is outside {}", of.with_options())));
        }
        self.conclude(&TYPE_BOUNDS, Form::Check(value), to.of, span)
    }
}

rule! {
    /// A value of another type is converted in one step, by a `tycon` in that direction.
    Static TYPE_CONVERT = "allium/type-convert", section "3.1",
    "Γ ⊢ e : U      tycon T : …U… ∈ Γ  ⟹  Γ ⊢ e ⇝ T"
}
impl Checker<'_, '_> {
    pub(super) fn convert(&mut self, by: &'static Rule, value: ExpressionId, to: Wanted) -> Typed {
        let Expression { of: from, span, rule, .. } = self.program[value];
        if let Some(conversion) = self.conversion(from, to.of) {
            let form = Form::Convert { value, conversion, is_checked: to.usage != Usage::Compared };
            return self.conclude(&TYPE_CONVERT, form, to.of, span);
        }
        let (by, cause) = match self.conversion(to.of, from) {
            _ if rule == Some(&TYPE_LITERAL) => (&TYPE_LITERAL, ""),
            Some(_) => (&TYPE_CONVERT, "; the tycon between them goes the other way"),
            None => (by, ", and no tycon converts it"),
        };
        Err(by.reject(
            span,
            format!("expected {}, found {}{cause}", self.name(to.of), self.name(from)),
        ))
    }
}

rule! {
    /// Where a reference is wanted, a variable, element or field of its target type gives its
    /// address; a bare `Ref` takes any that is not itself a reference.
    Static TYPE_ADDRESS = "allium/type-address", section "1.5",
    "Γ ⊢ place p : U      T = Ref U, or T = Ref and U is no Ref  ⟹  Γ ⊢ p ⇝ T"
}
impl Checker<'_, '_> {
    fn address(&mut self, value: ExpressionId, to: TypeId) -> Typed {
        let Expression { of, span, .. } = self.program[value];
        let Some(place) = self.place_of(value) else {
            return Err(
                TYPE_ADDRESS.reject(span, "only a variable, element or field has an address")
            );
        };
        if let Shape::Ref(Some(target)) = self.program[to].shape {
            if !self.is_same(of, target) {
                return Err(self.unexpected(&TYPE_ADDRESS, value, self.name(target)));
            }
        } else if !self.earlier.tagged.contains(&of) {
            self.earlier.tagged.push(of);
        }
        self.mark_referenced(place);
        self.conclude(&TYPE_ADDRESS, Form::Address(place), to, span)
    }

    fn mark_referenced(&mut self, place: PlaceId) {
        if let PlaceForm::Variable(variable) = self.program.root_of(place) {
            self.program[variable].is_referenced = true;
        }
    }
}

rule! {
    /// Where its target type is wanted, a reference is read; a bare `Ref` is read as any type that
    /// is not itself a reference.
    Static TYPE_FOLLOW = "allium/type-follow", section "4.5",
    "Γ ⊢ e : Ref T, or Γ ⊢ e : Ref and T is no Ref  ⟹  Γ ⊢ e ⇝ T"
}
impl Checker<'_, '_> {
    fn follow(&mut self, value: ExpressionId, to: TypeId) -> Typed {
        let Expression { of, span, .. } = self.program[value];
        let is_readable = match self.program[of].shape {
            Shape::Ref(Some(target)) => self.is_same(target, to),
            _ => self.kind(to) != Kind::Ref && !self.is_constant(value),
        };
        if !is_readable {
            return Err(self.unexpected(&TYPE_FOLLOW, value, self.name(to)));
        }
        let referent = self.add_place(None, PlaceForm::Referent(value), to, span);
        self.conclude(&TYPE_FOLLOW, Form::Read(referent), to, span)
    }

    fn is_constant(&self, value: ExpressionId) -> bool {
        matches!(self.program[value].form, Form::Constant(_))
    }
}

rule! {
    /// An assignment stores its right side in a place, and has the type of that place.
    Static TYPE_ASSIGN = "allium/type-assign", section "3.1",
    "Γ ⊢ place p : T      Γ ⊢ e ⇝ T  ⟹  Γ ⊢ p = e : T      p ⊕= e and p++ store p ⊕ e and p + 1"
}
impl Checker<'_, '_> {
    pub(super) fn assign(
        &mut self,
        target: &syntax::Expression,
        value: &syntax::Expression,
        span: Span,
    ) -> Typed {
        let target = self.target(target)?;
        let of = self.program[target].of;
        if let PlaceForm::Element(array, index) = self.program[target].form
            && self.program[self.program[array].of].length().is_none()
        {
            self.program[target].form = PlaceForm::ElementOrEnd(array, index);
        }
        let value = self.store(&TYPE_ASSIGN, value, Wanted::stored(of))?;
        self.conclude(&TYPE_ASSIGN, Form::Assign { target, value, gives_old: false }, of, span)
    }

    /// `p ⊕= e`, and `p++` and its like with the literal 1 for `e`.
    pub(super) fn update(
        &mut self,
        operator: syntax::Operator,
        [target, operand]: [&syntax::Expression; 2],
        gives_old: bool,
        span: Span,
    ) -> Typed {
        let target = self.target(target)?;
        let to = Wanted::stored(self.program[target].of);
        let held = self.held(target);
        let operand = self.expression(operand, Some(to))?;
        let result = self.operation(operator, [held, operand], TypeId::BOOL, span)?;
        let value = self.within_bounds(result, to)?;
        self.conclude(&TYPE_ASSIGN, Form::Assign { target, value, gives_old }, to.of, span)
    }
}

rule! {
    /// `=>` writes a value of exactly the target type through a reference, and has the type of the
    /// reference.
    Static TYPE_WRITE = "allium/type-write", section "3.1",
    "Γ ⊢ r : T      T = Ref U, or T = Ref      Γ ⊢ e : U  ⟹  Γ ⊢ r => e : T"
}
impl Checker<'_, '_> {
    pub(super) fn write(&mut self, sides: [&syntax::Expression; 2], span: Span) -> Typed {
        let reference = self.expression(sides[0], None)?;
        let Shape::Ref(target) = self.program[self.type_of(reference)].shape else {
            return Err(self.unexpected(&TYPE_WRITE, reference, "a reference"));
        };
        if target.is_none() && !super::conversions::has_names(sides[1]) {
            return self.write_literals(reference, sides[1], span);
        }
        let form =
            Form::Write(reference, vec![self.written(sides[1], target.map(Wanted::stored))?]);
        self.conclude(&TYPE_WRITE, form, self.type_of(reference), span)
    }

    fn written(
        &mut self,
        value: &syntax::Expression,
        to: Option<Wanted>,
    ) -> Result<(TypeId, ExpressionId), Stop> {
        let value = self.expression(value, to)?;
        let to = to.unwrap_or(Wanted::stored(self.type_of(value)));
        if !self.is_same(self.type_of(value), to.of) {
            return Err(self.unexpected(&TYPE_WRITE, value, self.name(to.of)));
        }
        Ok((to.of, self.within_bounds(value, to)?))
    }

    /// Literals take the type of the referent, which only the run can tell.
    fn write_literals(
        &mut self,
        to: ExpressionId,
        value: &syntax::Expression,
        span: Span,
    ) -> Typed {
        if value.untyped() != Some(syntax::Untyped::List) {
            self.expression(value, None)?;
        }
        let write =
            self.conclude(&TYPE_WRITE, Form::Write(to, Vec::new()), self.type_of(to), span)?;
        self.earlier.open_writes.push((write, value.clone(), 0));
        Ok(write)
    }

    /// Types the literals written through bare references as each type that those may point to.
    pub(super) fn complete_writes(&mut self) {
        let (mut open, tagged) =
            (std::mem::take(&mut self.earlier.open_writes), self.earlier.tagged.clone());
        for (write, value, tried) in &mut open {
            for &of in &tagged[std::mem::replace(tried, tagged.len())..] {
                let typed = self.written(value, Some(Wanted { of, usage: Usage::Computed }));
                if let Form::Write(_, values) = &mut self.program[*write].form {
                    values.extend(typed.ok());
                }
            }
        }
        self.earlier.open_writes = open;
    }
}
