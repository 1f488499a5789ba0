//! `conform serve`, from the side of its clients.

use std::io::{BufRead, BufReader, Read, Write};
use std::net::{Shutdown, SocketAddr, TcpStream};
use std::process::{Child, Stdio};
use std::time::Duration;

use rustix::process::{Pid, Signal, kill_process};

use crate::support::{CONFORM, Scratch};

/// A server on a free port. Dropping it is a `kill -9`.
pub struct Server {
    process: Child,
    address: SocketAddr,
}

impl Server {
    pub fn start(scratch: &Scratch, flags: &[&str]) -> Self {
        Self::with_exactly(scratch, &[&["--port", "0"], flags].concat())
    }

    fn with_exactly(scratch: &Scratch, flags: &[&str]) -> Self {
        let mut command = scratch.command(&[&["serve"], flags].concat());
        let mut process = command.stdout(Stdio::piped()).spawn().unwrap();
        let line = BufReader::new(process.stdout.take().unwrap()).lines().next();
        let address = line.unwrap().unwrap().replace("listening on ", "").parse().unwrap();
        Self { process, address }
    }

    fn open(&self) -> Client {
        let stream = TcpStream::connect(self.address).unwrap();
        stream.set_read_timeout(Some(Duration::from_secs(120))).unwrap();
        Client(BufReader::new(stream))
    }

    /// A client that has been greeted.
    pub fn connect(&self) -> Client {
        let mut client = self.open();
        assert!(client.reply().unwrap().starts_with("SVM: Symlah VM"));
        client
    }
}

impl Drop for Server {
    fn drop(&mut self) {
        self.process.kill().unwrap();
        self.process.wait().unwrap();
    }
}

pub struct Client(BufReader<TcpStream>);

impl Client {
    fn send(&mut self, bytes: impl AsRef<[u8]>) {
        self.0.get_mut().write_all(bytes.as_ref()).unwrap();
    }

    /// One line, if a prompt follows it.
    fn reply(&mut self) -> Option<String> {
        let (mut line, mut prompt) = (String::new(), [0]);
        self.0.read_line(&mut line).and_then(|_| self.0.read_exact(&mut prompt)).ok()?;
        assert_eq!(&prompt, b">", "after {line:?}");
        line.pop().map(|_| line)
    }

    fn try_to_ask(&mut self, request: &str) -> Option<String> {
        self.0.get_mut().write_all(format!("{request}\n").as_bytes()).ok()?;
        self.reply()
    }

    pub fn ask(&mut self, request: &str) -> String {
        self.try_to_ask(request).unwrap()
    }

    #[track_caller]
    fn is_told(&mut self, request: &str, cause: &str) {
        let reply = self.ask(request);
        assert!(reply.starts_with("SVM: ") && reply.contains(cause), "{request:.80}: {reply}");
    }

    fn rest(mut self) -> String {
        std::io::read_to_string(&mut self.0).unwrap()
    }
}

fn programs() -> Scratch {
    Scratch::new()
        .with("programs/echo", "<output x>")
        .with("programs/count.symlah", "n<add n '1'>\n<persist n>\n<assign seen n>\n<output n>")
        .with("programs/tally", "slots<count seen>\nsum<add seen>\n<output n slots sum>")
        .with("programs/endless", "<assign n[1] '-5'>\nagain<callif '1' again>")
        .with("programs/double", "again<add x x>\nx<add x x>\n<callif '1' again>")
}

fn serving(scratch: &Scratch, flags: &[&str]) -> Server {
    Server::start(scratch, &[&["--dir", "programs", "--data", "data"], flags].concat())
}

