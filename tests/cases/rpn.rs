//! The cases of the proofs about `rpn`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog;
use stepbook::lang::expr::Expr::{self, Add, Const, Div, Mul, Sub, Var};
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

fn outcome(is_final: &str) -> Outcome {
    if is_final == "yes" { Outcome::Value } else { Outcome::Stuck }
}

/// The state with the symbol `x` added to its program.
fn longer(text: &str, x: &str) -> State {
    state(&format!("{} {x}", text.trim_end_matches('ε')))
}

// ANCHOR: well_formed
#[rstest]
#[case::empty(1, "ε", "Empty")]
#[case::empty_with_nothing(0, "ε", "none")]
#[case::empty_with_too_much(2, "ε", "none")]
#[case::num(0, "7", "Num Empty")]
#[case::num_too_many(0, "1 2", "none")]
#[case::op(2, "*", "Op Empty")]
#[case::op_runs_short(1, "+ 2", "none")]
#[case::op_runs_short_later(2, "+ + 1", "none")]
#[case::num_first_of_five(0, "1 3 2 + -", "Num Num Num Op Op Empty")]
fn well_formed(#[case] h: usize, #[case] xs: &str, #[case] derivation: &str) {
    let first = program(xs).symbols().next().cloned();
    exercises(&[
        ("Empty", first.is_none()),
        ("Num", matches!(first, Some(Symbol::Num(_)))),
        ("Op", matches!(first, Some(Symbol::Op(_)))),
    ]);
    let found = rpn().ok.under(h).derivation(&program(xs));
    assert_eq!(found.map_or("none".into(), |d| d.rules().join(" ")), derivation);
}
// ANCHOR_END: well_formed

// ANCHOR: append
/// One step, which is still a step when `x` is added to both states.
#[rstest]
#[case::ss_num("∘ ⊢ 1 2", "1 ▷ ∘ ⊢ 2", "+", "SS-Num")]
#[case::ss_op("2 ▷ 3 ▷ 1 ▷ ∘ ⊢ +", "5 ▷ 1 ▷ ∘ ⊢ ε", "-", "SS-Op")]
fn one_step(#[case] from: &str, #[case] to: &str, #[case] x: &str, #[case] rule: &str) {
    assert_derives(&rpn().step, &state(from), &state(to), rule);
    assert_derives(&rpn().step, &longer(from, x), &longer(to, x), rule);
}

/// Append. In the last row, the machine will be stuck at the new symbol.
#[rstest]
#[case::refl("5 ▷ ∘ ⊢ ε", "5 ▷ ∘ ⊢ ε", "7", "")]
#[case::head("∘ ⊢ 1 2", "2 ▷ 1 ▷ ∘ ⊢ ε", "+", "SS-Num SS-Num")]
#[case::head_three_times("∘ ⊢ 8 3 /", "8/3 ▷ ∘ ⊢ ε", "*", "SS-Num SS-Num SS-Op")]
fn appending(#[case] from: &str, #[case] to: &str, #[case] x: &str, #[case] rules: &str) {
    let built = append(&steps(from, to), program(x).symbols().next().unwrap());
    assert_eq!(built.proves(&rpn().step, &longer(from, x), &longer(to, x)), Ok(()));
    assert_eq!(last_rules(&built), rules);
}
// ANCHOR_END: append

// ANCHOR: big_to_small
#[rstest]
#[case::bs_empty("ε", "∘", "BS-Empty", "no")]
#[case::bs_num("1 2", "2 ▷ 1 ▷ ∘", "BS-Num BS-Num BS-Empty", "no")]
#[case::bs_op("1 5 -", "-4 ▷ ∘", "BS-Op BS-Num BS-Num BS-Empty", "yes")]
fn big_to_small(#[case] xs: &str, #[case] s: &str, #[case] rules: &str, #[case] ends_final: &str) {
    assert_derives(&rpn().big, &program(xs).backwards(), &stack(s), rules);
    assert_run(&rpn().step, &state(xs), &State::At(stack(s), Program::Empty), outcome(ends_final));
}
// ANCHOR_END: big_to_small

// ANCHOR: small_to_big
/// The machine has read `ys`, and the stack `s` is the result of the whole program.
#[rstest]
#[case::refl("8 2", "2 ▷ 8 ▷ ∘ ⊢ ε", "8 2", "2 ▷ 8 ▷ ∘")]
#[case::head_ss_num("8", "8 ▷ ∘ ⊢ 2", "8 2", "2 ▷ 8 ▷ ∘")]
#[case::head_ss_op("8 2", "2 ▷ 8 ▷ ∘ ⊢ / 1", "8 2 / 1", "1 ▷ 4 ▷ ∘")]
#[case::head_with_nothing_read("ε", "∘ ⊢ 8 3 /", "8 3 /", "8/3 ▷ ∘")]
fn invariant(#[case] ys: &str, #[case] state: &str, #[case] whole_program: &str, #[case] s: &str) {
    let now @ State::At(s0, _) = &parse(state).unwrap();
    assert_eq!(rpn().big.outputs(&program(ys).backwards()), std::slice::from_ref(s0));
    assert!(rpn().step.reaches(now, &State::At(stack(s), Program::Empty)));
    assert_eq!(rpn().big.outputs(&program(whole_program).backwards()), [stack(s)]);
}
// ANCHOR_END: small_to_big

