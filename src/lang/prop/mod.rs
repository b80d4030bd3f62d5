//! Propositions: `⊤`, `⊥`, `¬` and `∧` are evaluated, and quantifiers have their scope checked.

mod lemmas;

pub use lemmas::{and, and_lemma, not, not_lemma};

use crate::declare::*;
use Formula::*;

/// A set of variables, such as the context Γ.
pub type Names = std::collections::BTreeSet<Name>;

language! {
    "prop": "propositions with not, and, and quantifiers";

    // ANCHOR: terms
    x: Name in [p, q];
    gamma: Names;

    #[derive(PartialEq, Eq, Hash)]
    pub enum Formula as e, "a formula" in quantified_formulas {
        Top = "⊤" or "true",
        Bottom = "⊥" or "false",
        Not(e) = right(3, "¬{e}") or "!" or "~" or "not",
        And(e1, e2) = left(2, "{e1} ∧ {e2}") or "&" or "&&" or "/\\" or "and",
        Var(x) = "{x}",
        Exists(x, e binding x) = open(3, "∃{x}. {e}") or "exists",
        Forall(x, e binding x) = open(3, "∀{x}. {e}") or "forall",
    }
    pub enum Truth as v {
        True = "True",
        False = "False",
    }
    // ANCHOR_END: terms

    judgment step: Step = "{e} ↦ {e}" until Top | Bottom hint unevaluated {
        "SOS-Not1" (e => e_)   : Not(e)      => Not(e_);
        "SOS-Not2"             : Not(Top)    => Bottom;
        "SOS-Not3"             : Not(Bottom) => Top;

        "SOS-And1" (e1 => e1_) : And(e1, e2)     => And(e1_, e2);
        "SOS-And2"             : And(Top, e2)    => e2;
        "SOS-And3"             : And(Bottom, e2) => Bottom;
    }

    judgment big: Big = "{e} ⇓ {v}" hint unevaluated {
        "True"  : Top    => True;
        "False" : Bottom => False;

        "Not1" (e => True)  : Not(e) => False;
        "Not2" (e => False) : Not(e) => True;

        "And1" (e1 => False)          : And(e1, e2) => False;
        "And2" (e1 => True) (e2 => v) : And(e1, e2) => v;
    }

    judgment ok: Scoped = "{gamma} ⊢ {e} Ok" {
        "LookupEnv" (if gamma.contains(x))    : gamma |- Var(x);
        "Exists" (union(gamma, only(x)) |- e) : gamma |- Exists(x, e);
        "Forall" (union(gamma, only(x)) |- e) : gamma |- Forall(x, e);
        "Not" (e)                             : Not(e);
        "And" (e1) (e2)                       : And(e1, e2);
        "Top"                                 : Top;
        "Bottom"                              : Bottom;
    }

    // ANCHOR: free_variables
    /// The variables that occur in `e` outside every quantifier that binds them.
    pub fn free_variables(e) -> Names = "FV({e})" {
        Top | Bottom => nothing();
        Var(x) => only(x);
        Not(e) => free_variables(e);
        And(e1, e2) => union(free_variables(e1), free_variables(e2));
        Exists(x, e) | Forall(x, e) => minus(free_variables(e), only(x));
    }
    // ANCHOR_END: free_variables

    variant "no-constants": "No scope rule covers ⊤ or ⊥, as in O'Connor's exercise."
        without "Top";
        without "Bottom";
    variant "left-scope": "The scope rule And skips the right operand."
        "And" (e1) : And(e1, e2);
    variant "keep-right": "SOS-And3 keeps the right operand, like SOS-And2."
        "SOS-And3" : And(Bottom, e2) => e2;
    variant "fickle-not": "¬⊤ may step to ⊤ as well as to ⊥."
        "SOS-Fickle" : Not(Top) => Top;
}

fn unevaluated(e: &Formula) -> Option<Sentence> {
    let hint = "variables and quantifiers have their scope checked, and are never evaluated";
    matches!(e, Var(_) | Exists(..) | Forall(..)).then(|| Sentence::default().say(hint))
}

impl Truth {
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
    Grammar::new().leaves([Top, Bottom]).unary(Not).binary(And).space()
}
