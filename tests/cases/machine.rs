//! The cases of the proofs about `machine`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::{HashSet, VecDeque};
use stepbook::lang::machine::{Item::*, *};
use stepbook::lang::rewrite::{self, Algebra, Exp::*, Free, Integers, eval};
use stepbook::prelude::*;
use stepbook::syntax::Tree;

fn s(text: &str) -> State<Integers> {
    parse(text).unwrap()
}

fn weight(text: &str) -> usize {
    let State::Stacks(a, _) = s(text);
    tau(&a)
}

// ANCHOR: evaluates
#[rstest]
#[case::val("7", "* :: nil, 5 :: nil", "* :: nil, 7 :: 5 :: nil", 1)]
#[case::app("7 - 2", "* :: nil, 3 :: nil", "* :: nil, 5 :: 3 :: nil", 4)]
#[case::app_nested("1 - 2 * 3", "8 :: + :: nil, 9 :: nil", "8 :: + :: nil, -5 :: 9 :: nil", 7)]
fn evaluates(#[case] e: &str, #[case] beneath: &str, #[case] reaches: &str, #[case] steps: usize) {
    let from = s(&format!("({e}) :: {beneath}"));
    let taken: HeadSteps<_> = steps_between(&step(), &from, &s(reaches));
    assert_eq!(taken.path().steps.len(), steps);
}
// ANCHOR_END: evaluates

// ANCHOR: functionality
#[rstest]
#[case::m_value("1 :: + :: nil, 2 :: nil", "+ :: nil, 1 :: 2 :: nil", "M-Value")]
#[case::m_unfold("(1 - 2) :: nil, 5 :: nil", "2 :: 1 :: - :: nil, 5 :: nil", "M-Unfold")]
#[case::m_apply("- :: nil, 1 :: 2 :: 5 :: nil", "nil, -1 :: 5 :: nil", "M-Apply")]
fn one_successor(#[case] from: &str, #[case] only_successor: &str, #[case] rule: &str) {
    assert_derives(&step(), &s(from), &s(only_successor), rule);
}

#[rstest]
#[case::refl("nil, 1 :: 2 :: nil", &["1 :: 2 :: nil"])]
#[case::head("(1 + 2) :: 4 :: nil, nil", &["4 :: 3 :: nil"])]
#[case::never_halts("1 :: + :: nil, nil", &[])]
fn one_final_stack(#[case] from: &str, #[case] stacks: &[&str]) {
    let reached = step().reachable(&s(from));
    let halted: Vec<String> = reached.iter().filter_map(State::halted).map(Stack::show).collect();
    assert_eq!(halted, stacks);
}
// ANCHOR_END: functionality

#[rstest]
#[case::value("3", 3)]
#[case::order_of_operands("1 - 3", -2)]
#[case::nested("(1 + 2) * (3 - 4)", -3)]
fn correctness(#[case] e: &str, #[case] v: i32) {
    assert_eq!(eval(&rewrite::parse(e).unwrap()), v.into());
    assert_eq!(step().normal_forms(&s(e)), [s(&format!("nil, {v} :: nil"))]);
}

// ANCHOR: termination
#[rstest]
#[case::m_value("1 :: + :: nil, 2 :: nil", 2, "+ :: nil, 1 :: 2 :: nil", 1)]
#[case::m_unfold("(1 - 2 * 3) :: nil, nil", 7, "(2 * 3) :: 1 :: - :: nil, nil", 6)]
#[case::m_apply("+ :: nil, 1 :: 2 :: nil", 1, "nil, 3 :: nil", 0)]
fn termination(#[case] from: &str, #[case] before: usize, #[case] to: &str, #[case] after: usize) {
    assert_eq!(step().successors(&s(from)), [s(to)]);
    assert_eq!((weight(from), weight(to)), (before, after));
}
// ANCHOR_END: termination

// ANCHOR: exec
fn exec<Alg: Algebra>(
    mut a: VecDeque<Item<Alg>>,
    mut b: VecDeque<Alg::Val>,
) -> Option<VecDeque<Alg::Val>> {
    match a.pop_front() {
        None => return Some(b),
        Some(Term(Val(v))) => b.push_front(v),
        Some(Term(App(f, e1, e2))) => {
            a.push_front(Op(f));
            a.push_front(Term(Rc::unwrap_or_clone(e1)));
            a.push_front(Term(Rc::unwrap_or_clone(e2)));
        }
        Some(Op(f)) => {
            let (v1, v2) = (b.pop_front()?, b.pop_front()?);
            b.push_front(Alg::phi(&f, &v1, &v2));
        }
    }
    exec(a, b)
}
// ANCHOR_END: exec

