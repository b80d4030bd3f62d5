//! Runs, reduction graphs and fuel.

use crate::toy::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use stepbook::prelude::*;
use stepbook::semantics::{OutOfFuel, watching_fuel};

#[rstest]
#[case::value("tick tick done", Outcome::Value, 2)]
#[case::first_choice("jam + done", Outcome::Stuck, 1)]
#[case::loop_("tick spin", Outcome::Diverges, 2)]
#[case::doubling("grow done", Outcome::OutOfFuel, 15)]
fn a_run_ends(#[case] text: &str, #[case] outcome: Outcome, #[case] steps: usize) {
    let run = step().run(&t(text));
    assert_eq!((run.outcome, run.path.steps.len()), (outcome, steps));
}

#[rstest]
#[case(0, Outcome::OutOfFuel)]
#[case(1, Outcome::OutOfFuel)]
#[case(2, Outcome::Value)]
fn fuel_counts_steps(#[case] fuel: usize, #[case] outcome: Outcome) {
    let mut steps = 0;
    assert_eq!(step().walk(&t("tick tick done"), fuel, &mut |_| steps += 1), outcome);
    assert_eq!(steps, fuel);
}

#[rstest]
#[case::value("done", true, false)]
#[case::stuck("[jam]", true, true)]
#[case::steps("[done]", false, false)]
fn normal_and_stuck(#[case] text: &str, #[case] normal: bool, #[case] stuck: bool) {
    assert_eq!((step().is_normal(&t(text)), step().is_stuck(&t(text))), (normal, stuck));
}

#[rstest]
#[case::at_once("jam", &[Jam], true)]
#[case::straight("tick [done]", &[Done], true)]
#[case::long(&format!("{}done", "tick ".repeat(40)), &[Done], true)]
#[case::both_ways("tick (done + jam)", &[Done, Jam], true)]
#[case::diamond("tick done + done", &[Done], true)]
#[case::one_way_loops("done + spin", &[Done], false)]
#[case::only_loops("tick spin", &[], false)]
fn every_path_is_followed(#[case] text: &str, #[case] normal: &[Term], #[case] terminates: bool) {
    let found = watching_fuel(|| (step().normal_forms(&t(text)), step().terminates(&t(text))));
    assert_eq!(found, Ok((normal.to_vec(), terminates)));
}

#[test]
fn a_search_that_is_cut_off_says_so() {
    let endless = t("grow done");
    assert!(!step().terminates(&endless));
    assert_eq!(watching_fuel(|| step().terminates(&endless)), Err(OutOfFuel));
    assert_eq!(watching_fuel(|| step().reaches(&endless, &Done)), Err(OutOfFuel));
    assert_eq!(watching_fuel(|| step().paths(&endless).len()), Err(OutOfFuel));
    assert_eq!(watching_fuel(|| watching_fuel(|| step().run(&endless)).is_err()), Err(OutOfFuel));
    assert_eq!(watching_fuel(|| step().reaches(&Jam, &Done)), Ok(false));
}

#[rstest]
#[case::whole(3, 3, 3)]
#[case::cut_off(2, 1, 0)]
fn a_graph_keeps_to_its_bound(#[case] most: usize, #[case] states: usize, #[case] explored: usize) {
    let graph = step().graph(&t("tick done + done"), most);
    assert_eq!(
        (graph.states.len(), graph.explored, graph.edges.len()),
        (states, explored, explored)
    );
}

#[test]
fn paths_come_shortest_first_and_go_round_a_loop_once() {
    let paths = step().paths(&t("done + spin"));
    let ends: Vec<_> = paths.iter().map(|path| (path.steps.len(), path.end().clone())).collect();
    assert_eq!(ends, [(0, t("done + spin")), (1, Done), (1, Spin), (2, Spin)]);
}

#[test]
fn a_loop_is_found_after_the_steps_that_lead_to_it() {
    let there_and_back = step().with(rules! { for Step; "Spin" : Spin => Tick(Spin); });
    let run = there_and_back.run(&t("[tick tick spin]"));
    assert_eq!((run.outcome, run.path.steps.len()), (Outcome::Diverges, 3));
    assert_eq!(step().run(&t("spin")).path.steps.len(), 1);
}

#[rstest]
#[case::at_the_limit(stepbook::limits::PATH_STEPS, true)]
#[case::past_it(stepbook::limits::PATH_STEPS + 1, false)]
fn a_listed_path_is_limited(#[case] steps: usize, #[case] is_listed: bool) {
    let term = (0..steps).fold(Done, |term, _| Tick(term.into()));
    let paths = watching_fuel(|| step().paths(&term).len());
    assert_eq!(paths.ok(), is_listed.then_some(steps + 1));
}
