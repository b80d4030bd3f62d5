//! Numbering the terms of a grammar that has several sorts.

use super::space::{LARGEST_SIZE, Numbering, Place, Space};
use std::cell::OnceCell;
use std::rc::{Rc, Weak};

impl<T: 'static> Space<T> {
    /// The terms of the sort `start`, where what may stand in a subterm depends on its place, as
    /// it does for the terms of one scope or one type.
    ///
    /// `forms` lists the alternatives for a sort, and may ask its second argument for the terms
    /// of any sort. Each alternative adds 1 to a term's size. The sorts must be finite in number.
    ///
    /// ```
    /// use stepbook::prelude::*;
    ///
    /// // Words in which no `b` follows a `b`. The sort says whether one may come next.
    /// let words = Space::family(true, |&b_allowed, words| {
    ///     let mut forms = vec![Space::of([String::new()]), words(true).map(|w| format!("a{w}"))];
    ///     forms.extend(b_allowed.then(|| words(false).map(|w| format!("b{w}"))));
    ///     forms
    /// });
    /// assert_eq!(words.up_to(3).collect::<Vec<_>>(), ["", "a", "b", "aa", "ab", "ba"]);
    /// ```
    pub fn family<K: Clone + PartialEq>(
        start: K,
        forms: impl Fn(&K, &mut dyn FnMut(K) -> Space<T>) -> Vec<Space<T>>,
    ) -> Space<T> {
        let family = Rc::new_cyclic(|family| {
            let (mut keys, mut sorts) = (vec![start], Vec::new());
            while let Some(key) = keys.get(sorts.len()).cloned() {
                let forms = forms(&key, &mut |wanted| {
                    let sort = keys.iter().position(|key| *key == wanted).unwrap_or(keys.len());
                    keys.extend((sort == keys.len()).then_some(wanted));
                    Space(Rc::new(Member { family: Weak::clone(family), sort }))
                });
                sorts.push(Sort { forms, starts: vec![OnceCell::new(); LARGEST_SIZE + 1] });
            }
            sorts
        });
        // The sorts refer to each other weakly, so this closure is what keeps them.
        Space(Rc::new(Member { family: Rc::downgrade(&family), sort: 0 })).map(move |term| {
            let _kept = &family;
            term
        })
    }
}

struct Sort<T> {
    forms: Vec<Space<T>>,
    /// For each size, the index at which each form starts, and last the number of terms.
    starts: Vec<OnceCell<Vec<u128>>>,
}

impl<T: 'static> Sort<T> {
    fn starts(&self, size: usize) -> &[u128] {
        self.starts[size].get_or_init(|| {
            let mut starts = vec![0u128];
            for (position, form) in self.forms.iter().enumerate() {
                let count = size.checked_sub(1).map_or(0, |below| form.count(below));
                starts.push(starts[position].saturating_add(count));
            }
            starts
        })
    }

    fn split(&self, Place { size, index }: Place) -> (usize, Place) {
        let starts = self.starts(size);
        let form = starts.partition_point(|&start| start <= index) - 1;
        (form, Place { size: size - 1, index: index - starts[form] })
    }
}

struct Member<T> {
    family: Weak<Vec<Sort<T>>>,
    sort: usize,
}

impl<T> Member<T> {
    fn with<R>(&self, work: impl FnOnce(&Sort<T>) -> R) -> R {
        let family = self.family.upgrade();
        work(&family.expect("the terms of a sort serve only to build its family")[self.sort])
    }
}

impl<T: 'static> Numbering<T> for Member<T> {
    fn count(&self, size: usize) -> u128 {
        self.with(|sort| sort.starts(size)[sort.forms.len()])
    }

    fn at(&self, place: Place) -> T {
        self.with(|sort| {
            let (form, inner) = sort.split(place);
            sort.forms[form].at(inner)
        })
    }

    /// The first term of each smaller size, or the same form with a part made simpler.
    fn simpler(&self, place: Place) -> Vec<Place> {
        let smaller = (0..place.size).filter(|&size| self.count(size) > 0);
        self.with(|sort| {
            let (form, inner) = sort.split(place);
            let join = |Place { size, index }| Place {
                size: size + 1,
                index: sort.starts(size + 1)[form] + index,
            };
            let same_form = sort.forms[form].simpler(inner).into_iter().map(join);
            smaller.map(|size| Place { size, index: 0 }).chain(same_form).collect()
        })
    }
}
