//! Ten seconds of fuzzing on one core find no fault in the engine of the language in `LANGUAGE`.

use std::time::{Duration, Instant};

use conform_fuzz::{self as generators, Choices, Generator, fault, seeded_bytes};
use conform_optimized as optimized;
use conform_reference::memory::Metered;
use conform_semantics::kernel::{Engine, Language};
use conform_semantics::{allium, cal, symbolprose, symlah, sympl};

#[global_allocator]
static ALLOCATOR: Metered = Metered;

const LANGUAGES: [(&dyn Language, &dyn Generator, &dyn Engine); 5] = [
    (&allium::Allium, &generators::allium::Allium, &optimized::allium::Allium { rewrites: true }),
    (&cal::Cal, &generators::cal::Cal, &optimized::cal::Cal),
    (
        &symbolprose::Symbolprose,
        &generators::symbolprose::Symbolprose,
        &optimized::symbolprose::Symbolprose { rewrites: true },
    ),
    (&symlah::Symlah, &generators::symlah::Symlah, &optimized::symlah::Symlah),
    (&sympl::Sympl, &generators::sympl::Sympl, &optimized::sympl::Sympl { rewrites: true }),
];

#[test]
fn the_engines_agree() {
    let id = std::env::var("LANGUAGE").unwrap();
    let (language, generator, engine) =
        LANGUAGES.into_iter().find(|it| it.0.description().id == id).unwrap();
    let started = Instant::now();
    for number in (0..).take_while(|_| started.elapsed() < Duration::from_secs(10)) {
        let scenario = generator.generate(&mut Choices::new(&seeded_bytes(1, number)));
        assert_eq!(fault(language, engine, &scenario), None);
    }
}
