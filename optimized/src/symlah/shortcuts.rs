//! The usual shapes of statements, done without building places or lists.
//!
//! A shortcut gives up, having changed nothing, at whatever is unusual: an alias, a variable that
//! is still in the store, several values where it expects one, a list to copy, or an error.

use conform_semantics::symlah::syntax::Keyword;

use super::arithmetic::{self, Operator, Relation};
use super::code::{Index, Operand, Part, Selector};
use super::list::{List, slot_of};
use super::machine::{Machine, Next};
use super::memory::Binding;
use super::names::{Variable, Word};
use super::value::{Hit, Value};

/// An operand without a path, whose selector, if any, has one item.
pub enum Simple {
    Literal(Value),
    Whole(Word),
    Slot(Word, Subscript),
}

#[derive(Clone, Copy)]
pub enum Subscript {
    Fixed(u32),
    Variable(Variable),
}

/// The first variable of each is the one that is written.
#[repr(u8)]
pub enum Shortcut {
    None,
    Calculate(Variable, Operator, Simple, Simple),
    Compare(Variable, Relation, Simple, Simple),
    /// `and` if both must be true, or else `or`.
    Logic(Variable, bool, Simple, Simple),
    Not(Variable, Simple),
    Count(Variable, Variable),
    Append(Variable, Simple),
    Set(Variable, Subscript, Simple),
    CallIf(Simple),
    Exit(Simple),
    Return,
}

impl Simple {
    fn new(operand: &Operand) -> Option<Self> {
        match operand {
            Operand::Literal(value) => Some(Self::Literal(value.clone())),
            Operand::Reference(reference) if reference.path.is_empty() => {
                Self::of(&reference.first)
            }
            Operand::Reference(_) => None,
        }
    }

    fn of(Part { word, selector }: &Part) -> Option<Self> {
        let Some(selector) = selector else { return Some(Self::Whole(*word)) };
        let Selector::List(items) = &**selector else { return None };
        let subscript = match **items {
            [Index::Literal(Value::Integer(slot @ 1..))] => Subscript::Fixed(slot.try_into().ok()?),
            [Index::Variable(index)] => Subscript::Variable(index.variable),
            _ => return None,
        };
        Some(Self::Slot(*word, subscript))
    }
}

impl Shortcut {
    pub fn new(keyword: Keyword, result: Option<&Part>, operands: &[Operand]) -> Self {
        let result = result.filter(|part| part.selector.is_none()).map(|part| part.word.variable);
        let found = match operands {
            [] if keyword == Keyword::Return => Some(Self::Return),
            [only] => Simple::new(only).and_then(|only| Self::unary(keyword, result, only)),
            [left, right] => Simple::new(left)
                .zip(Simple::new(right))
                .and_then(|(left, right)| Self::binary(keyword, result, left, right)),
            _ => None,
        };
        found.unwrap_or(Self::None)
    }

    fn unary(keyword: Keyword, result: Option<Variable>, only: Simple) -> Option<Self> {
        Some(match (keyword, only) {
            (Keyword::CallIf, condition) => Self::CallIf(condition),
            (Keyword::Exit, condition) => Self::Exit(condition),
            (Keyword::Not, operand) => Self::Not(result?, operand),
            (Keyword::Count, Simple::Whole(counted)) => Self::Count(result?, counted.variable),
            _ => return None,
        })
    }

    fn binary(
        keyword: Keyword,
        result: Option<Variable>,
        left: Simple,
        right: Simple,
    ) -> Option<Self> {
        Some(match (keyword, left, Relation::of(keyword)) {
            (Keyword::Assign, Simple::Whole(target), _) => Self::Append(target.variable, right),
            (Keyword::Assign, Simple::Slot(target, slot), _) => {
                Self::Set(target.variable, slot, right)
            }
            (Keyword::And | Keyword::Or, left, _) => {
                Self::Logic(result?, keyword == Keyword::And, left, right)
            }
            (_, left, Some(relation)) => Self::Compare(result?, relation, left, right),
            (_, left, None) => Self::Calculate(result?, Operator::of(keyword)?, left, right),
        })
    }
}