// ANCHOR: interpreter
#[rstest]
#[case::halted("nil, 1 :: 2 :: nil", Some("1 :: 2 :: nil"))]
#[case::m_value("7 :: nil, 1 :: nil", Some("7 :: 1 :: nil"))]
#[case::m_unfold("((1 + 2) * (3 - 4)) :: nil, nil", Some("-3 :: nil"))]
#[case::m_apply("- :: nil, 1 :: 5 :: 9 :: nil", Some("-4 :: 9 :: nil"))]
#[case::too_few_values("+ :: nil, 1 :: nil", None)]
fn interpreter(#[case] state: &str, #[case] result: Option<&str>) {
    let State::Stacks(a, b) = s(state);
    let lacks_values = matches!(a.iter().next(), Some(Op(_))) && b.iter().count() < 2;
    exercises(&[("halted", a == Stack::Nil), ("too_few_values", lacks_values)]);
    let returned = exec(a.iter().cloned().collect(), b.iter().cloned().collect());
    assert_eq!(returned.map(|b| Stack::from_iter(b).show()).as_deref(), result);
    assert_eq!(step().run(&s(state)).path.end().halted().map(Stack::show).as_deref(), result);
}
// ANCHOR_END: interpreter

#[rstest]
#[case::one_value("nil, 3 :: nil", Outcome::Value, "3")]
#[case::no_value("nil, nil", Outcome::Stuck, "nil, nil")]
#[case::two_values("1 :: 2 :: nil, nil", Outcome::Stuck, "nil, 2 :: 1 :: nil")]
#[case::too_few_operands("1 :: + :: nil, nil", Outcome::Stuck, "+ :: nil, 1 :: nil")]
fn ends(#[case] from: &str, #[case] outcome: Outcome, #[case] result: &str) {
    let run = step().run(&s(from));
    assert_eq!(run.outcome, outcome);
    assert_eq!(Semantics::result(run.path.end()).to_string(), result);
}

#[test]
fn a_state_tells_its_stacks() {
    let stacks = Semantics::stacks(&s("(1 + 2) :: * :: nil, 3 :: 4 :: nil"));
    let show =
        |(label, items): &(&str, Vec<Tree>)| format!("{label}: {}", Tree::Row(items.clone()));
    assert_eq!(stacks.iter().map(show).collect::<Vec<_>>(), ["control: 1 + 2, *", "values: 3, 4"]);
}

#[rstest]
#[case::expression("1 + 2", "(1 + 2) :: nil, nil")]
#[case::state("1 + 2 :: * :: NIL, 3 :: nil", "(1 + 2) :: * :: nil, 3 :: nil")]
#[case::minus_and_negative("-3 :: - :: nil, -4 :: nil", "-3 :: - :: nil, -4 :: nil")]
#[case::brackets("[1 + 2], nil", "(1 + 2) :: nil, nil")]
#[case::longer_brackets("[-1, -, *], [2, 3]", "-1 :: - :: * :: nil, 2 :: 3 :: nil")]
#[case::empty_brackets("[], []", "nil, nil")]
fn prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(s(text).to_string(), printed);
}

#[rstest]
#[case::one_stack("1 :: nil", "expected `,`, found the end")]
#[case::no_nil("1 :: 2, nil", "or `::`, found `,`")]
#[case::operation_as_a_value("nil, + :: nil", "found `+`")]
#[case::expression_as_a_value("nil, 1 + 2 :: nil", "expected `::`, found `+`")]
#[case::division("6 / 2", "`expr` has division")]
#[case::too_long(&("1 :: ".repeat(15_000) + "nil, nil"), "a stack may hold at most")]
fn refuses(#[case] text: &str, #[case] cause: &str) {
    let message = parse(text).unwrap_err().to_string();
    assert!(message.contains(cause), "{message}");
}

/// Five items and two values have size 1, and twelve expressions have size 3.
#[test]
fn each_state_is_enumerated_once() {
    let all = states::<Integers>();
    assert_eq!([0, 1, 2, 3].map(|size| all.count(size)), [1, 7, 39, 215]);
    assert_eq!(all.up_to(3).collect::<HashSet<_>>().len(), 262);
}

#[test]
fn free_states_read_back() {
    let printed: Vec<String> = states::<Free>().up_to(3).map(|state| state.to_string()).collect();
    assert!(printed.contains(&"a1 :: f1 :: nil, a2 :: nil".to_owned()));
    for state in states::<Free>().up_to(4) {
        assert_eq!(Semantics::parse(&state.to_string()).unwrap(), state);
    }
}
