//! What a language gives the fuzzer.

use conform_reference::Scenario;

use crate::{Choices, Node};

/// Writes programs in one language, and tells the shrinker how they are built.
pub trait Generator: Sync {
    /// A program with its input and files, or several runs over one store.
    ///
    /// Most programs should be well-formed, end within some thousands of steps, print what they
    /// compute and favour boundary values. A share should be faulty on purpose, so that the rules
    /// for errors fire too. Name main programs with
    /// [`Program::main`](conform_reference::Program::main), and leave the clock to the caller.
    fn generate(&self, choices: &mut Choices) -> Scenario;

    /// The syntax tree of a program, input or file, as the nodes at its top level.
    ///
    /// The default reads lines, brackets, quoted strings and words. That is the whole tree of a
    /// language of S-expressions. Others give their parser to [`Node::by_parser`].
    fn outline(&self, text: &str) -> Vec<Node> {
        Node::by_brackets(text)
    }

    /// Short texts that the shrinker tries in place of any node, the simplest first.
    fn simplest(&self) -> &[&str] {
        &["0", "1"]
    }

    /// Other texts that the shrinker tries before it changes single nodes, the boldest first. This
    /// is for parts that refer to each other, and so can only go together.
    fn rearranged(&self, _text: &str) -> Vec<String> {
        Vec::new()
    }
}
