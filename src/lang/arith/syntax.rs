//! Terms and values.

use crate::prelude::*;
use crate::semantics::Production;
use crate::syntax::{Kind, Tree};
use Term::*;

// ANCHOR: terms
syntax! {
    /// A term of booleans and natural numbers.
    #[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
    pub enum Term {
        /// Truth.
        True = closed("true"),
        /// Falsehood.
        False = closed("false"),
        /// A guard, a then-branch and an else-branch.
        If(t1: Rc<Term>, t2: Rc<Term>, t3: Rc<Term>) = closed("if({t1}, {t2}, {t3})"),
        /// The number zero.
        Zero = closed("0"),
        /// One more.
        Succ(t1: Rc<Term>) = tight(1, "succ {t1}"),
        /// One less.
        Pred(t1: Rc<Term>) = tight(1, "pred {t1}"),
        /// The test for zero.
        IsZero(t1: Rc<Term>) = tight(1, "iszero {t1}"),
    }
}

/// Whether `t` is `0` under any number of `succ`s.
pub fn is_numeric(t: &Term) -> bool {
    match t {
        Zero => true,
        Succ(t1) => is_numeric(t1),
        _ => false,
    }
}

/// Whether `t` is a finished answer.
pub fn is_value(t: &Term) -> bool {
    matches!(t, True | False) || is_numeric(t)
}
// ANCHOR_END: terms

/// Every term, smallest first.
pub fn terms() -> Space<Term> {
    let constants = Grammar::new().leaves([True, False, Zero]);
    constants.unary(Succ).unary(Pred).unary(IsZero).ternary(If).space()
}

/// The grammars of terms, values and numeric values.
pub(super) fn grammar() -> Vec<Production> {
    let nv = Tree::leaf(Kind::Meta, "nv");
    let mut values = Production::of::<Term>("v").only(&["True", "False"]);
    values.alternatives.push(nv.clone());
    let mut numeric = Production::of::<Term>("nv").only(&["Zero", "Succ"]);
    if let [_, Tree::Node(_, argument)] = &mut numeric.alternatives[..] {
        *argument = vec![nv];
    }
    vec![Production::of::<Term>("t"), values, numeric]
}
