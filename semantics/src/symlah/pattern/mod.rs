//! Perl's patterns: matching, substituting and splitting.
//!
//! A pattern is translated into the syntax of `fancy-regex`, which looks much the same but gives
//! many escapes and anchors other meanings.

mod class;
mod escape;
mod group;
mod replacement;
mod translate;

use std::cell::OnceCell;

use fancy_regex::{Captures, Regex, RegexBuilder, RegexInput};

use crate::kernel::Limit;
use replacement::Replacement;
use translate::{Flags, Translation, translate};

/// The times that one search may go back before it is given up.
const MOST_BACKTRACKS: usize = 10_000_000;
const BACKTRACKING: Limit = Limit::Other("a pattern backtracks too much to give an answer");

/// Why a pattern gave no answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// It is malformed or not supported, for this reason.
    Invalid(String),
    /// It needs too much work or memory.
    Limit(Limit),
}

impl From<&str> for Fault {
    fn from(reason: &str) -> Self {
        Self::Invalid(reason.to_owned())
    }
}

impl From<fancy_regex::Error> for Fault {
    fn from(error: fancy_regex::Error) -> Self {
        match error {
            fancy_regex::Error::RuntimeError(_) => Self::Limit(BACKTRACKING),
            // The position would be one in the translation.
            fancy_regex::Error::ParseError(_, cause) => Self::Invalid(cause.to_string()),
            other => Self::Invalid(other.to_string()),
        }
    }
}

/// What a pattern is for, which decides its form.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Purpose {
    /// `/re/flags`.
    Match,
    /// `/re/flags`, where `/^/` means the start of each line.
    Split,
    /// `s/re/text/flags`.
    Substitute,
}

/// What the groups of one match hold, from the first on. One that took no part is empty.
pub type Groups<'subject> = Vec<&'subject str>;

/// Tells whether this many more bytes may be allocated.
pub type Reserve<'check> = &'check dyn Fn(usize) -> Result<(), Limit>;

/// A compiled pattern.
pub struct Pattern {
    expression: String,
    flags: Flags,
    is_global: bool,
    replacement: Replacement,
    /// By whether the subject has line breaks, and whether a match must pass the start of the
    /// search. Most subjects need only the first, which needs no look-around for its anchors.
    compiled: [[OnceCell<Regex>; 2]; 2],
}

impl Pattern {
    /// Reads a pattern. With `dollar_ends_lines`, `$` acts as it does under the flag m.
    pub fn new(text: &str, purpose: Purpose, dollar_ends_lines: bool) -> Result<Self, Fault> {
        let (expression, replacement, letters) = match purpose {
            Purpose::Substitute => text
                .strip_prefix("s/")
                .and_then(until_slash)
                .and_then(|(expression, rest)| until_slash(rest).map(|it| (expression, it.0, it.1)))
                .ok_or("a substitution has the form s/pattern/text/flags")?,
            Purpose::Match | Purpose::Split => text
                .strip_prefix('/')
                .and_then(until_slash)
                .map(|(expression, letters)| (expression, "", letters))
                .ok_or("a pattern has the form /pattern/flags")?,
        };
        let mut flags = Flags { dollar_ends_lines, ..Flags::default() };
        if let Some(other) = letters.chars().find(|letter| !"imsxg".contains(*letter)) {
            return Err(Fault::Invalid(format!("`{other}` is none of the flags i, m, s, x and g")));
        }
        flags.change(&letters.replace('g', ""))?;
        let Translation { text, names } = translate(expression, flags, false)?;
        let is_one_anchor = || text.replace("(?:", "").replace(')', "") == r"\A";
        flags.multiline |= purpose == Purpose::Split && expression.contains('^') && is_one_anchor();
        let pattern = Self {
            expression: expression.to_owned(),
            flags,
            is_global: letters.contains('g'),
            replacement: Replacement::parse(replacement, &names)?,
            compiled: [[compile(&text)?.into(), OnceCell::new()], Default::default()],
        };
        Ok(pattern)
    }

