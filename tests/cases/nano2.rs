//! The cases of the proofs about `nano2`.

mod inference;
mod terms;

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::BTreeMap;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;

const GAMMA: &str = "y : Nat, x : Nat -> Nat";

fn e(text: &str) -> Expr {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

/// The typing rules in a context such as `x : Nat, y : Nat`.
fn typing(context: &str) -> Rules<Typing> {
    let entries = context.split(", ").filter_map(|entry| entry.split_once(" : "));
    let bind = |gamma: Context, (x, tau): (&str, &str)| {
        Context::Bind(gamma.into(), x.into(), parse_type(tau).unwrap())
    };
    Semantics::standard().typing.under(entries.fold(Context::Empty, bind))
}

#[track_caller]
fn assert_typed(context: &str, term: &Expr, tau: &str) {
    let holds = has_type(&typing(context), term, &parse_type(tau).unwrap());
    assert!(holds, "there is no derivation of {context} ⊢ {term} : {tau}");
}

/// Whether the term is the variable `x`, or starts by binding it.
fn about_x(text: &str) -> bool {
    matches!(e(text), Expr::Var(y) | Expr::Let(y, ..) | Expr::Abs(y, _) if y == "x".into())
}

fn free(e: &Expr) -> String {
    e.free_variables().iter().map(Name::to_string).collect::<Vec<_>>().join(" ")
}

/// The term with a type for each parameter, which is what the typing rules are about.
fn annotated(context: &str, term: &str) -> Annotated {
    annotate(typing(context).context(), &e(term), None).unwrap()
}

// ANCHOR: no_capture
#[rstest]
#[case::var_same_name("x", r"\z -> y", "y")]
#[case::var_other_name("w", "w", "w")]
#[case::num("1", "1", "")]
#[case::add("w + x", r"w + \z -> y", "w y")]
#[case::app("x w", r"(\z -> y) w", "w y")]
#[case::abs_same_name(r"\x -> x w", r"\x -> x w", "w")]
#[case::abs_other_name(r"\w -> x w", r"\w -> (\z -> y) w", "y")]
#[case::abs_renamed(r"\y -> x y", r"\y' -> (\z -> y) y'", "y")]
#[case::let_renamed("let y = w in x y", r"let y' = w in (\z -> y) y'", "w y")]
fn no_capture(#[case] before: &str, #[case] after: &str, #[case] free_variables: &str) {
    let result = substitute(&e(before), &"x".into(), &e(r"\z -> y"));
    let renamed = result.to_string().contains("y'");
    exercises(&[
        ("same_name", about_x(before)),
        ("other_name", !about_x(before) && !renamed),
        ("renamed", renamed),
    ]);
    assert_eq!(result, e(after));
    assert_eq!(free(&result), free_variables);
}
// ANCHOR_END: no_capture

// ANCHOR: frees_no_variable
#[rstest]
#[case::add("1 + 2", "", "3", "")]
#[case::let_(r"let x = \z -> y in w", "w y", "w", "w")]
#[case::app(r"(\x y -> x) (\z -> y)", "y", r"\y' z -> y", "y")]
#[case::add_l("1 + 2 + y", "y", "3 + y", "y")]
#[case::add_r("1 + let x = 2 in y", "y", "1 + y", "y")]
#[case::let_def("let x = 1 + 2 in x + y", "y", "let x = 3 in x + y", "y")]
#[case::app_l(r"(\x -> w) 1 y", "w y", "w y", "w y")]
#[case::app_r(r"(\x -> y) (1 + 2)", "y", r"(\x -> y) 3", "y")]
fn frees_no_variable(
    #[case] from: &str,
    #[case] free_before: &str,
    #[case] to: &str,
    #[case] free_after: &str,
) {
    assert_eq!(step().successors(&e(from)), [e(to)]);
    assert_eq!([free(&e(from)), free(&e(to))], [free_before, free_after]);
}
// ANCHOR_END: frees_no_variable

// ANCHOR: determinacy
#[rstest]
#[case::add_l(r"(\x -> x) 1 + (2 + 3)", "1 + (2 + 3)", "Add-L App")]
#[case::add_r(r"1 + (\x -> x) 2", "1 + 2", "Add-R App")]
#[case::add("1 + 2", "3", "Add")]
#[case::let_def(r"let y = (\x -> x) 1 in 2 + 3", "let y = 1 in 2 + 3", "Let-Def App")]
#[case::let_(r"let f = \x -> 1 + 2 in f", r"\x -> 1 + 2", "Let")]
#[case::app_l(r"(\x y -> x) 1 (2 + 3)", r"(\y -> 1) (2 + 3)", "App-L App")]
#[case::app_r(r"(\y -> 1) (2 + 3)", r"(\y -> 1) 5", "App-R Add")]
#[case::app(r"(\y -> 1 + 2 + y) 5", "1 + 2 + 5", "App")]
#[case::app_with_renaming(r"(\f y -> f) (\z -> y)", r"\any z -> y", "App")]
fn by_value(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    assert_steps(&step(), from, to, rules);
}

#[rstest]
#[case::add_l(r"(\x -> x) (1 + 1) + 2", "1 + 1 + 2", "Add-L App")]
#[case::add_r(r"1 + (\x -> 2) (3 + 4)", "1 + 2", "Add-R App")]
#[case::add("1 + 2", "3", "Add")]
#[case::let_def("let y = 1 + 2 in y", "let y = 3 in y", "Let-Def Add")]
#[case::let_("let y = 3 in y + y", "3 + 3", "Let")]
#[case::app_l(r"(\x y -> x) (1 + 1) (2 + 3)", r"(\y -> 1 + 1) (2 + 3)", "App-L App")]
#[case::app(r"(\y -> 1 + y) (1 + 2)", "1 + (1 + 2)", "App")]
fn by_name(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    assert_steps(&Semantics::standard().by_name(), from, to, rules);
}
// ANCHOR_END: determinacy

/// `from` has one derivation, and its result is `to` up to renaming.
#[track_caller]
fn assert_steps(step: &Rules<Step>, from: &str, to: &str, rules: &str) {
    let successors = step.successors(&e(from));
    assert_eq!(successors, [e(to)]);
    assert_derives(step, &e(from), &successors[0], rules);
}

#[rstest]
#[case::found_by_search(r"let x = \x -> x x in x x", Outcome::Diverges, 2)]
#[case::omega(r"(\x -> x x) (\x -> x x)", Outcome::Diverges, 1)]
#[case::back_under_other_names(r"(\x -> x x) (\y -> y y)", Outcome::Diverges, 1)]
#[case::never_called(r"\y -> (\x -> x x) (\x -> x x)", Outcome::Value, 0)]
#[case::growing(r"(\x -> x x x) (\x -> x x x)", Outcome::OutOfFuel, 50)]
fn termination(#[case] program: &str, #[case] outcome: Outcome, #[case] steps: usize) {
    let mut taken = 0;
    assert_eq!(step().walk(&e(program), 50, &mut |_| taken += 1), outcome);
    assert_eq!(taken, steps);
}

// ANCHOR: never_stuck
#[rstest]
#[case::number_called("1 2", "1 2")]
#[case::function_on_the_left(r"(\x -> x) + (1 + 2)", r"(\x -> x) + (1 + 2)")]
#[case::function_on_the_right(r"1 + 2 + (\x -> x)", r"3 + (\x -> x)")]
#[case::after_a_call(r"(\f -> f 1) (1 + 1)", "2 1")]
fn never_stuck(#[case] closed: &str, #[case] stuck: &str) {
    assert!(e(closed).is_closed());
    assert_run(&step(), &e(closed), &e(stuck), Outcome::Stuck);
}
// ANCHOR_END: never_stuck

// ANCHOR: canonical_forms
#[rstest]
#[case::num("1", "Nat", "Nat -> Nat")]
#[case::abs(r"\x -> 1", "Nat -> Nat", "Nat")]
fn canonical_forms(#[case] v: &str, #[case] has: &str, #[case] has_not: &str) {
    assert_typed("", &e(v), has);
    assert!(!has_type(&typing(""), &e(v), &parse_type(has_not).unwrap()));
}
// ANCHOR_END: canonical_forms

// ANCHOR: progress
#[rstest]
#[case::t_var("x")]
fn impossible(#[case] term: &str) {
    assert_eq!(type_of(&typing(""), &e(term)), None);
}

#[rstest]
#[case::t_num("1", "Nat", None)]
#[case::t_abs(r"\x -> x + 1", "Nat -> Nat", None)]
#[case::t_add_left_steps("1 + 2 + 3", "Nat", Some("Add-L"))]
#[case::t_add_right_steps("1 + (2 + 3)", "Nat", Some("Add-R"))]
#[case::t_add("1 + 2", "Nat", Some("Add"))]
#[case::t_let_definition_steps("let x = 1 + 2 in x", "Nat", Some("Let-Def"))]
#[case::t_let(r"let f = \x -> x in f", "Nat -> Nat", Some("Let"))]
#[case::t_app_function_steps(r"(\x y -> x) 1 2", "Nat", Some("App-L"))]
#[case::t_app_argument_steps(r"(\x -> x) (1 + 2)", "Nat", Some("App-R"))]
#[case::t_app(r"(\x y -> x) 1", "Nat -> Nat", Some("App"))]
fn progress(#[case] program: &str, #[case] tau: &str, #[case] rule: Option<&str>) {
    assert_typed("", &e(program), tau);
    assert_eq!(step().derivation(&e(program)).map(|d| d.rule), rule);
    assert_eq!(is_value(&e(program)), rule.is_none());
}
// ANCHOR_END: progress

// ANCHOR: substitution_lemma
#[rstest]
#[case::t_num("1", "Nat", "")]
#[case::t_var("y", "Nat", "y : Nat")]
#[case::t_add("y + 1", "Nat", "y : Nat -> Nat, y : Nat")]
#[case::t_app("x y", "Nat", "x : Nat -> Nat, y : Nat")]
#[case::t_abs(r"\y -> x y", "Nat -> Nat", "x : Nat -> Nat")]
#[case::t_let("let x = y in x", "Nat", "y : Nat, z : Nat")]
fn contexts(#[case] term: &str, #[case] tau: &str, #[case] other_context: &str) {
    exercises_rule(&typing(GAMMA), &annotated(GAMMA, term));
    assert_typed(GAMMA, &e(term), tau);
    assert_typed(other_context, &e(term), tau);
}

#[rstest]
#[case::num("1", "1", "Nat")]
#[case::var_same_name("x", r"\n -> n", "Nat -> Nat")]
#[case::var_other_name("y", "y", "Nat")]
#[case::add("x 1 + y", r"(\n -> n) 1 + y", "Nat")]
#[case::app("x (x y)", r"(\n -> n) ((\n -> n) y)", "Nat")]
#[case::abs_same_name(r"\x -> x + y", r"\x -> x + y", "Nat -> Nat")]
#[case::abs_other_name(r"\y -> x y", r"\y -> (\n -> n) y", "Nat -> Nat")]
#[case::let_same_name("let x = x 1 in x", r"let x = (\n -> n) 1 in x", "Nat")]
#[case::let_other_name("let y = x in x", r"let y = \n -> n in \n -> n", "Nat -> Nat")]
fn substitution_lemma(#[case] before: &str, #[case] after: &str, #[case] tau: &str) {
    exercises(&[("same_name", about_x(before)), ("other_name", !about_x(before))]);
    assert_typed(GAMMA, &e(before), tau);
    assert_eq!(substitute(&e(before), &"x".into(), &e(r"\n -> n")), e(after));
    assert_typed("y : Nat", &e(after), tau);
}
// ANCHOR_END: substitution_lemma

// ANCHOR: preservation
#[rstest]
#[case::add("1 + 2", "3", "Nat")]
#[case::let_(r"let k = 1 in \x -> x + k", r"\x -> x + 1", "Nat -> Nat")]
#[case::app(r"(\f x -> f x) (\n -> n)", r"\x -> (\n -> n) x", "Nat -> Nat")]
#[case::add_l(r"(\x -> x) 1 + 2", "1 + 2", "Nat")]
#[case::add_r(r"1 + (\x -> x) 2", "1 + 2", "Nat")]
#[case::let_def(r"let k = 1 + 2 in \x -> k", r"let k = 3 in \x -> k", "Nat -> Nat")]
#[case::app_l(r"(\x y -> x) 1 2", r"(\y -> 1) 2", "Nat")]
#[case::app_r(r"(\x f -> f x) (1 + 2)", r"(\x f -> f x) 3", "(Nat -> Nat) -> Nat")]
fn preservation(#[case] from: &str, #[case] to: &str, #[case] tau: &str) {
    assert_eq!(step().successors(&e(from)), [e(to)]);
    assert_typed("", &e(from), tau);
    assert_typed("", &e(to), tau);
}
// ANCHOR_END: preservation

// ANCHOR: lifting
#[rstest]
#[case::no_steps("1 + 2 + 3", "1 + 2 + 3", "□ + 4", "")]
#[case::one_more_step_left_operand("1 + 2 + 3", "6", "□ + (4 + 5)", "Add-L Add-L")]
#[case::one_more_step_right_operand("1 + 2 + 3", "6", "4 + □", "Add-R Add-R")]
#[case::one_more_step_definition("1 + 2 + 3", "6", "let x = □ in x", "Let-Def Let-Def")]
#[case::one_more_step_function("1 + 2 + 3", "6", "□ (4 + 5)", "App-L App-L")]
#[case::one_more_step_argument("1 + 2 + 3", "6", r"(\x -> x) □", "App-R App-R")]
fn lifting(#[case] from: &str, #[case] to: &str, #[case] shape: &str, #[case] rules: &str) {
    exercises(&[("no_steps", from == to), ("one_more_step", from != to)]);
    let [from, to] = [from, to].map(|term| e(&shape.replace('□', &format!("({term})"))));
    let lifted: TailSteps<_> = steps_between(&step(), &from, &to);
    assert_eq!(last_rules(&lifted), rules);
}

#[rstest]
#[case::the_variable("x", "7")]
#[case::assigned_variable("y", r"\x -> x")]
#[case::other_variable("z", "z")]
#[case::bound_occurrences(r"let y = x in \x -> y x", r"let y = 7 in \x -> y x")]
fn one_more_variable(#[case] term: &str, #[case] result: &str) {
    let gamma = BTreeMap::from([("x", e("3")), ("y", e(r"\x -> x"))]);
    exercises(&[
        ("the_variable", term == "x"),
        ("assigned_variable", term != "x" && gamma.contains_key(term)),
        ("other_variable", !gamma.contains_key(term)),
    ]);
    let close = |gamma: &BTreeMap<&str, Expr>| {
        gamma.iter().fold(e(term), |term, (&y, v)| substitute(&term, &y.into(), v))
    };
    let (mut without_x, mut with_v) = (gamma.clone(), gamma);
    without_x.remove("x");
    with_v.insert("x", e("7"));
    assert_eq!(substitute(&close(&without_x), &"x".into(), &e("7")), e(result));
    assert_eq!(close(&with_v), e(result));
}
// ANCHOR_END: lifting

// ANCHOR: reducibility
#[rstest]
#[case::t_num("1", "Nat", "1")]
#[case::t_var("x", "Nat -> Nat", "10")]
#[case::t_add("y + (y + 1)", "Nat", "7")]
#[case::t_let("let y = y + 1 in x y", "Nat", "8")]
#[case::t_abs(r"\y -> x (x y)", "Nat -> Nat", "20")]
#[case::t_app(r"(\f -> f (f y)) x", "Nat", "12")]
fn reducibility(#[case] term: &str, #[case] tau: &str, #[case] number: &str) {
    exercises_rule(&typing(GAMMA), &annotated(GAMMA, term));
    assert_typed(GAMMA, &e(term), tau);
    let closed = substitute(&e(term), &"y".into(), &e("3"));
    let closed = substitute(&closed, &"x".into(), &e(r"\n -> n + n"));
    let program = if tau == "Nat" { closed } else { Expr::App(closed.into(), e("5").into()) };
    assert_run(&step(), &program, &e(number), Outcome::Value);
}
// ANCHOR_END: reducibility
