//! A position in one line, and the words that start there.

use std::collections::HashMap;

use super::Name;
use crate::kernel::{Context, FileId, Rule, Span, Stop};
use crate::rule;

pub(super) struct Scanner<'text, 'run, 'host> {
    pub context: &'run mut Context<'host>,
    file: FileId,
    /// What is left of the line.
    rest: &'text str,
    /// The offset in the file at which the line ends.
    end: usize,
    /// Each spelling is allocated once, however often it occurs.
    names: HashMap<&'text str, Name>,
}

rule! {
    /// A name has 1 to 30 ASCII letters and digits, and at least one is a letter.
    Syntax NAME = "symlah/name", section "Variables (and arrays)",
    "name ::= (letter | digit){1,30}      with a letter"
}

impl<'text, 'run, 'host> Scanner<'text, 'run, 'host> {
    pub fn new(file: FileId, context: &'run mut Context<'host>) -> Self {
        Self { context, file, rest: "", end: 0, names: HashMap::new() }
    }

    /// Goes to the start of `line`, which is at `offset` in the file.
    pub fn start(&mut self, line: &'text str, offset: usize) {
        (self.rest, self.end) = (line, offset + line.len());
    }

    pub fn rest(&self) -> &'text str {
        self.rest
    }

    pub fn offset(&self) -> usize {
        self.end - self.rest.len()
    }

    /// From `start` to here.
    pub fn since(&self, start: usize) -> Span {
        Span::new(self.file, start, self.offset())
    }

    pub fn take_while(&mut self, accepts: impl Fn(char) -> bool) -> &'text str {
        let taken;
        let length = self.rest.find(|it| !accepts(it)).unwrap_or(self.rest.len());
        (taken, self.rest) = self.rest.split_at(length);
        taken
    }

    /// Passes over blanks and tabs, and tells whether there were any.
    pub fn skip_blanks(&mut self) -> bool {
        !self.take_while(is_blank).is_empty()
    }

    /// Takes `symbol` if it comes next.
    pub fn take(&mut self, symbol: char) -> bool {
        self.rest.strip_prefix(symbol).map(|rest| self.rest = rest).is_some()
    }

    /// Takes `symbol` if it comes next after any blanks.
    pub fn take_spaced(&mut self, symbol: char) -> bool {
        let rest = self.rest.trim_start_matches(is_blank).strip_prefix(symbol);
        rest.map(|rest| self.rest = rest).is_some()
    }

    /// The letters and digits that come next, without taking them.
    pub fn peek_word(&self) -> &'text str {
        self.rest.split(|it: char| !it.is_ascii_alphanumeric()).next().unwrap_or_default()
    }

    pub fn word(&mut self) -> &'text str {
        self.take_while(|it| it.is_ascii_alphanumeric())
    }

    /// Takes a name. If no word comes next, that is a violation of `rule`.
    pub fn name(&mut self, rule: &'static Rule, wanted: &str) -> Result<Name, Stop> {
        let (start, word) = (self.offset(), self.word());
        let fault = match word.len() {
            _ if self.rest.starts_with(|it: char| it == '_' || it.is_alphanumeric()) => {
                return Err(self.expected(&NAME, "only ASCII letters and digits in a name"));
            }
            0 => return Err(self.expected(rule, wanted)),
            _ if word.bytes().all(|byte| byte.is_ascii_digit()) => {
                "a name needs a letter; to give a number, put it between quotes"
            }
            1..=Name::LONGEST => {
                let name = self.names.entry(word).or_insert_with(|| Name::new(word, self.context));
                return Ok(name.clone());
            }
            _ => "a name has at most 30 characters",
        };
        Err(NAME.reject(self.since(start), fault))
    }

    /// A violation of `rule` at the next character.
    pub fn expected(&self, rule: &'static Rule, wanted: &str) -> Stop {
        let next = self.rest.chars().next();
        let found = match next {
            None => "nothing more".to_owned(),
            Some(quote @ ('‘' | '’' | '“' | '”' | '´' | '`' | '"')) => {
                format!("{quote}; a literal stands between straight single quotes, as in 'text'")
            }
            Some('\r') => "a lone CR; lines end in LF or CRLF".to_owned(),
            Some(' ') => "a blank".to_owned(),
            Some(other) if other.is_ascii_graphic() => format!("`{other}`"),
            Some(other) if other.is_alphanumeric() => format!("`{other}`"),
            Some(other) => format!(
                "the character U+{:04X}, which may come from text that was pasted",
                u32::from(other)
            ),
        };
        let end = self.offset() + next.map_or(0, char::len_utf8);
        let span = Span::new(self.file, self.offset(), end);
        rule.reject(span, format!("expected {wanted}, found {found}"))
    }
}

pub(super) fn is_blank(character: char) -> bool {
    matches!(character, ' ' | '\t')
}
