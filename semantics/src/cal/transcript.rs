//! The notation in which documents show CAL: `>> expression => step => result (remark)`.

use crate::kernel::{PromptLine, PromptResult};

pub(super) fn read(line: &str) -> Option<PromptLine> {
    let line = line.trim_start().strip_prefix(">>").filter(|rest| !rest.starts_with('>'))?;
    let line = line.trim_end();
    let line = &line[..outside_quotes(line, "//").next().unwrap_or(line.len())];
    let arrows: Vec<_> = outside_quotes(line, "=>").collect();
    let code = without_commentary(line[..*arrows.first().unwrap_or(&line.len())].trim());
    let result = arrows.last().map(|last| claim(code, result(&line[last + 2..])));
    Some(PromptLine { code: code.to_owned(), result })
}

/// A substitution prints nothing, so a result beside one is about what it stores.
fn claim(code: &str, printed: Option<String>) -> PromptResult {
    match right_side(code).zip(printed.as_deref()) {
        Some((stored, result)) if !result.starts_with("(E)") => PromptResult {
            code: stored.to_owned(),
            printed: Some(right_side(result).unwrap_or(result).to_owned()),
        },
        _ => PromptResult { code: code.to_owned(), printed },
    }
}

/// The last step of a derivation, without a remark or a footnote mark. One that trails off has none.
fn result(last_step: &str) -> Option<String> {
    let mut result = last_step.trim();
    if result.ends_with("...") || result.ends_with('…') {
        return None;
    }
    result = result.trim_end_matches('*');
    let is_plain =
        |value: &str| value.starts_with(['"', '-']) || value.starts_with(char::is_numeric);
    if let Some(gap) = outside_quotes(result, " (").next().filter(|_| is_plain(result)) {
        result = &result[..gap];
    }
    // A backquote before `_` is left over from code quoting: before anything else it opens a list.
    Some(result.trim_end().replace("`_", "_"))
}

/// After a wide gap, `= …` restates the line, unless it is a substitution that was lined up.
fn without_commentary(code: &str) -> &str {
    let gaps = outside_quotes(code, "   = ").map(|gap| code[..gap].trim_end());
    let mut restated = gaps.filter(|before| !is_place(before) && is_balanced(before));
    restated.next().unwrap_or(code)
}

fn right_side(code: &str) -> Option<&str> {
    let (place, value) = code.split_once('=')?;
    is_place(place.trim_end_matches(':').trim_end()).then(|| value.trim())
}

/// Whether the text is a name or a member, perhaps with an access mark.
fn is_place(text: &str) -> bool {
    let name = text.trim_start_matches(['@', '+', '#', '-']).trim_start();
    !name.is_empty() && name.chars().all(|it| it.is_alphanumeric() || it == '_' || it == '.')
}

fn is_balanced(text: &str) -> bool {
    text.matches(['(', '[', '{']).count() == text.matches([')', ']', '}']).count()
}

/// Where `sign` stands in `text`, other than inside a string.
fn outside_quotes<'text>(
    text: &'text str,
    sign: &'text str,
) -> impl Iterator<Item = usize> + 'text {
    let mut is_quoted = false;
    text.char_indices().filter_map(move |(position, character)| {
        is_quoted ^= character == '"';
        (!is_quoted && text[position..].starts_with(sign)).then_some(position)
    })
}

#[cfg(test)]
mod tests {
    fn read(line: &str) -> String {
        let line = super::read(line).unwrap();
        let claim = line.result.and_then(|it| Some(format!(" | {} | {}", it.code, it.printed?)));
        line.code + &claim.unwrap_or_default()
    }

    #[test]
    fn only_the_last_step_is_claimed() {
        assert_eq!(read(">> 2 * 3 + 1  => 6 + 1 => 7 // easy"), "2 * 3 + 1 | 2 * 3 + 1 | 7");
        assert_eq!(read(">> 2 * 3     = (2 *) 3 => 6 (at last)"), "2 * 3 | 2 * 3 | 6");
        assert_eq!(read(">> q => (E) undefined*"), "q | q | (E) undefined");
        assert_eq!(read(">> 4 => 4 => 4 ..."), "4");
    }

    #[test]
    fn signs_inside_strings_are_text() {
        assert_eq!(read(">> \"=>\" + \"//\""), "\"=>\" + \"//\"");
        assert_eq!(super::read(">>> 1"), None);
    }

    #[test]
    fn a_result_beside_a_substitution_is_what_it_stores() {
        assert_eq!(read(">> k = [5] => k = [5]"), "k = [5] | [5] | [5]");
        assert_eq!(
            read(">> k := q + 1 => (E) undefined"),
            "k := q + 1 | k := q + 1 | (E) undefined"
        );
        assert_eq!(read(">> k     = 5"), "k     = 5");
    }
}
