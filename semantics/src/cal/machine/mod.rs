//! The state of a run.

mod describe;
mod object;
mod values;

pub use object::{Body, Entry, Object, Value};
pub use values::type_name;

pub use super::show::show;

use std::cell::RefCell;
use std::collections::HashMap;
use std::rc::Rc;

use super::rules;
use super::statics::Summary;
use super::syntax::{self, Access, Code, Id, Name, Operator, Side};
use crate::kernel::{
    Context, Field, FileId, Handle, Heap, Machine, Session, Sources, Span, Step, Stop, Table,
};

/// The whole state.
pub struct State {
    pub code: Code,
    /// The lines that have not started, next last.
    pub lines: Vec<Id>,
    /// The expression that the last step worked on, and the line that holds it.
    pub at: Id,
    pub line: Id,
    pub control: Control,
    /// `K`, innermost last, each frame with the expression that it came from.
    pub frames: Vec<(Id, Frame)>,
    /// The object whose table is `σ`.
    pub scope: Handle,
    pub program: Handle,
    pub heap: Heap<Object>,
    /// The program's names that this line has substituted for, whose flags are yet to be set.
    pub unsettled: Vec<Name>,
    summaries: RefCell<HashMap<Id, Rc<Summary>>>,
}

/// What the next step works on.
pub enum Control {
    /// The next line.
    Prepare,
    /// `e ▷ K` or `e ▹ K`.
    Evaluate(Id, Use),
    /// `x ▷ K`, for the name of a forced symbol object.
    Read(Name),
    /// `x ▷ K`, for a member with this row.
    Row(Entry, Use),
    /// `v ◁ K`.
    Return(Value),
    /// `error m`.
    Error(String),
}

/// What becomes of a transient object that a name or a member holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Use {
    Run,
    Hold,
}

/// A computation with a hole.
pub enum Frame {
    /// `□, es`: the items of a body from this position on.
    Sequence(Id, usize),
    /// The scope to go back to.
    Leave(Handle),
    /// `` `(vs, □, es) ``.
    Elements(Vec<Value>),
    /// `□ + e`.
    Left(Operator, Id),
    /// `v + □`, or `□ + v` for the operand of a right section.
    Operate(Side, Operator, Value),
    /// `(□ +)`.
    Section(Side, Operator),
    /// `□ e`.
    Call(Id),
    /// `f □`, when arguments go by value.
    Supply(Handle),
    /// `$□`.
    Force,
    /// A parameter that waits for what its argument holds.
    Parameter,
    /// A name that waits for its transient object to run.
    Named,
    /// `□.x`.
    Member(Name, Use),
    /// A member that waits for the definitions of its object, of which this many have started.
    Define { object: Handle, name: Name, usage: Use, started: usize },
    /// `□.x = e`.
    Owner(Name, Substitution),
    /// `$□ = e`.
    Target(Substitution),
    /// `p = □`.
    Store(Place, bool),
    /// `x -> □`.
    Bind,
    /// `x >- □`.
    Free(Name),
    /// A line that waits for the type of its lazy object.
    Type,
}

/// The right side of a substitution, and whether it is `:=`.
#[derive(Clone, Copy)]
pub struct Substitution {
    pub value: Id,
    pub constant: bool,
}

/// Where a substitution stores.
#[derive(Clone, Copy)]
pub enum Place {
    Name(Name, Option<Access>),
    Member(Handle, Name),
    /// `_`, or a member of what is no object.
    Nowhere,
}

/// What a name refers to.
pub type Held = super::show::Held<Value, Handle>;

impl State {
    pub fn new() -> Self {
        let mut heap = Heap::default();
        let program = heap.allocate(Object::default());
        Self {
            code: Code::default(),
            lines: Vec::new(),
            at: Id(0),
            line: Id(0),
            control: Control::Prepare,
            frames: Vec::new(),
            scope: program,
            program,
            heap,
            unsettled: Vec::new(),
            summaries: RefCell::default(),
        }
    }

    /// `e ▷ K`.
    pub fn evaluate(&mut self, expression: Id) {
        self.control = Control::Evaluate(expression, Use::Run);
    }

    /// `e ▷ frame · K`.
    pub fn evaluate_in(&mut self, expression: Id, frame: Frame) {
        self.push(frame);
        self.evaluate(expression);
    }

    /// `e ▹ frame · K`.
    pub fn hold_in(&mut self, expression: Id, frame: Frame) {
        self.push(frame);
        self.control = Control::Evaluate(expression, Use::Hold);
    }

    /// `v ◁ K`.
    pub fn give(&mut self, value: Value) {
        self.control = Control::Return(value);
    }

