//! The cases of the proofs about `prop`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::prop::Truth::{False, True};
use stepbook::lang::prop::*;
use stepbook::prelude::*;

fn e(text: &str) -> Formula {
    parse(text).unwrap()
}

fn prop() -> Semantics {
    Semantics::standard()
}

fn steps(from: &str, to: &str) -> HeadSteps<Step> {
    steps_between(&prop().step, &e(from), &e(to))
}

fn names(text: &str) -> Names {
    text.split_whitespace().map(Name::from).collect()
}

// ANCHOR: transitivity
#[rstest]
#[case::refl("¬⊤", "¬⊤", "⊥", "SOS-Not2")]
#[case::head("¬¬⊤", "¬⊥", "⊤", "SOS-Not1 SOS-Not3")]
#[case::head_twice("¬⊥ ∧ ¬⊤", "¬⊤", "⊥", "SOS-And1 SOS-And2 SOS-Not2")]
#[case::head_then_no_steps("¬¬⊤", "¬⊥", "¬⊥", "SOS-Not1")]
fn transitivity(#[case] e1: &str, #[case] e2: &str, #[case] e3: &str, #[case] rules: &str) {
    let joined = steps(e1, e2).concatenate(&steps(e2, e3));
    assert_eq!(joined.proves(&prop().step, &e(e1), &e(e3)), Ok(()));
    assert_eq!(last_rules(&joined), rules);
}
// ANCHOR_END: transitivity