#[test]
fn pipelined_lines_are_answered_in_order_with_either_line_end() {
    let scratch = programs();
    let server = serving(&scratch, &[]);
    assert!(server.address.ip().is_loopback());
    let mut client = server.connect();
    client.send("run echo x=a b\r\nrun /echo x=é \nrun echo |\nrun echo\r\nquitting\nrun count\n");
    assert_eq!(client.rest(), "x=a b\n>x=é\n>\n>\n>SVM: Goodbye.\n");
    let mut client = server.connect();
    client.send("run co");
    client.send("unt");
    client.0.get_ref().shutdown(Shutdown::Write).unwrap();
    assert_eq!(client.rest(), "n=1\n>");
}

#[test]
fn every_error_is_one_line_and_the_connection_goes_on() {
    let scratch =
        programs().with("programs/bad", "<nonsense>").with("programs/zero", "\n<mod x '0.5'>");
    let server = serving(&scratch, &["--steps", "1000", "--memory", "8", "--line-length", "50"]);
    let mut client = server.connect();
    for request in ["", "RUN echo", " run echo", "\0"] {
        client.is_told(request, "the commands are");
    }
    for request in ["run", "run ", "run  echo x=1", "running"] {
        client.is_told(request, "run PROGRAM DATA");
    }
    client.is_told("run absent", "no such file");
    client.is_told("run a\0\x1b[2J", "no such file");
    client.is_told("run .", "no such file");
    client.is_told("run bad", "rejected: `nonsense`");
    client.is_told("run echo x=(", "rejected");
    client.is_told("run zero x=1", "failed: the divisor is zero [symlah/zero-divisor] at zero:2:1");
    client.is_told("run endless", "limit: the run did not end within 1000 steps");
    client.is_told("run double x=a", "limit: calls and data need more than 8 MiB");
    client.is_told(&format!("run echo x={}", "y".repeat(40)), "at most 50 bytes");
    client.is_told(&"y".repeat(1 << 20), "at most 50 bytes");
    assert_eq!(client.ask(&format!("run echo x={}\r", "y".repeat(39))).len(), 41);
    client.send(b"run echo x=\xff");
    client.is_told("", "not UTF-8");
    assert_eq!(client.ask("run count"), "n=1");
}

#[test]
fn no_name_leaves_the_service_folder() {
    let scratch = programs()
        .with("private/secret", "<assign x 'leaked'>\n<output x>")
        .with("programs/link", "<linkif '1' name>")
        .with("programs/each", "<foreach item '1' name>")
        .with("programs/for", "<for item [1] name>")
        .with("programs/inner/up", "<linkif '1' '../count'>\n<output n>");
    let link = |to, at| std::os::unix::fs::symlink(scratch.path(to), scratch.path(at)).unwrap();
    link("private", "programs/door");
    link("private/secret", "programs/shortcut.symlah");
    link("programs/echo", "programs/repeat");
    let server = serving(&scratch, &[]);
    let mut client = server.connect();
    let absolute = scratch.path("private/secret").display().to_string();
    let leaving = ["../private/secret", "/inner/../../private/secret", "door/secret", "shortcut"];
    for way in ["run ", "run link name=", "run each name=", "run for name="] {
        leaving.iter().for_each(|it| client.is_told(&format!("{way}{it}"), "outside the service"));
        client.is_told(&format!("{way}{absolute}"), "no such file");
    }
    assert_eq!([client.ask("run repeat x=1"), client.ask("run inner/up")], ["x=1", "n=1"]);
}

#[test]
fn concurrent_runs_lose_no_write() {
    let scratch = programs();
    let server = serving(&scratch, &[]);
    let count = || {
        let mut client = server.connect();
        [(); 10].map(|()| client.ask("run count")[2..].parse::<u32>().unwrap())
    };
    let counts = std::thread::scope(|all| [(); 32].map(|()| all.spawn(count)).map(|it| it.join()));
    let mut counts = counts.map(Result::unwrap).concat();
    counts.sort_unstable();
    assert_eq!(counts, Vec::from_iter(1..=320));
    assert_eq!(server.connect().ask("run tally"), "n=320|slots=320|sum=51360");
}

