//! Reading and printing terms, and what the language's page says of its strategies.

use super::{step, term};
use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog;
use stepbook::lang::lambda::*;
use stepbook::limits::FUEL;
use stepbook::prelude::*;
use stepbook::semantics::Choice;

#[rstest]
#[case::several_parameters(r"\x y -> x", r"\x -> \y -> x")]
#[case::greek("λx y. x", r"\x -> \y -> x")]
#[case::ml("fun x y -> x", r"\x -> \y -> x")]
#[case::to_the_left("(f x) y", "f x y")]
#[case::to_the_right("f (x y)", "f (x y)")]
#[case::last_argument(r"f \x -> x y", r"f (\x -> x y)")]
#[case::earlier_argument(r"f (\x -> x) y", r"f (\x -> x) y")]
fn spellings(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(term(text).to_string(), printed);
}

#[rstest]
#[case::number(
    "f 2",
    3,
    r"the λ-calculus has no numbers: write a Church numeral, such as `\f x -> f (f x)` for 2"
)]
#[case::sum("x + y", 3, "the λ-calculus has no arithmetic: apply a function to Church numerals")]
#[case::typed(
    r"\x : T. x",
    4,
    "this λ-calculus has no types, so a parameter is written without one"
)]
#[case::elsa(
    "eval e : x",
    8,
    "the λ-calculus has no `:`, but an Elsa file does: check that with `stepbook verify`, or in the playground's box for sequences"
)]
fn refusals(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    assert_refused(parse(text), column, message);
}

#[rstest]
#[case::nothing_to_capture(r"(\x y -> y) y", r"\y -> y")]
#[case::one_prime(r"(\x y -> x y) y", r"\y' -> y y'")]
#[case::that_prime_is_taken(r"(\x y -> x y y') y", r"\y'' -> y y'' y'")]
#[case::only_the_one_in_the_way(r"(\x z y -> x z) y", r"\z -> \y' -> y z")]
fn names_are_kept_where_they_can_be(#[case] e: &str, #[case] printed: &str) {
    assert_eq!(step().successors(&term(e))[0].to_string(), printed);
}

#[rstest]
#[case::passes_it_on(r"\x -> f x", &["f"])]
#[case::uses_it_twice(r"\x -> x x", &[])]
#[case::inside(r"g (\x -> f x)", &["g f"])]
fn eta(#[case] e: &str, #[case] successors: &[&str]) {
    let found = strategy("eta").successors(&term(e));
    assert_eq!(Vec::from_iter(found.iter().map(Term::to_string)), successors);
}

#[rstest]
fn a_strategy_allows_at_most_one_of_the_steps(
    #[values("normal-order", "applicative-order", "by-name", "by-value")] name: &str,
) {
    let (chosen, any, goes_all_the_way) = (strategy(name), step(), name.ends_with("order"));
    for e in terms_with_combinators().up_to(6) {
        let (allowed, all) = (chosen.successors(&e), any.successors(&e));
        assert!(allowed.len() <= 1 && allowed.iter().all(|next| all.contains(next)), "{e}");
        assert!(!goes_all_the_way || allowed.is_empty() == all.is_empty(), "{e}");
    }
}

#[test]
fn a_run_takes_the_step_of_normal_order() {
    let (any, normal) = (step(), strategy("normal-order"));
    for e in terms_with_combinators().up_to(6) {
        let mut taken = Vec::new();
        any.walk(&e, 1, &mut |step| taken.push(step.output));
        assert_eq!(taken, normal.successors(&e), "{e}");
    }
}

#[rstest]
#[case::a_redex_is_left("normal-order", false)]
#[case::but_not_for_this_strategy("by-name", true)]
fn a_value_is_what_the_chosen_rules_cannot_step(#[case] variant: &str, #[case] is_value: bool) {
    let lambda =
        catalog::find("lambda").unwrap().open(&Choice::default().variant(variant), &[""; 0]);
    assert_eq!(lambda.unwrap().parse(r"\x -> (\y -> y) x").unwrap().is_value(), is_value);
}

/// The page gives this count.
#[test]
fn the_factorial_of_three_runs_within_the_limits() {
    let program = include_str!("../../../book/src/lambda/factorial.txt");
    let run = catalog::find("lambda").unwrap().standard().parse(program).unwrap().run(FUEL);
    assert_eq!((run.outcome, run.steps.len()), (Outcome::Value, 1_361));
    assert_eq!(term(&run.end().to_string()), church(6));
}
