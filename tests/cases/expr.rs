//! The cases of the proofs about `expr`, all under `x ↦ 2`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::check::{Entry, Settings, Verdict};
use stepbook::lang::expr::Context::{Left, Right};
use stepbook::lang::expr::*;
use stepbook::prelude::*;
use stepbook::samples::environments;

fn expr(text: &str) -> Expr {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step.under(sample_env())
}

fn steps(from: &str, to: &str) -> TailSteps<Step> {
    steps_between(&step(), &expr(from), &expr(to))
}

fn evaluated(text: &str) -> String {
    eval(&expr(text), &sample_env()).show()
}

fn operator(text: &str) -> Operator {
    Operator::ALL.into_iter().find(|op| op.to_string() == text).unwrap()
}

fn context(text: &str) -> Context {
    match text.split(' ').collect::<Vec<_>>()[..] {
        ["□", op, e2] => Left(operator(op), expr(e2)),
        [e1, op, "□"] => Right(expr(e1), operator(op)),
        _ => panic!("{text} is not a context"),
    }
}

fn operands(text: &str) -> [Expr; 2] {
    use Expr::*;
    let (Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) | Div(e1, e2)) = expr(text) else {
        panic!("{text} has no operands")
    };
    [e1, e2].map(Rc::unwrap_or_clone)
}

// ANCHOR: concatenation
/// The last column has the last rule of each step of the joined sequence.
#[rstest]
#[case::refl("x + 1", "2 + 1", "2 + 1", "E-AddL")]
#[case::tail("x + 1", "2 + 1", "3", "E-AddL E-Add")]
#[case::tail_twice("x * x", "2 * x", "4", "E-MulL E-MulR E-Mul")]
#[case::tail_after_no_steps("x + 1", "x + 1", "3", "E-AddL E-Add")]
fn concatenation(#[case] e: &str, #[case] e1: &str, #[case] e2: &str, #[case] rules: &str) {
    let joined = steps(e, e1).concatenate(&steps(e1, e2));
    assert_eq!(joined.proves(&step(), &expr(e), &expr(e2)), Ok(()));
    assert_eq!(last_rules(&joined), rules);
}
// ANCHOR_END: concatenation

// ANCHOR: context_lifting
/// Each case of the induction, for the context `7 * □`.
#[rstest]
#[case::refl("x - 5", "x - 5", "7 * (x - 5)", "")]
#[case::tail("x - 5", "2 - 5", "7 * (2 - 5)", "E-MulR")]
#[case::tail_twice("x - 5", "-3", "7 * -3", "E-MulR E-MulR")]
fn lifting(#[case] e: &str, #[case] e_: &str, #[case] lifted_end: &str, #[case] rules: &str) {
    let c = context("7 * □");
    let lifted = c.lift(&steps(e, e_));
    assert_eq!(lifted.proves(&step(), &c.plug(&expr(e)), &expr(lifted_end)), Ok(()));
    assert_eq!(last_rules(&lifted), rules);
}

/// The two steps from `x - 5` to `-3`, in each kind of context.
#[rstest]
#[case::add_left("□ + y", "(x - 5) + y", "-3 + y")]
#[case::sub_left("□ - y", "(x - 5) - y", "-3 - y")]
#[case::mul_left("□ * y", "(x - 5) * y", "-3 * y")]
#[case::div_left("□ / y", "(x - 5) / y", "-3 / y")]
#[case::add_right("7 + □", "7 + (x - 5)", "7 + -3")]
#[case::sub_right("7 - □", "7 - (x - 5)", "7 - -3")]
#[case::mul_right("7 * □", "7 * (x - 5)", "7 * -3")]
#[case::div_right("7 / □", "7 / (x - 5)", "7 / -3")]
fn contexts(#[case] in_context: &str, #[case] from: &str, #[case] to: &str) {
    let lifted = context(in_context).lift(&steps("x - 5", "-3"));
    assert_eq!(lifted.proves(&step(), &expr(from), &expr(to)), Ok(()));
}
// ANCHOR_END: context_lifting

