//! Program generators and a shrinker, shared by `conform fuzz`, the property tests and cargo-fuzz.

pub mod allium;
pub mod cal;
mod choices;
mod compare;
mod damage;
mod generator;
mod outline;
mod shrink;
pub mod symbolprose;
pub mod symlah;
pub mod sympl;

pub use choices::{Choices, seeded_bytes};
pub use compare::{Played, STEPS, fault, limits};
pub use damage::damaged;
pub use generator::Generator;
pub use outline::Node;
pub use shrink::shrink;
