//! Both engines on every program in `programs/`: `cargo bench --bench engines -- optimized/sympl`.
//!
//! The reference takes up to a minute for one run of some, so it runs only a fixed number of steps.

#![allow(missing_docs, reason = "criterion's macros declare a public function")]

mod programs;

use conform::Registry;
use conform_reference::host::Folder;
use conform_reference::{Program, Scenario, Settings};
use conform_semantics::kernel::{Limits, Readings, Status};
use criterion::{Criterion, SamplingMode, criterion_group, criterion_main};

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

const REFERENCE_STEPS: u64 = 2_000_000;

fn engines(criterion: &mut Criterion) {
    for entry in Registry::built_in().entries() {
        for path in programs::of(entry) {
            let program = Program::main(entry.language(), std::fs::read_to_string(&path).unwrap());
            let scenario =
                Scenario { folder: Some(Folder(path.parent().unwrap().into())), ..program.into() };
            let name = format!("{}/{}", entry.id(), path.file_stem().unwrap().display());
            let mut measure = |engine: &str, run: &dyn Fn()| {
                let mut group = criterion.benchmark_group(engine);
                group
                    .sample_size(10)
                    .sampling_mode(SamplingMode::Flat)
                    .bench_function(&name, |it| it.iter(run));
            };
            let bounded =
                Settings { limits: Limits::bounded(REFERENCE_STEPS), ..Settings::default() };
            measure("reference", &|| drop(scenario.play(entry.language(), &bounded, &mut ())));
            let optimized = entry.optimized(&Readings::default()).unwrap();
            measure("optimized", &|| {
                let runs = scenario.play_engine(optimized, &Settings::default());
                assert_eq!(runs[0].outcome.status(), Some(Status::Ok));
            });
        }
    }
}

criterion_group!(benches, engines);
criterion_main!(benches);
