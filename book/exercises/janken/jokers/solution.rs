use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "Joker-Rock"           : Joker            => Value(Rock);
        "Joker-Paper"          : Joker            => Value(Paper);
        "Joker-Scissors"       : Joker            => Value(Scissors);
        "Twice"                : Twice(e)         => Play(e, e);
        "Mirror-Arg" (e => e_) : Mirror(e)        => Mirror(e_);
        "Mirror"               : Mirror(Value(v)) => Play(Value(v), Value(v));
    }
}
