//! The command line: one module per subcommand.

mod all_readings;
mod check;
mod completions;
mod coverage;
mod doc;
mod exec;
mod explain;
mod export;
mod fuzz;
mod merge;
mod optimize;
mod options;
mod prove;
mod repl;
mod run;
mod serve;
mod spec;
mod trace;

use std::process::ExitCode;

use anyhow::{Result, anyhow};
use clap::Parser;
use conform_semantics::kernel::Limits;

use crate::Registry;
use crate::terminal::{BAD, complain, escape, paint};

/// The exit code of a finding.
const FINDING: u8 = 1;
/// The exit code of a wrong call, and of a job that could not be done.
const TROUBLE: u8 = 2;
/// The exit code of a bug in conform itself.
const BUG: u8 = 70;

/// Exact meanings for small languages, and a kit that holds documents and implementations to them
#[derive(Parser)]
#[command(
    name = "conform",
    version,
    after_help = "\
Examples:
  conform exec fib.sympl                        run a program
  conform run                                   run the built-in suite on the reference
  conform run --lang sympl -- ./mine {file}     judge your own interpreter
  conform explain symbolprose.exhausted-node    read about a rule or a question"
)]
enum Command {
    Exec(exec::Arguments),
    Trace(trace::Arguments),
    Check(check::Arguments),
    Repl(repl::Arguments),
    Run(Box<run::Arguments>),
    Doc(doc::Arguments),
    Prove(prove::Arguments),
    Spec(spec::Arguments),
    Fuzz(Box<fuzz::Arguments>),
    Shrink(Box<fuzz::ShrinkArguments>),
    Merge(merge::Arguments),
    Optimize(optimize::Arguments),
    Explain(explain::Arguments),
    Coverage(coverage::Arguments),
    Export(export::Arguments),
    Serve(serve::Arguments),
    Completions(completions::Arguments),
}

impl Command {
    /// The work that the process's arguments ask for. Inlined, it would lie among the code of `exec`.
    #[inline(never)]
    fn parse_all(registry: Registry) -> Box<dyn FnOnce() -> Result<ExitCode> + Send> {
        let command = Self::parse();
        Box::new(move || command.perform(&registry))
    }

    #[inline(never)]
    fn perform(self, registry: &Registry) -> Result<ExitCode> {
        match self {
            Self::Exec(arguments) => arguments.perform(registry),
            Self::Trace(arguments) => arguments.perform(registry),
            Self::Check(arguments) => arguments.perform(registry),
            Self::Repl(arguments) => arguments.perform(registry),
            Self::Run(arguments) => arguments.perform(registry),
            Self::Doc(arguments) => arguments.perform(registry),
            Self::Prove(arguments) => arguments.perform(registry),
            Self::Spec(arguments) => arguments.perform(registry),
            Self::Fuzz(arguments) => arguments.perform(registry),
            Self::Shrink(arguments) => arguments.perform(registry),
            Self::Merge(arguments) => arguments.perform(),
            Self::Optimize(arguments) => arguments.perform(registry),
            Self::Completions(arguments) => arguments.perform(),
            Self::Explain(arguments) => arguments.perform(registry),
            Self::Coverage(arguments) => arguments.perform(registry),
            Self::Export(arguments) => arguments.perform(registry),
            Self::Serve(arguments) => arguments.perform(registry),
        }
    }
}

/// Runs the `conform` command on the process's arguments.
///
/// The memory limit holds only if [`Metered`](crate::Metered) is the global allocator.
pub fn main(registry: Registry) -> ExitCode {
    let perform: Box<dyn FnOnce() -> _ + Send> = match exec::Arguments::parse_alone() {
        Some(arguments) => Box::new(move || arguments.perform(&registry)),
        None => Command::parse_all(registry),
    };
    let worker = std::thread::Builder::new().stack_size(Limits::STACK);
    let result = match worker.spawn(perform).map(|it| it.join()) {
        Ok(Ok(result)) => result,
        Ok(Err(_panic)) => return ExitCode::from(BUG),
        Err(error) => Err(anyhow!("cannot start a thread: {error}")),
    };
    result.unwrap_or_else(|error| {
        complain(format!("{}: {}", paint(BAD, "error"), escape(format!("{error:#}"))));
        ExitCode::from(TROUBLE)
    })
}

/// The exit code of a check.
fn verdict(has_findings: bool) -> ExitCode {
    if has_findings { ExitCode::from(FINDING) } else { ExitCode::SUCCESS }
}

/// Starts the threads of parallel work, with room for deep syntax. `None` is one per core.
fn start_workers(jobs: Option<std::num::NonZeroUsize>) -> Result<()> {
    let pool = rayon::ThreadPoolBuilder::new().stack_size(Limits::STACK);
    Ok(pool.num_threads(jobs.map_or(0, usize::from)).build_global()?)
}
