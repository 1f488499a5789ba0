//! How numbers are written.

/// The shortest digits that read as this float, always with a point and never with an exponent.
pub fn print(number: f64) -> String {
    let digits = number.to_string();
    if digits.contains('.') { digits } else { digits + ".0" }
}
