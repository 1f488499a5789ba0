//! What the body of a member works with.

use super::show::append;
use super::{Class, Fault, Object, Runtime, Scalar, Type, View, show, utf16};
use crate::kernel::{Context, Stop};

/// The position of the receiver among the operands. The arguments count from 1.
pub const THIS: usize = 0;

/// One use of a member, whose operands have the types that its row lists.
pub struct Call<'run, 'host, R: Runtime> {
    pub runtime: &'run mut R,
    pub context: &'run mut Context<'host>,
    pub operands: &'run [R::Value],
}

/// The result of a member, before the engine makes a value of it.
pub enum Reply<V> {
    Scalar(Scalar),
    Object(Object<V>),
    Value(V),
}

pub type Answer<R> = Result<Reply<<R as Runtime>::Value>, Fault>;

pub fn reply<V>(result: impl Into<Reply<V>>) -> Result<Reply<V>, Fault> {
    Ok(result.into())
}

#[cold]
pub fn raise<T>(class: Class, message: impl Into<String>) -> Result<T, Fault> {
    Err(Fault::Raise(class, message.into()))
}

macro_rules! replies {
    ($($from:ty => $convert:expr,)+) => {$(
        impl<V> From<$from> for Reply<V> {
            fn from(result: $from) -> Self {
                $convert(result)
            }
        }
    )+};
}

replies! {
    Scalar => Self::Scalar,
    Object<V> => Self::Object,
    bool => |it| Self::Scalar(Scalar::Boolean(it)),
    i32 => |it| Self::Scalar(Scalar::Integer(it)),
    usize => |it| Self::Scalar(Scalar::Integer(it as i32)),
    Option<usize> => |found: Option<usize>| found.map_or(-1, |index| index as i32).into(),
    f64 => |it| Self::Scalar(Scalar::Double(it)),
    Vec<u16> => |it| Self::Object(Object::String(it)),
    &str => |it| Self::Object(Object::String(utf16(it))),
}

pub const fn nothing<V>() -> Result<Reply<V>, Fault> {
    Ok(Reply::Scalar(Scalar::Nil))
}

/// A row's body took an operand for something that its parameters do not promise.
#[cold]
pub fn mismatch() -> Fault {
    Stop::stuck("a member of the library got an operand of the wrong type").into()
}

impl<R: Runtime> Call<'_, '_, R> {
    #[inline(always)]
    pub fn view(&self, position: usize) -> View<'_, R::Value> {
        self.runtime.view(self.operands[position])
    }

    pub fn this(&self) -> Answer<R> {
        Ok(Reply::Value(self.operands[THIS]))
    }

    #[inline(always)]
    pub fn this_mut(&mut self) -> Result<&mut Object<R::Value>, Fault> {
        self.runtime.object_mut(self.operands[THIS]).ok_or_else(mismatch)
    }

    /// The fault for an operand that is not as wanted. One reading lets nil get this far.
    #[cold]
    fn unusable(&self, position: usize) -> Fault {
        match self.view(position) {
            View::Scalar(Scalar::Nil) => {
                Fault::Raise(Class::ArgumentNull, "the argument is nil".into())
            }
            _ => mismatch(),
        }
    }

    #[inline(always)]
    pub fn integer(&self, position: usize) -> Result<i32, Fault> {
        match self.view(position) {
            View::Scalar(Scalar::Integer(integer)) => Ok(integer),
            _ => Err(self.unusable(position)),
        }
    }

    pub fn double(&self, position: usize) -> Result<f64, Fault> {
        match self.view(position) {
            View::Scalar(Scalar::Double(double)) => Ok(double),
            _ => Err(self.unusable(position)),
        }
    }

    #[inline(always)]
    pub fn char(&self, position: usize) -> Result<u16, Fault> {
        match self.view(position) {
            View::Scalar(Scalar::Char(unit)) => Ok(unit),
            _ => Err(self.unusable(position)),
        }
    }

    pub fn named_type(&self, position: usize) -> Result<Type, Fault> {
        match self.view(position) {
            View::Scalar(Scalar::TypeName(named) | Scalar::Type(named)) => Ok(named),
            _ => Err(self.unusable(position)),
        }
    }

    /// The characters of a String or StringBuilder.
    #[inline(always)]
    pub fn text(&self, position: usize) -> Result<&[u16], Fault> {
        match self.view(position) {
            View::Object(Object::String(text) | Object::Builder(text)) => Ok(text),
            _ => Err(self.unusable(position)),
        }
    }

    /// The elements of an array or List.
    #[inline(always)]
    pub fn items(&self, position: usize) -> Result<&[R::Value], Fault> {
        match self.view(position) {
            View::Object(Object::Array { items, .. } | Object::List { items, .. }) => Ok(items),
            _ => Err(self.unusable(position)),
        }
    }

    /// An operand as it prints.
    pub fn shown(&mut self, position: usize) -> Result<Vec<u16>, Fault> {
        show(self.runtime, self.operands[position], self.context)
    }

    /// Appends an operand as it prints.
    #[inline(always)]
    pub fn show(&mut self, position: usize, text: &mut Vec<u16>) -> Result<(), Fault> {
        append(self.runtime, self.operands[position], text, self.context)
    }

    /// An integer operand that must lie in `0..end`.
    #[inline(always)]
    pub fn below(&self, position: usize, end: usize, otherwise: Class) -> Result<usize, Fault> {
        let integer = self.integer(position)?;
        let index = usize::try_from(integer).ok().filter(|index| *index < end);
        index.ok_or_else(|| out_of_range(integer, end, otherwise))
    }

    /// An integer operand that must not be negative.
    pub fn size(&self, position: usize) -> Result<usize, Fault> {
        size(self.integer(position)?)
    }

    /// Accounts for an object that is about to grow.
    #[inline(always)]
    pub fn grow(&mut self, bytes: usize) -> Result<(), Fault> {
        self.runtime.grew(bytes);
        Ok(self.context.reserve(bytes)?)
    }
}

pub fn size(integer: i32) -> Result<usize, Fault> {
    usize::try_from(integer)
        .or_else(|_| raise(Class::ArgumentOutOfRange, format!("the length {integer} is negative")))
}

#[cold]
fn out_of_range(integer: i32, end: usize, class: Class) -> Fault {
    let message = match end.checked_sub(1) {
        Some(last) => format!("{integer} is outside the range 0 to {last}"),
        None => format!("{integer} is out of range: there is no element"),
    };
    Fault::Raise(class, message)
}
