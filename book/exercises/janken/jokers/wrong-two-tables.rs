// Guesses from one entry of the table what a mirror gives.
// Expect: smallest counterexample: Mirror Rock

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "Joker-Rock"           : Joker            => Value(Rock);
        "Joker-Paper"          : Joker            => Value(Paper);
        "Joker-Scissors"       : Joker            => Value(Scissors);
        "Twice"                : Twice(e)         => Play(e, e);
        "Mirror-Arg" (e => e_) : Mirror(e)        => Mirror(e_);
        "Mirror" : table |- Mirror(Value(v))
            => Value(if winner(table, Paper, Paper) == Rock { Rock } else { *v });
    }
}
