use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::lang::arith::{Big, Semantics, Term, is_numeric, parse, subterms, terms};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("a term that has a type runs to a value of that type", || {
        let (typing, big) = (answer::typing(), Semantics::standard().big);
        let claim = for_all(terms(), move |t, then| {
            let found = kind_of_value(t, &big);
            for promised in typing.outputs(t) {
                then.holds(found == Some(promised), &format!("it runs to a {promised}"));
            }
        });
        claim.sizes(1..=5).random(0, 0)
    })?;

    holds("a term has a type just when the types of its parts are enough to promise it", || {
        let (typing, big) = (answer::typing(), Semantics::standard().big);
        let claim = for_all(terms(), move |t, then| {
            let parts = subterms(t).into_iter().map(|part| typing.outputs(part).pop());
            let wanted = parts.collect::<Option<Vec<_>>>().and_then(|parts| {
                let mut kinds = look_alikes(t, &parts).into_iter().map(|t| kind_of_value(&t, &big));
                let first = kinds.next()?;
                first.filter(|_| kinds.all(|kind| kind == first))
            });
            let found = typing.outputs(t);
            then.holds(found.len() <= 1, "it has at most one type");
            compare(then, "the type", &found.first().copied(), &wanted);
        });
        claim.sizes(1..=5).random(500, 10)
    })?;
    let typing = answer::typing().with(rules! { for HasType;
        "Assumed-Nat"  : Succ(True)  => Nat;
        "Assumed-Bool" : Succ(False) => Bool;
    });
    for t in ["succ N", "pred N", "iszero N", "if(B, N, N)", "if(B, B, B)"] {
        let t = t.replace('N', "(succ true)").replace('B', "(succ false)");
        require(
            typing.holds(&parse(&t)?),
            format!(
                "if axioms made `succ true` a Nat and `succ false` a Bool, then `{t}` should have \
                 a type: learn the type of a part from a premise"
            ),
        )?;
    }
    Ok(())
}

fn kind_of_value(t: &Term, big: &Rules<Big>) -> Option<Type> {
    big.outputs(t).pop().map(|v| if is_numeric(&v) { Nat } else { Bool })
}

/// Terms with the constructor of `t`, whose parts are values of these types.
fn look_alikes(t: &Term, types: &[Type]) -> Vec<Term> {
    let one_of_them = |choice: usize| {
        let part = |at: usize| match (types[at], choice >> at & 1) {
            (Bool, 0) => Rc::new(True),
            (Bool, _) => Rc::new(False),
            (Nat, 0) => Rc::new(Zero),
            (Nat, _) => Rc::new(Succ(Zero.into())),
        };
        match t {
            True | False | Zero => t.clone(),
            Succ(_) => Succ(part(0)),
            Pred(_) => Pred(part(0)),
            IsZero(_) => IsZero(part(0)),
            If(..) => If(part(0), part(1), part(2)),
        }
    };
    (0..1 << types.len()).map(one_of_them).collect()
}
