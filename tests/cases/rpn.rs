//! The cases of the proofs about `rpn`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog;
use stepbook::lang::expr::{self, Env, eval};
use stepbook::lang::rpn::*;
use stepbook::prelude::*;

fn rpn() -> Semantics {
    Semantics::standard()
}

fn state(text: &str) -> State {
    parse(text).unwrap()
}

fn program(text: &str) -> Program {
    parse_program(text).unwrap()
}

fn stack(text: &str) -> Stack {
    let State::At(s, _) = state(&format!("{text} ⊢ ε"));
    s
}

fn steps(from: &str, to: &str) -> HeadSteps<Step> {
    steps_between(&rpn().step, &state(from), &state(to))
}

// ANCHOR: well_formed
#[rstest]
#[case::empty(1, "ε", Some("Empty"))]
#[case::empty_with_nothing(0, "ε", None)]
#[case::empty_with_too_much(2, "ε", None)]
#[case::num(0, "7", Some("Num Empty"))]
#[case::num_too_many(0, "1 2", None)]
#[case::op(2, "*", Some("Op Empty"))]
#[case::op_runs_short(1, "+ 2", None)]
#[case::op_runs_short_later(2, "+ + 1", None)]
#[case::the_sources_example(0, "1 3 2 + -", Some("Num Num Num Op Op Empty"))]
fn well_formed(#[case] h: usize, #[case] xs: &str, #[case] rules: Option<&str>) {
    let derivation = rpn().ok.under(h).derivation(&program(xs));
    assert_eq!(derivation.map(|d| d.rules().join(" ")).as_deref(), rules);
}
// ANCHOR_END: well_formed

