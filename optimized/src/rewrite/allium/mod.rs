//! Allium's expressions over Int, Dec and Bool as terms.

mod table;
mod tree;

use conform_semantics::allium::statics::{ExpressionId, Program, check};
use conform_semantics::kernel::{Context, FileId, Stop};
use foldhash::HashSet;

use super::{Algebra, Dialect, Kind, Operator, Sample, Site, Term, Value, with_point};
use tree::Typed;

/// Rewrites the hot expressions of a program, which drops the range checks that cannot fail.
///
/// It gives the operations on Int that need no check of their own: a sum, difference or product
/// that cannot overflow, and a quotient or remainder of a dividend from 0 by a divisor from 1.
pub fn improve(program: &mut Program) -> HashSet<ExpressionId> {
    let mut tree = Typed::new(program);
    super::tree::improve(&mut tree);
    tree.unchecked
}

/// Allium's dialect.
pub struct Allium;

impl Dialect for Allium {
    fn algebra(&self) -> &'static Algebra {
        &table::ALGEBRA
    }

    fn sites(&self, main: FileId, context: &mut Context) -> Result<Vec<Site>, Stop> {
        Ok(super::tree::sites(&Typed::new(&mut check(main, context)?)))
    }

    fn apply(&self, operator: Operator, operands: &[String]) -> String {
        match (operator, operands) {
            (Operator::Negate, [operand]) => format!("-({operand})"),
            (Operator::Not, [operand]) => format!("!{operand}"),
            (Operator::And, [left, right]) => format!("({left} && {right})"),
            (Operator::Or, [left, right]) => format!("({left} || {right})"),
            (_, [left, right]) => format!("({left} {} {right})", operator.sign()),
            _ => format!("{}({})", operator.sign(), operands.join(", ")),
        }
    }

    fn grouped(&self, expression: &str) -> String {
        format!("({expression})")
    }

    fn spell(&self, sample: Sample) -> String {
        let failing = |overflows| if overflows { "(9223372036854775807 + 1)" } else { "(1 / 0)" };
        match sample {
            Sample::Value(Value::Integer(value)) => value.to_string(),
            Sample::Value(Value::Float(bits)) => with_point(f64::from_bits(bits)),
            Sample::Value(Value::Boolean(value)) => value.to_string(),
            Sample::Failing(Kind::Float, false) => "(1.0 / 0.0)".to_owned(),
            Sample::Failing(Kind::Float, true) => format!("({} * 2.0)", with_point(f64::MAX)),
            Sample::Failing(Kind::Boolean, way) => format!("({} == 0)", failing(way)),
            Sample::Failing(_, way) => failing(way).to_owned(),
            Sample::Text(_) | Sample::Other(_) => "null".to_owned(),
        }
    }

    fn program(&self, expression: &str, variables: &[(&str, Kind)]) -> String {
        let declare = |(name, kind): &(&str, Kind)| match kind {
            _ if matches!(*name, "true" | "false") => String::new(),
            Kind::Float => format!("Dec {name};\n"),
            Kind::Boolean => format!("Bool {name};\n"),
            _ => format!("Int {name};\n"),
        };
        format!("{}print({expression});\n", variables.iter().map(declare).collect::<String>())
    }

    /// No source text spells a range check, so one at the top of a term becomes a store.
    fn trial(&self, term: &Term, samples: &[Sample]) -> String {
        let spelled: Vec<_> = samples.iter().map(|sample| self.spell(*sample)).collect();
        let write = |term| self.write(term, &spelled).replace("! ", " ");
        match term {
            Term::Apply(Operator::Check, operands) => {
                let [value, low, high] = [0, 1, 2].map(|position| write(&operands[position]));
                format!(
                    "tydef Bounded Int {low} to {high};\nBounded it = {value} + 0;\nprint(it);\n"
                )
            }
            _ => self.program(&write(term), &[]),
        }
    }
}
