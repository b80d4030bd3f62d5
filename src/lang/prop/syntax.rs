//! Formulas and truth values.

use crate::prelude::*;
use Formula::*;

// ANCHOR: terms
syntax! {
    /// A logical formula.
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Formula {
        /// The true constant.
        Top = closed("⊤"),
        /// The false constant.
        Bottom = closed("⊥"),
        /// A negation.
        Not(e: Rc<Formula>) = right(3, "¬{e}"),
        /// A conjunction.
        And(e1: Rc<Formula>, e2: Rc<Formula>) = left(2, "{e1} ∧ {e2}"),
        /// A variable.
        Var(x: Name) = closed("{x}"),
        /// "For some `x`".
        Exists(x: Name, e: Rc<Formula>) = open(3, "∃{x}. {e}"),
        /// "For every `x`".
        Forall(x: Name, e: Rc<Formula>) = open(3, "∀{x}. {e}"),
    }
}

syntax! {
    /// What a formula evaluates to.
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    pub enum Truth {
        /// The value of `⊤`.
        True = closed("True"),
        /// The value of `⊥`.
        False = closed("False"),
    }
}
// ANCHOR_END: terms

impl Truth {
    /// Both.
    pub const ALL: [Truth; 2] = [Truth::True, Truth::False];

    /// σᵥ: the final state that stands for this value.
    pub fn state(self) -> Formula {
        match self {
            Truth::True => Top,
            Truth::False => Bottom,
        }
    }
}

/// Every formula without variables or quantifiers: those that the rules evaluate.
pub fn formulas() -> Space<Formula> {
    connectives().space()
}

/// Every formula whose variables are among `p` and `q`.
pub fn quantified_formulas() -> Space<Formula> {
    let with_variable = |grammar: Grammar<Formula>, x: Name| {
        let (some, every) = (x.clone(), x.clone());
        grammar
            .leaves([Var(x)])
            .unary(move |e| Exists(some.clone(), e))
            .unary(move |e| Forall(every.clone(), e))
    };
    ["p", "q"].map(Name::from).into_iter().fold(connectives(), with_variable).space()
}

fn connectives() -> Grammar<Formula> {
    Grammar::new().leaves([Top, Bottom]).unary(Not).binary(And)
}
