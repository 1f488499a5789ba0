//! Any bytes as a case file.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| conform_fuzz_targets::case_file(bytes));
