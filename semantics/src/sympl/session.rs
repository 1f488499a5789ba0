//! A run that takes its forms a few at a time.

use super::library::{self, Scope};
use super::machine::{Control, NIL, State, Value};
use super::statics::Form;
use super::syntax;
use crate::kernel::{Context, Field, FileId, Machine, Session, Sources, Span, Step, Stop, Table};

/// A machine whose pieces all share one file scope.
pub struct Interactive {
    state: State,
    scope: Scope,
}

impl Default for Interactive {
    fn default() -> Self {
        let mut state = State::default();
        Self { scope: state.program.add_scope(), state }
    }
}

impl Interactive {
    /// The value of a piece as Console.Write prints it, or the name of the function that it defined.
    fn echo(&self, value: Value, context: &mut Context) -> Result<String, Stop> {
        let program = &self.state.program;
        let piece = self.state.activation.function.map(|it| program.functions[it].body);
        let last = piece.and_then(|mut forms| forms.next_back());
        if let Some(Form::Defun(global, _)) = last.map(|last| program.expressions[last].form) {
            return Ok(program.globals[global].name.to_string());
        }
        match library::show(&self.state.store, value, context) {
            Ok(text) => Ok(String::from_utf16_lossy(&text)),
            Err(library::Fault::Raise(_, message)) => Ok(message),
            Err(library::Fault::Stop(stop)) => Err(stop),
        }
    }
}

impl Machine for Interactive {
    fn is_final(&self) -> bool {
        self.state.is_final()
    }

    fn step(&mut self, context: &mut Context) -> Step {
        let rule = self.state.step(context)?;
        if let Control::Return(value) = self.state.control
            && self.state.is_final()
            && value != NIL
        {
            let text = self.echo(value, context)?;
            context.print(&(text + "\n"))?;
        }
        Ok(rule)
    }

    fn position(&self) -> Option<Span> {
        self.state.position()
    }

    fn describe(&self, sources: &Sources) -> Vec<Field> {
        self.state.describe(sources)
    }

    fn tables(&self, sources: &Sources) -> Vec<Table> {
        self.state.tables(sources)
    }
}

impl Session for Interactive {
    fn prompt(&self) -> &'static str {
        "sympl> "
    }

    fn is_complete(&self, text: &str) -> bool {
        !syntax::has_open_list(text)
    }

    fn enter(&mut self, piece: FileId, context: &mut Context) -> Result<(), Stop> {
        self.state.start(piece, self.scope, context)?;
        // An import that was cut short may be tried again.
        self.state.files.retain(|_, file| !file.is_running);
        Ok(())
    }
}
