//! Generated symbolprose programs on both engines.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::generated("symbolprose", bytes));
