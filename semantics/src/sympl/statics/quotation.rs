//! Literals and quoted data.

use super::checker::{Checked, Checker};
use super::{Constant, Datum, Form};
use crate::rule;
use crate::sympl::library::Scalar;
use crate::sympl::questions::QuotedKeyword;
use crate::sympl::syntax::{Keyword, Shape, Term};

/// The form whose value is `term` as data.
pub(super) fn constant(checker: &mut Checker, term: &Term) -> Checked {
    let mut data = Vec::with_capacity(1);
    datum(checker, term, &mut data)?;
    Ok(match data[..] {
        [Datum::Scalar(scalar)] => Form::Literal(scalar),
        _ => Form::Constant(checker.program.constants.add(Constant(data))),
    })
}

rule! {
    /// Quoted data is made of numbers, strings, symbols and lists, with no further quote or dot.
    Static DATUM = "sympl/datum", section "21.2",
    "e ::= 'datum      datum ::= number | string | name | keyword | (datum*)"
}
fn datum(checker: &mut Checker, term: &Term, data: &mut Vec<Datum>) -> Checked<()> {
    let last = match &term.shape {
        Shape::Integer(integer) => Datum::Scalar(Scalar::Integer(*integer)),
        Shape::Double(double) => Datum::Scalar(Scalar::Double(*double)),
        Shape::String(text) => Datum::String(text.clone()),
        Shape::Word(word) | Shape::Escaped(word) => symbol(checker, term, word),
        Shape::List(items) if items.is_empty() => Datum::Scalar(Scalar::Nil),
        Shape::List(items) => {
            items.iter().try_for_each(|item| datum(checker, item, data))?;
            Datum::List(items.len())
        }
        Shape::Quote(_) => return Err(DATUM.reject(term.span, "quoted data cannot hold a quote")),
        Shape::Dotted(_) => return Err(DATUM.reject(term.span, "quoted data cannot hold a dot")),
    };
    data.push(last);
    checker.meets(&DATUM, ())
}

fn symbol(checker: &mut Checker, term: &Term, word: &str) -> Datum {
    let is_lettered = word.starts_with(char::is_alphabetic);
    let keyword = if is_lettered { checker.keyword(term) } else { None };
    let name: Box<str> = match keyword.map(|it| (it, checker.context.ask())) {
        Some((Keyword::Nil, QuotedKeyword::Constant)) => return Datum::Scalar(Scalar::Nil),
        Some((truth @ (Keyword::True | Keyword::False), QuotedKeyword::Constant)) => {
            return Datum::Scalar(Scalar::Boolean(truth == Keyword::True));
        }
        Some((keyword, QuotedKeyword::Capitalised)) => format!("{keyword:?}").into(),
        _ => word.into(),
    };
    checker.symbols.push((term.span, name.clone()));
    Datum::Symbol(name)
}
