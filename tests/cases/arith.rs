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

fn of_subterms(t: &Term, measure: fn(&Term) -> usize) -> Vec<usize> {
    subterms(t).into_iter().map(measure).collect()
}

// ANCHOR: stages_cumulative
/// Stage `i` is the first to hold `t`, unless it is the empty one. The next stage holds `t` too.
#[rstest]
#[case::base("0", 0)]
#[case::step_true("true", 1)]
#[case::step_false("false", 1)]
#[case::step_zero("0", 1)]
#[case::step_succ("succ 0", 2)]
#[case::step_pred("pred true", 2)]
#[case::step_is_zero("iszero false", 2)]
#[case::step_if("if(0, true, false)", 2)]
fn stages_cumulative(#[case] t: &str, #[case] i: usize) {
    for k in 0..=i + 1 {
        assert_eq!(stage(k).unwrap().contains(&term(t)), k >= i.max(1), "stage {k}");
    }
    exercises(&[("base", i == 0), ("step", i > 0)]);
}
// ANCHOR_END: stages_cumulative

#[test]
fn stage_four_is_not_built() {
    assert_eq!(stage(4), None);
}

// ANCHOR: stages_closed
/// A term first appears one stage after the latest of its immediate subterms.
#[rstest]
#[case::true_("true", &[], 1)]
#[case::false_("false", &[], 1)]
#[case::zero("0", &[], 1)]
#[case::succ("succ (succ 0)", &[2], 3)]
#[case::pred("pred 0", &[1], 2)]
#[case::is_zero("iszero (pred (succ 0))", &[3], 4)]
#[case::if_from_one_stage("if(true, 0, 0)", &[1, 1, 1], 2)]
#[case::if_from_three_stages("if(iszero 0, succ (succ 0), 0)", &[2, 3, 1], 4)]
fn stages_closed(#[case] t: &str, #[case] stages_of_parts: &[usize], #[case] its_stage: usize) {
    let t = term(t);
    assert_eq!(of_subterms(&t, first_stage), stages_of_parts);
    assert_eq!(first_stage(&t), its_stage);
}
// ANCHOR_END: stages_closed

// ANCHOR: stages_least
/// Leave `t` out of stage `i`, and the conditions demand it back from what is left.
#[rstest]
#[case::base("0", 0, 0)]
#[case::step_true("true", 1, 2)]
#[case::step_false("false", 1, 2)]
#[case::step_zero("0", 1, 2)]
#[case::step_succ("succ 0", 2, 38)]
#[case::step_pred("pred true", 2, 38)]
#[case::step_is_zero("iszero false", 2, 38)]
#[case::step_if("if(true, 0, false)", 2, 38)]
fn stages_least(#[case] t: &str, #[case] i: usize, #[case] members_left: usize) {
    let mut rest = stage(i).unwrap();
    rest.retain(|member| *member != term(t));
    assert_eq!(rest.len(), members_left);
    assert!(next_stage(&rest).contains(&term(t)));
    exercises(&[("base", i == 0), ("step", i > 0)]);
}
// ANCHOR_END: stages_least

// ANCHOR: terms_are_stages
/// The rules derive each term, and its depth is the number of its first stage.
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

/// The other way round: the rules derive every member of stage `i`, and none is deeper than `i`.
#[rstest]
#[case::base(0, 0)]
#[case::step_to_1(1, 3)]
#[case::step_to_2(2, 39)]
#[case::step_to_3(3, 59_439)]
fn stages_are_terms(#[case] i: usize, #[case] number_of_members: usize) {
    let (members, rules) = (stage(i).unwrap(), Semantics::standard().term);
    assert_eq!(members.len(), number_of_members);
    assert!(members.iter().all(|t| rules.holds(t) && depth(t) <= i && in_stage(t, i)));

    let small: BTreeSet<Term> = members.into_iter().filter(|t| size(t) <= 7).collect();
    assert_eq!(small, terms().up_to(7).filter(|t| depth(t) <= i).collect());
    exercises(&[("base", i == 0), ("step", i > 0)]);
}
// ANCHOR_END: terms_are_stages

