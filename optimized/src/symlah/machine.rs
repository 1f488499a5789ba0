//! The state of a run, and the loop over its statements.

use std::collections::HashMap;
use std::rc::Rc;

use conform_semantics::kernel::{Context, Limit, Span, Stop};
use conform_semantics::symlah::clock;
use conform_semantics::symlah::effort::Effort;
use conform_semantics::symlah::pattern::{Pattern, Purpose};
use conform_semantics::symlah::statics::Program;
use conform_semantics::symlah::syntax::Keyword;

use super::arithmetic::{Operator, Relation};
use super::calls::{Items, Loop};
use super::code::{Code, Operand, Statement, words};
use super::links::Links;
use super::list::List;
use super::memory::{Mark, Memory};
use super::names::{Names, Word};
use super::places::Place;
use super::storage::Change;
use super::value::Value;

pub struct Machine<'run, 'host> {
    pub context: &'run mut Context<'host>,
    pub names: Names,
    pub memory: Memory,
    pub links: Links,
    pub frame: Frame,
    pub callers: Vec<Frame>,
    /// The programs that have been called, and their numbers by path.
    pub programs: Vec<Rc<Code>>,
    pub paths: HashMap<String, u32>,
    pub patterns: HashMap<(String, Purpose), Rc<Pattern>>,
    /// The names to print at the end.
    pub scope: Vec<Word>,
    /// The text that an error would be blamed on. Shortcuts never fail, so they do not set it.
    pub span: Span,
    effort: Effort,
}

/// One call of one program.
pub struct Frame {
    pub code: Rc<Code>,
    /// The statement to go on with after a call.
    pub next: usize,
    pub comeback: Option<usize>,
    pub groups: List,
    pub cycles: Option<Box<Loop>>,
    pub mark: Mark,
}

impl Frame {
    #[inline]
    pub fn new(code: Rc<Code>, mark: Mark) -> Self {
        Self { code, next: 0, comeback: None, groups: List::Nothing, cycles: None, mark }
    }
}

/// What follows a statement.
pub enum Next {
    Statement,
    /// A jump to the first or the second target of a `callif`.
    Branch(bool),
    Return,
    Exit,
    /// Whatever the current frame, which may be a new one, has next.
    Frame,
}

impl<'run, 'host> Machine<'run, 'host> {
    pub fn new(program: Program, context: &'run mut Context<'host>) -> Result<Self, Stop> {
        let (mut names, mut memory) = (Names::default(), Memory::new());
        let frame = Frame::new(Code::new(program, &mut names, context)?.into(), Memory::START);
        memory.grow(names.variables().len());
        let (links, callers, programs, paths, patterns, scope, span, effort) = Default::default();
        Ok(Self {
            context,
            names,
            memory,
            links,
            frame,
            callers,
            programs,
            paths,
            patterns,
            scope,
            span,
            effort,
        })
    }

    /// Gives each name that has been met a cell.
    pub fn make_cells(&mut self) {
        self.memory.grow(self.names.variables().len());
    }

    /// Counts a jump or a call as a step.
    #[inline]
    pub fn tick(&mut self) -> Result<(), Limit> {
        let context = &mut *self.context;
        match context.limits.steps {
            Some(most) if context.steps >= most => return Err(Limit::Steps(most)),
            _ => context.steps += 1,
        }
        context.reserve(0)
    }

    /// Accounts for going through slots. A few are no more than any statement costs.
    #[inline]
    pub fn handle(&mut self, slots: usize) -> Result<(), Limit> {
        if slots > 8 { self.effort.add(slots, self.context) } else { Ok(()) }
    }

    /// Runs the top program to its end.
    pub fn run(&mut self) -> Result<(), Stop> {
        loop {
            let code = self.frame.code.clone();
            if self.proceed(&code.statements)? && !self.come_back()? {
                return Ok(());
            }
        }
    }

    /// Runs the current frame until it ends, which gives true, or until it may have changed.
    #[inline]
    fn proceed(&mut self, statements: &[Statement]) -> Result<bool, Stop> {
        let mut next = self.frame.next;
        while let Some(statement) = statements.get(next) {
            next += 1;
            let outcome = match self.take_shortcut(&statement.shortcut) {
                Some(outcome) => outcome,
                None => {
                    (self.span, self.frame.next) = (statement.span, next);
                    self.execute(statement)?
                }
            };
            match outcome {
                Next::Statement => {}
                Next::Branch(holds) => {
                    if let Some(target) = statement.targets[usize::from(!holds)] {
                        self.tick()?;
                        self.frame.comeback = Some(std::mem::replace(&mut next, target as usize));
                    }
                }
                Next::Return => next = self.frame.comeback.take().unwrap_or(next),
                Next::Exit => break,
                Next::Frame => return Ok(false),
            }
        }
        Ok(true)
    }

