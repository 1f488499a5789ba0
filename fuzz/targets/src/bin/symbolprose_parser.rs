//! Any bytes as a symbolprose program.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::raw("symbolprose", bytes));
