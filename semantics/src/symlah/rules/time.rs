//! `now` and `whence`.

use super::{Outlet, results};
use crate::kernel::Step;
use crate::rule;
use crate::symlah::clock;
use crate::symlah::machine::Run;

rule! {
    /// `now` gives the local time and date.
    Transition NOW = "symlah/now", section "Date and time",
    "r<now>  ⟶  r ⇐ \"HH:MM:SS DD/MM/YY\""
}
pub(super) fn now(run: &mut Run, result: Outlet) -> Step {
    let time = clock::format(run.context.host.now())?;
    results::overwrite(run, result, vec![time.into()])?;
    NOW.fired()
}

rule! {
    /// `whence` gives the whole seconds since the start of 1970 in UTC.
    Transition WHENCE = "symlah/whence", section "Date and time",
    "r<whence>  ⟶  r ⇐ seconds"
}
pub(super) fn whence(run: &mut Run, result: Outlet) -> Step {
    let seconds = run.context.host.now().unix_seconds;
    results::overwrite(run, result, vec![seconds.to_string().into()])?;
    WHENCE.fired()
}
