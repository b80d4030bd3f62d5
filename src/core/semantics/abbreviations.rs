//! What a language provides so that its readers may name terms.

use crate::syntax::{Binding, Name, Substitute};
use std::collections::BTreeSet;

/// With this, `let NAME = TERM` may come before a term, and a result says what it is known as.
pub struct Abbreviations<T> {
    pub(crate) free_variables: fn(&T) -> BTreeSet<Name>,
    pub(crate) expand: fn(&T, &Name, &T) -> T,
    pub(crate) describe: fn(&T) -> Option<String>,
}

impl<T: Binding + Substitute> Abbreviations<T> {
    /// `describe` knows the terms that need no definition, such as "the Church numeral 2".
    pub fn new(describe: fn(&T) -> Option<String>) -> Self {
        // A definition is closed, so no binder can capture anything in it.
        let expand = |e: &T, x: &Name, v: &T| e.substitute_capturing(x, v);
        Abbreviations { free_variables: T::free_variables, expand, describe }
    }
}
