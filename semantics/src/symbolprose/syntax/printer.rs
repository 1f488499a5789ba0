//! From an S-expression to text that reads as it.

use std::fmt::{Display, Formatter, Result, Write};

use super::{Shape, Term, is_bare};
use crate::symbolprose::text::{Kind, Leaf};

/// No line is indented, so a multi-line literal needs no margin.
impl Display for Term {
    fn fmt(&self, formatter: &mut Formatter<'_>) -> Result {
        let items = match &self.shape {
            Shape::Leaf(leaf) => return write_leaf(leaf, formatter),
            Shape::List(items) => items,
        };
        formatter.write_char('(')?;
        for (position, item) in items.iter().enumerate() {
            if position > 0 {
                let is_element = item.operands("EDGE").or(item.operands("COMPUTE")).is_some();
                formatter.write_char(if is_element { '\n' } else { ' ' })?;
            }
            item.fmt(formatter)?;
        }
        formatter.write_char(')')
    }
}

fn write_leaf(leaf: &Leaf, formatter: &mut Formatter<'_>) -> Result {
    let text = String::from_utf16_lossy(&leaf.text);
    let mark = if leaf.kind == Kind::Atom { "'" } else { "\"" };
    if !text.contains('\n') {
        let mark = if leaf.kind == Kind::Atom && is_bare(&text) { "" } else { mark };
        return write!(formatter, "{mark}{text}{mark}");
    }
    let leading = text.lines().map(|line| line.len() - line.trim_start_matches(mark).len());
    let marks = mark.repeat((leading.max().unwrap_or(0) + 1).max(3) | 1);
    write!(formatter, "{marks}\n{text}{marks}")
}
