// Adds a rule for both halves, but still lets the left half go alone.
// Expect: smallest counterexample: Play (Play Rock Rock) (Play Rock Rock)

use super::given::*;
use stepbook::prelude::*;

pub fn round() -> Rules<Step> {
    rules! { for Step;
        "Play-Both" (e1 => e1_) (e2 => e2_) : Play(e1, e2)        => Play(e1_, e2_);
        "Play-L"    (e1 => e1_)             : Play(e1, e2)        => Play(e1_, e2);
        "Play-R"    (e2 => e2_)             : Play(Value(v1), e2) => Play(Value(v1), e2_);
        "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v1, v2));
    }
}
