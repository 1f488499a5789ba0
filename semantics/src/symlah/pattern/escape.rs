//! What follows a backslash.

use super::Fault;
use super::translate::Translator;

/// The rest of a text that is being read.
pub struct Cursor<'text>(pub &'text str);

impl<'text> Cursor<'text> {
    pub fn next(&mut self) -> Option<char> {
        self.take_while(1, |_| true).chars().next()
    }

    pub fn take(&mut self, prefix: &str) -> bool {
        self.0.strip_prefix(prefix).map(|rest| self.0 = rest).is_some()
    }

    pub fn take_while(&mut self, most: usize, accepts: impl Fn(char) -> bool) -> &'text str {
        let accepted = self.0.chars().take(most).take_while(|it| accepts(*it));
        let taken;
        (taken, self.0) = self.0.split_at(accepted.map(char::len_utf8).sum());
        taken
    }

    /// What one of these pairs of brackets holds, if one comes next.
    pub fn between(&mut self, brackets: &[(&str, char)]) -> Option<&'text str> {
        let inside;
        (inside, self.0) = brackets
            .iter()
            .find_map(|(open, close)| self.0.strip_prefix(open)?.split_once(*close))?;
        Some(inside)
    }

    /// The character that an escape stands for, in a pattern, a class or a replacement.
    pub fn escaped_character(&mut self) -> Result<char, Fault> {
        let octal = self.take_while(3, |it| it.is_digit(8));
        if !octal.is_empty() {
            return code_point(octal, 8);
        }
        Ok(match self.next().ok_or("it ends in a backslash")? {
            'a' => '\x07',
            'b' => '\x08',
            'e' => '\x1b',
            'f' => '\x0c',
            'n' => '\n',
            'r' => '\r',
            't' => '\t',
            'c' => match self.next().filter(|it| it.is_ascii_graphic()) {
                Some(letter) => char::from(letter.to_ascii_uppercase() as u8 ^ 0x40),
                None => return Err(r"\c needs an ASCII character after it".into()),
            },
            'o' => code_point(self.between(&[("{", '}')]).ok_or(r"\o needs braces")?, 8)?,
            'N' => code_point(self.between(&[("{U+", '}')]).ok_or(r"\N{…} needs U+")?, 16)?,
            'x' if self.0.starts_with('{') => {
                code_point(self.between(&[("{", '}')]).ok_or(r"a \x{ is not closed")?, 16)?
            }
            'x' => code_point(self.take_while(2, |it| it.is_ascii_hexdigit()), 16)?,
            other => other,
        })
    }

    /// The set that an escape stands for, if it does, in a form that can also be part of a class.
    pub fn escaped_set(&mut self) -> Option<String> {
        let mut ahead = Cursor(self.0);
        let set = match ahead.next()? {
            letter @ ('d' | 'D' | 's' | 'S' | 'w' | 'W') => format!(r"\{letter}"),
            'h' => r"[\t\p{Zs}]".to_owned(),
            'H' => r"[^\t\p{Zs}]".to_owned(),
            'v' => r"[\n-\r\x{85}\x{2028}\x{2029}]".to_owned(),
            'V' => r"[^\n-\r\x{85}\x{2028}\x{2029}]".to_owned(),
            letter @ ('p' | 'P') => {
                let name =
                    ahead.between(&[("{", '}')]).unwrap_or_else(|| ahead.take_while(1, |_| true));
                let is_negated = name.starts_with('^') != (letter == 'P');
                format!(
                    r"\{}{{{}}}",
                    if is_negated { 'P' } else { 'p' },
                    name.trim_start_matches('^')
                )
            }
            _ => return None,
        };
        self.0 = ahead.0;
        Some(set)
    }
}

fn code_point(digits: &str, radix: u32) -> Result<char, Fault> {
    let number = u32::from_str_radix(&format!("0{}", digits.trim()), radix).ok();
    number.and_then(char::from_u32).ok_or_else(|| "an escape stands for no character".into())
}

/// A character in a form that has no special meaning, inside a class or outside.
pub fn spell(character: char) -> String {
    match character.is_alphanumeric() {
        true => character.to_string(),
        false => format!(r"\x{{{:x}}}", u32::from(character)),
    }
}

/// The text with a backslash before each character that could have a meaning.
pub fn quote(text: &str) -> String {
    let is_special = |it: char| it.is_ascii() && !it.is_alphanumeric() && it != '_';
    text.chars().flat_map(|it| is_special(it).then_some('\\').into_iter().chain([it])).collect()
}

/// The pattern with each `\Q…\E` spelled out, which Perl does before it reads the rest.
pub fn quote_spans(pattern: &str) -> String {
    let (mut cursor, mut spelled, mut is_quoting) = (Cursor(pattern), String::new(), false);
    while !cursor.0.is_empty() {
        let length = if cursor.0.starts_with('\\') { 2 } else { 1 };
        match cursor.take_while(length, |_| true) {
            r"\Q" => is_quoting = true,
            r"\E" => is_quoting = false,
            piece if is_quoting && piece != r"\/" => spelled += &quote(piece),
            piece => spelled += piece,
        }
    }
    spelled
}

impl Translator<'_> {
    /// After a backslash outside a class.
    pub fn escape(&mut self) -> Result<(), Fault> {
        if let Some(set) = self.cursor.escaped_set() {
            self.push_cased(&set);
        } else if let Some(group) = self.back_reference()? {
            self.refer_back(&group)?;
        } else if !self.special()? {
            let character = self.cursor.escaped_character()?;
            self.literal(character);
        }
        Ok(())
    }

    fn back_reference(&mut self) -> Result<Option<String>, Fault> {
        let cursor = &mut self.cursor;
        let digits = Cursor(cursor.0).take_while(usize::MAX, |it| it.is_ascii_digit());
        let group = if cursor.take("k") {
            cursor.between(&[("<", '>'), ("{", '}'), ("'", '\'')]).ok_or(r"\k needs a name")?
        } else if cursor.take("g") {
            let sign = cursor.take_while(1, |it| it == '-');
            let number = cursor.between(&[("{", '}')]);
            let number = number.unwrap_or_else(|| cursor.take_while(9, |it| it.is_ascii_digit()));
            return Ok(Some(format!("{sign}{number}")));
        } else {
            // Any other number is a character in octal.
            let is_group = |number| (1..=self.groups.max(9)).contains(&number);
            if digits.starts_with('0') || !digits.parse().is_ok_and(is_group) {
                return Ok(None);
            }
            cursor.take_while(digits.len(), |_| true)
        };
        Ok(Some(group.to_owned()))
    }

    /// Translates an escape that is no single character, if one comes next.
    fn special(&mut self) -> Result<bool, Fault> {
        let mut ahead = Cursor(self.cursor.0);
        match ahead.next() {
            Some('b' | 'B') if ahead.0.starts_with('{') => {
                return Err(r"\b{…} is not supported".into());
            }
            Some(letter @ ('A' | 'z' | 'b' | 'B' | 'G' | 'K')) => {
                self.assert(&format!(r"\{letter}"))
            }
            Some('Z') => self.end_of_text(),
            Some('R') => self.push(r"\R"),
            Some('N') if !ahead.0.starts_with("{U+") => self.push("."),
            Some(letter @ ('X' | 'C' | 'l' | 'u' | 'L' | 'U' | 'F')) => {
                return Err(Fault::Invalid(format!(r"\{letter} is not supported in a pattern")));
            }
            _ => return Ok(false),
        }
        self.cursor = ahead;
        Ok(true)
    }
}
