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

use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_reference::{Program, Scenario};
use conform_semantics::kernel::{Context, Limits, Readings};
use conform_semantics::sympl::Sympl as Language;
use conform_semantics::sympl::syntax::{self, Shape, Term};

use crate::{Choices, Generator, Node};
use writer::Writer;

/// The generator for Sympl.
pub struct Sympl;

impl Generator for Sympl {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let (main, files) = Writer::new(choices).program();
        Scenario { files, ..Program::main(&Language, main).into() }
    }

    /// The reader's terms, so that a dotted or quoted term is one node.
    fn outline(&self, text: &str) -> Vec<Node> {
        let host = &mut StandardHost {
            output: &mut std::io::sink(),
            files: &MemoryFiles::default(),
            clock: Clock::System,
            store: &mut MemoryStore::default(),
        };
        let context = &mut Context::new(host, Limits::default(), Readings::default());
        // The reader would drop carriage returns, and its positions would then be wrong.
        let file = context.add_source("", text).ok().filter(|_| !text.contains('\r'));
        match file.and_then(|file| syntax::read(file, context).ok()) {
            Some(terms) => terms.iter().map(node).collect(),
            None => Node::by_brackets(text),
        }
    }

    fn simplest(&self) -> &[&str] {
        &["0", "1", "nil", "\"a\"", "'(1)"]
    }
}

fn node(term: &Term) -> Node {
    let children = match &term.shape {
        Shape::List(parts) | Shape::Dotted(parts) => parts.iter().map(node).collect(),
        Shape::Quote(quoted) => vec![node(quoted)],
        _ => Vec::new(),
    };
    Node { range: term.span.start as usize..term.span.end as usize, children }
}
