//! The errata of the five original documents. scripts/check-originals runs these tests, because
//! the documents are not in the repository.

use std::path::PathBuf;

use serde_json::Value;

use crate::support::{Scratch, repository};

struct Checked(Value);

impl Checked {
    fn of(name: &str, has_side_file: bool) -> Self {
        let document = PathBuf::from(std::env::var_os("ORIGINAL_DOCUMENTS").unwrap()).join(name);
        let side = repository()
            .join("specs")
            .join(document.file_stem().unwrap())
            .join("original.side.yaml");
        let mut words = vec!["doc", document.to_str().unwrap(), "--json"];
        if has_side_file {
            words.extend(["--side", side.to_str().unwrap()]);
        }
        let report: Value = Scratch::new().conform(&words).exits(1).stdout.parse().unwrap();
        assert_eq!(report["notes"], serde_json::json!([]));
        Self(report)
    }

    /// The lines of the examples that meet a test.
    fn lines(&self, test: impl Fn(&Value) -> bool) -> Vec<u64> {
        let examples = self.0["examples"].as_array().unwrap().iter();
        examples.filter(|it| test(it)).map(|it| it["line"].as_u64().unwrap()).collect()
    }

    fn with_verdict(&self, verdict: &str) -> Vec<u64> {
        self.lines(|example| example["verdict"] == verdict)
    }

    #[track_caller]
    fn contradict(&self, lines: [u64; 2]) {
        let has = |side: &Value, line: u64| {
            let positions = side.as_array().unwrap().iter().map(|it| it.as_u64().unwrap() as usize);
            positions.into_iter().any(|position| self.0["examples"][position]["line"] == line)
        };
        let is_wanted =
            |contradiction: &Value| match contradiction["sides"].as_array().unwrap().as_slice() {
                [one, other] => has(one, lines[0]) && has(other, lines[1]),
                _ => false,
            };
        assert!(
            self.0["whole"]["contradictions"].as_array().unwrap().iter().any(is_wanted),
            "{lines:?}"
        );
    }
}

#[test]
#[ignore = "needs the original documents"]
fn allium() {
    let checked = Checked::of("allium.txt", true);
    checked.contradict([324, 420]);
    assert_eq!(checked.with_verdict("wrong"), [476]);
}

#[test]
#[ignore = "needs the original documents"]
fn cal() {
    let checked = Checked::of("cal.txt", false);
    for pair in [[494, 790], [585, 790], [238, 526], [238, 601], [72, 601], [50, 444], [52, 72]] {
        checked.contradict(pair);
    }
    assert_eq!(checked.lines(|it| it["outcomes"][0]["holds"] == true).len(), 81);
    assert_eq!(
        checked.lines(|it| it["outcomes"][0]["holds"] == false),
        [50, 52, 72, 238, 447, 790]
    );
    assert_eq!(checked.with_verdict("no-claim"), [667, 668, 669]);
    assert!(Checked::of("cal.txt", true).with_verdict("wrong").is_empty());
}

#[test]
#[ignore = "needs the original documents"]
fn symbolprose() {
    let checked = Checked::of("symbolprose.md", true);
    assert_eq!(checked.lines(|it| it["outcomes"][0]["holds"] == false), [309, 309]);
    assert_eq!(checked.with_verdict("wrong"), [309, 309]);
}

#[test]
#[ignore = "needs the original documents"]
fn symlah() {
    let checked = Checked::of("symlah.txt", true);
    for pair in [[146, 684], [289, 508], [336, 336], [722, 746]] {
        checked.contradict(pair);
    }
    assert_eq!(checked.with_verdict("ill-formed"), [186]);
}

#[test]
#[ignore = "needs the original documents"]
fn sympl() {
    assert_eq!(Checked::of("sympl.md", true).with_verdict("ill-formed"), [244]);
}
