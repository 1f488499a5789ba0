//! Imports, which are spliced in before anything else is checked.

use foldhash::HashSet;

use crate::allium::questions::RepeatedImport;
use crate::allium::syntax::{self, Statement, StatementForm};
use crate::kernel::{Context, FileId, Limits, Span, Stop};
use crate::rule;

/// Gives each import among the statements of `file` those of the file that it names.
pub(super) fn splice(
    statements: &mut [Statement],
    file: FileId,
    imported: &mut HashSet<String>,
    context: &mut Context,
) -> Result<(), Stop> {
    let name = context.sources().get(file).map(|it| it.name.clone()).unwrap_or_default();
    imported.insert(name.clone());
    let mut splicer = Splicer { imported, open: vec![name], context };
    statements.iter_mut().try_for_each(|statement| splicer.visit(statement, 1))
}

struct Splicer<'run, 'host> {
    imported: &'run mut HashSet<String>,
    /// The files whose imports are being read, innermost last.
    open: Vec<String>,
    context: &'run mut Context<'host>,
}

impl Splicer<'_, '_> {
    fn visit(&mut self, statement: &mut Statement, depth: usize) -> Result<(), Stop> {
        Limits::check_nesting(depth)?;
        let open = self.open.len();
        if let StatementForm::Import(path, body) = &mut statement.form {
            *body = self.import(path, statement.span)?;
        }
        statement.form.children_mut().into_iter().try_for_each(|it| self.visit(it, depth + 1))?;
        self.open.truncate(open);
        Ok(())
    }
}

rule! {
    /// An import stands for the statements of a file, unless the program has that file already.
    Static IMPORT = "allium/import", section "1.3",
    "import(\"f\");  ≡  the statements of f      with f relative to the importing file"
}
impl Splicer<'_, '_> {
    fn import(&mut self, written: &str, span: Span) -> Result<Vec<Statement>, Stop> {
        let path = beside(self.open.last().map_or("", String::as_str), written);
        let is_new = self.imported.insert(path.clone());
        if !is_new && (self.open.contains(&path) || RepeatedImport::Once == self.context.ask()) {
            return Ok(Vec::new());
        }
        let unread = |error| IMPORT.reject(span, format!("cannot import {path}: {error}"));
        let file = self.context.load_source(&path)?.map_err(unread)?;
        self.context.reserve(0)?;
        self.context.meet(&IMPORT);
        self.open.push(path);
        syntax::parse(&self.context.text(file), file)
    }
}

/// The one spelling of the path that `written` names from the folder of `importer`.
fn beside(importer: &str, written: &str) -> String {
    if written.starts_with('/') {
        return written.to_owned();
    }
    let mut parts: Vec<_> = importer.split('/').collect();
    parts.pop();
    for part in written.split('/') {
        match part {
            "" | "." => {}
            ".." if parts.last().is_some_and(|last| *last != "..") => drop(parts.pop()),
            _ => parts.push(part),
        }
    }
    parts.join("/")
}
