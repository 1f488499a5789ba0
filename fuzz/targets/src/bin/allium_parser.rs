//! Any bytes as an allium program.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::raw("allium", bytes));
