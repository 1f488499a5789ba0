//! End-to-end tests of the `conform` command. They are one binary, which links faster than many.

mod support;

mod suite;
