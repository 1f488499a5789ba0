//! The one reader of text files: programs, case files, adapters, configuration and documents.

use std::io::{ErrorKind, Read};
use std::path::Path;

use conform_semantics::kernel::{FileError, Limits};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A file's text, and how to write it back the way that it was stored.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Decoded {
    /// The text without its byte-order mark. CRLF is untouched.
    pub text: String,
    /// Whether its lines were stored with CR alone, which `text` has as LF.
    has_bare_returns: bool,
    encoding: &'static Encoding,
    mark: Vec<u8>,
}

/// Reads a text file, with CRLF as LF.
pub fn read(path: &Path) -> Result<String, FileError> {
    let text = read_exactly(path)?.text;
    Ok(if text.contains('\r') { text.replace("\r\n", "\n") } else { text })
}

/// Reads a text file that may be written back.
pub fn read_exactly(path: &Path) -> Result<Decoded, FileError> {
    // UTF-16 takes two bytes for each one of the text, and two for its mark.
    let most = 2 * Limits::SOURCE as u64 + 2;
    let mut bytes = Vec::new();
    let read = std::fs::File::open(path).and_then(|it| it.take(most + 1).read_to_end(&mut bytes));
    match read {
        Err(error) if error.kind() == ErrorKind::NotFound => Err(FileError::Missing),
        Err(error) => Err(FileError::Unreadable(error.to_string())),
        Ok(length) if length as u64 > most => Err(FileError::TooLarge),
        Ok(_) => decode(&bytes),
    }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
pub fn decode(bytes: &[u8]) -> Result<Decoded, FileError> {
    let unreadable = |reason: &str| FileError::Unreadable(reason.to_owned());
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err(unreadable("it is UTF-32; save it as UTF-8"));
    }
    let (encoding, mark) = Encoding::for_bom(bytes).unwrap_or_else(|| (unmarked(bytes), 0));
    let (mark, body) = bytes.split_at(mark);
    if encoding == WINDOWS_1252 && body.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
        let valid = body.utf8_chunks().next().map_or("", |chunk| chunk.valid());
        let line = valid.matches('\n').count() + 1;
        return Err(unreadable(&format!(
            "line {line} is not UTF-8 although other parts are; save the file as UTF-8"
        )));
    }
    let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(body) else {
        return Err(unreadable(&format!("it is damaged {}; save it as UTF-8", encoding.name())));
    };
    if text.len() > Limits::SOURCE {
        return Err(FileError::TooLarge);
    }
    // In a file of one unended line, a CR may be part of a string.
    let has_bare_returns = text.ends_with('\r') && !text.contains('\n');
    let text = if has_bare_returns { text.replace('\r', "\n") } else { text.into_owned() };
    Ok(Decoded { text, has_bare_returns, encoding, mark: mark.to_vec() })
}

/// Source text is mostly ASCII, which in UTF-16 has a zero for every other byte.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |first| sample.iter().skip(first).step_by(2).filter(|byte| **byte == 0).count();
    match (zeros(0) > sample.len() / 4, zeros(1) > sample.len() / 4) {
        (false, true) => UTF_16LE,
        (true, false) => UTF_16BE,
        _ if std::str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    }
}

impl Decoded {
    /// Other text in this file's encoding, or the name of that encoding if it lacks a character.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, &'static str> {
        let text = &text.replace('\n', if self.has_bare_returns { "\r" } else { "\n" });
        let mut bytes = self.mark.clone();
        if self.encoding == UTF_16LE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_le_bytes));
        } else if self.encoding == UTF_16BE {
            bytes.extend(text.encode_utf16().flat_map(u16::to_be_bytes));
        } else {
            match self.encoding.encode(text) {
                (encoded, _, false) => bytes.extend_from_slice(&encoded),
                (_, _, true) => return Err(self.encoding.name()),
            }
        }
        Ok(bytes)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_encoding_reads_and_writes_back() {
        let forms: [&[u8]; 7] = [
            b"caf\xC3\xA9",
            b"\xEF\xBB\xBFcaf\xC3\xA9",
            b"caf\xE9",
            b"\xFF\xFEc\0a\0f\0\xE9\0",
            b"\xFE\xFF\0c\0a\0f\0\xE9",
            b"c\0a\0f\0\xE9\0",
            b"\0c\0a\0f\0\xE9",
        ];
        for bytes in forms {
            let decoded = decode(bytes).unwrap();
            assert_eq!(decoded.text, "café");
            assert_eq!(decoded.encode("café").unwrap(), bytes);
        }
    }

    #[test]
    fn a_return_is_a_line_end_only_where_it_ends_every_line() {
        let decoded = decode(b"a\rb\r").unwrap();
        assert_eq!(decoded.text, "a\nb\n");
        assert_eq!(decoded.encode("c\nd\n").unwrap(), b"c\rd\r");
        assert_eq!(decode(b"a\rb\n").unwrap().text, "a\rb\n");
        assert_eq!(decode(b"a\rb").unwrap().text, "a\rb");
    }

    #[test]
    fn what_would_be_a_guess_is_refused() {
        let reason = |bytes| decode(bytes).unwrap_err().to_string();
        assert!(reason(b"\xC3\xA9\n\xE9").contains("line 2"));
        assert!(reason(b"\xFF\xFEa\0b").contains("damaged UTF-16LE"));
        assert!(reason(b"\xFF\xFE\0\0a\0\0\0").contains("UTF-32"));
        assert_eq!(decode(b"\xE9").unwrap().encode("λ"), Err("windows-1252"));
    }
}
