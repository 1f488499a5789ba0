//! Cells, arrays, List and Dictionary.

use super::Access::{Get, Index, Invoke, New, Set, SetIndex};
use super::Class::{Argument, ArgumentOutOfRange, IndexOutOfRange};
use super::call::{Answer, Call, Reply, THIS, mismatch, nothing, raise, reply, size};
use super::entries::{Entries, Key, Place};
use super::member::Parameter::{self, ArrayOf, Element, Indexes};
use super::member::{ANY, INTEGER, TYPE, Table, fits, row};
use super::types::Recipe;
use super::{Class, Date, Fault, Object, Runtime, Scalar, Type, View};
use super::{show_atom, type_name, type_of};

pub fn of_cons<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Get, "First", &[], |call| Ok(Reply::Value(*cell(call, 0)?.0))),
            row(Get, "Rest", &[], |call| Ok(Reply::Value(*cell(call, 0)?.1))),
            row(Set, "First", &[ANY], |call| put(call.operands[1], cell(call, 0)?.0)),
            row(Set, "Rest", &[ANY], |call| put(call.operands[1], cell(call, 0)?.1)),
            row(Index, "", &[INTEGER], |call| Ok(Reply::Value(*cell(call, call.integer(1)?)?.0))),
            row(SetIndex, "", &[INTEGER, ANY], |call| {
                put(call.operands[2], cell(call, call.integer(1)?)?.0)
            }),
        ]
    }
}

pub fn array<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "CreateInstance", &[TYPE, INTEGER], |call| {
                create(call, [call.size(2)?].into())
            }),
            row(Invoke, "CreateInstance", &[TYPE, ArrayOf(Class::Int32)], |call| {
                create(call, integers(call, 2)?.into_iter().map(size).collect::<Result<_, _>>()?)
            }),
        ]
    }
}

pub fn of_array<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Index, "", &[Indexes], |call| {
                Ok(Reply::Value(call.items(THIS)?[offset(call, 1)?]))
            }),
            row(SetIndex, "", &[Indexes, ANY], |call| {
                let value = stored(call, call.operands.len() - 1, element_type(call)?, Argument)?;
                replace(call, offset(call, 1)?, value)
            }),
            row(Get, "Length", &[], |call| reply(call.items(THIS)?.len())),
            row(Invoke, "GetLength", &[INTEGER], |call| {
                reply(lengths(call)?[call.below(1, lengths(call)?.len(), IndexOutOfRange)?])
            }),
            row(Invoke, "SetValue", &[ANY, INTEGER], set_value),
        ]
    }
}

pub fn list<R: Runtime>() -> Table<R> {
    const {
        &[row(New, "", &[], |call| {
            reply(Object::List { own: call.named_type(THIS)?, items: Vec::new() })
        })]
    }
}

pub fn of_list<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Index, "", &[INTEGER], |call| Ok(Reply::Value(call.items(THIS)?[index(call, 0)?]))),
            row(SetIndex, "", &[INTEGER, ANY], |call| {
                let value = stored(call, 2, element_type(call)?, Argument)?;
                replace(call, index(call, 0)?, value)
            }),
            row(Get, "Count", &[], |call| reply(call.items(THIS)?.len())),
            row(Invoke, "Add", &[Element], |call| insert(call, call.items(THIS)?.len(), 1)),
            row(Invoke, "Insert", &[INTEGER, Element], |call| insert(call, index(call, 1)?, 2)),
            row(Invoke, "Contains", &[Element], |call| reply(search(call)?.is_some())),
            row(Invoke, "IndexOf", &[Element], |call| reply(search(call)?)),
            row(Invoke, "RemoveAt", &[INTEGER], |call| {
                let index = index(call, 0)?;
                items_mut(call)?.remove(index);
                nothing()
            }),
            row(Invoke, "Sort", &[], sort),
        ]
    }
}

pub fn dictionary<R: Runtime>() -> Table<R> {
    const {
        &[row(New, "", &[], |call| {
            reply(Object::Dictionary { own: call.named_type(THIS)?, entries: Entries::default() })
        })]
    }
}

pub fn of_dictionary<R: Runtime>() -> Table<R> {
    const KEY: Parameter = Parameter::Key;
    const {
        &[
            row(Index, "", &[KEY], |call| match look_up(call)? {
                (_, Some(value)) => Ok(Reply::Value(value)),
                _ => raise(Class::KeyNotFound, format!("there is no key {}", key_text(call))),
            }),
            row(SetIndex, "", &[KEY, ANY], |call| associate(call, true)),
            row(Get, "Count", &[], |call| reply(entries(call)?.count())),
            row(Invoke, "Add", &[KEY, Element], |call| associate(call, false)),
            row(Invoke, "ContainsKey", &[KEY], |call| reply(look_up(call)?.1.is_some())),
            row(Invoke, "Remove", &[KEY], |call| {
                let (place, _) = look_up(call)?;
                reply(entries(call)?.remove(place))
            }),
        ]
    }
}

