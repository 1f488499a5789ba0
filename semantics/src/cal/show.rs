//! Values as a line prints them, for any machine that can say what its values are.
//! Data can be of any depth, so nothing here recurses.

use std::borrow::Cow;
use std::rc::Rc;

use imbl::OrdSet;

use super::number;
use super::questions::{BodyPrinting, StringPrinting};
use super::statics::marked_name;
use super::syntax::{Code, Form, Id, Kind, Level, Name, Operator, Piece, Side};
use crate::kernel::{Choice, Context, Field, Limit};

/// A machine's values, seen from outside.
pub trait Values {
    /// What an expression gives.
    type Value: Copy;
    /// Something with a table of names.
    type Scope: Copy;

    /// The expressions that objects are made of.
    fn code(&self) -> &Code;

    /// What a value is.
    fn look(&self, value: Self::Value) -> Look<Self::Value, Self::Scope>;

    /// The elements of a list, or at least the first `most`.
    fn elements(&self, list: Self::Value, most: usize) -> Vec<Self::Value>;

    /// What a name refers to in a scope, if the scope has a row for it.
    fn named(&self, scope: Self::Scope, name: Name) -> Option<Held<Self::Value, Self::Scope>>;
}

/// What a value is.
#[allow(missing_docs)]
pub enum Look<V, S> {
    /// A value that needs no more than this to be printed.
    Plain(Plain),
    List,
    /// Arithmetic on inert names, as text.
    Formula(String),
    Object {
        scope: S,
        kind: Kind,
        /// The next to be supplied is first.
        parameters: Vec<Name>,
        /// The name that it prints as while it has parameters.
        alias: Option<Name>,
        body: Body<V>,
    },
}

/// A value without parts.
#[derive(Clone, Copy)]
#[allow(missing_docs)]
pub enum Plain {
    Nil,
    Integer(i64),
    Float(f64),
    Character(char),
    Symbol(Name),
}

/// What an object stands for.
pub enum Body<V> {
    /// A bracket, or the bare body of a function.
    Code(Id),
    /// An operator with one operand.
    Section(Side, Operator, V),
}

/// What a name refers to.
#[derive(Clone, Copy)]
pub enum Held<V, S> {
    /// A value.
    Value(V),
    /// An expression, and the scope to evaluate it in.
    Argument(Id, S),
}

/// How the names of an expression are shown.
#[derive(Clone)]
struct View<S> {
    /// The object whose table says what they stand for.
    scope: Option<S>,
    /// Parameters and locals, which stay as they are.
    bound: OrdSet<Name>,
    /// Names that are being replaced already, and so stay too.
    expanding: OrdSet<Name>,
}

type Shared<M> = Rc<View<<M as Values>::Scope>>;

enum Task<'state, M: Values> {
    Text(Cow<'state, str>),
    Value(M::Value, Shared<M>),
    /// The elements of a list after its first.
    Elements(std::vec::IntoIter<M::Value>, Shared<M>),
    Expression(Id, Level, Shared<M>),
}

struct Printer<'state, 'run, 'host, M: Values> {
    state: &'state M,
    /// A trace has none: it takes the default readings, and only the start of the text.
    context: Option<&'run mut Context<'host>>,
    /// Next last.
    tasks: Vec<Task<'state, M>>,
}

/// The text of a value. Without a context, only as much as a trace shows.
pub fn show<M: Values>(
    state: &M,
    value: M::Value,
    context: Option<&mut Context>,
) -> Result<String, Limit> {
    let view = Rc::new(View { scope: None, bound: OrdSet::new(), expanding: OrdSet::new() });
    let mut printer = Printer { state, context, tasks: vec![Task::Value(value, view)] };
    let mut text = String::new();
    while let Some(task) = printer.tasks.pop() {
        match task {
            Task::Text(piece) => text += &piece,
            Task::Value(value, view) => printer.value(value, view),
            Task::Elements(mut values, view) => {
                if let Some(next) = values.next() {
                    text += ", ";
                    printer.then([Task::Value(next, view.clone()), Task::Elements(values, view)]);
                }
            }
            Task::Expression(id, level, view) => printer.expression(id, level, view),
        }
        match &printer.context {
            Some(context) => context.reserve(text.len())?,
            None if text.len() > 4 * Field::WIDTH => break,
            None => {}
        }
    }
    Ok(text)
}

