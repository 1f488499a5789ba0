//! A foreign process in a group of its own, with a deadline and capped output.

use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::os::fd::OwnedFd;
use std::os::unix::process::CommandExt;
use std::process::{Child, Command, ExitStatus, Stdio};
use std::time::{Duration, Instant};

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::process::{Pid, Signal, WaitId, WaitIdOptions, kill_process_group, waitid};

/// Bytes of standard output after which a process is ended.
pub const MOST_STDOUT: usize = 16 << 20;
/// Bytes of standard error that are kept.
pub const MOST_STDERR: usize = 64 << 10;
/// How long a descendant may hold the pipes after the process itself has ended.
const GRACE: Duration = Duration::from_millis(200);

/// A process and all that it starts. Dropping it ends them.
pub struct Group(Child);

impl Group {
    /// Starts a command as the leader of a new process group.
    pub fn start(command: &mut Command) -> io::Result<Self> {
        // The terminal's Ctrl-C does not reach another group, so we must live to pass it on.
        crate::interrupt::watch();
        command.process_group(0).spawn().map(Self)
    }

    /// Whether the leader has ended. It is not reaped, so its id cannot be reused before
    /// [`Self::end`] signals the group.
    pub fn has_ended(&self) -> bool {
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        !matches!(waitid(WaitId::Pid(Pid::from_child(&self.0)), options), Ok(None))
    }

    /// Ends whatever is left of the group, and tells how its leader ended.
    pub fn end(&mut self) -> io::Result<ExitStatus> {
        let leader = Pid::from_child(&self.0);
        let options = WaitIdOptions::EXITED | WaitIdOptions::NOHANG | WaitIdOptions::NOWAIT;
        if waitid(WaitId::Pid(leader), options).is_ok() {
            // Either fails only if nothing is left to end. The leader may have left its group.
            let _ = kill_process_group(leader, Signal::KILL);
            let _ = self.0.kill();
        }
        self.0.wait()
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        let _ = self.end();
    }
}

/// Why [`run`] returned.
pub enum Exit {
    /// The process ended by itself.
    Ended(ExitStatus),
    /// Its time ran out.
    Timeout,
    /// It printed more than [`MOST_STDOUT`].
    Flood,
}

/// What a process did.
pub struct Finished {
    /// Why it is over.
    pub exit: Exit,
    /// Its standard output.
    pub stdout: Vec<u8>,
    /// The start of its standard error.
    pub stderr: Vec<u8>,
}

/// Runs a command to its end or its deadline, and leaves none of its group running.
pub fn run(command: &mut Command, timeout: Duration) -> io::Result<Finished> {
    let started = Instant::now();
    let mut group = Group::start(command.stdout(Stdio::piped()).stderr(Stdio::piped()))?;
    let mut pipes = [
        Pipe::new(group.0.stdout.take(), MOST_STDOUT + 1),
        Pipe::new(group.0.stderr.take(), MOST_STDERR),
    ];
    let mut ended_at = None;
    let cut_short = loop {
        let is_open = read_some(&mut pipes)?;
        ended_at = ended_at.or_else(|| group.has_ended().then(Instant::now));
        match ended_at {
            _ if pipes[0].bytes.len() > MOST_STDOUT => break Some(Exit::Flood),
            Some(ended_at) if !is_open || ended_at.elapsed() > GRACE => break None,
            None if started.elapsed() > timeout || crate::interrupt::requested() => {
                break Some(Exit::Timeout);
            }
            _ => {}
        }
    };
    let status = group.end()?;
    let [stdout, stderr] = pipes.map(|pipe| pipe.bytes);
    Ok(Finished { exit: cut_short.unwrap_or(Exit::Ended(status)), stdout, stderr })
}

struct Pipe {
    end: Option<File>,
    bytes: Vec<u8>,
    most: usize,
}

impl Pipe {
    fn new(end: Option<impl Into<OwnedFd>>, most: usize) -> Self {
        Self { end: end.map(|end| File::from(end.into())), bytes: Vec::new(), most }
    }

    /// Reads once. Bytes past the cap are dropped, so that the writer is never held up.
    fn read(&mut self) -> io::Result<()> {
        let mut buffer = [0; 1 << 16];
        match self.end.as_mut().map_or(Ok(0), |end| end.read(&mut buffer)) {
            Ok(0) => self.end = None,
            Ok(length) => self.bytes.extend(&buffer[..length.min(self.most - self.bytes.len())]),
            Err(error) if error.kind() == ErrorKind::Interrupted => {}
            Err(error) => return Err(error),
        }
        Ok(())
    }
}

/// Waits briefly for output and takes what has come. Tells whether a pipe is still open.
fn read_some(pipes: &mut [Pipe; 2]) -> io::Result<bool> {
    let open = pipes.iter().filter_map(|pipe| pipe.end.as_ref());
    let mut watched: Vec<_> = open.map(|end| PollFd::new(end, PollFlags::IN)).collect();
    let wait = if watched.is_empty() { 500_000 } else { 20_000_000 };
    match poll(&mut watched, Some(&Timespec { tv_sec: 0, tv_nsec: wait })) {
        Ok(_) | Err(rustix::io::Errno::INTR) => {}
        Err(error) => return Err(error.into()),
    }
    let ready: Vec<bool> = watched.iter().map(|end| !end.revents().is_empty()).collect();
    for (pipe, is_ready) in pipes.iter_mut().filter(|pipe| pipe.end.is_some()).zip(ready) {
        if is_ready {
            pipe.read()?;
        }
    }
    Ok(pipes.iter().any(|pipe| pipe.end.is_some()))
}
