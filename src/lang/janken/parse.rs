//! Reading tournaments: `Play Rock (Play Paper Rock)`.

use super::Hand::*;
use super::Tournament::{self, *};
use crate::prelude::*;
use crate::syntax::parse::*;

/// Reads a tournament.
pub fn parse(text: &str) -> Result<Tournament, ParseError> {
    whole(text, tournament)
}

fn tournament(input: &mut Input) -> Parsed<Tournament> {
    let game = (token("Play"), player, player).map(|((), e1, e2)| Play(e1.into(), e2.into()));
    nested(input, "a hand or `Play`", alt((game, player)))
}

fn player(input: &mut Input) -> Parsed<Tournament> {
    let hand = alt((
        token("Rock").value(Rock),
        token("Paper").value(Paper),
        token("Scissors").value(Scissors),
    ));
    alt((hand.map(Value), parenthesised(tournament))).parse_next(input)
}
