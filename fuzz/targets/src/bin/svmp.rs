//! Any bytes as what a client sends.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::svmp(bytes));
