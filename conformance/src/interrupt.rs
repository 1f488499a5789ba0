//! Ctrl-C as a flag, so that work in progress can end its processes and keep its results.

use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};

static REQUESTED: AtomicBool = AtomicBool::new(false);

/// From now on, a first interrupt or termination signal sets the flag; a second ends the process.
pub fn watch() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        // If a host program has its own handler, the signal stays its business.
        let _ = ctrlc::set_handler(|| {
            if REQUESTED.swap(true, Ordering::Relaxed) {
                std::process::exit(130);
            }
        });
    });
}

/// Whether the user has asked to stop.
#[inline]
pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}
