//! Symbolprose programs: graphs that fill a few variables, loop a bounded number of times, and give
//! all their variables as the result.

mod rearrange;

use conform_reference::{Program, Scenario};
use conform_semantics::symbolprose::Symbolprose as Language;

use crate::{Choices, Generator};

/// Symbolprose's generator.
pub struct Symbolprose;

impl Generator for Symbolprose {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let is_faulty = choices.one_in(4);
        let mut writer = Writer { choices, is_faulty, callable: Vec::new(), defined: 0 };
        let mut text = writer.graph(2) + "\n";
        if is_faulty && writer.choices.one_in(6) {
            text = crate::damaged(&text, writer.choices, &["(", ")", "\"", "'", "EDGE", "/*", "x"]);
        }
        let inputs = ["2", "word", "(1 2 3)", "(a (b \"c d\") ())", "''", "-0", "\"7\"", "(é 😀)"];
        let input = writer.choices.one_in(2).then(|| writer.choices.pick(&inputs).to_owned());
        Program { input, ..Program::main(&Language, text) }.into()
    }

    fn simplest(&self) -> &[&str] {
        &["x", "()", "\"\"", "\"1\"", "END"]
    }

    fn rearranged(&self, text: &str) -> Vec<String> {
        rearrange::simpler_graphs(text)
    }
}

/// What an expression is meant to give. Each sort has variables that hold it.
#[derive(Clone, Copy)]
enum Sort {
    Number,
    Text,
    /// A list that is not empty.
    List,
    Any,
}

const NUMBERS: &[&str] = &[
    "1",
    "0",
    "2",
    "3",
    "-1",
    "10",
    "7",
    "0.5",
    "-2.5",
    "0.1",
    "-0",
    "1e21",
    "1e-7",
    "1e308",
    "9007199254740992",
    "9223372036854775808",
    "-9223372036854775808",
    "4294967296",
    "Infinity",
    "NaN",
    "01",
    "1.0",
    " 2 ",
    "0x1f",
    "",
    "+3",
];
const TEXTS: &[&str] = &[
    "\"a\"",
    "\"\"",
    "\"abc\"",
    "word",
    "\"true\"",
    "\"fal\"",
    "\"se\"",
    "\"two words\"",
    "\"12\"",
    "'q(r)'",
    "\"é😀\"",
    "true",
    "12",
    "\"Na\"",
    "\"N\"",
    "\"-\"",
    "NIL",
];

struct Writer<'choices, 'bytes> {
    choices: &'choices mut Choices<'bytes>,
    is_faulty: bool,
    /// The graphs that can be called without recursion.
    callable: Vec<String>,
    defined: usize,
}

impl Writer<'_, '_> {
    fn slips(&mut self, once_in: usize) -> bool {
        self.is_faulty && self.choices.one_in(once_in)
    }

    fn graph(&mut self, depth: usize) -> String {
        let (outer, mut elements) = (self.callable.len(), Vec::new());
        for _ in 0..self.choices.weighted(&[(3, 0), (2, 1), (1, 2)][..=depth]) {
            let body =
                if self.choices.one_in(4) { self.recursive() } else { self.graph(depth - 1) };
            // Now and then a name hides another, or the library.
            let name = if self.slips(12) {
                self.choices.pick(&["g0", "stdlib"]).into()
            } else {
                format!("g{}", self.defined)
            };
            elements.push(format!("(COMPUTE (NAME {name})\n{body})"));
            self.callable.push(name);
            self.defined += 1;
        }
        let (number, text) = (self.literal(Sort::Number), self.literal(Sort::Text));
        let mut start = format!("(ASGN n {number}) (ASGN t {text}) (ASGN l (n t)) (ASGN k l)");
        // A graph that nothing calls would test only the reader.
        if self.callable.len() > outer {
            start += &format!(" (ASGN v {})", self.call("graph", &[Sort::List], 0));
        }
        elements.push(edge("BEGIN", &start, "s0"));
        let nodes = 1 + self.choices.below(depth);
        elements.extend((0..nodes).map(|node| self.node(node)));
        let last = format!("s{nodes}");
        elements.push(match self.choices.below(12) {
            11 => edge(&last, "", "END"),
            _ if self.slips(10) => edge(&last, "", "nowhere"),
            10 => edge(&last, "(ASGN RESULT (RESULT v PARAMS))", "END"),
            _ => edge(&last, "(ASGN RESULT (n t l k v))", "END"),
        });
        self.callable.truncate(outer);
        format!("(GRAPH\n{})", elements.join("\n"))
    }

