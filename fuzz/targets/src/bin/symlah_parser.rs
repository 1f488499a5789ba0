//! Any bytes as a symlah program.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::raw("symlah", bytes));
