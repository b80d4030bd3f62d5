//! The cases of the proofs about `arith`.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::BTreeSet;
use stepbook::lang::arith::*;
use stepbook::limits;
use stepbook::prelude::*;
use stepbook::syntax::parse_each;

fn term(text: &str) -> Term {
    parse(text).unwrap()
}

fn step() -> Rules<Step> {
    Semantics::standard().step
}

fn big() -> Rules<Big> {
    Semantics::standard().big
}

fn first_stage(t: &Term) -> usize {
    (0..=size(t)).find(|&i| in_stage(t, i)).unwrap()
}

// ANCHOR: stages_cumulative
#[rstest]
#[case::constant("0", 1)]
#[case::succ("succ 0", 2)]
#[case::pred("pred true", 2)]
#[case::iszero("iszero false", 2)]
#[case::conditional("if(0, true, false)", 2)]
fn stages_cumulative(#[case] t: &str, #[case] first: usize) {
    for i in 0..=3 {
        assert_eq!(stage(i).unwrap().contains(&term(t)), i >= first, "stage {i}");
    }
}
// ANCHOR_END: stages_cumulative

#[test]
fn stage_four_is_not_built() {
    assert_eq!(stage(4), None);
}

// ANCHOR: stages_closed
#[rstest]
#[case::constant("false", &[], 1)]
#[case::succ("succ (succ 0)", &[2], 3)]
#[case::pred("pred 0", &[1], 2)]
#[case::iszero("iszero (pred (succ 0))", &[3], 4)]
#[case::conditional_from_one_stage("if(true, 0, 0)", &[1, 1, 1], 2)]
#[case::conditional_from_three_stages("if(iszero 0, succ (succ 0), 0)", &[2, 3, 1], 4)]
fn stages_closed(#[case] t: &str, #[case] parts: &[usize], #[case] whole: usize) {
    let t = term(t);
    assert_eq!(subterms(&t).into_iter().map(first_stage).collect::<Vec<_>>(), parts);
    assert_eq!(first_stage(&t), whole);
}
// ANCHOR_END: stages_closed

// ANCHOR: stages_least
#[rstest]
#[case::constant("0")]
#[case::succ("succ 0")]
#[case::pred("pred true")]
#[case::iszero("iszero false")]
#[case::conditional("if(true, 0, false)")]
fn stages_least(#[case] left_out: &str) {
    let mut rest = stage(2).unwrap();
    rest.retain(|t| *t != term(left_out));
    assert_eq!(rest.len(), 38);
    assert!(next_stage(&rest).contains(&term(left_out)));
}
// ANCHOR_END: stages_least

// ANCHOR: terms_are_stages
#[rstest]
#[case::term_true("true", "Term-True", 1)]
#[case::term_false("false", "Term-False", 1)]
#[case::term_zero("0", "Term-Zero", 1)]
#[case::term_succ("succ true", "Term-Succ Term-True", 2)]
#[case::term_pred("pred (succ 0)", "Term-Pred Term-Succ Term-Zero", 3)]
#[case::term_is_zero("iszero 0", "Term-IsZero Term-Zero", 2)]
#[case::term_if("if(true, 0, pred 0)", "Term-If Term-True Term-Zero Term-Pred Term-Zero", 3)]
fn terms_are_stages(#[case] t: &str, #[case] rules: &str, #[case] its_depth: usize) {
    assert_derives(&Semantics::standard().term, &term(t), &(), rules);
    assert_eq!([depth(&term(t)), first_stage(&term(t))], [its_depth, its_depth]);
}

#[rstest]
#[case::s_0(0)]
#[case::s_1(1)]
#[case::s_2(2)]
#[case::s_3(3)]
fn stages_are_terms(#[case] i: usize) {
    let (members, rules) = (stage(i).unwrap(), Semantics::standard().term);
    assert!(members.iter().all(|t| rules.holds(t) && depth(t) <= i && in_stage(t, i)));

    let small: BTreeSet<Term> = members.into_iter().filter(|t| size(t) <= 7).collect();
    assert_eq!(small, terms().up_to(7).filter(|t| depth(t) <= i).collect());
}
// ANCHOR_END: terms_are_stages

