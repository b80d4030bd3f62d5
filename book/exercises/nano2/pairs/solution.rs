use super::given::*;
use stepbook::prelude::*;

pub fn new_rules() -> Rules<Step> {
    rules! { for Step;
        "Pair-L"  (e1 => e1_)                         : Pair(e1, e2)      => Pair(e1_, e2);
        "Pair-R"  (if is_value(v1)) (e2 => e2_)       : Pair(v1, e2)      => Pair(v1, e2_);
        "Fst-Arg" (e => e_)                           : Fst(e)            => Fst(e_);
        "Snd-Arg" (e => e_)                           : Snd(e)            => Snd(e_);
        "Fst"     (if is_value(v1)) (if is_value(v2)) : Fst(Pair(v1, v2)) => v1;
        "Snd"     (if is_value(v1)) (if is_value(v2)) : Snd(Pair(v1, v2)) => v2;
    }
}
