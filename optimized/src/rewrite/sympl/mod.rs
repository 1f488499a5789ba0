//! Sympl's arithmetic and comparisons as terms.

mod table;
mod tree;

use conform_semantics::kernel::{Context, FileId, Stop};
use conform_semantics::sympl::statics::{Program, check};
use conform_semantics::sympl::syntax;

use super::{Algebra, Dialect, Kind, Operator, Sample, Site, Value, with_point};
use tree::Checked;

/// Rewrites the hot expressions of one file, just after it is checked into `program`.
pub fn improve(program: &mut Program, file: FileId) {
    super::tree::improve(&mut Checked { program, file });
}

/// Sympl's dialect.
pub struct Sympl;

impl Dialect for Sympl {
    fn algebra(&self) -> &'static Algebra {
        &table::ALGEBRA
    }

    fn sites(&self, main: FileId, context: &mut Context) -> Result<Vec<Site>, Stop> {
        let program = &mut Program::default();
        let scope = program.add_scope();
        check(&syntax::read(main, context)?, scope, program, context)?;
        Ok(super::tree::sites(&Checked { program, file: main }))
    }

    fn apply(&self, operator: Operator, operands: &[String]) -> String {
        let sign = if operator == Operator::Equal { "=" } else { operator.sign() };
        format!("({sign} {})", operands.join(" "))
    }

    fn spell(&self, sample: Sample) -> String {
        match sample {
            Sample::Value(Value::Integer(value)) => value.to_string(),
            Sample::Value(Value::Boolean(value)) => value.to_string(),
            Sample::Value(Value::Float(bits)) => match f64::from_bits(bits) {
                number if number.is_finite() => with_point(number),
                number if number.is_nan() => "(/ 0.0 0.0)".to_owned(),
                number => format!("(/ {} 0.0)", with_point(number.signum())),
            },
            Sample::Other(0) => "nil".to_owned(),
            Sample::Other(1) | Sample::Text(_) => "\"text\"".to_owned(),
            Sample::Other(_) => "(elt \"c\" 0)".to_owned(),
            Sample::Failing(_, false) => "(/ 1 0)".to_owned(),
            Sample::Failing(_, true) => "unbound".to_owned(),
        }
    }

    /// The reciprocal tells a double from an integer, and one zero from the other.
    fn program(&self, expression: &str, _variables: &[(&str, Kind)]) -> String {
        format!(
            "(import system)
(defun show (it)
  (system.console.writeline it)
  (try (system.console.writeline (/ 1.0 it)) (catch (error system.exception) nil)))
(try (show {expression})
  (catch (error system.exception) (system.console.writeline error.message) (throw)))\n"
        )
    }
}
