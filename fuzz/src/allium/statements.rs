//! Statements and functions. Each stands on lines of its own, so that the shrinker can drop it.

use super::{Function, Type, Variable, Writer};

/// Where a statement stands.
#[derive(Clone, Copy)]
struct Around {
    /// How many more levels of statements may open.
    depth: usize,
    is_in_loop: bool,
}

impl Writer<'_, '_> {
    pub fn program(&mut self) -> String {
        let mut lines = vec![self.declaration("Int")];
        let mut types = self.types[2..].to_vec();
        types.dedup();
        types.retain(|_| !self.choices.one_in(4));
        lines.extend(types.into_iter().map(|of| self.declaration(of)));
        let around = Around { depth: 2, is_in_loop: false };
        lines.extend((0..=self.choices.below(4)).map(|_| self.statement(around)));
        if self.choices.one_in(60) {
            lines.push(self.strain());
        }
        lines.extend(self.variables.iter().map(|variable| format!("print({});", variable.name)));
        lines.join("\n") + "\n"
    }

    /// Work that small programs never give an engine: garbage to collect among live references,
    /// a stack to grow, and many steps.
    fn strain(&mut self) -> String {
        let value = self.expression("Int", 1);
        match self.choices.below(3) {
            0 => format!(
                "tydef Bulk Int[20000];\ntydef Chain (Int v, Hook next);\ntydef Hook Ref Chain;\n\
                 tydef Chains Chain[2];\nChains heads;\nfor (Int k = 0; k < 9; k++) {{\n\
                 Chain link = ({value} % 9 + k, heads[k % 2].next);\nheads[k % 2].next = link;\n\
                 Chains copy = heads;\nBulk bulk;\nRef spare = bulk;\n}}\n\
                 for (Hook at = heads[0].next; at != null; at = at.next) print(at.v);"
            ),
            1 => format!(
                "func sink(Int k, inout Int total) {{\nInt own = k * 3;\n\
                 if (k > 0) sink(k - 1, total);\ntotal += own;\n}}\n\
                 Int sunk = {value} % 9;\nsink(400, sunk);\nprint(sunk);"
            ),
            _ => format!("Int k = {value} % 9;\nwhile (k < 4200) k++;\nprint(k);"),
        }
    }

    fn declaration(&mut self, of: Type) -> String {
        // Some defaults are empty or null.
        let has_default = !matches!(of, "List" | "Word" | "Node" | "Pointer" | "Link")
            && self.choices.one_in(5)
            || self.risks(12);
        let value = if has_default { String::new() } else { format!(" = {}", self.stored(of, 2)) };
        format!("{of} {}{value};", self.bring('v', of, false))
    }

    /// Brings a new variable into scope, and gives its name.
    fn bring(&mut self, prefix: char, of: Type, is_counter: bool) -> String {
        let name = self.name(prefix);
        self.variables.push(Variable { name: name.clone(), of, is_counter });
        name
    }

    fn scoped(&mut self, write: impl FnOnce(&mut Self) -> String) -> String {
        let (variables, functions) = (self.variables.len(), self.functions.len());
        let text = write(self);
        self.variables.truncate(variables);
        self.functions.truncate(functions);
        text
    }

    fn statements(&mut self, around: Around) -> String {
        let around = Around { depth: around.depth - 1, ..around };
        (0..=self.choices.below(3)).map(|_| self.statement(around) + "\n").collect()
    }

    fn block(&mut self, around: Around) -> String {
        self.scoped(|it| format!("{{\n{}}}", it.statements(around)))
    }

    fn statement(&mut self, around: Around) -> String {
        let of = self.any_type();
        match self.choices.below(if around.depth == 0 { 11 } else { 20 }) {
            0 => format!("print({});", self.expression("Int", 2)),
            1 => self.place(of, false, 1).map_or(";".into(), |place| format!("print({place});")),
            2 => self.declaration(of),
            3..=5 => self.assignment(of),
            6 => self.update(),
            7 if self.choices.one_in(4) => self.moving_index(),
            7 => self.indirection(),
            8 if around.is_in_loop => format!(
                "if ({}) {};",
                self.expression("Bool", 1),
                self.choices.pick(&["break", "continue"])
            ),
            8..=10 => self.call(),
            11 => format!("if ({}) {}", self.expression("Bool", 2), self.block(around)),
            12 => format!(
                "if ({}) {} else {}",
                self.expression("Bool", 2),
                self.block(around),
                self.block(around)
            ),
            13..=15 => self.scoped(|it| it.repetition(Around { is_in_loop: true, ..around })),
            16 => self.scoped(|it| it.switch(around)),
            _ => self.function(around),
        }
    }

    fn assignment(&mut self, of: Type) -> String {
        match self.place(of, true, 1) {
            Some(place) => format!("{place} = {};", self.stored(of, 3)),
            None => self.declaration(of),
        }
    }

    fn update(&mut self) -> String {
        let of = self.choices.pick(&["Int", "Dec", "Letter", "List"]);
        let Some(place) = self.place(of, true, 1) else { return self.assignment("Int") };
        match of {
            "List" if self.risks(3) => format!("{place}[2] = ({place} = ()) == {place} ? 1 : 2;"),
            "List" => format!("{place}[{place}.size] = {};", self.stored("Int", 1)),
            "Letter" => format!("{place}{};", self.choices.pick(&["++", "--", " += 30"])),
            _ => format!(
                "{place} {} {};",
                self.choices.pick(&["+=", "-=", "*="]),
                self.expression(of, 2)
            ),
        }
    }

