//! Locating and reading variables, fields, elements and referents.

use std::rc::Rc;

use crate::allium::machine::{Address, Control, Frame, State, Value};
use crate::allium::questions::{EarlyUse, Growth};
use crate::allium::statics::{ExpressionId, PlaceForm, PlaceId, TypeId, VariableId};
use crate::kernel::{Context, Handle, Span, Step, Stop};
use crate::rule;

rule! {
    /// A variable gives a copy of what its cell holds.
    Transition VARIABLE = "allium/variable", section "1.4",
    "x ▷ K  ⟶  σ(ρ(x)) ◁ K"
}
pub(super) fn variable(state: &mut State, at: ExpressionId, variable: VariableId) -> Step {
    let cell = state.cell(variable).ok_or_else(|| Stop::stuck("a variable has no cell"))?;
    state.give(state.heap[cell].clone(), at);
    VARIABLE.fired()
}

rule! {
    /// A place is located before it is read, measured, referred to or assigned.
    Transition PLACE_FIRST = "allium/place-first", section "3.4.2",
    "op(p, …) ▷ K  ⟶  &p ▷ op(□, …) · K"
}
pub(super) fn place_first(state: &mut State, at: ExpressionId, place: PlaceId) -> Step {
    state.locate(place, Frame::First(at));
    PLACE_FIRST.fired()
}

rule! {
    /// The address of a variable is its cell.
    Transition LOCATE_VARIABLE = "allium/locate-variable", section "3.4.2",
    "&x ▷ K  ⟶  ρ(x) ◁ K"
}
pub(super) fn locate_variable(state: &mut State, place: PlaceId, cell: Handle) -> Step {
    state.give_address(Rc::new(Address { cell, path: Vec::new(), of: state.program[place].of }));
    LOCATE_VARIABLE.fired()
}

rule! {
    /// A variable that is used before its declaration has run starts at the default of its type.
    Transition EARLY_USE = "allium/early-use", section "2.1",
    "&x ▷ K  ⟶  default(T) ▷ cell(x, □) · K      if x has no cell"
}
pub(super) fn early_use(
    state: &mut State,
    place: PlaceId,
    variable: VariableId,
    context: &mut Context,
) -> Step {
    if EarlyUse::Fail == context.ask() {
        return Err(EARLY_USE.fail(state.program[place].span, "its declaration has not run"));
    }
    let default = state.program[state.program[variable].of].default;
    state.evaluate(default, Frame::Default(variable, place));
    EARLY_USE.fired()
}

rule! {
    /// That default goes into a fresh cell, which serves until the declaration runs.
    Transition EARLY_CELL = "allium/early-cell", section "2.1",
    "v ◁ cell(x, □) · K  ⟶  &x ▷ K      with ρ(x) = a fresh @a and σ(@a) = v"
}
pub(super) fn early_cell(
    state: &mut State,
    variable: VariableId,
    place: PlaceId,
    value: Value,
) -> Step {
    state.bind(variable, value);
    state.control = Control::Locate(place);
    EARLY_CELL.fired()
}

rule! {
    /// The target of `+=`, `++` or an `inout` argument is located only once.
    Transition SAME_TARGET = "allium/same-target", section "4.1",
    "&target ▷ K  ⟶  @a ◁ K      where @a is the address that was just found for it"
}
pub(super) fn target(state: &mut State) -> Step {
    let address = state.target.take().ok_or_else(|| Stop::stuck("no target has been located"))?;
    state.give_address(address);
    SAME_TARGET.fired()
}

rule! {
    /// The tuple or array is located before its part.
    Transition WHOLE_FIRST = "allium/whole-first", section "3.4.2",
    "&p.f ▷ K  ⟶  &p ▷ □.f · K      &p[e] ▷ K  ⟶  &p ▷ □[e] · K"
}
pub(super) fn whole_first(state: &mut State, place: PlaceId, whole: PlaceId) -> Step {
    state.locate(whole, Frame::Place(place));
    WHOLE_FIRST.fired()
}

rule! {
    /// A field lies at its position in the tuple.
    Transition FIELD = "allium/field", section "3.4.2",
    "@a ◁ □.fᵢ · K  ⟶  @a.i ◁ K"
}
pub(super) fn field(
    state: &mut State,
    place: PlaceId,
    tuple: Rc<Address>,
    position: usize,
) -> Step {
    give_part(state, place, tuple, position);
    FIELD.fired()
}

fn give_part(state: &mut State, place: PlaceId, mut address: Rc<Address>, position: usize) {
    let part = Rc::make_mut(&mut address);
    part.path.push(position);
    part.of = state.program[place].of;
    state.give_address(address);
}

rule! {
    /// The index is evaluated after the array is located.
    Transition INDEX = "allium/index", section "4.1",
    "@a ◁ □[e] · K  ⟶  e ▷ @a[□] · K"
}
pub(super) fn index_next(
    state: &mut State,
    place: PlaceId,
    array: Rc<Address>,
    index: ExpressionId,
) -> Step {
    state.evaluate(index, Frame::Index(place, array));
    INDEX.fired()
}

