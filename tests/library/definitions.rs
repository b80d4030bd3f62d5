//! The functions and the ranges of cases in which the claims are stated. A fault in one could
//! weaken a claim without failing it.

use pretty_assertions::assert_eq;
use rstest::rstest;
use std::hash::{BuildHasher, RandomState};
use stepbook::check::{Entry, Settings, Verdict};
use stepbook::lang::nano1::Binding;
use stepbook::lang::rewrite::Integers;
use stepbook::lang::{arith, expr, machine, nano2, prop, rewrite, rpn};
use stepbook::prelude::*;

fn members<T: Syntax>(space: Space<T>, size: usize) -> String {
    space.up_to(size).map(|member| member.show()).collect::<Vec<_>>().join(", ")
}

#[test]
fn the_smallest_cases() {
    assert_eq!(members(expr::expressions(), 1), "1, 0, -3, const(1/2), x, y");
    assert_eq!(members(prop::formulas(), 2), "⊤, ⊥, ¬⊤, ¬⊥");
    assert_eq!(members(rpn::programs(), 1), "ε, 0, 1, 2, +, -, *, /");
    assert_eq!(members(rpn::stacks(), 1), "∘, 0 ▷ ∘, -4 ▷ ∘, 1/2 ▷ ∘");
    let integers = members(rewrite::expressions::<Integers>(), 3);
    for part in ["3", "-2", "+", " - ", "*"] {
        assert!(integers.contains(part), "{integers}");
    }
}

#[test]
fn the_four_operators() {
    let [six, three] = [6, 3].map(|n| BigRational::from_integer(n.into()));
    let results = expr::Operator::ALL.map(|op| op.apply(&six, &three).unwrap().to_string());
    assert_eq!(results, ["9", "3", "18", "2"]);
}

#[test]
fn what_stands_in_several_parts_counts_once() {
    assert_eq!(arith::constants(&arith::parse("if(0, 0, true)").unwrap()).len(), 2);
    assert_eq!(arith::constants(&arith::parse("if(0, true, 0)").unwrap()).len(), 2);
    assert_eq!(prop::free_variables(&prop::parse("p ∧ p").unwrap()).len(), 1);
}

#[test]
fn a_control_stack_weighs_the_sum_of_its_items() {
    let machine::State::Stacks(control, _) = machine::parse("1 :: + :: 2 :: nil, nil").unwrap();
    assert_eq!(machine::tau(&control), 3);
}

#[rstest]
#[case::renamed(r"\x -> \y -> x", r"\a -> \b -> a", true)]
#[case::after_a_scope_ends(r"\z -> (\x -> x) (\y -> z)", r"\a -> (\b -> b) (\b -> a)", true)]
#[case::other_binder(r"\x -> \y -> x", r"\x -> \y -> y", false)]
#[case::other_free_name(r"\x -> y", r"\x -> z", false)]
#[case::other_number("1", "2", false)]
#[case::other_form("x + x", "x x", false)]
fn equality_and_hashing_ignore_bound_names(#[case] a: &str, #[case] b: &str, #[case] same: bool) {
    let (a, b, hasher) = (nano2::parse(a).unwrap(), nano2::parse(b).unwrap(), RandomState::new());
    assert_eq!((a == b, hasher.hash_one(&a) == hasher.hash_one(&b)), (same, same));
}

#[test]
fn the_names_of_an_open_term() {
    let e = nano2::parse(r"\x -> y").unwrap();
    assert_eq!((e.is_closed(), e.names()), (false, ["x".into(), "y".into()].into()));
}

#[test]
fn inference_reads_the_context() {
    let successor = nano2::parse_type("Nat -> Nat").unwrap();
    let gamma = nano2::Context::Bind(nano2::Context::Empty.into(), "f".into(), successor);
    let typing = nano2::Semantics::standard().typing.under(gamma);
    let e = nano2::parse(r"(\g -> g) f").unwrap();
    assert_eq!(nano2::type_of(&typing, &e).map(|tau| tau.show()), Some("Nat -> Nat".into()));
}

#[test]
fn calls_are_counted() {
    fn claim(nano2: nano2::Semantics) -> Claim {
        let programs = ["1", r"1 + (\x -> x) 2", r"(\f -> f (f 1)) (\x -> x)"];
        for_all(Space::of(programs.map(|text| nano2::parse(text).unwrap())), move |e, then| {
            nano2::note_calls(&nano2.step, e, then);
        })
    }
    let entry = Entry::new("nano2/calls", "", Verdict::Vacuous, |rules| rules.state(claim));
    assert_eq!(
        entry.check(&Settings::default()).unwrap().notes,
        [
            ("apply a function", 2),
            ("make three calls or more", 1),
            ("pass a function to a function", 1)
        ]
    );
}

#[test]
fn a_shared_subterm_can_differ_by_its_binders() {
    let x = Rc::new(nano2::Expr::Var("x".into()));
    assert_ne!(nano2::Expr::Abs("x".into(), x.clone()), nano2::Expr::Abs("y".into(), x));
}
