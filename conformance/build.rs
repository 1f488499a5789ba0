//! Rebuilds the binary when the suite that it embeds changes.

fn main() {
    println!("cargo::rerun-if-changed=suite");
}