/// Whether a value is a string, an array or a List, which `foreach` walks by [`element`].
pub fn is_sequence<R: Runtime>(runtime: &R, value: R::Value) -> bool {
    use Object::{Array, List, String};
    matches!(runtime.view(value), View::Object(String(_) | Array { .. } | List { .. }))
}

/// The element of a string, array or List at `index`, unless that is past its end.
pub fn element<R: Runtime>(runtime: &mut R, sequence: R::Value, index: usize) -> Option<R::Value> {
    match runtime.view(sequence) {
        View::Object(Object::String(text)) => {
            let unit = *text.get(index)?;
            Some(runtime.scalar(Scalar::Char(unit)))
        }
        View::Object(Object::Array { items, .. } | Object::List { items, .. }) => {
            items.get(index).copied()
        }
        _ => None,
    }
}

type Pair<'a, V> = (&'a mut V, &'a mut V);

/// The cell that lies `index` cells after the receiver.
fn cell<'call, R: Runtime>(
    call: &'call mut Call<R>,
    index: i32,
) -> Result<Pair<'call, R::Value>, Fault> {
    let rest = |cell: &R::Value| match call.runtime.view(*cell) {
        View::Cons(_, rest) => Some(rest),
        _ => None,
    };
    let mut cells = std::iter::successors(Some(call.operands[THIS]), rest);
    let found = usize::try_from(index).ok().and_then(|index| cells.nth(index));
    match found.and_then(|cell| call.runtime.cons_mut(cell)) {
        Some(pair) => Ok(pair),
        None => raise(ArgumentOutOfRange, format!("the list has no element {index}")),
    }
}

fn put<V>(value: V, place: &mut V) -> Result<Reply<V>, Fault> {
    *place = value;
    nothing()
}

#[inline(always)]
fn element_type<R: Runtime>(call: &Call<R>) -> Result<Type, Fault> {
    let own = type_of(call.runtime, call.operands[THIS]);
    own.and_then(|own| call.runtime.interned().types.element(own)).ok_or_else(mismatch)
}

/// An operand as a place of the type `wanted` holds it.
#[inline(always)]
pub(super) fn stored<R: Runtime>(
    call: &mut Call<R>,
    position: usize,
    wanted: Type,
    otherwise: Class,
) -> Result<R::Value, Fault> {
    let value = call.operands[position];
    if type_of(call.runtime, value) == Some(wanted) {
        return Ok(value);
    }
    converted(call, value, wanted, otherwise)
}

fn converted<R: Runtime>(
    call: &mut Call<R>,
    value: R::Value,
    wanted: Type,
    otherwise: Class,
) -> Result<R::Value, Fault> {
    if !fits(call.runtime, value, wanted, call.context) {
        let (given, wanted) =
            (type_name(call.runtime, value), call.runtime.interned().types.name(wanted));
        return raise(otherwise, format!("{given} cannot be stored as {wanted}"));
    }
    Ok(match call.runtime.view(value) {
        View::Scalar(Scalar::TypeName(named)) if wanted == Class::Type.into() => {
            call.runtime.scalar(Scalar::Type(named))
        }
        _ => value,
    })
}

/// What an element holds before anything is stored.
fn blank<R: Runtime>(runtime: &mut R, element: Type) -> R::Value {
    match element {
        Type::Class(Class::Boolean) => runtime.scalar(Scalar::Boolean(false)),
        Type::Class(Class::Int32) => runtime.scalar(Scalar::Integer(0)),
        Type::Class(Class::Double) => runtime.scalar(Scalar::Double(0.0)),
        Type::Class(Class::Char) => runtime.scalar(Scalar::Char(0)),
        Type::Class(Class::DateTime) => runtime.allocate(Object::Date(Date::FIRST)),
        _ => runtime.scalar(Scalar::Nil),
    }
}

fn create<R: Runtime>(call: &mut Call<R>, lengths: Box<[usize]>) -> Answer<R> {
    if lengths.is_empty() {
        return raise(Argument, "an array has at least one dimension");
    }
    let count = lengths.iter().fold(1_usize, |count, length| count.saturating_mul(*length));
    call.context.reserve(count.saturating_mul(size_of::<R::Value>()))?;
    let (element, rank) = (call.named_type(1)?, lengths.len());
    let own =
        call.runtime.interned_mut().types.build(Recipe::Array { element, rank }, call.context)?;
    reply(Object::Array { own, lengths, items: vec![blank(call.runtime, element); count] })
}

fn lengths<'call, R: Runtime>(call: &'call Call<R>) -> Result<&'call [usize], Fault> {
    match call.view(THIS) {
        View::Object(Object::Array { lengths, .. }) => Ok(lengths),
        _ => Err(mismatch()),
    }
}

