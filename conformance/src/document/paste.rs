//! A case as Markdown that the document checker reads back.

use conform_semantics::kernel::Status;

pub use super::blocks::fence;
use crate::suite::{Case, Expectation};

/// The blocks of a case's runs. `last` is the claim about the last one.
pub fn example(case: &Case, last: &Expectation) -> String {
    let mut blocks = Vec::new();
    for (position, run) in case.scenario.runs.iter().enumerate() {
        let is_first = position == 0;
        let tag = format!("{}{}", case.entry.id(), if is_first { "" } else { " then" });
        blocks.push(fence(&tag, &run.text));
        let files = case.written.files.iter().filter(|_| is_first);
        blocks.extend(files.map(|(name, text)| fence(&format!("file {name}"), text)));
        blocks.extend(run.input.as_ref().map(|input| fence("input", input)));
        let is_last = position + 1 == case.scenario.runs.len();
        blocks.push(output(if is_last { last } else { &case.expected[position] }));
    }
    blocks.join("\n")
}

fn output(expected: &Expectation) -> String {
    match expected.status {
        Status::Ok => fence("output", &expected.stdout),
        status => fence(&format!("output {status}"), &expected.stdout),
    }
}
