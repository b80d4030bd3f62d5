//! The cases of the proofs about `lambda`.

mod terms;

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::lambda::{Term::*, *};
use stepbook::prelude::*;

fn term(text: &str) -> Term {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

fn parallel() -> Rules<Parallel> {
    Semantics::standard().parallel
}

fn free(e: &Term) -> String {
    free_variables(e).iter().map(Name::to_string).collect::<Vec<_>>().join(", ")
}

/// `e[x := a]`
fn put(e: &Term, x: &str, a: &str) -> Term {
    substitute(e, &x.into(), &term(a))
}

/// The last rule of a derivation that takes `from` to `to`.
#[track_caller]
fn rule_for<J>(rules: &Rules<J>, from: &Term, to: &Term) -> &'static str
where
    J: Judgment<Input = Term, Output = Term>,
{
    let found = rules.derivations(from).into_iter().find(|it| it.output == *to);
    found.unwrap_or_else(|| panic!("no derivation takes {from} to {to}")).rule
}

/// `to` is an output for `from`, by the rule that this row is named after.
#[track_caller]
fn assert_gives<J: Judgment<Input = Term, Output = Term>>(rules: &Rules<J>, from: &str, to: &str) {
    let last = rule_for(rules, &term(from), &term(to));
    exercises(&Vec::from_iter(rules.names().into_iter().map(|name| (name, name == last))));
}

/// The fewest steps that take `from` to `to`.
#[track_caller]
fn distance(from: &str, to: &str) -> usize {
    let found = (0..10).find(|&steps| reducts(&step(), &term(from), steps).contains(&term(to)));
    found.unwrap_or_else(|| panic!("{from} does not reach {to}"))
}

#[track_caller]
fn assert_reaches(from: &str, to: &str) {
    assert!(step().reaches(&term(from), &term(to)), "{from} does not reach {to}");
}

#[track_caller]
fn assert_standard(from: &Term, to: &Term) {
    assert!(is_standard(&strategy("by-name"), from, to), "{from} ⇛ {to} is false");
}

// ANCHOR: free_variables
/// Substituting `y z` for `x`, with the free variables of the result.
#[rstest]
#[case::var_replaced("x", "y z", "y, z")]
#[case::var_kept("w", "w", "w")]
#[case::app("w x", "w (y z)", "w, y, z")]
#[case::abs(r"\w -> w x", r"\w -> w (y z)", "y, z")]
#[case::abs_renamed(r"\y -> y x", r"\y' -> y' (y z)", "y, z")]
#[case::abs_of_the_same_name(r"\x -> w x", r"\x -> w x", "w")]
fn no_capture(#[case] e: &str, #[case] result: &str, #[case] free_in_it: &str) {
    let found = put(&term(e), "x", "y z");
    assert_eq!([found.to_string(), free(&found)], [result, free_in_it]);
}

/// A step, with the free variables before and after.
#[rstest]
#[case::beta(r"(\x -> x y) z", "y, z", "z y", "y, z")]
#[case::beta_that_discards(r"(\x -> y) z", "y, z", "y", "y")]
#[case::app_l(r"(\x -> y) z w", "w, y, z", "y w", "w, y")]
#[case::app_r(r"z ((\x -> y) z)", "y, z", "z y", "y, z")]
#[case::abs(r"\y -> (\x -> y) z", "z", r"\y -> y", "")]
fn frees_no_variable(#[case] e: &str, #[case] before: &str, #[case] e_: &str, #[case] after: &str) {
    assert_gives(&step(), e, e_);
    assert_eq!([free(&term(e)), free(&term(e_))], [before, after]);
}
// ANCHOR_END: free_variables

// ANCHOR: substitution
/// Both sides of the lemma, where `a` is `f y` and `b` is `z`.
#[rstest]
#[case::var_first("x", "f z")]
#[case::var_second("y", "z")]
#[case::var_neither("w", "w")]
#[case::app("x y", "f z z")]
#[case::abs(r"\w -> w x", r"\w -> w (f z)")]
#[case::abs_renamed(r"\z -> z x y", r"\w -> w (f z) z")]
fn two_substitutions(#[case] e: &str, #[case] both_sides: &str) {
    exercises(&[("first", e == "x"), ("second", e == "y"), ("neither", e != "x" && e != "y")]);
    assert_eq!(put(&put(&term(e), "x", "f y"), "y", "z"), term(both_sides));
    assert_eq!(put(&put(&term(e), "y", "z"), "x", "f z"), term(both_sides));
}

/// A step, and the same step with `y` for `x`.
#[rstest]
#[case::beta(r"(\y -> x y) z", "x z", r"(\w -> y w) z", "y z")]
#[case::app_l(r"(\z -> z) x x", "x x", r"(\z -> z) y y", "y y")]
#[case::app_r(r"x ((\z -> z) x)", "x x", r"y ((\z -> z) y)", "y y")]
#[case::abs(r"\y -> (\z -> x) y", r"\y -> x", r"\w -> (\z -> y) w", r"\w -> y")]
fn step_survives(#[case] e: &str, #[case] e_: &str, #[case] from: &str, #[case] to: &str) {
    assert_eq!([e, e_].map(|side| put(&term(side), "x", "y")), [from, to].map(term));
    assert_gives(&step(), e, e_);
    assert_gives(&step(), from, to);
}
// ANCHOR_END: substitution

// ANCHOR: diamond
#[rstest]
#[case::apart(r"(\x -> x) y ((\x -> x) z)", r"y ((\x -> x) z)", r"(\x -> x) y z", "y z", [1, 1])]
#[case::in_the_body(r"(\x -> (\y -> y) x x) z", r"(\y -> y) z z", r"(\x -> x x) z", "z z", [1, 1])]
#[case::discarded(r"(\x -> z) ((\x -> x) y)", "z", r"(\x -> z) y", "z", [0, 1])]
#[case::copied(r"(\x -> x x) ((\x -> x) y)", r"(\x -> x) y ((\x -> x) y)", r"(\x -> x x) y", "y y", [2, 1])]
fn two_redexes(
    #[case] e: &str,
    #[case] a: &str,
    #[case] b: &str,
    #[case] c: &str,
    #[case] steps: [usize; 2],
) {
    assert_eq!(step().successors(&term(e)), [a, b].map(term));
    assert_eq!([distance(a, c), distance(b, c)], steps);
}
// ANCHOR_END: diamond

// ANCHOR: parallel
/// A term has a parallel step to itself.
#[rstest]
#[case::var("x", "P-Var")]
#[case::abs(r"\x -> x", "P-Abs")]
#[case::app(r"(\x -> x) y", "P-App")]
fn reflexive(#[case] e: &str, #[case] last_rule: &str) {
    assert_eq!(rule_for(&parallel(), &term(e), &term(e)), last_rule);
}

/// A step, and the last rule of the same step in parallel.
#[rstest]
#[case::beta(r"(\x -> x x) y", "y y", "P-Beta")]
#[case::app_l(r"(\x -> x) y z", "y z", "P-App")]
#[case::app_r(r"z ((\x -> x) y)", "z y", "P-App")]
#[case::abs(r"\y -> (\x -> x) y", r"\y -> y", "P-Abs")]
fn step_is_parallel(#[case] e: &str, #[case] e_: &str, #[case] last_rule: &str) {
    assert_gives(&step(), e, e_);
    assert_eq!(rule_for(&parallel(), &term(e), &term(e_)), last_rule);
}

/// A parallel step, and the fewest single steps that do as much.
#[rstest]
#[case::p_var("x", "x", 0)]
#[case::p_abs(r"\y -> (\x -> x) y", r"\y -> y", 1)]
#[case::p_app(r"(\x -> x) y ((\x -> x) z)", "y z", 2)]
#[case::p_beta(r"(\x -> x x) ((\x -> x) y)", "y y", 2)]
fn parallel_is_a_run(#[case] e: &str, #[case] e_: &str, #[case] steps: usize) {
    assert_gives(&parallel(), e, e_);
    assert_eq!(distance(e, e_), steps);
}

/// The result is `e'` with `y` for `x`. One parallel step reaches it from `e` with `(\z -> z) y` for `x`.
#[rstest]
#[case::p_var("x", "x", "y")]
#[case::p_abs(r"\y -> y x", r"\y -> y x", r"\w -> w y")]
#[case::p_app("x x", "x x", "y y")]
#[case::p_beta(r"(\y -> y x y) x", "x x x", "y y y")]
fn parallel_substitution(#[case] e: &str, #[case] e_: &str, #[case] result: &str) {
    assert_gives(&parallel(), e, e_);
    assert_eq!(put(&term(e_), "x", "y"), term(result));
    assert!(parallel().outputs(&put(&term(e), "x", r"(\z -> z) y")).contains(&term(result)));
}
// ANCHOR_END: parallel

// ANCHOR: confluence
/// A parallel step, and the complete development, which one more reaches.
#[rstest]
#[case::p_var("x", "x", "x")]
#[case::p_abs(r"\y -> (\x -> x) y", r"\y -> (\x -> x) y", r"\y -> y")]
#[case::p_app_no_redex(r"(\x -> x) (\y -> y) z", r"(\y -> y) z", r"(\y -> y) z")]
#[case::p_app_redex_left(r"(\x -> x x) ((\x -> x) y)", r"(\x -> x x) y", "y y")]
#[case::p_beta(r"(\x -> x x) ((\x -> x) y)", r"(\x -> x) y ((\x -> x) y)", "y y")]
fn triangle(#[case] e: &str, #[case] e_: &str, #[case] developed: &str) {
    let is_redex = matches!(term(e), App(e1, _) if matches!(*e1, Abs(..)));
    exercises(&[("no_redex", !is_redex), ("redex_left", is_redex)]);
    assert_gives(&parallel(), e, e_);
    assert_eq!(develop(&term(e)), term(developed));
    assert!(parallel().outputs(&term(e_)).contains(&term(developed)));
}

/// A parallel step to `a`, a run to `b`, and where they meet.
#[rstest]
#[case::refl(r"(\x -> x) y", "y", r"(\x -> x) y", "y")]
#[case::head(r"(\x -> x x) ((\x -> x) y)", r"(\x -> x x) y", r"y ((\x -> x) y)", "y y")]
fn strip(#[case] e: &str, #[case] a: &str, #[case] b: &str, #[case] c: &str) {
    for (from, to) in [(e, a), (b, c)] {
        assert!(parallel().outputs(&term(from)).contains(&term(to)));
    }
    assert_reaches(e, b);
    assert_reaches(a, c);
}

/// Two runs, and where they meet.
#[rstest]
#[case::refl(r"(\x -> x) y", r"(\x -> x) y", "y", "y")]
#[case::head(r"(\x -> x x) ((\x -> x) y)", r"y ((\x -> x) y)", r"(\x -> x) y y", "y y")]
fn confluence(#[case] e: &str, #[case] a: &str, #[case] b: &str, #[case] c: &str) {
    for (from, to) in [(e, a), (e, b), (a, c), (b, c)] {
        assert_reaches(from, to);
    }
}
// ANCHOR_END: confluence

// ANCHOR: unique_normal_forms
/// A chain of steps in either direction, and a common reduct of its ends.
#[rstest]
#[case::empty(&["y"], "y")]
#[case::backward(&[r"(\x -> x) y", "y", r"(\x -> y) z"], "y")]
#[case::forward(&[r"(\x -> z) y", r"(\x -> z) ((\x -> x) y)", "z"], "z")]
fn convertible(#[case] chain: &[&str], #[case] c: &str) {
    let steps = |from: &str, to: &str| step().successors(&term(from)).contains(&term(to));
    let links =
        Vec::from_iter(chain.windows(2).map(|it| (steps(it[0], it[1]), steps(it[1], it[0]))));
    let (forward, backward) = links.last().copied().unwrap_or_default();
    exercises(&[("empty", links.is_empty()), ("backward", backward), ("forward", forward)]);
    assert!(links.iter().all(|&(forward, backward)| forward || backward));
    assert_reaches(chain[0], c);
    assert_reaches(chain[chain.len() - 1], c);
}

/// The grammar accepts the terms that have no step.
#[rstest]
#[case::var("x", 0)]
#[case::abs(r"\x -> x x", 0)]
#[case::abs_with_a_redex(r"\x -> (\y -> y) x", 1)]
#[case::app_that_is_neutral(r"x (\y -> y) z", 0)]
#[case::app_of_a_function(r"(\y -> y) z", 1)]
#[case::app_with_redexes_inside(r"(\y -> y) x ((\y -> y) z)", 2)]
fn normal_forms(#[case] e: &str, #[case] redexes: usize) {
    assert_eq!(step().derivations(&term(e)).len(), redexes);
    assert_eq!(is_normal_form(&term(e)), redexes == 0);
}
// ANCHOR_END: unique_normal_forms

// ANCHOR: strategies
#[rstest]
#[case::used_twice(r"(\x -> x x) ((\y -> y) (\z -> z))", Some(4), Some(3), Some(4), Some(3))]
#[case::unused(r"(\x -> w) ((\y -> y) z)", Some(1), Some(2), Some(1), Some(2))]
#[case::unused_and_endless(r"(\x -> y) ((\x -> x x) (\x -> x x))", Some(1), None, Some(1), None)]
#[case::endless_body(r"\y -> (\x -> x x) (\x -> x x)", None, None, Some(0), Some(0))]
fn steps_taken(
    #[case] e: &str,
    #[case] normal_order: Option<usize>,
    #[case] applicative_order: Option<usize>,
    #[case] by_name: Option<usize>,
    #[case] by_value: Option<usize>,
) {
    let taken = ["normal-order", "applicative-order", "by-name", "by-value"].map(|name| {
        let run = strategy(name).run(&term(e));
        (run.outcome != Outcome::Diverges).then_some(run.path.steps.len())
    });
    assert_eq!(taken, [normal_order, applicative_order, by_name, by_value]);
}
// ANCHOR_END: strategies

// ANCHOR: normal_order
/// Fact 3. The result is `e'` with `y` for `x`, and is reached from `e` with `(\z -> z) y` for `x`.
#[rstest]
#[case::s_var(r"(\w -> w) x", "x", "y")]
#[case::s_abs(r"(\w -> \y -> w) x", r"\y -> x", r"\w -> y")]
#[case::s_app(r"(\w -> w w) x", "x x", "y y")]
fn standard_substitution(#[case] e: &str, #[case] e_: &str, #[case] result: &str) {
    let (e, e_) = (term(e), term(e_));
    exercises(&[
        ("S-Var", matches!(e_, Var(_))),
        ("S-Abs", matches!(e_, Abs(..))),
        ("S-App", matches!(e_, App(..))),
    ]);
    assert_standard(&e, &e_);
    assert_eq!(put(&e_, "x", "y"), term(result));
    assert_standard(&put(&e, "x", r"(\z -> z) y"), &term(result));
}

/// Fact 4: a standard reduction, and one more step.
#[rstest]
#[case::beta(r"(\x -> x x) ((\x -> x) y)", r"(\x -> x x) y", "y y")]
#[case::app_l(r"(\x -> x) y ((\x -> x) z)", r"(\x -> x) y z", "y z")]
#[case::app_r(r"(\x -> x) y ((\x -> x) z)", r"y ((\x -> x) z)", "y z")]
#[case::abs(r"(\f -> \y -> f y) (\x -> x)", r"\y -> (\x -> x) y", r"\y -> y")]
fn one_more_step(#[case] e: &str, #[case] e_: &str, #[case] result: &str) {
    assert_standard(&term(e), &term(e_));
    assert_gives(&step(), e_, result);
    assert_standard(&term(e), &term(result));
}

/// A normal form, and the last rule of each step by which normal order reaches it.
#[rstest]
#[case::s_var(r"(\x -> y) ((\x -> x x) (\x -> x x))", "y", "Beta")]
#[case::s_abs(r"(\f -> \y -> f y) (\x -> x)", r"\y -> y", "Beta Abs")]
#[case::s_app(r"(\x -> z x x) ((\x -> x) y)", "z y y", "Beta App-L App-R")]
fn normalisation(#[case] e: &str, #[case] nf: &str, #[case] rules: &str) {
    let (e, nf) = (term(e), term(nf));
    exercises(&[
        ("S-Var", matches!(nf, Var(_))),
        ("S-Abs", matches!(nf, Abs(..))),
        ("S-App", matches!(nf, App(..))),
    ]);
    assert_standard(&e, &nf);
    assert_steps_by(&strategy("normal-order"), &e, &nf, rules);
}

/// Every step that a term has in normal order.
#[rstest]
#[case::var("x", &[])]
#[case::abs(r"\y -> (\x -> x) y", &[r"\y -> y"])]
#[case::app_of_a_function(r"(\x -> (\y -> y) x x) z", &[r"(\y -> y) z z"])]
#[case::app_of_a_neutral_term(r"x y ((\x -> x) z)", &["x y z"])]
#[case::app_of_neither(r"(\x -> x) y ((\x -> x) z)", &[r"y ((\x -> x) z)"])]
fn one_step_in_normal_order(#[case] e: &str, #[case] successors: &[&str]) {
    let expected = Vec::from_iter(successors.iter().map(|text| term(text)));
    assert_eq!(strategy("normal-order").successors(&term(e)), expected);
}
// ANCHOR_END: normal_order

/// The one evaluation context of `e` that has a value redex in its hole, and that redex.
#[track_caller]
fn split(e: &str) -> (Context, Term) {
    let mut ways = splittings(&term(e));
    ways.retain(|(k, redex)| is_evaluation_context(k) && is_value_redex(redex));
    assert_eq!(ways.len(), 1, "the ways to split {e}");
    ways.remove(0)
}

// ANCHOR: contexts
/// A step by value, and its context.
#[rstest]
#[case::beta(r"(\x -> x) y", "y", "□")]
#[case::app_l(r"(\x -> x) y z", "y z", "□ z")]
#[case::app_r(r"z ((\x -> x) y w)", "z (y w)", "z (□ w)")]
fn step_has_a_context(#[case] e: &str, #[case] e_: &str, #[case] k: &str) {
    assert_gives(&strategy("by-value"), e, e_);
    assert_eq!(split(e).0.to_string(), k);
}

/// Each term has two redexes, and splits in one way. The rules are those of its step.
#[rstest]
#[case::hole(r"(\x -> (\y -> y) x) z", r"(\x -> (\y -> y) x) z", "Beta")]
#[case::function(r"(\x -> x) y ((\x -> x) z)", r"(\x -> x) y", "App-L Beta")]
#[case::argument(r"(\x -> w) ((\x -> x) z)", r"(\x -> x) z", "App-R Beta")]
fn context_gives_a_step(#[case] e: &str, #[case] redex: &str, #[case] rules: &str) {
    let (k, found) = split(e);
    exercises(&[
        ("hole", matches!(k, Context::Hole)),
        ("function", matches!(k, Context::Function(..))),
        ("argument", matches!(k, Context::Argument(..))),
    ]);
    assert_eq!(found, term(redex));
    let contracted = strategy("by-value").successors(&found).remove(0);
    assert_derives(&strategy("by-value"), &term(e), &plug(&k, &contracted), rules);
}
// ANCHOR_END: contexts

// ANCHOR: numerals
/// Each operation, on the numerals for these numbers.
#[rstest]
#[case::succ_of_zero(succ, &[0], r"\f -> \x -> f x")]
#[case::succ(succ, &[2], r"\f -> \x -> f (f (f x))")]
#[case::plus(plus, &[2, 1], r"\f -> \x -> f (f (f x))")]
#[case::times(times, &[2, 2], r"\f -> \x -> f (f (f (f x)))")]
#[case::times_zero(times, &[3, 0], r"\f -> \x -> x")]
fn arithmetic(#[case] operation: fn() -> Term, #[case] numbers: &[usize], #[case] result: &str) {
    let function = operation();
    exercises(&[
        ("succ", function == succ()),
        ("plus", function == plus()),
        ("times", function == times()),
    ]);
    let e = numbers.iter().fold(function, |e, &n| apply(&e, [&church(n)]));
    assert_eq!(step().run(&e).path.end(), &term(result));
}

/// The inner induction: `m` rounds of `n` calls.
#[rstest]
#[case::no_round(0, 2, "x")]
#[case::one_more(1, 2, "f (f x)")]
#[case::one_more_again(2, 2, "f (f (f (f x)))")]
fn rounds(#[case] m: usize, #[case] n: usize, #[case] result: &str) {
    exercises(&[("no_round", m == 0), ("one_more", m > 0)]);
    let e = iterate(&apply(&church(n), [&term("f")]), m, &term("x"));
    assert_run(&step(), &e, &term(result), Outcome::Value);
}
// ANCHOR_END: numerals

// ANCHOR: fixed_points
/// The common reduct of `Y f` and `f (Y f)`.
#[rstest]
#[case::a_variable("g", r"g ((\x -> g (x x)) (\x -> g (x x)))")]
#[case::a_name_of_y("x", r"x ((\z -> x (z z)) (\z -> x (z z)))")]
#[case::a_function(r"\y -> z", r"(\y -> z) ((\x -> (\y -> z) (x x)) (\x -> (\y -> z) (x x)))")]
fn fixed_point(#[case] f: &str, #[case] common_reduct: &str) {
    let fixed = apply(&y_combinator(), [&term(f)]);
    let unfolded = apply(&term(f), [&fixed]);
    let steps = [fixed, unfolded].map(|e| distance(&e.to_string(), common_reduct));
    assert_eq!(steps, [2, 1]);
}
// ANCHOR_END: fixed_points
