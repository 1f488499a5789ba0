//! An implementation that is started once for each case, and is given its runs over SVMP.

use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, ErrorKind, Read, Write};
use std::net::{Ipv4Addr, TcpListener, TcpStream};
use std::path::Path;
use std::process::Stdio;
use std::sync::{Mutex, PoisonError};
use std::time::{Duration, Instant};

use anyhow::{Context, Result, bail};
use conform_reference::svmp::{PROMPT, Request, STATUS};
use conform_reference::{Program, Scenario};
use conform_semantics::kernel::Status;

use super::adapter::{Adapter, Feature};
use super::command::lay;
use super::process::{Group, MOST_STDERR, MOST_STDOUT};
use super::{Ending, Implementation, Observed};
use crate::suite::Case;
use crate::{Entry, interrupt};

/// The least time that a server gets to start, however short the deadline of a run is.
const START_UP: Duration = Duration::from_secs(10);
/// The parts of a case's scratch folder.
const PROGRAMS: &str = "programs";
const DATA: &str = "data";
const CONFIGURATION: &str = "svm.conf";
const LOG: &str = "log";

/// A server, as an adapter describes it.
pub(super) struct ForeignServer {
    pub adapter: Adapter,
    pub timeout: Duration,
}

impl Implementation for ForeignServer {
    fn name(&self) -> String {
        self.adapter.name.clone()
    }

    fn lacks(&self, case: &Case) -> Option<String> {
        if !case.scenario.runs.iter().all(can_be_sent) {
            return Some("has an input that a request cannot carry".into());
        }
        self.adapter.unmet(case, Feature::Clock, "{clock}").or_else(|| self.adapter.declines(case))
    }

    fn play(&self, _entry: &Entry, scenario: &Scenario) -> Result<Vec<Observed>> {
        let scratch = tempfile::Builder::new().prefix("conform-").tempdir();
        let scratch = scratch.context("cannot make a folder for a case")?;
        let programs = scratch.path().join(PROGRAMS);
        std::fs::create_dir(&programs).and(std::fs::create_dir(scratch.path().join(DATA)))?;
        for (path, text) in &scenario.files.0 {
            lay(&programs.join(path), text)?;
        }
        let mut server = self.start(scratch.path(), scenario)?;
        let mut runs = Vec::new();
        for program in &scenario.runs {
            let name = lay_main(&programs, program, scenario)?;
            let reply = server.ask(&request(name, program), self.timeout);
            let is_orderly = reply.is_ok();
            runs.push(match reply {
                Ok(reply) => self.observe(reply),
                Err(ending) => Observed::new(Vec::new(), log(scratch.path()), ending),
            });
            if !is_orderly {
                break;
            }
        }
        Ok(runs)
    }
}

impl ForeignServer {
    fn start(&self, scratch: &Path, scenario: &Scenario) -> Result<Running> {
        // Another process can take the port between our choosing it and the server's binding it.
        for _attempt in 0..3 {
            let port = Port::choose().context("cannot find a free port on loopback")?;
            let group = self.launch(scratch, port.0, scenario)?;
            let patience = self.timeout.max(START_UP);
            let Some(stream) = connect(&group, port.0, patience)? else { continue };
            let mut server = Running { stream, _group: group, _port: port };
            match server.ask("", patience) {
                Ok(_greeting) => return Ok(server),
                Err(ending) => bail!("the server gave no greeting and prompt ({ending})"),
            }
        }
        let log = String::from_utf8_lossy(&log(scratch)).trim().to_owned();
        bail!("the server ended before it listened; it said: {log}")
    }

    fn launch(&self, scratch: &Path, port: u16, scenario: &Scenario) -> Result<Group> {
        // The paths are relative because the author's VM cuts one off at a dot or a dash.
        let settings = format!("svm_dir {PROGRAMS}\nsvm_data {DATA}\nsvm_port {port}\n");
        lay(&scratch.join(CONFIGURATION), &settings)?;
        let [configuration, programs, data] =
            [CONFIGURATION, PROGRAMS, DATA].map(|it| scratch.join(it).display().to_string());
        let values = [
            ("config", configuration.as_str()),
            ("folder", &programs),
            ("store", &data),
            ("port", &port.to_string()),
            ("clock", &scenario.clock.unix_seconds.to_string()),
        ];
        let (mut command, log) =
            (self.adapter.filled(&values, |_| false), File::create(scratch.join(LOG))?);
        command.current_dir(scratch).stdin(Stdio::null()).stdout(log.try_clone()?).stderr(log);
        let started = Group::start(&mut command);
        started.with_context(|| format!("cannot start `{}`", command.get_program().display()))
    }

