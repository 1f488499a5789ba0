//! The meaning of terms in SMT-LIB: 64-bit integers that trap, 32-bit ones that wrap, and IEEE 754.
//!
//! Each way to give kinds to the variables is a question of its own, so every term has one kind. A
//! term is then a fault, which is 0 or the code of an error, and a value that counts if it is 0.

use conform_optimized::rewrite::{
    Algebra, Facts, Floats, Guard, Integers, Kind, Operator, Term, Value,
};

pub const NONE: &str = "#x00000000";
const ZERO_DIVISOR: &str = "#x00000001";
const OVERFLOW: &str = "#x00000002";
const NOT_FINITE: &str = "#x00000003";
const OUT_OF_RANGE: &str = "#x00000004";
/// An unchecked operator was used where it has no meaning.
const UNDEFINED: &str = "#x00000005";

/// What the model leaves open. A counterexample that leans on it fails its replay.
const OPEN: &str = "(declare-fun remainder (Float64 Float64) Float64)
(declare-fun comparable ((_ BitVec 8) (_ BitVec 8) (_ BitVec 8)) Bool)
(declare-fun compared ((_ BitVec 8) (_ BitVec 8) (_ BitVec 8)) Bool)\n";

#[derive(Clone)]
pub struct Meaning {
    pub kind: Kind,
    pub value: String,
    pub fault: String,
    /// The part of the fault that is the operator's own.
    own_fault: String,
}

pub struct Script {
    pub algebra: &'static Algebra,
    pub text: String,
    pub variables: Vec<Meaning>,
}

fn first_of(faults: &[(String, &str)]) -> String {
    faults
        .iter()
        .rev()
        .fold(NONE.into(), |rest, (when, code)| format!("(ite {when} {code} {rest})"))
}

impl Script {
    pub fn new(algebra: &'static Algebra) -> Self {
        Self { algebra, text: OPEN.into(), variables: Vec::new() }
    }

