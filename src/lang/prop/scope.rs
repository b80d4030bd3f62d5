//! The scope judgment, and the function that it is measured against.

use super::Formula::{self, *};
use crate::prelude::*;
use crate::syntax::Form;
use std::collections::BTreeSet;

/// A set of variables, such as the context Γ.
pub type Names = BTreeSet<Name>;

/// The judgment `Γ ⊢ e Ok`.
#[derive(Clone)]
pub struct Scoped;

impl Judgment for Scoped {
    type Context = Names;
    type Input = Formula;
    type Output = ();

    const NAME: &str = "ok";
    const LAYOUT: &str = "{context} ⊢ {input} Ok";

    fn notation() -> Vec<&'static [Form]> {
        vec![notation! {
            contains(gamma, x) = closed("{x} ∈ {gamma}"),
            extend(gamma, x) = closed("{gamma} ∪ {{x}}"),
        }]
    }
}

pub(super) fn ok() -> Rules<Scoped> {
    rules! { for Scoped;
        "LookupEnv" (if gamma.contains(x)) : gamma |- Var(x);
        "Exists" (extend(gamma, x) |- e)   : gamma |- Exists(x, e);
        "Forall" (extend(gamma, x) |- e)   : gamma |- Forall(x, e);
        "Not" (e)                          : Not(e);
        "And" (e1) (e2)                    : And(e1, e2);
        "Top"                              : Top;
        "Bottom"                           : Bottom;
    }
}

fn extend(mut gamma: Names, x: Name) -> Names {
    gamma.insert(x);
    gamma
}

/// At most this many names stand in all the contexts of a derivation, under `bound` quantifiers.
pub(super) fn copied_names(e: &Formula, bound: usize) -> usize {
    let above = match e {
        Top | Bottom | Var(_) => 0,
        Not(e) => copied_names(e, bound),
        And(e1, e2) => copied_names(e1, bound) + copied_names(e2, bound),
        Exists(_, e) | Forall(_, e) => copied_names(e, bound + 1),
    };
    bound + above
}

// ANCHOR: free_variables
/// FV(e): the variables that occur in `e` outside every quantifier that binds them.
pub fn free_variables(e: &Formula) -> Names {
    match e {
        Top | Bottom => Names::new(),
        Var(x) => Names::from([x.clone()]),
        Not(e) => free_variables(e),
        And(e1, e2) => &free_variables(e1) | &free_variables(e2),
        Exists(x, e) | Forall(x, e) => &free_variables(e) - &Names::from([x.clone()]),
    }
}
// ANCHOR_END: free_variables
