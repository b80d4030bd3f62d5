use super::answer::weight;
use stepbook::exercise::*;
use stepbook::lang::nano1::{Expr::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    let step = || Semantics::variant("let-any").unwrap().step;
    let gets_lighter = |numbers| {
        let step = step();
        for_all(programs(numbers), move |e, then| {
            for next in step.successors(e) {
                then.succeeds(is_lighter(e, &next));
            }
        })
    };
    let requirement = "each step of let-any makes a closed expression lighter";
    holds(requirement, || gets_lighter(&[1]).sizes(1..=7).random(300, 21))?;
    holds(requirement, || gets_lighter(&[0, 9]).sizes(1..=5).random(0, 0))?;

    // Substituting first at every turn leaves 2^40 ones to add, and each step must cost something.
    let doubling = parse(&format!("let x = 1 + 1 in {}x", "let x = x + x in ".repeat(39)))?;
    let (found, steps) = (weight(&doubling), BigUint::from(1u8) << 40);
    let too_light = format!("`{doubling}` has a run of over {steps} steps, but weighs {found}");
    require(found > steps, too_light)?;
    step().successors(&doubling).iter().try_for_each(|next| is_lighter(&doubling, next))
}

fn is_lighter(e: &Expr, next: &Expr) -> Graded {
    let (before, after) = (weight(e), weight(next));
    require(after < before, format!("it weighs {before}, and steps to `{next}`, of weight {after}"))
}

/// The closed expressions. A sort says whether `x` and `y` are in scope.
fn programs(numbers: &'static [u8]) -> Space<Expr> {
    Space::family([false, false], move |&scope, terms| {
        let sums = terms(scope).pair(terms(scope)).map(|(e1, e2)| Add(Rc::new(e1), Rc::new(e2)));
        let mut forms = vec![Space::of(numbers.iter().map(|&n| Num(n.into()))), sums];
        for (position, x) in ["x", "y"].into_iter().enumerate() {
            let mut inner = scope;
            inner[position] = true;
            let parts = terms(scope).pair(terms(inner));
            forms.push(parts.map(move |(e1, e2)| Let(x.into(), Rc::new(e1), Rc::new(e2))));
            forms.extend(scope[position].then(|| Space::of([Var(x.into())])));
        }
        forms
    })
}
