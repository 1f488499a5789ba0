//! Literals and lists, which take their types from their context.

use super::checker::{Checker, Typed};
use super::definitions::number;
use super::stores::{Usage, Wanted};
use super::{Constant, ExpressionId, Form, Kind, Shape, TypeId};
use crate::allium::questions::LiteralType;
use crate::allium::syntax::{Expression, Literal, Untyped};
use crate::kernel::Span;
use crate::rule;

impl Checker<'_, '_> {
    /// The type that literals take: the wanted one if they fit it, and else their own.
    pub(super) fn adapt(&mut self, untyped: Untyped, wanted: Option<Wanted>) -> Option<Wanted> {
        let own = match untyped {
            Untyped::Integer => TypeId::INT,
            Untyped::Decimal => TypeId::DEC,
            Untyped::Character => TypeId::CHAR,
            Untyped::Text => TypeId::TEXT,
            Untyped::Boolean => TypeId::BOOL,
            Untyped::Null => TypeId::REF,
            Untyped::List => return wanted,
        };
        let fitting = wanted.filter(|wanted| match (untyped, self.kind(wanted.of)) {
            (Untyped::Integer, Kind::Int) | (Untyped::Integer | Untyped::Decimal, Kind::Dec) => {
                wanted.of == own || LiteralType::Adapt == self.context.ask()
            }
            (Untyped::Character | Untyped::Text, Kind::Array) => {
                self.program.letter_of(wanted.of).is_some()
            }
            (_, kind) => kind == self.kind(own),
        });
        fitting.or(Some(Wanted::stored(own)))
    }
}

rule! {
    /// A literal has the type that its context wants if it is of that kind: an integer suits a Dec
    /// kind too, and a text suits an array of characters that can have its length.
    Static TYPE_LITERAL = "allium/type-literal", section "2.4",
    "T is wanted and l suits the kind of T  ⟹  Γ ⊢ l : T      else Int, Dec, Char, text, Bool or Ref"
}
impl Checker<'_, '_> {
    pub(super) fn literal(&mut self, literal: &Literal, to: Wanted, span: Span) -> Typed {
        let constant = match (literal, self.kind(to.of)) {
            (Literal::Integer(value), Kind::Int) => Constant::Int(*value),
            (Literal::Text(text), Kind::Char) => Constant::Char(text.as_bytes()[0]),
            (Literal::Text(text), _) => return self.text(text, to, span),
            (Literal::Boolean(value), _) => Constant::Bool(*value),
            _ => number(literal).map_or(Constant::Null, Constant::Dec),
        };
        self.conclude(&TYPE_LITERAL, Form::Constant(constant), to.of, span)
    }

    fn text(&mut self, text: &str, to: Wanted, span: Span) -> Typed {
        if let Some(fault) = self.miscount(to.of, text.len(), "characters") {
            return Err(TYPE_LITERAL.reject(span, fault));
        }
        let letter = self.program.letter_of(to.of).unwrap_or(TypeId::CHAR);
        if text.bytes().all(|code| self.program[letter].admits(&Constant::Char(code))) {
            return self.conclude(
                &TYPE_LITERAL,
                Form::Constant(Constant::Text(text.into())),
                to.of,
                span,
            );
        }
        let letters = text.bytes().map(|code| {
            let value = self.implied(Form::Constant(Constant::Char(code)), letter, span);
            self.within_bounds(value, to.with(letter))
        });
        let form = Form::List(letters.collect::<Result<_, _>>()?);
        self.conclude(&TYPE_LITERAL, form, to.of, span)
    }

    fn miscount(&self, of: TypeId, count: usize, noun: &str) -> Option<String> {
        let length = self.program[of].length().filter(|length| *length != count as u64)?;
        Some(format!("the number of {noun} is {count}, but {} has {length}", self.name(of)))
    }
}

rule! {
    /// A list builds the tuple or array that its context wants, by storing each item in a part.
    Static TYPE_LIST = "allium/type-list", section "1.5",
    "T has parts T₁ … Tₙ      Γ ⊢ eᵢ ⇝ Tᵢ  ⟹  Γ ⊢ (e₁, …, eₙ) : T"
}
impl Checker<'_, '_> {
    pub(super) fn list(&mut self, items: &[Expression], to: Option<Wanted>, span: Span) -> Typed {
        let Some(to) = to.filter(|to| self.kind(to.of).is_composite()) else {
            return Err(TYPE_LIST.reject(span, "no tuple or array is wanted here"));
        };
        if let Some(fault) = self.miscount(to.of, items.len(), "items") {
            return Err(TYPE_LIST.reject(span, fault));
        }
        let parts = items.iter().enumerate().map(|(position, item)| {
            self.store(
                &TYPE_LIST,
                item,
                to.with(self.program[to.of].part(position).unwrap_or(to.of)),
            )
        });
        let form = Form::List(parts.collect::<Result<_, _>>()?);
        self.conclude(&TYPE_LIST, form, to.of, span)
    }

    /// `(e)`, which is a list of one where such is wanted and `e` alone would not do.
    pub(super) fn group(&mut self, item: &Expression, wanted: Option<Wanted>, span: Span) -> Typed {
        let single = wanted.filter(|to| self.miscount(to.of, 1, "items").is_none());
        let Some((to, part)) = single.and_then(|to| Some((to, self.program[to.of].part(0)?)))
        else {
            return self.expression(item, wanted);
        };
        let is_whole = match item.untyped() {
            Some(Untyped::List) => !self.kind(part).is_composite(),
            Some(Untyped::Text) => self.program.letter_of(to.of).is_some(),
            _ => false,
        };
        let value = self.expression(item, Some(if is_whole { to } else { to.with(part) }))?;
        if is_whole || item.untyped().is_none() && self.suits_whole(value, to.of, part) {
            return Ok(value);
        }
        let only = self.coerce(&TYPE_LIST, value, to.with(part))?;
        self.conclude(&TYPE_LIST, Form::List(vec![only]), to.of, span)
    }

    fn suits_whole(&mut self, value: ExpressionId, whole: TypeId, part: TypeId) -> bool {
        let of = self.type_of(value);
        let is_followed =
            matches!(self.program[of].shape, Shape::Ref(it) if it.is_none_or(|it| it == whole));
        of != part
            && (is_followed || self.conversion(of, whole).is_some() || self.is_same(of, whole))
    }
}

impl Wanted {
    /// The same, for a value that only the run selects.
    pub fn computed(self) -> Self {
        if self.usage == Usage::Stored { Self { usage: Usage::Computed, ..self } } else { self }
    }
}
