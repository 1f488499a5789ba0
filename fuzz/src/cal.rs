//! CAL programs: lines over a few names, most of which hold what their use expects.

use conform_reference::{Program, Scenario};
use conform_semantics::cal::{Cal as Language, syntax};

use crate::{Choices, Generator, Node};

/// CAL's generator.
pub struct Cal;

impl Generator for Cal {
    fn generate(&self, choices: &mut Choices) -> Scenario {
        let mut writer = Writer { choices };
        let sorts = [Sort::Number, Sort::Object, Sort::Function, Sort::Number];
        let defined = sorts.map(|sort| writer.substitution(sort, 2));
        let more = 2 + writer.choices.below(8);
        let lines = defined.into_iter().chain((0..more).map(|_| writer.line()));
        let mut text: String = lines.map(|line| line + "\n").collect();
        if writer.choices.one_in(25) {
            text =
                crate::damaged(&text, writer.choices, &["(", "]", "\"", ",", "->", "/*", "@", "."]);
        }
        Program::main(&Language, text).into()
    }

    fn outline(&self, text: &str) -> Vec<Node> {
        Node::by_parser(text, |file, context| {
            let mut code = syntax::Code::default();
            let lines = syntax::parse(file, &mut code, context)?;
            Ok(lines.iter().flat_map(|line| code.parts(*line)).map(|it| code.span(it)).collect())
        })
    }

    fn simplest(&self) -> &[&str] {
        &["1", "_", "x"]
    }
}

/// What an expression is meant to give.
#[derive(Clone, Copy)]
enum Sort {
    Number,
    /// A transient or lazy object.
    Object,
    Function,
    /// A character, a list or a symbol object.
    Datum,
}

const SORTS: [Sort; 4] = [Sort::Number, Sort::Object, Sort::Function, Sort::Datum];
/// The names that usually hold each sort.
const NAMES: [&[&str]; 4] =
    [&["x", "x", "y", "z"], &["o", "o", "p"], &["f", "f", "g"], &["s", "t"]];
const NUMBERS: &[&str] = &[
    "1",
    "2",
    "3",
    "0",
    "7",
    "10",
    "0.5",
    "2.0",
    "0.0",
    "9223372036854775807",
    "4294967296",
    "(0 - 7)",
    "(0 - 1)",
    "(0 - 9223372036854775807 - 1)",
    "179769313486231570000000000000.0",
];

struct Writer<'choices, 'bytes> {
    choices: &'choices mut Choices<'bytes>,
}

impl Writer<'_, '_> {
    fn sort(&mut self) -> Sort {
        self.choices.pick(&SORTS)
    }

