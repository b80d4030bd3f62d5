use stepbook::lang::expr::Env;
use stepbook::prelude::*;

pub use Expr::*;

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Expr {
        Const(q: BigRational) = closed("{q}"),
        Var(x: Name) = closed("{x}"),
        Add(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} + {e2}"),
        Sub(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} - {e2}"),
        Mul(e1: Rc<Expr>, e2: Rc<Expr>) = left(2, "{e1} * {e2}"),
        Div(e1: Rc<Expr>, e2: Rc<Expr>) = left(2, "{e1} / {e2}"),
        Neg(e: Rc<Expr>) = closed("neg({e})"),
    }
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = Env;
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "step";

    fn is_value(e: &Expr) -> bool {
        matches!(e, Const(_))
    }
}

/// The rules of `expr`, to which yours are added.
pub fn old_rules() -> Rules<Step> {
    stepbook::rules_of!(stepbook::lang::expr, step for Step)
}
