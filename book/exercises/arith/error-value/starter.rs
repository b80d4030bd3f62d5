// An error you can see. The terms are in book/exercises/arith/error-value/given.rs.

use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        // A side condition may call any function, even one of your own. This old rule has one:
        // "E-PredSucc" (if is_numeric(nv1)) : Pred(Succ(nv1)) => nv1;
    }
}
