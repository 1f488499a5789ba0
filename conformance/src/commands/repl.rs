//! `conform repl`.

use std::path::Path;
use std::process::ExitCode;

use anyhow::{Context as _, Result, bail};
use conform_reference::host::{Clock, Folder, MemoryStore, StandardHost};
use conform_reference::{Observer, enter};
use conform_semantics::kernel::{Context, Limits, Rule, Session, Stop};

use super::options::SettingOptions;
use crate::line_reader::{Line, LineReader};
use crate::terminal::complain;
use crate::{Registry, diagnostic, interrupt};

/// Enter a program a piece at a time
///
/// What a piece defines carries over, and an error ends only its piece. Ctrl-C stops a piece that
/// is running or being typed, and Ctrl-D ends the session. The step limit counts for each piece.
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  conform repl --lang cal
  conform repl --lang cal --reading cal.capture=live
  echo '(+ 1 2)' | conform repl --lang sympl")]
pub struct Arguments {
    /// The language
    #[arg(long, value_name = "ID")]
    lang: String,
    #[command(flatten)]
    settings: SettingOptions,
}

impl Arguments {
    pub fn perform(self, registry: &Registry) -> Result<ExitCode> {
        let entry = registry.find(&self.lang)?;
        let name = entry.language.description().name;
        let session = entry.language.session().with_context(|| {
            format!("{name} programs cannot be entered a piece at a time; use conform exec")
        })?;
        let settings = self.settings.settings_for(registry, entry, Limits::default())?;
        let host = &mut StandardHost {
            output: &mut Unbuffered,
            files: &Folder(".".into()),
            clock: Clock::System,
            store: &mut MemoryStore::default(),
        };
        let lines = LineReader::open(entry.id())?;
        if lines.is_interactive() {
            complain(format!("{name}. Ctrl-C stops a piece; Ctrl-D ends the session."));
        }
        interrupt::watch_keyboard();
        let context = Context::new(host, settings.limits, settings.readings);
        Dialogue { session, context, lines, piece: String::new(), entered: 0 }.hold()?;
        Ok(ExitCode::SUCCESS)
    }
}

struct Dialogue<'host> {
    session: Box<dyn Session>,
    context: Context<'host>,
    lines: LineReader,
    /// The lines of the piece that is being typed.
    piece: String,
    entered: usize,
}

impl Dialogue<'_> {
    fn hold(&mut self) -> Result<()> {
        let first = self.session.prompt();
        let further = format!("{:>1$}", ".. ", first.chars().count());
        loop {
            match self.lines.read(if self.piece.is_empty() { first } else { &further })? {
                Line::Text(text) => text.split_inclusive('\n').try_for_each(|it| self.add(it))?,
                Line::Unreadable(reason) => complain(format!("cannot read the line: {reason}")),
                Line::Cancelled => self.piece.clear(),
                Line::End if self.piece.is_empty() => return Ok(()),
                // Running the unfinished piece tells what it lacks.
                Line::End => return self.run(),
            }
        }
    }

    fn add(&mut self, line: &str) -> Result<()> {
        self.piece += line;
        if self.session.is_complete(&self.piece) { self.run() } else { Ok(()) }
    }

    fn run(&mut self) -> Result<()> {
        let piece = std::mem::take(&mut self.piece);
        self.lines.remember(&piece);
        self.entered += 1;
        self.context.steps = 0;
        interrupt::clear();
        let name = format!("<piece {}>", self.entered);
        let ended = enter(self.session.as_mut(), &name, &piece, &mut self.context, &mut Keyboard);
        interrupt::clear();
        match ended {
            Ok(()) => {}
            Err(Stop::Host(cause)) => bail!("{cause}"),
            Err(Stop::Interrupted) => complain("interrupted"),
            Err(stop) => complain(diagnostic::render(&stop, self.context.sources(), Path::new(""))),
        }
        Ok(())
    }
}

/// Ends a run at Ctrl-C.
struct Keyboard;

impl Observer for Keyboard {
    fn after(&mut self, _rule: &'static Rule, _context: &Context) -> Result<(), Stop> {
        if interrupt::requested() { Err(Stop::Interrupted) } else { Ok(()) }
    }
}

/// Standard output that holds nothing back, so that it keeps its order with errors and prompts.
struct Unbuffered;

impl std::io::Write for Unbuffered {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        std::io::stdout().write_all(bytes)?;
        self.flush().map(|()| bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        std::io::stdout().flush()
    }
}
