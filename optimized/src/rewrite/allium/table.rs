//! Allium's arithmetic and rewrites.

use std::sync::OnceLock;

use crate::rewrite::Guard::{Holds, Is, Safe, Total};
use crate::rewrite::Kind::{Boolean, Float, Integer};
use crate::rewrite::Operator::*;
use crate::rewrite::{Algebra, Floats, Integers, Kinds, Rewrite};

pub static ALGEBRA: Algebra = Algebra {
    kinds: Kinds::of(&[Integer, Float, Boolean]),
    operators: &[
        Add, Subtract, Multiply, Divide, Remainder, Negate, Less, AtMost, Greater, AtLeast, Equal,
        Unequal, Not, And, Or,
    ],
    is_typed: true,
    describes_misfits: false,
    integers: Integers::Trapping,
    floats: Floats::Finite,
    rewrites: REWRITES,
    compiled: OnceLock::new(),
};

#[rustfmt::skip]
const REWRITES: &[Rewrite] = &[
    Rewrite::new("swap-sum", "(+ x y)", "(+ y x)", &[Total("x"), Is("x", Integer)]),
    Rewrite::new("swap-product", "(* x y)", "(* y x)", &[Total("x"), Is("x", Integer)]),
    Rewrite::new("add-zero", "(+ x 0)", "x", &[]),
    Rewrite::new("subtract-zero", "(- x 0)", "x", &[]),
    Rewrite::new("times-one", "(* x 1)", "x", &[]),
    Rewrite::new("times-zero", "(* x 0)", "0", &[Total("x")]),
    Rewrite::new("divide-by-one", "(/ x 1)", "x", &[]),
    Rewrite::new("subtract-self", "(- x x)", "0", &[Total("x"), Is("x", Integer)]),
    Rewrite::new("negate-twice", "(negate (negate x))", "x", &[Safe("(negate x)")]),
    Rewrite::new("undo-sum", "(- (+ x y) y)", "x", &[Safe("(+ x y)"), Total("y"), Is("x", Integer)]),
    Rewrite::new("regroup-sum", "(+ (+ x y) z)", "(+ x (+ y z))", &[Safe("(+ x y)"), Total("(+ y z)"), Is("x", Integer)]),
    Rewrite::new("regroup-gains", "(+ (+ x y) z)", "(+ x (+ y z))", &[Holds("(>= y 0)"), Holds("(>= z 0)"), Total("(+ y z)")]),
    Rewrite::new("regroup-losses", "(- (- x y) z)", "(- x (+ y z))", &[Holds("(>= y 0)"), Holds("(>= z 0)"), Total("(+ y z)")]),
    Rewrite::new("regroup-product", "(* (* x y) z)", "(* x (* y z))", &[Holds("(> z 0)"), Total("(* y z)")]),
    Rewrite::new("factor", "(+ (* x y) (* x z))", "(* x (+ y z))", &[Safe("(* x y)"), Safe("(* x z)"), Total("(+ y z)"), Is("x", Integer)]),
    Rewrite::new("small-remainder", "(% x y)", "x", &[Holds("(>= x 0)"), Holds("(< x y)"), Total("y")]),

    Rewrite::new("decimal-times-one", "(* x 1.0)", "x", &[]),
    Rewrite::new("decimal-subtract-zero", "(- x 0.0)", "x", &[]),
    Rewrite::new("decimal-halve", "(/ x 2.0)", "(* x 0.5)", &[]),

    Rewrite::new("not-twice", "(not (not x))", "x", &[]),
    Rewrite::new("not-less", "(not (< x y))", "(>= x y)", &[]),
    Rewrite::new("not-at-most", "(not (<= x y))", "(> x y)", &[]),
    Rewrite::new("not-greater", "(not (> x y))", "(<= x y)", &[]),
    Rewrite::new("not-at-least", "(not (>= x y))", "(< x y)", &[]),
    Rewrite::new("not-equal", "(not (== x y))", "(!= x y)", &[]),
    Rewrite::new("not-unequal", "(not (!= x y))", "(== x y)", &[]),
    Rewrite::new("true-and", "(and true x)", "x", &[]),
    Rewrite::new("and-true", "(and x true)", "x", &[]),
    Rewrite::new("false-and", "(and false x)", "false", &[]),
    Rewrite::new("false-or", "(or false x)", "x", &[]),
    Rewrite::new("or-false", "(or x false)", "x", &[]),
    Rewrite::new("true-or", "(or true x)", "true", &[]),

    Rewrite::new("drop-range-check", "(check x y z)", "x", &[Safe("(check x y z)"), Total("y"), Total("z")]),
    Rewrite::new("trust-sum", "(+ x y)", "(+! x y)", &[Is("x", Integer), Safe("(+ x y)")]),
    Rewrite::new("trust-difference", "(- x y)", "(-! x y)", &[Is("x", Integer), Safe("(- x y)")]),
    Rewrite::new("trust-product", "(* x y)", "(*! x y)", &[Is("x", Integer), Safe("(* x y)")]),
    Rewrite::new("trust-quotient", "(/ x y)", "(/! x y)", &[Holds("(>= x 0)"), Holds("(> y 0)")]),
    Rewrite::new("trust-remainder", "(% x y)", "(%! x y)", &[Holds("(>= x 0)"), Holds("(> y 0)")]),
];