#[test]
fn the_optimized_engine_serves_the_same_store_within_the_same_limits() {
    let scratch = programs();
    assert_eq!(serving(&scratch, &[]).connect().ask("run count"), "n=1");
    let server = serving(&scratch, &["--engine=optimized", "--timeout=1", "--steps=1000000000000"]);
    let mut client = server.connect();
    client.is_told("run endless", "limit: the run did not end within 1s");
    assert_eq!([client.ask("run count"), client.ask("run tally")], ["n=2", "n=2|slots=2|sum=3"]);
}

#[test]
fn an_idle_a_deaf_and_a_long_running_client_hold_nobody_up() {
    let scratch = programs().with("programs/flood", "<assign wide[400000] '1'>\n<output wide>");
    let server = serving(&scratch, &["--steps", "1000000000000", "--timeout", "100000"]);
    let [_idle, mut unfinished, mut deaf, mut running] = [(); 4].map(|()| server.connect());
    unfinished.send("run cou");
    deaf.send("run flood\n".repeat(20));
    running.send("run endless\n");
    deaf.0.fill_buf().unwrap();
    assert_eq!([(); 2].map(|()| server.connect().ask("run count")), ["n=1", "n=2"]);
}

#[test]
fn what_was_acknowledged_survives_a_kill() {
    let (scratch, mut acknowledged) = (programs(), 0);
    for _round in 0..3 {
        let server = serving(&scratch, &[]);
        let (sender, replies) = std::sync::mpsc::channel();
        for (mut client, sender) in [(); 4].map(|()| (server.connect(), sender.clone())) {
            let answers = std::iter::from_fn(move || client.try_to_ask("run count"));
            std::thread::spawn(move || answers.for_each(|it| sender.send(it).unwrap()));
        }
        let first: Vec<_> = replies.iter().take(20).collect();
        drop((server, sender));
        let counts = first.into_iter().chain(replies).map(|it| it[2..].parse::<u32>().unwrap());
        acknowledged = counts.fold(acknowledged, u32::max);
        let tally = scratch.conform(&["exec", "programs/tally", "--store", "data"]).exits(0);
        let stored: u32 = tally.stdout.split(['=', '|']).nth(1).unwrap().parse().unwrap();
        assert!(stored >= acknowledged, "{stored} of {acknowledged}");
        tally.prints(&format!("n={stored}|slots={stored}|sum={}\n", stored * (stored + 1) / 2));
    }
}

#[test]
fn connections_idleness_time_and_shared_memory_are_limited() {
    let scratch = programs();
    let server = serving(&scratch, &["--connections=1", "--timeout=0.2", "--steps=1000000000000"]);
    let mut client = server.connect();
    assert!(server.open().rest().starts_with("SVM: limit: the server has its 1 connections"));
    client.is_told("run endless", "limit: the run did not end within 200ms");
    drop((client, server));
    let server = serving(&scratch, &["--total-memory=4"]);
    let mut client = server.connect();
    client.is_told("run double x=a", "limit: the server has no memory to spare");
    assert_eq!(client.ask(&format!("run echo x={}", "y".repeat(300_000))).len(), 300_002);
    drop(server);
    let server = serving(&scratch, &["--idle=0.05"]);
    assert!(server.connect().rest().contains("idle for too long"));
}

#[test]
fn a_termination_signal_ends_runs_and_closes_the_store() {
    let scratch = programs();
    let mut server = serving(&scratch, &["--steps", "1000000000000"]);
    let (_idle, mut client) = (server.connect(), server.connect());
    client.send("run count\nrun endless\n");
    assert_eq!(client.reply().unwrap(), "n=1");
    kill_process(Pid::from_child(&server.process), Signal::TERM).unwrap();
    assert_eq!(client.rest(), "SVM: error: the server is stopping\n>");
    assert!(server.process.wait().unwrap().success());
    redb::ReadOnlyDatabase::open(scratch.path("data/store.redb")).unwrap();
    scratch.conform(&["exec", "programs/count.symlah", "--store=data"]).prints("n=2\n");
}

