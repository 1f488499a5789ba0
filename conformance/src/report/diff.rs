//! Differences between two outputs, short enough to read.

use similar::TextDiff;

use crate::terminal::escape;

/// Lines of each output that are compared, from shortly before the first difference.
const WINDOW: usize = 200;
/// Lines of a diff that are shown.
const MOST_LINES: usize = 40;
/// Characters of a line that are shown.
const MOST_CHARACTERS: usize = 200;

/// A unified diff without its header: `-` marks what was expected and `+` what came instead.
pub fn diff(expected: &[u8], actual: &[u8]) -> String {
    let lines = |bytes| <[u8]>::split_inclusive(bytes, |byte| *byte == b'\n');
    let same = lines(expected).zip(lines(actual)).take_while(|(one, other)| one == other).count();
    let window = |bytes| -> String {
        lines(bytes).skip(same.saturating_sub(3)).take(WINDOW).map(escape).collect()
    };
    let (expected, actual) = (window(expected), window(actual));
    let unified = TextDiff::from_lines(&expected, &actual).unified_diff().to_string();
    // The line numbers of a hunk would count from the window, so the first one is replaced.
    let shown = unified.lines().skip(1).map(|line| if line.starts_with("@@") { "…" } else { line });
    let mut text: String = shown.take(MOST_LINES).map(|line| shorten(line) + "\n").collect();
    if unified.lines().count() > MOST_LINES + 1 {
        text.push_str("…\n");
    }
    if same > 3 && !text.is_empty() {
        text.insert_str(0, &format!("… from line {}\n", same - 2));
    }
    text
}

fn shorten(line: &str) -> String {
    let mut shown: String = line.chars().take(MOST_CHARACTERS).collect();
    if shown.len() < line.len() {
        shown.push('…');
    } else if shown.len() > 1 && shown.ends_with([' ', '\t']) {
        // Blanks at the end of a line would otherwise be invisible.
        shown.push('␊');
    }
    shown
}

#[cfg(test)]
mod tests {
    use super::diff;

    #[test]
    fn invisible_differences_show() {
        assert_eq!(diff(b"a\nb\n", b"a\nb \n"), " a\n-b\n+b ␊\n");
        assert_eq!(diff(b"a\n", b"a\r\n"), "-a\n+a\\r\n");
        assert!(diff(b"a\n", b"a").contains("No newline at end"));
        assert_eq!(diff(b"same\n", b"same\n"), "");
    }

    #[test]
    fn a_late_difference_is_found_in_a_long_output() {
        let expected = "line\n".repeat(100_000);
        let shown = diff(expected.as_bytes(), format!("{expected}extra\n").as_bytes());
        assert_eq!(shown, "… from line 99998\n line\n line\n line\n+extra\n");
    }
}
