//! The bits that a value takes.

use super::{Program, Shape};
use crate::allium::questions::Width;

/// The widths that an Int or Char kind can have under a reading, in ascending order.
pub fn widths(reading: Width) -> impl Iterator<Item = u32> {
    let least = match reading {
        Width::Table => 4,
        Width::Formula => 0,
    };
    (least..=64).step_by(4)
}

/// The least width with a code for each of at most 2⁶⁴ options: `⌈log₂(options) / 4⌉ · 4` in
/// exact integers.
pub fn for_options(options: u128, reading: Width) -> u32 {
    widths(reading).find(|bits| options <= 1 << bits).unwrap_or(64)
}

/// The width of each type of a program, by id. A type has none if it holds a dynamic array, or if
/// its width does not fit 128 bits.
pub fn of_types(program: &Program, reading: Width) -> Vec<Option<u128>> {
    let mut order: Vec<_> = program.types.iter().enumerate().collect();
    order.sort_by_key(|(_, it)| it.depth);
    let mut found: Vec<Option<u128>> = vec![None; order.len()];
    for (position, it) in order {
        found[position] = match &it.shape {
            Shape::Int(bounds) | Shape::Char(bounds) => {
                Some(for_options(bounds.options(), reading).into())
            }
            Shape::Dec(_) => Some(64),
            Shape::Bool => Some(1),
            Shape::Ref(_) => Some(32),
            Shape::Array(element, length) => {
                length.and_then(|length| found[element.0 as usize]?.checked_mul(length.into()))
            }
            Shape::Tuple(fields) => {
                fields.iter().try_fold(0, |sum, (of, _)| found[of.0 as usize]?.checked_add(sum))
            }
        };
    }
    found
}
