//! The cases of the proofs about `imp`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::lang::imp::*;
use stepbook::prelude::*;

fn imp() -> Semantics {
    Semantics::standard()
}

fn c(text: &str) -> Com {
    parse_command(text).unwrap()
}

fn a(text: &str) -> Aexp {
    let Com::Assign(_, a) = c(&format!("x := {text}")) else { panic!("{text}") };
    a
}

fn b(text: &str) -> Bexp {
    let Com::While(b, _) = c(&format!("while {text} do skip end")) else { panic!("{text}") };
    b
}

fn store(text: &str) -> Store {
    let State::At(_, sigma) = parse(&format!("skip, {text}")).unwrap();
    sigma
}

/// A command in the store `{x ↦ 2}`.
fn at(text: &str) -> State {
    State::At(c(text), store("x ↦ 2"))
}

/// Rules that are asked in the store `{x ↦ 2}`.
fn here<J: Judgment<Context = Store>>(rules: Rules<J>) -> Rules<J> {
    rules.under(store("x ↦ 2"))
}

/// The rules, of every judgment, of each derivation for `input`.
fn rules_for<J: Judgment>(rules: &Rules<J>, input: &J::Input) -> Vec<String> {
    rules.derivations(input).iter().map(|found| rules.used_in(found).join(" ")).collect()
}

/// The same, less the first rule, which is that of the command around an expression or a test.
fn inner_rules(command: &str) -> String {
    let all = rules_for(&imp().step, &at(command)).concat();
    all.split_once(' ').map_or(String::new(), |(_, inner)| inner.to_owned())
}

fn next<J: Judgment>(rules: &Rules<J>, input: &J::Input) -> J::Output {
    rules.outputs(input).pop().expect("a step")
}

/// Both commands end in this store, if they start in `{x ↦ 2}`.
#[track_caller]
fn assert_both_end(one: &Com, other: &Com, result: &str) {
    for command in [one, other] {
        let ends = final_stores(&imp().big, command, &store("x ↦ 2")).unwrap();
        assert!(matches!(&ends[..], [end] if agree(end, &store(result))), "{command}: {ends:?}");
    }
}

// ANCHOR: determinacy
/// Expressions.
#[rstest]
#[case::var("x", "2", "Var")]
#[case::add("1 + 2", "3", "Add")]
#[case::sub("1 - 2", "-1", "Sub")]
#[case::mul("3 * 2", "6", "Mul")]
#[case::add_l("x + x", "2 + x", "Add-L Var")]
#[case::sub_l("y - x", "0 - x", "Sub-L Var")]
#[case::mul_l("(1 + 2) * x", "3 * x", "Mul-L Add")]
#[case::add_r("1 + 2 * 3", "1 + 6", "Add-R Mul")]
#[case::sub_r("5 - x", "5 - 2", "Sub-R Var")]
#[case::mul_r("4 * x", "4 * 2", "Mul-R Var")]
fn expression_steps(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    let step = here(imp().astep);
    exercises_rule(&step, &a(from));
    assert_eq!(step.successors(&a(from)), [a(to)]);
    assert_eq!(rules_for(&step, &a(from)), [rules]);
}

/// Tests.
#[rstest]
#[case::compare_l("x < x", "2 < x", "Compare-L Var")]
#[case::compare_r("1 < x", "1 < 2", "Compare-R Var")]
#[case::compare("1 < 2", "true", "Compare")]
#[case::not_step("¬(1 = 2)", "¬false", "Not-Step Compare")]
#[case::not_true("¬true", "false", "Not-True")]
#[case::not_false("¬false", "true", "Not-False")]
#[case::and_step("¬true ∧ ¬true", "false ∧ ¬true", "And-Step Not-True")]
#[case::and_true("true ∧ x > 0", "x > 0", "And-True")]
#[case::and_false("false ∧ x > 0", "false", "And-False")]
fn test_steps(#[case] from: &str, #[case] to: &str, #[case] rules: &str) {
    let step = here(imp().bstep);
    exercises_rule(&step, &b(from));
    assert_eq!(step.successors(&b(from)), [b(to)]);
    assert_eq!(rules_for(&step, &b(from)), [rules]);
}

