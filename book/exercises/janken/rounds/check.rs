use super::answer;
use stepbook::exercise::*;
use stepbook::lang::janken::{Hand::*, Tournament::*, *};
use stepbook::prelude::*;

const LEFT_WINS: Table = Table([[Rock; 3], [Paper; 3], [Scissors; 3]]);

pub fn check() -> Graded {
    plays_a_round("under the game's table", Table::GAME)?;
    plays_a_round("under a table by which the left player always wins", LEFT_WINS)
}

fn plays_a_round(setting: &str, table: Table) -> Graded {
    holds(&format!("{setting}, a step plays exactly the games that are ready"), || {
        let round = answer::round().under(table);
        let claim = for_all(tournaments(), move |e, then| {
            let found = round.successors(e);
            if Step::is_value(e) {
                return then.holds(found.is_empty(), "the hand takes no step");
            }
            then.holds(!found.is_empty(), "the tournament can step");
            for next in &found {
                compare(then, "the next term", next, &after_a_round(e, &table));
            }
        });
        claim.sizes(1..=7).random(200, 21)
    })
}

fn after_a_round(e: &Tournament, table: &Table) -> Tournament {
    let Play(e1, e2) = e else { return e.clone() };
    match (&**e1, &**e2) {
        (Value(v1), Value(v2)) => Value(table.winner(*v1, *v2)),
        _ => Play(after_a_round(e1, table).into(), after_a_round(e2, table).into()),
    }
}
