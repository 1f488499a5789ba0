//! The `conform` command, with the built-in languages.

#[cfg(all(feature = "z3", target_os = "linux", target_arch = "x86_64"))]
mod delayed_z3;
#[cfg(all(target_os = "linux", target_env = "gnu", not(target_feature = "crt-static")))]
mod own_power;

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

fn main() -> std::process::ExitCode {
    conform::main(conform::Registry::built_in())
}