/// Commands.
#[rstest]
#[case::assign_step("y := x", "y := 2", "x ↦ 2", "Assign-Step Var")]
#[case::assign("x := 5", "skip", "x ↦ 5", "Assign")]
#[case::seq_step("x := 5; y := x", "skip; y := x", "x ↦ 5", "Seq-Step Assign")]
#[case::seq_skip("skip; x := 1", "x := 1", "x ↦ 2", "Seq-Skip")]
#[case::if_step("if 1 < 2 then x := 1 end", "if true then x := 1 end", "x ↦ 2", "If-Step Compare")]
#[case::if_true("if true then x := 1 end", "x := 1", "x ↦ 2", "If-True")]
#[case::if_false("if false then x := 1 end", "skip", "x ↦ 2", "If-False")]
#[case::while_(
    "while x > 0 do x := 0 end",
    "if x > 0 then x := 0; while x > 0 do x := 0 end end",
    "x ↦ 2",
    "While"
)]
fn command_steps(
    #[case] from: &str,
    #[case] to: &str,
    #[case] new_store: &str,
    #[case] rules: &str,
) {
    assert_eq!(imp().step.successors(&at(from)), [State::At(c(to), store(new_store))]);
    assert_eq!(rules_for(&imp().step, &at(from)), [rules]);
}
// ANCHOR_END: determinacy

// ANCHOR: progress
/// Expressions.
#[rstest]
#[case::num("y := 7", "")]
#[case::var_never_assigned("y := z", "Var")]
#[case::add_left_steps("y := x + x", "Add-L Var")]
#[case::add_right_steps("y := 2 + x", "Add-R Var")]
#[case::add_two_numbers("y := 2 + 2", "Add")]
#[case::sub_below_zero("y := 0 - 1", "Sub")]
#[case::mul("y := 2 * x", "Mul-R Var")]
fn expressions_progress(#[case] command: &str, #[case] rules: &str) {
    assert_eq!(inner_rules(command), rules);
}

/// Tests.
#[rstest]
#[case::true_("if true then skip end", "")]
#[case::false_("if false then skip end", "")]
#[case::compare_operand_steps("if 0 < x then skip end", "Compare-R Var")]
#[case::compare_two_numbers("if 0 < 2 then skip end", "Compare")]
#[case::not_operand_steps("if ¬¬true then skip end", "Not-Step Not-True")]
#[case::not_a_truth_value("if ¬false then skip end", "Not-False")]
#[case::and_operand_steps("if 0 = 1 ∧ true then skip end", "And-Step Compare")]
#[case::and_a_truth_value("if false ∧ x = 1 then skip end", "And-False")]
fn tests_progress(#[case] command: &str, #[case] rules: &str) {
    assert_eq!(inner_rules(command), rules);
}

/// Commands.
#[rstest]
#[case::skip("skip", "")]
#[case::assign_a_number("y := 1", "Assign")]
#[case::assign_a_variable("y := x", "Assign-Step Var")]
#[case::seq_first_is_done("skip; y := 1", "Seq-Skip")]
#[case::seq_first_steps("y := 1; skip", "Seq-Step Assign")]
#[case::if_decided("if true then skip end", "If-True")]
#[case::if_undecided("if ¬true then skip end", "If-Step Not-True")]
#[case::while_("while false do skip end", "While")]
fn commands_progress(#[case] command: &str, #[case] rules: &str) {
    assert_eq!(rules_for(&imp().step, &at(command)).concat(), rules);
}
// ANCHOR_END: progress

