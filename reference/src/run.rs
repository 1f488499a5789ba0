//! The step loop.

use std::panic::{AssertUnwindSafe, catch_unwind};

use conform_semantics::kernel::{
    Context, Engine, FileId, Host, Language, Limit, Limits, Machine, Question, Readings, Rule,
    Sources, Status, Stop,
};

/// A main program and its input.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Program {
    /// The file's name, without a folder.
    pub name: String,
    /// The source text.
    pub text: String,
    /// The input, if there is one.
    pub input: Option<String>,
}

impl Program {
    /// A program without input, named `main` with the language's usual extension.
    pub fn main(language: &dyn Language, text: impl Into<String>) -> Self {
        let name = match language.description().extensions.first() {
            None | Some(&"") => "main".to_owned(),
            Some(extension) => format!("main.{extension}"),
        };
        Self { name, text: text.into(), input: None }
    }

    /// Adds the program and its input to a run's sources.
    pub fn register(&self, context: &mut Context) -> Result<(FileId, Option<FileId>), Limit> {
        let main = context.add_source(&self.name, &self.text)?;
        let input = self.input.as_ref().map(|input| context.add_source("<input>", input));
        Ok((main, input.transpose()?))
    }
}

/// How to run a program.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// The bounds of the run.
    pub limits: Limits,
    /// The readings to take instead of the defaults.
    pub readings: Readings,
}

/// How a run ended, and what it depended on. Its output went to the host.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcome {
    /// Why the run stopped early, if it did.
    pub stop: Option<Stop>,
    /// The steps taken.
    pub steps: u64,
    /// The questions asked, in order.
    pub asked: Vec<&'static Question>,
    /// The static rules that the program met.
    pub met: Vec<&'static Rule>,
    /// The texts that the spans of `stop` refer to.
    pub sources: Sources,
}

impl Outcome {
    /// The program's status. There is none when the run ended for a cause outside the program.
    pub fn status(&self) -> Option<Status> {
        self.stop.as_ref().map_or(Some(Status::Ok), Stop::status)
    }
}

/// Watches a run. Either method may end it by giving a [`Stop`].
pub trait Observer {
    /// Sees the state that the next step starts from.
    #[inline]
    fn before(&mut self, _machine: &dyn Machine, _context: &Context) -> Result<(), Stop> {
        Ok(())
    }

    /// Sees the rule that fired, which may be one that raised an error.
    #[inline]
    fn after(&mut self, _rule: &'static Rule, _context: &Context) -> Result<(), Stop> {
        Ok(())
    }
}

impl Observer for () {}

/// Steps a machine until it is final or must stop.
pub fn drive(
    machine: &mut dyn Machine,
    context: &mut Context,
    observer: &mut impl Observer,
) -> Result<(), Stop> {
    let most_steps = context.limits.steps.unwrap_or(u64::MAX);
    while !machine.is_final() {
        if context.steps >= most_steps {
            return Err(Limit::Steps(most_steps).into());
        }
        observer.before(machine, context)?;
        context.steps += 1;
        match machine.step(context) {
            Ok(rule) => observer.after(rule, context)?,
            Err(stop) => {
                if let Some(error) = stop.diagnostic() {
                    observer.after(error.rule, context)?;
                }
                return Err(stop);
            }
        }
        context.reserve(0)?;
    }
    Ok(())
}

/// Runs a program by its language's rules.
///
/// Deep syntax needs a thread with [`Limits::STACK`] bytes of stack.
pub fn run(
    language: &dyn Language,
    program: &Program,
    host: &mut dyn Host,
    settings: &Settings,
    observer: &mut impl Observer,
) -> Outcome {
    within_context(program, host, settings, |main, input, context| {
        drive(language.load(main, input, context)?.as_mut(), context, observer)
    })
}

/// Runs a program on any engine.
pub fn run_engine(
    engine: &dyn Engine,
    program: &Program,
    host: &mut dyn Host,
    settings: &Settings,
) -> Outcome {
    within_context(program, host, settings, |main, input, context| engine.run(main, input, context))
}

/// A language's rules as an [`Engine`].
#[derive(Clone, Copy)]
pub struct Reference<'language>(pub &'language dyn Language);

impl Engine for Reference<'_> {
    fn run(&self, main: FileId, input: Option<FileId>, context: &mut Context) -> Result<(), Stop> {
        drive(self.0.load(main, input, context)?.as_mut(), context, &mut ())
    }
}

fn within_context(
    program: &Program,
    host: &mut dyn Host,
    settings: &Settings,
    work: impl FnOnce(FileId, Option<FileId>, &mut Context) -> Result<(), Stop>,
) -> Outcome {
    let mut context = Context::new(host, settings.limits, settings.readings.clone());
    let ended = without_panic(|| {
        let (main, input) = program.register(&mut context)?;
        work(main, input, &mut context)
    });
    conclude(ended, context)
}

/// One faulty rule must not take a whole suite run, session or server down with it.
pub(crate) fn without_panic(work: impl FnOnce() -> Result<(), Stop>) -> Result<(), Stop> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|panic| {
        let text = panic.downcast_ref::<String>().map(String::as_str);
        let text = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Err(Stop::stuck(format!("panic: {text}")))
    })
}

pub(crate) fn conclude(ended: Result<(), Stop>, context: Context) -> Outcome {
    Outcome {
        stop: ended.err(),
        steps: context.steps,
        asked: context.asked().to_vec(),
        met: context.met().collect(),
        sources: context.into_sources(),
    }
}
