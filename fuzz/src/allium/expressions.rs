//! Places and expressions of a wanted type.

use super::{CONVERSIONS, DEFINED, Type, Writer};

const HUGE: &[&str] =
    &["9223372036854775807", "-9223372036854775808", "4294967296", "3037000500", "-1", "0"];

impl Writer<'_, '_> {
    /// A variable, a field or an element of this type, if one is in scope.
    pub fn place(&mut self, of: Type, is_written: bool, depth: usize) -> Option<String> {
        let mut places = Vec::new();
        for variable in self.variables.iter().filter(|it| !is_written || !it.is_counter) {
            let parts = DEFINED.iter().filter(|it| it.name == variable.of).flat_map(|it| it.parts);
            let all = parts.copied().chain([("", variable.of)]);
            places.extend(all.filter(|it| it.1 == of).map(|it| (&variable.name, it.0)));
        }
        let (name, selector) = (!places.is_empty()).then(|| self.choices.pick(&places))?;
        let mut text = name.clone();
        for (position, piece) in selector.split("[]").enumerate() {
            if position > 0 {
                text += &format!("[{}]", self.index(&text, depth));
            }
            text += piece;
        }
        Some(text)
    }

    /// Every array starts with at least three elements.
    fn index(&mut self, array: &str, depth: usize) -> String {
        match self.choices.below(6) {
            _ if self.risks(8) => self.expression("Int", depth.min(1)),
            5 if depth > 0 => {
                self.place("Int", true, 0).map_or("0".into(), |it| format!("({it}++ % 3 + 3) % 3"))
            }
            3 if depth > 0 => format!("({} % 3 + 3) % 3", self.expression("Int", depth - 1)),
            4 if !array.contains('[') => format!("{array}.size - 1"),
            other => (other % 3).to_string(),
        }
    }

    /// What can be stored where this type is wanted: it may be converted, or follow a reference.
    pub fn stored(&mut self, of: Type, depth: usize) -> String {
        let sources =
            CONVERSIONS.iter().filter(|it| it.0 == of && self.types.contains(&it.1)).map(|it| it.1);
        let through = match of {
            "Int" => "Pointer",
            "Node" => "Link",
            _ => "",
        };
        let sources: Vec<_> = sources
            .chain([through])
            .chain(self.is_reckless.then_some("Ref").filter(|_| !through.is_empty()))
            .collect();
        let is_safe = self.is_reckless || !matches!(of, "Small" | "Char" | "Few" | "Share");
        let source = self.choices.pick(&sources);
        let converted =
            (is_safe && self.choices.one_in(4)).then(|| self.place(source, false, depth)).flatten();
        converted.unwrap_or_else(|| self.value(of, depth))
    }

    fn value(&mut self, of: Type, depth: usize) -> String {
        let mut list = |parts: &[Type]| {
            let items: Vec<_> =
                parts.iter().map(|part| self.stored(part, depth.saturating_sub(1))).collect();
            format!("({})", items.join(", "))
        };
        let (built, referents): (_, &[Type]) = match of {
            "Row" | "List" => (list(&["Int"; 3]), &[]),
            "Few" => (list(&["Small"; 3]), &[]),
            "Grid" => (list(&["Row"; 3]), &[]),
            "Pair" => (list(&["Small", "Dec"]), &[]),
            "Wide" => (list(&["Int", "Dec"]), &[]),
            "Node" => (list(&["Int", "List", "Ref"]), &[]),
            "Word" => (self.choices.pick(&["\"abc\"", "\"zzyxa\""]).into(), &[]),
            "Pointer" => ("null".into(), &["Int"]),
            "Link" => ("null".into(), &["Node"]),
            "Ref" => ("null".into(), &["Int", "Node", "Dec"]),
            // Most arithmetic would leave the bounds.
            "Small" | "Share" if !self.risks(2) && self.choices.one_in(2) => {
                return self.literal(of);
            }
            "Small" if !self.is_reckless => {
                return format!("({} % 2 + 2)", self.expression(of, depth));
            }
            "Share" if !self.is_reckless => return self.expression(of, 0),
            _ => return self.expression(of, depth),
        };
        let named = if referents.is_empty() || self.choices.one_in(5) {
            of
        } else {
            self.choices.pick(referents)
        };
        let is_named = if referents.is_empty() { self.choices.one_in(2) } else { !self.risks(4) };
        is_named.then(|| self.place(named, true, depth)).flatten().unwrap_or(built)
    }

