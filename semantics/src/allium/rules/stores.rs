//! Range checks, `=` and `=>`.

use std::rc::Rc;

use super::characters::rotate;
use super::places::{can_grow, element_gone, not_null, wrong_referent};
use crate::allium::machine::{Address, Control, Frame, State, Value, show};
use crate::allium::questions::{NullAssignment, OutOfRange};
use crate::allium::statics::{Bound, Bounds, Constant, ExpressionId, Form, Shape, Type, TypeId};
use crate::kernel::{Context, Step, Stop};
use crate::rule;

pub(super) fn is_option(of: &Type, value: &Value) -> bool {
    match (&of.shape, value) {
        (Shape::Int(bounds), Value::Int(value)) => bounds.contains(*value),
        (Shape::Dec(bounds), Value::Dec(value)) => bounds.contains(*value),
        (Shape::Char(bounds), Value::Char(code)) => bounds.contains((*code).into()),
        _ => true,
    }
}

rule! {
    /// A value on its way into a bounded type passes if it is one of the options.
    Transition IN_RANGE = "allium/in-range", section "3.4.1",
    "v ◁ check(□, T) · K  ⟶  v ◁ K      if v ∈ options(T)"
}
pub(super) fn check(
    state: &mut State,
    at: ExpressionId,
    of: TypeId,
    value: Value,
    context: &mut Context,
) -> Step {
    let passed = match is_option(&state.program[of], &value) {
        true => value,
        false => forced(&state.program[of], &value, context.ask())
            .ok_or_else(|| out_of_range(state, at, of, &value))?,
    };
    state.control = Control::Return(passed, of);
    IN_RANGE.fired()
}

rule! {
    /// It is an error to store any other value.
    Transition OUT_OF_RANGE = "allium/out-of-range", section "3.4.1",
    "v ◁ check(□, T) · K  ⟶  error      if v ∉ options(T)"
}
pub(super) fn out_of_range(state: &State, at: ExpressionId, of: TypeId, value: &Value) -> Stop {
    let (value, of) = (show::brief(value, of, &state.program), state.program[of].with_options());
    OUT_OF_RANGE.fail(state.program[at].span, format!("{value} is outside {of}"))
}

/// What a reading stores in place of a value that is no option.
fn forced(of: &Type, value: &Value, reading: OutOfRange) -> Option<Value> {
    let whole = |bounds: &Bounds<i64>, value: i64| match reading {
        OutOfRange::Wrap => Some(rotate(value.into(), bounds.hull()) as i64),
        _ => nearest(bounds, |end| end.abs_diff(value)),
    };
    let result = match (reading, &of.shape, value) {
        (OutOfRange::Fail, ..) => return None,
        (OutOfRange::Keep, ..) => return Some(value.clone()),
        (_, Shape::Int(bounds), Value::Int(value)) => Value::Int(whole(bounds, *value)?),
        (_, Shape::Char(bounds), Value::Char(it)) => {
            Value::Char(whole(bounds, (*it).into())? as u8)
        }
        (OutOfRange::Clamp, Shape::Dec(bounds), Value::Dec(value)) => {
            Value::Dec(nearest(bounds, |end| (end - value).abs())?)
        }
        _ => return None,
    };
    is_option(of, &result).then_some(result)
}

fn nearest<T: Bound, D: PartialOrd>(bounds: &Bounds<T>, distance: impl Fn(T) -> D) -> Option<T> {
    let ends = bounds.runs().iter().flat_map(|&(low, high)| [low, high]);
    ends.reduce(|best, end| if distance(end) < distance(best) { end } else { best })
}

rule! {
    /// The right side of an assignment is evaluated after its target is located.
    Transition ASSIGN_VALUE = "allium/assign-value", section "2.2.2",
    "@a ◁ (□ = e) · K  ⟶  e ▷ (@a = □) · K"
}
pub(super) fn assign_value(
    state: &mut State,
    at: ExpressionId,
    target: Value,
    value: ExpressionId,
) -> Step {
    state.target = Some(target.clone().into_address()?);
    state.evaluate(value, Frame::Second(at, target));
    ASSIGN_VALUE.fired()
}

