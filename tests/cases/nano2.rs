//! The cases of the proofs about `nano2`.

mod inference;
mod terms;

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;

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

// ANCHOR: termination
#[rstest]
#[case::found_by_search(r"let x = \x -> x x in x x", Outcome::Diverges, 2)]
#[case::from_the_lecture(r"(\x -> x x) (\x -> x x)", Outcome::Diverges, 1)]
#[case::back_under_other_names(r"(\x -> x x) (\y -> y y)", Outcome::Diverges, 1)]
#[case::never_called(r"\y -> (\x -> x x) (\x -> x x)", Outcome::Value, 0)]
#[case::growing(r"(\x -> x x x) (\x -> x x x)", Outcome::OutOfFuel, 50)]
fn termination(#[case] program: &str, #[case] outcome: Outcome, #[case] steps: usize) {
    let mut taken = 0;
    assert_eq!(step().walk(&e(program), 50, &mut |_| taken += 1), outcome);
    assert_eq!(taken, steps);
}
// ANCHOR_END: termination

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

// ANCHOR: progress
#[rstest]
#[case::function_as_a_number(r"\x -> 1", "Nat")]
#[case::number_as_a_function("1", "Nat -> Nat")]
#[case::t_var("x", "Nat")]
fn impossible(#[case] term: &str, #[case] tau: &str) {
    assert!(!has_type(&typing(""), &e(term), &parse_type(tau).unwrap()));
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
    assert_typed("y : Nat, x : Nat -> Nat", &e(term), tau);
    assert_typed(other_context, &e(term), tau);
}

#[rstest]
#[case::number("1", "1", "Nat")]
#[case::same_variable("x", r"\n -> n", "Nat -> Nat")]
#[case::other_variable("y", "y", "Nat")]
#[case::sum("x 1 + y", r"(\n -> n) 1 + y", "Nat")]
#[case::application("x (x y)", r"(\n -> n) ((\n -> n) y)", "Nat")]
#[case::function_same_name(r"\x -> x + y", r"\x -> x + y", "Nat -> Nat")]
#[case::function_other_name(r"\y -> x y", r"\y -> (\n -> n) y", "Nat -> Nat")]
#[case::let_same_name("let x = x 1 in x", r"let x = (\n -> n) 1 in x", "Nat")]
#[case::let_other_name("let y = x in x", r"let y = \n -> n in \n -> n", "Nat -> Nat")]
fn substitution_lemma(#[case] before: &str, #[case] after: &str, #[case] tau: &str) {
    assert_typed("y : Nat, x : Nat -> Nat", &e(before), tau);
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
#[case::left_operand("[] + (4 + 5)", "Add-L")]
#[case::right_operand("4 + []", "Add-R")]
#[case::definition("let x = [] in x", "Let-Def")]
#[case::function("[] (4 + 5)", "App-L")]
#[case::argument(r"(\x -> x) []", "App-R")]
fn lifting(#[case] shape: &str, #[case] rule: &str) {
    let [from, to] = ["(1 + 2 + 3)", "6"].map(|term| e(&shape.replace("[]", term)));
    let run: TailSteps<_> = steps_between(&step(), &from, &to);
    assert_eq!(last_rules(&run), [rule; 2].join(" "));
}

#[rstest]
#[case::the_variable("x", "7")]
#[case::assigned_variable("y", r"\x -> x")]
#[case::other_variable("z", "z")]
#[case::bound_occurrences(r"let y = x in \x -> y x", r"let y = 7 in \x -> y x")]
fn one_more_variable(#[case] term: &str, #[case] result: &str) {
    let for_x = |term: &Expr| substitute(term, &"x".into(), &e("7"));
    let for_y = |term: &Expr| substitute(term, &"y".into(), &e(r"\x -> x"));
    assert_eq!([for_x(&for_y(&e(term))), for_y(&for_x(&e(term)))], [e(result), e(result)]);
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
    assert_typed("y : Nat, x : Nat -> Nat", &e(term), tau);
    let closed = substitute(&e(term), &"y".into(), &e("3"));
    let closed = substitute(&closed, &"x".into(), &e(r"\n -> n + n"));
    let program = if tau == "Nat" { closed } else { Expr::App(closed.into(), e("5").into()) };
    assert_run(&step(), &program, &e(number), Outcome::Value);
}
// ANCHOR_END: reducibility