/// Where the element lies whose indexes are the operands from `first` on.
fn offset<R: Runtime>(call: &Call<R>, first: usize) -> Result<usize, Fault> {
    (first..).zip(lengths(call)?).try_fold(0_usize, |offset, (position, &length)| {
        // Only an array with an empty dimension can be this long, and no index fits that one.
        Ok(offset.wrapping_mul(length).wrapping_add(call.below(
            position,
            length,
            IndexOutOfRange,
        )?))
    })
}

fn set_value<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    if lengths(call)?.len() != 1 {
        return raise(Argument, "one index is too few for this array");
    }
    let (offset, element) = (offset(call, 2)?, element_type(call)?);
    let value = match call.view(1) {
        View::Scalar(Scalar::Nil) => blank(call.runtime, element),
        _ => stored(call, 1, element, Class::InvalidCast)?,
    };
    replace(call, offset, value)
}

#[inline(always)]
fn items_mut<'call, R: Runtime>(
    call: &'call mut Call<R>,
) -> Result<&'call mut Vec<R::Value>, Fault> {
    match call.this_mut()? {
        Object::Array { items, .. } | Object::List { items, .. } => Ok(items),
        _ => Err(mismatch()),
    }
}

fn replace<R: Runtime>(call: &mut Call<R>, index: usize, value: R::Value) -> Answer<R> {
    put(value, &mut items_mut(call)?[index])
}

/// The first argument, as an index of the List or of `spare` places after its end.
#[inline(always)]
fn index<R: Runtime>(call: &Call<R>, spare: usize) -> Result<usize, Fault> {
    call.below(1, call.items(THIS)?.len() + spare, ArgumentOutOfRange)
}

fn insert<R: Runtime>(call: &mut Call<R>, index: usize, position: usize) -> Answer<R> {
    let value = stored(call, position, element_type(call)?, Argument)?;
    call.grow(size_of::<R::Value>())?;
    items_mut(call)?.insert(index, value);
    nothing()
}

fn search<R: Runtime>(call: &mut Call<R>) -> Result<Option<usize>, Fault> {
    let wanted = stored(call, 1, element_type(call)?, Argument)?;
    let wanted = Key::of(call.runtime, wanted);
    Ok(call.items(THIS)?.iter().position(|item| Key::of(call.runtime, *item) == wanted))
}

fn integers<R: Runtime>(call: &Call<R>, position: usize) -> Result<Vec<i32>, Fault> {
    let integer = |item: &R::Value| match call.runtime.view(*item) {
        View::Scalar(Scalar::Integer(integer)) => Ok(integer),
        _ => raise(Class::InvalidOperation, "the elements must be integers"),
    };
    call.items(position)?.iter().map(integer).collect()
}

fn sort<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let mut integers = integers(call, THIS)?;
    integers.sort_unstable();
    let sorted = integers.into_iter().map(|it| call.runtime.scalar(Scalar::Integer(it))).collect();
    *items_mut(call)? = sorted;
    nothing()
}

#[inline(always)]
fn entries<'call, R: Runtime>(
    call: &'call mut Call<R>,
) -> Result<&'call mut Entries<R::Value>, Fault> {
    match call.this_mut()? {
        Object::Dictionary { entries, .. } => Ok(entries),
        _ => Err(mismatch()),
    }
}

fn key_text<R: Runtime>(call: &Call<R>) -> String {
    format!("`{:.40}`", String::from_utf16_lossy(&show_atom(call.runtime, call.operands[1])))
}

type Found<V> = (Place<V>, Option<V>);

/// The place of the first argument as a key, and the value that is there.
#[inline(always)]
fn look_up<R: Runtime>(call: &mut Call<R>) -> Result<Found<R::Value>, Fault> {
    let key = match call.view(1) {
        View::Scalar(Scalar::Nil) => return raise(Class::ArgumentNull, "nil cannot be a key"),
        View::Scalar(Scalar::TypeName(_)) => stored(call, 1, key_type(call)?, Argument)?,
        _ => call.operands[1],
    };
    let View::Object(Object::Dictionary { entries, .. }) = call.view(THIS) else {
        return Err(mismatch());
    };
    let place = entries.place(call.runtime, key);
    Ok((place, entries.get(place)))
}

fn key_type<R: Runtime>(call: &Call<R>) -> Result<Type, Fault> {
    let own = type_of(call.runtime, call.operands[THIS]);
    match own.and_then(|own| call.runtime.interned().types.recipe(own)) {
        Some(Recipe::Dictionary { key, .. }) => Ok(key),
        _ => Err(mismatch()),
    }
}

fn associate<R: Runtime>(call: &mut Call<R>, may_replace: bool) -> Answer<R> {
    let value = stored(call, 2, element_type(call)?, Argument)?;
    let (place, old) = look_up(call)?;
    if old.is_none() {
        call.grow(Entries::<R::Value>::BYTES_EACH)?;
    } else if !may_replace {
        return raise(Argument, format!("the key {} is already there", key_text(call)));
    }
    entries(call)?.set(place, value);
    nothing()
}
