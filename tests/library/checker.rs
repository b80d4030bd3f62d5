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