    fn observe(&self, reply: Vec<u8>) -> Observed {
        if reply.starts_with(STATUS.as_bytes()) {
            let (_, marked) = self.adapter.interpret(reply.clone());
            return Observed::new(Vec::new(), reply, marked.unwrap_or(Ending::Error));
        }
        let (stdout, marked) = self.adapter.interpret(reply);
        Observed::new(stdout, Vec::new(), marked.unwrap_or(Ending::Status(Status::Ok)))
    }
}

/// With CRLF, white space at the end of the input survives.
fn request(name: &str, program: &Program) -> String {
    let input = program.input.as_deref().filter(|input| !input.is_empty());
    format!("run {name} {}\r\n", input.unwrap_or("|"))
}

fn can_be_sent(program: &Program) -> bool {
    let (line, input) = (request("main", program), program.input.as_deref());
    let meant = Request::Run { program: "main", input: input.filter(|it| !it.is_empty()) };
    line.split_once('\n').is_some_and(|(first, rest)| {
        rest.is_empty() && Request::parse(first.as_bytes()) == Ok(meant)
    })
}

/// Writes the main program, and gives the name to run it by. The protocol's own names have no
/// extension, so it gets such a one too.
fn lay_main<'run>(folder: &Path, program: &'run Program, scenario: &Scenario) -> Result<&'run str> {
    lay(&folder.join(&program.name), &program.text)?;
    let stem = program.name.split('.').next().unwrap_or_default();
    if scenario.files.0.keys().any(|path| path.split('/').next() == Some(stem)) {
        return Ok(&program.name);
    }
    lay(&folder.join(stem), &program.text).map(|()| stem)
}

/// The start of what the server has printed.
fn log(scratch: &Path) -> Vec<u8> {
    let mut log = Vec::new();
    // It is only evidence, so what cannot be read is left out.
    let _ = File::open(scratch.join(LOG))
        .and_then(|it| it.take(MOST_STDERR as u64).read_to_end(&mut log));
    log
}

/// A connection to the server once it listens, or none if it ends first.
fn connect(server: &Group, port: u16, patience: Duration) -> Result<Option<TcpStream>> {
    let started = Instant::now();
    while !server.has_ended() {
        match TcpStream::connect((Ipv4Addr::LOCALHOST, port)) {
            // While nobody listens on a port, TCP can connect a socket there to itself.
            Ok(stream) if stream.local_addr()?.port() != port => return Ok(Some(stream)),
            _ if interrupt::requested() => bail!("interrupted"),
            _ if started.elapsed() > patience => {
                bail!("the server did not listen on 127.0.0.1:{port} within {patience:?}");
            }
            _ => std::thread::sleep(Duration::from_millis(2)),
        }
    }
    Ok(None)
}

/// A port that was free, and that no other case of this process is using.
struct Port(u16);

static PORTS: Mutex<BTreeSet<u16>> = Mutex::new(BTreeSet::new());

impl Port {
    fn choose() -> io::Result<Self> {
        loop {
            let port = TcpListener::bind((Ipv4Addr::LOCALHOST, 0))?.local_addr()?.port();
            if PORTS.lock().unwrap_or_else(PoisonError::into_inner).insert(port) {
                return Ok(Self(port));
            }
        }
    }
}

impl Drop for Port {
    fn drop(&mut self) {
        PORTS.lock().unwrap_or_else(PoisonError::into_inner).remove(&self.0);
    }
}

/// A server that listens. Dropping it ends its processes.
struct Running {
    stream: TcpStream,
    _group: Group,
    _port: Port,
}

impl Running {
    /// Sends a request, and gives what comes before the next prompt.
    fn ask(&mut self, request: &str, timeout: Duration) -> Result<Vec<u8>, Ending> {
        let gone = |cause: &dyn std::fmt::Display| Ending::Crash(format!("the server {cause}"));
        let broken = |error: io::Error| gone(&format!("broke the connection: {error}"));
        let is_wait = |error: &io::Error| {
            matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::Interrupted)
        };
        let (started, stream) = (Instant::now(), &mut self.stream);
        stream.set_write_timeout(Some(timeout)).map_err(broken)?;
        stream.set_read_timeout(Some(Duration::from_millis(20))).map_err(broken)?;
        stream
            .write_all(request.as_bytes())
            .map_err(|it| if is_wait(&it) { Ending::Timeout } else { broken(it) })?;
        let (mut reply, mut buffer) = (Vec::new(), [0; 1 << 16]);
        while !reply.ends_with(&[b'\n', PROMPT]) {
            match stream.read(&mut buffer) {
                _ if reply.len() > MOST_STDOUT => return Err(Ending::Flood),
                _ if started.elapsed() > timeout || interrupt::requested() => {
                    return Err(Ending::Timeout);
                }
                Ok(0) => return Err(gone(&"closed the connection")),
                Ok(length) => reply.extend(&buffer[..length]),
                Err(error) if is_wait(&error) => {}
                Err(error) => return Err(broken(error)),
            }
        }
        reply.pop();
        Ok(reply)
    }
}
