use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::janken::{Hand, Table};
use stepbook::prelude::*;

/// A hand that meets itself gives Rock, and no two different hands do.
const LOPSIDED: Table =
    Table([[Rock, Scissors, Paper], [Paper, Rock, Scissors], [Scissors, Paper, Rock]]);
/// A hand that meets itself gives the hand that beats it.
const RESTLESS: Table =
    Table([[Paper, Rock, Rock], [Rock, Scissors, Paper], [Scissors, Paper, Rock]]);

pub fn check() -> Graded {
    agrees("the game's table", Table::GAME, 3)?;
    agrees(&format!("the table {}", LOPSIDED.show()), LOPSIDED, 4)?;

    agrees(&format!("the table {}", RESTLESS.show()), RESTLESS, 2)?;
    holds("no step does more than play one game or pick one hand", || {
        let step = old_rules().with(answer::new_rules());
        let claim = for_all(tournaments(), move |e, then| {
            for next in step.successors(e) {
                then.holds(
                    work(e) <= work(&next) + 1,
                    &format!("the step to `{next}` keeps to that limit"),
                );
            }
        });
        claim.sizes(1..=4).random(0, 0)
    })
}

fn agrees(setting: &str, table: Table, size: usize) -> Graded {
    holds(&format!("under {setting}, the runs end at just the hands that big steps give"), || {
        let step = old_rules().with(answer::new_rules()).under(table);
        let claim = for_all(tournaments(), move |e, then| {
            let graph = step.graph(e, 2_000);
            then.holds(!graph.has_cycle(), "every run ends");
            let ends: Vec<&Tournament> = graph.normal_forms().collect();
            for end in ends.iter().filter(|end| !Step::is_value(end)) {
                then.succeeds(Err::<(), _>(format!("a run gets stuck at `{end}`")));
            }
            let reached = Hand::ALL.into_iter().filter(|v| ends.contains(&&Value(*v))).collect();
            compare(then, "the list of winners", &reached, &winners(e, &table));
        });
        claim.sizes(1..=size).random(0, 0)
    })
}

fn tournaments() -> Space<Tournament> {
    let leaves = Grammar::new().leaves(Hand::ALL.map(Value)).leaves([Joker]);
    leaves.unary(Twice).unary(Mirror).binary(Play).space()
}

/// Every `v` with `e ⇓ v`.
fn winners(e: &Tournament, table: &Table) -> Vec<Hand> {
    let meet = |left: Vec<Hand>, right: Vec<Hand>| {
        left.iter().flat_map(|v1| right.iter().map(|v2| table.winner(*v1, *v2))).collect()
    };
    let found: Vec<Hand> = match e {
        Value(v) => vec![*v],
        Joker => Hand::ALL.to_vec(),
        Play(e1, e2) => meet(winners(e1, table), winners(e2, table)),
        Twice(e) => meet(winners(e, table), winners(e, table)),
        Mirror(e) => winners(e, table).into_iter().map(|v| table.winner(v, v)).collect(),
    };
    Hand::ALL.into_iter().filter(|v| found.contains(v)).collect()
}

/// The games still to play, and the hands still to pick.
fn work(e: &Tournament) -> usize {
    match e {
        Value(_) => 0,
        Joker => 1,
        Play(e1, e2) => work(e1) + work(e2) + 1,
        Twice(e) => 2 * work(e) + 1,
        Mirror(e) => work(e) + 1,
    }
}
