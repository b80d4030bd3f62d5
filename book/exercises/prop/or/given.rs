use stepbook::prelude::*;

pub use Formula::*;
pub use stepbook::lang::prop::Truth::{self, *};

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Formula {
        Top = closed("⊤"),
        Bottom = closed("⊥"),
        Var(x: Name) = closed("{x}"),
        Not(e: Rc<Formula>) = right(3, "¬{e}"),
        And(e1: Rc<Formula>, e2: Rc<Formula>) = left(2, "{e1} ∧ {e2}"),
        Or(e1: Rc<Formula>, e2: Rc<Formula>) = left(1, "{e1} ∨ {e2}"),
    }
}

#[derive(Clone)]
pub struct Big;

impl Judgment for Big {
    type Context = ();
    type Input = Formula;
    type Output = Truth;

    const NAME: &str = "big";
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Formula;
    type Output = Formula;

    const NAME: &str = "step";

    fn is_value(e: &Formula) -> bool {
        matches!(e, Top | Bottom)
    }
}

pub fn old_big_rules() -> Rules<Big> {
    rules! { for Big;
        "True"  : Top    => True;
        "False" : Bottom => False;

        "Not1" (e => True)  : Not(e) => False;
        "Not2" (e => False) : Not(e) => True;

        "And1" (e1 => False)          : And(e1, e2) => False;
        "And2" (e1 => True) (e2 => v) : And(e1, e2) => v;
    }
}

pub fn old_step_rules() -> Rules<Step> {
    rules! { for Step;
        "SOS-Not1" (e => e_)   : Not(e)      => Not(e_);
        "SOS-Not2"             : Not(Top)    => Bottom;
        "SOS-Not3"             : Not(Bottom) => Top;

        "SOS-And1" (e1 => e1_) : And(e1, e2)     => And(e1_, e2);
        "SOS-And2"             : And(Top, e2)    => e2;
        "SOS-And3"             : And(Bottom, e2) => Bottom;
    }
}
