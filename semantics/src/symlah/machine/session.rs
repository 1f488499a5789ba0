//! A program that grows a piece at a time.

use super::{Control, State};
use crate::kernel::{Context, FileId, Session, Stop};
use crate::symlah::syntax::{Argument, Keyword, Name, Statement};
use crate::symlah::{statics, syntax};

impl State {
    pub fn interactive() -> Self {
        Self { is_interactive: true, ..Self::default() }
    }
}

/// Each piece is added to the end of the program, so a jump can go to an earlier piece.
impl Session for State {
    fn prompt(&self) -> &'static str {
        "symlah> "
    }

    fn is_complete(&self, _text: &str) -> bool {
        true
    }

    fn enter(&mut self, piece: FileId, context: &mut Context) -> Result<(), Stop> {
        let piece = syntax::parse(piece, context)?;
        let earlier = &self.callers.first().unwrap_or(&self.current).program.statements;
        let (next, scope) = (earlier.len(), piece.last().map(shown).unwrap_or_default());
        let program = statics::check([earlier.clone(), piece].concat(), context)?;
        while self.leave().is_some() {}
        // A file may have been edited since the last piece.
        self.programs.clear();
        (self.current.program, self.current.next) = (program.into(), next);
        (self.current.cycles, self.control) = (None, Control::Proceed);
        (self.scope, self.effort) = (scope, Default::default());
        Ok(())
    }
}

/// The value of a piece is the variable that its last statement names or changes.
fn shown(statement: &Statement) -> Vec<Name> {
    use Keyword::*;
    let name = match statement.keyword {
        Assign | Discard | Substitute => {
            statement.arguments.first().and_then(Argument::reference).map(|it| it.last())
        }
        Output | Associate | Dissociate | CallIf | Return | LinkIf | Exit | ForEach | For
        | Persist | Unique => None,
        _ => statement.name.as_ref(),
    };
    name.map(|part| part.name.clone()).into_iter().collect()
}
