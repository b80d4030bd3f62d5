//! What is known of a type of terms while the program runs: enough to read, build and export it.

use super::parse::{Input, Parsed};
use super::{Form, Layout, Phrase, Syntax, Tree};
use std::any::{Any, TypeId, type_name};
use std::rc::Rc;

/// A term of any sort.
pub type Value = Rc<dyn Any>;

/// A parser that was written by hand.
pub type HandParser = fn(&mut Input) -> Parsed<Value>;

/// A type of terms, or of the names and numbers in them. [`Syntax::sort`] gives it.
#[derive(Clone, Copy)]
pub struct Sort {
    pub(crate) id: TypeId,
    pub(super) path: &'static str,
    pub(crate) forms: &'static [Form],
    /// The sorts of each constructor's fields, or of a container's items.
    pub(crate) fields: fn() -> Vec<Vec<Sort>>,
    /// The tree of a member.
    pub(crate) tree: fn(&dyn Any) -> Tree,
    pub(crate) declared: Option<Declared>,
    /// How to read it, if it has no constructors.
    pub(crate) atom: Option<HandParser>,
    /// The members that checks use, unless the language lists its own.
    pub(crate) samples: &'static [&'static str],
    /// It maps names to numbers, so `--env` can give it.
    pub(crate) is_store: bool,
}

/// What [`language!`](crate::language!) knows of a sort, beyond how it is printed.
#[derive(Clone, Copy)]
pub struct Declared {
    /// What an error calls a term that is missing: "an expression".
    pub noun: Option<&'static str>,
    /// Applies the constructor at a position.
    pub build: fn(usize, &mut dyn Iterator<Item = Value>) -> Option<Value>,
    /// See [`copy`].
    pub copy: fn(&dyn Any) -> Box<dyn Any>,
    /// Other ways to write the constructor at each position.
    pub spellings: &'static [(usize, Spelling)],
    /// For odd forms, and for hints.
    pub by_hand: &'static [HandParser],
    /// For each constructor, pairs of fields: the second is a name that is bound in the first.
    pub binds: &'static [&'static [(usize, usize)]],
}

/// Another way to write a constructor.
#[derive(Clone, Copy)]
pub enum Spelling {
    /// It groups as the usual notation does. With no holes, it stands for that one's first token.
    Template(&'static str),
    /// It groups in its own way.
    Layout(Layout),
}

impl Sort {
    /// A sort of which only the name and the notation are known.
    pub(crate) fn opaque<T: Syntax>() -> Sort {
        Sort {
            id: TypeId::of::<T>(),
            path: type_name::<T>(),
            forms: T::forms(),
            fields: Vec::new,
            tree: |term| term.downcast_ref().map_or(Tree::Row(Vec::new()), T::tree),
            declared: None,
            atom: None,
            samples: &[],
            is_store: false,
        }
    }

    #[doc(hidden)]
    pub fn of_enum<T: Syntax>(fields: fn() -> Vec<Vec<Sort>>, declared: Option<Declared>) -> Sort {
        Sort { fields, declared, ..Sort::opaque::<T>() }
    }

    /// The sort that a field holds, behind whatever pointer.
    #[doc(hidden)]
    pub fn behind<Field, T: Syntax>(_look_through: fn(&Field) -> &T) -> Sort {
        T::sort()
    }

    /// Its type without paths, as in `Stack<Item<Integers>>`.
    pub(crate) fn name(&self) -> String {
        short_name(self.path)
    }

    /// The `roots` and every sort inside them, each once, outermost first.
    pub(crate) fn within(roots: impl IntoIterator<Item = Sort>) -> Vec<Sort> {
        let mut pending = std::collections::VecDeque::from_iter(roots);
        let mut found: Vec<Sort> = Vec::new();
        while let Some(sort) = pending.pop_front() {
            if found.iter().all(|known| known.id != sort.id) {
                pending.extend((sort.fields)().concat());
                found.push(sort);
            }
        }
        found
    }

    pub(crate) fn build(&self, constructor: usize, fields: Vec<Value>) -> Option<Value> {
        (self.declared?.build)(constructor, &mut fields.into_iter())
    }

    /// Its constructors that have no fields, or else the members that checks use.
    pub(crate) fn leaves(&self) -> impl Iterator<Item = Value> {
        let constants = (0..self.forms.len()).filter(|&at| self.forms[at].arity() == 0);
        let samples = self.samples.iter().filter_map(|text| self.read(text).ok());
        constants.filter_map(|at| self.build(at, Vec::new())).chain(samples)
    }
}

/// The name of a type, without its paths.
pub fn short_name(path: &str) -> String {
    let pieces = path.split_inclusive(['<', '>', ',', '(', ')', ' ']);
    pieces.map(|piece| piece.rsplit("::").next().unwrap_or(piece)).collect()
}

/// A copy of a `T`, for code that does not know that it can be cloned.
pub fn copy<T: Clone + 'static>(term: &dyn Any) -> Box<dyn Any> {
    term.downcast_ref::<T>().map_or(Box::new(()), |term| Box::new(term.clone()))
}

/// The term in a [`Value`], if it is a `T`.
pub fn typed<T: Clone + 'static>(value: Value) -> Option<T> {
    value.downcast().ok().map(Rc::unwrap_or_clone)
}

/// The members of `T` from which test terms are built: those that `texts` spell, or its usual few.
///
/// # Panics
/// If a text is no `T`.
#[track_caller]
pub fn samples<T: Phrase>(texts: &[&str]) -> Vec<T> {
    let sort = T::sort();
    if texts.is_empty() {
        return sort.leaves().filter_map(typed).collect();
    }
    let refuse = |text, why| panic!("the sample `{text}` is not a {}: {why}", sort.name());
    let read = |text| sort.read(text).unwrap_or_else(|error| refuse(text, error.message));
    texts.iter().copied().map(read).filter_map(typed).collect()
}
