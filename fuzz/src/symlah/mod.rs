//! Symlah programs, with the programs that they call, their input, and later runs over their store.
//!
//! There are few names, so that statements meet in the same variables. Programs end because jumps
//! go forward, loops and recursion count in variables of their own, and a file calls only later ones.

mod statements;
mod words;

use conform_reference::{Program, Scenario};
use conform_semantics::symlah::Symlah as Language;

use crate::{Choices, Generator, Node};
use statements::Writer;
use words::{NUMBERS, NUMERIC, TEXTS, TEXTUAL};

/// The files beside the main program, each with the name by which those before it call it.
const FILES: [(&str, &str); 3] =
    [("one", "one"), ("in/two.symlah", "/in/two"), ("in/three", "/in/three")];

/// The generator for Symlah.
pub struct Symlah;

impl Generator for Symlah {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let files = &FILES[..choices.weighted(&[(3, 0), (3, 1), (2, 2), (1, 3)])];
        let callees: Vec<_> = files.iter().map(|(_, name)| *name).collect();
        let mut scenario = Scenario::default();
        for _ in 0..choices.weighted(&[(4, 1), (2, 2), (1, 3)]) {
            let text = Writer::new(choices, &callees, None).main();
            scenario.runs.push(Program { input: input(choices), ..Program::main(&Language, text) });
        }
        for (position, (path, name)) in files.iter().enumerate() {
            let text = Writer::new(choices, &callees[position + 1..], Some(name)).callee();
            scenario.files.0.insert((*path).to_owned(), text);
        }
        scenario
    }

    /// Lines, and in each the words, literals and references with their selectors.
    fn outline(&self, text: &str) -> Vec<Node> {
        let mut start = 0;
        let line = |line: &str| {
            let range = start..start + line.trim_end().len();
            let children = parts(line, start);
            start += line.len();
            Node { range, children }
        };
        text.split_inclusive('\n').map(line).filter(|line| !line.range.is_empty()).collect()
    }

    fn simplest(&self) -> &[&str] {
        &["a", "''", "'1'"]
    }
}

fn parts(line: &str, offset: usize) -> Vec<Node> {
    let (mut parts, mut start) = (Vec::<Node>::new(), 0);
    while let Some(first) = line[start..].chars().next() {
        let rest = &line[start..];
        let through = |closer| rest[1..].find(closer).map_or(1, |inside| inside + 2);
        let length = match first {
            '\'' => through('\''),
            '[' => through(']'),
            _ if first.is_alphanumeric() => {
                rest.find(|it: char| !it.is_alphanumeric()).unwrap_or(rest.len())
            }
            _ => first.len_utf8(),
        };
        let part = Node::leaf(offset + start..offset + start + length);
        match parts.last_mut() {
            _ if first.is_whitespace() || "<>".contains(first) => {}
            Some(whole) if whole.range.end == part.range.start && !line[..start].ends_with('|') => {
                if whole.children.is_empty() {
                    whole.children.push(whole.clone());
                }
                whole.range.end = part.range.end;
                whole.children.push(part);
            }
            _ => parts.push(part),
        }
        start += length;
    }
    parts
}

fn input(choices: &mut Choices) -> Option<String> {
    let flaw = if choices.one_in(100) { choices.pick(&["|", ")", "(", "|a"]) } else { "" };
    (!choices.one_in(3)).then(|| items(choices, 0) + flaw)
}

fn items(choices: &mut Choices, depth: usize) -> String {
    let item = |choices: &mut Choices| {
        let (names, values) = choices.pick(&[(NUMERIC, NUMBERS), (TEXTUAL, TEXTS)]);
        let (name, value) = (choices.pick(names), choices.pick(values));
        match choices.weighted(&[(8, 0), (2, 1), (1, 2)]) {
            1 if depth < 2 => format!("{name}={value}({})", items(choices, depth + 1)),
            2 if depth < 2 => format!("{name}({})", items(choices, depth + 1)),
            _ => format!("{name}={value}"),
        }
    };
    (0..=choices.below(5 - depth)).map(|_| item(choices)).collect::<Vec<_>>().join("|")
}
