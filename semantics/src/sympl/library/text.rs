//! String and StringBuilder. Every search compares code units.

use super::Access::{Get, Index, Invoke, New, Set, SetIndex};
use super::Class::{Argument, ArgumentOutOfRange, IndexOutOfRange};
use super::call::{Answer, Call, THIS, mismatch, nothing, raise, reply};
use super::member::{ANY, INTEGER, STRING, Table, row};
use super::{Class, Fault, Object, Runtime, Scalar};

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
            row(Invoke, "ToUpper", &[], |call| reply(recase(call.text(THIS)?, char::to_uppercase))),
            row(Invoke, "ToLower", &[], |call| reply(recase(call.text(THIS)?, char::to_lowercase))),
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
            row(Invoke, "Append", &[ANY], |call| insert(call, call.text(THIS)?.len(), 1)),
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
    let mut text = Vec::new();
    for position in 1..call.operands.len() {
        let part = call.shown(position)?;
        call.context.reserve(2 * part.len())?;
        text.reserve_exact(part.len());
        text.extend(part);
    }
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
    if part.is_empty() { Some(0) } else { text.windows(part.len()).position(|it| it == part) }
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
fn recase<I: ExactSizeIterator<Item = char>>(text: &[u16], convert: fn(char) -> I) -> Vec<u16> {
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

fn buffer<'call, R: Runtime>(call: &'call mut Call<R>) -> Result<&'call mut Vec<u16>, Fault> {
    if let Object::Builder(text) = call.this_mut()? { Ok(text) } else { Err(mismatch()) }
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
