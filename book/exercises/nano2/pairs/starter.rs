// Pairs. The terms and `is_value` are in book/exercises/nano2/pairs/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        // A rule looks like this one, which is among the old rules already:
        // "App-R" (if is_value(v)) (e => e_) : App(v, e) => App(v, e_);
    }
}