// ANCHOR: reduction
/// The operands are `1 + 2` and `x`. The last column has the last rule of each step.
#[rstest]
#[case::add("(1 + 2) + x", "+", "5", "E-AddL E-AddR E-Add")]
#[case::sub("(1 + 2) - x", "-", "1", "E-SubL E-SubR E-Sub")]
#[case::mul("(1 + 2) * x", "*", "6", "E-MulL E-MulR E-Mul")]
#[case::div("(1 + 2) / x", "/", "const(3/2)", "E-DivL E-DivR E-Div")]
fn reduction(#[case] e: &str, #[case] sign: &str, #[case] reaches: &str, #[case] rules: &str) {
    let Expr::Const(q) = expr(reaches) else { panic!("{reaches} is not a constant") };
    let built = reduce(&sample_env(), operator(sign), [&steps("1 + 2", "3"), &steps("x", "2")], &q);
    assert_eq!(built.proves(&step(), &expr(e), &expr(reaches)), Ok(()));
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
    #[case] e: &str,
    #[case] e_: &str,
    #[case] rules: &str,
    #[case] eval_of_both: &str,
) {
    assert_derives(&step(), &expr(e), &expr(e_), rules);
    assert_eq!([evaluated(e), evaluated(e_)], [eval_of_both; 2]);
}
// ANCHOR_END: step_preserves_eval

// ANCHOR: steps_preserve_eval
#[rstest]
#[case::refl("x * x", "x * x", 0, "some 4")]
#[case::tail("x * x", "2 * 2", 2, "some 4")]
#[case::tail_towards_failure("x / (x - 2)", "2 / 0", 3, "none")]
fn steps_preserve_eval(
    #[case] e: &str,
    #[case] e_: &str,
    #[case] length: usize,
    #[case] eval_of_both: &str,
) {
    assert_eq!(steps(e, e_).path().steps.len(), length);
    assert_eq!([evaluated(e), evaluated(e_)], [eval_of_both; 2]);
}
// ANCHOR_END: steps_preserve_eval

// ANCHOR: completeness
#[rstest]
#[case::const_("const(2/3)", "some 2/3", "const(2/3)")]
#[case::var("x", "some 2", "2")]
#[case::add("x * x + (1 - x)", "some 3", "3")]
#[case::sub("x * x - (1 - x)", "some 5", "5")]
#[case::mul("(x * x) * (1 - x)", "some -4", "-4")]
#[case::div("(1 - x) / (x * x)", "some -1/4", "const(-1/4)")]
fn completeness(#[case] e: &str, #[case] eval_gives: &str, #[case] reaches: &str) {
    assert_eq!(evaluated(e), eval_gives);
    assert_run(&step(), &expr(e), &expr(reaches), Outcome::Value);
}
// ANCHOR_END: completeness

// ANCHOR: stuckness
/// The lemma on shapes. A stuck expression has no successor.
#[rstest]
#[case::left_steps("x + y", "2 + y")]
#[case::left_stuck("y + x", "none")]
#[case::right_steps("1 / (x - x)", "1 / (2 - x)")]
#[case::right_stuck("0 * y", "none")]
#[case::constants("0 / 1", "0")]
#[case::constants_and_stuck("1 / 0", "none")]
fn shapes(#[case] e: &str, #[case] successor: &str) {
    let [n1, n2] = operands(e);
    exercises(&[
        ("left_steps", step().holds(&n1)),
        ("left_stuck", step().is_stuck(&n1)),
        ("right_steps", Step::is_value(&n1) && step().holds(&n2)),
        ("right_stuck", Step::is_value(&n1) && step().is_stuck(&n2)),
        ("constants", Step::is_value(&n1) && Step::is_value(&n2)),
    ]);
    let expected = (successor != "none").then(|| expr(successor));
    assert_eq!(step().successors(&expr(e)), Vec::from_iter(expected));
}

/// Constants and variables, for both directions.
#[rstest]
#[case::const_("0", "some 0", "value")]
#[case::var("y", "none", "stuck")]
fn leaves(#[case] e: &str, #[case] eval_gives: &str, #[case] outcome: &str) {
    assert_eq!(evaluated(e), eval_gives);
    assert!(step().is_normal(&expr(e)));
    assert_eq!(step().run(&expr(e)).outcome.to_string(), outcome);
}

