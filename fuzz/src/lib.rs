//! Program generators and a shrinker, shared by `conform fuzz`, the property tests and cargo-fuzz.

mod choices;
mod generator;
mod outline;
mod shrink;
pub mod symlah;

pub use choices::{Choices, seeded_bytes};
pub use generator::Generator;
pub use outline::Node;
pub use shrink::shrink;
