//! Verdicts, counts and counterexamples.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::check::{Entry, Refusal, Report, Settings, Verdict};
use stepbook::prelude::*;
use stepbook::syntax::nodes;

macro_rules! entry {
    ($claim:expr) => {
        Entry::new("toy/claim", "A claim", Verdict::Holds, |choice| choice.state::<Toy>($claim))
    };
}

fn up_to(size: usize) -> Settings {
    let mut settings = Settings::default();
    settings.size = Some(size);
    settings
}

fn check(entry: Entry, size: usize) -> Report {
    entry.check(&up_to(size)).unwrap()
}

fn steps_shrink(toy: Toy) -> Claim {
    for_all(terms(), move |term, then| {
        for next in toy.0.successors(term) {
            then.holds(nodes(&next) < nodes(term), "the term shrinks");
            if next == Done {
                then.note("step to done");
            }
        }
    })
    .sizes(2..=3)
    .random(10, 8)
}

fn deterministic(toy: Toy) -> Claim {
    for_all(terms(), move |term, then| {
        then.holds(toy.0.successors(term).len() < 2, "there is no choice")
    })
}

#[test]
fn a_report_counts_cases_hypotheses_rules_and_notes() {
    let report = check(entry!(steps_shrink), 3);
    assert_eq!((report.verdict, report.cases, report.relevant), (Verdict::Holds, 10, 8));
    assert_eq!(report.fired, [("Tick", 4), ("Left", 4), ("Right", 4)]);
    assert_eq!(
        report.coverage(),
        "all 10 cases up to size 3; 8 met the hypothesis; 4 step to done"
    );
}

#[test]
fn counts_add_up_across_batches() {
    let report = check(entry!(steps_shrink), 9);
    let cases = (1..=9).map(|size| terms().count(size)).sum::<u128>() as u64;
    assert_eq!((report.cases, report.relevant, report.size), (cases, cases - 2, 9));
    let fired: Vec<_> = report.fired.iter().map(|(_, count)| *count).collect();
    assert_eq!((fired[0] + fired[1], fired[1]), (cases - 2, fired[2]));
}

#[test]
fn random_cases_follow_unless_a_size_is_given() {
    let report = entry!(steps_shrink).check(&Settings::default()).unwrap();
    assert_eq!((report.cases, report.random, report.size), (20, 10, 3));
    assert!((4..=8).contains(&report.largest));
}

#[test]
fn the_counterexample_is_the_first_of_the_smallest() {
    let report = check(entry!(deterministic), 9);
    assert_eq!(
        report.to_string(),
        "toy/claim: refuted (expected: holds)
  tried the first 8 cases up to size 3; 8 met the hypothesis
  rules that fired: Tick, Left, Right
  smallest counterexample (size 3): done + jam
  it is false that there is no choice"
    );
}

#[rstest]
fn a_random_counterexample_is_shrunk(#[values(0, 1, 2)] seed: u64) {
    fn few_jams(_: Toy) -> Claim {
        for_all(terms(), |term, then| {
            then.holds(term.show().matches("jam").count() < 3, "jams are few")
        })
        .sizes(1..=2)
        .random(50, 40)
    }
    let mut settings = Settings::default();
    settings.seed = seed;
    let found = entry!(few_jams).check(&settings).unwrap().counterexample.unwrap();
    assert_eq!((found.size, found.smallest, found.case.matches("jam").count()), (5, false, 3));
}

#[test]
fn pairs_and_joined_claims_shrink_too() {
    fn both(toy: Toy) -> Claim {
        let small = for_all(terms().pair(Space::numbers(30)), |(term, n), then| {
            then.holds(!term.show().contains("jam") || *n < 2, "it is small");
        });
        steps_shrink(toy).and(small).sizes(1..=2).random(300, 20)
    }
    let found = entry!(both).check(&Settings::default()).unwrap().counterexample.unwrap();
    assert_eq!((found.case.as_str(), found.term.as_str()), ("jam, 2", "jam"));
}

