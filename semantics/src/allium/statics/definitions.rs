//! `tydef`.

use foldhash::{HashMap, HashSet};

use super::checker::Checker;
use super::scopes::{ScopeId, Sort};
use super::{Bound, Bounds, Constant, ExpressionId, Form, Shape, Type, TypeId, width};
use crate::allium::questions::Width;
use crate::allium::syntax::{BASE_TYPES, Definition, Literal, Name, Path, Range};
use crate::kernel::{Limits, Span, Stop};
use crate::rule;

type Written<'tree> = (ScopeId, &'tree Name, &'tree Definition);

/// The types of one block, while each is defined after those that it is made of.
struct Definer<'checker, 'run, 'host, 'tree> {
    checker: &'checker mut Checker<'run, 'host>,
    waiting: HashMap<TypeId, Written<'tree>>,
    open: HashSet<TypeId>,
}

impl Checker<'_, '_> {
    /// Makes the two outermost scopes and the built-in types, unless an earlier piece has.
    pub(super) fn add_base_types(&mut self) {
        if !self.scopes.is_empty() {
            return;
        }
        self.scope = self.add_scope();
        let shapes = [
            Shape::Int(Bounds::between(i64::MIN, i64::MAX)),
            Shape::Dec(Bounds::between(f64::MIN, f64::MAX)),
            Shape::Char(Bounds::between(0, 127)),
            Shape::Bool,
            Shape::Ref(None),
            Shape::Array(TypeId::CHAR, None),
        ];
        for (name, shape) in BASE_TYPES.into_iter().chain(["a text"]).zip(shapes) {
            let id = self.add_type(name.to_owned(), None);
            self.shape_type(id, shape);
            self.bind_base(name, id);
        }
        self.scope = self.add_scope();
    }

    pub(super) fn define_types(&mut self, written: &[Written]) -> Result<(), Stop> {
        let mut ids = Vec::new();
        for &(scope, name, _) in written {
            ids.push(self.in_scope(scope, |checker| {
                let id = checker.add_type(checker.qualified(name), Some(name.span));
                checker.bind(name, Sort::Type, id.0).map(|()| id)
            })?);
        }
        let waiting = ids.iter().copied().zip(written.iter().copied()).collect();
        let mut definer = Definer { checker: self, waiting, open: HashSet::default() };
        ids.into_iter().try_for_each(|id| definer.define(id))
    }

    /// A type whose shape is still to come.
    fn add_type(&mut self, name: String, span: Option<Span>) -> TypeId {
        let (root, default) = (TypeId(self.program.types.len() as u32), ExpressionId::default());
        Type { name, span, shape: Shape::Bool, root, default, has_references: false, depth: 0 }
            .add_to(&mut self.program)
    }

    fn shape_type(&mut self, id: TypeId, shape: Shape) {
        let parts = match &shape {
            Shape::Array(element, _) => vec![&self.program[*element]],
            Shape::Tuple(fields) => fields.iter().map(|field| &self.program[field.0]).collect(),
            _ => Vec::new(),
        };
        let default = match &shape {
            Shape::Int(bounds) => Form::Constant(Constant::Int(bounds.default_value())),
            Shape::Dec(bounds) => Form::Constant(Constant::Dec(bounds.default_value())),
            Shape::Char(bounds) => Form::Constant(Constant::Char(bounds.default_value() as u8)),
            Shape::Bool => Form::Constant(Constant::Bool(false)),
            Shape::Ref(_) => Form::Constant(Constant::Null),
            Shape::Array(_, None | Some(0)) => Form::List(Vec::new()),
            Shape::Array(_, Some(length)) => Form::Repeat(parts[0].default, *length),
            Shape::Tuple(_) => Form::List(parts.iter().map(|part| part.default).collect()),
        };
        let has_references =
            matches!(shape, Shape::Ref(_)) || parts.iter().any(|part| part.has_references);
        let depth = parts.iter().map(|part| part.depth + 1).max().unwrap_or(0);
        let default = self.implied(default, id, self.program[id].span.unwrap_or_default());
        let unshaped = self.program[id].clone();
        self.program[id] = Type { shape, default, has_references, depth, ..unshaped };
    }
}

impl Definer<'_, '_, '_, '_> {
    fn define(&mut self, id: TypeId) -> Result<(), Stop> {
        let Some((scope, name, definition)) = self.waiting.remove(&id) else { return Ok(()) };
        self.open.insert(id);
        Limits::check_nesting(self.open.len())?;
        let outer = std::mem::replace(&mut self.checker.scope, scope);
        let shape = match definition {
            Definition::Alias(parent) => {
                let parent = self.part(parent)?;
                self.checker.program[id].root = self.checker.program[parent].root;
                self.checker.program[parent].shape.clone()
            }
            Definition::Bounds(parent, ranges) => self.bounded(parent.as_ref(), ranges, name)?,
            Definition::Array(element, length) => Shape::Array(self.part(element)?, *length),
            Definition::Tuple(fields) => self.tuple(fields)?,
            Definition::Reference(target) => Shape::Ref(Some(self.checker.type_named(target)?)),
        };
        self.checker.scope = outer;
        self.checker.shape_type(id, shape);
        self.open.remove(&id);
        Ok(Limits::check_nesting(self.checker.program[id].depth)?)
    }
}

