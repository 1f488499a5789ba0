//! Object, Type, Console, the numbers, DateTime and the exceptions.
//!
//! A table named for a class holds its constructors and static members, and one named `of_…` the
//! members of its instances.

use super::Access::{Get, Invoke, New};
use super::call::{Answer, Call, Reply, THIS, mismatch, nothing, raise, reply};
use super::member::{ANY, CHAR, DOUBLE, INTEGER, Parameter, STRING, Table, row};
use super::types::Recipe;
use super::{Class, Date, Object, Runtime, Scalar, Type, View, type_of, utf16};

pub fn object<R: Runtime>() -> Table<R> {
    const { &[row(New, "", &[], |_| reply(Object::Plain))] }
}

pub fn of_object<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "ToString", &[], |call| reply(call.shown(THIS)?)),
            row(Invoke, "GetType", &[], |call| {
                reply(Scalar::Type(
                    type_of(call.runtime, call.operands[THIS]).ok_or_else(mismatch)?,
                ))
            }),
        ]
    }
}

pub fn of_symbol<R: Runtime>() -> Table<R> {
    const { &[row(Get, "Name", &[], |call| reply(call.shown(THIS)?))] }
}

pub fn of_type<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Get, "Name", &[], name_of_type),
            row(Invoke, "MakeGenericType", &[Parameter::ArrayOf(Class::Type)], make_generic_type),
        ]
    }
}

fn name_of_type<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    reply(call.runtime.interned().types.name(call.named_type(THIS)?).as_str())
}

fn make_generic_type<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let arguments = call.items(1)?.iter().map(|item| match call.runtime.view(*item) {
        View::Scalar(Scalar::Type(argument)) => Ok(argument),
        _ => raise(Class::ArgumentNull, "a type argument is nil"),
    });
    let recipe = match (call.named_type(THIS)?, &arguments.collect::<Result<Vec<_>, _>>()?[..]) {
        (Type::Class(Class::List), &[element]) => Recipe::List { element },
        (Type::Class(Class::Dictionary), &[key, element]) => Recipe::Dictionary { key, element },
        (Type::Class(class @ (Class::List | Class::Dictionary)), given) => {
            let message = format!("{} cannot take {} type arguments", class.name(), given.len());
            return raise(Class::Argument, message);
        }
        _ => return raise(Class::InvalidOperation, "this type has no type parameters"),
    };
    reply(Scalar::Type(call.runtime.interned_mut().types.build(recipe, call.context)?))
}

pub fn console<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "Write", &[ANY], |call| write(call, "")),
            row(Invoke, "WriteLine", &[ANY], |call| write(call, "\n")),
            row(Invoke, "WriteLine", &[], |call| write(call, "\n")),
        ]
    }
}

fn write<R: Runtime>(call: &mut Call<R>, ending: &str) -> Answer<R> {
    let text = if call.operands.len() > 1 { call.shown(1)? } else { Vec::new() };
    call.context.print(&(String::from_utf16_lossy(&text) + ending))?;
    nothing()
}

pub fn int32<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Get, "MaxValue", &[], |_| reply(i32::MAX)),
            row(Get, "MinValue", &[], |_| reply(i32::MIN)),
            row(Invoke, "Parse", &[STRING], parse),
        ]
    }
}

fn parse<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let text = String::from_utf16_lossy(call.text(1)?);
    let number = text.trim_matches(|it| matches!(it, '\t'..='\r' | ' '));
    let digits = number.strip_prefix(['+', '-']).unwrap_or(number);
    if digits.is_empty() || !digits.bytes().all(|it| it.is_ascii_digit()) {
        return raise(Class::Format, format!("\"{text:.40}\" is not an integer"));
    }
    in_range::<R, i32>(number.parse().ok())
}

fn in_range<R: Runtime, T: Into<Reply<R::Value>>>(result: Option<T>) -> Answer<R> {
    result.map_or_else(|| raise(Class::Overflow, "the result does not fit its type"), reply)
}

pub fn math<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "Abs", &[INTEGER], |call| in_range::<R, _>(call.integer(1)?.checked_abs())),
            row(Invoke, "Min", &[INTEGER; 2], |call| reply(call.integer(1)?.min(call.integer(2)?))),
            row(Invoke, "Max", &[INTEGER; 2], |call| reply(call.integer(1)?.max(call.integer(2)?))),
            row(Invoke, "Sqrt", &[DOUBLE], |call| reply(call.double(1)?.sqrt())),
        ]
    }
}

pub fn convert<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Invoke, "ToInt32", &[CHAR], |call| reply(i32::from(call.char(1)?))),
            row(Invoke, "ToInt32", &[DOUBLE], |call| {
                let rounded = call.double(1)?.round_ties_even();
                let fits = (f64::from(i32::MIN)..=f64::from(i32::MAX)).contains(&rounded);
                in_range::<R, _>(fits.then_some(rounded as i32))
            }),
            row(Invoke, "ToChar", &[INTEGER], |call| {
                in_range::<R, _>(u16::try_from(call.integer(1)?).ok().map(Scalar::Char))
            }),
            row(Invoke, "ToDouble", &[INTEGER], |call| reply(f64::from(call.integer(1)?))),
        ]
    }
}

pub fn date_time<R: Runtime>() -> Table<R> {
    const {
        &[
            row(Get, "MinValue", &[], |_| reply(Object::Date(Date::FIRST))),
            row(New, "", &[INTEGER; 3], new_date),
        ]
    }
}

fn new_date<R: Runtime>(call: &mut Call<R>) -> Answer<R> {
    let date = Date { year: call.integer(1)?, month: call.integer(2)?, day: call.integer(3)? };
    if !date.exists() {
        return raise(Class::ArgumentOutOfRange, "there is no such year, month and day");
    }
    reply(Object::Date(date))
}

pub fn exception<R: Runtime>() -> Table<R> {
    const {
        &[
            row(New, "", &[], |call| new_exception(call, None)),
            row(New, "", &[STRING], |call| new_exception(call, Some(call.text(1)?.to_vec()))),
        ]
    }
}

fn new_exception<R: Runtime>(call: &Call<R>, message: Option<Vec<u16>>) -> Answer<R> {
    let Type::Class(class) = call.named_type(THIS)? else { return Err(mismatch()) };
    let standard = || utf16(&format!("a {} was thrown", class.name()));
    reply(Object::Exception(class, message.unwrap_or_else(standard)))
}

pub fn of_exception<R: Runtime>() -> Table<R> {
    const {
        &[row(Get, "Message", &[], |call| match call.view(THIS) {
            View::Object(Object::Exception(_, message)) => reply(message.clone()),
            _ => Err(mismatch()),
        })]
    }
}
