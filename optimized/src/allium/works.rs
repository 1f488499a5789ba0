//! The common case of each instruction. The fields are in the order of its operands.

use std::rc::Rc;

use super::value::{Part, Value};
use crate::threaded::{Fields, Flow, Register, Thread, View, works};

works! {
    Value;
    Constant(it, [to], constant) => it.give(to, constant);
    Move(it, [to, from]) => it.give(to, it.whole(from));
    GetGlobal(it, [to, from]) => it.give(to, it.global(from)?.get() as i64);
    SetGlobal(it, [to, from]) => {
        it.global(to)?.set(it.word(from));
        Some(Flow::Next)
    };
    SwapGlobal(it, [global, own]) => it.give(own, it.global(global)?.replace(it.word(own)) as i64);

    Add(it, [to, x, y]) => it.give(to, it.whole(x).checked_add(it.whole(y))?);
    AddConstant(it, [to, x], constant) => it.give(to, it.whole(x).checked_add(constant)?);
    Subtract(it, [to, x, y]) => it.give(to, it.whole(x).checked_sub(it.whole(y))?);
    Multiply(it, [to, x, y]) => it.give(to, it.whole(x).checked_mul(it.whole(y))?);
    Divide(it, [to, x, y]) => it.give(to, it.whole(x).checked_div(it.whole(y))?);
    Remainder(it, [to, x, y]) => {
        let (dividend, divisor) = (it.whole(x), it.whole(y));
        it.give(to, (divisor != 0).then(|| dividend.wrapping_rem(divisor))?)
    };
    AddTrusted(it, [to, x, y]) => it.give(to, it.whole(x).wrapping_add(it.whole(y)));
    SubtractTrusted(it, [to, x, y]) => it.give(to, it.whole(x).wrapping_sub(it.whole(y)));
    MultiplyTrusted(it, [to, x, y]) => it.give(to, it.whole(x).wrapping_mul(it.whole(y)));
    DivideTrusted(it, [to, x, y]) => it.give(to, it.word(x).checked_div(it.word(y))? as i64);
    RemainderTrusted(it, [to, x, y]) => it.give(to, it.word(x).checked_rem(it.word(y))? as i64);

    AddDecimal(it, [to, x, y]) => it.give_finite(to, it.decimal(x) + it.decimal(y));
    SubtractDecimal(it, [to, x, y]) => it.give_finite(to, it.decimal(x) - it.decimal(y));
    MultiplyDecimal(it, [to, x, y]) => it.give_finite(to, it.decimal(x) * it.decimal(y));
    DivideDecimal(it, [to, x, y]) => it.give_finite(to, it.decimal(x) / it.decimal(y));
    RemainderDecimal(it, [to, x, y]) => it.give_finite(to, it.decimal(x) % it.decimal(y));
    NegateDecimal(it, [to, x]) => it.give(to, (-it.decimal(x)).to_bits() as i64);
    ToDecimal(it, [to, x]) => it.give(to, (it.whole(x) as f64).to_bits() as i64);

    Within(it, [x], bound, constant) => {
        (bound.into()..=constant).contains(&it.whole(x)).then_some(Flow::Next)
    };
    Ascii(it, [x]) => (it.word(x) < 128).then_some(Flow::Next);

    GetElement(it, [to, index], position, constant) else FindAndGet => {
        it.give(to, it.view(position, constant)?.words.get(it.word(index) as usize)?.get() as i64)
    };
    FindAndGet(it, [to, index], position, constant) => {
        let whole = it.find(position, constant)?;
        it.give(to, element(whole, it.word(index))?)
    };
    SetElement(it, [index, from], position, constant) else FindAndSet => {
        let view = it.view(position, constant).filter(|view| view.is_writable)?;
        view.words.get(it.word(index) as usize)?.set(it.word(from));
        Some(Flow::Next)
    };
    FindAndSet(it, [index, from], position, constant) => {
        set_element(it.find(position, constant)?, it.word(index), it.word(from))
    };
    GetNested(it, [to, row, column], position, constant) => {
        let Value::Parts(rows) = it.value(position, constant)? else { return None };
        it.give(to, element(rows.get(it.word(row) as usize)?, it.word(column))?)
    };
    SetNested(it, [row, column, from], position, constant) => {
        let Value::Parts(rows) = it.value(position, constant)? else { return None };
        let row = rows.get(it.word(row) as usize).filter(|_| Rc::strong_count(rows) == 1)?;
        set_element(row, it.word(column), it.word(from))
    };
    Size(it, [to], position, constant) => {
        it.give(to, Part::Value(it.value(position, constant)?).length() as i64)
    };

    Jump(_, []) => Some(Flow::Jump);
    IfLess(it, [x, y]) => jump_if(it.whole(x) < it.whole(y));
    IfAtMost(it, [x, y]) => jump_if(it.whole(x) <= it.whole(y));
    IfEqual(it, [x, y]) => jump_if(it.whole(x) == it.whole(y));
    IfUnequal(it, [x, y]) => jump_if(it.whole(x) != it.whole(y));
    IfBelow(it, [x], constant) => jump_if(it.whole(x) < constant);
    IfAbove(it, [x], constant) => jump_if(it.whole(x) > constant);
    IfIs(it, [x], constant) => jump_if(it.whole(x) == constant);
    IfIsNot(it, [x], constant) => jump_if(it.whole(x) != constant);
    IfLessDecimal(it, [x, y]) => jump_if(it.decimal(x) < it.decimal(y));
    IfAtMostDecimal(it, [x, y]) => jump_if(it.decimal(x) <= it.decimal(y));
    IfEqualDecimal(it, [x, y]) => jump_if(it.decimal(x) == it.decimal(y));
    IfUnequalDecimal(it, [x, y]) => jump_if(it.decimal(x) != it.decimal(y));
    Advance(it, [counter, step, limit]) => {
        let count = it.whole(counter).checked_add(it.whole(step))?;
        it.set_word(counter, count as u64);
        jump_if(count < it.whole(limit))
    };

    Call(_, []) => Some(Flow::Call);
    Return(_, []) => Some(Flow::Return);
    MoveSlots(it, [], constant) => {
        it.shared.value_base = it.shared.value_base.wrapping_add_signed(constant as isize);
        Some(Flow::Next)
    };
    Claim(it, [], position) => {
        (it.shared.value_base + position as usize <= it.shared.values.len()).then_some(Flow::Next)
    };
}

