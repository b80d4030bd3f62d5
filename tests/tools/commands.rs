//! The contract of `list`, `trace`, `derive`, `check` and `breaks`.

use crate::support::{command, run, stepbook};
use pretty_assertions::assert_eq;
use rstest::rstest;
use serde_json::json;
use std::process::Stdio;

fn words(line: &str) -> Vec<String> {
    shlex::split(line).unwrap()
}

fn ran(line: &str) -> crate::support::Ran {
    stepbook(&words(line).iter().map(String::as_str).collect::<Vec<_>>())
}

#[rstest]
#[case::value("trace expr '1 + 2'", 0, "value: 3")]
#[case::stuck_is_an_answer("trace expr '1 / 0'", 0, "E-Div")]
#[case::leading_minus("trace expr '-3 * 2'", 0, "value: -6")]
#[case::fraction_in_env("trace expr 'x + x' --env x=-2/3", 0, "value: const(-4/3)")]
#[case::decimal_in_env("trace expr 'x + x' --env x=0.5", 0, "value: 1")]
#[case::variant("trace expr '1 / 0' --variant div-total", 0, "value: 0")]
#[case::dropped_rule("trace expr '1 + 2' --without E-Add", 0, "stuck")]
#[case::fuel("trace expr '1 + 2 + 3' --fuel 1", 0, "out-of-fuel")]
#[case::just_enough_fuel("trace expr '1 + 2 + 3' --fuel 2", 0, "value: 6")]
#[case::derivation("derive expr '(1 + 2) * 3'", 0, "E-MulL")]
#[case::latex("derive expr '1 + 2' --format latex", 0, "\\begin{prooftree}")]
#[case::no_derivation("derive expr '2 * y'", 1, "E-Var")]
#[case::claim_holds("check expr/soundness --size 3", 0, "holds")]
#[case::claim_broken("check expr/determinacy --variant any-order", 1, "smallest counterexample")]
#[case::rules_listed("list expr", 0, "E-DivR")]
#[case::breaks("breaks expr", 0, "--variant any-order\n  expr/determinacy: x + x")]
fn answers(#[case] line: &str, #[case] code: i32, #[case] text: &str) {
    let ran = ran(line);
    assert_eq!((ran.code, ran.stderr.as_str()), (Some(code), ""));
    assert!(ran.stdout.contains(text), "{}", ran.stdout);
}

#[rstest]
#[case::language("trace exrp 1", "did you mean `expr`?")]
#[case::rule("trace expr 1 --without E-Ad", "did you mean `E-Add`?")]
#[case::variant("check expr --variant div-totl", "did you mean `div-total`?")]
#[case::rule_of_any_language("check --without E-DivRR", "did you mean `E-DivR`?")]
#[case::claim("check expr/soundnes", "did you mean `expr/soundness`?")]
#[case::judgment("derive expr 1 --judgment big", "step")]
#[case::flag("trace expr --jsno", "no such option")]
#[case::unfinished_term("trace expr '1 +'", "expected")]
#[case::negated_variable("trace expr -x", "0 - x")]
#[case::variable_bound_twice("trace expr x --env x=1 --env x=2", "twice")]
#[case::missing_file("trace expr --file no-such-file", "cannot read no-such-file")]
#[case::size_for_days("check expr/soundness --size 25", "cases, which is too many")]
fn refuses(#[case] line: &str, #[case] cause: &str) {
    let ran = ran(line);
    assert_eq!((ran.code, ran.stdout.as_str()), (Some(2), ""));
    assert!(ran.stderr.contains(cause), "{}", ran.stderr);
}

#[test]
fn a_trace_marks_each_redex_and_has_no_colour_in_a_pipe() {
    let lines = [
        "  (1 + 2) * 4",
        "  ^^^^^^^",
        "→ 3 * 4   [E-MulL, E-Add]",
        "  ^^^^^",
        "→ 12   [E-Mul]",
        "value: 12\n",
    ];
    assert_eq!(ran("trace expr '(1 + 2) * 4'").stdout, lines.join("\n"));
}

#[test]
fn no_color_wins_over_a_request_for_colour() {
    let coloured = |no_color| {
        let mut command = command(&["trace", "expr", "1"]);
        command.env("CLICOLOR_FORCE", "1").env("NO_COLOR", no_color);
        run(&mut command, b"").stdout.contains('\x1b')
    };
    assert_eq!((coloured(""), coloured("1")), (true, false));
}

#[rstest]
#[case::trace("trace expr '1 + 2'", 0)]
#[case::list("list", 0)]
#[case::help("--help", 0)]
#[case::failed_check("check expr/determinacy --variant any-order", 1)]
fn a_closed_pipe_changes_nothing(#[case] line: &str, #[case] code: i32) {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&[]).args(words(line)).stdout(writer).stderr(Stdio::piped()).output();
    let output = output.unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(code), vec![]));
}

#[test]
fn a_stuck_trace_in_json() {
    let trace = &ran("trace expr '(1 + 2) * y' --json").json()[0];
    assert_eq!(trace["steps"], json!([{ "rules": ["E-MulL", "E-Add"], "term": "3 * y" }]));
    assert_eq!((&trace["outcome"], &trace["result"]), (&json!("stuck"), &json!("3 * y")));
    assert!(trace["why"].as_str().unwrap().contains("E-Var"), "{trace}");
}

#[test]
fn a_derivation_in_json() {
    let tree = &ran("derive expr '(1 + 2) * y' --format json").json()[0];
    assert_eq!((&tree["rule"], &tree["premises"][0]["rule"]), (&json!("E-MulL"), &json!("E-Add")));
}