// ANCHOR: not_lemmas
#[rstest]
#[case::top_refl(steps("⊤", "⊤"), "¬⊤", "⊥", "SOS-Not2")]
#[case::top_head(steps("⊤ ∧ ¬⊥", "⊤"), "¬(⊤ ∧ ¬⊥)", "⊥", "SOS-Not1 SOS-Not1 SOS-Not2")]
#[case::bottom_refl(steps("⊥", "⊥"), "¬⊥", "⊤", "SOS-Not3")]
#[case::bottom_head(steps("⊥ ∧ ⊤", "⊥"), "¬(⊥ ∧ ⊤)", "⊤", "SOS-Not1 SOS-Not3")]
fn not_lemmas(
    #[case] given: HeadSteps<Step>,
    #[case] from: &str,
    #[case] to: &str,
    #[case] rules: &str,
) {
    let built = not_lemma(&given);
    assert_eq!(built.proves(&prop().step, &e(from), &e(to)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: not_lemmas

// ANCHOR: and_lemmas
#[rstest]
#[case::bottom_refl(steps("⊥", "⊥"), "⊥ ∧ ¬⊥", "⊥", "SOS-And3")]
#[case::bottom_head(steps("¬⊤", "⊥"), "¬⊤ ∧ ¬⊥", "⊥", "SOS-And1 SOS-And3")]
#[case::top_refl(steps("⊤", "⊤"), "⊤ ∧ ¬⊥", "¬⊥", "SOS-And2")]
#[case::top_head(steps("¬¬⊤", "⊤"), "¬¬⊤ ∧ ¬⊥", "¬⊥", "SOS-And1 SOS-And1 SOS-And2")]
fn and_lemmas(
    #[case] given: HeadSteps<Step>,
    #[case] from: &str,
    #[case] to: &str,
    #[case] rules: &str,
) {
    let built = and_lemma(&given, &e("¬⊥"));
    assert_eq!(built.proves(&prop().step, &e(from), &e(to)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: and_lemmas

// ANCHOR: big_to_small
#[rstest]
#[case::true_("⊤", True, "True", "")]
#[case::false_("⊥", False, "False", "")]
#[case::not1("¬¬⊥", False, "Not1 Not2 False", "SOS-Not1 SOS-Not2")]
#[case::not2("¬¬⊤", True, "Not2 Not1 True", "SOS-Not1 SOS-Not3")]
#[case::and1("¬⊤ ∧ ¬⊥", False, "And1 Not1 True", "SOS-And1 SOS-And3")]
#[case::and2("¬⊥ ∧ ¬⊤", False, "And2 Not2 False Not1 True", "SOS-And1 SOS-And2 SOS-Not2")]
fn big_to_small(#[case] from: &str, #[case] v: Truth, #[case] tree: &str, #[case] run: &str) {
    assert_derives(&prop().big, &e(from), &v, tree);
    let steps: HeadSteps<_> = steps_between(&prop().step, &e(from), &v.state());
    assert_eq!(last_rules(&steps), run);
}
// ANCHOR_END: big_to_small

// ANCHOR: expansion
#[rstest]
#[case::sos_not2("¬⊤", "⊥", "SOS-Not2", False, "Not1")]
#[case::sos_not3("¬⊥", "⊤", "SOS-Not3", True, "Not2")]
#[case::sos_and2("⊤ ∧ ¬⊥", "¬⊥", "SOS-And2", True, "And2")]
#[case::sos_and3("⊥ ∧ ⊤", "⊥", "SOS-And3", False, "And1")]
#[case::sos_not1("¬¬⊥", "¬⊤", "SOS-Not1 SOS-Not3", False, "Not1")]
#[case::sos_not1_by_not2("¬¬⊤", "¬⊥", "SOS-Not1 SOS-Not2", True, "Not2")]
#[case::sos_and1("¬⊤ ∧ ⊤", "⊥ ∧ ⊤", "SOS-And1 SOS-Not2", False, "And1")]
#[case::sos_and1_by_and2("¬⊥ ∧ ⊤", "⊤ ∧ ⊤", "SOS-And1 SOS-Not3", True, "And2")]
fn expansion(
    #[case] from: &str,
    #[case] to: &str,
    #[case] rules: &str,
    #[case] v: Truth,
    #[case] last_rule: &str,
) {
    assert_derives(&prop().step, &e(from), &e(to), rules);
    assert_eq!(prop().big.outputs(&e(to)), [v]);
    let derivation = prop().big.derivation(&e(from)).unwrap();
    assert_eq!((derivation.output, derivation.rule), (v, last_rule));
}
// ANCHOR_END: expansion

// ANCHOR: small_to_big
#[rstest]
#[case::refl_top("⊤", 0, True)]
#[case::refl_bottom("⊥", 0, False)]
#[case::head("¬(⊤ ∧ ¬⊤)", 3, True)]
#[case::head_past_a_variable("¬⊤ ∧ p", 2, False)]
fn small_to_big(#[case] from: &str, #[case] length: usize, #[case] v: Truth) {
    let run = prop().step.run(&e(from)).path;
    assert_eq!((run.steps.len(), run.end()), (length, &v.state()));
    assert_eq!(prop().big.outputs(&e(from)), [v]);
}
// ANCHOR_END: small_to_big

// ANCHOR: scope
#[rstest]
#[case::top("⊤", "", "Top")]
#[case::bottom("⊥", "", "Bottom")]
#[case::lookup_env("p", "p", "LookupEnv")]
#[case::not("¬p", "p", "Not LookupEnv")]
#[case::and("p ∧ q", "p q", "And LookupEnv LookupEnv")]
#[case::exists("∃p. p ∧ q", "q", "Exists And LookupEnv LookupEnv")]
#[case::forall("∀p. ¬p", "", "Forall Not LookupEnv")]
#[case::forall_twice("∀p. ∀p. p", "", "Forall Forall LookupEnv")]
#[case::bound_and_free("(∃p. p) ∧ p", "p", "And Exists LookupEnv LookupEnv")]
fn scope(#[case] formula: &str, #[case] free: &str, #[case] rules: &str) {
    assert_eq!(free_variables(&e(formula)), names(free));
    assert_derives(&prop().ok.under(names(free)), &e(formula), &(), rules);
    for x in names(free) {
        let all_but_x = &names("p q") - &Names::from([x]);
        assert!(!prop().ok.under(all_but_x).holds(&e(formula)));
    }
}
// ANCHOR_END: scope

#[rstest]
#[case::variable("¬⊥ ∧ p", "p")]
#[case::quantifier("¬∀p. ⊤", "∀p. ⊤")]
fn quantifiers_are_not_evaluated(#[case] from: &str, #[case] cause: &str) {
    let expected = format!(
        "no rule applies to `{cause}`: \
         variables and quantifiers have their scope checked, and are never evaluated"
    );
    let stuck = prop().step.run(&e(from)).path.end().clone();
    assert_eq!(prop().step.why_not(&stuck).summary.to_string(), expected);
    assert_eq!(prop().big.why_not(&e(from)).summary.to_string(), expected);
}

#[rstest]
#[case::renamed("∀p. ¬p ∧ r", "∀q. ¬q ∧ r", true)]
#[case::shadowed("∀p. ∃p. p", "∀p. ∃q. q", true)]
#[case::another_binder("∀p. ∃p. p", "∀p. ∃q. p", false)]
#[case::captured("∀p. q", "∀q. q", false)]
#[case::out_of_scope("(∀p. p) ∧ p", "(∀q. q) ∧ q", false)]
#[case::another_quantifier("∀p. p", "∃p. p", false)]
fn renaming(#[case] one: &str, #[case] other: &str, #[case] alike: bool) {
    assert_eq!(Semantics::alike(&e(one), &e(other)), alike);
    assert_eq!(Semantics::alike(&e(other), &e(one)), alike);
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
    assert_eq!(e(text).to_string(), printed);
    assert_eq!(e(printed), e(text));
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
