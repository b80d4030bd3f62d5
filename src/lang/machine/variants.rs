//! The rules, changed on purpose.

use super::{Item::*, Semantics, Stack::*, State::Stacks, Step};
use crate::lang::rewrite::{Algebra, Exp::*};
use crate::prelude::*;
use crate::semantics::Variant;

pub(super) fn all<Alg: Algebra>() -> Vec<Variant<Semantics<Alg>>> {
    vec![
        Variant::new("left-first", "M-Unfold pushes the left operand above the right.", |m| {
            m.step = m.step.with(rules! { for Step<Alg>;
                "M-Unfold" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                          => Stacks(Cons(Term(e1), Cons(Term(e2), Cons(Op(f), A))), B);
            });
        }),
        Variant::new("either-order", "Either operand may go on top.", |m| {
            m.step = m.step.with(rules! { for Step<Alg>;
                "M-UnfoldLeft" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                              => Stacks(Cons(Term(e1), Cons(Term(e2), Cons(Op(f), A))), B);
            });
        }),
        Variant::new("forgetful", "M-Apply loses the values beneath its operands.", |m| {
            m.step = m.step.with(rules! { for Step<Alg>;
                "M-Apply" : Stacks(Cons(Op(f), A), Cons(v1, Cons(v2, B)))
                         => Stacks(A, Cons(Alg::phi(f, v1, v2), Nil));
            });
        }),
        Variant::new("shortcut", "An operation on two values may be done in one step.", |m| {
            m.step = m.step.with(rules! { for Step<Alg>;
                "M-Shortcut" : Stacks(Cons(Term(App(f, Val(v1), Val(v2))), A), B)
                            => Stacks(A, Cons(Alg::phi(f, v1, v2), B));
            });
        }),
        Variant::new("refold", "M-Unfold may be undone.", |m| {
            m.step = m.step.with(rules! { for Step<Alg>;
                "M-Refold" : Stacks(Cons(Term(e2), Cons(Term(e1), Cons(Op(f), A))), B)
                          => Stacks(Cons(Term(App(f, e1, e2)), A), B);
            });
        }),
    ]
}