    /// The groups of the match, or of the last match under the flag g.
    pub fn find<'subject>(
        &self,
        subject: &'subject str,
    ) -> Result<Option<Groups<'subject>>, Fault> {
        self.each_match(subject, |_| Ok(()))
    }

    /// Whether there is a match. It is faster to find than its groups.
    pub fn matches(&self, subject: &str) -> Result<bool, Fault> {
        Ok(self.regex(subject.contains('\n'), false)?.is_match(subject)?)
    }

    /// The subject with the match replaced, or each match under the flag g, and the groups of
    /// the last match.
    pub fn substitute<'subject>(
        &self,
        subject: &'subject str,
        reserve: Reserve,
    ) -> Result<Option<(String, Groups<'subject>)>, Fault> {
        let (mut changed, mut copied) = (String::new(), 0);
        let groups = self.each_match(subject, |found| {
            changed += subject.get(copied..whole(found).start).unwrap_or_default();
            copied = whole(found).end;
            self.replacement.expand(found, subject, &mut changed, reserve).map_err(Fault::Limit)
        })?;
        Ok(groups.map(|groups| (changed + &subject[copied..], groups)))
    }

    /// The fields between the matches, each followed by the groups of the match that ends it.
    /// Empty ones at the end are dropped.
    pub fn split<'subject>(
        &self,
        subject: &'subject str,
        reserve: Reserve,
    ) -> Result<Vec<&'subject str>, Fault> {
        let (mut fields, mut start, mut bytes) = (Vec::new(), 0, 0);
        let has_breaks = subject.contains('\n');
        while start < subject.len() {
            let found = match self.search(subject, has_breaks, start, false)? {
                Some(found) if whole(&found).end > start => Some(found),
                Some(_) => self.search(subject, has_breaks, start, true)?,
                None => None,
            };
            let Some(found) = found else { break };
            let field = subject.get(start..whole(&found).start).unwrap_or_default();
            let new = std::iter::once(field).chain(groups(&found));
            fields.extend(new.inspect(|field| bytes += field.len() + 48));
            reserve(bytes).map_err(Fault::Limit)?;
            start = whole(&found).end;
        }
        fields.push(&subject[start..]);
        fields.truncate(fields.iter().rposition(|field| !field.is_empty()).map_or(0, |it| it + 1));
        Ok(fields)
    }

    fn each_match<'subject>(
        &self,
        subject: &'subject str,
        mut visit: impl FnMut(&Captures<'subject, str>) -> Result<(), Fault>,
    ) -> Result<Option<Groups<'subject>>, Fault> {
        let (mut last, mut start, mut was_empty) = (None, 0, false);
        let has_breaks = subject.contains('\n');
        while let Some(found) = self.search(subject, has_breaks, start, was_empty)? {
            visit(&found)?;
            (start, was_empty) = (whole(&found).end, whole(&found).is_empty());
            last = Some(found);
            if !self.is_global {
                break;
            }
        }
        Ok(last.map(|found| groups(&found).collect()))
    }

    /// The first match from `start` on. With `must_advance`, one that ends at `start` is none.
    fn search<'subject>(
        &self,
        subject: &'subject str,
        has_breaks: bool,
        start: usize,
        must_advance: bool,
    ) -> Result<Option<Captures<'subject, str>>, Fault> {
        let regex = self.regex(has_breaks, must_advance)?;
        Ok(regex.captures_input(RegexInput::new(subject).from_pos(start))?)
    }

    fn regex(&self, has_breaks: bool, must_advance: bool) -> Result<&Regex, Fault> {
        let cell = &self.compiled[usize::from(has_breaks)][usize::from(must_advance)];
        if let Some(regex) = cell.get() {
            return Ok(regex);
        }
        let text = translate(&self.expression, self.flags, has_breaks)?.text;
        let regex = compile(&if must_advance { format!(r"(?:{text})(?!\G)") } else { text })?;
        Ok(cell.get_or_init(|| regex))
    }
}

fn compile(translation: &str) -> Result<Regex, Fault> {
    // The library's rewrites of nested repeats change what some match, such as `(a+?)*`.
    Ok(RegexBuilder::new(translation).optimize(false).backtrack_limit(MOST_BACKTRACKS).build()?)
}

fn whole(found: &Captures<str>) -> std::ops::Range<usize> {
    found.get(0).map(|it| it.range()).unwrap_or_default()
}

fn groups<'subject>(found: &Captures<'subject, str>) -> impl Iterator<Item = &'subject str> {
    found.iter().skip(1).map(|group| group.map_or("", |it| it.as_str()))
}

/// What comes before and after the first slash that no backslash protects.
fn until_slash(text: &str) -> Option<(&str, &str)> {
    let mut is_escaped = false;
    let slash = text.bytes().position(|byte| {
        let ends = byte == b'/' && !is_escaped;
        is_escaped = byte == b'\\' && !is_escaped;
        ends
    })?;
    Some((&text[..slash], &text[slash + 1..]))
}
