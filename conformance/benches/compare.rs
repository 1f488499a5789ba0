//! The optimized engines against whatever peers are installed, side by side, in CPU time:
//!
//!     cargo bench --bench compare -- [LANGUAGE]... [--reference] [--memory] [LANGUAGE=COMMAND]...
//!
//! Lua 5.4 and LuaJIT are found on the path. `LANGUAGE=COMMAND` adds another implementation, with
//! `{file}` for the program. The reference runs for CAL, and with `--reference` for all. With
//! `--memory`, GNU time adds each peak resident size.

mod programs;

use std::collections::BTreeMap;
use std::path::Path;
use std::process::{Command, Stdio};

use conform::Registry;

const CONFORM: &str = env!("CARGO_BIN_EXE_conform");
/// Each contender runs this often, taking turns with the others, and its least time counts.
const ROUNDS: usize = 3;

/// The seconds of CPU and the output of a command, if it runs and succeeds.
fn time(words: &[String]) -> Option<(f64, Vec<u8>)> {
    // The shell knows the time of a child and of all its descendants, to the millisecond.
    let script = r#"TIMEFORMAT='%3U %3S'; time "$@" 2>/dev/null"#;
    let mut shell = Command::new("bash");
    let ran = shell
        .args(["-c", script, "-"])
        .args(words)
        .env("LC_ALL", "C")
        .stdin(Stdio::null())
        .output()
        .ok()?;
    let times = String::from_utf8_lossy(&ran.stderr).into_owned();
    let seconds: f64 = times.split_whitespace().filter_map(|it| it.parse::<f64>().ok()).sum();
    ran.status.success().then_some((seconds.max(0.001), ran.stdout))
}

/// The peak resident size of a command, as text.
fn peak(words: &[String]) -> String {
    let ran = Command::new("time").args(["-f", "%M"]).args(words).stdin(Stdio::null()).output();
    let report =
        String::from_utf8_lossy(&ran.expect("--memory needs GNU time").stderr).into_owned();
    let kibibytes = report.lines().last().and_then(|line| line.parse::<f64>().ok());
    kibibytes.map(|size| format!(" {:.1} MiB", size / 1024.0)).unwrap_or_default()
}

/// The name and the command of each contender for a program. The first is the optimized engine.
fn contenders(
    language: &str,
    program: &Path,
    arguments: &[String],
) -> Vec<(&'static str, Vec<String>)> {
    let (file, twin) = (program.display().to_string(), program.with_extension("lua"));
    let command =
        |words: &[&str]| words.iter().map(|word| word.replace("{file}", &file)).collect::<Vec<_>>();
    let optimized = [CONFORM, "exec", "{file}", "--engine", "optimized"];
    let mut all = vec![("optimized", command(&optimized))];
    if Registry::built_in().find(language).unwrap().dialect().is_some() {
        all.push(("no rewrites", command(&[&optimized[..], &["--no-rewrites"]].concat())));
    }
    if language == "cal" || arguments.iter().any(|it| it == "--reference") {
        all.push(("reference", command(&optimized[..3])));
    }
    if let Some(twin) = twin.to_str().filter(|_| twin.exists()) {
        all.extend([
            ("Lua 5.4", command(&["lua5.4", twin])),
            ("luajit -joff", command(&["luajit", "-joff", twin])),
        ]);
    }
    let given = arguments.iter().filter_map(|it| it.strip_prefix(language)?.strip_prefix('='));
    for words in given.filter_map(shlex::split) {
        all.push(("other", command(&words.iter().map(String::as_str).collect::<Vec<_>>())));
    }
    all
}

fn main() {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let registry = Registry::built_in();
    let is_named = |id: &str| arguments.iter().any(|it| it == id);
    let has_names = registry.entries().iter().any(|entry| is_named(entry.id()));
    for entry in registry.entries().iter().filter(|entry| !has_names || is_named(entry.id())) {
        let mut ratios: BTreeMap<&str, Vec<f64>> = BTreeMap::new();
        for program in programs::of(entry) {
            let contenders = contenders(entry.id(), &program, &arguments);
            let rounds: Vec<Vec<_>> =
                (0..ROUNDS).map(|_| contenders.iter().map(|it| time(&it.1)).collect()).collect();
            let best = |position: usize| {
                rounds
                    .iter()
                    .filter_map(|it| it[position].clone())
                    .min_by(|x, y| x.0.total_cmp(&y.0))
            };
            let memory = |position: usize| {
                if is_named("--memory") { peak(&contenders[position].1) } else { String::new() }
            };
            let (own, checksum) = best(0).expect("the optimized engine runs every benchmark");
            print!(
                "{:32} {own:.3} s{}",
                format!("{}/{}", entry.id(), program.file_stem().unwrap().display()),
                memory(0)
            );
            for (position, (name, _)) in contenders.iter().enumerate().skip(1) {
                match best(position) {
                    Some((seconds, output)) if output == checksum => {
                        print!("   {name} {seconds:.3} s{}", memory(position));
                        ratios.entry(name).or_default().push(seconds / own);
                    }
                    Some(_) => print!("   {name} prints something else"),
                    None => print!("   {name} does not run"),
                }
            }
            println!();
        }
        for (name, ratios) in ratios {
            let mean = (ratios.iter().map(|it| it.ln()).sum::<f64>() / ratios.len() as f64).exp();
            println!("  {name} takes {mean:.2} times as long (geometric mean of {})", ratios.len());
        }
    }
}
