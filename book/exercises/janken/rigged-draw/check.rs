use stepbook::exercise::*;
use stepbook::lang::janken::{Tournament::*, *};
use stepbook::prelude::*;

pub fn check(e: &Tournament) -> Graded {
    let players = players(e, 0);
    let entered = Hand::ALL.map(|hand| players.iter().filter(|(shown, _)| *shown == hand).count());
    let [rock, paper, scissors] = entered;
    require(
        entered == [4, 3, 1],
        format!("it has {rock} Rock, {paper} Paper and {scissors} Scissors"),
    )?;
    for (hand, games) in players {
        require(games == 3, format!("the games between one {hand} and the title number {games}"))?;
    }
    let winner = Semantics::standard().big.outputs(e)[0];
    require(winner == Hand::Scissors, format!("{winner} wins"))
}

/// Each player, with the number of games that it must win.
fn players(e: &Tournament, games: usize) -> Vec<(Hand, usize)> {
    match e {
        Value(v) => vec![(*v, games)],
        Play(e1, e2) => [players(e1, games + 1), players(e2, games + 1)].concat(),
    }
}
