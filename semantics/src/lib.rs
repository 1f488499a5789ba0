//! What programs mean: a [`kernel`] that names no language, and one module per language.
//!
//! Every language has the same parts: `syntax`, `statics` (the rules checked before a run),
//! `machine` (the state), `rules` (the transitions) and `questions`. Nothing here does I/O.

#![forbid(unsafe_code)]

pub mod kernel;

pub mod allium;
pub mod cal;
pub mod symbolprose;
pub mod symlah;
pub mod sympl;