// ANCHOR: subterms_smaller
#[rstest]
#[case::constant("true", "{true}", (1, 1), &[])]
#[case::succ("succ (succ 0)", "{0}", (3, 3), &[(2, 2)])]
#[case::pred("pred false", "{false}", (2, 2), &[(1, 1)])]
#[case::iszero("iszero if(true, 0, 0)", "{true, 0}", (5, 3), &[(4, 2)])]
#[case::deep_guard("if(iszero 0, true, true)", "{true, 0}", (5, 3), &[(2, 2), (1, 1), (1, 1)])]
#[case::deep_then("if(true, succ 0, false)", "{true, false, 0}", (5, 3), &[(1, 1), (2, 2), (1, 1)])]
#[case::deep_else("if(0, 0, pred (succ 0))", "{0}", (6, 4), &[(1, 1), (1, 1), (3, 3)])]
fn subterms_smaller(
    #[case] t: &str,
    #[case] its_constants: &str,
    #[case] whole: (usize, usize),
    #[case] parts: &[(usize, usize)],
) {
    let (t, measures) = (term(t), |t: &Term| (size(t), depth(t)));
    assert_eq!(constants(&t).show(), its_constants);
    assert_eq!(measures(&t), whole);
    assert_eq!(subterms(&t).into_iter().map(measures).collect::<Vec<_>>(), parts);
}
// ANCHOR_END: subterms_smaller

// ANCHOR: determinacy
#[rstest]
#[case::boolean_true("true")]
#[case::boolean_false("false")]
#[case::zero("0")]
#[case::successor("succ (succ 0)")]
fn values_are_normal(#[case] v: &str) {
    assert_run(&step(), &term(v), &term(v), Outcome::Value);
}

#[rstest]
#[case::e_if_true("if(true, pred 0, iszero 0)", "pred 0", "E-IfTrue")]
#[case::e_if_false("if(false, pred 0, iszero 0)", "iszero 0", "E-IfFalse")]
#[case::e_if("if(iszero 0, pred 0, 0)", "if(true, pred 0, 0)", "E-If E-IsZeroZero")]
#[case::e_succ("succ (pred 0)", "succ 0", "E-Succ E-PredZero")]
#[case::e_pred_zero("pred 0", "0", "E-PredZero")]
#[case::e_pred_succ("pred (succ (succ 0))", "succ 0", "E-PredSucc")]
#[case::e_pred("pred (succ (pred 0))", "pred (succ 0)", "E-Pred E-Succ E-PredZero")]
#[case::e_is_zero_zero("iszero 0", "true", "E-IsZeroZero")]
#[case::e_is_zero_succ("iszero (succ 0)", "false", "E-IsZeroSucc")]
#[case::e_is_zero("iszero (succ (pred 0))", "iszero (succ 0)", "E-IsZero E-Succ E-PredZero")]
fn determinacy(#[case] t: &str, #[case] only_successor: &str, #[case] rules: &str) {
    assert_derives(&step(), &term(t), &term(only_successor), rules);
}
// ANCHOR_END: determinacy

// ANCHOR: unique_normal_forms
#[rstest]
#[case::refl_at_a_value("succ 0", "succ 0")]
#[case::refl_when_stuck("pred false", "pred false")]
#[case::head_to_a_value("pred (succ (pred 0))", "0")]
#[case::head_to_a_stuck_term("if(pred 0, pred 0, true)", "if(0, pred 0, true)")]
fn unique_normal_forms(#[case] t: &str, #[case] only_normal_form: &str) {
    assert_eq!(step().normal_forms(&term(t)), [term(only_normal_form)]);
}
// ANCHOR_END: unique_normal_forms

// ANCHOR: termination
#[rstest]
#[case::e_if_true("if(true, succ 0, 0)", "succ 0", 5, 2)]
#[case::e_if_false("if(false, succ 0, 0)", "0", 5, 1)]
#[case::e_pred_succ("pred (succ (succ 0))", "succ 0", 4, 2)]
#[case::e_pred_zero("pred 0", "0", 2, 1)]
#[case::e_is_zero_zero("iszero 0", "true", 2, 1)]
#[case::e_is_zero_succ("iszero (succ (succ 0))", "false", 4, 1)]
#[case::e_if("if(iszero 0, 0, 0)", "if(true, 0, 0)", 5, 4)]
#[case::e_succ("succ (iszero 0)", "succ true", 3, 2)]
#[case::e_pred("pred (pred (succ 0))", "pred 0", 4, 2)]
#[case::e_is_zero("iszero (pred 0)", "iszero 0", 3, 2)]
fn termination(#[case] t: &str, #[case] next: &str, #[case] before: usize, #[case] after: usize) {
    assert_eq!(step().successors(&term(t)), [term(next)]);
    assert_eq!([size(&term(t)), size(&term(next))], [before, after]);
}
// ANCHOR_END: termination