/// The text of some values, if they are at least one character and nothing else.
pub(super) fn string<M: Values>(state: &M, values: &[M::Value]) -> Option<String> {
    let character = |value: &M::Value| match state.look(*value) {
        Look::Plain(Plain::Character(character)) => Some(character),
        _ => None,
    };
    values.iter().map(character).collect::<Option<String>>().filter(|text| !text.is_empty())
}

fn text<'state, M: Values>(text: impl Into<Cow<'state, str>>) -> Task<'state, M> {
    Task::Text(text.into())
}

impl<'state, M: Values> Printer<'state, '_, '_, M> {
    fn then(
        &mut self,
        tasks: impl IntoIterator<Item = Task<'state, M>, IntoIter: DoubleEndedIterator>,
    ) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn ask<C: Choice>(&mut self) -> C {
        self.context.as_mut().map_or(C::ALL[0], |context| context.ask())
    }

    fn value(&mut self, value: M::Value, view: Shared<M>) {
        let written = match self.state.look(value) {
            Look::Plain(Plain::Nil) => "_".to_owned(),
            Look::Plain(Plain::Integer(number)) => number.to_string(),
            Look::Plain(Plain::Float(number)) => number::print(number),
            Look::Plain(Plain::Character(character)) => format!("\"{character}\""),
            Look::Plain(Plain::Symbol(name)) => format!(":{}", self.state.code().spelling(name)),
            Look::Formula(formula) => formula,
            Look::List => {
                let most = if self.context.is_some() { usize::MAX } else { Field::WIDTH };
                return self.list(self.state.elements(value, most), view);
            }
            Look::Object { scope, parameters, alias, body, .. } => {
                return self.object(scope, &parameters, alias, body, view);
            }
        };
        self.then([text(written)]);
    }

    fn list(&mut self, values: Vec<M::Value>, view: Shared<M>) {
        if let Some(string) = string(self.state, &values) {
            return self.characters(&string);
        }
        let mut values = values.into_iter();
        let first = values.next().map_or(text(""), |first| Task::Value(first, view.clone()));
        self.then([text("`("), first, Task::Elements(values, view), text(")")]);
    }

    fn characters(&mut self, string: &str) {
        if !string.is_empty() && self.ask::<StringPrinting>() == StringPrinting::Quoted {
            return self.then([text(format!("\"{string}\""))]);
        }
        let quoted = string.chars().flat_map(|character| [',', ' ', '"', character, '"']);
        self.then([text(format!("`({})", quoted.skip(2).collect::<String>()))]);
    }

    fn object(
        &mut self,
        scope: M::Scope,
        parameters: &[Name],
        alias: Option<Name>,
        body: Body<M::Value>,
        view: Shared<M>,
    ) {
        let (code, bound) = (self.state.code(), parameters.iter().copied().collect());
        let inner = View { scope: Some(scope), bound, expanding: view.expanding.clone() };
        match (alias.filter(|_| !parameters.is_empty()), body) {
            (Some(alias), _) => self.then([text(code.spelling(alias))]),
            (_, Body::Section(side, operator, operand)) => {
                let (sign, operand) = (operator.sign(), Task::Value(operand, view));
                self.then(match side {
                    Side::Left => [text("("), operand, text(format!(" {sign})"))],
                    Side::Right => [text(format!("({sign} ")), operand, text(")")],
                });
            }
            (_, Body::Code(body))
                if matches!(code[body], Form::Bracket(..) | Form::Section(..)) =>
            {
                self.pieces(body, code.pieces(body), inner.into());
            }
            (_, Body::Code(body)) => {
                let body = Task::Expression(self.bare(body), Level::Substitution, inner.into());
                self.then([text("("), body, text(")")]);
            }
        }
        self.then(parameters.iter().map(|name| text(format!(":{} -> ", code.spelling(*name)))));
    }

