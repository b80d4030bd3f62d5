//! The rules, broken on purpose.

use super::rules::apply;
use super::{Backwards::*, Program::*, Stack::*, State::At, Symbol::*};
use super::{Big, Operator::Div, Semantics, Step, WellFormed};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all() -> Vec<Variant<Semantics>> {
    vec![
        Variant::new("top-first", "The top number is the left operand, as in the source.", |rpn| {
            rpn.step = rpn.step.with(rules! { for Step;
                "SS-Op" (let Some(q) = apply(a, op, b))
                    : At(Push(a, Push(b, s)), Cons(Op(op), xs)) => At(Push(q, s), xs);
            });
            rpn.big = rpn.big.with(rules! { for Big;
                "BS-Op" (xs => Push(a, Push(b, s))) (let Some(q) = apply(a, op, b))
                    : Snoc(xs, Op(op)) => Push(q, s);
            });
        }),
        Variant::new("div-total", "The machine divides by zero, and gets 0.", |rpn| {
            rpn.step = rpn.step.with(rules! { for Step;
                "SS-DivZero" (if *a == zero())
                    : At(Push(a, Push(b, s)), Cons(Op(Div), xs)) => At(Push(a, s), xs);
            });
        }),
        Variant::new("tidy-up", "When the program ends, all but the top number go.", |rpn| {
            rpn.step = rpn.step.with(rules! { for Step;
                "SS-Tidy" : At(Push(a, Push(b, s)), Empty) => At(Push(a, s), Empty);
            });
        }),
        Variant::new("leftovers", "Empty accepts any height but 0.", |rpn| {
            rpn.ok = rpn.ok.with(rules! { for WellFormed;
                "Empty" (if *h >= 1) : h |- Empty;
            });
        }),
    ]
}

fn zero() -> BigRational {
    BigRational::default()
}
