//! From text to tokens.

use super::{Access, Kind, Operator};
use crate::kernel::{FileId, Rule, Span, Stop};
use crate::rule;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Token<'text> {
    Integer(i64),
    Float(f64),
    Text(&'text str),
    Name(&'text str),
    /// `:x`.
    Symbol(&'text str),
    /// `\x`.
    Parameter(&'text str),
    /// `.x`.
    Member(&'text str),
    Open(Kind),
    OpenList,
    Close(Kind),
    Comma,
    Force,
    Mark(Access),
    Operator(Operator),
    Substitute {
        constant: bool,
    },
    /// `->` or `>-`.
    AfterName {
        binds: bool,
    },
    /// `<-` or `-<`.
    BeforeName {
        binds: bool,
    },
    LineEnd,
    End,
}

/// Longer spellings come before their prefixes.
const PUNCTUATION: [(&str, Token); 24] = [
    ("\n", Token::LineEnd),
    ("(", Token::Open(Kind::Value)),
    (")", Token::Close(Kind::Value)),
    ("[", Token::Open(Kind::Transient)),
    ("]", Token::Close(Kind::Transient)),
    ("{", Token::Open(Kind::Lazy)),
    ("}", Token::Close(Kind::Lazy)),
    ("`(", Token::OpenList),
    (",", Token::Comma),
    ("$", Token::Force),
    ("@+", Token::Mark(Access::Public)),
    ("@#", Token::Mark(Access::Protected)),
    ("@-", Token::Mark(Access::Private)),
    (":=", Token::Substitute { constant: true }),
    ("=", Token::Substitute { constant: false }),
    ("->", Token::AfterName { binds: true }),
    (">-", Token::AfterName { binds: false }),
    ("<-", Token::BeforeName { binds: true }),
    ("-<", Token::BeforeName { binds: false }),
    ("+", Token::Operator(Operator::Add)),
    ("-", Token::Operator(Operator::Subtract)),
    ("*", Token::Operator(Operator::Multiply)),
    ("/", Token::Operator(Operator::Divide)),
    ("%", Token::Operator(Operator::Remainder)),
];

rule! {
    /// Every character outside quotes and comments belongs to a name, a literal or an operator.
    Syntax TOKEN = "cal/token", section "Literal values",
    "token ::= name | :name | \\name | .name | number | text | bracket | operator"
}

rule! {
    /// A number is digits, with a point only between digits, and fits in 64 bits.
    Syntax NUMBER = "cal/number", section "Literal values",
    "number ::= digit+ [. digit+]"
}

rule! {
    /// Quoted text closes on its line, and has no escapes.
    Syntax TEXT = "cal/quoted-text", section "Literal values",
    "text ::= \" character* \""
}

rule! {
    /// A block comment needs its closer, and is one blank even if it spans lines.
    Syntax COMMENT = "cal/comment", section "Comment",
    "comment ::= // … line-end | /* … */"
}

#[derive(Clone, Copy)]
pub(super) struct Lexer<'text> {
    pub text: &'text str,
    pub file: FileId,
    pub offset: usize,
}

/// Whether a text stops in the middle of a block comment.
pub fn ends_inside_comment(text: &str) -> bool {
    let mut lexer = Lexer { text, file: FileId::default(), offset: 0 };
    loop {
        match lexer.token() {
            Ok((Token::End, _)) => return false,
            Ok(_) => {}
            Err(stop) => return stop.diagnostic().is_some_and(|error| *error.rule == COMMENT),
        }
    }
}

impl<'text> Lexer<'text> {
    pub fn token(&mut self) -> Result<(Token<'text>, Span), Stop> {
        self.skip_blanks()?;
        let (start, rest) = (self.offset, self.rest());
        let named = |at: usize, token: fn(&'text str) -> Token<'text>| {
            Some(name(&rest[at..])).filter(|it| !it.is_empty()).map(|it| (token(it), at + it.len()))
        };
        let word = match rest.chars().next() {
            None => Some((Token::End, 0)),
            Some('0'..='9') => Some(self.number()?),
            Some('"') => Some(self.quoted()?),
            Some(':') => named(1, Token::Symbol),
            Some('\\') => named(1, Token::Parameter),
            Some('.') => named(1, Token::Member),
            Some(_) => named(0, Token::Name),
        };
        let mark =
            || PUNCTUATION.iter().find(|it| rest.starts_with(it.0)).map(|it| (it.1, it.0.len()));
        let (token, length) = word.or_else(mark).ok_or_else(|| self.stray())?;
        self.offset += length;
        Ok((token, Span::new(self.file, start, self.offset)))
    }

    fn rest(&self) -> &'text str {
        &self.text[self.offset..]
    }

    fn skip_blanks(&mut self) -> Result<(), Stop> {
        loop {
            let rest = self.rest().trim_start_matches(|it: char| it != '\n' && it.is_whitespace());
            self.offset = self.text.len() - rest.len();
            if rest.starts_with("//") {
                self.offset += rest.find('\n').unwrap_or(rest.len());
            } else if let Some(comment) = rest.strip_prefix("/*") {
                let unclosed = || self.error(&COMMENT, 2, "this comment is never closed");
                self.offset += comment.find("*/").ok_or_else(unclosed)? + 4;
            } else {
                return Ok(());
            }
        }
    }

    fn number(&self) -> Result<(Token<'text>, usize), Stop> {
        let rest = self.rest();
        let digits = |at: usize| rest[at..].bytes().take_while(u8::is_ascii_digit).count();
        let whole = digits(0);
        let fraction = if rest[whole..].starts_with('.') { digits(whole + 1) } else { 0 };
        let length = whole + fraction + fraction.min(1);
        let token = match fraction {
            0 => rest[..length].parse().ok().map(Token::Integer),
            _ => rest[..length].parse().ok().filter(|it: &f64| it.is_finite()).map(Token::Float),
        };
        match token {
            _ if !name(&rest[length..]).is_empty() => {
                Err(self.error(&NUMBER, length, "a letter follows this number without a blank"))
            }
            Some(token) => Ok((token, length)),
            None => Err(self.error(&NUMBER, length, "this number does not fit in 64 bits")),
        }
    }

    fn quoted(&self) -> Result<(Token<'text>, usize), Stop> {
        let inside = &self.rest()[1..];
        match inside.find(['"', '\n']).filter(|end| inside[*end..].starts_with('"')) {
            Some(end) => Ok((Token::Text(&inside[..end]), end + 2)),
            None => Err(self.error(&TEXT, 1, "this quote mark is not closed on its line")),
        }
    }

    fn stray(&self) -> Stop {
        let character = self.rest().chars().next().unwrap_or_default();
        let advice = match character {
            '\u{2018}'..='\u{201f}' => "curly quotes do not quote, so write \"",
            '\'' => "characters go between \" marks",
            '\u{2010}'..='\u{2015}' | '\u{2212}' => "it is a typographic dash, so write -",
            ':' | '\\' | '.' => "a name must follow it directly",
            '`' => "a list starts with `(",
            '@' => "the access marks are @+, @# and @-",
            '>' if self.rest().starts_with(">>") => "the prompt is no part of a program",
            _ => "it is no part of the language",
        };
        self.error(&TOKEN, character.len_utf8(), &format!("unexpected `{character}`: {advice}"))
    }

    fn error(&self, rule: &'static Rule, length: usize, message: &str) -> Stop {
        rule.reject(Span::new(self.file, self.offset, self.offset + length), message)
    }
}

/// The name that `text` starts with, which may be none.
fn name(text: &str) -> &str {
    let rest = text.trim_start_matches(|it: char| it == '_' || it.is_alphanumeric());
    if text.starts_with(char::is_numeric) { "" } else { &text[..text.len() - rest.len()] }
}
