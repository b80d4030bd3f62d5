//! The cases of the proofs about `expr`, all under `x ↦ 2`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::expr::Context::{Left, Right};
use stepbook::lang::expr::Operator::{Add, Div, Mul, Sub};
use stepbook::lang::expr::*;
use stepbook::prelude::*;

fn e(text: &str) -> Expr {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step.under(sample_env())
}

fn steps(from: &str, to: &str) -> TailSteps<Step> {
    steps_between(&step(), &e(from), &e(to))
}

fn evaluated(text: &str) -> String {
    eval(&e(text), &sample_env()).show()
}

// ANCHOR: concatenation
#[rstest]
#[case::refl("x + 1", "2 + 1", "2 + 1", "E-AddL")]
#[case::tail("x + 1", "2 + 1", "3", "E-AddL E-Add")]
#[case::tail_twice("x * x", "2 * x", "4", "E-MulL E-MulR E-Mul")]
#[case::tail_after_no_steps("x + 1", "x + 1", "3", "E-AddL E-Add")]
fn concatenation(#[case] e0: &str, #[case] e1: &str, #[case] e2: &str, #[case] rules: &str) {
    let joined = steps(e0, e1).concatenate(&steps(e1, e2));
    assert_eq!(joined.proves(&step(), &e(e0), &e(e2)), Ok(()));
    assert_eq!(last_rules(&joined), rules);
}
// ANCHOR_END: concatenation

// ANCHOR: context_lifting
#[rstest]
#[case::add_left(Left(Add, e("y")), "(x - 5) + y", "-3 + y")]
#[case::sub_left(Left(Sub, e("y")), "(x - 5) - y", "-3 - y")]
#[case::mul_left(Left(Mul, e("y")), "(x - 5) * y", "-3 * y")]
#[case::div_left(Left(Div, e("y")), "(x - 5) / y", "-3 / y")]
#[case::add_right(Right(e("7"), Add), "7 + (x - 5)", "7 + -3")]
#[case::sub_right(Right(e("7"), Sub), "7 - (x - 5)", "7 - -3")]
#[case::mul_right(Right(e("7"), Mul), "7 * (x - 5)", "7 * -3")]
#[case::div_right(Right(e("7"), Div), "7 / (x - 5)", "7 / -3")]
fn context_lifting(#[case] context: Context, #[case] from: &str, #[case] to: &str) {
    let lifted = context.lift(&steps("x - 5", "-3"));
    assert_eq!(lifted.proves(&step(), &e(from), &e(to)), Ok(()));
}

#[rstest]
#[case::refl("x - 5", "7 * (x - 5)", "")]
#[case::tail("2 - 5", "7 * (2 - 5)", "E-MulR")]
#[case::tail_twice("-3", "7 * -3", "E-MulR E-MulR")]
fn lifting_step_by_step(#[case] as_far_as: &str, #[case] to: &str, #[case] rules: &str) {
    let lifted = Right(e("7"), Mul).lift(&steps("x - 5", as_far_as));
    assert_eq!(lifted.proves(&step(), &e("7 * (x - 5)"), &e(to)), Ok(()));
    assert_eq!(last_rules(&lifted), rules);
}
// ANCHOR_END: context_lifting

