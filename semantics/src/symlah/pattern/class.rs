//! Classes in square brackets, where Perl has neither nesting nor set operators.

use super::Fault;
use super::escape::{Cursor, spell};
use super::translate::Translator;

enum Member {
    Character(char),
    Set(String),
}

impl Member {
    fn spelled(self) -> String {
        match self {
            Self::Character(character) => spell(character),
            Self::Set(set) => set,
        }
    }
}

impl Translator<'_> {
    /// After a `[`.
    pub fn class(&mut self) -> Result<(), Fault> {
        let negation = self.cursor.take_while(1, |it| it == '^');
        let mut members = String::new();
        while members.is_empty() || !self.in_class().take("]") {
            let first = self.member()?;
            let is_range = self.in_class().0.starts_with('-') && !self.cursor.0.starts_with("-]");
            let last = (is_range && self.cursor.take("-")).then(|| self.member()).transpose()?;
            members += &match (first, last) {
                (Member::Character(first), Some(Member::Character(last))) if first <= last => {
                    format!("{}-{}", spell(first), spell(last))
                }
                (Member::Character(_), Some(Member::Character(_))) => {
                    return Err("a range in a class runs backwards".into());
                }
                (first, Some(last)) => first.spelled() + &spell('-') + &last.spelled(),
                (only, None) => only.spelled(),
            };
        }
        self.push_cased(&format!("[{negation}{members}]"));
        Ok(())
    }

    fn member(&mut self) -> Result<Member, Fault> {
        let cursor = self.in_class();
        if let Some(set) = posix_class(cursor)? {
            return Ok(Member::Set(set));
        }
        match cursor.next().ok_or("a `[` is not closed")? {
            '\\' => match cursor.escaped_set() {
                Some(set) => Ok(Member::Set(set)),
                None => cursor.escaped_character().map(Member::Character),
            },
            other => Ok(Member::Character(other)),
        }
    }
}

impl<'text> Translator<'text> {
    /// The cursor, after any blanks that the flag xx frees.
    fn in_class(&mut self) -> &mut Cursor<'text> {
        let is_free = self.flags.extended > 1;
        self.cursor.take_while(usize::MAX, |it| is_free && matches!(it, ' ' | '\t'));
        &mut self.cursor
    }
}

/// `[:name:]` or `[:^name:]`, with the meaning that Perl gives it in Unicode.
fn posix_class(cursor: &mut Cursor) -> Result<Option<String>, Fault> {
    let mut ahead = Cursor(cursor.0);
    if !ahead.take("[:") {
        return Ok(None);
    }
    let negation = ahead.take_while(1, |it| it == '^');
    let name = ahead.take_while(usize::MAX, |it| it.is_ascii_lowercase());
    if name.is_empty() || !ahead.take(":]") {
        return Ok(None);
    }
    let members = match name {
        "alpha" => r"\p{Alphabetic}",
        "alnum" => r"\p{Alphabetic}\d",
        "ascii" => r"\x{0}-\x{7f}",
        "blank" => r"\t\p{Zs}",
        "cntrl" => r"\p{Cc}",
        "digit" => r"\d",
        "graph" => r"[^\s\p{Cc}\p{Cn}]",
        "lower" => r"\p{Lowercase}",
        "print" => r"[^\p{Cc}\p{Cn}]",
        "punct" => r"\p{P}\x{24}\x{2b}\x{3c}-\x{3e}\x{5e}\x{60}\x{7c}\x{7e}",
        "space" => r"\s",
        "upper" => r"\p{Uppercase}",
        "word" => r"\w",
        "xdigit" => r"\p{Hex_Digit}",
        _ => return Err(Fault::Invalid(format!("there is no class [:{name}:]"))),
    };
    *cursor = ahead;
    Ok(Some(format!("[{negation}{members}]")))
}
