//! The cases of the proofs about `bool`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::bool::*;
use stepbook::limits;
use stepbook::prelude::*;

fn term(text: &str) -> Term {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

fn big() -> Rules<Big> {
    Semantics::standard().big
}

fn steps<S: Steps<Term, Step>>(from: &str, to: &str) -> S {
    steps_between(&step(), &term(from), &term(to))
}

fn run_length(t: &Term) -> usize {
    step().run(t).path.steps.len()
}

fn guard(t: &Term) -> Option<&Term> {
    if let Term::If(t1, _, _) = t { Some(t1) } else { None }
}

fn guard_reaches(t: &Term, boolean: &Term) -> bool {
    guard(t).is_some_and(|t1| step().reaches(t1, boolean))
}

// ANCHOR: counting_constants
#[rstest]
#[case::true_("true", 0, 1)]
#[case::false_("false", 0, 1)]
#[case::if_("if(if(true, false, true), false, true)", 2, 5)]
fn counting_constants(#[case] t: &str, #[case] conditionals: usize, #[case] constants: usize) {
    let occurrences = |word| term(t).to_string().matches(word).count();
    assert_eq!(occurrences("if"), conditionals);
    assert_eq!(occurrences("true") + occurrences("false"), constants);
}
// ANCHOR_END: counting_constants

// ANCHOR: no_new_constants
/// Each term has both constants, and its successor has only one of them.
#[rstest]
#[case::e_if_true("if(true, false, true)", "false")]
#[case::e_if_false("if(false, false, true)", "true")]
#[case::e_if("if(if(true, false, true), false, false)", "if(false, false, false)")]
fn no_new_constants(#[case] t: &str, #[case] t_: &str) {
    assert_eq!(step().successors(&term(t)), [term(t_)]);
    let kinds = |text: &str| ["true", "false"].iter().filter(|c| text.contains(*c)).count();
    assert_eq!([kinds(t), kinds(t_)], [2, 1]);
}
// ANCHOR_END: no_new_constants

// ANCHOR: values_are_normal
/// Each is a value, and has no successor.
#[rstest]
#[case::v_is_true("true")]
#[case::v_is_false("false")]
fn values_are_normal(#[case] v: &str) {
    assert_run(&step(), &term(v), &term(v), Outcome::Value);
}
// ANCHOR_END: values_are_normal

// ANCHOR: normal_forms_are_values
/// Each term is a value or has a successor.
#[rstest]
#[case::t_is_true("true", &[])]
#[case::t_is_false("false", &[])]
#[case::if_guard_true("if(true, false, true)", &["false"])]
#[case::if_guard_false("if(false, false, true)", &["true"])]
#[case::if_guard_steps("if(if(true, false, true), true, true)", &["if(false, true, true)"])]
fn normal_forms_are_values(#[case] t: &str, #[case] successors: &[&str]) {
    let t = term(t);
    assert_eq!(step().successors(&t), Vec::from_iter(successors.iter().copied().map(term)));
    assert_eq!(is_value(&t), successors.is_empty());
    exercises(&[
        ("guard_true", guard(&t) == Some(&Term::True)),
        ("guard_false", guard(&t) == Some(&Term::False)),
        ("guard_steps", guard(&t).is_some_and(|t1| !step().is_normal(t1))),
    ]);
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
/// The lemma: a step lowers the size.
#[rstest]
#[case::e_if_true("if(true, if(true, true, true), false)", "if(true, true, true)", 7, 4)]
#[case::e_if_false("if(false, if(true, true, true), false)", "false", 7, 1)]
#[case::e_if("if(if(true, true, true), true, false)", "if(true, true, false)", 7, 4)]
fn steps_shrink(
    #[case] t: &str,
    #[case] t_: &str,
    #[case] size_before: usize,
    #[case] size_after: usize,
) {
    assert_shrinks(&step(), &term(t), &term(t_), [size_before, size_after]);
}

/// The theorem: every run from `t` ends at `u`.
#[rstest]
#[case::t_is_normal("true", "true", 0)]
#[case::t_steps("if(if(true, true, true), false, true)", "false", 2)]
fn termination(#[case] t: &str, #[case] u: &str, #[case] length_of_run: usize) {
    assert!(step().terminates(&term(t)));
    assert_eq!(step().normal_forms(&term(t)), [term(u)]);
    assert_eq!(run_length(&term(t)), length_of_run);
    exercises(&[("normal", step().is_normal(&term(t))), ("steps", !step().is_normal(&term(t)))]);
}
// ANCHOR_END: termination

// ANCHOR: closure
/// Concatenation by the head-first rules, with a case for each form of the first sequence.
#[rstest]
#[case::refl("if(true, false, true)", "if(true, false, true)", "false")]
#[case::head("if(if(true, false, true), false, true)", "if(false, false, true)", "true")]
fn concatenate_head_first(#[case] t: &str, #[case] t_: &str, #[case] t__: &str) {
    let joined = HeadSteps::concatenate(&steps(t, t_), &steps(t_, t__));
    assert_eq!(joined.proves(&step(), &term(t), &term(t__)), Ok(()));
}

/// Concatenation by the tail-first rules, with a case for each form of the second sequence.
#[rstest]
#[case::refl("if(true, false, true)", "false", "false")]
#[case::tail("if(if(true, false, true), false, true)", "if(false, false, true)", "true")]
fn concatenate_tail_first(#[case] t: &str, #[case] t_: &str, #[case] t__: &str) {
    let joined = TailSteps::concatenate(&steps(t, t_), &steps(t_, t__));
    assert_eq!(joined.proves(&step(), &term(t), &term(t__)), Ok(()));
}

/// Each is the smallest: a pair that the rules derive, for each rule that can come last.
#[rstest]
#[case::refl_joined("true", "true", "joined")]
#[case::refl_head_first("true", "true", "head first")]
#[case::refl_tail_first("true", "true", "tail first")]
#[case::step("if(true, false, true)", "false", "joined")]
#[case::trans("if(if(true, false, true), false, true)", "true", "joined")]
#[case::head("if(if(true, false, true), false, true)", "true", "head first")]
#[case::tail("if(if(true, false, true), false, true)", "true", "tail first")]
fn smallest(#[case] t: &str, #[case] t_: &str, #[case] definition: &str) {
    let rule = match definition {
        "joined" => last_rule::<JoinedSteps<_>>(t, t_),
        "head first" => last_rule::<HeadSteps<_>>(t, t_),
        _ => last_rule::<TailSteps<_>>(t, t_),
    };
    exercises(&[
        ("Refl", rule == "Refl"),
        ("Step", rule == "Step"),
        ("Trans", rule == "Trans"),
        ("Head", rule == "Head"),
        ("Tail", rule == "Tail"),
    ]);
}

/// The last rule of a derivation, once it has been validated.
fn last_rule<S: Steps<Term, Step>>(from: &str, to: &str) -> &'static str {
    let derivation: S = steps(from, to);
    assert_eq!(derivation.proves(&step(), &term(from), &term(to)), Ok(()));
    derivation.proof_tree(&step()).rule
}
// ANCHOR_END: closure

#[rstest]
#[case::sequences_that_meet("if(false, false, true)", true)]
#[case::sequences_with_a_gap("true", false)]
fn trans_needs_its_sequences_to_meet(#[case] second_start: &str, #[case] valid: bool) {
    let start = "if(if(true, false, true), false, true)";
    let first = steps(start, "if(false, false, true)");
    let joined = JoinedSteps::Trans(Rc::new(first), Rc::new(steps(second_start, "true")));
    assert_eq!(joined.proves(&step(), &term(start), &term("true")).is_ok(), valid);
}

// ANCHOR: if_lifting
/// The steps from `t1` to `t1'` are lifted into the place marked `_`.
#[rstest]
#[case::refl("true", "true", "if(_, false, true)")]
#[case::head("if(true, false, true)", "false", "if(_, false, true)")]
#[case::head_twice("if(true, if(false, false, true), false)", "true", "if(_, true, true)")]
fn if_lifting(#[case] t1: &str, #[case] t1_: &str, #[case] inside: &str) {
    let plug = |t: &Term| term(&inside.replace('_', &t.to_string()));
    assert_lifts(&step(), [t1, t1_].map(term), "E-If", &plug);
}
// ANCHOR_END: if_lifting

// ANCHOR: big_step_soundness
/// The last column has the last rule of each small step. Look there for the three pieces.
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
fn big_step_soundness(
    #[case] t: &str,
    #[case] v: &str,
    #[case] big_steps: &str,
    #[case] small_steps: &str,
) {
    assert_derives(&big(), &term(t), &term(v), big_steps);
    assert_steps_by(&step(), &term(t), &term(v), small_steps);
}
// ANCHOR_END: big_step_soundness

// ANCHOR: if_inversion
/// The run of `t` has `n` steps, that of its guard `n1`, and that of the chosen branch `n2`.
#[rstest]
#[case::e_if_true("if(true, if(true, false, true), true)", 2, 0, 1)]
#[case::e_if_false("if(false, if(true, false, true), true)", 1, 0, 0)]
#[case::e_if_then_true("if(if(true, true, false), if(true, false, true), true)", 3, 1, 1)]
#[case::e_if_then_false("if(if(false, true, false), if(true, false, true), true)", 2, 1, 0)]
fn if_inversion(#[case] t: &str, #[case] n: usize, #[case] n1: usize, #[case] n2: usize) {
    let t = term(t);
    let Term::If(t1, t2, t3) = &t else { panic!("{t} is not a conditional") };
    let branch = if guard_reaches(&t, &Term::True) { t2 } else { t3 };
    assert_eq!([&t, t1, branch].map(run_length), [n, n1, n2]);
    assert_eq!(step().normal_forms(&t), step().normal_forms(branch));
}
// ANCHOR_END: if_inversion

// ANCHOR: big_step_completeness
/// The run of `t` ends at `v`, and big steps give `v` too.
#[rstest]
#[case::no_steps("true", "true", "B-Value")]
#[case::guard_true("if(if(false, false, true), false, true)", "false", "B-IfTrue")]
#[case::guard_false("if(if(true, false, true), false, true)", "true", "B-IfFalse")]
fn big_step_completeness(#[case] t: &str, #[case] v: &str, #[case] last_rule: &str) {
    let t = term(t);
    assert_both_give(&step(), &big(), &t, &term(v), last_rule);
    exercises(&[
        ("no_steps", run_length(&t) == 0),
        ("guard_true", guard_reaches(&t, &Term::True)),
        ("guard_false", guard_reaches(&t, &Term::False)),
    ]);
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
    assert_refused(parse(text), column, message);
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
