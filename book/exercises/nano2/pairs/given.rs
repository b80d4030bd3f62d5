use stepbook::prelude::*;

pub use Expr::*;

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Expr {
        Num(n: BigUint) = closed("{n}"),
        Var(x: Name) = closed("{x}"),
        Add(e1: Rc<Expr>, e2: Rc<Expr>) = left(1, "{e1} + {e2}"),
        Let(x: Name, e1: Rc<Expr>, e2: Rc<Expr>) = open(0, "let {x} = {e1} in {e2}"),
        Abs(x: Name, e: Rc<Expr>) = open(0, "\\{x} -> {e}"),
        App(e1: Rc<Expr>, e2: Rc<Expr>) = left(2, "{e1} {e2}"),
        Pair(e1: Rc<Expr>, e2: Rc<Expr>) = closed("({e1}, {e2})"),
        Fst(e: Rc<Expr>) = tight(2, "fst {e}"),
        Snd(e: Rc<Expr>) = tight(2, "snd {e}"),
    }
}

#[derive(Clone)]
pub struct Step;

impl Judgment for Step {
    type Context = ();
    type Input = Expr;
    type Output = Expr;

    const NAME: &str = "step";
    const ARROW: &str = "⇒";
    const COPIES: bool = true;

    fn is_value(e: &Expr) -> bool {
        is_value(e)
    }
}

pub fn is_value(e: &Expr) -> bool {
    match e {
        Pair(e1, e2) => is_value(e1) && is_value(e2),
        _ => matches!(e, Num(_) | Abs(..)),
    }
}

/// The rules of `nano2`, to which yours are added.
pub fn old_rules() -> Rules<Step> {
    stepbook::rules_of!(stepbook::lang::nano2, step for Step, substitute)
}

/// `e[x := v]`, for a closed `v`.
pub fn substitute(e: &Expr, x: &Name, v: &Expr) -> Expr {
    let within = |e: &Expr| Rc::new(substitute(e, x, v));
    let under = |y: &Name, body: &Rc<Expr>| if y == x { body.clone() } else { within(body) };
    match e {
        Var(y) if y == x => v.clone(),
        Var(_) | Num(_) => e.clone(),
        Add(e1, e2) => Add(within(e1), within(e2)),
        Let(y, e1, e2) => Let(y.clone(), within(e1), under(y, e2)),
        Abs(y, body) => Abs(y.clone(), under(y, body)),
        App(e1, e2) => App(within(e1), within(e2)),
        Pair(e1, e2) => Pair(within(e1), within(e2)),
        Fst(e) => Fst(within(e)),
        Snd(e) => Snd(within(e)),
    }
}
