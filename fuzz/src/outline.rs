//! Syntax trees reduced to what the shrinker needs: which text belongs together.

use std::ops::Range;

use conform_semantics::kernel::Limits;

/// A piece of syntax and the pieces directly inside it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Node {
    /// Its bytes in the text.
    pub range: Range<usize>,
    /// Its parts, in the order of the text.
    pub children: Vec<Node>,
}

impl Node {
    /// A node without parts.
    pub fn leaf(range: Range<usize>) -> Self {
        Self { range, children: Vec::new() }
    }

    /// The tree that a text's brackets, strings and words make, with the top level grouped by line.
    pub fn by_brackets(text: &str) -> Vec<Self> {
        let mut open = vec![Self::leaf(0..text.len())];
        let mut start = 0;
        while let Some(first) = text[start..].chars().next() {
            let end = start + token_length(&text[start..], first);
            let finished = match first {
                '(' | '[' | '{' if open.len() < Limits::NESTING => {
                    open.push(Self::leaf(start..end));
                    None
                }
                ')' | ']' | '}' if open.len() > 1 => open.pop().map(|it| it.ending(end)),
                _ if first.is_whitespace() => None,
                _ => Some(Self::leaf(start..end)),
            };
            if let Some(parent) = open.last_mut() {
                parent.children.extend(finished);
            }
            start = end;
        }
        let root = open.into_iter().rev().reduce(|inner, mut outer| {
            outer.children.push(inner.ending(text.len()));
            outer
        });
        by_lines(text, root.map(|root| root.children).unwrap_or_default())
    }

    fn ending(self, end: usize) -> Self {
        Self { range: self.range.start..end, ..self }
    }
}

fn token_length(rest: &str, first: char) -> usize {
    let is_word = |character: char| character.is_alphanumeric() || character == '_';
    match first {
        '"' => rest[1..].find('"').map_or(1, |inner| inner + 2),
        _ if is_word(first) => rest.find(|it| !is_word(it)).unwrap_or(rest.len()),
        _ => first.len_utf8(),
    }
}

fn by_lines(text: &str, nodes: Vec<Node>) -> Vec<Node> {
    let mut lines: Vec<Node> = Vec::new();
    for node in nodes {
        match lines.last_mut() {
            Some(line) if !text[line.range.end..node.range.start].contains('\n') => {
                line.range.end = node.range.end;
                line.children.push(node);
            }
            _ => lines.push(Node { range: node.range.clone(), children: vec![node] }),
        }
    }
    lines
}

#[cfg(test)]
mod tests {
    use super::Node;

    fn show(text: &str, nodes: &[Node]) -> String {
        let one = |node: &Node| match node.children.as_slice() {
            [] => text[node.range.clone()].to_owned(),
            children => format!("<{}>", show(text, children)),
        };
        nodes.iter().map(one).collect::<Vec<_>>().join(" ")
    }

    #[test]
    fn brackets_strings_and_lines_group_words() {
        let text = "f (a \"b )\"\n  [c])\né+1 ) (open";
        assert_eq!(show(text, &Node::by_brackets(text)), "<f <a \"b )\" <c>>> <é + 1 ) <open>>");
    }
}
