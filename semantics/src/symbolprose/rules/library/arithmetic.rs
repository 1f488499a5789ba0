//! Arithmetic on IEEE doubles. `⟦t⟧` is the number that a leaf spells; results are strings.

use super::{Applied, Call, numeral, truth};
use crate::kernel::{Rule, Stop};
use crate::rule;
use crate::symbolprose::questions::ZeroDivisor;

rule! {
    /// `add` gives the sum.
    Transition ADD = "symbolprose/add", section "3", "add(a b)  ⟶  ⟦a⟧ + ⟦b⟧"
}
pub(super) fn add(call: &mut Call) -> Applied {
    Ok((&ADD, numeral(call.number(0)? + call.number(1)?)))
}

rule! {
    /// `sub` gives the difference.
    Transition SUB = "symbolprose/sub", section "3", "sub(a b)  ⟶  ⟦a⟧ − ⟦b⟧"
}
pub(super) fn subtract(call: &mut Call) -> Applied {
    Ok((&SUB, numeral(call.number(0)? - call.number(1)?)))
}

rule! {
    /// `mul` gives the product.
    Transition MUL = "symbolprose/mul", section "3", "mul(a b)  ⟶  ⟦a⟧ × ⟦b⟧"
}
pub(super) fn multiply(call: &mut Call) -> Applied {
    Ok((&MUL, numeral(call.number(0)? * call.number(1)?)))
}

rule! {
    /// `div` gives the real quotient, which for a zero divisor is an infinity or NaN.
    Transition DIV = "symbolprose/div", section "3", "div(a b)  ⟶  ⟦a⟧ ÷ ⟦b⟧"
}
pub(super) fn divide(call: &mut Call) -> Applied {
    Ok((&DIV, numeral(call.number(0)? / divisor(call, &DIV)?)))
}

rule! {
    /// `mod` gives the remainder, with the sign of the dividend.
    Transition MOD = "symbolprose/mod", section "3", "mod(a b)  ⟶  ⟦a⟧ − ⟦b⟧ × trunc(⟦a⟧ ÷ ⟦b⟧)"
}
pub(super) fn remainder(call: &mut Call) -> Applied {
    Ok((&MOD, numeral(call.number(0)? % divisor(call, &MOD)?)))
}

fn divisor(call: &mut Call, rule: &'static Rule) -> Result<f64, Stop> {
    match call.number(1)? {
        0.0 if call.context.ask::<ZeroDivisor>() == ZeroDivisor::Error => {
            Err(rule.fail(call.span, "the divisor is zero"))
        }
        divisor => Ok(divisor),
    }
}

rule! {
    /// `pow` gives the power, which is NaN for a base of ±1 unless the exponent is finite.
    Transition POW = "symbolprose/pow", section "3", "pow(a b)  ⟶  ⟦a⟧ ^ ⟦b⟧"
}
pub(super) fn power(call: &mut Call) -> Applied {
    let (base, exponent) = (call.number(0)?, call.number(1)?);
    let is_indeterminate = base.abs() == 1.0 && !exponent.is_finite();
    // The platform's own functions differ in their last digit from one system to the next.
    Ok((&POW, numeral(if is_indeterminate { f64::NAN } else { libm::pow(base, exponent) })))
}

rule! {
    /// `log` gives the natural logarithm.
    Transition LOG = "symbolprose/log", section "3", "log(a)  ⟶  ln ⟦a⟧"
}
pub(super) fn logarithm(call: &mut Call) -> Applied {
    Ok((&LOG, numeral(libm::log(call.number(0)?))))
}

rule! {
    /// `leq` tells whether the first number is at most the second, which NaN never is.
    Transition LEQ = "symbolprose/leq", section "3", "leq(a b)  ⟶  \"true\" if ⟦a⟧ ≤ ⟦b⟧, else \"false\""
}
pub(super) fn at_most(call: &mut Call) -> Applied {
    Ok((&LEQ, truth(call.number(0)? <= call.number(1)?)))
}
