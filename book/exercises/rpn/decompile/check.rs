use super::answer::decompile;
use stepbook::exercise::*;
use stepbook::lang::rpn::*;
use stepbook::prelude::*;

pub fn check() -> Graded {
    holds("`decompile` gives back the expression that was compiled", || {
        let claim = for_all(compilable(), |e, then| {
            let code = compile(e).expect("it is closed, and its constants are naturals");
            compare(then, &format!("the result for `{code}`"), &decompile(&code), &Some(e.clone()));
        });
        claim.sizes(1..=5).random(200, 21)
    })?;

    holds("`decompile` refuses a program that is not well formed", || {
        let ok = Semantics::standard().ok;
        let claim = for_all(programs(), move |xs, then| {
            if !ok.holds(xs) {
                compare(then, "the result", &decompile(xs), &None);
            }
        });
        claim.sizes(0..=4).random(1_000, 9)
    })
}
