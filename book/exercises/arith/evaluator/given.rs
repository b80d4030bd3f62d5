use stepbook::prelude::*;

pub use {Term::*, Value::*};

syntax! {
    #[derive(Clone, PartialEq, Eq, Hash)]
    pub enum Term {
        True = closed("true"),
        False = closed("false"),
        If(t1: Rc<Term>, t2: Rc<Term>, t3: Rc<Term>) = closed("if({t1}, {t2}, {t3})"),
        Num(n: usize) = closed("{n}"),
        Succ(t1: Rc<Term>) = tight(1, "succ {t1}"),
        Pred(t1: Rc<Term>) = tight(1, "pred {t1}"),
        IsZero(t1: Rc<Term>) = tight(1, "iszero {t1}"),
    }
}

syntax! {
    #[derive(Clone, Copy, PartialEq, Eq, Hash)]
    pub enum Value {
        Bool(b: bool) = closed("{b}"),
        Nat(n: usize) = closed("{n}"),
    }
}
