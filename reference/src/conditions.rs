//! Short descriptions of the readings that lead to an outcome.

use conform_semantics::kernel::{Question, Readings};

/// The readings that agree with one of `all`, which are those of branches of one exploration, as
/// alternatives from which the questions that make no difference are left out. One empty
/// alternative stands for all readings.
pub fn conditions(all: &[&Readings]) -> Vec<Readings> {
    let mut alternatives: Vec<Readings> = Vec::new();
    for readings in all {
        if alternatives.iter().any(|general| includes(general, readings)) {
            continue;
        }
        let general = readings.iter().fold((*readings).clone(), |kept, (question, _)| {
            let wider = kept.iter().filter(|(other, _)| *other != question).collect();
            if is_covered(&wider, all) { wider } else { kept }
        });
        alternatives.push(general);
    }
    alternatives
}

fn includes(general: &Readings, special: &Readings) -> bool {
    general.iter().all(|(question, reading)| special.chosen(question) == Some(reading))
}

/// Whether all readings that agree with `region` agree with one of `parts`. No readings agree with
/// two parts, so it is enough to add up the shares of the region that they hold.
fn is_covered(region: &Readings, parts: &[&Readings]) -> bool {
    let factor = |(question, reading): (&Question, usize)| match region.chosen(question) {
        Some(chosen) => f64::from(chosen == reading),
        None => 1.0 / question.readings.len() as f64,
    };
    let held: f64 = parts.iter().map(|part| part.iter().map(factor).product::<f64>()).sum();
    held > 1.0 - 1e-12
}
