//! Sympl programs, with the files that they import.
//!
//! Each expression is written for a sort and each variable keeps one, so faults
//! are there on purpose. Programs end because loops and recursion count in variables that nothing
//! else sets, and because a function is never replaced and calls only earlier ones. They print
//! nothing that the specification leaves open.

mod control;
mod files;
mod patterns;
mod writer;

use conform_reference::{Program, Scenario};
use conform_semantics::sympl::Sympl as Language;
use conform_semantics::sympl::syntax::{self, Shape};

use crate::{Choices, Generator, Node};
use writer::Writer;

/// The generator for Sympl.
pub struct Sympl;

impl Generator for Sympl {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let (main, files) = Writer::new(choices).program();
        Scenario { files, ..Program::main(&Language, main).into() }
    }

    fn outline(&self, text: &str) -> Vec<Node> {
        Node::by_parser(text, |file, context| {
            let terms = syntax::read(file, context)?;
            let (mut spans, mut waiting) = (Vec::new(), Vec::from_iter(&terms));
            while let Some(term) = waiting.pop() {
                spans.push(term.span);
                match &term.shape {
                    Shape::List(parts) | Shape::Dotted(parts) => waiting.extend(parts),
                    Shape::Quote(quoted) => waiting.push(quoted),
                    _ => {}
                }
            }
            Ok(spans)
        })
    }

    fn simplest(&self) -> &[&str] {
        &["0", "1", "nil", "\"a\"", "'(1)"]
    }
}
