use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::arith::{self, Semantics};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("`eval` agrees with the rules", || {
        let big = Semantics::standard().big;
        let leaves = Grammar::new().leaves([True, False, Num(0), Num(1), Num(7)]);
        let terms = leaves.unary(Succ).unary(Pred).unary(IsZero).ternary(If).space();
        let claim = for_all(terms, move |t, then| {
            let wanted = big.outputs(&in_unary(t)).first().map(value);
            compare(then, "the result", &answer::eval(t), &wanted);
        });
        claim.sizes(1..=5).random(500, 10)
    })?;
    // These are too large for the rules.
    for n in [1_000_000_000, 4_000_000_001] {
        let large = || Rc::new(Num(n));
        for (t, wanted) in [
            (Succ(large()), Some(Nat(n + 1))),
            (Pred(Pred(large()).into()), Some(Nat(n - 2))),
            (If(IsZero(large()).into(), True.into(), large()), Some(Nat(n))),
            (If(large(), large(), large()), None),
        ] {
            let found = answer::eval(&t);
            let (is, should_be) = (found.show(), wanted.show());
            require(
                found == wanted,
                format!("the result for `{t}` should be `{should_be}`, but is `{is}`"),
            )?;
        }
    }
    Ok(())
}

fn in_unary(t: &Term) -> arith::Term {
    let part = |t: &Term| Rc::new(in_unary(t));
    match t {
        True => arith::Term::True,
        False => arith::Term::False,
        If(t1, t2, t3) => arith::Term::If(part(t1), part(t2), part(t3)),
        Num(0) => arith::Term::Zero,
        Num(n) => arith::Term::Succ(part(&Num(n - 1))),
        Succ(t1) => arith::Term::Succ(part(t1)),
        Pred(t1) => arith::Term::Pred(part(t1)),
        IsZero(t1) => arith::Term::IsZero(part(t1)),
    }
}

fn value(v: &arith::Term) -> Value {
    if arith::is_numeric(v) { Nat(arith::size(v) - 1) } else { Bool(*v == arith::Term::True) }
}