// ANCHOR: reduction
#[rstest]
#[case::add(Add, "(1 + 2) + x", "5", "E-AddL E-AddR E-Add")]
#[case::sub(Sub, "(1 + 2) - x", "1", "E-SubL E-SubR E-Sub")]
#[case::mul(Mul, "(1 + 2) * x", "6", "E-MulL E-MulR E-Mul")]
#[case::div(Div, "(1 + 2) / x", "3/2", "E-DivL E-DivR E-Div")]
fn reduction(
    #[case] op: Operator,
    #[case] whole: &str,
    #[case] q: BigRational,
    #[case] rules: &str,
) {
    let built = reduce(&sample_env(), op, [&steps("1 + 2", "3"), &steps("x", "2")], &q);
    assert_eq!(built.proves(&step(), &e(whole), &Expr::Const(q)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: reduction

// ANCHOR: step_preserves_eval
#[rstest]
#[case::e_var("x", "2", "E-Var", "some 2")]
#[case::e_add("1 + -3", "-2", "E-Add", "some -2")]
#[case::e_sub("1 - -3", "4", "E-Sub", "some 4")]
#[case::e_mul("0.5 * 6", "3", "E-Mul", "some 3")]
#[case::e_div("3 / 6", "const(1/2)", "E-Div", "some 1/2")]
#[case::e_add_l("x + y", "2 + y", "E-AddL E-Var", "none")]
#[case::e_add_r("1 + x", "1 + 2", "E-AddR E-Var", "some 3")]
#[case::e_sub_l("x - x", "2 - x", "E-SubL E-Var", "some 0")]
#[case::e_sub_r("1 - x", "1 - 2", "E-SubR E-Var", "some -1")]
#[case::e_mul_l("x * 3", "2 * 3", "E-MulL E-Var", "some 6")]
#[case::e_mul_r("5 * x", "5 * 2", "E-MulR E-Var", "some 10")]
#[case::e_div_l("x / 8", "2 / 8", "E-DivL E-Var", "some 1/4")]
#[case::e_div_r("1 / (3 - 3)", "1 / 0", "E-DivR E-Sub", "none")]
fn step_preserves_eval(
    #[case] from: &str,
    #[case] to: &str,
    #[case] rules: &str,
    #[case] both: &str,
) {
    assert_derives(&step(), &e(from), &e(to), rules);
    assert_eq!([evaluated(from), evaluated(to)], [both, both]);
}
// ANCHOR_END: step_preserves_eval

// ANCHOR: steps_preserve_eval
#[rstest]
#[case::refl("x * x", "x * x", 0, "some 4")]
#[case::tail("x * x", "2 * 2", 2, "some 4")]
#[case::tail_towards_failure("x / (x - 2)", "2 / 0", 3, "none")]
fn steps_preserve_eval(
    #[case] from: &str,
    #[case] to: &str,
    #[case] length: usize,
    #[case] both: &str,
) {
    assert_eq!(steps(from, to).path().steps.len(), length);
    assert_eq!([evaluated(from), evaluated(to)], [both, both]);
}
// ANCHOR_END: steps_preserve_eval

// ANCHOR: soundness
#[rstest]
#[case::no_steps("-3", "-3", "some -3")]
#[case::several_steps("(x + 1) / (x * x)", "const(3/4)", "some 3/4")]
fn soundness(#[case] from: &str, #[case] constant: &str, #[case] value: &str) {
    assert_run(&step(), &e(from), &e(constant), Outcome::Value);
    assert_eq!(evaluated(from), value);
}
// ANCHOR_END: soundness

// ANCHOR: completeness
#[rstest]
#[case::constant("const(2/3)", "2/3")]
#[case::var("x", "2")]
#[case::add("x * x + (1 - x)", "3")]
#[case::sub("x * x - (1 - x)", "5")]
#[case::mul("(x * x) * (1 - x)", "-4")]
#[case::div("(1 - x) / (x * x)", "-1/4")]
fn completeness(#[case] from: &str, #[case] q: BigRational) {
    assert_eq!(evaluated(from), format!("some {q}"));
    assert_run(&step(), &e(from), &Expr::Const(q), Outcome::Value);
}
// ANCHOR_END: completeness

// ANCHOR: failure_gets_stuck
#[rstest]
#[case::var("y", "y")]
#[case::add_left_fails("x * y + x", "2 * y + x")]
#[case::sub_left_fails("x * y - x", "2 * y - x")]
#[case::mul_left_fails("x * y * x", "2 * y * x")]
#[case::div_left_fails_right_fails("x * y / (x * y)", "2 * y / (x * y)")]
#[case::div_left_fails_right_zero("y / (1 - 1)", "y / (1 - 1)")]
#[case::div_left_fails_right_nonzero("y / (1 + 1)", "y / (1 + 1)")]
#[case::add_right_fails("x + x * y", "2 + 2 * y")]
#[case::sub_right_fails("x - x * y", "2 - 2 * y")]
#[case::mul_right_fails("x * (x * y)", "2 * (2 * y)")]
#[case::div_right_fails("(1 + 1) / y", "2 / y")]
#[case::div_by_zero("x / (x - 2)", "2 / 0")]
fn failure_gets_stuck(#[case] from: &str, #[case] stuck: &str) {
    assert_eq!(evaluated(from), "none");
    assert_run(&step(), &e(from), &e(stuck), Outcome::Stuck);
}
// ANCHOR_END: failure_gets_stuck

// ANCHOR: stuck_terms_fail
#[rstest]
#[case::var("y", "y")]
#[case::add_left_stuck("y + x", "y")]
#[case::sub_left_stuck("1 / 0 - x", "1 / 0")]
#[case::mul_left_stuck("y * 0", "y")]
#[case::div_left_stuck("y / x", "y")]
#[case::add_right_stuck("1 + y", "y")]
#[case::sub_right_stuck("1 - 1 / 0", "1 / 0")]
#[case::mul_right_stuck("0 * y", "y")]
#[case::div_right_stuck("0 / y", "y")]
#[case::div_by_zero("0 / 0", "0 / 0")]
fn stuck_terms_fail(#[case] n: &str, #[case] cause: &str) {
    assert_run(&step(), &e(n), &e(n), Outcome::Stuck);
    assert_eq!(step().why_not(&e(n)).summary.to_string(), format!("no rule applies to `{cause}`"));
    assert_eq!(evaluated(n), "none");
}

#[rstest]
#[case::constant("0")]
fn constants_neither_fail_nor_stick(#[case] constant: &str) {
    assert_eq!(evaluated(constant), "some 0");
    assert_run(&step(), &e(constant), &e(constant), Outcome::Value);
}
// ANCHOR_END: stuck_terms_fail

// ANCHOR: determinacy
#[rstest]
#[case::variable("x", "2", "E-Var")]
#[case::add_left("x + x", "2 + x", "E-AddL E-Var")]
#[case::sub_left("x - x", "2 - x", "E-SubL E-Var")]
#[case::mul_left("x * x", "2 * x", "E-MulL E-Var")]
#[case::div_left("x / x", "2 / x", "E-DivL E-Var")]
#[case::add_right("6 + x", "6 + 2", "E-AddR E-Var")]
#[case::sub_right("6 - x", "6 - 2", "E-SubR E-Var")]
#[case::mul_right("6 * x", "6 * 2", "E-MulR E-Var")]
#[case::div_right("6 / x", "6 / 2", "E-DivR E-Var")]
#[case::add_constants("6 + 2", "8", "E-Add")]
#[case::sub_constants("6 - 2", "4", "E-Sub")]
#[case::mul_constants("6 * 2", "12", "E-Mul")]
#[case::div_constants("6 / 2", "3", "E-Div")]
fn determinacy(#[case] from: &str, #[case] only_successor: &str, #[case] rules: &str) {
    assert_derives(&step(), &e(from), &e(only_successor), rules);
}
// ANCHOR_END: determinacy
