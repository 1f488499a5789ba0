//! The `conform` command, with the built-in languages.

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

fn main() -> std::process::ExitCode {
    conform::main(conform::Registry::built_in())
}
