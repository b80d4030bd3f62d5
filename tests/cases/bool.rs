//! The cases of the proofs about `bool`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::bool::*;
use stepbook::limits;
use stepbook::prelude::*;
use stepbook::syntax::nodes;

fn term(text: &str) -> Term {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

fn big() -> Rules<Big> {
    Semantics::standard().big
}

fn successors(text: &str) -> Vec<String> {
    step().successors(&term(text)).iter().map(Term::to_string).collect()
}

fn steps<S: Steps<Term, Step>>(from: &str, to: &str) -> S {
    steps_between(&step(), &term(from), &term(to))
}

fn run_length(text: &str) -> usize {
    step().run(&term(text)).path.steps.len()
}

// ANCHOR: values_are_normal
#[rstest]
#[case::v_is_true("true")]
#[case::v_is_false("false")]
fn values_are_normal(#[case] v: &str) {
    assert!(is_value(&term(v)));
    assert_eq!(step().successors(&term(v)), []);
}
// ANCHOR_END: values_are_normal

// ANCHOR: normal_forms_are_values
#[rstest]
#[case::t_is_true("true", &[])]
#[case::t_is_false("false", &[])]
#[case::guard_is_true("if(true, false, true)", &["false"])]
#[case::guard_is_false("if(false, false, true)", &["true"])]
#[case::guard_steps("if(if(true, false, true), true, true)", &["if(false, true, true)"])]
fn normal_forms_are_values(#[case] t: &str, #[case] steps_to: &[&str]) {
    assert_eq!(successors(t), steps_to);
    assert_eq!(is_value(&term(t)), steps_to.is_empty());
}
// ANCHOR_END: normal_forms_are_values

// ANCHOR: determinacy
/// Each term has exactly one derivation of a step, although a branch could step if it were allowed.
#[rstest]
#[case::e_if_true("if(true, if(true, false, true), true)", "if(true, false, true)", "E-IfTrue")]
#[case::e_if_false("if(false, if(true, false, true), true)", "true", "E-IfFalse")]
#[case::e_if(
    "if(if(false, true, false), if(true, false, true), true)",
    "if(false, if(true, false, true), true)",
    "E-If E-IfFalse"
)]
fn determinacy(#[case] t: &str, #[case] only_successor: &str, #[case] rules: &str) {
    assert_derives(&step(), &term(t), &term(only_successor), rules);
}
// ANCHOR_END: determinacy

// ANCHOR: unique_normal_forms
#[rstest]
#[case::refl("false", "false")]
#[case::head("if(true, false, true)", "false")]
#[case::head_twice("if(if(true, false, true), false, true)", "true")]
fn unique_normal_forms(#[case] t: &str, #[case] only_normal_form: &str) {
    assert_eq!(step().normal_forms(&term(t)), [term(only_normal_form)]);
}
// ANCHOR_END: unique_normal_forms

// ANCHOR: termination
#[rstest]
#[case::e_if_true("if(true, if(true, true, true), false)", 7, 4)]
#[case::e_if_false("if(false, if(true, true, true), false)", 7, 1)]
#[case::e_if("if(if(true, true, true), true, false)", 7, 4)]
fn steps_shrink(#[case] t: &str, #[case] before: usize, #[case] after: usize) {
    let next = step().derivation(&term(t)).unwrap().output;
    assert_eq!((nodes(&term(t)), nodes(&next)), (before, after));
}

#[rstest]
#[case::t_is_normal("true", "true", 0)]
#[case::t_steps("if(if(true, true, true), false, true)", "false", 2)]
fn termination(#[case] t: &str, #[case] normal_form: &str, #[case] length: usize) {
    assert_eq!(step().normal_forms(&term(t)), [term(normal_form)]);
    assert_eq!(run_length(t), length);
}
// ANCHOR_END: termination

// ANCHOR: evaluates_to_value
#[rstest]
#[case::already_a_value("false", "false")]
#[case::reaches_true("if(if(false, true, false), false, true)", "true")]
#[case::reaches_false("if(true, if(false, true, false), true)", "false")]
fn evaluates_to_value(#[case] t: &str, #[case] v: &str) {
    assert_run(&step(), &term(t), &term(v), Outcome::Value);
}
// ANCHOR_END: evaluates_to_value

