//! Groups, and what refers to them.

use super::Fault;
use super::translate::{Emptiness, Flags, Translator};

/// A group whose `)` is still to come.
pub struct Open {
    flags: Flags,
    start: usize,
    outside: Emptiness,
    kind: Kind,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Plain,
    /// A look-around or a conditional, which can match the empty text whatever it holds.
    Test,
    /// The look-around that a conditional tests.
    Condition,
}

const LOOK_AROUNDS: [&str; 4] = ["(?=", "(?!", "(?<=", "(?<!"];

impl Translator<'_> {
    /// After a `(`.
    pub fn open_group(&mut self) -> Result<(), Fault> {
        if let Some(look) = LOOK_AROUNDS.iter().find(|look| self.cursor.take(&look[1..])) {
            self.enter(look, Kind::Test);
        } else if self.cursor.take("*FAIL)") || self.cursor.take("*F)") {
            self.assert("(?!)");
        } else if self.cursor.take("*") {
            return Err("verbs other than (*FAIL) are not supported".into());
        } else if self.cursor.take("?") {
            self.extension()?;
        } else if self.flags.groups_are_plain {
            self.enter("(?:", Kind::Plain);
        } else {
            self.capture();
        }
        Ok(())
    }

    /// After a `(?` that starts no look-around.
    fn extension(&mut self) -> Result<(), Fault> {
        let cursor = &mut self.cursor;
        if let Some(name) = cursor.between(&[("<", '>'), ("P<", '>'), ("'", '\'')]) {
            if !is_group_name(name) {
                return Err("the name of a group is a word that starts with no digit".into());
            }
            self.capture();
            self.names.push((name.to_owned(), self.groups));
        } else if let Some(name) = cursor.between(&[("P=", ')')]) {
            self.refer_back(name)?;
        } else if let Some(name) = cursor.between(&[("&", ')'), ("P>", ')')]) {
            self.recurse(name)?;
        } else if cursor.take(">") {
            self.enter("(?>", Kind::Plain);
        } else if cursor.take("(") {
            self.conditional()?;
        } else {
            let word = cursor.take_while(usize::MAX, |it| !":)".contains(it));
            match self.cursor.next().ok_or("a `(?` is not closed")? {
                ')' if word == "R" => self.recurse("0")?,
                ')' if word.parse::<isize>().is_ok() => self.recurse(word)?,
                ')' => self.flags.change(word).map(|()| self.syntax(""))?,
                _ => {
                    self.enter("(?:", Kind::Plain);
                    self.flags.change(word)?;
                }
            }
        }
        Ok(())
    }

    /// After a `(?(`.
    fn conditional(&mut self) -> Result<(), Fault> {
        if let Some(look) = LOOK_AROUNDS.iter().find(|look| self.cursor.take(&look[1..])) {
            self.enter("(?(", Kind::Test);
            self.enter(look, Kind::Condition);
            return Ok(());
        }
        let test = self.cursor.between(&[("", ')')]).ok_or("a `(?(` is not closed")?;
        let test = match test {
            "DEFINE" => test.to_owned(),
            _ => self.number_of(test.trim_matches(['<', '>', '\'']))?.to_string(),
        };
        self.enter(&format!("(?({test})"), Kind::Test);
        Ok(())
    }

    fn capture(&mut self) {
        self.groups += 1;
        self.enter("(", Kind::Plain);
    }

    fn enter(&mut self, opening: &str, kind: Kind) {
        let start = self.output.len();
        self.syntax(opening);
        let outside = std::mem::replace(&mut self.emptiness, Emptiness::START);
        self.open.push(Open { flags: self.flags, start, outside, kind });
    }

    /// After a `)`.
    pub fn close_group(&mut self) -> Result<(), Fault> {
        let Open { flags, start, outside, kind } = self.open.pop().ok_or("a `)` has no `(`")?;
        self.emptiness = outside.then(kind != Kind::Plain || self.emptiness.whole());
        self.output += if kind == Kind::Condition { "))" } else { ")" };
        (self.flags, self.atom) = (flags, (kind != Kind::Condition).then_some(start));
        Ok(())
    }

    /// The group that a number, a relative number or a name means.
    fn number_of(&self, group: &str) -> Result<usize, Fault> {
        let named = |names: &super::translate::Names| {
            names.iter().find(|(name, _)| name == group).map(|(_, number)| *number)
        };
        let number = match group.parse::<isize>() {
            Ok(offset @ ..0) => (self.groups + 1).checked_add_signed(offset).filter(|it| *it > 0),
            Ok(offset) if group.starts_with('+') => self.groups.checked_add_signed(offset),
            Ok(number) => Some(number.unsigned_abs()),
            Err(_) => self.known.as_ref().map_or(Some(1), named),
        };
        number.ok_or_else(|| Fault::Invalid(format!("there is no group `{group}`")))
    }

    pub fn refer_back(&mut self, group: &str) -> Result<(), Fault> {
        let number = self.number_of(group.trim())?;
        if number == 0 {
            return Err("there is no group 0 to refer back to".into());
        }
        self.refers_back = true;
        self.push_cased(&format!(r"\k<{number}>"));
        self.emptiness.atom = true;
        Ok(())
    }

    fn recurse(&mut self, group: &str) -> Result<(), Fault> {
        self.recurses = true;
        self.assert(&format!(r"\g<{}>", self.number_of(group)?));
        Ok(())
    }
}

fn is_group_name(name: &str) -> bool {
    name.starts_with(|it: char| !it.is_numeric())
        && name.chars().all(|it| it.is_alphanumeric() || it == '_')
}
