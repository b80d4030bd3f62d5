//! Reading, printing, renaming and growth.

use super::{e, step};
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::HashSet;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;
use stepbook::semantics::{OutOfFuel, watching_fuel};
use stepbook::syntax::nodes;

#[rstest]
#[case::application_groups_left("(f x) (g y)", "f x (g y)")]
#[case::application_before_sums("(f 1) + (f (1 + 2))", "f 1 + f (1 + 2)")]
#[case::several_parameters(r"\x y -> x", r"\x -> \y -> x")]
#[case::lambda_and_arrow("λx → x", r"\x -> x")]
#[case::lambda_and_point("λx.λy.1", r"\x -> \y -> 1")]
#[case::function_applied(r"(\x -> (x + 1)) 2", r"(\x -> x + 1) 2")]
#[case::function_last(r"f (\x -> x)", r"f \x -> x")]
#[case::function_before_an_argument(r"(f \x -> x) 1", r"f (\x -> x) 1")]
#[case::function_before_an_operator(r"(f \x -> x) + 1", r"f (\x -> x) + 1")]
#[case::function_as_a_definition(r"LET f = (\x -> x) IN (f 1)", r"let f = \x -> x in f 1")]
fn printing(#[case] written: &str, #[case] printed: &str) {
    assert_eq!(e(written).to_string(), printed);
    assert_eq!(e(printed), e(written));
}

#[rstest]
#[case::no_parameter(r"\ -> 1", 3, "expected a variable, found `->`")]
#[case::no_arrow(r"\x + 1", 4, "expected `->` or a variable, found `+`")]
#[case::no_body(r"\x ->", 6, "expected an expression, found the end")]
#[case::annotation(
    r"\x : Nat -> x",
    4,
    "types are inferred, so a parameter is written without one"
)]
#[case::unclosed_argument("f (1", 5, "expected `+` or `)`, found the end")]
fn errors(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.column, error.message.as_str()), (column, message));
}

#[rstest]
#[case::parameter(r"\x -> x", r"\y -> y", true)]
#[case::definition("let x = x in x", "let y = x in y", true)]
#[case::shadowed(r"\x x -> x", r"\x y -> y", true)]
#[case::other_binder(r"\x y -> x", r"\y x -> x", false)]
#[case::free_names_matter(r"\x -> y", r"\x -> z", false)]
#[case::bound_is_not_free(r"\x -> x", r"\y -> x", false)]
#[case::other_constructor("x + y", "x y", false)]
#[case::other_number("1", "2", false)]
fn equality(#[case] one: &str, #[case] other: &str, #[case] equal: bool) {
    assert_eq!(e(one) == e(other), equal);
    assert_eq!(HashSet::from([e(one), e(other)]).len(), if equal { 1 } else { 2 });
}

#[test]
fn a_shared_body_means_different_things_under_different_binders() {
    let body = Rc::new(e("x"));
    assert_ne!(Expr::Abs("x".into(), body.clone()), Expr::Abs("y".into(), body));
}

/// Compared as text, since the choice of name is the point.
#[rstest]
#[case::function(r"\y -> x y", r"\y' -> (\z -> y) y'")]
#[case::body_but_not_definition("let y = y in x y", r"let y' = y in (\z -> y) y'")]
#[case::new_name_is_free(r"\y -> x y y'", r"\y'' -> (\z -> y) y'' y'")]
#[case::new_name_is_bound(r"\y y' -> x y", r"\y'' -> \y' -> (\z -> y) y''")]
#[case::nothing_to_replace(r"\y -> y", r"\y -> y")]
#[case::shadowed(r"\y x -> x", r"\y -> \x -> x")]
#[case::bound_in_the_value(r"\z -> x", r"\z -> \z -> y")]
fn renaming(#[case] before: &str, #[case] after: &str) {
    assert_eq!(substitute(&e(before), &"x".into(), &e(r"\z -> y")).to_string(), after);
}

