//! From tokens to expressions.

use super::lexer::{Lexer, Token};
use super::{Code, Expression, Form, Id, Items, Kind, Level, Name, Operator, Side};
use crate::cal::questions::{BlankLine, Precedence, RightSection};
use crate::kernel::{Context, FileId, Limits, Rule, Span, Stop};
use crate::rule;

type Parsed = Result<Id, Stop>;

struct Parser<'run, 'host> {
    lexer: Lexer<'run>,
    token: Token<'run>,
    span: Span,
    /// The span of the token before.
    last: Span,
    depth: usize,
    /// Whether the innermost open bracket holds a substitution or a declaration.
    writes: bool,
    code: &'run mut Code,
    context: &'run mut Context<'host>,
}

/// Where an expression starts, in the text and in the code.
#[derive(Clone, Copy)]
struct Start(Span, u32);

rule! {
    /// A line holds one expression, or nothing but blanks and comments.
    Syntax LINE = "cal/line", section "Evaluation strategy",
    "program ::= ([expression] line-end)*"
}
/// Adds a text's expressions to `code`, and gives those of its lines.
pub fn parse(file: FileId, code: &mut Code, context: &mut Context) -> Result<Vec<Id>, Stop> {
    let (text, span) = (context.text(file), Span::new(file, 0, 0));
    let (lexer, token) = (Lexer { text: &text, file, offset: 0 }, Token::LineEnd);
    let mut parser =
        Parser { lexer, token, span, last: span, depth: 0, writes: false, code, context };
    let mut lines = Vec::new();
    while parser.eat(Token::LineEnd)? {
        lines.extend(parser.line()?);
    }
    match parser.token {
        Token::End => Ok(lines),
        Token::Close(_) => Err(BRACKETS.reject(parser.span, "this bracket closes nothing")),
        Token::Comma => Err(LINE.reject(parser.span, "a comma stands only inside brackets")),
        _ => Err(parser.expected(&LINE, "the end of the line")),
    }
}

rule! {
    /// Brackets come in pairs on one line, with commas between their items.
    Syntax BRACKETS = "cal/brackets", section "Value object",
    "atom ::= ( items ) | [ items ] | { items } | `( items )      items ::= [expression (, expression)*]"
}

rule! {
    /// Every operator has its operands: there is no unary minus.
    Syntax OPERAND = "cal/operand", section "Evaluation strategy",
    "sum ::= product ((+ | -) product)*      product ::= prefixed+ ((* | / | %) prefixed+)*"
}

rule! {
    /// A section is a round bracket that ends in its outermost operator.
    Syntax SECTION = "cal/section-form", section "Function application",
    "atom ::= ( sum (+ | -) ) | ( product (* | / | %) )"
}

rule! {
    /// What is bound or freed is a name, which may be written with a colon or a backslash.
    Syntax PARAMETER = "cal/parameter", section "Order of function",
    "binding ::= parameter (-> | >-) binding | sum ((<- | -<) parameter)*      parameter ::= [: | \\]name"
}

