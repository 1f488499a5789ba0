//! The instructions where they meet only numbers. A word that is a NaN stands for any other value,
//! so arithmetic on it gives a NaN, and one test of the result covers both operands.

use super::code::{PARAMS, RESULT};
use super::value::Value;
use crate::threaded::{Fields, Flow, Register, Thread, works};

// Adding zero turns a negative zero into zero.
works! {
    Value;
    Move(it, [to, x]) => it.put(to, it.number(x));
    Constant(it, [to], constant) => it.put(to, number(constant));
    Add(it, [to, x, y]) => it.put(to, it.number(x) + it.number(y));
    AddConstant(it, [to, x], constant) => it.put(to, it.number(x) + number(constant));
    Subtract(it, [to, x, y]) => it.put(to, it.number(x) - it.number(y));
    SubtractFrom(it, [to, x], constant) => it.put(to, number(constant) - it.number(x));
    Multiply(it, [to, x, y]) => it.put(to, it.number(x) * it.number(y) + 0.0);
    MultiplyConstant(it, [to, x], constant) => it.put(to, it.number(x) * number(constant) + 0.0);
    Divide(it, [to, x, y]) => it.put(to, it.number(x) / it.number(y) + 0.0);
    DivideConstant(it, [to, x], constant) => it.put(to, it.number(x) / number(constant) + 0.0);
    Remainder(it, [to, x, y]) => it.put(to, whole_remainder(it.number(x), it.number(y))?);
    RemainderConstant(it, [to, x], constant) => {
        it.put(to, whole_remainder(it.number(x), number(constant))?)
    };

    Equal(it, [x, y]) => test(it.number(x), it.number(y), f64::eq);
    EqualConstant(it, [x], constant) => test(it.number(x), number(constant), f64::eq);
    AtMost(it, [x, y]) => test(it.number(x), it.number(y), f64::le);
    Above(it, [x, y]) => test(it.number(x), it.number(y), f64::gt);
    AtMostConstant(it, [x], constant) => test(it.number(x), number(constant), f64::le);
    AboveConstant(it, [x], constant) => test(it.number(x), number(constant), f64::gt);
    AtLeastConstant(it, [x], constant) => test(it.number(x), number(constant), f64::ge);
    BelowConstant(it, [x], constant) => test(it.number(x), number(constant), f64::lt);

    Jump(_, []) => Some(Flow::Jump);
    Begin(_, []) => Some(Flow::Skip);
    Call(_, []) => Some(Flow::Call);
    Return(it, [end]) => {
        let owns = |register| it.number(register).is_nan();
        let must_drop = owns(PARAMS as Register) || (RESULT as Register + 1..end).any(owns);
        (!must_drop).then_some(Flow::Return)
    };
}

#[inline(always)]
fn number(constant: i64) -> f64 {
    f64::from_bits(constant as u64)
}

/// The remainder of two whole numbers, for which the processor's division is much the faster.
#[inline(always)]
fn whole_remainder(left: f64, right: f64) -> Option<f64> {
    // Added to this, a whole number below it becomes the low bits of the sum.
    const SHIFT: f64 = (1_u64 << 52) as f64;
    let whole = |number: f64| {
        let bits = (number + SHIFT).to_bits().wrapping_sub(SHIFT.to_bits());
        (bits < 1 << 52 && bits as i64 as f64 == number).then_some(bits)
    };
    Some(whole(left)?.checked_rem(whole(right)?)? as i64 as f64)
}

#[inline(always)]
fn test(left: f64, right: f64, holds: fn(&f64, &f64) -> bool) -> Option<Flow> {
    if left.is_nan() || right.is_nan() {
        return None;
    }
    Some(if holds(&left, &right) { Flow::Next } else { Flow::Skip })
}

impl Thread<'_, '_, Value> {
    #[inline(always)]
    fn number(&self, register: Register) -> f64 {
        f64::from_bits(self.word(register))
    }

    /// Only the machine can drop what a register holds.
    #[inline(always)]
    fn put(&self, to: Register, number: f64) -> Option<Flow> {
        if number.is_nan() || self.number(to).is_nan() {
            return None;
        }
        self.set_word(to, number.to_bits());
        Some(Flow::Next)
    }
}
