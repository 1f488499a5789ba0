//! Which texts are numbers, and how numbers are written.

/// The number that a text stands for.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Number {
    /// Digits without fraction or exponent that fit in 64 bits, or an exact result of such.
    Integer(i64),
    /// Any other number. It is infinite if the text is too large for a double.
    Real(f64),
}

impl Number {
    /// Reads an optional sign, digits, an optional fraction and an optional exponent.
    pub fn read(text: &str) -> Option<Self> {
        if let Ok(integer) = text.parse() {
            return Some(Self::Integer(integer));
        }
        let mut rest = after_digits(unsigned(text))?;
        if let Some(fraction) = rest.strip_prefix('.') {
            rest = after_digits(fraction)?;
        }
        if let Some(exponent) = rest.strip_prefix(['e', 'E']) {
            rest = after_digits(unsigned(exponent))?;
        }
        rest.is_empty().then(|| text.parse().ok().map(Self::Real))?
    }

    /// The nearest double.
    pub fn real(self) -> f64 {
        match self {
            Self::Integer(integer) => integer as f64,
            Self::Real(real) => real,
        }
    }

    /// The number without its fraction, if that fits in 64 bits.
    pub fn truncated(self) -> Option<i64> {
        match self {
            Self::Integer(integer) => Some(integer),
            Self::Real(real) => (real.abs() < i64::MAX as f64).then_some(real as i64),
        }
    }
}

fn unsigned(text: &str) -> &str {
    text.strip_prefix(['+', '-']).unwrap_or(text)
}

fn after_digits(text: &str) -> Option<&str> {
    let rest = text.trim_start_matches(|it: char| it.is_ascii_digit());
    (rest.len() < text.len()).then_some(rest)
}

/// Integers in full, and doubles as C's `%.15g` has them, with no negative zero.
impl std::fmt::Display for Number {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let real = match *self {
            Self::Integer(integer) => return integer.fmt(formatter),
            Self::Real(real) => real + 0.0,
        };
        let scientific = format!("{real:.14e}");
        let (mantissa, exponent) = scientific.split_once('e').unwrap_or((&scientific, "0"));
        match exponent.parse::<i32>().unwrap_or_default() {
            exponent @ -4..15 => {
                let decimals = (14 - exponent) as usize;
                formatter.write_str(without_zeros(&format!("{real:.decimals$}")))
            }
            exponent => write!(formatter, "{}e{exponent:+03}", without_zeros(mantissa)),
        }
    }
}

fn without_zeros(digits: &str) -> &str {
    if digits.contains('.') { digits.trim_end_matches('0').trim_end_matches('.') } else { digits }
}
