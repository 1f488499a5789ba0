//! The languages that ship with the kit: one entry each.

use conform_fuzz as generators;
use conform_optimized::{self as optimized, rewrite};
use conform_semantics::kernel::Language;
use conform_semantics::{allium, cal, symbolprose, symlah, sympl};

use crate::{Entry, Registry, solver};

/// The language, the path and the text of each case file.
static SUITE: &[(&str, &str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/cases.rs"));

impl Registry {
    /// The built-in languages with their suites.
    pub fn built_in() -> Self {
        let mut registry = Self::default();

        registry.add(
            entry(&allium::Allium)
                .with_generator(&generators::allium::Allium)
                .with_optimized(&optimized::allium::Allium { rewrites: true })
                .with_unrewritten(&optimized::allium::Allium { rewrites: false })
                .with_dialect(&rewrite::allium::Allium)
                .with_analysis(&solver::allium::Allium)
                .with_claims(solver::allium::claims),
        );
        registry.add(
            entry(&cal::Cal)
                .with_generator(&generators::cal::Cal)
                .with_optimized(&optimized::cal::Cal),
        );
        registry.add(
            entry(&symbolprose::Symbolprose)
                .with_generator(&generators::symbolprose::Symbolprose)
                .with_optimized(&optimized::symbolprose::Symbolprose { rewrites: true })
                .with_unrewritten(&optimized::symbolprose::Symbolprose { rewrites: false })
                .with_dialect(&rewrite::symbolprose::Symbolprose),
        );
        registry.add(
            entry(&symlah::Symlah)
                .with_generator(&generators::symlah::Symlah)
                .with_optimized(&optimized::symlah::Symlah),
        );
        registry.add(
            entry(&sympl::Sympl)
                .with_generator(&generators::sympl::Sympl)
                .with_optimized(&optimized::sympl::Sympl { rewrites: true })
                .with_unrewritten(&optimized::sympl::Sympl { rewrites: false })
                .with_dialect(&rewrite::sympl::Sympl),
        );

        registry
    }
}

/// A language with the case files in its folder of the suite.
fn entry(language: &'static dyn Language) -> Entry {
    let files = SUITE.iter().filter(|(id, ..)| *id == language.description().id);
    files.fold(Entry::new(language), |entry, (_, path, text)| entry.with_cases(path, text))
}