// ANCHOR: append
#[rstest]
#[case::refl("5 ▷ ∘ ⊢ ε", "5 ▷ ∘", "7", "")]
#[case::ss_num("∘ ⊢ 1 2", "2 ▷ 1 ▷ ∘", "+", "SS-Num SS-Num")]
#[case::ss_op("2 ▷ 3 ▷ 1 ▷ ∘ ⊢ +", "5 ▷ 1 ▷ ∘", "-", "SS-Op")]
#[case::the_new_symbol_is_stuck("∘ ⊢ 8 3 /", "8/3 ▷ ∘", "*", "SS-Num SS-Num SS-Op")]
fn appending(#[case] from: &str, #[case] s: &str, #[case] x: &str, #[case] rules: &str) {
    let symbol = program(x).symbols().next().unwrap().clone();
    let built = append(&steps(from, &format!("{s} ⊢ ε")), &symbol);
    let (from, to) = (format!("{} {x}", from.trim_end_matches('ε')), format!("{s} ⊢ {x}"));
    assert_eq!(built.proves(&rpn().step, &state(&from), &state(&to)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: append

// ANCHOR: big_to_small
#[rstest]
#[case::bs_empty("ε", "∘", "BS-Empty", Outcome::Stuck)]
#[case::bs_num("1 2", "2 ▷ 1 ▷ ∘", "BS-Num BS-Num BS-Empty", Outcome::Stuck)]
#[case::bs_op("1 5 -", "-4 ▷ ∘", "BS-Op BS-Num BS-Num BS-Empty", Outcome::Value)]
fn big_to_small(#[case] xs: &str, #[case] s: &str, #[case] tree: &str, #[case] end: Outcome) {
    assert_derives(&rpn().big, &program(xs).backwards(), &stack(s), tree);
    assert_run(&rpn().step, &state(xs), &State::At(stack(s), Program::Empty), end);
}
// ANCHOR_END: big_to_small

// ANCHOR: small_to_big
#[rstest]
#[case::refl("8 2", "2 ▷ 8 ▷ ∘ ⊢ ε", "8 2", "2 ▷ 8 ▷ ∘")]
#[case::head_ss_num("8", "8 ▷ ∘ ⊢ 2", "8 2", "2 ▷ 8 ▷ ∘")]
#[case::head_ss_op("8 2", "2 ▷ 8 ▷ ∘ ⊢ / 1", "8 2 / 1", "1 ▷ 4 ▷ ∘")]
#[case::nothing_read_yet("ε", "∘ ⊢ 8 3 /", "8 3 /", "8/3 ▷ ∘")]
fn small_to_big(#[case] read: &str, #[case] now: &str, #[case] whole: &str, #[case] last: &str) {
    let State::At(s, _) = state(now);
    assert_eq!(rpn().big.outputs(&program(read).backwards()), [s]);
    assert!(rpn().step.reaches(&state(now), &State::At(stack(last), Program::Empty)));
    assert_eq!(rpn().big.outputs(&program(whole).backwards()), [stack(last)]);
}
// ANCHOR_END: small_to_big

// ANCHOR: never_stuck
#[rstest]
#[case::smallest("0 0 /", "0 ▷ 0 ▷ ∘ ⊢ /")]
#[case::no_zero_in_sight("1 2 2 - /", "0 ▷ 1 ▷ ∘ ⊢ /")]
#[case::half_way("1 0 / 2 +", "0 ▷ 1 ▷ ∘ ⊢ / 2 +")]
fn well_formed_and_stuck(#[case] xs: &str, #[case] stuck: &str) {
    assert!(rpn().ok.holds(&program(xs)));
    assert_run(&rpn().step, &state(xs), &state(stuck), Outcome::Stuck);
}
// ANCHOR_END: never_stuck

// ANCHOR: safety
#[rstest]
#[case::empty("-4 ▷ ∘ ⊢ ε", "Empty", "-4 ▷ ∘ ⊢ ε", Outcome::Value)]
#[case::num("3 ▷ ∘ ⊢ 2 *", "Num", "6 ▷ ∘ ⊢ ε", Outcome::Value)]
#[case::op_defined("2 ▷ 3 ▷ 1 ▷ ∘ ⊢ + -", "Op", "-4 ▷ ∘ ⊢ ε", Outcome::Value)]
#[case::op_zero_dividend("2 ▷ 0 ▷ ∘ ⊢ /", "Op", "0 ▷ ∘ ⊢ ε", Outcome::Value)]
#[case::op_zero_divisor("0 ▷ 2 ▷ ∘ ⊢ /", "Op", "0 ▷ 2 ▷ ∘ ⊢ /", Outcome::Stuck)]
fn safety(#[case] from: &str, #[case] rule: &str, #[case] to: &str, #[case] end: Outcome) {
    let State::At(s, xs) = state(from);
    assert_eq!(rpn().ok.under(s.height()).derivation(&xs).unwrap().rule, rule);
    assert_run(&rpn().step, &state(from), &state(to), end);
    assert_eq!(state(to).divides_by_zero(), end == Outcome::Stuck);
}
// ANCHOR_END: safety

// ANCHOR: compile
#[rstest]
#[case::constant("7", "7", "some 7", "7 ▷ ∘ ⊢ ε")]
#[case::add("1 + 2 * 3", "1 2 3 * +", "some 7", "7 ▷ ∘ ⊢ ε")]
#[case::sub("1 - (3 + 2)", "1 3 2 + -", "some -4", "-4 ▷ ∘ ⊢ ε")]
#[case::mul("(1 + 2) * 3", "1 2 + 3 *", "some 9", "9 ▷ ∘ ⊢ ε")]
#[case::div("8 / 2 / 3", "8 2 / 3 /", "some 4/3", "4/3 ▷ ∘ ⊢ ε")]
#[case::left_fails("1 / 0 + 2", "1 0 / 2 +", "none", "0 ▷ 1 ▷ ∘ ⊢ / 2 +")]
#[case::right_fails("2 * (1 / 0)", "2 1 0 / *", "none", "0 ▷ 1 ▷ 2 ▷ ∘ ⊢ / *")]
#[case::zero_divisor("3 / (2 - 2)", "3 2 2 - /", "none", "0 ▷ 3 ▷ ∘ ⊢ /")]
fn compiling(#[case] e: &str, #[case] code: &str, #[case] value: &str, #[case] last: &str) {
    let e = expr::parse(e).unwrap();
    assert_eq!(compile(&e), Some(program(code)));
    assert!(rpn().ok.holds(&program(code)));
    assert_eq!(eval(&e, &Env::new()).show(), value);
    assert_eq!(rpn().step.normal_forms(&state(code)), [state(last)]);
}
// ANCHOR_END: compile

#[rstest]
#[case::variable("1 + x")]
#[case::negative("-1 * 2")]
#[case::fraction("0.5")]
fn cannot_be_compiled(#[case] e: &str) {
    assert_eq!(compile(&expr::parse(e).unwrap()), None);
}

#[rstest]
#[case::zero_divisor("0 ▷ 1 ▷ ∘ ⊢ / 2", true)]
#[case::zero_dividend("1 ▷ 0 ▷ ∘ ⊢ /", false)]
#[case::no_dividend("0 ▷ ∘ ⊢ /", false)]
#[case::another_operator("0 ▷ 1 ▷ ∘ ⊢ *", false)]
fn divisions_by_zero(#[case] text: &str, #[case] is_one: bool) {
    assert_eq!(state(text).divides_by_zero(), is_one);
}

#[rstest]
#[case::final_state("8 3 /", "8/3", "8/3")]
#[case::leftovers("1 2", "2 ▷ 1 ▷ ∘ ⊢ ε", "2 1")]
fn result_and_stack(#[case] xs: &str, #[case] result: &str, #[case] top_first: &str) {
    let trace = catalog::find("rpn").unwrap().standard().parse(xs).unwrap().run(10);
    assert_eq!(trace.end().result().to_string(), result);
    let numbers: Vec<_> = trace.end().stacks()[0].1.iter().map(ToString::to_string).collect();
    assert_eq!(numbers.join(" "), top_first);
}

#[rstest]
#[case::infix("1 + 2 * 3", "this looks like infix")]
#[case::one_operand("5 /", "an operator takes 2 numbers, and the stack has 1")]
#[case::prefix("+ 1 2", "an operator takes 2 numbers, and the stack has 0")]
#[case::nothing("ε", "the program has ended with nothing on the stack")]
#[case::leftovers("1 2", "the program has ended with 2 numbers on the stack")]
#[case::zero_divisor("1 0 /", "this divides by zero")]
fn says_why_it_is_stuck(#[case] xs: &str, #[case] cause: &str) {
    let why = rpn().step.why_not(rpn().step.run(&state(xs)).path.end());
    assert!(why.summary.to_string().contains(cause), "{why}");
}

#[rstest]
#[case::infix_is_not_ok("ok", "1 + 2", "this looks like infix")]
#[case::infix_has_no_result("big", "1 + 2", "this looks like infix")]
#[case::too_low("ok", "5 /", "Op needs `h ≥ 2`, but `h` is `1`")]
#[case::leftovers("ok", "1 2", "must leave exactly one number")]
#[case::height_of_a_state("ok", "1 ▷ 2 ▷ ∘ ⊢ ε", "Empty needs `1` in place of `2`")]
#[case::zero_divisor("big", "1 0 /", "`a` is `0` and `b` is `1`")]
#[case::state_for_a_program("big", "1 ▷ ∘ ⊢ 2 +", "take a program and no stack")]
fn says_why_there_is_no_derivation(#[case] judgment: &str, #[case] xs: &str, #[case] cause: &str) {
    let why = rpn().derive(judgment, &state(xs)).unwrap().unwrap_err();
    assert!(why.to_string().contains(cause), "{why}");
}

#[test]
fn a_number_cannot_grow_without_bound() {
    let cube = format!("{0} {0} {0} * *", "9".repeat(4_000));
    assert_eq!(rpn().step.run(&state(&cube)).outcome, Outcome::OutOfFuel);
    let why = rpn().derive("big", &state(&cube)).unwrap().unwrap_err();
    assert!(why.to_string().starts_with("out of fuel"), "{why}");
}

#[rstest]
#[case::program("1 3 2 + −", "∘ ⊢ 1 3 2 + -")]
#[case::touching_operators("1 3 2+-", "∘ ⊢ 1 3 2 + -")]
#[case::empty_program("eps", "∘ ⊢ ε")]
#[case::ascii("2 |> 1 |> o |- +", "2 ▷ 1 ▷ ∘ ⊢ +")]
#[case::ascii_without_spaces("-4|>o|-EPS", "-4 ▷ ∘ ⊢ ε")]
#[case::rationals_on_the_stack("8/3 ▷ -0.5 ▷ ∘ ⊢ 8 3 /", "8/3 ▷ -1/2 ▷ ∘ ⊢ 8 3 /")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(state(text).to_string(), printed);
    assert_eq!(state(printed), state(text));
}

#[rstest]
#[case::parentheses("2 * (3 + 4)", 5, "this looks like infix")]
#[case::infix_without_spaces("8/3", 1, "write `8 3 /`")]
#[case::negative("3 -4 +", 3, "write `0 4 -`")]
#[case::decimal("1 0.5 +", 3, "whole numbers only")]
#[case::variable("1 x +", 3, "found `x`")]
#[case::nothing("", 1, "or `ε`, found the end")]
#[case::no_bottom("2 |> 1 |- +", 8, "`▷`, found `|-`")]
#[case::no_program("2 ▷ ∘", 6, "expected `⊢`, found the end")]
#[case::too_long(&"1 ".repeat(40_000), 2_403, "too large")]
fn points_at_the_fault(#[case] text: &str, #[case] column: usize, #[case] cause: &str) {
    let error = parse(text).unwrap_err();
    assert!(error.message.contains(cause), "{error}");
    assert_eq!(error.column, column);
}