impl<'run> Parser<'run, '_> {
    fn line(&mut self) -> Result<Option<Id>, Stop> {
        let before = &self.lexer.text[self.last.end as usize..self.span.start as usize];
        match self.token {
            Token::LineEnd if before.trim().is_empty() => Ok(match self.context.ask() {
                BlankLine::Skipped => None,
                BlankLine::Undefined => Some(self.add(self.start(), Form::Name(Name::NIL))?),
            }),
            Token::LineEnd | Token::End => Ok(None),
            _ => self.expression().map(Some),
        }
    }

    fn expression(&mut self) -> Parsed {
        let (start, target) = (self.start(), self.binding()?);
        let Token::Substitute { constant } = self.token else { return Ok(target) };
        self.advance()?;
        self.writes = true;
        let value = self.nested(Self::expression)?;
        self.add(start, Form::Substitute { target, value, constant })
    }

    fn binding(&mut self) -> Parsed {
        let form = |binds| if binds { Form::Bind } else { Form::Free };
        let start = self.start();
        if let Token::AfterName { binds } = self.following() {
            let name = self.parameter()?;
            self.advance()?;
            let operand = self.nested(Self::binding)?;
            return self.add(start, form(binds)(name, operand));
        }
        let mut operand = self.sum()?;
        while let Token::BeforeName { binds } = self.token {
            self.advance()?;
            let name = self.parameter()?;
            operand = self.add(start, form(binds)(name, operand))?;
        }
        match self.token {
            Token::AfterName { .. } => {
                Err(PARAMETER.reject(start.0.to(self.last), "expected a name"))
            }
            _ => Ok(operand),
        }
    }

    fn parameter(&mut self) -> Result<Name, Stop> {
        let (Token::Name(name) | Token::Symbol(name) | Token::Parameter(name)) = self.token else {
            return Err(self.expected(&PARAMETER, "a name"));
        };
        self.advance()?;
        Ok(self.code.name(name))
    }

    fn sum(&mut self) -> Parsed {
        let (start, mut left) = (self.start(), self.application()?);
        while let Some(operator) = self.infix() {
            self.advance()?;
            let right =
                if operator.level() == Level::Sum { self.product() } else { self.application() }?;
            left = self.add(start, Form::Operation(operator, left, right))?;
        }
        Ok(left)
    }

    /// The right operand of `+` or `-`.
    fn product(&mut self) -> Parsed {
        let (start, mut left) = (self.start(), self.application()?);
        while let Some(operator) = self.infix().filter(|it| it.level() == Level::Product)
            && self.context.ask::<Precedence>() == Precedence::Conventional
        {
            self.advance()?;
            let right = self.application()?;
            left = self.add(start, Form::Operation(operator, left, right))?;
        }
        Ok(left)
    }

    /// The operator that comes next, unless it ends a section.
    fn infix(&self) -> Option<Operator> {
        let Token::Operator(operator) = self.token else { return None };
        (self.following() != Token::Close(Kind::Value)).then_some(operator)
    }

    fn application(&mut self) -> Parsed {
        use Token::{Float, Force, Integer, Mark, Name, Open, OpenList, Symbol, Text};
        let (start, mut function) = (self.start(), self.prefixed()?);
        while let Integer(_) | Float(_) | Text(_) | Name(_) | Symbol(_) | Open(_) | OpenList
        | Force | Mark(_) = self.token
        {
            let argument = self.prefixed()?;
            function = self.add(start, Form::Apply(function, argument))?;
        }
        Ok(function)
    }

    fn prefixed(&mut self) -> Parsed {
        let start = self.start();
        let form = match self.advance()? {
            Token::Force => Form::Force(self.nested(Self::prefixed)?),
            Token::Mark(access) => {
                self.writes = true;
                Form::Mark(access, self.nested(Self::prefixed)?)
            }
            token => self.atom(token)?,
        };
        let mut owner = self.add(start, form)?;
        while let Token::Member(name) = self.token {
            self.advance()?;
            let name = self.code.name(name);
            owner = self.add(start, Form::Member(owner, name))?;
        }
        Ok(owner)
    }

    fn atom(&mut self, token: Token) -> Result<Form, Stop> {
        Ok(match token {
            Token::Integer(number) => Form::Integer(number),
            Token::Float(number) => Form::Float(number),
            Token::Text(text) => Form::Text(text.into()),
            Token::Name(name) => Form::Name(self.code.name(name)),
            Token::Symbol(name) => Form::Symbol(self.code.name(name)),
            Token::Open(_) | Token::OpenList => {
                let outer = std::mem::take(&mut self.writes);
                let form = self.nested(|parser| parser.bracket(token))?;
                self.writes = outer;
                form
            }
            Token::Parameter(_) => {
                return Err(PARAMETER.reject(self.last, "a parameter needs its arrow"));
            }
            Token::Operator(Operator::Subtract) => {
                return Err(OPERAND.reject(self.last, "there is no unary minus; subtract from 0"));
            }
            _ => return Err(OPERAND.reject(self.last, "expected an operand")),
        })
    }

    fn bracket(&mut self, token: Token) -> Result<Form, Stop> {
        let (opener, is_round) = (self.last, token == Token::Open(Kind::Value));
        let kind = if let Token::Open(kind) = token { kind } else { Kind::Value };
        if let Token::Operator(operator) = self.token
            && is_round
            && self.context.ask::<RightSection>() == RightSection::Allowed
        {
            self.advance()?;
            let section = Form::Section(Side::Right, operator, self.sum()?);
            return self.close(opener, kind, section);
        }
        let mut all = Vec::new();
        let is_empty = matches!(self.token, Token::Close(_) | Token::LineEnd | Token::End);
        while if all.is_empty() { !is_empty } else { self.eat(Token::Comma)? } {
            all.push(self.expression()?);
        }
        let form = match (self.token, Items { all: all.into(), writes: self.writes }) {
            (Token::Operator(operator), items) => self.section(operator, &items.all, is_round)?,
            (_, items) if token == Token::OpenList => Form::List(items),
            (_, items) => Form::Bracket(kind, items),
        };
        self.close(opener, kind, form)
    }

    fn section(&mut self, operator: Operator, items: &[Id], is_round: bool) -> Result<Form, Stop> {
        match *items {
            [left] if is_round && self.code[left].level() >= operator.level() => {
                self.advance()?;
                Ok(Form::Section(Side::Left, operator, left))
            }
            _ => Err(SECTION.reject(
                self.span,
                "this operator has no right operand, and is not the outermost of a round bracket",
            )),
        }
    }

    fn close(&mut self, opener: Span, kind: Kind, form: Form) -> Result<Form, Stop> {
        match self.token {
            Token::Close(closer) if closer == kind => self.advance().map(|_| form),
            Token::LineEnd | Token::End => {
                Err(BRACKETS.reject(opener, "this bracket is not closed on its line"))
            }
            _ => Err(self.expected(&BRACKETS, &format!("`,` or `{}`", kind.brackets().1))),
        }
    }

    fn nested<T>(&mut self, parse: impl FnOnce(&mut Self) -> Result<T, Stop>) -> Result<T, Stop> {
        self.depth += 1;
        Limits::check_nesting(self.depth)?;
        let parsed = parse(self);
        self.depth -= 1;
        parsed
    }

    fn start(&self) -> Start {
        Start(self.span, self.code.expressions.len() as u32)
    }

    fn add(&mut self, Start(span, first): Start, form: Form) -> Parsed {
        self.code.expressions.push(Expression { span: span.to(self.last), first, form });
        self.context.reserve(0)?;
        Ok(Id(self.code.expressions.len() as u32 - 1))
    }

    fn advance(&mut self) -> Result<Token<'run>, Stop> {
        let passed = self.token;
        self.last = self.span;
        (self.token, self.span) = self.lexer.token()?;
        Ok(passed)
    }

    fn eat(&mut self, token: Token) -> Result<bool, Stop> {
        if self.token == token { self.advance().map(|_| true) } else { Ok(false) }
    }

    /// The token after the next. A fault in it is reported when it is reached.
    fn following(&self) -> Token<'run> {
        { self.lexer }.token().map_or(Token::End, |(token, _)| token)
    }

    fn expected(&self, rule: &'static Rule, wanted: &str) -> Stop {
        rule.reject(self.span, format!("expected {wanted}"))
    }
}
