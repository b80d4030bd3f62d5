use stepbook::prelude::*;

pub use Term::*;

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Term {
        True = closed("true"),
        False = closed("false"),
        If(t1: Rc<Term>, t2: Rc<Term>, t3: Rc<Term>) = closed("if({t1}, {t2}, {t3})"),
        Zero = closed("0"),
        Succ(t1: Rc<Term>) = tight(1, "succ {t1}"),
        Pred(t1: Rc<Term>) = tight(1, "pred {t1}"),
        IsZero(t1: Rc<Term>) = tight(1, "iszero {t1}"),
        Wrong = closed("wrong"),
    }
}

pub fn is_numeric(t: &Term) -> bool {
    match t {
        Zero => true,
        Succ(t1) => is_numeric(t1),
        _ => false,
    }
}

pub fn is_value(t: &Term) -> bool {
    matches!(t, True | False | Wrong) || is_numeric(t)
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Term;
    type Output = Term;

    const NAME: &str = "step";

    fn is_value(t: &Term) -> bool {
        is_value(t)
    }
}

/// The rules of `arith`, to which yours are added.
pub fn old_rules() -> Rules<Step> {
    stepbook::rules_of!(stepbook::lang::arith, step for Step)
}
