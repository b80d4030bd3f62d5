//! Numbering the lists of a space's members.

use super::space::{LARGEST_SIZE, Numbering, Place, Space};
use std::cell::OnceCell;
use std::rc::Rc;

impl<T: 'static> Space<T> {
    /// Every list of members. Its size is the sum of theirs, so members of size 0 are left out.
    ///
    /// ```
    /// # use stepbook::prelude::*;
    /// let lists: Vec<_> = Space::numbers(2).lists().up_to(2).collect();
    /// assert_eq!(lists, [vec![], vec![1], vec![1, 1], vec![2]]);
    /// ```
    pub fn lists(self) -> Space<Vec<T>> {
        Space(Rc::new(Lists { items: self, counts: vec![OnceCell::new(); LARGEST_SIZE + 1] }))
    }
}

/// Within a size, lists are ordered by their first item and then by the rest.
struct Lists<T> {
    items: Space<T>,
    counts: Vec<OnceCell<u128>>,
}

impl<T: 'static> Lists<T> {
    fn with_first_of(&self, first: usize, size: usize) -> u128 {
        self.items.count(first).saturating_mul(self.count(size - first))
    }

    fn split(&self, Place { mut size, mut index }: Place) -> Vec<Place> {
        let mut items = Vec::new();
        while size > 0 {
            let mut first = 1;
            while index >= self.with_first_of(first, size) {
                index -= self.with_first_of(first, size);
                first += 1;
            }
            size -= first;
            items.push(Place { size: first, index: index / self.count(size) });
            index %= self.count(size);
        }
        items
    }

    fn join(&self, items: &[Place]) -> Place {
        items.iter().rfold(Place { size: 0, index: 0 }, |rest, first| {
            let size = first.size + rest.size;
            let before: u128 = (1..first.size).map(|less| self.with_first_of(less, size)).sum();
            Place { size, index: before + first.index * self.count(rest.size) + rest.index }
        })
    }
}

impl<T: 'static> Numbering<Vec<T>> for Lists<T> {
    fn count(&self, size: usize) -> u128 {
        *self.counts[size].get_or_init(|| {
            let by_first = (1..=size).map(|first| self.with_first_of(first, size));
            by_first.fold(u128::from(size == 0), u128::saturating_add)
        })
    }

    fn at(&self, place: Place) -> Vec<T> {
        self.split(place).into_iter().map(|item| self.items.at(item)).collect()
    }

    /// The list with one item dropped, or made simpler.
    fn simpler(&self, place: Place) -> Vec<Place> {
        let items = self.split(place);
        let mut found = Vec::new();
        for (position, &item) in items.iter().enumerate() {
            let with = |new: &[Place]| {
                self.join(&[&items[..position], new, &items[position + 1..]].concat())
            };
            found.push(with(&[]));
            let simpler = self.items.simpler(item).into_iter().filter(|item| item.size > 0);
            found.extend(simpler.map(|item| with(&[item])));
        }
        found
    }
}
