use super::answer;
use stepbook::exercise::*;
use stepbook::lang::janken::{Hand::*, Tournament::*, *};
use stepbook::prelude::*;

const LEFT_WINS: Table = Table([[Rock; 3], [Paper; 3], [Scissors; 3]]);

pub fn check() -> Graded {
    plays_a_round("under the game's table", Table::GAME)?;
    plays_a_round("under a table by which the left player always wins", LEFT_WINS)?;
    let assumed = rules! { for Step; "Assumed" : Play(Value(Rock), Value(Rock)) => Value(Paper); };
    let round = answer::round().with(assumed).under(Table::GAME);
    for around in ["Play # Scissors", "Play Scissors #", "Play # #"] {
        let [e, next] = ["(Play Rock Rock)", "Paper"].map(|half| around.replace('#', half));
        require(
            round.successors(&parse(&e)?).contains(&parse(&next)?),
            format!(
                "if an axiom took `Play Rock Rock` to `Paper`, then `{e}` should step to \
                 `{next}`: learn how a half steps from a premise"
            ),
        )?;
    }
    Ok(())
}

fn plays_a_round(setting: &str, table: Table) -> Graded {
    holds(&format!("{setting}, a step plays exactly the games that are ready"), || {
        let (round, standard) =
            (answer::round().under(table), Semantics::standard().step.under(table));
        let claim = for_all(tournaments(), move |e, then| {
            let found = round.successors(e);
            compare(
                then,
                "the number of its successors",
                &found.len(),
                &(!Step::is_value(e)).into(),
            );
            let (Play(e1, e2), [next]) = (e, &found[..]) else { return };
            if Step::is_value(e1) && Step::is_value(e2) {
                return compare(then, "the next term", next, &standard.successors(e)[0]);
            }
            let keeps_up = |half: &Tournament, after: &Tournament| match half {
                Value(_) => half == after,
                Play(..) => round.successors(half).contains(after),
            };
            then.holds(
                matches!(next, Play(n1, n2) if keeps_up(e1, n1) && keeps_up(e2, n2)),
                &format!("its step to `{next}` plays one round in each unfinished half"),
            );
        });
        claim.sizes(1..=7).random(200, 21)
    })
}
