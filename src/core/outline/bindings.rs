//! What the metavariables of a rule stand for, as far as an unfinished or wrong line shows.

use crate::syntax::{Kind, Tree};

#[derive(Clone, Default)]
pub(super) struct Bindings(pub Vec<(Tree, Tree)>);

/// A constructor has a capital, and a function or an operator has none.
fn constructor(tree: &Tree) -> Option<&'static str> {
    let Tree::Node(form, _) = tree else { return None };
    Some(form.name).filter(|name| name.starts_with(char::is_uppercase))
}

impl Bindings {
    pub fn get(&self, name: &Tree) -> Option<&Tree> {
        self.0.iter().find(|it| it.0 == *name).map(|it| &it.1)
    }

    /// Binds all that it can, and says whether the rest fits. A function's result fits anything.
    pub fn bind(&mut self, pattern: &Tree, actual: &Tree) -> bool {
        if let Tree::Leaf(Kind::Meta, _) = pattern {
            if self.get(pattern).is_none() {
                self.0.push((pattern.clone(), actual.clone()));
            }
            return self.get(pattern) == Some(actual);
        }
        match constructor(pattern) {
            Some(name) if actual.is(name) => {
                let pairs = pattern.children().iter().zip(actual.children());
                pairs.filter(|(pattern, actual)| !self.bind(pattern, actual)).count() == 0
            }
            other => other.is_none(),
        }
    }

    pub fn fill(&self, pattern: &Tree) -> Tree {
        pattern.filled(&|leaf| self.get(leaf))
    }

    /// Whether the pattern stands for one term: it has no wildcard and no open metavariable.
    pub fn settle(&self, pattern: &Tree) -> bool {
        match pattern {
            Tree::Leaf(Kind::Meta, _) => self.get(pattern).is_some(),
            Tree::Leaf(_, text) => !["", "_"].contains(&text.as_str()),
            _ => pattern.children().iter().all(|child| self.settle(child)),
        }
    }
}

/// Whether no filling can make the two equal, even with bound variables renamed.
pub(super) fn clash(pattern: &Tree, actual: &Tree) -> bool {
    match (pattern, actual, constructor(pattern).zip(constructor(actual))) {
        (Tree::Leaf(Kind::Number, m), Tree::Leaf(Kind::Number, n), _) => m != n,
        (.., Some((one, other))) => {
            one != other
                || pattern.children().iter().zip(actual.children()).any(|(a, b)| clash(a, b))
        }
        _ => false,
    }
}
