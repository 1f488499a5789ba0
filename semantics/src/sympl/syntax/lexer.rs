//! Text to tokens.

use super::Shape;
use crate::kernel::{Context, FileId, Span, Stop};
use crate::rule;
use crate::sympl::questions::{DoubleLiteral, LargeInteger, LineInString, UnknownEscape};

#[derive(Debug, PartialEq)]
pub enum Token {
    Open,
    Close,
    Quote,
    Dot,
    Atom(Shape),
    End,
}

pub struct Lexer<'text> {
    file: FileId,
    text: &'text str,
    offset: usize,
}

impl<'text> Lexer<'text> {
    pub fn new(file: FileId, text: &'text str) -> Self {
        Self { file, text, offset: 0 }
    }

    pub fn next(&mut self, context: &mut Context) -> Result<(Token, Span), Stop> {
        self.offset = self.text.len() - skip_blanks(self.rest()).len();
        let start = self.offset;
        let token = match self.rest().chars().next() {
            None => Token::End,
            Some('(') => self.punctuation(Token::Open),
            Some(')') => self.punctuation(Token::Close),
            Some('\'') => self.punctuation(Token::Quote),
            Some('.') => self.punctuation(Token::Dot),
            Some(sign @ (',' | '@')) => return Err(unused_character(self.ahead(1), sign)),
            Some('"') => Token::Atom(string(self, context)?),
            Some('-' | '0'..='9') => {
                Token::Atom(number(self, context)?.map_or_else(|| name(self), Ok)?)
            }
            Some(_) => Token::Atom(name(self)?),
        };
        Ok((token, self.since(start)))
    }

    fn rest(&self) -> &'text str {
        &self.text[self.offset..]
    }

    fn since(&self, start: usize) -> Span {
        Span::new(self.file, start, self.offset)
    }

    fn ahead(&self, bytes: usize) -> Span {
        Span::new(self.file, self.offset, self.offset + bytes)
    }

    fn punctuation(&mut self, token: Token) -> Token {
        self.offset += 1;
        token
    }

    fn character(&mut self) -> Option<char> {
        self.rest().chars().next().inspect(|it| self.offset += it.len_utf8())
    }
}

fn skip_blanks(text: &str) -> &str {
    let mut text = text.trim_start();
    while let Some(comment) = text.strip_prefix(';') {
        text = comment.trim_start_matches(|it| it != '\n' && it != '\r').trim_start();
    }
    text
}

/// The characters at the start of `text` that a name may have.
fn word(text: &str) -> &str {
    let ends = |it: char| {
        it.is_whitespace() || matches!(it, '(' | ')' | '"' | ';' | ',' | '\'' | '@' | '\\' | '.')
    };
    &text[..text.find(ends).unwrap_or(text.len())]
}

fn is_digits(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|it| it.is_ascii_digit())
}

/// Whether `text` is what a double has after its point.
fn is_fraction(text: &str) -> bool {
    let (digits, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    is_digits(digits) && is_digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent))
}

rule! {
    /// A comma or an at sign stands only in a string or a comment.
    Syntax CHARACTER = "sympl/character", section "21.2",
    "token ::= ( | ) | ' | . | number | string | name"
}
fn unused_character(span: Span, sign: char) -> Stop {
    CHARACTER.reject(span, format!("`{sign}` has no use outside strings and comments"))
}

rule! {
    /// A name is a run of characters other than blanks and punctuation, after at most one backslash.
    Syntax NAME = "sympl/name", section "21.2",
    "name ::= [\\] (any character but a blank and ( ) \" ; , ' @ \\ .)+"
}
fn name(lexer: &mut Lexer) -> Result<Shape, Stop> {
    let start = lexer.offset;
    let escaped = lexer.rest().strip_prefix('\\');
    let spelling = word(escaped.unwrap_or(lexer.rest()));
    lexer.offset += spelling.len() + usize::from(escaped.is_some());
    if spelling.is_empty() || lexer.rest().starts_with('\\') {
        return Err(NAME.reject(lexer.since(start), "a backslash can only start a name"));
    }
    Ok(if escaped.is_some() { Shape::Escaped } else { Shape::Word }(spelling.into()))
}