    /// `error m`.
    pub fn raise(&mut self, message: impl Into<String>) {
        self.control = Control::Error(message.into());
    }

    pub fn push(&mut self, frame: Frame) {
        self.frames.push((self.at, frame));
    }

    /// Makes `scope` the one in force until what comes next has given its value.
    pub fn go_into(&mut self, scope: Handle) {
        self.push(Frame::Leave(self.scope));
        self.scope = scope;
    }

    /// Drops what is left of the line.
    pub fn end_line(&mut self) {
        (self.control, self.frames, self.scope) = (Control::Prepare, Vec::new(), self.program);
        self.unsettled.clear();
    }

    pub fn summary(&self, expression: Id) -> Rc<Summary> {
        let mut summaries = self.summaries.borrow_mut();
        summaries
            .entry(expression)
            .or_insert_with(|| Summary::of(&self.code, expression).into())
            .clone()
    }

    /// The row for a name as `scope` sees it. A private name does not reach into an object.
    pub fn find(&self, scope: Handle, name: Name) -> Option<Entry> {
        let (mut object, mut inherited, mut is_outside) = (&self.heap[scope], false, false);
        loop {
            if let Some(entry) = object.table.get(&name) {
                let id = entry.id.filter(|_| !is_outside || entry.access != Access::Private);
                return Some(Entry { id, inherited: inherited || entry.inherited, ..*entry });
            }
            is_outside |= !matches!(object.body, Body::Scope);
            (object, inherited) = (&self.heap[object.outer?], true);
        }
    }

    pub fn held(&self, entry: Entry) -> Held {
        let Some(id) = entry.id else { return Held::Value(Value::Nil) };
        match self.heap[id].body {
            Body::Plain(value) => Held::Value(value),
            Body::Argument(expression) => Held::Argument(expression, id),
            _ => Held::Value(Value::Object(id)),
        }
    }

    /// A public row for a value. A symbol refers only to objects, so any other value is wrapped.
    pub fn entry_for(&mut self, value: Value) -> Entry {
        let id = match value {
            Value::Nil => None,
            Value::Object(object) => Some(object),
            plain => Some(self.heap.allocate(Object::of(Body::Plain(plain)))),
        };
        Entry { id, ..Entry::default() }
    }

    /// Puts a row into an object's table. `_` never gets one.
    pub fn set(&mut self, object: Handle, name: Name, entry: Entry) {
        if name != Name::NIL {
            self.heap[object].table.insert(name, entry);
        }
    }

    /// A new object like this one, with a table of its own.
    pub fn copy(&mut self, object: Handle) -> Handle {
        self.heap.allocate(self.heap[object].clone())
    }

    fn roots(&self) -> Vec<Handle> {
        let mut roots = vec![self.program, self.scope];
        roots.extend(match &self.control {
            Control::Return(value) => value.handle(),
            Control::Row(entry, _) => entry.id,
            _ => None,
        });
        for (_, frame) in &self.frames {
            match frame {
                Frame::Leave(object)
                | Frame::Supply(object)
                | Frame::Define { object, .. }
                | Frame::Store(Place::Member(object, _), _) => roots.push(*object),
                Frame::Elements(values) => roots.extend(values.iter().filter_map(Value::handle)),
                Frame::Operate(_, _, value) => roots.extend(value.handle()),
                _ => {}
            }
        }
        roots
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        matches!(self.control, Control::Prepare) && self.lines.is_empty()
    }

    fn step(&mut self, context: &mut Context) -> Step {
        if self.heap.wants_collection() {
            self.heap.collect(self.roots(), size_of_val(&*self.frames));
        }
        rules::step(self, context)
    }

    fn position(&self) -> Option<Span> {
        describe::focus(self).map(|expression| self.code.span(expression))
    }

    fn describe(&self, sources: &Sources) -> Vec<Field> {
        describe::fields(self, sources)
    }

    fn tables(&self, _sources: &Sources) -> Vec<Table> {
        vec![describe::symbols(self), describe::objects(self)]
    }
}

impl Session for State {
    fn prompt(&self) -> &'static str {
        ">> "
    }

    fn is_complete(&self, text: &str) -> bool {
        !syntax::ends_inside_comment(text)
    }

    fn enter(&mut self, piece: FileId, context: &mut Context) -> Result<(), Stop> {
        let was_cut_short = !self.frames.is_empty();
        self.end_line();
        self.lines.clear();
        if was_cut_short {
            self.heap.collect(self.roots(), 0);
        }
        self.lines.extend(syntax::parse(piece, &mut self.code, context)?.into_iter().rev());
        Ok(())
    }
}
