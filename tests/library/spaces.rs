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
