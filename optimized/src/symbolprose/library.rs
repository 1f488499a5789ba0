//! The functions of the library.

use std::borrow::Cow;
use std::rc::Rc;

use conform_semantics::kernel::{Context, Rule, Span, Stop};
use conform_semantics::symbolprose::number;
use conform_semantics::symbolprose::rules::library::lists::EMPTY_LIST;
use conform_semantics::symbolprose::rules::library::{
    ARGUMENT_COUNT, ARGUMENT_KIND, UNKNOWN_FUNCTION,
};

use super::list::{End, List};
use super::value::Value;

macro_rules! functions {
    ($($function:ident = $name:literal / $arity:literal,)+) => {
        #[derive(Clone, Copy, PartialEq, Eq)]
        pub enum Function { $($function),+ }

        const FUNCTIONS: &[(Function, &str, usize)] = &[$((Function::$function, $name, $arity)),+];
    };
}

functions! {
    Add = "add" / 2, Subtract = "sub" / 2, Multiply = "mul" / 2, Divide = "div" / 2,
    Remainder = "mod" / 2, Power = "pow" / 2, Logarithm = "log" / 1, AtMost = "leq" / 2,
    TextLength = "strlen" / 1, Join = "strcat" / 2, Character = "charat" / 2,
    Part = "substr" / 3, Compare = "strcmp" / 2, IsLeaf = "isatom" / 1, Nth = "nth" / 2,
    First = "first" / 1, Rest = "rest" / 1, Prepend = "prepend" / 2, Append = "append" / 2,
    Concatenate = "concat" / 2, ListLength = "lstlen" / 1,
}

impl Function {
    pub fn arity(self) -> usize {
        FUNCTIONS[self as usize].2
    }

    /// The function that a string names, and the number of its arguments.
    pub fn named(units: &[u16]) -> Option<(Self, usize)> {
        let is_named = |name: &str| units.iter().copied().eq(name.encode_utf16());
        FUNCTIONS.iter().find(|it| is_named(it.1)).map(|it| (it.0, it.2))
    }
}

/// Serves a request that was put together at run time.
pub fn serve(request: &Value, span: Span, context: &Context) -> Result<Value, Stop> {
    let items = if let Value::List(list) = request { Some(list) } else { None };
    let named = match items.and_then(|list| list.get(0)) {
        Some(Value::String(name)) => Function::named(&name),
        _ => None,
    };
    let Some(((function, arity), items)) = named.zip(items) else {
        let message = format!("{request} does not start with the name of a library function");
        return Err(UNKNOWN_FUNCTION.fail(span, message));
    };
    let call = Call { function, span, context };
    if items.len() != arity + 1 {
        let message = format!("is given {} arguments and takes {arity}", items.len() - 1);
        return Err(call.fail(&ARGUMENT_COUNT, &message));
    }
    let argument = |position| items.get(position).unwrap_or(Value::Empty);
    call.apply(argument(1), argument(2), argument(3))
}

pub struct Call<'run, 'host> {
    pub function: Function,
    pub span: Span,
    pub context: &'run Context<'host>,
}

