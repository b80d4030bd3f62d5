//! The one shape that every term, pattern and judgment takes when it is shown.

use super::{Form, Sort};
use crate::limits;
use std::hash::Hash;

/// Something that can stand in a term or a judgment. [`syntax!`](crate::syntax!) implements it.
pub trait Syntax: 'static {
    /// Its shape and notation.
    fn tree(&self) -> Tree;

    /// Visits its fields.
    fn each_part(&self, _visit: &mut dyn FnMut(&dyn Syntax)) {}

    /// Roughly how many digits it has if it is a number, or characters if it is a name.
    fn digits(&self) -> usize {
        0
    }

    /// The position of its constructor in [`Syntax::forms`].
    fn constructor(&self) -> Option<usize> {
        None
    }

    /// The notation of each constructor.
    fn forms() -> &'static [Form]
    where
        Self: Sized,
    {
        &[]
    }

    /// How to read and build it, and the sorts inside it.
    #[doc(hidden)]
    fn sort() -> Sort
    where
        Self: Sized,
    {
        Sort::opaque::<Self>()
    }

    /// Its text, in the language's notation.
    fn show(&self) -> String {
        self.tree().to_string()
    }

    /// `Rc` is not `Syntax`, so a call of this method looks through one. Patterns rely on it.
    #[doc(hidden)]
    #[inline(always)]
    fn itself(&self) -> &Self
    where
        Self: Sized,
    {
        self
    }
}

/// Syntax that can be copied and compared, as the parts of a judgment must be.
pub trait Phrase: Syntax + Clone + Eq + Hash {}

impl<T: Syntax + Clone + Eq + Hash> Phrase for T {}

/// What a piece of text is, which decides how it is typeset.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kind {
    /// A word of the language, or the name of a function.
    Keyword,
    /// An operator or punctuation.
    Symbol,
    /// An integer, or a fraction written `1/2`.
    Number,
    /// A variable of the language.
    Name,
    /// A metavariable of a rule, spelled as in Rust: `e1_` is e₁′.
    Meta,
    /// The gap between two tokens.
    Space,
    /// On the page, the wider gap between the parts of a judgment.
    Gap,
    /// English, in an explanation or a side condition.
    Prose,
}

/// A term, pattern or judgment of any language. It displays in that language's notation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Tree {
    /// One token.
    Leaf(Kind, String),
    /// A constructor or function with its arguments.
    Node(&'static Form, Vec<Tree>),
    /// Items with commas between them, or `∅` when there are none.
    Row(Vec<Tree>),
}

impl Tree {
    /// One token.
    pub fn leaf(kind: Kind, text: impl ToString) -> Tree {
        Tree::Leaf(kind, text.to_string())
    }

    /// Its arguments or items.
    pub fn children(&self) -> &[Tree] {
        match self {
            Tree::Leaf(..) => &[],
            Tree::Node(_, children) | Tree::Row(children) => children,
        }
    }

    /// A copy in which each leaf that has a `value` is replaced by it.
    pub(crate) fn filled<'a>(&self, value: &dyn Fn(&Tree) -> Option<&'a Tree>) -> Tree {
        let all = |children: &[Tree]| children.iter().map(|child| child.filled(value)).collect();
        match self {
            Tree::Leaf(..) => value(self).unwrap_or(self).clone(),
            Tree::Node(form, children) => Tree::Node(form, all(children)),
            Tree::Row(items) => Tree::Row(all(items)),
        }
    }

    /// Whether it is built by the constructor or function called `name`.
    pub fn is(&self, name: &str) -> bool {
        matches!(self, Tree::Node(form, _) if form.name == name)
    }
}

/// The number of constructors of `T` in a term: its size, as the checker counts it.
pub fn nodes<T: Syntax>(term: &T) -> usize {
    fn count(tree: &Tree, forms: &[Form]) -> usize {
        let own = matches!(tree, Tree::Node(form, _) if forms.contains(form));
        let below = tree.children().iter().map(|child| count(child, forms));
        usize::from(own) + below.sum::<usize>()
    }
    count(&term.tree(), T::forms())
}

/// Whether a term is within the [`limits`] on growth. Shared subterms count each time they occur.
pub fn fits_limits(term: &dyn Syntax) -> bool {
    weight(term).is_some()
}

/// The nodes that a term counts for, if it is within the limits on growth.
pub(crate) fn weight(term: &dyn Syntax) -> Option<usize> {
    let mut left = limits::GROWN_NODES;
    fits(term, limits::GROWN_NESTING, &mut left).then(|| limits::GROWN_NODES - left)
}

/// Stops at the first excess, so that it is quick even on a term too large to walk.
pub(super) fn fits(term: &dyn Syntax, depth: usize, nodes: &mut usize) -> bool {
    let digits = term.digits();
    // Printing a number takes time in step with its digits, and reducing a fraction, their square.
    let own = 1 + digits / 20 + (digits / 50).saturating_pow(2);
    if depth == 0 || *nodes < own || digits > limits::GROWN_DIGITS {
        return false;
    }
    *nodes -= own;
    let mut all_fit = true;
    term.each_part(&mut |part| all_fit = all_fit && fits(part, depth - 1, nodes));
    all_fit
}