#[rstest]
#[case::no_case_is_relevant(entry!(|_| for_all(terms(), |_, _| {})), Verdict::Vacuous, false)]
#[case::below_the_least_size(entry!(steps_shrink), Verdict::BoundTooSmall, true)]
#[case::a_panic(entry!(|_| for_all(terms(), |_, _| panic!("oh"))), Verdict::Refuted, false)]
#[case::unequal(entry!(|_| for_all(terms(), |t, then| then.equal(t, &Done))), Verdict::Refuted, false)]
#[case::an_error(entry!(|_| for_all(terms(), |_, then| then.succeeds(Toy::parse("")))), Verdict::Refuted, false)]
fn verdicts(#[case] entry: Entry, #[case] verdict: Verdict, #[case] as_expected: bool) {
    let report = check(entry, 1);
    assert_eq!((report.verdict, report.is_as_expected()), (verdict, as_expected));
}

#[rstest]
#[case::concluding_truly(entry!(|toy| for_all(terms(), move |t, then| then.holds(!toy.0.terminates(&Grow(t.clone().into())), "it loops"))))]
#[case::concluding_falsely(entry!(|toy| for_all(terms(), move |t, then| then.holds(toy.0.terminates(&Grow(t.clone().into())), "it ends"))))]
fn running_out_of_fuel_decides_nothing(#[case] entry: Entry) {
    let report = check(entry, 1);
    assert_eq!((report.verdict, report.relevant), (Verdict::Undecided, 0));
    assert_eq!((report.counterexample, report.undecided.unwrap().case), (None, "done".into()));
}

#[test]
fn too_many_cases_are_refused() {
    let mut settings = up_to(5);
    settings.most_cases = 66;
    assert!(entry!(steps_shrink).check(&settings).is_ok());
    settings.most_cases = 65;
    let refusal = entry!(steps_shrink).check(&settings).unwrap_err();
    assert!(matches!(refusal, Refusal::TooLarge { size: 5, cases: 66, largest: 4 }), "{refusal}");
    assert!(entry!(steps_shrink).check(&up_to(usize::MAX)).is_err());
}

#[test]
#[should_panic(expected = "write `.sizes(2..=3)`")]
fn a_wrong_least_size_is_corrected() {
    entry!(|toy| steps_shrink(toy).sizes(3..=3)).assert_as_expected();
}

#[test]
#[should_panic(expected = "done + jam")]
fn a_false_claim_fails_its_test() {
    entry!(deterministic).assert_as_expected();
}

#[rstest]
#[case::equal(entry!(|_| for_all(terms(), |t, then| then.equal(t, &Done))), "`jam` is not `done`")]
#[case::first_of_two(entry!(|_| for_all(terms(), |t, then| (1..3).for_each(|n| then.holds(*t == Done, &format!("{n} holds"))))), "it is false that 1 holds")]
#[case::panic(entry!(|_| for_all(terms(), |t, _| assert!(*t == Done, "no {t}"))), "the claim panicked: no jam")]
fn the_reason_is_the_first_false_conclusion(#[case] entry: Entry, #[case] reason: &str) {
    let found = check(entry, 1).counterexample.unwrap();
    assert_eq!((found.case.as_str(), found.reason.as_str()), ("jam", reason));
}

#[test]
fn a_claim_can_name_the_term_to_run() {
    let entry = entry!(|_| for_all(terms(), |t, then| {
        then.runs(&Tick(t.clone().into()));
        then.holds(false, "it holds");
    }));
    assert_eq!(check(entry, 1).counterexample.unwrap().term, "tick done");
}

#[rstest]
#[case::counted(5, "size 5 has 66 cases, which is too many; the largest size allowed is 4")]
#[case::past_counting(
    500,
    "size 500 has more than 10^38 cases, which is too many; the largest size allowed is 4"
)]
fn a_refusal_gives_the_number_of_cases(#[case] size: usize, #[case] message: &str) {
    let mut settings = up_to(size);
    settings.most_cases = 65;
    assert_eq!(entry!(steps_shrink).check(&settings).unwrap_err().to_string(), message);
}

