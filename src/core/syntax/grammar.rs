//! Numbering the terms of a grammar.

use super::space::{LARGEST_SIZE, Numbering, Place, Space};
use std::cell::{Cell, OnceCell};
use std::ops::Range;
use std::rc::Rc;

/// Sizes with at most this many terms are built once and shared, which bounds the memory.
const SHARED_TERMS: u128 = 1 << 15;

/// The constructors from which a [`Space`] of terms is built. Each adds 1 to a term's size.
///
/// ```
/// use stepbook::lang::expr::{Expr, parse};
/// use stepbook::prelude::*;
///
/// let sums = Grammar::new().leaves([parse("1")?, parse("x")?]).binary(Expr::Add).space();
/// assert_eq!(sums.count(3), 4);
/// assert_eq!(sums.up_to(3).last(), Some(parse("x + x")?));
/// # Ok::<(), ParseError>(())
/// ```
pub struct Grammar<T> {
    productions: Vec<(Rank, Production<T>)>,
    rank: Rank,
}

type Rank = (usize, usize);

enum Production<T> {
    Leaf(T, usize),
    Unary(Box<dyn Fn(Rc<T>) -> T>),
    Binary(Box<dyn Fn(Rc<T>, Rc<T>) -> T>),
    Ternary(Box<Ternary<T>>),
    Of(Space<T>),
}

type Ternary<T> = dyn Fn(Rc<T>, Rc<T>, Rc<T>) -> T;

impl<T: Clone + 'static> Default for Grammar<T> {
    fn default() -> Self {
        Grammar::new()
    }
}

impl<T: Clone + 'static> Grammar<T> {
    /// A grammar with no terms.
    pub fn new() -> Self {
        Grammar { productions: Vec::new(), rank: (0, 0) }
    }

    /// Adds terms of size 1.
    pub fn leaves(self, terms: impl IntoIterator<Item = T>) -> Self {
        terms.into_iter().fold(self, |grammar, term| grammar.with(Production::Leaf(term, 1)))
    }

    /// Adds a term of size 0, such as the end of a list.
    pub fn empty(self, term: T) -> Self {
        self.with(Production::Leaf(term, 0))
    }

    /// Adds a constructor with one subterm.
    pub fn unary(self, build: impl Fn(Rc<T>) -> T + 'static) -> Self {
        self.with(Production::Unary(Box::new(build)))
    }

    /// Adds a constructor with two subterms.
    pub fn binary(self, build: impl Fn(Rc<T>, Rc<T>) -> T + 'static) -> Self {
        self.with(Production::Binary(Box::new(build)))
    }

    /// Adds a constructor with three subterms.
    pub fn ternary(self, build: impl Fn(Rc<T>, Rc<T>, Rc<T>) -> T + 'static) -> Self {
        self.with(Production::Ternary(Box::new(build)))
    }

    /// Adds the members of a space, each 1 larger: a constructor whose parts are of other sorts.
    pub fn of(self, terms: Space<T>) -> Self {
        self.with(Production::Of(terms))
    }

    /// The constructors that are added next come after those of a lower rank.
    #[doc(hidden)]
    pub fn ranked(self, rank: Rank) -> Self {
        Grammar { rank, ..self }
    }

    /// Every term of the grammar. Within a size, they follow the order of the constructors.
    pub fn space(mut self) -> Space<T> {
        self.productions.sort_by_key(|(rank, _)| *rank);
        let productions = self.productions.into_iter().map(|(_, it)| it).collect();
        let sizes = (0..=LARGEST_SIZE).map(|_| OnceCell::new()).collect();
        Space(Rc::new(Terms { productions, sizes }))
    }

    fn with(mut self, production: Production<T>) -> Self {
        self.productions.push((self.rank, production));
        self
    }
}

struct Terms<T> {
    productions: Vec<Production<T>>,
    sizes: Vec<OnceCell<OfSize<T>>>,
}

struct OfSize<T> {
    count: u128,
    shapes: Vec<Shape>,
    /// The shape that was last asked for. Terms mostly come in order, so it is the likely next.
    latest: Cell<usize>,
    shared: OnceCell<Vec<Rc<T>>>,
}

impl<T> OfSize<T> {
    #[inline]
    fn shape_of(&self, index: u128) -> &Shape {
        if !self.shapes[self.latest.get()].indices.contains(&index) {
            self.latest.set(self.shapes.partition_point(|shape| shape.indices.start <= index) - 1);
        }
        &self.shapes[self.latest.get()]
    }
}

/// The terms that have one constructor and given sizes of subterms.
struct Shape {
    indices: Range<u128>,
    production: usize,
    /// The size of each subterm, and the number of terms of that size.
    parts: Vec<(usize, u128)>,
}

impl Shape {
    /// The places of the `N` subterms of the term at `index`.
    #[inline]
    fn split<const N: usize>(&self, index: u128) -> [Place; N] {
        let mut places = [Place { size: self.parts[0].0, index: index - self.indices.start }; N];
        for position in (1..N).rev() {
            let ((size, count), rest) = (self.parts[position], places[0].index);
            places[0].index = rest / count;
            places[position] = Place { size, index: rest - places[0].index * count };
        }
        places
    }
}

