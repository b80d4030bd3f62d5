//! The cases of the proofs about `prop`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::prop::{self, *};
use stepbook::prelude::*;

fn formula(text: &str) -> Formula {
    parse(text).unwrap()
}

fn prop() -> Semantics {
    Semantics::standard()
}

fn steps(from: &str, to: &str) -> HeadSteps<Step> {
    steps_between(&prop().step, &formula(from), &formula(to))
}

fn values(text: &str) -> String {
    let values: Vec<_> = prop().big.outputs(&formula(text)).iter().map(Truth::show).collect();
    if values.is_empty() { "none".into() } else { values.join(" ") }
}

fn truth(text: &str) -> Truth {
    Truth::ALL.into_iter().find(|v| v.show() == text).unwrap()
}

fn names(text: &str) -> Names {
    text.split_whitespace().map(Name::from).collect()
}

// ANCHOR: transitivity
/// The last column has the last rule of each step of the joined sequence.
#[rstest]
#[case::refl("¬⊤", "¬⊤", "⊥", "SOS-Not2")]
#[case::head("¬¬⊤", "¬⊥", "⊤", "SOS-Not1 SOS-Not3")]
#[case::head_twice("¬⊥ ∧ ¬⊤", "¬⊤", "⊥", "SOS-And1 SOS-And2 SOS-Not2")]
#[case::head_then_no_steps("¬¬⊤", "¬⊥", "¬⊥", "SOS-Not1")]
fn transitivity(#[case] e1: &str, #[case] e2: &str, #[case] e3: &str, #[case] rules: &str) {
    let joined = steps(e1, e2).concatenate(&steps(e2, e3));
    assert_eq!(joined.proves(&prop().step, &formula(e1), &formula(e3)), Ok(()));
    assert_eq!(last_rules(&joined), rules);
}
// ANCHOR_END: transitivity

// ANCHOR: not_lemmas
/// Lemma-Not1. The rules are the last of each step from the negation to `⊥`.
#[rstest]
#[case::refl("⊤", "¬⊤", "SOS-Not2")]
#[case::head("⊤ ∧ ¬⊥", "¬(⊤ ∧ ¬⊥)", "SOS-Not1 SOS-Not1 SOS-Not2")]
fn not1(#[case] e: &str, #[case] negation: &str, #[case] rules: &str) {
    let built = not_lemma(&steps(e, "⊤"));
    assert_eq!(built.proves(&prop().step, &formula(negation), &formula("⊥")), Ok(()));
    assert_eq!(last_rules(&built), rules);
}

