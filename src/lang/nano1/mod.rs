//! Nano1: numbers, sums and `let`.

pub(super) mod hints;

pub use crate::syntax::{Binding, Part};

use crate::declare::*;

/// An environment ρ: the number for which each variable in scope stands.
pub type Env = Store<BigUint>;

/// A definition of `e[x := v]`.
pub type Substitution<T> = fn(e: &T, x: &Name, v: &T) -> T;

language! {
    "nano1": "numbers, sums and let, by substitution";

    // ANCHOR: terms
    // ANCHOR: cases
    n: BigUint in [1, 2];
    x: Name in [x, y];
    // ANCHOR_END: cases

    pub enum Expr as e, "an expression" in expressions or hints::refusal {
        Num(n) = "{n}",
        Var(x) = "{x}",
        Add(e1, e2) = left(1, "{e1} + {e2}"),
        Let(x, e1, e2 binding x) = open(3, "let {x} = {e1} in {e2}"),
    }
    pub subset is_value as v, "a value" = Num(n);
    // ANCHOR_END: terms

    // ANCHOR: substitute
    /// `e[x := v]`, for a `v` without free variables.
    pub fn substitute(e, x, v) -> e = left(9, "{e}[{x} := {v}]") {
        Num(n) => Num(n);
        Var(y) if y == x => v;
        Var(y) => Var(y);
        Add(e1, e2) => Add(substitute(e1, x, v), substitute(e2, x, v));
        Let(y, e1, e2) if y == x => Let(y, substitute(e1, x, v), e2);
        Let(y, e1, e2) => Let(y, substitute(e1, x, v), substitute(e2, x, v));
    }
    // ANCHOR_END: substitute

    /// The substitution that the steps use.
    given substitute: Substitution<Expr>;

    // ANCHOR: rules
    judgment step: Step = "{e} ⇒ {e}" until v {
        "Add-L"   (e1 => e1_)       : Add(e1, e2)           => Add(e1_, e2);
        "Add-R"   (e2 => e2_)       : Add(Num(n1), e2)      => Add(Num(n1), e2_);
        "Add"     (let n = n1 + n2) : Add(Num(n1), Num(n2)) => Num(n);
        "Let-Def" (e1 => e1_)       : Let(x, e1, e2)        => Let(x, e1_, e2);
        "Let"     (if is_value(v))  : Let(x, v, e2)         => substitute(e2, x, v);
    }
    // ANCHOR_END: rules

    // ANCHOR: size
    /// The number of leaves: the measure by which every step makes an expression smaller.
    pub fn size(e) -> usize {
        Num(n) => 1;
        Var(x) => 1;
        Add(e1, e2) => size(e1) + size(e2);
        Let(x, e1, e2) => size(e1) + size(e2);
    }
    // ANCHOR_END: size

    // ANCHOR: eval
    /// An interpreter that never substitutes. It fails at a variable that `rho` does not bind.
    pub fn eval(e, rho: Env) -> Option<BigUint> {
        Num(n) => n;
        Var(x) => rho.get(x).cloned()?;
        Add(e1, e2) => eval(e1, rho)? + eval(e2, rho)?;
        Let(x, e1, e2) => eval(e2, update(rho, x, eval(e1, rho)?))?;
    }
    // ANCHOR_END: eval

    // ANCHOR: no_shadow
    fn everywhere(e, x, v) -> e = left(9, "{e}[{x} := {v}]") {
        Num(n) => Num(n);
        Var(y) if y == x => v;
        Var(y) => Var(y);
        Add(e1, e2) => Add(everywhere(e1, x, v), everywhere(e2, x, v));
        Let(y, e1, e2) => Let(y, everywhere(e1, x, v), everywhere(e2, x, v));
    }
    // ANCHOR_END: no_shadow

    parse_hint = hints::misread;

    variant "no-shadow": "Substitution passes a let of the same name."
        substitute = everywhere;
    variant "eager-body": "The body of a let may step at any time."
        "Let-Body" (e2 => e2_) : Let(x, e1, e2) => Let(x, e1, e2_);
    variant "let-any": "Let does not wait for a value."
        "Let" : Let(x, e1, e2) => substitute(e2, x, e1);
    variant "commute": "The operands of a sum may change places."
        "Add-Swap" : Add(e1, e2) => Add(e2, e1);
}

impl Semantics {
    /// The standard rules over any definition of substitution.
    pub fn substituting_by(substitute: Substitution<Expr>) -> Semantics {
        Semantics::given(substitute)
    }
}
