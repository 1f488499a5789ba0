//! The rules that an S-expression must meet to be a program.

mod program;
mod well_formed;

pub use program::{Edge, Expression, Form, Graph, Instruction, Node, Program};
pub use well_formed::check;
