//! Tournaments of rock, paper, scissors. The rules use the game's [`Table`] until
//! [`Rules::under`] gives them another.

mod table;

pub use table::Table;

use crate::declare::*;

language! {
    "janken": "tournaments of rock, paper, scissors";

    // ANCHOR: terms
    pub enum Hand as v {
        Rock = "Rock",
        Paper = "Paper",
        Scissors = "Scissors",
    }
    pub enum Tournament as e, "a hand or `Play`" in tournaments {
        Value(v) = "{v}",
        Play(e1, e2) = tight(1, "Play {e1} {e2}"),
    }
    // ANCHOR_END: terms

    table: Table;
    fn winner(table, v1, v2) -> v = "match({v1}, {v2})" { table.winner(*v1, *v2) }

    judgment step: Step = "{e} ↦ {e}" under table until Value(v) {
        "Play-L" (e1 => e1_) : Play(e1, e2)        => Play(e1_, e2);
        "Play-R" (e2 => e2_) : Play(Value(v1), e2) => Play(Value(v1), e2_);
        "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v1, v2));
    }

    judgment big: Big = "{e} ⇓ {v}" under table {
        "B-Rock"     : Value(Rock)     => Rock;
        "B-Paper"    : Value(Paper)    => Paper;
        "B-Scissors" : Value(Scissors) => Scissors;
        "B-Play" (e1 => v1) (e2 => v2) : table |- Play(e1, e2) => winner(table, v1, v2);
    }

    variant "swapped": "Play looks up the two hands in the other order."
        "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v2, v1));
}