// ANCHOR: subterms_smaller
/// The size and depth of a term, and of each of its immediate subterms.
#[rstest]
#[case::true_("true", 1, &[], 1, &[])]
#[case::false_("false", 1, &[], 1, &[])]
#[case::zero("0", 1, &[], 1, &[])]
#[case::succ("succ (succ 0)", 3, &[2], 3, &[2])]
#[case::pred("pred false", 2, &[1], 2, &[1])]
#[case::is_zero("iszero if(true, 0, 0)", 5, &[4], 3, &[2])]
#[case::if_deep_guard("if(iszero 0, true, true)", 5, &[2, 1, 1], 3, &[2, 1, 1])]
#[case::if_deep_then("if(true, succ 0, false)", 5, &[1, 2, 1], 3, &[1, 2, 1])]
#[case::if_deep_else("if(0, 0, pred (succ 0))", 6, &[1, 1, 3], 4, &[1, 1, 3])]
fn subterms_smaller(
    #[case] t: &str,
    #[case] its_size: usize,
    #[case] their_sizes: &[usize],
    #[case] its_depth: usize,
    #[case] their_depths: &[usize],
) {
    let t = term(t);
    assert_eq!([size(&t), depth(&t)], [its_size, its_depth]);
    assert_eq!([of_subterms(&t, size), of_subterms(&t, depth)], [their_sizes, their_depths]);
}
// ANCHOR_END: subterms_smaller

#[rstest]
#[case::constant("true", "{true}")]
#[case::under_operators("succ (pred (iszero false))", "{false}")]
#[case::repeated("if(0, 0, pred (succ 0))", "{0}")]
#[case::one_in_each_part("if(true, succ 0, false)", "{true, false, 0}")]
fn the_constants_of_a_term(#[case] t: &str, #[case] its_constants: &str) {
    assert_eq!(constants(&term(t)).show(), its_constants);
}

// ANCHOR: determinacy
/// The lemma: each is a value, and has no successor.
#[rstest]
#[case::boolean_true("true")]
#[case::boolean_false("false")]
#[case::zero("0")]
#[case::succ("succ (succ 0)")]
fn values_are_normal(#[case] v: &str) {
    let v = term(v);
    assert_run(&step(), &v, &v, Outcome::Value);
    exercises(&[
        ("boolean", !is_numeric(&v)),
        ("zero", v == Term::Zero),
        ("succ", matches!(v, Term::Succ(_))),
    ]);
}

/// The theorem: each term has exactly one derivation of a step.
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

