//! Placeholders such as `{file}` in the words of a command.

/// `template` with each `{name}` that has a value replaced by it. A value is never searched for
/// placeholders itself, and other braces stay as they are.
pub fn fill(template: &str, values: &[(&str, &str)]) -> String {
    let mut pieces = template.split('{');
    let mut filled = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let known = values
            .iter()
            .find_map(|(name, value)| Some((*value, piece.strip_prefix(name)?.strip_prefix('}')?)));
        let (value, rest) = known.unwrap_or(("{", piece));
        filled.extend([value, rest]);
    }
    filled
}

#[cfg(test)]
mod tests {
    #[test]
    fn values_are_not_filled_again() {
        let values = [("input", "{file}"), ("file", "a")];
        assert_eq!(super::fill("{{file}}={input} {other}{", &values), "{a}={file} {other}{");
    }
}
