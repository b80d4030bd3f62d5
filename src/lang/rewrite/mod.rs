//! Expressions over any values and operations, rewritten in any order.

mod algebras;
mod cases;
mod lemmas;
mod parse;

pub use algebras::{Algebra, Free, Integers, Operator, Record};
pub use cases::{Checkable, expressions, in_both};
pub use lemmas::{Rewriting, congruence, to_value};
pub use parse::{Readable, parse};

pub(crate) use cases::{Numbering, unnumbered};

use crate::declare::*;

language! {
    "rewrite": "integer expressions, rewritten in any order";
    generic Alg: Algebra = Integers where Checkable;

    v: Alg::Val;
    f: Alg::Op;

    pub enum Exp as e {
        Val(v) = "{v}",
        App(f, e1, e2) = tight(3, "{f} {e1} {e2}").printed_by(application),
    }

    fn phi(f, v1, v2) = "φ({f}, {v1}, {v2})";

    // ANCHOR: rules
    judgment step: Step = "{e} → {e}" until Val(v) {
        "R-Op"                : App(f, Val(v1), Val(v2)) => Val(Alg::phi(f, v1, v2));
        "R-Left"  (e1 => e1_) : App(f, e1, e2)           => App(f, e1_, e2);
        "R-Right" (e2 => e2_) : App(f, e1, e2)           => App(f, e1, e2_);
    }
    // ANCHOR_END: rules

    // ANCHOR: eval
    /// The value of an expression. It shares only φ with the rules.
    pub fn eval(e) -> v = "E({e})" {
        Val(v) => v;
        App(f, e1, e2) => Alg::phi(f, &eval(e1), &eval(e2));
    }
    // ANCHOR_END: eval

    // ANCHOR: sigma
    /// The weight of an expression.
    pub fn sigma(e) -> usize = "σ({e})" {
        Val(v) => 1;
        App(f, e1, e2) => 2 + sigma(e1) + sigma(e2);
    }
    // ANCHOR_END: sigma

    parse = |text| whole(text, Alg::expression);
    states = expressions;

    variant "left-to-right": "R-Right waits for a value on the left."
        "R-Right" (e2 => e2_) : App(f, Val(v1), e2) => App(f, Val(v1), e2_);
    variant "swapped": "R-Op gives φ its values in the wrong order."
        "R-Op" : App(f, Val(v1), Val(v2)) => Val(Alg::phi(f, v2, v1));
    variant "commute": "The two operands may change places."
        "R-Commute" : App(f, e1, e2) => App(f, e2, e1);
    variant "parallel": "Both operands may step at once."
        "R-Both" (e1 => e1_) (e2 => e2_) : App(f, e1, e2) => App(f, e1_, e2_);
}

/// What a claim is about: the same rules over the integers and over the free algebra.
pub type Both = (Semantics<Integers>, Semantics<Free>);

/// The three rules, over any algebra.
pub fn step<Alg: Algebra>() -> Rules<Step<Alg>> {
    Step::rules()
}

/// Arithmetic is written between its operands, and any other operation before them.
fn application(fields: &[Tree]) -> Layout {
    match fields {
        [f, ..] if f.is("Add") => left(1, "{e1} + {e2}"),
        [f, ..] if f.is("Sub") => left(1, "{e1} - {e2}"),
        [f, ..] if f.is("Mul") => left(2, "{e1} * {e2}"),
        _ => tight(3, "{f} {e1} {e2}"),
    }
}

impl<Alg: Algebra> Exp<Alg> {
    /// The expression `f e1 e2`.
    pub fn app(f: &Alg::Op, e1: &Self, e2: &Self) -> Self {
        Exp::App(f.clone(), e1.clone().into(), e2.clone().into())
    }
}
