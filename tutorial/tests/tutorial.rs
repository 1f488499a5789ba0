//! The tutorial does what it says.

use std::process::{Command, Output};

const TALLY: &str = env!("CARGO_BIN_EXE_tally");

fn tally(arguments: &[&str]) -> Output {
    Command::new(TALLY).args(arguments).current_dir(env!("CARGO_MANIFEST_DIR")).output().unwrap()
}

#[test]
fn every_command_that_it_shows_succeeds() {
    let shown =
        include_str!("../README.md").lines().filter_map(|line| line.strip_prefix("$ tally "));
    let run = |line: &str| {
        let mut words: Vec<_> = line.split(' ').collect();
        if let Some(separator) = words.iter().position(|word| *word == "--") {
            words[separator + 1] = TALLY;
        }
        let ran = tally(&words);
        assert!(ran.status.success() && !ran.stdout.is_empty(), "{line}: {ran:?}");
    };
    assert_eq!(shown.map(run).count(), 8);
}

#[test]
fn the_fuzzer_finds_and_shrinks_a_planted_fault() {
    let faulty = format!("sed -i 's|/|*|' \"$0\"; exec '{TALLY}' exec \"$0\"");
    let ran = tally(&[
        "fuzz",
        "--lang=tally",
        "--seed=1",
        "--count=50",
        "--findings=1",
        "--",
        "sh",
        "-c",
        &faulty,
        "{file}",
    ]);
    let report = String::from_utf8(ran.stdout).unwrap();
    assert_eq!(ran.status.code(), Some(1), "{report}");
    assert!(report.contains(" / ") && !report.contains("while"), "{report}");
}