/// Failure leads to a stuck term.
#[rstest]
#[case::add_left_fails("x * y + x", "2 * y + x")]
#[case::sub_left_fails("x * y - x", "2 * y - x")]
#[case::mul_left_fails("x * y * x", "2 * y * x")]
#[case::div_left_fails_over_failure("x * y / (x * y)", "2 * y / (x * y)")]
#[case::div_left_fails_over_zero("y / (1 - 1)", "y / (1 - 1)")]
#[case::div_left_fails_over_two("y / (1 + 1)", "y / (1 + 1)")]
#[case::add_right_fails("x + x * y", "2 + 2 * y")]
#[case::sub_right_fails("x - x * y", "2 - 2 * y")]
#[case::mul_right_fails("x * (x * y)", "2 * (2 * y)")]
#[case::div_right_fails("(1 + 1) / y", "2 / y")]
#[case::div_zero_divisor("x / (x - 2)", "2 / 0")]
fn failure_gets_stuck(#[case] e: &str, #[case] gets_stuck_at: &str) {
    let [q1, q2] = operands(e).map(|operand| eval(&operand, &sample_env()));
    exercises(&[
        ("left_fails", q1.is_none()),
        ("right_fails", q1.is_some() && q2.is_none()),
        ("zero_divisor", q1.is_some() && q2 == Some(BigRational::default())),
    ]);
    assert_eq!(evaluated(e), "none");
    assert_run(&step(), &expr(e), &expr(gets_stuck_at), Outcome::Stuck);
}

/// A stuck term means failure: `eval` gives `none` for each.
#[rstest]
#[case::add_left_stuck("y + x", "y")]
#[case::sub_left_stuck("1 / 0 - x", "1 / 0")]
#[case::mul_left_stuck("y * 0", "y")]
#[case::div_left_stuck("y / x", "y")]
#[case::add_right_stuck("1 + y", "y")]
#[case::sub_right_stuck("1 - 1 / 0", "1 / 0")]
#[case::mul_right_stuck("0 * y", "y")]
#[case::div_right_stuck("0 / y", "y")]
#[case::div_zero_divisor("0 / 0", "0 / 0")]
fn stuck_terms_fail(#[case] n: &str, #[case] stuck_part: &str) {
    let [n1, n2] = operands(n);
    exercises(&[
        ("left_stuck", step().is_stuck(&n1)),
        ("right_stuck", Step::is_value(&n1) && step().is_stuck(&n2)),
        ("zero_divisor", Step::is_value(&n1) && n2 == expr("0")),
    ]);
    assert_run(&step(), &expr(n), &expr(n), Outcome::Stuck);
    let summary = step().why_not(&expr(n)).summary.to_string();
    assert_eq!(summary, format!("no rule applies to `{stuck_part}`"));
    assert_eq!(evaluated(n), "none");
}
// ANCHOR_END: stuckness

// ANCHOR: determinacy
#[rstest]
#[case::e_var("x", "2", "E-Var")]
#[case::e_add_l("x + x", "2 + x", "E-AddL E-Var")]
#[case::e_sub_l("x - x", "2 - x", "E-SubL E-Var")]
#[case::e_mul_l("x * x", "2 * x", "E-MulL E-Var")]
#[case::e_div_l("x / x", "2 / x", "E-DivL E-Var")]
#[case::e_add_r("6 + x", "6 + 2", "E-AddR E-Var")]
#[case::e_sub_r("6 - x", "6 - 2", "E-SubR E-Var")]
#[case::e_mul_r("6 * x", "6 * 2", "E-MulR E-Var")]
#[case::e_div_r("6 / x", "6 / 2", "E-DivR E-Var")]
#[case::e_add("6 + 2", "8", "E-Add")]
#[case::e_sub("6 - 2", "4", "E-Sub")]
#[case::e_mul("6 * 2", "12", "E-Mul")]
#[case::e_div("6 / 2", "3", "E-Div")]
fn determinacy(#[case] e: &str, #[case] only_successor: &str, #[case] rules: &str) {
    assert_derives(&step(), &expr(e), &expr(only_successor), rules);
}
// ANCHOR_END: determinacy

#[test]
fn a_counterexample_names_the_environment_that_refutes_it() {
    // Only the second of the three environments has `x` at zero.
    fn claim(expr: Semantics) -> Claim {
        for_all(expressions(), move |e, then| {
            then.each(environments(), |gamma, then| {
                then.under(&gamma);
                let next = expr.step.under(gamma).successors(e);
                then.holds(next != [Expr::Const(BigRational::default())], "it does not step to 0");
            });
        })
    }
    let entry = Entry::new("expr/nonzero", "Nonzero", Verdict::Refuted, |c| c.state(claim));
    let found = entry.check(&Settings::default()).unwrap().counterexample.unwrap();
    assert_eq!((found.case.as_str(), found.env), ("x", Some(vec!["x=0".to_owned()])));
}
