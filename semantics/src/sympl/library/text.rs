//! String and StringBuilder. Every search compares code units.

use super::Access::{Get, Index, Invoke, New, Set, SetIndex};
use super::Class::{Argument, ArgumentOutOfRange, IndexOutOfRange};
use super::call::{Answer, Call, THIS, mismatch, nothing, raise, reply};
use super::member::{ANY, INTEGER, STRING, Table, row};
use super::{Class, Fault, Object, Runtime, Scalar, View};

pub fn string<R: Runtime>() -> Table<R> {
    const { &[row(Invoke, "Concat", &[ANY; 2], concat), row(Invoke, "Concat", &[ANY; 3], concat)] }
}

pub fn of_string<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Get, "Length", &[], |call| reply(call.text(THIS)?.len())),
            row(Index, "", &[INTEGER], character),
            row(Invoke, "ToString", &[], |call| call.this()),
            row(Invoke, "Substring", &[INTEGER], substring),
            row(Invoke, "Substring", &[INTEGER; 2], substring),
            row(Invoke, "IndexOf", &[STRING], |call| {
                reply(search(call.text(THIS)?, call.text(1)?))
            }),
            row(Invoke, "Contains", &[STRING], |call| {
                reply(search(call.text(THIS)?, call.text(1)?).is_some())
            }),
            row(Invoke, "StartsWith", &[STRING], |call| {
                reply(call.text(THIS)?.starts_with(call.text(1)?))
            }),
            row(Invoke, "EndsWith", &[STRING], |call| {
                reply(call.text(THIS)?.ends_with(call.text(1)?))
            }),
            row(Invoke, "Replace", &[STRING; 2], replace),
            row(Invoke, "ToUpper", &[], |call| {
                reply(recase(call.text(THIS)?, u8::to_ascii_uppercase, char::to_uppercase))
            }),
            row(Invoke, "ToLower", &[], |call| {
                reply(recase(call.text(THIS)?, u8::to_ascii_lowercase, char::to_lowercase))
            }),
            row(Invoke, "Trim", &[], |call| reply(trim(call.text(THIS)?))),
            row(Invoke, "PadLeft", &[INTEGER], pad_left),
        ]
    }
}

pub fn builder<R: Runtime>() -> Table<R> {
    const {
        &[
            row(New, "", &[], |_| reply(Object::Builder(Vec::new()))),
            row(New, "", &[STRING], |call| reply(Object::Builder(call.shown(1)?))),
        ]
    }
}

pub fn of_builder<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "Append", &[ANY], append),
            row(Invoke, "Insert", &[INTEGER, STRING], |call| {
                insert(call, call.below(1, call.text(THIS)?.len() + 1, ArgumentOutOfRange)?, 2)
            }),
            row(Invoke, "ToString", &[INTEGER; 2], substring),
            row(Get, "Length", &[], |call| reply(call.text(THIS)?.len())),
            row(Set, "Length", &[INTEGER], set_length),
            row(Index, "", &[INTEGER], character),
            row(SetIndex, "", &[INTEGER, ANY], set_character),
        ]
    }
}

fn concat<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let parts = 1..call.operands.len();
    let likely_length = |position| match call.view(position) {
        View::Object(Object::String(text) | Object::Builder(text)) => text.len(),
        _ => "-2147483648".len(),
    };
    let length = parts.clone().map(likely_length).sum();
    call.context.reserve(2 * length)?;
    let mut text = Vec::with_capacity(length);
    parts.into_iter().try_for_each(|position| call.show(position, &mut text))?;
    reply(text)
}

fn character<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let text = call.text(THIS)?;
    reply(Scalar::Char(text[call.below(1, text.len(), IndexOutOfRange)?]))
}

fn substring<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let text = call.text(THIS)?;
    let rest = &text[call.below(1, text.len() + 1, ArgumentOutOfRange)?..];
    let length = match call.operands {
        [_, _, _] => call.below(2, rest.len() + 1, ArgumentOutOfRange)?,
        _ => rest.len(),
    };
    reply(rest[..length].to_vec())
}

fn search(text: &[u16], part: &[u16]) -> Option<usize> {
    let Some(first) = part.first() else { return Some(0) };
    text.windows(part.len()).position(|it| it[0] == *first && it == part)
}

fn replace<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let (mut rest, old, new) = (call.text(THIS)?, call.text(1)?, call.text(2)?);
    if old.is_empty() {
        return raise(Argument, "the text to replace is empty");
    }
    let mut text = Vec::new();
    while let Some(start) = search(rest, old) {
        call.context.reserve(2 * new.len())?;
        text.extend(rest[..start].iter().chain(new));
        rest = &rest[start + old.len()..];
    }
    text.extend(rest);
    reply(text)
}

/// .NET maps one code unit to one, so ß has no capital.
fn recase<I: ExactSizeIterator<Item = char>>(
    text: &[u16],
    ascii: impl Fn(&u8) -> u8,
    convert: fn(char) -> I,
) -> Vec<u16> {
    if text.iter().all(|unit| *unit < 0x80) {
        return text.iter().map(|unit| ascii(&(*unit as u8)).into()).collect();
    }
    let converted = |unit: u16| {
        let mut characters =
            Some(convert(char::from_u32(unit.into())?)).filter(|it| it.len() == 1)?;
        u16::try_from(characters.next()?).ok()
    };
    text.iter().map(|&unit| converted(unit).unwrap_or(unit)).collect()
}

fn trim(text: &[u16]) -> Vec<u16> {
    let is_kept = |unit: &u16| !char::from_u32((*unit).into()).is_some_and(char::is_whitespace);
    let bounds = text.iter().position(is_kept).zip(text.iter().rposition(is_kept));
    bounds.map_or(Vec::new(), |(first, last)| text[first..=last].to_vec())
}

fn pad_left<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let (text, width) = (call.text(THIS)?, call.size(1)?);
    call.context.reserve(2 * width)?;
    let padding = std::iter::repeat_n(b' '.into(), width.saturating_sub(text.len()));
    reply(padding.chain(text.iter().copied()).collect::<Vec<u16>>())
}

#[inline(always)]
fn buffer<'call, R: Runtime>(call: &'call mut Call<R>) -> Result<&'call mut Vec<u16>, Fault> {
    if let Object::Builder(text) = call.this_mut()? { Ok(text) } else { Err(mismatch()) }
}

fn append<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    // The text of these may need that of the builder itself.
    if let View::Cons(..) | View::Object(Object::Builder(_)) = call.view(1) {
        return insert(call, call.text(THIS)?.len(), 1);
    }
    let mut text = std::mem::take(buffer(call)?);
    let (before, shown) = (text.len(), call.show(1, &mut text));
    let added = text.len() - before;
    *buffer(call)? = text;
    shown.and_then(|()| call.grow(2 * added))?;
    call.this()
}

fn insert<R: Runtime>(call: &mut Call<R>, index: usize, position: usize) -> Answer<R> {
    let part = call.shown(position)?;
    call.grow(2 * part.len())?;
    buffer(call)?.splice(index..index, part);
    call.this()
}

fn set_length<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let length = call.size(1)?;
    call.grow(2 * length.saturating_sub(call.text(THIS)?.len()))?;
    buffer(call)?.resize(length, 0);
    nothing()
}

fn set_character<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    super::collections::stored(call, 2, Class::Char.into(), Argument)?;
    let (index, unit) = (call.below(1, call.text(THIS)?.len(), IndexOutOfRange)?, call.char(2)?);
    buffer(call)?[index] = unit;
    nothing()
}