rule! {
    /// A type may contain itself only through a reference.
    Static FINITE_TYPE = "allium/finite-type", section "3.4.2",
    "T is no parent, element or field of itself, at any depth"
}
impl Definer<'_, '_, '_, '_> {
    fn part(&mut self, path: &Path) -> Result<TypeId, Stop> {
        let part = self.checker.type_named(path)?;
        if self.open.contains(&part) {
            let message = format!("{path} would contain itself, which it can only through a Ref");
            return Err(FINITE_TYPE.reject(path.span(), message));
        }
        self.define(part)?;
        self.checker.context.meet(&FINITE_TYPE);
        Ok(part)
    }
}

rule! {
    /// The named fields of a tuple have different names.
    Static TUPLE_FIELDS = "allium/tuple-fields", section "3.4.1",
    "tydef T (T₁ f₁, …, Tₙ fₙ);      fᵢ ≠ fⱼ"
}
impl Definer<'_, '_, '_, '_> {
    fn tuple(&mut self, fields: &[(Path, Option<Name>)]) -> Result<Shape, Stop> {
        let (mut seen, mut names) = (HashSet::default(), fields.iter().flat_map(|field| &field.1));
        if let Some(Name { text, span }) = names.find(|name| !seen.insert(&name.text)) {
            return Err(TUPLE_FIELDS.reject(*span, format!("two fields are named {text}")));
        }
        self.checker.context.meet(&TUPLE_FIELDS);
        let field = |(of, name): &(Path, Option<Name>)| {
            Ok((self.part(of)?, name.as_ref().map(|name| name.text.clone())))
        };
        fields.iter().map(field).collect::<Result<_, _>>().map(Shape::Tuple)
    }
}

rule! {
    /// Bounds are literals of an Int, Dec or Char kind, and each range ascends.
    Static BOUNDS = "allium/bounds", section "3.4.1",
    "tydef T P a₁ to b₁ or … or aₙ to bₙ;      aᵢ ≤ bᵢ, both of the kind of P"
}
impl Definer<'_, '_, '_, '_> {
    fn bounded(&mut self, of: Option<&Path>, ranges: &[Range], name: &Name) -> Result<Shape, Stop> {
        let parent = of.map_or(Ok(base_of(ranges)), |path| self.part(path))?;
        let Checker { program, context, .. } = &mut *self.checker;
        let parent = &program[parent];
        let shape = match &parent.shape {
            Shape::Int(outer) => Shape::Int(inside(parent, outer, ranges, integer)?),
            Shape::Dec(outer) => Shape::Dec(inside(parent, outer, ranges, number)?),
            Shape::Char(outer) => Shape::Char(inside(parent, outer, ranges, code)?),
            _ => return Err(BOUNDS.reject(name.span, format!("{} takes no bounds", parent.name))),
        };
        [&BOUNDS, &WITHIN_PARENT].into_iter().for_each(|rule| context.meet(rule));
        self.has_width(shape, name)
    }

    fn has_width(&mut self, shape: Shape, name: &Name) -> Result<Shape, Stop> {
        if let Shape::Int(bounds) | Shape::Char(bounds) = &shape
            && width::for_options(bounds.options(), Width::Formula) == 0
            && Width::Formula == self.checker.context.ask()
        {
            return Err(BOUNDS.reject(name.span, "one option gets 0 bits, which is not a width"));
        }
        Ok(shape)
    }
}

rule! {
    /// The options of a bounded type are options of its parent.
    Static WITHIN_PARENT = "allium/within-parent", section "3.4.1",
    "tydef T P bounds;      options(T) ⊆ options(P)"
}
fn inside<T: Bound>(
    parent: &Type,
    outer: &Bounds<T>,
    ranges: &[Range],
    read: fn(&Literal) -> Option<T>,
) -> Result<Bounds<T>, Stop> {
    let ends = ranges.iter().map(|range| {
        let (low, high) = ends(parent, range, read)?;
        let outside = || format!("{range} is not within {}", parent.with_options());
        let is_inside = outer.includes(&Bounds::between(low, high));
        is_inside.then_some((low, high)).ok_or_else(|| WITHIN_PARENT.reject(range.span, outside()))
    });
    Bounds::new(ends.collect::<Result<_, _>>()?).ok_or_else(|| Stop::stuck("bounds are empty"))
}

fn ends<T: Bound>(
    parent: &Type,
    range: &Range,
    read: fn(&Literal) -> Option<T>,
) -> Result<(T, T), Stop> {
    let fault = match (read(&range.low), read(range.high.as_ref().unwrap_or(&range.low))) {
        (Some(low), Some(high)) if low <= high => return Ok((low, high)),
        (Some(_), Some(_)) => format!("{range} is reversed"),
        _ => format!("{range} is not of the kind of {}", parent.name),
    };
    Err(BOUNDS.reject(range.span, fault))
}

fn base_of(ranges: &[Range]) -> TypeId {
    let mut literals =
        ranges.iter().flat_map(|range| std::iter::once(&range.low).chain(&range.high));
    let telling = literals.find_map(|literal| match literal {
        Literal::Decimal(_) => Some(TypeId::DEC),
        Literal::Text(_) => Some(TypeId::CHAR),
        _ => None,
    });
    telling.unwrap_or(TypeId::INT)
}

pub(super) fn integer(literal: &Literal) -> Option<i64> {
    if let Literal::Integer(value) = literal { Some(*value) } else { None }
}

pub(super) fn number(literal: &Literal) -> Option<f64> {
    match literal {
        Literal::Decimal(value) => Some(*value),
        _ => integer(literal).map(|value| value as f64),
    }
}

pub(super) fn code(literal: &Literal) -> Option<i64> {
    match literal {
        Literal::Text(text) if text.len() == 1 => Some(text.as_bytes()[0].into()),
        _ => None,
    }
}
