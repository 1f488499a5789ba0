//! The typing rules, and the typed program that they yield.
//!
//! `Γ ⊢ e : T` says that `e` has the type `T`. `Γ ⊢ e ⇝ T` says that `e` can be stored where a
//! `T` is wanted. The *kind* of a type is the base type, array or tuple at the bottom of its
//! definition.

mod bounds;
mod checker;
pub mod conversions;
pub mod declarations;
pub mod definitions;
pub mod expressions;
pub mod functions;
pub mod imports;
pub mod literals;
pub mod operators;
pub mod places;
mod program;
pub mod scopes;
pub mod statements;
pub mod stores;
mod types;
mod walk;
pub mod width;

pub use bounds::{Bound, Bounds};
pub use checker::{Environment, check};
pub use program::*;
pub use types::{Kind, Shape, Type};
pub use walk::Node;
