//! Lines from a person at a terminal, or from a pipe.

use std::io::{BufRead, IsTerminal, Read};
use std::path::PathBuf;

use anyhow::{Context, Result};
use conform_reference::text::decode;
use conform_semantics::kernel::Limits;
use rustyline::error::ReadlineError;
use rustyline::{Config, DefaultEditor};

/// What came of asking for a line.
pub enum Line {
    /// A line, with its line feed.
    Text(String),
    /// A line that is no text, for this reason.
    Unreadable(String),
    /// The user dropped what they were typing.
    Cancelled,
    /// There is no more.
    End,
}

/// Standard input, with editing and history if it is a terminal.
pub struct LineReader {
    editor: Option<DefaultEditor>,
    history: Option<PathBuf>,
}

impl LineReader {
    /// A reader whose history is kept under `topic`.
    pub fn open(topic: &str) -> Result<Self> {
        if !std::io::stdin().is_terminal() {
            return Ok(Self { editor: None, history: None });
        }
        let config = Config::builder().max_history_size(1000)?.build();
        let mut editor = DefaultEditor::with_config(config).context("cannot use the terminal")?;
        let history = state_folder().map(|folder| folder.join(format!("{topic}-history")));
        // History is a convenience: a session goes on without it.
        let _ = history.as_ref().map(|path| editor.load_history(path));
        Ok(Self { editor: Some(editor), history })
    }

    /// Whether a person is typing.
    pub fn is_interactive(&self) -> bool {
        self.editor.is_some()
    }

    /// The next line. Only a person is shown the prompt.
    pub fn read(&mut self, prompt: &str) -> Result<Line> {
        let Some(editor) = &mut self.editor else { return read_piped() };
        match editor.readline(prompt) {
            Ok(line) => Ok(Line::Text(line + "\n")),
            Err(ReadlineError::Interrupted) => Ok(Line::Cancelled),
            Err(ReadlineError::Eof) => Ok(Line::End),
            Err(ReadlineError::Io(error)) if error.kind() == std::io::ErrorKind::InvalidData => {
                Ok(Line::Unreadable("it is not UTF-8".to_owned()))
            }
            Err(error) => Err(error).context("cannot read from the terminal"),
        }
    }

    /// Adds a whole piece to the history.
    pub fn remember(&mut self, piece: &str) {
        if let Some(editor) = &mut self.editor {
            let _ = editor.add_history_entry(piece.trim_end());
            let _ = self.history.as_ref().map(|path| editor.append_history(path));
        }
    }
}

fn read_piped() -> Result<Line> {
    let (mut input, mut bytes) = (std::io::stdin().lock(), Vec::new());
    let read = input.by_ref().take(Limits::SOURCE as u64 + 1).read_until(b'\n', &mut bytes);
    if read.context("cannot read the input")? == 0 {
        return Ok(Line::End);
    }
    if bytes.len() > Limits::SOURCE && !bytes.ends_with(b"\n") {
        input.skip_until(b'\n').context("cannot read the input")?;
    }
    // UTF-16 cannot be cut at line feeds as bytes, so all of it is read at once.
    if bytes.contains(&0) || bytes.starts_with(b"\xFF\xFE") {
        let rest = input.take(2 * Limits::SOURCE as u64).read_to_end(&mut bytes);
        rest.context("cannot read the input")?;
    }
    Ok(match decode(&bytes) {
        Ok(decoded) => Line::Text(decoded.text.trim_end_matches(['\r', '\n']).to_owned() + "\n"),
        Err(error) => Line::Unreadable(error.to_string()),
    })
}

fn state_folder() -> Option<PathBuf> {
    let named = std::env::var_os("XDG_STATE_HOME").filter(|path| !path.is_empty());
    let state =
        named.map(PathBuf::from).or_else(|| Some(std::env::home_dir()?.join(".local/state")));
    state.map(|state| state.join("conform")).filter(|it| std::fs::create_dir_all(it).is_ok())
}
