//! Tally, a small imperative language, with all of conform's commands.

mod generator;
mod machine;
mod syntax;

use conform::{Entry, Registry};
use conform_semantics::kernel::{Context, Description, FileId, Language, Machine, Stop};

#[global_allocator]
static ALLOCATOR: conform::Metered = conform::Metered;

struct Tally;

impl Language for Tally {
    fn description(&self) -> Description {
        Description {
            id: "tally",
            name: "Tally",
            extensions: &["tally"],
            document: "A sixth language",
        }
    }

    fn load(
        &self,
        main: FileId,
        _input: Option<FileId>,
        context: &mut Context,
    ) -> Result<Box<dyn Machine>, Stop> {
        Ok(Box::new(machine::State::new(syntax::parse(main, &context.text(main))?)))
    }
}

fn main() -> std::process::ExitCode {
    let mut registry = Registry::default();
    let entry = Entry::new(&Tally).with_cases("basics.yaml", include_bytes!("../basics.yaml"));
    registry.add(entry.with_generator(&generator::Programs));
    conform::main(registry)
}
