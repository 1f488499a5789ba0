//! Any bytes as a cal program.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::raw("cal", bytes));
