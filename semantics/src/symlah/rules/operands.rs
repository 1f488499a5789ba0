//! The values of arguments.

use super::places;
use crate::kernel::Stop;
use crate::symlah::Text;
use crate::symlah::machine::Run;
use crate::symlah::questions::ZeroTruth;
use crate::symlah::store::Place;
use crate::symlah::syntax::{Argument, Name};

/// An argument that has been read.
pub struct Operand {
    /// `⟦a⟧`.
    pub values: Vec<Text>,
    /// The variable's name as written and the slots that were read, unless it is a literal.
    pub origin: Option<(Name, Place)>,
}

impl Operand {
    /// The value at a position from 0. A literal has its value at every position.
    pub fn at(&self, position: usize) -> Text {
        let position = if self.origin.is_some() { position } else { 0 };
        self.values.get(position).cloned().unwrap_or_default()
    }

    /// The index of the slot that gave the value at a position.
    pub fn slot(&self, position: usize) -> usize {
        let slots = self.origin.as_ref().and_then(|(_, place)| place.slots.as_ref());
        slots.map_or(position + 1, |slots| slots[position])
    }

    /// How a hit at a position is reported.
    pub fn hit(&self, position: usize) -> Text {
        match &self.origin {
            Some((name, _)) => format!("{name}[{}]", self.slot(position)).into(),
            None => truth(true),
        }
    }
}

pub fn read(run: &mut Run, argument: &Argument) -> Result<Operand, Stop> {
    match argument {
        Argument::Literal(text) => Ok(Operand { values: vec![text.clone()], origin: None }),
        Argument::Reference(reference) => {
            let place = places::locate(run, reference)?;
            let values = places::read(run, &place)?;
            Ok(Operand { values, origin: Some((reference.last().name.clone(), place)) })
        }
    }
}

/// The operands, and the length of the longest, which is at least 1.
pub fn side_by_side(run: &mut Run, arguments: &[Argument]) -> Result<(Vec<Operand>, usize), Stop> {
    let operands = arguments.iter().map(|it| read(run, it)).collect::<Result<Vec<_>, _>>()?;
    let longest = operands.iter().map(|operand| operand.values.len()).fold(1, usize::max);
    Ok((operands, longest))
}

/// `⟦a⟧₁`.
pub fn first(run: &mut Run, argument: &Argument) -> Result<Text, Stop> {
    match argument {
        Argument::Literal(text) => Ok(text.clone()),
        Argument::Reference(it) => places::locate(run, it).and_then(|it| places::first(run, it)),
    }
}

pub fn is_true(run: &mut Run, value: &str) -> bool {
    !value.is_empty() && (value != "0" || run.context.ask::<ZeroTruth>() == ZeroTruth::True)
}

/// Whether a condition holds.
pub fn holds(run: &mut Run, condition: &Argument) -> Result<bool, Stop> {
    first(run, condition).map(|value| is_true(run, &value))
}

/// `1` or `ε`.
pub fn truth(holds: bool) -> Text {
    if holds { "1" } else { "" }.into()
}

/// The names that a statement is given.
pub fn names(arguments: &[Argument]) -> impl Iterator<Item = &Name> {
    arguments.iter().filter_map(Argument::plain_name)
}