// ANCHOR: termination
/// Expressions.
#[rstest]
#[case::var("x", 1, 0)]
#[case::add("1 + 2", 1, 0)]
#[case::sub("1 - 2", 1, 0)]
#[case::mul("3 * 2", 1, 0)]
#[case::add_l("x + x", 3, 2)]
#[case::sub_l("y - x", 3, 2)]
#[case::mul_l("(1 + 2) * x", 3, 2)]
#[case::add_r("1 + 2 * 3", 2, 1)]
#[case::sub_r("5 - x", 2, 1)]
#[case::mul_r("4 * x", 2, 1)]
fn expression_work(#[case] from: &str, #[case] before: usize, #[case] after: usize) {
    let step = here(imp().astep);
    exercises_rule(&step, &a(from));
    assert_eq!([awork(&a(from)), awork(&next(&step, &a(from)))], [before, after]);
}

/// Tests.
#[rstest]
#[case::compare_l("x < x", 3, 2)]
#[case::compare_r("1 < x", 2, 1)]
#[case::compare("1 < 2", 1, 0)]
#[case::not_step("¬(1 = 2)", 2, 1)]
#[case::not_true("¬true", 1, 0)]
#[case::not_false("¬false", 1, 0)]
#[case::and_step("¬true ∧ ¬true", 3, 2)]
#[case::and_true("true ∧ x > 0", 3, 2)]
#[case::and_false("false ∧ x > 0", 3, 0)]
fn test_work(#[case] from: &str, #[case] before: usize, #[case] after: usize) {
    let step = here(imp().bstep);
    exercises_rule(&step, &b(from));
    assert_eq!([bwork(&b(from)), bwork(&next(&step, &b(from)))], [before, after]);
}

/// Commands.
#[rstest]
#[case::assign_step("y := x", 2, 1)]
#[case::assign("x := 5", 1, 0)]
#[case::seq_step("x := 5; y := x", 4, 3)]
#[case::seq_skip("skip; x := 1", 2, 1)]
#[case::if_step("if 1 < 2 then x := 1 end", 3, 2)]
#[case::if_true("if true then x := 1 end", 2, 1)]
#[case::if_false("if false then x := 1 end", 2, 0)]
#[case::while_("while x > 0 do x := 0 end", 4, 9)]
fn command_work(#[case] from: &str, #[case] before: usize, #[case] after: usize) {
    let State::At(to, _) = next(&imp().step, &at(from));
    assert_eq!([work(&c(from)), work(&to)], [before, after]);
    assert_eq!([loop_free(&c(from)), loop_free(&to)], [after < before; 2]);
}
// ANCHOR_END: termination

// ANCHOR: big_to_small
/// Lifting a run, in front of `y := x`.
#[rstest]
#[case::refl("⟨x := 1, ∅⟩", "⟨x := 1, ∅⟩")]
#[case::head("⟨x := 1 + 1, ∅⟩", "⟨skip, {x ↦ 2}⟩")]
fn lifting(#[case] from: &str, #[case] to: &str) {
    let plug =
        |State::At(c1, sigma): &State| State::At(c(&format!("({c1}); y := x")), sigma.clone());
    assert_lifts(&imp().step, [from, to].map(|text| parse(text).unwrap()), "Seq-Step", &plug);
}

/// Expressions.
#[rstest]
#[case::v_num("7", 7, 0)]
#[case::v_var("x", 2, 1)]
#[case::v_add("x + x", 4, 3)]
#[case::v_sub("1 - x", -1, 2)]
#[case::v_mul("(x + 1) * 3", 9, 3)]
fn expression_runs(#[case] expression: &str, #[case] result: i32, #[case] steps: usize) {
    exercises_rule(&here(imp().aeval), &a(expression));
    assert_eq!(here(imp().aeval).outputs(&a(expression)), [result.into()]);
    let run = here(imp().astep).run(&a(expression)).path;
    assert_eq!((run.end(), run.steps.len()), (&Aexp::Num(result.into()), steps));
}

/// Tests.
#[rstest]
#[case::t_true("true", "true", 0)]
#[case::t_false("false", "false", 0)]
#[case::t_compare("x ≥ x", "true", 3)]
#[case::t_not_true("¬(x = 2)", "false", 3)]
#[case::t_not_false("¬false", "true", 1)]
#[case::t_and_false("x < 0 ∧ x < 5", "false", 3)]
#[case::t_and_true("x > 0 ∧ x < 5", "true", 5)]
fn test_runs(#[case] test: &str, #[case] result: &str, #[case] steps: usize) {
    exercises_rule(&here(imp().beval), &b(test));
    assert_eq!(here(imp().beval).outputs(&b(test)), [b(result)]);
    let run = here(imp().bstep).run(&b(test)).path;
    assert_eq!((run.end(), run.steps.len()), (&b(result), steps));
}

