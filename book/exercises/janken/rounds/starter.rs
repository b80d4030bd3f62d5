// A round at a time. These are the standard rules: change them, and add to them.
// The pattern Value(v1) matches a hand, and `table |-` gives a name to the table.

use super::given::*;
use stepbook::prelude::*;

pub fn round() -> Rules<Step> {
    rules! { for Step;
        "Play-L" (e1 => e1_) : Play(e1, e2)        => Play(e1_, e2);
        "Play-R" (e2 => e2_) : Play(Value(v1), e2) => Play(Value(v1), e2_);
        "Play" : table |- Play(Value(v1), Value(v2)) => Value(winner(table, v1, v2));
    }
}