    /// An expression without the round brackets around it, which come back where they are needed.
    fn bare(&self, mut id: Id) -> Id {
        while let Form::Bracket(Kind::Value, items) = &self.state.code()[id]
            && let [only] = *items.all
        {
            id = only;
        }
        id
    }

    fn expression(&mut self, id: Id, level: Level, view: Shared<M>) {
        let (code, id) = (self.state.code(), self.bare(id));
        if let Some(replacement) = self.replacement(id, level, &view)
            && self.ask::<BodyPrinting>() == BodyPrinting::Substituted
        {
            return self.then(replacement);
        }
        match &code[id] {
            form if form.level() < level => {
                self.then([text("("), Task::Expression(id, form.level(), view), text(")")]);
            }
            Form::Text(content) if content.chars().count() != 1 => self.characters(content),
            _ => self.pieces(id, code.pieces(id), view),
        }
    }

    /// Lines up the pieces of an expression, in which the names that it binds stay.
    fn pieces(&mut self, id: Id, pieces: Vec<Piece<'state>>, mut view: Shared<M>) {
        let code = self.state.code();
        let local = |item: &Id| match code[*item] {
            Form::Substitute { target: it, .. } | Form::Mark(_, it) => {
                Some(marked_name(code, it)?.0)
            }
            Form::Bind(name, _) if *item == id => Some(name),
            _ => None,
        };
        let items = match &code[id] {
            Form::Bracket(_, items) | Form::List(items) => &items.all,
            _ => std::slice::from_ref(&id),
        };
        items
            .iter()
            .filter_map(local)
            .for_each(|name| _ = Rc::make_mut(&mut view).bound.insert(name));
        self.then(pieces.into_iter().map(|piece| match piece {
            Piece::Text(piece) => Task::Text(piece),
            Piece::Part(part, level) => Task::Expression(part, level, view.clone()),
        }));
    }

    /// What is shown in place of a name, or of `$` on a name, if anything is.
    fn replacement(
        &self,
        id: Id,
        level: Level,
        view: &View<M::Scope>,
    ) -> Option<Vec<Task<'state, M>>> {
        let code = self.state.code();
        let (named, runs) = match code[id] {
            Form::Force(operand) => (self.bare(operand), Kind::Lazy),
            _ => (id, Kind::Transient),
        };
        let Form::Name(name) = code[named] else { return None };
        let scope = view.scope.filter(|_| !view.bound.contains(&name))?;
        let inside = |scope, expanding| Rc::new(View { scope, bound: OrdSet::new(), expanding });
        let within = |scope| inside(scope, view.expanding.update(name));
        match self.state.named(scope, name)? {
            Held::Argument(argument, scope) if named == id => Some(vec![Task::Expression(
                argument,
                level,
                inside(Some(scope), view.expanding.clone()),
            )]),
            // Only the left of a dot has this level, and a name there is not evaluated.
            _ if view.expanding.contains(&name) || level == Level::Atom && named == id => None,
            Held::Argument(..) => None,
            Held::Value(value) => match self.state.look(value) {
                Look::Object { scope, kind, parameters, body: Body::Code(body), .. }
                    if kind == runs && parameters.is_empty() =>
                {
                    self.unwrapped(body, level, within(Some(scope)))
                }
                Look::Object { .. } | Look::Plain(Plain::Nil) | Look::Formula(_) => None,
                _ => (named == id).then(|| vec![Task::Value(value, within(None))]),
            },
        }
    }

    /// The body of an object as if its brackets were round.
    fn unwrapped(&self, body: Id, level: Level, view: Shared<M>) -> Option<Vec<Task<'state, M>>> {
        let Form::Bracket(_, items) = &self.state.code()[body] else { return None };
        if let [only] = *items.all {
            return Some(vec![Task::Expression(only, level, view)]);
        }
        let mut inner = Printer { state: self.state, context: None, tasks: Vec::new() };
        inner.pieces(body, Piece::between(Kind::Value.brackets(), items), view);
        Some(inner.tasks.into_iter().rev().collect())
    }
}
