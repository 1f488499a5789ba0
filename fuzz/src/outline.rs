//! Syntax trees reduced to what the shrinker needs: which text belongs together.

use std::ops::Range;

use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_semantics::kernel::{Context, FileId, Limits, Readings, Span, Stop};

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
        by_lines(text, Self::bracketed(text))
    }

    /// The tree of the spans that `parse` finds in a text, down to its brackets, strings and words.
    /// A text that does not parse is read [by its brackets](Self::by_brackets).
    pub fn by_parser(
        text: &str,
        parse: impl FnOnce(FileId, &mut Context) -> Result<Vec<Span>, Stop>,
    ) -> Vec<Self> {
        let host = &mut StandardHost {
            output: &mut std::io::sink(),
            files: &MemoryFiles::default(),
            clock: Clock::System,
            store: &mut MemoryStore::default(),
        };
        let context = &mut Context::new(host, Limits::default(), Readings::default());
        // A source loses its carriage returns, so its positions would be wrong.
        let file = context.add_source("", text).ok().filter(|_| !text.contains('\r'));
        let Some(spans) = file.and_then(|file| parse(file, context).ok()) else {
            return Self::by_brackets(text);
        };
        let mut ranges: Vec<_> =
            spans.iter().map(|it| it.start as usize..it.end as usize).collect();
        let mut waiting = Self::bracketed(text);
        while let Some(node) = waiting.pop() {
            ranges.push(node.range);
            waiting.extend(node.children);
        }
        nested(ranges)
    }

    fn bracketed(text: &str) -> Vec<Self> {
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
        root.map(|root| root.children).unwrap_or_default()
    }

    fn ending(self, end: usize) -> Self {
        Self { range: self.range.start..end, ..self }
    }
}

/// Puts each range inside the least one that holds it. One that crosses an earlier one is left out.
fn nested(mut ranges: Vec<Range<usize>>) -> Vec<Node> {
    ranges.sort_by_key(|range| (range.start, std::cmp::Reverse(range.end)));
    ranges.dedup();
    let (mut top, mut open) = (Vec::new(), Vec::<Node>::new());
    let past_the_end = usize::MAX..usize::MAX;
    for range in ranges.into_iter().filter(|range| !range.is_empty()).chain([past_the_end]) {
        while let Some(ended) = open.pop_if(|it| it.range.end <= range.start) {
            open.last_mut().map_or(&mut top, |parent| &mut parent.children).push(ended);
        }
        if open.len() < Limits::NESTING && open.last().is_none_or(|it| range.end <= it.range.end) {
            open.push(Node::leaf(range));
        }
    }
    top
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
    use crate::{Generator, allium, cal, sympl};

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

    #[test]
    fn a_parser_groups_what_brackets_do_not() {
        let trees: [(&dyn Generator, _, _); 4] = [
            (&allium::Allium, "if (a) x = 1 + 2 * 3; y;", "<if <a> <<x = <1 + <2 * 3>>> ;>> <y ;>"),
            (&allium::Allium, "x = 1 + ;", "<x = 1 + ;>"),
            (&cal::Cal, "x = f 1 + 2\ny", "<x = <<f 1> + 2>> y"),
            (&sympl::Sympl, "(f a.b 'c)", "<f <a . b> <' c>>"),
        ];
        for (generator, text, tree) in trees {
            assert_eq!(show(text, &generator.outline(text)), tree);
        }
    }
}