    fn sort(&self, kind: Kind) -> &'static str {
        match (kind, self.algebra.integers) {
            (Kind::Integer, Integers::Trapping) => "Int",
            (Kind::Integer, Integers::Wrapping) => "(_ BitVec 32)",
            (Kind::Float | Kind::Text, _) => "Float64",
            (Kind::Boolean, _) => "Bool",
            (Kind::Other, _) => "(_ BitVec 8)",
        }
    }

    pub fn assume(&mut self, formula: &str) {
        self.text += &format!("(assert {formula})\n");
    }

    fn define(&mut self, sort: &str, term: &str) -> String {
        let name = format!("t{}", self.text.len());
        self.text += &format!("(define-fun {name} () {sort} {term})\n");
        name
    }

    fn constant(&self, value: Value) -> String {
        match (value, self.algebra.integers) {
            (Value::Integer(value), Integers::Wrapping) => format!("#x{:08x}", value as i32),
            (Value::Integer(value @ 0..), _) => value.to_string(),
            (Value::Integer(value), _) => format!("(- {})", value.unsigned_abs()),
            (Value::Float(bits), _) => format!("((_ to_fp 11 53) #x{bits:016x})"),
            (Value::Boolean(value), _) => value.to_string(),
        }
    }

    fn within(&self, value: &str, (low, high): (i64, i64)) -> String {
        let [low, high] = [low, high].map(|end| self.constant(Value::Integer(end)));
        let at_most = if self.algebra.integers == Integers::Wrapping { "bvsle" } else { "<=" };
        format!("(and ({at_most} {low} {value}) ({at_most} {value} {high}))")
    }

    pub fn declare(&mut self, kind: Kind, facts: &Facts) {
        let (mut value, fault) =
            (format!("v{}", self.variables.len()), format!("f{}", self.variables.len()));
        let is_float = matches!(kind, Kind::Float | Kind::Text);
        let sort = if is_float { "(_ BitVec 64)" } else { self.sort(kind) };
        self.text +=
            &format!("(declare-const {value} {sort})\n(declare-const {fault} (_ BitVec 32))\n");
        if is_float {
            value = format!("((_ to_fp 11 53) {value})");
        }
        match (kind, self.algebra.floats) {
            (Kind::Integer, _) => self.assume(&self.within(&value, facts.range)),
            (Kind::Float, Floats::Finite) => {
                self.assume(&format!("(not {})", is_not_finite(&value)))
            }
            (Kind::Float, Floats::Printed) => {
                self.assume(&format!("(distinct {value} (_ -zero 11 53))"))
            }
            _ => {}
        }
        let fault = if facts.can_fail { fault } else { NONE.into() };
        self.variables.push(Meaning { kind, value, own_fault: fault.clone(), fault });
    }

    /// The meaning of a term, unless the language would reject it for its types.
    pub fn meaning(&mut self, term: &Term) -> Option<Meaning> {
        let (operator, operands) = match term {
            Term::Variable(position) => return Some(self.variables[*position].clone()),
            Term::Constant(value) => {
                let (kind, value) = (value.kind(), self.constant(*value));
                return Some(Meaning { kind, value, fault: NONE.into(), own_fault: NONE.into() });
            }
            Term::Apply(operator, operands) => (*operator, operands),
        };
        let operands: Vec<_> = operands.iter().map(|it| self.meaning(it)).collect::<Option<_>>()?;
        let kinds: Vec<_> = operands.iter().map(|operand| operand.kind).collect();
        let (kind, (value, own_fault)) = match self.algebra.result(operator, &kinds) {
            Some(kind) => (kind, self.operation(operator, &operands)),
            None if self.algebra.is_typed => return None,
            None => (Kind::Other, ("#x00".into(), self.misfit(operator, &operands))),
        };
        let first = &operands[0].value;
        let fault =
            operands.iter().enumerate().rev().fold(own_fault.clone(), |rest, (position, it)| {
                let is_skipped = match (operator, position) {
                    (Operator::And, 1) => format!("(not {first})"),
                    (Operator::Or, 1) => first.clone(),
                    _ => "false".into(),
                };
                format!("(ite (or {is_skipped} (= {0} {NONE})) {rest} {0})", it.fault)
            });
        let (value, fault) =
            (self.define(self.sort(kind), &value), self.define("(_ BitVec 32)", &fault));
        Some(Meaning { kind, value, fault, own_fault })
    }

    /// The code of the error for operands that do not fit. It tells apart what a program could.
    fn misfit(&self, operator: Operator, operands: &[Meaning]) -> String {
        if !self.algebra.describes_misfits {
            return "#xff000000".into();
        }
        let [one, other] = [&operands[0], &operands[1]];
        let identity =
            |it: &Meaning| if it.kind == Kind::Other { it.value.clone() } else { "#x00".into() };
        let (family, kinds) =
            (family(operator), format!("{:x}{:x}", one.kind as u8, other.kind as u8));
        format!("(concat #xf{family}{kinds} {} {})", identity(one), identity(other))
    }

    /// The value and the fault of an operator whose operands fit it.
    fn operation(&self, operator: Operator, operands: &[Meaning]) -> (String, String) {
        let [a, b, c] = [0, 1, 2].map(|position| operands.get(position).map_or("", |it| &it.value));
        let total = |value: String| (value, NONE.to_owned());
        match (operator, operands[0].kind) {
            (Operator::Not, Kind::Boolean) => total(format!("(not {a})")),
            (Operator::Not, Kind::Other) => total(format!("(= {a} #x00)")),
            (Operator::Not, _) => total("false".into()),
            (Operator::And | Operator::Or, _) => total(format!("({} {a} {b})", operator.sign())),
            (Operator::Check, _) => {
                (a.into(), first_of(&[(format!("(not (<= {b} {a} {c}))"), OUT_OF_RANGE)]))
            }
            (Operator::Negate, Kind::Float) => total(format!("(fp.neg {a})")),
            (Operator::Negate, _) => {
                self.integers(Operator::Subtract, &self.constant(Value::Integer(0)), a)
            }
            (Operator::Unequal, _) => {
                let (is_equal, fault) = self.operation(Operator::Equal, operands);
                (format!("(not {is_equal})"), fault)
            }
            (_, Kind::Other) => {
                let fits = format!("(comparable #x0{} {a} {b})", family(operator));
                let fault = format!("(ite {fits} {NONE} {})", self.misfit(operator, operands));
                (format!("(compared #x{:02x} {a} {b})", operator as u8), fault)
            }
            (_, kind) if operator.is_comparison() => {
                total(format!("({} {a} {b})", self.comparison(operator, kind)))
            }
            (_, Kind::Integer) => self.integers(operator, a, b),
            _ => self.floats(operator, a, b),
        }
    }

    fn comparison(&self, operator: Operator, kind: Kind) -> &'static str {
        let [whole, bits, float] = match operator {
            Operator::Less => ["<", "bvslt", "fp.lt"],
            Operator::AtMost => ["<=", "bvsle", "fp.leq"],
            Operator::Greater => [">", "bvsgt", "fp.gt"],
            Operator::AtLeast => [">=", "bvsge", "fp.geq"],
            _ => ["=", "=", "fp.eq"],
        };
        match (kind, self.algebra.integers) {
            (Kind::Float, _) => float,
            (_, Integers::Wrapping) => bits,
            (_, Integers::Trapping) => whole,
        }
    }

    fn integers(&self, operator: Operator, a: &str, b: &str) -> (String, String) {
        let range = self.algebra.integers.range();
        let [least, minus_one, zero] = [range.0, -1, 0].map(|it| self.constant(Value::Integer(it)));
        let value = match (operator.checked(), self.algebra.integers) {
            (Operator::Divide, Integers::Trapping) => {
                format!("(ite (>= {a} 0) (div {a} {b}) (- (div (- {a}) {b})))")
            }
            (Operator::Remainder, Integers::Trapping) => {
                format!("(ite (>= {a} 0) (mod {a} {b}) (- (mod (- {a}) {b})))")
            }
            (checked, Integers::Trapping) => format!("({} {a} {b})", checked.sign()),
            (Operator::Add, _) => format!("(bvadd {a} {b})"),
            (Operator::Subtract, _) => format!("(bvsub {a} {b})"),
            (Operator::Multiply, _) => format!("(bvmul {a} {b})"),
            (Operator::Divide, _) => format!("(bvsdiv {a} {b})"),
            _ => format!("(bvsrem {a} {b})"),
        };
        let (by_zero, leaves) = (
            (format!("(= {b} {zero})"), ZERO_DIVISOR),
            format!("(not {})", self.within(&value, range)),
        );
        let faults = match operator {
            Operator::Divide => {
                vec![by_zero, (format!("(and (= {a} {least}) (= {b} {minus_one}))"), OVERFLOW)]
            }
            Operator::Remainder => vec![by_zero],
            Operator::DivideUnchecked | Operator::RemainderUnchecked => {
                vec![(format!("(or (< {a} 0) (< {b} 1))"), UNDEFINED)]
            }
            _ => vec![(leaves, if operator == operator.checked() { OVERFLOW } else { UNDEFINED })],
        };
        (value, first_of(&faults))
    }

    fn floats(&self, operator: Operator, a: &str, b: &str) -> (String, String) {
        let function = match operator {
            Operator::Add => "fp.add RNE",
            Operator::Subtract => "fp.sub RNE",
            Operator::Multiply => "fp.mul RNE",
            Operator::Divide => "fp.div RNE",
            _ => "remainder",
        };
        let value = format!("({function} {a} {b})");
        let divides = matches!(operator, Operator::Divide | Operator::Remainder);
        let faults = [
            (format!("(and {divides} (fp.isZero {b}))"), ZERO_DIVISOR),
            (is_not_finite(&value), NOT_FINITE),
        ];
        match self.algebra.floats {
            Floats::Ieee => (value, NONE.into()),
            Floats::Finite => (value, first_of(&faults)),
            Floats::Printed => {
                (format!("(ite (fp.isZero {value}) (_ +zero 11 53) {value})"), NONE.into())
            }
        }
    }

    /// What a guard says, unless it cannot be met by variables of these kinds.
    pub fn guard(&mut self, guard: &Guard<Term>) -> Option<String> {
        let (Guard::Total(term) | Guard::Safe(term) | Guard::Holds(term) | Guard::Is(term, _)) =
            guard;
        let Meaning { kind, value, fault, own_fault } = self.meaning(term)?;
        let fails = format!("(distinct {fault} {NONE})");
        match guard {
            Guard::Total(_) => Some(format!("(not {fails})")),
            Guard::Safe(_) => Some(format!("(= {own_fault} {NONE})")),
            Guard::Holds(_) if kind == Kind::Boolean => Some(format!("(or {fails} {value})")),
            Guard::Is(_, wanted) if kind == *wanted => Some("true".into()),
            _ => (!self.algebra.is_typed).then_some(fails),
        }
    }
}

fn is_not_finite(number: &str) -> String {
    format!("(or (fp.isInfinite {number}) (fp.isNaN {number}))")
}

/// Operators of one family word their errors alike.
fn family(operator: Operator) -> u8 {
    match operator {
        Operator::Equal | Operator::Unequal => 2,
        _ => operator.is_comparison().into(),
    }
}

pub fn differ(one: &Meaning, other: &Meaning) -> String {
    let values = match one.kind == other.kind {
        true => format!("(distinct {} {})", one.value, other.value),
        false => "true".into(),
    };
    format!("(or (distinct {0} {1}) (and (= {0} {NONE}) {values}))", one.fault, other.fault)
}
