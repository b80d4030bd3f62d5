//! Numbered collections of cases. Any member is built from its number alone, so a check needs no
//! memory of the others and can be split among threads.

use std::any::{Any, TypeId};
use std::cell::{LazyCell, RefCell};
use std::collections::HashMap;
use std::ops::Range;
use std::rc::Rc;

/// No member of a space is larger. Counts overflow long before.
pub(crate) const LARGEST_SIZE: usize = 127;

/// The position of a member: its size, and its index among those of that size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Place {
    pub size: usize,
    pub index: u128,
}

pub(super) trait Numbering<T> {
    /// Saturates at `u128::MAX`.
    fn count(&self, size: usize) -> u128;
    fn at(&self, place: Place) -> T;
    /// Simpler members to try in place of a counterexample. Each comes before `place`.
    fn simpler(&self, place: Place) -> Vec<Place>;
    /// The indices from which random members of a size are drawn.
    fn drawn(&self, size: usize) -> Range<u128> {
        0..self.count(size)
    }
}

/// A set of values, ordered by size. A [`Grammar`](super::Grammar) makes one of terms.
pub struct Space<T>(pub(super) Rc<dyn Numbering<T>>);

impl<T> Clone for Space<T> {
    fn clone(&self) -> Self {
        Space(self.0.clone())
    }
}

impl<T: 'static> Space<T> {
    /// A finite choice. Its members have size 0, so they add nothing to the size of a pair.
    pub fn of(members: impl IntoIterator<Item = T>) -> Space<T>
    where
        T: Clone,
    {
        Space(Rc::new(Finite(members.into_iter().collect())))
    }

    /// Every pair. Its size is the sum of its parts' sizes.
    pub fn pair<U: 'static>(self, second: Space<U>) -> Space<(T, U)> {
        Space(Rc::new(Pairs(self, second)))
    }

    /// The image of every member, at the member's size.
    pub fn map<U>(self, convert: impl Fn(T) -> U + 'static) -> Space<U> {
        Space(Rc::new(Mapped(self, convert)))
    }

    /// The members of both. Within a size, this space comes first.
    pub fn or(self, other: Space<T>) -> Space<T> {
        Space(Rc::new(Union(self, other)))
    }

    /// This space, except that its random members come from `likely`: for a claim whose hypothesis
    /// few large cases would meet. Apply it last, as pairs and unions draw from all their members.
    pub fn drawing_from(self, likely: Space<T>) -> Space<T> {
        Space(Rc::new(Drawing(Union(self, likely))))
    }

    /// The space of a sort, made when it is first needed and then kept, so that the spaces of
    /// several sorts can refer to each other.
    #[doc(hidden)]
    pub fn later(make: fn() -> Space<T>) -> Space<T> {
        thread_local! {
            static MADE: RefCell<HashMap<TypeId, Box<dyn Any>>> = RefCell::default();
        }
        let fresh = || Space(Rc::new(Later(LazyCell::new(make))));
        MADE.with_borrow_mut(|made| {
            let kept = made.entry(TypeId::of::<T>()).or_insert_with(|| Box::new(fresh()));
            kept.downcast_ref().cloned().unwrap_or_else(fresh)
        })
    }

    /// How many members have exactly this size, or `u128::MAX` if there are more than that.
    pub fn count(&self, size: usize) -> u128 {
        if size > LARGEST_SIZE { 0 } else { self.0.count(size) }
    }

    /// Every member up to a size, smallest first.
    pub fn up_to(&self, size: usize) -> impl Iterator<Item = T> + '_ {
        (0..=size.min(LARGEST_SIZE)).flat_map(move |size| {
            (0..self.count(size)).map(move |index| self.at(Place { size, index }))
        })
    }

    /// A member of this size, drawn uniformly. There is none if they are too many to number.
    pub fn sample(&self, size: usize, seed: u64) -> Option<T> {
        self.random_place(size, seed).map(|place| self.at(place))
    }

    pub(crate) fn random_place(&self, size: usize, seed: u64) -> Option<Place> {
        let drawn = (size <= LARGEST_SIZE).then(|| self.0.drawn(size));
        let drawn = drawn.filter(|drawn| !drawn.is_empty() && drawn.end < u128::MAX)?;
        Some(Place { size, index: fastrand::Rng::with_seed(seed).u128(drawn) })
    }

    pub(crate) fn at(&self, place: Place) -> T {
        self.0.at(place)
    }

    pub(crate) fn simpler(&self, place: Place) -> Vec<Place> {
        self.0.simpler(place)
    }
}

