use super::answer::decompile;
use stepbook::exercise::*;
use stepbook::lang::expr::Expr;
use stepbook::lang::rpn::*;
use stepbook::prelude::*;

pub fn check() -> Graded {
    let requirement = "`decompile` gives back the expression that was compiled";
    holds(requirement, || comes_back(compilable()).sizes(1..=5).random(200, 21))?;
    holds(requirement, || comes_back(with_large_numbers()).sizes(1..=3).random(20, 99))?;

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

fn comes_back(expressions: Space<Expr>) -> Claim {
    for_all(expressions, |e, then| {
        let code = compile(e).expect("it is closed, and its constants are naturals");
        compare(then, &format!("the result for `{code}`"), &decompile(&code), &Some(e.clone()));
    })
}

/// Each is just too large for one of Rust's own types.
fn with_large_numbers() -> Space<Expr> {
    let numbers = [8, 16, 32, 64, 128].map(|bits| (BigInt::from(1) << bits) + 1);
    let constants = numbers.map(|n: BigInt| Expr::Const(n.into()));
    Grammar::new().leaves(constants).binary(Expr::Sub).binary(Expr::Div).space()
}
