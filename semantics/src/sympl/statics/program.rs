//! Checked code, with every name resolved. It grows with each file that a run imports.

use foldhash::HashMap;

use super::{Arena, Id, Run};
use crate::kernel::Span;
use crate::sympl::library::{self, Scalar, Scope};
use crate::sympl::syntax::fold_case;

/// All the code of a run, and the names in its files and namespaces.
#[derive(Debug)]
pub struct Program {
    /// Every expression.
    pub expressions: Arena<Expression>,
    /// Every function, and the top level of every file.
    pub functions: Arena<Function>,
    /// Every string, symbol and quoted list.
    pub constants: Arena<Constant>,
    /// Every `for`.
    pub for_loops: Arena<For>,
    /// Every `foreach`.
    pub foreach_loops: Arena<Foreach>,
    /// Every `catch`.
    pub handlers: Arena<Handler>,
    /// Every `import`.
    pub imports: Arena<Import>,
    /// The names of members.
    pub names: Arena<Name>,
    /// The variables of every scope.
    pub globals: Arena<Global>,
    scopes: Vec<HashMap<Box<str>, Id<Global>>>,
}

/// One checked file, or one piece of a session.
#[derive(Debug)]
pub struct Unit {
    /// Its forms, as a function without parameters.
    pub function: Id<Function>,
    /// Its symbols in source order. Intern them before it runs: the first spelling is the one kept.
    pub symbols: Vec<Box<str>>,
}

/// A form and its text.
#[derive(Clone, Copy, Debug)]
pub struct Expression {
    /// Its text.
    pub span: Span,
    /// What it does.
    pub form: Form,
}

/// Expressions that run in order. The value is that of the last, or nil if there is none.
pub type Body = Run<Expression>;

/// The number of a variable in its [`Function`].
pub type Slot = u32;

/// The kinds of expression.
#[derive(Clone, Copy, Debug)]
pub enum Form {
    /// nil, a boolean or a number.
    Literal(Scalar),
    /// A string, a symbol or a quoted list.
    Constant(Id<Constant>),
    /// `x`.
    Variable(Place),
    /// `(set x e)`.
    Assign(Place, Id<Expression>),
    /// One binding of a `let*` or a `for`: a new variable takes the slot.
    Bind(Slot, Id<Expression>),
    /// `(let* …)`: its bindings, then its body. A `for` with bindings stands inside one.
    Let(Body),
    /// `(block e…)`.
    Block(Body),
    /// `(lambda …)`.
    Lambda(Id<Function>),
    /// `(defun f …)`.
    Defun(Id<Global>, Id<Function>),
    /// `(if test then [else])`.
    If(Id<Expression>, Id<Expression>, Option<Id<Expression>>),
    /// `(and a b)`.
    And(Id<Expression>, Id<Expression>),
    /// `(or a b)`.
    Or(Id<Expression>, Id<Expression>),
    /// A form that first evaluates all its operands, from left to right.
    Strict(Operation, Run<Expression>),
    /// `(loop e…)`.
    Loop(Body),
    /// `(for …)`, once its variables are bound.
    For(Id<For>),
    /// `(foreach …)`.
    Foreach(Id<Foreach>),
    /// `(try e (catch …)…)`.
    Try(Id<Expression>, Run<Handler>),
    /// `(try e (finally …))`. A `try` with both kinds of clause is a `Try` inside this.
    Finally(Id<Expression>, Body),
    /// `(import …)`.
    Import(Id<Import>),
}

/// What a strict form does with its operands.
#[derive(Clone, Copy, Debug)]
pub enum Operation {
    /// `(f argument…)`.
    Call,
    /// `(object.name argument…)` and `object.(name argument…)`.
    Invoke(Id<Name>),
    /// `object.name`, `(first object)` and `(rest object)`.
    Get(Id<Name>),
    /// `(set object.name value)`.
    Set(Id<Name>),
    /// `(elt object index…)`.
    Index,
    /// `(set (elt object index…) value)`.
    SetIndex,
    /// `(new type argument…)`.
    New,
    /// `(cons first rest)`.
    Cons,
    /// `(list item…)`.
    List,
    /// `(not a)`.
    Not,
    /// `(eq a b)`.
    Eq,
    /// `(= a b)`.
    Equal,
    /// `(!= a b)`.
    NotEqual,
    /// `(< a b)`.
    Less,
    /// `(> a b)`.
    Greater,
    /// `(+ a b)` and its like.
    Arithmetic(Operator),
    /// `(break value)`, with nil supplied if the source has no value.
    Break,
    /// `(continue)`.
    Continue,
    /// `(return value)`, with nil supplied if the source has no value.
    Return,
    /// `(throw exception)`, with [`Handler::caught`] supplied if the source has no exception.
    Throw,
}

/// The operators of arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    /// `+`.
    Add,
    /// `-`.
    Subtract,
    /// `*`.
    Multiply,
    /// `/`.
    Divide,
}

/// Where a name is found.
#[derive(Clone, Copy, Debug)]
pub enum Place {
    /// In a parameter or binding.
    Lexical(Lexical),
    /// In the scope of the file.
    Global(Id<Global>),
}

/// A parameter or binding, seen from one function.
#[derive(Clone, Copy, Debug)]
pub enum Lexical {
    /// One of its own.
    Local(Slot),
    /// The one at this position in its [`Function::captures`].
    Captured(u32),
}

/// The code of a function.
#[derive(Debug)]
pub struct Function {
    /// The file that it stands in.
    pub scope: Scope,
    /// The number of its parameters, which take the first slots.
    pub arity: usize,
    /// Its parameters and bindings, each with a slot of its own.
    pub variables: Vec<Variable>,
    /// The variables that it closes over, as the enclosing function sees them.
    pub captures: Vec<Lexical>,
    /// Its forms.
    pub body: Body,
}

