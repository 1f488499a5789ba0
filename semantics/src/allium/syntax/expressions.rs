//! Expressions, with Java's precedence.

use super::parser::{GRAMMAR, Parser};
use super::{Expression, Form, Operator};
use crate::kernel::{Limits, Span, Stop};

type Parsed = Result<Expression, Stop>;

impl Parser<'_> {
    pub fn expression(&mut self) -> Parsed {
        self.nested(Self::assignment)
    }

    fn assignment(&mut self) -> Parsed {
        let (start, left) = (self.token.span, self.conditional()?);
        let symbol = self.token.text;
        let operator = symbol.strip_suffix('=').and_then(operator);
        if operator.is_none() && symbol != "=" && symbol != "=>" {
            return Ok(left);
        }
        self.advance()?;
        let (left, right) = (Box::new(left), Box::new(self.expression()?));
        match symbol {
            "=>" => self.finish(Form::Write(left, right), start),
            _ => self.finish(Form::Assign(operator, left, right), start),
        }
    }

    fn conditional(&mut self) -> Parsed {
        let (start, test) = (self.token.span, self.binary(1)?);
        if !self.accept("?")? {
            return Ok(test);
        }
        let then = self.expression()?;
        self.expect(":")?;
        let otherwise = self.nested(Self::conditional)?;
        self.finish(Form::Conditional(Box::new([test, then, otherwise])), start)
    }

    fn binary(&mut self, least: u8) -> Parsed {
        let (start, mut left) = (self.token.span, self.prefix()?);
        while let Some(operator) = operator(self.token.text).filter(|it| it.precedence() >= least) {
            self.advance()?;
            let right = self.nested(|parser| parser.binary(operator.precedence() + 1))?;
            left = self.finish(Form::Binary(operator, Box::new(left), Box::new(right)), start)?;
        }
        Ok(left)
    }

    fn prefix(&mut self) -> Parsed {
        if !matches!(self.token.text, "-" | "!" | "++" | "--") || self.is_at_literal() {
            return self.postfix();
        }
        let sign = self.advance()?;
        let operand = Box::new(self.nested(Self::prefix)?);
        let form = match sign.text {
            "-" => Form::Negate(operand),
            "!" => Form::Not(operand),
            twice => increment(twice, false, operand),
        };
        self.finish(form, sign.span)
    }

    fn postfix(&mut self) -> Parsed {
        let (start, mut operand) = (self.token.span, self.primary()?);
        while matches!(self.token.text, "." | "[" | "++" | "--") {
            let inner = Box::new(operand);
            let form = match self.advance()?.text {
                "." => Form::Field(inner, self.name()?),
                "[" => {
                    let index = self.expression()?;
                    self.expect("]")?;
                    Form::Index(inner, Box::new(index))
                }
                twice => increment(twice, true, inner),
            };
            operand = self.finish(form, start)?;
        }
        Ok(operand)
    }

    fn primary(&mut self) -> Parsed {
        let start = self.token.span;
        let form = match self.token.text {
            "(" => Form::List(self.parenthesized(Self::expression)?),
            _ if self.is_at_literal() => Form::Literal(self.literal()?),
            _ => Form::Name(self.path("an expression")?),
        };
        if matches!(form, Form::Name(_)) && self.token.text == "(" {
            let message = "a call is a statement and has no value; use an out parameter";
            return Err(GRAMMAR.reject(start.to(self.last), message));
        }
        self.finish(form, start)
    }

    /// A chain such as `a + b + c` deepens the tree without deepening the parser.
    fn finish(&self, form: Form, start: Span) -> Parsed {
        let expression = Expression::new(form, start.to(self.last));
        Limits::check_nesting(expression.height())?;
        Ok(expression)
    }
}

fn operator(symbol: &str) -> Option<Operator> {
    let first = symbol.bytes().next().filter(|it| b"+-*/%<>=!&|".contains(it))?;
    Operator::ALL.into_iter().find(|it| it.symbol().as_bytes()[0] == first && it.symbol() == symbol)
}

fn increment(symbol: &str, is_postfix: bool, target: Box<Expression>) -> Form {
    let operator = if symbol == "++" { Operator::Add } else { Operator::Subtract };
    Form::Increment { operator, is_postfix, target }
}