impl Space<usize> {
    /// 0, 1, 2 and so on up to `last`. Each number is its own size.
    pub fn numbers(last: usize) -> Space<usize> {
        Space(Rc::new(Numbers(last)))
    }
}

struct Finite<T>(Vec<T>);

impl<T: Clone> Numbering<T> for Finite<T> {
    fn count(&self, size: usize) -> u128 {
        if size == 0 { self.0.len() as u128 } else { 0 }
    }

    fn at(&self, place: Place) -> T {
        self.0[place.index as usize].clone()
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        (0..place.index.min(8)).map(|index| Place { size: 0, index }).collect()
    }
}

struct Later<T>(LazyCell<Space<T>>);

impl<T: 'static> Numbering<T> for Later<T> {
    fn count(&self, size: usize) -> u128 {
        self.0.count(size)
    }

    fn at(&self, place: Place) -> T {
        self.0.at(place)
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        self.0.simpler(place)
    }
}

struct Numbers(usize);

impl Numbering<usize> for Numbers {
    fn count(&self, size: usize) -> u128 {
        u128::from(size <= self.0)
    }

    fn at(&self, place: Place) -> usize {
        place.size
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        (0..place.size).map(|size| Place { size, index: 0 }).collect()
    }
}

struct Mapped<T, F>(Space<T>, F);

impl<T: 'static, U, F: Fn(T) -> U> Numbering<U> for Mapped<T, F> {
    fn count(&self, size: usize) -> u128 {
        self.0.count(size)
    }

    fn at(&self, place: Place) -> U {
        self.1(self.0.at(place))
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        self.0.simpler(place)
    }

    fn drawn(&self, size: usize) -> Range<u128> {
        self.0.0.drawn(size)
    }
}

struct Union<T>(Space<T>, Space<T>);

impl<T: 'static> Union<T> {
    fn in_second(&self, Place { size, index }: Place) -> Option<Place> {
        Some(Place { size, index: index.checked_sub(self.0.count(size))? })
    }
}

impl<T: 'static> Numbering<T> for Union<T> {
    fn count(&self, size: usize) -> u128 {
        self.0.count(size).saturating_add(self.1.count(size))
    }

    fn at(&self, place: Place) -> T {
        self.in_second(place).map_or_else(|| self.0.at(place), |place| self.1.at(place))
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        let Some(place) = self.in_second(place) else { return self.0.simpler(place) };
        let shift = |Place { size, index }| Place { size, index: index + self.0.count(size) };
        self.1.simpler(place).into_iter().map(shift).collect()
    }
}

/// A union whose second half is drawn from but not counted.
struct Drawing<T>(Union<T>);

impl<T: 'static> Numbering<T> for Drawing<T> {
    fn count(&self, size: usize) -> u128 {
        self.0.0.count(size)
    }

    fn at(&self, place: Place) -> T {
        self.0.at(place)
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        self.0.simpler(place)
    }

    fn drawn(&self, size: usize) -> Range<u128> {
        self.count(size)..self.0.count(size)
    }
}

/// Within a size, pairs are ordered by the size of the first part.
struct Pairs<T, U>(Space<T>, Space<U>);

impl<T: 'static, U: 'static> Pairs<T, U> {
    fn with_first_of(&self, first: usize, size: usize) -> u128 {
        self.0.count(first).saturating_mul(self.1.count(size - first))
    }

    fn split(&self, Place { size, mut index }: Place) -> (Place, Place) {
        let mut first = 0;
        while index >= self.with_first_of(first, size) {
            index -= self.with_first_of(first, size);
            first += 1;
        }
        let seconds = self.1.count(size - first);
        let second = Place { size: size - first, index: index % seconds };
        (Place { size: first, index: index / seconds }, second)
    }

    fn join(&self, first: Place, second: Place) -> Place {
        let size = first.size + second.size;
        let before: u128 = (0..first.size).map(|smaller| self.with_first_of(smaller, size)).sum();
        Place { size, index: before + first.index * self.1.count(second.size) + second.index }
    }
}

impl<T: 'static, U: 'static> Numbering<(T, U)> for Pairs<T, U> {
    fn count(&self, size: usize) -> u128 {
        (0..=size).map(|first| self.with_first_of(first, size)).fold(0, u128::saturating_add)
    }

    fn at(&self, place: Place) -> (T, U) {
        let (first, second) = self.split(place);
        (self.0.at(first), self.1.at(second))
    }

    fn simpler(&self, place: Place) -> Vec<Place> {
        let (first, second) = self.split(place);
        let firsts = self.0.simpler(first).into_iter().map(|first| self.join(first, second));
        let seconds = self.1.simpler(second).into_iter().map(|second| self.join(first, second));
        firsts.chain(seconds).collect()
    }
}