impl Call<'_, '_> {
    /// The arguments are owned, so that one which nothing else holds is changed in place.
    pub fn apply(&self, first: Value, second: Value, third: Value) -> Result<Value, Stop> {
        let count = |count: usize| Value::number(count as f64);
        let numbers = || Ok::<_, Stop>((self.number(&first)?, self.number(&second)?));
        let compute =
            |compute: fn(f64, f64) -> f64| numbers().map(|it| Value::number(compute(it.0, it.1)));
        Ok(match self.function {
            Function::Add => compute(|left, right| left + right)?,
            Function::Subtract => compute(|left, right| left - right)?,
            Function::Multiply => compute(|left, right| left * right)?,
            Function::Divide => compute(|left, right| left / right)?,
            Function::Remainder => compute(|left, right| left % right)?,
            Function::Power => compute(power)?,
            Function::Logarithm => Value::number(libm::log(self.number(&first)?)),
            Function::AtMost => numbers().map(|(left, right)| Value::truth(left <= right))?,
            Function::TextLength => count(self.text(&first)?.len()),
            Function::Join => self.join(first, &second)?,
            Function::Character => {
                let (text, position) = (self.text(&first)?, self.number(&second)? as i64);
                let unit = usize::try_from(position).ok().and_then(|position| text.get(position));
                Value::string(unit.copied().into_iter().collect())
            }
            Function::Part => {
                let text = self.text(&first)?;
                let ends = [self.number(&second)?, self.number(&third)?];
                let [from, to] = ends.map(|end| (end as usize).min(text.len()));
                Value::string(text[from.min(to)..from.max(to)].to_vec())
            }
            Function::Compare => {
                Value::number((self.text(&first)?.cmp(&self.text(&second)?) as i8).into())
            }
            Function::IsLeaf => Value::truth(!matches!(first, Value::Empty | Value::List(_))),
            Function::Nth => {
                let position = match first {
                    Value::Number(number) => {
                        Some(number.get() as usize).filter(|it| *it as f64 == number.get())
                    }
                    _ => number::read_position(&self.text(&first)?),
                };
                let list = self.inhabited(second)?;
                position.and_then(|position| list.get(position)).unwrap_or(Value::Empty)
            }
            Function::First => self.inhabited(first)?.get(0).unwrap_or(Value::Empty),
            Function::Rest => self.inhabited(first)?.rest(),
            Function::Prepend => added(self.list(second)?, End::Front, [first]),
            Function::Append => added(self.list(first)?, End::Back, [second]),
            Function::Concatenate => self.concatenate(self.list(first)?, self.list(second)?)?,
            Function::ListLength => count(self.list(first)?.map_or(0, |list| list.len())),
        })
    }

    fn join(&self, mut left: Value, right: &Value) -> Result<Value, Stop> {
        let (length, right) = (self.text(&left)?.len(), self.text(right)?);
        self.context.reserve(4 * (length + right.len()))?;
        if let Value::String(units) = &mut left
            && let Some(units) = Rc::get_mut(units)
        {
            units.extend_from_slice(&right);
            return Ok(Value::special(units).unwrap_or(left));
        }
        Ok(Value::string([&*self.text(&left)?, &right].concat()))
    }

    fn concatenate(&self, left: Option<List>, right: Option<List>) -> Result<Value, Stop> {
        let (left, right) = match (left, right) {
            (Some(left), Some(right)) => (left, right),
            (left, right) => return Ok(left.or(right).map_or(Value::Empty, Value::List)),
        };
        self.context.reserve(2 * (left.len() + right.len()) * size_of::<Value>())?;
        Ok(match left.len() >= right.len() {
            true => added(Some(left), End::Back, right.items()),
            false => added(Some(right), End::Front, left.items().rev()),
        })
    }

    fn number(&self, value: &Value) -> Result<f64, Stop> {
        match value {
            Value::Number(number) => Ok(number.get()),
            _ => Ok(number::read(&self.text(value)?).unwrap_or(f64::NAN)),
        }
    }

    fn text<'value>(&self, value: &'value Value) -> Result<Cow<'value, [u16]>, Stop> {
        value
            .text()
            .ok_or_else(|| self.fail(&ARGUMENT_KIND, &format!("is given {value}, not text")))
    }

    #[inline]
    fn list(&self, value: Value) -> Result<Option<List>, Stop> {
        match value {
            Value::List(list) => Ok(Some(list)),
            Value::Empty => Ok(None),
            _ => Err(self.fail(&ARGUMENT_KIND, &format!("is given {value}, not a list"))),
        }
    }

    #[inline]
    fn inhabited(&self, value: Value) -> Result<List, Stop> {
        self.list(value)?.ok_or_else(|| self.fail(&EMPTY_LIST, "is given the empty list"))
    }

    #[cold]
    fn fail(&self, rule: &'static Rule, message: &str) -> Stop {
        rule.fail(self.span, format!("{} {message}", FUNCTIONS[self.function as usize].1))
    }
}

fn power(base: f64, exponent: f64) -> f64 {
    if base.abs() == 1.0 && !exponent.is_finite() { f64::NAN } else { libm::pow(base, exponent) }
}

fn added(list: Option<List>, end: End, items: impl IntoIterator<Item = Value>) -> Value {
    match list {
        Some(list) => Value::List(items.into_iter().fold(list, |list, item| list.add(end, item))),
        None => List::of(items.into_iter()),
    }
}
