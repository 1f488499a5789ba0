//! Symbolprose's calls of `add`, `sub`, `mul`, `div` and `mod` as terms.
//!
//! A [`Kind::Float`] is a string that spells its number as arithmetic would. Any other leaf is a
//! [`Kind::Text`], and a list is of [`Kind::Other`].

mod table;
mod tree;

use conform_semantics::kernel::{Context, FileId, Stop};
use conform_semantics::symbolprose::statics::{Program, check};
use conform_semantics::symbolprose::{number, syntax};

use super::{Algebra, Dialect, Kind, Operator, Sample, Site, Value};
use tree::{FUNCTIONS, Graphs};

/// Rewrites the hot expressions of a program.
pub fn improve(program: &mut Program) {
    super::tree::improve(&mut Graphs::new(program));
}

/// Symbolprose's dialect.
pub struct Symbolprose;

impl Dialect for Symbolprose {
    fn algebra(&self) -> &'static Algebra {
        &table::ALGEBRA
    }

    fn sites(&self, main: FileId, context: &mut Context) -> Result<Vec<Site>, Stop> {
        let program = &mut check(&syntax::read(main, context)?, context)?;
        Ok(super::tree::sites(&Graphs::new(program)))
    }

    fn apply(&self, operator: Operator, operands: &[String]) -> String {
        let name = FUNCTIONS.iter().find(|it| it.1 == operator).map_or(operator.sign(), |it| it.0);
        format!("(RUN stdlib (\"{name}\" {}))", operands.join(" "))
    }

    fn spell(&self, sample: Sample) -> String {
        match sample {
            Sample::Value(Value::Float(bits)) => {
                format!("\"{}\"", number::print(f64::from_bits(bits)))
            }
            Sample::Text(number) if number == 0.0 && number.is_sign_negative() => {
                "\"-0\"".to_owned()
            }
            Sample::Text(number) => format!("\" {}\"", number::print(number)),
            Sample::Value(_) | Sample::Other(_) => "()".to_owned(),
            Sample::Failing(_, false) => "(RUN nowhere ())".to_owned(),
            Sample::Failing(_, true) => "(RUN stdlib ())".to_owned(),
        }
    }

    fn program(&self, expression: &str, _variables: &[(&str, Kind)]) -> String {
        format!("(GRAPH (EDGE (SOURCE BEGIN) (INSTR (ASGN RESULT {expression})) (TARGET END)))\n")
    }
}
