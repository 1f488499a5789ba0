//! Embeds the suite, and has the linker sort a release binary.

mod cases;
mod layout;

use std::path::PathBuf;

fn main() -> std::io::Result<()> {
    println!("cargo::rerun-if-changed=suite");
    let out = PathBuf::from(std::env::var_os("OUT_DIR").unwrap_or_default());
    let languages = cases::embed(&out)?;
    layout::arrange(&out, &languages)
}