/// A parameter or binding.
#[derive(Debug)]
pub struct Variable {
    /// Its spelling where it is bound. [`Handler::caught`] has none.
    pub name: Box<str>,
    /// Whether an inner function uses it.
    pub is_captured: bool,
    /// Whether a `set` or a step of a `for` changes it.
    pub is_assigned: bool,
}

/// A variable of a file or a namespace.
#[derive(Debug)]
pub struct Global {
    /// Its first spelling.
    pub name: Box<str>,
    /// The type or namespace that the host puts there. Any other global starts unbound.
    pub initial: Option<Scalar>,
}

/// The name of a member or of something to import.
#[derive(Clone, Debug)]
pub struct Name {
    /// As written.
    pub spelling: Box<str>,
    /// With its case folded.
    pub key: Box<str>,
}

/// The instructions that build a constant on a stack, in order.
#[derive(Debug)]
pub struct Constant(pub Vec<Datum>);

/// One instruction of a [`Constant`].
#[derive(Debug)]
pub enum Datum {
    /// Pushes this.
    Scalar(Scalar),
    /// Pushes the one string that all literals with this content share.
    String(Box<str>),
    /// Pushes the symbol with this name.
    Symbol(Box<str>),
    /// Replaces this many values by the list of them.
    List(usize),
}

/// `(for (bindings) (test result) body…)`.
#[derive(Clone, Copy, Debug)]
pub struct For {
    /// The bindings, each a [`Form::Bind`] that has run before the loop starts.
    pub bindings: Run<Expression>,
    /// Whether to go on.
    pub test: Id<Expression>,
    /// The value of the loop, which may be empty.
    pub result: Body,
    /// The forms of one round.
    pub body: Body,
    /// The assignments that follow each round.
    pub steps: Body,
}

/// `(foreach (variable sequence result) body…)`.
#[derive(Clone, Copy, Debug)]
pub struct Foreach {
    /// Bound anew to each element.
    pub variable: Slot,
    /// What to walk.
    pub sequence: Id<Expression>,
    /// The value of the loop, which may be empty.
    pub result: Body,
    /// The forms of one round.
    pub body: Body,
}

/// `(catch (variable class) body…)`.
#[derive(Clone, Copy, Debug)]
pub struct Handler {
    /// The type to catch.
    pub class: Id<Expression>,
    /// Bound to the exception.
    pub variable: Slot,
    /// Bound to the exception too, out of the reach of `set`, for a bare `(throw)`.
    pub caught: Slot,
    /// The forms.
    pub body: Body,
}

/// `(import root.path… members names)`.
#[derive(Debug)]
pub struct Import {
    /// A host global or a file.
    pub root: Id<Name>,
    /// The members that lead from there to the source.
    pub path: Run<Name>,
    /// Each variable to set, with the member of the source to copy, or none for the source itself.
    pub bindings: Vec<(Id<Global>, Option<Id<Name>>)>,
}

impl Name {
    /// The name with this spelling.
    pub fn new(spelling: &str) -> Self {
        Self { spelling: spelling.into(), key: fold_case(spelling).into() }
    }
}

impl Program {
    /// The scope of the host's globals.
    pub const HOST: Scope = Scope(0);

    /// A new scope with no names.
    pub fn add_scope(&mut self) -> Scope {
        self.scopes.push(HashMap::default());
        Scope(self.scopes.len() as u32 - 1)
    }

    /// The variable of `scope` with this folded name, if anything has mentioned it.
    pub fn find_global(&self, scope: Scope, key: &str) -> Option<Id<Global>> {
        self.scopes[scope.0 as usize].get(key).copied()
    }

    /// The variable of `scope` with this name, which is added if it is new.
    pub fn global(&mut self, scope: Scope, name: &str) -> Id<Global> {
        let key = fold_case(name);
        self.find_global(scope, &key).unwrap_or_else(|| {
            let new = self.globals.add(Global { name: name.into(), initial: None });
            self.scopes[scope.0 as usize].insert(key.into(), new);
            new
        })
    }

    /// The variables of a scope, in no order.
    pub fn globals_of(&self, scope: Scope) -> impl Iterator<Item = Id<Global>> {
        self.scopes[scope.0 as usize].values().copied()
    }

    /// The namespace with this dotted name, which is added if it is new.
    fn namespace(&mut self, path: &str) -> Scope {
        path.split('.').fold(Self::HOST, |outer, name| {
            let global = self.global(outer, name);
            if let Some(Scalar::Scope(inner)) = self.globals[global].initial {
                return inner;
            }
            let inner = self.add_scope();
            self.globals[global].initial = Some(Scalar::Scope(inner));
            inner
        })
    }
}

impl Default for Program {
    /// No code, and the namespaces of the library.
    fn default() -> Self {
        let mut program = Self {
            expressions: Arena::default(),
            functions: Arena::default(),
            constants: Arena::default(),
            for_loops: Arena::default(),
            foreach_loops: Arena::default(),
            handlers: Arena::default(),
            imports: Arena::default(),
            names: Arena::default(),
            globals: Arena::default(),
            scopes: vec![HashMap::default()],
        };
        for path in library::EMPTY_NAMESPACES {
            program.namespace(path);
        }
        for class in library::Class::ALL.iter().filter(|class| class.is_visible()) {
            let namespace = program.namespace(class.namespace());
            let global = program.global(namespace, class.name());
            program.globals[global].initial = Some(Scalar::TypeName((*class).into()));
        }
        program
    }
}
