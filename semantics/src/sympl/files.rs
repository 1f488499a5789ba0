//! Finding and checking the file that an import names.

use super::library::Scope;
use super::statics::{self, Program, Unit};
use super::syntax::{self, fold_case};
use crate::kernel::{Context, Stop};

/// The file for `name` in the program's folder: the one spelled exactly so, or else the first that
/// differs only in case. `running` adds files that the host may not list, such as the main one.
pub fn find<'a>(
    name: &str,
    running: impl Iterator<Item = &'a String>,
    context: &mut Context,
) -> Option<String> {
    let wanted = format!("{name}.sympl");
    let folded = fold_case(&wanted);
    let listed = context.host.list_folder("").into_iter().chain(running.cloned());
    listed.filter(|it| fold_case(it) == folded).min_by_key(|it| (*it != wanted, it.clone()))
}

/// Reads and checks a file whose free names belong to `scope`. The inner error says what is wrong
/// with the file, for the importer to raise; the outer one ends the run.
pub fn load(
    path: &str,
    scope: Scope,
    program: &mut Program,
    context: &mut Context,
) -> Result<Result<Unit, String>, Stop> {
    let file = match context.load_source(path)? {
        Ok(file) => file,
        Err(error) => return Ok(Err(format!("cannot read {path}: {error}"))),
    };
    let terms = syntax::read(file, context);
    match terms.and_then(|terms| statics::check(&terms, scope, program, context)) {
        Err(Stop::Rejected(error)) => {
            let place = context.sources().locate(error.span).map(|it| it.to_string());
            Ok(Err(format!("{}: {}", place.as_deref().unwrap_or(path), error.message)))
        }
        checked => checked.map(Ok),
    }
}
