//! The cost of Symlah's store on disk, and the throughput of its server.

// `criterion_group!` makes a public function that cannot be documented.
#![allow(missing_docs)]

use std::io::{BufRead, BufReader, Write};
use std::net::{Ipv4Addr, SocketAddr, TcpStream};
use std::time::{Duration, Instant};

use conform_reference::Reference;
use conform_reference::host::{ConfinedFolder, Database};
use conform_reference::svmp::{PROMPT, STATUS, Server, Service};
use conform_semantics::symlah::Symlah;
use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};
use tempfile::TempDir;

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

const PROGRAMS: [(&str, &str); 5] = [
    ("fill", "<discard log>\n<for i [1 to size] 'append'>"),
    ("append", "<assign log 'one more value'>"),
    ("trim", "n<count log>\nfirst<add size '1'>\n<discard log[first to n]>"),
    ("read", "sum<add x>\n<output sum log>"),
    ("write", "visits<add visits '1'>\n<persist visits>\n<output visits>"),
];

/// A service over a new store on disk, which lasts as long as the folder.
fn service() -> (TempDir, Service) {
    let folder = tempfile::tempdir_in(env!("CARGO_TARGET_TMPDIR")).unwrap();
    for (name, text) in PROGRAMS {
        std::fs::write(folder.path().join(name), text).unwrap();
    }
    let programs = ConfinedFolder::new(folder.path()).unwrap();
    let store = Database::open(folder.path()).unwrap();
    (folder, Service::new(&Reference(&Symlah), programs, store))
}

fn check(reply: &[u8]) {
    assert!(!reply.starts_with(STATUS.as_bytes()), "{}", String::from_utf8_lossy(reply));
}

/// One run that appends one value, and its commit to disk.
fn append(criterion: &mut Criterion) {
    let mut group = criterion.benchmark_group("symlah/append");
    for size in [1_000, 100_000] {
        let ((_folder, service), input) = (service(), format!("size={size}"));
        let run = |program| service.run(program, Some(&input), |reply| check(&reply));
        run("fill");
        group.bench_function(BenchmarkId::from_parameter(size), |bencher| {
            bencher.iter_custom(|appends| {
                run("trim");
                let started = Instant::now();
                (0..appends).for_each(|_| run("append"));
                started.elapsed()
            });
        });
    }
}

struct Client(BufReader<TcpStream>);

impl Client {
    fn connect(address: SocketAddr) -> Self {
        let mut client = Self(BufReader::new(TcpStream::connect(address).unwrap()));
        client.reply();
        client
    }

    fn reply(&mut self) -> Vec<u8> {
        let mut reply = Vec::new();
        self.0.read_until(PROMPT, &mut reply).unwrap();
        assert!(reply.ends_with(&[PROMPT]), "the server has closed the connection");
        reply
    }

    fn ask(&mut self, request: &str) {
        self.0.get_mut().write_all(request.as_bytes()).unwrap();
        check(&self.reply());
    }
}

/// The time in which each client gets `count` replies, waiting for one before it asks again.
fn ask_together(clients: &mut [Client], request: &str, count: u64) -> Duration {
    let started = Instant::now();
    std::thread::scope(|threads| {
        for client in clients {
            threads.spawn(move || (0..count).for_each(|_| client.ask(request)));
        }
    });
    started.elapsed()
}

/// Requests over loopback that only read the store, and requests that all write one variable.
fn requests(criterion: &mut Criterion) {
    let (_folder, service) = service();
    let server: &Server =
        Box::leak(Server::bind((Ipv4Addr::LOCALHOST, 0).into(), service).unwrap().into());
    std::thread::spawn(|| server.serve());
    let mut group = criterion.benchmark_group("symlah/requests");
    for (program, count) in [("read", 1), ("read", 32), ("write", 1), ("write", 32)] {
        let request = format!("run {program} x=1|x=2\n");
        let mut clients: Vec<_> =
            (0..count).map(|_| Client::connect(server.address().unwrap())).collect();
        group.throughput(Throughput::Elements(count));
        group.bench_function(BenchmarkId::new(program, count), |bencher| {
            bencher.iter_custom(|each| ask_together(&mut clients, &request, each));
        });
    }
}

criterion_group! {
    name = benchmarks;
    config = Criterion::default().sample_size(20).warm_up_time(Duration::from_secs(1));
    targets = append, requests
}
criterion_main!(benchmarks);
