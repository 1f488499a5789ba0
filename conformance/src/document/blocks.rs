//! The fenced blocks of a Markdown or plain text.

use std::ops::RangeInclusive;

use pulldown_cmark::{CodeBlockKind, Event, Parser, Tag, TagEnd};

/// One fenced block.
pub struct Block {
    /// The words after the opening fence.
    pub words: Vec<String>,
    /// The content, with LF line ends and without the margin of a list or a quotation.
    pub text: String,
    /// The line of the opening fence, counted from 1.
    pub fence: usize,
}

impl Block {
    /// The first word after the fence, in lower case.
    pub fn tag(&self) -> String {
        self.words.first().map(|word| word.to_lowercase()).unwrap_or_default()
    }

    /// Whether `word` follows the tag.
    pub fn has(&self, word: &str) -> bool {
        self.words.iter().skip(1).any(|other| other.eq_ignore_ascii_case(word))
    }

    /// The lines of the content.
    pub fn lines(&self) -> RangeInclusive<usize> {
        self.fence + 1..=self.fence + self.text.lines().count()
    }
}

/// The fenced blocks, in order.
pub fn fenced(document: &str) -> Vec<Block> {
    let document = document.replace("\r\n", "\n");
    let (mut blocks, mut open) = (Vec::new(), None);
    let (mut line, mut counted) = (1, 0);
    for (event, range) in Parser::new(&document).into_offset_iter() {
        match (event, &mut open) {
            (Event::Start(Tag::CodeBlock(CodeBlockKind::Fenced(info))), _) => {
                line += document[counted..range.start].matches('\n').count();
                counted = range.start;
                let words = info.split([' ', '\t', ',']).filter(|word| !word.is_empty());
                let words = words.map(str::to_owned).collect();
                open = Some(Block { words, text: String::new(), fence: line });
            }
            (Event::Text(text), Some(block)) => block.text += &text,
            (Event::End(TagEnd::CodeBlock), _) => blocks.extend(open.take()),
            _ => {}
        }
    }
    blocks
}

/// `text` as a fenced block, with a fence longer than any that it holds.
pub fn fence(info: &str, text: &str) -> String {
    let longest =
        text.lines().map(|it| it.trim_start().bytes().take_while(|it| *it == b'`').count());
    let fence = "`".repeat(longest.max().unwrap_or(0).max(2) + 1);
    let line_end = if text.is_empty() || text.ends_with('\n') { "" } else { "\n" };
    format!("{fence}{info}\n{text}{line_end}{fence}\n")
}