    /// The general path, which serves every statement in every state.
    #[inline(never)]
    fn execute(&mut self, statement: &Statement) -> Result<Next, Stop> {
        use {Keyword::*, Operand::Reference};
        self.context.reserve(0)?;
        let all = &*statement.operands;
        match (statement.keyword, all) {
            (CallIf, [condition]) => return Ok(Next::Branch(self.first(condition)?.is_true())),
            (Return, _) => return Ok(Next::Return),
            (Exit, [condition]) if !self.first(condition)?.is_true() => {}
            (Exit, _) => return Ok(Next::Exit),
            (LinkIf, [condition, ..]) => {
                let holds = self.first(condition)?.is_true();
                return Ok(if self.link(statement, holds)? {
                    Next::Frame
                } else {
                    Next::Statement
                });
            }
            (ForEach, [Reference(variable), list, body]) => {
                let items = Items::Values(self.operand(list)?.values, 0);
                return self.start_loop(variable.first.word, items, body).map(|()| Next::Frame);
            }
            (For, [Reference(head), body]) => {
                let range = head.first.selector.as_deref().ok_or_else(malformed)?;
                let items = Items::Numbers(self.numbers(range)?);
                return self.start_loop(head.first.word, items, body).map(|()| Next::Frame);
            }
            (Output, _) if self.callers.is_empty() => self.scope = words(all).collect(),
            (Output, _) => {}
            (Assign, [Reference(target), sources @ ..]) => self.assign(target, sources)?,
            (Discard, _) => self.discard(all)?,
            (Deref, [holder]) => self.deref(statement.result.as_ref(), holder)?,
            (Persist, _) => words(all).for_each(|word| self.persist(word.variable)),
            (Unique, _) => words(all).try_for_each(|word| self.unique(word.variable))?,
            (Associate, [Reference(parent), children @ ..]) => self.associate(parent, children)?,
            (Dissociate, [Reference(parent), children @ ..]) => {
                self.dissociate(parent, children)?
            }
            _ => self.evaluate(statement).and_then(|change| self.deliver(statement, change))?,
        }
        Ok(Next::Statement)
    }

    /// The result of a statement that has one, as a change to a plain variable.
    fn evaluate(&mut self, statement: &Statement) -> Result<Change, Stop> {
        use {
            Change::{Overwrite, Replace},
            Keyword::*,
        };
        let (keyword, all) = (statement.keyword, &*statement.operands);
        let one = |value| Overwrite(List::One(value));
        if let Some(operator) = Operator::of(keyword) {
            return self.calculate(operator, all).map(Overwrite);
        }
        if let (Some(relation), [left, right]) = (Relation::of(keyword), all) {
            return self.compare(relation, left, right).map(Replace);
        }
        Ok(match (keyword, all) {
            (Count, [counted]) => one(self.count(counted)?),
            (Not, [operand]) => Overwrite(self.not(operand)?),
            (And | Or, _) => Overwrite(self.logic(keyword == And, all)?),
            (SquareRoot, [operand]) => Overwrite(self.square_root(operand)?),
            (Now, []) => one(Value::new(clock::format(self.context.host.now())?)),
            (Whence, []) => one(Value::Integer(self.context.host.now().unix_seconds)),
            (Relations, [Operand::Reference(parent)]) => Replace(self.relations(parent)?),
            (Match, [subject, pattern]) => Replace(self.find(statement, subject, pattern)?),
            (Substitute, [subject, pattern]) => {
                Replace(self.substitute(statement, subject, pattern)?)
            }
            (Split, [subject, pattern]) => Replace(self.split(statement, subject, pattern)?),
            (Last, []) => Replace(self.frame.groups.clone()),
            _ => return Err(malformed()),
        })
    }

    fn deliver(&mut self, statement: &Statement, change: Change) -> Result<(), Stop> {
        let Some(result) = &statement.result else { return Ok(()) };
        let Place { word, slots } = self.part(result)?;
        let change = match (slots, change) {
            (Some(slots), Change::Overwrite(it) | Change::Replace(it)) => Change::Set(slots, it),
            (_, change) => change,
        };
        self.change_flow(word.variable, change)
    }
}

fn malformed() -> Stop {
    Stop::stuck("a statement has arguments that the static rules forbid")
}
