//! Each way in which a rule can fail to apply, and what is then said.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::prelude::*;

#[rstest]
#[case::repeated_metavariable(rules! { for Step; "R" : Or(t, t) => t; }, "done + jam", "needs `done` in place of `jam`")]
#[case::past_a_wildcard(rules! { for Step; "R" : Or(_, Done) => Done; }, "spin + jam", "needs `done` in place of `jam`")]
#[case::premise_is_stuck(rules! { for Step; "R" (t => u) : Inside(t) => u; }, "[jam]", "needs `t → u`, but no rule applies to `jam`")]
#[case::other_output(rules! { for Step; "R" (t => Done) : Inside(t) => Done; }, "[tick jam]", "needs `t → done`, but `tick jam → jam`")]
#[case::two_values(rules! { for Step; "R" (if t1 == t2) : Or(t1, t2) => t1; }, "done + jam", "needs `t1 = t2`, but `t1` is `done` and `t2` is `jam`")]
#[case::after_a_premise(rules! { for Step; "R" (t => u) (if *u == Done) : Inside(t) => u; }, "[tick jam]", "needs `u = done`, but `u` is `jam`")]
fn a_miss(#[case] rule: Rules<Step>, #[case] text: &str, #[case] reason: &str) {
    let misses = step().with(rule).misses(&t(text));
    let miss = misses.iter().find(|miss| miss.rule == "R").unwrap();
    assert_eq!(miss.reason.to_string(), reason);
}

#[test]
fn the_path_goes_on_through_a_premise_about_another_term_with_the_same_part() {
    let rules = step().with(rules! { for Step; "Tick" (Inside(t) => u) : Tick(t) => u; });
    let why = rules.why_not(&t("[tick jam]"));
    assert_eq!(
        (why.path, why.summary.to_string()),
        (vec![0, 0], "no rule applies to `jam`".into())
    );
}

#[test]
fn a_run_takes_a_later_answer_if_the_first_does_not_fit() {
    let rules = step().with(rules! { for Step; "In" (t => Done) : Inside(t) => Done; });
    let run = rules.run(&t("[jam + done]"));
    assert_eq!((run.outcome, run.path.steps[0].rules()), (Outcome::Value, vec!["In", "Right"]));
}

#[test]
fn a_shared_premise_is_not_searched_twice_at_every_level() {
    let rules = rules! { for Step;
        "Done"               : Done => Done;
        "IfJam"  (t => Jam)  : Inside(t) => Jam;
        "IfDone" (t => Done) : Inside(t) => Done;
    };
    let deep = t(&format!("{}done{}", "[".repeat(40), "]".repeat(40)));
    assert_eq!(stepbook::semantics::watching_fuel(|| rules.outputs(&deep)), Ok(vec![Done]));
}

#[rstest]
#[case::too_deep(|| rules! { for Step; "Again" (Inside(t) => u) : t => u; })]
#[case::too_many_goals(|| rules! { for Step;
    "Done"                            : Done => Done;
    "Tick" (t => u)                   : Tick(t) => u;
    "Both" (t => u) (Tick(t) => Done) : Inside(t) => u;
})]
fn an_endless_search_for_premises_is_cut_off(#[case] rules: fn() -> Rules<Step>) {
    let search = move || {
        let deep = (0..40).fold(Done, |term, _| Inside(term.into()));
        stepbook::semantics::watching_fuel(|| rules().holds(&deep)).is_err()
    };
    let thread = std::thread::Builder::new().stack_size(stepbook::limits::STACK_BYTES);
    assert!(thread.spawn(search).unwrap().join().unwrap());
}
