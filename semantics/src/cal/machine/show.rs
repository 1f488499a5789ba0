//! Values as a line prints them. Data can be of any depth, so nothing here recurses.

use std::borrow::Cow;
use std::rc::Rc;

use imbl::OrdSet;

use super::{Body, Held, State, Value};
use crate::cal::number;
use crate::cal::questions::{BodyPrinting, StringPrinting};
use crate::cal::statics::marked_name;
use crate::cal::syntax::{Form, Id, Kind, Level, Name, Piece, Side};
use crate::kernel::{Choice, Context, Field, Handle, Limit};

/// How the names of an expression are shown.
#[derive(Clone, Default)]
struct View {
    /// The object whose table says what they stand for.
    scope: Option<Handle>,
    /// Parameters and locals, which stay as they are.
    bound: OrdSet<Name>,
    /// Names that are being replaced already, and so stay too.
    expanding: OrdSet<Name>,
}

enum Task<'state> {
    Text(Cow<'state, str>),
    Value(Value, Rc<View>),
    /// The elements of a list after its first.
    Elements(std::vec::IntoIter<Value>, Rc<View>),
    Expression(Id, Level, Rc<View>),
}

struct Printer<'state, 'run, 'host> {
    state: &'state State,
    /// A trace has none: it takes the default readings, and only the start of the text.
    context: Option<&'run mut Context<'host>>,
    /// Next last.
    tasks: Vec<Task<'state>>,
}

/// The text of a value. Without a context, only as much as a trace shows.
pub fn show(state: &State, value: Value, context: Option<&mut Context>) -> Result<String, Limit> {
    let mut printer = Printer { state, context, tasks: vec![Task::Value(value, Rc::default())] };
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

/// The name of a value's type.
pub fn type_name(state: &State, value: Value) -> &'static str {
    match value {
        Value::Nil => "_",
        Value::Integer(_) => "int",
        Value::Float(_) => "float",
        Value::Character(_) => "char",
        Value::Symbol(_) => "symbol",
        Value::Formula(_) => "formula",
        Value::List(_) if string(&elements(state, value, usize::MAX)).is_some() => "string",
        Value::List(_) => "list",
        Value::Object(object) if state.heap[object].order() > 0 => "function",
        Value::Object(object) => match state.heap[object].kind {
            Kind::Value => "value",
            Kind::Transient => "transient",
            Kind::Lazy => "lazy",
        },
    }
}

fn elements(state: &State, list: Value, most: usize) -> Vec<Value> {
    let (mut found, mut waiting) = (Vec::new(), vec![list]);
    while let Some(value) = waiting.pop().filter(|_| found.len() < most) {
        match value.handle().map(|handle| &state.heap[handle].body) {
            Some(Body::Elements(values)) => found.extend(values.iter().take(most)),
            Some(Body::Joined(halves, _)) => waiting.extend([halves[1], halves[0]]),
            _ => found.push(value),
        }
    }
    found
}

/// The text of some characters, if they are at least one and nothing else.
fn string(values: &[Value]) -> Option<String> {
    let character = |value: &Value| if let Value::Character(it) = value { Some(*it) } else { None };
    values.iter().map(character).collect::<Option<String>>().filter(|text| !text.is_empty())
}

fn text<'state>(text: impl Into<Cow<'state, str>>) -> Task<'state> {
    Task::Text(text.into())
}

impl<'state> Printer<'state, '_, '_> {
    fn then(
        &mut self,
        tasks: impl IntoIterator<Item = Task<'state>, IntoIter: DoubleEndedIterator>,
    ) {
        self.tasks.extend(tasks.into_iter().rev());
    }

    fn ask<C: Choice>(&mut self) -> C {
        self.context.as_mut().map_or(C::ALL[0], |context| context.ask())
    }

    fn value(&mut self, value: Value, view: Rc<View>) {
        let written = match (value, value.handle().map(|it| &self.state.heap[it].body)) {
            (Value::Integer(number), _) => number.to_string(),
            (Value::Float(number), _) => number::print(number),
            (Value::Character(character), _) => format!("\"{character}\""),
            (Value::Symbol(name), _) => format!(":{}", self.state.code.spelling(name)),
            (Value::Object(object), _) => return self.object(object, view),
            (Value::List(_), _) => {
                let most = if self.context.is_some() { usize::MAX } else { Field::WIDTH };
                return self.list(elements(self.state, value, most), view);
            }
            (_, Some(Body::Formula(formula, _))) => formula.to_string(),
            (Value::Nil | Value::Formula(_), _) => "_".to_owned(),
        };
        self.then([text(written)]);
    }

