//! What the cargo-fuzz targets do with their bytes. Each function panics on a fault.

use std::sync::LazyLock;

use conform::Registry;
use conform_fuzz::{Choices, fault};
use conform_reference::host::{ConfinedFolder, Database};
use conform_reference::svmp::{Service, converse};
use conform_reference::text::decode;
use conform_reference::{Program, Reference, Scenario, Settings};
use conform_semantics::kernel::{Limits, Readings};
use conform_semantics::symlah::Symlah;

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

static REGISTRY: LazyLock<Registry> = LazyLock::new(Registry::built_in);

fn compare(language: &str, scenario: impl FnOnce(&conform::Entry) -> Scenario) {
    let entry = REGISTRY.find(language).unwrap();
    let engine = entry.optimized(&Readings::default()).unwrap();
    if let Some(fault) = fault(entry.language(), engine, &scenario(entry)) {
        panic!("{fault}");
    }
}

/// The engines agree on the program that the bytes choose.
pub fn generated(language: &str, bytes: &[u8]) {
    compare(language, |entry| entry.generator().unwrap().generate(&mut Choices::new(bytes)));
}

/// They agree on the bytes as a program, with what follows a zero byte as its input.
pub fn raw(language: &str, bytes: &[u8]) {
    let text = String::from_utf8_lossy(bytes);
    let (text, input) =
        text.split_once('\0').map_or((&*text, None), |(text, it)| (text, Some(it.to_owned())));
    compare(language, |entry| Program { input, ..Program::main(entry.language(), text) }.into());
}

/// A case file is read or refused.
pub fn case_file(bytes: &[u8]) {
    if let Ok(decoded) = decode(bytes) {
        drop(conform::suite::parse(&REGISTRY, "cases.yaml", &decoded.text));
    }
}

/// A document is checked or refused, and no example gets stuck.
pub fn document(bytes: &[u8]) {
    let mut limits = conform_fuzz::limits();
    limits.steps = Some(2_000);
    let settings = Settings { limits, ..Settings::default() };
    if let Ok(report) =
        conform::check_document(&REGISTRY, &String::from_utf8_lossy(bytes), settings, 4)
    {
        let mut outcomes = report["examples"]
            .as_array()
            .unwrap()
            .iter()
            .flat_map(|it| it["outcomes"].as_array().unwrap());
        assert!(outcomes.all(|outcome| outcome["status"] != "crash"), "{report}");
    }
}

/// A conversation with the server, without a socket, ends after a whole reply.
pub fn svmp(bytes: &[u8]) {
    static FOLDER: LazyLock<tempfile::TempDir> = LazyLock::new(|| {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(
            folder.path().join("a"),
            "<assign a b>\nc<relations b>\n<linkif d d>\n<output a c>",
        )
        .unwrap();
        folder
    });
    let programs = ConfinedFolder::new(FOLDER.path()).unwrap();
    let mut service = Service::new(&Reference(&Symlah), programs, Database::in_memory().unwrap());
    service.settings.limits = Limits::bounded(2_000);
    let mut replies = Vec::new();
    converse(&service, bytes, &mut replies).unwrap();
    assert!(replies.ends_with(b"\n>") || replies.ends_with(b"\n"));
    assert!(!String::from_utf8_lossy(&replies).contains("which is a bug in conform"));
}
