//! The conformance kit and its command line.
//!
//! [`main`] is the whole `conform` command over a [`Registry`] of languages, so a program that
//! registers a language of its own gets every tool for it.

mod built_in;
mod campaign;
mod commands;
mod diagnostic;
mod document;
pub mod equivalence;
mod files;
mod interrupt;
mod line_reader;
mod pages;
mod registry;
mod report;
pub mod runner;
pub mod solver;
pub mod suite;
mod terminal;

pub use commands::main;
pub use conform_reference::memory::Metered;
pub use document::check_document;
pub use registry::{Entry, Registry};
