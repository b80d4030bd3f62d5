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
    stepbook::rules_of!(stepbook::lang::prop, big for Big)
}

pub fn old_step_rules() -> Rules<Step> {
    stepbook::rules_of!(stepbook::lang::prop, step for Step)
}
