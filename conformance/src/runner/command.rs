//! An implementation that is started once for each run.

use std::io::{self, ErrorKind, Seek, Write};
use std::os::unix::process::ExitStatusExt;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use anyhow::{Context, Result};
use conform_reference::{Program, Scenario};
use conform_semantics::kernel::Status;

use super::adapter::{Adapter, Feature, Stdin};
use super::process::{self, Exit, Finished};
use super::{Ending, Implementation, Observed};
use crate::Entry;
use crate::suite::Case;

/// A command, as an adapter describes it.
pub(super) struct ForeignCommand {
    pub adapter: Adapter,
    pub timeout: Duration,
}

impl Implementation for ForeignCommand {
    fn name(&self) -> String {
        self.adapter.name.clone()
    }

    fn lacks(&self, case: &Case) -> Option<String> {
        let unmet = [(Feature::Clock, "{clock}"), (Feature::Store, "{store}")];
        let unmet = unmet.into_iter().find_map(|(it, word)| self.adapter.unmet(case, it, word));
        unmet.or_else(|| self.adapter.declines(case))
    }

    fn play(&self, _entry: &Entry, scenario: &Scenario) -> Result<Vec<Observed>> {
        let scratch = tempfile::Builder::new().prefix("conform-").tempdir();
        let scratch = scratch.context("cannot make a folder for a case")?;
        let (folder, store) = (scratch.path().join("case"), scratch.path().join("store"));
        for (path, text) in &scenario.files.0 {
            lay(&folder.join(path), text)?;
        }
        let mut runs = Vec::new();
        for program in &scenario.runs {
            let file = folder.join(&program.name);
            lay(&file, &program.text)?;
            let [file_text, folder_text, store_text] =
                [&file, &folder, &store].map(|path| path.display().to_string());
            let values = [
                ("file", file_text.as_str()),
                ("folder", &folder_text),
                ("store", &store_text),
                ("input", program.input.as_deref().unwrap_or_default()),
                ("clock", &scenario.clock.unix_seconds.to_string()),
            ];
            let observed = self.run(self.command(program, &values)?.current_dir(&folder))?;
            let is_orderly = matches!(observed.ending, Ending::Status(_) | Ending::Error);
            runs.push(observed);
            if !is_orderly {
                break;
            }
        }
        Ok(runs)
    }
}

impl ForeignCommand {
    fn command(&self, program: &Program, values: &[(&str, &str)]) -> Result<Command> {
        let mut command =
            self.adapter.filled(values, |it| program.input.is_none() && it == "{input}");
        command.stdin(match self.adapter.stdin {
            None => Stdio::null(),
            Some(Stdin::Program) => readable(&program.text)?,
            Some(Stdin::Input) => readable(program.input.as_deref().unwrap_or_default())?,
        });
        Ok(command)
    }

    fn run(&self, command: &mut Command) -> Result<Observed> {
        match process::run(command, self.timeout) {
            Ok(finished) => Ok(self.observe(finished)),
            // This one input is at fault, not the command: it is too long or holds a NUL.
            Err(error)
                if matches!(
                    error.kind(),
                    ErrorKind::ArgumentListTooLong | ErrorKind::InvalidInput
                ) =>
            {
                let cause = format!("the input cannot be passed as an argument: {error}");
                Ok(Observed::new(Vec::new(), cause.into(), Ending::Status(Status::Limit)))
            }
            Err(error) => {
                Err(error).context(format!("cannot start `{}`", command.get_program().display()))
            }
        }
    }

    fn observe(&self, Finished { exit, stdout, stderr }: Finished) -> Observed {
        let (stdout, marked) = self.adapter.interpret(stdout);
        let ending = match exit {
            Exit::Timeout => Ending::Timeout,
            Exit::Flood => Ending::Flood,
            Exit::Ended(status) => match status.code() {
                Some(code) => marked.unwrap_or_else(|| self.adapter.ending(code)),
                None => Ending::Crash(format!("signal {}", status.signal().unwrap_or_default())),
            },
        };
        Observed::new(stdout, stderr, ending)
    }
}

/// Writes a file of a case, and the folders above it.
pub(super) fn lay(path: &Path, text: &str) -> Result<()> {
    let made = path.parent().map_or(Ok(()), std::fs::create_dir_all);
    let written = made.and_then(|()| std::fs::write(path, text));
    written.with_context(|| format!("cannot write {}", path.display()))
}

/// A file, unlike a pipe, cannot block us when the command does not read it.
fn readable(text: &str) -> io::Result<Stdio> {
    let mut file = tempfile::tempfile()?;
    file.write_all(text.as_bytes())?;
    file.rewind()?;
    Ok(file.into())
}