rule! {
    /// Elements count from 0. The target of `=` may also be the one after a dynamic array's last.
    Transition ELEMENT = "allium/element", section "3.4.2",
    "i ◁ @a[□] · K  ⟶  @a.i ◁ K      if 0 ≤ i < size(σ(@a)), or i = size for such a target"
}
pub(super) fn element(
    state: &mut State,
    place: PlaceId,
    array: Rc<Address>,
    index: &Value,
    context: &mut Context,
) -> Step {
    let (index, span) = (index.integer()?, state.program[place].span);
    let size = held(state, &array, span)?.items().len();
    let may_grow = matches!(state.program[place].form, PlaceForm::ElementOrEnd(..));
    let is_allowed = |it: &usize| *it < size || may_grow && can_grow(size, *it, context);
    let Some(position) = usize::try_from(index).ok().filter(is_allowed) else {
        return out_of_bounds(index, size, span);
    };
    give_part(state, place, array, position);
    ELEMENT.fired()
}

/// Whether a store at `position`, which is past the end, lengthens a dynamic array.
pub(super) fn can_grow(size: usize, position: usize, context: &mut Context) -> bool {
    match context.ask() {
        Growth::Append => position == size,
        Growth::Fail => false,
        Growth::Pad => true,
    }
}

rule! {
    /// Any other index is an error.
    Transition OUT_OF_BOUNDS = "allium/out-of-bounds", section "3.4.2",
    "i ◁ @a[□] · K  ⟶  error      otherwise"
}
fn out_of_bounds(index: i64, size: usize, span: Span) -> Step {
    Err(OUT_OF_BOUNDS.fail(span, format!("the index is {index}, but the size is {size}")))
}

rule! {
    /// Following a reference gives the address that it holds.
    Transition REFERENT = "allium/referent", section "3.3",
    "@a ◁ follow(□, T) · K  ⟶  @a ◁ K      if @a holds a T"
}
pub(super) fn referent(
    state: &mut State,
    place: PlaceId,
    reference: Value,
    context: &mut Context,
) -> Step {
    let (wanted, span) = (state.program[place].of, state.program[place].span);
    let address = not_null(reference, span)?;
    if !state.program.is_same(address.of, wanted, context) {
        return Err(wrong_referent(state, address.of, &state.program[wanted].name, span));
    }
    state.give_address(address);
    REFERENT.fired()
}

rule! {
    /// It is an error to read or write through `null`.
    Transition NULL_REFERENCE = "allium/null-reference", section "3.3",
    "null ◁ follow(□, T) · K  ⟶  error      null ◁ (□ => e) · K  ⟶  error"
}
pub(super) fn not_null(reference: Value, span: Span) -> Result<Rc<Address>, Stop> {
    match reference {
        Value::Null => Err(NULL_REFERENCE.fail(span, "the reference is null")),
        _ => reference.into_address(),
    }
}

rule! {
    /// It is an error to use a bare `Ref` for another type than that of its referent.
    Transition WRONG_REFERENT = "allium/wrong-referent", section "4.5",
    "@a ◁ follow(□, T) · K  ⟶  error      if @a holds no T, and likewise for =>"
}
pub(super) fn wrong_referent(state: &State, found: TypeId, wanted: &str, span: Span) -> Stop {
    let found = &state.program[found].name;
    WRONG_REFERENT.fail(span, format!("the reference points to {found}, not to {wanted}"))
}

rule! {
    /// A tuple or array that is no place gets a cell, so that its parts can be read.
    Transition TEMPORARY = "allium/temporary", section "3.4.2",
    "v ◁ &□ · K  ⟶  @a ◁ K      with a fresh @a and σ(@a) = v"
}
pub(super) fn temporary(state: &mut State, place: PlaceId, value: Value) -> Step {
    let cell = state.heap.allocate(value);
    state.give_address(Rc::new(Address { cell, path: Vec::new(), of: state.program[place].of }));
    TEMPORARY.fired()
}

rule! {
    /// Reading a place gives a copy of what it holds.
    Transition READ = "allium/read", section "3.4.2",
    "@a ◁ read(□) · K  ⟶  σ(@a) ◁ K"
}
pub(super) fn read(state: &mut State, at: ExpressionId, address: &Address) -> Step {
    state.give(held(state, address, state.program[at].span)?.clone(), at);
    READ.fired()
}

rule! {
    /// The size of an array is the number of its elements.
    Transition SIZE = "allium/size", section "4.1",
    "@a ◁ □.size · K  ⟶  n ◁ K      if σ(@a) = ⟨v₁, …, vₙ⟩"
}
pub(super) fn size(state: &mut State, at: ExpressionId, array: &Address) -> Step {
    let size = held(state, array, state.program[at].span)?.items().len();
    state.give(Value::Int(size as i64), at);
    SIZE.fired()
}

rule! {
    /// A place that is stored in a reference gives its address.
    Transition ADDRESS = "allium/address", section "1.5",
    "@a ◁ address(□) · K  ⟶  @a ◁ K"
}
pub(super) fn address(state: &mut State, at: ExpressionId, address: Value) -> Step {
    state.give(address, at);
    ADDRESS.fired()
}

fn held<'state>(
    state: &'state State,
    address: &Address,
    span: Span,
) -> Result<&'state Value, Stop> {
    state.fetch(address).ok_or_else(|| element_gone(span))
}

rule! {
    /// It is an error to use the address of an element that its array no longer has.
    Transition ELEMENT_GONE = "allium/element-gone", section "3.4.2",
    "σ(@a.i…)  ⟶  error      if i ≥ size(σ(@a))"
}
pub(super) fn element_gone(span: Span) -> Stop {
    ELEMENT_GONE.fail(span, "the array has become too short to have this element")
}
