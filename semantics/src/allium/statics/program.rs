//! A program with its names resolved, its literals typed, and every conversion, range check and
//! use of a reference written out.

use std::sync::Arc;

use super::Type;
use crate::allium::syntax::{Mode, Operator};
use crate::kernel::{Rule, Span};

macro_rules! arenas {
    ($($field:ident: $item:ident by $id:ident,)+) => {
        /// A checked program. Its parts refer to each other by ids, which index the program.
        /// A part may be listed although nothing refers to it.
        #[derive(Clone, Debug, Default)]
        pub struct Program {
            /// The block that a run executes.
            pub main: StatementId,
            $(#[doc = concat!("Every [`", stringify!($item), "`].")] pub $field: Vec<$item>,)+
        }

        $(
            #[doc = concat!("The position of a [`", stringify!($item), "`] in its [`Program`].")]
            #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, PartialOrd, Ord)]
            pub struct $id(pub u32);

            impl $item {
                /// Lists it in a program.
                pub fn add_to(self, program: &mut Program) -> $id {
                    program.$field.push(self);
                    $id(program.$field.len() as u32 - 1)
                }
            }

            impl std::ops::Index<$id> for Program {
                type Output = $item;

                #[inline]
                fn index(&self, id: $id) -> &$item {
                    &self.$field[id.0 as usize]
                }
            }

            impl std::ops::IndexMut<$id> for Program {
                fn index_mut(&mut self, id: $id) -> &mut $item {
                    &mut self.$field[id.0 as usize]
                }
            }
        )+
    };
}

arenas! {
    types: Type by TypeId,
    conversions: Conversion by ConversionId,
    variables: Variable by VariableId,
    functions: Function by FunctionId,
    places: Place by PlaceId,
    expressions: Expression by ExpressionId,
    statements: Statement by StatementId,
}

/// A `tycon`.
#[derive(Clone, Debug)]
pub struct Conversion {
    /// The type that it takes.
    pub source: TypeId,
    /// The type that it gives.
    pub target: TypeId,
    /// How.
    pub method: Method,
    /// Its declaration.
    pub span: Span,
}

/// How a conversion works.
#[derive(Clone, Debug)]
pub enum Method {
    /// The value stays as it is: between Bool kinds, and between Ref kinds.
    Same,
    /// Arithmetic over [`Form::Source`], all in Int or all in Dec.
    Formula(ExpressionId),
    /// The conversion of each field of a tuple, or the one of all elements of an array.
    /// There is none for a part whose type stays.
    Parts(Vec<Option<ConversionId>>),
}

/// A declared variable or a parameter.
#[derive(Clone, Debug)]
pub struct Variable {
    /// Its name.
    pub name: String,
    /// Its type.
    pub of: TypeId,
    /// The name in its declaration.
    pub span: Span,
    /// The innermost function around its declaration.
    pub owner: Option<FunctionId>,
    /// Whether a function other than its owner uses it.
    pub is_captured: bool,
    /// Whether a reference to it, or to a part of it, is ever taken.
    pub is_referenced: bool,
}

/// A `func`. Functions are not values, so a captured variable is always that of the latest
/// unfinished call of its owner.
#[derive(Clone, Debug)]
pub struct Function {
    /// Its name.
    pub name: String,
    /// The name in its declaration.
    pub span: Span,
    /// Its parameters.
    pub parameters: Vec<(Mode, VariableId)>,
    /// Every variable that it owns, its parameters first.
    pub variables: Vec<VariableId>,
    /// A block.
    pub body: StatementId,
}

/// Something that has an address.
#[derive(Clone, Debug)]
pub struct Place {
    /// What it is.
    pub form: PlaceForm,
    /// The type of what it holds.
    pub of: TypeId,
    /// Where it stands.
    pub span: Span,
    /// The typing rule that gave it, unless it only carries a value to another.
    pub rule: Option<&'static Rule>,
}

/// The forms of places.
#[derive(Clone, Copy, Debug)]
pub enum PlaceForm {
    /// A variable.
    Variable(VariableId),
    /// The field of a tuple at this position.
    Field(PlaceId, usize),
    /// An element of an array.
    Element(PlaceId, ExpressionId),
    /// An element of a dynamic array as the target of `=`, which may be one past the end.
    ElementOrEnd(PlaceId, ExpressionId),
    /// What a reference points to. Behind a bare `Ref` it may prove to be of another type.
    Referent(ExpressionId),
    /// A fresh cell that holds the value of an expression.
    Temporary(ExpressionId),
    /// The target of the enclosing [`Form::Assign`] or `inout` [`Argument`], which is not located
    /// again. It is the first thing to be used after it was located.
    Target(PlaceId),
}

/// The value of a literal.
#[derive(Clone, Debug, PartialEq)]
#[allow(missing_docs)]
pub enum Constant {
    Int(i64),
    Dec(f64),
    Char(u8),
    Bool(bool),
    Null,
    /// An array of characters.
    Text(Arc<str>),
}

/// Something that has a value.
#[derive(Clone, Debug)]
pub struct Expression {
    /// What it is.
    pub form: Form,
    /// Its type. Only a value that is stored is sure to lie within the bounds of the type.
    pub of: TypeId,
    /// Where it stands.
    pub span: Span,
    /// The typing rule that gave it, unless it stands for no text of its own.
    pub rule: Option<&'static Rule>,
}

/// The forms of expressions. Operands are evaluated in the order in which they are listed.
#[derive(Clone, Debug)]
pub enum Form {
    /// A constant.
    Constant(Constant),
    /// A tuple or array of these parts.
    List(Vec<ExpressionId>),
    /// An array of this many copies of a value. Only defaults have it, so the value is constant.
    Repeat(ExpressionId, u64),
    /// A copy of what a place holds.
    Read(PlaceId),
    /// The length of the array that a place holds.
    Size(PlaceId),
    /// A reference to a place.
    Address(PlaceId),
    /// The value that the enclosing [`Method::Formula`] converts, as an Int or a Dec.
    Source,
    /// `-a`.
    Negate(ExpressionId),
    /// `!a`.
    Not(ExpressionId),
    /// An operator on two operands of one type. `&&` and `||` may skip the second.
    Binary(Operator, ExpressionId, ExpressionId),
    /// A character plus or minus an integer.
    Shift(Operator, ExpressionId, ExpressionId),
    /// `test ? a : b`.
    Conditional(ExpressionId, ExpressionId, ExpressionId),
    /// A value, which must lie within the bounds of this expression's type.
    Check(ExpressionId),
    /// A converted value.
    Convert {
        /// The value.
        value: ExpressionId,
        /// The conversion.
        conversion: ConversionId,
        /// Whether the result, and each converted part of it, must lie within its bounds.
        is_checked: bool,
    },
    /// `=`, and with [`PlaceForm::Target`] in the value also `+=`, `++` and their like.
    Assign {
        /// Where the value goes.
        target: PlaceId,
        /// The value.
        value: ExpressionId,
        /// Whether the result is what the target held before, as for `a++`.
        gives_old: bool,
    },
    /// `r => e`, whose result is the reference. The value is the one listed for the type of the
    /// referent; there are several when literals are written through a bare `Ref`.
    Write(ExpressionId, Vec<(TypeId, ExpressionId)>),
}

/// Something that is executed.
#[derive(Clone, Debug)]
pub struct Statement {
    /// What it is.
    pub form: StatementForm,
    /// Where it stands.
    pub span: Span,
    /// The typing rule that admitted it, if it has one of its own.
    pub rule: Option<&'static Rule>,
}

/// The forms of statements. Namespaces and imports are flattened into their blocks.
#[derive(Clone, Debug)]
pub enum StatementForm {
    /// Gives a variable a fresh cell that holds a value.
    Declare(VariableId, ExpressionId),
    /// Evaluates an expression and drops its value.
    Evaluate(ExpressionId),
    /// `print`.
    Print(ExpressionId),
    /// A call.
    Call(FunctionId, Vec<Argument>),
    /// Statements, and the variables that they declare. On entry these have no cell; one that is
    /// used before its declaration has run gets a cell with the default of its type.
    Block(Vec<StatementId>, Vec<VariableId>),
    /// `if`.
    If(ExpressionId, StatementId, Option<StatementId>),
    /// `while`, `do` and `for`.
    Loop(Loop),
    /// `switch`.
    Switch(Switch),
    /// `break`.
    Break,
    /// `continue`.
    Continue,
}

/// What a call does for one parameter.
#[derive(Clone, Copy, Debug)]
pub struct Argument {
    /// For `out` and `inout`: the place, which is located first, and what goes back into it when
    /// the body has ended, as an expression over the parameter.
    pub copy_back: Option<(PlaceId, ExpressionId)>,
    /// The value that the parameter starts with.
    pub value: ExpressionId,
}

/// A loop.
#[derive(Clone, Copy, Debug)]
pub struct Loop {
    /// The test, which is true if absent.
    pub test: Option<ExpressionId>,
    /// The body.
    pub body: StatementId,
    /// What runs after the body or a `continue`.
    pub update: Option<StatementId>,
    /// False for `do`.
    pub is_tested_first: bool,
}

/// A `switch`.
#[derive(Clone, Debug)]
pub struct Switch {
    /// An Int or Char kind.
    pub subject: ExpressionId,
    /// For each integer or character code, the position in the body at which it starts.
    pub labels: std::collections::BTreeMap<i64, usize>,
    /// The position for any other value.
    pub default: Option<usize>,
    /// A block.
    pub body: StatementId,
}
