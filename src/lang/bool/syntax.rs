//! Terms and values.

use crate::prelude::*;
use Term::*;

// ANCHOR: terms
syntax! {
    /// A boolean term.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Term {
        /// Truth.
        True = closed("true"),
        /// Falsehood.
        False = closed("false"),
        /// A guard, a then-branch and an else-branch.
        If(t1: Rc<Term>, t2: Rc<Term>, t3: Rc<Term>) = closed("if({t1}, {t2}, {t3})"),
    }
}

/// Whether `t` is a finished answer.
pub fn is_value(t: &Term) -> bool {
    matches!(t, True | False)
}
// ANCHOR_END: terms

/// Every term, smallest first.
pub fn terms() -> Space<Term> {
    Grammar::new().leaves([True, False]).ternary(If).space()
}
