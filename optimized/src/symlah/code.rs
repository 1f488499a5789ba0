//! Programs with their names, literals and labels resolved.

use std::cell::OnceCell;
use std::rc::Rc;

use conform_semantics::kernel::{Context, Span, Stop};
use conform_semantics::symlah::pattern::Pattern;
use conform_semantics::symlah::statics::{Program, Target};
use conform_semantics::symlah::syntax::{self, Argument, Keyword};

use super::names::{Names, Variable, Word};
use super::shortcuts::Shortcut;
use super::value::Value;

pub struct Code {
    pub statements: Box<[Statement]>,
    /// Each variable that the program can make unique, once.
    pub uniques: Box<[Variable]>,
    /// Whether the program has a `last`. If not, its matches need no groups.
    pub reads_groups: bool,
    pub folder: String,
}

pub struct Statement {
    pub shortcut: Shortcut,
    pub span: Span,
    pub keyword: Keyword,
    pub result: Option<Part>,
    pub operands: Box<[Operand]>,
    /// Where a `callif` goes if its condition is true, and if it is false.
    pub targets: [Option<u32>; 2],
    /// The pattern, once it is compiled, if it is a literal.
    pub pattern: OnceCell<Rc<Pattern>>,
    /// The numbers of a `linkif`'s two programs, once they are read, if their names are literals.
    pub callees: [OnceCell<u32>; 2],
}

pub enum Operand {
    Literal(Value),
    Reference(Reference),
}

pub struct Reference {
    pub first: Part,
    pub path: Box<[Part]>,
}

pub struct Part {
    pub word: Word,
    pub selector: Option<Box<Selector>>,
}

pub enum Selector {
    List(Box<[Index]>),
    /// The first, the last and the step.
    Range([Index; 3]),
}

pub enum Index {
    Literal(Value),
    Variable(Word),
}

impl Operand {
    pub fn reference(&self) -> Option<&Reference> {
        if let Self::Reference(reference) = self { Some(reference) } else { None }
    }
}

/// The names of operands that are plain.
pub fn words(operands: &[Operand]) -> impl Iterator<Item = Word> {
    operands.iter().filter_map(Operand::reference).map(|reference| reference.first.word)
}

impl Code {
    pub fn new(program: Program, names: &mut Names, context: &mut Context) -> Result<Self, Stop> {
        let compile = |it| {
            context.reserve(0)?;
            Ok(Statement::new(it, &program, names, context))
        };
        let statements =
            program.statements.iter().map(compile).collect::<Result<Box<[_]>, Stop>>()?;
        let unique = statements.iter().filter(|it| it.keyword == Keyword::Unique);
        let mut uniques: Vec<_> =
            unique.flat_map(|it| words(&it.operands)).map(|it| it.variable).collect();
        uniques.sort_unstable();
        uniques.dedup();
        let reads_groups = statements.iter().any(|it| it.keyword == Keyword::Last);
        Ok(Self { statements, uniques: uniques.into(), reads_groups, folder: program.folder })
    }
}

impl Statement {
    fn new(
        source: &syntax::Statement,
        program: &Program,
        names: &mut Names,
        context: &mut Context,
    ) -> Self {
        let (span, keyword, all) = (source.span, source.keyword, &*source.arguments);
        let (arguments, labels) =
            all.split_at(if keyword == Keyword::CallIf { 1 } else { all.len() });
        let targets = [0, 1].map(|branch| match program.target(labels.get(branch)?, context) {
            Target::Statement(position) => Some(position as u32),
            Target::Unknown | Target::Computed => None,
        });
        let result = source.name.as_ref().map(|name| Part::new(name, names));
        let operand = |argument: &Argument| match argument {
            Argument::Literal(text) => Operand::Literal(Value::new(&**text)),
            Argument::Reference(reference) => Operand::Reference(Reference::new(reference, names)),
        };
        let operands: Box<[_]> = arguments.iter().map(operand).collect();
        let shortcut = Shortcut::new(keyword, result.as_ref(), &operands);
        let (pattern, callees) = Default::default();
        Self { shortcut, span, keyword, result, operands, targets, pattern, callees }
    }
}

impl Reference {
    pub fn new(source: &syntax::Reference, names: &mut Names) -> Self {
        let first = Part::new(&source.first, names);
        Self { first, path: source.path.iter().map(|part| Part::new(part, names)).collect() }
    }

    /// The name that hits are reported by.
    pub fn last(&self) -> Word {
        self.path.last().unwrap_or(&self.first).word
    }
}

impl Part {
    fn new(source: &syntax::Part, names: &mut Names) -> Self {
        let word = names.intern(&source.name);
        let mut index = |index: &syntax::Index| match index {
            syntax::Index::Number(text) => Index::Literal(Value::new(&**text)),
            syntax::Index::Variable(name) => Index::Variable(names.intern(name)),
        };
        let selector = source.selector.as_deref().map(|selector| match selector {
            syntax::Selector::List(items) => Selector::List(items.iter().map(index).collect()),
            syntax::Selector::Range { first, last, step } => {
                let bounds = (index(first), index(last));
                let step = step.as_ref().map_or(Index::Literal(Value::Integer(1)), index);
                Selector::Range([bounds.0, bounds.1, step])
            }
        });
        Self { word, selector: selector.map(Box::new) }
    }
}
