//! Tokens to S-expressions.

use super::lexer::{Lexer, Token};
use super::{Shape, Term};
use crate::kernel::{Context, FileId, Limits, Span, Stop};
use crate::rule;
use crate::sympl::questions::DanglingDot;

/// The terms of a file.
pub fn read(file: FileId, context: &mut Context) -> Result<Vec<Term>, Stop> {
    let text = context.text(file);
    let mut lexer = Lexer::new(file, &text);
    let next = lexer.next(context)?;
    let mut reader = Reader { lexer, next, context };
    let mut terms = Vec::new();
    while reader.next.0 != Token::End {
        terms.push(term(&mut reader, 0)?);
    }
    Ok(terms)
}

struct Reader<'text, 'run, 'host> {
    lexer: Lexer<'text>,
    next: (Token, Span),
    context: &'run mut Context<'host>,
}

impl Reader<'_, '_, '_> {
    fn advance(&mut self) -> Result<(Token, Span), Stop> {
        Ok(std::mem::replace(&mut self.next, self.lexer.next(self.context)?))
    }
}

rule! {
    /// A dot stands between a term and a member, with or without blanks around it.
    Syntax DOT = "sympl/dot", section "21.4.1",
    "term ::= primary (. (name | list))*"
}
fn term(reader: &mut Reader, depth: usize) -> Result<Term, Stop> {
    let (head, mut members) = (primary(reader, depth)?, Vec::new());
    while reader.next.0 == Token::Dot {
        let (_, dot) = reader.advance()?;
        if matches!(reader.next.0, Token::Open | Token::Atom(Shape::Word(_) | Shape::Escaped(_))) {
            members.push(primary(reader, depth)?);
        } else if reader.context.ask::<DanglingDot>() == DanglingDot::Reject {
            return Err(DOT.reject(dot, "a dot needs a member's name after it"));
        }
    }
    let Some(span) = members.last().map(|last| head.span.to(last.span)) else { return Ok(head) };
    Ok(Term { span, shape: Shape::Dotted(std::iter::once(head).chain(members).collect()) })
}

fn primary(reader: &mut Reader, depth: usize) -> Result<Term, Stop> {
    Limits::check_nesting(depth)?;
    match reader.advance()? {
        (Token::Atom(shape), span) => Ok(Term { span, shape }),
        (Token::Open, span) => list(reader, span, depth),
        (Token::Quote, span) => quoted(reader, span, depth),
        (Token::Dot, span) => Err(DOT.reject(span, "a dot needs an expression before it")),
        (Token::Close | Token::End, span) => {
            Err(PARENTHESES.reject(span, "this `)` closes nothing"))
        }
    }
}

rule! {
    /// Parentheses come in pairs.
    Syntax PARENTHESES = "sympl/parentheses", section "21.4.1",
    "list ::= ( term* )"
}
fn list(reader: &mut Reader, opening: Span, depth: usize) -> Result<Term, Stop> {
    let mut items = Vec::new();
    while reader.next.0 != Token::Close {
        if reader.next.0 == Token::End {
            return Err(PARENTHESES.reject(opening, "this `(` is never closed"));
        }
        items.push(term(reader, depth + 1)?);
    }
    Ok(Term { span: opening.to(reader.advance()?.1), shape: Shape::List(items.into()) })
}

rule! {
    /// An apostrophe quotes the next term, and binds more tightly than a dot.
    Syntax APOSTROPHE = "sympl/apostrophe", section "21.2",
    "primary ::= number | string | name | list | ' primary"
}
fn quoted(reader: &mut Reader, mark: Span, depth: usize) -> Result<Term, Stop> {
    if matches!(reader.next.0, Token::Close | Token::Dot | Token::End) {
        return Err(APOSTROPHE.reject(mark, "an apostrophe needs something to quote"));
    }
    let inner = primary(reader, depth + 1)?;
    Ok(Term { span: mark.to(inner.span), shape: Shape::Quote(Box::new(inner)) })
}