impl Machine<'_, '_> {
    /// Does a statement by its shortcut, if that applies.
    #[inline(always)]
    pub fn take_shortcut(&mut self, shortcut: &Shortcut) -> Option<Next> {
        match shortcut {
            Shortcut::None => return None,
            Shortcut::Calculate(result, operator, left, right) => {
                let (left, right) = (self.single(left)?, self.single(right)?);
                let exact = match (left, right) {
                    (Value::Integer(left), Value::Integer(right)) => {
                        operator.exactly(*left, *right)
                    }
                    _ => None,
                };
                match exact {
                    Some(exact) => self.result(*result, |list| list.set_first_integer(exact))?,
                    None => {
                        let value = self.calculate_pair(*operator, left, right)?;
                        self.result(*result, |list| list.set(1, value))?;
                    }
                }
            }
            Shortcut::Compare(result, relation, left, right) => {
                let holds = relation.holds(self.leading(left)?, self.single(right)?, &self.names);
                match holds.then(|| self.hit(right)) {
                    None => self.result(*result, |list| *list = List::Nothing)?,
                    Some(hit) => {
                        let hit = hit?;
                        self.result(*result, |list| *list = List::One(hit))?;
                    }
                }
            }
            Shortcut::Logic(result, needs_both, left, right) => {
                let (left, right) =
                    (self.at_most_one(left)?.is_true(), self.at_most_one(right)?.is_true());
                let holds = if *needs_both { left && right } else { left || right };
                self.result(*result, |list| list.set(1, Value::truth(holds)))?;
            }
            Shortcut::Not(result, operand) => {
                let value = Value::truth(!self.at_most_one(operand)?.is_true());
                self.result(*result, |list| list.set(1, value))?;
            }
            Shortcut::Count(result, counted) => {
                let count = self.memory.values(*counted)?.len() as i64;
                self.result(*result, |list| list.set_first_integer(count))?;
            }
            Shortcut::Append(target, source) => {
                let (value, length) =
                    (self.single(source)?.clone(), self.memory.length_in_place(*target)?);
                slots(self.memory.write_stored(*target, length))?.push(value);
            }
            Shortcut::Set(target, slot, source) => {
                let (value, length) =
                    (self.leading(source)?.clone(), self.memory.length_in_place(*target)?);
                let slot = self.subscript(*slot).filter(|slot| *slot <= length + 1)?;
                slots(self.memory.write_stored(*target, slot - 1))?.set(slot, value);
            }
            Shortcut::CallIf(condition) => {
                return Some(Next::Branch(self.leading(condition)?.is_true()));
            }
            Shortcut::Exit(condition) if self.leading(condition)?.is_true() => {
                return Some(Next::Exit);
            }
            Shortcut::Exit(_) => {}
            Shortcut::Return => return Some(Next::Return),
        }
        Some(Next::Statement)
    }

    #[inline(never)]
    fn calculate_pair(&self, operator: Operator, left: &Value, right: &Value) -> Option<Value> {
        if let Some((left, right)) = left.number().zip(right.number()) {
            // The general path tells an infinite operand from an infinite result.
            let is_finite = left.real().is_finite() && right.real().is_finite();
            return operator.apply(left, right).ok().filter(|_| is_finite).map(Value::from);
        }
        if operator != Operator::Add || self.context.reserve(left.bytes() + right.bytes()).is_err()
        {
            return None;
        }
        arithmetic::add_or_join([left, right].into_iter(), &self.names).ok()
    }

    /// Writes the slots of a result's variable, in the flow.
    #[inline(always)]
    fn result(&mut self, variable: Variable, write: impl FnOnce(&mut List)) -> Option<()> {
        match self.memory.flow_in_place(variable) {
            Some(list) => write(list),
            None => write(self.bring_into_flow(variable)?),
        }
        Some(())
    }

    #[inline(never)]
    fn bring_into_flow(&mut self, variable: Variable) -> Option<&mut List> {
        self.memory.values(variable).filter(|values| values.len() <= 1)?;
        slots(self.memory.write_flow(variable))
    }

    #[inline(always)]
    fn subscript(&self, subscript: Subscript) -> Option<usize> {
        match subscript {
            Subscript::Fixed(slot) => Some(slot as usize),
            Subscript::Variable(index) => match self.memory.binding(index) {
                Binding::Slots(List::One(Value::Integer(slot @ 1..))) => Some(*slot as usize),
                _ => None,
            },
        }
    }

    /// The value of an operand, where `whole` picks it from the slots of a plain variable.
    #[inline(always)]
    fn value<'it>(
        &'it self,
        operand: &'it Simple,
        whole: impl FnOnce(&'it [Value]) -> Option<&'it Value>,
    ) -> Option<&'it Value> {
        match operand {
            Simple::Literal(value) => Some(value),
            Simple::Whole(word) => match self.memory.binding(word.variable) {
                Binding::Slots(List::One(value)) => Some(value),
                Binding::Slots(list) => whole(list),
                _ => None,
            },
            Simple::Slot(word, slot) => {
                Some(slot_of(self.memory.values(word.variable)?, self.subscript(*slot)?))
            }
        }
    }

    /// The first value, or the empty one.
    #[inline(always)]
    fn leading<'it>(&'it self, operand: &'it Simple) -> Option<&'it Value> {
        self.value(operand, |values| Some(slot_of(values, 1)))
    }

    /// The value of an operand that has exactly one.
    #[inline(always)]
    fn single<'it>(&'it self, operand: &'it Simple) -> Option<&'it Value> {
        self.value(operand, |values| values.first().filter(|_| values.len() == 1))
    }

    /// The same, or the empty value for an operand that has none.
    #[inline(always)]
    fn at_most_one<'it>(&'it self, operand: &'it Simple) -> Option<&'it Value> {
        self.value(operand, |values| (values.len() <= 1).then(|| slot_of(values, 1)))
    }

    /// How a hit on an operand with one value is reported.
    #[inline(always)]
    fn hit(&self, operand: &Simple) -> Option<Value> {
        Some(match operand {
            Simple::Literal(_) => Value::TRUE,
            Simple::Whole(word) => Value::Hit(Hit::new(word.spelling, 1)?),
            Simple::Slot(word, slot) => {
                Value::Hit(Hit::new(word.spelling, self.subscript(*slot)?)?)
            }
        })
    }
}

#[inline(always)]
fn slots(binding: &mut Binding) -> Option<&mut List> {
    if let Binding::Slots(list) = binding { Some(list) } else { None }
}