/// PLT Redex gives the same three totals for the same rules.
#[test]
fn totals_of_the_runs_up_to_size_eight() {
    let (step, mut totals) = (step(), [0; 3]);
    for mut t in terms().up_to(8) {
        totals[0] += 1;
        while let Some(next) = step.successors(&t).pop() {
            totals[1] += 1;
            t = next;
        }
        totals[2] += usize::from(is_value(&t));
    }
    assert_eq!(totals, [119_784, 81_293, 13_839]);
    assert_eq!((1..=11).map(|size| terms().count(size)).sum::<u128>(), 24_533_265);
}

// ANCHOR: normal_forms_are_values
#[rstest]
#[case::succ_of_a_boolean("succ true", "succ true")]
#[case::pred_of_a_boolean("pred false", "pred false")]
#[case::iszero_of_a_boolean("iszero true", "iszero true")]
#[case::number_as_a_guard("if(succ 0, true, false)", "if(succ 0, true, false)")]
#[case::stuck_argument("pred (succ true)", "succ true")]
#[case::stuck_guard("if(iszero false, 0, 0)", "iszero false")]
fn stuck_terms(#[case] t: &str, #[case] mismatch: &str) {
    assert_run(&step(), &term(t), &term(t), Outcome::Stuck);
    let blamed = step().why_not(&term(t)).summary;
    assert_eq!(blamed.to_string(), format!("no rule applies to `{mismatch}`"));
}
// ANCHOR_END: normal_forms_are_values

// ANCHOR: big_to_small
#[rstest]
#[case::empty_run("succ _", "E-Succ", "0", "0")]
#[case::in_a_guard("if(_, 0, 1)", "E-If", "iszero (pred 1)", "true")]
#[case::under_succ("succ _", "E-Succ", "pred (pred 2)", "0")]
#[case::under_pred("pred _", "E-Pred", "if(true, pred 2, 0)", "1")]
#[case::under_iszero("iszero _", "E-IsZero", "iszero (pred 0)", "true")]
fn lifting(#[case] around: &str, #[case] rule: &'static str, #[case] from: &str, #[case] to: &str) {
    let plug = |t: &Term| term(&around.replace('_', &t.to_string()));
    let (from, to) = (term(from), term(to));
    let lifted = HeadSteps::lift(&steps_between(&step(), &from, &to), rule, &plug);
    assert_eq!(lifted.proves(&step(), &plug(&from), &plug(&to)), Ok(()));
}

#[rstest]
#[case::b_value("succ 0", "succ 0", "B-Value", "")]
#[case::b_if_true("if(iszero 0, pred 0, true)", "0", "B-IfTrue", "E-If E-IfTrue E-PredZero")]
#[case::b_if_false("if(iszero 1, 0, pred 0)", "0", "B-IfFalse", "E-If E-IfFalse E-PredZero")]
#[case::b_succ("succ (pred 0)", "succ 0", "B-Succ", "E-Succ")]
#[case::b_pred_zero("pred (pred 1)", "0", "B-PredZero", "E-Pred E-PredZero")]
#[case::b_pred_succ("pred (pred 3)", "succ 0", "B-PredSucc", "E-Pred E-PredSucc")]
#[case::b_is_zero_zero("iszero (pred 1)", "true", "B-IsZeroZero", "E-IsZero E-IsZeroZero")]
#[case::b_is_zero_succ("iszero (pred 2)", "false", "B-IsZeroSucc", "E-IsZero E-IsZeroSucc")]
fn big_to_small(#[case] t: &str, #[case] v: &str, #[case] last_rule: &str, #[case] run: &str) {
    let derivation = big().derivation(&term(t)).unwrap();
    assert_eq!((derivation.output, derivation.rule), (term(v), last_rule));
    let steps: HeadSteps<Step> = steps_between(&step(), &term(t), &term(v));
    assert_eq!(last_rules(&steps), run);
}
// ANCHOR_END: big_to_small

