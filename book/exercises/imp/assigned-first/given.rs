use stepbook::prelude::*;
use stepbook::syntax::{Kind, Tree};

pub use std::collections::BTreeSet;
pub use stepbook::lang::imp::{Com, Com::*};
pub use stepbook::prelude::Name;

/// The variables that occur in an expression or a test.
pub fn reads(term: &impl Syntax) -> BTreeSet<Name> {
    fn names(tree: &Tree) -> BTreeSet<Name> {
        match tree {
            Tree::Leaf(Kind::Name, x) => BTreeSet::from([x.as_str().into()]),
            _ => tree.children().iter().flat_map(names).collect(),
        }
    }
    names(&term.tree())
}