rule! {
    /// A whole token that looks like a number is one, and must fit its type.
    Syntax NUMBER = "sympl/number", section "21.2",
    "integer ::= [-] digit+      double ::= integer . digit+ [(e | E) [+ | -] digit+]"
}
fn number(lexer: &mut Lexer, context: &mut Context) -> Result<Option<Shape>, Stop> {
    let (text, whole) = (lexer.rest(), word(lexer.rest()));
    let after = &text[whole.len()..];
    if !is_digits(whole.strip_prefix('-').unwrap_or(whole)) || after.starts_with('\\') {
        return Ok(None);
    }
    let fraction = after.strip_prefix('.').map(word).filter(|it| is_fraction(it));
    let (length, number) = match fraction.map(|it| (whole.len() + 1 + it.len(), context.ask())) {
        Some((length, DoubleLiteral::Double)) => (length, double(&text[..length])),
        Some((_, DoubleLiteral::TwoIntegers)) => (whole.len() + 1, integer(whole, context)),
        None => (whole.len(), integer(whole, context)),
    };
    let span = lexer.ahead(length);
    lexer.offset += length;
    number.map(Some).map_err(|message| NUMBER.reject(span, message))
}

fn integer(text: &str, context: &mut Context) -> Result<Shape, &'static str> {
    let exact = text.parse().map_err(|_| "an integer lies between -2147483648 and 2147483647");
    if exact.is_ok() || context.ask::<LargeInteger>() == LargeInteger::Reject {
        return exact.map(Shape::Integer);
    }
    let digits = text.chars().filter_map(|it| it.to_digit(10));
    let size = digits.fold(0_u32, |sum, digit| sum.wrapping_mul(10).wrapping_add(digit)) as i32;
    Ok(Shape::Integer(if text.starts_with('-') { size.wrapping_neg() } else { size }))
}

fn double(text: &str) -> Result<Shape, &'static str> {
    let finite = text.parse().ok().filter(|it: &f64| it.is_finite());
    finite.map(Shape::Double).ok_or("this number is too large for a double")
}

rule! {
    /// A string ends on the line where it starts.
    Syntax STRING = "sympl/string", section "21.2",
    "string ::= \" (escape | any character but \" \\ and a line break)* \""
}
fn string(lexer: &mut Lexer, context: &mut Context) -> Result<Shape, Stop> {
    let (opening, mut text) = (lexer.ahead(1), String::new());
    lexer.offset += 1;
    loop {
        match lexer.character() {
            Some('"') => return Ok(Shape::String(text.into())),
            Some('\\') => text.extend(escape(lexer, context)?),
            Some('\n' | '\r') if context.ask::<LineInString>() == LineInString::Reject => break,
            Some(character) => text.push(character),
            None => break,
        }
    }
    let hint = if text.contains('”') { "; the curly quote ” does not close it" } else { "" };
    Err(STRING.reject(opening, format!("this string is not closed on its line{hint}")))
}

rule! {
    /// A string has five escapes.
    Syntax ESCAPE = "sympl/escape", section "21.2",
    "escape ::= \\n | \\t | \\r | \\\" | \\\\"
}
fn escape(lexer: &mut Lexer, context: &mut Context) -> Result<Option<char>, Stop> {
    let start = lexer.offset - 1;
    match lexer.character() {
        Some('n') => Ok(Some('\n')),
        Some('t') => Ok(Some('\t')),
        Some('r') => Ok(Some('\r')),
        same @ (Some('"' | '\\') | None) => Ok(same),
        other => match context.ask() {
            UnknownEscape::Reject => Err(ESCAPE.reject(lexer.since(start), ESCAPES)),
            UnknownEscape::Drop => Ok(None),
            UnknownEscape::Keep => Ok(other),
        },
    }
}

const ESCAPES: &str = r#"the only escapes are \n, \t, \r, \" and \\"#;

/// Whether `text` ends inside a list, so that more lines could complete it.
pub fn has_open_list(text: &str) -> bool {
    let mut depth = 0_usize;
    for line in text.lines() {
        let (mut characters, mut is_in_string) = (line.chars(), false);
        while let Some(character) = characters.next() {
            match (character, is_in_string) {
                ('"', _) => is_in_string = !is_in_string,
                ('\\', true) => drop(characters.next()),
                (';', false) => break,
                ('(', false) => depth += 1,
                (')', false) if depth == 0 => return false,
                (')', false) => depth -= 1,
                _ => {}
            }
        }
        if is_in_string {
            return false;
        }
    }
    depth > 0
}
