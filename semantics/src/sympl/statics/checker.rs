//! What the static rules share: the names in scope and the place of a form.

use foldhash::HashMap;

use super::expressions::expression;
use super::{
    Body, Expression, Form, Function, Id, Lexical, Name, Place, Program, Slot, Unit, Variable,
};
use crate::kernel::{Context, Rule, Span, Stop};
use crate::sympl::library::Scope;
use crate::sympl::questions::ExtraLoops;
use crate::sympl::syntax::{Keyword, Shape, Term, fold_case};

/// Checks the terms of a file whose free names belong to `scope`, and adds their code to `program`.
pub fn check(
    terms: &[Term],
    scope: Scope,
    program: &mut Program,
    context: &mut Context,
) -> Result<Unit, Stop> {
    let mut checker = Checker {
        program,
        context,
        scope,
        symbols: Vec::new(),
        members: HashMap::default(),
        visible: HashMap::default(),
        declared: Vec::new(),
        functions: Vec::new(),
    };
    let function = checker.function(&[], |checker| checker.all(terms, Position::default()))?;
    checker.symbols.sort_by_key(|(span, _)| span.start);
    Ok(Unit { function, symbols: checker.symbols.into_iter().map(|(_, name)| name).collect() })
}

pub type Checked<T = Form> = Result<T, Stop>;

/// What surrounds a form.
#[derive(Clone, Copy, Default)]
pub struct Position {
    pub depth: usize,
    /// Whether a function, a binding form or a loop does.
    pub is_nested: bool,
    pub to_loop: Way,
    pub to_function: Way,
    /// The exception of the innermost handler in this function.
    pub caught: Option<Slot>,
}

/// The way from a form out to the target of a jump.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Way {
    #[default]
    Absent,
    Open,
    ThroughFinally,
}

impl Position {
    pub fn nested(self) -> Self {
        Self { is_nested: true, ..self }
    }

    pub fn in_loop(self) -> Self {
        Self { to_loop: Way::Open, ..self.nested() }
    }

    pub fn in_function(self) -> Self {
        Self { to_loop: Way::Absent, to_function: Way::Open, caught: None, ..self.nested() }
    }

    pub fn in_finally(self) -> Self {
        let barred = |way| if way == Way::Absent { way } else { Way::ThroughFinally };
        Self { to_loop: barred(self.to_loop), to_function: barred(self.to_function), ..self }
    }
}

/// A variable: the nesting level of its function, and its slot there.
type Binding = (usize, Slot);

/// A function whose end has not been reached.
#[derive(Default)]
struct OpenFunction {
    variables: Vec<Variable>,
    captures: Vec<Lexical>,
    captured: HashMap<Binding, u32>,
}

pub struct Checker<'run, 'host> {
    pub program: &'run mut Program,
    pub context: &'run mut Context<'host>,
    pub scope: Scope,
    pub symbols: Vec<(Span, Box<str>)>,
    members: HashMap<Box<str>, Id<Name>>,
    /// For each folded name, its bindings, innermost last.
    visible: HashMap<String, Vec<Binding>>,
    /// The folded names in scope, in the order of their binding.
    declared: Vec<String>,
    functions: Vec<OpenFunction>,
}

impl Checker<'_, '_> {
    /// Ends the check of a form that meets `rule`.
    pub fn meets<T>(&mut self, rule: &'static Rule, checked: T) -> Checked<T> {
        self.context.meet(rule);
        Ok(checked)
    }

    pub fn one(&mut self, term: &Term, at: Position) -> Checked<Id<Expression>> {
        let checked = expression(self, term, at)?;
        Ok(self.program.expressions.add(checked))
    }

    pub fn all(&mut self, terms: &[Term], at: Position) -> Checked<Body> {
        self.after([], terms, at)
    }

    /// The expressions `first`, followed by those of `terms`.
    pub fn after(
        &mut self,
        first: impl Into<Vec<Expression>>,
        terms: &[Term],
        at: Position,
    ) -> Checked<Body> {
        let mut checked = first.into();
        checked.reserve_exact(terms.len());
        for term in terms {
            checked.push(expression(self, term, at)?);
        }
        Ok(self.program.expressions.add_all(checked))
    }

