//! The dialogue with one client.

use std::io::{self, BufRead, ErrorKind, Read, Write};

use super::{PROMPT, Request, Service, status};

/// Greets a client and answers its requests in order, until it quits or goes away.
pub fn converse(service: &Service, mut from: impl BufRead, mut to: impl Write) -> io::Result<()> {
    let version = env!("CARGO_PKG_VERSION");
    reply(&mut to, status(format!("Symlah VM of conform {version}")))?;
    let longest = service.limits.line;
    loop {
        let line = match read_line(&mut from, longest) {
            Ok(Some(line)) => line,
            Ok(None) => return Ok(()),
            Err(error) if matches!(error.kind(), ErrorKind::WouldBlock | ErrorKind::TimedOut) => {
                return to.write_all(&status("limit: the connection was idle for too long"));
            }
            Err(error) => return Err(error),
        };
        if line.strip_suffix(b"\r").unwrap_or(&line).len() > longest {
            reply(&mut to, status(format!("limit: a request has at most {longest} bytes")))?;
            continue;
        }
        match Request::parse(&line) {
            Ok(Request::Quit) => return to.write_all(&status("Goodbye.")),
            Ok(Request::Run { program, input }) => {
                service.run(program, input, |line| reply(&mut to, line))?;
            }
            Err(fault) => reply(&mut to, status(format!("error: {fault}")))?,
        }
    }
}

/// The line and the prompt go in one write, so that a client finds them in one packet.
fn reply(to: &mut impl Write, mut line: Vec<u8>) -> io::Result<()> {
    line.push(PROMPT);
    to.write_all(&line)
}

/// The next line without its LF. Of one that is too long, only enough is kept to tell so.
fn read_line(from: &mut impl BufRead, longest: usize) -> io::Result<Option<Vec<u8>>> {
    let (mut line, most) = (Vec::new(), longest.saturating_add(2));
    let length = from.by_ref().take(most as u64).read_until(b'\n', &mut line)?;
    if line.pop_if(|last| *last == b'\n').is_none() && length == most {
        from.skip_until(b'\n')?;
    }
    Ok((length > 0).then_some(line))
}
