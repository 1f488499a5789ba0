//! Text for people: styles, and foreign text made harmless.

use std::fmt::{Display, Write};

use anstyle::{AnsiColor, Style};

/// Something that holds.
pub const GOOD: Style = AnsiColor::Green.on_default();
/// A finding.
pub const BAD: Style = AnsiColor::Red.on_default();
/// Neither.
pub const DOUBTFUL: Style = AnsiColor::Yellow.on_default();
/// A heading.
pub const STRONG: Style = Style::new().bold();
/// A label.
pub const FAINT: Style = Style::new().dimmed();

/// Standard output, which drops styles unless it is a terminal and `NO_COLOR` is unset.
pub fn stdout() -> anstream::Stdout {
    anstream::stdout()
}

/// Writes a line to standard error. There is nowhere to report a failure to do so.
pub fn complain(message: impl Display) {
    use std::io::Write;
    let _ = writeln!(anstream::stderr(), "{message}");
}

/// `text` in a style.
pub fn paint(style: Style, text: impl Display) -> String {
    format!("{style}{text}{style:#}")
}

/// Bytes as text in which only line feeds and tabs are left to act on a terminal. Other control
/// characters and bytes that are not UTF-8 are shown as escapes.
pub fn escape(bytes: impl AsRef<[u8]>) -> String {
    let mut text = String::new();
    for chunk in bytes.as_ref().utf8_chunks() {
        for character in chunk.valid().chars() {
            match character {
                '\n' | '\t' => text.push(character),
                _ if is_hidden(character) => text.extend(character.escape_default()),
                _ => text.push(character),
            }
        }
        for byte in chunk.invalid() {
            let _ = write!(text, "\\x{byte:02x}");
        }
    }
    text
}

/// Whether a character moves the cursor, reorders text or cannot stand in XML.
pub fn is_hidden(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
        || matches!(character, '\u{feff}' | '\u{fffe}' | '\u{ffff}')
}

/// Each line of `text`, escaped, behind `margin`.
pub fn indent(margin: &str, text: &str) -> String {
    escape(text).lines().map(|line| format!("{margin}{line}\n")).collect()
}

/// A count with its noun.
pub fn count(number: usize, noun: &str) -> String {
    format!("{number} {noun}{}", if number == 1 { "" } else { "s" })
}

/// Rows of cells as lines with aligned columns.
pub fn columns(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| Some(row.get(column)?.chars().count())).max().unwrap_or(0)
    };
    let widths: Vec<_> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).map(width).collect();
    let line = |row: &Vec<String>| {
        let cells = row.iter().zip(&widths).map(|(cell, width)| format!("{cell:width$}  "));
        cells.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

#[cfg(test)]
mod tests {
    #[test]
    fn foreign_bytes_cannot_drive_the_terminal() {
        assert_eq!(super::escape(b"a\x1b[2J\r\n\xff\tb"), "a\\u{1b}[2J\\r\n\\xff\tb");
    }
}
