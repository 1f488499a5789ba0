//! From expressions to text that reads as them.

use std::borrow::Cow;

use super::{Access, Code, Form, Id, Items, Kind, Operator, Side};
use crate::cal::number;

/// How tightly a form holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// `=` and `:=`.
    Substitution,
    /// Binding and freeing.
    Binding,
    /// `+` and `-`.
    Sum,
    /// `*`, `/` and `%`.
    Product,
    /// Application.
    Application,
    /// `$` and the access marks.
    Prefix,
    /// Members, brackets, names and literals.
    Atom,
}

/// A part of the text of an expression.
pub enum Piece<'code> {
    /// Text as it stands.
    Text(Cow<'code, str>),
    /// An inner expression, which needs round brackets if it is looser than this level.
    Part(Id, Level),
}

impl Kind {
    /// The opening and the closing bracket.
    pub fn brackets(self) -> (&'static str, &'static str) {
        match self {
            Self::Value => ("(", ")"),
            Self::Transient => ("[", "]"),
            Self::Lazy => ("{", "}"),
        }
    }
}

impl Access {
    /// The sign that follows `@`.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Public => "+",
            Self::Protected => "#",
            Self::Private => "-",
        }
    }
}

impl Operator {
    /// How it is written.
    pub fn sign(self) -> &'static str {
        match self {
            Self::Add => "+",
            Self::Subtract => "-",
            Self::Multiply => "*",
            Self::Divide => "/",
            Self::Remainder => "%",
        }
    }

    /// The level of its operations, and of their left operands.
    pub fn level(self) -> Level {
        if matches!(self, Self::Add | Self::Subtract) { Level::Sum } else { Level::Product }
    }

    /// The level of its right operand.
    pub fn right_level(self) -> Level {
        if self.level() == Level::Sum { Level::Product } else { Level::Application }
    }
}

impl Form {
    /// How tightly it holds together.
    pub fn level(&self) -> Level {
        match self {
            Self::Substitute { .. } => Level::Substitution,
            Self::Bind(..) | Self::Free(..) => Level::Binding,
            Self::Operation(operator, ..) => operator.level(),
            Self::Apply(..) => Level::Application,
            Self::Force(_) | Self::Mark(..) => Level::Prefix,
            _ => Level::Atom,
        }
    }
}

impl Code {
    /// The text of an expression, one level deep.
    pub fn pieces(&self, id: Id) -> Vec<Piece<'_>> {
        use Piece::Part;
        let name = |name| self.spelling(name);
        match self[id] {
            Form::Integer(number) => vec![text(number.to_string())],
            Form::Float(number) => vec![text(number::print(number))],
            Form::Text(ref content) => vec![text("\""), text(&**content), text("\"")],
            Form::Name(it) => vec![text(name(it))],
            Form::Symbol(it) => vec![text(":"), text(name(it))],
            Form::List(ref items) => Piece::between(("`(", ")"), items),
            Form::Bracket(kind, ref items) => Piece::between(kind.brackets(), items),
            Form::Section(Side::Left, it, left) => {
                vec![text("("), Part(left, it.level()), text(format!(" {})", it.sign()))]
            }
            Form::Section(Side::Right, it, right) => {
                vec![text(format!("({} ", it.sign())), Part(right, Level::Sum), text(")")]
            }
            Form::Operation(it, left, right) => {
                let sign = text(format!(" {} ", it.sign()));
                vec![Part(left, it.level()), sign, Part(right, it.right_level())]
            }
            Form::Apply(function, argument) => {
                vec![Part(function, Level::Application), text(" "), Part(argument, Level::Prefix)]
            }
            Form::Force(operand) => vec![text("$"), Part(operand, Level::Prefix)],
            Form::Member(owner, it) => vec![Part(owner, Level::Atom), text("."), text(name(it))],
            Form::Mark(it, operand) => {
                vec![text("@"), text(it.sign()), Part(operand, Level::Prefix)]
            }
            Form::Substitute { target, value, constant } => {
                let sign = text(if constant { " := " } else { " = " });
                vec![Part(target, Level::Binding), sign, Part(value, Level::Substitution)]
            }
            Form::Bind(it, body) => {
                vec![text(format!(":{} -> ", name(it))), Part(body, Level::Binding)]
            }
            Form::Free(it, body) => {
                vec![text(format!(":{} >- ", name(it))), Part(body, Level::Binding)]
            }
        }
    }

    /// An expression as source text, with the brackets that it was written with.
    pub fn print(&self, id: Id) -> String {
        let (mut printed, mut waiting) =
            (String::new(), vec![Piece::Part(id, Level::Substitution)]);
        while let Some(piece) = waiting.pop() {
            match piece {
                Piece::Text(text) => printed += &text,
                Piece::Part(part, _) => waiting.extend(self.pieces(part).into_iter().rev()),
            }
        }
        printed
    }
}

fn text<'code>(text: impl Into<Cow<'code, str>>) -> Piece<'code> {
    Piece::Text(text.into())
}

impl Piece<'_> {
    /// Items between two brackets.
    pub fn between((opener, closer): (&'static str, &'static str), items: &Items) -> Vec<Self> {
        let separated =
            items.all.iter().flat_map(|it| [text(", "), Self::Part(*it, Level::Substitution)]);
        [text(opener)].into_iter().chain(separated.skip(1)).chain([text(closer)]).collect()
    }
}