// ANCHOR: termination
/// The lemma: a step lowers the size.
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
fn steps_shrink(
    #[case] t: &str,
    #[case] t_: &str,
    #[case] size_before: usize,
    #[case] size_after: usize,
) {
    assert_shrinks(&step(), &term(t), &term(t_), [size_before, size_after]);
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
/// Each term is a normal form. Those that are stuck contain a mismatch.
#[rstest]
#[case::true_("true", None)]
#[case::false_("false", None)]
#[case::zero("0", None)]
#[case::pred_part_stuck("pred (succ true)", Some("succ true"))]
#[case::if_part_stuck("if(iszero false, 0, 0)", Some("iszero false"))]
#[case::succ_part_value("succ true", Some("succ true"))]
#[case::pred_part_value("pred false", Some("pred false"))]
#[case::is_zero_part_value("iszero true", Some("iszero true"))]
#[case::if_part_value("if(succ 0, true, false)", Some("if(succ 0, true, false)"))]
fn stuck_terms(#[case] t: &str, #[case] mismatch: Option<&str>) {
    let t = term(t);
    assert_run(&step(), &t, &t, mismatch.map_or(Outcome::Value, |_| Outcome::Stuck));
    if let Some(mismatch) = mismatch {
        let blamed = step().why_not(&t).summary;
        assert_eq!(blamed.to_string(), format!("no rule applies to `{mismatch}`"));
    }
    let t1 = subterms(&t).first().copied();
    exercises(&[
        ("part_stuck", t1.is_some_and(|t1| step().is_stuck(t1))),
        ("part_value", t1.is_some_and(is_value)),
    ]);
}
// ANCHOR_END: normal_forms_are_values

// ANCHOR: big_to_small
/// Lifting: the steps from `t1` to `t1'` are lifted into the place marked `_`.
#[rstest]
#[case::refl("0", "0", "succ _", "E-Succ")]
#[case::head_in_a_guard("iszero (pred 1)", "true", "if(_, 0, 1)", "E-If")]
#[case::head_under_succ("pred (pred 2)", "0", "succ _", "E-Succ")]
#[case::head_under_pred("if(true, pred 2, 0)", "1", "pred _", "E-Pred")]
#[case::head_under_iszero("iszero (pred 0)", "true", "iszero _", "E-IsZero")]
fn lifting(#[case] t1: &str, #[case] t1_: &str, #[case] inside: &str, #[case] rule: &'static str) {
    let plug = |t: &Term| term(&inside.replace('_', &t.to_string()));
    assert_lifts(&step(), [t1, t1_].map(term), rule, &plug);
}

/// From big steps to small. The last column has the last rule of each small step.
#[rstest]
#[case::b_value("succ 0", "succ 0", "B-Value", "")]
#[case::b_if_true("if(iszero 0, pred 0, true)", "0", "B-IfTrue", "E-If E-IfTrue E-PredZero")]
#[case::b_if_false("if(iszero 1, 0, pred 0)", "0", "B-IfFalse", "E-If E-IfFalse E-PredZero")]
#[case::b_succ("succ (pred 0)", "succ 0", "B-Succ", "E-Succ")]
#[case::b_pred_zero("pred (pred 1)", "0", "B-PredZero", "E-Pred E-PredZero")]
#[case::b_pred_succ("pred (pred 3)", "succ 0", "B-PredSucc", "E-Pred E-PredSucc")]
#[case::b_is_zero_zero("iszero (pred 1)", "true", "B-IsZeroZero", "E-IsZero E-IsZeroZero")]
#[case::b_is_zero_succ("iszero (pred 2)", "false", "B-IsZeroSucc", "E-IsZero E-IsZeroSucc")]
fn big_to_small(#[case] t: &str, #[case] v: &str, #[case] rule: &str, #[case] small_steps: &str) {
    assert_both_give(&step(), &big(), &term(t), &term(v), rule);
    assert_steps_by(&step(), &term(t), &term(v), small_steps);
}
// ANCHOR_END: big_to_small

// ANCHOR: small_to_big
/// A step backward: `t` steps to `t'`, and both evaluate to `v`.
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
fn a_step_backward(#[case] t: &str, #[case] t_: &str, #[case] v: &str) {
    let [t, t_, v] = [t, t_, v].map(term);
    assert_eq!(step().successors(&t), std::slice::from_ref(&t_));
    assert_eq!([big().outputs(&t_), big().outputs(&t)], [[v.clone()], [v]]);
    let under_succ = matches!(t, Term::Succ(_));
    let rule = big().derivation(&t_).unwrap().rule;
    exercises(&[
        ("B-Succ", under_succ && rule == "B-Succ"),
        ("B-Value", under_succ && rule == "B-Value"),
    ]);
}

/// From small steps to big: the run of `t` ends at `v`, and big steps give `v` too.
#[rstest]
#[case::refl("2", "2", "B-Value")]
#[case::head("succ if(iszero 0, pred 2, true)", "2", "B-Succ")]
fn small_to_big(#[case] t: &str, #[case] v: &str, #[case] last_rule: &str) {
    assert_both_give(&step(), &big(), &term(t), &term(v), last_rule);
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
    assert_refused(parse(text), column, message);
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
