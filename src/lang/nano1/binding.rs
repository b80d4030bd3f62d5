//! Free variables and equality up to renaming, for any terms that say where they bind.

use crate::prelude::*;
use std::collections::{BTreeMap, BTreeSet};
use std::hash::{Hash, Hasher};

/// What a field of a constructor means for scope.
#[non_exhaustive]
pub enum Part<'a, T> {
    /// A number.
    Number(&'a BigUint),
    /// An occurrence of a variable.
    Use(&'a Name),
    /// A subterm in which nothing new is bound.
    Term(&'a T),
    /// A name, and the subterm in which it is bound.
    Scope(&'a Name, &'a T),
}

/// Terms with binders. An extension of Nano lists its [`parts`](Binding::parts) and gets the rest.
pub trait Binding: Syntax + Sized {
    /// The parts of its outermost constructor.
    fn parts(&self) -> Vec<Part<'_, Self>>;

    /// The variables that occur outside the scope of every binder of their name.
    fn free_variables(&self) -> BTreeSet<Name> {
        let mut free = BTreeSet::new();
        collect_free(self, &mut Binders::default(), &mut free);
        free
    }

    /// Whether it has no free variables.
    fn is_closed(&self) -> bool {
        self.free_variables().is_empty()
    }

    /// Every name in it, free or bound.
    fn names(&self) -> BTreeSet<Name> {
        let (mut names, mut pending) = (BTreeSet::new(), self.parts());
        while let Some(part) = pending.pop() {
            if let Part::Use(x) | Part::Scope(x, _) = part {
                names.insert(x.clone());
            }
            if let Part::Term(e) | Part::Scope(_, e) = part {
                pending.extend(e.parts());
            }
        }
        names
    }

    /// Whether the two differ at most in the names of bound variables.
    fn same_up_to_renaming(&self, other: &Self) -> bool {
        same(self, other, &mut Binders::default(), &mut Binders::default())
    }

    /// A hash that agrees with [`same_up_to_renaming`](Binding::same_up_to_renaming).
    fn hash_up_to_renaming(&self, hasher: &mut impl Hasher) {
        hash(self, &mut Binders::default(), hasher);
    }
}

/// Implements `PartialEq`, `Eq` and `Hash`, up to renaming, for a type that has
/// [`Binding`](crate::lang::nano1::Binding).
#[macro_export]
macro_rules! equal_up_to_renaming {
    ($term:ty) => {
        impl PartialEq for $term {
            fn eq(&self, other: &Self) -> bool {
                $crate::lang::nano1::Binding::same_up_to_renaming(self, other)
            }
        }

        impl Eq for $term {}

        impl ::std::hash::Hash for $term {
            fn hash<H: ::std::hash::Hasher>(&self, hasher: &mut H) {
                $crate::lang::nano1::Binding::hash_up_to_renaming(self, hasher);
            }
        }
    };
}

/// What an occurrence refers to. No renaming changes this.
#[derive(PartialEq, Hash)]
enum Reference<'a> {
    /// The binder that has this many others around it.
    Bound(usize),
    Free(&'a Name),
}

/// The binders around a subterm.
#[derive(Default, PartialEq)]
struct Binders<'a> {
    count: usize,
    innermost: BTreeMap<&'a Name, usize>,
}

impl<'a> Binders<'a> {
    fn resolve(&self, x: &'a Name) -> Reference<'a> {
        self.innermost.get(x).map_or(Reference::Free(x), |&depth| Reference::Bound(depth))
    }

    fn inside<R>(&mut self, x: &'a Name, work: impl FnOnce(&mut Self) -> R) -> R {
        let shadowed = self.innermost.insert(x, self.count);
        self.count += 1;
        let result = work(self);
        self.count -= 1;
        match shadowed {
            Some(depth) => self.innermost.insert(x, depth),
            None => self.innermost.remove(x),
        };
        result
    }
}

fn collect_free<'a, T: Binding>(e: &'a T, binders: &mut Binders<'a>, free: &mut BTreeSet<Name>) {
    for part in e.parts() {
        match part {
            Part::Number(_) => {}
            Part::Use(x) => free.extend((!binders.innermost.contains_key(x)).then(|| x.clone())),
            Part::Term(e) => collect_free(e, binders, free),
            Part::Scope(x, e) => binders.inside(x, |binders| collect_free(e, binders, free)),
        }
    }
}

fn same<'a, T: Binding>(a: &'a T, b: &'a T, xs: &mut Binders<'a>, ys: &mut Binders<'a>) -> bool {
    // Substitution shares subterms, and a shared one need not be walked.
    if std::ptr::eq(a, b) && xs == ys {
        return true;
    }
    a.constructor() == b.constructor()
        && a.parts().into_iter().zip(b.parts()).all(|parts| match parts {
            (Part::Number(m), Part::Number(n)) => m == n,
            (Part::Use(x), Part::Use(y)) => xs.resolve(x) == ys.resolve(y),
            (Part::Term(a), Part::Term(b)) => same(a, b, xs, ys),
            (Part::Scope(x, a), Part::Scope(y, b)) => {
                xs.inside(x, |xs| ys.inside(y, |ys| same(a, b, xs, ys)))
            }
            _ => false,
        })
}

fn hash<'a, T: Binding>(e: &'a T, binders: &mut Binders<'a>, hasher: &mut impl Hasher) {
    e.constructor().hash(hasher);
    for part in e.parts() {
        match part {
            Part::Number(n) => n.hash(hasher),
            Part::Use(x) => binders.resolve(x).hash(hasher),
            Part::Term(e) => hash(e, binders, hasher),
            Part::Scope(x, e) => binders.inside(x, |binders| hash(e, binders, hasher)),
        }
    }
}
