//! Symbolprose's arithmetic and rewrites.

use std::sync::OnceLock;

use crate::rewrite::Guard::Is;
use crate::rewrite::Kind::{Float, Other, Text};
use crate::rewrite::Operator::*;
use crate::rewrite::{Algebra, Floats, Integers, Kinds, Rewrite};

pub static ALGEBRA: Algebra = Algebra {
    kinds: Kinds::of(&[Float, Text, Other]),
    operators: &[Add, Subtract, Multiply, Divide, Remainder],
    is_typed: false,
    describes_misfits: false,
    // There are none.
    integers: Integers::Trapping,
    floats: Floats::Printed,
    rewrites: REWRITES,
    compiled: OnceLock::new(),
};

const REWRITES: &[Rewrite] = &[
    Rewrite::new("add-zero", "(+ x 0.0)", "x", &[Is("x", Float)]),
    Rewrite::new("zero-plus", "(+ 0.0 x)", "x", &[Is("x", Float)]),
    Rewrite::new("subtract-zero", "(- x 0.0)", "x", &[Is("x", Float)]),
    Rewrite::new("times-one", "(* x 1.0)", "x", &[Is("x", Float)]),
    Rewrite::new("one-times", "(* 1.0 x)", "x", &[Is("x", Float)]),
    Rewrite::new("divide-by-one", "(/ x 1.0)", "(* x 1.0)", &[]),
    Rewrite::new("halve", "(/ x 2.0)", "(* x 0.5)", &[]),
];
