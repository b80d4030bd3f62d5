use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::prelude::*;

pub fn check() -> Graded {
    let step = || old_rules().with(answer::new_rules());

    holds("no term has two successors", || {
        let step = step();
        let claim = for_all(programs(), move |e, then| {
            let successors = step.successors(e);
            then.succeeds(require(successors.len() < 2, format!("it has {}", successors.show())));
        });
        claim.sizes(1..=5).random(200, 10)
    })?;

    holds("each program runs from left to right, one thing at a time, as far as it can", || {
        let step = step();
        let claim = for_all(programs(), move |e, then| {
            let (run, mut work) = (step.run(e).path, 0);
            let value = Some(run.end().clone()).filter(is_value);
            compare(then, "the value", &value, &eval(e, &mut work));
            compare(then, "the number of steps", &run.steps.len(), &work);
        });
        claim.sizes(1..=5).random(200, 10)
    })
}

/// Closed programs that stop. A function and a pair count as leaves, so small cases have them.
fn programs() -> Space<Expr> {
    let [one, two] = [1u8, 2].map(|n| Num(n.into()));
    let x = Rc::new(Var("x".into()));
    let pair = Pair(one.clone().into(), two.clone().into());
    let swapped = Rc::new(Pair(Snd(x.clone()).into(), Fst(x.clone()).into()));
    let grammar = Grammar::new().leaves([one, two, pair, Abs("x".into(), x)]);
    let grammar = grammar.unary(Fst).unary(Snd).binary(Pair).binary(Add).binary(App);
    grammar.unary(move |e| Let("x".into(), e, swapped.clone())).space()
}

/// The value of `e`. Each thing done on the way to it, or to an error, adds 1 to `work`.
fn eval(e: &Expr, work: &mut usize) -> Option<Expr> {
    let mut value = |e: &Expr| eval(e, work);
    let rest = match e {
        Var(_) => return None,
        Num(_) | Abs(..) => return Some(e.clone()),
        Pair(e1, e2) => return Some(Pair(value(e1)?.into(), value(e2)?.into())),
        Let(x, e1, e2) => substitute(e2, x, &value(e1)?),
        Add(e1, e2) => {
            let Num(n1) = value(e1)? else { return None };
            let Num(n2) = value(e2)? else { return None };
            Num(n1 + n2)
        }
        App(e1, e2) => {
            let (Abs(x, body), v) = (value(e1)?, value(e2)?) else { return None };
            substitute(&body, &x, &v)
        }
        Fst(pair) | Snd(pair) => {
            let Pair(v1, v2) = value(pair)? else { return None };
            Rc::unwrap_or_clone(if matches!(e, Fst(_)) { v1 } else { v2 })
        }
    };
    *work += 1;
    eval(&rest, work)
}
