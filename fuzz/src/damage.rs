//! Slips of the keyboard, which make a share of programs ill-formed.

use crate::Choices;

/// The text with a few characters dropped, or with one of `strays` put in.
pub fn damaged(text: &str, choices: &mut Choices, strays: &[&str]) -> String {
    let start = text.floor_char_boundary(choices.below(text.len()));
    let (length, stray) =
        if choices.one_in(2) { (0, choices.pick(strays)) } else { (1 + choices.below(3), "") };
    let rest: String = text[start..].chars().skip(length).collect();
    [&text[..start], stray, &rest].concat()
}
