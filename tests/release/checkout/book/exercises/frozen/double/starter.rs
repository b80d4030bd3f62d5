use stepbook::lang::frozen::{Term::*, *};
use stepbook::prelude::*;

pub fn rules() -> Rules<Step> {
    rules! { for Step;
        "E-Add" : Add(Num(n1), Num(n2)) => Num(n1 + n2);
    }
}