    /// An index that changes a variable which the statement has read before it.
    fn moving_index(&mut self) -> String {
        let [of, array, at] = ['T', 'a', 'k'].map(|prefix| self.name(prefix));
        let used = self.choices.pick(&[
            format!("print({at} + {array}[{at}++]);"),
            format!("{array}[{at}] = {array}[++{at}];"),
            format!("{array}[{at}++] += {at};"),
        ]);
        format!("tydef {of} Int[3];\n{of} {array} = (4, 5, 6);\nInt {at};\n{used}\nprint({array});")
    }

    fn indirection(&mut self) -> String {
        let of = if self.risks(2) { "Ref" } else { "Pointer" };
        match (self.place(of, false, 0), self.place("Int", true, 0)) {
            (Some(reference), Some(value)) => {
                format!("{reference} => {};", self.choices.pick(&[value, "5".into()]))
            }
            _ => match self.place("List", false, 0).zip(self.place("List", false, 0)) {
                Some((one, other)) => {
                    format!("print(({} ? {one} : {other}).size);", self.expression("Bool", 1))
                }
                None => format!("print({});", self.expression("Dec", 2)),
            },
        }
    }

    fn repetition(&mut self, around: Around) -> String {
        let (turns, counter) = (self.choices.within(0..=4), self.bring('i', "Int", true));
        let body = self.block(around);
        match self.choices.below(8) {
            0 | 1 => format!("for (Int {counter} = 0; {counter} < {turns}; {counter}++) {body}"),
            2 => format!("for (Int {counter} = {turns}; {counter} >= 0; {counter} -= 2) {body}"),
            3 => format!("Int {counter};\nwhile ({counter}++ < {turns}) {body}"),
            4 => format!("Int {counter};\ndo {body} while (++{counter} <= {turns});"),
            5 => format!(
                "for (Int {counter} = 0; ; {counter}++) {{\nif ({counter} >= {turns}) break;\n{body}\n}}"
            ),
            // Near misses of the counted loop that an engine may make one instruction of.
            _ => {
                let [end, step] = ['e', 's'].map(|prefix| self.name(prefix));
                let (test, update) = self.choices.pick(&[
                    (format!("{counter} < {end}"), format!("{counter} += {step}")),
                    (format!("{counter} < {end}"), format!("{end} -= {step}")),
                    (format!("{counter} < {end}"), format!("{end} += -1")),
                    (format!("{counter} < {turns}"), format!("{counter} = {step} + {counter}")),
                    (format!("{counter} < {turns}"), format!("{counter} = {end} + 1")),
                    (format!("{step} < 5"), format!("{counter}++")),
                    (format!("{counter} < {turns}"), format!("{counter} = {end} + {step}")),
                ]);
                format!(
                    "Int {end} = {turns};\nInt {step} = 1;\nInt {counter};\n\
                     for (; {test}; {update}) {{\n{step}++;\n{body}\n}}\nprint({counter} - {end});"
                )
            }
        }
    }

    fn switch(&mut self, around: Around) -> String {
        let subject = self.expression("Int", 1);
        let labels = self.choices.pick(&[
            ["case 0", "case 1", "default"],
            ["case -1", "default", "case 2"],
            ["case 1", "case 2", "case 0"],
        ]);
        let case = |label| {
            format!("{label}:\n{}{}", self.statements(around), self.choices.pick(&["break;\n", ""]))
        };
        format!("switch ({subject} % 3) {{\n{}}}", labels.map(case).concat())
    }

    /// A function and a call of it. Now and then the call comes before a variable that it uses.
    fn function(&mut self, around: Around) -> String {
        let modes = ["in", "inout", "out", "inout"];
        let parameter = |_| (self.choices.pick(&modes), self.any_type());
        let mut parameters: Vec<_> = [(); 3].map(parameter).into();
        parameters.truncate(self.choices.below(4));
        // The default of an `out` parameter would be empty or null.
        parameters.retain(|it| {
            self.is_reckless
                || it.0 != "out"
                || !matches!(it.1, "List" | "Word" | "Node" | "Pointer" | "Link")
        });
        let function = Function { name: self.name('f'), parameters };
        let call = self.call_of(&function, "2");
        let late = if self.choices.one_in(4) { self.declaration("Int") } else { String::new() };
        let definition = self.scoped(|it| {
            let depth = it.bring('d', "Int", true);
            let named = function
                .parameters
                .iter()
                .map(|(mode, of)| format!(", {mode} {of} {}", it.bring('p', of, false)));
            let (named, around) =
                (named.collect::<String>(), Around { is_in_loop: false, ..around });
            let first = it.statements(around);
            let again = it.choices.one_in(2).then(|| {
                format!("if ({depth} > 0) {}\n", it.call_of(&function, &format!("{depth} - 1")))
            });
            format!(
                "func {}(Int {depth}{named}) {{\n{first}{}{}\n}}",
                function.name,
                again.unwrap_or_default(),
                it.statement(Around { depth: 0, ..around })
            )
        });
        self.functions.push(function);
        format!("{call}\n{late}\n{definition}")
    }

    fn call(&mut self) -> String {
        if self.functions.is_empty() {
            return self.update();
        }
        let function = self.choices.pick(&self.functions);
        self.call_of(&function, "1")
    }

    fn call_of(&mut self, function: &Function, depth: &str) -> String {
        let argument = |&(mode, of): &(&str, Type)| match mode {
            "in" => Some(format!(", {}", self.stored(of, 2))),
            // Int and Dec convert both ways.
            _ if of == "Int" && self.choices.one_in(6) => {
                Some(format!(", {}", self.place("Dec", true, 1)?))
            }
            _ => Some(format!(", {}", self.place(of, true, 1)?)),
        };
        let arguments: Option<String> = function.parameters.iter().map(argument).collect();
        arguments.map_or(";".into(), |arguments| format!("{}({depth}{arguments});", function.name))
    }
}
