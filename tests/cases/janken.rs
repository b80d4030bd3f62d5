//! The cases of the proof about `janken`, under the game's table.

use crate::support::*;
use pretty_assertions::assert_eq;
use rstest::rstest;
use std::collections::HashSet;
use stepbook::lang::janken::Hand::{Paper, Rock, Scissors};
use stepbook::lang::janken::*;
use stepbook::prelude::*;

fn e(text: &str) -> Tournament {
    parse(text).unwrap()
}

// ANCHOR: big_to_small
#[rstest]
#[case::both_refl("Play Rock Paper", "Paper", "Play")]
#[case::right_head("Play Rock (Play Paper Scissors)", "Rock", "Play-R Play")]
#[case::left_head("Play (Play Paper Scissors) Paper", "Scissors", "Play-L Play")]
fn playing_out(#[case] from: &str, #[case] to: &str, #[case] run: &str) {
    let steps: HeadSteps<_> = steps_between(&Semantics::standard().step, &e(from), &e(to));
    assert_eq!(last_rules(&steps), run);
}

#[rstest]
#[case::b_rock("Rock", Rock, "B-Rock", "")]
#[case::b_paper("Paper", Paper, "B-Paper", "")]
#[case::b_scissors("Scissors", Scissors, "B-Scissors", "")]
#[case::b_play(
    "Play (Play Rock Paper) (Play Scissors Rock)",
    Paper,
    "B-Play B-Play B-Rock B-Paper B-Play B-Scissors B-Rock",
    "Play-L Play-R Play"
)]
fn big_to_small(#[case] from: &str, #[case] v: Hand, #[case] tree: &str, #[case] run: &str) {
    let janken = Semantics::standard();
    assert_derives(&janken.big, &e(from), &v, tree);
    let steps: HeadSteps<_> = steps_between(&janken.step, &e(from), &Tournament::Value(v));
    assert_eq!(last_rules(&steps), run);
}
// ANCHOR_END: big_to_small

// ANCHOR: expansion
#[rstest]
#[case::play("Play Paper Scissors", "Scissors", "Play", Scissors)]
#[case::play_l("Play (Play Rock Rock) Paper", "Play Rock Paper", "Play-L Play", Paper)]
#[case::play_r("Play Rock (Play Paper Scissors)", "Play Rock Scissors", "Play-R Play", Rock)]
fn expansion(#[case] from: &str, #[case] to: &str, #[case] rules: &str, #[case] both: Hand) {
    let janken = Semantics::standard();
    assert_derives(&janken.step, &e(from), &e(to), rules);
    assert_eq!([from, to].map(|text| janken.big.outputs(&e(text))), [[both], [both]]);
}
// ANCHOR_END: expansion

// ANCHOR: small_to_big
#[rstest]
#[case::refl("Paper", Paper)]
#[case::head("Play (Play Paper Scissors) Rock", Rock)]
fn small_to_big(#[case] from: &str, #[case] v: Hand) {
    let janken = Semantics::standard();
    assert_run(&janken.step, &e(from), &Tournament::Value(v), Outcome::Value);
    assert_eq!(janken.big.outputs(&e(from)), [v]);
}
// ANCHOR_END: small_to_big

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
    assert_eq!(janken.big.under(left_wins).outputs(&e(from)), [v]);
    assert_run(&janken.step.under(left_wins), &e(from), &Tournament::Value(v), Outcome::Value);
}

#[rstest]
#[case::outer_parentheses("(Play Rock Paper)", "Play Rock Paper")]
#[case::any_letter_case("play (ROCK) scissors", "Play Rock Scissors")]
#[case::nested("Play (Play Rock Rock) ((Paper))", "Play (Play Rock Rock) Paper")]
fn reads_and_prints(#[case] text: &str, #[case] printed: &str) {
    assert_eq!(e(text).to_string(), printed);
    assert_eq!(e(printed), e(text));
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
