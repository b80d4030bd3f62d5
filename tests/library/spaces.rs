//! Enumeration: each term once, smallest first.

use crate::toy::*;
use pretty_assertions::assert_eq;
use std::collections::HashSet;
use stepbook::prelude::*;
use stepbook::syntax::nodes;

#[test]
fn the_counts_are_those_of_the_recurrence() {
    let counts: Vec<_> = (0..=6).map(|size| terms().count(size)).collect();
    assert_eq!(counts, [0, 2, 2, 6, 14, 42, 122]);
}

#[test]
fn each_term_comes_once_and_in_order_of_size() {
    let all: Vec<Term> = terms().up_to(6).collect();
    assert_eq!(all.iter().collect::<HashSet<_>>().len(), 188);
    assert_eq!(all.len(), 188);
    assert!(all.iter().map(nodes).is_sorted());
}

#[test]
fn a_pair_is_as_large_as_its_parts_together() {
    let pairs: Vec<_> = Space::numbers(1).pair(terms()).up_to(2).collect();
    let (tick_done, tick_jam) = (t("tick done"), t("tick jam"));
    assert_eq!(pairs, [(0, Done), (0, Jam), (0, tick_done), (0, tick_jam), (1, Done), (1, Jam)]);
}

#[test]
fn a_union_keeps_to_the_order_of_size() {
    let union = Space::numbers(2).map(|n| n + 10).or(Space::of([7, 8]));
    assert_eq!(union.up_to(9).collect::<Vec<_>>(), [10, 7, 8, 11, 12]);
}

#[test]
fn a_sample_has_its_size_and_depends_only_on_its_seed() {
    let sample = |seed| terms().sample(40, seed).unwrap();
    assert_eq!((nodes(&sample(1)), sample(1)), (40, sample(1)));
    assert_ne!(sample(1), sample(2));
    assert_eq!(terms().sample(0, 1), None);
}

/// Words of `a` and `b` in which no `b` follows a `b`.
fn words() -> Space<String> {
    Space::family(true, |&b_allowed, words| {
        let mut forms = vec![Space::of([String::new()]), words(true).map(|w| format!("a{w}"))];
        forms.extend(b_allowed.then(|| words(false).map(|w| format!("b{w}"))));
        forms
    })
}

#[test]
fn a_family_keeps_each_subterm_to_its_sort() {
    let counts: Vec<_> = (0..=7).map(|size| words().count(size)).collect();
    assert_eq!(counts, [0, 1, 2, 3, 5, 8, 13, 21]);
    let all: HashSet<String> = words().up_to(7).collect();
    assert_eq!(all.len(), 53);
    assert!(all.iter().all(|word| !word.contains("bb")));
}

#[test]
fn another_space_can_supply_the_random_members_alone() {
    let space = Space::numbers(9).drawing_from(Space::numbers(5).map(|n| n + 100)).map(|n| n + 1);
    assert_eq!(space.up_to(2).collect::<Vec<_>>(), [1, 2, 3]);
    assert_eq!((space.sample(2, 0), space.sample(6, 0)), (Some(103), None));
}