#[inline(always)]
fn jump_if(is_taken: bool) -> Option<Flow> {
    Some(if is_taken { Flow::Jump } else { Flow::Next })
}

#[inline(always)]
fn element(whole: &Value, index: u64) -> Option<i64> {
    Some(Part::Value(whole).get(index as usize)?.word() as i64)
}

#[inline(always)]
fn set_element(whole: &Value, index: u64, word: u64) -> Option<Flow> {
    let Value::Words(words) = whole else { return None };
    words.get(index as usize).filter(|_| Rc::strong_count(words) == 1)?.set(word);
    Some(Flow::Next)
}

impl<'run> Thread<'_, 'run, Value> {
    #[inline(always)]
    fn whole(&self, register: Register) -> i64 {
        self.word(register) as i64
    }

    #[inline(always)]
    fn decimal(&self, register: Register) -> f64 {
        f64::from_bits(self.word(register))
    }

    #[inline(always)]
    fn give(&self, to: Register, whole: i64) -> Option<Flow> {
        self.set_word(to, whole as u64);
        Some(Flow::Next)
    }

    #[inline(always)]
    fn give_finite(&self, to: Register, decimal: f64) -> Option<Flow> {
        // Only an infinity or a NaN differs from itself, and this test stays in the float unit.
        #[allow(clippy::eq_op)]
        if (decimal - decimal).is_nan() { None } else { self.give(to, decimal.to_bits() as i64) }
    }

    /// `mask` is all ones for a slot of the current call, and zero for one of the main block.
    #[inline(always)]
    fn position(&self, slot: u32, mask: i64) -> usize {
        slot as usize + (self.shared.value_base & mask as usize)
    }

    #[inline(always)]
    fn value(&self, slot: u32, mask: i64) -> Option<&'run Value> {
        self.shared.values.get(self.position(slot, mask))
    }

    /// The words of an array that has been found before, without the loads that lead to them.
    #[inline(always)]
    fn view(&self, slot: u32, mask: i64) -> Option<&View<'run>> {
        let view = &self.shared.views[slot as usize % self.shared.views.len()];
        (view.position == self.position(slot, mask)).then_some(view)
    }

    /// A value, whose words are then in view.
    #[inline(always)]
    fn find(&mut self, slot: u32, mask: i64) -> Option<&'run Value> {
        let value = self.value(slot, mask)?;
        if let Value::Words(words) = value {
            let (position, is_writable) = (self.position(slot, mask), Rc::strong_count(words) == 1);
            self.shared.views[slot as usize % self.shared.views.len()] =
                View { position, words, is_writable };
        }
        Some(value)
    }
}
