//! Well-typed Allium programs over a fixed family of types whose bounds vary.
//!
//! Programs end because loops and recursion count in variables that nothing else sets, and because a
//! function otherwise calls only those that were finished before it.

mod expressions;
mod spans;
mod statements;

use conform_reference::{Program, Scenario};
use conform_semantics::allium::{Allium as Language, syntax};

use crate::{Choices, Generator, Node};

/// Allium's generator.
pub struct Allium;

/// A type, by its name.
type Type = &'static str;

/// A type that is no base type.
struct Defined {
    name: Type,
    /// Its definition is one of these.
    definitions: &'static [&'static str],
    /// The other types that it mentions.
    needs: &'static [Type],
    /// The selectors that lead to its parts, with their types.
    parts: &'static [(&'static str, Type)],
}

const fn defined(
    name: Type,
    definitions: &'static [&'static str],
    needs: &'static [Type],
    parts: &'static [(&'static str, Type)],
) -> Defined {
    Defined { name, definitions, needs, parts }
}

/// Each comes after those that it needs. Every bounded number admits 1 to 3.
const DEFINED: &[Defined] = &[
    defined(
        "Small",
        &["Int 0 to 9", "Int -25 to 25", "Int 1 to 3 or 7 to 100", "Int 0 to 4294967296", "Int"],
        &[],
        &[],
    ),
    defined("Share", &["Dec 0.0 to 100.0", "Dec", "Dec -3.5 to 3.5 or 10.0"], &[], &[]),
    defined(
        "Letter",
        &["Char \"a\" to \"z\"", "Char \"a\" to \"c\" or \"x\" to \"z\" or \" \"", "Char"],
        &[],
        &[],
    ),
    defined("Flag", &["Bool"], &[], &[]),
    defined("Word", &["Letter[+]"], &["Letter"], &[("[]", "Letter")]),
    defined("Row", &["Int[3]"], &[], &[("[]", "Int")]),
    defined("Few", &["Small[3]"], &["Small"], &[("[]", "Small")]),
    defined("List", &["Int[+]"], &[], &[("[]", "Int")]),
    defined("Grid", &["Row[3]"], &["Row"], &[("[]", "Row"), ("[][]", "Int")]),
    defined("Pair", &["(Small a, Dec b)"], &["Small"], &[(".a", "Small"), (".b", "Dec")]),
    defined("Wide", &["(Int a, Dec b)"], &[], &[(".a", "Int"), (".b", "Dec")]),
    defined(
        "Node",
        &["(Int v, List items, Ref next)"],
        &["List"],
        &[(".v", "Int"), (".items", "List"), (".items[]", "Int"), (".next", "Ref")],
    ),
    defined("Pointer", &["Ref Int"], &[], &[]),
    defined("Link", &["Ref Node"], &["List", "Node"], &[(".v", "Int"), (".items[]", "Int")]),
];

/// The target, the source and the formulas of each conversion.
const CONVERSIONS: &[(Type, Type, &[&str])] = &[
    ("Dec", "Int", &["Int", "Int / 4", "Int * 1.5 - Int"]),
    ("Int", "Dec", &["Dec", "Dec * 100"]),
    ("Int", "Small", &["Small", "Small * 2 + 1", "-Small"]),
    ("Small", "Int", &["Int % 3 + 1", "Int", "Int / 2.0"]),
    ("Char", "Int", &["Int % 26 + 97", "Int + 0.5"]),
    ("Int", "Letter", &["Letter - 96"]),
    ("Share", "Dec", &["Dec / 2"]),
    ("Bool", "Flag", &["Flag"]),
    ("Row", "Few", &["Few"]),
    ("Few", "Row", &["Row"]),
    ("Wide", "Pair", &["Pair"]),
];

#[derive(Clone)]
struct Variable {
    name: String,
    of: Type,
    /// A counter is only read.
    is_counter: bool,
}

#[derive(Clone)]
struct Function {
    name: String,
    /// The mode and the type of each parameter after the first, which is the depth of recursion.
    parameters: Vec<(&'static str, Type)>,
}

struct Writer<'choices, 'bytes> {
    choices: &'choices mut Choices<'bytes>,
    /// Whether it takes risks: wild indices, zero divisors, null references, huge numbers.
    is_reckless: bool,
    types: Vec<Type>,
    variables: Vec<Variable>,
    functions: Vec<Function>,
    names: usize,
}

impl Generator for Allium {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let (is_reckless, types) = (choices.one_in(4), vec!["Int", "Int", "Dec", "Bool", "Char"]);
        let mut writer = Writer {
            choices,
            is_reckless,
            types,
            variables: Vec::new(),
            functions: Vec::new(),
            names: 0,
        };
        let (mut scenario, mut definitions) = (Scenario::default(), writer.definitions());
        if writer.choices.one_in(8) {
            scenario.files.0.insert("types.am".into(), definitions);
            definitions = "import(\"types.am\");\n".into();
        }
        let mut text = definitions + &writer.program();
        if writer.choices.one_in(30) {
            text = crate::damaged(
                &text,
                writer.choices,
                &[";", "(", "}", "\"", "1.5", "true", "Int", "!"],
            );
        }
        Scenario { runs: vec![Program::main(&Language, text)], ..scenario }
    }

    fn outline(&self, text: &str) -> Vec<Node> {
        Node::by_parser(text, |file, _| Ok(spans::of(syntax::parse(text, file)?)))
    }

    fn simplest(&self) -> &[&str] {
        &["0", "1", "true", "{}"]
    }
}

impl Writer<'_, '_> {
    fn definitions(&mut self) -> String {
        for it in DEFINED.iter().filter(|_| self.choices.one_in(5)).collect::<Vec<_>>() {
            self.types.extend(it.needs.iter().chain([&it.name]));
        }
        let used = DEFINED.iter().filter(|it| self.types.contains(&it.name)).collect::<Vec<_>>();
        let mut text: String = used
            .iter()
            .map(|it| format!("tydef {} {};\n", it.name, self.choices.pick(it.definitions)))
            .collect();
        for (target, source, formulas) in CONVERSIONS {
            if self.types.contains(target) && self.types.contains(source) {
                text += &format!("tycon {target} : {};\n", self.choices.pick(formulas));
            }
        }
        text
    }

    fn any_type(&mut self) -> Type {
        self.choices.pick(&self.types)
    }

    fn name(&mut self, prefix: char) -> String {
        self.names += 1;
        format!("{prefix}{}", self.names)
    }

    fn risks(&mut self, once_in: usize) -> bool {
        self.is_reckless && self.choices.one_in(once_in)
    }
}
