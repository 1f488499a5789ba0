//! Adapter files, and those that the project ships.

use crate::support::{Ran, Scratch, TWO_CASES, repository};

fn judged_by(adapter: &str) -> Ran {
    let scratch = Scratch::new().with("a.yaml", TWO_CASES).with("mine.yaml", adapter);
    scratch.conform(&["run", "a.yaml", "--impl", "mine.yaml", "--verbose"])
}

#[test]
fn exit_codes_tell_statuses_apart() {
    let exiting = |code| {
        judged_by(&format!(
            "command: [sh, -c, 'grep . || exit $CODE']\nstdin: input\n\
             environment: {{CODE: {code}}}\nstatuses: {{failed: [10], rejected: [11], limit: [12]}}"
        ))
    };
    exiting(10).exits(0);
    exiting(11).exits(1).says("expected status failed, got rejected");
    exiting(12).exits(1).says("1 inconclusive");
    exiting(1).exits(1).says("1 crash");
}

#[test]
fn output_is_normalised_and_can_mark_an_error() {
    let adapter = r#"
command: [sh, -c, 'if [ -n "$1" ]; then printf "> $1\r\n"; else echo Oops; fi', sh, '{input}']
markers: [{pattern: 'Oops\n', status: failed}]
normalise: [{pattern: '> (.*)\r', with: '$1'}]
"#;
    judged_by(adapter).exits(0).says("2 pass");
}

#[test]
fn unsupported_cases_are_counted_and_not_run() {
    let ran = judged_by("command: [echo, '007']\nunsupported: {rules: [symbolprose/exhaust*]}");
    ran.exits(0).says("1 pass, 1 unsupported");
    let all = judged_by("command: [echo]\nunsupported: {topics: [a]}");
    all.exits(2).complains("all are unsupported");
}

#[test]
fn an_unknown_field_is_an_error() {
    judged_by("command: [echo]\ntimout: 3").exits(2).complains("mine.yaml:2").complains("timout");
}

#[test]
fn shipped_adapters_ask_for_a_location() {
    let files = std::fs::read_dir(repository().join("adapters")).unwrap();
    let paths = files.map(|file| file.unwrap().path().display().to_string());
    let adapters: Vec<_> = paths.filter(|path| path.ends_with(".yaml")).collect();
    assert!(!adapters.is_empty());
    for adapter in adapters {
        Scratch::new().conform(&["run", "--impl", &adapter]).exits(2).complains("--location");
    }
}

#[test]
fn shipped_baselines_name_only_cases_of_the_suite() {
    for file in std::fs::read_dir(repository().join("adapters/baselines")).unwrap() {
        let baseline = file.unwrap().path().display().to_string();
        let scratch = Scratch::new().with("a.yaml", TWO_CASES);
        scratch.conform(&["run", "a.yaml", "--baseline", &baseline]).exits(0);
    }
}
