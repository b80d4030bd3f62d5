//! A claim's own account of its counterexample.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::catalog;
use stepbook::check::{Counterexample, Entry, Evidence, Settings, Verdict, Why};
use stepbook::lang::expr;
use stepbook::prelude::*;
use stepbook::semantics::{Choice, Unknown};

type State = fn(&Choice) -> Result<Claim, Unknown>;

fn refute(state: State) -> Counterexample {
    let entry = Entry::new("toy/claim", "A claim", Verdict::Refuted, state);
    entry.check(&Settings::default()).unwrap().counterexample.unwrap()
}

/// A claim that `text` refutes, with this explanation.
fn explained(toy: Toy, text: &str, say: fn(&mut Why, &Rules<Step>, &Term)) -> Claim {
    for_all(Grammar::new().leaves([Toy::parse(text).unwrap()]).space(), move |t, then| {
        then.holds(true, "all is well");
        then.explain(|why| why.value("not this {}", t));
        then.holds(false, "pigs fly");
        then.explain(|why| say(why, &toy.0, t));
        then.holds(false, "cows fly");
        then.explain(|why| why.value("nor this {}", t));
    })
}

macro_rules! on {
    ($text:expr, $say:expr) => {
        |choice: &Choice| choice.state(|toy: Toy| explained(toy, $text, $say))
    };
}

fn summary(evidence: &Evidence) -> String {
    match evidence {
        Evidence::Derivations(trees) => Vec::from_iter(trees.iter().map(|it| it.rule)).join(" "),
        Evidence::NoDerivation(_, why) => why.summary.to_string(),
        Evidence::Run { steps, outcome, .. } => format!("{} steps, {outcome:?}", steps.len()),
    }
}

#[rstest]
#[case::nothing_said(on!("jam", |_, _, _| {}), "it is false that pigs fly", &[])]
#[case::values(on!("jam", |why, _, t| { why.value("{} here", t); why.value("{} there", &Done) }), "`jam` here, `done` there", &[])]
#[case::derivation(on!("done + jam", |why, step, t| why.derivation("{rule}: {}", step, t, &Jam)), "Right: `jam`", &["Right"])]
#[case::outputs(on!("done + jam", |why, step, t| why.outputs("to {}", step, t)), "to `done` and `jam`", &["Left Right"])]
#[case::no_output(on!("jam", |why, step, t| why.outputs("to {}", step, t)), "to nothing", &["no rule applies to `jam`"])]
#[case::run(on!("tick tick jam", |why, step, t| why.run("{rule}: {}", step, t)), "Tick: `jam`", &["2 steps, Some(Stuck)"])]
#[case::run_to(on!("done + tick jam", |why, step, t| why.run_to("{rule}: {}", step, t, &Jam)), "Right: `jam`", &["2 steps, None"])]
#[case::never_says_what_is_not_so(on!("tick done", |why, step, t| why.run_to("to {}", step, t, &Jam)), "to `done`", &["1 steps, Some(Value)"])]
fn the_failed_conclusion_is_explained(
    #[case] state: State,
    #[case] reason: &str,
    #[case] evidence: &[&str],
) {
    let found = refute(state);
    assert_eq!(found.reason, reason);
    let shown = Vec::from_iter(found.sides.iter().flat_map(|side| &side.evidence).map(summary));
    assert_eq!(shown, evidence);
}

#[test]
fn an_explanation_that_runs_out_of_fuel_still_stands() {
    assert_eq!(
        refute(on!("grow jam", |why, step, t| why.run("it grows", step, t))).reason,
        "it grows"
    );
}

#[test]
fn a_term_is_traced_under_the_bindings_that_its_claim_names() {
    fn claim(_: expr::Semantics) -> Claim {
        let gamma = expr::Env::from([("y".into(), "-1/2".parse().unwrap())]);
        for_all(Grammar::new().leaves([expr::parse("y + y").unwrap()]).space(), move |_, then| {
            then.under(&gamma);
            then.holds(false, "pigs fly");
        })
    }
    let found = refute(|choice| choice.state(claim));
    assert_eq!(found.env, Some(vec!["y=-1/2".to_owned()]));
    let trace = catalog::find("expr").unwrap().trace_of(&Choice::default(), &found).unwrap();
    assert_eq!(trace.end().to_string(), "-1");
}
