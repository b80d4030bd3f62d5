//! Free variables and equality up to renaming, for any terms that say where they bind.

use super::{Name, Phrase, Syntax};
use num_bigint::BigUint;
use smallvec::SmallVec;
use std::any::Any;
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

/// A field of a constructor in a grammar that may have several sorts.
pub enum Piece<'a> {
    /// It has no variables.
    Atom(&'a dyn Atom),
    /// An occurrence of a variable.
    Use(&'a Name),
    /// The names that are bound in a subterm, and the subterm.
    Term(SmallVec<[&'a Name; 1]>, &'a dyn Scoped),
}

/// The fields of a constructor, less its binders.
pub type Pieces<'a> = SmallVec<[Piece<'a>; 3]>;

/// Anything that can be compared and hashed.
pub trait Atom: Any {
    /// Whether the two are of one type, and equal.
    fn equals(&self, other: &dyn Any) -> bool;
    /// Feeds it to a hasher.
    fn hash_into(&self, hasher: &mut dyn Hasher);
}

impl<T: Phrase> Atom for T {
    fn equals(&self, other: &dyn Any) -> bool {
        other.downcast_ref() == Some(self)
    }

    fn hash_into(&self, mut hasher: &mut dyn Hasher) {
        self.hash(&mut hasher);
    }
}

/// A [`Binding`] of any sort.
pub trait Scoped: Syntax + Any {
    /// See [`Binding::pieces`].
    fn view(&self) -> Pieces<'_>;
}

impl<T: Binding> Scoped for T {
    fn view(&self) -> Pieces<'_> {
        self.pieces()
    }
}

/// Those of the pieces that a [`Part`] can describe.
pub fn parts<T: Binding>(term: &T) -> Vec<Part<'_, T>> {
    let parts = term.pieces().into_iter().filter_map(|piece| match piece {
        Piece::Atom(atom) => (atom as &dyn Any).downcast_ref().map(Part::Number),
        Piece::Use(x) => Some(Part::Use(x)),
        Piece::Term(bound, e) => {
            let e = (e as &dyn Any).downcast_ref()?;
            Some(bound.first().map_or(Part::Term(e), |x| Part::Scope(x, e)))
        }
    });
    parts.collect()
}

/// Terms with binders. A grammar that marks its binders has this. Any other type lists its
/// [`parts`](Binding::parts), and gets the rest.
pub trait Binding: Syntax + Sized {
    /// The parts of its outermost constructor.
    fn parts(&self) -> Vec<Part<'_, Self>>;

    /// The same, for a grammar of several sorts.
    #[doc(hidden)]
    fn pieces(&self) -> Pieces<'_> {
        let pieces = self.parts().into_iter().map(|part| match part {
            Part::Number(n) => Piece::Atom(n),
            Part::Use(x) => Piece::Use(x),
            Part::Term(e) => Piece::Term(SmallVec::new(), e),
            Part::Scope(x, e) => Piece::Term([x].into(), e),
        });
        pieces.collect()
    }

    /// The variables that occur outside the scope of every binder of their name.
    fn free_variables(&self) -> BTreeSet<Name> {
        free_variables(self)
    }

    /// Whether it has no free variables.
    fn is_closed(&self) -> bool {
        self.free_variables().is_empty()
    }

    /// Every name in it, free or bound.
    fn names(&self) -> BTreeSet<Name> {
        names(self)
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
/// [`Binding`](crate::syntax::Binding).
#[macro_export]
macro_rules! equal_up_to_renaming {
    ($term:ty) => {
        impl PartialEq for $term {
            fn eq(&self, other: &Self) -> bool {
                $crate::syntax::Binding::same_up_to_renaming(self, other)
            }
        }

        impl Eq for $term {}

        impl ::std::hash::Hash for $term {
            fn hash<H: ::std::hash::Hasher>(&self, hasher: &mut H) {
                $crate::syntax::Binding::hash_up_to_renaming(self, hasher);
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

    fn inside<R>(&mut self, names: &[&'a Name], work: &mut dyn FnMut(&mut Self) -> R) -> R {
        let [x, rest @ ..] = names else { return work(self) };
        let shadowed = self.innermost.insert(x, self.count);
        self.count += 1;
        let result = self.inside(rest, work);
        self.count -= 1;
        match shadowed {
            Some(depth) => self.innermost.insert(x, depth),
            None => self.innermost.remove(x),
        };
        result
    }
}

pub(super) fn free_variables(e: &dyn Scoped) -> BTreeSet<Name> {
    fn collect<'a>(e: &'a dyn Scoped, binders: &mut Binders<'a>, free: &mut BTreeSet<Name>) {
        for piece in e.view() {
            match piece {
                Piece::Atom(_) => {}
                Piece::Use(x) => {
                    free.extend((!binders.innermost.contains_key(x)).then(|| x.clone()))
                }
                Piece::Term(bound, e) => {
                    binders.inside(&bound, &mut |binders| collect(e, binders, free))
                }
            }
        }
    }
    let mut free = BTreeSet::new();
    collect(e, &mut Binders::default(), &mut free);
    free
}

pub(super) fn names(e: &dyn Scoped) -> BTreeSet<Name> {
    let (mut names, mut pending) = (BTreeSet::new(), e.view());
    while let Some(piece) = pending.pop() {
        match piece {
            Piece::Atom(_) => {}
            Piece::Use(x) => names.extend([x.clone()]),
            Piece::Term(bound, e) => {
                names.extend(bound.into_iter().cloned());
                pending.extend(e.view());
            }
        }
    }
    names
}

fn same<'a>(
    a: &'a dyn Scoped,
    b: &'a dyn Scoped,
    xs: &mut Binders<'a>,
    ys: &mut Binders<'a>,
) -> bool {
    // Substitution shares subterms, and a shared one need not be walked.
    if std::ptr::addr_eq(a, b) && xs == ys {
        return true;
    }
    a.constructor() == b.constructor()
        && a.view().iter().zip(&b.view()).all(|pieces| match pieces {
            (Piece::Atom(m), Piece::Atom(n)) => m.equals(*n),
            (Piece::Use(x), Piece::Use(y)) => xs.resolve(x) == ys.resolve(y),
            (Piece::Term(x, a), Piece::Term(y, b)) => {
                xs.inside(x, &mut |xs| ys.inside(y, &mut |ys| same(*a, *b, xs, ys)))
            }
            _ => false,
        })
}

fn hash<'a>(e: &'a dyn Scoped, binders: &mut Binders<'a>, mut hasher: &mut dyn Hasher) {
    e.constructor().hash(&mut hasher);
    for piece in e.view() {
        match piece {
            Piece::Atom(atom) => atom.hash_into(hasher),
            Piece::Use(x) => binders.resolve(x).hash(&mut hasher),
            Piece::Term(bound, e) => {
                binders.inside(&bound, &mut |binders| hash(e, binders, hasher))
            }
        }
    }
}
