//! The data that a run is given.

use super::Name;
use super::scanner::Scanner;
use crate::kernel::{Context, FileId, Span, Stop};
use crate::rule;
use crate::symlah::Text;
use crate::symlah::questions::LetterV;

/// `name=value`, `name=value(…)` or `name(…)`. Items are listed in the order of the text, and name
/// their group by position, so that depth costs no stack.
#[derive(Clone, Debug)]
pub struct Item {
    /// The name and the value.
    pub span: Span,
    /// The variable.
    pub name: Name,
    /// What it gains, if anything.
    pub value: Option<Text>,
    /// The position of the item in whose parentheses this one stands.
    pub group: Option<usize>,
}

rule! {
    /// Input is a list of items between bars, and a value ends at the next bar or parenthesis.
    Syntax INPUT = "symlah/input", section "The format of <input_data>",
    "items ::= [item (\"|\" item)*]      item ::= name \"=\" value [\"(\" items \")\"] | name \"(\" items \")\""
}
/// The items of the input.
pub fn parse_input(file: FileId, context: &mut Context) -> Result<Vec<Item>, Stop> {
    let text = context.text(file);
    check_letters(file, &text, context)?;
    let mut scanner = Scanner::new(file, context);
    scanner.start(&text, 0);
    let (mut items, mut groups) = (Vec::new(), Vec::new());
    let mut wants_item = !text.is_empty();
    while wants_item {
        items.push(item(&mut scanner, groups.last().copied())?);
        let opens_group = scanner.take('(');
        groups.extend(opens_group.then_some(items.len() - 1));
        wants_item = opens_group && !scanner.rest().starts_with(')')
            || separator(&mut scanner, &mut groups)?;
    }
    Ok(items)
}

fn item(scanner: &mut Scanner, group: Option<usize>) -> Result<Item, Stop> {
    let start = scanner.offset();
    let name = scanner.name(&INPUT, "a name")?;
    let value = scanner.take('=').then(|| scanner.take_while(|it| !"|()".contains(it)).into());
    if value.is_none() && !scanner.rest().starts_with('(') {
        return Err(scanner.expected(&INPUT, "`=` or `(` after a name"));
    }
    Ok(Item { span: scanner.since(start), name, value, group })
}

/// Closes the groups that end here, and tells whether another item follows.
fn separator(scanner: &mut Scanner, groups: &mut Vec<usize>) -> Result<bool, Stop> {
    while !groups.is_empty() && scanner.take(')') {
        groups.pop();
    }
    match (scanner.take('|'), groups.is_empty()) {
        (true, _) => Ok(true),
        (false, true) if scanner.rest().is_empty() => Ok(false),
        (false, true) => Err(scanner.expected(&INPUT, "`|` or the end of the input")),
        (false, false) => Err(scanner.expected(&INPUT, "`|` or `)`")),
    }
}

fn check_letters(file: FileId, text: &str, context: &mut Context) -> Result<(), Stop> {
    match text.find('V') {
        Some(offset) if context.ask::<LetterV>() == LetterV::Excluded => {
            Err(INPUT.reject(Span::new(file, offset, offset + 1), "V is not one of the letters"))
        }
        _ => Ok(()),
    }
}
