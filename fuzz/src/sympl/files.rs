//! The top level of files, and their imports.

use conform_reference::host::MemoryFiles;

use super::patterns::{HELPERS, MALFORMED, Sort};
use super::writer::{Position, Variable, Writer};

/// The compound expressions of one top-level form.
const BUDGET: usize = 16;

/// A file that others can import, with its variables.
struct Library {
    name: &'static str,
    variables: Vec<Variable>,
}

impl Writer<'_, '_> {
    /// The main file and those beside it. Each may import those before it.
    pub fn program(mut self) -> (String, MemoryFiles) {
        let (mut libraries, mut files) = (Vec::new(), MemoryFiles::default());
        for name in &["one", "two"][..self.choices.weighted(&[(9, 0), (2, 1), (1, 2)])] {
            let (text, variables) = self.file(2, &libraries);
            files.0.insert(format!("{name}.sympl"), text);
            libraries.push(Library { name, variables });
        }
        let forms = self.choices.within(1..=4) as usize;
        (self.file(forms, &libraries).0, files)
    }

    fn file(&mut self, forms: usize, libraries: &[Library]) -> (String, Vec<Variable>) {
        let mut text: String = libraries.iter().map(|it| self.import(it) + "\n").collect();
        for _ in 0..forms {
            text += &(self.top_level() + "\n");
        }
        let mut variables = std::mem::take(&mut self.variables);
        variables.retain(|it| !it.name.contains('.'));
        let is_plain = |it: &&Variable| !matches!(it.sort, Sort::Function(_));
        let shown: Vec<_> = variables.iter().filter(is_plain).map(|it| it.name.as_str()).collect();
        text += &format!("(say (list {}))\n", shown.join(" "));
        for (sign, helper) in HELPERS {
            if text.contains(sign) {
                text = format!("{helper}\n{text}");
            }
        }
        (format!("(import system)\n{text}"), variables)
    }

    fn top_level(&mut self) -> String {
        self.budget = BUDGET;
        let (name, at) = (format!("g{}", self.variables.len()), Position::default());
        let (text, sort) = match self.choices.below(12) {
            0..3 => {
                let sort = self.sort();
                (
                    format!("(set {name} {})", self.expression(sort, Position { depth: 2, ..at })),
                    sort,
                )
            }
            3..6 => {
                let arity = self.choices.below(3);
                let defun = self.function(&format!("defun {name}"), arity, at);
                let call = ["", " %i", " %i %i"][arity];
                let call = self.fill(call, Position { depth: 4, ..at });
                (format!("{defun}\n(say ({name}{call}))"), Sort::Function(arity))
            }
            6 if self.is_faulty => return self.faulty_form(),
            7 if self.choices.one_in(8) => {
                // An engine may have to break up a long stretch without jumps.
                let (first, rest) = (self.expression(Sort::Integer, at), " 3) a)".repeat(40));
                return format!("(say (let* ((a {first})) {}a{rest}))", "(+ (* ".repeat(40));
            }
            6..9 => return format!("(say {})", self.expression(Sort::Any, at)),
            _ => return self.control(Sort::Effect, Position { depth: 1, ..at }),
        };
        self.declare(&name, sort, true);
        text
    }

    fn faulty_form(&mut self) -> String {
        let form = match self.choices.below(3) {
            0 => return self.choices.pick(MALFORMED).to_owned(),
            1 => self
                .fault(Sort::Effect, Position { depth: 2, is_risky: true, ..Position::default() }),
            _ => format!(
                "(import {})",
                self.choices.pick(&[
                    "one",
                    "two",
                    "main",
                    "one.g0",
                    "system nowhere",
                    "system.io.nowhere"
                ])
            ),
        };
        self.maybe_caught(form)
    }

    fn maybe_caught(&mut self, form: String) -> String {
        if !(self.is_extended && self.choices.one_in(2)) {
            return form;
        }
        format!("(try {form} (catch (e system.Exception) (say (e.GetType).Name)))")
    }

    /// Imports a file as a whole, or one of its variables under a new name.
    fn import(&mut self, library: &Library) -> String {
        let Library { name, variables } = library;
        if let Some(variable) = variables.first().filter(|_| self.choices.one_in(3)) {
            let new = format!("g{}", self.variables.len());
            self.declare(&new, variable.sort, true);
            return match self.choices.one_in(2) {
                true => format!("(import {name} ({}) ({new}))", variable.name),
                false => format!("(import {name} {} {new})", variable.name),
            };
        }
        for variable in variables {
            self.declare(&format!("{name}.{}", variable.name), variable.sort, true);
        }
        let import =
            format!("(import {})", self.choices.pick(&[name.to_string(), name.to_uppercase()]));
        match self.choices.below(4) {
            0 | 1 => format!("(import {name})"),
            2 => format!("{} (import {name})", self.maybe_caught(import)),
            _ => {
                self.declare(&format!("{name}.added"), Sort::Integer, true);
                format!("(import {name}) (set {name}.added 4)")
            }
        }
    }
}
