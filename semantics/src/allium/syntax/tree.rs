//! The syntax tree. A tree that was not parsed may use `Span::default()` throughout.

use crate::kernel::Span;

/// A word that is declared or selected.
#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    /// The word.
    pub text: String,
    /// Where it stands.
    pub span: Span,
}

/// A use of a name, such as `x`, `Int` or `shop::till::total`.
#[derive(Clone, Debug, PartialEq)]
pub struct Path {
    /// The namespaces that lead to it, outermost first.
    pub namespaces: Vec<Name>,
    /// The name itself.
    pub name: Name,
}

impl Path {
    /// Where the whole path stands.
    pub fn span(&self) -> Span {
        self.namespaces.first().unwrap_or(&self.name).span.to(self.name.span)
    }
}

/// A literal. A minus directly before a number is part of it.
#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    /// `12`.
    Integer(i64),
    /// `1.5`, which is finite.
    Decimal(f64),
    /// `"a"` or `"text"`, in ASCII.
    Text(String),
    /// `true` or `false`.
    Boolean(bool),
    /// `null`.
    Null,
}

/// An operator between two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[allow(missing_docs)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
    Remainder,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
    And,
    Or,
}

impl Operator {
    /// Every operator.
    pub const ALL: [Self; 13] = [
        Self::Add,
        Self::Subtract,
        Self::Multiply,
        Self::Divide,
        Self::Remainder,
        Self::Less,
        Self::LessOrEqual,
        Self::Greater,
        Self::GreaterOrEqual,
        Self::Equal,
        Self::NotEqual,
        Self::And,
        Self::Or,
    ];

    /// The operator as it is written.
    pub fn symbol(self) -> &'static str {
        ["+", "-", "*", "/", "%", "<", "<=", ">", ">=", "==", "!=", "&&", "||"][self as usize]
    }

    /// How tightly it binds, from 1 for `||` to 6 for `*`.
    pub fn precedence(self) -> u8 {
        match self {
            Self::Or => 1,
            Self::And => 2,
            Self::Equal | Self::NotEqual => 3,
            Self::Less | Self::LessOrEqual | Self::Greater | Self::GreaterOrEqual => 4,
            Self::Add | Self::Subtract => 5,
            Self::Multiply | Self::Divide | Self::Remainder => 6,
        }
    }

    /// Whether it is one of `+ - * / %`.
    pub fn is_arithmetic(self) -> bool {
        self.precedence() >= 5
    }
}

/// What an expression without a type of its own is made of. Of two operands, the later variant
/// stands for both.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Untyped {
    /// Integer literals.
    Integer,
    /// Numbers, at least one with a point.
    Decimal,
    /// Texts of one character.
    Character,
    /// Texts of another length.
    Text,
    /// Truth values.
    Boolean,
    /// `null`.
    Null,
    /// A list in parentheses.
    List,
}

/// An expression.
#[derive(Clone, Debug, PartialEq)]
pub struct Expression {
    /// What it is.
    pub form: Form,
    /// Where it stands.
    pub span: Span,
    height: usize,
    untyped: Option<Untyped>,
}

/// The forms of expressions.
#[derive(Clone, Debug, PartialEq)]
pub enum Form {
    /// A literal.
    Literal(Literal),
    /// A variable, or the source type in a `tycon`.
    Name(Path),
    /// `(a, b)`. With one item it is a grouping, unless the context wants a list of one.
    List(Vec<Expression>),
    /// `a.name`, which includes `a.size`.
    Field(Box<Expression>, Name),
    /// `a[i]`.
    Index(Box<Expression>, Box<Expression>),
    /// `-a`.
    Negate(Box<Expression>),
    /// `!a`.
    Not(Box<Expression>),
    /// `a + b`.
    Binary(Operator, Box<Expression>, Box<Expression>),
    /// `test ? a : b`.
    Conditional(Box<[Expression; 3]>),
    /// `a = b`, or `a += b` if there is an operator.
    Assign(Option<Operator>, Box<Expression>, Box<Expression>),
    /// `r => b`.
    Write(Box<Expression>, Box<Expression>),
    /// `++a`, `a++`, `--a` or `a--`.
    Increment {
        /// `Add` or `Subtract`.
        operator: Operator,
        /// Whether the operator follows its operand.
        is_postfix: bool,
        /// The operand.
        target: Box<Expression>,
    },
}

impl Expression {
    /// An expression of this form. After a change to `form`, build the expression anew.
    pub fn new(form: Form, span: Span) -> Self {
        let height = form.children().iter().map(|child| child.height).max().unwrap_or(0) + 1;
        Self { untyped: form.untyped(), form, span, height }
    }

    /// The levels of the tree.
    pub fn height(&self) -> usize {
        self.height
    }

    /// What the expression is made of, if it takes its type from its context.
    pub fn untyped(&self) -> Option<Untyped> {
        self.untyped
    }

    /// The expression without the parentheses around it.
    pub fn ungrouped(&self) -> &Self {
        match &self.form {
            Form::List(items) if items.len() == 1 => items[0].ungrouped(),
            _ => self,
        }
    }
}

impl Form {
    /// The expressions directly inside, from left to right.
    pub fn children(&self) -> Vec<&Expression> {
        match self {
            Self::Literal(_) | Self::Name(_) => Vec::new(),
            Self::List(items) => items.iter().collect(),
            Self::Conditional(parts) => parts.iter().collect(),
            Self::Field(only, _)
            | Self::Negate(only)
            | Self::Not(only)
            | Self::Increment { target: only, .. } => vec![only],
            Self::Index(left, right)
            | Self::Binary(_, left, right)
            | Self::Assign(_, left, right)
            | Self::Write(left, right) => vec![left, right],
        }
    }