#[rstest]
#[case::never_below_the_least(1, 2)]
#[case::just_short(9, 2)]
#[case::just_enough(10, 3)]
#[case::never_above_the_usual(1_000, 3)]
fn the_size_that_a_number_of_cases_buys(#[case] cases: u128, #[case] size: usize) {
    assert_eq!(entry!(steps_shrink).size_within(cases), size);
}

#[test]
fn an_id_starts_with_its_language() {
    assert_eq!(entry!(steps_shrink).language(), "toy");
}

#[test]
fn progress_ends_at_the_total() {
    let last = std::sync::Mutex::new((0, 0));
    let note = |done, total| *last.lock().unwrap() = (done, total);
    let entry = entry!(|toy| steps_shrink(toy).random(7, 8));
    assert_eq!(entry.check_with_progress(&Settings::default(), &note).unwrap().cases, 17);
    assert_eq!(*last.lock().unwrap(), (17, 17));
}

#[test]
fn two_subjects_share_their_counts() {
    fn twice((one, other): (Toy, Toy)) -> Claim {
        steps_shrink(one).noting("are first").and(steps_shrink(other))
    }
    let report = check(Entry::new("toy/twice", "", Verdict::Holds, |rules| rules.state(twice)), 3);
    assert_eq!(report.fired, [("Tick", 8), ("Left", 8), ("Right", 8)]);
    assert_eq!(report.notes, [("are first", 10), ("step to done", 8)]);
}

#[test]
fn the_search_ends_with_the_batch_of_the_sixteenth_undecided_case() {
    let endless = entry!(|toy| for_all(terms(), move |t, _| {
        toy.0.graph(&Tick(t.clone().into()), 1);
    }));
    assert_eq!(
        check(endless, 9).to_string(),
        "toy/claim: undecided (expected: holds)
  tried the first 24 cases up to size 4; 0 met the hypothesis
  rules that fired: Tick
  ran out of fuel on: done"
    );
}

#[test]
fn a_report_in_words() {
    let said = |entry: Entry, settings| entry.check(&settings).unwrap().to_string();
    let mut false_claim = entry!(|_| for_all(terms(), |_, then| then.holds(false, "it holds")));
    false_claim.expected = Verdict::Refuted;
    assert!(said(false_claim, up_to(1)).starts_with(
        "toy/claim: refuted, as expected
  tried the first case up to size 1; 1 met the hypothesis
  rules that fired: none"
    ));
    let of_size_four = entry!(|toy| steps_shrink(toy).random(1_005, 4));
    assert!(said(of_size_four, Settings::default()).starts_with(
        "toy/claim: holds
  tried all 10 cases up to size 3 and 1,005 random ones up to size 4; 1,013 met the hypothesis"
    ));
}

#[test]
fn a_claim_without_bounds_gets_modest_ones() {
    let unbounded = entry!(|_| for_all(terms(), |_, then| then.holds(true, "it holds")));
    let report = unbounded.check(&Settings::default()).unwrap();
    let cases = |size| (0..=size).map(|size| terms().count(size)).sum::<u128>();
    assert!((cases(report.size)..cases(report.size + 1)).contains(&30_000));
    assert_eq!((report.random, report.largest), (300, report.size + 12));
}

#[test]
fn random_cases_are_larger_than_the_bound_and_shared_between_joined_claims() {
    fn joined(_: Toy) -> Claim {
        let half = |label| {
            for_all(terms(), move |term, then| {
                then.holds(true, "it holds");
                if nodes(term) > 3 {
                    then.note(label);
                }
            })
        };
        half("first").and(half("second")).sizes(1..=3).random(40, 5)
    }
    let report = entry!(joined).check(&Settings::default()).unwrap();
    assert_eq!(report.notes, [("first", 20), ("second", 20)]);
}
