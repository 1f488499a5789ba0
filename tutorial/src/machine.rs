//! The state of a run, and its rules. `σ` gives each assigned name its value.

use std::collections::BTreeMap;

use conform_semantics::kernel::{Context, Field, Machine, Sources, Span, Step, Stop};
use conform_semantics::{question, rule};

use crate::syntax::{Action, Statement};

question! {
    /// What does a name hold before it is assigned?
    Unset = "tally.unset", section "2",
    reason "A silent zero would hide a misspelt name.",
    {
        /// Nothing: reading it is an error.
        Error = "error",
        /// Zero.
        Zero = "zero",
    }
}

pub struct State {
    program: Vec<Statement>,
    next: usize,
    variables: BTreeMap<String, i64>,
}

impl State {
    pub fn new(program: Vec<Statement>) -> Self {
        Self { program, next: 0, variables: BTreeMap::new() }
    }
}

impl Machine for State {
    fn is_final(&self) -> bool {
        self.next == self.program.len()
    }

    fn step(&mut self, context: &mut Context) -> Step {
        let statement = &self.program[self.next];
        let value = evaluate(self, statement, context)?;
        self.next += 1;
        match statement.action {
            Action::Assign(ref name) => assign(self, name.clone(), value),
            Action::Print => print(value, context),
            Action::While(end) => test(self, value, end),
            Action::End(start) => again(self, start),
        }
    }

    fn position(&self) -> Option<Span> {
        self.program.get(self.next).map(|statement| statement.span)
    }

    fn describe(&self, _sources: &Sources) -> Vec<Field> {
        vec![Field::new("σ", format!("{:?}", self.variables))]
    }
}

rule! {
    /// An assignment gives the name its value.
    Transition ASSIGN = "tally/assign", section "2", "x = v  ⟶  σ[x ↦ v]"
}
fn assign(state: &mut State, name: String, value: i64) -> Step {
    state.variables.insert(name, value);
    ASSIGN.fired()
}

rule! {
    /// `print` writes a value on a line.
    Transition PRINT = "tally/print", section "2", "print v  ⟶  printing v"
}
fn print(value: i64, context: &mut Context) -> Step {
    context.print(&format!("{value}\n"))?;
    PRINT.fired()
}

rule! {
    /// A loop is entered while its value is above zero.
    Transition TEST = "tally/test", section "2", "while v  ⟶  its body if v > 0, else past its end"
}
fn test(state: &mut State, value: i64, end: usize) -> Step {
    if value <= 0 {
        state.next = end + 1;
    }
    TEST.fired()
}

rule! {
    /// The end of a loop leads back to its test.
    Transition AGAIN = "tally/again", section "2", "end  ⟶  its while"
}
fn again(state: &mut State, start: usize) -> Step {
    state.next = start;
    AGAIN.fired()
}

rule! {
    /// It is an error to divide by zero, or for a result to need more than 64 bits.
    Transition NO_RESULT = "tally/no-result", section "2", "a ⊕ b  ⟶  error      unless it is an integer"
}
fn evaluate(state: &State, statement: &Statement, context: &mut Context) -> Result<i64, Stop> {
    let mut operand = |word: &str| read(state, word, statement.span, context);
    let result = match statement.value.as_slice() {
        [left, sign, right] if sign == "+" => operand(left)?.checked_add(operand(right)?),
        [left, sign, right] if sign == "-" => operand(left)?.checked_sub(operand(right)?),
        [left, sign, right] if sign == "*" => operand(left)?.checked_mul(operand(right)?),
        [left, _, right] => operand(left)?.checked_div(operand(right)?),
        words => words.first().map_or(Ok(0), |word| operand(word)).map(Some)?,
    };
    result.ok_or_else(|| NO_RESULT.fail(statement.span, "this has no result"))
}

rule! {
    /// It is an error to read a name that has not been assigned.
    Transition UNSET = "tally/unset", section "2", "x  ⟶  error      if x ∉ σ"
}
fn read(state: &State, word: &str, span: Span, context: &mut Context) -> Result<i64, Stop> {
    match word.parse().ok().or(state.variables.get(word).copied()) {
        Some(value) => Ok(value),
        None if context.ask::<Unset>() == Unset::Zero => Ok(0),
        None => Err(UNSET.fail(span, format!("{word} has no value"))),
    }
}
