//! The cases of the proofs about `rewrite`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::rewrite::*;
use stepbook::prelude::*;

fn e(text: &str) -> Exp<Integers> {
    parse(text).unwrap()
}

fn free(text: &str) -> Exp<Free> {
    Semantics::parse(text).unwrap()
}

fn steps(from: &str, to: &str) -> Rewriting<Integers> {
    steps_between(&step(), &e(from), &e(to))
}

fn successors(text: &str) -> Vec<String> {
    step().successors(&e(text)).iter().map(Exp::to_string).collect()
}

// ANCHOR: step_preserves_eval
#[rstest]
#[case::r_op("3 - 4", "-1", "R-Op", -1)]
#[case::r_left("(1 + 2) * 5", "3 * 5", "R-Left R-Op", 15)]
#[case::r_right("5 - 2 * 3", "5 - 6", "R-Right R-Op", -1)]
fn step_preserves_eval(
    #[case] from: &str,
    #[case] to: &str,
    #[case] rules: &str,
    #[case] value: i32,
) {
    assert_derives(&step(), &e(from), &e(to), rules);
    assert_eq!([eval(&e(from)), eval(&e(to))], [value.into(), value.into()]);
}
// ANCHOR_END: step_preserves_eval

// ANCHOR: steps_preserve_eval
#[rstest]
#[case::refl("(1 + 2) * (3 - 4)", "(1 + 2) * (3 - 4)", 0, -3)]
#[case::head_left("(1 + 2) * (3 - 4)", "3 * (3 - 4)", 1, -3)]
#[case::head_right("(1 + 2) * (3 - 4)", "(1 + 2) * -1", 1, -3)]
#[case::head_twice("(1 + 2) * (3 - 4)", "3 * -1", 2, -3)]
fn steps_preserve_eval(
    #[case] from: &str,
    #[case] to: &str,
    #[case] length: usize,
    #[case] value: i32,
) {
    assert_eq!(steps(from, to).path().steps.len(), length);
    assert_eq!([eval(&e(from)), eval(&e(to))], [value.into(), value.into()]);
}
// ANCHOR_END: steps_preserve_eval

// ANCHOR: congruence
#[rstest]
#[case::refl("1 + 2 + 3", "1 + 2 + 3", "4 - 5", "")]
#[case::head("1 + 2 + 3", "6", "4 - 5", "R-Left R-Left")]
fn left_operand(#[case] e1: &str, #[case] e1_: &str, #[case] e2: &str, #[case] rules: &str) {
    assert_product_steps([e1, e1_], [e2, e2], rules);
}

#[rstest]
#[case::refl("4 - 5", "4 - 5", "6", "")]
#[case::head("4 - 5", "-1", "6", "R-Right")]
#[case::head_before_the_left_is_done("4 - 5", "-1", "3 + 3", "R-Right")]
fn right_operand(#[case] e2: &str, #[case] e2_: &str, #[case] e1_: &str, #[case] rules: &str) {
    assert_product_steps([e1_, e1_], [e2, e2_], rules);
}
// ANCHOR_END: congruence

#[track_caller]
fn assert_product_steps([e1, e1_]: [&str; 2], [e2, e2_]: [&str; 2], rules: &str) {
    let built = congruence(&Operator::Mul, &steps(e1, e1_), &steps(e2, e2_));
    let (from, to) = (e(&format!("({e1}) * ({e2})")), e(&format!("({e1_}) * ({e2_})")));
    assert_eq!(built.proves(&step(), &from, &to), Ok(()));
    assert_eq!(last_rules(&built), rules);
}

#[test]
fn congruence_moves_the_left_operand_first() {
    assert_product_steps(["1 + 2 + 3", "3 + 3"], ["4 - 5", "-1"], "R-Left R-Right");
}

