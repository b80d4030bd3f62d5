//! A row that is named after the wrong case fails.

use crate::support::*;
use rstest::rstest;
use stepbook::lang::bool::*;
use stepbook::prelude::*;

#[rstest]
#[case::normal(true, false)]
#[case::a_free_example(true, true)]
#[should_panic(expected = "does not exercise the case normal: it fits [\"steps\"]")]
#[case::normal_misnamed(false, true)]
#[should_panic(expected = "does not exercise the case steps: it fits [\"normal\", \"steps\"]")]
#[case::steps_overlapping(true, true)]
fn by_conditions(#[case] normal: bool, #[case] steps: bool) {
    exercises(&[("normal", normal), ("steps", steps)]);
}

#[rstest]
#[case::e_if("if(if(true, true, true), true, true)")]
#[should_panic(expected = "does not exercise the case E-IfTrue: it fits [\"E-If\"]")]
#[case::e_if_true_above("if(if(true, true, true), true, true)")]
fn by_the_last_rule(#[case] t: &str) {
    exercises_rule(&Semantics::standard().step, &parse(t).unwrap());
}
