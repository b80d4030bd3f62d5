// Copies the argument of Mirror before it has run, so the reflection chooses for itself.
// Expect: smallest counterexample: Mirror Joker

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "Joker-Rock"     : Joker     => Value(Rock);
        "Joker-Paper"    : Joker     => Value(Paper);
        "Joker-Scissors" : Joker     => Value(Scissors);
        "Twice"          : Twice(e)  => Play(e, e);
        "Mirror"         : Mirror(e) => Play(e, e);
    }
}
