//! Variables and links as the keys and values of a [`Store`](crate::kernel::Store).
//!
//! The same variables always have the same bytes, however they were written, so two stores can be
//! compared entry by entry. `docs/server.md` has the layout. It is part of the store's format.

mod bytes;
pub mod links;
pub mod variables;

use super::syntax::Name;

/// A variable, or some of its slots.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Place {
    /// The variable.
    pub name: Name,
    /// The indices, from 1, unless the whole variable is meant.
    pub slots: Option<Vec<usize>>,
}

impl Place {
    /// All of a variable.
    pub fn whole(name: &Name) -> Self {
        Self { name: name.clone(), slots: None }
    }
}

/// `x` or `x[1,3]`.
impl std::fmt::Display for Place {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.name.fmt(formatter)?;
        let Some(slots) = &self.slots else { return Ok(()) };
        formatter.write_str("[")?;
        for (position, slot) in slots.iter().enumerate() {
            write!(formatter, "{}{slot}", if position == 0 { "" } else { "," })?;
        }
        formatter.write_str("]")
    }
}
