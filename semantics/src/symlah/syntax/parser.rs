//! Programs, a line at a time. Nothing in a statement nests.

use super::scanner::{Scanner, is_blank};
use super::{Argument, Index, Keyword, Part, Reference, Selector, Statement};
use crate::kernel::{Context, FileId, Stop, abbreviate};
use crate::rule;
use crate::symlah::questions::{OtherLines, StrayQuote, UnknownKeyword};

/// The statements of a program.
pub fn parse(file: FileId, context: &mut Context) -> Result<Vec<Statement>, Stop> {
    let text = context.text(file);
    let mut scanner = Scanner::new(file, context);
    let (mut statements, mut offset) = (Vec::new(), 0);
    for line in text.split('\n') {
        scanner.start(line, offset);
        offset += line.len() + 1;
        let is_skipped = line.chars().all(is_blank)
            || !line.contains('<') && scanner.context.ask::<OtherLines>() == OtherLines::Skip;
        if !is_skipped {
            statements.extend(statement(&mut scanner)?);
            scanner.context.reserve(0)?;
        }
    }
    Ok(statements)
}

/// The reference that a text spells, as `deref` reads it.
pub fn parse_reference(text: &str, context: &mut Context) -> Option<Reference> {
    let mut scanner = Scanner::new(FileId::default(), context);
    scanner.start(text, 0);
    reference(&mut scanner).ok().filter(|_| scanner.rest().is_empty())
}

rule! {
    /// A line that is not blank holds one statement: an optional name, then a keyword and its
    /// arguments between angle brackets.
    Syntax STATEMENT = "symlah/statement", section "Functions and program flow",
    "statement ::= [name [selector]] \"<\" keyword (blank argument)* \">\""
}
fn statement(scanner: &mut Scanner) -> Result<Option<Statement>, Stop> {
    scanner.skip_blanks();
    let start = scanner.offset();
    let is_named = !scanner.rest().starts_with('<');
    let name = is_named.then(|| part(scanner, "a statement")).transpose()?;
    if !scanner.take_spaced('<') {
        scanner.skip_blanks();
        return Err(scanner.expected(&STATEMENT, "`<` after the statement's name"));
    }
    let Some(keyword) = keyword(scanner)? else { return Ok(None) };
    let (arguments, span) = (arguments(scanner)?, scanner.since(start));
    scanner.skip_blanks();
    if !scanner.rest().is_empty() {
        return Err(scanner.expected(&STATEMENT, "the end of the line after a statement"));
    }
    Ok(Some(Statement { span, name, keyword, arguments }))
}

fn arguments(scanner: &mut Scanner) -> Result<Box<[Argument]>, Stop> {
    let mut arguments = Vec::new();
    while !scanner.take_spaced('>') {
        if !scanner.skip_blanks() {
            return Err(scanner.expected(&STATEMENT, "a blank or `>`"));
        }
        arguments.push(argument(scanner)?);
    }
    Ok(arguments.into())
}

rule! {
    /// The first word of a statement is one of the keywords, in lower case.
    Syntax KEYWORD = "symlah/keyword", section "Functions and program flow",
    "keyword ::= \"output\" | \"assign\" | … | \"unique\""
}
fn keyword(scanner: &mut Scanner) -> Result<Option<Keyword>, Stop> {
    scanner.skip_blanks();
    let (start, word) = (scanner.offset(), scanner.word());
    let message = match Keyword::from_word(word) {
        Some(keyword) => return Ok(Some(keyword)),
        None if word.is_empty() => return Err(scanner.expected(&KEYWORD, "a keyword")),
        None if scanner.context.ask::<UnknownKeyword>() == UnknownKeyword::Skip => return Ok(None),
        None if Keyword::from_word(&word.to_lowercase()).is_some() => "keywords are in lower case",
        None => "there is no such keyword",
    };
    Err(KEYWORD.reject(scanner.since(start), format!("`{}`: {message}", abbreviate(word, 40))))
}

rule! {
    /// A literal runs from a single quote to the next one on the same line, and has no escapes.
    Syntax LITERAL = "symlah/literal", section "Data assignment",
    "literal ::= \"'\" (any character but \"'\")* \"'\""
}
fn argument(scanner: &mut Scanner) -> Result<Argument, Stop> {
    let (start, word) = (scanner.offset(), scanner.peek_word());
    let is_opened = scanner.take('\'');
    if !is_opened && !scanner.rest()[word.len()..].starts_with('\'') {
        return reference(scanner).map(Argument::Reference);
    }
    let text = scanner.take_while(|it| it != '\'');
    let fault = match scanner.take('\'') {
        false => "this literal has no closing quote",
        true if is_opened || scanner.context.ask::<StrayQuote>() == StrayQuote::Literal => {
            return Ok(Argument::Literal(text.into()));
        }
        true => "this word ends in a quote; an opening quote or a blank is missing",
    };
    Err(LITERAL.reject(scanner.since(start), fault))
}

fn reference(scanner: &mut Scanner) -> Result<Reference, Stop> {
    let first = part(scanner, "an argument or `>`")?;
    let mut path = Vec::new();
    while scanner.take('.') {
        path.push(part(scanner, "a name after the dot")?);
    }
    Ok(Reference { first, path: path.into() })
}

fn part(scanner: &mut Scanner, wanted: &str) -> Result<Part, Stop> {
    let name = scanner.name(&STATEMENT, wanted)?;
    let selector = scanner.take_spaced('[').then(|| selector(scanner).map(Box::new)).transpose()?;
    Ok(Part { name, selector })
}

rule! {
    /// A selector is a list or a range of numbers and plain names.
    Syntax SELECTOR = "symlah/selector", section "Variables (and arrays)",
    "selector ::= \"[\" index (\",\" index)* \"]\" | \"[\" index \"to\" index [\"step\" index] \"]\""
}
fn selector(scanner: &mut Scanner) -> Result<Selector, Stop> {
    let first = index(scanner)?;
    let selector = if take_word(scanner, "to") {
        let last = index(scanner)?;
        let step = take_word(scanner, "step").then(|| index(scanner)).transpose()?;
        Selector::Range { first, last, step }
    } else {
        let mut items = vec![first];
        while scanner.take_spaced(',') {
            items.push(index(scanner)?);
        }
        Selector::List(items)
    };
    scanner.skip_blanks();
    if scanner.take(']') { Ok(selector) } else { Err(scanner.expected(&SELECTOR, "`]`")) }
}

fn take_word(scanner: &mut Scanner, word: &str) -> bool {
    scanner.skip_blanks();
    scanner.peek_word() == word && scanner.word() == word
}

fn index(scanner: &mut Scanner) -> Result<Index, Stop> {
    scanner.skip_blanks();
    let (line, start) = (scanner.rest(), scanner.offset());
    if scanner.peek_word().bytes().any(|byte| byte.is_ascii_alphabetic()) {
        return scanner.name(&SELECTOR, "a name").map(Index::Variable);
    }
    let _sign = scanner.take('-') || scanner.take('+');
    let digits = |scanner: &mut Scanner| {
        let word = scanner.peek_word();
        word.bytes().all(|byte| byte.is_ascii_digit()) && !scanner.word().is_empty()
    };
    if !digits(scanner) || scanner.take('.') && !digits(scanner) {
        return Err(scanner.expected(&SELECTOR, "a number or a name"));
    }
    Ok(Index::Number(line[..scanner.offset() - start].into()))
}