rule! {
    /// An assignment replaces all that its target holds. Its value is the new one, or for a postfix
    /// `++` or `--` the old one.
    Transition ASSIGN = "allium/assign", section "3.4.2",
    "v ◁ (@a = □) · K  ⟶  v ◁ K      with σ(@a) = v"
}
pub(super) fn assign(
    state: &mut State,
    at: ExpressionId,
    target: &Address,
    value: Value,
    gives_old: bool,
    context: &mut Context,
) -> Step {
    let old = replace(state, at, target, value.clone())?;
    if let Value::Reference(referent) = &old
        && assigns_null(state, at)
        && NullAssignment::Referent == context.ask()
    {
        let empty = default_of(state, referent.of, context)?;
        replace(state, at, referent, empty)?;
    }
    state.give(if gives_old { old } else { value }, at);
    ASSIGN.fired()
}

fn assigns_null(state: &State, at: ExpressionId) -> bool {
    matches!(state.program[at].form, Form::Assign { value, .. }
        if matches!(state.program[value].form, Form::Constant(Constant::Null)))
}

/// The default of a type within one step, which only other readings need. It is plain data, so a
/// machine of its own can build it.
fn default_of(state: &State, of: TypeId, context: &mut Context) -> Result<Value, Stop> {
    let control = Control::Evaluate(state.program[of].default);
    let mut builder = State { program: state.program.clone(), control, ..State::default() };
    loop {
        match &builder.control {
            Control::Return(value, _) if builder.frames.is_empty() => return Ok(value.clone()),
            _ => super::step(&mut builder, context)?,
        };
        context.reserve(0)?;
    }
}

/// Sets `σ(@a)`, and gives what it was.
pub(super) fn replace(
    state: &mut State,
    at: ExpressionId,
    address: &Address,
    value: Value,
) -> Result<Value, Stop> {
    let span = state.program[at].span;
    let held = state.fetch_mut(address.cell, &address.path).ok_or_else(|| element_gone(span))?;
    Ok(std::mem::replace(held, value))
}

rule! {
    /// An assignment to the element after the last lengthens a dynamic array.
    Transition APPEND = "allium/append", section "3.4.1",
    "v ◁ (@a.n = □) · K  ⟶  v ◁ K      with σ(@a) = ⟨vs, v⟩, if it was ⟨vs⟩ with n elements"
}
pub(super) fn append(
    state: &mut State,
    at: ExpressionId,
    end: &Address,
    value: Value,
    context: &mut Context,
) -> Step {
    let gone = || element_gone(state.program[at].span);
    let (&position, path) = end.path.split_last().ok_or_else(gone)?;
    let size =
        state.fetch(&Address { path: path.to_vec(), ..*end }).ok_or_else(gone)?.items().len();
    can_grow(size, position, context).then_some(()).ok_or_else(gone)?;
    let filler = if position > size { default_of(state, end.of, context)? } else { Value::Null };
    context.reserve_items::<Value>([position - size])?;
    if let Some(Value::Parts(array)) = state.fetch_mut(end.cell, path) {
        let items = &mut Rc::make_mut(array).items;
        items.resize(position, filler);
        items.push(value.clone());
    }
    state.heap.grew(size_of::<Value>());
    state.give(value, at);
    APPEND.fired()
}

rule! {
    /// The right side of `=>` is evaluated second, with literals in the referent's type.
    Transition WRITE_VALUE = "allium/write-value", section "3.3",
    "@a ◁ (□ => e) · K  ⟶  e ▷ (@a => □) · K      if e has the type that @a holds"
}
pub(super) fn write_value(
    state: &mut State,
    at: ExpressionId,
    reference: Value,
    values: &[(TypeId, ExpressionId)],
    context: &mut Context,
) -> Step {
    let span = state.program[at].span;
    let held = not_null(reference.clone(), span)?.of;
    let exact = values.iter().find(|it| it.0 == held);
    let fitting =
        exact.or_else(|| values.iter().find(|it| state.program.is_same(it.0, held, context)));
    let Some(&(_, value)) = fitting else {
        return Err(wrong_referent(state, held, "the type of this value", span));
    };
    state.evaluate(value, Frame::Second(at, reference));
    WRITE_VALUE.fired()
}

rule! {
    /// `=>` replaces the referent, and its value is the reference.
    Transition WRITE = "allium/write", section "3.3",
    "v ◁ (@a => □) · K  ⟶  @a ◁ K      with σ(@a) = v"
}
pub(super) fn write(state: &mut State, at: ExpressionId, reference: Value, value: Value) -> Step {
    replace(state, at, &*reference.clone().into_address()?, value)?;
    state.give(reference, at);
    WRITE.fired()
}