// ANCHOR: closure
const A: &str = "if(if(if(true, false, true), true, false), false, true)";
const B: &str = "if(if(false, true, false), false, true)";
const C: &str = "if(false, false, true)";
const D: &str = "true";

fn last_rule(run: impl Steps<Term, Step>, from: &str, to: &str) -> &'static str {
    assert_eq!(run.proves(&step(), &term(from), &term(to)), Ok(()));
    run.proof_tree(&step()).rule
}

#[rstest]
#[case::refl(A, A, ["Refl", "Refl", "Refl"])]
#[case::step_head_tail(A, B, ["Step", "Head", "Tail"])]
#[case::trans_head_tail(A, D, ["Trans", "Head", "Tail"])]
fn closure(#[case] from: &str, #[case] to: &str, #[case] rules: [&str; 3]) {
    let joined = last_rule(steps::<JoinedSteps<_>>(from, to), from, to);
    let head_first = last_rule(steps::<HeadSteps<_>>(from, to), from, to);
    let tail_first = last_rule(steps::<TailSteps<_>>(from, to), from, to);
    assert_eq!([joined, head_first, tail_first], rules);
}

#[rstest]
#[case::first_is_refl(A, A, C)]
#[case::first_is_head(A, C, D)]
#[case::second_is_refl(A, C, C)]
#[case::second_is_tail(A, B, D)]
fn concatenation(#[case] from: &str, #[case] via: &str, #[case] to: &str) {
    let head_first = HeadSteps::concatenate(&steps(from, via), &steps(via, to));
    let tail_first = TailSteps::concatenate(&steps(from, via), &steps(via, to));
    assert_eq!(head_first.proves(&step(), &term(from), &term(to)), Ok(()));
    assert_eq!(tail_first.proves(&step(), &term(from), &term(to)), Ok(()));
}
// ANCHOR_END: closure

#[rstest]
#[case::runs_that_meet(B, true)]
#[case::runs_with_a_gap(C, false)]
fn trans_needs_its_runs_to_meet(#[case] second_start: &str, #[case] valid: bool) {
    let joined = JoinedSteps::Trans(Rc::new(steps(A, B)), Rc::new(steps(second_start, D)));
    assert_eq!(joined.proves(&step(), &term(A), &term(D)).is_ok(), valid);
}

// ANCHOR: if_lifting
#[rstest]
#[case::refl(["true", "true"], ["if(true, false, true)", "if(true, false, true)"])]
#[case::head(
    ["if(true, false, true)", "false"],
    ["if(if(true, false, true), false, true)", "if(false, false, true)"]
)]
#[case::head_twice(
    ["if(true, if(false, false, true), false)", "true"],
    ["if(if(true, if(false, false, true), false), false, true)", "if(true, false, true)"]
)]
fn if_lifting(#[case] guard: [&str; 2], #[case] whole: [&str; 2]) {
    let with_guard = |guard: &Term| term(&format!("if({guard}, false, true)"));
    let lifted = HeadSteps::lift(&steps(guard[0], guard[1]), "E-If", &with_guard);
    assert_eq!(lifted.proves(&step(), &term(whole[0]), &term(whole[1])), Ok(()));
}
// ANCHOR_END: if_lifting

// ANCHOR: big_step_soundness
#[rstest]
#[case::b_value("false", "false", "B-Value", "")]
#[case::b_if_true(
    "if(if(false, false, true), if(false, true, false), true)",
    "false",
    "B-IfTrue B-IfFalse B-Value B-Value B-IfFalse B-Value B-Value",
    "E-If E-IfTrue E-IfFalse"
)]
#[case::b_if_false(
    "if(if(true, false, true), false, if(true, true, false))",
    "true",
    "B-IfFalse B-IfTrue B-Value B-Value B-IfTrue B-Value B-Value",
    "E-If E-IfFalse E-IfTrue"
)]
fn big_step_soundness(#[case] t: &str, #[case] v: &str, #[case] tree: &str, #[case] run: &str) {
    assert_derives(&big(), &term(t), &term(v), tree);
    assert_eq!(last_rules(&steps::<HeadSteps<_>>(t, v)), run);
}
// ANCHOR_END: big_step_soundness