/// Commands.
#[rstest]
#[case::b_skip("skip", "x ↦ 2", 0)]
#[case::b_assign("x := x + 1", "x ↦ 3", 3)]
#[case::b_seq("x := 5; y := x", "x ↦ 5, y ↦ 5", 4)]
#[case::b_if_true("if x > 0 then x := 1 end", "x ↦ 1", 4)]
#[case::b_if_false("if x < 0 then x := 1 end", "x ↦ 2", 3)]
#[case::b_while_false("while x < 0 do skip end", "x ↦ 2", 4)]
#[case::b_while_true("while x > 0 do x := x - 1 end", "x ↦ 0", 20)]
fn command_runs(#[case] command: &str, #[case] result: &str, #[case] steps: usize) {
    assert_eq!(imp().big.outputs(&at(command)), [store(result)]);
    let run = imp().step.run(&at(command)).path;
    assert_eq!((run.end(), run.steps.len()), (&State::At(Com::Skip, store(result)), steps));
}
// ANCHOR_END: big_to_small

// ANCHOR: small_to_big
/// Expressions.
#[rstest]
#[case::var("x", "2", 2)]
#[case::add("1 + 2", "3", 3)]
#[case::sub("1 - 2", "-1", -1)]
#[case::mul("3 * 2", "6", 6)]
#[case::add_l("x + x", "2 + x", 4)]
#[case::sub_l("y - x", "0 - x", -2)]
#[case::mul_l("(1 + 2) * x", "3 * x", 6)]
#[case::add_r("1 + 2 * 3", "1 + 6", 7)]
#[case::sub_r("5 - x", "5 - 2", 3)]
#[case::mul_r("4 * x", "4 * 2", 8)]
fn expression_backward(#[case] from: &str, #[case] to: &str, #[case] result: i32) {
    exercises_rule(&here(imp().astep), &a(from));
    assert_eq!(next(&here(imp().astep), &a(from)), a(to));
    for term in [from, to] {
        assert_eq!(here(imp().aeval).outputs(&a(term)), [result.into()]);
    }
}

/// Tests.
#[rstest]
#[case::compare_l("x < x", "2 < x", "false")]
#[case::compare_r("1 < x", "1 < 2", "true")]
#[case::compare("1 < 2", "true", "true")]
#[case::not_step("¬(1 = 2)", "¬false", "true")]
#[case::not_true("¬true", "false", "false")]
#[case::not_false("¬false", "true", "true")]
#[case::and_step("¬true ∧ ¬true", "false ∧ ¬true", "false")]
#[case::and_true("true ∧ x > 0", "x > 0", "true")]
#[case::and_false("false ∧ x > 0", "false", "false")]
fn test_backward(#[case] from: &str, #[case] to: &str, #[case] result: &str) {
    exercises_rule(&here(imp().bstep), &b(from));
    assert_eq!(next(&here(imp().bstep), &b(from)), b(to));
    for term in [from, to] {
        assert_eq!(here(imp().beval).outputs(&b(term)), [b(result)]);
    }
}

/// Commands.
#[rstest]
#[case::assign_step("y := x", "x ↦ 2, y ↦ 2")]
#[case::assign("x := 5", "x ↦ 5")]
#[case::seq_step("x := 5; y := x", "x ↦ 5, y ↦ 5")]
#[case::seq_skip("skip; x := 1", "x ↦ 1")]
#[case::if_step("if 1 < 2 then x := 1 end", "x ↦ 1")]
#[case::if_true("if true then x := 1 end", "x ↦ 1")]
#[case::if_false("if false then x := 1 end", "x ↦ 2")]
#[case::while_("while x > 0 do x := 0 end", "x ↦ 0")]
#[case::while_with_no_lap("while x < 0 do x := 0 end", "x ↦ 2")]
fn command_backward(#[case] from: &str, #[case] result: &str) {
    for state in [at(from), next(&imp().step, &at(from))] {
        assert_eq!(imp().big.outputs(&state), [store(result)]);
    }
}

