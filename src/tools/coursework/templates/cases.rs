//! The cases of the proofs about `newlang`. Each rule needs a row that is named after it.

use crate::support::*;
use rstest::rstest;
use stepbook::lang::newlang::*;
use stepbook::prelude::*;

// ANCHOR: progress
#[rstest]
#[case::num("3")]
fn numbers(#[case] term: &str) {
    assert!(is_value(&parse(term).unwrap()));
}

#[rstest]
#[case::e_add("1 + 2", "3", "E-Add")]
#[case::e_add_l("(1 + 2) + (3 + 4)", "3 + (3 + 4)", "E-AddL E-Add")]
#[case::e_add_r("3 + (3 + 4)", "3 + 7", "E-AddR E-Add")]
fn progress(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    let step = Semantics::standard().step;
    assert_derives(&step, &parse(from).unwrap(), &parse(to).unwrap(), rules);
}
// ANCHOR_END: progress