    /// A graph that calls itself, by the name that it is about to get, on ever shorter lists.
    fn recursive(&mut self) -> String {
        let stop = "(TEST (RUN stdlib (\"isatom\" PARAMS)) \"true\") (ASGN RESULT PARAMS)";
        let again = format!("(RUN g{} (RUN stdlib (\"rest\" PARAMS)))", self.defined);
        let own = self.choices.pick(&["(RUN stdlib (\"first\" PARAMS))", "PARAMS", "unset"]);
        let edges = [stop, "(TEST PARAMS ())", &format!("(ASGN RESULT ({again} {own}))")];
        format!("(GRAPH\n{})", edges.map(|it| edge("BEGIN", it, "END")).join("\n"))
    }

    fn node(&mut self, node: usize) -> String {
        let (here, next) = (format!("s{node}"), format!("s{}", node + 1));
        let mut edges = Vec::new();
        if self.choices.one_in(3) {
            let turns = self.choices.within(0..=5);
            let again = format!("{} (ASGN i (RUN stdlib (\"add\" i \"1\")))", self.assignments());
            let body = format!("loop{node}");
            edges.push(edge(&here, "(ASGN i \"0\")", &body));
            edges.push(edge(&body, &format!("(TEST i \"{turns}\")"), &next));
            edges.push(edge(&body, &again, &body));
            return edges.join("\n");
        }
        for _ in 0..self.choices.below(3) {
            let instructions = [self.assignments(), self.test(), self.assignments()].join(" ");
            edges.push(edge(&here, &instructions, &next));
        }
        let last = if self.slips(8) { self.test() } else { self.assignments() };
        edges.push(edge(&here, &last, &next));
        edges.join("\n")
    }

    fn assignments(&mut self) -> String {
        let all = [
            ("n", Sort::Number),
            ("t", Sort::Text),
            ("l", Sort::List),
            ("k", Sort::List),
            ("v", Sort::Any),
            ("PARAMS", Sort::Any),
        ];
        let one = |writer: &mut Self| {
            let (name, sort) = writer.choices.pick(&all);
            format!("(ASGN {name} {})", writer.expression(sort, 3))
        };
        (0..=self.choices.below(2)).map(|_| one(self)).collect::<Vec<_>>().join(" ")
    }

    fn test(&mut self) -> String {
        let sort = self.choices.pick(&[Sort::Number, Sort::Text, Sort::List, Sort::Any]);
        let left = self.expression(sort, 2);
        match self.choices.below(3) {
            0 => format!("(TEST {left} {})", self.expression(sort, 1)),
            1 => format!("(TEST {left} {left})"),
            _ => format!(
                "(TEST {} \"{}\")",
                self.call("leq", &[Sort::Number; 2], 1),
                self.choices.one_in(2)
            ),
        }
    }

    fn literal(&mut self, sort: Sort) -> String {
        match sort {
            Sort::Number => {
                let among = if self.choices.one_in(3) { NUMBERS } else { &NUMBERS[..7] };
                format!("\"{}\"", self.choices.pick(among))
            }
            Sort::Text => self.choices.pick(TEXTS).to_owned(),
            Sort::List => {
                self.choices.pick(&["(\"1\")", "(a b c)", "(())", "(n (t) \"3\" n)"]).to_owned()
            }
            Sort::Any => {
                self.choices.pick(&["()", "PARAMS", "RESULT", "unset", "(RUN x)"]).to_owned()
            }
        }
    }

