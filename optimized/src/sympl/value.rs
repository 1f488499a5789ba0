//! Values in one word.

use conform_semantics::sympl::library::{Class, Scalar, Scope, Symbol, Type};

/// A tag in the high half and a payload in the low half, or a double.
///
/// The tag of integers is zero, so one test checks two of them and a result needs no tagging. A
/// double is its bits plus an offset that lifts it above every tag.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Value(u64);

/// The tags. Those from `CONS` to `OBJECT` have an address in the heap as their payload.
pub mod tag {
    pub const INTEGER: u32 = 0;
    pub const NIL: u32 = 1;
    pub const BOOLEAN: u32 = 2;
    pub const CHAR: u32 = 3;
    pub const SYMBOL: u32 = 4;
    pub const SCOPE: u32 = 5;
    pub const TYPE_NAME: u32 = 6;
    pub const TYPE: u32 = 7;
    pub const CONS: u32 = 8;
    pub const CLOSURE: u32 = 9;
    pub const STRING: u32 = 10;
    pub const OBJECT: u32 = 11;
    pub const UNBOUND: u32 = 12;
    /// This and all above.
    pub const DOUBLE: u32 = 1 << 16;
}

const DOUBLE_OFFSET: u64 = (tag::DOUBLE as u64) << 32;

impl Value {
    /// It lies just below false, so one comparison finds both.
    pub const NIL: Self = Self::new(tag::NIL, u32::MAX);
    /// What a global holds until it is set. No program sees it.
    pub const UNBOUND: Self = Self::new(tag::UNBOUND, 0);

    #[inline(always)]
    pub const fn new(tag: u32, payload: u32) -> Self {
        Self((tag as u64) << 32 | payload as u64)
    }

    #[inline(always)]
    pub const fn integer(integer: i32) -> Self {
        Self::new(tag::INTEGER, integer as u32)
    }

    pub const fn boolean(truth: bool) -> Self {
        Self::new(tag::BOOLEAN, truth as u32)
    }

    /// Only NaNs with a payload, which nothing here makes, would overflow the offset.
    #[inline(always)]
    pub const fn double(double: f64) -> Self {
        Self(double.to_bits() + DOUBLE_OFFSET)
    }

    #[inline(always)]
    pub const fn tag(self) -> u32 {
        (self.0 >> 32) as u32
    }

    #[inline(always)]
    pub const fn payload(self) -> u32 {
        self.0 as u32
    }

    /// The payload, if the tag is this one.
    #[inline(always)]
    pub fn tagged(self, tag: u32) -> Option<usize> {
        (self.tag() == tag).then_some(self.payload() as usize)
    }

    #[inline(always)]
    pub fn is_true(self) -> bool {
        self.0.wrapping_sub(Self::NIL.0) > 1
    }

    #[inline(always)]
    pub fn integers(self, other: Self) -> Option<(i32, i32)> {
        ((self.0 | other.0) >> 32 == 0).then_some((self.0 as i32, other.0 as i32))
    }

    #[inline(always)]
    pub fn as_double(self) -> Option<f64> {
        self.0.checked_sub(DOUBLE_OFFSET).map(f64::from_bits)
    }

    #[inline(always)]
    pub fn doubles(self, other: Self) -> Option<(f64, f64)> {
        self.as_double().zip(other.as_double())
    }

    /// The value as the library knows it, unless it lies in the heap.
    #[inline(always)]
    pub fn as_scalar(self) -> Option<Scalar> {
        let payload = self.payload();
        Some(match self.tag() {
            tag::INTEGER => Scalar::Integer(payload as i32),
            tag::NIL => Scalar::Nil,
            tag::BOOLEAN => Scalar::Boolean(payload != 0),
            tag::CHAR => Scalar::Char(payload as u16),
            tag::SYMBOL => Scalar::Symbol(Symbol(payload)),
            tag::SCOPE => Scalar::Scope(Scope(payload)),
            tag::TYPE_NAME => Scalar::TypeName(unpack(payload)),
            tag::TYPE => Scalar::Type(unpack(payload)),
            _ => Scalar::Double(self.as_double()?),
        })
    }

    /// The type that `new` and `catch` take this for.
    pub fn as_type(self) -> Option<Type> {
        matches!(self.tag(), tag::TYPE_NAME | tag::TYPE).then(|| unpack(self.payload()))
    }
}

impl From<Scalar> for Value {
    #[inline(always)]
    fn from(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Nil => Self::NIL,
            Scalar::Boolean(truth) => Self::boolean(truth),
            Scalar::Integer(integer) => Self::integer(integer),
            Scalar::Double(double) => Self::double(double),
            Scalar::Char(unit) => Self::new(tag::CHAR, unit.into()),
            Scalar::Symbol(symbol) => Self::new(tag::SYMBOL, symbol.0),
            Scalar::Scope(scope) => Self::new(tag::SCOPE, scope.0),
            Scalar::TypeName(named) => Self::new(tag::TYPE_NAME, pack(named)),
            Scalar::Type(named) => Self::new(tag::TYPE, pack(named)),
        }
    }
}

/// A type as a payload.
pub fn pack(named: Type) -> u32 {
    match named {
        Type::Class(class) => (class as u32) << 2,
        Type::Function(arity) => arity << 2 | 1,
        Type::Built(number) => number << 2 | 2,
    }
}

#[inline]
fn unpack(payload: u32) -> Type {
    match (payload & 3, payload >> 2) {
        (0, class) => Type::Class(Class::ALL[class as usize]),
        (1, arity) => Type::Function(arity),
        (_, number) => Type::Built(number),
    }
}

/// The first word of a closure, before its captures.
#[derive(Clone, Copy)]
pub struct Header {
    pub arity: u32,
    /// The first instruction.
    pub entry: u32,
}

impl Header {
    pub fn word(self) -> Value {
        Value::new(self.arity, self.entry)
    }

    #[inline(always)]
    pub fn of(word: Value) -> Self {
        Self { arity: word.tag(), entry: word.payload() }
    }
}

/// The way back to a caller. On the stack it looks like a double, so the collector skips it.
#[derive(Clone, Copy)]
pub struct Link {
    /// The register of the caller where the callee's frame starts.
    pub window: u32,
    /// The instruction after the call.
    pub resume: u32,
}

impl Link {
    /// The window is stored negated, which sets the top bits and is what a return adds.
    #[inline(always)]
    pub fn word(self) -> Value {
        Value::new(self.window.wrapping_neg(), self.resume)
    }

    #[inline(always)]
    pub fn of(word: Value) -> Self {
        Self { window: word.tag().wrapping_neg(), resume: word.payload() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn scalars_keep_their_meaning_and_their_truth() {
        let doubles = [0.0, -0.0, f64::MIN_POSITIVE / 2.0, f64::MIN, f64::NEG_INFINITY];
        let types = [Class::TypeName.into(), Type::Function(1 << 23), Type::Built(7)];
        let scalars = [0, -1, i32::MIN].map(Scalar::Integer).into_iter();
        let scalars = scalars.chain(doubles.map(Scalar::Double)).chain(types.map(Scalar::Type));
        for scalar in scalars.chain([Scalar::Boolean(true), Scalar::Char(0)]) {
            assert_eq!(Value::from(scalar).as_scalar(), Some(scalar));
            assert!(Value::from(scalar).is_true(), "{scalar:?}");
        }
        assert!(!Value::NIL.is_true() && !Value::boolean(false).is_true());
        assert!(Value::double(-f64::NAN).as_double().is_some_and(f64::is_nan));
    }
}
