//! The lines that a client sends.

/// What a client asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Request<'line> {
    /// `run PROGRAM [DATA]`.
    Run {
        /// The path of the program from the service folder.
        program: &'line str,
        /// Its input.
        input: Option<&'line str>,
    },
    /// `quit`.
    Quit,
}

impl<'line> Request<'line> {
    /// Reads a line without its LF, or tells the client what is wrong with it.
    pub fn parse(line: &'line [u8]) -> Result<Self, &'static str> {
        if line.starts_with(b"quit") {
            return Ok(Self::Quit);
        }
        let rest = line.strip_prefix(b"run").ok_or("the commands are `run` and `quit`")?;
        let rest = std::str::from_utf8(rest).map_err(|_| "the request is not UTF-8")?;
        // The author's VM drops one byte of white space, which is how it comes to accept CRLF.
        let rest = rest.strip_suffix(|it: char| it.is_ascii_whitespace()).unwrap_or(rest);
        let words = rest.strip_prefix(' ').unwrap_or_default();
        let (program, data) = words.split_once(' ').unwrap_or((words, ""));
        if program.is_empty() {
            return Err("write `run PROGRAM` or `run PROGRAM DATA`, with single blanks");
        }
        // That VM insists on data, so its clients send a lone bar when they have none.
        Ok(Self::Run { program, input: Some(data).filter(|it| !it.trim_matches('|').is_empty()) })
    }
}
