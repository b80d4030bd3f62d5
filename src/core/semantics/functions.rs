//! Functions that the rules of any language may call, with their notation.

use crate::syntax::{Binding, Form, Name, Store, Substitute};
use std::collections::BTreeSet;

pub(super) const NOTATION: &[Form] = crate::notation! {
    substitute(e, x, v) = left(9, "{e}[{x} := {v}]"),
    get(sigma, x) = closed("{sigma}({x})"),
    lookup(sigma, x) = closed("{sigma}({x})"),
    update(sigma, x, v) = left(9, "{sigma}[{x} ↦ {v}]"),
    nothing = closed("∅"),
    only(x) = closed("{{x}}"),
    union(a, b) = left(1, "{a} ∪ {b}"),
    minus(a, b) = left(1, "{a} ∖ {b}"),
    contains(a, x) = closed("{x} ∈ {a}"),
};

/// `e[x := v]`. A binder that would capture a free variable of `v` is renamed.
pub fn substitute<T: Substitute>(e: &T, x: &Name, v: &impl Binding) -> T {
    e.substitute(x, v)
}

/// `σ(x)`, which is 0 for a variable that has no value. `sigma.get(x)` tells the two apart.
pub fn lookup<V: Clone + Default>(sigma: &Store<V>, x: &Name) -> V {
    sigma.get(x).cloned().unwrap_or_default()
}

/// `σ[x ↦ v]`
pub fn update<V: Clone>(sigma: &Store<V>, x: &Name, v: &V) -> Store<V> {
    let mut sigma = sigma.clone();
    sigma.insert(x.clone(), v.clone());
    sigma
}

/// `∅`
pub fn nothing<T>() -> BTreeSet<T> {
    BTreeSet::new()
}

/// `{x}`
pub fn only<T: Clone + Ord>(x: &T) -> BTreeSet<T> {
    BTreeSet::from([x.clone()])
}

/// `a ∪ b`
pub fn union<T: Clone + Ord>(a: &BTreeSet<T>, b: &BTreeSet<T>) -> BTreeSet<T> {
    a | b
}

/// `a ∖ b`
pub fn minus<T: Clone + Ord>(a: &BTreeSet<T>, b: &BTreeSet<T>) -> BTreeSet<T> {
    a - b
}
