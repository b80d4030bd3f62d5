use super::answer::read_back;
use stepbook::exercise::*;
use stepbook::lang::machine::{State, states, step};
use stepbook::lang::rewrite::{self, Integers, expressions};
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("the run of an expression reads back as a path in its reduction graph", || {
        let (machine, rewriting) = (step(), rewrite::step());
        let claim = for_all(expressions::<Integers>(), move |e, then| {
            let start = State::initial(e);
            compare(then, "its initial state, read back,", &read_back(&start), &Some(e.clone()));
            for step in machine.run(&start).path.steps {
                let (before, after) = (read_back(&step.input), read_back(&step.output));
                let allowed = match before {
                    Some(e) if step.rule == "M-Apply" => rewriting.successors(&e),
                    same => Vec::from_iter(same),
                };
                let fault = || {
                    let (state, found) = (&step.output, after.show());
                    format!("`{state}` reads back as {found}, which is not in {}", allowed.show())
                };
                let fits = after.as_ref().is_some_and(|e| allowed.contains(e));
                then.succeeds(if fits { Ok(()) } else { Err(fault()) });
            }
        });
        claim.sizes(1..=5).random(20, 15)
    })?;

    holds("a state reads back as an expression with the machine's answer, if it has one", || {
        let machine = step();
        let claim = for_all(states::<Integers>(), move |state, then| {
            let answer = machine.run(state).path.end().answer().cloned();
            let value = read_back(state).as_ref().map(rewrite::eval::<Integers>);
            compare(then, "the value of what it reads back as", &value, &answer);
        });
        claim.sizes(0..=3).random(100, 8)
    })
}
