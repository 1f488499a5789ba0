//! The statements of one program.

use std::fmt::Write;

use super::words::*;
use crate::Choices;

/// Writes one program.
pub struct Writer<'job, 'bytes> {
    choices: &'job mut Choices<'bytes>,
    callees: &'job [&'job str],
    /// The name by which the program calls itself, unless it is the main one.
    own_name: Option<&'job str>,
    text: String,
    labels: usize,
}

type Statement<W> = fn(&mut W) -> String;

impl<'job, 'bytes> Writer<'job, 'bytes> {
    pub fn new(
        choices: &'job mut Choices<'bytes>,
        callees: &'job [&'job str],
        own_name: Option<&'job str>,
    ) -> Self {
        Self { choices, callees, own_name, text: String::new(), labels: 0 }
    }

    pub fn main(mut self) -> String {
        self.line(format!("<output {ALL}>"));
        for index in INDICES {
            let slot = self.choices.pick(SLOTS);
            self.line(format!("<assign {index}[1] '{slot}'>"));
        }
        for _ in 0..self.choices.below(4) {
            let filling = self.assignment();
            self.line(filling);
        }
        self.block(10, 0);
        self.text
    }

    pub fn callee(mut self) -> String {
        if self.choices.one_in(3) {
            let unique = format!("<unique {}>", self.several(2, Self::name));
            self.line(unique);
        }
        self.block(5, 1);
        self.text
    }

    fn line(&mut self, line: impl std::fmt::Display) {
        let _ = writeln!(self.text, "{line}");
    }

    fn block(&mut self, most: usize, depth: usize) {
        for _ in 0..=self.choices.below(most) {
            let nests = usize::from(depth < 2);
            let recurses = usize::from(self.own_name.is_some());
            match self.choices.weighted(&[(28, 0), (2 * nests, 1), (nests, 2), (recurses, 3)]) {
                0 => {
                    let statement = self.statement();
                    self.line(statement);
                }
                1 => self.branch(depth + 1),
                2 => self.repetition(depth + 1),
                _ => self.recursion(),
            }
        }
    }

    fn label(&mut self) -> String {
        self.labels += 1;
        format!("l{}", self.labels)
    }

    fn branch(&mut self, depth: usize) {
        let (condition, [near, far]) = (self.value(), [(); 2].map(|()| self.label()));
        let otherwise = if self.choices.one_in(3) { near.as_str() } else { "" };
        self.line(format!("<callif {condition} '{far}' {otherwise}>"));
        self.block(2, depth);
        self.line(format!("{near}<exit ''>"));
        self.block(2, depth);
        let landing = self.choices.pick(&["<exit ''>", "<return>"]);
        self.line(far + landing);
    }

    /// The counter only grows, however the loop is entered.
    fn repetition(&mut self, depth: usize) {
        let (counter, turns) = (self.label(), self.choices.within(2..=4));
        self.line(format!("<unique {counter}>\n{counter}<add {counter} '1'>"));
        self.block(3, depth);
        self.line(format!("more<less {counter} '{turns}'>\n<callif more {counter}>"));
    }

    /// The count is stored, so that the bodies of loops see it too.
    fn recursion(&mut self) {
        let name = self.own_name.unwrap_or_default();
        self.line("<assign calls '1'>\nmade<count calls>\nmore<less made '4'>");
        self.line(format!("<linkif more '{name}'>"));
    }

    fn statement(&mut self) -> String {
        let calls = if self.callees.is_empty() { 0 } else { 40 };
        let kinds: [(usize, Statement<Self>); 14] = [
            (50, Self::assignment),
            (60, Self::arithmetic),
            (24, Self::comparison),
            (20, Self::logic),
            (14, |it| format!("<discard {}>", it.several(2, Self::reference))),
            (12, |it| format!("{}<count {}>", it.result(NUMERIC), it.value())),
            (18, Self::alias),
            (24, |it| {
                format!("<{} {}>", it.pick(&["unique", "persist"]), it.several(2, Self::name))
            }),
            (36, Self::association),
            (20, Self::pattern),
            (calls, Self::call),
            (4, |it| format!("{}<{}>", it.result(TEXTUAL), it.pick(&["now", "whence", "return"]))),
            (4, Self::ending),
            (1, |it| it.pick(BAD_LINES).to_owned()),
        ];
        self.choices.weighted(&kinds)(self)
    }

    fn ending(&mut self) -> String {
        match self.choices.below(4) {
            0 => format!("<output {}>", self.several(4, Self::name)),
            1 => "<exit>".to_owned(),
            _ => format!("<exit {}>", self.value()),
        }
    }

    fn assignment(&mut self) -> String {
        let (names, source): (_, Statement<Self>) = match self.choices.below(5) {
            0..=2 => (NUMERIC, Self::number),
            _ => (TEXTUAL, Self::value),
        };
        let name = self.name_among(names);
        match self.choices.weighted(&[(10, 0), (6, 1), (2, 2), (1, 3), (1, 4)]) {
            0 => format!("<assign {name} {}>", self.several(3, source)),
            1 => format!("<assign {name}[{}] {}>", self.index(), self.scalar(names)),
            2 => format!("<assign {name}[{}, 1] {} {name}>", self.pick(SLOTS), self.scalar(names)),
            3 => format!("<assign {name}[{}] {}>", self.pick(FAR_SLOTS), self.scalar(names)),
            _ => format!("<assign {} {}>", self.reference(), source(self)),
        }
    }

    fn arithmetic(&mut self) -> String {
        let (result, keyword) =
            (self.result(NUMERIC), self.pick(&["add", "subtract", "multiply", "divide"]));
        match self.choices.weighted(&[(6, 0), (4, 1), (2, 2), (1, 3), (3, 4), (1, 5)]) {
            0 => format!("{result}<{keyword} {} {}>", self.number(), self.number()),
            1 => format!("{result}<{keyword} {}>", self.several(3, Self::number)),
            2 => format!(
                "{result}<{} {} {}>",
                self.pick(&["mod", "modulus"]),
                self.number(),
                self.number()
            ),
            3 => format!("{result}<squareroot {}>", self.number()),
            4 => format!("{}<add {}>", self.result(TEXTUAL), self.several(4, Self::value)),
            _ => format!("{0}<add {0} '1'>", self.pick(INDICES)),
        }
    }

    fn comparison(&mut self) -> String {
        let keyword = self.pick(&["equal", "less", "greater", "lessorequal", "greaterorequal"]);
        // Chance seldom brings two spellings of one number together.
        let zero = |it: &mut Self| format!("'{}'", it.pick(ZEROS));
        let operand: Statement<Self> = if self.choices.one_in(12) { zero } else { Self::value };
        format!("{}<{keyword} {} {}>", self.result(TEXTUAL), operand(self), operand(self))
    }

    fn logic(&mut self) -> String {
        let (keyword, most) = self.choices.pick(&[("not", 1), ("and", 3), ("or", 3)]);
        format!("{}<{keyword} {}>", self.result(NUMERIC), self.several(most, Self::value))
    }

    fn alias(&mut self) -> String {
        let alias =
            if self.choices.one_in(8) { self.name() } else { self.pick(ALIASES).to_owned() };
        let (hits, listed) = (self.pick(TEXTUAL), self.pick(NUMERIC));
        match self.choices.weighted(&[(12, 0), (2, 1), (1, 2)]) {
            0 => format!("{alias}<deref '{}'>", self.reference()),
            1 => format!(
                "{hits}<less '' {listed}[2, 1]>\n<assign {hits} 'c'>\n{alias}<deref {hits}>"
            ),
            _ => format!("{alias}<deref {}>", self.value()),
        }
    }

    fn association(&mut self) -> String {
        let keyword = self.pick(&["associate", "associate", "associate", "dissociate"]);
        let (parent, child, slot) = (self.linked(), self.linked(), self.pick(SLOTS));
        match self.choices.weighted(&[(3, 0), (2, 1), (8, 2), (2, 3), (1, 4), (5, 5), (5, 6)]) {
            0 => format!("<{keyword} {parent} {}>", self.several(2, Self::linked)),
            1 => format!("<{keyword} {parent}[{}] {child}>", self.selector()),
            2 => format!("<{keyword} {parent}[{slot}] {}>", self.several(2, Self::selection)),
            3 => format!("<{keyword} {parent}[1 to 2] {child}[{slot}, {}]>", self.pick(SLOTS)),
            4 => format!("<{keyword} {} {}>", self.reference(), self.reference()),
            5 => format!("{}<relations {parent}>", self.result(TEXTUAL)),
            _ => format!("<assign {} {}>", self.pick(TEXTUAL), self.path()),
        }
    }

    fn pattern(&mut self) -> String {
        let result = self.result(TEXTUAL);
        let (keyword, subject, patterns) = match self.choices.below(4) {
            0 => ("match", self.value(), PATTERNS),
            1 => ("split", self.value(), PATTERNS),
            2 => ("substitute", self.reference(), SUBSTITUTIONS),
            _ => return format!("<match {} '/(.)(.)?/'>\n{result}<last>", self.value()),
        };
        let patterns = if self.choices.one_in(40) { BAD_PATTERNS } else { patterns };
        match (self.pick(patterns), self.choices.one_in(6)) {
            (pattern, false) => format!("{result}<{keyword} {subject} '{pattern}'>"),
            (pattern, true) => {
                format!("<assign p[1] '{pattern}'>\n{result}<{keyword} {subject} p>")
            }
        }
    }

    fn call(&mut self) -> String {
        let (callee, variable) = (self.callee_name(), self.name());
        match self.choices.below(6) {
            0 => format!("<linkif '1' {callee}>"),
            1 => format!("<linkif {} {callee}>", self.value()),
            2 => format!("<linkif {} {callee} {}>", self.value(), self.callee_name()),
            3 => format!("<foreach {variable} {} {callee}>", self.selection()),
            4 => format!("<assign p[1] {callee}>\n<foreach {variable} {} p>", self.value()),
            _ => format!(
                "<for {variable} [{}] {callee}>",
                self.pick(&["1 to 2", "i", "2 to -1 step -2", "3, 0", "2 to 1"])
            ),
        }
    }

    fn callee_name(&mut self) -> String {
        let names = if self.choices.one_in(50) { &["absent", "/../one"] } else { self.callees };
        format!("'{}'", self.choices.pick(names))
    }

    fn pick(&mut self, words: &[&'static str]) -> &'static str {
        self.choices.pick(words)
    }

    fn several(&mut self, most: usize, one: Statement<Self>) -> String {
        (0..=self.choices.below(most)).map(|_| one(self)).collect::<Vec<_>>().join(" ")
    }

    fn name(&mut self) -> String {
        let names = self.choices.weighted(&[(4, NUMERIC), (4, TEXTUAL), (1, ALIASES)]);
        self.pick(names).to_owned()
    }

    /// Mostly one of these names, and sometimes any.
    fn name_among(&mut self, names: &[&'static str]) -> String {
        if self.choices.one_in(12) { self.name() } else { self.pick(names).to_owned() }
    }

    /// Links are among so few variables that paths find them.
    fn linked(&mut self) -> String {
        self.name_among(&["a", "s", "A"])
    }

    fn result(&mut self, names: &[&'static str]) -> String {
        match self.choices.weighted(&[(16, 0), (3, 1), (1, 2)]) {
            0 => self.name_among(names),
            1 => format!("{}[{}]", self.name_among(names), self.selector()),
            _ => String::new(),
        }
    }

    fn index(&mut self) -> &'static str {
        let indices =
            self.choices.weighted(&[(80, SLOTS), (40, INDICES), (3, FAR_SLOTS), (1, BAD_SLOTS)]);
        self.pick(indices)
    }

    fn selector(&mut self) -> String {
        match self.choices.weighted(&[(6, 0), (2, 1), (2, 2), (1, 3)]) {
            0 => self.index().to_owned(),
            1 => format!("{}, {}", self.pick(SLOTS), self.pick(&["1", "3", "i", "none"])),
            2 => format!("{} to {}", self.pick(&["1", "2", "i"]), self.pick(&["3", "1", "j", "5"])),
            _ => self
                .pick(&["3 to 1 step -1", "1 to 5 step 2", "4 to i step -2", "1 to 4 step j"])
                .to_owned(),
        }
    }

    fn selection(&mut self) -> String {
        if self.choices.one_in(4) {
            self.path()
        } else {
            format!("{}[{}]", self.linked(), self.selector())
        }
    }

    fn path(&mut self) -> String {
        let parts = if self.choices.one_in(6) { 3 } else { 2 };
        let part = |position| match self.choices.one_in(if position == 0 { 2 } else { 5 }) {
            true => format!("{}[{}]", self.linked(), self.selector()),
            false => self.linked(),
        };
        (0..parts).map(part).collect::<Vec<_>>().join(".")
    }

    fn reference(&mut self) -> String {
        match self.choices.weighted(&[(6, 0), (4, 1), (1, 2)]) {
            0 => self.name(),
            1 => format!("{}[{}]", self.name(), self.selector()),
            _ => self.path(),
        }
    }

    /// An argument that gives one value to a slot.
    fn scalar(&mut self, names: &[&'static str]) -> String {
        match self.choices.below(3) {
            0 => format!("'{}'", self.pick(if names == NUMERIC { NUMBERS } else { TEXTS })),
            1 => self.pick(names).to_owned(),
            _ => format!("{}[{}]", self.pick(names), self.pick(SLOTS)),
        }
    }

    fn number(&mut self) -> String {
        match self.choices.weighted(&[(6, 0), (2, 1), (6, 2), (3, 3)]) {
            0 => format!("'{}'", self.pick(NUMBERS)),
            1 => format!("'{}'", self.pick(EDGES)),
            2 => self.pick(NUMERIC).to_owned(),
            _ => format!("{}[{}]", self.pick(NUMERIC), self.selector()),
        }
    }

    fn value(&mut self) -> String {
        match self.choices.weighted(&[(2, 0), (2, 1), (5, 2)]) {
            0 => format!("'{}'", self.pick(TEXTS)),
            1 => self.number(),
            _ => self.reference(),
        }
    }
}
