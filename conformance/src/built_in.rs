//! The languages that ship with the kit: one line each.

use conform_semantics::kernel::Language;
use include_dir::{Dir, include_dir};

use crate::{Entry, Registry};

static SUITE: Dir = include_dir!("$CARGO_MANIFEST_DIR/suite");

impl Registry {
    /// The built-in languages with their suites.
    pub fn built_in() -> Self {
        let mut registry = Self::default();

        registry.add(entry(&conform_semantics::allium::Allium));
        registry.add(entry(&conform_semantics::cal::Cal));
        registry.add(entry(&conform_semantics::symbolprose::Symbolprose));
        registry.add(
            entry(&conform_semantics::symlah::Symlah)
                .with_optimized(&conform_optimized::symlah::Symlah),
        );
        registry.add(
            entry(&conform_semantics::sympl::Sympl)
                .with_optimized(&conform_optimized::sympl::Sympl),
        );

        registry
    }
}

/// A language with the case files in its folder of the suite.
fn entry(language: &'static dyn Language) -> Entry {
    let files = SUITE.get_dir(language.description().id).into_iter().flat_map(Dir::files);
    let texts = files.filter_map(|file| Some((file.path().to_str()?, file.contents())));
    texts.fold(Entry::new(language), |entry, (path, text)| entry.with_cases(path, text))
}