/// Whole runs.
#[rstest]
#[case::refl("skip", "x ↦ 2")]
#[case::head("y := x; x := x * y", "x ↦ 4, y ↦ 2")]
fn whole_runs(#[case] command: &str, #[case] result: &str) {
    assert_run(&imp().step, &at(command), &State::At(Com::Skip, store(result)), Outcome::Value);
    assert_eq!(imp().big.outputs(&at(command)), [store(result)]);
}
// ANCHOR_END: small_to_big

// ANCHOR: equivalence
/// A loop, and its unrolling.
#[rstest]
#[case::test_false("x < 0", "x := x + 1", "x ↦ 2")]
#[case::test_true("x < 5", "x := x + 2", "x ↦ 6")]
fn unrolling(#[case] test: &str, #[case] body: &str, #[case] result: &str) {
    let value = next(&here(imp().beval), &b(test));
    exercises(&[("test_false", value == Bexp::False), ("test_true", value == Bexp::True)]);
    let w = format!("while {test} do {body} end");
    assert_both_end(&c(&w), &c(&format!("if {test} then ({body}); {w} end")), result);
}

/// Replacing parts.
#[rstest]
#[case::b_skip("skip", "skip", "x ↦ 2")]
#[case::b_assign("x := x + x", "x := 2 * x", "x ↦ 4")]
#[case::b_seq("skip; x := x + x", "y := y; x := 2 * x", "x ↦ 4")]
#[case::b_if_true("if x > 0 then x := 1 end", "if 0 < x then x := 1 end", "x ↦ 1")]
#[case::b_if_false("if x < 0 then x := 1 end", "if 0 > x then x := 1 end", "x ↦ 2")]
#[case::b_while_false("while x < 0 do skip end", "while 0 > x do x := x end", "x ↦ 2")]
#[case::b_while_true("while x < 9 do x := x + x end", "while x ≤ 8 do x := 2 * x end", "x ↦ 16")]
fn congruence(#[case] command: &str, #[case] replaced: &str, #[case] result: &str) {
    assert_both_end(&c(command), &c(replaced), result);
}

/// Folding expressions.
#[rstest]
#[case::num("y := 7", "y := 7")]
#[case::var("y := x", "y := x")]
#[case::add_constant("y := 1 + 2 * 3", "y := 7")]
#[case::add_grouped_the_other_way("y := x + 1 + 2", "y := x + 1 + 2")]
#[case::sub("y := 1 - 3", "y := -2")]
#[case::mul("y := x * (1 + 2)", "y := x * 3")]
fn folding_expressions(#[case] command: &str, #[case] folded: &str) {
    assert_eq!(fold(&c(command)), c(folded));
    assert_eq!(end_alike(&imp().big, &c(command), &c(folded), &store("x ↦ 2")), Some(true));
}

/// Folding tests.
#[rstest]
#[case::true_("if true then x := 1 end", "x := 1")]
#[case::false_("if false then x := 1 end", "skip")]
#[case::compare_constants("if 1 + 1 = 2 then x := 1 end", "x := 1")]
#[case::compare_a_variable("if x = 1 + 1 then x := 1 end", "if x = 2 then x := 1 end")]
#[case::not("if ¬(1 < 2) then x := 1 end", "if ¬true then x := 1 end")]
#[case::and("if 0 < 1 ∧ x > 0 then x := 1 end", "if true ∧ x > 0 then x := 1 end")]
fn folding_tests(#[case] command: &str, #[case] folded: &str) {
    assert_eq!(fold(&c(command)), c(folded));
    assert_eq!(end_alike(&imp().big, &c(command), &c(folded), &store("x ↦ 2")), Some(true));
}

