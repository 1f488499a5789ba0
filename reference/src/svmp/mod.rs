//! SVMP, the protocol by which clients have a Symlah VM run programs, and a server for it.
//!
//! A reply is one line, then the prompt. `docs/server.md` has the details.

mod allowance;
mod configuration;
mod connection;
mod request;
mod server;
mod service;

pub use configuration::Configuration;
pub use connection::converse;
pub use request::Request;
pub use server::Server;
pub use service::{Service, ServiceLimits};

/// What starts a line that is not a program's output.
pub const STATUS: &str = "SVM: ";
/// What follows the greeting and each reply.
pub const PROMPT: u8 = b'>';
/// The port of a VM whose configuration names none.
pub const PORT: u16 = 10115;

/// A status line. Nothing in the message can end it early or act on a terminal.
fn status(message: impl std::fmt::Display) -> Vec<u8> {
    let message = message.to_string().replace(char::is_control, " ");
    format!("{STATUS}{message}\n").into_bytes()
}
