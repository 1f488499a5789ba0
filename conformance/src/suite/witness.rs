//! The case that shows what a question is about.

use conform_semantics::kernel::Question;

use super::{Case, Expectation};

/// The shortest case that lists another outcome for each of the question's readings, with those
/// outcomes in the order of the readings.
pub fn witness<'cases, 'registry>(
    cases: &'cases [Case<'registry>],
    question: &Question,
) -> Option<(&'cases Case<'registry>, Vec<&'cases Expectation>)> {
    let with_outcomes = cases.iter().filter_map(|case| Some((case, outcomes(case, question)?)));
    with_outcomes.min_by_key(|(case, _)| case.written.program.len())
}

fn outcomes<'case>(case: &'case Case, question: &Question) -> Option<Vec<&'case Expectation>> {
    let mut outcomes = vec![case.expected.last()?];
    for reading in 1..question.readings.len() {
        let (_, _, listed) =
            case.otherwise.iter().find(|it| it.0 == question && it.1 == reading)?;
        if outcomes.iter().any(|it| (&it.stdout, it.status) == (&listed.stdout, listed.status)) {
            return None;
        }
        outcomes.push(listed);
    }
    Some(outcomes)
}
