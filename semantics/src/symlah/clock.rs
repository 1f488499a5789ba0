//! The time as `now` spells it.

use chrono::{DateTime, Datelike, Timelike};

use crate::kernel::{Stop, Timestamp};

/// `HH:MM:SS DD/MM/YY` in local time.
pub fn format(moment: Timestamp) -> Result<String, Stop> {
    let local = moment.unix_seconds.saturating_add(moment.utc_offset.into());
    let Some(time) = DateTime::from_timestamp(local, 0) else {
        return Err(Stop::host(format!("the clock, at {local} seconds, is outside the calendar")));
    };
    let (hour, minute, second) = (time.hour(), time.minute(), time.second());
    let (day, month, year) = (time.day(), time.month(), time.year().rem_euclid(100));
    Ok(format!("{hour:02}:{minute:02}:{second:02} {day:02}/{month:02}/{year:02}"))
}