/// Lemma-Not2, in which the negation reaches `⊤`.
#[rstest]
#[case::refl("⊥", "¬⊥", "SOS-Not3")]
#[case::head("⊥ ∧ ⊤", "¬(⊥ ∧ ⊤)", "SOS-Not1 SOS-Not3")]
fn not2(#[case] e: &str, #[case] negation: &str, #[case] rules: &str) {
    let built = not_lemma(&steps(e, "⊥"));
    assert_eq!(built.proves(&prop().step, &formula(negation), &formula("⊤")), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: not_lemmas

// ANCHOR: and_lemmas
/// Lemma-And1. The rules are the last of each step from the conjunction to `⊥`.
#[rstest]
#[case::refl("⊥", "⊥ ∧ ¬⊥", "SOS-And3")]
#[case::head("¬⊤", "¬⊤ ∧ ¬⊥", "SOS-And1 SOS-And3")]
fn and1(#[case] e1: &str, #[case] conjunction: &str, #[case] rules: &str) {
    let built = and_lemma(&steps(e1, "⊥"), &formula("¬⊥"));
    assert_eq!(built.proves(&prop().step, &formula(conjunction), &formula("⊥")), Ok(()));
    assert_eq!(last_rules(&built), rules);
}

/// Lemma-And2, in which the conjunction reaches `¬⊥`.
#[rstest]
#[case::refl("⊤", "⊤ ∧ ¬⊥", "SOS-And2")]
#[case::head("¬¬⊤", "¬¬⊤ ∧ ¬⊥", "SOS-And1 SOS-And1 SOS-And2")]
fn and2(#[case] e1: &str, #[case] conjunction: &str, #[case] rules: &str) {
    let built = and_lemma(&steps(e1, "⊤"), &formula("¬⊥"));
    assert_eq!(built.proves(&prop().step, &formula(conjunction), &formula("¬⊥")), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: and_lemmas

// ANCHOR: big_to_small
/// A row lists the rules of the big-step derivation, and then the last rule of each small step.
#[rstest]
#[case::true_("⊤", "True", "True", "")]
#[case::false_("⊥", "False", "False", "")]
#[case::not1("¬¬⊥", "False", "Not1 Not2 False", "SOS-Not1 SOS-Not2")]
#[case::not2("¬¬⊤", "True", "Not2 Not1 True", "SOS-Not1 SOS-Not3")]
#[case::and1("¬⊤ ∧ ¬⊥", "False", "And1 Not1 True", "SOS-And1 SOS-And3")]
#[case::and2_giving_false(
    "¬⊥ ∧ ¬⊤",
    "False",
    "And2 Not2 False Not1 True",
    "SOS-And1 SOS-And2 SOS-Not2"
)]
#[case::and2("⊤ ∧ ¬⊥", "True", "And2 True Not2 False", "SOS-And2 SOS-Not3")]
fn big_to_small(
    #[case] e: &str,
    #[case] v: &str,
    #[case] big_steps: &str,
    #[case] small_steps: &str,
) {
    assert_derives(&prop().big, &formula(e), &truth(v), big_steps);
    let steps: HeadSteps<_> = steps_between(&prop().step, &formula(e), &truth(v).state());
    assert_eq!(last_rules(&steps), small_steps);
}
// ANCHOR_END: big_to_small

// ANCHOR: expansion
/// The four axioms. Both formulas have the value `v`, and the last column has the last rule of the
/// derivation that the proof builds.
#[rstest]
#[case::sos_not2("¬⊤", "⊥", "False", "Not1")]
#[case::sos_not3("¬⊥", "⊤", "True", "Not2")]
#[case::sos_and2("⊤ ∧ ¬⊥", "¬⊥", "True", "And2")]
#[case::sos_and2_giving_false("⊤ ∧ ¬⊤", "¬⊤", "False", "And2")]
#[case::sos_and3("⊥ ∧ ⊤", "⊥", "False", "And1")]
fn axioms(#[case] e: &str, #[case] e_: &str, #[case] v: &str, #[case] by_rule: &str) {
    assert_expands(e, e_, v, by_rule);
}

/// The two congruence rules, with each rule that can give the value after the step.
#[rstest]
#[case::sos_not1_by_not1("¬¬⊥", "¬⊤", "False", "Not1")]
#[case::sos_not1_by_not2("¬¬⊤", "¬⊥", "True", "Not2")]
#[case::sos_and1_by_and1("¬⊤ ∧ ⊤", "⊥ ∧ ⊤", "False", "And1")]
#[case::sos_and1_by_and2("¬⊥ ∧ ⊤", "⊤ ∧ ⊤", "True", "And2")]
#[case::sos_and1_by_and2_giving_false("¬⊥ ∧ ⊥", "⊤ ∧ ⊥", "False", "And2")]
fn congruences(#[case] e: &str, #[case] e_: &str, #[case] v: &str, #[case] by_rule: &str) {
    let after = prop().big.derivation(&formula(e_)).unwrap().rule;
    exercises(&[
        ("by_not1", after == "Not1"),
        ("by_not2", after == "Not2"),
        ("by_and1", after == "And1"),
        ("by_and2", after == "And2"),
    ]);
    assert_expands(e, e_, v, by_rule);
}

#[track_caller]
fn assert_expands(e: &str, e_: &str, v: &str, rule: &str) {
    assert_eq!(prop().step.successors(&formula(e)), [formula(e_)]);
    assert_eq!([values(e), values(e_)], [v; 2]);
    assert_eq!(prop().big.derivation(&formula(e)).unwrap().rule, rule);
}
// ANCHOR_END: expansion

// ANCHOR: small_to_big
#[rstest]
#[case::refl_top("⊤", 0, "True")]
#[case::refl_bottom("⊥", 0, "False")]
#[case::head("¬(⊤ ∧ ¬⊤)", 3, "True")]
#[case::head_past_a_variable("¬⊤ ∧ p", 2, "False")]
fn small_to_big(#[case] e: &str, #[case] steps: usize, #[case] v: &str) {
    let run = prop().step.run(&formula(e)).path;
    assert_eq!((run.steps.len(), run.end()), (steps, &truth(v).state()));
    assert_eq!(values(e), v);
}
// ANCHOR_END: small_to_big

// ANCHOR: one_value
#[rstest]
#[case::top("⊤", "True")]
#[case::bottom("⊥", "False")]
#[case::not_true("¬(⊤ ∧ ⊤)", "False")]
#[case::not_false("¬¬⊤", "True")]
#[case::and_cut_short("¬⊤ ∧ ⊤", "False")]
#[case::and_giving_true("¬⊥ ∧ ¬⊥", "True")]
#[case::and_giving_false("¬⊥ ∧ ¬⊤", "False")]
#[case::var("p", "none")]
#[case::exists("∃p. ⊤", "none")]
#[case::forall("∀p. ⊤", "none")]
fn one_value(#[case] e: &str, #[case] value: &str) {
    assert_eq!(values(e), value);
}
// ANCHOR_END: one_value

// ANCHOR: scope
#[rstest]
#[case::top("⊤", "", "Top")]
#[case::bottom("⊥", "", "Bottom")]
#[case::var_by_lookup_env("p", "p", "LookupEnv")]
#[case::not("¬p", "p", "Not LookupEnv")]
#[case::and("p ∧ q", "p q", "And LookupEnv LookupEnv")]
#[case::exists("∃p. p ∧ q", "q", "Exists And LookupEnv LookupEnv")]
#[case::forall("∀p. ¬p", "", "Forall Not LookupEnv")]
#[case::forall_twice("∀p. ∀p. p", "", "Forall Forall LookupEnv")]
#[case::and_bound_on_the_left("(∃p. p) ∧ p", "p", "And Exists LookupEnv LookupEnv")]
fn scope(#[case] e: &str, #[case] free_variables: &str, #[case] rules: &str) {
    let free = names(free_variables);
    assert_eq!(prop::free_variables(&formula(e)), free);
    assert_derives(&prop().ok.under(free.clone()), &formula(e), &(), rules);
    for x in free {
        let all_but_x = &names("p q") - &Names::from([x]);
        assert!(!prop().ok.under(all_but_x).holds(&formula(e)));
    }
}
// ANCHOR_END: scope

#[rstest]
#[case::sos_not1("¬¬⊤", "¬⊥", "SOS-Not1 SOS-Not2")]
#[case::sos_and1("¬⊥ ∧ ¬⊤", "⊤ ∧ ¬⊤", "SOS-And1 SOS-Not3")]
fn a_step_is_taken_inside(#[case] e: &str, #[case] e_: &str, #[case] rules: &str) {
    assert_derives(&prop().step, &formula(e), &formula(e_), rules);
}

#[rstest]
#[case::lookup_env("p q", true)]
#[case::not_in_scope("q", false)]
fn a_variable_is_ok_where_it_is_in_scope(#[case] scope: &str, #[case] is_ok: bool) {
    assert_eq!(prop().ok.under(names(scope)).holds(&formula("p")), is_ok);
}

#[rstest]
#[case::variable("¬⊥ ∧ p", "p")]
#[case::quantifier("¬∀p. ⊤", "∀p. ⊤")]
fn quantifiers_are_not_evaluated(#[case] from: &str, #[case] cause: &str) {
    let expected = format!(
        "no rule applies to `{cause}`: \
         variables and quantifiers have their scope checked, and are never evaluated"
    );
    let stuck = prop().step.run(&formula(from)).path.end().clone();
    assert_eq!(prop().step.why_not(&stuck).summary.to_string(), expected);
    assert_eq!(prop().big.why_not(&formula(from)).summary.to_string(), expected);
}

#[rstest]
#[case::renamed("∀p. ¬p ∧ r", "∀q. ¬q ∧ r", true)]
#[case::shadowed("∀p. ∃p. p", "∀p. ∃q. q", true)]
#[case::another_binder("∀p. ∃p. p", "∀p. ∃q. p", false)]
#[case::captured("∀p. q", "∀q. q", false)]
#[case::out_of_scope("(∀p. p) ∧ p", "(∀q. q) ∧ q", false)]
#[case::another_quantifier("∀p. p", "∃p. p", false)]
fn renaming(#[case] one: &str, #[case] other: &str, #[case] alike: bool) {
    assert_eq!(Semantics::alike(&formula(one), &formula(other)), alike);
    assert_eq!(Semantics::alike(&formula(other), &formula(one)), alike);
}

#[rstest]
#[case::words("NOT (true AND false)", "¬(⊤ ∧ ⊥)")]
#[case::ascii("!p & ~q && p /\\ q", "¬p ∧ ¬q ∧ p ∧ q")]
#[case::groups_to_the_left("(⊤ ∧ ⊥) ∧ (⊤ ∧ ⊥)", "⊤ ∧ ⊥ ∧ (⊤ ∧ ⊥)")]
#[case::negation_binds_tighter("(¬(¬⊤)) ∧ ⊥", "¬¬⊤ ∧ ⊥")]
#[case::quantifier_reaches_right("forall p. (exists q. (p & q))", "∀p. ∃q. p ∧ q")]
#[case::quantifier_comes_last("⊤ ∧ ¬(∀p. p)", "⊤ ∧ ¬∀p. p")]
#[case::quantifier_is_cut_short("(¬∀p. p) ∧ ⊤", "¬(∀p. p) ∧ ⊤")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(formula(text).to_string(), printed);
    assert_eq!(formula(printed), formula(text));
}

#[rstest]
#[case::no_operand("⊤ ∧", 4, "expected a formula, found the end")]
#[case::disjunction("⊤ ∨ ⊥", 3, "expected `∧` or the end, found `∨`")]
#[case::no_dot("∀p p", 4, "expected `.`, found `p`")]
#[case::keyword_as_a_variable("exists true. ⊤", 8, "expected a variable, found `true`")]
fn points_at_the_fault(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.column, error.message.as_str()), (column, message));
}
