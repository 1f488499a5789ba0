//! `conform completions`.

use std::io::Write;
use std::process::ExitCode;

use anyhow::Result;
use clap::CommandFactory;

/// Print the script that makes a shell complete conform's commands and flags
#[derive(clap::Args)]
#[command(after_help = "\
Examples:
  source <(conform completions bash)
  conform completions fish > ~/.config/fish/completions/conform.fish")]
pub struct Arguments {
    /// The shell
    shell: clap_complete::Shell,
}

impl Arguments {
    pub fn perform(self) -> Result<ExitCode> {
        // The generator panics if it cannot write, so it writes to memory.
        let mut script = Vec::new();
        clap_complete::generate(self.shell, &mut super::Command::command(), "conform", &mut script);
        std::io::stdout().write_all(&script)?;
        Ok(ExitCode::SUCCESS)
    }
}
