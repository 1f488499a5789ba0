//! Tokens, by longest match.

use crate::kernel::{FileId, Span, Stop};
use crate::rule;

/// The names of the base types, which are reserved.
pub const BASE_TYPES: [&str; 5] = ["Int", "Dec", "Char", "Bool", "Ref"];

/// The other reserved words.
pub const KEYWORDS: [&str; 24] = [
    "tydef", "tycon", "nspace", "func", "import", "print", "to", "or", "in", "out", "inout",
    "true", "false", "null", "if", "else", "while", "do", "for", "switch", "case", "default",
    "break", "continue",
];

const PAIRS: [&str; 15] =
    ["::", "=>", "==", "!=", "<=", ">=", "&&", "||", "++", "--", "+=", "-=", "*=", "/=", "%="];

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Name,
    /// A keyword, an operator or punctuation.
    Fixed,
    Number,
    Text,
    End,
}

#[derive(Clone, Copy)]
pub struct Token<'text> {
    pub kind: Kind,
    pub text: &'text str,
    pub span: Span,
}

#[derive(Clone)]
pub struct Lexer<'text> {
    text: &'text str,
    file: FileId,
    offset: usize,
}

impl<'text> Lexer<'text> {
    pub fn new(text: &'text str, file: FileId) -> Self {
        Self { text, file, offset: 0 }
    }

    pub fn next(&mut self) -> Result<Token<'text>, Stop> {
        let after_last = self.span(0, 0);
        self.skip_blanks()?;
        let rest = self.rest();
        let (kind, length) = match rest.chars().next() {
            None => return Ok(Token { kind: Kind::End, text: "", span: after_last }),
            Some('"') => (Kind::Text, self.text_length()?),
            Some('0'..='9') => (Kind::Number, number_length(rest)),
            Some('a'..='z' | 'A'..='Z') => word(rest),
            Some(first) => (Kind::Fixed, self.symbol_length(first)?),
        };
        let token = Token { kind, text: &rest[..length], span: self.span(0, length) };
        self.offset += length;
        Ok(token)
    }

    fn rest(&self) -> &'text str {
        &self.text[self.offset..]
    }

    fn span(&self, skip: usize, length: usize) -> Span {
        Span::new(self.file, self.offset + skip, self.offset + skip + length)
    }
}

rule! {
    /// A comment runs to the end of its line, or to the first `*/`.
    Syntax COMMENT = "allium/comment", section "2.3.1",
    "comment ::= // … newline | /* … */"
}
impl Lexer<'_> {
    fn skip_blanks(&mut self) -> Result<(), Stop> {
        loop {
            let rest = self.rest().trim_start_matches([' ', '\t', '\n', '\r', '\x0b', '\x0c']);
            self.offset = self.text.len() - rest.len();
            self.offset += match rest.get(..2) {
                Some("//") => rest.find(['\n', '\r']).unwrap_or(rest.len()),
                Some("/*") => match rest[2..].find("*/") {
                    Some(length) => length + 4,
                    None => return Err(COMMENT.reject(self.span(0, 2), "this comment has no */")),
                },
                _ => return Ok(()),
            };
        }
    }
}

rule! {
    /// Outside texts and comments, every character is white space or part of a token.
    Syntax SYMBOL = "allium/symbol", section "2.3.2",
    "token ::= name | keyword | number | text | operator | bracket | ; | , | . | : | ::"
}
impl Lexer<'_> {
    fn symbol_length(&self, first: char) -> Result<usize, Stop> {
        let cause = match first {
            ';' | ',' | '.' | '?' | '(' | ')' | '[' | ']' | '{' | '}' => return Ok(1),
            _ if PAIRS.iter().any(|pair| self.rest().starts_with(pair)) => return Ok(2),
            '+' | '-' | '*' | '/' | '%' | '=' | '<' | '>' | '!' | ':' => return Ok(1),
            '“' | '”' | '„' | '‘' | '’' => CURLY,
            '\'' => "; a character is written in double quotes, like a text",
            '&' | '|' | '^' | '~' => "; there are no bit operators",
            '\u{a0}' => "; it is a no-break space: type a plain one in its place",
            '_' => "; a name starts with a letter",
            _ => "",
        };
        let message = format!("{first:?} (U+{:04X}) is no symbol of Allium{cause}", first as u32);
        Err(SYMBOL.reject(self.span(0, first.len_utf8()), message))
    }
}

const CURLY: &str = "; it is a curly quote, as pasted from a PDF: type \" in its place";

rule! {
    /// A text is ASCII, ends at its first unescaped quote, and stays on one line.
    Syntax TEXT = "allium/text", section "2.2.1",
    r#"text ::= " (character | \n | \t | \" | \\)* ""#
}
impl Lexer<'_> {
    fn text_length(&self) -> Result<usize, Stop> {
        let mut characters = self.rest().char_indices().skip(1).take_while(|it| it.1 != '\n');
        while let Some((at, character)) = characters.next() {
            let fault = match character {
                '"' => return Ok(at + 1),
                '\\' if matches!(characters.next(), Some((_, 'n' | 't' | '"' | '\\'))) => continue,
                '\\' => r#"the only escapes are \n, \t, \" and \\"#.to_owned(),
                '“' | '”' => format!("{character:?} is not ASCII{CURLY}"),
                _ if character.is_ascii() => continue,
                _ => format!("{character:?} is not ASCII"),
            };
            return Err(TEXT.reject(self.span(at, character.len_utf8()), fault));
        }
        Err(TEXT.reject(self.span(0, 1), "this text has no closing quote on its line"))
    }
}

/// The characters that a text token stands for.
pub fn unescape(token: &str) -> String {
    let mut characters = token[1..token.len() - 1].chars();
    let next = || match characters.next()? {
        '\\' => characters.next().map(|escaped| match escaped {
            'n' => '\n',
            't' => '\t',
            other => other,
        }),
        plain => Some(plain),
    };
    std::iter::from_fn(next).collect()
}

fn number_length(text: &str) -> usize {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let whole = digits(text);
    match text[whole..].strip_prefix('.').map_or(0, digits) {
        0 => whole,
        fraction => whole + 1 + fraction,
    }
}

fn word(text: &str) -> (Kind, usize) {
    let length = text.bytes().take_while(|it| it.is_ascii_alphanumeric() || *it == b'_').count();
    (if KEYWORDS.contains(&&text[..length]) { Kind::Fixed } else { Kind::Name }, length)
}
