//! The rules that hold before anything runs, and the [`Program`] of resolved forms that they give.

mod arena;
mod checker;
pub mod declarations;
pub mod exits;
pub mod expressions;
pub mod iteration;
mod program;
pub mod quotation;

pub use arena::{Arena, Id, Run};
pub use checker::check;
pub use program::*;
