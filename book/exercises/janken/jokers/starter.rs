// Jokers, replays and mirrors. The terms are in book/exercises/janken/jokers/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "Joker-Rock" : Joker => Value(Rock);
    }
}
