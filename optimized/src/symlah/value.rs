//! The text in a slot, in a form that suits its use.

use std::borrow::Cow;
use std::fmt::Write;
use std::rc::Rc;

use conform_semantics::symlah::number::Number;

use super::names::{Names, Spelling};

/// A text. Only [`Value::Text`] is spelled out before something needs its characters.
///
/// Each variant holds one word that is no float, so that a value travels in two registers.
#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Empty,
    /// An integer's shortest spelling.
    Integer(i64),
    /// The bits of a number with a fraction, which its spelling gives back exactly.
    Real(u64),
    Hit(Hit),
    /// Any text but the empty one.
    Text(Rc<Spelled>),
}

#[derive(Debug)]
pub struct Spelled {
    text: Box<str>,
    number: Option<Number>,
}

/// `name[slot]`, with 32 bits for each.
#[derive(Clone, Copy, Debug)]
pub struct Hit(u64);

impl Hit {
    #[inline]
    pub fn new(name: Spelling, slot: usize) -> Option<Self> {
        Some(Self(u64::from(name.0) << 32 | u64::from(u32::try_from(slot).ok()?)))
    }

    pub fn name(self) -> Spelling {
        Spelling((self.0 >> 32) as u32)
    }

    pub fn slot(self) -> usize {
        self.0 as u32 as usize
    }
}

impl Value {
    pub const TRUE: Self = Self::Integer(1);

    pub fn new(text: impl AsRef<str> + Into<Box<str>>) -> Self {
        let bytes = text.as_ref().as_bytes();
        let number = match bytes.first() {
            None => return Self::Empty,
            Some(b'0'..=b'9' | b'+' | b'-') => Number::read(text.as_ref()),
            Some(_) => None,
        };
        match (number, bytes) {
            (Some(Number::Integer(it)), [b'0'] | [b'1'..=b'9', ..] | [b'-', b'1'..=b'9', ..]) => {
                Self::Integer(it)
            }
            _ => Self::Text(Rc::new(Spelled { text: text.into(), number })),
        }
    }

    #[inline]
    pub fn hit(name: Spelling, slot: usize, names: &Names) -> Self {
        let spelled = || Self::new(format!("{}[{slot}]", names.name(name)));
        Hit::new(name, slot).map_or_else(spelled, Self::Hit)
    }

    #[inline]
    pub fn truth(holds: bool) -> Self {
        if holds { Self::TRUE } else { Self::Empty }
    }

    #[inline]
    pub fn count(count: usize) -> Self {
        Self::Integer(count as i64)
    }

    #[inline]
    pub fn is_true(&self) -> bool {
        !matches!(self, Self::Empty)
    }

    #[inline]
    pub fn number(&self) -> Option<Number> {
        match self {
            Self::Integer(integer) => Some(Number::Integer(*integer)),
            Self::Real(bits) => Some(Number::Real(f64::from_bits(*bits))),
            Self::Text(spelled) => spelled.number,
            Self::Empty | Self::Hit(..) => None,
        }
    }

    /// The length of the text if it is spelled out. Any other is short.
    pub fn bytes(&self) -> usize {
        if let Self::Text(spelled) = self { spelled.text.len() } else { 0 }
    }

    pub fn text(&self, names: &Names) -> Cow<'_, str> {
        if let Self::Text(spelled) = self {
            return Cow::Borrowed(&spelled.text);
        }
        let mut text = String::new();
        self.write(&mut text, names);
        Cow::Owned(text)
    }

    pub fn write(&self, output: &mut String, names: &Names) {
        let mut digits = itoa::Buffer::new();
        match self {
            Self::Empty => {}
            Self::Integer(integer) => output.push_str(digits.format(*integer)),
            Self::Real(bits) => _ = write!(output, "{}", Number::Real(f64::from_bits(*bits))),
            Self::Hit(hit) => {
                output.extend([
                    names.name(hit.name()).spelling(),
                    "[",
                    digits.format(hit.slot()),
                    "]",
                ]);
            }
            Self::Text(spelled) => output.push_str(&spelled.text),
        }
    }
}

/// A result is the text that the number is written as, so a double keeps only 15 digits.
impl From<Number> for Value {
    #[inline]
    fn from(number: Number) -> Self {
        match number {
            Number::Integer(integer) => Self::Integer(integer),
            Number::Real(real) => match fifteen_digits(real) {
                Some(rounded) if rounded == rounded as i64 as f64 => Self::Integer(rounded as i64),
                Some(rounded) => Self::Real(rounded.to_bits()),
                None => Self::new(number.to_string()),
            },
        }
    }
}

/// The double that is read from the first 15 digits of `real`, where doubles alone can tell.
fn fifteen_digits(real: f64) -> Option<f64> {
    // Each is exact, and so is any 15-digit integer. Their quotient is then rounded only once.
    const POWERS: [f64; 22] = [
        1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
        1e17, 1e18, 1e19, 1e20, 1e21, 1e22,
    ];
    if real == 0.0 {
        return Some(0.0);
    }
    let power = POWERS.get(POWERS.partition_point(|power| real.abs() * power <= 1e14))?;
    let scaled = real.abs() * power;
    let (whole, fraction) = (scaled as i64 as f64, scaled - scaled as i64 as f64);
    // The product's error is less than its distance from a half, unless it is one.
    let digits = whole + f64::from(fraction > 0.5);
    (scaled < 1e15 && fraction != 0.5).then(|| (digits / power).copysign(real))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_result_is_the_number_that_its_spelling_stands_for() {
        let names = Names::default();
        let edges = [1.0, 9.999_999_999_999_995, 1.000_000_000_000_005, 2.5, 1.0 / 3.0];
        let ordinary = (1..4_000).map(|step| f64::from(step).sqrt() * f64::from(step % 7 - 3));
        for mantissa in edges.into_iter().chain(ordinary) {
            for real in (-12..18).map(|exponent| mantissa * 10_f64.powi(exponent)) {
                for number in [real.next_down(), real, real.next_up()].map(Number::Real) {
                    let (value, spelling) = (Value::from(number), number.to_string());
                    assert_eq!(value.text(&names), spelling);
                    assert_eq!(value.number(), Number::read(&spelling), "{spelling}");
                }
            }
        }
    }
}