#[rstest]
#[case::div_total("expr/step-preserves-eval", "div-total", 3)]
#[case::any_order("expr/determinacy", "any-order", 3)]
#[case::sub_swapped("expr/soundness", "sub-swapped", 3)]
#[case::zero_shortcut("expr/stuckness", "zero-shortcut", 3)]
#[case::no_shadow("nano1/environments", "no-shadow", 5)]
#[case::eager_body("nano1/determinacy", "eager-body", 5)]
#[case::let_any("nano1/determinacy", "let-any", 5)]
#[case::commute("nano1/termination", "commute", 3)]
#[case::app_any("nano2/determinacy", "app-any", 6)]
#[case::let_as_call("nano2/determinacy", "let-as-call", 3)]
#[case::round_trip("nano2/typed-termination", "round-trip", 3)]
#[case::any_argument("nano2/typed-safety", "any-argument", 5)]
#[case::value_steps("bool/values-are-normal", "value-steps", 1)]
#[case::eager_then("bool/determinacy", "eager-then", 7)]
#[case::either_branch("bool/unique-normal-forms", "either-branch", 4)]
#[case::bool_looping("bool/termination", "looping", 4)]
#[case::same_branches("bool/if-inversion", "same-branches", 7)]
#[case::wrong_branch("bool/big-step-soundness", "wrong-branch", 4)]
#[case::pred_any("arith/determinacy", "pred-any", 4)]
#[case::iszero_any("arith/unique-normal-forms", "iszero-any", 2)]
#[case::arith_looping("arith/termination", "looping", 2)]
#[case::swapped("janken/equivalence", "swapped", 3)]
#[case::no_constants("prop/scope", "no-constants", 1)]
#[case::left_scope("prop/scope", "left-scope", 3)]
#[case::keep_right("prop/expansion", "keep-right", 3)]
#[case::fickle_not("prop/small-to-big", "fickle-not", 2)]
#[case::top_first("rpn/compile", "top-first", 3)]
#[case::rpn_div_total("rpn/compile", "div-total", 3)]
#[case::tidy_up("rpn/append", "tidy-up", 2)]
#[case::rewrite_swapped("rewrite/step-preserves-eval", "swapped", 3)]
#[case::left_to_right("rewrite/congruence", "left-to-right", 7)]
#[case::commute("rewrite/termination", "commute", 3)]
#[case::parallel("rewrite/confluence", "parallel", 7)]
#[case::left_first("machine/correctness", "left-first", 3)]
#[case::forgetful("machine/evaluates", "forgetful", 4)]
#[case::shortcut("machine/functionality", "shortcut", 3)]
#[case::refold("machine/termination", "refold", 3)]
#[case::leftovers("rpn/safety", "leftovers", 2)]
fn a_variant_has_a_smallest_counterexample(
    #[case] id: &str,
    #[case] variant: &str,
    #[case] size: u64,
) {
    let checked = ran(&format!("check {id} --variant {variant} --json"));
    let report = &checked.json()[0];
    assert_eq!(checked.code, Some(1));
    assert_eq!(
        json!([report["id"], report["expected"], report["verdict"], report["size"]]),
        json!([id, "holds", "refuted", size])
    );
    let (language, term) =
        (id.split('/').next().unwrap(), report["counterexample"].as_str().unwrap());
    assert_eq!(stepbook(&["trace", language, term]).code, Some(0));
}

#[rstest]
#[case::safety("nano2/typed-safety")]
#[case::termination("nano2/typed-termination")]
fn a_claim_about_types_is_tried_on_many_calls(#[case] id: &str) {
    let notes = &ran(&format!("check {id} --json")).json()[0]["notes"];
    let count = |label: &str| notes[label].as_u64().unwrap_or(0);
    assert!(count("apply a function") > 2_000, "{notes}");
    assert!(count("pass a function to a function") > 500, "{notes}");
    assert!(count("make three calls or more") > 300, "{notes}");
}

#[rstest]
#[case::too_small("expr/reduction --size 1", "bound-too-small", 0)]
#[case::vacuous("expr/step-preserves-eval --size 1 --without E-Var", "vacuous", 1)]
fn a_check_that_says_nothing(#[case] args: &str, #[case] verdict: &str, #[case] code: i32) {
    let ran = ran(&format!("check {args} --json"));
    assert_eq!((&ran.json()[0]["verdict"], ran.code), (&json!(verdict), Some(code)));
}

#[rstest]
#[case::size_zero("expr/determinacy --size 0", "Nothing was checked:")]
#[case::vacuous("expr/step-preserves-eval --size 1 --without E-Var", "Nothing was checked:")]
#[case::some(
    "expr/reduction expr/step-preserves-eval --size 1",
    "1 of 1 as expected. Nothing was checked for 1 more"
)]
fn a_check_of_nothing_says_so(#[case] args: &str, #[case] summary: &str) {
    let stdout = ran(&format!("check {args}")).stdout;
    assert!(stdout.lines().last().unwrap().starts_with(summary), "{stdout}");
}

#[rstest]
#[case::holds("check expr/determinacy --json")]
#[case::refuted("check expr/completeness --without E-DivR --json")]
fn the_number_of_threads_does_not_show(#[case] line: &str) {
    let on = |threads| run(command(&[]).args(words(line)).env("RAYON_NUM_THREADS", threads), b"");
    let alone = on("1");
    assert_eq!(alone.json().len(), 1);
    assert_eq!(alone.stdout, on("7").stdout);
}
