//! Defines `pow`, which the progress bars call and which is all that the binary would take from the
//! system's libm. Every run is then spared that library, and a twentieth of its resident size.

#![allow(unsafe_code)]

// SAFETY: this is the type and the meaning that `pow` has in C.
#[unsafe(no_mangle)]
extern "C" fn pow(base: f64, exponent: f64) -> f64 {
    libm::pow(base, exponent)
}