/// Folding commands.
#[rstest]
#[case::skip("skip", "skip")]
#[case::assign("x := 60 * 60", "x := 3600")]
#[case::seq("x := 1 + 1; y := x", "x := 2; y := x")]
#[case::if_decided("if 1 > 2 then skip else x := 1 + 2 end", "x := 3")]
#[case::if_undecided("if x > 1 then x := 1 + 2 end", "if x > 1 then x := 3 end")]
#[case::while_never_entered("while 1 > 2 do x := 1 end", "skip")]
#[case::while_kept("while x < 2 * 2 do x := 9 end", "while x < 4 do x := 9 end")]
fn folding_commands(#[case] command: &str, #[case] folded: &str) {
    assert_eq!(fold(&c(command)), c(folded));
    assert_eq!(end_alike(&imp().big, &c(command), &c(folded), &store("x ↦ 2")), Some(true));
}
// ANCHOR_END: equivalence

// ANCHOR: invariants
/// Each loop starts in the store `{x ↦ 2}`.
#[rstest]
#[case::b_while_false("while x < 0 do x := x - 1 end", "x ≥ 0", "x ↦ 2")]
#[case::b_while_true("while x > 0 do x := x - 1; y := y + 1 end", "x + y = 2", "x ↦ 0, y ↦ 2")]
fn invariants(#[case] command: &str, #[case] invariant: &str, #[case] result: &str) {
    let found = imp().big.derivation(&at(command)).unwrap();
    exercises(&[
        ("B-WhileFalse", found.rule == "B-WhileFalse"),
        ("B-WhileTrue", found.rule == "B-WhileTrue"),
    ]);
    assert_eq!(found.output, store(result));
    let Com::While(test, _) = c(command) else { panic!("{command} is no loop") };
    assert_eq!(next(&here(imp().beval), &b(invariant)), Bexp::True);
    let at_the_end = imp().beval.under(found.output);
    assert_eq!([b(invariant), test].map(|b| next(&at_the_end, &b)), [Bexp::True, Bexp::False]);
}

/// Dividing 7 by 3.
#[rstest]
#[case::start("q := 0; r := x", "x ↦ 7, y ↦ 3, q ↦ 9", "x ↦ 7, y ↦ 3, q ↦ 0, r ↦ 7")]
#[case::lap("r := r - y; q := q + 1", "x ↦ 7, y ↦ 3, q ↦ 1, r ↦ 4", "x ↦ 7, y ↦ 3, q ↦ 2, r ↦ 1")]
#[case::exit(
    "while r ≥ y do r := r - y; q := q + 1 end",
    "x ↦ 7, y ↦ 3, q ↦ 2, r ↦ 1",
    "x ↦ 7, y ↦ 3, q ↦ 2, r ↦ 1"
)]
fn division(#[case] command: &str, #[case] before: &str, #[case] after: &str) {
    let holds = |test, sigma| next(&imp().beval.under(store(sigma)), &b(test)) == Bexp::True;
    let invariant = "y = 3 ∧ 7 = q * 3 + r ∧ r ≥ 0";
    let (is_kept, goes_on) = (holds(invariant, before), holds("r ≥ y", before));
    exercises(&[("start", !is_kept), ("lap", is_kept && goes_on), ("exit", is_kept && !goes_on)]);
    assert_eq!(imp().big.outputs(&State::At(c(command), store(before))), [store(after)]);
    assert!(holds(invariant, after));
}
// ANCHOR_END: invariants

#[rstest]
#[case::equal("=", false, true, false)]
#[case::unequal("<>", true, false, true)]
#[case::at_most("<=", true, true, false)]
#[case::less("<", true, false, false)]
#[case::greater(">", false, false, true)]
#[case::at_least(">=", false, true, true)]
fn comparisons(#[case] op: &str, #[case] below: bool, #[case] same: bool, #[case] above: bool) {
    let holds = |n| next(&imp().beval, &b(&format!("{n} {op} 0"))) == Bexp::True;
    assert_eq!([-1, 0, 1].map(holds), [below, same, above]);
}