    fn literal(&mut self, of: Type) -> String {
        match of {
            "Int" if self.risks(6) => self.choices.pick(HUGE).into(),
            "Dec" if self.risks(6) => {
                format!("1{}.0", "0".repeat(self.choices.pick(&[19, 160, 308])))
            }
            "Int" => self.choices.pick(&["1", "0", "2", "3", "7", "-3", "10", "100", "-1"]).into(),
            "Dec" => self.choices.pick(&["1.0", "0.0", "0.5", "2.0", "-0.0", "0.1", "-2.5"]).into(),
            "Small" => self.choices.pick(&["1", "2", "3"]).into(),
            "Share" => self.choices.pick(&["1.0", "2.5", "3.0"]).into(),
            "Char" | "Letter" => self.choices.pick(&["\"a\"", "\"c\"", "\"z\""]).into(),
            _ => self.choices.pick(&["true", "false"]).into(),
        }
    }

    /// An expression of an Int, Dec, Char or Bool kind. It has exactly this type, or is literal.
    pub fn expression(&mut self, of: Type, depth: usize) -> String {
        if depth == 0 || self.choices.one_in(4) {
            let named = (!self.choices.one_in(3)).then(|| self.place(of, false, depth)).flatten();
            return named.unwrap_or_else(|| self.literal(of));
        }
        let (left, choice) = (self.expression(of, depth - 1), self.choices.below(12));
        let target = (choice == 10).then(|| self.place(of, true, 0)).flatten();
        match (of, choice, target) {
            ("Int", _, Some(target)) if self.choices.one_in(2) => self.choices.pick(&[
                format!("{target}++"),
                format!("--{target}"),
                format!("({target} += {left})"),
            ]),
            ("Int" | "Dec" | "Bool", _, Some(target)) => format!("({target} = {left})"),
            (_, 11, _) => format!(
                "({} ? {left} : {})",
                self.expression("Bool", depth - 1),
                self.expression(of, depth - 1)
            ),
            ("Bool", 0..=5, _) => self.comparison(depth - 1),
            ("Bool" | "Flag", 6, _) => format!("!{left}"),
            ("Bool" | "Flag", ..) => format!(
                "({left} {} {})",
                self.choices.pick(&["&&", "||"]),
                self.expression(of, depth - 1)
            ),
            ("Char" | "Letter", ..) => {
                let Some(letter) = self.place(of, false, 0) else { return left };
                let other = if self.risks(3) { left } else { self.expression("Int", depth - 1) };
                format!("({letter} {} {other})", self.choices.pick(&["+", "-"]))
            }
            (_, 9, _) => format!("-({left})"),
            (_, 7 | 8, _) => {
                let safe = if matches!(of, "Int" | "Small") {
                    ["2", "3", "7", "1"]
                } else {
                    ["2.0", "0.5", "3.0", "1.0"]
                };
                let divisor = if self.risks(2) {
                    self.expression(of, depth - 1)
                } else {
                    self.choices.pick(&safe).into()
                };
                format!("({left} {} {divisor})", self.choices.pick(&["/", "%"]))
            }
            _ => format!(
                "({left} {} {})",
                self.choices.pick(&["+", "-", "*"]),
                self.expression(of, depth - 1)
            ),
        }
    }

    fn comparison(&mut self, depth: usize) -> String {
        let of = self.any_type();
        if matches!(of, "Int" | "Dec" | "Small" | "Share" | "Char" | "Letter" | "Bool") {
            let sign = self.choices.pick(&["<", "<=", ">", ">=", "==", "!="]);
            return format!(
                "({} {sign} {})",
                self.expression(of, depth),
                self.expression(of, depth)
            );
        }
        match self.place(of, false, depth).zip(self.place(of, false, depth)) {
            Some((left, _)) if matches!(of, "Pointer" | "Link") && self.choices.one_in(2) => {
                format!("({left} == null)")
            }
            Some((left, right)) => format!("({left} {} {right})", self.choices.pick(&["==", "!="])),
            None => self.literal("Bool"),
        }
    }
}