// ANCHOR: reaches_value
#[rstest]
#[case::val("7", "7", "")]
#[case::app_of_values("7 - 2", "5", "R-Op")]
#[case::app("(1 + 2) * (3 - 4)", "-3", "R-Left R-Right R-Op")]
#[case::app_after_going_right("(1 + 2) * -1", "-3", "R-Left R-Op")]
fn reaches_value(#[case] from: &str, #[case] v: &str, #[case] rules: &str) {
    let built = to_value(&e(from));
    assert_eq!(built.proves(&step(), &e(from), &e(v)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: reaches_value

#[rstest]
#[case::value("-7", -7)]
#[case::one_path("1 - 2 - 3", -4)]
#[case::two_paths("(1 + 2) * (3 - 4)", -3)]
#[case::eight_paths("(1 + 2) * (3 + 4) - 5 * 6", -9)]
fn correctness(#[case] from: &str, #[case] v: i32) {
    assert_eq!(eval(&e(from)), v.into());
    assert_eq!(step().normal_forms(&e(from)), [Exp::Val(v.into())]);
}

#[rstest]
#[case::every_phi("f (g a b) (h c d)", "⟨f ⟨g a b⟩ ⟨h c d⟩⟩")]
fn correctness_in_the_free_algebra(#[case] from: &str, #[case] v: &str) {
    assert_eq!(eval(&free(from)).to_string(), v);
    assert_eq!(step().normal_forms(&free(from)), [free(v)]);
}

// ANCHOR: termination
#[rstest]
#[case::r_op("3 - 4", 4, "-1", 1)]
#[case::r_left("(1 + 2) * 5", 7, "3 * 5", 4)]
#[case::r_right("(1 + 2) * (3 - 4)", 10, "(1 + 2) * -1", 7)]
fn termination(#[case] from: &str, #[case] before: usize, #[case] to: &str, #[case] after: usize) {
    assert!(step().successors(&e(from)).contains(&e(to)));
    assert_eq!((sigma(&e(from)), sigma(&e(to))), (before, after));
}
// ANCHOR_END: termination

// ANCHOR: determinacy
#[rstest]
#[case::no_operands("1", &[])]
#[case::two_values("1 + 2", &["3"])]
#[case::left_compound("(1 + 2) * 3", &["3 * 3"])]
#[case::right_compound("1 + 2 * 3", &["1 + 6"])]
#[case::both_compound("(1 + 2) * (3 - 4)", &["3 * (3 - 4)", "(1 + 2) * -1"])]
fn determinacy(#[case] from: &str, #[case] all_successors: &[&str]) {
    let values = match e(from) {
        Exp::Val(_) => None,
        Exp::App(_, e1, e2) => Some([e1, e2].map(|operand| Step::is_value(&*operand))),
    };
    exercises(&[
        ("no_operands", values.is_none()),
        ("two_values", values == Some([true, true])),
        ("left_compound", values == Some([false, true])),
        ("right_compound", values == Some([true, false])),
        ("both_compound", values == Some([false, false])),
    ]);
    assert_eq!(successors(from), all_successors);
}
// ANCHOR_END: determinacy

// ANCHOR: confluence
#[rstest]
#[case::r_left_other_side("(1 + 2) * (3 - 4)", "3 * (3 - 4)", "(1 + 2) * -1", "3 * -1")]
#[case::r_left_same_side("1 * 2 + 3 * 4 - 5", "2 + 3 * 4 - 5", "1 * 2 + 12 - 5", "2 + 12 - 5")]
#[case::r_right_same_side(
    "5 - (1 * 2 + 3 * 4)",
    "5 - (2 + 3 * 4)",
    "5 - (1 * 2 + 12)",
    "5 - (2 + 12)"
)]
fn confluence(#[case] from: &str, #[case] a: &str, #[case] b: &str, #[case] c: &str) {
    let rules: Vec<_> = step().derivations(&e(from)).iter().map(|step| step.rule).collect();
    exercises(&[("same_side", rules[0] == rules[1]), ("other_side", rules[0] != rules[1])]);
    assert_eq!(successors(from), [a, b]);
    assert_eq!([a, b].map(successors), [[c], [c]]);
}

#[rstest]
#[case::r_op("3 - 4", "-1")]
fn no_fork(#[case] from: &str, #[case] only_successor: &str) {
    assert_eq!(successors(from), [only_successor]);
}
// ANCHOR_END: confluence

#[rstest]
#[case::groups_left("(1 - 2) - 3", "1 - 2 - 3")]
#[case::keeps_right("1 - (2 - 3)", "1 - (2 - 3)")]
#[case::product_binds_tighter("(1 * 2) + ((3))", "1 * 2 + 3")]
#[case::negative("3 - -4", "3 - -4")]
#[case::minus_after_an_operand("3 -4", "3 - 4")]
#[case::typeset_symbols("2 × (3 − 4)", "2 * (3 - 4)")]
fn prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(e(text).to_string(), printed);
}

#[rstest]
#[case::division("6 / 2", "`expr` has division")]
#[case::variable("1 + x", "expected an expression over the integers, found `x`")]
#[case::decimal("0.5", "expected an expression over the integers, found `0.5`")]
#[case::unclosed("(1 + 2", "or `)`, found the end")]
#[case::negated("-(1 + 2)", "a minus sign belongs to a number only")]
fn refuses(#[case] text: &str, #[case] cause: &str) {
    let message = parse(text).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

#[test]
fn a_free_case_repeats_no_name() {
    let cases: Vec<String> = expressions::<Free>().up_to(5).map(|e| e.to_string()).collect();
    assert_eq!(cases, ["a1", "f1 a1 a2", "f1 a1 (f2 a2 a3)", "f1 (f2 a1 a2) a3"]);
}

#[test]
fn free_expressions_read_back() {
    for reached in expressions::<Free>().up_to(9).flat_map(|e| step().reachable(&e)) {
        assert_eq!(free(&reached.to_string()), reached);
    }
}
