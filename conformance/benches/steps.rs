//! What one step of the reference costs, and that the depth of the continuation does not matter.
//!
//! Criterion's throughput is in steps a second: `cargo bench --bench steps`.

#![allow(missing_docs, reason = "criterion's macros declare a public function")]

use conform_reference::host::{Clock, MemoryFiles, MemoryStore, StandardHost};
use conform_reference::{Program, Scenario, Settings, drive};
use conform_semantics::kernel::{Context, Language, Limit, Limits, Readings, Status, Stop};
use conform_semantics::sympl::Sympl;
use criterion::{BenchmarkId, Criterion, Throughput, criterion_group, criterion_main};

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

const FIB: &str = "(defun fib (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2)))))";

fn recursive_fib(criterion: &mut Criterion) {
    let scenario = Scenario::from(Program::main(&Sympl, format!("{FIB} (fib 22)")));
    let run = || scenario.play(&Sympl, &Settings::default(), &mut ()).remove(0).outcome;
    let outcome = run();
    assert_eq!(outcome.status(), Some(Status::Ok));
    let mut group = criterion.benchmark_group("steps");
    group.throughput(Throughput::Elements(outcome.steps));
    group.bench_function("fib", |bencher| bencher.iter(run));
}

/// One machine descends, and then calls and allocates for ever, so collections are timed too.
fn at_depth(criterion: &mut Criterion) {
    const BATCH: u64 = 1_000_000;
    let mut group = criterion.benchmark_group("steps");
    group.throughput(Throughput::Elements(BATCH));
    for depth in [10_u64, 100_000] {
        let text = format!(
            "{FIB}
             (defun descend (n) (if (= n 0) (loop (cons (fib 3) nil)) (+ 1 (descend (- n 1)))))
             (descend {depth})"
        );
        let host = &mut StandardHost {
            output: &mut std::io::sink(),
            files: &MemoryFiles::default(),
            clock: Clock::System,
            store: &mut MemoryStore::default(),
        };
        let context = &mut Context::new(host, Limits::default(), Readings::default());
        let (main, input) = Program::main(&Sympl, text).register(context).unwrap();
        let mut machine = Sympl.load(main, input, context).unwrap();
        let mut advance = |steps: u64| {
            context.limits.steps = Some(context.steps + steps);
            let stop = drive(machine.as_mut(), context, &mut ());
            assert!(matches!(stop, Err(Stop::Limit(Limit::Steps(_)))), "{stop:?}");
        };
        // One level of the descent takes fewer than 30 steps.
        advance(30 * depth + 100);
        group.bench_function(BenchmarkId::new("depth", depth), |it| it.iter(|| advance(BATCH)));
    }
}

criterion_group!(benches, recursive_fib, at_depth);
criterion_main!(benches);
