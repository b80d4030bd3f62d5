//! Terms and values.

use crate::prelude::*;
use Term::*;

// ANCHOR: terms
syntax! {
    /// A term.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Term {
        /// A whole number.
        Num(n: BigUint) = closed("{n}"),
        /// A sum.
        Add(t1: Rc<Term>, t2: Rc<Term>) = left(1, "{t1} + {t2}"),
    }
}

/// Whether `t` is a finished answer.
pub fn is_value(t: &Term) -> bool {
    matches!(t, Num(_))
}
// ANCHOR_END: terms

/// The terms on which claims are checked, smallest first. Add each new constructor here.
pub fn terms() -> Space<Term> {
    let numbers = [0_u32, 1, 2].map(|n| Num(n.into()));
    Grammar::new().leaves(numbers).binary(Add).space()
}