// ANCHOR: never_stuck
#[rstest]
#[case::smallest("0 0 /", "0 ▷ 0 ▷ ∘ ⊢ /")]
#[case::no_zero_in_sight("1 2 2 - /", "0 ▷ 1 ▷ ∘ ⊢ /")]
#[case::half_way("1 0 / 2 +", "0 ▷ 1 ▷ ∘ ⊢ / 2 +")]
fn well_formed_and_stuck(#[case] xs: &str, #[case] stuck_at: &str) {
    assert!(rpn().ok.holds(&program(xs)));
    assert_run(&rpn().step, &state(xs), &state(stuck_at), Outcome::Stuck);
}
// ANCHOR_END: never_stuck

// ANCHOR: safety
/// The lemma: one successor, whose program is one symbol shorter.
#[rstest]
#[case::ss_num("3 ▷ 1 ▷ ∘ ⊢ 2 +", "2 ▷ 3 ▷ 1 ▷ ∘ ⊢ +", "SS-Num")]
#[case::ss_op("3 ▷ 1 ▷ ∘ ⊢ + 2", "4 ▷ ∘ ⊢ 2", "SS-Op")]
fn one_run(#[case] from: &str, #[case] only_successor: &str, #[case] rule: &str) {
    assert_derives(&rpn().step, &state(from), &state(only_successor), rule);
}

/// The theorem. A run that does not end at a final state is stuck at a division by zero.
#[rstest]
#[case::empty("-4 ▷ ∘ ⊢ ε", "-4 ▷ ∘ ⊢ ε", "yes")]
#[case::num("3 ▷ ∘ ⊢ 2 *", "6 ▷ ∘ ⊢ ε", "yes")]
#[case::op_defined("2 ▷ 3 ▷ 1 ▷ ∘ ⊢ + -", "-4 ▷ ∘ ⊢ ε", "yes")]
#[case::op_defined_with_zero_dividend("2 ▷ 0 ▷ ∘ ⊢ /", "0 ▷ ∘ ⊢ ε", "yes")]
#[case::op_zero_divisor("0 ▷ 2 ▷ ∘ ⊢ /", "0 ▷ 2 ▷ ∘ ⊢ /", "no")]
fn safety(#[case] from: &str, #[case] ends_at: &str, #[case] is_final: &str) {
    let by_op = rpn().step.derivation(&state(from)).is_some_and(|step| step.rule == "SS-Op");
    exercises(&[("defined", by_op), ("zero_divisor", state(from).divides_by_zero())]);
    let State::At(s, xs) = state(from);
    assert!(rpn().ok.under(s.height()).holds(&xs));
    assert_run(&rpn().step, &state(from), &state(ends_at), outcome(is_final));
    assert_eq!(state(ends_at).divides_by_zero(), is_final == "no");
}
// ANCHOR_END: safety

// ANCHOR: compile
/// The code starts on the stack `9 ▷ ∘`, and is followed by `+`.
#[rstest]
#[case::const_("7", "7", "some 7", "7 ▷ 9 ▷ ∘ ⊢ +")]
#[case::add_defined("1 + 2 * 3", "1 2 3 * +", "some 7", "7 ▷ 9 ▷ ∘ ⊢ +")]
#[case::sub_defined("1 - (3 + 2)", "1 3 2 + -", "some -4", "-4 ▷ 9 ▷ ∘ ⊢ +")]
#[case::mul_defined("(1 + 2) * 4", "1 2 + 4 *", "some 12", "12 ▷ 9 ▷ ∘ ⊢ +")]
#[case::div_defined("8 / 2 / 3", "8 2 / 3 /", "some 4/3", "4/3 ▷ 9 ▷ ∘ ⊢ +")]
#[case::add_left_fails("1 / 0 + 2", "1 0 / 2 +", "none", "0 ▷ 1 ▷ 9 ▷ ∘ ⊢ / 2 + +")]
#[case::mul_right_fails("2 * (1 / 0)", "2 1 0 / *", "none", "0 ▷ 1 ▷ 2 ▷ 9 ▷ ∘ ⊢ / * +")]
#[case::div_zero_divisor("3 / (2 - 2)", "3 2 2 - /", "none", "0 ▷ 3 ▷ 9 ▷ ∘ ⊢ / +")]
fn compiling(#[case] e: &str, #[case] code: &str, #[case] eval_gives: &str, #[case] reaches: &str) {
    let e = expr::parse(e).unwrap();
    let has_value = |e: &Expr| eval(e, &Env::new()).is_some();
    let operands = match &e {
        Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) | Div(e1, e2) => {
            Some((has_value(e1), has_value(e2)))
        }
        Const(_) | Var(_) => None,
    };
    exercises(&[
        ("left_fails", matches!(operands, Some((false, _)))),
        ("right_fails", operands == Some((true, false))),
        ("defined", operands == Some((true, true)) && has_value(&e)),
        ("zero_divisor", operands == Some((true, true)) && !has_value(&e)),
    ]);
    assert_eq!(compile(&e), Some(program(code)));
    assert!(rpn().ok.under(1).holds(&program(&format!("{code} +"))));
    assert_eq!(eval(&e, &Env::new()).show(), eval_gives);
    assert!(rpn().step.reaches(&state(&format!("9 ▷ ∘ ⊢ {code} +")), &state(reaches)));
}

/// The compiler refuses what the theorem leaves out.
#[rstest]
#[case::var("x")]
#[case::add_with_a_variable("1 + x")]
#[case::mul_with_a_negative("-1 * 2")]
#[case::const_fraction("0.5")]
fn left_out(#[case] e: &str) {
    assert_eq!(compile(&expr::parse(e).unwrap()), None);
}
// ANCHOR_END: compile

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
