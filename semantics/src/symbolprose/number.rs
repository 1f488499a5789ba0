//! Numbers are leaves whose text reads as one. Reading and printing follow JavaScript.

use super::text::is_blank;

/// The number that a text spells, if it spells one. Blank text is 0.
pub fn read(text: &[u16]) -> Option<f64> {
    let text = String::from_utf16(text).ok()?;
    let text = text.trim_matches(is_blank);
    let unsigned = text.strip_prefix(['+', '-']).unwrap_or(text);
    match text.split_at_checked(2) {
        _ if text.is_empty() => Some(0.0),
        Some(("0x" | "0X", digits)) => read_bits(digits, 4),
        Some(("0o" | "0O", digits)) => read_bits(digits, 3),
        Some(("0b" | "0B", digits)) => read_bits(digits, 1),
        // Rust also reads `inf` and `nan`, in any case.
        _ if unsigned.starts_with(char::is_alphabetic) && unsigned != "Infinity" => None,
        _ => text.parse().ok(),
    }
}

/// Digits of `width` bits each, rounded once.
fn read_bits(digits: &str, width: u32) -> Option<f64> {
    let (mut leading, mut scale) = (0_u128, 1.0);
    for digit in digits.chars() {
        let digit = u128::from(digit.to_digit(1 << width)?);
        if leading >> 120 == 0 {
            leading = leading << width | digit;
        } else {
            // Digits this far down only decide a tie.
            leading |= u128::from(digit != 0);
            scale *= f64::from(1 << width);
        }
    }
    (!digits.is_empty()).then_some(leading as f64 * scale)
}

/// The shortest text that reads as this number.
pub fn print(number: f64) -> String {
    ryu_js::Buffer::new().format(number).to_owned()
}

/// The position that a text names for `nth`: decimal digits without a sign or leading zero.
pub fn read_position(text: &[u16]) -> Option<usize> {
    let text = String::from_utf16(text).ok()?;
    text.parse().ok().filter(|position: &usize| position.to_string() == text)
}
