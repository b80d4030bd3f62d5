//! Type inference, and its agreement with the typing rules.

use super::{e, typing};
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::nano2::*;
use stepbook::prelude::*;
use stepbook::semantics::{OutOfFuel, watching_fuel};

fn why_not(nano2: &Semantics, term: &str) -> String {
    nano2.derive("type", &e(term)).unwrap().unwrap_err().to_string()
}

#[rstest]
#[case::t_num("1", "Nat", "T-Num")]
#[case::t_var("y", "Nat", "T-Var")]
#[case::t_add("y + 1", "Nat", "T-Add T-Var T-Num")]
#[case::t_let(r"let y = \x -> x in y", "Nat -> Nat", "T-Let T-Abs T-Var T-Var")]
#[case::t_abs(r"\f -> f y", "(Nat -> Nat) -> Nat", "T-Abs T-App T-Var T-Var")]
#[case::t_app(r"(\f -> f) (\x -> x)", "Nat -> Nat", "T-App T-Abs T-Var T-Abs T-Var")]
fn each_rule_is_needed(#[case] term: &str, #[case] tau: &str, #[case] rules: &str) {
    let (typing, tau) = (typing("y : Nat"), parse_type(tau).unwrap());
    let annotated = annotate(typing.context(), &e(term), None).unwrap();
    crate::support::assert_derives(&typing, &annotated, &tau, rules);
    assert_eq!(type_of(&typing.without(rules.split(' ').next().unwrap()), &e(term)), None);
}

#[rstest]
#[case::unbound("1 + y", "`y`", "T-Var needs `y` to be in the context, but nothing binds it")]
#[case::out_of_scope(
    "let x = x in 1",
    "`x`",
    "T-Var needs `x` to be in the context, but nothing binds it"
)]
#[case::number_called(
    "1 2",
    "`1 2`",
    "T-App needs `1` to have type `τ1 -> τ2`, but it has type `Nat`"
)]
#[case::function_added(
    r"\y -> 1 + \x -> x",
    r"`1 + \x -> x`",
    r"T-Add needs `\x -> x` to have type `Nat`, but it has type `τ1 -> τ1`"
)]
#[case::wrong_argument(
    r"(\f -> f 1) 2",
    r"`(\f -> f 1) 2`",
    "T-App needs `2` to have type `Nat -> τ1`, but it has type `Nat`"
)]
#[case::circular(
    r"\x -> x x",
    "`x x`",
    "T-App needs `x` to have type `τ1`, but it has type `τ1 -> τ2`, and no type is a part of itself"
)]
fn reasons(#[case] term: &str, #[case] at: &str, #[case] reason: &str) {
    assert_eq!(why_not(&Semantics::standard(), term), format!("no type fits {at}\n  {reason}"));
}

#[test]
fn a_dropped_rule_is_blamed_on_the_term_that_needed_it() {
    let mut nano2 = Semantics::standard();
    nano2.typing = nano2.typing.without("T-Num");
    assert_eq!(why_not(&nano2, r"\x -> x + 1"), "no rule applies to `1`");
}

/// Every way to give each parameter one of `types`.
fn guesses(e: &Expr, types: &[Type]) -> Vec<Rc<Annotated>> {
    let both = |e1, e2, build: &dyn Fn(_, _) -> Annotated| {
        let pairs = Space::of(guesses(e1, types)).pair(Space::of(guesses(e2, types)));
        pairs.up_to(0).map(|(a1, a2)| build(a1, a2).into()).collect()
    };
    match e {
        Expr::Num(n) => vec![Annotated::Num(n.clone()).into()],
        Expr::Var(x) => vec![Annotated::Var(x.clone()).into()],
        Expr::Add(e1, e2) => both(e1, e2, &Annotated::Add),
        Expr::App(e1, e2) => both(e1, e2, &Annotated::App),
        Expr::Let(x, e1, e2) => both(e1, e2, &|a1, a2| Annotated::Let(x.clone(), a1, a2)),
        Expr::Abs(x, body) => {
            let pairs = Space::of(guesses(body, types)).pair(Space::of(types.to_vec()));
            pairs.up_to(0).map(|(a, tau)| Annotated::Abs(x.clone(), a, tau).into()).collect()
        }
    }
}

#[test]
fn inference_finds_every_typing_that_guessing_finds() {
    let types = ["Nat", "Nat -> Nat", "(Nat -> Nat) -> Nat"].map(|tau| parse_type(tau).unwrap());
    let (typing, mut typings) = (typing(""), 0);
    for program in programs().up_to(6) {
        for tau in guesses(&program, &types).iter().flat_map(|guess| typing.outputs(guess)) {
            assert!(type_of(&typing, &program).is_some(), "{program}");
            assert!(has_type(&typing, &program, &tau), "{program} : {tau}");
            typings += 1;
        }
    }
    assert!(typings > 10_000, "only {typings} typings were compared");
}

#[test]
fn every_call_is_an_application_of_type_nat() {
    let (typing, calls) = (typing(""), calls());
    let large = (0..200).filter_map(|seed| calls.sample(24, seed));
    for call in calls.up_to(8).chain(large) {
        assert!(matches!(call, Expr::App(..)) && has_type(&typing, &call, &Type::Nat), "{call}");
    }
}

/// The type of each definition holds that of the one before twice.
fn doubling(times: usize) -> String {
    format!("let a = 1 in {}a", r"let a = \k -> k a a in ".repeat(times))
}

#[test]
fn a_type_past_the_limit_is_neither_found_nor_denied() {
    assert!(type_of(&typing(""), &e(&doubling(9))).is_some());
    for times in [10, 200] {
        assert_eq!(watching_fuel(|| type_of(&typing(""), &e(&doubling(times)))), Err(OutOfFuel));
        let reason = why_not(&Semantics::standard(), &doubling(times));
        assert_eq!(reason, "out of fuel: a type grew past 5000 nodes");
    }
}