    fn name(&mut self, sort: Sort) -> &'static str {
        if self.choices.one_in(40) { "_" } else { self.choices.pick(NAMES[sort as usize]) }
    }

    fn line(&mut self) -> String {
        let sort = if self.choices.one_in(2) { self.sort() } else { Sort::Number };
        match self.choices.below(8) {
            0..=4 => self.expression(sort, 3),
            5 | 6 => self.item(sort, 2),
            _ => self.member_story(sort),
        }
    }

    /// Lines that define, write, capture and read one member, which chance seldom brings together.
    fn member_story(&mut self, sort: Sort) -> String {
        let name = self.name(sort);
        let starts = [
            "p = {N = E, I}",
            "p = {M N = E}",
            "p = {N = E, M N}",
            "p = {M N = E, M N}",
            "p = N -> {N = E, N}",
        ];
        let steps = [
            "p.N",
            "p.N = E",
            "p.N := E",
            "p = p E",
            "p = N -> p",
            "$p",
            "p.y = {N = E, N}",
            "p.y.N",
            "p = {p.N = E, N = E, {N = N, N}}",
            "p = $p",
        ];
        let mut lines = vec![self.choices.pick(&starts)];
        lines.extend((0..=self.choices.below(4)).map(|_| self.choices.pick(&steps)));
        self.fill_named(sort, 1, &(lines.join("\n") + "\np.N"), name)
    }

    /// Something that changes a name or a member.
    fn item(&mut self, sort: Sort, depth: usize) -> String {
        match self.choices.below(10) {
            0..=5 => self.substitution(sort, depth),
            6 => self.fill(sort, depth, &["M N", "M N", "M(E)"]),
            7 | 8 => {
                self.fill(sort, depth, &["O.N = E", "O.N = E", "O.N := E", "F.N = E", "X.N = E"])
            }
            _ => self.fill(
                sort,
                depth,
                &["$:N = E", "$D = E", ":N = E", "[E] = E", "M(E) = E", "$:N := E"],
            ),
        }
    }

    fn substitution(&mut self, sort: Sort, depth: usize) -> String {
        let pattern = self.choices.weighted(&[(16, "N = E"), (1, "N := E"), (2, "M N = E")]);
        self.fill(sort, depth, &[pattern])
    }

    fn expression(&mut self, sort: Sort, depth: usize) -> String {
        let sort = if self.choices.one_in(25) { self.sort() } else { sort };
        if depth == 0 || depth < 3 && self.choices.one_in(3) {
            return match (sort, self.choices.below(8)) {
                (Sort::Number, 0..=2) => self.choices.pick(&NUMBERS[..6]).into(),
                (Sort::Number, 3) => self.choices.pick(NUMBERS).into(),
                (Sort::Datum, 0..=4) => {
                    self.choices.pick(&["\"a\"", "\"bc\"", "\"\"", ":x", ":o", ":y", "`()"]).into()
                }
                _ => self.name(sort).into(),
            };
        }
        let patterns: &[&str] = match (sort, self.choices.one_in(4)) {
            (_, true) => &[
                "(I, E)",
                "(I, I, E)",
                "O.N",
                "$:N",
                "((N -> N) E)",
                "{I, N = E}.N",
                "F.N",
                "[N = E].N",
                "(N >- E)",
            ],
            (Sort::Number, _) => &[
                "(X + X)",
                "(X - X)",
                "(X * X)",
                "(X / X)",
                "(X % X)",
                "(X + X * X)",
                "(F X)",
                "(F X)",
                "(F X X)",
                "$O",
                "$O",
                "$F",
                "$D",
                "$X",
                "[X]",
                "(x >- F)",
                "(F @-x)",
            ],
            (Sort::Object, _) => &[
                "{X}",
                "[X]",
                "{I, X}",
                "[I, I, X]",
                "{I, I}",
                "{O}",
                "[$O]",
                "{}",
                "((x -> {I, X}) X)",
                "((y -> [X]) X)",
                "{O.x + F X}",
                "{D}",
            ],
            (Sort::Function, _) => &[
                "(x -> (X))",
                "(x -> (x + X))",
                "(y -> x -> (x * y - X))",
                "(\\z -> X)",
                "((I, X) <- y)",
                "(x -> O)",
                "(y -> F)",
                "(X *)",
                "(X -)",
                "(x -> {X})",
                "((f -> x -> (f (f x))) F)",
                "(F -< y)",
                "(z -> x >- F)",
                "(x -> (I, x + X))",
                "((y -> x -> (x + y)) X)",
            ],
            (Sort::Datum, _) => {
                &["`(X, D)", "`(I, E, O)", "(D + D)", "(D + X)", "(X + D)", "`(F)", ":N"]
            }
        };
        self.fill(sort, depth - 1, patterns)
    }

    /// One of some patterns with its capitals filled in. `N` is one name of the sort and `E` an
    /// expression of it; `X`, `O`, `F` and `D` are expressions of the four sorts; `I` is an item and
    /// `M` an access mark.
    fn fill(&mut self, sort: Sort, depth: usize, patterns: &[&str]) -> String {
        let (pattern, name) = (self.choices.pick(patterns), self.name(sort));
        self.fill_named(sort, depth, pattern, name)
    }

    fn fill_named(&mut self, sort: Sort, depth: usize, pattern: &str, name: &str) -> String {
        let part = |letter: char| match letter {
            'N' => name.into(),
            'E' => self.expression(sort, depth),
            'I' => {
                let sort = if self.choices.one_in(3) { self.sort() } else { Sort::Number };
                self.item(sort, depth.saturating_sub(1))
            }
            'M' => self.choices.pick(&["@+", "@#", "@-"]).into(),
            _ => match "XOFD".find(letter) {
                Some(position) => self.expression(SORTS[position], depth),
                None => letter.into(),
            },
        };
        pattern.chars().map(part).collect::<Vec<String>>().concat()
    }
}
