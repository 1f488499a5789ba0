//! Ctrl-C as a flag, so that work in progress can end its processes and keep its results.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, LazyLock, Once};

use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM};
use signal_hook::flag;

static REQUESTED: LazyLock<Arc<AtomicBool>> = LazyLock::new(Arc::default);

/// From now on, a first interrupt or termination signal sets the flag; a second ends the process.
pub fn watch() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| [SIGTERM, SIGHUP].into_iter().for_each(catch));
    watch_keyboard();
}

/// The same for Ctrl-C alone: a termination signal still ends the process at once.
pub fn watch_keyboard() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| catch(SIGINT));
}

fn catch(signal: i32) {
    // Where a handler cannot be set, the signal keeps its usual effect.
    let _ = flag::register_conditional_shutdown(signal, 128 + signal, REQUESTED.clone())
        .and_then(|_| flag::register(signal, REQUESTED.clone()));
}

/// Whether the user has asked to stop.
#[inline]
pub fn requested() -> bool {
    REQUESTED.load(Ordering::Relaxed)
}

/// Forgets a request that has been served.
pub fn clear() {
    REQUESTED.store(false, Ordering::Relaxed);
}
