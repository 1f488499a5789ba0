//! `(RUN stdlib ("name" argument …))`. In these rules, `name(arguments)` stands for that call.

pub mod arithmetic;
pub mod lists;
pub mod strings;

use crate::kernel::{Context, Rule, Span, Step, Stop};
use crate::rule;
use crate::symbolprose::machine::{List, State, Value};
use crate::symbolprose::number;
use crate::symbolprose::questions::NonNumber;
use crate::symbolprose::text::{Kind, Leaf};

/// The rule that gives a call's value, and that value.
type Applied = Result<(&'static Rule, Value), Stop>;
type Function = fn(&mut Call) -> Applied;

/// Each function's name, number of arguments and meaning.
const FUNCTIONS: [(&str, usize, Function); 21] = [
    ("add", 2, arithmetic::add),
    ("sub", 2, arithmetic::subtract),
    ("mul", 2, arithmetic::multiply),
    ("div", 2, arithmetic::divide),
    ("mod", 2, arithmetic::remainder),
    ("pow", 2, arithmetic::power),
    ("log", 1, arithmetic::logarithm),
    ("leq", 2, arithmetic::at_most),
    ("strlen", 1, strings::length),
    ("strcat", 2, strings::join),
    ("charat", 2, strings::character),
    ("substr", 3, strings::part),
    ("strcmp", 2, strings::compare),
    ("isatom", 1, lists::is_leaf),
    ("nth", 2, lists::nth),
    ("first", 1, lists::first),
    ("rest", 1, lists::rest),
    ("prepend", 2, lists::prepend),
    ("append", 2, lists::append),
    ("concat", 2, lists::concatenate),
    ("lstlen", 1, lists::length),
];

/// A call of a known function with the right number of arguments.
struct Call<'run, 'host> {
    name: &'static str,
    arguments: Vec<&'run Value>,
    span: Span,
    context: &'run mut Context<'host>,
}

pub(super) fn run(state: &mut State, request: &Value, span: Span, context: &mut Context) -> Step {
    let (&(name, arity, function), request) = function(request, span)?;
    let arguments = arguments(name, arity, request, span)?;
    let (rule, value) = function(&mut Call { name, arguments, span, context })?;
    state.give(value);
    rule.fired()
}

rule! {
    /// It is an error unless the library is given a list that starts with a function's name as a
    /// string.
    Transition UNKNOWN_FUNCTION = "symbolprose/unknown-function", section "3",
    "(RUN stdlib v) ▷ K  ⟶  error      unless v = (\"name\" vs) for a function of that name"
}
fn function(
    request: &Value,
    span: Span,
) -> Result<(&'static (&'static str, usize, Function), &List), Stop> {
    if let Value::List(items) = request
        && let Some(Value::Leaf(name)) = items.get(0)
        && let Some(function) = FUNCTIONS.iter().find(|it| name.is(Kind::String, it.0))
    {
        return Ok((function, items));
    }
    let message =
        format!("{request} does not start with the name of a library function between \" marks");
    Err(UNKNOWN_FUNCTION.fail(span, message))
}

rule! {
    /// It is an error to give a function too few or too many arguments.
    Transition ARGUMENT_COUNT = "symbolprose/argument-count", section "3",
    "name(v₁ … vₙ)  ⟶  error      if name does not take n arguments"
}
fn arguments<'run>(
    name: &str,
    arity: usize,
    request: &'run List,
    span: Span,
) -> Result<Vec<&'run Value>, Stop> {
    match request.len() - 1 {
        given if given == arity => Ok(request.iter().skip(1).collect()),
        given => Err(ARGUMENT_COUNT
            .fail(span, format!("{name} is given {given} arguments and takes {arity}"))),
    }
}

rule! {
    /// It is an error to give a list where text or a number is wanted, or a leaf for a list.
    Transition ARGUMENT_KIND = "symbolprose/argument-kind", section "3",
    "name(… v …)  ⟶  error      if v is not of the kind that name takes there"
}
impl<'run> Call<'run, '_> {
    fn text(&self, position: usize) -> Result<&'run [u16], Stop> {
        Ok(&self.leaf(position)?.text)
    }

    fn leaf(&self, position: usize) -> Result<&'run Leaf, Stop> {
        match self.arguments[position] {
            Value::Leaf(leaf) => Ok(leaf),
            Value::List(_) => Err(self.wrong_kind(position, "text")),
        }
    }

    fn list(&self, position: usize) -> Result<&'run List, Stop> {
        match self.arguments[position] {
            Value::List(list) => Ok(list),
            Value::Leaf(_) => Err(self.wrong_kind(position, "a list")),
        }
    }

    fn number(&mut self, position: usize) -> Result<f64, Stop> {
        match number::read(self.text(position)?) {
            Some(number) => Ok(number),
            None if self.context.ask::<NonNumber>() == NonNumber::NotANumber => Ok(f64::NAN),
            None => Err(self.wrong_kind(position, "a number")),
        }
    }

    fn wrong_kind(&self, position: usize, wanted: &str) -> Stop {
        let (name, given) = (self.name, self.arguments[position]);
        ARGUMENT_KIND.fail(
            self.span,
            format!("argument {} of {name} is {given}, not {wanted}", position + 1),
        )
    }
}

fn numeral(number: f64) -> Value {
    Value::string(&number::print(number))
}

fn truth(holds: bool) -> Value {
    Value::string(if holds { "true" } else { "false" })
}