// ANCHOR: if_inversion
#[rstest]
#[case::e_if_true(["true", "if(true, false, true)", "true"], [2, 0, 1])]
#[case::e_if_false(["false", "if(true, false, true)", "true"], [1, 0, 0])]
#[case::e_if_then_true(["if(true, true, false)", "if(true, false, true)", "true"], [3, 1, 1])]
#[case::e_if_then_false(["if(false, true, false)", "if(true, false, true)", "true"], [2, 1, 0])]
fn if_inversion(#[case] parts: [&str; 3], #[case] lengths: [usize; 3]) {
    let [t1, t2, t3] = parts;
    let whole = format!("if({t1}, {t2}, {t3})");
    let branch = if step().reaches(&term(t1), &Term::True) { t2 } else { t3 };
    assert_eq!([&whole, t1, branch].map(run_length), lengths);
    assert_eq!(step().normal_forms(&term(&whole)), step().normal_forms(&term(branch)));
}
// ANCHOR_END: if_inversion

// ANCHOR: big_step_completeness
#[rstest]
#[case::no_steps("true", "true", "B-Value")]
#[case::guard_is_true("if(if(false, false, true), false, true)", "false", "B-IfTrue")]
#[case::guard_is_false("if(if(true, false, true), false, true)", "true", "B-IfFalse")]
fn big_step_completeness(#[case] t: &str, #[case] v: &str, #[case] last_rule: &str) {
    assert_run(&step(), &term(t), &term(v), Outcome::Value);
    let derivation = big().derivation(&term(t)).unwrap();
    assert_eq!((derivation.output, derivation.rule), (term(v), last_rule));
}
// ANCHOR_END: big_step_completeness

#[rstest]
#[case::commas("if(true,false,true)", "if(true, false, true)")]
#[case::keywords("if true then false else true", "if(true, false, true)")]
#[case::any_letter_case("IF True Then FALSE else true", "if(true, false, true)")]
#[case::guard_in_parentheses("if (true) then (false) else true", "if(true, false, true)")]
#[case::outer_parentheses("((false))", "false")]
#[case::keywords_in_the_guard(
    "if if true then false else true then true else false",
    "if(if(true, false, true), true, false)"
)]
#[case::both_spellings(
    "if (if(true, false, true)) then true else if(if true then true else true, false, true)",
    "if(if(true, false, true), true, if(if(true, true, true), false, true))"
)]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(term(text).to_string(), printed);
}

#[test]
fn what_is_printed_is_read_back() {
    for t in terms().up_to(10) {
        assert_eq!(term(&t.to_string()), t);
    }
}

#[rstest]
#[case::nothing("", 1, "expected a term, found the end")]
#[case::variable("if(x, true, false)", 4, "expected a term, found `x`")]
#[case::two_parts("if(true, false)", 15, "expected `,`, found `)`")]
#[case::no_comma("if(true false", 9, "expected `,` or `)`, found `false`")]
#[case::no_else("if true then false", 19, "expected `else`, found the end")]
#[case::numeral(
    "if(true, 0, true)",
    10,
    "`bool` has no numbers: `0` belongs to the language `arith`"
)]
#[case::operator("iszero 0", 1, "`bool` has no numbers: `iszero` belongs to the language `arith`")]
fn refuses(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.column, error.message.as_str()), (column, message));
}

#[rstest]
#[case::commas("if(", ", true, false)")]
#[case::guards_in_parentheses("if (", ") then true else false")]
fn guards_nest_up_to_the_limit(#[case] before: &str, #[case] after: &str) {
    let nest = |levels| format!("{}true{}", before.repeat(levels), after.repeat(levels));
    let (deepest, too_deep) = (nest(limits::NESTING - 1), nest(limits::NESTING));
    assert_eq!(big().outputs(&term(&deepest)), [Term::True]);
    assert!(parse(&too_deep).unwrap_err().message.starts_with("the term is too large"));
}