#[test]
fn a_configuration_file_gives_the_settings_that_no_flag_does() {
    let settings =
        "\u{feff}# mine\r\nsvm_dir\t../programs\r\n  svm_data 'my data'\r\n\r\nsvm_port 0";
    let scratch = programs().with("etc/svm.conf", settings).with("other/count", "<output x>");
    let ask = |flags: &[&str]| Server::with_exactly(&scratch, flags).connect().ask("run count x=1");
    assert_eq!(ask(&["--config", "etc/svm.conf"]), "n=1");
    assert!(scratch.path("etc/my data/store.redb").is_file());
    assert_eq!(ask(&["--config", "etc/svm.conf", "--dir", "other"]), "x=1");
    for (settings, cause) in [
        ("svm_port 0", "no programs to serve"),
        ("svm_dir absent", "cannot serve the folder absent"),
        ("svm_dir .\nsvm_prot 1", "bad.conf:2: unknown setting `svm_prot`"),
        ("svm_port 70000", "bad.conf:1: svm_port is a number"),
        ("svm_dir .\nsvm_dir ..", "svm_dir is set twice"),
        ("svm_data", "svm_data has no value"),
    ] {
        scratch.write("bad.conf", settings);
        scratch.conform(&["serve", "--config", "bad.conf"]).exits(2).complains(cause);
    }
}

#[test]
fn a_port_in_use_is_named() {
    let scratch = programs();
    let server = serving(&scratch, &[]);
    let ran = scratch.conform(&["serve", "--dir=.", "--port", &server.address.port().to_string()]);
    ran.exits(2).complains(&format!("cannot listen on {}", server.address));
}

fn judged_as_a_server(command: &str, selection: &[&str]) -> crate::support::Ran {
    let markers = ["failed", "rejected", "limit"]
        .map(|it| format!("{{pattern: '^SVM: {it}', status: {it}}}"));
    let adapter = format!("protocol: svmp\ncommand: {command}\nmarkers: [{}]", markers.join(","));
    let words = [&["run", "--lang=symlah", "--impl=server.yaml", "--json=-"], selection].concat();
    Scratch::new().with("server.yaml", adapter).conform(&words)
}

#[test]
fn the_runner_finds_that_our_server_passes_the_suite() {
    let command = format!("['{CONFORM}', serve, '--config={{config}}', '--clock={{clock}}']");
    let report: serde_json::Value =
        judged_as_a_server(&command, &[]).exits(0).stdout.parse().unwrap();
    let others = report["cases"].as_array().unwrap().iter().filter(|it| it["verdict"] != "pass");
    let reasons: Vec<_> = others.map(|case| case["reason"].as_str().unwrap()).collect();
    assert!(
        reasons.len() < 10 && reasons.iter().all(|it| it.contains("cannot carry")),
        "{reasons:?}"
    );
}

#[test]
fn the_runner_tells_a_wrong_a_hanging_a_dying_and_an_absent_server() {
    let judge =
        |command: &str| judged_as_a_server(command, &["--case=visit-counter", "--timeout=1"]);
    let wrong = "--reading=symlah.named-result=append";
    judge(&format!("['{CONFORM}', serve, '--dir={{folder}}', '--port={{port}}', {wrong}]"))
        .exits(1)
        .says("another-reading");
    let greeting = |then: &str| {
        let listen = "IO::Socket::INET->new(LocalAddr => q(127.0.0.1:{port}), Listen => 1)";
        let script = format!("$c = {listen}->accept; print $c qq(SVM: hi\\n>); <$c>; {then}");
        judge(&format!("[perl, -MIO::Socket::INET, -e, '{script}']"))
    };
    greeting("sleep 60").exits(1).says(r#""verdict": "timeout""#);
    greeting("die q(oops)").exits(1).says(r#""verdict": "crash""#);
    judge("[sh, -c, 'echo no luck', '{port}']").exits(2).complains("it said: no luck");
    judge("[sh]").exits(2).complains("not told its port");
}
