//! The cases of the proofs about `nano1`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::nano1::*;
use stepbook::prelude::*;

fn e(text: &str) -> Expr {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

fn seven_for_x(text: &str) -> Expr {
    substitute(&e(text), &"x".into(), &e("7"))
}

/// Whether the term is the variable `x`, or starts by binding it.
fn about_x(text: &str) -> bool {
    matches!(e(text), Expr::Var(y) | Expr::Let(y, ..) if y == "x".into())
}

fn free(e: &Expr) -> String {
    e.free_variables().iter().map(Name::to_string).collect::<Vec<_>>().join(" ")
}

fn env(x: u8, y: u8) -> Env {
    Env::from([("x".into(), x.into()), ("y".into(), y.into())])
}

// ANCHOR: determinacy
#[rstest]
#[case::add_l("(1 + 2) + (4 + 5)", "3 + (4 + 5)", "Add-L Add")]
#[case::add_r("3 + (4 + 5 + (6 + 7))", "3 + (9 + (6 + 7))", "Add-R Add-L Add")]
#[case::add("3 + 9", "12", "Add")]
#[case::let_def("let x = 1 + 2 in 4 + 5", "let x = 3 in 4 + 5", "Let-Def Add")]
#[case::let_("let x = 3 in 4 + 5 + x", "4 + 5 + 3", "Let")]
fn determinacy(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    assert_derives(&step(), &e(from), &e(to), rules);
}
// ANCHOR_END: determinacy

// ANCHOR: size_positive
#[rstest]
#[case::num("0", 1)]
#[case::var("x", 1)]
#[case::add("1 + x + 2", 3)]
#[case::let_("let x = 1 + 2 in x + x", 4)]
fn size_positive(#[case] term: &str, #[case] leaves: usize) {
    assert_eq!(size(&e(term)), leaves);
}
// ANCHOR_END: size_positive

// ANCHOR: substitution_size
#[rstest]
#[case::var_same_name("x", "7", 1)]
#[case::var_other_name("y", "y", 1)]
#[case::num("3", "3", 1)]
#[case::add("x + y + x", "7 + y + 7", 3)]
#[case::let_same_name("let x = x in x + 1", "let x = 7 in x + 1", 3)]
#[case::let_other_name("let y = x in x + y", "let y = 7 in 7 + y", 3)]
fn substitution_size(#[case] before: &str, #[case] after: &str, #[case] leaves: usize) {
    exercises(&[("same_name", about_x(before)), ("other_name", !about_x(before))]);
    assert_eq!(seven_for_x(before), e(after));
    assert_eq!([size(&e(before)), size(&e(after))], [leaves; 2]);
}
// ANCHOR_END: substitution_size

// ANCHOR: step_shrinks
#[rstest]
#[case::add("1 + 2", 2, "3", 1)]
#[case::let_("let x = 5 in x + x + x", 4, "5 + 5 + 5", 3)]
#[case::add_l("1 + 2 + y", 3, "3 + y", 2)]
#[case::add_r("1 + let x = 2 in x", 3, "1 + 2", 2)]
#[case::let_def("let x = 1 + 2 in x + x", 4, "let x = 3 in x + x", 3)]
fn step_shrinks(#[case] from: &str, #[case] before: usize, #[case] to: &str, #[case] after: usize) {
    assert_eq!(step().successors(&e(from)), [e(to)]);
    assert_eq!([size(&e(from)), size(&e(to))], [before, after]);
}
// ANCHOR_END: step_shrinks

// ANCHOR: termination
#[rstest]
#[case::no_steps("4", 1, "4", 0)]
#[case::no_steps_stuck("x + (1 + 2)", 3, "x + (1 + 2)", 0)]
#[case::one_more_step("1 + 3", 2, "4", 1)]
#[case::one_more_step_of_several("let x = 1 + 1 in x + x", 4, "4", 3)]
#[case::one_more_step_then_stuck("let x = 1 in x + x + y", 4, "2 + y", 2)]
fn termination(#[case] from: &str, #[case] leaves: usize, #[case] to: &str, #[case] steps: usize) {
    exercises(&[("no_steps", steps == 0), ("one_more_step", steps > 0)]);
    assert_eq!(size(&e(from)), leaves);
    assert_eq!(step().normal_forms(&e(from)), [e(to)]);
    assert_eq!(step().run(&e(from)).path.steps.len(), steps);
}
// ANCHOR_END: termination

// ANCHOR: progress
#[rstest]
#[case::num("4", None)]
#[case::add_left_steps("(1 + 2) + (3 + 4)", Some("Add-L"))]
#[case::add_right_steps("3 + (3 + 4)", Some("Add-R"))]
#[case::add_of_numbers("3 + 7", Some("Add"))]
#[case::let_definition_steps("let x = 1 + 2 in x", Some("Let-Def"))]
#[case::let_definition_is_a_value("let x = 3 in x", Some("Let"))]
fn progress(#[case] closed: &str, #[case] rule: Option<&str>) {
    assert_eq!(step().derivation(&e(closed)).map(|d| d.rule), rule);
    assert_eq!(is_value(&e(closed)), rule.is_none());
}

#[rstest]
#[case::var("x", "x")]
fn not_closed(#[case] term: &str, #[case] free_variables: &str) {
    assert_eq!(free(&e(term)), free_variables);
}
// ANCHOR_END: progress

// ANCHOR: free_variables
#[rstest]
#[case::var_same_name("x", "x", "")]
#[case::num("1", "", "")]
#[case::var_other_name("y", "y", "y")]
#[case::add("x + y", "x y", "y")]
#[case::let_same_name("let x = x in x + z", "x z", "z")]
#[case::let_other_name("let y = z in x + y", "x z", "z")]
fn free_variables(#[case] term: &str, #[case] before: &str, #[case] after: &str) {
    exercises(&[("same_name", about_x(term)), ("other_name", !about_x(term))]);
    assert_eq!([free(&e(term)), free(&seven_for_x(term))], [before, after]);
}
// ANCHOR_END: free_variables

// ANCHOR: preservation
#[rstest]
#[case::add("1 + 2", "3")]
#[case::let_("let x = 1 in let y = x in x + y", "let y = 1 in 1 + y")]
#[case::add_l("(let x = 1 in x) + 2", "1 + 2")]
#[case::add_r("2 + let x = 1 in x", "2 + 1")]
#[case::let_def("let x = (let y = 1 in y) in x", "let x = 1 in x")]
fn preservation(#[case] from: &str, #[case] to: &str) {
    assert_eq!(step().successors(&e(from)), [e(to)]);
    assert!(e(from).is_closed() && e(to).is_closed());
}
// ANCHOR_END: preservation

#[rstest]
#[case::number("7", "7")]
#[case::sum("(let x = 1 in x) + (let x = 2 in x)", "3")]
#[case::definition("let x = 2 in let y = x + x in y + x", "6")]
fn evaluates_to_value(#[case] closed: &str, #[case] value: &str) {
    assert_run(&step(), &e(closed), &e(value), Outcome::Value);
}

// ANCHOR: environments
#[rstest]
#[case::var_same_name("x", "some 7")]
#[case::var_other_name("y", "some 10")]
#[case::num("3", "some 3")]
#[case::add("x + y", "some 17")]
#[case::let_definition_fails("let y = z in x", "none")]
#[case::let_same_name("let x = x + 1 in x + x", "some 16")]
#[case::let_other_name("let y = x + y in x + y", "some 24")]
fn substituting_is_extending(#[case] term: &str, #[case] result: &str) {
    exercises(&[("same_name", about_x(term)), ("other_name", !about_x(term))]);
    assert_eq!(eval(&seven_for_x(term), &env(100, 10)).show(), result);
    assert_eq!(eval(&e(term), &env(7, 10)).show(), result);
}

#[rstest]
#[case::add("1 + 2", "3", "some 3")]
#[case::let_("let x = 1 in x + y", "1 + y", "some 11")]
#[case::add_l("1 + 2 + x", "3 + x", "some 103")]
#[case::add_r("1 + (2 + 3 + z)", "1 + (5 + z)", "none")]
#[case::let_def("let y = 1 + 2 in x + y", "let y = 3 in x + y", "some 103")]
fn a_step_keeps_the_result(#[case] from: &str, #[case] to: &str, #[case] result: &str) {
    assert_eq!(step().successors(&e(from)), [e(to)]);
    assert_eq!([from, to].map(|term| eval(&e(term), &env(100, 10)).show()), [result; 2]);
}
// ANCHOR_END: environments

#[rstest]
#[case::sums_group_left("(1 + 2) + (3 + 4)", "1 + 2 + (3 + 4)")]
#[case::let_reaches_right("1 + (let x = 1 in (x + x))", "1 + let x = 1 in x + x")]
#[case::let_before_an_operator("(1 + let x = 1 in x) + 2", "1 + (let x = 1 in x) + 2")]
#[case::let_as_a_definition("let x = (let y = 1 in y) in x", "let x = let y = 1 in y in x")]
#[case::keywords_in_any_case("LET X = 1 In x", "let X = 1 in x")]
#[case::names_that_start_like_keywords("let inner = letter in x₁′", "let inner = letter in x1'")]
#[case::no_overflow("18446744073709551616", "18446744073709551616")]
fn printing(#[case] written: &str, #[case] printed: &str) {
    assert_eq!(e(written).to_string(), printed);
    assert_eq!(e(printed), e(written));
}

#[rstest]
#[case::function(r"1 + (\x -> x)", 6, "nano1 has no functions; they belong to nano2")]
#[case::lambda("λx. x", 1, "nano1 has no functions; they belong to nano2")]
#[case::application(
    "f (1 + 2)",
    3,
    "a `+` is missing here, or this is an application, which belongs to nano2"
)]
#[case::no_body("let x = 1", 10, "expected `+` or `in`, found the end")]
#[case::keyword_as_a_name("let in = 1 in 2", 5, "expected a variable, found `in`")]
#[case::subtraction("2 - 1", 3, "expected `+` or the end, found `-`")]
#[case::negative("1 + -2", 5, "Nano has no negative numbers")]
#[case::decimal("1.5", 1, "Nano has only whole numbers")]
fn errors(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.column, error.message.as_str()), (column, message));
}