    fn untyped(&self) -> Option<Untyped> {
        let both = |left: &Expression, right: &Expression| Some(left.untyped?.max(right.untyped?));
        match self {
            Self::Literal(Literal::Integer(_)) => Some(Untyped::Integer),
            Self::Literal(Literal::Decimal(_)) => Some(Untyped::Decimal),
            Self::Literal(Literal::Text(text)) if text.len() == 1 => Some(Untyped::Character),
            Self::Literal(Literal::Text(_)) => Some(Untyped::Text),
            Self::Literal(Literal::Boolean(_)) => Some(Untyped::Boolean),
            Self::Literal(Literal::Null) => Some(Untyped::Null),
            Self::List(items) if items.len() == 1 => items[0].untyped,
            Self::List(_) => Some(Untyped::List),
            Self::Negate(operand) | Self::Not(operand) => operand.untyped,
            Self::Binary(operator, left, right) if operator.is_arithmetic() => both(left, right),
            Self::Binary(_, left, right) => both(left, right).and(Some(Untyped::Boolean)),
            Self::Conditional(parts) => both(&parts[1], &parts[2]),
            _ => None,
        }
    }
}

/// What follows the name in a `tydef`.
#[derive(Clone, Debug, PartialEq)]
pub enum Definition {
    /// `Int`.
    Alias(Path),
    /// `Int 1 to 5 or 9`. Without a parent, the literals tell the base type.
    Bounds(Option<Path>, Vec<Range>),
    /// `Int[4]`, or `Int[+]` if there is no length.
    Array(Path, Option<u64>),
    /// `(Int x, Dec)`.
    Tuple(Vec<(Path, Option<Name>)>),
    /// `Ref Int`.
    Reference(Path),
}

/// `low to high`, or one literal alone.
#[derive(Clone, Debug, PartialEq)]
pub struct Range {
    /// The first literal.
    pub low: Literal,
    /// The literal after `to`.
    pub high: Option<Literal>,
    /// Where it stands.
    pub span: Span,
}

/// How an argument is passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    /// By value.
    In,
    /// By result.
    Out,
    /// By value and result.
    InOut,
}

impl Mode {
    /// The mode as it is written.
    pub fn keyword(self) -> &'static str {
        ["in", "out", "inout"][self as usize]
    }
}

/// A parameter of a function.
#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    /// How it is passed.
    pub mode: Mode,
    /// Its type.
    pub type_name: Path,
    /// Its name.
    pub name: Name,
}

/// A label of a `switch` and the statements up to the next one.
#[derive(Clone, Debug, PartialEq)]
pub struct Arm {
    /// The literal after `case`, or none for `default`.
    pub label: Option<Literal>,
    /// Where the label stands.
    pub span: Span,
    /// The statements.
    pub body: Vec<Statement>,
}

/// A statement or declaration.
#[derive(Clone, Debug, PartialEq)]
pub struct Statement {
    /// What it is.
    pub form: StatementForm,
    /// Where it stands.
    pub span: Span,
}

/// The forms of statements.
#[derive(Clone, Debug, PartialEq)]
pub enum StatementForm {
    /// `;`.
    Empty,
    /// `tydef name definition;`.
    Type(Name, Definition),
    /// `tycon target : formula;`.
    Conversion(Path, Expression),
    /// `func name(parameters) { body }`.
    Function(Name, Vec<Parameter>, Vec<Statement>),
    /// `nspace name { body }`.
    Namespace(Name, Vec<Statement>),
    /// `import("path");`, with the statements of the file once it has been read.
    Import(String, Vec<Statement>),
    /// `Type a = 1, b;`.
    Variables(Path, Vec<(Name, Option<Expression>)>),
    /// `e;`.
    Expression(Expression),
    /// `f(arguments);`.
    Call(Path, Vec<Expression>),
    /// `print(e);`.
    Print(Expression),
    /// `{ body }`.
    Block(Vec<Statement>),
    /// `if (test) then else otherwise`.
    If(Expression, Box<Statement>, Option<Box<Statement>>),
    /// `while (test) body`.
    While(Expression, Box<Statement>),
    /// `do body while (test);`.
    DoWhile(Box<Statement>, Expression),
    /// `for (start; test; update) body`.
    For {
        /// One declaration of variables, or expressions, calls and prints.
        start: Vec<Statement>,
        /// The test, which is true if absent.
        test: Option<Expression>,
        /// Expressions, calls and prints.
        update: Vec<Statement>,
        /// The body.
        body: Box<Statement>,
    },
    /// `switch (subject) { arms }`.
    Switch(Expression, Vec<Arm>),
    /// `break;`.
    Break,
    /// `continue;`.
    Continue,
}

impl StatementForm {
    /// The statements directly inside, in the order of the text.
    pub fn children_mut(&mut self) -> Vec<&mut Statement> {
        match self {
            Self::Function(_, _, body)
            | Self::Namespace(_, body)
            | Self::Import(_, body)
            | Self::Block(body) => body.iter_mut().collect(),
            Self::If(_, then, otherwise) => {
                std::iter::once(&mut **then).chain(otherwise.as_deref_mut()).collect()
            }
            Self::While(_, body) | Self::DoWhile(body, _) => vec![body],
            Self::For { start, update, body, .. } => {
                start.iter_mut().chain(update).chain([&mut **body]).collect()
            }
            Self::Switch(_, arms) => arms.iter_mut().flat_map(|arm| &mut arm.body).collect(),
            _ => Vec::new(),
        }
    }
}
