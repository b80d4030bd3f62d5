//! The cases of the proof about `janken`, under the game's table.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::HashSet;
use stepbook::lang::janken::Hand::{Paper, Rock, Scissors};
use stepbook::lang::janken::*;
use stepbook::prelude::*;

fn tournament(text: &str) -> Tournament {
    parse(text).unwrap()
}

fn hand(text: &str) -> Hand {
    Hand::ALL.into_iter().find(|v| v.show() == text).unwrap()
}

fn winners(e: &str) -> Vec<Hand> {
    Semantics::standard().big.outputs(&tournament(e))
}

/// The last rule of each step from `e` to `v`.
fn rules_between(e: &str, v: &str) -> String {
    let steps: HeadSteps<_> =
        steps_between(&Semantics::standard().step, &tournament(e), &tournament(v));
    last_rules(&steps)
}

// ANCHOR: equivalence
/// Lemma A, once the left half has its winner. The last column has the last rule of each step.
#[rstest]
#[case::refl("Rock", "Paper", "Paper", "Play")]
#[case::head("Rock", "Play Paper Scissors", "Rock", "Play-R Play")]
fn right_half(#[case] v1: &str, #[case] e2: &str, #[case] winner: &str, #[case] rules: &str) {
    assert_eq!(rules_between(&format!("Play {v1} ({e2})"), winner), rules);
}

/// Lemma A in general.
#[rstest]
#[case::refl("Paper", "Play Rock Rock", "Paper", "Play-R Play")]
#[case::head("Play Paper Scissors", "Play Rock Paper", "Scissors", "Play-L Play-R Play")]
fn left_half(#[case] e1: &str, #[case] e2: &str, #[case] winner: &str, #[case] rules: &str) {
    assert_eq!(rules_between(&format!("Play ({e1}) ({e2})"), winner), rules);
}

/// From big steps to small.
#[rstest]
#[case::b_rock("Rock", "Rock", "B-Rock", "")]
#[case::b_paper("Paper", "Paper", "B-Paper", "")]
#[case::b_scissors("Scissors", "Scissors", "B-Scissors", "")]
#[case::b_play(
    "Play (Play Rock Paper) (Play Scissors Rock)",
    "Paper",
    "B-Play B-Play B-Rock B-Paper B-Play B-Scissors B-Rock",
    "Play-L Play-R Play"
)]
fn big_to_small(
    #[case] e: &str,
    #[case] v: &str,
    #[case] big_steps: &str,
    #[case] small_steps: &str,
) {
    assert_derives(&Semantics::standard().big, &tournament(e), &hand(v), big_steps);
    assert_eq!(rules_between(e, v), small_steps);
}

/// Lemma B.
#[rstest]
#[case::play("Play Paper Scissors", "Scissors", "Play", "Scissors")]
#[case::play_l("Play (Play Rock Rock) Paper", "Play Rock Paper", "Play-L Play", "Paper")]
#[case::play_r("Play Rock (Play Paper Scissors)", "Play Rock Scissors", "Play-R Play", "Rock")]
fn stepping_back(
    #[case] e: &str,
    #[case] e_: &str,
    #[case] rules: &str,
    #[case] winner_of_both: &str,
) {
    assert_derives(&Semantics::standard().step, &tournament(e), &tournament(e_), rules);
    assert_eq!([e, e_].map(winners), [[hand(winner_of_both)]; 2]);
}

/// From small steps to big.
#[rstest]
#[case::refl("Paper", "Paper")]
#[case::head("Play (Play Paper Scissors) Rock", "Rock")]
fn small_to_big(#[case] e: &str, #[case] v: &str) {
    assert_run(&Semantics::standard().step, &tournament(e), &tournament(v), Outcome::Value);
    assert_eq!(winners(e), [hand(v)]);
}

/// Lemma C.
#[rstest]
#[case::value("Scissors", "Scissors")]
#[case::play("Play (Play Rock Scissors) (Play Paper Paper)", "Paper")]
fn one_winner(#[case] e: &str, #[case] only_winner: &str) {
    assert_eq!(winners(e), [hand(only_winner)]);
}
// ANCHOR_END: equivalence

#[rstest]
#[case::rock_blunts_scissors(Rock, Scissors)]
#[case::paper_wraps_rock(Paper, Rock)]
#[case::scissors_cut_paper(Scissors, Paper)]
fn the_game(#[case] winner: Hand, #[case] loser: Hand) {
    let games = [(winner, loser), (loser, winner), (winner, winner)];
    assert_eq!(games.map(|(v1, v2)| Table::GAME.winner(v1, v2)), [winner; 3]);
}

#[test]
fn every_table_is_listed() {
    assert_eq!(Table::all().collect::<HashSet<_>>().len(), 19_683);
}

#[rstest]
#[case::left_hand_first("Play Rock Paper", Rock)]
#[case::in_a_premise("Play (Play Scissors Rock) Paper", Scissors)]
fn the_rules_use_the_table_they_are_given(#[case] from: &str, #[case] v: Hand) {
    let left_wins = Table([[Rock; 3], [Paper; 3], [Scissors; 3]]);
    let janken = Semantics::standard();
    assert_eq!(janken.big.under(left_wins).outputs(&tournament(from)), [v]);
    assert_run(
        &janken.step.under(left_wins),
        &tournament(from),
        &Tournament::Value(v),
        Outcome::Value,
    );
}

#[rstest]
#[case::outer_parentheses("(Play Rock Paper)", "Play Rock Paper")]
#[case::any_letter_case("play (ROCK) scissors", "Play Rock Scissors")]
#[case::nested("Play (Play Rock Rock) ((Paper))", "Play (Play Rock Rock) Paper")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(tournament(text).to_string(), printed);
    assert_eq!(tournament(printed), tournament(text));
}

#[rstest]
#[case::nothing("", 1, "expected a hand or `Play`, found the end")]
#[case::one_player("Play Rock", 10, "expected `Rock`, `Paper`, `Scissors` or `(`, found the end")]
#[case::unknown_hand("Play Rock Spock", 11, "found `Spock`")]
#[case::bare_game("Play Rock Play Rock Rock", 11, "or `(`, found `Play`")]
#[case::three_players("Play Rock Rock Rock", 16, "expected the end, found `Rock`")]
fn points_at_the_fault(#[case] text: &str, #[case] column: usize, #[case] cause: &str) {
    let error = parse(text).unwrap_err();
    assert!(error.message.contains(cause), "{error}");
    assert_eq!(error.column, column);
}
