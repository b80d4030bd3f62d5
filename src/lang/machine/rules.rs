//! The machine's rules.

use super::{Item, Item::*, Stack, Stack::*, State, State::Stacks};
use crate::lang::rewrite::{Algebra, Exp, Exp::*, PHI};
use crate::prelude::*;
use crate::syntax::Form;
use std::marker::PhantomData;

/// The judgment `A, B → A', B'`.
#[derive(Clone)]
pub struct Step<Alg>(PhantomData<Alg>);

impl<Alg: Algebra> Judgment for Step<Alg> {
    type Context = ();
    type Input = State<Alg>;
    type Output = State<Alg>;

    const NAME: &str = "step";

    fn notation() -> Vec<&'static [Form]> {
        vec![PHI, Stack::<Alg::Val>::forms(), Item::<Alg>::forms(), Exp::<Alg>::forms()]
    }

    fn is_value(state: &State<Alg>) -> bool {
        state.answer().is_some()
    }
}

/// The three rules, over any algebra.
pub fn step<Alg: Algebra>() -> Rules<Step<Alg>> {
    // ANCHOR: rules
    rules! { for Step<Alg>;
        "M-Value"  : Stacks(Cons(Term(Val(v)), A), B)
                  => Stacks(A, Cons(v, B));
        "M-Unfold" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                  => Stacks(Cons(Term(e2), Cons(Term(e1), Cons(Op(f), A))), B);
        "M-Apply"  : Stacks(Cons(Op(f), A), Cons(v1, Cons(v2, B)))
                  => Stacks(A, Cons(Alg::phi(f, v1, v2), B));
    }
    // ANCHOR_END: rules
}
