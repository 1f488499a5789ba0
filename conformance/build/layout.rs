//! Keeps the code that `conform exec` runs apart from that of the tools.
//!
//! Linux maps up to 2 MiB of a file around each page that is touched, but never past the end of a
//! segment. Scattered through the binary, the code of a short run would have most of it mapped. So
//! what every run needs gets segments of its own, and so does each language.
//!
//! Only memory and start-up time depend on this. `scripts/check-layout` names what the lists miss.

use std::env::{var, var_os};
use std::io::Result;
use std::path::Path;
use std::process::Command;

/// The crates that every run needs, but for the parts that name a language.
const CRATES: &str = "
    alloc clap_builder clap_lex compiler_builtins conform_optimized conform_semantics core
    core_detect egg foldhash hashbrown indexmap inventory itoa libm panic_unwind quanta ryu_js
    simdutf8 std std_detect symbol_table";

/// Parts of those crates that many runs do without, with words from the names of their functions.
const APART: &[(&str, &str)] = &[
    ("threaded", "optimized8threaded"),
    ("rewrite", "7rewrite ..rewrite.."),
    ("rare", "gimli addr2line backtrace_rs 13help_template 12clap_builder5error 7explain 4mpmc"),
];

/// The crates that it needs little of, with such words. Any crate may lend others its instances of
/// a few generic functions. Some words stand twice, because compilers spell paths in two ways.
const FUNCTIONS: &[(&str, &str)] = &[
    ("*", "7raw_vec 9drop_slow 8simdutf8"),
    ("encoding_rs", "utf8_valid_up_to decode_without_bom"),
    ("conform_reference", "3run 4text StandardHost memory_store 4host5files files..Folder 3std2io"),
    (
        "conform",
        "8built_in*Registry 8built_in5entry 8registry 8commands4main 8commands4exec commands..exec
        14program_output FileOptions InputOptions ClockOption StoreOption SettingOptions
        EngineChoice 11description
        12clap_builder $clap_builder..builder $clap_builder..util $clap_builder..parser
        drop_in_place*conform_reference drop_in_place*conform_semantics..kernel drop_glue*6kernel
        drop_glue*conform_reference
        drop_in_place*std..thread drop_in_place*std..io 3std $std..io..buffered 4sync
        6string 3str7pattern 7type_id vtable.shim insertion_sort dying_next FlattenCompat",
    ),
];

/// Passes the script to the linker, and packs the relocations, where the system can do each.
pub fn arrange(out: &Path, languages: &[String]) -> Result<()> {
    let is = |name, wanted: &str| var(name).is_ok_and(|value| value == wanted);
    if !is("PROFILE", "release") || !is("CARGO_CFG_TARGET_OS", "linux") {
        return Ok(());
    }
    let path = out.join("layout.ld");
    std::fs::write(&path, script(languages))?;
    std::fs::write(out.join("probe.rs"), "fn main() {}")?;
    for argument in [format!("-T{}", path.display()), "-Wl,-z,pack-relative-relocs".to_owned()] {
        if is_supported(out, &argument) {
            println!("cargo::rustc-link-arg-bins={argument}");
        }
    }
    Ok(())
}

/// Whether an empty program links with this argument, and runs. gold reads no such script,
/// and glibc reads packed relocations from 2.36 on.
fn is_supported(out: &Path, argument: &str) -> bool {
    let flags = var("CARGO_ENCODED_RUSTFLAGS").unwrap_or_default();
    let mut compiler = Command::new(var_os("RUSTC").unwrap_or("rustc".into()));
    compiler
        .current_dir(out)
        .args(["probe.rs", "--target", &var("TARGET").unwrap_or_default()])
        .args(flags.split('\x1f').filter(|flag| !flag.is_empty()))
        .args(var("RUSTC_LINKER").map(|linker| format!("-Clinker={linker}")))
        .arg(format!("-Clink-arg={argument}"));
    let succeeds = |command: &mut Command| command.output().is_ok_and(|it| it.status.success());
    succeeds(&mut compiler) && succeeds(&mut Command::new(out.join("probe")))
}

fn script(languages: &[String]) -> String {
    let mut groups = String::new();
    for (name, words) in APART {
        groups += &group(name, |kind| matching("*", kind, words));
    }
    for language in languages {
        let words = format!("{}{language} ..{language}..", language.len());
        groups += &group(language, |kind| {
            ["conform_semantics", "conform_optimized"].map(|it| matching(it, kind, &words)).concat()
        });
    }
    groups += &group("common", |kind| {
        let crates = CRATES.split_whitespace().map(|name| format!("*lib{name}-*:*({kind}*)\n"));
        let functions = FUNCTIONS.iter().map(|(name, words)| matching(name, kind, words));
        let objects = format!("*deps/conform-*({kind}*)\n*crt*.o({kind}*)\n");
        // Most constants have no names to go by.
        let constants = ["conform", "conform_reference", "encoding_rs"]
            .map(|name| format!("*lib{name}-*:*({kind} {kind}..L* {kind}.str* {kind}.cst*)\n"));
        crates.chain(functions).chain([objects]).chain(constants).collect()
    });
    format!("SECTIONS {{\n{groups}}} INSERT BEFORE .gcc_except_table;\n")
}

/// Constants and code take turns, which ends each segment.
fn group(name: &str, inputs: impl Fn(&str) -> String) -> String {
    [".rodata", ".text"].map(|kind| format!("{kind}.{name} : {{\n{}}}\n", inputs(kind))).concat()
}

fn matching(library: &str, kind: &str, words: &str) -> String {
    let patterns: Vec<_> =
        words.split_whitespace().map(|word| format!("{kind}.*{word}*")).collect();
    format!("*lib{library}-*:*({})\n", patterns.join(" "))
}
