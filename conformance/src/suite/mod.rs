//! Cases: their model, their files, and the choice of which to run.

mod case;
mod file;
mod load;
mod selection;
mod witness;

pub(crate) use case::status;
pub use case::{Case, Expectation};
pub(crate) use file::USUAL_TIME;
pub use file::{CaseFile, WrittenCase, parse};
pub use load::{built_in, load};
pub use selection::{Selection, Shard};
pub use witness::witness;
