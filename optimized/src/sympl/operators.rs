//! Arithmetic and comparison. `None` stands for an exception, which the machine works out.

use conform_semantics::sympl::library::{Object, Runtime, View, type_of};
use conform_semantics::sympl::statics::Operator;

use super::code::Test;
use super::heap::Heap;
use super::value::{Value, tag};

#[inline(always)]
pub fn arithmetic(operator: Operator, left: Value, right: Value) -> Option<Value> {
    if let Some((left, right)) = left.integers(right) {
        return Some(Value::integer(match operator {
            Operator::Add => left.wrapping_add(right),
            Operator::Subtract => left.wrapping_sub(right),
            Operator::Multiply => left.wrapping_mul(right),
            Operator::Divide => left.checked_div(right)?,
        }));
    }
    rarely();
    let (left, right) = left.doubles(right)?;
    Some(Value::double(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left / right,
    }))
}

/// A comparison, as far as the two words decide it. [`equal`] settles the rest.
#[inline(always)]
pub fn compare(test: Test, left: Value, right: Value) -> Option<bool> {
    if test == Test::Same {
        return Some(left == right || left.doubles(right).is_some_and(same_doubles));
    }
    if let Some((left, right)) = left.integers(right) {
        return Some(holds(test, left, right));
    }
    rarely();
    if let Some((left, right)) = left.doubles(right) {
        return Some(holds(test, left, right));
    }
    match (test, left.tag(), right.tag()) {
        (_, tag::CHAR, tag::CHAR) => Some(holds(test, left.payload(), right.payload())),
        (Test::Equal, one, other) if one == other && one <= tag::CONS => Some(left == right),
        (Test::Equal, tag::NIL, tag::SYMBOL..=tag::STRING)
        | (Test::Equal, tag::SYMBOL..=tag::STRING, tag::NIL) => Some(false),
        _ => None,
    }
}

#[inline(always)]
fn holds<T: PartialOrd>(test: Test, left: T, right: T) -> bool {
    match test {
        Test::Less => left < right,
        Test::Greater => left > right,
        Test::Equal | Test::Same => left == right,
    }
}

#[inline(always)]
fn same_doubles((left, right): (f64, f64)) -> bool {
    left == right || left.is_nan() && right.is_nan()
}

/// `=` on values that [`compare`] has left open.
pub fn equal(heap: &Heap, left: Value, right: Value) -> Option<bool> {
    match (heap.view(left), heap.view(right)) {
        (View::Object(Object::String(one)), View::Object(Object::String(other))) => {
            return Some(one == other);
        }
        (View::Object(Object::Date(one)), View::Object(Object::Date(other))) => {
            return Some(one == other);
        }
        _ => {}
    }
    let types = &heap.interned().types;
    let are_comparable = match (type_of(heap, left), type_of(heap, right)) {
        (None, None) => true,
        (Some(own), None) | (None, Some(own)) => own.is_reference(),
        (Some(one), Some(other)) => {
            let are_related = types.is_a(one, other) || types.is_a(other, one);
            are_related && one.is_reference() && other.is_reference()
        }
    };
    are_comparable.then_some(left == right)
}

/// Tells the compiler to lay the code that follows out of the way.
#[cold]
#[inline(always)]
pub fn rarely() {}
