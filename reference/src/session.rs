//! Runs that take their program a piece at a time.

use conform_semantics::kernel::{Context, Language, Session, Stop, Timestamp};

use crate::host::{Clock, MemoryFiles, MemoryStore, SharedOutput, StandardHost};
use crate::run::{conclude, without_panic};
use crate::{Captured, Observer, Settings, drive};

/// Enters one piece, which errors call `name`, and runs it to its end.
pub fn enter(
    session: &mut dyn Session,
    name: &str,
    text: &str,
    context: &mut Context,
    observer: &mut impl Observer,
) -> Result<(), Stop> {
    without_panic(|| {
        session.enter(context.add_source(name, text)?, context)?;
        drive(session, context, observer)
    })
}

/// Enters pieces into a new session, and captures what the last one does. The error of an earlier
/// piece ends only that piece; a limit ends them all.
pub fn play_session(language: &dyn Language, pieces: &[String], settings: &Settings) -> Captured {
    let output = SharedOutput::default();
    let host = &mut StandardHost {
        output: &mut &output,
        files: &MemoryFiles::default(),
        clock: Clock::Fixed(Timestamp::default()),
        store: &mut MemoryStore::default(),
    };
    let mut context = Context::new(host, settings.limits, settings.readings.clone());
    let mut ended = Err(Stop::host("the language has no sessions"));
    if let Some(mut session) = language.session() {
        for piece in pieces {
            output.take();
            ended = enter(session.as_mut(), "<prompt>", piece, &mut context, &mut ());
            if ended.as_ref().is_err_and(|stop| stop.diagnostic().is_none()) {
                break;
            }
        }
    }
    Captured { outcome: conclude(ended, context), stdout: output.take() }
}
