//! End-to-end tests of the `conform` command. They are one binary, which links faster than many.

mod support;

mod adapters;
mod allium;
mod cal;
mod case_files;
mod check;
mod doc;
mod everyday;
mod exec;
mod fuzz;
mod optimize;
mod originals;
mod properties;
mod prove;
mod readings;
mod repl;
mod runner;
mod server;
#[cfg(feature = "z3")]
mod soundness;
mod store;
mod suite;
mod symbolprose;
mod symlah;
mod symlah_patterns;
mod sympl;
