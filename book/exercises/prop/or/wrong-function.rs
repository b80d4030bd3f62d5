// Has one big-step rule, which runs the small steps.
// Expect: from a premise

use super::given::*;
use stepbook::prelude::*;

pub fn big_rules() -> Rules<Big> {
    rules! { for Big;
        "Or" (let Some(v) = value(e1, e2)) : Or(e1, e2) => v;
    }
}

fn value(e1: &Formula, e2: &Formula) -> Option<Truth> {
    let e = Or(e1.clone().into(), e2.clone().into());
    match old_step_rules().with(step_rules()).run(&e).path.end() {
        Top => Some(True),
        Bottom => Some(False),
        _ => None,
    }
}

pub fn step_rules() -> Rules<Step> {
    rules! { for Step;
        "SOS-Or1" (e1 => e1_) : Or(e1, e2)     => Or(e1_, e2);
        "SOS-Or2"             : Or(Top, e2)    => Top;
        "SOS-Or3"             : Or(Bottom, e2) => e2;
    }
}
