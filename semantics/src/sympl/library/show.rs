//! Values as Console.Write and ToString give them.

use super::call::raise;
use super::{Class, Date, Fault, Object, Runtime, Scalar, View, type_of, utf16};
use crate::kernel::{Context, Limit};
use crate::sympl::questions::{DoubleDigits, NilInList};

/// What is left to print of a list.
enum Pending<V> {
    Element(V, Trail),
    Tail(V, Trail),
    Close,
}

/// Brent's test for a cycle, along the path from the whole list to one cell.
#[derive(Clone, Copy, Default)]
struct Trail {
    landmark: Option<usize>,
    length: usize,
}

impl Trail {
    fn through(self, cell: usize) -> Result<Self, Limit> {
        if self.landmark == Some(cell) {
            return Err(Limit::Other("a list that contains itself has no end to print"));
        }
        let length = self.length + 1;
        Ok(Self {
            landmark: if length.is_power_of_two() { Some(cell) } else { self.landmark },
            length,
        })
    }
}

/// The text of a value.
pub fn show<R: Runtime>(
    runtime: &R,
    value: R::Value,
    context: &mut Context,
) -> Result<Vec<u16>, Fault> {
    let mut text = Vec::new();
    append(runtime, value, &mut text, context).map(|()| text)
}

/// Adds the text of a value to `text`.
#[inline]
pub(super) fn append<R: Runtime>(
    runtime: &R,
    value: R::Value,
    text: &mut Vec<u16>,
    context: &mut Context,
) -> Result<(), Fault> {
    match runtime.view(value) {
        View::Object(Object::String(part) | Object::Builder(part)) => text.extend_from_slice(part),
        View::Scalar(Scalar::Char(unit)) => text.push(unit),
        View::Scalar(Scalar::Integer(integer)) => {
            text.extend(itoa::Buffer::new().format(integer).bytes().map(u16::from));
        }
        View::Cons(..) => append_list(runtime, value, text, context)?,
        _ => text.extend(atom(runtime, value, context)),
    }
    Ok(())
}

fn append_list<R: Runtime>(
    runtime: &R,
    list: R::Value,
    text: &mut Vec<u16>,
    context: &mut Context,
) -> Result<(), Fault> {
    let mut pending = vec![Pending::Element(list, Trail::default())];
    while let Some(next) = pending.pop() {
        context.reserve(0)?;
        let (Pending::Element(value, trail) | Pending::Tail(value, trail)) = next else {
            text.push(b')'.into());
            continue;
        };
        match (runtime.view(value), matches!(next, Pending::Tail(..))) {
            (View::Cons(first, rest), is_tail) => {
                let trail = trail.through(runtime.identity(value))?;
                text.push(if is_tail { b' ' } else { b'(' }.into());
                pending.extend([Pending::Tail(rest, trail), Pending::Element(first, trail)]);
            }
            (View::Scalar(Scalar::Nil), true) => pending.push(Pending::Close),
            (View::Scalar(Scalar::Nil), false) => text.extend(nil_element(context)?.encode_utf16()),
            (_, true) => {
                text.extend(" . ".encode_utf16());
                pending.extend([Pending::Close, Pending::Element(value, trail)]);
            }
            (_, false) => append(runtime, value, text, context)?,
        }
    }
    Ok(())
}

fn nil_element(context: &mut Context) -> Result<&'static str, Fault> {
    match context.ask() {
        NilInList::Word => Ok("nil"),
        NilInList::Empty => Ok(""),
        NilInList::Fail => raise(Class::NullReference, "a list that holds nil cannot be printed"),
    }
}

fn atom<R: Runtime>(runtime: &R, value: R::Value, context: &mut Context) -> Vec<u16> {
    if let View::Scalar(Scalar::Double(number)) = runtime.view(value) {
        let shortest = double(number, DoubleDigits::Shortest);
        if shortest != double(number, DoubleDigits::Fifteen)
            && context.ask::<DoubleDigits>() == DoubleDigits::Shortest
        {
            return utf16(&shortest);
        }
    }
    show_atom(runtime, value)
}

/// The text of a value that is no cell, under the default readings.
pub fn show_atom<R: Runtime>(runtime: &R, value: R::Value) -> Vec<u16> {
    let interned = runtime.interned();
    match runtime.view(value) {
        View::Scalar(Scalar::Boolean(truth)) => utf16(if truth { "True" } else { "False" }),
        View::Scalar(Scalar::Integer(integer)) => utf16(&integer.to_string()),
        View::Scalar(Scalar::Double(number)) => utf16(&double(number, DoubleDigits::Fifteen)),
        View::Scalar(Scalar::Char(unit)) => vec![unit],
        View::Scalar(Scalar::Symbol(symbol)) => utf16(interned.symbols.name(symbol)),
        View::Scalar(Scalar::TypeName(named) | Scalar::Type(named)) => {
            utf16(&interned.types.full_name(named))
        }
        View::Object(Object::String(text) | Object::Builder(text)) => text.clone(),
        View::Object(Object::Date(Date { year, month, day })) => {
            utf16(&format!("{month:02}/{day:02}/{year:04} 00:00:00"))
        }
        View::Object(Object::Exception(class, message)) if !message.is_empty() => {
            [&utf16(&format!("{}.{}: ", class.namespace(), class.name())), &message[..]].concat()
        }
        _ => {
            type_of(runtime, value).map_or(Vec::new(), |own| utf16(&interned.types.full_name(own)))
        }
    }
}

/// The general format of .NET: plain from 0.0001 up to 15 digits, and otherwise with an exponent.
fn double(number: f64, digits: DoubleDigits) -> String {
    let sign = if number < 0.0 { "-" } else { "" };
    let scientific = match digits {
        DoubleDigits::Fifteen => format!("{:.14e}", number.abs()),
        DoubleDigits::Shortest => format!("{:e}", number.abs()),
    };
    let Some((mantissa, exponent)) = scientific.split_once('e') else {
        return if number.is_nan() { "NaN".to_owned() } else { format!("{sign}Infinity") };
    };
    let digits = mantissa.replace('.', "");
    let exponent: i32 = exponent.parse().unwrap_or_default();
    let (digits, whole, suffix) = match exponent {
        0..15 => (format!("{digits:0<15}"), exponent as usize + 1, String::new()),
        -4..0 => ("0".repeat(-exponent as usize) + &digits, 1, String::new()),
        _ => (digits, 1, format!("E{exponent:+03}")),
    };
    let (whole, fraction) = (&digits[..whole], digits[whole..].trim_end_matches('0'));
    format!("{sign}{whole}{}{fraction}{suffix}", if fraction.is_empty() { "" } else { "." })
}
