use super::{answer, given::*};
use stepbook::exercise::*;
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("the big-step rules give each formula its value, if it has one, and no other", || {
        let big = old_big_rules().with(answer::big_rules());
        let claim = for_all(formulas(), move |e, then| {
            let wanted = eval(e, &mut 0).map(|b| if b { True } else { False });
            compare(then, "the list of its values", &big.outputs(e), &Vec::from_iter(wanted));
        });
        claim.sizes(1..=6).random(100, 15)
    })?;

    let p = Rc::new(Var("p".into()));
    for (assumed, v) in [
        (rules! { for Big; "Assumed" : Var(x) => True; }, True),
        (rules! { for Big; "Assumed" : Var(x) => False; }, False),
    ] {
        require(
            old_big_rules()
                .with(answer::big_rules())
                .with(assumed)
                .outputs(&Or(p.clone(), p.clone()))
                == [v],
            format!(
                "if an axiom gave `p` the value {v}, then `p ∨ p` should have just that value: \
                 learn the value of an operand from a premise"
            ),
        )?;
    }
    holds("each formula has one run, with a step for each connective that is evaluated", || {
        let step = old_step_rules().with(answer::step_rules());
        let claim = for_all(formulas(), move |e, then| {
            then.holds(step.successors(e).len() <= 1, "it has at most one successor");
            then.holds(step.terminates(e), "its run ends");
            let mut connectives = 0;
            let wanted = eval(e, &mut connectives).map(|b| if b { Top } else { Bottom });
            let run = step.run(e).path;
            let end = Some(run.end().clone()).filter(Step::is_value);
            compare(then, "its final state", &end, &wanted);
            if wanted.is_some() {
                compare(then, "its number of steps", &run.steps.len(), &connectives);
            }
        });
        claim.sizes(1..=6).random(100, 15)
    })
}

fn formulas() -> Space<Formula> {
    Grammar::new().leaves([Top, Bottom, Var("p".into())]).unary(Not).binary(And).binary(Or).space()
}

/// Rust's own operators are the standard. `connectives` counts those that are evaluated.
fn eval(e: &Formula, connectives: &mut usize) -> Option<bool> {
    *connectives += usize::from(matches!(e, Not(_) | And(..) | Or(..)));
    Some(match e {
        Top => true,
        Bottom => false,
        Var(_) => return None,
        Not(e) => !eval(e, connectives)?,
        And(e1, e2) => eval(e1, connectives)? && eval(e2, connectives)?,
        Or(e1, e2) => eval(e1, connectives)? || eval(e2, connectives)?,
    })
}
