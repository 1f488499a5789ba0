//! What a language gives the tools.

use super::{Context, Diagram, Field, FileId, Sources, Span, Step, Stop, Table};

/// The names of a language.
#[derive(Clone, Copy, Debug)]
pub struct Description {
    /// The name in `--lang`, case files, and the ids of rules and questions.
    pub id: &'static str,
    /// The name in prose.
    pub name: &'static str,
    /// File extensions without the dot, the usual one first. `""` stands for none.
    pub extensions: &'static [&'static str],
    /// The title of the document that the sections of rules and questions refer to.
    pub document: &'static str,
}

/// A semantics. Its rules and questions are those whose ids start with its own.
pub trait Language: Sync {
    /// The names of the language.
    fn description(&self) -> Description;

    /// Parses and checks a program and its input, and gives the machine's first state.
    /// Nothing of the program runs yet.
    fn load(
        &self,
        main: FileId,
        input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop>;

    /// An empty interactive session, if programs can be entered a piece at a time.
    fn session(&self) -> Option<Box<dyn Session>> {
        None
    }

    /// What a line of a document says, if it shows a session at the language's prompt.
    fn prompt_line(&self, _line: &str) -> Option<PromptLine> {
        None
    }
}

/// A line of a document that shows something entered into a [`Session`].
///
/// Lines that share no word must be unable to affect each other: the document checker replays
/// only the earlier lines that shared words link to a claim.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PromptLine {
    /// What is entered.
    pub code: String,
    /// The result that is shown beside it, if one is.
    pub result: Option<PromptResult>,
}

/// A result that a document shows beside a prompt line.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct PromptResult {
    /// What to enter in place of the line's code in order to see the result.
    pub code: String,
    /// The line that must then be printed, unless the document leaves it open.
    pub printed: Option<String>,
}

/// The state of a running program: plain data with an explicit continuation.
pub trait Machine {
    /// Whether the program has run to its end.
    fn is_final(&self) -> bool;

    /// Fires exactly one rule. It does not recurse on the Rust stack, and its cost does not grow
    /// with the depth of the continuation.
    fn step(&mut self, context: &mut Context) -> Step;

    /// The source text that the next step works on.
    fn position(&self) -> Option<Span>;

    /// The state for a reader of traces: a few short fields, however large the state is.
    fn describe(&self, sources: &Sources) -> Vec<Field>;

    /// The larger parts of the state, such as variables and the heap, shown on request.
    fn tables(&self, _sources: &Sources) -> Vec<Table> {
        Vec::new()
    }

    /// The program as pictures, for a language whose programs are graphs.
    fn diagrams(&self) -> Vec<Diagram> {
        Vec::new()
    }
}

/// A machine that takes its program a piece at a time and keeps what the pieces define.
pub trait Session: Machine {
    /// What to show when waiting for a piece.
    fn prompt(&self) -> &'static str;

    /// Whether `text` is a whole piece. If not, the next line continues it.
    fn is_complete(&self, text: &str) -> bool;

    /// Makes `piece` the thing to run next, dropping whatever an error or an interruption left
    /// unfinished. Stepping to a final state then runs it and prints its value, if it has one.
    /// A rejected piece changes nothing. One context serves the whole session.
    fn enter(&mut self, piece: FileId, context: &mut Context) -> Result<(), Stop>;
}

/// Another implementation of a language, which runs whole programs under the default readings.
pub trait Engine: Sync {
    /// Runs a program to its end, within the context's limits.
    fn run(&self, main: FileId, input: Option<FileId>, context: &mut Context) -> Result<(), Stop>;
}
