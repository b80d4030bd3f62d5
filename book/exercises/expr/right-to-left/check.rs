use super::answer;
use stepbook::exercise::*;
use stepbook::lang::expr::{Expr::*, *};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("with x = 2 and y unbound, each expression steps from right to left", || {
        let any_order = Semantics::variant("any-order").unwrap().step.under(sample_env());
        let congruences = Operator::ALL.into_iter().flat_map(|op| [op.rules()[0], op.rules()[1]]);
        let computation = congruences.fold(any_order.clone(), |rules, name| rules.without(name));
        let step = computation.with(answer::congruence_rules());
        let claim = for_all(expressions(), move |e, then| {
            let mut wanted = any_order.successors(e);
            wanted.retain(|next| keeps_its_turn(e, next));
            compare(then, "the list of its successors", &step.successors(e), &wanted);
        });
        claim.sizes(1..=5).random(100, 13)
    })?;
    let assumed = rules! { for Step; "Assumed" : Var(x) => Const(BigRational::default()); };
    let step = answer::congruence_rules().with(assumed);
    let (y, zero) = (parse("y")?, parse("0")?);
    for op in Operator::ALL {
        for e in [op.join(&y, &zero), op.join(&zero, &y)] {
            let next = op.join(&zero, &zero);
            require(
                step.successors(&e).contains(&next),
                format!(
                    "if an axiom took `y` to `0`, then `{e}` should step to `{next}`: learn how an \
                     operand steps from a premise"
                ),
            )?;
        }
    }
    Ok(())
}

/// Whether the step has nothing but constants waiting to its right.
fn keeps_its_turn(e: &Expr, next: &Expr) -> bool {
    match (operands(e), operands(next)) {
        (Some([e1, e2]), Some([e1_, e2_])) if e1 == e1_ => keeps_its_turn(e2, e2_),
        (Some([e1, e2]), Some([e1_, _])) => Step::is_value(e2) && keeps_its_turn(e1, e1_),
        _ => true,
    }
}

fn operands(e: &Expr) -> Option<[&Expr; 2]> {
    match e {
        Const(_) | Var(_) => None,
        Add(e1, e2) | Sub(e1, e2) | Mul(e1, e2) | Div(e1, e2) => Some([e1, e2]),
    }
}