// ANCHOR: small_to_big
#[rstest]
#[case::e_if_true("if(true, pred 2, 0)", "pred 2", "1")]
#[case::e_if_false("if(false, 0, iszero 0)", "iszero 0", "true")]
#[case::e_pred_zero("pred 0", "0", "0")]
#[case::e_pred_succ("pred 3", "2", "2")]
#[case::e_is_zero_zero("iszero 0", "true", "true")]
#[case::e_is_zero_succ("iszero 2", "false", "false")]
#[case::e_if("if(iszero 1, 0, 2)", "if(false, 0, 2)", "2")]
#[case::e_pred("pred (pred 3)", "pred 2", "1")]
#[case::e_is_zero("iszero (pred 1)", "iszero 0", "true")]
#[case::e_succ_then_b_succ("succ (pred (pred 2))", "succ (pred 1)", "1")]
#[case::e_succ_then_b_value("succ (pred 2)", "2", "2")]
fn a_step_backward(#[case] t: &str, #[case] next: &str, #[case] v: &str) {
    assert_eq!(step().successors(&term(t)), [term(next)]);
    assert_eq!(big().outputs(&term(next)), [term(v)]);
    assert_eq!(big().outputs(&term(t)), [term(v)]);
}

#[rstest]
#[case::refl("2", "2")]
#[case::head("succ if(iszero 0, pred 2, true)", "2")]
fn small_to_big(#[case] t: &str, #[case] v: &str) {
    assert_run(&step(), &term(t), &term(v), Outcome::Value);
    assert_eq!(big().outputs(&term(t)), [term(v)]);
}
// ANCHOR_END: small_to_big

#[rstest]
#[case::side_condition("succ true", "B-Succ needs `nv1 is numeric`, but `nv1` is `true`")]
#[case::guard("if(0, 0, 0)", "B-IfFalse needs `t1 ⇓ false`, but `0 ⇓ 0`")]
#[case::inner("iszero (pred true)", "B-PredSucc needs `t1 ⇓ succ nv1`, but `true ⇓ true`")]
fn says_why_there_is_no_big_step(#[case] t: &str, #[case] last_line: &str) {
    let why = big().explain(&term(t)).unwrap_err().to_string();
    assert_eq!(why.lines().last().unwrap().trim(), last_line);
}

#[rstest]
#[case::bare_arguments("pred succ 0", "pred (succ 0)")]
#[case::call("succ(0)", "succ 0")]
#[case::numeral("2", "succ (succ 0)")]
#[case::leading_zeros("001", "succ 0")]
#[case::any_letter_case("IsZero PRED 1", "iszero (pred (succ 0))")]
#[case::keywords("if iszero 0 then succ 0 else pred 0", "if(iszero 0, succ 0, pred 0)")]
#[case::conditional_argument("succ (if true then 0 else 1)", "succ if(true, 0, succ 0)")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(term(text).to_string(), printed);
}

#[test]
fn what_is_printed_is_read_back() {
    for t in terms().up_to(6) {
        assert_eq!(term(&t.to_string()), t);
    }
}

#[rstest]
#[case::no_argument("succ", 5, "expected a term, found the end")]
#[case::two_arguments("succ 0 0", 8, "expected the end, found `0`")]
#[case::unclosed("pred (succ 0", 13, "expected `)`, found the end")]
#[case::negative("pred -1", 6, "expected a term, found `-`")]
#[case::fraction("1.5", 1, "expected a term, found `1.5`")]
#[case::large("iszero 1200", 8, "a numeral nests that many `succ`s, so it may be at most 1199")]
#[case::vast(
    "99999999999999999999999",
    1,
    "a numeral nests that many `succ`s, so it may be at most 1199"
)]
fn refuses(#[case] text: &str, #[case] column: usize, #[case] message: &str) {
    let error = parse(text).unwrap_err();
    assert_eq!((error.column, error.message.as_str()), (column, message));
}

#[test]
fn a_numeral_counts_as_nesting() {
    let largest = term(&(limits::NESTING - 1).to_string());
    assert_eq!(depth(&largest), limits::NESTING);
    assert_eq!(term(&largest.to_string()), largest);

    let wide = (0..5).fold("1000".to_owned(), |t, _| format!("if({t}, {t}, {t})"));
    for text in [format!("succ {}", limits::NESTING - 1), wide] {
        assert!(parse(&text).unwrap_err().message.starts_with("the term is too large"));
    }
}

#[test]
fn the_sample_file_runs() {
    let terms = parse_each(include_str!("../../book/src/arith/sample.f"), parse);
    let ends: Vec<_> = terms.map(|t| step().run(&t.unwrap()).path.end().to_string()).collect();
    assert_eq!(ends, ["succ (succ 0)", "false", "succ (succ 0)", "succ true"]);
}