    pub fn keyword(&mut self, term: &Term) -> Option<Keyword> {
        let Shape::Word(word) = &term.shape else { return None };
        Keyword::of(word).filter(|keyword| {
            !matches!(keyword, Keyword::For | Keyword::Foreach)
                || self.context.ask::<ExtraLoops>() == ExtraLoops::Built
        })
    }

    pub fn member(&mut self, spelling: &str) -> Id<Name> {
        self.members.get(spelling).copied().unwrap_or_else(|| {
            let new = self.program.names.add(Name::new(spelling));
            self.members.insert(spelling.into(), new);
            new
        })
    }

    /// Brings a new variable into scope, until the end of the enclosing [`Self::scoped`].
    pub fn declare(&mut self, name: &str) -> Slot {
        let level = self.functions.len() - 1;
        let variables = &mut self.functions[level].variables;
        let slot = variables.len() as Slot;
        variables.push(Variable { name: name.into(), is_captured: false, is_assigned: false });
        let key = fold_case(name).into_owned();
        self.visible.entry(key.clone()).or_default().push((level, slot));
        self.declared.push(key);
        slot
    }

    pub fn scoped<T>(&mut self, check: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        let outer = self.declared.len();
        let checked = check(self)?;
        for key in self.declared.drain(outer..) {
            self.visible.get_mut(&key).and_then(Vec::pop);
        }
        Ok(checked)
    }

    pub fn function(
        &mut self,
        parameters: &[&str],
        body: impl FnOnce(&mut Self) -> Checked<Body>,
    ) -> Checked<Id<Function>> {
        self.functions.push(OpenFunction::default());
        let body = self.scoped(|checker| {
            parameters.iter().for_each(|name| _ = checker.declare(name));
            body(checker)
        })?;
        let OpenFunction { variables, captures, .. } = self.functions.pop().unwrap_or_default();
        let (scope, arity) = (self.scope, parameters.len());
        Ok(self.program.functions.add(Function { scope, arity, variables, captures, body }))
    }

    /// The place that `name` stands for here.
    pub fn resolve(&mut self, name: &str, is_assigned: bool) -> Checked<Place> {
        let Some(&(level, slot)) = self.visible.get(&*fold_case(name)).and_then(|it| it.last())
        else {
            return Ok(Place::Global(self.program.global(self.scope, name)));
        };
        let is_captured = level + 1 < self.functions.len();
        let variable = &mut self.functions[level].variables[slot as usize];
        variable.is_captured |= is_captured;
        variable.is_assigned |= is_assigned;
        // Each function between the binding and its use holds the variable, which multiplies.
        self.context.reserve(0)?;
        Ok(Place::Lexical(self.capture((level, slot))))
    }

    /// Hands a variable down to the innermost function, from the last one that already has it.
    fn capture(&mut self, binding: Binding) -> Lexical {
        let inner = &mut self.functions[binding.0 + 1..];
        let holder = inner.iter().enumerate().rev().find_map(|(index, function)| {
            Some((index + 1, Lexical::Captured(*function.captured.get(&binding)?)))
        });
        let (lacking, source) = holder.unwrap_or((0, Lexical::Local(binding.1)));
        inner[lacking..].iter_mut().fold(source, |source, function| {
            let index = function.captures.len() as u32;
            function.captures.push(source);
            function.captured.insert(binding, index);
            Lexical::Captured(index)
        })
    }

    /// Records that a variable of the innermost function changes, and gives its place.
    pub fn assigned(&mut self, slot: Slot) -> Place {
        let level = self.functions.len() - 1;
        self.functions[level].variables[slot as usize].is_assigned = true;
        Place::Lexical(Lexical::Local(slot))
    }
}

/// A term that does not have the shape that `rule` asks for.
pub fn expected(rule: &'static Rule, term: &Term, shape: &str) -> Stop {
    rule.reject(term.span, format!("expected {shape}"))
}