#[rstest]
#[case::precedence("x := ((1 + (2 * y)) - (3 - 4))", "x := 1 + 2 * y - (3 - 4)")]
#[case::negative_numbers("x := y -1 - -1", "x := y - 1 - -1")]
#[case::sequences_group_right("(skip; skip); (skip; skip)", "(skip; skip); skip; skip")]
#[case::words_for_tests(
    "if not x = 1 and y != 2 then skip else skip end",
    "if ~(x = 1) && y <> 2 then skip else skip end"
)]
#[case::symbols_for_tests(
    "while ¬(x ≤ 1) ∧ !(x ≥ 2) ∧ x == 0 do skip end",
    "while ~(x <= 1) && ~(x >= 2) && x = 0 do skip end"
)]
#[case::parentheses_of_either_sort(
    "while ((x + 1) * 2 < (y)) do skip end",
    "while (x + 1) * 2 < y do skip end"
)]
#[case::fi("if true then x := 1; else x := 2; fi;", "if true then x := 1 else x := 2 end")]
#[case::no_else("IF true THEN X := 1 END", "if true then X := 1 else skip end")]
#[case::od_and_done(
    "while true do while false do skip; od; done",
    "while true do while false do skip end end"
)]
#[case::a_closing_word_as_a_variable(
    "while done = 0 do skip; done := od; done",
    "while done = 0 do skip; done := od end"
)]
fn printing(#[case] written: &str, #[case] printed: &str) {
    assert_eq!(c(written).to_string(), printed);
    assert_eq!(c(printed), c(written));
}

#[rstest]
#[case::no_end("while x < 3 do x := x + 1", 1, 26, "`while x < 3 do` has no `end`: it is due here")]
#[case::no_end_before_else(
    "if x < 1 then while true do skip else skip end",
    1,
    34,
    "`while true do` has no `end`: it is due here"
)]
#[case::no_end_before_the_store(
    "⟨if true then skip, ∅⟩",
    1,
    19,
    "`if true then` has no `end`: it is due here"
)]
#[case::the_other_closing_word(
    "while true do skip fi",
    1,
    20,
    "`while true do` has no `end`: it is due here, and `fi` does not close that form"
)]
#[case::an_inner_loop_takes_the_end(
    "while a < 1 do # if\r\n  while b < 1 do\r\n    b := 1;\r\n  a := 1\r\nend",
    4,
    3,
    "`while b < 1 do` has no `end`: going by the indentation, it is due before this"
)]
#[case::a_closed_loop_with_no_indentation(
    "while a < 1 do\na := 1;\nb := 1\nend;\nif true then skip",
    5,
    18,
    "`if true then` has no `end`: it is due here"
)]
#[case::no_semicolon("x := 1\ny := 2", 2, 1, "a `;` is missing before this command")]
#[case::no_semicolon_or_end(
    "while true do x := 1 y := 2",
    1,
    22,
    "a `;`, or an `end`, is missing before this command"
)]
#[case::a_mistake_before_the_end(
    "while true do x := 1; y := end",
    1,
    28,
    "expected an expression, found `end`"
)]
#[case::division("x := 4 / 2", 1, 8, "Imp has no division: its operators are `+`, `-` and `*`")]
#[case::or("if true || true then skip end", 1, 9, "Imp has no `or`: write `~(~b1 && ~b2)`")]
#[case::coq_s_comment("x := 1 (* one *)", 1, 8, "a comment is written `# …` or `/* … */`")]
#[case::a_comment_first("(* one *) x := 1", 1, 1, "a comment is written `# …` or `/* … */`")]
#[case::slashes("x := 1 // one", 1, 8, "a comment is written `# …` or `/* … */`")]
#[case::dashes("x := 1 -- one", 1, 8, "a comment is written `# …` or `/* … */`")]
#[case::negation("x := -y", 1, 6, "only a number has a minus sign: write `0 - x` for `-x`")]
#[case::a_variable_twice("<skip, x = 1, x = 2>", 1, 15, "the variable `x` is given twice")]
fn errors(#[case] text: &str, #[case] line: usize, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.line, error.column, error.message.as_str()), (line, column, message));
}
