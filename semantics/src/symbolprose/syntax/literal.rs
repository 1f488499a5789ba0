//! Text between quote marks, on one line or on several.

use super::reader::Reader;
use crate::kernel::Stop;
use crate::rule;
use crate::symbolprose::questions::Escapes;

rule! {
    /// A literal that opens with one quote mark closes on the same line, with a mark of the same
    /// kind that no backslash protects.
    Syntax ONE_LINE = "symbolprose/one-line-literal", section "2.1",
    "literal ::= q (character | \\ character)* q      q is ' or \""
}

rule! {
    /// A literal that opens with an odd number of marks, three or more, holds whole lines, which
    /// like its closer are indented as the line that opens it is.
    Syntax MANY_LINES = "symbolprose/multi-line-literal", section "2.1",
    "literal ::= qⁿ line-end (indentation text line-end)* indentation qⁿ      n = 3, 5, …"
}

impl Reader<'_, '_> {
    /// Reads the literal that starts here with `mark`, and gives its text.
    pub(super) fn literal(&mut self, mark: char) -> Result<String, Stop> {
        // An even run is a row of empty literals. Counting it anew for each would be quadratic.
        if self.offset >= self.counted {
            self.counted = self.text.len() - self.rest().trim_start_matches(mark).len();
        }
        let marks = self.counted - self.offset;
        if marks >= 3 && marks % 2 == 1 { self.lines(marks) } else { self.line(mark) }
    }

    fn line(&mut self, mark: char) -> Result<String, Stop> {
        let mut text = String::new();
        let mut characters = self.rest().char_indices().skip(1).take_while(|(_, it)| *it != '\n');
        while let Some((offset, character)) = characters.next() {
            if character == mark {
                self.offset += offset + 1;
                return Ok(text);
            }
            match (character == '\\').then(|| characters.next()) {
                None => text.push(character),
                Some(Some((_, escaped))) => self.escape(escaped, &mut text),
                Some(None) => break,
            }
        }
        Err(self.error(&ONE_LINE, self.offset, "this quote mark is not closed on its line"))
    }

    fn escape(&mut self, escaped: char, text: &mut String) {
        match (self.context.ask(), escaped) {
            (Escapes::Kept, _) => text.extend(['\\', escaped]),
            (Escapes::Decoded, 'n') => text.push('\n'),
            (Escapes::Decoded, 'r') => text.push('\r'),
            (Escapes::Decoded, 't') => text.push('\t'),
            (Escapes::Decoded, _) => text.push(escaped),
        }
    }

    fn lines(&mut self, marks: usize) -> Result<String, Stop> {
        let (opener, (closer, rest)) = (self.offset, self.rest().split_at(marks));
        let opening_line = &self.text[self.text[..opener].rfind('\n').map_or(0, |end| end + 1)..];
        let margin = &opening_line[..opening_line.len() - unindented(opening_line).len()];
        let Some(body) = unindented(rest).strip_prefix('\n') else {
            let message = "a line break must follow the marks that open a multi-line literal";
            return Err(self.error(&MANY_LINES, opener, message));
        };
        self.offset = self.text.len() - body.len();
        let mut text = String::new();
        for line in body.split_inclusive('\n') {
            match line.strip_prefix(margin) {
                Some(content) if content.starts_with(closer) => {
                    self.offset += margin.len() + marks;
                    return Ok(text);
                }
                Some(content) => text.push_str(content),
                None if unindented(line) == "\n" => text.push('\n'),
                None => {
                    let message = "this line is indented less than the one that opens its literal";
                    return Err(self.error(&MANY_LINES, self.offset, message));
                }
            }
            self.offset += line.len();
        }
        Err(self.error(
            &MANY_LINES,
            opener,
            "no line starts with the marks that close this literal",
        ))
    }
}

fn unindented(line: &str) -> &str {
    line.trim_start_matches([' ', '\t'])
}
