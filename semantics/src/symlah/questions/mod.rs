//! What the document leaves open.

mod control;
mod operations;
mod text;
mod variables;

pub use control::*;
pub use operations::*;
pub use text::*;
pub use variables::*;
