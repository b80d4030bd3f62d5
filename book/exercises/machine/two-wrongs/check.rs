use stepbook::exercise::*;
use stepbook::lang::machine::{Item::Term, Stack::*, State::Stacks, *};
use stepbook::lang::rewrite::{Exp, Integers, Operator, eval};
use stepbook::prelude::*;

pub fn check(start: &State<Integers>) -> Graded {
    let e = match start {
        Stacks(Cons(Term(e), _), _) if *start == State::initial(e) => e,
        _ => return require(false, "write an expression, and not some other state"),
    };
    let parts = subexpressions(e);
    let subtracts = parts.iter().any(|part| matches!(part, Exp::App(Operator::Sub, ..)));
    require(subtracts, "it has no subtraction")?;
    for part in parts {
        require(eval(part) != BigInt::ZERO, format!("`{part}` has the value 0"))?;
    }
    let run = Semantics::<Integers>::variant("left-first")?.step.run(start);
    let (found, right) = (Semantics::result(run.path.end()), eval(e));
    let fault = format!("left-first gives {found}, and the right answer is {right}");
    require(run.path.end().answer() == Some(&right), fault)
}

fn subexpressions(e: &Exp<Integers>) -> Vec<&Exp<Integers>> {
    match e {
        Exp::Val(_) => vec![e],
        Exp::App(_, e1, e2) => [subexpressions(e1), subexpressions(e2), vec![e]].concat(),
    }
}
