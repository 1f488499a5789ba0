//! From text to one S-expression.

use super::{Shape, Term};
use crate::kernel::{Context, FileId, Limits, Rule, Span, Stop};
use crate::rule;
use crate::symbolprose::questions::NestedComments;
use crate::symbolprose::text::{Leaf, is_blank};

/// A position in one source text.
pub(super) struct Reader<'run, 'host> {
    pub text: &'run str,
    pub offset: usize,
    /// The end of the last run of quote marks that was counted.
    pub counted: usize,
    pub context: &'run mut Context<'host>,
    file: FileId,
}

rule! {
    /// A program, and an input, is exactly one S-expression.
    Syntax ONE_TERM = "symbolprose/one-term", section "2.1",
    "text ::= term"
}
/// Reads a source text.
pub fn read(file: FileId, context: &mut Context) -> Result<Term, Stop> {
    let text = context.text(file);
    let mut reader = Reader { text: &text, offset: 0, counted: 0, context, file };
    if reader.next_token()?.is_none() {
        return Err(reader.error(&ONE_TERM, reader.offset, "the text holds no S-expression"));
    }
    let term = reader.term(0)?;
    match reader.next_token()? {
        None => Ok(term),
        Some(')') => Err(reader.stray_closer()),
        Some(_) => Err(reader.error(&ONE_TERM, reader.offset, "text follows the S-expression")),
    }
}

rule! {
    /// Parentheses come in pairs.
    Syntax PARENTHESES = "symbolprose/parentheses", section "2.1",
    "term ::= leaf | ( term* )"
}

rule! {
    /// A block comment needs its closer.
    Syntax COMMENT = "symbolprose/comment", section "2.1",
    "comment ::= // … line-end | /* … */"
}

impl<'run> Reader<'run, '_> {
    pub(super) fn rest(&self) -> &'run str {
        &self.text[self.offset..]
    }

    /// An error at the character that starts at `offset`.
    pub(super) fn error(&self, rule: &'static Rule, offset: usize, message: &str) -> Stop {
        let length = self.text[offset..].chars().next().map_or(0, char::len_utf8);
        rule.reject(Span::new(self.file, offset, offset + length), message)
    }

    fn stray_closer(&self) -> Stop {
        self.error(&PARENTHESES, self.offset, "this `)` closes nothing")
    }

    fn term(&mut self, depth: usize) -> Result<Term, Stop> {
        let start = self.offset;
        let shape = match self.rest().chars().next() {
            Some('(') => Shape::List(self.items(depth + 1)?),
            Some(')') => return Err(self.stray_closer()),
            Some('"') => Shape::Leaf(Leaf::string(&self.literal('"')?)),
            Some('\'') => Shape::Leaf(Leaf::atom(&self.literal('\'')?)),
            _ => {
                self.offset += bare_length(self.rest());
                Shape::Leaf(Leaf::atom(&self.text[start..self.offset]))
            }
        };
        Ok(Term { span: Span::new(self.file, start, self.offset), shape })
    }

    fn items(&mut self, depth: usize) -> Result<Vec<Term>, Stop> {
        Limits::check_nesting(depth)?;
        // Most lists have two or three items.
        let (opener, mut items) = (self.offset, Vec::with_capacity(3));
        self.offset += 1;
        while let Some(next) = self.next_token()? {
            if next == ')' {
                self.offset += 1;
                items.shrink_to(3);
                return Ok(items);
            }
            items.push(self.term(depth)?);
        }
        Err(self.error(&PARENTHESES, opener, "this `(` is never closed"))
    }

    /// Skips blanks and comments, and gives the character after them.
    fn next_token(&mut self) -> Result<Option<char>, Stop> {
        loop {
            self.offset = self.text.len() - self.rest().trim_start_matches(is_blank).len();
            if self.rest().starts_with("//") {
                self.offset += self.rest().find('\n').unwrap_or(self.rest().len());
            } else if self.rest().starts_with("/*") {
                self.block_comment()?;
            } else {
                return Ok(self.rest().chars().next());
            }
        }
    }

    fn block_comment(&mut self) -> Result<(), Stop> {
        let (opener, mut open) = (self.offset, 1);
        self.offset += 2;
        while open > 0 {
            self.offset += match self.text.as_bytes()[self.offset..] {
                [] => return Err(self.error(&COMMENT, opener, "this comment is never closed")),
                [b'*', b'/', ..] => {
                    open -= 1;
                    2
                }
                [b'/', b'*', ..]
                    if self.context.ask::<NestedComments>() == NestedComments::Nested =>
                {
                    open += 1;
                    2
                }
                _ => 1,
            };
        }
        Ok(())
    }
}

/// The bytes of the bare atom that `text` starts with.
fn bare_length(text: &str) -> usize {
    let ends = |&(offset, character): &(usize, char)| match character {
        '/' => text[offset + 1..].starts_with(['/', '*']),
        _ => is_blank(character) || matches!(character, '(' | ')'),
    };
    text.char_indices().find(ends).map_or(text.len(), |(offset, _)| offset)
}

/// Whether an atom with this text can be written without quote marks.
pub fn is_bare(text: &str) -> bool {
    !text.is_empty() && !text.starts_with(['"', '\'']) && bare_length(text) == text.len()
}
