//! A machine with two stacks that evaluates the expressions of [`rewrite`](super::rewrite).

mod parse;
mod stacks;

pub use parse::parse;
pub use stacks::{Stack, states};

use super::rewrite::{Algebra, Checkable, Exp, Exp::*, Free, Integers, sigma};
use crate::declare::*;
use Stack::*;

language! {
    "machine": "integer expressions, run on a control stack and a value stack";
    generic Alg: Algebra = Integers where Checkable;

    e: Exp<Alg>;
    v: Alg::Val;
    f: Alg::Op;
    A: Stack<Item<Alg>>;
    B: Stack<Alg::Val>;

    /// A piece of work on the control stack.
    pub enum Item as i {
        Term(e) = "{e}",
        Op(f) = "{f}",
    }
    pub enum State as s {
        Stacks(A, B) = "{A}, {B}",
    }

    fn phi(f, v1, v2) = "φ({f}, {v1}, {v2})";
    fn sigma(e) = "σ({e})";

    // ANCHOR: rules
    judgment step: Step = "{s} → {s}" until Stacks(Nil, Cons(v, Nil)) {
        "M-Value"  : Stacks(Cons(Term(Val(v)), A), B)
                  => Stacks(A, Cons(v, B));
        "M-Unfold" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                  => Stacks(Cons(Term(e2), Cons(Term(e1), Cons(Op(f), A))), B);
        "M-Apply"  : Stacks(Cons(Op(f), A), Cons(v1, Cons(v2, B)))
                  => Stacks(A, Cons(Alg::phi(f, v1, v2), B));
    }
    // ANCHOR_END: rules

    // ANCHOR: tau
    /// The weight of a control stack.
    pub fn tau(A) -> usize = "τ({A})" {
        Nil => 0;
        Cons(Term(e), A) => sigma(e) + tau(A);
        Cons(Op(f), A) => 1 + tau(A);
    }
    // ANCHOR_END: tau

    parse = |text| whole(text, parse::state);
    states = states;
    grammar = stacks::grammar::<Alg>;
    result = |state: &State<Alg>| state.answer().map_or_else(|| state.tree(), Syntax::tree);
    stacks = stacks::shown;

    variant "left-first": "M-Unfold pushes the left operand above the right."
        "M-Unfold" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                  => Stacks(Cons(Term(e1), Cons(Term(e2), Cons(Op(f), A))), B);
    variant "either-order": "Either operand may go on top."
        "M-UnfoldLeft" : Stacks(Cons(Term(App(f, e1, e2)), A), B)
                      => Stacks(Cons(Term(e1), Cons(Term(e2), Cons(Op(f), A))), B);
    variant "forgetful": "M-Apply loses the values beneath its operands."
        "M-Apply" : Stacks(Cons(Op(f), A), Cons(v1, Cons(v2, B)))
                 => Stacks(A, Cons(Alg::phi(f, v1, v2), Nil));
    variant "shortcut": "An operation on two values may be done in one step."
        "M-Shortcut" : Stacks(Cons(Term(App(f, Val(v1), Val(v2))), A), B)
                    => Stacks(A, Cons(Alg::phi(f, v1, v2), B));
    variant "refold": "M-Unfold may be undone."
        "M-Refold" : Stacks(Cons(Term(e2), Cons(Term(e1), Cons(Op(f), A))), B)
                  => Stacks(Cons(Term(App(f, e1, e2)), A), B);
}

/// What a claim is about: the same rules over the integers and over the free algebra.
pub type Both = (Semantics<Integers>, Semantics<Free>);

/// The three rules, over any algebra.
pub fn step<Alg: Algebra>() -> Rules<Step<Alg>> {
    Step::rules()
}
