//! Sympl's arithmetic and rewrites.

use std::sync::OnceLock;

use crate::rewrite::Guard::{Is, Total};
use crate::rewrite::Kind::{Boolean, Float, Integer, Other};
use crate::rewrite::Operator::*;
use crate::rewrite::{Algebra, Floats, Integers, Kinds, Rewrite};

pub static ALGEBRA: Algebra = Algebra {
    kinds: Kinds::of(&[Integer, Float, Boolean, Other]),
    operators: &[Add, Subtract, Multiply, Divide, Less, Greater, Equal, Unequal, Not],
    is_typed: false,
    describes_misfits: true,
    integers: Integers::Wrapping,
    floats: Floats::Ieee,
    rewrites: REWRITES,
    compiled: OnceLock::new(),
};

#[rustfmt::skip]
const REWRITES: &[Rewrite] = &[
    Rewrite::new("swap-sum", "(+ x y)", "(+ y x)", &[Total("x"), Is("x", Integer), Is("y", Integer)]),
    Rewrite::new("swap-product", "(* x y)", "(* y x)", &[Total("x"), Is("x", Integer), Is("y", Integer)]),
    Rewrite::new("add-zero", "(+ x 0)", "x", &[Is("x", Integer)]),
    Rewrite::new("subtract-zero", "(- x 0)", "x", &[Is("x", Integer)]),
    Rewrite::new("times-one", "(* x 1)", "x", &[Is("x", Integer)]),
    Rewrite::new("times-zero", "(* x 0)", "0", &[Total("x"), Is("x", Integer)]),
    Rewrite::new("divide-by-one", "(/ x 1)", "x", &[Is("x", Integer)]),
    Rewrite::new("regroup-sum", "(+ (+ x y) z)", "(+ x (+ y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),
    Rewrite::new("regroup-product", "(* (* x y) z)", "(* x (* y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),
    Rewrite::new("regroup-losses", "(- (- x y) z)", "(- x (+ y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),
    Rewrite::new("sum-then-loss", "(- (+ x y) z)", "(+ x (- y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),
    Rewrite::new("loss-then-sum", "(+ (- x y) z)", "(- x (- y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),
    Rewrite::new("factor", "(+ (* x y) (* x z))", "(* x (+ y z))", &[Total("z"), Is("y", Integer), Is("z", Integer)]),

    Rewrite::new("double-times-one", "(* x 1.0)", "x", &[Is("x", Float)]),
    Rewrite::new("double-halve", "(/ x 2.0)", "(* x 0.5)", &[]),

    Rewrite::new("not-twice", "(not (not x))", "x", &[Is("x", Boolean)]),
    Rewrite::new("not-equal", "(not (== x y))", "(!= x y)", &[]),
    Rewrite::new("not-unequal", "(not (!= x y))", "(== x y)", &[]),
];
