//! Expressions made cheaper by equality saturation, before an engine compiles them.
//!
//! A language has a [`Dialect`]: an [`Algebra`] with its arithmetic and its table of [`Rewrite`]s,
//! and the way from its checked programs to [`Term`]s and back. Only expressions without effects
//! become terms, so a term's whole meaning is a value or an error, and rewrites keep both.
//! `conform prove` proves the same table that egg is given here.
//!
//! An engine calls its language's `improve`, such as [`sympl::improve`], on the checked program.
//! That changes expressions in place, and only inside loops and functions.

mod algebra;
pub mod allium;
mod facts;
mod saturate;
pub mod symbolprose;
pub mod sympl;
mod term;
mod tree;

pub use algebra::{Algebra, Floats, Guard, Integers, Rewrite};
pub use facts::{Facts, Kinds};
pub use saturate::{Link, chain, cheapest};
pub use term::{Kind, Operator, Term, Value};
pub use tree::{Site, Variable};

use conform_semantics::kernel::{Context, FileId, Stop};

/// What a variable of a term stands for in one run.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sample {
    /// This value.
    Value(Value),
    /// A [`Kind::Text`] that reads as this number.
    Text(f64),
    /// One of three values of [`Kind::Other`]. The first is the one that counts as false.
    Other(u8),
    /// An expression of this kind that fails, in one of two ways.
    Failing(Kind, bool),
}

/// How one language's expressions are terms.
pub trait Dialect: Sync {
    /// The arithmetic and the rewrites.
    fn algebra(&self) -> &'static Algebra;

    /// The largest expressions of a program that are terms, in the order of the text.
    fn sites(&self, main: FileId, context: &mut Context) -> Result<Vec<Site>, Stop>;

    /// Source text that applies an operator to operands that are source text.
    fn apply(&self, operator: Operator, operands: &[String]) -> String;

    /// Any expression as an operand.
    fn grouped(&self, expression: &str) -> String {
        expression.to_owned()
    }

    /// Source text for a sample.
    fn spell(&self, sample: Sample) -> String;

    /// A program that prints all that can be seen of an expression's value. The expression may use
    /// these variables, though the program need not run if it does.
    fn program(&self, expression: &str, variables: &[(&str, Kind)]) -> String;

    /// A term as source text, with the given text for each variable.
    fn write(&self, term: &Term, variables: &[String]) -> String {
        term.write(self, variables)
    }

    /// A program that prints what a term gives for some samples.
    fn trial(&self, term: &Term, samples: &[Sample]) -> String {
        let spelled: Vec<_> = samples.iter().map(|sample| self.spell(*sample)).collect();
        self.program(&self.write(term, &spelled), &[])
    }
}

/// A finite number with a point and no exponent.
fn with_point(number: f64) -> String {
    if number.fract() == 0.0 { format!("{number}.0") } else { number.to_string() }
}