    fn list(&mut self, values: Vec<Value>, view: Rc<View>) {
        if let Some(string) = string(&values)
            && self.ask::<StringPrinting>() == StringPrinting::Quoted
        {
            return self.then([text(format!("\"{string}\""))]);
        }
        let mut values = values.into_iter();
        let first = values.next().map_or(text(""), |first| Task::Value(first, view.clone()));
        self.then([text("`("), first, Task::Elements(values, view), text(")")]);
    }

    fn object(&mut self, handle: Handle, view: Rc<View>) {
        let (code, object) = (&self.state.code, &self.state.heap[handle]);
        let bound = object.parameters.iter().copied().collect();
        let inner = View { scope: Some(handle), bound, expanding: view.expanding.clone() };
        match (object.alias.filter(|_| object.order() > 0), &object.body) {
            (Some(alias), _) => self.then([text(code.spelling(alias))]),
            (_, &Body::Section(side, operator, operand)) => {
                let (sign, operand) = (operator.sign(), Task::Value(operand, view));
                self.then(match side {
                    Side::Left => [text("("), operand, text(format!(" {sign})"))],
                    Side::Right => [text(format!("({sign} ")), operand, text(")")],
                });
            }
            (_, &Body::Code(body))
                if matches!(code[body], Form::Bracket(..) | Form::Section(..)) =>
            {
                self.pieces(body, code.pieces(body), inner.into());
            }
            (_, &(Body::Code(body) | Body::Argument(body))) => {
                let body = Task::Expression(self.bare(body), Level::Substitution, inner.into());
                self.then([text("("), body, text(")")]);
            }
            _ => {}
        }
        let arrow = |name: &Name| text(format!(":{} -> ", code.spelling(*name)));
        self.tasks.extend(object.parameters.iter().map(arrow));
    }

    /// An expression without the round brackets around it, which come back where they are needed.
    fn bare(&self, mut id: Id) -> Id {
        while let Form::Bracket(Kind::Value, items) = &self.state.code[id]
            && let [only] = *items.all
        {
            id = only;
        }
        id
    }

    fn expression(&mut self, id: Id, level: Level, view: Rc<View>) {
        let (code, id) = (&self.state.code, self.bare(id));
        if let Some(replacement) = self.replacement(id, level, &view)
            && self.ask::<BodyPrinting>() == BodyPrinting::Substituted
        {
            return self.then(replacement);
        }
        match &code[id] {
            form if form.level() < level => {
                self.then([text("("), Task::Expression(id, form.level(), view), text(")")]);
            }
            Form::Text(content) if content.chars().count() != 1 => {
                self.list(content.chars().map(Value::Character).collect(), view);
            }
            _ => self.pieces(id, code.pieces(id), view),
        }
    }

    /// Lines up the pieces of an expression, in which the names that it binds stay.
    fn pieces(&mut self, id: Id, pieces: Vec<Piece<'state>>, mut view: Rc<View>) {
        let code = &self.state.code;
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
    fn replacement(&self, id: Id, level: Level, view: &View) -> Option<Vec<Task<'state>>> {
        let (code, heap) = (&self.state.code, &self.state.heap);
        let (named, runs) = match code[id] {
            Form::Force(operand) => (self.bare(operand), Kind::Lazy),
            _ => (id, Kind::Transient),
        };
        let Form::Name(name) = code[named] else { return None };
        let scope = view.scope.filter(|_| !view.bound.contains(&name))?;
        let inside = |scope, expanding| Rc::new(View { scope, bound: OrdSet::new(), expanding });
        let within = |scope| inside(scope, view.expanding.update(name));
        match self.state.held(self.state.find(scope, name)?) {
            Held::Argument(argument, scope) if named == id => Some(vec![Task::Expression(
                argument,
                level,
                inside(Some(scope), view.expanding.clone()),
            )]),
            // Only the left of a dot has this level, and a name there is not evaluated.
            _ if view.expanding.contains(&name) || level == Level::Atom && named == id => None,
            Held::Value(Value::Object(it)) => match heap[it].body {
                Body::Code(body) if heap[it].kind == runs && heap[it].order() == 0 => {
                    self.unwrapped(body, level, within(Some(it)))
                }
                _ => None,
            },
            Held::Value(Value::Nil | Value::Formula(_)) | Held::Argument(..) => None,
            Held::Value(value) => (named == id).then(|| vec![Task::Value(value, within(None))]),
        }
    }

    /// The body of an object as if its brackets were round.
    fn unwrapped(&self, body: Id, level: Level, view: Rc<View>) -> Option<Vec<Task<'state>>> {
        let Form::Bracket(_, items) = &self.state.code[body] else { return None };
        if let [only] = *items.all {
            return Some(vec![Task::Expression(only, level, view)]);
        }
        let mut inner = Printer { state: self.state, context: None, tasks: Vec::new() };
        inner.pieces(body, Piece::between(Kind::Value.brackets(), items), view);
        Some(inner.tasks.into_iter().rev().collect())
    }
}
