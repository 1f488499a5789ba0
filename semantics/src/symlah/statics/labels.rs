//! Labels, and the jumps that name them.

use std::collections::HashMap;

use super::Program;
use crate::kernel::{Context, Stop, abbreviate};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::questions::{BareTarget, RepeatedLabel, UnknownLabel};
use crate::symlah::syntax::{Argument, Keyword, Name, Statement};

/// Where a `callif` goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// To the statement at this position. Under the default readings there is no other target.
    Statement(usize),
    /// Nowhere: no statement has the label.
    Unknown,
    /// To the label that the argument's first value names.
    Computed,
}

impl Program {
    /// What the second or third argument of a `callif` means.
    pub fn target(&self, argument: &Argument, context: &mut Context) -> Target {
        match argument {
            Argument::Literal(label) => self.labelled(&Name::new(label, context)),
            _ if context.ask::<BareTarget>() == BareTarget::Variable => Target::Computed,
            Argument::Reference(label) => self.labelled(&label.first.name),
        }
    }

    /// The statement to which a label leads.
    pub fn labelled(&self, label: &Name) -> Target {
        self.labels.get(label.key()).map_or(Target::Unknown, |found| Target::Statement(*found))
    }
}

rule! {
    /// The name of a statement is its label. If several have the same one, it means the first.
    Static LABEL = "symlah/label", section "Functions and program flow",
    "labels(l) = the least i such that statement i is named l"
}
pub(super) fn collect(
    statements: &[Statement],
    context: &mut Context,
) -> Result<HashMap<Text, usize>, Stop> {
    let mut labels = HashMap::new();
    for (position, statement) in statements.iter().enumerate() {
        let Some(label) = &statement.name else { continue };
        match labels.contains_key(label.name.key()).then(|| context.ask()) {
            None | Some(RepeatedLabel::Last) => {
                _ = labels.insert(label.name.key().clone(), position)
            }
            Some(RepeatedLabel::First) => {}
            Some(RepeatedLabel::Reject) => {
                return Err(LABEL.reject(statement.span, "an earlier statement has this name"));
            }
        }
        context.meet(&LABEL);
    }
    Ok(labels)
}

rule! {
    /// Each target of a `callif`, bare or quoted, is a label of the same program.
    Static JUMP_TARGET = "symlah/jump-target",
    section "Conditional calls to functions and other programs",
    "l, m ∈ labels  ⊢  <callif c l m>"
}
pub(super) fn targets(
    statement: &Statement,
    program: &Program,
    context: &mut Context,
) -> Result<(), Stop> {
    let (Keyword::CallIf, [_, labels @ ..]) = (statement.keyword, &*statement.arguments) else {
        return Ok(());
    };
    for label in labels {
        let is_unknown = program.target(label, context) == Target::Unknown;
        if is_unknown && context.ask::<UnknownLabel>() == UnknownLabel::Reject {
            let message = format!("no statement is named {}", abbreviate(&label.to_string(), 40));
            return Err(JUMP_TARGET.reject(statement.span, message));
        }
    }
    context.meet(&JUMP_TARGET);
    Ok(())
}
