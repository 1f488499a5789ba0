//! The cursor over tokens, with the names and literals that all of the grammar uses.

use super::lexer::{self, BASE_TYPES, KEYWORDS, Kind, Lexer, Token};
use super::{Literal, Name, Path};
use crate::kernel::{FileId, Limits, Span, Stop};
use crate::rule;

pub struct Parser<'text> {
    lexer: Lexer<'text>,
    pub token: Token<'text>,
    /// The token before `token`.
    pub last: Span,
    /// Whether the end of the text may stand for a `;`.
    pub is_piece: bool,
    depth: usize,
}

impl<'text> Parser<'text> {
    pub fn new(text: &'text str, file: FileId, is_piece: bool) -> Result<Self, Stop> {
        let mut lexer = Lexer::new(text, file);
        let token = lexer.next()?;
        Ok(Self { lexer, token, last: token.span, is_piece, depth: 0 })
    }

    pub fn advance(&mut self) -> Result<Token<'text>, Stop> {
        self.last = self.token.span;
        Ok(std::mem::replace(&mut self.token, self.lexer.next()?))
    }

    /// The tokens after the current one, up to the end or a fault.
    pub fn ahead(&self) -> impl Iterator<Item = Token<'text>> + use<'text> {
        let mut lexer = self.lexer.clone();
        std::iter::from_fn(move || lexer.next().ok().filter(|token| token.kind != Kind::End))
    }

    pub fn accept(&mut self, fixed: &str) -> Result<bool, Stop> {
        let is_there = self.token.text == fixed;
        if is_there {
            self.advance()?;
        }
        Ok(is_there)
    }

    pub fn expect(&mut self, fixed: &str) -> Result<(), Stop> {
        if self.accept(fixed)? { Ok(()) } else { Err(self.expected(&format!("`{fixed}`"))) }
    }

    /// Parses something that may contain itself.
    pub fn nested<T>(
        &mut self,
        parse: impl FnOnce(&mut Self) -> Result<T, Stop>,
    ) -> Result<T, Stop> {
        self.depth += 1;
        Limits::check_nesting(self.depth)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    /// One item or more, with `separator` between them.
    pub fn separated<T>(
        &mut self,
        separator: &str,
        item: impl Fn(&mut Self) -> Result<T, Stop>,
    ) -> Result<Vec<T>, Stop> {
        let mut items = vec![item(self)?];
        while self.accept(separator)? {
            items.push(item(self)?);
        }
        items.shrink_to_fit();
        Ok(items)
    }

    /// `(a, b)` or `()`.
    pub fn parenthesized<T>(
        &mut self,
        item: impl Fn(&mut Self) -> Result<T, Stop>,
    ) -> Result<Vec<T>, Stop> {
        self.expect("(")?;
        let items = if self.token.text == ")" { Vec::new() } else { self.separated(",", item)? };
        self.expect(")")?;
        Ok(items)
    }

    /// A name that a program may declare.
    pub fn name(&mut self) -> Result<Name, Stop> {
        let word = self.token.text;
        if BASE_TYPES.contains(&word) || KEYWORDS.contains(&word) {
            let message = format!("`{word}` is reserved and cannot be a name");
            return Err(GRAMMAR.reject(self.token.span, message));
        }
        self.word("a name")
    }

    fn word(&mut self, what: &str) -> Result<Name, Stop> {
        if self.token.kind != Kind::Name {
            return Err(self.expected(what));
        }
        self.advance().map(|token| Name { text: token.text.to_owned(), span: token.span })
    }

    pub fn path(&mut self, what: &str) -> Result<Path, Stop> {
        let mut path = Path { namespaces: Vec::new(), name: self.word(what)? };
        while self.accept("::")? {
            path.namespaces.push(std::mem::replace(&mut path.name, self.name()?));
        }
        Ok(path)
    }

    pub fn is_at_literal(&self) -> bool {
        match self.token.text {
            "-" => self.ahead().next().is_some_and(|token| token.kind == Kind::Number),
            "true" | "false" | "null" => true,
            _ => matches!(self.token.kind, Kind::Number | Kind::Text),
        }
    }

    pub fn literal(&mut self) -> Result<Literal, Stop> {
        if !self.is_at_literal() {
            return Err(self.expected("a literal"));
        }
        let token = self.advance()?;
        match token.text {
            "-" => number(&format!("-{}", self.advance()?.text), token.span.to(self.last)),
            "null" => Ok(Literal::Null),
            "true" | "false" => Ok(Literal::Boolean(token.text == "true")),
            text if token.kind == Kind::Text => Ok(Literal::Text(lexer::unescape(text))),
            digits => number(digits, token.span),
        }
    }
}

rule! {
    /// An integer literal fits in 64 signed bits, and a decimal one is finite in binary64.
    Syntax NUMBER = "allium/number", section "2.2.1",
    "number ::= [-] digit+ [. digit+]"
}
fn number(text: &str, span: Span) -> Result<Literal, Stop> {
    let (literal, base) = if text.contains('.') {
        (text.parse().ok().filter(|it: &f64| it.is_finite()).map(Literal::Decimal), "Dec")
    } else {
        (text.parse().ok().map(Literal::Integer), "Int")
    };
    literal.ok_or_else(|| NUMBER.reject(span, format!("this number is too large for {base}")))
}

rule! {
    /// The tokens of a file form a sequence of statements.
    Syntax GRAMMAR = "allium/grammar", section "2.2.2",
    "program ::= statement*"
}
impl Parser<'_> {
    pub fn expected(&self, what: &str) -> Stop {
        let found = match self.token.kind {
            Kind::End => "the end of the file".to_owned(),
            _ => format!("`{}`", crate::kernel::abbreviate(self.token.text, 24)),
        };
        GRAMMAR.reject(self.token.span, format!("expected {what}, found {found}"))
    }
}
