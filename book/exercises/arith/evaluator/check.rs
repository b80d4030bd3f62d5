use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::arith::{self, Semantics};
use stepbook::prelude::*;

const BILLION: usize = 1_000_000_000;
/// What the rules see in place of a billion. No term that we try can move a number half as far.
const STAND_IN: usize = 24;

pub fn check() -> Graded {
    holds("`eval` agrees with the rules", || {
        let big = Semantics::standard().big;
        let leaves = Grammar::new().leaves([True, False, Num(0), Num(1), Num(BILLION)]);
        let terms = leaves.unary(Succ).unary(Pred).unary(IsZero).ternary(If).space();
        let claim = for_all(terms, move |t, then| {
            let wanted = big.outputs(&in_unary(t)).first().map(value);
            compare(then, "the result", &answer::eval(t), &wanted);
        });
        claim.sizes(1..=5).random(500, 10)
    })
}

fn in_unary(t: &Term) -> arith::Term {
    let part = |t: &Term| Rc::new(in_unary(t));
    match t {
        True => arith::Term::True,
        False => arith::Term::False,
        If(t1, t2, t3) => arith::Term::If(part(t1), part(t2), part(t3)),
        Num(0) => arith::Term::Zero,
        Num(n) => arith::Term::Succ(part(&Num(STAND_IN.min(*n) - 1))),
        Succ(t1) => arith::Term::Succ(part(t1)),
        Pred(t1) => arith::Term::Pred(part(t1)),
        IsZero(t1) => arith::Term::IsZero(part(t1)),
    }
}

fn value(v: &arith::Term) -> Value {
    match arith::size(v) - 1 {
        _ if !arith::is_numeric(v) => Bool(*v == arith::Term::True),
        n if n < STAND_IN / 2 => Nat(n),
        n => Nat(BILLION - STAND_IN + n),
    }
}