impl<T: Clone + 'static> Terms<T> {
    #[inline]
    fn of_size(&self, size: usize) -> &OfSize<T> {
        self.sizes[size].get_or_init(|| {
            let mut count: u128 = 0;
            let mut shapes = Vec::new();
            for (production, constructor) in self.productions.iter().enumerate() {
                for sizes in part_sizes(constructor, size) {
                    let count_of = |size| match constructor {
                        Production::Of(terms) => terms.count(size),
                        _ => self.count(size),
                    };
                    let parts: Vec<_> = sizes.iter().map(|&n| (n, count_of(n))).collect();
                    let terms = parts.iter().map(|part| part.1).fold(1, u128::saturating_mul);
                    if terms > 0 && count < u128::MAX {
                        let indices = count..count.saturating_add(terms);
                        count = indices.end;
                        shapes.push(Shape { indices, production, parts });
                    }
                }
            }
            OfSize { count, shapes, latest: Cell::new(0), shared: OnceCell::new() }
        })
    }

    fn join(&self, production: usize, parts: &[Place]) -> Option<Place> {
        let sizes = || parts.iter().map(|part| part.size);
        let size = 1 + sizes().sum::<usize>();
        let shape = self.of_size(size).shapes.iter().find(|shape| {
            shape.production == production && shape.parts.iter().map(|part| part.0).eq(sizes())
        })?;
        let offset =
            parts.iter().zip(&shape.parts).fold(0, |high, (part, all)| high * all.1 + part.index);
        Some(Place { size, index: shape.indices.start + offset })
    }

    #[inline]
    fn subterm(&self, place: Place) -> Rc<T> {
        let terms = self.of_size(place.size);
        if terms.count > SHARED_TERMS {
            return Rc::new(self.at(place));
        }
        let build = |index| Rc::new(self.at(Place { index, ..place }));
        terms.shared.get_or_init(|| (0..terms.count).map(build).collect())[place.index as usize]
            .clone()
    }
}

/// The ways to share out `size` among a constructor's subterms.
fn part_sizes<T>(production: &Production<T>, size: usize) -> Vec<Vec<usize>> {
    fn ways(total: usize, parts: usize) -> Vec<Vec<usize>> {
        if parts == 1 {
            return vec![vec![total]];
        }
        let starting = |first: usize| {
            ways(total - first, parts - 1).into_iter().map(move |rest| [vec![first], rest].concat())
        };
        (0..=total).flat_map(starting).collect()
    }
    match (production, size.checked_sub(1)) {
        (Production::Leaf(_, own), _) if *own == size => vec![Vec::new()],
        (Production::Leaf(..), _) | (_, None) => Vec::new(),
        (Production::Unary(_) | Production::Of(_), Some(total)) => ways(total, 1),
        (Production::Binary(_), Some(total)) => ways(total, 2),
        (Production::Ternary(_), Some(total)) => ways(total, 3),
    }
}

impl<T: Clone + 'static> Numbering<T> for Terms<T> {
    fn count(&self, size: usize) -> u128 {
        self.of_size(size).count
    }

    fn at(&self, place: Place) -> T {
        let shape = self.of_size(place.size).shape_of(place.index);
        match &self.productions[shape.production] {
            Production::Leaf(term, _) => term.clone(),
            Production::Of(terms) => terms.at(shape.split::<1>(place.index)[0]),
            Production::Unary(build) => {
                let [a] = shape.split(place.index);
                build(self.subterm(a))
            }
            Production::Binary(build) => {
                let [a, b] = shape.split(place.index);
                build(self.subterm(a), self.subterm(b))
            }
            Production::Ternary(build) => {
                let [a, b, c] = shape.split(place.index);
                build(self.subterm(a), self.subterm(b), self.subterm(c))
            }
        }
    }

    /// A leaf, a subterm, or the same constructor with one subterm made simpler.
    fn simpler(&self, place: Place) -> Vec<Place> {
        let shape = self.of_size(place.size).shape_of(place.index);
        let parts: &[Place] = match shape.parts.len() {
            0 => &[],
            1 => &shape.split::<1>(place.index),
            2 => &shape.split::<2>(place.index),
            _ => &shape.split::<3>(place.index),
        };
        let leaves = (0..self.count(1)).map(|index| Place { size: 1, index });
        let mut found: Vec<Place> = leaves.filter(|leaf| *leaf < place).collect();
        if let Production::Of(terms) = &self.productions[shape.production] {
            let simpler = terms.simpler(parts[0]).into_iter();
            found.extend(simpler.filter_map(|part| self.join(shape.production, &[part])));
            return found;
        }
        found.extend(parts);
        for (position, &part) in parts.iter().enumerate() {
            let mut changed = parts.to_vec();
            for simpler in self.simpler(part) {
                changed[position] = simpler;
                found.extend(self.join(shape.production, &changed));
            }
        }
        found
    }
}
