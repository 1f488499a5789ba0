//! `not`, `and` and `or`.

use super::operands::{self, is_true, truth};
use super::{Outlet, results};
use crate::kernel::{Step, Stop};
use crate::rule;
use crate::symlah::machine::Run;
use crate::symlah::questions::{AndOfNothing, NotOfNothing};
use crate::symlah::syntax::Argument;

fn truths(run: &mut Run, operand: &Argument) -> Result<Vec<bool>, Stop> {
    Ok(operands::read(run, operand)?.values.iter().map(|value| is_true(run, value)).collect())
}

rule! {
    /// `not` inverts each value, and gives one true value if there are none.
    Transition NOT = "symlah/not", section "Decision-making",
    "r<not a>  ⟶  r ⇐ (¬v for v in ⟦a⟧)      or r ⇐ 1 if ⟦a⟧ has no values"
}
pub(super) fn not(run: &mut Run, result: Outlet, operand: &Argument) -> Step {
    let mut truths = truths(run, operand)?;
    if truths.is_empty() && run.context.ask::<NotOfNothing>() == NotOfNothing::True {
        truths.push(false);
    }
    results::overwrite(run, result, truths.into_iter().map(|it| truth(!it)).collect())?;
    NOT.fired()
}

rule! {
    /// `and` of one argument is true if it has values and all are true.
    Transition AND_FOLD = "symlah/and-fold", section "Decision-making",
    "r<and a>  ⟶  r ⇐ |⟦a⟧| > 0 ∧ ⋀⟦a⟧"
}
pub(super) fn all(run: &mut Run, result: Outlet, operand: &Argument) -> Step {
    let holds = match truths(run, operand)?.as_slice() {
        [] => run.context.ask::<AndOfNothing>() == AndOfNothing::True,
        truths => !truths.contains(&false),
    };
    results::overwrite(run, result, vec![truth(holds)])?;
    AND_FOLD.fired()
}

rule! {
    /// `or` of one argument is true if any of its values is.
    Transition OR_FOLD = "symlah/or-fold", section "Decision-making",
    "r<or a>  ⟶  r ⇐ ⋁⟦a⟧"
}
pub(super) fn any(run: &mut Run, result: Outlet, operand: &Argument) -> Step {
    let holds = truths(run, operand)?.contains(&true);
    results::overwrite(run, result, vec![truth(holds)])?;
    OR_FOLD.fired()
}

rule! {
    /// `and` of several arguments goes position by position; a missing value is false, and a
    /// literal counts at every position.
    Transition AND = "symlah/and", section "Decision-making",
    "r<and a₁ … aₙ>  ⟶  r ⇐ (⟦a₁⟧ᵢ ∧ … ∧ ⟦aₙ⟧ᵢ for i up to the longest, at least 1)"
}
pub(super) fn and(run: &mut Run, result: Outlet, arguments: &[Argument]) -> Step {
    let (operands, length) = operands::side_by_side(run, arguments)?;
    let at = |position| truth(operands.iter().all(|it| is_true(run, &it.at(position))));
    let values = (0..length).map(at).collect();
    results::overwrite(run, result, values)?;
    AND.fired()
}

rule! {
    /// `or` of several arguments goes position by position in the same way.
    Transition OR = "symlah/or", section "Decision-making",
    "r<or a₁ … aₙ>  ⟶  r ⇐ (⟦a₁⟧ᵢ ∨ … ∨ ⟦aₙ⟧ᵢ for i up to the longest, at least 1)"
}
pub(super) fn or(run: &mut Run, result: Outlet, arguments: &[Argument]) -> Step {
    let (operands, length) = operands::side_by_side(run, arguments)?;
    let at = |position| truth(operands.iter().any(|it| is_true(run, &it.at(position))));
    let values = (0..length).map(at).collect();
    results::overwrite(run, result, values)?;
    OR.fired()
}