#[test]
fn a_new_name_is_not_the_one_being_replaced() {
    assert_eq!(substitute(&e(r"\y -> y y'"), &"y'".into(), &e("y")), e(r"\a -> a y"));
}

#[test]
fn substitution_neither_loses_nor_invents_a_free_variable() {
    let x = Name::from("x");
    for (term, v) in expressions().pair(expressions()).up_to(6) {
        let mut expected = term.free_variables();
        if expected.remove(&x) {
            expected.extend(v.free_variables());
        }
        assert_eq!(substitute(&term, &x, &v).free_variables(), expected, "{term} with {v}");
    }
}

#[test]
fn closed_programs_never_notice_capture() {
    let (capturing, step) = (Semantics::variant("capturing").unwrap().step, step());
    for program in programs().up_to(7) {
        assert_eq!(capturing.reachable(&program), step.reachable(&program));
    }
    assert_eq!(capturing.successors(&e(r"(\f y -> f) (\z -> y)")), [e(r"\y z -> y")]);
}

#[test]
fn programs_are_the_closed_expressions() {
    let closed: HashSet<Expr> = expressions().up_to(5).filter(Expr::is_closed).collect();
    assert_eq!(programs().up_to(5).collect::<HashSet<_>>(), closed);
    assert!(programs().up_to(6).map(|program| nodes(&program)).is_sorted());
    assert!(programs().up_to(6).any(|program| program == e(r"\a b c -> a b")));
}

/// Each definition has `copies` uses of the one before, so the run multiplies the term's size.
fn multiplying(copies: usize) -> Expr {
    let definition = format!(r"let f = \x -> {}x in ", "f x + ".repeat(copies));
    e(&format!(r"let f = \x -> x in {}f", definition.repeat(40)))
}

#[rstest]
#[case::doubling(2)]
#[case::a_hundredfold(100)]
fn a_term_that_outgrows_the_limits_is_out_of_fuel(#[case] copies: usize) {
    let program = multiplying(copies);
    assert_eq!(step().run(&program).outcome, Outcome::OutOfFuel);
    assert_eq!(watching_fuel(|| step().terminates(&program)), Err(OutOfFuel));
    assert_eq!(watching_fuel(|| step().normal_forms(&program)), Err(OutOfFuel));
}

/// `leaves` copies of `leaf`, added in a tree of the least depth.
fn wide_sum(leaf: &str, leaves: usize) -> String {
    match leaves {
        1 => leaf.to_owned(),
        _ => format!("({} + {})", wide_sum(leaf, leaves / 2), wide_sum(leaf, leaves - leaves / 2)),
    }
}

#[test]
fn copies_of_a_long_number_count_toward_the_limits() {
    let program = e(&format!("let x = {} in {}", "9".repeat(4_000), wide_sum("x", 1_000)));
    assert_eq!(step().run(&program).outcome, Outcome::OutOfFuel);
}

/// Each term has some 90,000 nodes, all shared, so the run ends long before its 10,000 steps.
#[test]
fn the_terms_of_a_run_are_limited_together() {
    let ballast = format!(r"let b = \z -> {} in", wide_sum("1", 170));
    let counter =
        format!(r"{ballast} let w = \f n -> f f (n + 1) in w w 0 + {}", wide_sum("b", 170));
    let mut steps = 0;
    assert_eq!(step().walk(&e(&counter), 10_000, &mut |_| steps += 1), Outcome::OutOfFuel);
    let nodes_in_each = stepbook::limits::RUN_NODES / steps;
    assert!((80_000..100_000).contains(&nodes_in_each), "{steps} steps");
}

#[test]
fn a_step_to_a_term_past_the_limits_is_not_drawn() {
    let program = e(&format!(r"(\x -> {}) \z -> {}", wide_sum("x", 4_000), wide_sum("z", 4_000)));
    let why = step().explain(&program).unwrap_err();
    assert_eq!(why.to_string(), "out of fuel: the derivation is too large to draw");
}