    fn expression(&mut self, sort: Sort, depth: usize) -> String {
        use Sort::{Any, List, Number, Text};
        let sort = if self.slips(40) { Any } else { sort };
        if depth == 0 || !self.choices.one_in(2) && depth < 3 {
            let names =
                [&["n"][..], &["t", "n"], &["l", "k"], &["v", "n", "t", "l"]][sort as usize];
            return if self.choices.one_in(2) {
                self.literal(sort)
            } else {
                self.choices.pick(names).into()
            };
        }
        let (name, arguments): (_, &[Sort]) = match sort {
            Number => self.choices.weighted(&[
                (4, ("add", &[Number, Number][..])),
                (3, ("sub", &[Number, Number])),
                (3, ("mul", &[Number, Number])),
                (3, ("div", &[Number, Number])),
                (3, ("mod", &[Number, Number])),
                (1, ("pow", &[Number, Number])),
                (1, ("log", &[Number])),
                (1, ("add", &[Text, Number])),
                (2, ("strlen", &[Text])),
                (2, ("strcmp", &[Text, Text])),
                (2, ("lstlen", &[List])),
            ]),
            Text => self.choices.pick(&[
                ("strcat", &[Text, Text][..]),
                ("charat", &[Text, Number]),
                ("substr", &[Text, Number, Number]),
                ("isatom", &[Any]),
                ("leq", &[Number, Text]),
                ("strcat", &[Number, Number]),
            ]),
            List => self.choices.pick(&[
                ("prepend", &[Any, List][..]),
                ("append", &[List, Any]),
                ("concat", &[List, List]),
                ("", &[Any, Number]),
                ("shift", &[]),
            ]),
            Any => self.choices.pick(&[
                ("first", &[List][..]),
                ("rest", &[List]),
                ("nth", &[Number, List]),
                ("", &[Text, List, Any]),
                ("graph", &[Any]),
                ("graph", &[List]),
            ]),
        };
        self.call(name, arguments, depth - 1)
    }

    fn call(&mut self, name: &str, sorts: &[Sort], depth: usize) -> String {
        let arguments: Vec<_> = sorts.iter().map(|sort| self.expression(*sort, depth)).collect();
        let arguments = arguments.join(" ");
        match name {
            "" => format!("({arguments})"),
            "graph" if self.slips(10) => {
                format!("(RUN {} {arguments})", self.choices.pick(&["missing", "l", "stdlib"]))
            }
            "graph" if self.callable.is_empty() => arguments,
            "graph" => {
                let graph = self.choices.pick(&self.callable);
                let computed = format!("(RUN stdlib (\"first\" ({graph})))");
                format!(
                    "(RUN {} {arguments})",
                    if self.choices.one_in(5) { computed } else { graph }
                )
            }
            // One item goes and one comes, as in a queue or a stack.
            "shift" => {
                let (rest, item) =
                    (self.call("rest", &[Sort::List], 0), self.expression(Sort::Any, 0));
                let request =
                    [format!("\"append\" {rest} {item}"), format!("\"prepend\" {item} {rest}")];
                format!("(RUN stdlib ({}))", self.choices.pick(&request))
            }
            _ if self.slips(60) => format!("(RUN stdlib (\"{name}\" {arguments} n))"),
            _ if self.choices.one_in(12) => {
                format!("(RUN stdlib (RUN stdlib (\"prepend\" \"{name}\" ({arguments}))))")
            }
            _ => format!("(RUN stdlib (\"{name}\" {arguments}))"),
        }
    }
}

fn edge(source: &str, instructions: &str, target: &str) -> String {
    let body =
        if instructions.is_empty() { String::new() } else { format!(" (INSTR {instructions})") };
    format!("(EDGE (SOURCE {source}){body} (TARGET {target}))")
}
