//! Expressions without effects, in a form that names no language.

use std::str::FromStr;

use super::{Dialect, Sample};

/// What a value is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    /// An integer of the language's width.
    Integer,
    /// A binary64 number.
    Float,
    /// A truth value.
    Boolean,
    /// Something that counts as a binary64 number in arithmetic, yet differs from that number.
    Text,
    /// Anything else.
    Other,
}

/// A constant.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Value {
    /// An integer.
    Integer(i64),
    /// The bits of a number, so that the two zeros differ. Make it with [`Value::float`].
    Float(u64),
    /// A truth value.
    Boolean(bool),
}

impl Value {
    /// A binary64 number. No language tells one NaN from another.
    pub fn float(number: f64) -> Self {
        Self::Float(if number.is_nan() { f64::NAN } else { number }.to_bits())
    }

    /// What it is.
    pub fn kind(self) -> Kind {
        match self {
            Self::Integer(_) => Kind::Integer,
            Self::Float(_) => Kind::Float,
            Self::Boolean(_) => Kind::Boolean,
        }
    }
}

macro_rules! operators {
    ($($(#[doc = $meaning:literal])? $name:ident = $sign:literal, $cost:literal;)+) => {
        /// An operation. Its operands are evaluated from left to right.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Operator {
            $(#[doc = concat!("`", $sign, "`.")] $(#[doc = $meaning])? $name,)+
        }

        impl Operator {
            const ALL: &[Self] = &[$(Self::$name),+];

            /// Its name in a table of rewrites.
            pub fn sign(self) -> &'static str {
                match self { $(Self::$name => $sign),+ }
            }

            /// Roughly the time that it takes, where reading a variable takes 1.
            pub(super) fn cost(self) -> usize {
                match self { $(Self::$name => $cost),+ }
            }
        }
    };
}

operators! {
    Add = "+", 6;
    Subtract = "-", 6;
    Multiply = "*", 8;
    Divide = "/", 24;
    Remainder = "%", 24;
    Negate = "negate", 5;
    Less = "<", 5;
    AtMost = "<=", 5;
    Greater = ">", 5;
    AtLeast = ">=", 5;
    Equal = "==", 5;
    Unequal = "!=", 5;
    Not = "not", 4;
    /// It skips its second operand if the first is false.
    And = "and", 5;
    /// It skips its second operand if the first is true.
    Or = "or", 5;
    /// The first operand, which must lie between the other two.
    Check = "check", 5;
    /// It has no meaning if it overflows.
    AddUnchecked = "+!", 5;
    /// It has no meaning if it overflows.
    SubtractUnchecked = "-!", 5;
    /// It has no meaning if it overflows.
    MultiplyUnchecked = "*!", 7;
    /// It has a meaning only for a dividend from 0 and a divisor from 1.
    DivideUnchecked = "/!", 16;
    /// It has a meaning only for a dividend from 0 and a divisor from 1.
    RemainderUnchecked = "%!", 16;
}

impl Operator {
    /// The operator that does the same with checks. Most are their own.
    pub fn checked(self) -> Self {
        match self {
            Self::AddUnchecked => Self::Add,
            Self::SubtractUnchecked => Self::Subtract,
            Self::MultiplyUnchecked => Self::Multiply,
            Self::DivideUnchecked => Self::Divide,
            Self::RemainderUnchecked => Self::Remainder,
            other => other,
        }
    }

    /// Whether it orders or equates two values.
    pub fn is_comparison(self) -> bool {
        (Self::Less..=Self::Unequal).contains(&self)
    }

    /// Whether it is one of the five operators that make a number of two.
    pub fn is_arithmetic(self) -> bool {
        self.checked() <= Self::Remainder
    }
}

/// An expression. Those taken from programs are small, so functions recurse over them.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Term {
    /// A constant.
    Constant(Value),
    /// A part that is not looked into, by its position in a list that comes with the term.
    Variable(usize),
    /// An operator and its operands.
    Apply(Operator, Vec<Term>),
}

impl Term {
    /// The names of the variables in a table of rewrites, by position.
    pub const VARIABLES: [&str; 3] = ["x", "y", "z"];

    /// The time that it takes, by the cost model.
    pub fn cost(&self) -> usize {
        match self {
            Self::Constant(_) => 1,
            Self::Variable(_) => 2,
            Self::Apply(operator, operands) => {
                operator.cost() + operands.iter().map(Self::cost).sum::<usize>()
            }
        }
    }

    /// One more than the greatest position of a variable in it.
    pub fn variable_count(&self) -> usize {
        match self {
            Self::Constant(_) => 0,
            Self::Variable(position) => position + 1,
            Self::Apply(_, operands) => {
                operands.iter().map(Self::variable_count).max().unwrap_or(0)
            }
        }
    }

    /// Whether the variable at this position occurs in it.
    pub fn has_variable(&self, position: usize) -> bool {
        match self {
            Self::Apply(_, operands) => operands.iter().any(|it| it.has_variable(position)),
            _ => *self == Self::Variable(position),
        }
    }

    pub(super) fn write(&self, dialect: &(impl Dialect + ?Sized), variables: &[String]) -> String {
        match self {
            Self::Constant(value) => dialect.spell(Sample::Value(*value)),
            Self::Variable(position) => variables[*position].clone(),
            Self::Apply(operator, operands) => {
                let operands: Vec<_> =
                    operands.iter().map(|it| it.write(dialect, variables)).collect();
                dialect.apply(*operator, &operands)
            }
        }
    }

    fn read<'text>(words: &mut impl Iterator<Item = &'text str>) -> Option<Self> {
        let word = words.next()?;
        let Some(sign) = word.strip_prefix('(') else {
            let variable = Self::VARIABLES.iter().position(|it| *it == word).map(Self::Variable);
            let value =
                word.parse().ok().map(Value::Integer).or(word.parse().ok().map(Value::float));
            return variable
                .or(value.or(word.parse().ok().map(Value::Boolean)).map(Self::Constant));
        };
        let operator = *Operator::ALL.iter().find(|it| it.sign() == sign)?;
        let count = match operator {
            Operator::Negate | Operator::Not => 1,
            Operator::Check => 3,
            _ => 2,
        };
        let operands = (0..count).map(|_| Self::read(words)).collect::<Option<_>>()?;
        (words.next()? == ")").then_some(Self::Apply(operator, operands))
    }
}

/// Reads the notation of the tables of rewrites, such as `(* (+ x 1) 0.5)`.
impl FromStr for Term {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, String> {
        let spaced = text.replace(')', " )");
        let words = &mut spaced.split_whitespace();
        Self::read(words).filter(|_| words.next().is_none()).ok_or(format!("`{text}` is no term"))
    }
}
